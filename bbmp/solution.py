"""One basis and a list of swaps: the compact form of all the solutions along the way."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np

from bbmp._numerics import Array
from bbmp._numerics.arithmetic import differences, running_totals
from bbmp.matroids.base import Element, ground_set
from bbmp.problem import Problem

_ELEMENTS_SHOWN = 8


class Swap(NamedTuple):
    """Element `out` leaves the basis, `into` enters, and the total changes by `cost`."""

    out: Element
    into: Element
    cost: Any


@dataclass(eq=False)
class SwapSequence:
    """The basis `first`, and swaps ``out[i] -> into[i]``, as positions in the ground set."""

    problem: Problem
    first: Array
    out: Array
    into: Array

    @classmethod
    def of_elements(
        cls, problem: Problem, first: Iterable[Element], swaps: Sequence[tuple[Element, Element]]
    ) -> Self:
        """Look up the positions of a basis and of the pairs (out, into)."""
        parts = first, [e for e, _ in swaps], [f for _, f in swaps]
        return cls(problem, *map(ground_set(problem.matroid).positions, parts))

    def __iter__(self) -> Iterator[Swap]:
        elements, costs = self.problem.matroid.elements, self.problem.arrays.costs
        changes = differences(costs[self.into], costs[self.out]).tolist()
        for out, into, change in zip(self.out.tolist(), self.into.tolist(), changes):
            yield Swap(elements[out], elements[into], change)

    def costs(self) -> Array:
        """Return the total cost after 0, 1, 2, ... swaps."""
        costs = self.problem.arrays.costs
        return running_totals(costs[self.first], costs[self.into], costs[self.out])

    def reds(self) -> Array:
        """Return the number of reds after 0, 1, 2, ... swaps."""
        start = np.count_nonzero(self.problem.arrays.reds[self.first])
        step = 1 if self.problem.maximize else -1
        return np.arange(start, start + step * (len(self.out) + 1), step)

    def solution_after(self, swaps: int) -> "Solution":
        """Return the solution after that many swaps."""
        return Solution(self.costs().item(swaps), self.reds().item(swaps), self, swaps)

    def positions_after(self, swaps: int) -> Array:
        """Return the basis after that many swaps, in ground-set order."""
        members = np.zeros(len(self.problem.matroid.elements), dtype=bool)
        members[self.first] = members[self.into[:swaps]] = True
        members[self.out[:swaps]] = False
        return np.flatnonzero(members)


class Solution:
    """A basis with its total `cost` and its number of `reds`."""

    def __init__(self, cost: Any, reds: int, sequence: SwapSequence, swaps: int) -> None:
        self.cost, self.reds = cost, reds
        self._sequence, self._swaps = sequence, swaps

    @cached_property
    def basis(self) -> frozenset[Element]:
        """The chosen elements, worked out when first asked for."""
        return frozenset(self._elements())

    def _elements(self, limit: int | None = None) -> list[Element]:
        elements = self._sequence.problem.matroid.elements
        return [elements[i] for i in self._sequence.positions_after(self._swaps)[:limit].tolist()]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Solution):
            return NotImplemented
        return (self.cost, self.reds) == (other.cost, other.reds) and self.basis == other.basis

    def __hash__(self) -> int:
        return hash((self.cost, self.reds))

    def __repr__(self) -> str:
        shown = ", ".join(map(repr, self._elements(_ELEMENTS_SHOWN)))
        if (size := len(self._sequence.first)) > _ELEMENTS_SHOWN:
            shown += f", ... {size:,} in all"
        return f"<Solution: cost {self.cost}, reds {self.reds}, basis {{{shown}}}>"
