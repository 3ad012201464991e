"""Result files, each of which appears whole or not at all."""

import csv
import io
import json
import os
import platform
import re
from collections.abc import Iterable, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

from bbmp import __version__
from bbmp._files import write_whole


def write_text(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    write_whole(path, text.encode())


def write_csv(path: Path, rows: Sequence[dict[str, Any]], columns: Iterable[str] = ()) -> None:
    """Write the rows under `columns`, or else under the keys of the first."""
    text = io.StringIO()
    writer = csv.DictWriter(text, list(columns or rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    write_text(path, text.getvalue())


def write_json(path: Path, content: dict[str, Any]) -> None:
    write_text(path, json.dumps(content, indent=2) + "\n")


def environment(packages: Iterable[str] = ()) -> dict[str, Any]:
    """Describe this machine, and the versions in use of our dependencies and of `packages`."""
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    return {
        "processor": model[1] if model else platform.processor(),
        "cores": os.cpu_count(),
        "system": f"{platform.system()} {platform.machine()}",
        "python": platform.python_version(),
        "bbmp": __version__,
        **{name: version(name) for name in ["numpy", "numba", "networkx", *packages]},
    }
