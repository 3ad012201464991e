"""Matroids that judge one more element more quickly than a whole set."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby
from typing import Any

from bbmp._inputs.checks import warn
from bbmp.matroids.base import Element, Matroid, family, ground_set
from bbmp.matroids.growing import GrowingSet

Replaceable = Callable[[Element], list[Element]]
"""For one basis: given an element outside it, list the members that it could replace."""

_SHORTCUTS = "_contraction_of", "_greedy_positions", "_replaceable"


class IncrementalMatroid(Matroid):
    """A matroid with a `GrowingSet` of its own, from which its independence test follows.

    A subclass passes its elements to ``__init__`` and defines ``_empty_set``, which returns a new,
    empty `GrowingSet`. Greedy passes, minors and circuits then all go through that. So does a
    subclass of a built-in family that overrides it: the family's fast paths are then not used.

    Examples
    --------
    >>> from bbmp import GrowingSet, IncrementalMatroid
    >>> class Initials(GrowingSet):
    ...     def __init__(self, taken=()):
    ...         self.taken = set(taken)
    ...     def accepts(self, word):
    ...         return word[0] not in self.taken
    ...     def insert(self, word):
    ...         self.taken.add(word[0])
    ...     def copy(self):
    ...         return Initials(self.taken)
    ...
    >>> class DifferentInitials(IncrementalMatroid):
    ...     def _empty_set(self):
    ...         return Initials()
    ...
    >>> DifferentInitials(["ant", "ape", "bee"]).rank()
    2
    """

    # A table of swaps asks for many circuits in one basis, so the latest basis is remembered.
    _latest_basis: tuple[frozenset[Element], Replaceable] | None = None

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if cls._is_independent is not IncrementalMatroid._is_independent:
            message = "the algorithms would ignore this _is_independent: subclass Matroid"
            if "_is_independent" in vars(cls):
                raise TypeError(message)
            warn(message)  # it comes from a mixin, which earlier releases accepted
        # A class that changes the rule must not inherit the shortcuts made for the old one.
        for name in _SHORTCUTS:
            setattr(cls, name, vars(family(cls)).get(name, getattr(IncrementalMatroid, name)))

    @abstractmethod
    def _empty_set(self) -> GrowingSet: ...

    def _is_independent(self, subset: frozenset[Element]) -> bool:
        return len(self._empty_set().extend(subset)) == len(subset)

    def greedy(self, order: Iterable[Element]) -> frozenset[Element]:
        return frozenset(self._empty_set().extend(ground_set(self).checked(order)))

    def check_axioms(self) -> None:
        """Check (M1) to (M3), and that a copy of a growing set grows apart from the original."""
        super().check_axioms()
        original = self._empty_set()
        taken = original.copy().extend(self.elements)
        if not taken == original.extend(self.elements) == self._empty_set().extend(self.elements):
            raise ValueError("a growing set changed with its copy: copy() must share no state")

    def _build_minor(self, kept: list[Element], contracted: list[Element]) -> Matroid:
        grown = self._empty_set()
        grown.extend(contracted)
        minor = self._contraction_of(grown, kept)
        minor._parent_and_contracted = self, contracted
        return minor

    def _contraction_of(self, grown: GrowingSet, kept: list[Element]) -> IncrementalMatroid:
        """Return the matroid on the `kept` elements in which the set `grown` is contracted."""
        return IncrementalMinor(kept, grown.copy())

    def _checked_basis(self, subset: Iterable[Element]) -> frozenset[Element]:
        latest = self._latest_basis
        if latest and isinstance(subset, frozenset) and subset == latest[0]:
            return latest[0]
        return super()._checked_basis(subset)

    def _circuit_in_basis(self, element: Element, basis: frozenset[Element]) -> frozenset[Element]:
        latest = self._latest_basis
        if not latest or basis != latest[0]:
            latest = self._latest_basis = basis, self._replaceable(list(basis))
        _, replaceable = latest
        return frozenset([element, *replaceable(element)])

    def _replaceable(self, basis: list[Element]) -> Replaceable:
        return partial(_accepting, dict(_all_but_one(self._empty_set(), basis)))


class IncrementalMinor(IncrementalMatroid):
    """The `kept` elements, judged as additions to the contracted set."""

    def __init__(self, kept: Iterable[Element], contracted: GrowingSet) -> None:
        super().__init__(kept)
        self._contracted = contracted

    def _empty_set(self) -> GrowingSet:
        return self._contracted.copy()


def lightest_bases(
    matroid: Matroid, weight: Callable[[Element], Any]
) -> tuple[list[Element], list[Matroid]]:
    """Return the elements that greedy must take, and a minor for each tie that gives it a choice.

    A lightest basis consists of those elements and one basis of each minor.
    """
    if not isinstance(matroid, IncrementalMatroid):
        matroid = IncrementalMinor(matroid.elements, matroid._empty_set())
    forced: list[Element] = []
    ties: list[Matroid] = []
    lighter = matroid._empty_set()
    for _, group in groupby(sorted(matroid.elements, key=weight), key=weight):
        candidates = list(filter(lighter.accepts, group))
        tie = matroid._contraction_of(lighter, candidates) if len(candidates) > 1 else None
        taken = lighter.extend(candidates)
        if tie and len(taken) < len(candidates):
            ties.append(tie)
        else:
            forced.extend(taken)
    return forced, ties


def _all_but_one(start: GrowingSet, members: list[Element]) -> Iterator[tuple[Element, GrowingSet]]:
    """Yield each member with a set of all the others. Halving lets the sets share the work."""
    if len(members) <= 1:
        yield from ((member, start) for member in members)
        return
    left, right = members[: len(members) // 2], members[len(members) // 2 :]
    for half, other_half in (left, right), (right, left):
        grown = start.copy()
        grown.extend(other_half)
        yield from _all_but_one(grown, half)


def _accepting(without: dict[Element, GrowingSet], element: Element) -> list[Element]:
    return [member for member, others in without.items() if others.accepts(element)]
