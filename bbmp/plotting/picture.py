"""What the pictures of all families share. A picture is laid out once, and drawn at each step."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import FancyBboxPatch
from matplotlib.transforms import Transform
from matplotlib.typing import ColorType

from bbmp._numerics import Array
from bbmp.matroids.augmenting import CoveredSet
from bbmp.matroids.base import Element, Matroid
from bbmp.plotting import style
from bbmp.plotting.space import LINE, new_axes, style_size, text_size
from bbmp.plotting.style import AS_TYPED, CENTRED, Palette
from bbmp.problem import Problem
from bbmp.ssg import Pair

LABEL_LIMIT = 60  # elements; of a larger instance only a part is drawn
NOTE = np.array([0, 1.5 * LINE])  # the room for saying what was left out
MARGIN = np.array([1, 2.4])  # of a new figure, with room for a title


class Subject(NamedTuple):
    """What is to be laid out: the `shown` elements of a problem or of its `minor`."""

    problem: Problem
    minor: Matroid
    shown: Sequence[Element]
    labels: Mapping[Element, str]
    """For each shown element, its cost or the text in place of that."""
    names: Mapping[Any, Any]
    palette: Palette


class Marks(NamedTuple):
    """What one drawing of a picture singles out."""

    chosen: Collection[Element] | None = None
    bands: Mapping[Element, ColorType] = {}
    swap: Pair | None = None
    labels: Mapping[Element, str] = {}
    """Text in place of the subject's labels, and no longer than those."""
    matching: CoveredSet | None = None
    """In a matching matroid, how the basis is covered before the swap."""
    faint: bool = True
    """Whether to draw the edges of a graph that are not chosen."""


class Picture(ABC):
    """Can be read in any axes of at least its `size`, in ems, except for what is `left_out`."""

    subject: Subject
    size: Array
    left_out: Sequence[str] = ()
    is_crowded = False  # whether a larger room would show more

    @abstractmethod
    def draw(self, marks: Marks, ax: Axes) -> None: ...

    def new_axes(self) -> Axes:
        """Return the axes of a figure that is as wide as the style's, or as the picture needs."""
        return new_axes(np.maximum(self.size + MARGIN, style_size() * [1, 0]))

    @property
    def note(self) -> str:
        return f"Left out: {', '.join(self.left_out)}" if self.left_out else ""

    def with_note(self, size: Array) -> Array:
        """Return the size of a drawing together with the note beneath it."""
        return np.maximum(size + NOTE, text_size(self.note)) if self.left_out else size

    def finish(self, ax: Axes) -> None:
        if self.left_out:
            ax.text(0.5, 0, self.note, ha="center", va="bottom", transform=ax.transAxes)
        ax.set_axis_off()


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def add_lines(ax: Axes, lines: Any, width: float, **look: Any) -> None:
    in_data = "transform" not in look
    collection = LineCollection(lines, linewidth=style.line_width(width), clip_on=in_data, **look)
    collection.set_in_layout(False)  # a layout engine would misjudge lines that are not data
    ax.add_collection(collection, autolim=False)


def add_box(ax: Axes, corner: Array, size: Array, canvas: Transform, **look: Any) -> None:
    (x, y), (width, height), shape = corner, size, "round,pad=0,rounding_size=0.35"
    box = FancyBboxPatch((x, y), width, height, shape, transform=canvas, clip_on=False, **look)
    ax.add_artist(box)


def write(ax: Axes, place: Any, text: str, **look: Any) -> None:
    x, y = place
    ax.text(x, y, text, **(CENTRED | AS_TYPED | look))


def node_size(name: str) -> Array:
    size = text_size(name)
    return np.full(2, max(size[0], 1) + 0.7) if _is_round(name) else size + 0.6


def draw_node(ax: Axes, place: Any, name: str, fill: ColorType, **look: Any) -> None:
    shape = "circle,pad=0.25" if _is_round(name) else "round,pad=0.3"
    box = {"boxstyle": shape, "fc": fill, "ec": style.tint(0.8)}
    write(ax, place, name, color=style.ink_on(fill), bbox=box, **look)


def _is_round(name: str) -> bool:
    return len(name) <= 2
