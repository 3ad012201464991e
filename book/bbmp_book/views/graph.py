"""A small graph as plain data, for the script that draws it."""

from typing import Any

from bbmp import GraphicMatroid, Problem
from bbmp.matroids.graphic import as_graph
from bbmp.plotting.arguments import Positions, place_rows
from bbmp.plotting.explorer.grid import on_grid
from bbmp.plotting.picture import LABEL_LIMIT
from bbmp.plotting.text import element_names, name_text
from bbmp.problem import require_problem


def graph_model(problem: Problem, pos: Positions) -> dict[str, Any]:
    """Return the nodes, with y pointing down, and the edges in the order of the ground set."""
    require_problem(problem)
    if not isinstance(matroid := problem.matroid, GraphicMatroid):
        raise TypeError(f"this view needs a graph without fixed edges, not {matroid!r}")
    if (size := len(matroid.elements)) > LABEL_LIMIT:
        raise ValueError(f"this view shows at most {LABEL_LIMIT} edges, not {size:,}")
    graph, names = as_graph(matroid), element_names(problem)
    nodes, places = list(graph), place_rows(graph, pos)
    ends = {edge: (nodes.index(u), nodes.index(v)) for u, v, edge in graph.edges(keys=True)}
    return {
        "nodes": [
            {"name": name_text(node), "x": x, "y": -y}
            for node, (x, y) in zip(nodes, on_grid(places, places).tolist())
        ],
        "edges": [{"name": names[e], "u": ends[e][0], "v": ends[e][1]} for e in matroid.elements],
    }
