"""The settings of pytest that pyproject.toml cannot hold."""

import os

import pytest


def pytest_configure(config: pytest.Config) -> None:
    # nbval would read a relative path from whichever folder pytest was started in.
    config.option.nbval_sanitize_with = str(config.rootpath / "tests" / "nbval.cfg")
    os.environ["PYTHONSTARTUP"] = str(config.rootpath / "tests" / "kernel_start.py")


def pytest_itemcollected(item: pytest.Item) -> None:
    if item.path.suffix == ".ipynb" or "browser" in getattr(item, "fixturenames", ()):
        item.add_marker("slow")
