"""The adjacency graph of the efficient set: with whole bases as its nodes, or with dots."""

from collections.abc import Collection, Mapping
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Rectangle

from bbmp import Problem, esa, pareto
from bbmp._numerics import Array
from bbmp.plotting import style
from bbmp.plotting.graphs import lay_out
from bbmp.plotting.picture import LABEL_LIMIT, Marks, Picture, write
from bbmp.plotting.space import LINE, add_axes, new_figure, taller, text_size
from bbmp.plotting.text import element_names
from bbmp_book.pictures.layout import WIDTH
from bbmp_book.pictures.names import point_name

Basis = frozenset[Any]
MOST_DOTS = 200
# In ems: the room for a basis that may have a second beside it, and the gaps round it.
_SMALL, _PAD, _BESIDE, _BETWEEN = np.array([17.5, 7]), 0.4, 6.5, 3.4
_TALLEST = 80


def draw_efficient_set(
    problem: Problem, efficient: Collection[Basis], pos: Mapping[Any, Any] | None = None
) -> None:
    """Draw the adjacency graph of the efficient bases, in the order of their points.

    With `pos`, as many bases as have room are drawn whole. Otherwise each basis is a dot.
    """
    groups = list(pareto.bases_by_outcome(problem, efficient).values())
    if pos is not None and len(problem.matroid.elements) <= LABEL_LIMIT:
        _draw_some_bases(problem, groups, pos)
    elif len(efficient) > MOST_DOTS:
        print(f"The adjacency graph has {len(efficient):,} nodes, too many to draw.")
    else:
        _draw_dots(problem, groups)


def _draw_some_bases(problem: Problem, groups: list[list[Basis]], pos: Mapping[Any, Any]) -> None:
    """Draw one basis for each point. Of small bases, one point may have two."""
    width = WIDTH * 72 / style.font_size()
    picture = _picture(problem, pos, width)
    step = _box(picture)[1] + _BETWEEN
    rows = [[point.basis] for point in esa(problem)[: max(2, int(_TALLEST / step))]]
    longest = max(text_size(name)[0] for name in element_names(problem).values())
    if picture.size[0] < _SMALL[0] + 1 and longest < _BESIDE - 1:
        for row, group in zip(rows, groups):
            if others := [basis for basis in group if basis != row[0]]:
                row[:] = sorted([row[0], others[0]], key=group.index)
                break
    aside = (_box(picture)[0] + _BESIDE) / 2
    places = {
        basis: np.array([x, step * number + _box(picture)[1] / 2])
        for number, row in enumerate(rows)
        for basis, x in zip(row, [0] if len(row) == 1 else [-aside, aside])
    }
    total = sum(map(len, groups))
    note = f"{len(places)} of the {total:,} efficient bases" if len(places) < total else ""
    size = np.array([max(width, _box(picture)[0]), step * len(rows) - _BETWEEN + 2 * bool(note)])
    ax = draw_linked(picture, places, size)
    write(ax, (0, size[1] - LINE / 2), note)


def _picture(problem: Problem, pos: Mapping[Any, Any], width: float) -> Picture:
    return lay_out(problem, [_SMALL, *taller(np.array([0.7 * width, 12]))], pos or None)


def _box(picture: Picture) -> Array:
    """Return the size of the frame round a basis and its outcome."""
    width, height = picture.size + 2 * _PAD
    return np.array([width, height + LINE])


def draw_linked(picture: Picture, places: Mapping[Basis, Array], size: Array) -> Axes:
    """Draw bases joined where one exchange links them. Places are ems from the top middle."""
    problem, box = picture.subject.problem, _box(picture)
    figure = new_figure(size + 2 * _PAD)
    ax = add_axes(figure, np.full(2, _PAD), size)
    ax.set(xlim=(-size[0] / 2, size[0] / 2), ylim=(size[1], 0))
    ax.set_axis_off()
    names = element_names(problem)
    for pair in pareto.adjacency_graph(places).edges:
        first, second = sorted(pair, key=lambda basis: tuple(places[basis][::-1]))
        (out,), (into,) = first - second, second - first
        _draw_link(ax, places[first], places[second], names[out], names[into])
    for basis, place in places.items():
        corner = place - box / 2
        ax.add_patch(Rectangle(tuple(corner), *box, fc="white", ec="0.6", zorder=2.5))
        outcome = point_name(problem.outcome(basis))
        write(ax, corner + box - [_PAD, _PAD / 2 + LINE / 2], outcome, ha="right", weight="bold")
        inside = add_axes(figure, corner + 2 * _PAD + [size[0] / 2, 0], picture.size)
        picture.draw(Marks(basis), inside)
    return ax


def _draw_link(ax: Axes, start: Array, stop: Array, out: str, into: str) -> None:
    ax.plot(*zip(start, stop), color="0.3", lw=1.5, marker="")
    x, y = (start + stop) / 2
    if start[1] == stop[1]:
        write(ax, (x, y), f"{out}\nout\n\n{into}\nin")
    else:
        side, align = (-3, "right") if x < 0 else (3 if x else 0.6, "left")
        write(ax, (x + side, y), f"{out} out\n{into} in", ha=align)


def _draw_dots(problem: Problem, groups: list[list[Basis]]) -> None:
    """Put the bases of each point round an ellipse, so that no link runs through a third."""
    places = {}
    for column, group in enumerate(groups):
        radius = 0 if len(group) == 1 else 1
        for number, basis in enumerate(group):
            angle = 2 * np.pi * number / len(group)
            places[basis] = column + 0.3 * radius * np.sin(angle), radius * np.cos(angle)
    names = [point_name(problem.outcome(group[0])) for group in groups]
    longest = max(text_size(name)[0] for name in names) * style.font_size() / 72
    upright = len(names) * (longest + 0.1) > WIDTH - 0.2
    height = (1.7 if max(map(len, groups)) <= 4 else 3) + upright * longest
    _, ax = plt.subplots(figsize=(max(WIDTH, 0.2 * len(names)), height), layout="constrained")
    links = [(places[A], places[B]) for A, B in pareto.adjacency_graph(places).edges]
    ax.add_collection(LineCollection(links, color="0.55", linewidth=1))
    across, upwards = zip(*places.values())
    ax.scatter(across, upwards, s=45, marker="o", color="black", zorder=3)
    ax.set_xticks(range(len(groups)), names, rotation=90 * upright)
    ax.set(xlim=(-0.5, len(groups) - 0.5), ylim=(-1.3, 1.3), yticks=[], xlabel="point $(c, b)$")
    ax.spines[["left", "top", "right"]].set_visible(False)
