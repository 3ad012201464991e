"""Reads a drawing back as a reader would: from its lines, dots and text alone."""

import math
from typing import NamedTuple

import numpy as np
from matplotlib.colors import to_hex, to_rgb
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch
from matplotlib.text import Text
from matplotlib.transforms import Bbox


class Edge(NamedTuple):
    ends: tuple[str, str]
    label: str
    color: str
    dashed: bool
    full: bool
    band: str | None


def nodes(ax):
    """Return the position of each node by its name. Only nodes have an outline."""
    boxed = filter(Text.get_bbox_patch, ax.texts)
    outlined = [text for text in boxed if text.get_bbox_patch().get_edgecolor()[3]]
    return {text.get_text(): tuple(text.get_position()) for text in outlined}


def edges(ax):
    node_at = {position: name for name, position in nodes(ax).items()}
    labels = [text for text in ax.texts if tuple(text.get_position()) not in node_at]
    strokes = []
    for lines in ax.collections:
        for index, curve in enumerate(lines.get_segments()):
            color = lines.get_colors()[index % len(lines.get_colors())]
            strokes.append((curve, color, lines))
    thinnest = min(lines.get_linewidth()[0] for _, _, lines in strokes)
    bands = [stroke for stroke in strokes if stroke[2].get_linewidth()[0] > 2 * thinnest]

    found = []
    for curve, color, lines in strokes:
        if lines.get_linewidth()[0] > 2 * thinnest:
            continue
        ends = [min(node_at, key=lambda at: np.hypot(*(at - end))) for end in curve[[0, -1]]]
        assert np.allclose(ends, curve[[0, -1]])
        (label,) = [t.get_text() for t in labels if (curve == t.get_position()).all(axis=1).any()]
        band = next((to_hex(c) for under, c, _ in bands if np.array_equal(under, curve)), None)
        dashed = lines.get_linestyle()[0][1] is not None
        names = tuple(sorted(node_at[end] for end in ends))
        found.append(Edge(names, label, to_hex(color), dashed, color[3] == 1, band))
    return found


def hue(color):
    """Name a colour whose red or green part clearly outweighs the other two."""
    red, green, blue = to_rgb(color)
    if red > 1.4 * max(green, blue):
        return "red"
    return "green" if green > 1.4 * max(red, blue) else color


def shade(color):
    return {"#000000": "black", "#ffffff": "white"}.get(to_hex(color), "grey")


def dots(ax):
    """Return the fill of the dot at each point."""
    return {
        tuple(point): to_hex(group.get_facecolor()[0])
        for group in ax.collections
        for point in group.get_offsets().tolist()
    }


def path(line):
    return [tuple(point) for point in line.get_xydata().tolist()]


def outside_axes(figure):
    """Return the axes that do not show all their lines and points."""
    figure.draw_without_rendering()
    with_data = [ax for ax in figure.axes if np.isfinite(ax.dataLim.extents).all()]
    return [ax for ax in with_data if ax.viewLim.count_contains(ax.dataLim.corners()) < 4]


class Card(NamedTuple):
    label: str
    fill: str
    dashed: bool
    faint: bool
    box: Bbox


def _unbroken(text):
    return text.get_text().replace("-\n", "-").replace("\n", " ")


def cards(ax):
    """Return each card by its name: a filled box with one text at its left and one at its right."""
    ax.figure.draw_without_rendering()
    found = {}
    for patch in ax.patches:
        if isinstance(patch, FancyBboxPatch) and patch.get_fill():
            box = patch.get_window_extent()
            name, label = (t for t in ax.texts if box.fully_overlaps(t.get_window_extent()))
            look = to_hex(patch.get_facecolor()), patch.get_linestyle() == "--"
            found[_unbroken(name)] = Card(label.get_text(), *look, patch.get_linewidth() < 1, box)
    return found


def frames(ax):
    """Return each box of cards as its heading, the cards in it, and whether it is gold."""
    held = cards(ax)
    outlines = [patch for patch in ax.patches if not patch.get_fill()]
    gold = [p.get_window_extent().bounds for p in outlines if p.get_linewidth() > 3]
    found = []
    for box in (p.get_window_extent() for p in outlines if p.get_linewidth() < 3):
        corner = box.x0, box.y1
        heading = min(ax.texts, key=lambda t: math.dist(t.get_window_extent().corners()[1], corner))
        inside = {name for name, card in held.items() if box.contains(*card.box.p0)}
        found.append((heading.get_text(), inside, box.bounds in gold))
    return found


def links(ax):
    """Return the pairs of cards or jobs that lines join: all, the bold, the gold and the arrows."""
    boxes = {name: card.box for name, card in cards(ax).items()}
    for text in filter(Text.get_bbox_patch, ax.texts):
        boxes[_unbroken(text)] = text.get_bbox_patch().get_window_extent()

    def ends(points):
        return tuple(next(n for n in boxes if boxes[n].padded(3).contains(*p)) for p in points)

    found = {"all": set(), "bold": set(), "gold": set(), "arrows": set()}
    curves = []
    for lines in ax.collections:
        width = lines.get_linewidth()[0]
        for curve in map(lines.get_transform().transform, lines.get_segments()):
            kind = "gold" if width > 5 else "bold" if width > 2 else "all"
            found[kind].add(frozenset(ends(curve[[0, -1]])))
            curves += [curve, curve[::-1]]
    for arrow in (patch for patch in ax.patches if isinstance(patch, FancyArrowPatch)):
        tail, head = arrow.get_transform().transform(arrow._posA_posB)
        steps = ((c, np.hypot(*(c[:-1] - tail).T) + np.hypot(*(c[1:] - head).T)) for c in curves)
        curve, _ = min(steps, key=lambda step: step[1].min())
        found["arrows"].add(ends(curve[[0, -1]]))
    return found
