"""The rooms of the package."""

import ast
from pathlib import Path

import pytest

import bbmp

PACKAGE = Path(bbmp.__file__).parent

# Each part imports only from those before it.
FLOW = [
    "_paths",
    "_colours",
    "_numerics",
    "_files",
    "_inputs",
    "matroids",
    "problem",
    "pareto",
    "solution",
    "front",
    "ssg",
    "fast",
    "esa",
    "beyond",
    "examples",
    "generators",
    "baselines",
    "experiments",
    "plotting",
    "reading",
    "cli",
    "__main__",
]


def modules():
    for path in PACKAGE.rglob("*.py"):
        part = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        if part != "__init__":
            yield part, ast.parse(path.read_text(encoding="utf-8"))


def imported(tree):
    """Yield the full path of all that a module imports from our two packages."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            paths = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "a relative import would hide its part"
            paths = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            continue
        yield from (path for path in paths if path.startswith("bbmp"))


def is_allowed(part, path):
    package, *names = path.split(".")
    if package != "bbmp" or not names:  # bbmp itself would give access to every part
        return False
    if names == ["__version__"]:
        return True
    source = names[0]
    if source in bbmp.__all__:
        source = getattr(bbmp, source).__module__.split(".")[1]
    is_private = len(names) > 1 and names[-1].startswith("_")
    return FLOW.index(source) <= FLOW.index(part) and not is_private


def test_data_flows_one_way_and_no_private_name_is_imported():
    imports = [(part, path) for part, tree in modules() for path in imported(tree)]
    assert [each for each in imports if not is_allowed(*each)] == []


@pytest.mark.parametrize(
    "statement",
    [
        "import bbmp",
        "import bbmp.plotting",
        "from bbmp import plotting",
        "from bbmp import Front",
        "from bbmp.esa import esa",
        "from bbmp.matroids.base import _secret",
        "import bbmp_book.tables",
    ],
)
def test_each_way_to_import_against_the_flow_is_noticed(statement):
    (path,) = imported(ast.parse(statement))
    assert not is_allowed("problem", path)


def test_no_room_reaches_for_the_private_attributes_of_another():
    defined, used = {}, []
    for part, tree in modules():
        for node in ast.walk(tree):
            if isinstance(node, ast.FunctionDef):
                defined.setdefault(node.name, set()).add(part)
            elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                defined.setdefault(node.id, set()).add(part)
            elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
                defined.setdefault(node.attr, set()).add(part)
            elif isinstance(node, ast.Attribute):
                used.append((part, node.attr))
    private = [(part, name) for part, name in used if name[0] == "_" and name[-1] != "_"]
    assert private
    assert [(part, name) for part, name in private if part not in defined.get(name, {part})] == []
