"""Rows that are probably not elements: a total, a copy, or one whose cost marks a missing value.

The same checks serve a file and a frame. They only warn. `at` names the row at a position.
"""

import re
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from bbmp._inputs.checks import warn
from bbmp._inputs.labels import has_letter
from bbmp._numerics import Array
from bbmp._numerics.arrays import EdgeArrays

_NINES = re.compile(r"-9{2,}(\.9+)?")
_WORDS = "(?:grand )?total[es]?|sum|summe|gesamt|somme|suma|totaal"
_TOTAL = re.compile(rf"(?i)\W*({_WORDS})\W*$")  # a label that needs no sum to confirm it
_LIKE_TOTAL = re.compile(rf"(?i)\b({_WORDS}|subtotal|all)\b")  # "Total cost", but "Total Recall"
_FEWEST_ROWS = 8  # an unlabelled sum and its parts; fewer often add up by chance
_LAST_ROWS = 4  # below a total there may be a mean or the like
_ROUNDING = 0.001  # by so much of itself, a total may differ from the sum of the figures shown
_HUGE = 10**200  # larger costs could overflow as floats
_SAMPLE = 1000  # rows in which a column of names shows itself


class Cells(NamedTuple):
    """A table from which rows are picked."""

    read: Callable[[Array], Iterator[tuple[str, ...]]]
    """Yield the rows at some ascending positions, as text. A missing value is empty."""
    may_repeat: Callable[[int], Array]
    """Given the column of names, quickly find positions that include every repeated row."""
    others: Collection[int]
    """The columns other than those of the cost, the colour and the group."""


def warn_of_marker_cost(costs: Array, at: Callable[[int], str], scale: int = 1) -> None:
    """Warn if the only negative cost is all nines. The costs are given times `scale`."""
    if len(costs) and -_HUGE < (lowest := costs.min()) < 0:
        text, marked = f"{float(lowest) / scale:.15g}", costs == lowest
        if _NINES.fullmatch(text) and not marked.all() and (costs[~marked] >= 0).all():
            cause = f"{text} counts as a cost, and no other is negative"
            warn(f"{at(int(marked.argmax()))}: {cause}; if it marks a missing value, drop its rows")


def warn_of_total_edge(costs: Array, edges: EdgeArrays, at: Callable[[int], str]) -> None:
    """Warn of a total among edges. Its label would be a word that no other edge has for an end."""
    _, nodes, u, v = edges
    if isinstance(nodes, range) or (row := _largest_row(costs)) is None:
        return
    lone = [nodes[i] for i in (u[row], v[row]) if np.count_nonzero((u == i) | (v == i)) == 1]
    if has_letter(labels := [node for node in lone if isinstance(node, str)]):
        _warn_of_total(costs, row, labels, at)


def warn_of_suspect_rows(costs: Array, cells: Cells, at: Callable[[int], str]) -> None:
    """Warn of a total, and of a row that is there twice: either could be picked."""
    if (row := _largest_row(costs)) is not None:
        _warn_of_total(costs, row, next(cells.read(np.array([row]))), at)
    _warn_of_copy(len(costs), cells, at)


def repeated(keys: Iterable[Hashable]) -> Array:
    """Return the positions of the keys whose hash another has too. It keeps only the hashes."""
    hashes = np.fromiter(map(hash, keys), dtype=np.int64)
    ordered = np.sort(hashes)
    return np.flatnonzero(np.isin(hashes, ordered[1:][ordered[1:] == ordered[:-1]]))


def _warn_of_copy(size: int, cells: Cells, at: Callable[[int], str]) -> None:
    sample = list(dict.fromkeys(cells.read(np.arange(min(size, _SAMPLE)))))
    columns = {i: [row[i] for row in sample] for i in cells.others}
    names = [i for i, values in columns.items() if _could_be_names(values)]
    if not names or len(set(zip(*columns.values()))) <= 0.9 * len(sample):
        return  # items that no name tells apart may well be alike
    name = max(names, key=lambda i: len(set(columns[i])))
    suspects = cells.may_repeat(name)
    copies = suspects[repeated(cells.read(suspects))]
    first_seen: dict[tuple[str, ...], int] = {}
    for position, row in zip(copies.tolist(), cells.read(copies)):
        if first_seen.setdefault(row, position) != position and row[name]:
            cause = f"the row of {row[name]!r:.50} is there twice, and both can be picked"
            warn(f"{at(position)}: {cause}; if they are one, remove the copy")
            return


def _could_be_names(values: list[str]) -> bool:
    """Say whether these are words or ids. A few numbers may all differ by chance."""
    are_ids = len(set(values)) >= max(10, 0.9 * len(values)) and all(map(str.isdecimal, values))
    return are_ids or has_letter(values[:10])


def _largest_row(costs: Array) -> int | None:
    """Return the row whose cost is clearly the largest in size, if it is near the top or bottom."""
    if len(costs) > 2 * _SAMPLE:  # spare a million Decimals their conversion to floats
        at_ends = max(map(abs, [*costs[:1].tolist(), *costs[-_LAST_ROWS:].tolist()]))
        if at_ends < max(map(abs, costs[1:_SAMPLE].tolist())):
            return None
    if len(costs) < 3 or not -_HUGE < costs.min() <= costs.max() < _HUGE:
        return None
    sizes = np.abs(costs.astype(np.float64))
    row = int(sizes.argmax())
    is_clear = np.count_nonzero(sizes >= sizes[row] * (1 - 2 * _ROUNDING)) == 1
    return row if is_clear and (row == 0 or row >= len(costs) - _LAST_ROWS) else None


def _warn_of_total(costs: Array, row: int, labels: Sequence[str], at: Callable[[int], str]) -> None:
    parts = costs[:row] if row else costs[1:]
    may_be_sum = len(parts) + 1 >= _FEWEST_ROWS or any(map(_LIKE_TOTAL.search, labels))
    if may_be_sum and _is_sum(float(costs[row]), parts.astype(np.float64)):
        others = "other rows" if len(parts) + 1 == len(costs) else "rows above"
        cause = f"this cost is the sum of the {others}"
    elif label := next(filter(None, map(_TOTAL.match, labels)), None):
        cause = f"this row is labelled {label[1]!r} and has the largest cost"
    else:
        return
    warn(f"{at(row)}: {cause}; if it is a total, remove its row")


def _is_sum(total: float, parts: Array) -> bool:
    slack = 0 if total / 2 in parts else _ROUNDING  # 1 + 2 + ... + 512 is near 1024
    return bool(abs(parts.sum() - total) <= slack * abs(total))
