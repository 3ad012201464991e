"""A step as a page of 16:9: its caption on top, and the instance beside a plot and a table."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.figure import Figure

from bbmp._numerics import Array
from bbmp.plotting import style
from bbmp.plotting.picture import write
from bbmp.plotting.space import add_axes, hidden_figure, text_size, wrapped
from bbmp.plotting.tables import SetTable, Table

# Lengths in ems. A page grows with its words. If it need not, and is shown 13.33 inches wide as
# slides are, the text has 17 points.
_PAGE, _MARGIN = np.array([56, 31.5]), 1.0
INSTANCE_ROOM, SIDE_ROOM = np.array([32, 24]), np.array([20, 13])
_SMALL = 0.85  # the type of tables
_MOST_ZOOM = 1.5


class Panel(NamedTuple):
    """One picture of a slide, and its description for those who cannot see it."""

    draw: Callable[..., object]  # takes the keyword ax
    alt: str
    size: Array
    margins: Sequence[float] = (0, 0, 0, 0)
    """The room for labels to the left of the axes, above, to the right and below."""

    def put(self, figure: Figure, corner: Array, size: Array, zoom: float = 1) -> None:
        before, after = np.reshape(self.margins, (2, 2))
        ax = add_axes(figure, corner + before, size - before - after)
        with plt.rc_context({"font.size": zoom * style.font_size()}):
            self.draw(ax=ax)


class Slide(NamedTuple):
    caption: str
    left: Panel
    right: Panel
    table: Table | None = None
    table_first: bool = False
    """Whether a page does without the right panel if that would cut the table short."""


class _Plan(NamedTuple):
    """How all pages of a talk are divided, so that nothing jumps from one to the next."""

    page: Array
    captions: list[str]
    top: float
    left: Array
    right: Array


def pages(slides: Sequence[Slide]) -> Iterator[Figure]:
    plan = _plan(slides)
    largest = np.max([slide.left.size for slide in slides], axis=0)
    zoom = min(_MOST_ZOOM, *(plan.left / np.maximum(largest, 1)))
    for slide, caption in zip(slides, plan.captions):
        page = hidden_figure(plan.page)
        heading = add_axes(page, np.full(2, _MARGIN), np.array([1, plan.top - _MARGIN]))
        write(heading, (0, 1), caption, ha="left", va="top")
        heading.set_axis_off()
        slide.left.put(page, np.array([_MARGIN, plan.top]), plan.left, zoom)
        _fill_right(page, slide, np.array([plan.left[0] + 2 * _MARGIN, plan.top]), plan.right)
        yield page


def _plan(slides: Sequence[Slide]) -> _Plan:
    """Take the smallest page on which every caption, picture and column has room."""
    steps = [f"Step {n} of {len(slides)}: {each.caption}" for n, each in enumerate(slides, start=1)]
    largest = np.max([slide.left.size for slide in slides], axis=0)
    tables = [slide.table for slide in slides if slide.table]
    least, most = (
        max([SIDE_ROOM[0] + 1, *(_SMALL * SetTable(table, room).size[0] for table in tables)])
        for room in np.array([(0, np.inf), (np.inf, np.inf)])
    )
    for step in count():
        page = _PAGE * 1.04**step
        captions = [wrapped(text, page[0] - 2 * _MARGIN) for text in steps]
        top = max(text_size(text)[1] for text in captions) + 1.8 * _MARGIN
        width, height = page[0] - 3 * _MARGIN, page[1] - top - _MARGIN
        left = max(largest[0], np.clip(width - most, 0.55 * width, 0.62 * width))
        right = np.array([width - left, height])
        has_room = height >= max(largest[1], SIDE_ROOM[1]) and right[0] >= least
        if has_room and all(_shows_two_rows(slide, right) for slide in slides):
            break
    return _Plan(page, captions, top, np.array([left, height]), right)


def _above_table(slide: Slide, room: Array) -> Array:
    return np.array([0, min(0.5 * room[1], 1.2 * slide.right.size[1])])


def _shows_two_rows(slide: Slide, room: Array) -> bool:
    """A table of swaps says little without the chosen one and its best rival."""
    if slide.table is None or slide.table_first:
        return True
    table = SetTable(slide.table, (room - _above_table(slide, room)) / _SMALL)
    return not table.left_out or len(table.rows[1:]) >= 2


def _fill_right(page: Figure, slide: Slide, corner: Array, room: Array) -> None:
    above = _above_table(slide, room)
    if slide.table is None:
        slide.right.put(page, corner, above + room * [1, 0])
        return
    table = SetTable(slide.table, (room - above) / _SMALL)
    if table.left_out and slide.table_first:
        table, above = SetTable(slide.table, room / _SMALL), np.zeros(2)
    else:
        slide.right.put(page, corner, above + room * [1, 0])
    size = np.array([room[0], _SMALL * table.size[1]])
    Panel(table.draw, "", size).put(page, corner + above, size, _SMALL)
