"""The graph's arithmetic, its printing and its trials, against results worked by hand."""

import math

import pytest

from exgen.derivation.expressions import EI, At, Bracket, Constant, Given, Letter, length, sqrt
from exgen.derivation.functions import Function, Integral
from exgen.derivation.graph import Ask, Request
from exgen.derivation.lanes import Lanes
from exgen.derivation.measures import A_FORCE, A_LENGTH, UPWARD
from exgen.derivation.printing.document import Equation
from exgen.derivation.printing.lines import FailedCheck
from exgen.derivation.printing.numerals import Numerals
from exgen.derivation.printing.solution import print_solution
from exgen.derivation.printing.tex import Writer
from exgen.derivation.scope import Trial
from exgen.derivation.tags import Role
from exgen.derivation.values import Relation, Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import parse_unit

BEAM = Structure({"A": (0, 0), "B": (6, 0)}, [Member("A", "B")])
x = Letter("x")


def load(size, symbol=""):
    return Given(size, Role.LOAD, symbol)


def equations(working):
    worked = print_solution(working.finished("A method"))
    return [block for step in worked.steps for block in step.blocks if isinstance(block, Equation)]


@pytest.mark.parametrize(
    ("expression", "tex"),
    [
        (load(5) - Value("A", -12) * length(3), r"5 + 12 \times 3"),
        (Value("A", -12) ** 2, "(-12)^{2}"),
        (load(5) - (load(3) - load(1)), "5 - (3 - 1)"),
        (load(12) * (x - length(2)), "12 (x - 2)"),
        (Value("d", -2492.46, A_LENGTH.over(EI)), r"-\frac{2492}{EI}"),
        (At(Value("d", 300, A_LENGTH.over(EI)), EI, Given(20000, Role.STIFFNESS)), r"\frac{300}{20000}"),
        (At(load(4) * x + load(9) * Bracket(x - length(5), 2), x, 3), r"4 \times 3"),
        (Value("f", 11.5**3 / 3), "507.0"),
        (Value("M", 131.25), "131.25"),
    ],
)
def test_numbers_are_written_as_by_hand(expression, tex):
    assert Writer(Numerals())(expression) == tex


def test_a_small_difference_gets_the_figures_that_it_needs():
    working = Working(Request(BEAM, []))
    first = working.find("a", sqrt(load(1000003)), A_FORCE)
    second = working.find("b", sqrt(load(999001)), A_FORCE)
    working.find("c", first - second, A_FORCE)
    printed_first, printed_second = map(float, equations(working)[-1].numbers.split(" - "))
    assert printed_first - printed_second == pytest.approx(math.sqrt(1000003) - math.sqrt(999001), rel=1.5e-3)


def test_an_integral_is_exact_and_is_printed_in_stages():
    working = Working(Request(BEAM, []))
    moment = Function("M", load(30) * x - load(5) * x**2)
    value = working.find("d", Integral(moment * x / EI, x, 0, length(6)), A_LENGTH.over(EI))
    assert value.stored == pytest.approx(30 * 6**3 / 3 - 5 * 6**4 / 4)
    antiderivative = r"\frac{1}{EI} \left[\frac{30 x^{3}}{3} - \frac{5 x^{4}}{4}\right]_{0}^{6}"
    assert equations(working)[0].simplified[-1] == antiderivative


def test_functions_go_under_an_integral_with_their_own_signs():
    working = Working(Request(BEAM, []))
    integrand = Function("M", -load(8) * x) * Function("m", -length(4))
    working.find("d", Integral(integrand, x, 0, length(3)), A_LENGTH)
    assert equations(working)[0].numbers == r"\int_{0}^{3} (-8 x)(-4)\,dx"


def test_a_result_is_restated_in_its_parts_unit_and_sense():
    deflection = Quantity("uy", ("B",))
    working = Working(Request(BEAM, [Ask((deflection,), "a", sign=-1, size=12.5, unit=parse_unit("mm"))]))
    working.answer(deflection, working.find("v", -length(0.025) / 2, A_LENGTH.sensed(UPWARD)))
    (outcome,) = equations(working)[0].outcomes
    assert (outcome.letters, outcome.restated, outcome.sense) == (["a"], r"12.5\;\text{mm}", "downward")


def test_a_check_that_does_not_hold_stops_the_solution():
    working = Working(Request(BEAM, []))
    working.check(Sentence("Balance:"), load(10) - load(9.99))
    with pytest.raises(FailedCheck, match="Balance"):
        equations(working)


def two_equations():
    """a + b = 10 and 2a − b = 2, so a = 4 and b = 6."""
    a, b = Unknown("a", A_FORCE), Unknown("b", A_FORCE)
    total, twice = load(10), 2 * a
    Working(Request(BEAM, [])).settle([Relation(None, a + b, total), Relation(None, twice - b, load(2))], [a, b])
    return a, b, total, twice


def test_a_trial_carries_a_changed_value_to_what_rests_on_it():
    a, b, total, _ = two_equations()
    product = Value("p", a * b)
    assert product.stored == pytest.approx(24)
    assert Trial({total: Constant(13)})(product) == pytest.approx(5 * 8)
    assert Trial({a.value: Constant(5)})(product) == pytest.approx(5 * 6)


def test_lanes_try_many_changes_at_once_and_survive_one_that_has_no_solution():
    a, _, total, twice = two_equations()
    lanes = Lanes([{}, {total: Constant(13)}, {twice: 0}, {twice: -0.5}])
    assert lanes.values(Value("r", sqrt(a))) == pytest.approx([2, math.sqrt(5), math.sqrt(12), math.nan], nan_ok=True)


def test_a_stand_in_gives_a_second_row_of_lanes_unless_the_trial_changes_its_node():
    load = Given(3, Role.LOAD)
    reaction = Value("R", 2 * load)
    moment = Value("M", 5 * reaction + load)
    lanes = Lanes([{}, {load: 2}, {reaction: Constant(1)}], stand_ins={reaction: 7})
    afresh, worked_on = lanes.values(moment).tolist()
    assert afresh == [5 * 6 + 3, 5 * 12 + 6, 5 * 1 + 3]
    assert worked_on == [5 * 7 + 3, 5 * 7 + 6, 5 * 1 + 3]
