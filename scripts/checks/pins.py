"""Check that the pinned versions install from wheels alone on each Python and platform.

This resolves against the package index and installs nothing, so any one machine can run it.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from scripts.checks.reporting import report
from scripts.create_venv import required_python

ROOT = Path(__file__).parents[2]
# The first release of each version, which is the one that a package is likeliest to exclude,
# and a later 3.11, for which the pins differ.
PYTHONS = (3, 11, 0), (3, 11, 5), (3, 12, 0), (3, 13, 0), (3, 14, 0)
PINS = "requirements.txt", "requirements-dev.txt"
PLATFORMS = {
    ("Linux", "x86_64"): "x86_64-manylinux_2_28",
    ("Linux", "aarch64"): "aarch64-manylinux_2_28",
    ("Darwin", "arm64"): "aarch64-apple-darwin",
    ("Darwin", "x86_64"): "x86_64-apple-darwin",
    ("Windows", "AMD64"): "x86_64-pc-windows-msvc",
}


def pins_in(text: str) -> set[str]:
    return set(re.findall(r"^[\w.-]+==\S+", text, re.MULTILINE))


def check(python: str, platform: str) -> Iterator[str]:
    command = [sys.executable, "-m", "uv", "pip", "compile", "--quiet", "--only-binary", ":all:"]
    command += ["--python-version", python, "--python-platform", platform]
    # With the direct requirements as well, pins that have fallen behind them fail too.
    command += [*PINS, "requirements.in", "requirements-dev.in"]
    command += ["pyproject.toml", "--extra", "chapters"]
    resolution = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    if resolution.returncode:
        yield resolution.stderr.strip()
    pinned = pins_in("".join((ROOT / name).read_text() for name in PINS))
    for requirement in sorted(pins_in(resolution.stdout) - pinned):
        yield f"{requirement} is not pinned: run make pins"


def main() -> None:
    checks = []
    for version, (machine, platform) in product(PYTHONS, PLATFORMS.items()):
        if required_python(version[:2], *machine) is None:
            python = ".".join(map(str, version))
            checks.append((f"Python {python} on {platform}", check(python, platform)))
    report("pins", checks)


if __name__ == "__main__":
    main()
