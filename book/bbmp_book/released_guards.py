"""Tests of size that only published chapters import. Each tells the reader what it leaves out."""

from bbmp import Problem
from bbmp.plotting.arguments import is_graphic
from bbmp.plotting.picture import LABEL_LIMIT
from bbmp_book.brute_force import without_rounding
from bbmp_book.small import MOST_BASES, MOST_CHOICES, too_many_bases, too_many_choices


def fits_brute_force(problem: Problem, most: int = MOST_BASES) -> bool:
    excuse = f"This instance has more than {most:,} bases, so brute force leaves it out."
    return _unless(too_many_bases(problem, most), excuse)


def for_brute_force(problem: Problem) -> list[Problem]:
    exact = without_rounding(problem)
    return [exact] if fits_brute_force(problem) else []


def can_try_every_choice(problem: Problem) -> bool:
    excuse = f"There are more than {MOST_CHOICES:,} choices, so brute force leaves this out."
    return _unless(too_many_choices(problem), excuse)


def can_draw(problem: Problem) -> bool:
    excuse = f"This instance has more than {LABEL_LIMIT} elements, so its picture is left out."
    return _unless(len(problem.matroid.elements) > LABEL_LIMIT, excuse)


def fits_view(problem: Problem) -> bool:
    fits = is_graphic(problem.matroid) and len(problem.matroid.elements) <= LABEL_LIMIT
    excuse = f"This view is left out: it needs a graph of at most {LABEL_LIMIT} edges."
    return _unless(not fits, excuse)


def _unless(is_left_out: bool, excuse: str) -> bool:
    if is_left_out:
        print(excuse)
    return not is_left_out
