"""`pick` gives the option that its first argument counts to."""

import pytest

from exgen.expressions.grammar import ExpressionError
from exgen.expressions.scope import Scope
from exgen.mechanics.units import NUMBER, Units


def value_of(expression):
    return Scope({}, Units()).number(expression, NUMBER)


@pytest.mark.parametrize(
    ("expression", "picked"), [("pick(1, 7)", 7), ("pick(2, 1/0, 8, 9)", 8), ("pick(3, 7, 8, 9)", 9)]
)
def test_options_count_from_one_and_only_the_picked_one_is_evaluated(expression, picked):
    assert value_of(expression) == picked


@pytest.mark.parametrize(
    ("expression", "cause"),
    [("pick(2)", "wrong number of arguments"), ("pick(0, 7, 8)", "from 1 to 2"), ("pick(3, 7, 8)", "from 1 to 2")],
)
def test_a_count_with_no_option_is_refused(expression, cause):
    with pytest.raises(ExpressionError, match=cause):
        value_of(expression)
