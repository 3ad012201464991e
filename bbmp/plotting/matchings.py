"""Matching matroids: a graph with cards for nodes, or candidates on cards beside their jobs."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import FancyArrowPatch
from matplotlib.transforms import Transform

from bbmp._numerics import Array
from bbmp.matroids.augmenting import NOBODY, CoveredSet, Search
from bbmp.matroids.base import Element, Matroid, family
from bbmp.matroids.matching import MatchingMatroid, TransversalMatroid, covered_set
from bbmp.plotting import style
from bbmp.plotting.arguments import Positions, place_rows, positions_of
from bbmp.plotting.cards import GAP, Cards
from bbmp.plotting.curves import MIDDLE, gaps
from bbmp.plotting.networks import NAME_WIDTH, Network
from bbmp.plotting.picture import Marks, Picture, Subject, add_lines, draw_node, node_size
from bbmp.plotting.space import canvas
from bbmp.plotting.text import noun_text
from bbmp.ssg import Pair

_SHORTEST_LINE, _LONGEST_LINE = 7, 13  # ems between the cards and the jobs


def chain_of_moves(before: CoveredSet, swap: Pair) -> tuple[list[int], CoveredSet]:
    """Return the alternating path from the entering vertex to the leaving one, and its result.

    The path is empty if the one cannot take the place of the other.
    """
    out, into = (before.number[element] for element in swap)
    after = before.copy()
    after.dead_ends.clear()
    search = Search(after, into)
    if after.mate[into] != NOBODY or search.covers_root() or out not in search.outer:
        return [], before
    search.flip(out, NOBODY)
    after.members ^= {out, into}
    path = [into]
    while path[-1] != out:
        taken = after.mate[path[-1]]
        path += [taken, before.mate[taken]]
    return path, after


class Moves:
    """Follows one matching through a walk, so that each step starts where the last one ended.

    Any matroid but a matching matroid has no matching, and no moves to tell.
    """

    def __init__(self, matroid: Matroid, basis: frozenset[Element]) -> None:
        self.has_jobs, self.matching = isinstance(matroid, TransversalMatroid), None
        if isinstance(matroid, MatchingMatroid) and family(matroid) is MatchingMatroid:
            self.matching = covered_set(matroid, [e for e in matroid.elements if e in basis])

    def key(self) -> str:
        """Return a sentence on what the bold lines mean."""
        meaning = "who holds which job" if self.has_jobs else "a matching that covers it"
        return "" if self.matching is None else f"Bold lines show {meaning}. "

    def make(self, swap: Pair, names: Mapping[Element, str]) -> str:
        """Make the moves of a swap, and return a sentence that tells them."""
        if self.matching is None:
            return ""
        path, self.matching = chain_of_moves(self.matching, swap)
        vertices, noun = list(self.matching.number), "job" if self.has_jobs else "node"
        texts = [names.get(vertices[v]) or noun_text(vertices[v], noun) for v in path]
        verb = "takes" if self.has_jobs else "pairs with"
        moves = [f"{mover} {verb} {goal}" for mover, goal in zip(texts[::2], texts[1::2])]
        return f"Arrows change the bold lines: {'; '.join(moves)}. "


class _Matchable:
    """The graph of a matching matroid. Vertices go by their numbers."""

    def __init__(self, cards: Cards, matroid: MatchingMatroid, noun: str) -> None:
        self.subject, self.matroid, self.cards = cards.subject, matroid, cards
        graph = covered_set(matroid, [])
        self.vertices, self.neighbours = list(graph.number), graph.neighbours
        self.ends = [(v, w) for v, others in enumerate(self.neighbours) for w in others if v < w]
        self.plain = {  # the names of the vertices that are no elements
            v: noun_text(cards.subject.names.get(vertex, vertex), noun)
            for v, vertex in enumerate(self.vertices)
            if vertex not in self.cards.names
        }

    def draw_edges(self, ax: Axes, marks: Marks, curves: Array, on: Transform) -> None:
        """Draw the matching in bold, each chain of moves on gold, and the one made on blue.

        The `curves` are those of `ends`, and should be visible in their middle.
        """
        curve = dict(zip(self.ends, curves))
        curve |= {(w, v): line[::-1] for (v, w), line in curve.items()}
        matching, chains = self._matching(marks), {}
        if marks.swap:
            _, into = marks.swap
            for out in (self.vertices[v] for v in matching.members):
                chains[out], _ = chain_of_moves(matching, (out, into))
        reached = [path for out, path in chains.items() if out in marks.bands]
        gold = {edge for path in reached for edge in pairwise(path)}
        made = chains.get(marks.swap[0], []) if marks.swap else []
        moves, palette = list(zip(made[::2], made[1::2])), self.subject.palette
        for edges, band in (sorted(gold), palette.highlight), (moves, palette.entering):
            add_lines(ax, [curve[edge] for edge in edges], 8, color=band, transform=on)
        add_lines(ax, curves, 0.8, color=style.grey(), transform=on)
        if marks.chosen is not None or marks.swap:
            bold = [curve[v, w] for v, w in self.ends if matching.mate[v] == w]
            add_lines(ax, bold, 2.6, color=style.ink(), transform=on)
        for move in moves:
            tail, head = curve[move][[MIDDLE + 4, MIDDLE + 5]]
            arrow = FancyArrowPatch(tail, head, arrowstyle="-|>", shrinkA=0, shrinkB=0, lw=0)
            arrow.set(color=style.ink(), mutation_scale=1.9 * style.font_size(), transform=on)
            arrow.set_zorder(2.4)
            ax.add_artist(arrow)
            add_lines(ax, [curve[move]], 1.2, color=style.ink(), transform=on)

    def _matching(self, marks: Marks) -> CoveredSet:
        if marks.matching:
            return marks.matching
        held = {*self.cards.contracted, *(marks.chosen or ())}
        if marks.swap:
            out, into = marks.swap
            held = (held | {out, *marks.bands}) - {into}
        return covered_set(self.matroid, [e for e in self.matroid.elements if e in held])


class MatchingPicture(Network):
    """The graph itself, with a card for each vertex that is an element."""

    def __init__(
        self,
        subject: Subject,
        matroid: MatchingMatroid,
        rooms: Sequence[Array],
        pos: Positions | None,
        may_move: bool,
    ) -> None:
        self.subject, self.graph = subject, _Matchable(Cards(subject, NAME_WIDTH), matroid, "node")
        vertices, plain, sizes = self.graph.vertices, self.graph.plain, self.graph.cards.sizes
        boxes = [node_size(plain[v]) if v in plain else sizes[e] for v, e in enumerate(vertices)]
        is_placed = set(vertices) <= positions_of([], pos).keys()
        places = place_rows(vertices, pos) if is_placed else None
        # With a wider berth, every edge is long enough to show whether it is bold.
        self.ends, self.sizes, self.boxes = self.graph.ends, boxes, [box + 0.8 for box in boxes]
        self.lay_out(places, rooms, may_move)

    def draw(self, marks: Marks, ax: Axes) -> None:
        graph, fit = self.graph, self.fit
        curves = [self._between_boxes(curve) for curve in fit.curves]
        graph.draw_edges(ax, marks, np.array(curves), ax.transData)
        for v, place in enumerate(fit.places if self.has_names else []):
            if v in graph.plain:
                draw_node(ax, place, graph.plain[v], self.subject.palette.node)
            else:
                on = canvas(ax, self.sizes[v], at=place)
                graph.cards.draw(ax, marks, graph.vertices[v], np.zeros(2), self.sizes[v], on)
        self.finish(ax)

    def _between_boxes(self, curve: Array) -> Array:
        """Move the inner points of a curve onto the part that no card covers."""
        scale = self.fit.scale
        room = gaps(curve * scale, self.fit.places * scale, np.array(self.sizes)).min(axis=1)
        seen = np.flatnonzero(room > 0) if (room > 0).any() else np.arange(len(curve))
        steps = [0, *np.linspace(seen[0], seen[-1], len(curve) - 2), len(curve) - 1]
        return np.column_stack([np.interp(steps, range(len(curve)), axis) for axis in curve.T])


class JobsPicture(Picture):
    """Candidates in a column, joined to the jobs that they can do. Many stand on both sides."""

    def __init__(self, subject: Subject, matroid: MatchingMatroid, rooms: Sequence[Array]) -> None:
        self.subject, self.graph = subject, _Matchable(Cards(subject), matroid, "job")
        self.people, self.jobs = self._in_order()
        self.job: Array = np.max([np.zeros(2), *map(node_size, self.graph.plain.values())], axis=0)
        self.card = self.graph.cards.size
        for room, self.sides in ((room, sides) for room in rooms for sides in (1, 2)):
            rows = -(-len(self.people) // self.sides)
            height = max(rows * (self.card[1] + GAP), len(self.jobs) * (self.job[1] + GAP))
            spare = (room[0] - self.job[0] - 0.3) / self.sides - self.card[0]
            self.line = np.clip(spare, _SHORTEST_LINE, _LONGEST_LINE)
            width = self.sides * (self.card[0] + self.line) + self.job[0] + 0.3
            self.size = np.array([width, height])
            self.is_crowded = bool((self.size > room + 1e-9).any())
            if not self.is_crowded and (self.sides == 1 or rows > 5):
                break

    def _in_order(self) -> tuple[list[int], list[int]]:
        """Sort each side by the mean place of its neighbours, so that few lines cross."""
        graph = self.graph
        people = [v for v in range(len(graph.vertices)) if v not in graph.plain]
        jobs = list(graph.plain)
        for side, other in [(jobs, people), (people, jobs)] * 3:
            places = {v: [other.index(w) for w in graph.neighbours[v]] for v in side}
            side.sort(key=lambda v: np.mean(places[v] or [len(other)]))
        return people, jobs

    def draw(self, marks: Marks, ax: Axes) -> None:
        graph, on, (width, height) = self.graph, canvas(ax, self.size), self.size
        card_width, across = self.card[0], self.card[0] + self.line + self.job[0] / 2
        centre: dict[int, Array] = {}
        columns = [(self.people[:: self.sides], card_width / 2), (self.jobs, across)]
        if self.sides == 2:
            columns.append((self.people[1::2], width - card_width / 2 - 0.3))
        for column, x in columns:
            for row, v in enumerate(column):
                centre[v] = np.array([x + 0.15, height * (row + 0.5) / len(column)])

        def end(v: int, towards: int) -> Array:
            half = (node_size(graph.plain[v]) if v in graph.plain else self.card)[0] / 2 - 0.1
            x, y = centre[v]
            return np.array([x + np.sign(centre[towards][0] - x) * half, y])

        lines = [np.linspace(end(v, w), end(w, v), 2 * MIDDLE + 1) for v, w in graph.ends]
        graph.draw_edges(ax, marks, np.array(lines), on)
        for v in self.people:
            graph.cards.draw(ax, marks, graph.vertices[v], centre[v] - self.card / 2, self.card, on)
        for v in self.jobs:
            draw_node(ax, centre[v], graph.plain[v], self.subject.palette.node, transform=on)
        self.finish(ax)
