"""What every matroid can do, derived from its ground set and its independence test."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from bbmp._inputs.checks import warn
from bbmp._inputs.ground_set import Element as Element
from bbmp._inputs.ground_set import GroundSet, distinct
from bbmp._numerics import Array
from bbmp.matroids import exhaustive
from bbmp.matroids.growing import GrowingSet, OracleSet

_RULE = {"_is_independent", "_empty_set"}  # the methods that say what is independent


class Infeasible(ValueError):
    """No basis meets the demand. The message says what can be met, or what is in the way."""


class Matroid(ABC):
    """A ground set and a rule that says which of its subsets are independent.

    Notes
    -----
    The contract for a subclass, which the book's page "Contributing" explains:

    - It must pass its elements to ``__init__``, and define ``_is_independent``.
    - It may override ``_empty_set``, ``greedy`` and ``__repr__``, and add names of its own.
    - It may rely on `elements` and every public method. ``_is_independent`` gets a frozenset of
      its own elements, already checked.

    Examples
    --------
    >>> from bbmp import Matroid
    >>> class AtMostTwo(Matroid):
    ...     def _is_independent(self, subset):
    ...         return len(subset) <= 2
    ...
    >>> matroid = AtMostTwo("abcd")
    >>> matroid.rank(), len(list(matroid.bases())), len(list(matroid.circuits()))
    (2, 6, 4)
    """

    elements: Sequence[Element]
    """The ground set, in the order that breaks ties."""

    _parent_and_contracted: tuple[Matroid, list[Element]] | None = None  # of a minor

    def __init__(self, elements: Iterable[Element]) -> None:
        self.elements = elements if isinstance(elements, range) else distinct(elements)

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if cls.is_independent is not Matroid.is_independent:
            warn(
                f"the algorithms ignore {cls.__name__}.is_independent: to change the rule, "
                "subclass Matroid and define _is_independent"
            )

    def __repr__(self) -> str:
        return f"<{type(self).__name__} on {len(self.elements):,} elements>"

    @abstractmethod
    def _is_independent(self, subset: frozenset[Element]) -> bool: ...

    def is_independent(self, subset: Iterable[Element]) -> bool:
        """Say whether the subset is independent."""
        return self._is_independent(frozenset(ground_set(self).checked(subset)))

    def greedy(self, order: Iterable[Element]) -> frozenset[Element]:
        """Go through `order`, and keep each element that can be kept."""
        kept: frozenset[Element] = frozenset()
        for e in ground_set(self).checked(order):
            if self._is_independent(kept | {e}):
                kept = kept | {e}
        return kept

    def rank(self, subset: Iterable[Element] | None = None) -> int:
        """Return the size of the largest independent set within `subset` (default: everything)."""
        if subset is None:
            return self.__rank
        return len(self.greedy(subset))

    @cached_property
    def __rank(self) -> int:  # two underscores, since a subclass may well have a _rank
        return len(self.greedy(self.elements))

    def is_basis(self, subset: Iterable[Element]) -> bool:
        """Say whether the subset is independent and as large as can be."""
        members = frozenset(ground_set(self).checked(subset))
        return len(members) == self.rank() and self._is_independent(members)

    def fundamental_circuit(self, element: Element, basis: Iterable[Element]) -> frozenset[Element]:
        """Return C(e, B), the one circuit that `element` closes in `basis`."""
        (element,) = ground_set(self).checked([element])
        basis = self._checked_basis(basis)
        if element in basis:
            raise ValueError(f"{element!r} is in the basis, so it closes no circuit")
        return self._circuit_in_basis(element, basis)

    def _checked_basis(self, subset: Iterable[Element]) -> frozenset[Element]:
        members = frozenset(ground_set(self).checked(subset))
        if not self.is_basis(members):
            raise ValueError("a fundamental circuit needs a basis, and this set is not one")
        return members

    def _circuit_in_basis(self, element: Element, basis: frozenset[Element]) -> frozenset[Element]:
        # Taking an element out restores independence exactly if it lies on the circuit.
        dependent = basis | {element}
        return frozenset(e for e in dependent if self._is_independent(dependent - {e}))

    def delete(self, subset: Iterable[Element]) -> Matroid:
        """Return M - S, the restriction to the elements outside `subset`."""
        deleted = set(ground_set(self).checked(subset))
        kept = [e for e in self.elements if e not in deleted]
        return self._build_minor(kept, contracted=[])

    def restrict(self, subset: Iterable[Element]) -> Matroid:
        """Return the restriction to the elements of `subset`."""
        kept = sorted(ground_set(self).checked(subset), key=ground_set(self).position)
        return self._build_minor(kept, contracted=[])

    def contract(self, subset: Iterable[Element]) -> Matroid:
        """Return M / I: the sets that are independent together with the independent `subset`."""
        contracted = frozenset(ground_set(self).checked(subset))
        if not self._is_independent(contracted):
            raise ValueError("only an independent set can be contracted, and this one is not")
        kept = [e for e in self.elements if e not in contracted]
        return self._build_minor(kept, sorted(contracted, key=ground_set(self).position))

    def _build_minor(self, kept: list[Element], contracted: list[Element]) -> Matroid:
        return Minor(self, kept, contracted)

    def bases(self) -> Iterator[frozenset[Element]]:
        """Yield every basis once, lazily. Each is one swap from an earlier one."""
        return exhaustive.bases(self._empty_set(), self.elements)

    def circuits(self) -> Iterator[frozenset[Element]]:
        """Yield every minimal dependent set, smallest first. For small matroids."""
        return exhaustive.circuits(self._is_independent, self.elements, self.rank())

    def check_axioms(self) -> None:
        """Raise a ValueError with a witness unless (M1) to (M3) hold. For up to 16 elements."""
        exhaustive.check_axioms(self._is_independent, self.elements)

    def _empty_set(self) -> GrowingSet:
        return OracleSet(self._is_independent)

    def _greedy_positions(self, order: Array) -> Array:
        """Run `greedy` on positions in the ground set."""
        kept = self.greedy(self.elements[position] for position in order.tolist())
        return ground_set(self).positions(kept)

    @cached_property
    def _element_lookup(self) -> GroundSet:
        return GroundSet(self.elements, owner=Matroid.__repr__(self))


def ground_set(matroid: Matroid) -> GroundSet:
    """Return what checks the matroid's elements, finds their positions, and names them."""
    return matroid._element_lookup


def greedy_positions(matroid: Matroid, order: Array) -> Array:
    """Return the positions that the greedy algorithm keeps of `order`, in no particular order."""
    return matroid._greedy_positions(order)


def family(matroid: Matroid | type[Matroid]) -> type:
    """Return the class that defines the rule. Only that class's fast paths and formulas apply."""
    kind = matroid if isinstance(matroid, type) else type(matroid)
    return next(ancestor for ancestor in kind.__mro__ if _RULE.intersection(vars(ancestor)))


def origin(minor: Matroid) -> tuple[Matroid, list[Element]]:
    """Return the matroid from which a minor was made, and all that was contracted on the way."""
    contracted = []
    while minor._parent_and_contracted:
        minor, elements = minor._parent_and_contracted
        contracted += elements
    return minor, contracted


class Minor(Matroid):
    """What is left of the matroid `whole` after deletion and contraction."""

    def __init__(self, whole: Matroid, kept: list[Element], contracted: list[Element]) -> None:
        super().__init__(kept)
        self._whole = whole
        self._contracted = frozenset(contracted)
        self._parent_and_contracted = whole, contracted

    def _is_independent(self, subset: frozenset[Element]) -> bool:
        return self._whole._is_independent(subset | self._contracted)

    def _build_minor(self, kept: list[Element], contracted: list[Element]) -> Matroid:
        # A minor of a minor is a minor of the whole.
        return Minor(self._whole, kept, [*self._contracted, *contracted])
