"""The browser's Python: Pyodide from npm and wheels from PyPI, pinned by version and hash."""

import base64
import hashlib
import json
import re
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Sequence
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZipFile

# jupyterlite-pyodide-kernel works with one version of Pyodide. The hash is npm's "integrity".
PYODIDE_VERSION = "314.0.8"
PYODIDE_SHA512 = (
    "74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ=="
)
PYTHON_VERSION, PLATFORM = "3.14", "pyemscripten_2026_0_wasm32"
WHEELS = Path(__file__).with_name("wheels.txt")
_INTERPRETER = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip"]
_LOCK = "pyodide-lock.json"
# No student should have to download and unpack these: a quarter of the wheels' bytes.
_UNUSED = re.compile(
    r"""
    (numpy|networkx)/(.*/)?tests/
    | numpy/.*\.(pyi|h|a)$                                     # for type checkers and compilers
    | jedi/third_party/(django-stubs|typeshed/\w+/2)/          # Django's and Python 2's types
    | jedi/third_party/typeshed/third_party/2and3/
    """,
    re.VERBOSE,
)
# Left to themselves, npm and pip wait minutes for a host that does not answer.
_PATIENCE_SECONDS, _RETRIES = 10, 1
_WRONG_HASH = re.compile(r"EINTEGRITY|DO NOT MATCH THE HASHES")  # as npm and pip say it


class BuildError(Exception):
    """A step of the build has failed. The message says which, and why."""


class DownloadError(BuildError):
    """A package could not be had. The message is one line."""


def run(*command: str | Path, folder: Path) -> None:
    """Run a command in the folder, and show its output only if it fails."""
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        words = " ".join(map(str, command))
        raise BuildError(f"This command failed:\n{words}\n{done.stdout}{done.stderr}")


def _download(*command: str | Path, cache: Path) -> None:
    """Run npm or pip. A file that arrives with a wrong hash is worse than none, and is told so."""
    log = cache / "download.log"
    log.unlink(missing_ok=True)
    try:
        run(*command, folder=cache)
    except BuildError as error:
        if _WRONG_HASH.search(str(error)):
            raise BuildError(f"A download has the wrong hash. {error}") from None
        log.write_text(str(error), encoding="utf-8")
        raise DownloadError(f"Its Python could not be downloaded: see {log}") from None


def fetch_pyodide(cache: Path) -> Path:
    """Return the archive of the npm package. It is fetched only if the cache lacks it."""
    archive = cache / f"pyodide-{PYODIDE_VERSION}.tgz"
    if not _is_pinned_pyodide(archive):
        npm = shutil.which("npm") or "npm"
        patience = (
            f"--fetch-timeout={1000 * _PATIENCE_SECONDS}",
            f"--fetch-retries={_RETRIES}",
            "--fetch-retry-mintimeout=500",
        )
        _download(npm, "pack", f"pyodide@{PYODIDE_VERSION}", *patience, cache=cache)
    if not _is_pinned_pyodide(archive):
        raise BuildError(f"{archive} does not have the hash that {Path(__file__).name} pins.")
    return archive


def _is_pinned_pyodide(archive: Path) -> bool:
    if not archive.is_file():
        return False
    return hashlib.sha512(archive.read_bytes()).digest() == base64.b64decode(PYODIDE_SHA512)


def fetch_wheels(cache: Path) -> list[Path]:
    """Return the pinned wheels. They are fetched only if the cache lacks one."""
    pinned = re.findall(r"--hash=sha256:(\w+)", WHEELS.read_text(encoding="utf-8"))
    cached = _wheels_by_hash(cache)
    if not cached.keys() >= set(pinned):
        target = f"--platform={PLATFORM}", f"--python-version={PYTHON_VERSION}"
        options = "--no-deps", "--only-binary=:all:", "--require-hashes", *target
        patience = f"--timeout={_PATIENCE_SECONDS}", f"--retries={_RETRIES}"
        pip = sys.executable, "-m", "pip", "--disable-pip-version-check", "--no-input"
        _download(*pip, "download", *options, *patience, "-r", WHEELS, cache=cache)
        cached = _wheels_by_hash(cache)
    return [cached[digest] for digest in pinned]


def _wheels_by_hash(folder: Path) -> dict[str, Path]:
    return {hashlib.sha256(wheel.read_bytes()).hexdigest(): wheel for wheel in folder.glob("*.whl")}


def package_name(wheel: Path) -> str:
    return wheel.name.partition("-")[0].replace("_", "-").lower()


def read_member(archive: Path, name: str) -> bytes:
    """Return a file of an npm package."""
    with tarfile.open(archive) as package:
        member = package.extractfile(f"package/{name}")
        assert member is not None
        return member.read()


def install(archive: Path, wheels: Sequence[Path], folder: Path) -> None:
    """Lay out Pyodide in the folder, with a lock file that lists these wheels and no others."""
    folder.mkdir(parents=True)
    for name in _INTERPRETER:
        (folder / name).write_bytes(read_member(archive, name))
    lock = json.loads(read_member(archive, _LOCK))
    lock["packages"] = {package_name(wheel): _add_wheel(wheel, folder) for wheel in wheels}
    (folder / _LOCK).write_text(json.dumps(lock, indent=1), encoding="utf-8")


def _add_wheel(wheel: Path, folder: Path) -> dict[str, Any]:
    """Put the wheel into the folder, and return its entry in the lock file."""
    content = _without_unused_files(wheel)
    digest = hashlib.sha256(content).hexdigest()
    # Our own wheel changes while its name stays. A browser must not take it from its cache then.
    address = f"{digest[:12]}/{wheel.name}"
    (folder / address).parent.mkdir()
    (folder / address).write_bytes(content)
    return {
        "name": package_name(wheel),
        "version": wheel.name.split("-")[1],
        "file_name": address,
        "sha256": digest,
        "install_dir": "site",
        "package_type": "package",
        # Every wheel is loaded at the start, so Pyodide need not work out which to load.
        "depends": [],
        "imports": [],
    }


def _without_unused_files(wheel: Path) -> bytes:
    content = BytesIO()
    with ZipFile(wheel) as whole:
        kept = [member for member in whole.infolist() if not _UNUSED.match(member.filename)]
        if len(kept) == len(whole.infolist()):
            return wheel.read_bytes()
        with ZipFile(content, "w") as trimmed:
            for member in kept:
                trimmed.writestr(member, whole.read(member))
    return content.getvalue()
