"""An instance as a picture. A failure shows it once for each set that the message speaks of."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import cos, sin, tau
from xml.etree.ElementTree import Element as Tag

from bbmp._colours import GOLD, GREEN, RED
from bbmp_book.workbook import svg
from bbmp_book.workbook.answers import written
from bbmp_book.workbook.instances import Element, Instance, Subset
from bbmp_book.workbook.running import Failure
from bbmp_book.workbook.svg import GREY, INK, Picture, Spot

_STROKES = {1: (RED, "none"), 0: (GREEN, "7 4"), None: (INK, "none")}
_FAINT = 0.2
# Sizes, in pixels
_LINE = 26  # of a title, or of the key
_GRAPH, _NODE = 190, 11
_ROW, _ITEM, _GAP = 72, 30, 12


@dataclass(frozen=True)
class _Panel:
    """One copy of the instance. Costs and colours appear only if the step uses them."""

    instance: Instance
    chosen: Subset
    circuit: Subset = frozenset()
    with_costs: bool = True
    with_colours: bool = True

    def stroke(self, element: Element) -> dict[str, str | float]:
        colour, dashes = _STROKES[self.instance.b[element] if self.with_colours else None]
        opacity = 1 if element in self.chosen else _FAINT
        return {"stroke": colour, "stroke_dasharray": dashes, "stroke_width": 2, "opacity": opacity}

    def ink(self, element: Element) -> str:
        return INK if element in self.chosen else GREY

    def cost(self, element: Element) -> str:
        return written(self.instance.c[element]).replace(" * 10**", "e")

    def label(self, item: Element) -> str:
        return f"{item}: {self.cost(item)}" if self.with_costs else str(item)


def draw_graph(c: Mapping[Element, int], b: Mapping[Element, int]) -> Picture:
    """Draw the graph whose edges are the keys of `c`, with their costs and colours."""
    instance = Instance(tuple(c), c, b)
    root = svg.canvas(_GRAPH, _GRAPH)
    _draw_edges(root, _Panel(instance, frozenset(c)), centre=(_GRAPH / 2, _GRAPH / 2))
    return svg.finished(root, "the graph, with its costs and colours")


def draw_failure(failure: Failure) -> Picture:
    """Draw the panels of a graph side by side, and those of items one below the other."""
    instance, panels = failure.instance, _panels(failure)
    key = _key(instance, panels) if failure.wrong.panels else ""
    is_graph = instance.limits is None
    if is_graph:
        draw, columns, width, height = _draw_edges, len(panels), float(_GRAPH), _GRAPH
    else:
        row = len(instance.elements) * _item_width(next(iter(panels.values())))
        draw, columns, width, height = _draw_items, 1, row, _ROW
    width = _GAP + max(width, svg.text_width(key) / columns, *map(svg.text_width, panels))
    bottom = (_LINE + height) * len(panels) / columns
    root = svg.canvas(columns * width, bottom + _LINE * bool(key))
    for index, (title, panel) in enumerate(panels.items()):
        x, top = (index % columns + 0.5) * width, index // columns * (_LINE + height)
        group = svg.add(root, "g")
        svg.text(group, (x, top + _LINE / 2), title)
        draw(group, panel, (x, top + _LINE + height / 2))
    if key:
        svg.text(root, (columns * width / 2, bottom + _LINE / 2), key, GREY)
    return svg.finished(root, "; ".join(panels))


def _panels(failure: Failure) -> dict[str, _Panel]:
    instance = failure.instance
    costs = "c" in failure.arguments
    colours = costs or "J" in failure.arguments
    if not failure.wrong.panels:
        # A circuit is a fault in a set that the message names, but not in the whole instance.
        whole = _Panel(instance, frozenset(instance.elements), frozenset(), costs, colours)
        return {"the instance": whole}
    return {
        title: _Panel(instance, chosen, instance.circuit_in(chosen), costs, colours)
        for title, chosen in failure.wrong.panels.items()
    }


def _key(instance: Instance, panels: Mapping[str, _Panel]) -> str:
    key = "Faint: not in the set."
    if any(panel.circuit for panel in panels.values()):
        key += " Gold: a cycle." if instance.limits is None else " Gold: too many of one group."
    return key


def _draw_edges(parent: Tag, panel: _Panel, centre: Spot) -> None:
    edges = panel.instance.elements
    spots = _on_a_circle(edges, centre)
    for u, v in edges:
        if (u, v) in panel.circuit:
            svg.line(parent, spots[u], spots[v], stroke=GOLD, stroke_width=10)
    for u, v in edges:
        svg.line(parent, spots[u], spots[v], **panel.stroke((u, v)))
    if panel.with_costs:
        for edge in edges:
            _draw_cost(parent, panel, edge, spots)
    for node, spot in spots.items():
        svg.circle(parent, spot, _NODE, fill="#eeeeee")
        svg.text(parent, spot, str(node))


def _draw_cost(parent: Tag, panel: _Panel, edge: Element, spots: Mapping[int, Spot]) -> None:
    (x, y), (far_x, far_y) = spots[edge[0]], spots[edge[1]]
    spot = 0.6 * x + 0.4 * far_x, 0.6 * y + 0.4 * far_y  # off the middle, where diagonals cross
    cost = panel.cost(edge)
    svg.box(parent, spot, svg.text_width(cost) + 4, svg.FONT_SIZE + 2, fill="white")
    svg.text(parent, spot, cost, panel.ink(edge))


def _on_a_circle(edges: tuple[Element, ...], centre: Spot) -> dict[int, Spot]:
    """Place the nodes clockwise. Depth-first order avoids most crossings."""
    order: list[int] = []
    waiting = sorted({node for edge in edges for node in edge}, reverse=True)
    while waiting:
        node = waiting.pop()
        if node not in order:
            order.append(node)
            neighbours = {end for edge in edges if node in edge for end in edge}
            waiting += sorted(neighbours, reverse=True)
    first = 0 if len(order) % 2 else -0.5  # so that the picture stands upright
    radius = _GRAPH / 2 - _NODE - 3
    angles = {node: tau * (place + first) / len(order) for place, node in enumerate(order)}
    # Rounding makes the picture the same text on every machine.
    return {
        node: (centre[0] + round(radius * sin(angle)), centre[1] - round(radius * cos(angle)))
        for node, angle in angles.items()
    }


def _item_width(panel: _Panel) -> float:
    """Return the room that each item gets. It also holds the words under a group of one."""
    texts = ["at most 1", *map(panel.label, panel.instance.elements)]
    return max(map(svg.text_width, texts)) + 2 * _GAP


def _draw_items(parent: Tag, panel: _Panel, centre: Spot) -> None:
    instance, width = panel.instance, _item_width(panel)
    # Groups are runs of letters. A student's own matroid has none, and keeps its order.
    items = sorted(instance.elements) if instance.limits else list(instance.elements)
    xs = {item: centre[0] + (i - (len(items) - 1) / 2) * width for i, item in enumerate(items)}
    y = centre[1] - _ROW / 2 + _ITEM / 2 + 2
    for item, x in xs.items():
        fill = GOLD if item in panel.circuit else "white"
        svg.box(parent, (x, y), width - _GAP, _ITEM, fill=fill, **panel.stroke(item))
        svg.text(parent, (x, y), panel.label(item), panel.ink(item))
    below = y + _ITEM / 2 + 7
    for group, limit in (instance.limits or {}).items():
        if places := [xs[item] for item in items if item in group]:
            left, right = min(places) - (width - _GAP) / 2, max(places) + (width - _GAP) / 2
            svg.line(parent, (left, below), (right, below), stroke=GREY)
            svg.text(parent, ((left + right) / 2, below + 11), f"at most {limit}", GREY)
