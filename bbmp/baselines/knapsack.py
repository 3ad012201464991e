"""The dynamic program (DP) for choosing exactly k items, with a small integer second objective."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from bbmp._inputs.alignment import warn_of_different_indexes
from bbmp._inputs.checks import column, whole_number
from bbmp._inputs.values import as_costs
from bbmp._numerics import Array
from bbmp._numerics.arithmetic import as_int64, total
from bbmp.baselines._limits import require_listable
from bbmp.pareto import Point

CELL_LIMIT = 250_000_000  # two gigabytes


def dynamic_program(
    c: Any, b: Any, k: int, maximize: bool = False
) -> dict[Point, list[frozenset[int]]]:
    """Return the complete efficient set of U(k, n), as the bases at each non-dominated point.

    Parameters
    ----------
    c, b
        The two objectives, item by item; `b` holds whole numbers. A basis lists their positions.
    k
        How many items to choose.
    maximize
        Maximise both objectives instead of minimising both.

    Examples
    --------
    >>> from bbmp.baselines import dynamic_program
    >>> dynamic_program([6, 5, 2], [0, 0, 3], k=2, maximize=True)
    {(11, 0): [frozenset({0, 1})], (8, 3): [frozenset({0, 2})]}
    """
    from bbmp.baselines.knapsack_kernels import efficient_sums, fill_table  # loads numba

    warn_of_different_indexes(c=c, b=b)
    costs = as_costs(column(c, "c"), "item {}".format)
    seconds = [
        whole_number(value, f"b of item {i}") for i, value in enumerate(column(b, "b").tolist())
    ]
    if len(costs) != len(seconds):
        raise ValueError(f"c has {len(costs)} values but b has {len(seconds)}")
    if (k := whole_number(k, "k", minimum=0)) > len(costs):
        raise ValueError(f"cannot choose k = {k} of {len(costs)} items")
    # The table maximises. Every basis has k items, so shifting b to start at 0 changes nothing.
    sign = 1 if maximize else -1
    lowest = min((sign * value for value in seconds), default=0)
    shifted = [sign * value - lowest for value in seconds]
    best = empty_table(len(costs), k, sum(sorted(shifted, reverse=True)[:k]))
    profit, gain = sign * as_int64(costs), np.array(shifted if k else [0] * len(costs), np.int64)
    fill_table(best, profit, gain)

    found = defaultdict(list)
    for basis in _efficient_sets(best, profit.tolist(), gain.tolist(), k, efficient_sums(best, k)):
        found[total(costs[basis]), sum(seconds[i] for i in basis)].append(frozenset(basis))
    return dict(sorted(found.items(), reverse=maximize))


def empty_table(n: int, k: int, largest_sum: int) -> Array:
    """Allocate the table, unless it is too large."""
    if (cells := (n + 1) * (k + 1) * (largest_sum + 1)) > CELL_LIMIT:
        raise ValueError(f"the table would have {cells:,} cells, and the limit is {CELL_LIMIT:,}")
    return np.empty((n + 1, k + 1, largest_sum + 1), dtype=np.int64)


def _efficient_sets(
    best: Array, c: list[int], b: list[int], k: int, sums: list[int]
) -> Iterator[list[int]]:
    """Follow every optimal way back from these `sums` of b, having first counted the ways."""

    def ways_back(i: int, j: int, s: int) -> Iterator[tuple[int, int]]:
        profit = best.item(i + 1, j, s)
        if best.item(i, j, s) == profit:
            yield j, s
        if j and s >= b[i] and best.item(i, j - 1, s - b[i]) + c[i] == profit:
            yield j - 1, s - b[i]

    ends = [(k, s) for s in sums]
    paths = Counter(ends)
    for i in reversed(range(len(c))):
        later, paths = paths, Counter()
        for state, count in later.items():
            for earlier in ways_back(i, *state):
                paths[earlier] += count
    require_listable(paths.total(), k)

    stack = [(len(c), j, s, list[int]()) for j, s in ends]
    while stack:
        items, j, s, chosen = stack.pop()
        if j == 0:
            yield chosen
            continue
        for left, rest in ways_back(items - 1, j, s):
            stack.append((items - 1, left, rest, chosen if left == j else [items - 1, *chosen]))
