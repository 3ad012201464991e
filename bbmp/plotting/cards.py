"""Elements as cards, and the caps of a partition or laminar matroid as boxes round them."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.transforms import Transform

from bbmp._numerics import Array
from bbmp.matroids.base import Element, Matroid, family, ground_set, origin
from bbmp.matroids.fixed import unfixed
from bbmp.matroids.laminar import LaminarMatroid, groups_at
from bbmp.matroids.partition import PartitionMatroid
from bbmp.plotting import style
from bbmp.plotting.picture import NOTE, Marks, Picture, Subject, add_box, counted, write
from bbmp.plotting.space import LINE, canvas, flow, text_size, wrapped
from bbmp.plotting.text import name_text, noun_text, primed, words_for

GAP = 0.45  # between cards, in ems
_PAD = 0.5  # inside a card or a box
_RIM = 0.3  # what the outermost lines take


class Cards:
    """A card for each shown element. In a minor the contracted are purple, the deleted faint."""

    def __init__(self, subject: Subject, name_width: float = np.inf) -> None:
        self.subject = problem, minor, shown, labels, names, _ = subject
        noun = words_for(problem).element
        self.names = primed({element: noun_text(element, noun) for element in shown})
        self.names |= {e: name_text(names[e]) for e in shown if e in names}
        self.names = {e: wrapped(name, name_width) for e, name in self.names.items()}
        self.contracted = [e for e in origin(minor)[1] if e in self.names]
        self.sizes = {}
        for element in shown:
            name, label = text_size(self.names[element]), text_size(labels[element])
            width, height = name[0] + 1 + label[0], max(name[1], label[1])
            self.sizes[element] = np.array([width + 2 * _PAD, height + 0.4])
        self.size: Array = np.max([np.zeros(2), *self.sizes.values()], axis=0)

    def draw(
        self, ax: Axes, marks: Marks, element: Element, corner: Array, size: Array, on: Transform
    ) -> None:
        problem, minor, _, labels, _, palette = self.subject
        band = palette.contracted if element in self.contracted else marks.bands.get(element)
        chosen = minor.elements if marks.chosen is None else marks.chosen
        in_full = element in chosen or band is not None
        plain = style.tint(0.14) if in_full and marks.chosen is not None else style.background()
        fill = plain if band is None else band
        color, dashes = (palette.red, "-") if problem.red[element] else (palette.green, "--")
        border = {"ec": color, "ls": dashes, "lw": style.line_width(1.9 if in_full else 0.7)}
        add_box(ax, corner, size, on, fc=fill, zorder=2.5, **border)
        look = {"color": style.ink_on(fill) if in_full else style.grey(), "transform": on}
        (left, middle), label = corner + size * [0, 0.5], marks.labels.get(element, labels[element])
        write(ax, (left + _PAD, middle), self.names[element], ha="left", **look)
        write(ax, (left + size[0] - _PAD, middle), label, ha="right", **look)


class _Box(NamedTuple):
    """A group with its cap, or else one card."""

    members: list[Element]
    cap: int | None
    corner: Array
    size: Array


class BoxesPicture(Picture):
    """Cards in nested boxes, each marked with its cap. A matroid without caps has no boxes."""

    def __init__(
        self, subject: Subject, rooms: Sequence[Array], left_out: Sequence[str] = ()
    ) -> None:
        self.subject, self.cards, self.left_out = subject, Cards(subject), left_out
        whole, shown = unfixed(subject.problem.matroid), list(subject.shown)
        self.groups = {element: _groups_round(whole, element) for element in shown}
        if others := len(whole.elements) - len(shown):
            self.left_out = [counted(others, words_for(subject.problem).element)]
        # Any arrangement that fits is good enough for groups, so that each keeps to one column.
        enough = 1 if len({tuple(groups) for groups in self.groups.values()}) > 1 else 0
        for room in rooms:
            tries = [
                self._arranged(shown, 0, rows, room[0]) for rows in range(len(shown) or 1, 0, -1)
            ]
            shares = [sorted(np.maximum((size + _RIM) / room, enough))[::-1] for _, size in tries]
            self.boxes, size = tries[shares.index(min(shares))]
            self.size = self.with_note(size + _RIM)
            self.is_crowded = bool((self.size > room).any())
            if not self.is_crowded:
                break
        self.drawing_size = size + bool(self.left_out) * NOTE

    def _arranged(
        self, elements: list[Element], depth: int, rows: int, width: float
    ) -> tuple[list[_Box], Array]:
        """Set out the groups within a box, and its own cards in columns of at most `rows`."""
        within, own = defaultdict(list), []
        for element in elements:
            if depth < len(self.groups[element]):
                within[self.groups[element][depth]].append(element)
            else:
                own.append(element)
        parts = []
        for (_, cap), members in within.items():
            inner, size = self._arranged(members, depth + 1, rows, width - 2 * _PAD)
            heading = text_size(f"at most {cap}")
            size = np.array([max(size[0], heading[0]) + 2 * _PAD, size[1] + LINE + 2 * _PAD])
            frame = _Box(members, cap, np.zeros(2), size)
            parts.append(([*_moved(inner, np.array([_PAD, _PAD + LINE])), frame], size))
        for start in range(0, len(own), rows):
            column, card = own[start : start + rows], self.cards.size
            corners, size = flow([card] * len(column), 0, GAP)
            parts.append(([_Box([e], None, at, card) for e, at in zip(column, corners)], size))
        corners, size = flow([size for _, size in parts], width - _RIM, 1.5 * GAP)
        return [box for (part, _), at in zip(parts, corners) for box in _moved(part, at)], size

    def draw(self, marks: Marks, ax: Axes) -> None:
        on, full = canvas(ax, self.drawing_size), self._overfilled(marks)
        for box in self.boxes:
            if box.cap is None:
                self.cards.draw(ax, marks, box.members[0], box.corner, box.size, on)
                continue
            if box is full:
                band = {"ec": self.subject.palette.highlight, "lw": style.line_width(5)}
                add_box(ax, box.corner, box.size, on, fill=False, **band)
            frame = {
                "ec": style.ink() if box is full else style.grey(),
                "lw": style.line_width(0.9),
            }
            add_box(ax, box.corner, box.size, on, fill=False, **frame)
            place = box.corner + np.array([_PAD, (_PAD + LINE) / 2])
            write(ax, place, f"at most {box.cap}", ha="left", transform=on)
        self.finish(ax)

    def _overfilled(self, marks: Marks) -> _Box | None:
        """Return the smallest box whose cap the marked circuit breaks. Inner boxes come first."""
        highlight = self.subject.palette.highlight
        gold = [element for element, band in marks.bands.items() if style.is_same(band, highlight)]
        circuit = {*gold, *(marks.swap or ()), *self.cards.contracted}
        for box in self.boxes:
            if box.cap is not None and len(circuit.intersection(box.members)) > box.cap:
                return box
        return None


def _moved(boxes: list[_Box], by: Array) -> list[_Box]:
    return [box._replace(corner=box.corner + by) for box in boxes]


def _groups_round(matroid: Matroid, element: Element) -> list[tuple[int, int]]:
    """Return the number and the cap of each group that holds the element, the largest first."""
    position = ground_set(matroid).position(element)
    if isinstance(matroid, LaminarMatroid) and family(matroid) is LaminarMatroid:
        groups = groups_at(matroid, position)[::-1]
    elif isinstance(matroid, PartitionMatroid) and family(matroid) is PartitionMatroid:
        groups = [matroid.arrays.block.item(position)]
    else:
        return []
    return [(group, matroid.arrays.bounds.item(group)) for group in groups]
