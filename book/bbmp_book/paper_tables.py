"""The paper's tables, under its own headings, with our stored runs beside its numbers."""

import re
import sys
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

import pandas as pd

from bbmp import pareto
from bbmp_book.files import PRINTED, RESULTS
from bbmp_book.tables import Heading, Table, show_table
from bbmp_book.tables.typesetting import with_power_of_ten

HEADINGS = {
    "n": "$n$",
    "m": "$m$",
    "reds": "$|E_1|$",
    "nondominated": r"$|\mathcal Y_N|$",
    "efficient": r"$|\mathcal X_E|$",
    "trees": r"$|\mathcal X|$",
    "esa_s": "ESA [s]",
    "ce_s": "CE [s]",
    "dp_s": "DP [s]",
    "beta": r"$\beta$",
    "instances": "instances",
    "non_connected": "non-connected",
}
_COMPARED = {
    "table1": (
        ["n", "m", "reds"],
        {"nondominated": "f", "efficient": "f", "trees": ".2e", "esa_s": ".5f", "ce_s": ".4f"},
    ),
    "table2": (
        ["n", "reds"],
        {"nondominated": "f", "efficient": "f", "esa_s": ".4f", "dp_s": ".3f"},
    ),
    "table3": (["beta", "instances"], {"non_connected": "f"}),
}
_TABLE_4 = [6, 5, 2, 2, 2, 0], [0, 0, 0, 1, 2, 2], 3


def paper_table(number: int) -> Table:
    """Return Table 1, 2 or 3 as the book shows and exports it."""
    name = f"table{number}"
    return side_by_side(name, *_COMPARED[name])


def side_by_side(name: str, sizes: list[str], formats: dict[str, str]) -> Table:
    """Return a printed table beside our stored run; `formats` picks the columns to compare."""
    printed, ours = (pd.read_csv(at / f"{name}.csv", dtype=str) for at in (PRINTED, RESULTS))
    if not printed[sizes].equals(ours[sizes]):
        raise ValueError(f"the stored run of {name} has other sizes than the paper")
    data = printed[sizes].copy()
    headings: dict[str, Heading] = {size: HEADINGS[size] for size in sizes}
    for column, spec in formats.items():
        data[f"{column} paper"] = printed[column]
        data[f"{column} ours"] = [_rounded(cell, spec) for cell in ours[column]]
        for source in "paper", "ours":
            headings[f"{column} {source}"] = HEADINGS[column], source
    table = show_table(data, headings, dict.fromkeys(headings, _typeset))
    if "trees" in formats:
        table = replace(table, data=_within_floats(table.data, ours["log10_trees"]))
    if (sizes, formats) == _COMPARED.get(name):
        table = replace(table, label=name.replace("table", "table-"))
    return table


def knapsack_table(c: Sequence[int], b: Sequence[int], k: int) -> Table:
    """Return Table 4: the items, and beside them a most profitable basis for each sum of b."""
    basis_at = {
        (sum(c[i] for i in basis), sum(b[i] for i in basis)): basis
        for basis in combinations(range(len(c)), k)
    }
    levels = sorted({level for _, level in basis_at})
    best = [max(y for y in basis_at if y[1] == level) for level in levels]
    status = dict.fromkeys(pareto.weakly_nondominated(basis_at, maximize=True), "only weakly")
    status |= dict.fromkeys(pareto.nondominated(basis_at, maximize=True), "yes")

    names = [f"e{i + 1}" for i in range(len(c))]
    items = pd.DataFrame({"e": names, "c(e)": c, "b(e)": b}, dtype=object)
    bases = pd.DataFrame(
        [(" ".join(names[i] for i in basis_at[y]), *y, status.get(y, "no")) for y in best],
        columns=["B", "c(B)", "b(B)", "efficient"],
        dtype=object,
    )
    headings: dict[str, Heading] = {name: ("items", f"${name}$") for name in items.columns}
    headings |= {name: ("bases", f"${name}$") for name in ["B", "c(B)", "b(B)"]}
    headings["efficient"] = "bases", "efficient"
    formats = {
        "e": lambda name: f"${_subscripted(name)}$",
        "B": lambda basis: rf"$\{{{_subscripted(basis)}\}}$",
    }
    table = show_table(pd.concat([items, bases], axis=1), headings, formats)
    return replace(table, label="table-4") if (list(c), list(b), k) == _TABLE_4 else table


def _within_floats(data: pd.DataFrame, log10_trees: "pd.Series[str]") -> pd.DataFrame:
    """Give our counts of trees as logarithms too, and leave out those that would be read as inf."""
    fits = log10_trees.astype(float) < sys.float_info.max_10_exp
    return data.assign(
        **{"trees ours": data["trees ours"].where(fits), "log10_trees ours": log10_trees}
    )


def _subscripted(names: str) -> str:
    return ", ".join(f"e_{{{name.removeprefix('e')}}}" for name in names.split())


def _rounded(cell: object, spec: str) -> str | None:
    """Format through Decimal, because tree counts outgrow a float. Small counts stay whole."""
    if not isinstance(cell, str):
        return None
    if cell.isdigit() and len(cell) < 6:
        return cell
    return format(Decimal(cell), spec).replace("+", "")


def _typeset(number: str) -> str:
    """Group the thousands and raise the exponent, but keep every printed digit."""
    grouped = re.sub(r"^\d+", lambda whole: f"{int(whole[0]):,}", number)
    return with_power_of_ten(grouped)
