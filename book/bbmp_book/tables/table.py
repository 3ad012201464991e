"""Tables for readers: headings in words or symbols, typeset numbers, and no index."""

import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import compress, groupby
from numbers import Integral
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from bbmp_book.files import export_formats
from bbmp_book.tables.latex import latex_table
from bbmp_book.tables.spreadsheet import as_csv
from bbmp_book.tables.typesetting import as_html, with_power_of_ten

Heading = str | tuple[str, str]
Format = str | Callable[[Any], str]
MISSING = "–"
_PAPERS_TABLES = [f"table-{number}" for number in range(1, 5)]
_MANY_COLUMNS = 11  # from here on, a table is set tighter so that it fits the page


@dataclass(frozen=True)
class Table:
    """Shows itself in a notebook. Make one with `show_table`."""

    data: pd.DataFrame
    groups: list[str]
    headings: list[str]
    rows: list[list[str]]
    left_aligned: list[bool]
    label: str = ""
    """Such as ``"table-1"``, if this is one of the paper's tables, whole and unchanged."""

    def __repr__(self) -> str:
        head = [self.groups, self.headings] if any(self.groups) else [self.headings]
        return "\n".join(" | ".join(line) for line in [*head, *self.rows])

    def _repr_html_(self) -> str:
        head = [self._html_row("th", self.headings)]
        if any(self.groups):
            spans = (
                f'<th colspan="{width}" style="text-align: center">{as_html(group)}</th>'
                for group, width in self._spans()
            )
            head.insert(0, f"<tr>{''.join(spans)}</tr>")
        body = [self._html_row("td", row) for row in self.rows]
        lines = ["<thead>", *head, "</thead>", "<tbody>", *body, "</tbody>"]
        style = ' style="font-size: 0.7rem"' if len(self.headings) >= _MANY_COLUMNS else ""
        return "\n".join([f'<table class="dataframe"{style}>', *lines, "</table>"])

    def to_latex(self) -> str:
        r"""Return LaTeX that wraps to fit the line, and is never set below ``\footnotesize``.

        Its first line names the packages that it needs, and the width if an A4 article lacks it.
        """
        return latex_table(self._spans(), self.headings, self.rows, self.left_aligned)

    def where(self, chosen: Iterable[bool]) -> "Table":
        """Return the table with only the chosen rows, given a truth value for each row."""
        marks = list(chosen)
        if len(marks) != len(self.rows) or not all(isinstance(m, bool | np.bool_) for m in marks):
            raise ValueError(f"give True or False for each of the {len(self.rows)} rows")
        rows = list(compress(self.rows, marks))
        return replace(self, data=self.data.loc[marks], rows=rows, label="")

    def _spans(self) -> list[tuple[str, int]]:
        return [(group, len(list(columns))) for group, columns in groupby(self.groups)]

    def _html_row(self, tag: str, cells: list[str]) -> str:
        styles = (' style="text-align: left"' if left else "" for left in self.left_aligned)
        row = (f"<{tag}{style}>{as_html(cell)}</{tag}>" for cell, style in zip(cells, styles))
        return f"<tr>{''.join(row)}</tr>"


def show_table(
    data: Any,
    headings: Mapping[Any, Heading] | None = None,
    formats: Mapping[Any, Format] | None = None,
) -> Table:
    r"""Lay out a table, to end a cell with.

    Parameters
    ----------
    data
        A DataFrame, or what makes one, such as a dict of columns or a list of dicts.
    headings
        The columns to show, in order, each with its heading; by default all, under their names.
        A pair ``(group, heading)`` puts neighbours under a common heading. Headings and cells may
        hold simple maths between dollar signs; `typesetting.plain` keeps a name from being read so.
    formats
        For any column, a format such as ``".2f"`` or ``".1e"``, or a function that returns text.
        By default whole numbers are written in full, and others to three significant digits.

    Examples
    --------
    >>> runs = {"n": [10, 1000], "s": [0.25, 3e-6]}
    >>> show_table(runs, {"n": "nodes $n$", "s": "time [s]"})
    nodes $n$ | time [s]
    10 | 0.25
    1,000 | $3\cdot10^{-6}$
    """
    frame, formats = pd.DataFrame(data), formats or {}
    shown: Mapping[Any, Heading] = headings or {name: str(name) for name in frame}
    if unknown := [name for name in [*shown, *formats] if name not in frame]:
        raise ValueError(f"the table has no column {unknown[0]!r}")
    pairs = [each if isinstance(each, tuple) else ("", each) for each in shown.values()]
    columns = [[_cell(value, formats.get(name)) for value in frame[name]] for name in shown]
    return Table(
        data=frame,
        groups=[group for group, _ in pairs],
        headings=[heading for _, heading in pairs],
        rows=[list(row) for row in zip(*columns)],
        left_aligned=[_holds_words(column) for column in columns],
    )


def save_table(table: Table, name: str) -> None:
    """Write the table as LaTeX, and the data behind it as CSV.

    In the CSV, text that a spreadsheet would run as a formula gets an apostrophe before it.

    The names ``table-1`` to ``table-4`` are kept for the paper's tables. Any other table is saved
    as ``my-table-1`` and so on.
    """
    contents = {"csv": as_csv(table.data).encode(), "tex": table.to_latex().encode()}
    export_formats(name, contents, edited=name in _PAPERS_TABLES and table.label != name)


def hardware(path: Path) -> str:
    """Return a sentence on the machine and versions that a long run recorded in a JSON file."""
    record = json.loads(path.read_text(encoding="utf-8"))
    processor, cores = record.pop("processor"), record.pop("cores")
    system, python = record.pop("system"), record.pop("python")
    *others, last = (f"{name} {version}" for name, version in record.items())
    return (
        f"Measured on {cores} core{'s' * (cores != 1)} ({processor}) under {system}, "
        f"with Python {python}, {', '.join(others)} and {last}."
    )


def _cell(value: Any, form: Format | None) -> str:
    if pd.isna(value) is True:
        return MISSING
    if callable(form):
        return form(value)
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if not isinstance(value, Integral | float | Decimal):
        return str(value)
    if abs(value) == float("inf"):
        return r"$\infty$" if value == abs(value) else r"$-\infty$"
    return with_power_of_ten(format(value, form or _default_format(value)))


def _default_format(value: Any) -> str:
    if isinstance(value, Integral):
        return ",d"
    return ",.0f" if 100 <= abs(value) < 1e9 else ".3g"


def _holds_words(column: Iterable[str]) -> bool:
    return any(cell[:1].isalpha() for cell in column)
