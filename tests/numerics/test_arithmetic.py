import math
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import bbmp
from bbmp._numerics.sorting import stable_order
from oracles import best_points, from_rows


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize(
    "pool",
    [
        [-(2**63), -1, 0, 2**63 - 1],
        [10**400, 10**400 + 1, -(10**30), 2**63],
        [Fraction(1, 3), Fraction(2, 3), 1, Fraction(-1, 7)],
        [Decimal("1e40"), Decimal("0.1"), Decimal("0.2"), 3],
        [Decimal("1.00000000000000000002"), Decimal("1.00000000000000000001"), 1, Decimal("1.0")],
        [Decimal("0.1"), Fraction(1, 3), 2**60 + 1, 0.5],
    ],
    ids=["int64", "big", "Fraction", "Decimal", "equal as floats", "mixed"],
)
@pytest.mark.parametrize("fast", [True, False])
def test_totals_are_exact(pool, maximize, fast):
    rng, matroid = random.Random(0), bbmp.UniformMatroid(3, 6)
    for _ in range(40):
        cost, red = [*rng.choices(pool, k=5), pool[0]], rng.choices([0, 1], k=6)
        points = [
            (sum(Fraction(cost[e]) for e in B), sum(red[e] for e in B)) for B in matroid.bases()
        ]
        problem = bbmp.Problem(matroid, cost, red, maximize)
        assert [(Fraction(c), b) for c, b in map(problem.outcome, matroid.bases())] == points
        front = bbmp.esa(problem, fast=fast)
        assert [(Fraction(c), b) for c, b in front.points] == best_points(points, maximize)
        assert front.to_frame().cost.tolist() == [c for c, _ in front.points]


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize("fast", [True, False])
def test_float_fronts_have_no_repeated_or_dominated_point(maximize, fast):
    rng = random.Random(1)
    pool = [0.1, 0.2, 0.3, 0.1 + 0.2, 0.7, 1.0, -0.0, 0.0, -0.1, 1e16, 1e16 + 2, 1e-9]
    for _ in range(300):
        rows = [(*rng.sample(range(5), 2), rng.choice(pool), rng.randrange(2)) for _ in range(8)]
        problem = from_rows(*rows, maximize=maximize)
        point = {
            B: (math.fsum(rows[e][2] for e in B), sum(rows[e][3] for e in B))
            for B in problem.matroid.bases()
        }
        front = bbmp.esa(problem, fast=fast)
        assert front.points == best_points(point.values(), maximize)
        assert [point[solution.basis] for solution in front] == front.points


def test_a_float_total_that_overflows_is_refused():
    with pytest.raises(ValueError, match="more than a float holds"):
        bbmp.esa(from_rows((0, 1, 1e308, 0), (1, 2, 1e308, 0)))


@pytest.mark.parametrize("span", [1, 50, 2**50, 2**63 - 1])
def test_the_packed_sort_is_numpys_stable_sort(span):
    rng = np.random.default_rng(0)
    keys = rng.choice(rng.integers(-span, span, 500), 5000) + rng.integers(2, size=5000)
    assert np.array_equal(stable_order(keys), np.argsort(keys, kind="stable"))
