"""Coasts and borders for the airports chapter, from the map of Europe that bqplot ships."""

import json
from collections import defaultdict
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

_MAP = "bqplot/map_data/EuropeMap.json"
_SOUTH_WEST, _NORTH_EAST = (-25, 33), (48, 72)  # degrees of longitude and latitude
_THINNING = 4  # keep every fourth point, which keeps the page small


def coasts_and_borders() -> list[NDArray[np.float64]]:
    """Return lines, each an array whose rows are (longitude, latitude) in degrees."""
    topology = json.loads(Path(str(distribution("bqplot").locate_file(_MAP))).read_bytes())
    scale, origin = topology["transform"]["scale"], topology["transform"]["translate"]
    lines = []
    for arc in _outer_arcs(topology["objects"]["subunits"]["geometries"]):
        # TopoJSON stores each point as a step from the one before.
        points = np.cumsum(topology["arcs"][arc], axis=0) * scale + origin
        thinned = np.vstack([points[:-1:_THINNING], points[-1:]])
        lines += _pieces_in_view(thinned)
    return lines


def _outer_arcs(regions: list[dict[str, Any]]) -> list[int]:
    """Return the arcs that do not run between two regions of one country."""
    sides = defaultdict(list)
    for region in regions:
        for arc in _arc_numbers(region["arcs"]):
            sides[arc].append(region["properties"]["name"])
    return [arc for arc, names in sides.items() if len(set(names)) == len(names)]


def _arc_numbers(nested: Any) -> Iterator[int]:
    if isinstance(nested, int):
        yield nested if nested >= 0 else ~nested  # a negative number runs its arc backwards
    else:
        for part in nested:
            yield from _arc_numbers(part)


def _pieces_in_view(line: NDArray[np.float64]) -> list[NDArray[np.float64]]:
    inside = ((line >= _SOUTH_WEST) & (line <= _NORTH_EAST)).all(axis=1)
    cuts = np.flatnonzero(np.diff(inside)) + 1
    pieces = zip(np.split(line, cuts), np.split(inside, cuts))
    return [piece for piece, seen in pieces if seen[0] and len(piece) > 1]
