"""Complete enumeration (CE): visit every spanning tree.

In a rooted tree, each node but the root has one edge that leads up. So let the nodes choose
that edge in turn, refusing only a choice that leads back to the chooser. Nodes far from the root
choose first; each can then still point at a neighbour that has yet to choose, so nobody is stuck.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from bbmp import pareto
from bbmp._numerics.arithmetic import as_int64
from bbmp.baselines._limits import require_listable
from bbmp.matroids.base import Element, Matroid, ground_set
from bbmp.matroids.fixed import free_part
from bbmp.matroids.graphic import GraphicMatroid, as_graph, require_forests
from bbmp.problem import Problem, require_problem

TREE_LIMIT = 10**10
_FIRST_PASS_TREES = 4096  # if more must be recorded, a second pass collects them
_UNSEEN = 2**62


class Enumeration(NamedTuple):
    """What `complete_enumeration` found."""

    visited: int
    efficient: dict[pareto.Point, list[frozenset[Element]]]


def spanning_trees(graph: "nx.Graph[Any]") -> Iterator[frozenset[Element]]:
    """Yield each spanning tree (or forest) of a small graph once, in plain Python.

    Examples
    --------
    >>> import networkx as nx
    >>> from bbmp.baselines import spanning_trees
    >>> len(set(spanning_trees(nx.MultiGraph([(0, 1), (1, 2), (0, 2)]))))
    3
    """
    options = _options(GraphicMatroid(graph))

    def complete(above: list[int], edges: list[Element]) -> Iterator[frozenset[Element]]:
        if (node := len(above)) == len(options):
            yield frozenset(edges)
            return
        for neighbour, edge in options[node]:
            top = neighbour
            while top < node:
                top = above[top]
            if top != node:
                yield from complete([*above, top], [*edges, edge])

    return complete([], [])


def complete_enumeration(problem: Problem, limit: float = TREE_LIMIT) -> Enumeration:
    """Visit every spanning tree in compiled code, and keep all the efficient ones.

    Returns the number of trees ``visited``, and the ``efficient`` ones at each non-dominated
    point. A graph with more than `limit` trees is refused at once.

    Examples
    --------
    >>> from bbmp.baselines import complete_enumeration
    >>> from bbmp.examples import running_example
    >>> visited, efficient = complete_enumeration(running_example())
    >>> visited, {point: len(trees) for point, trees in efficient.items()}
    (144, {(17, 4): 1, (22, 3): 2, (27, 2): 1, (34, 1): 1})
    """
    from bbmp.baselines.enumeration_kernel import visit  # loads numba

    require_problem(problem)
    matroid = problem.matroid
    require_forests(matroid)
    free, included = free_part(matroid)
    options = _options(free)
    _refuse_too_many(options, limit)
    rank, starts = len(options), np.cumsum([0, *map(len, options)])
    neighbour = np.array([w for choices in options for w, _ in choices], dtype=np.int64)
    edge = np.array(
        [ground_set(matroid).position(e) for row in options for _, e in row], dtype=np.int64
    )
    cost = as_int64(problem.arrays.costs)[edge] * (-1 if problem.maximize else 1)
    red = problem.arrays.unwanted[edge].astype(np.int64)

    best = np.full(rank + 1, _UNSEEN)
    records = np.empty((_FIRST_PASS_TREES, rank), dtype=np.int64)
    visited, recorded, ties = visit(starts, neighbour, cost, red, best, records)
    efficient = best < np.minimum.accumulate(np.append(_UNSEEN, best[:-1]))
    best[~efficient] = -_UNSEEN
    if recorded > len(records):
        require_listable(int(ties[efficient].sum()), rank)
        records = np.empty((ties[efficient].sum(), rank), dtype=np.int64)
        _, recorded, _ = visit(starts, neighbour, cost, red, best, records)

    trees = records[:recorded]
    trees = trees[cost[trees].sum(axis=1) == best[red[trees].sum(axis=1)]]
    chosen = ([matroid.elements[i] for i in tree] for tree in edge[trees].tolist())
    bases = (frozenset(included + edges) for edges in chosen)
    found = pareto.bases_by_outcome(problem, bases)
    return Enumeration(visited, {y: found[y] for y in pareto.nondominated(found, problem.maximize)})


def _options(matroid: Matroid) -> list[list[tuple[int, Element]]]:
    """List the (neighbour, edge) pairs of each node that must choose, numbered by its turn."""
    graph, roots, choosers = as_graph(matroid), [], []
    precedence = {node: (len(graph[node]), -index) for index, node in enumerate(graph)}
    for component in nx.connected_components(graph):
        roots.append(max(component, key=precedence.__getitem__))
        choosers += [node for _, node in nx.bfs_edges(graph, roots[-1])][::-1]
    turn = {node: index for index, node in enumerate(choosers + roots)}
    return [[(turn[w], e) for _, w, e in graph.edges(v, keys=True) if w != v] for v in choosers]


def _refuse_too_many(options: list[list[tuple[int, Element]]], limit: float) -> None:
    """Count the trees by Kirchhoff's theorem, but only until there are more than `limit`.

    Eliminating the nodes in turn, the pivots so far multiply to the number of trees in which all
    later nodes are contracted. That never exceeds the total, since those nodes are connected.
    """
    links: dict[int, dict[int, float]] = defaultdict(lambda: defaultdict(float))  # to later nodes
    digits, most = 0.0, math.log10(max(limit, 0.5)) + 1e-9
    for node, choices in enumerate(options):
        later = links[node]
        for neighbour, _ in choices:
            if neighbour > node:
                later[neighbour] += 1
        pivot = sum(later.values())
        digits += math.log10(pivot)
        if digits > most:
            break
        for u, v in combinations(sorted(later), 2):
            links[u][v] += later[u] * later[v] / pivot
    if digits > most:
        raise ValueError(
            f"the graph has at least 10^{digits:.1f} trees, and the limit is {limit:.3g}"
        )
