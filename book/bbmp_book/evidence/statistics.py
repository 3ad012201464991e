"""The statistics that compare the paper's random experiments with ours.

Section 6 explains them, and the replication report computes its verdicts with the same functions.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from bbmp import Problem, esa
from bbmp._numerics import Array
from bbmp.generators import Edges, random_graph, random_knapsack
from bbmp_book.evidence.recount import efficient_knapsacks, log10_trees

GRAPHS_PER_ROW = 30
KNAPSACKS_PER_ROW = 200
TOSSES = 100_000


class Comparison(NamedTuple):
    """Two p-values: for the sum of the counts, and for all rows at once."""

    totals: float
    rows: float


class Ratio(NamedTuple):
    """How many times one rate is another, with an exact 95% confidence interval."""

    value: float
    low: float
    high: float

    def __str__(self) -> str:
        return f"{self.value:.1f} ({self.low:.1f} to {self.high:.1f})"


class Exponent(NamedTuple):
    """A fitted exponent, and half the width of its 95% confidence interval."""

    value: float
    margin: float

    def __str__(self) -> str:
        return f"{self.value:.2f} ± {self.margin:.2f}"


def front_size_scores(table1: pd.DataFrame) -> list[float]:
    """Score each row's number of non-dominated points against fresh graphs of its size."""
    return _scores(
        table1, table1["nondominated"], lambda _, edges: len(esa(Problem.from_edges(*edges)))
    )


def tree_count_scores(table1: pd.DataFrame) -> list[float]:
    """Score the logarithm of each row's number of trees, where that is given and can vary."""
    missing_edges = table1["n"] * (table1["n"] - 1) // 2 - table1["m"]
    rows = table1[table1["trees"].notna() & (missing_edges > 1)]
    return _scores(rows, np.log10(rows["trees"]), log10_trees)


def _scores(rows: pd.DataFrame, values: Any, measure: Callable[[int, Edges], float]) -> list[float]:
    """Say how many standard deviations each value lies above the mean of the fresh graphs."""
    scores = []
    for index, n, m, reds, value in zip(rows.index, rows["n"], rows["m"], rows["reds"], values):
        seeds = ([1, index, i] for i in range(GRAPHS_PER_ROW))
        sample = [measure(n, random_graph(n, m, reds=reds, seed=seed)) for seed in seeds]
        scores.append(float((value - np.mean(sample)) / np.std(sample, ddof=1)))
    return scores


def p_of_mean(scores: list[float]) -> float:
    """Return the p-value of Student's t-test that the scores scatter round zero."""
    return float(stats.ttest_1samp(scores, 0).pvalue)


def fresh_knapsack_counts(
    table2: pd.DataFrame, count: Callable[[Array, int], int] = efficient_knapsacks
) -> Array:
    """Apply `count` to fresh knapsacks, with a row of counts for each row of the table.

    Every call draws the same knapsacks, so that different counts of them can be compared.
    """
    counts = np.empty((len(table2), KNAPSACKS_PER_ROW), dtype=np.int64)
    for row, (n, reds) in enumerate(zip(table2["n"], table2["reds"])):
        for i in range(KNAPSACKS_PER_ROW):
            c, _ = random_knapsack(n, reds=reds, seed=[2, row, i])
            counts[row, i] = count(c, reds)
    return counts


def p_of_percentiles(values: Any, samples: Array) -> float:
    """Rank each value in its sample, and test that the ranks spread evenly (Kolmogorov-Smirnov)."""
    percentiles = [
        stats.percentileofscore(sample, value, "mean") for value, sample in zip(values, samples)
    ]
    return float(stats.kstest(percentiles, stats.uniform(0, 100).cdf).pvalue)


def pooled(*runs: pd.DataFrame) -> pd.DataFrame:
    """Add up several runs of Table 3."""
    return pd.concat(runs).groupby("beta")[["instances", "non_connected"]].sum().reset_index()


def compare_counts(first: pd.DataFrame, second: pd.DataFrame) -> Comparison:
    """Test whether two runs of Table 3 have the same rates, at the values of beta that they share.

    If they have, each non-connected instance falls to the first run like the toss of a coin, with
    the first run's share of the instances as its chance.
    """
    heads, tosses, share = _as_coin_tosses(first, second)

    def misfit(counts: Array) -> Any:
        return ((counts - share * tosses) ** 2 / tosses).sum(axis=-1)

    simulated = np.random.default_rng(0).binomial(tosses, share, size=(TOSSES, len(tosses)))
    return Comparison(
        totals=float(stats.binomtest(heads.sum(), tosses.sum(), share).pvalue),
        rows=float(np.mean(misfit(simulated) >= misfit(heads) - 1e-9)),
    )


def ratio_of_rates(first: pd.DataFrame, second: pd.DataFrame) -> Ratio:
    """Say how many times more common non-connected instances are in the first run.

    The odds of the coin of `compare_counts` are that ratio, times the ratio of the runs' sizes.
    """
    heads, tosses, share = _as_coin_tosses(first, second)
    test = stats.binomtest(heads.sum(), tosses.sum())
    chances = np.array([test.statistic, *test.proportion_ci()])
    return Ratio(*(chances / (1 - chances) * (1 - share) / share).tolist())


def _as_coin_tosses(first: pd.DataFrame, second: pd.DataFrame) -> tuple[Array, Array, float]:
    """Return the first run's counts, both runs' counts, and the first's share of the instances."""
    both = first.merge(second, on="beta").query("non_connected_x + non_connected_y > 0")
    shares = set(both["instances_x"] / (both["instances_x"] + both["instances_y"]))
    if len(shares) != 1:
        raise ValueError("the runs must have the same ratio of instances in every row with a count")
    (share,) = shares
    heads = both["non_connected_x"].to_numpy()
    tosses = heads + both["non_connected_y"].to_numpy()
    return heads, tosses, share


def fit_exponents(rows: pd.DataFrame, result: str, sizes: list[str]) -> dict[str, Exponent]:
    """Fit ``result = constant * size1**x1 * size2**x2 * ...`` by least squares on logarithms."""
    design = np.column_stack([np.ones(len(rows)), np.log(rows[sizes].to_numpy(dtype=float))])
    observed = np.log(rows[result].to_numpy(dtype=float))
    fitted = np.linalg.lstsq(design, observed)[0]
    freedom = len(rows) - len(fitted)
    variance = np.sum((observed - design @ fitted) ** 2) / freedom
    errors = np.sqrt(variance * np.diag(np.linalg.inv(design.T @ design)))
    margins = stats.t.ppf(0.975, freedom) * errors
    return dict(zip(sizes, map(Exponent, fitted[1:].tolist(), margins[1:].tolist())))
