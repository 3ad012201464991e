"""Visits that press Copy, and use what is then on the clipboard."""

import os
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Page

from scripts.checks.site.visits import Visit, open_chapter


def copy_each(page: Page, kind: str) -> list[str]:
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    copies = []
    for button in page.locator(f"{kind} .copybtn").all():
        button.press("Enter")
        copies.append(page.evaluate("navigator.clipboard.readText()"))
    assert copies, f"no {kind} has a button to copy it"
    return copies


def paste_the_examples_into_python(page: Page, site: Path) -> None:
    """Each must run on its own at Python's prompt, where only a blank line ends a class."""
    open_chapter(page, site, "api")
    examples = copy_each(page, ".doctest")
    assert examples[0].endswith("problem.outcome({0, 1})"), f"the answer is copied: {examples[0]}"
    python = subprocess.run(
        [sys.executable, "-i", "-c", "import sys; sys.ps1 = sys.ps2 = ''"],
        input="\n\nglobals().clear()\n".join(examples) + "\n",
        env=os.environ | {"MPLBACKEND": "agg"},
        capture_output=True,
        encoding="utf-8",
    )
    assert "Error" not in python.stderr, python.stderr
    assert "[(17, 4), (22, 3), (27, 2), (34, 1)]" in python.stdout, "the examples did not run"


def copy_the_commands(page: Page, site: Path) -> None:
    open_chapter(page, site, "beyond/command-line")
    for copy in copy_each(page, ".highlight-console"):
        lines = copy.replace("\\\n", "").strip().splitlines()
        assert all(line.startswith("bbmp ") for line in lines), f"not only commands: {copy}"
        assert not copy.endswith("\\"), f"half a command: {copy}"


VISITS: list[Visit] = [paste_the_examples_into_python, copy_the_commands]
