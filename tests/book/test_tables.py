"""Tables must say the same in HTML, LaTeX and plain text, and lose no digit on the way."""

import csv
import html
import json
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from bbmp_book import PRINTED, RESULTS, files
from bbmp_book.paper_tables import knapsack_table, paper_table, side_by_side
from bbmp_book.tables import hardware, save_table, show_table
from bbmp_book.tables.typesetting import as_html, as_latex, plain


@pytest.mark.parametrize(
    ("value", "form", "cell"),
    [
        (45000, None, "45,000"),
        (0.012345, None, "0.0123"),
        (1234.6, None, "1,235"),
        (1_850_000, ".2e", r"$1.85\cdot10^{6}$"),
        (2.5e-7, None, r"$2.5\cdot10^{-7}$"),
        (-np.inf, None, r"$-\infty$"),
        (np.nan, ".2f", "–"),
        (True, None, "yes"),
        ("1e5", None, "1e5"),
        ((1, 2), None, "(1, 2)"),
        (3, "{} reds".format, "3 reds"),
    ],
)
def test_cells(value, form, cell):
    assert show_table({"x": [value]}, formats={"x": form}).rows == [[cell]]


def test_headings_choose_and_group_the_columns_and_the_index_is_dropped():
    frame = pd.DataFrame({"a": [1], "b": [2], "c": [3], "d": [4]}, index=["label"])
    table = show_table(frame, {"c": "$n$", "a": ("time [s]", "old"), "b": ("time [s]", "new")})
    assert table.rows == [["3", "1", "2"]]
    assert 'colspan="2" style="text-align: center">time [s]<' in table._repr_html_()
    assert r"\cmidrule(l){2-3}" in table.to_latex()
    assert "label" not in repr(table) + table._repr_html_() + table.to_latex()


def test_maths_is_set_and_text_stays_text():
    assert as_html(r"$2\cdot10^{-7}$ <b>") == "2·10<sup>−7</sup> &lt;b&gt;"
    assert as_html("$p < q_N$") == "<i>p</i> &lt; <i>q</i><sub><i>N</i></sub>"
    assert as_latex("5% of a_b & $e_1$ >600") == r"5\% of a\_b \& $e_1$ $>$600"


def test_what_cannot_be_shown_is_refused():
    with pytest.raises(ValueError, match="no column 'y'"):
        show_table({"x": [1]}, formats={"y": ".2f"})
    with pytest.raises(ValueError, match="frac"):
        as_html(r"$\frac12$")


def test_the_export_keeps_the_printed_digits_and_plain_column_names(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "EXPORTS", tmp_path)
    save_table(side_by_side("table1", ["n", "m"], {"trees": ".2e", "ce_s": ".4f"}), "t")
    saved = pd.read_csv(tmp_path / "t.csv", dtype=str)
    assert list(saved)[:6] == ["n", "m", "trees paper", "trees ours", "ce_s paper", "ce_s ours"]
    assert saved["ce_s paper"].equals(pd.read_csv(PRINTED / "table1.csv", dtype=str).ce_s)
    latex = (tmp_path / "t.tex").read_text(encoding="utf-8")
    assert r"20 & 40 & $1.18\cdot10^{9}$ & $7.58\cdot10^{8}$ & 8,663.920" in latex


def test_no_count_of_trees_is_read_as_infinite(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "EXPORTS", tmp_path)
    table = side_by_side("table1", ["n", "m"], {"trees": ".2e"})
    save_table(table, "t")
    saved = pd.read_csv(tmp_path / "t.csv")
    assert not np.isinf(saved.astype(float)).any(axis=None)
    stored = pd.read_csv(RESULTS / "table1.csv", dtype=str).trees
    exact = [float(Decimal(count).log10()) for count in stored]
    assert saved["log10_trees ours"].tolist() == pytest.approx(exact, abs=1e-5)
    assert saved["trees ours"].notna().tolist() == [digits < 308 for digits in exact]
    assert table.rows[-1][-1] == r"$2.09\cdot10^{1945}$"


@pytest.mark.parametrize("text", ["US$ 5 or US$ 6", "$5-$6", "A$–B$", "$a&b$", "$x_$", "$a_b_c$"])
def test_dollar_signs_round_no_maths_are_text(text):
    assert html.unescape(as_html(text)) == text
    assert as_latex(text).count(r"\$") == 2


@pytest.mark.parametrize("text", ["$a^2'$", "$x_{}$", "$a_1 _2$", "$a'_1^2$", r"$x_{\}}$"])
def test_scripts_that_cannot_be_set_are_text(text):
    assert as_html(text) == text
    assert as_latex(text).count(r"\$") == 2


def test_primes_and_minus_signs_may_stand_in_maths():
    assert as_latex("$B′_1 − a'^2$") == "$B'_1 - a'^2$"


def test_a_control_character_becomes_a_space():
    assert as_html("a\x0bb\0c") == as_latex("a\x0bb\0c") == "a b c"


@pytest.mark.parametrize(
    ("value", "field"),
    [
        *((text, f"'{text}") for text in ["=SUM(A1)", "+A1", "-A1", "@SUM(A1)", "-1+2", " =1"]),
        *((text, text) for text in ["R&D", "50% mark", "B′", "a=b", "-", "a\nb", "-2.5", "-1e-05"]),
        *[("\t=1", "' =1"), ("a\r=1", "a =1"), ("a\x0bb\0", "a b ")],
        *[(plain("$5"), "$5"), (plain(r"a\$b"), r"a\$b")],
        *[(-3, "-3"), (Decimal("-0.10"), "-0.10"), ("−2.5", "-2.5"), ("−1e−05", "-1e-05")],
    ],
)
def test_the_csv_keeps_text_as_text_and_numbers_as_numbers(value, field, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "EXPORTS", tmp_path)
    column = pd.Series([value, None], dtype=object)
    table = show_table({value: column, "kind": column.astype("category"), "n": [-1, 2]})
    save_table(table, "t")
    with (tmp_path / "t.csv").open(encoding="utf-8", newline="") as file:
        assert list(csv.reader(file)) == [[field, "kind", "n"], [field, field, "-1"], ["", "", "2"]]
    assert table.data.iloc[0, 0] == value


@pytest.mark.parametrize("name", ["$x$", r"$\frac12$", r"a\$b"])
def test_a_plain_name_is_never_maths(name):
    assert as_html(plain(name)) == name


def test_rows_can_be_chosen():
    table = show_table({"n": [1, 2, 3]})
    chosen = table.where(table.data.n != 2)
    assert (chosen.rows, chosen.data.n.tolist()) == ([["1"], ["3"]], [1, 3])
    for wrong in [True], [0, 1, 2]:
        with pytest.raises(ValueError, match="each of the 3 rows"):
            table.where(wrong)


def test_only_the_papers_tables_get_their_names(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "EXPORTS", tmp_path)
    b = [0, 0, 0, 1, 2, 2]
    save_table(knapsack_table([6, 5, 2, 2, 2, 1], b, k=3), "table-4")
    save_table(paper_table(3).where([True, False] * 7), "table-3")
    assert {path.stem for path in tmp_path.iterdir()} == {"my-table-3", "my-table-4"}
    save_table(knapsack_table([6, 5, 2, 2, 2, 0], b, k=3), "table-4")
    save_table(paper_table(3), "table-3")
    assert len(list(tmp_path.glob("table-[34].*"))) == 4


def test_hardware_is_a_sentence(tmp_path):
    record = {"processor": "Z80", "cores": 1, "system": "CP/M", "python": "3", "a": "1", "b": "2"}
    (tmp_path / "run.json").write_text(json.dumps(record))
    assert hardware(tmp_path / "run.json") == (
        "Measured on 1 core (Z80) under CP/M, with Python 3, a 1 and b 2."
    )
