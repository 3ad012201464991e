"""Drawings that only published chapters import."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import FancyBboxPatch

from bbmp import Problem
from bbmp.examples import POSITIONS
from bbmp.plotting import style
from bbmp.plotting.graphs import lay_out
from bbmp_book.pictures.adjacency import Basis, draw_linked
from bbmp_book.pictures.layout import CENTRED, WIDTH, panels


def draw_tree_graph(
    problem: Problem,
    places: Mapping[Basis, tuple[float, float]],
    height: float,
    pos: Mapping[Any, Any] = POSITIONS,
) -> Axes:
    """Draw trees with their centres at these places, in inches from the bottom middle."""
    inch = 72 / style.font_size()
    picture = lay_out(problem, [np.array([17.5, 6.5])], pos)
    from_top = {tree: inch * np.array([x, height - y]) for tree, (x, y) in places.items()}
    return draw_linked(picture, from_top, inch * np.array([WIDTH, height]))


def row_panels(
    problem: Problem, elements: Iterable[Any], *titles: str, height: float
) -> list[Axes]:
    """Return a panel for each title. `draw_order` makes the room that it needs."""
    return panels(*titles, columns=1, height=height)


def draw_blocks(
    ax: Axes, blocks: Sequence[Sequence[Any]], bounds: Sequence[int], chosen: Collection[Any]
) -> None:
    """Draw items in boxes, each box with its bound, and the `chosen` items in black."""
    start = 0.0
    for block, bound in zip(blocks, bounds):
        frame = FancyBboxPatch((start - 0.4, -0.3), len(block) - 0.2, 0.6, "round,pad=0.08")
        frame.set(facecolor="none", edgecolor="0.4")
        ax.add_patch(frame)
        ax.text(start + (len(block) - 1) / 2, -0.65, f"at most {bound}", fontsize=9, **CENTRED)
        for place, item in enumerate(block):
            fill, ink = ("black", "white") if item in chosen else ("0.93", "black")
            box = {"boxstyle": "round", "fc": fill, "ec": "0.2"}
            ax.text(start + place, 0, str(item), color=ink, fontsize=9, bbox=box, **CENTRED)
        start += len(block) + 0.2
    ax.set(xlim=(-0.6, start - 0.6), ylim=(-0.9, 0.5))
    ax.set_axis_off()
