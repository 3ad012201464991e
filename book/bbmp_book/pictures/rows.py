"""Elements in a row: the order of a greedy pass. Lengths are in ems."""

from collections.abc import Iterable, Mapping, Sequence
from numbers import Number
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from bbmp import Problem
from bbmp.plotting.picture import LABEL_LIMIT, add_lines, write
from bbmp.plotting.space import canvas, flow, text_size
from bbmp.plotting.style import font_size
from bbmp.plotting.text import element_names
from bbmp_book.pictures.layout import GREEN, NO_ROOM, RED, make_room
from bbmp_book.pictures.names import cost_name

_BOX, _GAP, _NOTE = 0.9, 0.4, 1.5
_LOWEST_ARC, _HIGHEST_ARC = 1.0, 3.6


def draw_order(
    ax: Axes,
    problem: Problem,
    order: Sequence[Any],
    *,
    pairs: Iterable[tuple[Any, Any]] = (),
    below: Mapping[Any, Any] | None = None,
) -> None:
    """Run greedy along `order` and draw it: kept elements are filled, rejected ones hollow.

    Reds are square and greens rounded. Arcs join the `pairs`, and `below` is written underneath.
    A row that is too long takes several lines, or runs downwards if it has arcs.
    """
    ax.set_axis_off()
    if len(order) > LABEL_LIMIT:
        write(ax, (0.5, 0.5), NO_ROOM)
        return
    kept, names = problem.matroid.greedy(order), element_names(problem)
    width = ax.figure.figure.get_figwidth() * 72 / font_size() - 1  # a row has the whole width
    spans = [sorted(map(order.index, pair)) for pair in pairs]
    spans.sort(key=lambda span: span[1] - span[0])
    notes = {e: _note(below[e]) for e in order} if below else {}
    box = np.max([text_size(text) for text in [*map(names.__getitem__, order), *notes.values()]], 0)
    box += _BOX
    downwards = bool(spans) and len(order) * (box[0] + _GAP) > width

    cell = np.array([max(box[0], width / len(order) - _GAP), box[1] + _NOTE * bool(notes)])
    corners, size = flow([cell] * len(order), 0 if downwards else width, _GAP)
    outwards = np.array([1, 0] if downwards else [0, -1])
    reach = _HIGHEST_ARC * (3 if downwards else 1) * bool(spans)
    size = size + abs(outwards) * reach
    start = np.array([cell[0] / 2, box[1] / 2 + (0 if downwards else reach)])
    make_room(ax, size[1])
    on = canvas(ax, size)

    for element, (x, y) in zip(order, corners + start):
        red = problem.red[element]
        colour = RED if red else GREEN
        fill, ink = (colour, "white") if element in kept else ("white", "black")
        shape = "square,pad=0.35" if red else "round,pad=0.35,rounding_size=0.8"
        dashes = "-" if red or element in kept else "--"
        look = {"boxstyle": shape, "fc": fill, "ec": colour, "lw": 1.4, "ls": dashes}
        write(ax, (x, y), names[element], color=ink, bbox=look, transform=on)
        if notes:
            write(ax, (x, y + (box[1] + _NOTE) / 2), notes[element], transform=on)

    angles = np.linspace(0, np.pi, 40)[:, None]
    rises = np.linspace(_LOWEST_ARC, reach, len(spans) + 1)[1:]  # a height for each arc
    for (first, second), rise in zip(spans, rises):
        along = corners[first] + (corners[second] - corners[first]) * (1 - np.cos(angles)) / 2
        rim = (rise + box @ abs(outwards) / 2) * np.sin(angles) ** 0.6
        add_lines(ax, [start + along + outwards * rim], 1.1, color="0.25", transform=on)


def _note(value: Any) -> str:
    return cost_name(value) if isinstance(value, Number) else str(value)
