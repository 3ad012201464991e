"""The conventions that let one notebook serve everywhere, and what nbval lets through silently."""

import inspect
import re
from itertools import accumulate, pairwise
from pathlib import Path

import nbformat
import pytest
from pybtex.database import parse_file

from bbmp.ssg import ssg
from bbmp_book import show_source
from bbmp_book.references import BIB_FILE
from bbmp_book.site import route
from bbmp_book.site.numbered import HEADING
from bbmp_book.site.pages import (
    CAPTION,
    CITATION,
    INSTANCE_CODE,
    SOLUTION_CODE,
    dressed,
    folds_opened,
    heading_slug,
)

ROOT = Path(__file__).parents[2]
CHAPTERS = sorted(
    path for path in ROOT.glob("book/**/*.ipynb") if ".ipynb_checkpoints" not in path.parts
)
NOT_READ_THROUGH = {"index", "figures", "references", "build-esa", "solutions"}
BOOK = ROOT / "book"
TO_BE_CHANGED = [path for path in CHAPTERS if re.match(r"start-here|2-2|[3-6]-", path.stem)]


@pytest.fixture(params=CHAPTERS, ids=lambda path: path.stem)
def chapter(request):
    return request.param


@pytest.fixture
def cells(chapter):
    return nbformat.read(chapter, 4).cells


@pytest.fixture
def code_cells(cells):
    return [cell for cell in cells if cell.cell_type == "code"]


def prose(path):
    if path.suffix == ".md":
        return path.read_text(encoding="utf-8")
    cells = nbformat.read(path, 4).cells
    return "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")


def is_folded(cell):
    return cell.metadata.get("jupyter", {}).get("source_hidden", False)


def headings(path):
    return re.findall(r"^#+ (.*)", prose(path), re.MULTILINE)


def reading_time(path):
    return int(re.search(r"Reading time: about (\d+)", prose(path))[1])


def test_it_is_in_the_table_of_contents(chapter):
    name = chapter.relative_to(ROOT).with_suffix("").as_posix()
    assert f": {name}\n" in (ROOT / "_toc.yml").read_text()


def test_every_cell_was_run_in_order(code_cells):
    assert [cell.execution_count for cell in code_cells] == list(range(1, len(code_cells) + 1))


def test_pictures_are_captioned_and_tables_are_whole(cells):
    for cell, following in pairwise([*cells, nbformat.v4.new_markdown_cell()]):
        for data in (output.get("data", {}) for output in cell.get("outputs", [])):
            assert "<td>...</td>" not in data.get("text/html", "")
            if "image/png" in data and "text/html" not in data:
                assert cell.metadata.mystnb.image.alt
                assert CAPTION.match(following.source)


def test_the_prose_is_plain_markdown(chapter):
    directive_role_label_or_definition = r"```\{|\{[a-z:]{2,}\}`|^\([\w-]+\)=|^: "
    assert not re.findall(directive_role_label_or_definition, prose(chapter), re.MULTILINE)


def test_links_lead_to_headings(chapter):
    for file, fragment in re.findall(r"\]\((?!http)([\w./-]*)#([^)]+)\)", prose(chapter)):
        target = chapter.parent / file if file else chapter
        assert [*map(heading_slug, headings(target))].count(fragment) == 1, f"{file}#{fragment}"
        # A click in JupyterLab reaches no heading of a Markdown file, nor one with such signs.
        assert fragment.isascii() and "=" not in fragment and target.suffix == ".ipynb"


def test_folds_are_labelled_and_solutions_give_nothing_away(cells):
    for before, cell in pairwise(cells):
        if is_folded(cell):
            assert cell.source.startswith("# ")
        if cell.cell_type == "code" and cell.source.startswith(SOLUTION_CODE):
            assert is_folded(cell) and not cell.outputs
            assert before.source.endswith("</details>")


def test_it_states_its_reading_time(chapter, cells):
    if chapter.stem not in NOT_READ_THROUGH:
        assert re.match(r"# .*\n\n\*Reading time: about \d+ minutes", cells[0].source)


def test_code_that_is_named_for_drawing_is_folded(code_cells):
    for cell in code_cells:
        assert is_folded(cell) or not cell.source.startswith(("# Draw", "# Set up")), cell.source


@pytest.mark.parametrize("chapter", TO_BE_CHANGED, ids=lambda path: path.stem)
def test_one_cell_in_view_holds_the_parameters(code_cells):
    tagged = [cell for cell in code_cells if "parameters" in cell.metadata.get("tags", [])]
    assert len(tagged) == 1 and not is_folded(tagged[0])


@pytest.mark.parametrize("chapter", TO_BE_CHANGED, ids=lambda path: path.stem)
def test_no_code_in_view_deals_with_size_or_rounding(code_cells):
    in_view = "\n".join(cell.source for cell in code_cells if not is_folded(cell))
    assert not re.findall(r"\b(?:if small|stands_in|view_of|without_rounding|can_|fits_)", in_view)


def test_a_listing_has_the_algorithm_without_its_refusals():
    listing = show_source(ssg).code
    assert "raise" in inspect.getsource(ssg) and "raise" not in listing
    assert len(listing.splitlines()) == len(inspect.getsourcelines(ssg)[0]) - 2


def test_no_chapter_leaves_the_compiler_on(code_cells):
    assert not any("compile_for_every_graph" in cell.source for cell in code_cells)


def test_the_site_folds_an_instance_beneath_its_picture():
    code = nbformat.v4.new_code_cell
    parameters = code("edges = []", metadata={"tags": ["parameters"]})
    set_up = code(f"{INSTANCE_CODE}\ndraw()", metadata={"jupyter": {"source_hidden": True}})
    (cell,) = dressed([parameters, set_up, nbformat.v4.new_markdown_cell("**The instance.** A.")])
    assert cell.source == f"edges = []\n\n{INSTANCE_CODE}\ndraw()"
    assert cell.metadata.tags == ["hide-input"] and cell.metadata.mystnb["figure"]


@pytest.mark.parametrize("chapter", TO_BE_CHANGED, ids=lambda path: path.stem)
def test_the_set_up_of_an_instance_follows_its_parameters(cells):
    for cell, following in pairwise(cells):
        lists_edges = "parameters" in cell.metadata.get("tags", []) and "edges = [" in cell.source
        assert following.source.startswith(INSTANCE_CODE) == lists_edges


def test_no_illustration_has_a_letter_that_reads_as_a_digit(chapter):
    assert not re.findall(r"\*\*Illustration [\w.]*\d[lo]\.\*\*", prose(chapter))


def test_the_route_is_as_the_landing_page_says():
    row = r"^\| (\d) \| \[.*?\]\((([\w-]+\.ipynb)#?(.*?))\) \|.*\| (\d+) \|$"
    stops = re.findall(row, prose(BOOK / "index.ipynb"), re.MULTILINE)
    marked = {path.name for path in CHAPTERS if "**One-hour route" in prose(path)}
    assert marked == {file for _, _, file, _, _ in stops}
    onward_links = [link for _, link, *_ in stops[1:]] + [None]
    for (number, _, file, heading, minutes), onward in zip(stops, onward_links, strict=True):
        text = prose(BOOK / file).replace("**", "")
        start, end = route.START.search(text), route.END.search(text)
        assert (*start.groups(), end[1]) == (number, minutes, number)
        heading_above = re.findall(r"^#+ (.*)", text[: start.start()], re.MULTILINE)[-1]
        assert heading in ("", heading_slug(heading_above))
        assert "> Conclusion." in text[start.end() : end.start()]
        assert onward is None or f"({onward})" in text[end.end() :].partition("\n")[0]


def test_the_landing_page_gives_the_chapters_reading_times():
    rows = re.search(r"\| Chapter \|(.*)\n.*\n(.*)", prose(BOOK / "index.ipynb"))
    sections = re.findall(r"\[([\d.]+)\]", rows[1])
    pages = [BOOK.glob(f"{section.replace('.', '-')}-*.ipynb") for section in sections]
    totals = [sum(map(reading_time, paths)) for paths in pages]
    assert totals and totals == [int(minutes) for minutes in re.findall(r"\d+", rows[2])]


def test_one_page_lists_each_heading_with_a_number_of_the_papers():
    links = re.findall(r"\[([^]]+)\]\(([\w-]+\.ipynb)#([^)]+)\)", prose(BOOK / "numbered.md"))
    for _, file, fragment in links:
        assert fragment in map(heading_slug, headings(BOOK / file))
    numbered = {
        (number[0], path.name, heading_slug(heading))
        for path in BOOK.glob("[1-7]-*.ipynb")
        for heading in headings(path)
        if (number := HEADING.match(heading)) and number[1] != "Fact"
    }
    assert numbered == {link for link in links if HEADING.match(link[0])}


def test_every_fold_is_closed(cells):
    depths = [0, *accumulate(folds_opened(c.source) for c in cells if c.cell_type == "markdown")]
    assert min(depths) == depths[-1] == 0


def test_every_work_is_cited_and_every_citation_is_known():
    pages = [*CHAPTERS, *ROOT.glob("book/**/*.md")]
    cited = {key for page in pages for _, key in CITATION.findall(prose(page))}
    assert cited == set(parse_file(BIB_FILE, encoding="utf-8").entries)


def test_the_site_gets_figures_folds_and_citations():
    markdown, code = nbformat.v4.new_markdown_cell, nbformat.v4.new_code_cell
    folded = {"jupyter": {"source_hidden": True}}
    picture, credit, solution, solution_code, end = dressed(
        [
            code("# Draw it\ndraw()", metadata=dict(folded)),
            markdown("**Figure 1.** A graph."),
            markdown('By [Brualdi](../references.ipynb "cite:brualdi1969").'),
            markdown("<details>Seven.</details>"),
            code(f"{SOLUTION_CODE}\nassert 7", metadata=dict(folded)),
        ]
    )
    assert (picture.source, picture.metadata.tags) == ("draw()", ["hide-input", "drawing"])
    assert picture["metadata"]["mystnb"]["figure"] == {"caption": "**Figure 1.** A graph."}
    assert picture["metadata"]["mystnb"]["code_prompt_show"] == "Code to draw it"
    assert credit["source"] == "By Brualdi {cite:p}`brualdi1969`."
    assert solution["source"] + solution_code.source + end["source"] == (
        "<details>Seven.assert 7</details>"
    )


@pytest.mark.parametrize(
    ("source", "tags"),
    [("show_source(ssg, esa)", ["remove-input"]), ("import ssg\nshow_source(ssg)", [])],
)
def test_a_listing_is_shown_without_the_call_that_makes_it(source, tags):
    (cell,) = dressed([nbformat.v4.new_code_cell(source)])
    assert cell.metadata.get("tags", []) == tags
