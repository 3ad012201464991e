"""The paper's definitions, word for word, so that the chapters' checks owe nothing to ESA."""

from fractions import Fraction
from functools import partial
from typing import Any

from bbmp import Problem, pareto
from bbmp_book._released import old_name

__getattr__ = partial(old_name, "brute_force")

Basis = frozenset[Any]


def swaps(problem: Problem, B: Basis) -> dict[tuple[Any, Any], Any]:
    """Return the cost of each swap (e, f) for the basis B."""
    M, c, b = problem.matroid, problem.cost, problem.red
    reds_inside = [e for e in B if b[e] == 1]
    greens_outside = [f for f in M.elements if f not in B and b[f] == 0]
    return {
        (e, f): c[f] - c[e]
        for e in reds_inside
        for f in greens_outside
        if M.is_basis(B - {e} | {f})
    }


def optima(problem: Problem) -> dict[int, list[Basis]]:
    """Return S_i, the cheapest bases with i greens, for each possible i in order."""
    bases_at = pareto.outcomes(problem)  # all bases, by their outcome
    S = {}
    for k in sorted({reds for _, reds in bases_at}, reverse=True):
        least = min(cost for cost, reds in bases_at if reds == k)
        S[problem.matroid.rank() - k] = bases_at[least, k]
    return S


def efficient(problem: Problem) -> list[Basis]:
    """Return every efficient basis, cheapest first."""
    bases_at = pareto.outcomes(problem)
    return [B for point in pareto.nondominated(bases_at) for B in bases_at[point]]


def without_rounding(problem: Problem) -> Problem:
    """Return the problem with each cost as the fraction that was typed: 0.1 becomes 1/10.

    A rounded sum can break a tie, and the check of a true theorem would then fail.
    """
    if problem.maximize:
        raise ValueError("this chapter minimises; negate the costs and reverse the colours")
    if all(isinstance(cost, int) for cost in problem.cost.values()):
        return problem
    costs = {e: Fraction(str(cost)) for e, cost in problem.cost.items()}
    return Problem(problem.matroid, costs, problem.red)
