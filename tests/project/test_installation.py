import os
import re
import subprocess
import sys
import tomllib
import venv
import zipfile
from pathlib import Path
from platform import python_version

import pytest

from scripts import create_venv

ROOT = Path(__file__).parents[2]


def test_the_wheel_works_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    for name in "templates", "lite/web/app", "lite/web/site":
        assert any((tmp_path / "site/bbmp_book/site" / name).iterdir())
    assert {file.suffix for file in tmp_path.glob("site/bbmp_book/fonts/*")} == {".ttf", ".txt"}
    program = """
import bbmp.examples, matplotlib.style
matplotlib.style.use("bbmp.plotting.book")
print(bbmp.__file__, bbmp.esa(bbmp.examples.running_example()).points[0])
"""
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    output = subprocess.check_output(
        [sys.executable, "-c", program], cwd=tmp_path, env=environment, text=True
    )
    assert output.strip() == f"{tmp_path / 'site/bbmp/__init__.py'} (17, 4)"


@pytest.mark.parametrize(
    ("version", "machine", "required"),
    [
        ((3, 10), ("Linux", "x86_64"), "3.11 to 3.14"),
        ((3, 15), ("Linux", "x86_64"), "3.11 to 3.14"),
        ((3, 11), ("Linux", "x86_64"), None),
        ((3, 14), ("Darwin", "arm64"), None),
        ((3, 13), ("Darwin", "x86_64"), None),
        ((3, 14), ("Darwin", "x86_64"), "3.11 to 3.13 on an Intel Mac"),
    ],
)
def test_which_pythons_can_build_the_book(version, machine, required):
    assert create_venv.required_python(version, *machine) == required


@pytest.mark.parametrize(("version", "kept"), [("3.10.13", False), (python_version(), True)])
def test_only_another_pythons_environment_is_replaced(tmp_path, monkeypatch, version, kept):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(venv.EnvBuilder, "_setup_pip", lambda *_: None)  # which is slow
    Path(".venv").mkdir()
    Path(".venv/pyvenv.cfg").write_text(f"version = {version}\n")
    Path(".venv/a-package").touch()
    create_venv.main()
    assert Path(".venv/a-package").exists() == kept
    assert f"version = {python_version()}\n" in Path(".venv/pyvenv.cfg").read_text()


def pins(name):
    return (ROOT / name).read_text().splitlines()


def test_the_pins_name_no_index_and_no_path():
    lines = pins("requirements.txt") + pins("requirements-dev.txt")
    pin_or_comment = re.compile(r"([\w-]+==[\w.]+|#)[^/]*")
    assert [line for line in lines if not pin_or_comment.fullmatch(line)] == []


def test_a_contributor_gets_the_readers_versions():
    reader, contributor = (
        {line.split()[0] for line in pins(name) if "==" in line}
        for name in ("requirements.txt", "requirements-dev.txt")
    )
    names = {pin.partition("==")[0] for pin in reader}
    assert {pin for pin in contributor if pin.partition("==")[0] in names} <= reader


def test_the_extra_book_keeps_what_was_released_and_chapters_has_no_jupyter():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    chapters, book = (
        {re.split("[<>=;]", line)[0] for line in project["optional-dependencies"][extra]}
        for extra in ("chapters", "book")
    )
    jupyter = {"bqplot", "ipykernel", "jupyterlab"}
    assert chapters.isdisjoint(jupyter) and "bbmp[chapters]" in book
    assert chapters | book >= jupyter | {"airportsdata", "jinja2", "pybtex", "scipy", "z3-solver"}
