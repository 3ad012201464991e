"""Lemma 2.1 on two spanning trees: which edges repair one, and which make room in the other."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import networkx as nx
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from bbmp import Matroid, Problem
from bbmp.examples import POSITIONS
from bbmp.matroids.graphic import as_graph
from bbmp.plotting import draw_graph, style
from bbmp.plotting.arguments import Positions
from bbmp.plotting.live import LiveView, image_address
from bbmp.plotting.text import element_names, name_text
from bbmp_book.views.graph import graph_model


class _Choice(NamedTuple):
    """What follows from giving the edge e of E to F."""

    e: Any
    piece: set[Any]  # the nodes of one piece of E - e
    repairs: set[Any]  # the edges of F that join the two pieces
    cycle: frozenset[Any]  # the cycle that e closes in F, without e


def trade(
    problem: Problem, E: Iterable[Any], F: Iterable[Any], pos: Positions = POSITIONS
) -> LiveView:
    """Let the reader pick an edge of the tree `E` that `F` lacks, and show what it can trade for.

    The view opens with an edge for which some repair of `E` is not a trade, if there is one.
    """
    model, matroid = graph_model(problem, pos), problem.matroid
    E, F = _spanning_tree(matroid, E, "E"), _spanning_tree(matroid, F, "F")
    if E == F:
        raise ValueError("E and F are the same tree, so there is nothing to trade")
    names = element_names(problem)
    choices = [_choice(matroid, E, F, e) for e in sorted(E - F, key=names.__getitem__)]
    opening = next((c for c in choices if not c.repairs <= c.cycle), choices[0])

    def indices(edges: Iterable[Any]) -> list[int]:
        return [matroid.elements.index(edge) for edge in sorted(edges, key=names.__getitem__)]

    nodes = list(as_graph(matroid))
    model |= {"E": indices(E), "F": indices(F), "opening": choices.index(opening)}
    model["choices"] = [
        {
            "e": matroid.elements.index(e),
            "piece": sorted(map(nodes.index, piece)),
            "repairs": indices(repairs),
            "cycle": indices(cycle),
        }
        for e, piece, repairs, cycle in choices
    ]
    summary = f"two spanning trees, and what {names[opening.e]} can be traded for"
    return LiveView("bbmp_book.views", "trade", model, _still(problem, E, F, opening, pos), summary)


def _spanning_tree(matroid: Matroid, edges: Iterable[Any], name: str) -> frozenset[Any]:
    listed = list(edges)
    if not (matroid.is_basis(listed) and nx.is_connected(as_graph(matroid))):
        raise ValueError(f"{name} is not a spanning tree of the graph")
    return matroid.greedy(listed)  # which spells each edge as the matroid does


def _choice(matroid: Matroid, E: frozenset[Any], F: frozenset[Any], e: Any) -> _Choice:
    graph = as_graph(matroid)
    rest = nx.restricted_view(graph, [], [edge for edge in graph.edges if edge[2] not in E - {e}])
    piece = next(nx.connected_components(rest))
    repairs = {f for f in F - E if matroid.is_basis(E - {e} | {f})}
    return _Choice(e, piece, repairs, matroid.fundamental_circuit(e, F) - {e})


def _still(
    problem: Problem, E: frozenset[Any], F: frozenset[Any], choice: _Choice, pos: Positions
) -> str:
    e, piece, repairs, cycle = choice
    trades, names = repairs & cycle, element_names(problem)
    in_E = {e: style.LEAVING} | dict.fromkeys(trades, style.ENTERING)
    in_F = dict.fromkeys(cycle, style.GOLD) | dict.fromkeys(trades, style.LEAVING)
    # No maths in the titles: beside it, no font stands in for the missing letters of a name.
    panels = [
        (f"E without {names[e]}, and the edges that repair it", E - {e}, E | repairs, in_E),
        (f"{names[e]} closes a cycle in F", F, F | {e}, in_F | {e: style.ENTERING}),
    ]
    figure = Figure(figsize=(7.2, 2), layout="constrained")
    for ax, (title, tree, drawn, bands) in zip(figure.subplots(1, 2), panels):
        draw_graph(
            problem,
            tree,
            pos=pos,
            ax=ax,
            labels=dict.fromkeys(drawn, ""),
            highlight=bands,
            minor=problem.matroid.restrict(drawn),
            colors={"red": style.ink(), "green": style.ink()},
        )
        for lines in ax.collections:
            lines.set_linestyle("-")  # the colours of the edges play no part here
        _darken(ax, piece)
        ax.set_title(title)
    return image_address(figure, dpi=110)


def _darken(ax: Axes, nodes: set[Any]) -> None:
    """Mark one piece as the live view does, since the text speaks of its dark nodes."""
    names = set(map(name_text, nodes))
    for text in ax.texts:
        if (box := text.get_bbox_patch()) and text.get_text() in names:
            box.set_facecolor(style.ink())
            text.set_color(style.background())
