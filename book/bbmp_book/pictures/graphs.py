"""Small graphs with the marks that a proof needs: bands on edges, and shaded pieces."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from bbmp import Problem
from bbmp.examples import POSITIONS, running_graph
from bbmp.plotting import draw_graph
from bbmp_book.pictures.layout import BLUE, CENTRED, GOLD, ORANGE

Edge = Any
Positions = Mapping[Any, Any]
# None of these is the colour of a band.
_PIECES = ["#9fe0d8", "#f7b6d2", "#ffffff", "#d9b99b", "#bdbdbd", "#5fb5ab", "#d98aae"]
_NODE = "0.93"


def piece_colours(edges: Collection[Edge], nodes: Collection[Any] = POSITIONS) -> dict[Any, str]:
    """Give two nodes the same colour exactly if the edges link them."""
    graph: nx.Graph[Any] = nx.empty_graph(list(nodes))
    graph.add_edges_from(edges)
    pieces = nx.connected_components(graph)
    return {node: _PIECES[index] for index, piece in enumerate(pieces) for node in piece}


def swap_bands(problem: Problem, basis: Collection[Edge], out: Edge, into: Edge) -> dict[Edge, str]:
    """Return the bands for a swap: the leaving edge, the entering edge, and their cycle."""
    circuit = problem.matroid.fundamental_circuit(into, basis)
    if out not in circuit:
        raise ValueError(f"{out} is not on the cycle that {into} closes")
    return dict.fromkeys(circuit, GOLD) | {out: ORANGE, into: BLUE}


def draw_plain(
    ax: Axes,
    chosen: Collection[Edge],
    bands: Mapping[Edge, str] | None = None,
    *,
    fills: Mapping[Any, str] | None = None,
    costs: bool = False,
    ringed: Collection[Any] = (),
    graph: nx.Graph[Any] | None = None,
    pos: Positions = POSITIONS,
) -> None:
    """Draw a graph without red and green, by default the running example, `chosen` in black."""
    graph = running_graph() if graph is None else graph
    for edge, colour in (bands or {}).items():
        _line(ax, pos, edge, color=colour, lw=9)
    for u, v, cost in graph.edges(data="weight"):
        is_chosen = (u, v) in chosen or (v, u) in chosen
        _line(ax, pos, (u, v), color="black" if is_chosen else "0.8", lw=2.2 if is_chosen else 1)
        if costs:
            x, y = np.mean([pos[u], pos[v]], axis=0)
            box = {"boxstyle": "round,pad=0.15", "fc": "white", "ec": "none"}
            ax.text(x, y, str(cost), fontsize=9, bbox=box, **CENTRED)
    for node in graph:
        shape = "circle,pad=0.3" if len(str(node)) <= 2 else "round,pad=0.35"
        box = {"boxstyle": shape, "fc": (fills or {}).get(node, _NODE), "ec": "0.2"}
        outline = {"lw": 2.6 if node in ringed else 1}
        x, y = pos[node]
        ax.text(x, y, str(node), fontsize=9, bbox=box | outline, **CENTRED)
    ax.set_aspect("equal", adjustable="datalim")
    ax.margins(0.14)
    ax.set_axis_off()


def draw_coloured(
    ax: Axes,
    problem: Problem,
    chosen: Collection[Edge] | None = None,
    bands: Mapping[Edge, str] | None = None,
    *,
    fills: Mapping[Any, str] | None = None,
    pos: Positions = POSITIONS,
    **options: Any,
) -> None:
    """Draw as `bbmp.plotting.draw_graph` does, with the nodes filled in the given colours."""
    draw_graph(problem, chosen, pos=pos, ax=ax, highlight=bands or {}, **options)
    fill_at = {tuple(pos[node]): colour for node, colour in (fills or {}).items()}
    for text in ax.texts:
        box = text.get_bbox_patch()
        if box and text.get_position() in fill_at:
            box.set_facecolor(fill_at[text.get_position()])


def _line(ax: Axes, pos: Positions, ends: tuple[Any, Any], **style: Any) -> None:
    (x0, y0), (x1, y1) = pos[ends[0]], pos[ends[1]]
    ax.plot([x0, x1], [y0, y1], marker="", **style)
