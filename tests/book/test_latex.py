"""Exported tables must compile in a plain A4 article, fit its text block, and keep every row."""

import re
import shutil
import subprocess
from typing import NamedTuple

import pytest

from bbmp_book.paper_tables import knapsack_table, paper_table
from bbmp_book.tables import latex, show_table
from bbmp_book.tables.typesetting import as_seen, plain

pytestmark = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")

NAMES = [
    *("R&D_1", "Łódź–Köln", "50% #1", "a^b~c", r"C:\new", "{x}", "[1]", "*", "A$–B$", "$x$"),
    *('"q"', "a--b", "!`", "<|>", "two\n\nlines", "β ≥ −1", "1–2 → 3′", r"$\end{tabular}$"),
]
WALK = ", ".join(f"Łódź {i}–R&D_{i}" for i in range(12))
FLOAT = r"\begin{table}\centering\caption{A caption}\input{table}\end{table}"


def numbered(count, **columns):
    return show_table({"step": [f"row{i}x" for i in range(count)], **columns})


TABLES = {
    "table-1": lambda: paper_table(1),
    "table-2": lambda: paper_table(2),
    "table-3": lambda: paper_table(3),
    "table-4": lambda: knapsack_table([6, 5, 2, 2, 2, 0], [0, 0, 0, 1, 2, 2], k=3),
    "names": lambda: show_table({"node": map(plain, NAMES), "cost": range(len(NAMES))}),
    "long": lambda: numbered(300, cost=range(300)),
    "wrapped": lambda: numbered(20, tree=WALK, **{"a heading of very many words indeed": 1}),
    "wide letters": lambda: numbered(3, words=" ".join(["W" * 40] * 3)),
    "one tall row": lambda: numbered(1, tree=" ".join([WALK] * 30)),
    "empty": lambda: numbered(0),
}


class Compiled(NamedTuple):
    faults: list[str]
    text: str


def compiled(source, folder, body=r"\input{table}"):
    """Run pdflatex with only the packages that the table's comments name."""
    pypdf = pytest.importorskip("pypdf")
    packages = "".join(re.findall(r"^% Needs (.*)", source, re.MULTILINE))
    (folder / "table.tex").write_text(source, encoding="utf-8")
    document = rf"\documentclass[a4paper]{{article}}{packages}\begin{{document}}{body}"
    (folder / "main.tex").write_text(document + r"\end{document}")
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "main.tex"]
    subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = (folder / "main.log").read_text(errors="replace")
    faults = re.findall(
        r"^! .*|Overfull .*|Float too large.*|Missing character.*", log, re.MULTILINE
    )
    pages = pypdf.PdfReader(folder / "main.pdf").pages
    return Compiled(faults, "\n".join(page.extract_text() for page in pages))


def lost_rows(table, text):
    """Return the rows whose digits do not appear together, and in their turn."""
    digits, start, lost = re.sub(r"\D", "", text), 0, []
    for row in table.rows:
        wanted = re.sub(r"\D", "", "".join(map(as_seen, row)))
        if (found := digits.find(wanted, start)) < 0:
            lost.append(row)
        else:
            start = found + len(wanted)
    return lost


@pytest.mark.parametrize("name", TABLES)
def test_it_fits_the_text_block_with_every_row(name, tmp_path):
    table = TABLES[name]()
    faults, text = compiled(table.to_latex(), tmp_path)
    assert not faults
    assert not lost_rows(table, text)


@pytest.mark.parametrize("name", ["table-1", "table-2"])
def test_the_large_tables_of_the_paper_fit_in_a_float(name, tmp_path):
    assert not compiled(TABLES[name]().to_latex(), tmp_path, FLOAT).faults


def test_names_stay_text(tmp_path):
    text = compiled(TABLES["names"]().to_latex(), tmp_path).text.replace(" ", "")
    for name in "R&D", "50%#1", "[1]", "*", "A$–B$", "$x$", '"q"', "a--b", "end{tabular}":
        assert name in text


def test_every_latin_letter_compiles_with_the_packages_named(tmp_path):
    signs = map(chr, [*range(0x180), *range(0x2010, 0x2040)])
    with pytest.warns(UserWarning, match="no letter for"):
        source = show_table({"sign": signs}).to_latex()
    assert not compiled(source, tmp_path, r"\sbox0{\vbox{\input{table}}}.").faults


def test_a_letter_that_pdflatex_lacks_gets_its_code_and_a_warning(tmp_path):
    with pytest.warns(UserWarning, match="'京', '東'.*lualatex"):
        source = show_table({"node": ["東京"]}).to_latex()
    faults, text = compiled(source, tmp_path)
    assert not faults and "[U+6771][U+4EAC]" in text


def test_the_checks_see_a_table_that_is_too_wide_too_tall_or_cut(tmp_path, monkeypatch):
    monkeypatch.setattr(latex, "_FIT_WIDTH", "%")
    monkeypatch.setattr(latex, "_FIT_HEIGHT", "%")
    monkeypatch.setattr(latex, "_TIGHT_PAGE", 1000)
    table = paper_table(1)
    source = table.to_latex().replace(r"\footnotesize", "")
    faults, text = compiled(re.sub(r"\n20 & 40 .*", "", source, count=1), tmp_path)
    assert {fault.split()[1] for fault in faults} == {r"\hbox", r"\vbox"}
    assert len(lost_rows(table, text)) == 1
