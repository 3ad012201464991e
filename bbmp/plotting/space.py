"""Measuring text, and making room for it. Every length is in ems: multiples of the font size."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.layout_engine import PlaceHolderLayoutEngine
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, ScaledTranslation, Transform

from bbmp._numerics import Array
from bbmp.plotting import style

LINE = 1.2
# With layout="none", saving a figure would give it the layout engine of the style.
_AS_PLACED = PlaceHolderLayoutEngine(adjust_compatible=True, colorbar_gridspec=True)
_SPACE = 0.33
_HINTING = 1.03  # on a screen, letters grow to whole pixels
_BETWEEN_WORDS = re.compile(r"(?<![−=]) (?!− |= \{)")  # keeps a difference or an equation whole
_AFTER_DASH_OR_COMMA = re.compile(r"(?<=–)|(?<=[,-])(?=[^\W\d])")


def text_size(text: str, weight: str = "normal") -> Array:
    """Return the width and height of text in the style's font."""
    settings: Any = plt.rcParams
    families = settings["font.family"]
    font = *families, *settings.get(f"font.{families[0]}", ())
    lines = text.split("\n")
    return np.array([max(_width(line, weight, font) for line in lines), LINE * len(lines)])


@lru_cache(4096)
def _width(line: str, weight: str, _font: tuple[str, ...]) -> float:
    """The style's font is an argument only so that it is part of the cache's key."""
    font = FontProperties(size=1, weight=weight)
    width, _, _ = text_to_path.get_text_width_height_descent(line, font, ismath=False)
    return _HINTING * float(width)


def wrapped(text: str, width: float, weight: str = "normal") -> str:
    """Break text into lines at spaces, and a word that is too long after its dashes and commas."""
    lines, used = [""], 0.0
    for word in _BETWEEN_WORDS.split(text):
        fits = text_size(word, weight)[0] <= width
        space = " "
        for part in [word] if fits else _AFTER_DASH_OR_COMMA.split(word):
            needed = text_size(part, weight)[0]
            if lines[-1] and used + _SPACE + needed <= width:
                lines[-1] += space + part
                used += _SPACE + needed
            else:
                lines.append(part)
                used = needed
            space = ""
    return "\n".join(filter(None, lines))


def flow(
    sizes: Sequence[Array], width: float, gap: float, centred: bool = False
) -> tuple[list[Array], Array]:
    """Set boxes in lines, as words are set. Return their upper left corners, and the whole size."""
    lines: list[list[Array]] = []
    for size in sizes:
        if not lines or sum(box[0] + gap for box in lines[-1]) + size[0] > width + 1e-9:
            lines.append([])
        lines[-1].append(size)
    widths = [sum(box[0] + gap for box in line) - gap for line in lines]
    corners, y = [], 0.0
    for line, line_width in zip(lines, widths):
        x, height = centred * (max(widths) - line_width) / 2, max(box[1] for box in line)
        for box in line:
            corners.append(np.array([x, y + centred * (height - box[1]) / 2]))
            x += box[0] + gap
        y += height + gap
    return corners, np.array([max(widths, default=0), max(y - gap, 0)])


def taller(room: Array) -> list[Array]:
    """Return rooms to try on a page: this one, then taller ones, and only then wider ones."""
    rooms = [room]
    while rooms[-1][0] < 2 * room[0]:
        height = 1.2 * rooms[-1][1]
        rooms.append(np.array([max(room[0], height / 1.1), height]))
    return rooms


def larger(room: Array) -> list[Array]:
    """Return rooms to try that all have the shape of this one."""
    return [room * 1.1**step for step in range(10)]


def style_size() -> Array:
    """Return the size of the style's figures."""
    return _in_ems(plt.rcParams["figure.figsize"])


def room_in(ax: Axes) -> Array:
    """Return the size that the axes have once their figure is laid out."""
    figure = ax.figure.figure  # the whole figure, even if the axes are in a subfigure
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    return _in_ems(np.divide(ax.bbox.size, figure.dpi))


class Sheet(Figure):
    """A figure that is saved with TrueType fonts, since publishers reject the default, Type 3."""

    def savefig(self, *args: Any, **options: Any) -> None:
        with plt.rc_context({"pdf.fonttype": 42, "ps.fonttype": 42}):
            super().savefig(*args, **options)


def _in_ems(size: Any) -> Array:
    ems: Array = np.array(size, dtype=float) * 72 / style.font_size()
    return ems


def inches(size: Array) -> tuple[float, float]:
    width, height = size * style.font_size() / 72
    return width, height


def new_figure(size: Array, layout: Any = _AS_PLACED) -> Figure:
    return plt.figure(figsize=inches(size), layout=layout, FigureClass=Sheet)


def hidden_figure(size: Array) -> Figure:
    """Return a figure that pyplot does not know of, and so does not show."""
    return Sheet(figsize=inches(size), layout=_AS_PLACED)


def new_axes(size: Array | None = None) -> Axes:
    """Return the axes of a new figure, by default of the style's size."""
    return new_figure(style_size() if size is None else size, "constrained").add_subplot()


def add_axes(figure: Figure, corner: Array, size: Array) -> Axes:
    """Add axes with this upper left corner, measured from that of the figure."""
    whole = _in_ems(figure.get_size_inches())
    (left, top), (width, height) = corner / whole, size / whole
    return figure.add_axes((left, 1 - top - height, width, height))


def canvas(ax: Axes, size: Array, at: Array | None = None) -> Transform:
    """Return coordinates in ems, from the upper left corner of a box of this size.

    The box has its middle at the data point `at`, or else in the middle of the axes. It keeps its
    size whatever happens to the axes, as text does.
    """
    em = style.font_size() / 72
    to_inches = Affine2D().translate(*(-size / 2)).scale(em, -em)
    x, y = (0.5, 0.5) if at is None else at
    frame: Any = ax.transAxes if at is None else ax.transData
    return to_inches + ax.figure.dpi_scale_trans + ScaledTranslation(x, y, frame)
