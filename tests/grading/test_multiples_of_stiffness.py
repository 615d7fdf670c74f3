"""An answer that is asked as a multiple of EI or EA."""

import pytest

from exgen.grading.judging import judge
from exgen.grading.kinds.number import NumberKey
from exgen.grading.verdicts import Verdict

RIGHT = [
    *("1.333", "4/3", "1.333EI", "1.333 EI", "1.333*EI", "1.333 x EI", "1.333 × EI", "1.333 ei", "1.333 EI/m"),
    *("4EI/3", "(4/3)EI", "4/3 EI", "EI(4/3)", "EI*1.333", "EI/0.75", "1.333 EI per m", "1.333/m", "1.333 EI m^-1"),
    *("1.333EI kN·m/rad", "1.333 EI kNm", "0.001333 EI/mm", "K11 = 1.333EI", "K_11 = 8EI/6 = 1.333EI"),
    *("4EI/6 + 2EI/3 = 1.333EI", "EI/3 + EI", "1.333 EI /m"),
]


def verdict(text, value=4 / 3, unit="EI/m"):
    return judge(text, NumberKey(value, abs(value) / 100, unit)).verdict


@pytest.mark.parametrize("text", RIGHT)
def test_it_is_read_as_students_write_it(text):
    assert verdict(text) is Verdict.CORRECT


@pytest.mark.parametrize(
    "text", ["1.333/EI", "4/(3EI)", "1.333 EA", "1.333 EI/m^2", "1.333 EI kN", "1.333 EI N*mm", "-1.333EI", "EI"]
)
def test_another_quantity_earns_nothing(text):
    assert verdict(text) is not Verdict.CORRECT


@pytest.mark.parametrize("text", ["-0.096AE", "-0.096 EA/m", "-12EA/125", "-0.096 EA kN/m", "-EA*0.096"])
def test_a_multiple_of_ea(text):
    assert verdict(text, -0.096, "EA/m") is Verdict.CORRECT


def test_ei_is_no_unit_of_a_plain_answer():
    assert verdict("1.333 kN*EI", unit="kN") is not Verdict.CORRECT
