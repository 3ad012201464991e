"""The licences of the software that the site ships for the workbook, as one text."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from email import message_from_bytes
from fnmatch import fnmatchcase
from importlib.metadata import distribution
from pathlib import Path
from zipfile import ZipFile

from bbmp_book.site.lite.runtime import BuildError, read_member

# The texts that the packages themselves lack. Each file says where its text is from.
_STORED = Path(__file__).with_name("licences")
_STORED_FOR_LIBRARIES = {
    "@jupyter-notebook/*": "notebook",
    "@jupyter/*-components": "ui-toolkit",
    "@jupyter/ydoc": "ydoc",
    "@jupyterlab/*": "jupyterlab",
    "@jupyterlite/*": "jupyterlite",
    "@lumino/*": "lumino",
    "@microsoft/fast-*": "fast",
    "json-schema-merge-allof": "json-schema-merge-allof",
    "vega-lite": "vega-lite",
    "vega-util": "vega",
}
_LICENCE_FILE = re.compile(r"LICEN[CS]E|COPYING|NOTICE", re.IGNORECASE)
_OPENING = """\
The workbook runs on the software below, which this site ships under its authors' licences.
From numpy, networkx and jedi, it leaves out tests, headers and some type stubs.
"""


def notices(pyodide: Path, wheels: Sequence[Path], jupyterlite: Path) -> str:
    """Return the licences of Pyodide's archive, of the wheels, and of a built JupyterLite."""
    inside_pyodide = sorted(_STORED.glob("interpreter/*.txt"))
    sections = [
        _pyodide(pyodide),
        *(path.read_text(encoding="utf-8") for path in inside_pyodide),
        *map(_installed, ["jupyterlite-core", "jupyterlite-pyodide-kernel"]),
        *map(_wheel, wheels),
        *_javascript(jupyterlite),
    ]
    return f"\n{'=' * 80}\n".join([_OPENING, *sections])


def _pyodide(archive: Path) -> str:
    package = json.loads(read_member(archive, "package.json"))
    return (
        f"Pyodide {package['version']}\n\n"
        f"Licence: {package['license']}. Its text stands below, under micropip.\n"
        f"Source: {package['repository']['url'].removeprefix('git+')}\n"
        "Pyodide is CPython, compiled to WebAssembly with Emscripten. What it contains follows,\n"
        "but for its authors' library hiwire, of which we have found no notice.\n"
    )


def _javascript(jupyterlite: Path) -> list[str]:
    """Return each licence of JupyterLite's libraries once, under the names of all that have it."""
    names_by_text = defaultdict(set)
    for listing in sorted(jupyterlite.rglob("third-party-licenses.json")):
        for library in json.loads(listing.read_bytes())["packages"]:
            text = library["extractedText"].strip() or _stored_licence(library["name"])
            title = f"{library['name']} {library['versionInfo']} ({library['licenseId']})"
            names_by_text[text].add(title)
    return ["\n".join([*sorted(names), "", text]) for text, names in names_by_text.items()]


def _stored_licence(library: str) -> str:
    folder = _STORED / "javascript"
    for pattern, name in _STORED_FOR_LIBRARIES.items():
        if fnmatchcase(library, pattern):
            return (folder / f"{name}.txt").read_text(encoding="utf-8")
    raise BuildError(
        f"JupyterLite has no licence text for {library}. "
        f"Store one in {folder}, and list it in {Path(__file__).name}."
    )


def _installed(name: str) -> str:
    package = distribution(name)
    files = [file for file in package.files or [] if _LICENCE_FILE.match(file.name)]
    texts = [file.read_text(encoding="utf-8") for file in files]
    return "\n\n".join([f"{name} {package.version}", *texts])


def _wheel(path: Path) -> str:
    with ZipFile(path) as wheel:
        (name,) = [name for name in wheel.namelist() if re.fullmatch(r"[^/]+/METADATA", name)]
        metadata = message_from_bytes(wheel.read(name))
        texts = list(_licence_texts(wheel))
    licence = metadata["License-Expression"] or metadata["License"]
    title = f"{metadata['Name']} {metadata['Version']}"
    return "\n\n".join([title, *(texts or [f"Licence: {licence}"])])


def _licence_texts(wheel: ZipFile) -> Iterator[str]:
    for member in wheel.infolist():
        path = Path(member.filename)
        is_notice = "licenses" in path.parts or _LICENCE_FILE.match(path.name)
        if is_notice and not member.is_dir() and not path.suffix.startswith(".py"):
            yield f"--- {member.filename}\n{wheel.read(member).decode(errors='replace')}"
