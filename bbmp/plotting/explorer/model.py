"""What the explorer shows, and the same as plain data for its script."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

import networkx as nx
import numpy as np

from bbmp._numerics import Array
from bbmp.front import Front
from bbmp.matroids.base import Element, family
from bbmp.matroids.fixed import FixedMatroid
from bbmp.matroids.graphic import GraphicMatroid
from bbmp.plotting.arguments import as_mapping, graph_of, graphic, place_rows, positions_of
from bbmp.plotting.explorer.grid import on_grid, point_rows
from bbmp.plotting.layout import default_layout
from bbmp.plotting.picture import LABEL_LIMIT, counted
from bbmp.plotting.text import name_text, reading_order
from bbmp.problem import Problem

CONTROLS = ("walk", "edit", "swap", "penalty")
TREE_LIMIT = 5_000  # edges in a tree


class Drawing:
    """The nodes and edges to draw: all of a small graph, and of a large one those on the walk.

    Attributes
    ----------
    ends
        For each edge, in ground-set order, the indices of its two nodes, the smaller name first.
    nodes, names, places
        The label, the text and the (x, y) of each node, by index.
    outline
        Lines behind the graph, each an array of (x, y).
    """

    def __init__(
        self,
        problem: Problem,
        front: Front,
        pos: Mapping[Any, Any] | None,
        names: Mapping[Any, Any] | None,
        outline: Iterable[Any],
    ) -> None:
        self.problem, self.front, self.first = problem, front, front[0].basis
        self.large = len(problem.matroid.elements) > LABEL_LIMIT
        edges, graph = self._edges_and_graph()
        if pos is not None:
            graph.remove_nodes_from(set(nx.isolates(graph)).difference(positions_of([], pos)))

        self.nodes, names = list(graph), as_mapping(names, "names", "nodes")
        merged = [graph.nodes[node]["merged"] for node in graph]  # in a minor, several each
        self.texts = {part: name_text(names.get(part, part)) for parts in merged for part in parts}
        self.names = [",".join(self.texts[part] for part in parts) for parts in merged]
        index = {node: i for i, node in enumerate(graph)}
        ends = {edge: (index[u], index[v]) for u, v, edge in graph.edges(keys=True)}
        order = [reading_order(name) for name in self.names]
        self.ends = {edge: sorted(ends[edge], key=order.__getitem__) for edge in edges}

        lines = [point_rows(line, "each point in each line of the outline") for line in outline]
        if lines and pos is None:
            raise ValueError("an outline needs pos, to place the nodes on it")
        if pos is None:
            places = default_layout(len(graph), list(ends.values()))
        else:
            places = place_rows(graph, pos)
        self.places: Array = on_grid(places, places)
        self.outline = [on_grid(line, places) for line in lines]

    def summary(self) -> str:
        edges = counted(len(self.problem.matroid.elements), "edge")
        points = counted(len(self.front), "point")
        return f"a graph of {edges} beside its front of {points}"

    def _edges_and_graph(self) -> tuple[Sequence[Element], nx.MultiGraph[Any]]:
        matroid, first = graphic(self.problem.matroid), self.first
        if family(matroid) is not GraphicMatroid:
            raise TypeError(f"the explorer follows cycles, but {matroid!r} has a rule of its own")
        if len(first) > TREE_LIMIT:
            raise ValueError(
                f"the explorer draws trees of at most {TREE_LIMIT:,} edges, "
                f"and these have {len(first):,}"
            )
        shown = matroid.restrict(first | self.front[-1].basis) if self.large else matroid
        if not shown.elements:
            raise ValueError("the graph has no edge to draw")
        return shown.elements, graph_of(shown)


def chosen_controls(controls: Iterable[str]) -> list[str]:
    """Return the names of the controls without repeats, or say which is unknown."""
    chosen = list(dict.fromkeys([controls] if isinstance(controls, str) else controls))
    choices = ", ".join(map(repr, CONTROLS))
    if not chosen:
        raise ValueError(f"controls must name at least one of {choices}")
    if unknown := [name for name in chosen if name not in CONTROLS]:
        raise ValueError(f"there is no control {unknown[0]!r}; choose from {choices}")
    return chosen


def as_model(drawing: Drawing, controls: list[str], objectives: Sequence[str]) -> dict[str, Any]:
    """Return what the script reads. Edges are named by their index, and y points down."""
    if isinstance(objectives, str) or len(objectives) != 2:
        raise ValueError(f"objectives must be two names, not {objectives!r}")
    problem, front = drawing.problem, drawing.front
    index = {edge: i for i, edge in enumerate(drawing.ends)}
    fixed = problem.matroid if isinstance(problem.matroid, FixedMatroid) else None
    model = {
        "nodes": [[name, x, -y] for name, (x, y) in zip(drawing.names, drawing.places.tolist())],
        "edges": [
            [u, v, _exact_text(problem.cost[edge]), problem.red[edge]]
            for edge, (u, v) in drawing.ends.items()
        ],
        "included": [index[edge] for edge in index if fixed and edge in fixed.included],
        "excluded": [index[edge] for edge in index if fixed and edge in fixed.excluded],
        "outline": [(line * [1, -1]).tolist() for line in drawing.outline],
        "floats": front.costs.dtype == np.float64,
        "maximize": problem.maximize,
        "objectives": [name_text(name) for name in objectives],
        "controls": controls,
        "walk": None,
        "exceededLimit": None,
    }
    if not drawing.large:
        return model

    if "walk" not in controls:
        raise ValueError(f"these controls need a graph of at most {LABEL_LIMIT} edges: add 'walk'")
    walk = {
        "first": sorted(index[edge] for edge in drawing.first),
        "swaps": [[index[swap.out], index[swap.into]] for swap in front.swaps],
    }
    limit = LABEL_LIMIT if len(controls) > 1 else None
    return model | {"controls": ["walk"], "walk": walk, "exceededLimit": limit}


def _exact_text(cost: Any) -> str:
    """Costs travel as text, because a number in JSON would be rounded to a float."""
    return repr(cost) if isinstance(cost, float) else str(Fraction(cost))
