"""Panels for an instance that a reader may change: measured first, and then given their room."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from bbmp import Matroid, Problem
from bbmp._numerics import Array
from bbmp.plotting import style
from bbmp.plotting.arguments import Positions
from bbmp.plotting.graphs import Highlight, lay_out, marks_of
from bbmp.plotting.picture import LABEL_LIMIT, Marks, Picture
from bbmp.plotting.space import add_axes, flow, new_figure, taller, text_size, wrapped
from bbmp_book.pictures.layout import WIDTH

_GAP, _MARGIN, _BELOW_TITLE = 1.4, 0.3, 0.7  # in ems


class Scene(NamedTuple):
    """A panel. All but its title are arguments of `bbmp.plotting.draw_graph`."""

    title: str
    problem: Problem
    chosen: Iterable[Any] | None = None
    bands: Highlight = ()
    minor: Matroid | None = None
    pos: Positions | None = None
    labels: Mapping[Any, Any] | None = None
    has_names: bool = False
    """Whether the title holds the reader's own words, which must not be read as maths."""


def draw_scenes(
    scenes: Sequence[Scene],
    *,
    columns: int = 2,
    height: float = 1.6,
    width: float = WIDTH,
    lead: bool = False,
    colors: style.Colors | None = None,
) -> Figure:
    """Draw panels of about `height` inches, in as many `columns` as their words leave room for.

    With `lead`, the first has a row to itself. Crowded nodes move apart.
    """
    across, upwards = np.array([width, height]) * 72 / style.font_size() - [2 * _MARGIN, 0]
    palette = style.palette(colors)
    marks = [marks_of(s.minor or s.problem.matroid, s.chosen, s.bands, palette) for s in scenes]
    for count in range(columns, 0, -1):
        share = (across + _GAP) / count - _GAP
        widths = [across if lead and index == 0 else share for index in range(len(scenes))]
        pictures = _laid_out(scenes, marks, widths, upwards, count == 1, colors)
        if not any(picture.is_crowded for picture in pictures):
            break

    widths = [max(room, picture.size[0]) for room, picture in zip(widths, pictures)]
    titles = [_title(scene, room) for scene, room in zip(scenes, widths)]
    above = max(text_size(title)[1] + _BELOW_TITLE if title else 0 for title in titles)
    heights = [picture.size[1] for picture in pictures]
    for start in range(lead, len(scenes), count):  # so that the titles of a row are level
        heights[start : start + count] = [max(heights[start : start + count])] * count
    sizes = [np.array([room, above + tall]) for room, tall in zip(widths, heights)]
    corners, whole = flow(sizes, max(across, *widths), _GAP, centred=True)
    figure, shift = new_figure(whole + 2 * _MARGIN), np.array([0, above])
    for index, scene in enumerate(scenes):
        ax = add_axes(figure, corners[index] + _MARGIN + shift, sizes[index] - shift)
        pictures[index].draw(marks[index], ax)
        look = style.AS_TYPED if scene.has_names else {}
        ax.set_title(titles[index], fontsize="medium", pad=0.6 * style.font_size(), **look)
    return figure


def _title(scene: Scene, width: float) -> str:
    has_maths = "$" in scene.title and not scene.has_names
    return scene.title if has_maths else wrapped(scene.title, width)


def _laid_out(
    scenes: Sequence[Scene],
    marks: list[Marks],
    widths: list[float],
    height: float,
    may_widen: bool,
    colors: style.Colors | None,
) -> list[Picture]:
    """Lay each instance out once, however many scenes show it."""
    known: dict[tuple[Any, ...], Picture] = {}
    pictures = []
    for scene, marked, width in zip(scenes, marks, widths):
        _, problem, _, _, minor, pos, labels, _ = scene
        key = width, *map(id, [problem, minor, pos, labels])
        if key not in known or len(problem.matroid.elements) > LABEL_LIMIT:
            rooms = _rooms(np.array([width, height]), may_widen)
            options: dict[str, Any] = {"minor": minor, "labels": labels, "colors": colors}
            known[key] = lay_out(problem, rooms, pos, marked, **options)
        pictures.append(known[key])
    return pictures


def _rooms(first: Array, may_widen: bool) -> list[Array]:
    return [room for room in taller(first) if may_widen or room[0] == first[0]]
