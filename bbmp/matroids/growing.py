"""An independent set that grows one element at a time: the inner loop of every algorithm here."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from copy import copy
from typing import Self

from bbmp._inputs.ground_set import Element
from bbmp._numerics import Array


class GrowingSet(ABC):
    """An independent set, with whatever lets its matroid judge the next element quickly.

    An `IncrementalMatroid` supplies a subclass that defines `accepts`, `insert` and `copy`.
    """

    @abstractmethod
    def accepts(self, element: Element) -> bool:
        """Say whether the set would stay independent with this new element, without adding it."""

    @abstractmethod
    def insert(self, element: Element) -> None:
        """Take in the element that was just accepted."""

    @abstractmethod
    def copy(self) -> "GrowingSet":
        """Return an equal set, so that an insertion into one leaves the other as it is."""

    def extend(self, order: Iterable[Element]) -> list[Element]:
        """Take in each element that keeps the set independent, and return those taken."""
        taken = []
        for element in order:
            if self.accepts(element):
                self.insert(element)
                taken.append(element)
        return taken


class OracleSet(GrowingSet):
    """The general case: ask the independence oracle each time."""

    def __init__(self, is_independent: Callable[[frozenset[Element]], bool]) -> None:
        self.is_independent = is_independent
        self.members: frozenset[Element] = frozenset()

    def accepts(self, element: Element) -> bool:
        return self.is_independent(self.members | {element})

    def insert(self, element: Element) -> None:
        self.members |= {element}

    def copy(self) -> Self:
        return copy(self)


class Quotas(GrowingSet):
    """Counts what has been taken from each group. `groups_of` lists those that hold an element."""

    def __init__(self, bounds: Array, groups_of: Callable[[Element], list[int]]) -> None:
        self.bounds, self.groups_of = bounds, groups_of
        self.taken: dict[int, int] = {}

    def room(self, group: int) -> int:
        return int(self.bounds.item(group)) - self.taken.get(group, 0)

    def accepts(self, element: Element) -> bool:
        for group in self.groups_of(element):  # noqa: SIM110 (all() is slower on so short a list)
            if self.room(group) <= 0:
                return False
        return True

    def insert(self, element: Element) -> None:
        for group in self.groups_of(element):
            self.taken[group] = self.taken.get(group, 0) + 1

    def copy(self) -> Self:
        twin = copy(self)
        twin.taken = self.taken.copy()
        return twin
