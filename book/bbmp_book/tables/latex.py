r"""Writes a table as LaTeX that is never scaled, with the packages of a small TeX installation.

Each column gets the width of its longest word or number, and those that wrap share the rest of the
line. Only the document knows its line, so TeX does the sharing. Where room is short it narrows the
gaps, and then turns to ``\footnotesize``. A long table goes on in further parts, each under the
headings, which are cut for an A4 article at 10 points.
"""

import math
import re
import warnings
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bbmp_book.tables.typesetting import as_latex, unbreakable_pieces
from bbmp_book.tables.widths import width_of


class _Size(NamedTuple):
    em: float  # points
    page: int  # lines of a part, which leave room for a caption


# An A4 article at 10 points.
_NORMAL, _FOOTNOTE = _Size(em=10, page=42), _Size(em=8.5, page=60)
_LINE, _GAP, _NARROW_GAP = 345, 12, 6  # points
_POINTS_PER_CM = 28.45
_ROUNDING = 0.1  # em, since widths are written with two decimals
_NEVER_WRAPPED = 3.5  # em, which keeps "cost $c$" together
_ROW_SPACE, _ROW_SPACE_IN_LINES = r"\addlinespace[0.3em]", 0.3  # sets off rows that wrap

_NEEDS_T1 = re.compile("[«»ÐÞðþĄąĐđĘęĮįŊŋŲų‚„‹›]")
_NOT_IN_PDFLATEX = re.compile("[ĦħĸĿŀŉŦŧ]|[^\0-žȘ-ț‐-―‘’‚“”„†‡•…‰‹›€]")

# TeX may end a line only where we measured that it would, and so never within a number.
_NO_OTHER_BREAKS = (
    r"\hyphenpenalty=10000 \exhyphenpenalty=10000 \binoppenalty=10000 \relpenalty=10000"
)
_AFTER_A_DASH = r"\penalty-5 "  # better than a break at a space, but not worth another line


class _Width(NamedTuple):
    """The em that a text needs when it wraps wherever it may, and when it is on one line."""

    least: float
    whole: float

    @property
    def slack(self) -> float:
        return self.whole - self.least


class _Box(NamedTuple):
    """Is `least` em wide, and gets a `share` of what the line has to spare."""

    least: float
    share: float

    def set(self, text: str, anchor: str, ragged: str) -> str:
        if _measured(text).whole <= self.least:
            return as_latex(text)
        pieces = [as_latex(piece) for piece in unbreakable_pieces(text)]
        joined = "".join(p if p.endswith(" ") else p + _AFTER_A_DASH for p in pieces[:-1])
        width = rf"\dimexpr{self.least:.2f}em+{self.share:.4f}\spare"
        return rf"\parbox[{anchor}]{{{width}}}{{{ragged}\strut {joined}{pieces[-1]}\strut}}"

    def lines(self, text: str, spare: float) -> list[str]:
        """Wrap the text as TeX will, or onto a few more lines."""
        width = self.least + self.share * spare
        lines, used = [""], 0.0
        for piece in unbreakable_pieces(text):
            if used and used + _printed_width(piece.rstrip()) > width + 0.01:
                lines.append("")
                used = 0
            lines[-1] += piece
            used += _printed_width(piece)
        return lines


def latex_table(
    groups: Sequence[tuple[str, int]],
    headings: Sequence[str],
    rows: Sequence[Sequence[str]],
    left_aligned: Sequence[bool],
) -> str:
    """Return the table, after a comment that says what it needs.

    `groups` holds the headings that span columns, each with its number of columns.
    """
    columns = list(zip(headings, *rows))
    widths = _column_widths(groups, columns)
    least = sum(w.least for w in widths) + _ROUNDING
    slack = sum(w.slack for w in widths)
    boxes = [_Box(w.least, w.slack / slack if slack else 0) for w in widths]
    gaps = max(len(boxes) - 1, 0)

    size = _NORMAL if least * _NORMAL.em + gaps * _NARROW_GAP <= _LINE else _FOOTNOTE
    gap = _GAP if least * _NORMAL.em + gaps * _GAP <= _LINE else _NARROW_GAP
    spare = min(max((_LINE - gaps * gap) / size.em - least, 0), slack)
    spans = list(_spans(groups, boxes))
    head_lines = max((len(box.lines(text, spare)) for box, text in zip(boxes, headings)), default=0)
    head_lines += max((len(box.lines(text, spare)) for text, _, box in spans if text), default=0)
    wraps = [
        any(len(box.lines(cell, spare)) > 1 for cell in cells[1:])
        for box, cells in zip(boxes, columns)
    ]
    left_aligned = [left or wrapped for left, wrapped in zip(left_aligned, wraps)]
    page = max(size.page - head_lines, 1)
    parts = _parts(boxes, rows, spare, page, _ROW_SPACE_IN_LINES if any(wraps) else 0)

    tallest = head_lines + math.ceil(max(height for _, height in parts))
    lines = _fitting(least, slack, gaps, tallest)
    if size is _FOOTNOTE:
        lines.append(r"\renewcommand{\arraystretch}{0.95}%")
    alignment = "".join("l" if left else "r" for left in left_aligned) or "l"
    head = [*_groups(spans), _row(boxes, headings, left_aligned, anchor="b")]
    for number, (part, _) in enumerate(parts):
        if number:
            lines.append(r"\bigskip")
        lines += [rf"\noindent\begin{{tabular}}{{@{{}}{alignment}@{{}}}}", r"\toprule", *head]
        between = f" {_ROW_SPACE}\n" if any(wraps) else "\n"
        lines += [r"\midrule", between.join(_row(boxes, row, left_aligned, "t") for row in part)]
        lines += [r"\bottomrule", r"\end{tabular}\par"]
    body = "\n".join(lines)
    comments = _comments(body, len(parts), width=least * size.em + gaps * gap)
    return "\n".join([*comments, r"\par{%", *_stand_ins(body), body, "}\n"])


def _fitting(least: float, slack: float, gaps: int, lines: int) -> list[str]:
    r"""Return the TeX that picks the gaps and the size, and leaves the spare width in \spare."""
    spare = rf"\dimexpr\linewidth-{least:.2f}em-{2 * gaps}\tabcolsep\relax"
    return [
        rf"\def\spare{{{spare}}}%",
        rf"\ifdim\spare<0pt \setlength{{\tabcolsep}}{{{_NARROW_GAP / 2:g}pt}}\fi",
        r"\ifdim\spare<0pt \footnotesize\fi",
        rf"\ifdim\textheight<{lines + 2}\baselineskip \footnotesize\fi",
        r"\edef\spare{\dimexpr\ifdim\spare<0pt 0pt\else\the\spare\fi\relax}%",
        rf"\ifdim\spare>{_tex_em(slack)} \def\spare{{\dimexpr{_tex_em(slack)}\relax}}\fi",
        rf"\frenchspacing{_NO_OTHER_BREAKS}",
    ]


def _tex_em(width: float) -> str:
    return f"{min(width, 500):.2f}em"  # wider than any page, and within the largest length of TeX


def _comments(body: str, parts: int, width: float) -> list[str]:
    needs = r"% Needs \usepackage{booktabs}"
    if _NEEDS_T1.search(body):
        needs += r"\usepackage[T1]{fontenc}"
    if width > _LINE:
        needed = math.ceil(10 * width / _POINTS_PER_CM) / 10
        has = _LINE / _POINTS_PER_CM
        needs += f" % and a text width of {needed} cm at 10 pt; a plain A4 article has {has:.1f} cm"
    if parts == 1:
        return [needs]
    return [
        needs,
        f"% This table has {parts} parts, each cut for a page of a plain A4 article.",
        "% Keep it out of a float, which has one page.",
    ]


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
        rf"\expandafter\providecommand\csname u8:\detokenize{{{sign}}}\endcsname"
        rf"{{\allowbreak{_code(sign)}\allowbreak}}%"
        for sign in strangers
    ]


def _code(sign: str) -> str:
    return f"[U+{ord(sign):04X}]"


def _code_widths(text: str) -> list[float]:
    return [width_of(_code(sign)) for sign in _NOT_IN_PDFLATEX.findall(as_latex(text))]


def _printed_width(text: str) -> float:
    return width_of(text) + sum(_code_widths(text))


def _measured(text: str) -> _Width:
    """Measure a text. A line may end on either side of a code that stands in for a letter."""
    whole = _printed_width(text)
    if whole <= _NEVER_WRAPPED:
        return _Width(whole, whole)
    pieces = [width_of(piece.rstrip(" ")) for piece in unbreakable_pieces(text)]
    return _Width(max(pieces + _code_widths(text)), whole)


def _column_widths(
    groups: Sequence[tuple[str, int]], columns: Sequence[Sequence[str]]
) -> list[_Width]:
    """Measure each column. The last one of a group makes room for the group's heading."""
    widths = []
    for cells in columns:
        measured = [_measured(cell) for cell in cells]
        widths.append(_Width(max(w.least for w in measured), max(w.whole for w in measured)))
    end = 0
    for group, count in groups:
        end += count
        *others, last = widths[end - count : end]
        heading, gaps = _measured(group), _inner_gaps(count)
        least = max(last.least, heading.least - gaps - sum(w.least for w in others))
        whole = max(last.whole, heading.whole - gaps - sum(w.whole for w in others), least)
        widths[end - 1] = _Width(least, whole)
    return widths


def _inner_gaps(columns: int) -> float:
    """Return the em between so many columns, if the gaps are narrow and the font has 12 points."""
    return (columns - 1) * _NARROW_GAP / 12


def _spans(
    groups: Sequence[tuple[str, int]], boxes: Sequence[_Box]
) -> Iterator[tuple[str, range, _Box]]:
    """Yield each group's heading, the numbers of its columns, and a box as wide as they are."""
    end = 0
    for group, count in groups:
        below = boxes[end : end + count]
        least = sum(box.least for box in below) + _inner_gaps(count)
        yield group, range(end + 1, end + count + 1), _Box(least, sum(box.share for box in below))
        end += count


def _parts(
    boxes: Sequence[_Box], rows: Sequence[Sequence[str]], spare: float, page: int, row_space: float
) -> list[tuple[list[Sequence[str]], float]]:
    """Divide the rows into parts of at most `page` lines, and give each with its lines.

    Only a row that is taller than a page is itself divided.
    """
    parts: list[tuple[list[Sequence[str]], float]] = []
    part: list[Sequence[str]] = []
    used = 0.0
    for row in rows:
        cells = [box.lines(cell, spare) for box, cell in zip(boxes, row)]
        for top in range(0, max(map(len, cells)), page):
            shown = [lines[top : top + page] for lines in cells]
            height = max(map(len, shown))
            if part and used + height > page:
                parts.append((part, used))
                part, used = [], 0
            part.append(["".join(lines) for lines in shown])
            used += height + row_space
    return [*parts, (part, used)]


def _groups(spans: Sequence[tuple[str, range, _Box]]) -> list[str]:
    cells, rules = [], []
    for group, columns, box in spans:
        # As in the other rows, there is no gap outside the first and the last column.
        first, last = columns == spans[0][1], columns == spans[-1][1]
        alignment = "@{}" * first + "c" + "@{}" * last
        heading = box.set(group, "b", r"\centering")
        cells.append(rf"\multicolumn{{{len(columns)}}}{{{alignment}}}{{{heading}}}")
        if group:
            trim = "l" * (not first) + "r" * (not last)
            rules.append(rf"\cmidrule({trim}){{{columns[0]}-{columns[-1]}}}")
    return [" & ".join(cells) + r" \\", " ".join(rules)] if rules else []


def _row(
    boxes: Sequence[_Box], cells: Sequence[str], left_aligned: Sequence[bool], anchor: str
) -> str:
    ragged = [r"\raggedright" if left else r"\raggedleft" for left in left_aligned]
    row = (box.set(cell, anchor, side) for box, cell, side in zip(boxes, cells, ragged))
    return " & ".join(row) + r" \\"
