"""Every solver against brute force, with family, kind of cost, ties, `fix` and goal all crossed.

Some faults need two of these at once, such as a fixed element and the largest int64.
"""

import random
from collections import defaultdict
from decimal import Decimal
from fractions import Fraction
from itertools import product

import numpy as np
import pytest

import bbmp
import oracles
from bbmp.baselines import complete_enumeration, dynamic_program, minimal_swaps

LOWEST, HIGHEST = -(2**63), 2**63 - 1
COSTS = {
    "ints": [-2, 0, 1, 2, 5],
    "bools": [False, True],
    "top of int64": [5, 6, HIGHEST - 1, HIGHEST],
    "bottom of int64": [LOWEST, LOWEST + 1, LOWEST + 2, 5],
    "both ends of int64": [LOWEST, -1, 0, HIGHEST],
    "beyond int64": [LOWEST - 1, 0, HIGHEST + 1, HIGHEST + 2, 10**400],
    "int8": list(np.int8([-128, -1, 126, 127])),
    "uint64": list(np.uint64([0, 1, 2**63, 2**64 - 1])),
    "floats": [-1.5, -0.0, 0.0, 0.25, 2.0],
    "floats that round": [0.1, 0.2, 0.3, 1e16, -1e16],
    "extreme floats": [-1e307, -5e-324, 5e-324, 1.0, 1e307],
    "fractions": [Fraction(-1, 3), Fraction(1, 3), Fraction(1, 3) + Fraction(1, 10**30), 1],
    "decimals": [Decimal("0.1"), Decimal("0.10"), Decimal("0.3"), Decimal("1e40"), -1],
    "mixed": [0.5, Fraction(1, 2), Decimal("0.1"), 0.1, HIGHEST],
}
DRAWS, FOR_EVERY_SOLVER = 10, 2  # of each combination; the rest go to ESA, on which others build


class Case:
    """A random problem, with the exact outcome of each of its bases."""

    def __init__(self, family, kind, maximize, fix, rng):
        matroid, independent = oracles.FAMILIES[family](rng.randint(3, 7), rng)
        elements = matroid.elements
        values = rng.choices(COSTS[kind], k=3)  # few, so that they tie
        costs = rng.choices(values, k=len(elements))
        self.cost = dict(zip(elements, costs))
        self.red = {e: rng.randrange(2) for e in elements}
        self.level = {e: rng.randrange(3) for e in elements}
        self.problem = bbmp.Problem(matroid, self.cost, self.red, maximize)

        sets = list(filter(independent, oracles.subsets(elements)))
        self.bases = [s for s in sets if len(s) == len(sets[-1])]
        if fix:
            witness = rng.choice(self.bases)
            fixed = {e for e in elements if rng.random() < 0.3}
            self.problem = self.problem.fix(include=fixed & witness, exclude=fixed - witness)
            self.bases = [B for B in self.bases if fixed & B == fixed & witness]

        self.maximize, self.rounds = maximize, all(isinstance(cost, float) for cost in costs)
        self.exact = {e: Fraction(np.asarray(cost).item()) for e, cost in self.cost.items()}
        self.outcomes = {B: self.outcome(B, self.red) for B in self.bases}
        self.efficient = self.efficient_set(self.red)

    def outcome(self, basis, second):
        return sum(self.exact[e] for e in basis), sum(second[e] for e in basis)

    def efficient_set(self, second):
        at = defaultdict(set)
        for basis in self.bases:
            at[self.outcome(basis, second)].add(basis)
        return {point: at[point] for point in oracles.best_points(at, self.maximize)}

    def reported(self, point):
        """A total of floats is rounded once, and any other is exact."""
        return float(point[0]) if self.rounds else point[0], point[1]

    def assert_is_front(self, found, efficient):
        """`found` has a cost, a second objective and a basis for each point."""
        bases_at = {self.reported(point): bases for point, bases in efficient.items()}
        points = [(cost, second) for cost, second, _ in found]
        assert points == oracles.best_points(bases_at, self.maximize)
        assert all(basis in bases_at[cost, second] for cost, second, basis in found)

    def best_with(self, reds):
        allowed = [point for point in self.outcomes.values() if point[1] in reds]
        return (max if self.maximize else min)(allowed, default=None)


def check_esa(case):
    fast, readable = bbmp.esa(case.problem), bbmp.esa(case.problem, fast=False)
    for front in fast, readable:
        case.assert_is_front([(s.cost, s.reds, s.basis) for s in front], case.efficient)
    assert fast.swaps == readable.swaps
    assert list(fast) == list(readable)


def check_limits(case, k):
    def check(reds, solver, *limits):
        if (point := case.best_with(reds)) is None:
            with pytest.raises(bbmp.Infeasible):
                solver(case.problem, *limits)
            return
        solution = solver(case.problem, *limits)
        assert solution.reds in reds
        assert solution.cost == case.reported(point)[0]
        assert case.outcomes[solution.basis] == case.best_with([solution.reds])
        assert solution.reds == point[1] or case.rounds

    check([k], bbmp.exactly, k)
    check(range(k + 1), bbmp.best, None, k)
    check(range(k, len(case.red) + 1), bbmp.best, k, None)


def check_efficient_set(case):
    expected = set().union(*case.efficient.values())
    listed = list(bbmp.efficient_bases(case.problem))
    assert set(listed) == expected
    assert len(listed) == bbmp.count_efficient(case.problem) == len(expected)
    assert bbmp.count_bases(case.problem.matroid) == len(case.bases)


def check_walk(case):
    counts = sorted({reds for _, reds in case.outcomes.values()}, reverse=not case.maximize)
    walk = [case.outcomes[step.basis] for step in minimal_swaps(case.problem)]
    assert walk == [case.best_with([k]) for k in counts]


def check_three_levels(case):
    front = bbmp.ternary_front(case.problem.matroid, case.cost, case.level, case.maximize)
    found = [(s.cost, s.level, s.basis) for s in front]
    case.assert_is_front(found, case.efficient_set(case.level))


def by_enumeration(case):
    return complete_enumeration(case.problem).efficient


def by_dynamic_program(case):
    c, b = list(case.cost.values()), list(case.red.values())
    return dynamic_program(c, b, len(case.bases[0]), case.maximize)


def check_compiled_baseline(case, solve):
    """These add in 64 bits, so they may refuse large or fine costs, but never answer wrongly."""
    try:
        found = solve(case)
    except ValueError as refusal:
        assert "limit is 61" in str(refusal)
        assert any(abs(c) > 2**57 or c.denominator > 2**50 for c in case.exact.values())
        return
    expected = {case.reported(point): bases for point, bases in case.efficient.items()}
    assert {point: set(bases) for point, bases in found.items()} == expected


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("kind", COSTS)
@pytest.mark.parametrize("family", oracles.FAMILIES)
def test_every_solver_agrees_with_brute_force(family, kind):
    rng = random.Random(f"{family} {kind}")
    for maximize, fix, draw in product([False, True], [False, True], range(DRAWS)):
        case = Case(family, kind, maximize, fix, rng)
        check_esa(case)
        if draw >= FOR_EVERY_SOLVER:
            continue
        check_limits(case, rng.randint(0, len(case.bases[0])))
        check_efficient_set(case)
        check_walk(case)
        check_three_levels(case)
        if family == "graphic":
            check_compiled_baseline(case, by_enumeration)
        if family == "uniform" and not fix:
            check_compiled_baseline(case, by_dynamic_program)
