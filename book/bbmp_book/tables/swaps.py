"""The table of a walk from basis to basis."""

from collections.abc import Iterable
from typing import Any

from bbmp import Problem
from bbmp.matroids.base import Element
from bbmp.plotting.text import cost_word, element_names, sum_text
from bbmp_book.tables.typesetting import plain


def swap_rows(problem: Problem, bases: Iterable[frozenset[Element]]) -> list[dict[str, Any]]:
    """Return a table's row for each basis of a walk: the swap that led to it, and its outcome."""
    name, c, word = element_names(problem), problem.cost, cost_word(problem.maximize)
    headings = ["in", "out", f"{word} of the swap", f"{word} $c$", "reds $b$"]
    rows, before = [], None
    for basis in bases:
        swap: list[Any] = [None] * 3
        if before is not None:
            (e,), (f,) = before - basis, basis - before
            swap = [plain(name[f]), plain(name[e]), sum_text([c[f]], [c[e]])]
        _, reds = problem.outcome(basis)
        rows.append(dict(zip(headings, [*swap, sum_text(c[e] for e in basis), reds])))
        before = basis
    return rows
