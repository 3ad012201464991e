"""The second opinions must be right themselves, so they face brute force and the DP."""

import numpy as np
import pandas as pd
import pytest

from bbmp import Problem, pareto
from bbmp.baselines import dynamic_program
from bbmp.generators import random_graph
from bbmp_book import RESULTS
from bbmp_book.evidence import recount

LARGE_ROWS = list(pd.read_csv(RESULTS / "table1.csv").query("n > 100").itertuples())


@pytest.mark.parametrize("seed", range(25))
def test_graph_counts_match_brute_force_when_costs_tie(seed):
    edges = random_graph(6, 9, seed=seed)
    edges = edges._replace(cost=edges.cost % 3 + 1 - edges.red)
    trees_at = pareto.outcomes(Problem.from_edges(*edges))
    front = pareto.nondominated(trees_at)
    assert recount.front_size(6, edges) == len(front)
    assert recount.efficient_trees(edges) == {tree for y in front for tree in trees_at[y]}
    assert round(10 ** recount.log10_trees(6, edges)) == sum(map(len, trees_at.values()))


@pytest.mark.parametrize("seed", range(25))
def test_knapsack_counts_match_the_dynamic_program_when_profits_tie(seed):
    rng = np.random.default_rng(seed)
    c, reds = np.sort(rng.integers(4, size=10)), int(rng.integers(1, 10))
    b = [1] * reds + [0] * (10 - reds)
    solved = [dynamic_program(c, b, k, maximize=True) for k in range(1, 6)]
    expected = sum(len(bases) for efficient in solved for bases in efficient.values())
    assert recount.efficient_knapsacks(c, reds) == expected
    assert recount.knapsack_points(c, reds) == sum(map(len, solved))


@pytest.mark.slow
@pytest.mark.parametrize("row", LARGE_ROWS, ids=lambda row: row.seed)
def test_the_large_rows_of_table_1_have_as_many_efficient_trees_as_stored(row):
    edges = random_graph(row.n, row.m, reds=row.reds, seed=row.seed)
    assert len(recount.efficient_trees(edges)) == row.efficient
