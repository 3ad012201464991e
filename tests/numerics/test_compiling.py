import importlib
import inspect
import runpy
import subprocess
import sys
from contextlib import contextmanager, nullcontext
from pathlib import Path

import pytest
from numba.extending import is_jitted

import bbmp
import bbmp_book

PROGRAM = """
from bbmp._numerics.compiling import compiled

@compiled
def answer():
    return {}
"""
INDEX_ONLY, NOTHING = 2500, 0


def compiled_functions():
    for package in bbmp, bbmp_book:
        folder = Path(package.__file__).parent
        for path in folder.rglob("*.py"):
            if "@compiled" in path.read_text(encoding="utf-8"):
                name = ".".join(path.relative_to(folder.parent).with_suffix("").parts)
                yield from filter(is_jitted, vars(importlib.import_module(name)).values())


def test_no_compiled_function_calls_into_another_file():
    calls = [
        (caller.py_func, used)
        for caller in compiled_functions()
        for used in inspect.getclosurevars(caller.py_func).globals.values()
        if is_jitted(used)
    ]
    assert calls
    assert [(a, b) for a, b in calls if a.__module__ != b.__module__] == []


@pytest.fixture
def program(tmp_path, monkeypatch):
    monkeypatch.setattr("numba.config.CACHE_DIR", str(tmp_path / "cache"))
    (path := tmp_path / "program.py").write_text(PROGRAM.format(1))
    return path


def answer_and_hits(program, room=None):
    """Define the function anew, so that it has only the disk to remember anything by."""
    answer = runpy.run_path(str(program), run_name="__main__")["answer"]
    with files_of_at_most(room) if room is not None else nullcontext():
        return answer(), sum(answer.stats.cache_hits.values())


@contextmanager
def files_of_at_most(size):
    resource = pytest.importorskip("resource", reason="limits files in the way of Unix")
    soft, hard = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, hard))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, (soft, hard))


def test_a_full_disk_neither_stops_a_call_nor_revives_old_code(program, tmp_path):
    assert answer_and_hits(program, NOTHING) == (1, 0)
    assert answer_and_hits(program) == (1, 0)
    assert answer_and_hits(program) == (1, 1)
    (index,), (code,) = tmp_path.rglob("*.nbi"), tmp_path.rglob("*.nbc")
    assert index.stat().st_size < INDEX_ONLY < code.stat().st_size

    program.write_text(PROGRAM.format(22))
    assert answer_and_hits(program, INDEX_ONLY) == (22, 0)
    assert answer_and_hits(program) == (22, 0)


def test_a_damaged_cache_is_made_again(program, tmp_path):
    assert answer_and_hits(program) == (1, 0)
    for pattern in "*.nbi", "*.nbc":
        (file,) = tmp_path.rglob(pattern)
        file.write_bytes(file.read_bytes()[:40])
        assert answer_and_hits(program) == (1, 0)
        assert answer_and_hits(program) == (1, 1)


def test_without_numbas_private_class_only_the_protection_is_lost(program, monkeypatch):
    monkeypatch.delitem(sys.modules, "bbmp._numerics.optional_cache", raising=False)
    monkeypatch.delattr("numba.core.caching.FunctionCache")
    assert answer_and_hits(program) == (1, 0)
    assert answer_and_hits(program) == (1, 1)


def output_of(program, folder):
    """Run a program in a fresh process, which looks in `folder` for modules first."""
    start = f"import sys; sys.path.insert(0, {str(folder)!r})\n"
    return subprocess.check_output([sys.executable, "-c", start + program], text=True)


@pytest.mark.parametrize(
    ("module", "error"),
    [("numba", "ModuleNotFoundError"), ("llvmlite", "OSError"), ("numba", "AttributeError")],
)
def test_if_numba_fails_to_load_a_large_graph_gets_the_same_swaps(module, error, tmp_path):
    (tmp_path / f"{module}.py").write_text(f"raise {error}")
    program = """
import bbmp
problem = bbmp.Problem.from_edges(*bbmp.generators.random_graph(60, 400, seed=1))
print(list(bbmp.esa(problem).swaps), sorted(bbmp.exactly(problem, 50).basis))
print("numba" in sys.modules)
"""
    problem = bbmp.Problem.from_edges(*bbmp.generators.random_graph(60, 400, seed=1))
    swaps, basis = bbmp.esa(problem).swaps, bbmp.exactly(problem, 50).basis
    assert swaps
    assert output_of(program, tmp_path) == f"{swaps} {sorted(basis)}\nFalse\n"


def test_the_plain_baselines_and_the_pictures_need_no_numba(tmp_path):
    (tmp_path / "numba.py").write_text("raise ModuleNotFoundError")
    program = """
import networkx as nx
import bbmp_book.figures
from bbmp.baselines import minimal_swaps, spanning_trees
from bbmp.examples import running_example
from bbmp.plotting import swap_steps
swap_steps(running_example())
print(len(list(minimal_swaps(running_example()))), len(set(spanning_trees(nx.complete_graph(4)))))
"""
    assert output_of(program, tmp_path) == "5 16\n"


def test_importing_the_baselines_does_not_load_numba(tmp_path):
    assert output_of("import bbmp.baselines; print('numba' in sys.modules)", tmp_path) == "False\n"
