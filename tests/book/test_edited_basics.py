"""Start here and chapters 2.2, 3 and 5, run with a reader's instance."""

import nbformat
import pytest

import bbmp
import crowded
from bbmp import pareto
from bbmp_book import brute_force
from bbmp_book.pictures.layout import NO_ROOM
from edited import (
    BOOK,
    INSTANCES,
    PAPERS,
    TOO_LARGE,
    beyond_graphs,
    complete,
    instance,
    problem_of,
    run_edited,
    stored,
)

WITH_EDGES = [
    BOOK / "start-here.ipynb",
    *BOOK.glob("2-2-*.ipynb"),
    *sorted(BOOK.glob("[3-5]-*.ipynb")),
]


@pytest.fixture
def problem(case):
    return problem_of(INSTANCES[case])


def test_each_chapter_with_an_instance_has_one_open_cell_to_change():
    for path in [*WITH_EDGES, *BOOK.glob("6-*.ipynb")]:
        code = [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
        (cell,) = [cell for cell in code if "parameters" in cell.metadata.get("tags", [])]
        assert code.index(cell) == 1 and "jupyter" not in cell.metadata, path.name


@pytest.mark.slow
@pytest.mark.parametrize("case", ["other names", "one colour", "edge list", "large"])
def test_start_here(case, problem, tmp_path):
    run = run_edited("start-here", INSTANCES[case], tmp_path)
    assert set(map(str, problem.cost.values())) <= run.drawn("set-up-instance")[0]
    for cost, reds in bbmp.esa(problem).points:
        assert f"Cost {cost}, reds {reds}." in run.text("show-swaps")
    if case == "large":
        assert TOO_LARGE in run.text("set-up-instance")
        for cell in "list-plans", "draw-outcomes", "check-front":
            assert "the five towns" in run.text(cell)
    else:
        assert run.drawn("draw-outcomes")[1] == set(pareto.outcomes(problem))
        assert "the same front" in run.text("check-front")


@pytest.mark.slow
@pytest.mark.parametrize("case", ["other names", "ties", "one point", "pieces", "large"])
def test_several_objectives(case, problem, tmp_path):
    run = run_edited("2-2-pareto", INSTANCES[case], tmp_path)
    front = bbmp.esa(problem).points
    assert f"a graph of {len(problem.cost)} edges" in run.text("explorer")
    assert run.text().count(TOO_LARGE) == (case == "large")
    if case == "large":
        for cell in "brute-force", "check-fact-6", "draw-efficient-trees":
            assert PAPERS in run.text(cell)
    else:
        assert f"front: {' '.join(map(str, front))}\n" in run.text("brute-force")
        assert set(map(str, front)) <= run.drawn("draw-efficient-trees")[0]


@pytest.mark.slow
@pytest.mark.parametrize("case", ["parallel", "one colour", "pieces", "large"])
def test_the_problem(case, problem, tmp_path):
    run = run_edited("3-problem", INSTANCES[case], tmp_path)
    front = bbmp.esa(problem).points
    assert f"cost: {front[0][0]}\n" in run.text("both-at-once")
    assert run.text().count(TOO_LARGE) == (case == "large")
    if case == "large":
        assert PAPERS in run.text("draw-both-problems") and PAPERS in run.text("at-most")
    else:
        assert run.drawn("draw-both-problems")[1] == set(pareto.outcomes(problem))
        for cost, reds in front:
            assert f"exactly {reds}: {cost}\n" in run.text("at-most")


@pytest.mark.slow
@pytest.mark.parametrize("case", ["other names", "ties", "one point", "edge list", "large"])
def test_connectedness(case, problem, tmp_path):
    run = run_edited("5-connectedness", INSTANCES[case], tmp_path)
    front = bbmp.esa(problem).points
    drawn = run.drawn("figure-4")[1]
    assert set(front) <= drawn
    assert run.files() == {"my-figure-4.pdf", "my-figure-4.png", "my-figure-4.svg"}
    assert run.text("check-figure-4") == stored("5-connectedness").text("check-figure-4")
    assert run.text().count(TOO_LARGE) == (case == "large")
    if case == "large":
        assert PAPERS in run.text("brute-force") and PAPERS in run.text("draw-adjacency")
    else:
        assert drawn == set(pareto.outcomes(problem))
        assert f"in it: {len(brute_force.efficient(problem))}\n" in run.text("brute-force")
        assert set(map(str, front)) <= run.drawn("draw-adjacency")[0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("chapter", "cell", "picture"),
    [
        ("2-2-pareto", "hiring", "draw-efficient-trees"),
        ("3-problem", "courses", "draw-both-problems"),
        ("5-connectedness", "matching", "draw-adjacency"),
    ],
)
def test_an_instance_beyond_graphs_can_be_pasted(chapter, cell, picture, tmp_path):
    source = beyond_graphs(cell)
    texts, points = run_edited(chapter, source, tmp_path).drawn(picture)
    first = bbmp.esa(problem_of(source)).points[0]
    assert first in points or str(first) in texts


@pytest.mark.slow
def test_a_map_gets_some_of_its_efficient_trees(tmp_path):
    run = run_edited("2-2-pareto", instance(crowded.ROADS[:14]), tmp_path)
    texts, _ = run.drawn("draw-efficient-trees")
    assert "Mönchengladbach" in texts and any("efficient bases" in text for text in texts)


EDGES = [("p", "q", 0.1, "red"), ("q", "r", 0.2, "red"), ("p", "r", 0.7, "green")]


@pytest.mark.slow
@pytest.mark.parametrize("path", WITH_EDGES, ids=lambda path: path.stem)
def test_one_line_brings_the_edges_of_a_file_into_every_chapter(path, tmp_path):
    (tmp_path / "my_instance.py").write_text(f"edges = {EDGES!r}")
    run = run_edited(path.stem, "%run my_instance.py", tmp_path)
    assert {"p", "q", "r", "0.7"} <= run.drawn("set-up-instance")[0]
    assert "Fraction(" not in run.text()


@pytest.mark.slow
@pytest.mark.parametrize("chapter", ["start-here", "4-2-ends", "4-2-esa"])
def test_a_view_without_room_says_so(chapter, tmp_path):
    run = run_edited(chapter, instance(complete(12)), tmp_path)
    assert run.drawn("set-up-instance") and NO_ROOM in run.text()
