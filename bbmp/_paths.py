"""What `import bbmp` does not load: the slow parts, and the paths of earlier releases."""

import importlib
import sys
from functools import partial
from types import ModuleType

# These need slow libraries or are seldom used, so each is imported when it is first asked for.
_ON_DEMAND = [
    "baselines",
    "cli",
    "examples",
    "experiments",
    "generators",
    "pareto",
    "plotting",
    "reading",
]

# What earlier releases let one import, and where it is now: a module, or one name of a module.
_MOVED = {
    "best": "beyond.limits",
    "calls": "beyond.calls",
    "counting": "beyond.counting",
    "efficient": "beyond.efficient",
    "exactly": "beyond.limits",
    "ternary": "beyond.ternary",
    "baselines.enumeration:log10_trees": "beyond.counting",
    "cli:Front": "front",
    "esa:ssg_calls": "beyond.calls",
    "fast:load_kernels": "fast:compile_for_every_graph",
    "plotting.explorer.still:Problem": "problem",
    "plotting.recursion:draw_graph": "plotting",
    "plotting.steps:draw_graph": "plotting",
    "plotting.steps:recursion_steps": "plotting.recursion",
    "plotting.steps:ssg_calls": "beyond.calls",
    "plotting.swap_tables:draw_graph": "plotting",
    "reading.table:GraphicMatroid": "matroids.graphic",
    "reading.table:Matroid": "matroids.base",
    "reading.table:UniformMatroid": "matroids.partition",
    "solution:Infeasible": "matroids.base",
}


def keep_old_paths() -> None:
    """Apply `_MOVED` to the modules loaded so far. Each listed part that loads later calls it."""
    for old, new in _MOVED.items():
        module, _, name = old.partition(":")
        if not name:
            sys.modules[f"bbmp.{module}"] = sys.modules[f"bbmp.{new}"]
        elif loaded := sys.modules.get(f"bbmp.{module}"):
            vars(loaded)["__getattr__"] = partial(_moved_name, module)


def _moved_name(module: str, name: str) -> object:
    new = _MOVED.get(f"{module}:{name}")
    if new is None:
        raise AttributeError(f"module 'bbmp.{module}' has no attribute {name!r}")
    home, _, new_name = new.partition(":")
    return getattr(importlib.import_module(f"bbmp.{home}"), new_name or name)


def submodule(name: str) -> ModuleType:
    """Import the part that ``bbmp.name`` asks for."""
    if name not in _ON_DEMAND and name not in _MOVED:
        raise AttributeError(f"module 'bbmp' has no attribute {name!r}")
    return importlib.import_module(f"bbmp.{name}")
