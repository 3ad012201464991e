"""ESA's first two steps on a small instance of any family, as pictures and a table."""

from typing import Any

from bbmp import Problem, esa, ssg_calls
from bbmp.plotting.text import element_names, number_text, sum_text, words_for
from bbmp_book.partners.simple_rule import simple_rule
from bbmp_book.pictures import PURPLE, Scene, draw_scenes, swap_bands
from bbmp_book.tables.typesetting import plain


def rounds(problem: Problem) -> list[dict[str, Any]]:
    """Return a table's row for each round of the simple rule."""
    minor, J, U, _ = ssg_calls(problem)[0]
    name, c, basis, rows = element_names(problem), problem.cost, esa(problem)[0].basis, []
    for e, f in simple_rule(minor, J, U):
        circuit = problem.matroid.fundamental_circuit(f, basis)
        rest = [name[x] for x in problem.matroid.elements if x in circuit - {f}]
        rows.append(
            {
                "green": plain(name[f]),
                "the rest of its circuit": plain(", ".join(rest)),
                "partner": plain(name[e]),
                "cost of the swap": (
                    f"{number_text(c[f])} − {number_text(c[e])} = {sum_text([c[f]], [c[e]])}"
                ),
            }
        )
        basis = basis - {e} | {f}
    return rows


def draw_ends(problem: Problem, with_first_round: bool = False) -> None:
    """Draw the first basis, the last basis and the minor between them."""
    first, last = esa(problem)[0].basis, esa(problem)[-1].basis
    (minor, J, U, _), basis = ssg_calls(problem)[0], words_for(problem).basis
    common = dict.fromkeys(first & last, PURPLE)
    scenes = [
        Scene(f"the first {basis}", problem, first, common),
        Scene(f"the last {basis}", problem, last, common),
        Scene("what is left to decide", problem, minor=minor),
    ]
    if with_first_round:
        scenes.append(_swap_scene(problem, *simple_rule(minor, J, U)[0]))
    draw_scenes(scenes, columns=2 if with_first_round else 1)


def draw_first_swap(problem: Problem, height: float) -> None:
    out, into, _ = esa(problem).swaps[0]
    draw_scenes([_swap_scene(problem, out, into)], columns=1, height=height)


def _swap_scene(problem: Problem, out: Any, into: Any) -> Scene:
    first, name = esa(problem)[0].basis, element_names(problem)
    title, bands = f"{name[into]} replaces {name[out]}", swap_bands(problem, first, out, into)
    return Scene(title, problem, first | {into}, bands, has_names=True)
