"""Figures 1 to 5 of the paper. With no arguments each function gives the paper's own figure.

All follow matplotlib's style settings, and take two keywords: `colors`, as the drawings of
`bbmp.plotting` do, and `figsize` in inches. Limits and ticks always come from the data.
"""

from collections.abc import Iterable, Mapping, Sequence, Set
from contextlib import AbstractContextManager, suppress
from itertools import islice
from typing import Any
from warnings import warn

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MultipleLocator

from bbmp import GraphicMatroid, Matroid, Problem, count_bases, esa, pareto, ssg_calls
from bbmp.baselines.minimal_swaps import Step, minimal_swaps
from bbmp.examples import POSITIONS, running_example
from bbmp.matroids.base import Element, family
from bbmp.matroids.fixed import unfixed
from bbmp.matroids.graphic import as_graph
from bbmp.plotting import draw_front, draw_minimal_swaps, draw_outcomes, style
from bbmp.plotting.arguments import Positions, is_graphic, positions_of
from bbmp.plotting.graphs import lay_out
from bbmp.plotting.picture import MARGIN, Marks
from bbmp.plotting.space import LINE, new_axes, style_size, taller, text_size, wrapped
from bbmp.plotting.style import Colors
from bbmp.plotting.text import by_element, number_text, primed
from bbmp.problem import require_problem
from bbmp_book.instances import is_running_example
from bbmp_book.pictures import Scene, draw_scenes

__all__ = ["figure_1", "figure_2", "figure_3", "figure_4", "figure_5"]

Size = tuple[float, float]

_TABLE_4 = [6, 5, 2, 2, 2, 0], [0, 0, 0, 1, 2, 2], 3
_MOST_STEPS, _MOST_SWAPS = 20, 20  # of Figure 2, which would otherwise grow without bound
_MOST_TICKS = 40

# Where Figure 3 puts the nodes of its three minors. A merged node is named by its first part.
_MINOR_POSITIONS = [
    {4: (25, 26), 5: (48, 26), 1: (48, 41), 3: (72, 26)},
    {1: (1, 15), 3: (25, 1)},
    {4: (60, 1), 5: (84, 1), 1: (84, 15)},
]


def figure_1(
    problem: Problem | None = None,
    pos: Positions | None = None,
    *,
    colors: Colors | None = None,
    figsize: Size | None = None,
) -> Figure:
    """Draw the graph with its costs, or any other matroid as `bbmp.plotting.draw_graph` does.

    Parameters
    ----------
    problem
        A problem on any matroid; by default the running example.
    pos
        An (x, y) for each node. By default the nodes 1 to 7 stand where the paper puts them, and
        any other graph is laid out. Nodes move apart if their words need the room.
    colors
        Your own colours for any of ``"red"``, ``"green"`` and ``"node"``.
    figsize
        The width and height in inches.

    Returns
    -------
    matplotlib.figure.Figure

    Examples
    --------
    >>> import bbmp
    >>> from bbmp_book.figures import figure_1
    >>> roads = bbmp.Problem.from_edges(["a", "b", "a"], ["b", "c", "c"], [1, 2, 5], [1, 0, 0])
    >>> figure = figure_1(roads, {"a": (0, 0), "b": (1, 1), "c": (2, 0)})
    """
    problem = _or_example(problem)
    with _aiming_at(figsize):
        rooms = taller(style_size() - MARGIN)
        picture = lay_out(problem, rooms, _positions(problem, pos), colors=colors)
        ax = picture.new_axes()
    picture.draw(Marks(), ax)
    return _labelled(_resized(ax.figure.figure, figsize), 1, _as_in_the_paper(problem, pos))


def figure_2(
    problem: Problem | None = None,
    pos: Positions | None = None,
    *,
    faint: bool = False,
    colors: Colors | None = None,
    figsize: Size | None = None,
) -> Figure:
    """Draw an optimal basis for each number of reds, beside the table of its swaps.

    The figure holds the first 20 bases, each with its 20 best swaps, and says if there are more.
    `bbmp.plotting.draw_minimal_swaps` draws any part of the walk in full.

    Parameters
    ----------
    problem
        A problem on any matroid; by default the running example.
    pos
        An (x, y) for each node. By default the nodes 1 to 7 stand where the paper puts them, and
        any other graph is laid out. Nodes move apart if their words need the room.
    faint
        Whether to add the edges that are not in a tree, faintly. The paper has the trees alone.
    colors
        Your own colours for any of ``"red"``, ``"green"`` and ``"node"``.
    figsize
        The width and height in inches; by default what the text needs. A size that is too
        small for the text gets a warning.

    Returns
    -------
    matplotlib.figure.Figure

    Examples
    --------
    >>> import bbmp
    >>> from bbmp_book.figures import figure_2
    >>> items = bbmp.Problem(bbmp.UniformMatroid(2, 4), [1, 2, 4, 7], [1, 1, 0, 0])
    >>> figure = figure_2(items, colors={"red": "darkorange"})
    """
    problem = _or_example(problem)
    walk = list(islice(minimal_swaps(problem), _MOST_STEPS))
    steps = [_with_best_swaps(step, problem.maximize) for step in walk]
    with _aiming_at(figsize):
        places = _positions(problem, pos)
        figure = draw_minimal_swaps(problem, steps, pos=places, colors=colors, faint=faint)
    notes = []
    if walk[-1].swap is not None:
        notes.append(f"The walk goes on after these {_MOST_STEPS} bases.")
    if steps != walk:
        notes.append(f"A table shows at most its {_MOST_SWAPS} best swaps.")
    if notes:
        _add_footnote(figure, " ".join(notes))
    return _labelled(_resized(figure, figsize), 2, _as_in_the_paper(problem, pos))


def figure_3(
    problem: Problem | None = None,
    pos: Positions | None = None,
    *,
    labels: Mapping[Element, Any] | None = None,
    colors: Colors | None = None,
    figsize: Size | None = None,
) -> Figure:
    """Draw the minor of SSG's first call, above the minors of the two calls that it makes.

    A front of two points has only the first minor. For a single point the figure is a sentence.

    Parameters
    ----------
    problem
        A problem on any matroid; by default the running example.
    pos
        An (x, y) for each node. A merged node stands where the first of its parts does. By default
        the nodes stand as in the paper's Figure 3 if they are the paper's, and are laid out if not.
        The running example with the positions of Figure 1 also gives the paper's Figure 3.
    labels
        Text in place of costs. In a graph the others get primes to tell equal ones apart.
    colors
        Your own colours for any of ``"red"``, ``"green"`` and ``"node"``.
    figsize
        The width and height in inches.

    Returns
    -------
    matplotlib.figure.Figure

    Examples
    --------
    >>> from bbmp_book.figures import figure_3
    >>> figure = figure_3(labels={(2, 3): "e", (2, 6): "f"})
    >>> len(figure.axes)
    3
    """
    problem = _or_example(problem)
    minors = [call.minor for call in ssg_calls(problem) if call.depth <= 1]
    if not minors[0].elements:
        sentence = "The front is a single point, so SSG has no minor to draw."
        return _labelled(_in_words(sentence, figsize), 3, is_the_papers=False)
    names = _primed_costs(problem, minors[0].elements) if is_graphic(problem.matroid) else {}
    names |= by_element(problem, labels)
    is_the_papers = _as_in_the_paper(problem, pos)
    layouts: Sequence[Positions | None] = [pos] * len(minors)
    if is_the_papers or (pos is None and _have_the_papers_nodes(minors)):
        layouts = _MINOR_POSITIONS

    scenes = [
        Scene(rf"$\mathcal{{M}}^{number}$", problem, minor=minor, pos=layout, labels=names)
        for number, (minor, layout) in enumerate(zip(minors, layouts), start=1)
    ]
    width, height = figsize or plt.rcParams["figure.figsize"]
    rows, titles = min(len(scenes), 2), 3.4 * style.font_size() / 72
    height = height / rows - titles if figsize else 0.5 * height
    figure = draw_scenes(scenes, width=width, height=max(height, 0.5), lead=True, colors=colors)
    return _labelled(_resized(figure, figsize), 3, is_the_papers)


def figure_4(
    problem: Problem | None = None,
    *,
    legend: bool = True,
    colors: Colors | None = None,
    figsize: Size | None = None,
) -> Figure:
    """Draw the outcome vector of every basis.

    The labelled points are those of Figure 2. A dotted line joins the ones before the front. With
    more than 200,000 bases the figure shows the front alone, and says so.

    Parameters
    ----------
    problem
        A problem on any matroid; by default the running example.
    legend
        Whether to name the three kinds of point above the plot.
    colors
        Your own colours for any of ``"front"``, ``"weak"`` and ``"dominated"``.
    figsize
        The width and height in inches.

    Returns
    -------
    matplotlib.figure.Figure

    Examples
    --------
    >>> from bbmp_book.figures import figure_4
    >>> figure = figure_4(legend=False, figsize=(8, 4.5))
    >>> figure.axes[0].get_xlabel()
    '$c$'
    """
    problem = _or_example(problem)
    if _has_too_many_bases(problem):
        ax = draw_front(esa(problem), ax=_axes(figsize), colors=colors)
        title = f"The front alone, since there are over {pareto.BASIS_LIMIT:,} bases"
        ax.set_title(wrapped(title, ax.figure.figure.get_figwidth() * 72 / style.font_size() - 5))
        return _labelled(ax.figure.figure, 4, is_the_papers=False)
    points = pareto.outcomes(problem)
    walk = [problem.outcome(step.basis) for step in minimal_swaps(problem)]
    labels = {point: f"$y^{{{number}}}$" for number, point in enumerate(walk, start=1)}
    ax = _axes(figsize, levels=len(walk))
    draw_outcomes(points, problem.maximize, ax=ax, labels=labels, legend=legend, colors=colors)
    _, reds_at_best = pareto.nondominated(points, problem.maximize)[0]
    steps_to_front = abs(reds_at_best - walk[0][1])
    c, b = np.array(walk[: steps_to_front + 1], dtype=float).T
    ax.plot(c, b, ":", color=style.palette(colors).front, lw=style.line_width(1), marker="")
    _tick_every_cost(ax, points)
    return _labelled(ax.figure.figure, 4, is_running_example(problem))


def figure_5(
    c: Iterable[Any] = (6, 5, 2, 2, 2, 0),
    b: Iterable[int] = (0, 0, 0, 1, 2, 2),
    k: int = 3,
    *,
    legend: bool = True,
    colors: Colors | None = None,
    figsize: Size | None = None,
) -> Figure:
    """Choose `k` items with the profits `c` and `b`, and draw the best total c for each total b.

    Both objectives are maximised. The defaults are the items of Table 4.

    Parameters
    ----------
    c, b
        The two profits of each item. Those in `b` are small whole numbers.
    k
        How many items to choose.
    legend
        Whether to name the three kinds of point above the plot.
    colors
        Your own colours for any of ``"front"``, ``"weak"`` and ``"dominated"``.
    figsize
        The width and height in inches.

    Returns
    -------
    matplotlib.figure.Figure

    Examples
    --------
    >>> from bbmp_book.figures import figure_5
    >>> figure = figure_5(c=[9, 7, 6, 3, 2], b=[0, 0, 1, 1, 3], k=2)
    """
    if isinstance(c, pd.Series) and isinstance(b, pd.Series) and not c.index.equals(b.index):
        warn(
            "c and b are matched by position, but their indexes differ; pass b[c.index]",
            stacklevel=2,
        )
    knapsack = _as_list(c, "c"), _as_list(b, "b"), k
    points = _best_at_each_level(*knapsack)
    labels = {(profit, level): f"$y^{{{level}}}$" for profit, level in points}
    ax = _axes(figsize, levels=len(points))
    draw_outcomes(points, maximize=True, ax=ax, labels=labels, legend=legend, colors=colors)
    _tick_every_cost(ax, points)
    return _labelled(ax.figure.figure, 5, knapsack == _TABLE_4)


def _labelled(figure: Figure, number: int, is_the_papers: bool) -> Figure:
    """Note on the figure whose data it shows, for `save_figure` to choose its name."""
    figure.set_label(f"figure-{number}" if is_the_papers else f"my-figure-{number}")
    return figure


def _as_in_the_paper(problem: Problem, pos: Positions | None) -> bool:
    if not is_running_example(problem):
        return False
    places = POSITIONS if pos is None else positions_of([], pos)
    return all(np.array_equal(places.get(node, ()), POSITIONS[node]) for node in POSITIONS)


def _have_the_papers_nodes(minors: list[Matroid]) -> bool:
    nodes = [set(as_graph(minor)) for minor in minors if is_graphic(minor)]
    return nodes == [set(places) for places in _MINOR_POSITIONS]


def _with_best_swaps(step: Step, maximize: bool) -> Step:
    """Keep the swap that is made and the best of the others, in the order of the table."""
    sign = -1 if maximize else 1
    best = sorted(step.table, key=lambda swap: (swap != step.swap, sign * swap.cost))[:_MOST_SWAPS]
    return step._replace(table=[swap for swap in step.table if swap in best])


def _aiming_at(figsize: Size | None) -> AbstractContextManager[None]:
    return plt.rc_context({"figure.figsize": figsize} if figsize else {})


def _resized(figure: Figure, figsize: Size | None) -> Figure:
    """Give the figure the reader's size, with a warning if its text needs more."""
    if figsize is None:
        return figure
    needed = np.ceil(figure.get_size_inches() * 10 - 1e-6) / 10
    if (figure.get_size_inches() > np.add(figsize, 1e-6)).any():
        width, height = np.maximum(needed, figsize)
        warn(
            f"at a font size of {style.font_size():g}, this figure needs figsize=({width:g}, "
            f"{height:g}) or more to be legible. For slides of the walk, use "
            "bbmp.plotting.swap_steps(problem).save(path)",
            stacklevel=3,
        )
    figure.set_size_inches(figsize)
    return figure


def _add_footnote(figure: Figure, note: str) -> None:
    """Lengthen the figure, and write the note beneath all that it had."""
    em = style.font_size() / 72
    note, before = wrapped(note, figure.get_figwidth() / em - 1), figure.get_figheight()
    figure.set_figheight(before + (text_size(note)[1] + LINE) * em)
    share = before / figure.get_figheight()
    for ax in figure.axes:
        left, bottom, width, height = ax.get_position().bounds
        ax.set_position((left, 1 - (1 - bottom) * share, width, height * share))
    figure.text(0.5, (1 - share) / 2, note, **style.CENTRED)


def _in_words(sentence: str, figsize: Size | None) -> Figure:
    with _aiming_at(figsize):
        sentence = wrapped(sentence, style_size()[0] - 1)
        ax = new_axes(np.array([style_size()[0], text_size(sentence)[1] + 2]))
    ax.text(0.5, 0.5, sentence, **style.CENTRED)
    ax.set_axis_off()
    return _resized(ax.figure.figure, figsize)


def _has_too_many_bases(problem: Problem) -> bool:
    """Count a graph's trees by a determinant if it is not too large for one, and else list them."""
    if family(unfixed(problem.matroid)) is GraphicMatroid:
        with suppress(ValueError):
            return count_bases(problem.matroid) > pareto.BASIS_LIMIT
    beyond_the_limit = islice(problem.matroid.bases(), pareto.BASIS_LIMIT, None)
    return next(beyond_the_limit, None) is not None


def _or_example(problem: Problem | None) -> Problem:
    if problem is None:
        return running_example()
    require_problem(problem)
    return problem


def _positions(problem: Problem, pos: Positions | None) -> Positions | None:
    if pos is None and is_graphic(problem.matroid):
        return POSITIONS if set(as_graph(problem.matroid)) == set(POSITIONS) else None
    return pos


def _axes(figsize: Size | None, levels: int = 0) -> Axes:
    """Return axes of the reader's size, or of the style's with room for a label on each level."""
    with _aiming_at(figsize):
        return new_axes(np.maximum(style_size(), [0, 0 if figsize else 9 + 1.8 * levels]))


def _primed_costs(problem: Problem, edges: Sequence[Element]) -> dict[Element, str]:
    """Name edges by their costs. Of two with equal costs the earlier gets a prime, as 2' does."""
    return primed({edge: number_text(problem.cost[edge]) for edge in reversed(edges)})


def _as_list(values: Iterable[Any], name: str) -> list[Any]:
    """Return the values as Python's own numbers, whose sums cannot overflow."""
    if isinstance(values, str | Set | Mapping):
        raise TypeError(f"{name} must be a list, an array or a Series, not {type(values).__name__}")
    return [value.item() if isinstance(value, np.generic) else value for value in values]


def _best_at_each_level(c: list[Any], b: list[int], k: int) -> list[pareto.Point]:
    """Return the point with the highest total c for each total b that `k` items can have."""
    if len(c) != len(b):
        raise ValueError(f"c has {len(c)} entries but b has {len(b)}")
    if not np.isfinite(np.array([c, b], dtype=float)).all():
        raise ValueError("c and b must be finite numbers")
    if k not in range(len(c) + 1):
        raise ValueError(f"k must be a whole number from 0 to {len(c)}, not {k!r}")
    best: dict[tuple[int, int], Any] = {(0, 0): 0}  # by the number of items and their total b
    for item_c, item_b in zip(c, b):
        for (count, level), profit in list(best.items()):
            if count < k:
                state = count + 1, level + item_b
                best[state] = max(profit + item_c, best.get(state, profit + item_c))
    return [(profit, level) for (count, level), profit in best.items() if count == k]


def _tick_every_cost(ax: Axes, points: Iterable[pareto.Point]) -> None:
    """Mark every whole cost on the axis, as the paper does, if they are few."""
    left, right = ax.get_xlim()
    if all(isinstance(cost, int) for cost, _ in points) and right - left <= _MOST_TICKS:
        ax.xaxis.set_minor_locator(MultipleLocator(1))
