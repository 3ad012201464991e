"""The book's tables, on the page and as files."""

from bbmp_book.tables.table import Heading, Table, hardware, save_table, show_table

__all__ = ["Heading", "Table", "hardware", "save_table", "show_table"]
