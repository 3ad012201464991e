"""The settings of pytest that pyproject.toml cannot hold."""

import gc
import sys
from collections.abc import Iterator

import pytest

from forked_kernels import ForkedKernel


def pytest_configure(config: pytest.Config) -> None:
    # nbval would read a relative path from whichever folder pytest was started in.
    config.option.nbval_sanitize_with = str(config.rootpath / "tests" / "nbval.cfg")
    # The oracles keep many small sets, which the default of 700 would search over and over.
    gc.set_threshold(50_000)


def pytest_collection_finish() -> None:
    gc.freeze()  # the libraries and the collected tests stay to the end, so never search them


def pytest_itemcollected(item: pytest.Item) -> None:
    if item.path.suffix == ".ipynb" or "browser" in getattr(item, "fixturenames", ()):
        item.add_marker("slow")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_setup(item: pytest.Item) -> Iterator[None]:
    with pytest.MonkeyPatch.context() as patch:
        if item.path.suffix == ".ipynb" and sys.platform == "linux":  # where a fork is safe
            patch.setattr(
                "jupyter_client.provisioning.local_provisioner.launch_kernel", ForkedKernel
            )
        yield
