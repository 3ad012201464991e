"""Start here and chapters 2.2, 3 and 5, run with a reader's instance."""

import nbformat
import pytest

import bbmp
import crowded
from bbmp import pareto
from bbmp_book import brute_force
from edited import BOOK, INSTANCES, beyond_graphs, instance, problem_of, run_edited, stored

TOO_LARGE = "brute force leaves"


@pytest.fixture
def problem(case):
    return problem_of(INSTANCES[case])


def test_each_chapter_with_an_instance_has_one_open_cell_to_change():
    chapters = [BOOK / "start-here.ipynb", *BOOK.glob("2-2-*.ipynb"), *BOOK.glob("[3-6]-*.ipynb")]
    for path in chapters:
        code = [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
        (cell,) = [cell for cell in code if "parameters" in cell.metadata.get("tags", [])]
        assert code.index(cell) == 1 and "jupyter" not in cell.metadata, path.name


@pytest.mark.slow
@pytest.mark.parametrize("case", ["other names", "one colour", "edge list", "large"])
def test_start_here(case, problem, tmp_path):
    run = run_edited("start-here", INSTANCES[case], tmp_path)
    assert set(map(str, problem.cost.values())) <= run.drawn("draw-roads")[0]
    for cost, reds in bbmp.esa(problem).points:
        assert f"Cost {cost}, reds {reds}." in run.text("show-swaps")
    if case == "large":
        assert not run.outputs("draw-outcomes")
        assert "brute force" in run.text("list-plans") and "plans" not in run.text("list-plans")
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
    if case != "large":
        assert f"front: {' '.join(map(str, front))}\n" in run.text("brute-force")
        assert set(map(str, front)) <= run.drawn("draw-efficient-trees")[0]


@pytest.mark.slow
@pytest.mark.parametrize("case", ["parallel", "one colour", "pieces", "large"])
def test_the_problem(case, problem, tmp_path):
    run = run_edited("3-problem", INSTANCES[case], tmp_path)
    front = bbmp.esa(problem).points
    assert f"cost: {front[0][0]}\n" in run.text("both-at-once")
    assert run.text().count(TOO_LARGE) == (case == "large")
    if case != "large":
        assert run.drawn("draw-both-problems")[1] == set(pareto.outcomes(problem))
        for cost, reds in front:
            assert f"exactly {reds} reds: cost {cost}\n" in run.text("at-most")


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
    if case != "large":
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
