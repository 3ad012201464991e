"""The graphic matroid: edges are the elements, and forests are independent."""

from __future__ import annotations

from collections import defaultdict
from copy import copy
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self, cast

import numpy as np

from bbmp._inputs.edges import read_graph
from bbmp._inputs.ground_set import EdgeSet, GroundSet
from bbmp._numerics import Array
from bbmp._numerics.arrays import EdgeArrays
from bbmp._numerics.threshold import is_worth_compiling
from bbmp.matroids.base import Element, Matroid, family, origin
from bbmp.matroids.fixed import unfixed
from bbmp.matroids.growing import GrowingSet
from bbmp.matroids.incremental import IncrementalMatroid, Replaceable

if TYPE_CHECKING:
    import networkx as nx


class GraphicMatroid(IncrementalMatroid):
    """The forests of a graph. Its bases are the spanning trees, or spanning forests.

    Parameters
    ----------
    graph
        A networkx Graph, whose elements are ``(u, v)``, or MultiGraph, whose elements are
        ``(u, v, key)``. Arguments may name an edge with its ends in either order. For a directed
        graph pass ``graph.edges``: each arc is then an undirected edge, under its own name.

    Examples
    --------
    >>> import networkx as nx
    >>> from bbmp import GraphicMatroid
    >>> triangle = GraphicMatroid(nx.cycle_graph(3))
    >>> triangle.rank(), triangle.is_independent(triangle.elements)
    (2, False)
    """

    def __init__(self, graph: nx.Graph[Any] | EdgeArrays) -> None:
        self.arrays = graph if isinstance(graph, EdgeArrays) else read_graph(graph)[0]
        self.elements = self.arrays.elements

    def __repr__(self) -> str:
        return f"<GraphicMatroid on {len(self.elements):,} edges>"

    def _empty_set(self) -> Forest:
        return Forest(self)

    def _contraction_of(self, grown: GrowingSet, kept: list[Element]) -> GraphicMatroid:
        root = cast(Forest, grown).root
        number: dict[int, int] = {}
        ends = [number.setdefault(root(end), len(number)) for e in kept for end in self._ends[e]]
        nodes = [self.arrays.nodes[index] for index in number]
        u, v = (np.array(ends[side::2], dtype=np.uint32) for side in (0, 1))
        return GraphicMatroid(EdgeArrays(tuple(kept), nodes, u, v))

    def _greedy_positions(self, order: Array) -> Array:
        if not is_worth_compiling(len(self.elements)):
            return super()._greedy_positions(order)
        from bbmp._numerics import forests  # numba is slow to import

        _, nodes, u, v = self.arrays
        return order.compress(forests.greedy(forests.singletons(len(nodes)), u[order], v[order]))

    def _replaceable(self, basis: list[Element]) -> Replaceable:
        return RootedForest(self._ends, basis).path_between_ends

    @cached_property
    def _ends(self) -> dict[Element, tuple[int, int]]:
        return dict(zip(self.elements, zip(self.arrays.u.tolist(), self.arrays.v.tolist())))

    @cached_property
    def _element_lookup(self) -> GroundSet:
        return EdgeSet(self.arrays, owner=GraphicMatroid.__repr__(self))


class Forest(GrowingSet):
    """Union-find: an edge keeps a forest a forest if its ends lie in different trees."""

    def __init__(self, matroid: GraphicMatroid) -> None:
        self.nodes, self.ends = matroid.arrays.nodes, matroid._ends
        self.parent = list(range(len(self.nodes)))

    def root(self, node: int) -> int:
        parent = self.parent
        while parent[node] != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    def accepts(self, element: Element) -> bool:
        u, v = self.ends[element]
        return self.root(u) != self.root(v)

    def insert(self, element: Element) -> None:
        u, v = self.ends[element]
        self.parent[self.root(u)] = self.root(v)

    def copy(self) -> Self:
        twin = copy(self)
        twin.parent = self.parent.copy()
        return twin


class RootedForest:
    """A forest in which each node but a root knows its depth and the edge that leads up."""

    def __init__(self, ends: dict[Element, tuple[int, int]], edges: list[Element]) -> None:
        self.ends = ends
        self.depth: dict[int, int] = {}
        self.up: dict[int, tuple[Element, int]] = {}
        neighbours = defaultdict(list)
        for edge in edges:
            u, v = ends[edge]
            neighbours[u].append((edge, v))
            neighbours[v].append((edge, u))
        for root in neighbours:
            if root in self.depth:
                continue
            self.depth[root] = 0
            waiting = [root]
            while waiting:
                node = waiting.pop()
                for edge, child in neighbours[node]:
                    if child not in self.depth:
                        self.depth[child] = self.depth[node] + 1
                        self.up[child] = edge, node
                        waiting.append(child)

    def path_between_ends(self, edge: Element) -> list[Element]:
        """Climb from the deeper end until the two meet."""
        u, v = self.ends[edge]
        path = []
        while u != v:
            if self.depth[u] < self.depth[v]:
                u, v = v, u
            step, u = self.up[u]
            path.append(step)
        return path


def require_forests(matroid: Matroid) -> None:
    """Reject a matroid whose independent sets need not be the forests of a graph."""
    if family(unfixed(matroid)) is not GraphicMatroid:
        kind = type(unfixed(matroid)).__name__
        raise TypeError(f"{matroid!r} is not a graphic matroid, or {kind} changes the rule")


def as_graph(matroid: Matroid) -> nx.MultiGraph[Any]:
    """Return the graph of a graphic matroid, with elements as edge keys.

    Nodes merged by contraction take the label of the first, which lists them all in its
    attribute ``merged``. Lone nodes are left out. Fixed edges are there like any other.
    """
    import networkx as nx

    matroid = unfixed(matroid)
    if not isinstance(matroid, GraphicMatroid):
        raise TypeError(f"{matroid!r} is not a graphic matroid")
    whole, contracted = origin(matroid)
    forest = Forest(cast(GraphicMatroid, whole))
    forest.extend(contracted)
    trees: dict[int, list[Any]] = {}
    for index, node in enumerate(forest.nodes):
        trees.setdefault(forest.root(index), []).append(node)
    graph: nx.MultiGraph[Any] = nx.MultiGraph()
    for element in matroid.elements:
        u, v = (trees[forest.root(end)] for end in forest.ends[element])
        graph.add_nodes_from((tree[0], {"merged": tree}) for tree in (u, v))
        graph.add_edge(u[0], v[0], key=element)
    return graph
