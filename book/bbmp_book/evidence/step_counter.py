"""Count the elementary steps that `bbmp` takes, by watching it run."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import cmp_to_key
from types import FrameType
from typing import Any
from unittest.mock import patch

import numpy as np


@dataclass
class Steps:
    """Three kinds of step. A sort or a copy is one line of Python, so each has its own count."""

    lines: int = 0
    comparisons: int = 0
    copied: int = 0


def count_steps(work: Callable[[], object], package: str = "bbmp") -> Steps:
    """Call `work`, and count what it makes the modules of `package` do.

    Compiled loops run as the Python that they were compiled from, so that their lines count.
    numpy does not tell its comparisons, so the keys that it sorts are also given to Python's sort.
    Any other operation on a whole array or set counts as one line.
    """
    counter = _Counter(package)
    with counter.stand_ins(), counter.watching():
        work()
    return counter.steps


class _Counter:
    def __init__(self, package: str) -> None:
        self.package = package
        self.steps = Steps()

    def is_watched(self, module_name: str) -> bool:
        return module_name.partition(".")[0] == self.package

    @contextmanager
    def stand_ins(self) -> Iterator[None]:
        """Give each watched module a sort that counts, and its loops uncompiled."""
        modules = [module for name, module in list(sys.modules.items()) if self.is_watched(name)]
        with ExitStack() as patches:
            for module in modules:
                patches.enter_context(patch.object(module, "sorted", self.sorted, create=True))
                for name, value in list(vars(module).items()):
                    if uncompiled := getattr(value, "py_func", None):
                        patches.enter_context(patch.object(module, name, uncompiled))
            yield

    @contextmanager
    def watching(self) -> Iterator[None]:
        tracer, profiler = sys.gettrace(), sys.getprofile()
        sys.settrace(self.on_call)
        sys.setprofile(self.on_built_in)
        try:
            yield
        finally:
            sys.setprofile(profiler)
            sys.settrace(tracer)

    def on_call(self, frame: FrameType, event: str, _: object) -> Any:
        return self.on_line if self.is_watched(frame.f_globals.get("__name__", "")) else None

    def on_line(self, frame: FrameType, event: str, _: object) -> Any:
        if event == "line":
            self.steps.lines += 1
        return self.on_line

    def on_built_in(self, frame: FrameType, event: str, function: Any) -> None:
        """Look at the object whose method is about to copy or sort it."""
        if event != "c_call":
            return
        name, owner = function.__name__, function.__self__
        if name == "copy" and isinstance(owner, list | set | dict):
            self.steps.copied += len(owner)
        elif name in ("sort", "argsort") and isinstance(owner, np.ndarray):
            self.sorted(owner.tolist())

    def sorted(
        self,
        items: Iterable[Any],
        *,
        key: Callable[[Any], Any] | None = None,
        reverse: bool = False,
    ) -> list[Any]:
        listed = list(items)
        keys = list(map(key, listed)) if key else listed

        def compare(i: int, j: int) -> int:
            self.steps.comparisons += 1
            return -1 if keys[i] < keys[j] else 0  # a sort asks only "less than?"

        order = sorted(range(len(keys)), key=cmp_to_key(compare), reverse=reverse)
        return [listed[i] for i in order]
