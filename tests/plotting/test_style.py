"""The drawings follow matplotlib's settings, and the user's own colours."""

import matplotlib.pyplot as plt
import pytest
from matplotlib.colors import to_hex, to_rgb

import bbmp
import drawn
import legible
from bbmp import pareto
from bbmp.examples import POSITIONS, running_example
from bbmp.plotting import draw_front, draw_graph, draw_outcomes

DARK = "dark_background"
TRANSPARENT_ON_DARK = [DARK, {"figure.facecolor": "none", "axes.facecolor": "none"}]


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


def contrast(first, second):
    """The contrast ratio of WCAG 2, with a plain gamma of 2.2."""
    weights = 0.2126, 0.7152, 0.0722
    dark, light = sorted(
        sum(w * part**2.2 for w, part in zip(weights, to_rgb(color))) for color in (first, second)
    )
    return (light + 0.05) / (dark + 0.05)


@pytest.mark.parametrize(
    "style, behind", [("default", "white"), (DARK, "black"), (TRANSPARENT_ON_DARK, "black")]
)
def test_everything_stands_out_from_its_background(style, behind):
    problem = running_example()
    with plt.style.context(style):
        graph = draw_graph(problem, pos=POSITIONS, highlight={(1, 2): "#ffd75e", (2, 3): "navy"})
        front = draw_front(bbmp.esa(problem))
        outcomes = draw_outcomes(pareto.outcomes(problem))
    for text in graph.texts:
        assert contrast(text.get_color(), text.get_bbox_patch().get_facecolor()) > 4.5
    lines = [edge.color for edge in drawn.edges(graph)]
    lines += [front.lines[0].get_color(), outcomes.lines[0].get_color()]
    lines += [dots.get_edgecolor()[0] for dots in outcomes.collections]
    assert min(contrast(color, behind) for color in lines) > 4.5
    fills = drawn.dots(outcomes)
    assert contrast(fills[17, 4], behind) > 20 and fills[18, 5] == to_hex(behind)


@pytest.mark.parametrize("style", ["default", "bbmp.plotting.book"])
def test_a_large_legend_leaves_room_for_the_plot(style):
    with plt.style.context([style, {"font.size": 16, "figure.figsize": (6, 3.2)}]):
        ax = draw_outcomes(pareto.outcomes(running_example()))
        assert legible.faults(ax.figure) == []
    assert ax.get_position().width > 0.8 and ax.get_position().height > 0.5
    assert all(text.get_size() > 12 for text in ax.get_legend().get_texts())


def test_the_legend_can_be_left_out():
    assert draw_outcomes([(1, 1)], legend=False).get_legend() is None


def test_sizes_follow_the_style():
    settings = {"figure.figsize": (9, 5), "lines.linewidth": 6, "lines.markersize": 15}
    with plt.rc_context(settings):
        ax = draw_front(bbmp.esa(running_example()))
    assert tuple(ax.figure.get_size_inches()) == (9, 5)
    assert (ax.lines[0].get_linewidth(), ax.lines[0].get_markersize()) == (4, 20)


@pytest.mark.parametrize(
    "colors, error, message",
    [
        ({"rde": "orange"}, ValueError, "key 'rde'"),
        ({"red": "ornage"}, ValueError, "'ornage', which is not a matplotlib colour"),
        (["orange", "blue"], TypeError, "must be a mapping"),
    ],
)
def test_bad_colours_are_named(colors, error, message):
    with pytest.raises(error, match=message):
        draw_graph(running_example(), colors=colors)
