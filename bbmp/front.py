"""The result of ESA: the non-dominated points, and a basis for each on demand."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from numbers import Real
from typing import TYPE_CHECKING, Any, overload

import numpy as np

from bbmp._inputs.checks import is_missing, whole_number
from bbmp._numerics import Array
from bbmp.matroids.base import Infeasible
from bbmp.solution import Solution, Swap, SwapSequence

if TYPE_CHECKING:
    import pandas as pd


class Front(Sequence[Solution]):
    """The non-dominated points, best cost first; ``front[i]`` is a `Solution`. Made by `esa`.

    Examples
    --------
    >>> import bbmp.examples
    >>> front = bbmp.esa(bbmp.examples.running_example())
    >>> front
    <Front of 4 points (cost, reds): (17, 4), (22, 3), (27, 2), (34, 1)>
    >>> front.swaps[0]
    Swap(out=(2, 3), into=(2, 6), cost=5)
    >>> front.at_most(2).cost, front.within(25).reds
    (27, 3)
    """

    costs: Array
    """The first objective at each point."""
    reds: Array
    """The second objective at each point."""

    def __init__(self, sequence: SwapSequence) -> None:
        self._sequence = sequence
        self._maximize = sequence.problem.maximize
        self.costs, self.reds = sequence.costs(), sequence.reds()
        self._reds_at_start = int(self.reds[0])
        if self.costs.dtype == np.float64:
            # A swap too cheap to change a rounded total leaves the point before it dominated.
            signed = -self.costs if self._maximize else self.costs
            best_from_here = np.minimum.accumulate(signed[::-1])[::-1]
            kept = np.append(signed[:-1] < best_from_here[1:], True)
            self.costs, self.reds = self.costs[kept], self.reds[kept]
        self.costs.flags.writeable = self.reds.flags.writeable = False

    @property
    def points(self) -> list[tuple[Any, int]]:
        """The pairs (cost, reds), as plain Python numbers."""
        return list(zip(self.costs.tolist(), self.reds.tolist()))

    @cached_property
    def swaps(self) -> list[Swap]:
        """The swaps that lead from the first basis to the last, in order.

        There is one between each two points, or more where rounding of floats hides a point.
        """
        return list(self._sequence)[self._swaps_before(0) :]

    def __len__(self) -> int:
        return len(self.costs)

    @overload
    def __getitem__(self, index: int) -> Solution: ...
    @overload
    def __getitem__(self, index: slice) -> list[Solution]: ...
    def __getitem__(self, index: int | slice) -> Solution | list[Solution]:
        if isinstance(index, slice):
            return [self[i] for i in range(len(self))[index]]
        if not -len(self) <= (index := whole_number(index, "the index")) < len(self):
            raise IndexError(f"there is no point {index} in a front of {len(self)}")
        cost, reds = self.costs.item(index), self.reds.item(index)
        return Solution(cost, reds, self._sequence, self._swaps_before(index))

    def at_most(self, k: int) -> Solution:
        """Return the cheapest solution with at most `k` reds (problem BMP<=)."""
        self._require_goal("at_most", maximize=False)
        return self._first_where(self.reds <= whole_number(k, "k"), f"at most {k}")

    def at_least(self, k: int) -> Solution:
        """When maximising, return the most profitable solution with at least `k` reds."""
        self._require_goal("at_least", maximize=True)
        return self._first_where(self.reds >= whole_number(k, "k"), f"at least {k}")

    def within(self, budget: Any) -> Solution:
        """Return the solution with the fewest reds that costs at most `budget`."""
        self._require_goal("within", maximize=False)
        if not isinstance(budget, Real | Decimal):
            raise TypeError(f"the budget must be a number, not {budget!r}")
        if is_missing(budget):
            raise ValueError("the budget is NaN")
        limit: Any = budget.item() if isinstance(budget, np.generic) else budget  # compares exactly
        if isinstance(limit, float) and self.costs.dtype == object and not limit.is_integer():
            limit = Decimal(str(limit))  # against exact costs, 0.3 means what was typed
        elif isinstance(limit, Decimal) and self.costs.dtype == np.float64:
            limit = float(limit)
        affordable = bisect_right(range(len(self)), limit, key=self.costs.item)
        if not affordable:
            raise Infeasible(
                f"no basis costs at most {budget}: "
                f"the front's costs run from {self.costs[0]} to {self.costs[-1]}"
            )
        return self[affordable - 1]

    def to_frame(self) -> pd.DataFrame:
        """Return a table with a row for each point, and the columns ``cost`` and ``reds``.

        Exact costs stay exact. To plot Decimals or Fractions, first turn them into floats with
        ``front.to_frame().astype({"cost": float})``.
        """
        import pandas as pd

        costs = pd.Series(self.costs, dtype=self.costs.dtype)  # no guessing: huge ints stay ints
        return pd.DataFrame({"cost": costs, "reds": self.reds})

    def __repr__(self) -> str:
        shown = range(len(self)) if len(self) <= 6 else [0, 1, None, -2, -1]
        points = ("..." if i is None else f"({self.costs[i]}, {self.reds[i]})" for i in shown)
        size = "1 point" if len(self) == 1 else f"{len(self):,} points"
        return f"<Front of {size} (cost, reds): {', '.join(points)}>"

    def _swaps_before(self, index: int) -> int:
        return abs(int(self.reds[index]) - self._reds_at_start)

    def _first_where(self, allowed: Array, demand: str) -> Solution:
        if not allowed.any():
            raise Infeasible(
                f"no basis has {demand} reds: "
                f"the front's reds run from {self.reds.min()} to {self.reds.max()}"
            )
        return self[int(allowed.argmax())]

    def _require_goal(self, method: str, maximize: bool) -> None:
        if self._maximize and not maximize:
            raise ValueError(
                f"{method} is for minimising, but this front maximises: use at_least, "
                "or bbmp.best(problem, at_most=k) for the best with at most k reds"
            )
        if maximize and not self._maximize:
            raise ValueError(
                f"{method} is for maximising; here use at_most or within, "
                "or bbmp.best(problem, at_least=k) for the cheapest with at least k reds"
            )


def is_maximising(front: Front) -> bool:
    """Say whether the first objective is a profit."""
    return front._maximize
