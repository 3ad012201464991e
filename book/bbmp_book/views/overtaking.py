"""Greedy under a growing penalty: each green overtakes its partner at the cost of their swap."""

from fractions import Fraction
from itertools import pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from bbmp import Problem, Swap, esa
from bbmp.examples import POSITIONS
from bbmp.plotting import style
from bbmp.plotting.arguments import Positions
from bbmp.plotting.live import LiveView, image_address
from bbmp.plotting.text import element_names
from bbmp_book.brute_force import without_rounding
from bbmp_book.pictures import cost_name, point_name
from bbmp_book.views.graph import graph_model


def partners(problem: Problem, pos: Positions = POSITIONS) -> LiveView:
    """Let the reader slide a penalty on the reds, and show the pairs, the tree and its point.

    Between equal penalised costs, the green goes first. Costs are minimised.
    """
    model, elements = graph_model(problem, pos), problem.matroid.elements
    problem = without_rounding(problem)
    front = esa(problem)
    if not front.swaps:
        raise ValueError("the front is a single point, so there are no partners")
    pairs = sorted(front.swaps, key=lambda swap: problem.cost[swap.into])

    for edge, element in zip(model["edges"], elements):
        edge |= {"cost": _number(problem.cost[element]), "red": problem.red[element]}
    model["pairs"] = [
        {"red": elements.index(red), "green": elements.index(green), "cost": _number(cost)}
        for red, green, cost in pairs
    ]
    model["points"] = [
        {
            "cost": _number(point.cost),
            "reds": point.reds,
            "tree": sorted(map(elements.index, point.basis)),
        }
        for point in front
    ]
    model["stops"] = [
        {"penalty": float(penalty), "point": sum(swap.cost <= penalty for swap in pairs)}
        for penalty in _penalties([swap.cost for swap in front.swaps])
    ]
    summary = "each green overtaking its partner as the penalty on the reds grows"
    return LiveView("bbmp_book.views", "partners", model, _still(problem, pairs), summary)


def _number(cost: int | Fraction) -> float:
    """Return a cost as a number that JSON can hold."""
    return cost if isinstance(cost, int) else float(cost)


def _penalties(swap_costs: list[int | Fraction]) -> list[Fraction]:
    """Return the slider's stops: round values, and the cost of each swap."""
    ticks = MaxNLocator(30, steps=[1, 2, 5, 10]).tick_values(0, 1.1 * max(swap_costs))
    return sorted({Fraction(f"{tick:.12g}") for tick in ticks} | set(map(Fraction, swap_costs)))


def _still(problem: Problem, pairs: list[Swap]) -> str:
    """Draw the pairs before the first overtaking, and after each."""
    costs = sorted({swap.cost for swap in pairs})
    gap = min(1, *(after - before for before, after in pairwise([0, *costs])))
    penalties = [0, *(cost + Fraction(gap) / 2 for cost in costs)]
    rows = (len(penalties) + 2) // 3
    figure = Figure(figsize=(7.2, rows * (0.95 + 0.3 * len(pairs))), layout="constrained")
    names, points = element_names(problem), esa(problem).points
    first: Axes | None = None
    for place, penalty in enumerate(penalties):
        ax = figure.add_subplot(rows, 3, place + 1, sharex=first)
        first = first or ax
        _draw_pairs(ax, problem, pairs, penalty)
        point = points[sum(swap.cost <= penalty for swap in pairs)]
        ax.set_title(f"λ = {cost_name(penalty)}\noutcome {point_name(point)}", fontsize="medium")
        labels = [f"{names[red]}, {names[green]}" for red, green, _ in pairs]
        ax.set_yticks(range(len(pairs)), labels, parse_math=False)
        ax.tick_params(left=False, labelleft=place % 3 == 0)
    return image_address(figure, dpi=130)


def _draw_pairs(ax: Axes, problem: Problem, pairs: list[Swap], penalty: int | Fraction) -> None:
    """Draw reds as squares and greens as circles. The one that greedy keeps is filled."""
    palette = style.palette()
    for lane, (red, green, cost) in enumerate(pairs):
        penalised = float(problem.cost[red] + penalty), float(problem.cost[green])
        heights = lane - 0.15, lane + 0.15
        ax.plot(penalised, heights, color=style.ink(), linewidth=1, marker="")
        looks = (palette.red, "s", penalty < cost), (palette.green, "o", penalty >= cost)
        for x, y, (colour, shape, kept) in zip(penalised, heights, looks):
            fill: Any = colour if kept else style.background()
            ax.plot(x, y, marker=shape, markersize=8, mec=colour, mfc=fill)
    ax.set(ylim=(len(pairs) - 0.4, -0.6), xlabel="cost, plus λ if red")
    ax.margins(x=0.08)
    ax.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
    ax.spines[["left", "top", "right"]].set_visible(False)
