"""The page of downloads offers files that the chapters write while Sphinx reads them."""

from sphinx.cmd.build import build_main

CONFIGURATION = """
from pathlib import Path

extensions = ["myst_nb", "bbmp_book.site.pages"]
include_patterns = ["index.md", "book/*"]


def export(app, name, source):
    if name == "book/zebra":
        Path(app.srcdir, "_build/figures/table-1.csv").write_text("cost,reds")


def setup(app):
    app.connect("source-read", export)
"""


def test_a_chapter_that_is_last_in_the_alphabet_can_export_a_table(tmp_path):
    (tmp_path / "book").mkdir()
    (tmp_path / "_build/figures").mkdir(parents=True)
    (tmp_path / "conf.py").write_text(CONFIGURATION)
    (tmp_path / "index.md").write_text("# Book\n```{toctree}\nbook/figures\nbook/zebra\n```")
    (tmp_path / "book/figures.md").write_text("# Figures\n`table-1.csv`")
    (tmp_path / "book/zebra.md").write_text("# Zebra")
    assert build_main(["-q", str(tmp_path), str(tmp_path / "site")]) == 0
    offered = (tmp_path / "site/_downloads").glob("*/table-1.csv")
    assert [file.read_text() for file in offered] == ["cost,reds"]
