"""Every path by which a release could import a public name, even one that a module only used."""

import importlib
import subprocess
import sys
from pathlib import Path

import pytest

import bbmp

# A line for each module of versions 0.1 to 0.3, followed by the public names that it held. Only
# experiments.small_beta of 0.1 is missing: it defined no public name, and has left the package.
LINES = Path(__file__).with_name("released_paths.txt").read_text(encoding="utf-8").splitlines()
RELEASED = {module: names for module, *names in map(str.split, LINES)}
API = [
    "ternary",
    "pareto",
    "baselines",
    "examples",
    "generators",
    "reading",
    "plotting",
    "experiments",
]


def public(name):
    homes = [bbmp, *(getattr(bbmp, module) for module in API)]
    return next(getattr(home, name) for home in homes if hasattr(home, name))


@pytest.mark.parametrize("path", RELEASED)
def test_a_released_path_still_imports(path):
    module = importlib.import_module(path)
    for name in RELEASED[path]:
        assert getattr(module, name) is public(name)
    with pytest.raises(AttributeError, match="misspelt"):
        _ = module.misspelt


@pytest.mark.slow
@pytest.mark.parametrize(
    "path", ["bbmp.baselines.enumeration", "bbmp.cli", "bbmp.plotting.steps", "bbmp.reading.table"]
)
def test_it_also_imports_before_any_other_part_has_loaded(path):
    statement = f"from {path} import {', '.join(RELEASED[path])}"
    subprocess.run([sys.executable, "-c", statement], check=True)


def test_old_paths_and_submodules_in_a_fresh_process():
    program = """
import sys, bbmp
assert "bbmp.pareto" not in sys.modules
assert bbmp.pareto.dominates((1, 1), (2, 2)) and bbmp.examples.running_example
assert bbmp.ternary.TernarySolution and bbmp.counting.count_bases is bbmp.count_bases
import bbmp.best, bbmp.exactly, bbmp.efficient
from bbmp.efficient import efficient_bases
assert callable(bbmp.best) and callable(bbmp.exactly) and not hasattr(bbmp, "paretto")
"""
    subprocess.run([sys.executable, "-c", program], check=True)


# Readers have downloaded the notebooks of both releases of 0.3. A line for each module they use.
USED_BY_CHAPTERS = Path(__file__).with_name("released_chapter_imports.txt").read_text().splitlines()


@pytest.mark.parametrize("line", USED_BY_CHAPTERS, ids=lambda line: line.split()[0])
def test_what_a_released_chapter_imports_keeps_its_path(line):
    module, *names = line.split()
    found = {}
    exec(f"from {module} import {', '.join(names)}", found)
    assert set(names) <= set(found)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new"),
    [("running_time", "evidence.timings"), ("time_bounds", "evidence.time_bounds")],
)
def test_a_command_that_a_released_chapter_gives_still_runs(old, new):
    command = [sys.executable, "-W", "error::RuntimeWarning", "-m", f"bbmp_book.{old}", "--help"]
    run = subprocess.run(command, check=True, capture_output=True, text=True)
    assert run.stdout.startswith(f"usage: python -m bbmp_book.{new}")


def test_an_old_path_of_the_book_loads_only_when_asked_for_and_gives_the_same_module():
    program = """
import importlib.util, sys, bbmp_book
loaded = {name.removeprefix("bbmp_book.") for name in sys.modules if name.startswith("bbmp_book.")}
assert loaded == {"_released", "files", "source"}
assert not {"matplotlib", "pandas"} & set(sys.modules)
import bbmp_book.wheel
from bbmp_book.partners import wheel
assert bbmp_book.wheel is wheel and wheel.__spec__.name == "bbmp_book.partners.wheel"
assert importlib.util.find_spec("bbmp_book.misspelt") is None
"""
    subprocess.run([sys.executable, "-c", program], check=True)
