"""Try every candidate for the given values of beta, and store how many have a solution."""

import argparse
import time
from pathlib import Path
from typing import Any

from tqdm import tqdm

from bbmp.experiments.storage import environment, write_csv, write_json
from bbmp_book.files import RESULTS
from bbmp_book.thresholds.moves import candidates, move_name, primitive_moves
from bbmp_book.thresholds.uniform import solve


def check(beta: int) -> dict[str, Any]:
    """Return the row of results for one beta. A solution is named low-high:move."""
    start = time.process_time()
    listed = candidates(beta)
    solved = [each for each in tqdm(listed, desc=f"beta = {beta}") if solve(each) is not None]
    return {
        "beta": beta,
        "primitive_moves": len(primitive_moves(beta)),
        "candidates": len(listed),
        "with_solution": len(solved),
        "processor_seconds": round(time.process_time() - start),
        "solutions": " ".join(f"{low}-{high}:{move_name(move)}" for low, high, move in solved),
    }


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m bbmp_book.thresholds", description=__doc__)
    parser.add_argument(
        "--beta", type=int, nargs="+", choices=range(2, 10), default=[6, 7], help="default: 6 7"
    )
    parser.add_argument(
        "--out",
        type=Path,
        default=RESULTS / "uniform-threshold.csv",
        help="the CSV file to write; the versions in use go into a JSON file beside it",
    )
    options = parser.parse_args(arguments)
    rows = [check(beta) for beta in options.beta]
    write_json(options.out.with_suffix(".json"), environment(["z3-solver"]))
    write_csv(options.out, rows)
    for row in rows:
        print("beta = {beta}: {with_solution} of {candidates} have a solution".format_map(row))


if __name__ == "__main__":
    main()
