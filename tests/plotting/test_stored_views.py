"""What nbval compares of a stored view: its data, and not its words or colours."""

import re
from pathlib import Path

import pytest
from nbval.plugin import get_sanitize_patterns

import bbmp
from bbmp.plotting import explore, live, slides, swap_steps
from bbmp_book.views import partners, trade

ROOT = Path(__file__).parents[2]
POS = {1: (0, 0), 2: (1, 1), 3: (2, 0)}
VIEWS = {
    "explore": lambda problem: explore(problem, pos=POS),
    "swap_steps": lambda problem: swap_steps(problem, pos=POS),
    "trade": lambda problem: trade(problem, {0, 1}, {1, 2}, POS),
    "partners": lambda problem: partners(problem, POS),
}


def triangle(u=(1, 2, 1), v=(2, 3, 3)):
    return bbmp.Problem.from_edges(u, v, [1, 2, 3], [1, 0, 0])


def compared(view):
    outputs = [view._repr_html_(), repr(view)]
    for regex, replacement in get_sanitize_patterns((ROOT / "tests/nbval.cfg").read_text()):
        outputs = [re.sub(regex, replacement, output) for output in outputs]
    return outputs


@pytest.mark.parametrize("name", VIEWS)
def test_other_words_and_colours_pass_but_other_data_does_not(monkeypatch, name):
    make, read = VIEWS[name], live.read
    stored = make(triangle())
    assert compared(make(triangle(u=(2, 1, 1), v=(3, 2, 3)))) != compared(stored)

    def edited(*file):
        return read(*file).replace("Next", "On").replace("Run the", "Rerun the").replace("px", "pt")

    monkeypatch.setattr(live, "read", edited)
    monkeypatch.setattr(slides, "read", edited)
    monkeypatch.setattr(live, "_script", live._script.__wrapped__)
    monkeypatch.setattr(live, "_COLOURS", "--bbmp-cycle: pink;")
    changed = make(triangle())
    assert changed.html != stored.html and compared(changed) == compared(stored)


def test_no_colour_is_defined_twice():
    homes = ROOT / "bbmp/_colours.py", ROOT / "bbmp/plotting/style.py"
    colours = re.findall("#[0-9a-f]{6}", "".join(home.read_text() for home in homes))
    folders = ROOT / "bbmp", ROOT / "book/bbmp_book"
    files = [f for d in folders for f in d.rglob("*") if f.suffix in {".py", ".js", ".css"}]
    text = "".join(file.read_text(encoding="utf-8").lower() for file in files)
    counts = {colour: text.count(colour) for colour in set(colours) - {"#ffffff", "#000000"}}
    assert set(counts.values()) == {1}, counts
