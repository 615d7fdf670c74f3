"""`exgen bank check` fails on each kind of fault, and the other commands for authors."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML

from exgen.mechanics.solver.solution import Solution
from exgen.resources import PROBLEM_BANK
from tests.courses import TEMPLATE, pdf_text, write

ANSWER = "answer: Ry(B), unit: kN"
LOAD = "{member: AB, at: 3, fy: -P}"
CROWD = ", ".join(f"{{member: AB, at: {3 + k / 100}, fy: -P}}" for k in range(14))
FAULTS = {
    "unstable": {"A: pin": "A: roller"},
    "depends on P, which the sheet does not show": {"fy: -P": "fy: -P, label: Q", "Ry(B)": "Ry(B) / 3"},
    "depends on the size of the load Q": {"fy: -P": "fy: -77, label: Q"},
    "asked 1.234 along AB, which the sheet does not show": {ANSWER: "answer: 'V(AB, 1.234)', unit: kN"},
    "overlaps": {LOAD: CROWD},
    "shrunk or clipped": {"fy: -P": f"fy: -P, label: '{{P}} {'long ' * 30}'"},
    "so small .* that honest rounding fails": {"at: 3": "at: 0.03"},
    "three figures.* outside its tolerance": {"at: 3": "at: 1", "points: 2": "tolerance: 0.001%"},
    "trivial: every key is zero": {"Ry(B)": "Rx(A)"},
    "trivial: every load goes straight into a support": {"at: 3": "at: 6"},
    "ambiguous: M has that extreme at both 2 and 4": {
        LOAD: "{member: AB, at: 2, fy: -P}, {member: AB, at: 4, fy: -P}",
        ANSWER: "answer: at_max_M(AB), unit: m",
    },
    "says 'kN' in US units": {"statement: Find": "customary: true\nstatement: In kN, find"},
}


@pytest.mark.parametrize(("message", "edits"), FAULTS.items(), ids=FAULTS)
def test_a_fault_is_found_with_its_seed(exgen, message, edits):
    text = TEMPLATE
    for old, new in edits.items():
        text = text.replace(old, new)
    with pytest.raises(SystemExit, match="1 template"):
        exgen(f"bank check {write('t.yaml', text)} --variants 8")
    assert re.search(rf"own: FAILED, seed \d+.*{message}", exgen.out)


def test_a_disagreement_between_the_solutions_is_found(exgen, monkeypatch):
    real = Solution.reaction
    monkeypatch.setattr(Solution, "reaction", lambda *place: real(*place)._replace(y=real(*place).y * 1.001))
    with pytest.raises(SystemExit):
        exgen(f"bank check {write('t.yaml', TEMPLATE)}")
    assert "seed 1: the key of part By is" in exgen.out


def test_a_key_that_earns_no_marks_is_found(exgen):
    text = TEMPLATE.replace(ANSWER, "kind: choices, options: [none, B], answer: option == 'A'")
    with pytest.raises(SystemExit):
        exgen(f"bank check {write('t.yaml', text)}")
    assert "does not earn full marks" in exgen.out


def test_a_sound_template_passes_with_its_count(exgen):
    assert "ok, 5 checked of 90 distinct variants; 0 students" in exgen(
        f"bank check {write('t.yaml', TEMPLATE)} --variants 5 --students 20"
    )


def test_redraw_keeps_small_keys_from_students(exgen):
    text = TEMPLATE.replace("at: 3", "at: a").replace("parameters: {", "parameters: {a: {choose: [0.03, 2]}, ")
    (found,) = exgen(f"bank check {write('t.yaml', text + 'redraw: true')} --json")
    assert 60 < found["distinct"] < 120


def test_a_new_template_joins_the_bank(exgen):
    exgen("bank new my-beam --from cantilever")
    write("problems/broken.yaml", "id: [")
    assert "my-beam" in [row["id"] for row in exgen("bank list --topic beams --difficulty easy --json")]
    assert "problems/broken.yaml:1" in exgen.err
    assert "my-beam: ok" in exgen("bank check my-beam --variants 2")
    with pytest.raises(SystemExit, match="exists already"):
        exgen("bank new my-beam")
    with pytest.raises(SystemExit, match="only letters"):
        exgen("bank new ../outside")


def test_the_schema_accepts_the_bank_and_catches_slips(exgen):
    exgen("bank schema --out s.json")
    validator, load = jsonschema.Draft202012Validator(json.loads(Path("s.json").read_text())), YAML(typ="safe").load
    for path in PROBLEM_BANK.glob("*/*.yaml"):
        validator.validate(load(path))
    for old, new in (("statement", "statment"), ("A: pin", "A: pinn")):
        assert not validator.is_valid(load(TEMPLATE.replace(old, new)))


def test_the_question_book_has_its_answers(exgen):
    write("t.yaml", TEMPLATE)
    exgen("bank export t.yaml --variants 2 --format json --out b.json")
    exgen("bank export t.yaml --variants 2 --format pdf --out b.pdf")
    for question in json.loads(Path("b.json").read_text(encoding="utf-8")):
        value = question["parts"][0]["value"]
        assert f">{2 * value:g} kN<" in question["figure"]["svg"]
        assert f"By = {value:g} kN" in pdf_text("b.pdf")
