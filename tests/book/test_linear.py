import numpy as np
import pytest

import bbmp
from bbmp_book.beyond.linear_matroid import QuickLinearMatroid
from oracles import best_points, subsets


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize("seed", range(15))
def test_against_ranks_and_brute_force(seed, maximize):
    rng = np.random.default_rng(seed)
    vectors = rng.choice([-1, 0, 0, 1], size=(8, 4))
    red = rng.integers(2, size=8)
    cost = rng.integers(3, size=8) - 2 * red
    matroid = QuickLinearMatroid(dict(enumerate(vectors * 10.0 ** rng.integers(-9, 9, (8, 1)))))
    matroid.check_axioms()

    rank = np.linalg.matrix_rank(vectors)
    candidates = [list(S) for S in subsets(range(8)) if len(S) == rank]
    bases = [B for B in candidates if np.linalg.matrix_rank(vectors[B]) == rank]
    values = {frozenset(B): (cost[B].sum(), red[B].sum()) for B in bases}
    assert set(matroid.bases()) == set(values)
    front = bbmp.esa(bbmp.Problem(matroid, cost, red, maximize))
    assert front.points == best_points(values.values(), maximize)
    assert [values[solution.basis] for solution in front] == front.points
