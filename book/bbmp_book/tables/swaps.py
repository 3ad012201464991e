"""The table of a walk from basis to basis."""

from collections.abc import Iterable
from typing import Any

from bbmp import Problem
from bbmp.matroids.base import Element
from bbmp_book.instances import edge_names
from bbmp_book.pictures import cost_name
from bbmp_book.tables.typesetting import plain


def swap_rows(problem: Problem, bases: Iterable[frozenset[Element]]) -> list[dict[str, Any]]:
    """Return a table's row for each basis of a walk: the swap that led to it, and its outcome."""
    name, rows = edge_names(problem), []
    before = None
    for basis in bases:
        row: dict[str, Any] = dict.fromkeys(["in", "out", "cost of the swap"])
        if before is not None:
            (e,), (f,) = before - basis, basis - before
            change = cost_name(problem.cost[f] - problem.cost[e]).replace("-", "−")
            row = {"in": plain(name[f]), "out": plain(name[e]), "cost of the swap": change}
        cost, reds = problem.outcome(basis)
        rows.append(row | {"cost $c$": cost_name(cost), "reds $b$": reds})
        before = basis
    return rows
