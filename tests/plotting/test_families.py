"""Each family is drawn as what it is, and a step shows why its elements form the circuit."""

from itertools import pairwise

import networkx as nx
import pytest

import bbmp
import crowded
import drawn
from bbmp.plotting import draw_graph, recursion_steps, slides, swap_steps
from bbmp.plotting.space import hidden_figure, style_size
from bbmp.plotting.style import CONTRACTED, ENTERING, GOLD, LEAVING

CAPS = {"abcdefg": 3, "abcde": 2, "abc": 2, "de": 1, "fg": 2}
STAFF = bbmp.Problem(
    bbmp.LaminarMatroid(map(list, CAPS), list(CAPS.values())),
    [3, 6, 9, 5, 8, 2, 7],
    [1, 0, 0, 1, 0, 1, 0],
)
TWO_FULL_BOXES = bbmp.Problem(
    bbmp.LaminarMatroid([list("abcd"), list("abc")], [2, 2]), [1, 2, 3, 9], [1, 1, 0, 0]
)
CAN = {"Ann": ["bar", "till"], "Ben": ["till", "oven"], "Cat": ["oven"], "Fay": ["bar"]}
HIRING = bbmp.Problem(bbmp.TransversalMatroid(nx.Graph(CAN), CAN), [1, 3, 4, 7], [1, 0, 1, 0])


@pytest.fixture(autouse=True)
def without_bitmaps(monkeypatch):
    monkeypatch.setattr(slides, "image_address", lambda figure, dpi: "")


def blank():
    return hidden_figure(2 * style_size()).add_axes((0, 0, 1, 1))


def pictures(view):
    for slide in view._slides:
        figure = hidden_figure(slide.left.size)
        slide.left.put(figure, 0 * slide.left.size, slide.left.size)
        yield figure.axes[0]


def filled(ax, *colours):
    return {name for name, card in drawn.cards(ax).items() if card.fill in colours}


def circuit_by_definition(problem, basis, into):
    return {e for e in basis | {into} if problem.matroid.is_independent(basis - {e} | {into})} | {
        into
    }


def test_cards_stand_in_the_boxes_of_their_groups():
    ax = draw_graph(STAFF, ["a", "f"], ax=blank())
    boxes = {"".join(sorted(inside)): heading for heading, inside, _ in drawn.frames(ax)}
    assert boxes == {group: f"at most {cap}" for group, cap in CAPS.items()}
    for name, card in drawn.cards(ax).items():
        expected = str(STAFF.cost[name]), not STAFF.red[name], name not in "af"
        assert (card.label, card.dashed, card.faint) == expected


def test_numbered_items_do_not_look_like_costs():
    problem = bbmp.Problem(bbmp.UniformMatroid(1, 2), [1, 6], [1, 0])
    assert list(drawn.cards(draw_graph(problem, ax=blank()))) == ["item 0", "item 1"]
    assert "item 0, leaves" in swap_steps(problem).captions[1]


def test_a_rule_of_ones_own_gets_no_boxes():
    class Stricter(bbmp.UniformMatroid):
        def _empty_set(self):
            return bbmp.UniformMatroid(1, 3)._empty_set()

    ax = draw_graph(bbmp.Problem(Stricter(2, 3), [1, 2, 3], [0, 0, 1]), ax=blank())
    assert len(drawn.cards(ax)) == 3 and not drawn.frames(ax)


@pytest.mark.parametrize(
    "problem", [STAFF, TWO_FULL_BOXES, *(crowded.instance("laminar", s, 12)[0] for s in (0, 1))]
)
def test_the_gold_box_is_the_smallest_that_is_overfilled(problem):
    front = bbmp.esa(problem)
    _, *steps = pictures(swap_steps(problem))
    assert steps
    for ax, point, (out, into, _) in zip(steps, front, front.swaps):
        assert (filled(ax, LEAVING), filled(ax, ENTERING)) == ({out}, {into})
        circuit = filled(ax, GOLD, LEAVING, ENTERING)
        assert circuit == circuit_by_definition(problem, point.basis, into)
        held = point.basis | {into}
        over = [box for box in drawn.frames(ax) if len(box[1] & held) > int(box[0].split()[-1])]
        _, inside, is_gold = min(over, key=lambda box: len(box[1]))
        assert is_gold and inside & held == circuit
        assert sum(is_gold for *_, is_gold in drawn.frames(ax)) == 1


@pytest.mark.parametrize("family", ["transversal", "matching"])
def test_the_arrows_turn_each_matching_into_the_next(family):
    moves = 0
    for seed in 0, 1, 2, 3, 11:  # on the last, a matching found afresh would be another one
        problem, _ = crowded.instance(family, seed, size=12 if family == "transversal" else 20)
        front, axes = bbmp.esa(problem), list(pictures(swap_steps(problem)))
        matching = drawn.links(axes[0])["bold"]
        for ax, (before, after), swap in zip(axes[1:], pairwise(front), front.swaps):
            lines = drawn.links(ax)
            assert lines["bold"] == matching and before.basis <= set().union(*matching)
            circuit = circuit_by_definition(problem, before.basis, swap.into)
            assert filled(ax, GOLD, LEAVING, ENTERING) == circuit
            reach = nx.Graph(map(tuple, lines["gold"]))
            assert circuit <= nx.node_connected_component(reach, swap.into)

            made = set(map(frozenset, lines["arrows"]))
            assert made <= lines["gold"] - matching and swap.into in dict(lines["arrows"])
            matching = made | {pair for pair in matching if not pair & set().union(*made)}
            assert nx.is_matching(nx.Graph(map(tuple, lines["all"])), set(map(tuple, matching)))
            assert after.basis <= set().union(*matching)
            moves += len(made) > 1
    assert moves


def test_a_caption_tells_the_chain_of_moves_that_the_picture_shows():
    view = swap_steps(HIRING)
    assert view.captions[0].startswith("Start from the cheapest team.")
    assert "Fay takes bar; Ann takes till; Ben takes oven." in view.captions[1]
    bands = {"Fay": ENTERING, "Ann": GOLD, "Ben": GOLD, "Cat": LEAVING}
    for ax in list(pictures(view))[1], draw_graph(HIRING, highlight=bands, ax=blank()):
        lines = drawn.links(ax)
        assert lines["arrows"] == {("Fay", "bar"), ("Ann", "till"), ("Ben", "oven")}
        assert lines["all"] == set(map(frozenset, nx.Graph(CAN).edges))


@pytest.mark.parametrize("family", [name for name in crowded.FAMILIES if name != "graphic"])
def test_a_minor_is_the_whole_picture(family):
    problem, _ = crowded.instance(family, seed=0, size=12)
    first, second, *_ = (e for e in problem.matroid.elements if e in bbmp.esa(problem)[0].basis)
    deleted = next(e for e in problem.matroid.elements if e not in (first, second))
    minor = problem.matroid.contract([first]).delete([deleted]).contract([second])
    cards = drawn.cards(draw_graph(problem, minor=minor, ax=blank()))
    name = "item {}".format if family == "uniform" else str
    assert set(cards) == set(map(name, problem.matroid.elements))
    assert {n for n in cards if cards[n].fill == CONTRACTED} == {name(first), name(second)}
    assert [n for n in cards if cards[n].faint] == [name(deleted)]


def test_a_rejection_names_the_contracted_cards_that_have_a_part_in_it():
    can = CAN | {"Eli": ["van"], "Gus": ["van"]}
    teams = bbmp.TransversalMatroid(nx.Graph(can), can)
    view = recursion_steps(bbmp.Problem(teams, [1, 3, 4, 7, 6, 8], [1, 0, 1, 0, 1, 0]))
    verdicts = {name: verdict for _, name, _, verdict in view._slides[2].table.rows}
    assert verdicts["Cat"].endswith("competes for jobs with Fay, plus the contracted Ann, Ben")


@pytest.mark.parametrize("view", [swap_steps, recursion_steps])
@pytest.mark.parametrize("problem", [STAFF, HIRING])
def test_only_a_graph_has_trees_and_cycles(view, problem):
    assert not any(word in view(problem).html for word in ("first tree", " edge", "cycle"))
