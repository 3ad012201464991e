"""`Problem.fix`, against the bases that brute force finds and then filters."""

import random

import numpy as np
import pandas as pd
import pytest

import bbmp
from bbmp import pareto
from bbmp.baselines import complete_enumeration, minimal_swaps
from bbmp.examples import running_example
from bbmp.generators import random_graph
from oracles import best_points


def fixings(cases):
    """Yield a problem, what to include and exclude, and the outcomes of the bases that obey."""
    rng = random.Random(0)
    for problem, values in cases:
        fate = {e: rng.choice("iie-------") for e in problem.matroid.elements}
        include, exclude = ({e for e in fate if fate[e] == letter} for letter in "ie")
        left = {B: y for B, y in values.items() if include <= B and not exclude & B}
        yield problem, include, exclude, left


def feasible(cases):
    for problem, include, exclude, left in fixings(cases):
        if left:
            yield problem.fix(include, exclude), left


def efficient(left, maximize):
    points = best_points(left.values(), maximize)
    return {B for B in left if left[B] in points}


def test_infeasible_exactly_when_no_basis_is_left(cases):
    impossible = [case for case in fixings(cases) if not case[-1]]
    assert impossible
    for problem, include, exclude, _ in impossible:
        with pytest.raises(bbmp.Infeasible):
            problem.fix(include, exclude)
        with pytest.raises(bbmp.Infeasible):
            problem.fix(exclude=exclude).fix(include=include)


def test_both_paths_of_esa(cases):
    for fixed, left in feasible(cases):
        front, readable = bbmp.esa(fixed), bbmp.esa(fixed, fast=False)
        assert front.points == best_points(left.values(), fixed.maximize)
        assert [left[solution.basis] for solution in front] == front.points
        assert list(front) == list(readable)
        assert set(bbmp.ssg_calls(fixed)[0].U) == {swap.into for swap in front.swaps}


def test_every_number_of_reds(cases):
    for fixed, left in feasible(cases):
        best = max if fixed.maximize else min
        optimum = {k: best(y for y in left.values() if y[1] == k) for _, k in left.values()}
        assert {left[step.basis] for step in minimal_swaps(fixed)} == set(optimum.values())
        for k, point in optimum.items():
            assert left[bbmp.exactly(fixed, k).basis] == left[bbmp.best(fixed, k, k).basis] == point


def test_listing_and_counting(cases):
    for fixed, left in feasible(cases):
        assert bbmp.count_bases(fixed.matroid) == len(left)
        assert {B: y for y, bases in pareto.outcomes(fixed).items() for B in bases} == left
        wanted = efficient(left, fixed.maximize)
        assert set(bbmp.efficient_bases(fixed)) == wanted
        assert bbmp.count_efficient(fixed) == len(wanted)
        if type(fixed.matroid.whole) is bbmp.GraphicMatroid:
            visited, trees = complete_enumeration(fixed)
            assert visited == len(left) == round(10 ** bbmp.log10_trees(fixed.matroid))
            assert {B for bases in trees.values() for B in bases} == wanted


def test_a_restriction_that_no_longer_spans(cases):
    for fixed, left in feasible(cases):
        kept = fixed.matroid.elements[::2]
        parts = {B.intersection(kept) for B in left}
        bases = {part for part in parts if len(part) == max(map(len, parts))}
        minor = bbmp.Problem(fixed.matroid.restrict(kept), fixed.cost, fixed.red)
        assert set(minor.matroid.bases()) == bases
        assert bbmp.esa(minor).points == best_points(map(fixed.outcome, bases))


@pytest.mark.parametrize("cost", [[-(2**63), 0, 2**63 - 1], [-1e308, 0.0, 1e308]])
def test_fixing_outweighs_any_cost(cost):
    problem = bbmp.Problem(bbmp.UniformMatroid(1, 3), cost, [0, 0, 1])
    assert bbmp.best(problem.fix(include=[2])).basis == {2}
    assert bbmp.best(problem.fix(exclude=[0, 1])).basis == {2}
    assert bbmp.best(problem).basis == {0}


def test_a_larger_graph_fixed_in_two_steps():
    u, v, cost, red = random_graph(200, 3000, seed=0)
    include, exclude = np.arange(40), np.arange(1000, 2000)
    problem = bbmp.Problem.from_edges(u, v, cost % 9, red)
    front = bbmp.esa(problem.fix(include=include).fix(exclude=iter(exclude)))
    minor = problem.matroid.delete(exclude).contract(include)
    rest = bbmp.esa(bbmp.Problem(minor, problem.cost, problem.red), fast=False)
    assert [each.basis for each in front] == [each.basis.union(include) for each in rest]


ROADS = running_example()
ROWS = bbmp.Problem(bbmp.UniformMatroid(2, 3), [1, 2, 3], [0, 1, 0])


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: ROADS.fix([(1, 2), (1, 4), (4, 2)]), r"edge \(2, 4\) closes a circuit"),
        (lambda: ROADS.fix(exclude=[(1, 2), (1, 4)]), r"at least 1 .* edge \(1, 2\)"),
        (lambda: ROADS.fix([(1, 2)]).fix(exclude=[(2, 1)]), "both included and excluded"),
        (lambda: ROADS.fix((1, 2)), "1 is not an element.*goes in a list"),
        (lambda: ROWS.fix(1), "list of elements, not int"),
        (lambda: ROWS.fix([-1]), "include: -1 is not an element"),
        (lambda: ROWS.fix(exclude=np.array([3])), "exclude: 3 is not an element"),
        (lambda: ROWS.fix([0.5]), "0.5 is not an element"),
        (lambda: ROWS.fix(pd.Series([False, False, True])), "flatnonzero"),
        (lambda: ROWS.fix(np.array([0, 0, 1])), "flatnonzero"),
        (lambda: ROWS.fix(pd.DataFrame(np.eye(2))), "not DataFrame"),
    ],
)
def test_mistakes_are_explained(mistake, message):
    with pytest.raises((ValueError, TypeError), match=message):
        mistake()


def test_three_levels(cases):
    for fixed, left in feasible(cases[:40]):
        level = {e: i % 3 for i, e in enumerate(fixed.matroid.elements)}
        points = [(cost, sum(level[e] for e in B)) for B, (cost, _) in left.items()]
        front = bbmp.ternary_front(fixed.matroid, fixed.cost, level, fixed.maximize)
        assert [(each.cost, each.level) for each in front] == best_points(points, fixed.maximize)
        assert all(each.basis in left for each in front)


@pytest.mark.parametrize("extreme", [2**63 - 1, -(2**63)])
def test_a_tie_survives_a_cost_at_either_end_of_int64(extreme):
    problem = bbmp.Problem(bbmp.UniformMatroid(1, 3), [5, 5, extreme], [1, 0, 0]).fix(exclude=[2])
    assert bbmp.esa(problem).points == [(5, 0)]
    assert bbmp.best(problem).basis == {1}
    assert bbmp.count_efficient(problem) == 1
