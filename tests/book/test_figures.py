"""What Figures 1 to 5 draw, against values typed from the source of the paper."""

import re
import warnings
from io import BytesIO
from itertools import combinations
from pathlib import Path

import matplotlib.pyplot as plt
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from matplotlib.text import Text

import bbmp
import drawn
import legible
from bbmp.baselines import minimal_swaps
from bbmp.examples import running_example
from bbmp.plotting import draw_minimal_swaps
from bbmp_book.figures import figure_1, figure_2, figure_3, figure_4, figure_5
from bbmp_book.site.pages import with_downloads

FIGURES = figure_1, figure_2, figure_3, figure_4, figure_5

NODES = dict(zip("1234567", [(0, 0), (2, 0), (4, 0), (0, -2), (2, -2), (4, -2), (6, -1)]))
SOLID_RED = {"12": "1", "23": "2", "14": "4", "24": "2", "56": "3", "67": "6"}
DASHED_GREEN = {"45": "8", "25": "9", "26": "7", "36": "5", "37": "4"}

TREES = [
    ("$T_{1}$\n(18, 5)", "12 23 24 56 37 67"),
    ("$T_{2}$\n(17, 4)", "12 23 24 56 36 37"),
    ("$T_{3}$\n(22, 3)", "12 24 56 26 36 37"),
    ("$T_{4}$\n(27, 2)", "12 24 45 26 36 37"),
    ("$T_{5}$\n(34, 1)", "12 45 25 26 36 37"),
]
TABLES = [  # a star marks bold type
    ["[2,5] [6,7] 3", "[2,6] [6,7] 1", "*[3,6] *[6,7] *−1", "[4,5] [6,7] 2"],
    ["[2,5] [5,6] 6", "*[2,6] *[2,3] *5", "[4,5] [5,6] 5"],
    ["[2,5] [5,6] 6", "*[4,5] *[5,6] *5"],
    ["*[2,5] *[2,4] *7"],
    [],
]

MINORS = [  # each edge by its label: the positions of its ends
    {
        "2": {(25, 26), (48, 41)},
        "8": {(25, 26), (48, 26)},
        "9": {(48, 26), (48, 41)},
        "7": {(48, 41), (72, 26)},
        "3": {(48, 26), (72, 26)},
        "2'": {(72, 26), (48, 41)},
    },
    {"2'": {(1, 15), (25, 1)}, "7": {(1, 15), (25, 1)}},
    {
        "8": {(60, 1), (84, 1)},
        "2": {(60, 1), (84, 15)},
        "9": {(84, 1), (84, 15)},
        "3": {(84, 1), (84, 15)},
    },
]

OUTCOMES = {  # the costs at each number of reds
    "black": {4: [17], 3: [22], 2: [27], 1: [34]},
    "grey": {4: [19, 20, 21, 22], 3: [23, 24, 25, 26, 27], 2: range(28, 35), 1: [37]},
    "white": {5: range(18, 27), 4: [*range(23, 31), 32], 3: range(28, 37), 2: [35, 36, 38, 39]},
}


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


def assert_is_the_running_graph(ax):
    assert drawn.nodes(ax) == NODES
    seen = [("".join(e.ends), e.label, drawn.hue(e.color), e.dashed) for e in drawn.edges(ax)]
    reds = [(ends, cost, "red", False) for ends, cost in SOLID_RED.items()]
    greens = [(ends, cost, "green", True) for ends, cost in DASHED_GREEN.items()]
    assert sorted(seen) == sorted(reds + greens)


def table_rows(ax):
    rows = {}
    for text in sorted(ax.texts, key=lambda text: text.get_position()):
        star = "*" if text.get_weight() == "bold" else ""
        _, height = text.get_transform().transform(text.get_position())
        rows.setdefault(height, []).append(star + text.get_text().replace(" ", ""))
    return [" ".join(rows[height]) for height in sorted(rows, reverse=True)]


def shades(ax):
    return {point: drawn.shade(fill) for point, fill in drawn.dots(ax).items()}


def point_labels(ax):
    return {text.get_text(): text.xy for text in ax.texts}


def test_figure_1():
    (ax,) = figure_1().axes
    assert_is_the_running_graph(ax)
    assert all(edge.full and not edge.band for edge in drawn.edges(ax))


def test_figure_2_has_the_trees_alone():
    for tree, (_, chosen) in zip(figure_2().axes[1::3], TREES, strict=True):
        assert drawn.nodes(tree) == NODES and len(tree.texts) == 7 + 6
        seen = {("".join(e.ends), e.label, e.full) for e in drawn.edges(tree)}
        assert seen == {(e, (SOLID_RED | DASHED_GREEN)[e], True) for e in chosen.split()}


@pytest.mark.parametrize("figure", FIGURES)
@pytest.mark.parametrize("font_size", [8, 9])
def test_a_figure_fits_one_column_with_text_at_the_styles_size(figure, font_size):
    with plt.rc_context({"figure.figsize": (3.3, 2.4), "font.size": font_size}):
        made = figure()
        assert legible.faults(made) == []
    assert made.get_figwidth() == pytest.approx(3.3) and made.get_figheight() < 8
    assert {text.get_size() for text in made.findobj(Text) if text.get_text()} == {font_size}
    assert not any("Left out" in text.get_text() for text in made.findobj(Text))


@pytest.mark.parametrize("figure", FIGURES)
def test_a_figure_is_saved_without_type_3_fonts_in_any_style(figure):
    file = BytesIO()
    figure().savefig(file, format="pdf")
    assert b"/FontFile2" in file.getvalue() and b"/Type3" not in file.getvalue()


@pytest.mark.slow
def test_figure_2_says_that_a_long_walk_goes_on():
    figure = figure_2(bbmp.Problem(bbmp.UniformMatroid(22, 44), range(44), [1] * 22 + [0] * 22))
    assert "goes on after these 20" in figure.texts[0].get_text()
    assert legible.faults(figure) == []


def test_figure_2():
    rows = np.reshape(figure_2(faint=True).axes, (5, 3))
    for (name, tree, table), (title, chosen), swaps in zip(rows, TREES, TABLES):
        assert name.texts[0].get_text() == title
        assert_is_the_running_graph(tree)
        assert {"".join(e.ends) for e in drawn.edges(tree) if e.full} == set(chosen.split())
        assert table_rows(table) == ["in out $c(e,f)$", *swaps]


def test_figure_3():
    for number, (ax, minor) in enumerate(zip(figure_3().axes, MINORS, strict=True), start=1):
        assert ax.get_title() == rf"$\mathcal{{M}}^{number}$"
        at, edges = drawn.nodes(ax), drawn.edges(ax)
        assert {edge.label: {at[end] for end in edge.ends} for edge in edges} == minor
        for edge in edges:
            look = ("green", True) if edge.label in {"7", "8", "9"} else ("red", False)
            assert (drawn.hue(edge.color), edge.dashed) == look and edge.full


def test_figure_4():
    (ax,) = figure_4().axes
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("$c$", "$b$")
    assert shades(ax) == {
        (c, b): shade for shade, rows in OUTCOMES.items() for b in rows for c in rows[b]
    }
    walk = [(18, 5), (17, 4), (22, 3), (27, 2), (34, 1)]
    assert {line.get_linestyle(): drawn.path(line) for line in ax.lines} == {
        ":": walk[:2],
        "-": walk[1:],
    }
    assert point_labels(ax) == {f"$y^{{{i}}}$": y for i, y in enumerate(walk, start=1)}
    legend = ax.get_legend()
    assert {
        text.get_text(): drawn.shade(dot.get_facecolor()[0])
        for text, dot in zip(legend.get_texts(), legend.legend_handles)
    } == {
        "non-dominated": "black",
        "only weakly non-dominated": "grey",
        "strongly dominated": "white",
    }


def test_figure_5():
    (ax,) = figure_5().axes
    points = [(13, 0), (13, 1), (13, 2), (10, 3), (8, 4), (4, 5)]
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("$c$", "$b$")
    assert shades(ax) == dict(zip(points, ["grey"] * 2 + ["black"] * 4))
    assert [drawn.path(line) for line in ax.lines] == [[(13, 2), (8, 4), (4, 5)]]
    assert point_labels(ax) == {f"$y^{{{i}}}$": y for i, y in enumerate(points)}


@pytest.mark.parametrize("seed", range(3))
def test_figure_5_agrees_with_brute_force_on_other_items(seed):
    rng = np.random.default_rng(seed)
    c, b = rng.integers(-20, 90, size=9), rng.integers(4, size=9)
    totals = [(c[[*B]].sum(), b[[*B]].sum()) for B in combinations(range(9), 4)]
    best = {level: profit for profit, level in sorted(totals)}
    assert set(drawn.dots(figure_5(c, b, 4).axes[0])) == {(best[y], y) for y in best}


@pytest.mark.parametrize(
    "arguments, message",
    [
        (([1, 2], [0], 1), "2 entries but b has 1"),
        (([1, 2], [0, 1], 3), "from 0 to 2"),
        (([1, np.nan], [0, 1], 1), "finite"),
        (({0: 5, 1: 7}, [0, 1], 1), "c must"),
    ],
)
def test_figure_5_refuses_bad_items(arguments, message):
    with pytest.raises((TypeError, ValueError), match=message):
        figure_5(*arguments)


def towns(maximize=False):
    graph = nx.wheel_graph(["Ashby-de-la-Zouch", "Bay", "Cove", "Dale", "Elmbridge Green"])
    for index, (_, _, data) in enumerate(graph.edges(data=True)):
        red = index < 4
        data.update(red=int(red), weight=1000.5 * (8 - index if maximize == red else index))
        data["weight"] += 9000 * (not red)
    return bbmp.Problem.from_graph(graph, maximize=maximize)


@pytest.mark.parametrize("font_size", [10, 16])
@pytest.mark.parametrize("figure", FIGURES[:4])
def test_nothing_is_cut_off_on_changed_data(figure, font_size):
    problem = running_example()
    changed = bbmp.Problem(problem.matroid, {**problem.cost, (2, 5): 60, (1, 2): -40}, problem.red)
    with plt.style.context(["bbmp.plotting.book", {"font.size": font_size}]):
        for instance in changed, towns(maximize=font_size == 16):
            made = figure(instance)
            assert legible.faults(made) == drawn.outside_axes(made) == []


def test_figure_4_labels_the_best_points_when_maximising():
    problem = running_example()
    (ax,) = figure_4(bbmp.Problem(problem.matroid, problem.cost, problem.red, maximize=True)).axes
    assert list(point_labels(ax).values()) == [(37, 1), (39, 2), (36, 3), (32, 4), (26, 5)]
    assert drawn.path(ax.lines[-1]) == [(37, 1), (39, 2)]


@pytest.mark.parametrize("figure", FIGURES[:4])
def test_a_problem_with_fixed_edges_can_be_drawn(figure):
    assert legible.faults(figure(running_example().fix(include=[(5, 6)], exclude=[(2, 6)]))) == []


def test_figure_3_of_short_fronts():
    one_swap = bbmp.Problem.from_edges([0, 0], [1, 1], [1, 2], [1, 0])
    (ax,) = figure_3(one_swap).axes
    assert sorted(edge.label for edge in drawn.edges(ax)) == ["1", "2"]
    (ax,) = figure_3(bbmp.Problem.from_edges([0], [1], [1], [1])).axes
    assert "single point" in ax.texts[0].get_text() and not ax.collections


def test_figure_3_takes_labels_with_their_ends_in_either_order():
    ax = figure_3(labels={(3, 2): "old", (2, 6): "new"}).axes[1]
    assert {edge.label for edge in drawn.edges(ax)} == {"old", "new"}


@pytest.mark.parametrize("figure", FIGURES)
def test_size_colours_and_font_are_the_readers(figure):
    colors = {"red": "#ee7700", "green": "#0077bb", "front": "#ee7700"}
    with plt.rc_context({"font.size": 16, "font.family": "serif"}):
        made = figure(colors=colors, figsize=(11, 12))
    assert tuple(made.get_size_inches()) == (11, 12)
    texts = [text for ax in made.axes for text in ax.texts]
    assert all(text.get_size() >= 14 and text.get_family() == ["serif"] for text in texts)
    ax = next(ax for ax in made.axes if ax.collections)
    if ax.axison:
        assert "#ee7700" in drawn.dots(ax).values()
    else:
        looks = {(edge.color, edge.dashed) for edge in drawn.edges(ax)}
        assert looks == {("#ee7700", False), ("#0077bb", True)}


def test_the_site_offers_every_exported_file():
    page = (Path(__file__).parents[2] / "book/figures.ipynb").read_text(encoding="utf-8")
    offered = re.findall(r"\{download\}`\w+ </_build/figures/(.*?)>`", with_downloads(page))
    figures = [f"figure-{n}.{suffix}" for n in range(1, 6) for suffix in ("pdf", "svg", "png")]
    tables = [f"table-{n}.{suffix}" for n in range(1, 5) for suffix in ("csv", "tex")]
    assert offered == figures + tables


@pytest.mark.parametrize("size", [5, 6, 7])
def test_no_labels_overprint_in_figure_2_of_a_complete_graph(size):
    u, v = zip(*combinations(range(size), 2))
    red = [row == 0 for row in range(len(u))]
    problem = bbmp.Problem.from_edges(u, v, range(10, 10 + len(u)), red)
    assert legible.faults(figure_2(problem)) == []


def test_figure_5_warns_of_series_in_different_orders_with_advice_that_works():
    c, b = pd.Series([5, 3], index=["x", "y"]), pd.Series([1, 0], index=["y", "x"])
    with pytest.warns(UserWarning, match=r"pass b\[c.index\]"):
        figure_5(c, b, 1)
    assert set(drawn.dots(figure_5(c, b[c.index], 1).axes[0])) == {(5, 0), (3, 1)}


def test_figure_2_at_the_size_of_a_slide_warns_with_a_size_that_works():
    with pytest.warns(UserWarning, match="to be legible") as caught:
        figure_2(figsize=(8, 4.5))
    advised = re.search(r"figsize=\(([\d.]+), ([\d.]+)\)", str(caught[0].message))
    with warnings.catch_warnings(action="error"):
        assert not legible.faults(figure_2(figsize=tuple(map(float, advised.groups()))))


def test_a_part_of_the_walk_keeps_its_numbers():
    problem = running_example()
    figure = draw_minimal_swaps(problem, list(minimal_swaps(problem))[2:4])
    assert [ax.texts[0].get_text() for ax in figure.axes[::3]] == [name for name, _ in TREES[2:4]]


def test_figure_2_of_a_uniform_matroid():
    figure = figure_2(bbmp.Problem(bbmp.UniformMatroid(2, 4), [1, 2, 4, 7], [1, 1, 0, 0]))
    titles = [ax.texts[0].get_text().split(maxsplit=1)[1] for ax in figure.axes[::3]]
    assert titles == ["(3, 2)", "(5, 1)", "(11, 0)"]
