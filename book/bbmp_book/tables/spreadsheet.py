"""Writes a table's data as CSV in which a spreadsheet finds numbers and text, but no formula."""

import re
from numbers import Number
from typing import Any

import pandas as pd

_NUMBER = re.compile(r"[-+−]?(?:inf|(?:\d[\d,]*\.?\d*|\.\d+)(?:[eE][-+−]?\d+|/\d+|%)?)")
_FORMULA = re.compile(r"\s*[-+=@]\s*\S")
_CONTROLS = re.compile("[\0-\t\v-\x1f\x7f-\x9f]")  # all but the line feed, which CSV can quote


def as_csv(data: pd.DataFrame) -> str:
    """Return the data under its column names, without the index.

    >>> as_csv(pd.DataFrame({"cell": ["=1+1", "-2.5"]})).split()
    ['cell', "'=1+1", '-2.5']
    """
    safe = data.rename(columns=_field)
    for place, (_, column) in enumerate(data.items()):
        if column.dtype.kind == "O":
            safe.isetitem(place, pd.array([_field(value) for value in column], dtype=object))
    return safe.to_csv(index=False)


def _field(value: Any) -> Any:
    if isinstance(value, Number) or pd.isna(value) is True:
        return value
    text = _CONTROLS.sub(" ", str(value)).replace(r"\$", "$")
    if _NUMBER.fullmatch(text.strip()):
        return text.replace("−", "-")
    return f"'{text}" if _FORMULA.match(text) else text
