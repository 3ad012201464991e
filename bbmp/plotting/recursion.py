"""A step-through view of the recursion of SSG on a small problem."""

from collections.abc import Iterator, Mapping
from functools import cache, partial
from typing import Any

from matplotlib.axes import Axes
from matplotlib.typing import ColorType

from bbmp.beyond.calls import Call, ssg_calls
from bbmp.esa import esa
from bbmp.matroids.base import Element, Matroid, origin
from bbmp.matroids.fixed import unfixed
from bbmp.plotting import style
from bbmp.plotting.arguments import Positions, is_graphic
from bbmp.plotting.graphs import lay_out
from bbmp.plotting.networks import GraphPicture
from bbmp.plotting.pages import INSTANCE_ROOM, SIDE_ROOM, Panel, Slide
from bbmp.plotting.picture import Marks, write
from bbmp.plotting.slides import Slides
from bbmp.plotting.space import larger, room_in, text_size
from bbmp.plotting.steps import require_steppable
from bbmp.plotting.style import Colors
from bbmp.plotting.tables import Table
from bbmp.plotting.text import by_element, cost_word, element_names, number_text, words_for
from bbmp.problem import Problem

_CALL = 2.2  # ems, for the circle round the number of a call
_LONGEST_REASON = 12  # ems of names; a longer circuit is told by its turns
_MOST_NAMED = 3  # contracted elements in a reason


def recursion_steps(
    problem: Problem,
    *,
    pos: Positions | None = None,
    labels: Mapping[Element, Any] | None = None,
    colors: Colors | None = None,
) -> Slides:
    """Step through SSG on a problem of up to 60 elements, beside the tree of calls.

    For each call, one step shows what is deleted and contracted to make its minor, and one shows
    the minor. If the call splits, a third shows the greedy pass that finds J₁ and J₂.

    Parameters
    ----------
    problem
        A problem on any matroid, which is drawn as by `draw_graph`.
    pos
        An (x, y) for each node of a graph. Nodes move apart if their words need the room.
    labels
        Other names for elements, in the pictures and in the text.
    colors
        Your own colours for any of ``"red"``, ``"green"`` and ``"node"``, and for the bands
        ``"entering"``, ``"leaving"`` and ``"contracted"``. The captions name the new colours.

    Returns
    -------
    Slides
        A view with the list ``captions``, and the method ``save(path)`` for PDF, SVG, PNG and HTML.
    """
    require_steppable(problem)
    return Slides(_Narrator(problem, pos, labels, colors).slides())


class _Narrator:
    """Turns the recorded calls of SSG into slides. A call is named by its index in the record."""

    def __init__(
        self,
        problem: Problem,
        pos: Positions | None,
        labels: Mapping[Element, Any] | None,
        colors: Colors | None,
    ):
        self.problem, self.calls = problem, ssg_calls(problem)
        self.names = element_names(problem) | by_element(problem, labels)
        options: dict[str, Any] = {"colors": colors}
        options["labels" if is_graphic(problem.matroid) else "names"] = labels  # cards keep costs
        rooms = larger(INSTANCE_ROOM)
        if isinstance(whole := lay_out(problem, rooms, pos, **options), GraphPicture):
            pos = whole.pos  # so that a node of a minor starts from where it was drawn
        self.picture = cache(lambda minor: lay_out(problem, rooms, pos, minor=minor, **options))
        self.words, self.palette = words_for(problem), style.palette(colors)
        self.color = partial(style.color_name, colors=colors)

    def slides(self) -> Iterator[Slide]:
        whole, (_, J, U, _) = self.problem.matroid, self.calls[0]
        shared = esa(self.problem)[0].basis.difference(J)
        if not U:
            picture = self.panel(whole, Marks(shared), f"The only {self.words.basis} on the front.")
            yield self.slide(0, "J and U are empty: there is nothing to swap.", picture)
            return
        deleted = [e for e in whole.elements if e not in {*shared, *J, *U}]
        contracted = [e for e in whole.elements if e in shared]
        caption = (
            f"ESA prepares call 1 from the first and the last {self.words.basis}. "
            f"Delete the {self.words.element}s in neither (faint): {self.listed(deleted)}. "
            f"Contract those in both ({self.color('contracted')}): {self.listed(contracted)}."
        )
        yield self.slide(0, caption, self.reduction(whole, deleted, contracted))
        yield from self.call(0)

    def call(self, index: int) -> Iterator[Slide]:
        minor, J, U, depth = self.calls[index]
        opening = f"Call {index + 1} has J = {self.listed(J)} and U = {self.listed(U)}."
        if len(U) == 1:
            (out,), (into,) = J, U
            bands = {out: self.palette.leaving, into: self.palette.entering}
            caption = (
                f"{opening} One {self.words.element} in each makes a swap: "
                f"{self.names[out]} leaves ({self.color('leaving')}) "
                f"and {self.names[into]} enters ({self.color('entering')})."
            )
            if not is_graphic(minor):
                reason = self.reason(minor, into, kept=J, order=J)
                caption += f" There is room for only one, since {self.names[into]} {reason}."
            alt = f"A minor of two {self.words.element}s, of which it can hold only one."
            picture = self.panel(minor, Marks(bands=bands, swap=(out, into)), alt)
            yield self.slide(index, caption, picture)
            return

        later = range(index + 1, len(self.calls))
        first, second = [i for i in later if self.calls[i].depth == depth + 1][:2]
        J2, U1 = self.calls[first].J, self.calls[first].U
        J1, U2 = self.calls[second].J, self.calls[second].U
        better = "more profitable" if self.problem.maximize else "cheaper"
        caption = (
            f"{opening} Split U into its {better} half U₁ = {self.listed(U1)} "
            f"({self.color('entering')}) and the rest, U₂ = {self.listed(U2)}."
        )
        marks = Marks(bands=dict.fromkeys(U1, self.palette.entering))
        yield self.slide(index, caption, self.panel(minor, marks, "The minor of this call."))
        yield self.greedy_pass(index, U1, J1, J2)

        caption = (
            f"Call {index + 1} prepares call {first + 1}, to pair U₁ with J₂. "
            f"Delete U₂ = {self.listed(U2)} (faint), which has not entered yet. "
            f"Contract J₁ = {self.listed(J1)} ({self.purple(minor)}), "
            f"which stays in the {self.words.basis} meanwhile."
        )
        yield self.slide(first, caption, self.reduction(minor, deleted=U2, contracted=J1))
        yield from self.call(first)

        caption = (
            f"Back in its own minor, call {index + 1} prepares call {second + 1}, to pair U₂ with "
            f"J₁. Delete J₂ = {self.listed(J2)} (faint), which has left. "
            f"Contract U₁ = {self.listed(U1)} ({self.purple(minor)}), "
            "which has entered for good."
        )
        yield self.slide(second, caption, self.reduction(minor, deleted=J2, contracted=U1))
        yield from self.call(second)

    def greedy_pass(
        self, index: int, U1: list[Element], J1: list[Element], J2: list[Element]
    ) -> Slide:
        minor, J, _, _ = self.calls[index]
        rows = []
        for turn, edge in enumerate(U1 + J, start=1):
            if edge in J2:
                verdict = f"rejected, so in J₂: {self.reason(minor, edge, U1 + J1, U1 + J)}"
            else:
                verdict = "kept, so in J₁" if edge in J1 else "taken first, as part of U₁"
            cost = number_text(self.problem.cost[edge])
            rows.append([str(turn), self.names[edge], cost, verdict])
        order = "most profitable" if self.problem.maximize else "cheapest"
        caption = (
            f"The greedy pass of call {index + 1} takes U₁ ({self.color('entering')}), "
            f"then tries the {self.words.element}s of J, {order} first. "
            f"It keeps J₁ = {self.listed(J1)} ({self.purple(minor)}) "
            f"and rejects J₂ = {self.listed(J2)} ({self.color('leaving')})."
        )
        bands = dict.fromkeys(U1, self.palette.entering)
        bands |= dict.fromkeys(J1, self.palette.contracted)
        bands |= dict.fromkeys(J2, self.palette.leaving)
        alt = f"The {self.words.basis} that the greedy pass builds in the minor."
        picture = self.panel(minor, Marks(U1 + J1, bands), alt)
        headings = ["turn", self.words.element, cost_word(self.problem.maximize), "verdict"]
        table = Table([heading.capitalize() for heading in headings], rows)
        return self.slide(index, caption, picture)._replace(table=table, table_first=True)

    def reason(
        self, minor: Matroid, edge: Element, kept: list[Element], order: list[Element]
    ) -> str:
        """Say with whom a rejected element forms a circuit, in the picture as it is drawn."""
        contracted = self.purple_cards(minor)
        drawn = unfixed(self.problem.matroid) if contracted else minor
        circuit = drawn.fundamental_circuit(edge, kept + contracted)
        rest = ", ".join(self.names[e] for e in kept if e in circuit)
        if len(kept) > 1 and text_size(rest)[0] > _LONGEST_REASON:
            turns = [str(turn) for turn, e in enumerate(order, start=1) if e in circuit - {edge}]
            s = "s" * (len(turns) > 1)
            rest = f"the {self.words.element}{s} of turn{s} {', '.join(turns)}"
        if others := [self.names[e] for e in contracted if e in circuit]:
            named = f"the contracted {', '.join(others)}"
            by_number = f"{len(others)} of the contracted {self.words.element}s"
            rest += f", plus {named if len(others) <= _MOST_NAMED else by_number}"
        return f"{self.words.clashes} {rest}"

    def reduction(self, minor: Matroid, deleted: list[Element], contracted: list[Element]) -> Panel:
        alt = f"The {self.words.element}s to delete and to contract."
        if not is_graphic(minor):  # cards show what is deleted and contracted as they are
            return self.panel(minor.delete(deleted).contract(contracted), Marks(), alt)
        left = [e for e in minor.elements if e not in deleted]
        return self.panel(
            minor, Marks(left, dict.fromkeys(contracted, self.palette.contracted)), alt
        )

    def panel(self, minor: Matroid, marks: Marks, alt: str) -> Panel:
        picture = self.picture(minor)
        return Panel(partial(picture.draw, marks), alt, picture.size)

    def slide(self, index: int, caption: str, picture: Panel) -> Slide:
        alt = f"The tree of calls, with call {index + 1} marked."
        draw = partial(_draw_calls, self.calls, index, self.palette.node)
        return Slide(caption, picture, Panel(draw, alt, SIDE_ROOM, margins=(0, 2, 0, 0.3)))

    def purple(self, minor: Matroid) -> str:
        """Name the colour of what is contracted next. Cards keep it from earlier calls."""
        earlier = ", like those contracted earlier" if self.purple_cards(minor) else ""
        return self.color("contracted") + earlier

    def purple_cards(self, minor: Matroid) -> list[Element]:
        if is_graphic(minor):
            return []
        return [e for e in origin(unfixed(minor))[1] if e in self.problem.cost]

    def listed(self, edges: list[Element]) -> str:
        return "{" + ", ".join(self.names[edge] for edge in edges) + "}" if edges else "none"


def _draw_calls(calls: list[Call], current: int, fill: ColorType, ax: Axes) -> None:
    """Put each call above the middle of the swaps that it will find."""
    swaps, levels = len(calls[0].U) or 1, max(call.depth for call in calls) + 1
    has_room = (room_in(ax) >= [_CALL * swaps, 0.9 * _CALL * levels]).all()
    finished, across = 0, {}  # across[depth]: where the latest call at that depth stands
    for index, (_, _, U, depth) in enumerate(calls):
        across[depth] = x = finished + max(len(U), 1) / 2
        finished += len(U) == 1
        if depth:
            ends = [across[depth - 1], x], [depth - 1, depth]
            ax.plot(*ends, color=style.tint(0.6), linewidth=style.line_width(1), marker="")
        if has_room or index == current:
            pad, width = (0.4, 2.8) if index == current else (0.25, 0.7)
            box = {"boxstyle": f"circle,pad={pad}", "fc": fill, "lw": style.line_width(width)}
            color = style.ink_on(fill) if index <= current else style.grey()
            write(ax, (x, depth), str(index + 1), color=color, bbox=box | {"ec": style.ink()})
    spare = 0 if has_room else 0.04 * swaps
    ax.set(xlim=(-spare, swaps + spare), ylim=(levels - 0.5, -0.5))
    ax.set_title("Calls of SSG", fontsize="medium")
    ax.set_axis_off()
