"""Drawings of the outcome space, with the first objective across and the second upwards."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, cast

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.text import Text
from matplotlib.ticker import MaxNLocator

from bbmp import pareto
from bbmp._inputs.checks import is_mask, warn
from bbmp._inputs.ground_set import is_relabelled
from bbmp._inputs.points import as_points
from bbmp.beyond.ternary import TernarySolution
from bbmp.front import Front, is_maximising
from bbmp.pareto import Point
from bbmp.plotting import style
from bbmp.plotting.arguments import as_mapping
from bbmp.plotting.space import new_axes, room_in, text_size
from bbmp.plotting.style import CENTRED, Colors
from bbmp.plotting.text import cost_word

_ROUND_STEPS = [1, 2, 5, 10]


def draw_front(
    front: Front | Sequence[TernarySolution],
    *,
    ax: Axes | None = None,
    highlight: Iterable[int] = (),
    colors: Colors | None = None,
) -> Axes:
    """Draw what `esa` or `ternary_front` returns, ringing the points indexed by `highlight`.

    `colors` may hold your own colours for ``"front"``, and for a ``"highlight"`` inside the rings.
    """
    if isinstance(front, Front):
        costs, reds = front.costs, front.reds
        across, upwards = f"{cost_word(is_maximising(front))} $c$", "reds $b$"
    elif isinstance(front, Sequence) and all(isinstance(s, TernarySolution) for s in front):
        solutions = cast(Sequence[TernarySolution], front)
        costs, reds = np.array([s.cost for s in solutions]), np.array([s.level for s in solutions])
        across, upwards = "cost $c$", "level $b$"
    else:
        raise TypeError(f"expected a front, not {type(front).__name__}: pass bbmp.esa(problem)")
    palette, ax, marked = style.palette(colors), ax or new_axes(), list(highlight)
    if is_mask(marked) and is_relabelled(getattr(highlight, "index", None)):
        warn("highlight is read by position, not by its index; pass highlight.index[highlight]")
    ax.plot(
        costs.astype(float),
        reds,
        color=palette.front,
        linewidth=style.line_width(1),
        marker="o" if len(front) <= 200 else "",
        markersize=_dot_size() * (1 if len(front) <= 30 else 0.4),
    )
    ax.scatter(
        costs[marked].astype(float),
        reds[marked],
        s=(2.5 * _dot_size()) ** 2,
        color=(colors or {}).get("highlight", style.background()),
        edgecolors=style.ink(),
        zorder=1,
        clip_on=False,
    )
    _label_axes(ax, costs.dtype.kind == "i", across, upwards)
    return ax


def draw_outcomes(
    points: Iterable[Point],
    maximize: bool = False,
    *,
    ax: Axes | None = None,
    labels: Mapping[Point, str] | None = None,
    legend: bool = True,
    colors: Colors | None = None,
) -> Axes:
    """Draw outcome vectors as Figures 4 and 5 do.

    Non-dominated points are black, those only weakly non-dominated are grey, and the rest are
    white; on a dark background, black and white change places. A line joins the supported points.

    Parameters
    ----------
    points
        The pairs (c, b).
    maximize
        Whether more is better in both objectives.
    ax
        Where to draw; by default a new figure.
    labels
        Text to put beside some of the points. What stands between two dollar signs is set as
        maths if it is valid maths; a backslash before each sign keeps it as text.
    legend
        Whether to name the three kinds of point above the plot.
    colors
        Your own colours for any of ``"front"``, ``"weak"`` and ``"dominated"``.
    """
    palette, points = style.palette(colors), set(as_points(points, finite=True))
    ax = ax or new_axes()
    best = set(pareto.nondominated(points, maximize))
    weak = set(pareto.weakly_nondominated(points, maximize))
    supported = pareto.supported(points, maximize)
    hull = np.array(supported, dtype=float)
    ax.plot(*hull.T, color=palette.front, linewidth=style.line_width(1), marker="")
    for name, group, fill in (
        ("non-dominated", best, palette.front),
        ("only weakly non-dominated", weak - best, palette.weak),
        ("strongly dominated", points - weak, palette.dominated),
    ):
        if group:
            x, y = np.array(sorted(group), dtype=float).T
            # A near neighbour must not hide the front.
            layer, rim = 3.1 if group is best else 3, style.line_width(0.7)
            look: dict[str, Any] = {"color": fill, "edgecolor": style.ink(), "zorder": layer}
            ax.scatter(x, y, _dot_size() ** 2, marker="o", linewidth=rim, label=name, **look)
            # Filled once more above all the rims, a crowd of white dots stays white.
            ax.scatter(x, y, (_dot_size() - rim) ** 2, marker="o", linewidth=0, **look)
    _label_axes(ax, all(isinstance(c, int) for c, _ in points), "$c$", "$b$")
    if legend and points:
        _fit_legend(ax)
    if labels := as_mapping(labels, "labels", "points"):
        _label_points(ax, labels, weak, best.difference(supported), maximize)
    return ax


def _dot_size() -> float:
    return 4 / 3 * float(plt.rcParams["lines.markersize"])


class _RoomyTicks(MaxNLocator):
    """As many ticks as have room for their numbers, which are written in full."""

    def __call__(self) -> Sequence[float]:
        axis = cast(Axis, self.axis)
        size = float(axis.majorTicks[0].label1.get_fontsize())
        length = axis.axes.bbox.width * 72 / axis.axes.figure.dpi / size
        for bins in range(9, 0, -1):
            self.set_params(nbins=bins)
            ticks = super().__call__()
            labels = axis.get_major_formatter().format_ticks(list(ticks))
            if bins * (max(text_size(label)[0] for label in labels) + 1.2) <= length:
                break
        return ticks


def _label_axes(ax: Axes, whole_costs: bool, across: str, upwards: str) -> None:
    ax.set(xlabel=across, ylabel=upwards, axisbelow=True)
    ax.xaxis.set_major_locator(_RoomyTicks(steps=_ROUND_STEPS, integer=whole_costs, min_n_ticks=1))
    ax.yaxis.set_major_locator(MaxNLocator("auto", steps=_ROUND_STEPS, integer=True, min_n_ticks=1))
    ax.ticklabel_format(axis="x", useOffset=False, scilimits=(-9, 15))
    ax.grid(color=style.tint(0.2 if style.is_dark(style.background()) else 0.1))
    ax.margins(0.07, 0.12)


def _fit_legend(ax: Axes) -> None:
    """Put the legend above the plot. One wider than the plot would make the layout crush it."""
    width = room_in(ax)[0] * style.font_size()
    for columns in 3, 2, 1:
        legend = ax.legend(
            loc="lower center",
            bbox_to_anchor=(0.5, 1),
            ncols=columns,
            frameon=False,
            borderpad=0,
            columnspacing=1,
            handlelength=1,
            handletextpad=0.3,
            labelspacing=0.2,
        )
        if legend.get_window_extent().width * 72 / ax.figure.dpi <= width:
            return


def _label_points(
    ax: Axes, labels: Mapping[Point, str], weak: set[Point], unsupported: set[Point], maximize: bool
) -> None:
    """Put each label on the side of its point where it is least likely to meet a line or a dot."""
    em = style.font_size()
    outwards = em if maximize else -em  # the side of the front on which no point lies
    for (c, b), text in labels.items():
        right, up = 1.1 * outwards, 0.6 * outwards
        if (c, b) in unsupported:
            right, up = -right, -up
        elif (c, b) not in weak:
            up = -up
        place = float(c), float(b)
        label = ax.annotate(text, place, (right, up), textcoords="offset points", **CENTRED)
        try:
            Text.get_window_extent(label)
        except ValueError:  # its dollar signs enclose no valid maths
            label.set_parse_math(False)
    width, height = room_in(ax) * em
    ax.margins(max(0.07, _margin(2 * em, width)), max(0.12, _margin(1.4 * em, height)))


def _margin(room: float, length: float) -> float:
    """Return the margin that leaves this much room at both ends of an axis of this length."""
    return room / max(length - 2 * room, 2 * room)
