"""The rules and counts behind chapter 4.2."""

import pytest

import bbmp
from bbmp.ssg import ssg
from bbmp_book.generators import conflicting_problems
from bbmp_book.partners import savings
from bbmp_book.partners.simple_rule import simple_rule, simple_rule_with_bisection
from bbmp_book.partners.wheel import J, U, wheel_example


def by_circuits(N, reds, greens):
    basis, pairs = set(reds), []
    for f in greens:
        e = max(N.fundamental_circuit(f, basis) & set(reds), key=reds.index)
        pairs.append((e, f))
        basis = basis - {e} | {f}
    return pairs


@pytest.mark.parametrize("rule", [simple_rule, simple_rule_with_bisection])
def test_a_green_pushes_out_the_last_red_of_its_circuit(rule):
    for problem in conflicting_problems(30, seed=1):
        N, reds, greens, _ = bbmp.ssg_calls(problem)[0]
        assert rule(N, reds, greens) == by_circuits(N, reds, greens)


def test_the_counts_on_the_wheel_are_those_found_by_hand():
    N = wheel_example().matroid
    ends = {edge: edge for edge in N.elements}
    # The four rounds try 3, 1, 1 and 1 reds, each with a set of four edges.
    assert savings.count_tests(simple_rule, N, J, U) == 6
    assert savings.count_edges(simple_rule, ends, [], J, U) == 6 * 4
    # SSG's passes test 6, 3 and 3 edges, and each of its six contractions makes one test.
    assert savings.count_tests(ssg, N, J, U) == 12 + 6
