"""Writes a table as LaTeX that fits the page, with the packages of a small TeX installation.

A long cell wraps, and a long table goes on in further parts, each under the headings. Only TeX
knows the true size of a part, so it measures each one, and shrinks it if it is still too large.
"""

import math
import re
import warnings
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bbmp_book.tables.typesetting import as_latex, as_seen

# The text block of an A4 article at 10 points, roughly, and with room for a caption.
_LINE = 69  # characters
_PAGE = 40  # lines
_TIGHT_PAGE = 60
_GAP = 2.4  # characters between two columns
_NEVER_WRAPPED = 16  # characters
_USUAL_CHARACTER = 0.5  # em
_WIDEST_CHARACTER = 1.05  # em

_NEEDS_T1 = re.compile("[«»ÐÞðþĄąĐđĘęĮįŊŋŲų‚„‹›]")
_NOT_IN_PDFLATEX = re.compile("[ĦħĸĿŀŉŦŧ]|[^\0-žȘ-ț‐-―‘’‚“”„†‡•…‰‹›€]")

_FIT_WIDTH = r"\ifdim\wd0>\linewidth \sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi"
_FIT_HEIGHT = (
    r"\ifdim\dimexpr\ht0+\dp0>.9\textheight \sbox0{\resizebox*{!}{.9\textheight}{\usebox0}}\fi"
)


class _Column(NamedTuple):
    """A cell of more than `limit` characters wraps, in a box that is `width` em wide."""

    is_left_aligned: bool
    limit: int
    width: float

    def lines(self, cell: str) -> int:
        return math.ceil(len(as_seen(cell)) / self.limit) if _wraps(cell, self.limit) else 1

    def set(self, cell: str, anchor: str) -> str:
        if not _wraps(cell, self.limit):
            return as_latex(cell)
        ragged = r"\raggedright" if self.is_left_aligned else r"\raggedleft"
        text = rf"{ragged}\strut {as_latex(cell)}\strut"
        return rf"\parbox[{anchor}]{{{self.width:.1f}em}}{{{text}}}"


def latex_table(
    groups: Sequence[tuple[str, int]],
    headings: Sequence[str],
    rows: Sequence[Sequence[str]],
    left_aligned: Sequence[bool],
    *,
    tight: bool,
) -> str:
    """Return the table, after a comment that names the packages that it needs.

    `groups` holds the headings that span columns, each with its number of columns.
    """
    cells_by_column = list(zip(headings, *rows))
    limit = _longest_unwrapped(cells_by_column)
    columns = [_column(cells, left, limit) for cells, left in zip(cells_by_column, left_aligned)]
    alignment = "".join("l" if column.is_left_aligned else "r" for column in columns)
    head = [*_groups(groups), _row(columns, headings, anchor="b")]
    parts = list(_parts(columns, rows, _TIGHT_PAGE if tight else _PAGE))

    lines = [r"\footnotesize\setlength{\tabcolsep}{3pt}%"] if tight else []
    for number, part in enumerate(parts):
        if number:
            lines.append(r"\bigskip")
        lines += [rf"\sbox0{{\begin{{tabular}}{{{alignment}}}", r"\toprule", *head, r"\midrule"]
        lines += [_row(columns, row, anchor="t") for row in part]
        lines += [r"\bottomrule", r"\end{tabular}}%", _FIT_WIDTH, _FIT_HEIGHT]
        lines.append(r"\par\noindent\usebox0\par")
    body = "\n".join(lines)
    return "\n".join([*_comments(body, len(parts)), "{%", *_stand_ins(body), body, "}\n"])


def _comments(body: str, parts: int) -> list[str]:
    comments = [r"% Needs \usepackage{booktabs,graphicx}"]
    if _NEEDS_T1.search(body):
        comments.append(r"% Needs \usepackage[T1]{fontenc}")
    if parts > 1:
        comments.append(
            f"% This table has {parts} parts. Keep it out of a float, which has one page."
        )
    return comments


def _stand_ins(body: str) -> list[str]:
    """Give pdflatex a code for each character that it cannot set. A document's own fonts win."""
    strangers = sorted(set(_NOT_IN_PDFLATEX.findall(body)))
    if strangers:
        warnings.warn(
            f"pdflatex may have no letter for {', '.join(map(repr, strangers))}, and then prints "
            f"a code such as {_code(strangers[0])}; use lualatex and a font that has them",
            stacklevel=4,
        )
    return [
        rf"\expandafter\providecommand\csname u8:\detokenize{{{sign}}}\endcsname{{{_code(sign)}}}%"
        for sign in strangers
    ]


def _code(sign: str) -> str:
    return f"[U+{ord(sign):04X}]"


def _longest_unwrapped(cells_by_column: Sequence[Sequence[str]]) -> int:
    """Return the most characters that a column can be given, if all are to fit on a line."""
    widths = [max(len(as_seen(cell)) for cell in cells) for cells in cells_by_column]
    for limit in range(_LINE, _NEVER_WRAPPED, -1):
        if sum(min(width, limit) + _GAP for width in widths) <= _LINE:
            return limit
    return _NEVER_WRAPPED


def _column(cells: Sequence[str], is_left_aligned: bool, limit: int) -> _Column:
    """Lay out a column, whose first cell is its heading. Its box must hold its longest word."""
    wrapped = " ".join(as_seen(cell) for cell in cells if _wraps(cell, limit))
    words = _NOT_IN_PDFLATEX.sub(lambda sign: _code(sign[0]), wrapped).split(" ")
    width = max(limit * _USUAL_CHARACTER, max(map(len, words)) * _WIDEST_CHARACTER)
    return _Column(is_left_aligned or any(_wraps(cell, limit) for cell in cells[1:]), limit, width)


def _wraps(cell: str, limit: int) -> bool:
    seen = as_seen(cell)
    return len(seen) > limit and " " in seen


def _parts(
    columns: Sequence[_Column], rows: Sequence[Sequence[str]], page: int
) -> Iterator[list[Sequence[str]]]:
    """Divide the rows into parts of at most `page` lines."""
    part: list[Sequence[str]] = []
    used = 0
    for row in rows:
        lines = max(column.lines(cell) for column, cell in zip(columns, row))
        if part and used + lines > page:
            yield part
            part, used = [], 0
        part.append(row)
        used += lines
    yield part


def _groups(groups: Sequence[tuple[str, int]]) -> list[str]:
    cells, rules, last = [], [], 0
    for group, width in groups:
        cells.append(rf"\multicolumn{{{width}}}{{c}}{{{as_latex(group)}}}")
        if group:
            rules.append(rf"\cmidrule(lr){{{last + 1}-{last + width}}}")
        last += width
    return [" & ".join(cells) + r" \\", " ".join(rules)] if rules else []


def _row(columns: Sequence[_Column], cells: Sequence[str], anchor: str) -> str:
    return " & ".join(column.set(cell, anchor) for column, cell in zip(columns, cells)) + r" \\"
