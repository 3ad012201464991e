"""The layout of Figure 2: a basis on each row, beside the swaps that were considered for it."""

from collections.abc import Iterable, Mapping

import numpy as np
from matplotlib.figure import Figure
from matplotlib.transforms import blended_transform_factory

from bbmp.baselines.minimal_swaps import Step, minimal_swap_walk
from bbmp.matroids.base import Element
from bbmp.plotting import style
from bbmp.plotting.arguments import Positions, is_graphic
from bbmp.plotting.graphs import lay_out
from bbmp.plotting.picture import LABEL_LIMIT, Marks, write
from bbmp.plotting.space import add_axes, canvas, flow, new_figure, style_size, taller, text_size
from bbmp.plotting.style import Colors
from bbmp.plotting.tables import SetTable, Table, add_rule
from bbmp.plotting.text import element_names, sum_text
from bbmp.problem import Problem, objectives, require_problem
from bbmp.solution import Swap

_GAP, _MARGIN = 0.8, 0.2  # in ems
_WIDE_ENOUGH = 18  # for a picture to stand between its name and its table


def draw_minimal_swaps(
    problem: Problem,
    steps: Iterable[Step],
    *,
    pos: Positions | None = None,
    colors: Colors | None = None,
    faint: bool = False,
) -> Figure:
    """Draw the steps of `bbmp.baselines.minimal_swaps`, with each minimal swap in bold.

    The steps may be any part of the walk, and keep the numbers that they have in the whole. The
    figure has the style's width if its text allows, and the height that it needs. `pos` and
    `colors` are those of `draw_graph`, but crowded nodes move apart. With `faint`, a tree is drawn
    together with the other edges.
    """
    require_problem(problem)
    if not (steps := list(steps)):
        raise ValueError("there are no steps to draw")
    width, names = style_size()[0] - 2 * _MARGIN, element_names(problem, "[{}, {}]")
    room = np.array([width, np.inf])
    tables = [SetTable(_table(problem, step, names), room, "center") for step in steps]
    titles = _titles(problem, steps)
    title = np.max([text_size(text) for text in titles], axis=0) + _MARGIN
    table_width = max(table.size[0] for table in tables)

    # Title, picture and table stand in one line if they can, and else the title goes on top.
    beside_table = width - table_width - _GAP
    widths = [beside_table - title[0] - _GAP, beside_table]
    widths = [each for each, least in zip(widths, [_WIDE_ENOUGH, 12]) if each >= least]
    height = 2.2 * np.sqrt(np.clip(len(problem.matroid.elements), 12, LABEL_LIMIT))
    rooms = [np.array([across, up * height]) for across in widths for up in (1, 1.5, 2)]
    rooms += taller(np.array([width, height]))
    marks = [Marks(step.basis, faint=faint) for step in steps]
    pictures = [lay_out(problem, rooms, pos, marks[0], colors=colors)] * len(steps)
    if len(problem.matroid.elements) > LABEL_LIMIT:  # only the basis is laid out
        pictures = [lay_out(problem, rooms, pos, each, colors=colors) for each in marks]
    picture = np.max([each.size for each in pictures], axis=0)
    width = max(width, picture[0], table_width)
    if title[0] + picture[0] + table_width + 2 * _GAP > width + 1e-9:
        titles = [text.replace("\n", "  ") for text in titles]
        title = np.array([width, text_size("")[1]])

    sizes = [[title, picture, np.array([table_width, table.size[1]])] for table in tables]
    rows = [flow(row, width, _GAP, centred=True) for row in sizes]
    tops = np.cumsum([_GAP / 2, *(size[1] + 1.5 * _GAP for _, size in rows)])
    whole = np.array([width + 2 * _MARGIN, tops[-1] - _GAP])
    figure = new_figure(whole)
    for index, (corners, size) in enumerate(rows):
        start = np.array([(whole[0] - size[0]) / 2, tops[index]])
        axes = [add_axes(figure, start + at, part) for at, part in zip(corners, sizes[index])]
        write(axes[0], (0.5, 0.5), titles[index], parse_math=True)
        axes[0].set_axis_off()
        pictures[index].draw(marks[index], axes[1])
        tables[index].draw(axes[2])
        if index:  # a rule above the row, which moves with its title
            y = -corners[0][1] - 0.75 * _GAP
            across = blended_transform_factory(figure.transFigure, canvas(axes[0], title))
            add_rule(axes[0], (0, 1), y, across, style.tint(0.2))
    return figure


def _titles(problem: Problem, steps: list[Step]) -> list[str]:
    """Number the bases from the first of the walk, each of whose swaps changes the reds by one."""
    _, first = problem.outcome(next(minimal_swap_walk(problem.matroid, *objectives(problem))))
    letter, titles = "T" if is_graphic(problem.matroid) else "B", []
    for step in steps:
        cost, (_, reds) = sum_text(problem.cost[e] for e in step.basis), problem.outcome(step.basis)
        titles.append(f"${letter}_{{{1 + abs(reds - first)}}}$\n({cost}, {reds})")
    return titles


def _table(problem: Problem, step: Step, names: Mapping[Element, str]) -> Table:
    def cells(swap: Swap) -> list[str]:
        change = sum_text([problem.cost[swap.into]], [problem.cost[swap.out]])
        return [names[swap.into], names[swap.out], change]

    made = [index for index, swap in enumerate(step.table) if swap == step.swap]
    return Table(["in", "out", "$c(e,f)$"], [cells(swap) for swap in step.table], made)
