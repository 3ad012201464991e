"""Shows the package's own source as a cell's output, which every notebook viewer renders."""

import inspect
import re
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

_REFUSAL = re.compile(r"^ +if .*:\n +raise \w+\(.*\)\n", re.MULTILINE)


@dataclass(frozen=True)
class Listing:
    """Python code that a notebook shows with its syntax coloured."""

    code: str

    def _repr_markdown_(self) -> str:
        return f"```python\n{self.code}\n```"

    def __repr__(self) -> str:
        return self.code


def show_source(*functions: Callable[..., Any]) -> Listing:
    """Return the installed source of the functions or classes, less what refuses bad input."""
    sources = [textwrap.dedent(inspect.getsource(function)) for function in functions]
    return Listing(_REFUSAL.sub("", "\n\n".join(sources)).rstrip())
