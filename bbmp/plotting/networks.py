"""Graphs: nodes with names, and edges with costs."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from bbmp._numerics import Array
from bbmp.plotting import style
from bbmp.plotting.arguments import Positions, graph_of, place_rows, positions_of
from bbmp.plotting.fitting import fit_graph, fit_map, stretched
from bbmp.plotting.layout import Ends, default_layout, loosened
from bbmp.plotting.picture import (
    LABEL_LIMIT,
    NOTE,
    Marks,
    Picture,
    Subject,
    add_lines,
    counted,
    draw_node,
    node_size,
    write,
)
from bbmp.plotting.space import text_size, wrapped
from bbmp.plotting.text import name_text

NAME_WIDTH = 7  # ems; a longer name takes more lines, if it has a place to break
_ROUND_LABEL = np.array([0.45, 0.2])
_DOT = np.array([-0.8, -0.8])  # a node without its name, which may touch any other


class Network(Picture):
    """Boxes joined by lines."""

    ends: Ends
    boxes: Sequence[Array]
    labels: Sequence[Array] = ()
    """The size of each node's box, and of each line's label."""
    has_names = True

    def lay_out(self, places: Array | None, rooms: Sequence[Array], may_move: bool) -> None:
        """Fit the graph into the first room that suits. Leave out the words that none can show."""
        ends, boxes, labels = self.ends, np.array(self.boxes), np.reshape(self.labels, (-1, 2))
        if not 0 < len(boxes) <= 2 * LABEL_LIMIT:
            self.has_names, self.left_out = not len(boxes), ["names"] if len(boxes) else []
            self.lay_out_lines(places, rooms[0])
            return
        if places is None:
            start = stretched(default_layout(len(boxes), ends), rooms[0])
            layouts = [start, *loosened(start, ends)]
            # Names are wide, so a long graph may have more room when it stands upright.
            layouts += [layout[:, ::-1] for layout in layouts[::3]]
        else:
            layouts = [places, *loosened(places, ends)] if may_move else [places]
        rooms = [room - NOTE for room in rooms] if self.left_out else rooms
        fit = partial(fit_graph, layouts, ends, labels=labels, is_map=places is not None)
        self.fit = fit(boxes, rooms=rooms)
        self.is_crowded = any(self.fit.faults[:2])
        if self.is_crowded:
            last = [rooms[-1] - NOTE]
            self.fit = fit(boxes, rooms=last)
            if self.fit.faults[0]:
                self.has_names, self.left_out = False, [*self.left_out, "names"]
                self.fit = fit(np.tile(_DOT, (len(boxes), 1)), rooms=last)
            if unplaced := self.fit.faults[1]:
                self.left_out = [*self.left_out, counted(unplaced, "cost")]
        self.size = self.with_note(self.fit.size)

    def lay_out_lines(self, places: Array | None, room: Array) -> None:
        places = default_layout(len(self.boxes), self.ends) if places is None else places
        self.fit = fit_map(places if len(places) else np.zeros((1, 2)), self.ends, room - NOTE)
        self.size = self.with_note(self.fit.size)

    def finish(self, ax: Axes) -> None:
        if not self.has_names:
            ax.plot(*self.fit.places.T, "o", color=style.ink(), markersize=0.4 * style.font_size())
        low, high = self.fit.corners
        ax.update_datalim([low - bool(self.left_out) * NOTE / self.fit.scale, high])
        ax.set_aspect("equal", adjustable="datalim")
        ax.margins(0.002)
        ax.autoscale_view()
        super().finish(ax)


class GraphPicture(Network):
    """A graphic matroid. In a minor, each node lists the nodes that were merged into it."""

    def __init__(
        self, subject: Subject, rooms: Sequence[Array], pos: Positions | None, may_move: bool
    ) -> None:
        self.subject, self.is_large = subject, len(subject.minor.elements) > LABEL_LIMIT
        graph = self._graph(pos)
        number = {node: index for index, node in enumerate(graph)}
        ends = {edge: (number[u], number[v]) for u, v, edge in graph.edges(keys=True)}
        self.nodes, self.ends = list(graph), [ends[edge] for edge in subject.shown]
        if self.is_large:
            self._lay_out_large(list(ends.values()), rooms[0], pos)
            return
        self.texts = [self._name(graph.nodes[node]["merged"]) for node in graph]
        self.boxes = [node_size(text) for text in self.texts]
        self.labels = [text_size(subject.labels[edge]) + _ROUND_LABEL for edge in subject.shown]
        self.lay_out(None if pos is None else place_rows(graph, pos), rooms, may_move)

    @property
    def pos(self) -> Positions:
        return dict(zip(self.nodes, self.fit.places))

    def _graph(self, pos: Positions | None) -> nx.MultiGraph[Any]:
        _, minor, shown, *_ = self.subject
        graph = graph_of(minor.restrict(shown) if self.is_large and pos is not None else minor)
        if pos is not None:
            places = positions_of([], pos)
            if nowhere := [node for node in nx.isolates(graph) if node not in places]:
                graph.remove_nodes_from(nowhere)
                self.left_out = [f"{counted(len(nowhere), 'lone node')} without a place"]
        return graph

    def _name(self, parts: list[Any]) -> str:
        names = [name_text(self.subject.names.get(part, part)) for part in parts]
        comma = "," if all(len(name) <= 2 for name in names) else ", "
        return wrapped(comma.join(names), NAME_WIDTH * max(1, len(parts) / 4) ** 0.5)

    def _lay_out_large(self, all_ends: Ends, room: Array, pos: Positions | None) -> None:
        """Lay out the shown edges as lines alone. Only their own ends need a place."""
        if pos is None:
            places = default_layout(len(self.nodes), all_ends)
        else:
            places = place_rows(self.nodes, pos)
        others = len(self.subject.minor.elements) - len(self.ends)
        self.texts, self.left_out = [], ["costs", counted(others, "edge") if others else "names"]
        self.lay_out_lines(places, room)

    def draw(self, marks: Marks, ax: Axes) -> None:
        problem, _, shown, labels, _, palette = self.subject
        curves = dict(zip(shown, self.fit.curves))
        full = set(shown if marks.chosen is None else marks.chosen)
        banded = [curves[edge] for edge in marks.bands]
        add_lines(ax, banded, 4 if self.is_large else 9, colors=[*marks.bands.values()])
        for red, color, dashes in (1, palette.red, "-"), (0, palette.green, style.DASHED):
            width = 2 if not self.is_large else 1.6 if red else 0.7
            edges = [edge for edge in shown if problem.red[edge] == red]
            look = {"color": color, "linestyle": dashes}
            add_lines(ax, [curves[e] for e in edges if e in full], width, **look)
            if marks.faint:
                faint = [curves[e] for e in edges if e not in full]
                add_lines(ax, faint, width, alpha=style.FAINT, **look)
        for index, spot in self.fit.spots.items():
            edge = shown[index]
            if marks.faint or edge in full:
                fill = marks.bands.get(edge, style.background())
                color = style.ink_on(fill) if edge in full or edge in marks.bands else style.grey()
                box = {"boxstyle": "round,pad=0.22", "fc": fill, "ec": "none"}
                text = marks.labels.get(edge, labels[edge])
                write(ax, curves[edge][spot], text, color=color, bbox=box)
        for place, text in zip(self.fit.places, self.texts if self.has_names else []):
            draw_node(ax, place, text, palette.node)
        self.finish(ax)
