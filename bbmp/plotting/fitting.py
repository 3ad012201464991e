"""Fits a graph whose nodes and labels have been measured into a room. Lengths are in ems."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from bbmp._numerics import Array
from bbmp.plotting.curves import MIDDLE, edge_curves, gaps, label_spots
from bbmp.plotting.layout import Ends, crossings

_BETWEEN_NODES, _ELBOW_ROOM = 0.8, 2.8  # the least gap, and the one to aim at
_PUSHES = 40
_ROOMS_FOR_LINES = 2  # more to try, once every word fits, for a picture whose lines are clearer
_MOST_STRETCH = 2.2
_LINE_END = np.array([0.8, 0.8])  # what a band takes


class Fit(NamedTuple):
    """A graph in a room. `places` and `curves` have units of their own, each of `scale` ems."""

    places: Array
    curves: Array
    scale: float
    corners: Array
    spots: dict[int, int]
    """For each edge whose label has room, the point of its curve at which the label stands."""
    faults: tuple[int, int, int]
    """Worst first: pairs of nodes that meet, labels without room, and lines that may mislead."""

    @property
    def size(self) -> Array:
        size: Array = np.ptp(self.corners, axis=0) * self.scale
        return size


def fit_graph(
    layouts: Sequence[Array],
    edges: Ends,
    boxes: Array,
    labels: Array,
    rooms: Sequence[Array],
    is_map: bool,
) -> Fit:
    """Take the first room in which all can be read, with the first layout that suits it.

    The first layout is tried as it is, and the others are spread over the room. They should add no
    crossing to it, and if it `is_map` no edge should turn from north to south or east to west.
    `boxes` has the size of each node, and `labels` that of each edge's label, or no rows.
    """
    start = layouts[0]
    usual = _crossings(edge_curves(start, edges, boxes=None)[0])
    tries, rooms_with_all_words = [], 0
    for room in rooms:
        spread = (_spread_over(room, other, edges, boxes, labels) for other in layouts[1:])
        for layout in chain([start], spread):
            fit = _in_room(layout, edges, boxes, labels, room)
            if layout is not start:
                meeting, unplaced, misleading = fit.faults
                misleading += max(0, _crossings(fit.curves) - usual)
                misleading += _turned(start, layout, edges) if is_map else 0
                fit = fit._replace(faults=(meeting, unplaced, misleading))
            if not any(fit.faults):
                return fit
            tries.append(fit)
        best = min(tries, key=lambda fit: fit.faults)
        rooms_with_all_words += not any(best.faults[:2])
        if rooms_with_all_words > _ROOMS_FOR_LINES:
            break
    return best


def _crossings(curves: Array) -> int:
    points = curves[:, ::8] @ [1, 1j]
    return crossings(points[:, :-1].ravel(), points[:, 1:].ravel())


def _turned(before: Array, after: Array, edges: Ends) -> int:
    """Count the edges that clearly ran one way, across or upwards, and now run the other."""
    u, v = np.array(edges, dtype=int).reshape(-1, 2).T
    old, new = before[v] - before[u], after[v] - after[u]
    is_clear = abs(old) > 0.4 * np.linalg.norm(old, axis=1, keepdims=True)
    return int((is_clear & (old * new < 0)).sum())


def fit_map(places: Array, edges: Ends, room: Array) -> Fit:
    """Fit a graph that is drawn as lines alone."""
    scale = _largest_scale(places, _LINE_END, room)
    curves, _ = edge_curves(places * scale, edges, boxes=None)
    corners = _corners(np.concatenate([places * scale, *curves]), _LINE_END)
    return Fit(places, curves / scale, scale, corners / scale, {}, (0, 0, 0))


def stretched(places: Array, room: Array) -> Array:
    """Bring a layout nearer to the shape of the room."""
    across, upwards = np.ptp(places, axis=0) / np.maximum(room, 1)
    stretch = np.clip(upwards / across, 1 / _MOST_STRETCH, _MOST_STRETCH) if across else 1
    return np.array(places * [stretch, 1])


def _spread_over(room: Array, places: Array, edges: Ends, boxes: Array, labels: Array) -> Array:
    """Stretch a layout to the room, and push apart the nodes that crowd each other or a label."""
    places = stretched(places, room - boxes.mean(axis=0))
    places *= _largest_scale(places, boxes, room)
    places -= _corners(places, boxes).mean(axis=0)
    needed = (boxes[:, None] + boxes) / 2 + _ELBOW_ROOM
    for (u, v), label in zip(edges, labels):
        needed[u, v] = needed[v, u] = (boxes[u] + boxes[v]) / 2 + _ELBOW_ROOM + label
    limit = np.maximum(room - boxes, 0) / 2
    for _ in range(_PUSHES):
        apart = places[:, None] - places
        share = np.clip(abs(apart / needed).max(axis=2, keepdims=True), 0.2, 1)
        places = np.clip(places + 0.3 * (apart * (1 / share - 1)).sum(axis=1), -limit, limit)
    return places


def _in_room(places: Array, edges: Ends, boxes: Array, labels: Array, room: Array) -> Fit:
    scale = _largest_scale(places, boxes, room)
    for _ in range(3):  # bows and loops may need some of the room
        curves, hidden = edge_curves(places * scale, edges, boxes)
        points = np.concatenate([places * scale, curves[: len(labels), MIDDLE], *curves[:, ::10]])
        sizes = np.concatenate([boxes, labels])
        sizes = np.concatenate([sizes, np.tile(_LINE_END, (len(points) - len(sizes), 1))])
        shrink = min(1, _largest_scale(points, sizes, room))
        scale, curves, points = shrink * scale, shrink * curves, shrink * points
        if shrink > 0.97:
            break
    between = gaps(places * scale, places * scale, boxes[:, None] + boxes)
    meeting = int(np.triu(between < _BETWEEN_NODES, 1).sum())
    spots: dict[int, int] = {}
    crossed = 0
    if len(labels) and not meeting:
        spots, crossed = label_spots(curves, labels, places * scale, boxes)
    sizes[len(boxes) :][: len(labels)] = 0
    for edge, spot in spots.items():
        points[len(boxes) + edge], sizes[len(boxes) + edge] = curves[edge, spot], labels[edge]
    faults = meeting, len(labels) - len(spots), hidden + crossed
    return Fit(places, curves / scale, scale, _corners(points, sizes) / scale, spots, faults)


def _corners(centres: Array, sizes: Array) -> Array:
    return np.array([(centres - sizes / 2).min(axis=0), (centres + sizes / 2).max(axis=0)])


def _largest_scale(centres: Array, sizes: Array, room: Array) -> float:
    """Return the factor by which to spread the centres, so that their boxes just fill the room."""
    if sizes.ndim == 1:  # all of one size, so that only the outermost matter
        centres, sizes = _corners(centres, np.zeros(2)), np.array([sizes, sizes])
    apart = abs(centres[:, None] - centres)
    spare = np.maximum(room - (sizes[:, None] + sizes) / 2, 0.1)
    return float((spare[apart > 0] / apart[apart > 0]).min()) if apart.any() else 1.0
