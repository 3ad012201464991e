"""The instance on which a chapter uses brute force: the reader's own, unless it is too large."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import islice
from math import comb
from typing import Any

from bbmp import Problem
from bbmp.matroids.base import Element
from bbmp_book.brute_force import without_rounding
from bbmp_book.pictures.names import cost_name

MOST_BASES = 5_000
MOST_CHOICES = 100_000


class Small(Problem):
    """A problem with exact costs. It prints as its name, so that a result says what it covers."""

    def __init__(self, problem: Problem, name: str, *, stands_in: bool) -> None:
        exact = without_rounding(problem)
        super().__init__(exact.matroid, exact.cost, exact.red)
        self.name, self.stands_in = name, stands_in

    def outcome(self, subset: Iterable[Element]) -> tuple[Any, int]:
        cost, reds = super().outcome(subset)
        return _AsDecimal(cost) if isinstance(cost, Fraction) else cost, reds

    def label_picture(self) -> None:
        """Warn above a picture that it does not show the reader's instance."""
        if self.stands_in:
            print(f"This picture shows {self}, and not your instance.")

    def __str__(self) -> str:
        return self.name


class _AsDecimal(Fraction):
    """A reader who typed 0.1 and 0.2 expects to see 0.3, and not Fraction(3, 10)."""

    def __repr__(self) -> str:
        return cost_name(Fraction(self))

    def __str__(self) -> str:
        return repr(self)


def too_many_bases(problem: Problem, most: int = MOST_BASES) -> bool:
    return len(list(islice(problem.matroid.bases(), most + 1))) > most


def too_many_choices(problem: Problem) -> bool:
    """Say whether there are too many sets of the size of a basis to try them all."""
    return comb(len(problem.matroid.elements), problem.matroid.rank()) > MOST_CHOICES


def small_instance(
    problem: Problem, otherwise: Problem, name: str, *, tries_all_choices: bool = False
) -> Small:
    """Return the problem for brute force. If it is too large, say so and take the one so named."""
    too_large: Callable[[Problem], bool] = too_many_choices if tries_all_choices else too_many_bases
    if not too_large(problem):
        return Small(problem, "this page's instance", stands_in=False)
    print(f"Your instance is too large for brute force, so those cells take {name}.")
    return Small(otherwise, name, stands_in=True)
