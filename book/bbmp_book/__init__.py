"""What only the book's chapters need.

`figures.figure_1` to `figure_5` and `workbook.check` are public. Whatever else a published chapter
imports keeps its path, through `_released` if it has moved.
"""

from bbmp_book._released import keep_old_paths
from bbmp_book.files import PRINTED, RESULTS, save_figure
from bbmp_book.source import show_source

__all__ = ["PRINTED", "RESULTS", "save_figure", "show_source"]

keep_old_paths()
