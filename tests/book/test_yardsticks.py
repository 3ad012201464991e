"""The yardsticks of Section 6 must do the same job as ESA, and their work be counted rightly."""

from collections import Counter

import numpy as np
import pandas as pd
import pytest

import bbmp
from bbmp import pareto
from bbmp.examples import running_example
from bbmp.generators import random_graph
from bbmp_book import RESULTS
from bbmp_book.evidence import one_table_dp, timings
from bbmp_book.evidence.restarts import count_work


@pytest.mark.parametrize("seed", range(20))
def test_one_table_gives_every_front_and_every_efficient_basis(seed):
    rng = np.random.default_rng(seed)
    c, b = rng.integers(-1, 4, size=8).tolist(), rng.integers(2, size=8).tolist()
    fronts, listed = one_table_dp.all_fronts(c, b, 8), one_table_dp.all_efficient_bases(c, b, 8)
    for k, front, bases in zip(range(1, 9), fronts, listed, strict=True):
        bases_at = pareto.outcomes(bbmp.Problem(bbmp.UniformMatroid(k, 8), c, b, maximize=True))
        assert front == one_table_dp.last_front(c, b, k) == pareto.nondominated(bases_at, True)
        assert Counter(bases) == Counter(basis for point in front for basis in bases_at[point])


def test_the_timed_rivals_return_the_same():
    got = {name: job() for name, job in timings.same_jobs(50).items()}
    assert got["one_front_esa_s"] == got["one_front_dp_s"] == got["fronts_dp_s"][-1]
    assert got["fronts_esa_s"] == got["fronts_dp_s"]
    listed = zip(got["bases_swaps_s"], got["bases_dp_s"], got["bases_table2_s"], strict=True)
    for by_swaps, by_table, by_point in listed:
        assert Counter(by_table) == Counter(by_swaps)
        assert Counter(by_table) == Counter(B for bases in by_point.values() for B in bases)


def test_the_stored_times_belong_to_the_command():
    stored = pd.read_csv(RESULTS / "running-time-jobs.csv")
    assert stored.n.tolist() == timings.ITEMS
    assert list(stored) == list(timings.measure_jobs(4, rounds=1))


def test_the_work_on_the_running_example_is_as_counted_by_hand():
    problem = running_example()
    two_trees = 2 * len(problem.matroid.elements)
    # A call of SSG with u greens offers u // 2 + u elements. ESA has u = 3 and then 2. From B_l
    # there are u = 4, and then 2 twice.
    assert count_work(problem) == (4, 5, two_trees + 4 + 3, two_trees + 6 + 3 + 3)


@pytest.mark.parametrize("surcharge", [-50_000, -10_000, 0, 20_000, 50_000])
def test_the_runs_counted_are_those_that_a_restarter_makes(surcharge):
    u, v, cost, red = random_graph(7, 12, reds=6, seed=3)
    work = count_work(bbmp.Problem.from_edges(u, v, cost, red), surcharge)
    outcomes = pareto.outcomes(bbmp.Problem.from_edges(u, v, cost + surcharge * red, red))
    ks = sorted({k for _, k in outcomes})
    cheapest = [min(c for c, reds in outcomes if reds == k) for k in ks]
    runs = next((i + 1 for i in range(1, len(ks)) if cheapest[i] >= cheapest[i - 1]), len(ks))
    assert work.points == len(pareto.nondominated(outcomes))
    assert (work.every_k, work.until_dominated) == (len(ks) * work.one_run, runs * work.one_run)
