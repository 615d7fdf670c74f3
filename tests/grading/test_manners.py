"""The literal reading is that of the first release, on which earned marks rest. Its column here must never change."""

import pytest

from exgen.grading.judging import read
from exgen.grading.keys import key_from_json
from exgen.grading.rules import Manner, ReadingRules
from exgen.grading.verdicts import Unreadable

# Keys as the first release stored them.
BAR = {"kind": "number", "value": 1, "tolerance": 0, "unit": "kN", "positive": "tension", "origin": "", "also": ""}
MOMENT = BAR | {"unit": "kN*m", "positive": "sagging"}
FEET = BAR | {"unit": "ft", "positive": "", "origin": "A"}
COUNT = {"kind": "integer", "value": 1, "unit": ""}
CHOICE = {"kind": "choice", "options": ["yes", "no"], "correct": [0], "several": False, "unit": ""}
FORMULA = {
    "kind": "formula",
    "formula": "",
    "printed": "",
    "points": [{"L": 2, "E": 3}],
    "values": [1],
    "tolerances": [0],
}
DIAGRAM = {"kind": "diagram", "intervals": ["AB"], "lengths": [1], "degrees": [0], "ordinates": [], "tolerances": []}

REFUSED = "refused"
# The key, the text, its literal reading and its strict one.
CASES = [
    (BAR, "15.6", 15.6, 15.6),
    (BAR, "By = 125/8 = 15.6 kN C", -15.6, -15.6),
    (BAR, "15,625", REFUSED, REFUSED),
    (BAR, "5.5 t", 5.5, REFUSED),
    (BAR, "15-16", -1, REFUSED),
    (BAR, "By=20,Ay=15.6", 15.6, REFUSED),
    (BAR, "2 mN", 2000, REFUSED),
    (BAR, "By (N) = 2000", 2000, 2),
    (BAR, "15.6\u202c", REFUSED, 15.6),
    (BAR, r"\frac{125}{8}", REFUSED, 15.625),
    (BAR, "15.6 (see working)", REFUSED, 15.6),
    (MOMENT, "110.3 kNm at x=3.5", 3.5, 110.3),
    (MOMENT, "112 kNm at 3.76 m from A", REFUSED, 112),
    (FEET, "5-1/2 ft", 4.5, 5.5),
    (FEET, "5 ft 1/2", REFUSED, REFUSED),
    (COUNT, "two", 2, 2),
    (COUNT, "1-2", -1, REFUSED),
    (COUNT, "27 bars", REFUSED, 27),
    (CHOICE, "Y", {0}, {0}),
    (CHOICE, "no, it cannot", REFUSED, {1}),
    (CHOICE, "stable", REFUSED, REFUSED),
    (FORMULA, "1.3E-2 L", "1.3*E-2*L", "1.3e-2*L"),
    (FORMULA, "2L = 3L", "3*L", REFUSED),
    (FORMULA, "$3L$", REFUSED, "3*L"),
    (DIAGRAM, "20,5 constant", [(20, 5, 0, 0)], REFUSED),
    (DIAGRAM, "20 constant", REFUSED, [(20, 20, 0, 0)]),
]


def reading(text, stored, manner):
    try:
        return read(text, key_from_json(stored), ReadingRules(manner=manner))
    except Unreadable:
        return REFUSED


@pytest.mark.parametrize(("stored", "text", "literal", "strict"), CASES)
def test_each_manner_of_reading(stored, text, literal, strict):
    assert reading(text, stored, Manner.LITERAL) == literal
    assert reading(text, stored, Manner.STRICT) == strict
    assert reading(text, stored, Manner.LENIENT) == (strict if literal == REFUSED else literal)
