"""The dynamic program of Section 6.1.2 with one table for every k, as a yardstick for ESA.

Both objectives are maximised. The profits `c` are whole numbers, and each `b` is 0 or 1.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from bbmp._numerics import Array


def tables(c: Sequence[int], b: Sequence[int], max_k: int) -> Iterator[Array]:
    """Yield the best profits F[greens, reds] after 0, 1, ..., n items, in one array."""
    F = np.full((max_k + 1, max_k + 1), -np.inf)
    F[0, 0] = 0
    yield F
    rows = columns = 1  # the corner that the items so far can reach
    for profit, red in zip(c, b):
        green = 1 - red
        rows = min(rows + green, max_k + 1)
        columns = min(columns + red, max_k + 1)
        leave = F[green:rows, red:columns]
        take = profit + F[: rows - green, : columns - red]
        np.maximum(leave, take, out=leave)
        yield F


def front_of(F: Array, k: int) -> list[tuple[int, int]]:
    """Keep each profit of k items that beats all those with more reds."""
    counts = np.arange(k + 1)
    profits = F[k - counts, counts].tolist()
    points, record = [], -np.inf
    for reds, profit in reversed(list(enumerate(profits))):
        if profit > record:
            points.append((int(profit), reds))
            record = profit
    return points[::-1]


def all_fronts(c: Sequence[int], b: Sequence[int], max_k: int) -> list[list[tuple[int, int]]]:
    """Return the front for each k = 1, ..., `max_k`."""
    *_, F = tables(c, b, max_k)
    return [front_of(F, k) for k in range(1, max_k + 1)]


def last_front(c: Sequence[int], b: Sequence[int], k: int) -> list[tuple[int, int]]:
    """Return the front for this k alone."""
    *_, F = tables(c, b, k)
    return front_of(F, k)


def all_efficient_bases(
    c: Sequence[int], b: Sequence[int], max_k: int
) -> list[list[frozenset[int]]]:
    """Return the efficient bases for each k = 1, ..., `max_k`, as sets of positions."""
    F = np.array([table.copy() for table in tables(c, b, max_k)])
    return [list(_walk_back(F, c, b, k)) for k in range(1, max_k + 1)]


def _walk_back(F: Array, c: Sequence[int], b: Sequence[int], k: int) -> Iterator[frozenset[int]]:
    """Take each item that may be taken. Where leaving it is as good, come back to that later."""
    forks = [(len(c), k - reds, reds, list[int]()) for _, reds in front_of(F[-1], k)]
    while forks:
        i, greens, reds, chosen = forks.pop()
        profit = F.item(i, greens, reds)
        while greens or reds:
            i -= 1
            g, r = greens - (1 - b[i]), reds - b[i]
            if g >= 0 and r >= 0 and F.item(i, g, r) + c[i] == profit:
                if F.item(i, greens, reds) == profit:
                    forks.append((i, greens, reds, chosen.copy()))
                chosen.append(i)
                greens, reds, profit = g, r, profit - c[i]
        yield frozenset(chosen)
