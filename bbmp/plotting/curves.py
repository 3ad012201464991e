"""Where the edges of a drawn graph run, and where their labels go. Lengths are in ems."""

from collections import defaultdict

import numpy as np

from bbmp._numerics import Array
from bbmp.plotting.layout import Ends

MIDDLE = 20
_ALONG = np.linspace(0, 1, 2 * MIDDLE + 1)
_DETOURS = 0, 0.4, -0.4, 0.8, -0.8, 1.2, -1.2  # bows to try, until one passes clear of all nodes
_ROUNDS = 3  # each label moves this often, as the others have moved too
_STUB = 0.5  # of an edge, that shows between its label and a node
_LOOP = 2.4  # between one loop and the next


def gaps(points: Array, centres: Array, sizes: Array) -> Array:
    """Return the room between each point and each box; it is negative inside the box."""
    across, upwards = (abs(points[..., [i]] - centres[:, i]) - sizes[..., i] / 2 for i in (0, 1))
    room: Array = np.maximum(across, upwards)
    return room


def edge_curves(places: Array, edges: Ends, boxes: Array | None) -> tuple[Array, int]:
    """Return points along each edge, and how many edges run under a node that they only pass.

    Parallel edges bow apart, and loops become circles. Without `boxes` no node is avoided.
    """
    at, between = places @ [1, 1j], defaultdict(list)
    for index, (u, v) in enumerate(edges):
        between[min(u, v), max(u, v)].append(index)
    curves, hidden = np.empty((len(edges), len(_ALONG), 2)), 0
    for (u, v), parallel in between.items():
        turns = np.arange(len(parallel))
        if u == v:
            heights = _LOOP * (turns + 1) + (0 if boxes is None else boxes[u, 1] / 2)
            loops = np.outer(heights / 2, 1j - 1j * np.exp(2j * np.pi * _ALONG))
            curves[parallel] = _as_pairs(at[u] + loops)
            continue
        bows = min(1.1, 4 / len(parallel)) * (turns - turns.mean())
        curves[parallel] = _arcs(at[u], at[v], bows)
        if boxes is None:
            continue
        others = np.delete(places, [u, v], axis=0), np.delete(boxes, [u, v], axis=0)
        for detour in _DETOURS:
            arcs = _arcs(at[u], at[v], bows + detour)
            if (gaps(arcs, *others) > 0.3).all():
                curves[parallel] = arcs
                break
        else:
            hidden += len(parallel)
    return curves, hidden


def label_spots(
    curves: Array, labels: Array, places: Array, boxes: Array
) -> tuple[dict[int, int], int]:
    """Choose a point on each curve for its label: the middle, unless that is crowded.

    Return the points of the labels that touch no node and no other label, and how many of those
    lie on another edge as well.
    """
    spots = np.full(len(curves), MIDDLE)
    from_nodes, from_lines, off_centre = [], [], []
    for edge, (curve, size) in enumerate(zip(curves, labels)):
        other_lines = np.delete(curves, edge, axis=0).reshape(-1, 2)
        from_nodes.append(gaps(curve, places, boxes + size).min(axis=1) - _STUB)
        from_lines.append(gaps(curve, other_lines, size).min(axis=1, initial=1))
        free = _ALONG[from_nodes[edge] >= 0]
        off_centre.append(abs(_ALONG - (free.mean() if len(free) else 0.5)))

    def from_text(edge: int, others: list[int]) -> Array:
        centres, sizes = curves[others, spots[others]], labels[others] + labels[edge]
        from_labels = gaps(curves[edge], centres, sizes).min(axis=1, initial=1)
        room: Array = np.minimum(from_labels, from_nodes[edge])
        return room

    for edge in [*range(len(curves))] * _ROUNDS:
        room = from_text(edge, [other for other in range(len(curves)) if other != edge])
        # A label over another is worse than a label over a line.
        comfort = 10 * (room >= 0) + np.minimum(room, 0.3) + np.minimum(from_lines[edge], 0.3)
        spots[edge] = np.argmax(comfort - 0.2 * off_centre[edge])

    placed: list[int] = []
    for edge, spot in enumerate(spots):
        if from_text(edge, placed)[spot] >= 0:
            placed.append(edge)
    crossed = sum(from_lines[edge][spots[edge]] < -0.15 for edge in placed)
    return {edge: spots[edge] for edge in placed}, crossed


def _arcs(start: complex, end: complex, bows: Array) -> Array:
    """Return a row of points for each bow; a bow of zero gives the straight line."""
    return _as_pairs(start + (end - start) * (_ALONG + 1j * np.outer(bows, _ALONG * (1 - _ALONG))))


def _as_pairs(points: Array) -> Array:
    return np.stack([points.real, points.imag], axis=-1)
