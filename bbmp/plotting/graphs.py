"""The way in to the pictures of instances, and the adjacency graph of bases."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence, Set
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.typing import ColorType

from bbmp._inputs.checks import warn
from bbmp._numerics import Array
from bbmp.matroids.base import Element, Matroid, family, ground_set
from bbmp.matroids.fixed import unfixed
from bbmp.matroids.matching import MatchingMatroid, TransversalMatroid, covered_set
from bbmp.plotting import style
from bbmp.plotting.arguments import Positions, as_mapping, is_graphic, place_rows
from bbmp.plotting.cards import BoxesPicture
from bbmp.plotting.matchings import JobsPicture, MatchingPicture
from bbmp.plotting.networks import GraphPicture, Network
from bbmp.plotting.picture import (
    LABEL_LIMIT,
    MARGIN,
    Marks,
    Picture,
    Subject,
    add_lines,
    draw_node,
    node_size,
)
from bbmp.plotting.space import room_in, style_size, taller
from bbmp.plotting.style import Colors, Palette
from bbmp.plotting.text import by_element, cost_label
from bbmp.problem import Problem, require_problem

Highlight = Iterable[Element] | Mapping[Element, ColorType]


def draw_graph(
    problem: Problem,
    chosen: Iterable[Element] | None = None,
    *,
    pos: Positions | None = None,
    ax: Axes | None = None,
    labels: Mapping[Element, Any] | None = None,
    highlight: Highlight = (),
    minor: Matroid | None = None,
    colors: Colors | None = None,
    names: Mapping[Any, Any] | None = None,
) -> Axes:
    """Draw a problem as what it is: a graph, cards in boxes with caps, or candidates and jobs.

    A matching matroid is its graph with cards for nodes, and any other matroid is cards in rows.
    Names and costs are written in full. Where a graph has no room for one, the picture says that
    it is left out. If the room in `ax` or between the given places is too small, there is a
    warning.

    Parameters
    ----------
    problem
        A problem on any matroid.
    chosen
        The elements to draw in full; by default all. The others are faint, or absent if there are
        more than 60 elements. A matching that covers the chosen ones is bold.
    pos
        An (x, y) for each node of a graph. These become the data coordinates, and are never
        moved. By default a layout is worked out.
    ax
        Where to draw; by default a new figure, as large as the words need.
    labels
        Text for elements that should not show their cost.
    highlight
        Elements to set on gold, or a mapping from elements to their colours. If they break a cap,
        its box is gold too. If one has the colour of ``"entering"`` and one that of ``"leaving"``,
        a matching shows the chain of moves between them.
    minor
        A minor of the problem's matroid. A graph is drawn with its nodes merged. Of cards, the
        contracted ones are purple and the deleted ones faint.
    colors
        Your own colours for any of ``"red"``, ``"green"``, ``"node"``, ``"highlight"``,
        ``"entering"``, ``"leaving"`` and ``"contracted"``.
    names
        Text for nodes, jobs and cards that should not show their own label.
    """
    require_problem(problem)
    marks = marks_of(minor or problem.matroid, chosen, highlight, style.palette(colors))
    options: dict[str, Any] = {"minor": minor, "labels": labels, "colors": colors, "names": names}
    picture = lay_out(problem, _rooms(ax), pos, marks, may_move=False, **options)
    return _shown(picture, marks, ax)


def marks_of(
    matroid: Matroid, chosen: Iterable[Element] | None, highlight: Highlight, palette: Palette
) -> Marks:
    """Check the arguments of `draw_graph` that single elements out."""
    checked = ground_set(matroid).checked
    if isinstance(highlight, Mapping) and not isinstance(highlight, Set):  # G.edges is both
        bands = {checked([edge])[0]: color for edge, color in highlight.items()}
    else:
        bands = dict.fromkeys(checked(highlight), palette.highlight)
    out, into = (
        [element for element in bands if style.is_same(bands[element], color)]
        for color in (palette.leaving, palette.entering)
    )
    swap = (out[0], into[0]) if len(out) == len(into) == 1 else None
    return Marks(None if chosen is None else set(checked(chosen)), bands, swap)


def lay_out(
    problem: Problem,
    rooms: Sequence[Array],
    pos: Positions | None = None,
    marks: Marks | None = None,
    *,
    minor: Matroid | None = None,
    labels: Mapping[Element, Any] | None = None,
    colors: Colors | None = None,
    names: Mapping[Any, Any] | None = None,
    may_move: bool = True,
) -> Picture:
    """Lay a problem out in the first room that suits. Of a large one, show what `marks` names."""
    whole, minor = unfixed(problem.matroid), unfixed(minor or problem.matroid)
    shown = minor.elements if is_graphic(whole) else whole.elements
    if (is_large := len(shown) > LABEL_LIMIT) and marks and marks.chosen is not None:
        shown = sorted({*marks.chosen, *marks.bands}, key=ground_set(whole).position)
    if not is_graphic(whole):
        shown = shown[:LABEL_LIMIT]
    given = by_element(problem, labels)
    labelled = [] if is_large and is_graphic(whole) else shown
    texts = {e: given[e] if e in given else cost_label(problem, e) for e in labelled}
    names = as_mapping(names, "names", "nodes")
    subject = Subject(problem, minor, shown, texts, names, style.palette(colors))

    if is_graphic(whole):
        return GraphPicture(subject, rooms, pos, may_move)
    if isinstance(whole, MatchingMatroid) and family(whole) is MatchingMatroid and not is_large:
        if not 0 < len(covered_set(whole, []).number) <= 2 * LABEL_LIMIT:
            return BoxesPicture(subject, rooms, left_out=["the graph"])
        if isinstance(whole, TransversalMatroid):
            return JobsPicture(subject, whole, rooms)
        return MatchingPicture(subject, whole, rooms, pos, may_move)
    return BoxesPicture(subject, rooms)


def draw_adjacency(
    graph: nx.Graph[Any],
    label: Callable[[frozenset[Element]], str],
    *,
    pos: Positions | None = None,
    ax: Axes | None = None,
    colors: Colors | None = None,
) -> Axes:
    """Draw a `bbmp.pareto.adjacency_graph`, with ``label(basis)`` on each node."""
    picture = _Adjacency(graph, list(map(label, graph)), style.palette(colors).node)
    rooms = _rooms(ax)
    if pos is None or not graph:
        picture.lay_out(None, rooms, may_move=True)
        return _shown(picture, Marks(), ax)
    # The places are a chart's and not a map's, so each direction has a scale of its own.
    places = place_rows(graph, pos)
    extent = np.ptp(places, axis=0)
    stretch = np.maximum(rooms[0] - np.max(picture.boxes, axis=0), 1) / np.where(extent, extent, 1)
    picture.lay_out(places * stretch, rooms, may_move=False)
    _, curves, _, corners, *_ = picture.fit
    picture.fit = picture.fit._replace(
        places=places, curves=curves / stretch, corners=corners / stretch
    )
    ax = _shown(picture, Marks(), ax)
    ax.set_aspect("auto")
    return ax


class _Adjacency(Network):
    def __init__(self, graph: nx.Graph[Any], texts: Collection[str], fill: ColorType) -> None:
        self.ends = list(nx.convert_node_labels_to_integers(graph).edges())
        self.texts, self.fill = texts, fill
        self.boxes = [node_size(text) for text in texts]

    def draw(self, marks: Marks, ax: Axes) -> None:
        add_lines(ax, self.fit.curves, 1.5, color=style.tint(0.7))
        for place, text in zip(self.fit.places, self.texts if self.has_names else []):
            draw_node(ax, place, text, self.fill)
        self.finish(ax)


def _rooms(ax: Axes | None) -> list[Array]:
    if ax is None:
        return taller(style_size() - MARGIN)
    ax.set_axis_off()  # or its ticks would take some of the room
    ax.autoscale_view()  # and so would what was drawn beyond its limits
    return [room_in(ax)]


def _shown(picture: Picture, marks: Marks, ax: Axes | None) -> Axes:
    if picture.is_crowded:
        warn(
            "there is no room for every word: pass larger axes, or no pos, "
            "or shorter text as names and labels"
        )
    ax = ax or picture.new_axes()
    picture.draw(marks, ax)
    return ax
