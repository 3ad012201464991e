"""Run the package's tests and the chapters on the given Python, with the lowest declared versions.

A chapter must run without an error. Its outputs may differ from the stored ones.
"""

import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parents[2]
TEST_TOOLS = ["nbval", "polars", "pytest", "pytest-xdist", "rustworkx"]
PACKAGE_TESTS = ["bbmp", "tests", "--ignore=tests/book", "--ignore=tests/project", "-m", "not slow"]
CHAPTERS = ["--nbval-lax", "--nbval-current-env"]


def lowest_requirements() -> list[str]:
    """Turn each ``name>=version`` of pyproject.toml into ``name==version``."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    declared = project["dependencies"] + extras["chapters"] + extras["book"]
    return [line.replace(">=", "==") for line in declared if not line.startswith("bbmp[")]


def install(python: str, folder: Path) -> Path:
    """Make an environment in the folder, and return its interpreter."""
    uv = [sys.executable, "-m", "uv", "--quiet"]
    subprocess.run([*uv, "venv", "--python", shutil.which(python) or python, folder], check=True)
    inside = folder / ("Scripts" if os.name == "nt" else "bin") / "python"
    pip = [*uv, "pip", "install", "--python", str(inside), "--only-binary", ":all:"]
    subprocess.run([*pip, *lowest_requirements(), *TEST_TOOLS], check=True)
    return inside


def main(python: str) -> int:
    with TemporaryDirectory() as name:
        folder = Path(name)
        inside = install(python, folder / "venv")
        print("Testing with", *lowest_requirements(), flush=True)
        environment = os.environ | {
            "PYTHONPATH": os.pathsep.join([str(ROOT), str(ROOT / "book")]),
            # Code that one numba compiled is of no use to another, and would displace its cache.
            "NUMBA_CACHE_DIR": str(folder / "numba"),
        }
        # Copies, so that the chapters leave the checkout's figures alone.
        (copies := folder / "chapters").mkdir()
        for chapter in ROOT.glob("book/**/*.ipynb"):
            if ".ipynb_checkpoints" not in chapter.parts:
                shutil.copy(chapter, copies)
        pytest = [str(inside), "-m", "pytest", "--numprocesses=auto", "--dist=loadfile"]
        package = subprocess.run([*pytest, *PACKAGE_TESTS], cwd=ROOT, env=environment)
        chapters = subprocess.run([*pytest, *CHAPTERS], cwd=copies, env=environment)
        return package.returncode or chapters.returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
