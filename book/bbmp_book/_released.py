"""The paths by which published chapters import what has since moved.

Nothing loads until it is asked for: the workbook runs in a browser, without matplotlib or pandas.
"""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import CodeType, ModuleType

# Modules that moved whole.
_MOVED = {
    "europe": "beyond.europe",
    "latex": "tables.latex",
    "linear": "beyond.linear_matroid",
    "one_table": "evidence.one_table_dp",
    "partner_costs": "partners.savings",
    "partner_rules": "partners.simple_rule",
    "recount": "evidence.recount",
    "restarts": "evidence.restarts",
    "running_time": "evidence.timings",
    "statistics": "evidence.statistics",
    "steps": "evidence.step_counter",
    "three_levels": "beyond.three_levels",
    "time_bounds": "evidence.time_bounds",
    "typesetting": "tables.typesetting",
    "wheel": "partners.wheel",
}

# Modules that were split, and the home of each name.
_SPLIT = {
    "swap_pages": {
        "can_draw": "released_guards",
        "for_brute_force": "released_guards",
        "row_panels": "pictures.released",
        "swap_rows": "tables.swaps",
        "two_bases": "partners.two_bases",
    },
}

# Names that have left a module which is still there.
_LEFT = {
    "brute_force:can_try_every_choice": "bbmp_book.released_guards:can_try_every_choice",
    "instances:edge_names": "bbmp.plotting.text:element_names",
    "instances:fits_brute_force": "bbmp_book.released_guards:fits_brute_force",
    "pictures:draw_blocks": "bbmp_book.pictures.released:draw_blocks",
    "pictures:draw_tree_graph": "bbmp_book.pictures.released:draw_tree_graph",
    "pictures:fits_view": "bbmp_book.released_guards:fits_view",
}


def old_name(module: str, name: str) -> object:
    """Return what a module of this package once held under the name."""
    if f"{module}:{name}" not in _LEFT:
        raise AttributeError(f"module 'bbmp_book.{module}' has no attribute {name!r}")
    home, new_name = _LEFT[f"{module}:{name}"].split(":")
    return getattr(import_module(home), new_name)


def keep_old_paths() -> None:
    """Let ``import`` and ``python -m`` find the old modules."""
    sys.meta_path.append(_OldPaths())


class _OldPaths(MetaPathFinder, Loader):
    def find_spec(self, fullname: str, path: object, target: object = None) -> ModuleSpec | None:
        package, _, old = fullname.partition(".")
        if package == "bbmp_book" and (old in _MOVED or old in _SPLIT):
            return ModuleSpec(fullname, self, origin=__file__)
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.removeprefix("bbmp_book.")
        if old in _MOVED:
            sys.modules[module.__name__] = import_module(f"bbmp_book.{_MOVED[old]}")
            return
        for name, home in _SPLIT[old].items():
            setattr(module, name, getattr(import_module(f"bbmp_book.{home}"), name))

    def get_code(self, fullname: str) -> CodeType | None:
        """Return what ``python -m`` runs."""
        new = _MOVED.get(fullname.removeprefix("bbmp_book."))
        if new is None:
            return None
        program = f"import runpy; runpy.run_module('bbmp_book.{new}', run_name='__main__')"
        return compile(program, __file__, "exec")
