"""The workbook's checker, given the solutions, other correct answers, and students' mistakes."""

import ast
import linecache
import re
import subprocess
import sys
import warnings
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import matplotlib.pyplot as plt
import nbformat
import networkx as nx
import pandas as pd
import pytest

import bbmp
from bbmp._colours import GOLD, RED
from bbmp_book import PRINTED, RESULTS, workbook
from bbmp_book.workbook import check, pools, svg, tracing
from bbmp_book.workbook.drawing import draw_failure
from bbmp_book.workbook.examining import TASKS, examine
from bbmp_book.workbook.restoring import restore

FOLDER = Path(__file__).parents[2] / "book" / "workbook"
WORKBOOK = nbformat.read(FOLDER / "build-esa.ipynb", 4).cells
SOLVED = nbformat.read(FOLDER / "solutions.ipynb", 4).cells


def functions_in(cells):
    """Return the source of each function in a notebook. A later one replaces an earlier one."""
    return {
        node.name: ast.get_source_segment(cell.source, node)
        for cell in cells
        if cell.cell_type == "code"
        for node in ast.parse(cell.source).body
        if isinstance(node, ast.FunctionDef)
    }


STARTERS, SOLUTIONS = functions_in(WORKBOOK), functions_in(SOLVED)


def notebook(*sources):
    """Return the namespace of a student who has all solutions, and then ran these cells."""
    namespace = {}
    for source in [*SOLUTIONS.values(), *sources]:
        cell = f"<cell {hash(source)}>"  # Jupyter keeps the lines of a cell in the same way
        linecache.cache[cell] = len(source), None, source.splitlines(keepends=True), cell
        exec(compile(source, cell, "exec"), namespace)
    return namespace


def edited(name, old, new):
    assert SOLUTIONS[name].count(old) == 1, old
    return SOLUTIONS[name].replace(old, new)


def with_body(name, body):
    return f"def {name}({', '.join(TASKS[name].parameters)}):\n" + re.sub("(?m)^", "    ", body)


@cache
def verdict_on(source):
    """Check the last function that the source defines."""
    return examine(notebook(source)[ast.parse(source).body[-1].name])


def words(verdict):
    return " ".join(verdict.text.split())


TIE_RULE = "U.index(swap[1])"
SORT = f"swaps.sort(key=lambda swap: (swap_cost(swap, c), {TIE_RULE}))"
SECOND_PASS = "sorted(elements, key=lambda e: (b[e], c[e]))"
MINIMUM = "min(swaps, key=lambda swap: swap_cost(swap, c))"

MOST_EXPENSIVE_RED = "max(reds, key=c.get)"
GREEDY_ON_LISTS = with_body(
    "greedy",
    "kept = []\nfor e in order:\n    kept += [e] * independent(kept + [e])\nreturn set(kept)",
)
STRICT_SSG = edited("ssg", "list(zip(J, U))", "[(J[0], U[0])] if U else []")


def with_penalty(penalty):
    return edited("two_ends", "(b[e], c[e])", f"{penalty} * b[e] + c[e]")


def with_red_sought_from(sentinel):
    return f"""
def most_expensive(reds, c):
    best, highest = reds[0], {sentinel}
    for e in reds:
        if c[e] > highest:
            best, highest = e, c[e]
    return best
""" + edited("minimal_swap", MOST_EXPENSIVE_RED, "most_expensive(reds, c)")


def with_swap_sought_from(sentinel, is_better="cost < least"):
    return f"""
def cheapest(swaps, c):
    best, least = None, {sentinel}
    for swap in swaps:
        cost = swap_cost(swap, c)
        if {is_better}:
            best, least = swap, cost
    return best
""" + edited("minimal_swap", MINIMUM, "cheapest(swaps, c)")


# For each mistake: the student's code, and words that the report must contain.
MISTAKES = {
    "edges only counted": (
        with_body("is_forest", "return not edges or len(edges) < len(set(sum(edges, ())))"),
        "is a cycle",
    ),
    "only trees accepted": (
        with_body("is_forest", "return not edges or len(edges) == len(set(sum(edges, ()))) - 1"),
        "Expected True",
    ),
    "one node relabelled": (edited("is_forest", "piece[node] == old", "node == u"), "Expected"),
    "label changed while in use": (edited("is_forest", "== old:", "== piece[u]:"), "is a cycle"),
    "empty graph forgotten": (
        with_body("is_forest", "import networkx as nx\nreturn nx.is_forest(nx.Graph(list(edges)))"),
        "edges = set()",
    ),
    "greedy stops early": (
        edited("greedy", "kept.add(e)", "kept.add(e)\n        else:\n            break"),
        "fits",
    ),
    "greedy sorts": (edited("greedy", "in order:", "in sorted(order):"), "when its turn comes"),
    "greedy tests too late": (edited("greedy", "kept | {e}", "kept"), "does not fit"),
    "greedy assumes a graph": (edited("greedy", "if independent", "if is_forest"), "in is_forest"),
    "f left out": (edited("fundamental_circuit", "= {f}", "= set()"), "includes f"),
    "all of B + f": (with_body("fundamental_circuit", "return B | {f}"), "smallest dependent"),
    "cheapest red dropped": (edited("minimal_swap", "max(reds", "min(reds"), "Yours costs"),
    "cheapest green taken": (
        edited("minimal_swap", "swap_cost(swap, c)", "c[swap[1]]"),
        "Yours costs",
    ),
    "circuit ignored": (
        edited("minimal_swap", "fundamental_circuit(f, B, independent)", "B"),
        "is not on the circuit",
    ),
    "green dropped": (edited("minimal_swap", " if b[e] == 1", " if e != f"), "must be red"),
    "pair reversed": (edited("minimal_swap", MINIMUM, MINIMUM + "[::-1]"), "first must be red"),
    "circuit without a red": (edited("minimal_swap", "if reds:", "if True:"), "ValueError"),
    "free swaps skipped": (
        edited("minimal_swap", "if reds:", "if reds and c[f] != max(map(c.get, reds)):"),
        "which costs 0",
    ),
    "green already in B": (
        edited("minimal_swap", " and f not in B", ""),
        "is already in B, so it cannot enter",
    ),
    "red not in B": (
        edited("minimal_swap", "fundamental_circuit(f, B, independent)", "elements"),
        "is not in B, so it cannot leave",
    ),
    "empty list for no swap": (edited("minimal_swap", "None\n", "[]\n"), "Expected None"),
    "start left out": (edited("walk", "visited = [B]", "visited = []"), "begins with B"),
    "walk of one step": (
        edited("walk", "visited.append(B)", "return [*visited, B]"),
        "your last basis",
    ),
    "one set changed in place": (edited("walk", "B = (B - {e}) | {f}", "B ^= {e, f}"), "B.copy()"),
    "walk never moves": (edited("walk", "B = (B - {e}) | {f}", "pass"), "every loop"),
    "B_j by cost alone": (edited("two_ends", "(c[e], b[e])", "c[e]"), "then the fewest reds"),
    "B_u by colour alone": (edited("two_ends", "(b[e], c[e])", "b[e]"), "then the least cost"),
    "ties broken independently": (
        edited("two_ends", SECOND_PASS, SECOND_PASS.replace("elements", "elements[::-1]")),
        "Break ties alike",
    ),
    "ties of reds broken independently": (
        edited("two_ends", "(b[e], c[e])", "(b[e], c[e], -b[e] * elements.index(e))"),
        "(b) fails",
    ),
    "small weight for colour": (edited("two_ends", "(b[e], c[e])", "100 * b[e] + c[e]"), "B_u"),
    "deleted, not contracted": (edited("contract", "S | fixed", "S - fixed"), "Expected False"),
    "test called, not returned": (
        edited("contract", "return contracted", "return contracted(set())"),
        "without brackets",
    ),
    "test changes its set": (
        edited("contract", "independent(S | fixed)", "S.update(fixed) or independent(S)"),
        "changed its argument",
    ),
    "exchanged in the first half": (edited("ssg", "set(J1)", "set(U2)"), "Expected [("),
    "exchanged in the second half": (edited("ssg", "set(U1)", "set(J2)"), "Expected [("),
    "nothing contracted first": (edited("ssg", "set(J1)", "set()"), "Expected [("),
    "nothing contracted second": (edited("ssg", "set(U1)", "set()"), "Expected [("),
    "expensive reds kept": (edited("ssg", "U1 + J,", "U1 + J[::-1],"), "last red of its circuit"),
    "paired by cost alone": (with_body("ssg", "return list(zip(J[::-1], U))"), "last red"),
    "empty U forgotten": (edited("ssg", "<= 1", "== 1"), "end the recursion"),
    "sort forgotten": (edited("esa", SORT, "pass"), "order of J, of U and of the swaps"),
    "tie rule reversed": (edited("esa", TIE_RULE, f"-{TIE_RULE}"), "tie rule"),
    "ties by the red": (edited("esa", TIE_RULE, "J.index(swap[0])"), "tie rule"),
    "ties by name": (edited("esa", TIE_RULE, "swap"), "tie rule"),
    "ties by the green's name": (edited("esa", TIE_RULE, "swap[1]"), "tie rule"),
    "J and U not by cost": (edited("esa", "sorted(elements, key=c.get)", "elements"), "Yours have"),
    "J not by cost": (
        edited("esa", "e for e in order", "e for e in order[::-1]"),
        "sorted by cost, and is the part that B_j and B_u share contracted?",
    ),
    "common part not contracted": (edited("esa", "B_j & B_u", "set()"), "Expected bases"),
    "each swap made on B_j": (edited("esa", "bases[-1]", "B_j"), "Yours have"),
    "last basis missing": (edited("esa", "return bases", "return bases[:-1]"), "Yours have []"),
    "empty set dependent": (edited("my_matroid", "len(team) <= 4", "0 < len(team) <= 4"), "(M1)"),
    "not closed downwards": (edited("my_matroid", "<= 4", "!= 2"), "(M2)"),
    "a knapsack": (with_body("my_matroid", "return [4, 5, 9], lambda S: sum(S) <= 10"), "(M3)"),
    "nothing to choose": (with_body("my_matroid", "return [1, 2], lambda S: True"), "two bases"),
    "too many elements": (with_body("my_matroid", "return range(40), len"), "not 40"),
    "lists as elements": (with_body("my_matroid", "return [[1], [2]], len"), "go in a set"),
    "an element, not a set": (edited("greedy", "kept | {e}", "e"), "takes a set of elements"),
    "argument sorted in place": (
        edited("esa", "order = sorted(elements, key=c.get)", "(order := elements).sort(key=c.get)"),
        "changed its argument elements",
    ),
    **{
        f"penalty of {penalty}": (with_penalty(penalty), "costs are huge")
        for penalty in ["10**6", "1e9", "10**18", "2**63", "10**100"]
    },
    **{
        f"red sought from {sentinel}": (with_red_sought_from(sentinel), '"none yet"')
        for sentinel in ["0", "-1", "-999", "-10**9", "-1e100"]
    },
    **{
        f"swap sought from {sentinel}": (with_swap_sought_from(sentinel), "costs are huge")
        for sentinel in ["10**6", "1e18", "10**100"]
    },
    "-1 for no swap yet": (with_swap_sought_from(-1, "least == -1 or cost < least"), "Yours costs"),
    "return forgotten": (edited("greedy", "return kept", "pass"), "Is a return missing?"),
}

BASES = """
from itertools import combinations
def bases(elements, independent):
    size = len(greedy(elements, independent))
    return [set(B) for B in combinations(elements, size) if independent(set(B))]
"""

CORRECT = {
    "leaves stripped": with_body(
        "is_forest",
        "while edges:\n"
        "    ends = sum(edges, ())\n"
        "    inner = {e for e in edges if ends.count(e[0]) > 1 and ends.count(e[1]) > 1}\n"
        "    if inner == edges:\n"
        "        return False\n"
        "    edges = inner\n"
        "return True",
    ),
    "greedy returns a list": edited("greedy", "return kept", "return list(kept)"),
    "red sought from minus infinity": with_red_sought_from("-float('inf')"),
    "swap sought from infinity": with_swap_sought_from("float('inf')"),
    "penalty from the costs": with_penalty("(max(c.values()) + 1)"),
    "half a unit for a red": edited("two_ends", "(c[e], b[e])", "c[e] + 0.5 * b[e]"),
    "sorted by numpy": edited(
        "two_ends",
        SECOND_PASS,
        "[elements[i] for i in __import__('numpy').lexsort([[*c.values()], [*b.values()]])]",
    ),
    "circuit by shrinking": with_body(
        "fundamental_circuit",
        "C = frozenset([*B, f])\n"
        "for e in B:\n"
        "    C = C if independent(C - {e}) else C - {e}\n"
        "return C",
    ),
    "last of the tied swaps": edited("minimal_swap", "min(swaps,", "min(swaps[::-1],"),
    "swap as a list": edited("minimal_swap", MINIMUM, f"list({MINIMUM})"),
    "walk with other ties": edited("walk", "swap(B, elements,", "swap(B, elements[::-1],"),
    "walk as a generator": with_body(
        "walk",
        "yield B\n"
        "if swap := minimal_swap(B, elements, independent, c, b):\n"
        "    yield from walk(B ^ set(swap), elements, independent, c, b)",
    ),
    "ends with ties by name": SOLUTIONS["two_ends"].replace(
        "(elements, key", "(sorted(elements), key"
    ),
    "ends by brute force": BASES
    + with_body(
        "two_ends",
        "X = bases(elements, independent)[::-1]\n"
        "B_j = min(X, key=lambda B: outcome_of(B, c, b))\n"
        "return B_j, min(X, key=lambda B: (outcome_of(B, c, b)[::-1], len(B - B_j)))",
    ),
    "contraction as a lambda": with_body("contract", "return lambda S: independent({*fixed, *S})"),
    "uneven halves": edited("ssg", "len(U) // 2", "len(U) - 1"),
    "pairs in another order": edited("ssg", "first + second", "second + first"),
    "one green at a time": with_body(
        "ssg",
        "B = set(J)\n"
        "for f in U:\n"
        "    e = [e for e in J if e in fundamental_circuit(f, B, independent)][-1]\n"
        "    B ^= {e, f}\n"
        "    yield e, f",
    ),
    # The mirror image of the paper's tie rule: the reds leave from the last to the first.
    "ties by the later red": edited("esa", TIE_RULE, "-J.index(swap[0])"),
    "stable sort alone": edited("esa", TIE_RULE, "0"),
    "another order for SSG": edited("esa", "sorted(elements,", "sorted(elements[::-1],"),
    "ESA by walking": with_body(
        "esa",
        "problem = elements[::-1], independent, c, b\nreturn walk(two_ends(*problem)[0], *problem)",
    ),
    "ESA of the package": with_body(
        "esa",
        "import bbmp\n"
        "problem = bbmp.Problem(bbmp.OracleMatroid(elements, independent), c, b)\n"
        "return [solution.basis for solution in bbmp.esa(problem)]",
    ),
    "jobs with deadlines": with_body(
        "my_matroid",
        "due = dict(zip('abcde', [1, 1, 2, 3, 3]))\n"
        "return due.keys(), lambda S: all(d > i for i, d in enumerate(sorted(map(due.get, S))))",
    ),
    "vectors": with_body(
        "my_matroid",
        "import numpy as np\n"
        "vectors = [(0, 0), (1, 0), (2, 0), (1, 1)]\n"
        "return vectors, lambda S: not S or np.linalg.matrix_rank(list(S)) == len(S)",
    ),
}

NONSENSE = [
    "7.5",
    "'ab'",
    "{1: 2}",
    "[[[1]], [{2}]]",
    "([7], [8])",
    "[None]",
    "__import__('numpy').zeros((2, 2))",
    "[__import__('numpy').zeros(2)] * 2",
    "1 / 0",
    "__import__('sys').exit()",
]


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


@pytest.fixture(autouse=True)
def stop_endless_loops_sooner(monkeypatch):
    monkeypatch.setattr(tracing, "MOST_LINES", tracing.MOST_LINES // 10)


@pytest.mark.parametrize("name", TASKS)
def test_solutions_pass_and_starters_are_not_yet_written(name):
    assert verdict_on(SOLUTIONS[name]).text.startswith("Passed")
    assert verdict_on(STARTERS[name]).text == f"Not yet: {name} is waiting for your code."
    assert STARTERS[name].startswith(with_body(name, "").strip())


def test_an_unwritten_earlier_step_is_named():
    assert "esa needs ssg" in examine(notebook(STARTERS["ssg"])["esa"]).text


@pytest.mark.parametrize("mistake", MISTAKES)
def test_mistakes_are_caught_on_small_instances(mistake):
    source, expected_words = MISTAKES[mistake]
    verdict = verdict_on(source)
    assert verdict.text.startswith("Failed")
    assert expected_words in words(verdict)
    assert len(verdict.failure.instance.elements) <= 8


@pytest.mark.parametrize("answer", CORRECT)
def test_other_correct_answers_pass(answer):
    assert verdict_on(CORRECT[answer]).text.startswith("Passed")


@pytest.mark.parametrize("name", TASKS)
def test_nonsense_gets_a_report(name):
    for value in NONSENSE:
        assert verdict_on(with_body(name, f"return {value}")).text.startswith("Failed"), value


@pytest.mark.parametrize(
    ("mistake", "size"),
    [("edges only counted", 4), ("cheapest red dropped", 3), ("ties broken independently", 2)],
)
def test_the_instance_is_as_small_as_any_can_be(mistake, size):
    assert len(verdict_on(MISTAKES[mistake][0]).failure.instance.elements) == size


@pytest.mark.parametrize(
    "mistake", ["greedy stops early", "sort forgotten", "tie rule reversed", "penalty of 10**100"]
)
def test_the_code_in_a_report_repeats_the_failure(mistake):
    source, _ = MISTAKES[mistake]
    verdict = verdict_on(source)
    *setup, call = [line[4:] for line in verdict.text.split("\n\n")[1].splitlines()]
    namespace = notebook(source, "\n".join(setup))
    assert eval(call, namespace) == eval(verdict.failure.returned)
    assert eval(call, namespace) != eval(call, notebook("\n".join(setup)))


def picture_of(mistake):
    return ElementTree.fromstring(draw_failure(verdict_on(MISTAKES[mistake][0]).failure).svg)


def lines_in(panel):
    """Return each line of a panel, with the edge whose nodes are written at its ends."""
    texts = panel.findall("{*}text")
    text_at = {(text.get("x"), text.get("y")): text.text for text in texts}
    return [
        (tuple(int(text_at[line.get(f"x{end}"), line.get(f"y{end}")]) for end in "12"), line)
        for line in panel.findall("{*}line")
    ]


def test_the_picture_shows_the_sets_that_it_names():
    failure = verdict_on(MISTAKES["tie rule reversed"][0]).failure
    panels = picture_of("tie rule reversed").findall("{*}g")
    for panel, (title, chosen) in zip(panels, failure.wrong.panels.items(), strict=True):
        lines = {edge: line for edge, line in lines_in(panel) if line.get("stroke") != GOLD}
        assert panel.find("{*}text").text == title
        assert {edge for edge, line in lines.items() if line.get("opacity") == "1"} == chosen
        for edge in failure.instance.elements:
            is_solid = lines[edge].get("stroke-dasharray") == "none"
            assert is_solid == (lines[edge].get("stroke") == RED) == failure.instance.b[edge]


@pytest.mark.parametrize("mistake", MISTAKES)
def test_every_picture_keeps_its_words_inside(mistake):
    if not verdict_on(MISTAKES[mistake][0]).failure.instance.elements:
        pytest.skip("an empty instance has no picture")
    picture = picture_of(mistake)
    for text in picture.findall(".//{*}text"):
        x, half = float(text.get("x")), svg.text_width(text.text) / 2
        assert half <= x <= float(picture.get("width")) - half, text.text
        assert 0 < float(text.get("y")) < float(picture.get("height")), text.text


def test_the_rings_lie_round_the_black_points():
    outcomes = [(17, 4), (22, 3), (25, 3), (26, 4), (34, 1)]
    picture = workbook.draw_outcomes(outcomes, ringed=[(17, 4), (22, 3), (34, 1)])
    circles = ElementTree.fromstring(picture.svg).findall("{*}circle")
    black, rings = (
        [(float(c.get("cx")), float(c.get("cy"))) for c in circles if c.get("fill") == fill]
        for fill in (svg.INK, "none")
    )
    (x17, y4), (x22, y3), (x34, y1) = rings
    assert rings == black and len(circles) == len(outcomes) + len(rings)
    assert (x22 - x17) / (x34 - x17) == pytest.approx(5 / 17, abs=0.01) and x17 < x34
    assert (y3 - y4) / (y1 - y4) == pytest.approx(1 / 3, abs=0.01) and y4 < y1


def test_an_error_in_an_earlier_step_shows_the_call_that_led_to_it():
    source = edited("esa", "contract(B_j & B_u, independent)", "independent")
    text = examine(notebook(STRICT_SSG, source)["esa"]).text
    assert "from esa, on the line\n    swaps = ssg(J, U, independent)\n" in text
    assert "came up in ssg, on the line\n    return [(J[0], U[0])]" in text
    assert "Check what esa passed" in text


@pytest.mark.parametrize(
    ("source", "culprit", "checked"),
    [
        (GREEDY_ON_LISTS, "greedy", "ssg"),
        (GREEDY_ON_LISTS, "greedy", "esa"),
        (CORRECT["greedy returns a list"], "greedy", "esa"),
        (with_penalty("10**6"), "two_ends", "esa"),
        (with_red_sought_from(-1), "minimal_swap", "walk"),
        (MISTAKES["deleted, not contracted"][0], "contract", "ssg"),
    ],
    ids=["lists to ssg", "lists to esa", "list returned", "penalty", "sentinel", "contraction"],
)
def test_the_fault_of_an_earlier_step_is_blamed_on_that_step(source, culprit, checked):
    verdict = examine(notebook(source)[checked])
    assert verdict.text.startswith(f"Failed: {checked} uses {culprit}, which has a fault.")
    assert verdict.failure.task.name == culprit


@pytest.mark.parametrize(
    "source",
    [
        GREEDY_ON_LISTS,
        edited("fundamental_circuit", "(B - {e}) | {f}", "(*(B - {e}), f)"),
        edited("contract", "S | fixed", "[*fixed, *S]"),
    ],
    ids=["greedy", "circuit", "contraction"],
)
def test_a_list_for_independent_is_pointed_out_at_once(source):
    passed, warning = verdict_on(source).text.split("\n\n")
    assert passed.startswith("Passed")
    assert "takes a set of elements" in " ".join(warning.split())


def test_a_workbook_that_uses_lists_throughout_still_passes():
    on_lists = with_body("contract", "return lambda S: independent([*fixed, *S])")
    functions = notebook(GREEDY_ON_LISTS, on_lists)
    assert all(examine(functions[name]).text.startswith("Passed") for name in TASKS)


def test_a_faulty_step_that_was_not_used_is_not_blamed():
    namespace = notebook(MISTAKES["f left out"][0], MISTAKES["sort forgotten"][0])
    assert examine(namespace["esa"]).failure.task.name == "esa"


@pytest.mark.parametrize("ssg", [SOLUTIONS["ssg"], STRICT_SSG], ids=["zip", "index"])
@pytest.mark.parametrize(
    ("checked", "contraction", "line"),
    [
        ("ssg", "contract(set(J1), independent)", "first = ssg(J2, U1, independent)"),
        ("ssg", "contract(set(U1), independent)", "second = ssg(J1, U2, independent)"),
        ("esa", "contract(B_j & B_u, independent)", "swaps = ssg(J, U, independent)"),
    ],
)
def test_a_missing_contraction_is_named_with_its_line(ssg, checked, contraction, line):
    sources = [source.replace(contraction, "independent") for source in (ssg, SOLUTIONS["esa"])]
    verdict = examine(notebook(*sources)[checked])
    assert f"ssg was called from {checked}, on the line {line} It got" in words(verdict)
    assert "Is a contraction missing?" in words(verdict)


@pytest.mark.parametrize("mistake", ["sort forgotten", "expensive reds kept", "tie rule reversed"])
def test_no_contraction_is_suspected_where_none_is_missing(mistake):
    assert "contraction" not in words(verdict_on(MISTAKES[mistake][0]))


def test_edges_are_pairs_in_code_and_have_a_dash_in_prose():
    _, code, _, reason = verdict_on(MISTAKES["edges only counted"][0]).text.split("\n\n")
    assert len(re.findall(r"\(\d, \d\)", code)) == 4
    ends = re.findall(r"(\d)–(\d)", reason)
    assert len(ends) == 3 and all(u < v for u, v in ends)


def test_the_call_is_shown_even_from_an_outer_level_of_a_recursion():
    text = verdict_on(edited("ssg", "set(U1)", "U1")).text
    assert "\n    second = ssg(J1, U2, contract(U1, independent))\n" in text
    assert "came up in contract" in text and "Check what ssg passed" in text


def test_an_error_in_the_function_itself_blames_no_call():
    text = verdict_on(edited("greedy", "set()", "{}")).text
    assert text.endswith("That happened in greedy, on the line\n    if independent(kept | {e}):")


def test_repeated_bases_are_mentioned_only_if_there_are_some():
    one_set = edited("walk", "B = (B - {e}) | {f}", "B ^= {e, f}").replace("[B]", "[B := set(B)]")
    assert "repeats" in words(verdict_on(one_set))
    assert "repeats" not in words(verdict_on(MISTAKES["start left out"][0]))


@pytest.mark.parametrize(
    ("source", "argument"),
    [(MISTAKES["f left out"][0], "B"), (edited("contract", "S | fixed", "S & fixed"), "fixed")],
    ids=["circuit", "contraction"],
)
def test_a_degenerate_instance_is_not_the_first_choice(source, argument):
    failure = verdict_on(source).failure
    assert failure.arguments[argument]
    assert all(failure.instance.independent(frozenset([e])) for e in failure.instance.elements)
    assert len(failure.instance.elements) <= 3


def test_a_mistake_that_only_degenerate_instances_show_is_still_caught():
    circuit = edited("fundamental_circuit", "return circuit", "return circuit if B else set()")
    assert verdict_on(circuit).failure.arguments["B"] == set()
    contraction = edited("contract", "(S | fixed)", "(S | fixed) or not fixed")
    assert verdict_on(contraction).failure.arguments["fixed"] == set()


def test_the_cycle_of_a_dependent_set_is_gold():
    picture = picture_of("tie rule reversed")
    before, dependent, correct = [
        nx.Graph(edge for edge, line in lines_in(panel) if line.get("stroke") == GOLD)
        for panel in picture.findall("{*}g")
    ]
    assert not before and not correct
    assert len(nx.find_cycle(dependent)) == len(dependent.edges)
    assert picture.find("{*}text").text == "Faint: not in the set. Gold: a cycle."


def test_items_are_gold_only_in_a_dependent_set():
    panels = picture_of("deleted, not contracted").findall("{*}g")
    gold = [len(panel.findall(f"{{*}}rect[@fill='{GOLD}']")) for panel in panels]
    assert gold == [0, 0, 2]


def test_the_key_names_gold_only_if_there_is_some():
    assert picture_of("cheapest red dropped").find("{*}text").text == "Faint: not in the set."


def test_check_prints_the_report_and_draws_it(capsys, monkeypatch):
    shown = []
    monkeypatch.setattr(workbook, "display", shown.append)
    check(notebook(with_body("my_matroid", "return ['<b>&', 2], lambda S: True"))["my_matroid"])
    assert capsys.readouterr().out.startswith("Failed") and len(shown) == 1
    assert "<b>&" in ElementTree.fromstring(shown[0].svg).itertext()


def test_a_step_whose_cell_has_not_run_is_named():
    namespace = notebook()
    del namespace["minimal_swap"]
    assert words(examine(namespace["walk"])).startswith("Not yet: walk needs minimal_swap, whose")


def test_a_misspelt_name_is_not_taken_for_such_a_step():
    assert "NameError" in words(verdict_on(edited("walk", "minimal_swap(", "minimal_swp(")))


def test_restoring_runs_the_definitions_and_nothing_else():
    cells = [
        "import math\nimport no_such_module\nlimit = {'a': 2}",
        "def unfinished(:",
        "def root(x):\n    return math.isqrt(x)\n\nran = root(9)\nraise SystemExit",
    ]
    namespace = {}
    restore(cells, namespace)
    assert namespace["root"](16) == 4 and namespace["limit"] == {"a": 2}
    assert "ran" not in namespace


def test_a_report_quotes_the_line_of_a_restored_function():
    namespace = {}
    restore([with_body("is_forest", "return 1 / 0")], namespace)
    assert "return 1 / 0" in examine(namespace["is_forest"]).text


def test_only_the_failing_call_may_print(capsys):
    source = with_body("greedy", "print('looking at', order)\nreturn set(order)")
    assert verdict_on(source).text.count("looking at") == 1
    assert not capsys.readouterr().out


def test_an_endless_loop_is_stopped_and_a_debugger_survives(monkeypatch):
    monkeypatch.setattr(tracing, "MOST_LINES", 1000)
    before = sys.gettrace()
    assert "every loop" in words(verdict_on(with_body("is_forest", "while True:\n    edges = 1")))
    assert sys.gettrace() is before


def test_misuse_of_check_is_explained():
    with pytest.raises(TypeError, match="without brackets"):
        check("greedy")
    with pytest.raises(ValueError, match="one of is_forest, greedy"):
        check(sorted)
    assert "def greedy(order, independent):" in verdict_on("def greedy(order): pass").text


def test_the_brute_force_agrees_with_networkx_and_the_package():
    for graph in pools.graphs()[1:]:
        edges = graph.elements
        assert graph.independent(frozenset(edges)) == nx.is_forest(nx.Graph(list(edges)))
    for instance in pools.problems():
        matroid = bbmp.OracleMatroid(instance.elements, instance.independent)
        assert instance.front == bbmp.esa(bbmp.Problem(matroid, instance.c, instance.b)).points


def test_the_examples_in_the_tasks_are_true():
    (graph,) = [cell.source for cell in WORKBOOK if cell.source.startswith("all_edges = ")]
    prose = "\n".join(cell.source for cell in WORKBOOK if cell.cell_type == "markdown")
    examples = re.findall(r"```python\n(.*?)```", prose, re.DOTALL)
    assert len(examples) == len(TASKS)
    assert examine(notebook(graph, *examples)["my_matroid"]).text.startswith("Passed")


def stored_text(cells):
    return "".join(output.get("text", "") for cell in cells for output in cell.get("outputs", []))


def test_the_stored_solutions_pass_and_the_stored_workbook_is_untouched():
    verdict = r"(?m)^(Passed|Failed|Not yet):"
    assert re.findall(verdict, stored_text(SOLVED)) == ["Failed"] + ["Passed"] * len(TASKS)
    assert re.findall(verdict, stored_text(WORKBOOK)) == ["Not yet"] * len(TASKS)


@pytest.mark.parametrize("cells", [WORKBOOK, SOLVED], ids=["workbook", "solutions"])
def test_the_numbers_to_compare_with_are_those_of_figure_4_and_table_1(cells):
    figure = pd.read_csv(PRINTED / "figure4.csv").query("kind == 'nondominated'")
    assert f"the paper: {list(zip(figure.c, figure.b))}\n" in stored_text(cells)
    for folder, whose in (PRINTED, "the paper, on its"), (RESULTS, "this book, on our"):
        table = pd.read_csv(folder / "table1.csv", dtype=str).set_index(["n", "m", "reds"])
        small, large = table.loc["7", "20", "8"], table.loc["100", "200", "93"]
        counts = f"({small.nondominated}, {small.efficient}, {small.trees})"
        assert re.findall(f"{whose} graph: (.*)", stored_text(cells)) == [
            counts,
            large.nondominated,
        ]


def test_the_solutions_reach_those_numbers_with_the_workbooks_own_cells():
    text = stored_text(SOLVED)
    assert re.findall("your ESA: +(.*)", text) == re.findall("the paper: (.*)", text)
    assert re.findall("your code(.*)", text) == re.findall("this book(.*)", text)
    closing = {cell.source for cell in WORKBOOK if "= my_front(" in cell.source}
    assert len(closing) == 3 and closing <= {cell.source for cell in SOLVED}


def code_of(cells):
    return "\n".join(cell.source for cell in cells if cell.cell_type == "code")


def assert_all_pass(text):
    assert re.findall(r"(?m)^(Passed|Failed|Not yet):", text)[-len(TASKS) :] == ["Passed"] * 10
    assert re.findall("your ESA: +(.*)", text) == ["[(17, 4), (22, 3), (27, 2), (34, 1)]"]
    assert re.findall("your code.*: (.*)", text) == ["(4, 4, 12005)", "30"]


HERE = Path(__file__).parent
FINISHED = {
    "0.2": (HERE / "workbook-finished-under-0.2.txt").read_text(encoding="utf-8"),
    "0.3": code_of(nbformat.read(HERE / "workbook-finished-under-0.3.json", 4).cells),
}


@pytest.mark.slow
@pytest.mark.parametrize("version", FINISHED)
def test_a_workbook_that_was_finished_under_an_earlier_version_still_passes(version, capsys):
    with plt.rc_context(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "FigureCanvasAgg is non-interactive")
        exec(FINISHED[version], {})
    assert_all_pass(capsys.readouterr().out)


@pytest.mark.slow
def test_the_solutions_need_no_library_that_the_browser_lacks():
    lacking = ["filelock", "matplotlib", "numba", "pandas", "PIL", "scipy", "tqdm"]
    hide = f"import sys; sys.modules.update(dict.fromkeys({lacking}))"
    program = f"{hide}\n{code_of(SOLVED)}"
    done = subprocess.run([sys.executable, "-X", "utf8", "-c", program], capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    assert_all_pass(done.stdout.decode().replace("\r", ""))
