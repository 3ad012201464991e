"""Time ESA beside its peers. Keep the machine otherwise idle."""

import argparse
from pathlib import Path

from bbmp.experiments.storage import environment, write_csv, write_json
from bbmp.fast import compile_for_every_graph
from benchmarks.suites import SUITES

parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
parser.add_argument("--out", type=Path, default="book/results/bench", help="default: %(default)s")
parser.add_argument("--suites", nargs="+", choices=list(SUITES), default=list(SUITES))
options = parser.parse_args()

compile_for_every_graph()  # or the first small graphs would take the readable path

for name in options.suites:
    rows = []
    for row in SUITES[name]():
        print(name, row, flush=True)
        rows.append(row)
    write_csv(options.out / f"{name}.csv", rows)
write_json(options.out / "environment.json", environment(["scipy", "rustworkx", "pandas"]))
