"""Tables within a picture, with columns as wide as their text. Lengths are in ems."""

from collections.abc import Sequence
from itertools import product, repeat
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.transforms import Transform

from bbmp._numerics import Array
from bbmp.plotting import style
from bbmp.plotting.picture import counted, write
from bbmp.plotting.space import LINE, canvas, text_size, wrapped

_BETWEEN_COLUMNS, _BETWEEN_ROWS, _BELOW_WRAPPED = 0.9, 0.25, 0.5


class Table(NamedTuple):
    """The rows whose indices are in `bold` stand out. A heading may be maths."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    bold: Sequence[int] = ()


class _Column(NamedTuple):
    cells: Sequence[str]
    width: float
    heights: Array


class SetTable:
    """A table whose cells wrap as little as the room allows. It counts the rows left out."""

    def __init__(self, table: Table, room: Array, align: str = "left") -> None:
        self.align, rows = align, [table.headings, *table.rows]
        self.weights = ["bold" if i in table.bold else "normal" for i in range(-1, len(table.rows))]

        def badness(columns: Sequence[_Column]) -> tuple[float, float]:
            width = sum(column.width + _BETWEEN_COLUMNS for column in columns) - _BETWEEN_COLUMNS
            return max(width, room[0]), np.max([c.heights for c in columns], axis=0).sum()

        columns = min(product(*map(self._ways_to_wrap, zip(*rows))), key=badness)
        self.rows = list(zip(*(column.cells for column in columns)))
        self.lefts = np.cumsum([0, *(column.width + _BETWEEN_COLUMNS for column in columns)])
        heights = np.max([column.heights for column in columns], axis=0)
        heights[1:] += _BELOW_WRAPPED * (heights[1:] > 1.5 * LINE)  # or such rows run together
        self.tops = np.cumsum([0, *heights + _BETWEEN_ROWS])
        if self.tops[-1] > room[1]:
            self.rows = self.rows[: max(1, np.sum(self.tops[1:] + LINE <= room[1]))]
        self.left_out = len(rows) - len(self.rows)
        height = self.tops[len(self.rows)] + LINE * bool(self.left_out)
        self.size = np.array([self.lefts[-1] - _BETWEEN_COLUMNS, height])

    def _ways_to_wrap(self, cells: Sequence[str]) -> list[_Column]:
        """Return the column at several widths, from the widest to the narrowest."""
        widest, ways = max(text_size(cell, "bold")[0] for cell in cells), []
        limits = np.geomspace(1.2 * widest + 1, 1, 12)
        versions = [tuple(map(wrapped, cells, repeat(limit), self.weights)) for limit in limits]
        for version in dict.fromkeys(versions):
            widths, heights = np.transpose([*map(text_size, version, self.weights)])
            ways.append(_Column(version, widths.max(), heights))
        return ways

    def draw(self, ax: Axes) -> None:
        on, share = canvas(ax, self.size), 0.5 * (self.align == "center")
        across = self.lefts[:-1] + share * (np.diff(self.lefts) - _BETWEEN_COLUMNS)
        for number, (row, weight, y) in enumerate(zip(self.rows, self.weights, self.tops)):
            look = {"ha": self.align, "weight": weight, "parse_math": number == 0, "transform": on}
            for x, cell in zip(across, row):
                middle = y + _BETWEEN_ROWS / 2 + text_size(cell)[1] / 2
                write(ax, (x, middle), cell, **look)
        if self.left_out:
            more = f"… and {counted(self.left_out, 'more row')}"
            write(ax, (0, self.size[1] - LINE / 2), more, ha="left", transform=on)
        add_rule(ax, (0, self.size[0]), self.tops[1], on, style.ink())
        ax.set_axis_off()


def add_rule(ax: Axes, ends: tuple[float, float], y: float, on: Transform, color: str) -> None:
    width = style.line_width(0.7)
    ax.add_artist(Line2D(ends, [y, y], lw=width, c=color, marker="", transform=on, clip_on=False))
