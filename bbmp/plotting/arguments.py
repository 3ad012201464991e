"""Checks of the arguments that several drawings take."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any

import networkx as nx
import numpy as np

from bbmp._inputs.checks import is_series
from bbmp._numerics import Array
from bbmp.matroids.base import Matroid
from bbmp.matroids.fixed import unfixed
from bbmp.matroids.graphic import GraphicMatroid, as_graph

Positions = Mapping[Any, Any]


def is_graphic(matroid: Matroid) -> bool:
    """Say whether the elements are the edges of a graph."""
    return isinstance(unfixed(matroid), GraphicMatroid)


def graphic(matroid: Matroid) -> GraphicMatroid:
    """Return the matroid of the graph itself, in which fixed edges are edges like any other."""
    whole = unfixed(matroid)
    if not isinstance(whole, GraphicMatroid):
        raise TypeError(f"{whole!r} is not a graphic matroid")
    return whole


def graph_of(matroid: Matroid) -> nx.MultiGraph[Any]:
    """Return `as_graph`, together with the nodes that have no edge."""
    graph, nodes = as_graph(matroid), graphic(matroid).arrays.nodes
    if not isinstance(nodes, range):  # which also holds the numbers that an edge list skips
        seen = {part for node in graph for part in graph.nodes[node]["merged"]}
        graph.add_nodes_from((node, {"merged": [node]}) for node in nodes if node not in seen)
    return graph


def as_mapping(values: Any, name: str, keys: str) -> Mapping[Any, Any]:
    """Reject a list or a Series, of which only the caller knows what each value belongs to."""
    if values is None:
        return {}
    if not hasattr(values, "items") or hasattr(values, "iloc"):
        raise TypeError(
            f"{name} must map {keys} to values: pass dict(zip({keys}, {name})) for a column in "
            f"the order of the {keys}, or {name}.to_dict() if its index holds the {keys}"
            + ("; the edges of a frame are its row positions" if keys == "edges" else "")
        )
    return dict(values.items())


def positions_of(nodes: Iterable[Any], pos: Any) -> Positions:
    """Return the position of each node, from a mapping, a Series or the rows of an array."""
    if isinstance(pos, np.ndarray):
        pos = dict(enumerate(pos))
    elif is_series(pos):
        pos = pos.to_dict()
    elif hasattr(pos, "iloc"):
        raise TypeError("pos is a DataFrame: pass dict(zip(pos.index, pos.to_numpy()))")
    places = as_mapping(pos, "pos", "nodes")
    for node in nodes:
        if node not in places:
            raise ValueError(f"pos has no position for node {node!r}")
        if not _is_pair_of_numbers(places[node]):
            raise ValueError(
                f"in pos, the position of node {node!r} must be a pair of finite numbers (x, y), "
                f"not {places[node]!r}"
            )
    return places


def _is_pair_of_numbers(place: Any) -> bool:
    try:
        numbers = np.array(place, dtype=float)
    except (TypeError, ValueError):
        return False
    return numbers.shape == (2,) and bool(np.isfinite(numbers).all())


def place_rows(nodes: Collection[Any], pos: Any) -> Array:
    """Return the positions of the nodes as the rows of an array."""
    places = positions_of(nodes, pos)
    return np.array([places[node] for node in nodes], dtype=float).reshape(-1, 2)
