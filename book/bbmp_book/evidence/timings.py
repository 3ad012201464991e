"""Time ESA's readable path on the graphs of Table 1 and on the knapsacks of Table 2.

It also times ESA and the dynamic program at the same jobs. The command
``python -m bbmp_book.evidence.timings book/results`` redoes the stored runs.
"""

import argparse
import gc
from collections.abc import Callable, Sequence
from pathlib import Path
from time import process_time
from typing import Any, NamedTuple

import numpy as np

from bbmp import Problem, UniformMatroid, efficient_bases, esa
from bbmp.baselines import dynamic_program
from bbmp.experiments.sizes import GRAPHS, KNAPSACKS
from bbmp.experiments.storage import environment, write_csv, write_json
from bbmp.generators import random_graph, random_knapsack
from bbmp_book.evidence import one_table_dp

ROUNDS = 10
ITEMS = [20, 50, 100, 200, 500, 1000, 2000]
LISTED_UP_TO = 100  # items, as in Table 2


class Case(NamedTuple):
    """A graph to time, and the series of graphs that it belongs to."""

    series: str
    n: int
    m: int
    reds: int
    seed: int

    def problems(self) -> list[Problem]:
        """Return the one problem on this graph."""
        return [Problem.from_edges(*random_graph(self.n, self.m, reds=self.reds, seed=self.seed))]


class Knapsacks(NamedTuple):
    """A row of Table 2, which is timed as a whole."""

    n: int
    reds: int
    seed: int

    def problems(self) -> list[Problem]:
        """Return a problem for each k = 1, ..., n/2."""
        c, b = random_knapsack(self.n, reds=self.reds, seed=self.seed)
        matroids = [UniformMatroid(k, self.n) for k in range(1, self.n // 2 + 1)]
        return [Problem(matroid, c, b, maximize=True) for matroid in matroids]


def cases() -> list[Case]:
    """Return our graphs of Table 1, and then graphs of one size that are 10% to 90% red."""
    table = [Case("table", *sizes, seed) for seed, sizes in enumerate(GRAPHS)]
    red_counts = np.repeat(range(1500, 15_000, 1500), 3).tolist()
    by_reds = [
        Case("reds", 1000, 15_000, reds, seed) for seed, reds in enumerate(red_counts, len(table))
    ]
    return table + by_reds


def knapsack_cases() -> list[Knapsacks]:
    """Return our rows of Table 2."""
    return [Knapsacks(*sizes, seed) for seed, sizes in enumerate(KNAPSACKS)]


def measure(cases: Sequence[Case | Knapsacks], rounds: int = ROUNDS) -> list[dict[str, Any]]:
    """Return a row for each case, with its points and the median of its processor times.

    Each round goes through all the cases, so that a busy spell of the machine favours none.
    """
    seconds = np.empty((rounds, len(cases)))
    points = {}
    for turn in range(rounds):
        for index, case in enumerate(cases):
            points[case], seconds[turn, index] = _time_once(case)
    return [
        {**case._asdict(), "nondominated": points[case], "esa_s": f"{median:.4g}"}
        for case, median in zip(cases, np.median(seconds, axis=0))
    ]


def _time_once(case: Case | Knapsacks) -> tuple[int, float]:
    problems = case.problems()
    for problem in problems:
        esa(problem, fast=False)  # builds what the problem keeps, off the clock
    gc.collect()
    start = process_time()
    fronts = [esa(problem, fast=False) for problem in problems]
    seconds = process_time() - start
    return sum(map(len, fronts)), seconds


def same_jobs(n: int) -> dict[str, Callable[[], Any]]:
    """Return the ways to do three jobs on n items, half of them red. Each starts from the items."""
    c, b = random_knapsack(n, reds=n // 2, seed=0)
    half, ks = n // 2, range(1, n // 2 + 1)

    def problem(k: int) -> Problem:
        return Problem(UniformMatroid(k, n), c, b, maximize=True)

    jobs: dict[str, Callable[[], Any]] = {
        "one_front_esa_s": lambda: esa(problem(half)).points,
        "one_front_dp_s": lambda: one_table_dp.last_front(c.tolist(), b.tolist(), half),
        "fronts_esa_s": lambda: [esa(problem(k)).points for k in ks],
        "fronts_dp_s": lambda: one_table_dp.all_fronts(c.tolist(), b.tolist(), half),
    }
    if n <= LISTED_UP_TO:
        jobs["bases_swaps_s"] = lambda: [list(efficient_bases(problem(k))) for k in ks]
        jobs["bases_dp_s"] = lambda: one_table_dp.all_efficient_bases(c.tolist(), b.tolist(), half)
        jobs["bases_table2_s"] = lambda: [dynamic_program(c, b, k, maximize=True) for k in ks]
    return jobs


def measure_jobs(n: int, rounds: int = ROUNDS) -> dict[str, Any]:
    """Return the median processor time of each of `same_jobs`. They take turns."""
    jobs = same_jobs(n)
    seconds = [[_time_warm(job) for job in jobs.values()] for _ in range(rounds)]
    medians = np.median(seconds, axis=0)
    return {"n": n, **{name: f"{median:.4g}" for name, median in zip(jobs, medians)}}


def _time_warm(job: Callable[[], Any]) -> float:
    gc.collect()
    job()
    start = process_time()
    job()
    return process_time() - start


def _store(rows: Sequence[dict[str, Any]], path: Path) -> None:
    write_csv(path, rows)
    write_json(path.with_suffix(".json"), environment())


def _main() -> None:
    parser = argparse.ArgumentParser("python -m bbmp_book.evidence.timings", description=__doc__)
    parser.add_argument("folder", type=Path, help="where to write running-time*.csv and .json")
    parser.add_argument("--only", choices=["graphs", "knapsacks", "jobs"], help="by default, all")
    arguments = parser.parse_args()
    if arguments.only in (None, "graphs"):
        _store(measure(cases()), arguments.folder / "running-time.csv")
    if arguments.only in (None, "knapsacks"):
        _store(measure(knapsack_cases()), arguments.folder / "running-time-knapsacks.csv")
    if arguments.only in (None, "jobs"):
        _store([measure_jobs(n) for n in ITEMS], arguments.folder / "running-time-jobs.csv")


if __name__ == "__main__":
    _main()
