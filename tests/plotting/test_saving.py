"""Saved steps, read back by other programs."""

import re
import shutil
import subprocess
from xml.etree import ElementTree

import matplotlib.pyplot as plt
import pytest
from PIL import Image

import bbmp
from bbmp.cli import main
from bbmp.plotting import recursion_steps, swap_steps, tables

TRIANGLE = bbmp.Problem.from_edges(["$a", "b_$", "$a"], ["b_$", "c", "c"], [1, 2, 5], [1, 0, 0])
ITEMS = bbmp.Problem(bbmp.UniformMatroid(2, 4), [11, 12, 14, 17], [1, 1, 0, 0])


def output_of(*command):
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout


def letters(text):
    return "".join(text.split())


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
@pytest.mark.parametrize("view", [swap_steps, recursion_steps])
@pytest.mark.parametrize("problem", [TRIANGLE, ITEMS], ids=["graph", "uniform"])
def test_a_pdf_has_a_vector_slide_for_each_caption(view, problem, tmp_path):
    slides, path = view(problem), tmp_path / "walk.pdf"
    slides.save(path)

    pages = output_of("pdftotext", "-raw", path, "-").split("\f")[:-1]
    for caption, page in zip(slides.captions, pages, strict=True):
        assert letters(caption) in letters(page)
    size = re.search(r"Page size: +([\d.]+) x ([\d.]+)", output_of("pdfinfo", path))
    assert float(size[1]) / float(size[2]) == pytest.approx(16 / 9)
    fonts = output_of("pdffonts", path)
    assert "TrueType" in fonts and "Type 3" not in fonts
    assert len(output_of("pdfimages", "-list", path).splitlines()) == 2  # only the headings


def test_numbered_images_have_the_table_and_the_readers_colours(tmp_path):
    with plt.rc_context({"svg.fonttype": "none"}):
        slides = swap_steps(TRIANGLE, colors={"red": "#123456", "entering": "pink"})
    slides.save(tmp_path / "walk.svg")
    slides.save(str(tmp_path / "walk.png"))

    names = {path.name for path in tmp_path.iterdir()}
    assert names == {"walk-1.svg", "walk-2.svg", "walk-1.png", "walk-2.png"}
    assert "#123456" in (tmp_path / "walk-1.svg").read_text(encoding="utf-8")
    texts = set(ElementTree.parse(tmp_path / "walk-2.svg").getroot().itertext())
    assert {"Could enter", "$a–c", "5 − 1 = 4"} <= texts
    assert "enters (pink)" in slides.captions[1]
    with Image.open(tmp_path / "walk-2.png") as image:
        assert image.size == (1920, 1080)


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
def test_long_names_leave_every_slide_its_front_and_the_best_rival(tmp_path):
    names = [f"{town} upon the River under the Hill by the Sea" for town in "ABCDEFGH"]
    items = bbmp.PartitionMatroid([names], [4])
    swap_steps(bbmp.Problem(items, range(8), [1] * 4 + [0] * 4)).save(tmp_path / "talk.pdf")
    slides = output_of("pdftotext", tmp_path / "talk.pdf", "-").split("\f")[:-1]
    assert len(slides) == 5 and all("cost c" in slide for slide in slides)
    assert all(slide.count("=") >= 2 for slide in slides[1:4])


def test_html_is_the_view_itself(tmp_path):
    slides = swap_steps(TRIANGLE)
    slides.save(tmp_path / "walk.html")
    assert (tmp_path / "walk.html").read_text() == slides.html


@pytest.mark.parametrize(("name", "old"), [("walk.pdf", "walk.pdf"), ("walk.svg", "walk-1.svg")])
def test_the_old_file_stays_if_a_later_step_fails(name, old, tmp_path, monkeypatch):
    def fail(*_, **__):
        raise KeyboardInterrupt

    (tmp_path / old).write_text("last week's")
    monkeypatch.setattr(tables.SetTable, "draw", fail)  # the first step has no table
    with pytest.raises(KeyboardInterrupt):
        swap_steps(TRIANGLE).save(tmp_path / name)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["last week's"]


def test_the_steps_of_a_longer_walk_are_kept_and_named(tmp_path):
    (tmp_path / "walk-3.svg").write_text("last week's")
    with pytest.warns(UserWarning, match=r"older: walk-3\.svg"):
        swap_steps(TRIANGLE).save(tmp_path / "walk.svg")
    assert (tmp_path / "walk-3.svg").read_text() == "last week's"


@pytest.mark.parametrize(
    ("name", "error", "cause"),
    [("walk.gif", ValueError, "must end in"), ("talks/walk.pdf", FileNotFoundError, "no folder")],
)
def test_a_bad_path_is_refused(name, error, cause, tmp_path):
    with pytest.raises(error, match=cause):
        swap_steps(TRIANGLE).save(tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_the_command_line_saves_no_type_3_fonts(tmp_path):
    (tmp_path / "roads.csv").write_text("from,to,km,toll\na,b,1,1\na,b,2,0\n")
    files = str(tmp_path / "roads.csv"), str(tmp_path / "front.pdf")
    main(["solve", files[0], "--cost", "km", "--red", "toll", "--plot", files[1]])
    content = (tmp_path / "front.pdf").read_bytes()
    assert b"/FontFile2" in content and b"/Type3" not in content
