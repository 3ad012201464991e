"""The colours and the grid of panels that all proof pictures share.

A colour means one thing. A band is orange on an edge that leaves, blue on one that enters, gold on
a cycle, and purple on what is contracted. Any other mark is black or grey.
"""

import math
from collections.abc import Iterable

import matplotlib.pyplot as plt
from matplotlib.axes import Axes

from bbmp.plotting.picture import LABEL_LIMIT
from bbmp.plotting.space import room_in
from bbmp.plotting.style import CENTRED, CONTRACTED, ENTERING, GOLD, GREEN, LEAVING, RED, font_size

__all__ = ["BLUE", "CENTRED", "GOLD", "GREEN", "ORANGE", "PURPLE", "RED", "WIDTH", "panels"]

# The captions call the colours of the package's views by these names.
ORANGE, BLUE, PURPLE = LEAVING, ENTERING, CONTRACTED
GREY, SHADE = "0.78", "0.91"  # for a band, and for a region
WIDTH = 6.4  # inches
NO_ROOM = f"This picture is left out: it has room for {LABEL_LIMIT} elements."


def panels(*titles: str, columns: int = 2, height: float = 1.7) -> list[Axes]:
    """Return a titled panel for each title, in rows of `height` inches."""
    rows = math.ceil(len(titles) / columns)
    figure = plt.figure(figsize=(WIDTH, height * rows), layout="constrained")
    axes = [figure.add_subplot(rows, columns, place + 1) for place in range(len(titles))]
    for ax, title in zip(axes, titles):
        ax.set_title(title, fontsize=10)
    return axes


def make_room(ax: Axes, height: float) -> None:
    """Lengthen a figure of `panels` until this one has the height, which is in ems."""
    figure, grid = ax.figure.figure, ax.get_gridspec()
    if grid and (lacking := height - room_in(ax)[1]) > 0:
        figure.set_figheight(figure.get_figheight() + grid.nrows * lacking * font_size() / 72)
        room_in(ax)  # lay it out now, before a drawing that would overflow the old axes


def ring(ax: Axes, points: Iterable[tuple[float, float]]) -> None:
    """Single out points of a plot, with a ring round each."""
    across, upwards = zip(*points)
    ax.scatter(across, upwards, s=200, marker="o", facecolors="none", edgecolors="black", zorder=4)
