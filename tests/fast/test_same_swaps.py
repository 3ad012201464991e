"""The fast paths must return the very swaps of the readable path, ties and all."""

import subprocess
import sys

import numpy as np
import pytest

import bbmp
import oracles
from bbmp.esa import swap_sequence
from bbmp.fast import fast_path
from bbmp.generators import conflicting_problems

WITH_A_FAST_PATH = ["graphic", "uniform", "partition", "laminar", "transversal", "matching"]


def assert_same_swaps(problem):
    fast, readable = bbmp.esa(problem), bbmp.esa(problem, fast=False)
    assert fast.swaps == readable.swaps
    assert fast.points == readable.points
    assert fast[0].basis == readable[0].basis


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize("family", WITH_A_FAST_PATH)
def test_small_problems(family, maximize):
    for problem, _ in oracles.cases(family, maximize):
        assert fast_path(problem.matroid) is not None
        assert_same_swaps(problem)


def test_no_other_family_has_a_fast_path():
    for family in oracles.FAMILIES.keys() - WITH_A_FAST_PATH:
        assert not any(fast_path(problem.matroid) for problem, _ in oracles.cases(family, False))


@pytest.mark.parametrize("maximize", [False, True])
def test_conflicting_problems(maximize):
    for problem in conflicting_problems(100, seed=0, maximize=maximize):
        assert_same_swaps(problem)
        fast, readable = (swap_sequence(problem, fast=f, reds_first=True) for f in (True, False))
        assert list(fast) == list(readable)


def test_the_size_of_a_graph_alone_decides_its_path():
    program = """
import sys, bbmp, bbmp.fast
for m in [200] * 100 + [202, 200]:
    problem = bbmp.Problem.from_edges([0] * m, [1] * m, range(m), [1, 0] * (m // 2))
    assert bbmp.esa(problem).points == [(0, 1), (1, 0)]
    print(bbmp.fast.fast_path(problem.matroid) is not None, "numba" in sys.modules)
"""
    output = subprocess.check_output([sys.executable, "-c", program], text=True)
    assert output.splitlines() == ["False False"] * 100 + ["True True", "False True"]


def test_minors(cases):
    for problem, _ in cases:
        M = problem.matroid
        minor = M.delete(M.elements[2:3]).contract(M.greedy(M.elements[:1]))
        keeps_its_path = fast_path(M) is not None and not isinstance(M, bbmp.MatchingMatroid)
        assert (fast_path(minor) is not None) == keeps_its_path
        assert_same_swaps(bbmp.Problem(minor, problem.cost, problem.red, problem.maximize))


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize("spread", [1, 4, 10**6, 0.5])
@pytest.mark.parametrize(
    "shape", ["sparse", "dense", "lopsided", "uniform", "partition", "laminar"]
)
def test_larger_problems(shape, spread, maximize):
    rng, m = np.random.default_rng(0), 3000
    red = rng.integers(2, size=m)
    cost = (rng.integers(spread, size=m) if spread >= 1 else rng.normal(size=m)) - red
    if shape == "uniform":
        problem = bbmp.Problem(bbmp.UniformMatroid(400, m), cost, red, maximize)
    elif shape == "partition":
        blocks = np.split(rng.permutation(m), np.sort(rng.integers(m, size=99)))
        matroid = bbmp.PartitionMatroid([b.tolist() for b in blocks], rng.integers(20, size=100))
        values = (dict(zip(matroid.elements, column)) for column in (cost, red))
        problem = bbmp.Problem(matroid, *values, maximize)
    elif shape == "laminar":
        home = rng.integers(100, size=m)
        inner = [np.flatnonzero(home == i).tolist() for i in range(90)]
        outer = [np.flatnonzero(home // 10 == i).tolist() for i in range(8)]
        bounds = [400, *rng.integers(20, size=90), *rng.integers(30, 70, size=8)]
        matroid = bbmp.LaminarMatroid([range(m), *inner, *outer], bounds)
        problem = bbmp.Problem(matroid, cost, red, maximize)
    else:
        u, v = rng.integers(1500 if shape == "sparse" else 100, size=(2, m))
        if shape == "lopsided":  # the cheap edges join few nodes, so several batches are needed
            u, v = np.where(cost < np.quantile(cost, 0.9), [u % 10, v % 10], [u, v])
        problem = bbmp.Problem.from_edges(u, v, cost, red, maximize)
    assert fast_path(problem.matroid) is not None
    assert_same_swaps(problem)


@pytest.mark.parametrize("maximize", [False, True])
def test_a_larger_graph_with_fixed_edges_and_both_ends_of_int64(maximize):
    """From 500 keys up the sort packs them, which the small problems never reach."""
    rng, m = np.random.default_rng(0), 3000
    u, v = rng.integers(300, size=(2, m))
    cost = rng.choice([-(2**63), 0, 1, 2**63 - 1], size=m, p=[0.02, 0.48, 0.48, 0.02])
    problem = bbmp.Problem.from_edges(u, v, cost, rng.random(m) < 0.5, maximize)
    fixed = problem.fix(include=problem.matroid.greedy(range(20)), exclude=range(20, 40))
    assert bbmp.esa(fixed).swaps
    assert_same_swaps(fixed)
