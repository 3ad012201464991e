"""A number has all the digits of the user's costs and no noise, and a name stays what it is."""

from decimal import Decimal
from fractions import Fraction
from io import BytesIO
from xml.etree import ElementTree

import matplotlib.pyplot as plt
import numpy as np
import pytest

import bbmp
from bbmp.plotting import draw_front, draw_graph, swap_steps
from bbmp.plotting.text import element_names, number_text, sum_text


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


@pytest.mark.parametrize(
    ("cost", "text"),
    [
        (129102.75, "129102.75"),
        (45101.0, "45101"),
        (100.0, "100"),
        (0.1 + 0.2, "0.3"),
        (1 / 3, "0.3333333333333333"),
        (1e-12, "0.000000000001"),
        (1e300, "1e+300"),
        (2.0**53 + 2, "9007199254740994"),
        (1e12 + 0.0001, "1000000000000.0001"),
        (-0.0, "0"),
        (-5, "−5"),
        (2**70 + 1, "1180591620717411303425"),
        (Decimal("4.50"), "4.50"),
        (Fraction(7, 3), "7/3"),
    ],
)
def test_a_cost_is_written_as_it_was_typed(cost, text):
    assert number_text(cost) == text


def test_sums_of_money_agree_with_sums_of_cents():
    for cents in np.random.default_rng(0).integers(1, 10**9, size=(200, 5)).tolist():
        text = sum_text([c / 100 for c in cents[:3]], [c / 100 for c in cents[3:]])
        assert 100 * Fraction(text.replace("−", "-")) == sum(cents[:3]) - sum(cents[3:])


def test_a_slide_adds_up():
    problem = bbmp.Problem.from_edges([1, 1, 2], [2, 2, 3], [45100.8, 45101.2, 80150.7], [1, 0, 0])
    first, second = swap_steps(problem)._slides
    assert "Cost 125251.5," in first.caption and "Cost 125251.9," in second.caption
    assert second.table.rows[0][2] == "45101.2 − 45100.8 = 0.4"
    ax = draw_front(bbmp.esa(problem))
    ax.figure.draw_without_rendering()
    assert all(label.get_text().startswith("12525") for label in ax.get_xticklabels())


def test_twins_have_names_of_their_own():
    problem = bbmp.Problem.from_edges([*"AAAA"], [*"BBBB"], [4, 4, 4, 5], [1, 0, 0, 0])
    names = ["A–B (4, red)", "A–B (4, green)", "A–B (4, green)'", "A–B (5)"]
    assert list(element_names(problem).values()) == names


def test_a_picture_says_what_is_fixed():
    problem = bbmp.Problem.from_edges([*"aab"], [*"bcc"], [5, 4, 1], [0, 1, 0]).fix([0], [2])
    labels = {text.get_text() for text in draw_graph(problem).texts}
    assert labels == {*"abc", "5 fixed", "4", "1 excluded"}


def test_captions_say_profit_and_forest():
    problem = bbmp.Problem.from_edges([*"aac"], [*"bbd"], [5, 4, 1], [0, 1, 0], maximize=True)
    view = swap_steps(problem)
    assert view.captions[0] == "Start from the most profitable forest. Profit 6, reds 0."
    assert "Change in profit" in view.html
    assert draw_front(bbmp.esa(problem)).get_xlabel() == "profit $c$"


@pytest.mark.parametrize("family", ["graph", "cards"])
def test_names_are_not_given_to_tex(family):
    names = ["R&D", "50% mark"]
    items = bbmp.Problem(bbmp.PartitionMatroid([names], [1]), [1, 2], [1, 0])
    problem = items if family == "cards" else bbmp.Problem.from_edges(*zip(names), [1], [0])
    with plt.rc_context({"text.usetex": True}):
        texts = draw_graph(problem).texts
    assert set(names) <= {text.get_text() for text in texts}
    assert not any(text.get_usetex() for text in texts)


def test_a_control_character_is_spelt_out():
    file = BytesIO()
    with plt.rc_context({"svg.fonttype": "none"}):
        ax = draw_graph(bbmp.Problem.from_edges(["a\x0bb"], ["c"], [1], [0]))
        ax.figure.savefig(file, format="svg")
    assert r"a\x0bb" in ElementTree.fromstring(file.getvalue()).itertext()
