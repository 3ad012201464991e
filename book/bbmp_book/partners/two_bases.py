"""The red basis and the green basis between which a reader's instance has its partners."""

from bbmp import Problem, ssg_calls
from bbmp.matroids.base import Element, Matroid
from bbmp_book.brute_force import without_rounding


def cut_down(problem: Problem) -> tuple[Matroid, list[Element], list[Element]]:
    """Return the minor that ESA works on, with its red basis J and its green basis U."""
    minor, J, U, _ = ssg_calls(without_rounding(problem))[0]
    return minor, J, U


def two_bases(problem: Problem) -> tuple[Matroid, list[Element], list[Element]]:
    """Cut the problem down, and tell the reader if that leaves anything out."""
    minor, J, U = cut_down(problem)
    if not U:
        print("The front of this instance is a single point: there are no partners to show.")
    elif (whole := len(problem.matroid.elements)) > len(J + U):
        print(
            "This instance is not just a red basis that leaves and a green one that enters."
            f"\nThe page uses the {len(J + U)} of its {whole} elements that ESA swaps."
        )
    return minor, J, U
