"""A step-through view of ESA's swaps on a small problem."""

from collections.abc import Iterator
from functools import partial

from bbmp.baselines.minimal_swaps import swap_table
from bbmp.esa import esa
from bbmp.front import Front
from bbmp.matroids.base import Element
from bbmp.matroids.fixed import unfixed
from bbmp.plotting import style
from bbmp.plotting.arguments import Positions, is_graphic
from bbmp.plotting.graphs import lay_out
from bbmp.plotting.matchings import Moves
from bbmp.plotting.pages import INSTANCE_ROOM, SIDE_ROOM, Panel, Slide
from bbmp.plotting.picture import LABEL_LIMIT, Marks
from bbmp.plotting.points import draw_front
from bbmp.plotting.slides import Slides
from bbmp.plotting.space import larger
from bbmp.plotting.style import Colors
from bbmp.plotting.tables import Table
from bbmp.plotting.text import (
    cost_label,
    cost_word,
    element_names,
    number_text,
    sum_text,
    words_for,
)
from bbmp.problem import Problem, require_problem
from bbmp.solution import Swap


def swap_steps(
    problem: Problem, *, pos: Positions | None = None, colors: Colors | None = None
) -> Slides:
    """Step through the front of a problem of up to 60 elements: each basis beside its point.

    Each step marks the entering element in blue, the leaving one in orange and the rest of their
    circuit in gold, and lists the swaps that it was chosen from. The picture shows why these form
    the circuit: a cycle, a box that is full, or a chain of moves.

    Parameters
    ----------
    problem
        A problem on any matroid, which is drawn as by `draw_graph`.
    pos
        An (x, y) for each node of a graph. Nodes move apart if their words need the room.
    colors
        Your own colours for any of ``"red"``, ``"green"``, ``"node"`` and ``"front"``, and for the
        bands ``"entering"``, ``"leaving"`` and ``"highlight"``. The captions name the new colours.

    Returns
    -------
    Slides
        A view with the list ``captions``, and the method ``save(path)`` for PDF, SVG, PNG and HTML.

    Examples
    --------
    >>> from bbmp.examples import running_example
    >>> from bbmp.plotting import swap_steps
    >>> swap_steps(running_example()).captions[0]
    'Start from the cheapest tree. Cost 17, reds 4.'
    """
    require_steppable(problem)
    return Slides(_slides(problem, pos, colors))


def require_steppable(problem: Problem) -> None:
    require_problem(problem)
    if (size := len(problem.matroid.elements)) > LABEL_LIMIT:
        what = "edges" if is_graphic(problem.matroid) else "elements"
        raise ValueError(f"a step-through view shows at most {LABEL_LIMIT} {what}, not {size:,}")


def _slides(problem: Problem, pos: Positions | None, colors: Colors | None) -> Iterator[Slide]:
    front, names, words = esa(problem), element_names(problem), words_for(problem)
    palette, color = style.palette(colors), partial(style.color_name, colors=colors)
    plain = {element: cost_label(problem, element) for element in problem.cost}
    marked = {swap.out: f"{plain[swap.out]} out" for swap in front.swaps}
    marked |= {swap.into: f"{plain[swap.into]} in" for swap in front.swaps}
    picture = lay_out(problem, larger(INSTANCE_ROOM), pos, labels=marked, colors=colors)

    whole, basis = unfixed(problem.matroid), front[0].basis
    moves = Moves(whole, basis)
    marks = Marks(basis, labels=plain, matching=moves.matching)
    start = "the most profitable" if problem.maximize else "the cheapest"
    yield Slide(
        f"Start from {start} {words.basis}. {moves.key()}{_totals(problem, basis)}",
        Panel(partial(picture.draw, marks), f"The first {words.basis}.", picture.size),
        _front_panel(front, front[0].reds, palette),
    )
    worst = "least profitable green" if problem.maximize else "most expensive red"
    free = "" if whole is problem.matroid else " that is not fixed"
    for swap in front.swaps:
        out, into, _ = swap
        before, basis = basis, basis - {out} | {into}
        bands = dict.fromkeys(whole.fundamental_circuit(into, before), palette.highlight)
        bands |= {out: palette.leaving, into: palette.entering}
        labels = plain | {out: marked[out], into: marked[into]}
        marks = Marks(basis, bands, (out, into), labels, moves.matching)
        yield Slide(
            f"{names[into]} enters ({color('entering')}) "
            f"and {words.closes} ({color('highlight')}). "
            f"The {worst} {words.element} {words.among}{free}, {names[out]}, "
            f"leaves ({color('leaving')}). {moves.make((out, into), names)}"
            f"No swap in the table is better. {_totals(problem, basis)}",
            Panel(partial(picture.draw, marks), f"The swap and its {words.basis}.", picture.size),
            _front_panel(front, problem.outcome(basis)[1], palette),
            _competing_swaps(problem, before, swap, names),
        )


def _totals(problem: Problem, basis: frozenset[Element]) -> str:
    cost, (_, reds) = sum_text(problem.cost[e] for e in basis), problem.outcome(basis)
    return f"{cost_word(problem.maximize).capitalize()} {cost}, reds {reds}."


def _front_panel(front: Front, reds: int, palette: style.Palette) -> Panel:
    # Rounding of floats can hide the point of a basis, and then none is marked.
    here = [index for index, count in enumerate(front.reds) if count == reds]
    return Panel(
        partial(draw_front, front, highlight=here, colors={"front": palette.front}),
        f"The front, with the point at b = {reds} marked.",
        SIDE_ROOM,
        margins=(4, 0.7, 1.5, 4),
    )


def _competing_swaps(
    problem: Problem, basis: frozenset[Element], made: Swap, names: dict[Element, str]
) -> Table:
    """List the swap that was made, and then the best swap for each other that could enter."""
    others = [swap for swap in swap_table(problem, basis) if swap.into != made.into]
    others.sort(key=lambda swap: swap.cost, reverse=problem.maximize)
    rows, best = [], sum_text([problem.cost[made.into]], [problem.cost[made.out]])
    for out, into, _ in [made, *others]:
        gained, lost = number_text(problem.cost[into]), number_text(problem.cost[out])
        lost = f"({lost})" if problem.cost[out] < 0 else lost
        change = sum_text([problem.cost[into]], [problem.cost[out]])
        verdict = "chosen" if into == made.into else "a tie" if change == best else ""
        rows.append([names[into], names[out], f"{gained} − {lost} = {change}", verdict])
    headings = ["Could enter", "Would leave", f"Change in {cost_word(problem.maximize)}", ""]
    return Table(headings, rows, bold=[0])
