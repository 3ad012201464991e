"""Install the project as a reader would, and run each given notebook alone in an empty folder.

The environment is new. It has a kernel as old as Colab's, and what ``bbmp[chapters]`` declares, at
the pinned versions. ``bbmp[book]`` comes last, since it replaces that kernel.
"""

import os
import shutil
import subprocess
import sys
import venv
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from scripts.checks.reporting import report

ROOT = Path(__file__).resolve().parents[2]
# Older versions of pip insist on a host in a git URL.
LAST_COMMIT = ROOT.as_uri().replace("file://", "git+file://localhost")
OLD_KERNEL = "ipykernel==6.17.1", "ipython==7.34.0"
LIST_FILES = "from importlib.metadata import files; print(*files('bbmp'), sep='\\n')"
LOCATE = "import bbmp, bbmp_book; print(bbmp.__file__, bbmp_book.RESULTS, sep='\\n')"


def run(*command: str | Path, cwd: Path) -> list[str]:
    return subprocess.check_output(command, cwd=cwd, text=True).splitlines()


def pip(python: Path, *arguments: str | Path) -> list[str]:
    return run(python, "-m", "pip", *arguments, cwd=python.parent)


def install(python: Path, requirement: str, *options: str) -> set[str]:
    """Install bbmp with the pinned versions, and return the names of the files that it brings."""
    pins = ROOT / "requirements.txt"
    pip(python, "install", "--quiet", "--constraint", pins, *options, requirement)
    names = run(python, "-c", LIST_FILES, cwd=python.parent)
    return {name for name in names if not name.endswith(".pyc")}


def jupyter_in(python: Path) -> set[str]:
    """Return the installed parts of Jupyter, with their versions."""
    parts = "ipy", "jupyter", "notebook"
    return {line for line in pip(python, "freeze") if line.lower().startswith(parts)}


def check_installation(python: Path, folder: Path) -> Iterator[str]:
    """Install from git, and then put a wheel of the working tree in its place."""
    pip(python, "install", "--quiet", *OLD_KERNEL)
    jupyter = jupyter_in(python)
    from_git = install(python, f"bbmp[chapters] @ {LAST_COMMIT}")
    for name in sorted(jupyter_in(python) - jupyter):
        yield f"bbmp[chapters] changes the host's Jupyter: it installs {name}"
    yield from check_isolation(python, folder)
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT)
    (wheel,) = folder.glob("*.whl")
    from_wheel = install(python, wheel.as_uri(), "--force-reinstall", "--no-deps")
    yield from check_isolation(python, folder)
    for name in sorted(from_git ^ from_wheel):
        yield f"{name} is only in {'the last commit' if name in from_git else 'the working tree'}"


def check_isolation(python: Path, folder: Path) -> Iterator[str]:
    for path in map(Path, run(python, "-c", LOCATE, cwd=python.parent)):
        if not (path.is_relative_to(folder) and path.exists()):
            yield f"{path} is not a part of the installation"


def check_notebook(path: Path, python: Path) -> Iterator[str]:
    with TemporaryDirectory() as empty:
        notebook = nbformat.read(shutil.copy(path, empty), as_version=4)
        client = NotebookClient(notebook, timeout=600)
        kernel = client.create_kernel_manager().kernel_spec
        assert kernel is not None
        kernel.argv = [str(python), "-m", "ipykernel_launcher", "-f", "{connection_file}"]
        try:
            client.execute(cwd=empty)
        except CellExecutionError as error:
            yield f"{error.ename}: {error.evalue}"


def check_book_extra(python: Path) -> Iterator[str]:
    install(python, f"bbmp[book] @ {LAST_COMMIT}")
    if subprocess.run([python, "-m", "jupyterlab", "--version"], capture_output=True).returncode:
        yield "JupyterLab does not start"


def main(notebooks: list[Path]) -> None:
    with TemporaryDirectory() as name:
        folder = Path(name).resolve()
        venv.create(folder / "venv", with_pip=True)
        python = folder / "venv" / ("Scripts" if os.name == "nt" else "bin") / "python"
        # Neither imports nor commands may reach the checkout or its environment.
        os.environ.pop("PYTHONPATH", None)
        os.environ["PATH"] = os.pathsep.join([str(python.parent), os.environ["PATH"]])
        # The old kernel's debugger would print four lines of warning for each notebook.
        os.environ["PYDEVD_DISABLE_FILE_VALIDATION"] = "1"
        checks = [("installation", check_installation(python, folder))]
        checks += [(path.name, check_notebook(path, python)) for path in notebooks]
        checks += [("bbmp[book]", check_book_extra(python))]
        report("install", checks)


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]])
