"""A table of values, and the faults of tables and open questions in a template."""

import pytest

from exgen.errors import ExgenError
from exgen.feedback.marker import Marker
from exgen.feedback.tutor.lesson import Lesson
from exgen.problems.building import draw_variant
from exgen.problems.checks.fairness import unfairness
from exgen.problems.checks.stress import check_template
from exgen.problems.parts.names import PartNames
from exgen.problems.template import parse_template
from exgen.sheets.solutions import SolvedProblem
from tests.courses import FIXED
from tests.trusses import FORCES, OPEN_QUESTIONS, TRUSS

BEAM = FIXED[: FIXED.index("  By:")]
PRATT = """id: pratt
title: A Pratt truss
topic: trusses
parameters: {P: {from: 20, to: 90, step: 5}, n: {choose: [4, 6]}}
structure:
  truss: {type: pratt, panels: 4, panel: 4, height: 3}
  supports: {L0: pin, L4: roller}
  loads: [{joint: L1, fy: -P}]
statement: Analyse the truss.
parts:
  forces: {ask: Force in each bar, kind: table, answer: N(row), unit: kN}
"""


def drawn(text, **options):
    return draw_variant(parse_template(text, "t.yaml"), "1", **options)


def verdicts(variant, answers):
    marker = Marker({part.name: part.key for part in variant.parts}, lambda: variant)
    return {name: judgement.verdict for name, judgement in marker.judge_all(answers).items()}


def test_a_table_is_a_part_for_each_bar_under_one_letter():
    _, *rows, why, sketch = drawn(TRUSS + OPEN_QUESTIONS).parts
    assert {part.name: part.key.value for part in rows} == pytest.approx({k: float(v) for k, v in FORCES.items()})
    assert [part.row for part in rows] == ["AB", "BC", "AD", "CD", "BD"]
    assert {(part.letter, part.points, part.ask) for part in rows} == {("b", 1, "Force in each bar")}
    assert (rows[0].symbol, why.letter, sketch.letter) == ("N_{AB}", "c", "d")


def test_rows_may_be_positions_or_have_their_own_answers():
    parts = """  M: {ask: Moment, kind: table, answer: 'M(AB, row)', rows: [1, 4.5, 6 / 2], unit: kN*m}
  R: {ask: Reactions, kind: table, rows: {left: Ry(A), in all: Ry(A) + Ry(B)}, unit: kN}
"""
    found = [(part.name, part.row, pytest.approx(part.key.value)) for part in drawn(BEAM + parts).parts]
    assert found == [
        ("M_1", "1\xa0m", 40),
        ("M_4_5", "4.5\xa0m", 30),
        ("M_6_2", "3\xa0m", 60),
        ("R_left", "left", 40),
        ("R_in_all", "in all", 60),
    ]


def test_a_position_is_labelled_in_the_students_units():
    part = "  M: {ask: Moment, kind: table, answer: 'M(AB, row)', rows: [1, 3], unit: kN*m}\ncustomary: true\n"
    assert [part.row for part in drawn(BEAM + part, customary=True).parts] == ["4\xa0ft", "12\xa0ft"]


def test_tension_and_compression_are_read():
    typed = {"forces_AB": "40 T", "forces_BC": "40 C", "forces_AD": "50 C", "forces_BD": "0 T"}
    found = verdicts(drawn(TRUSS), typed)
    assert [found[name] for name in typed] == ["correct", "wrong_sign", "correct", "correct"]


@pytest.mark.parametrize("answer", ["N(row), unit: kN", "N(row) / length(row), unit: kN/m"])
@pytest.mark.parametrize("tolerance", ["", ", tolerance: 2%"])
def test_a_zero_force_bar_allows_for_rounding_and_no_more(answer, tolerance):
    variant = drawn(TRUSS.replace("N(row), unit: kN", answer + tolerance))
    assert verdicts(variant, {"forces_BD": "0.03"})["forces_BD"] == "correct"
    assert verdicts(variant, {"forces_BD": "0.5"})["forces_BD"] == "wrong"
    assert list(unfairness(variant)) == []


def test_zeros_earn_only_the_bars_that_carry_nothing():
    variant = drawn(PRATT)
    found = verdicts(variant, {part.name: "0" for part in variant.parts})
    # No load stands at the foot of L3U3, or at the head of L2U2.
    assert {name for name, verdict in found.items() if verdict != "wrong"} == {"forces_L2U2", "forces_L3U3"}


def test_an_error_is_carried_into_the_rows():
    # With 36 kN at A, that joint gives AD = −36 × 5/3 and AB = 36 × 4/3.
    found = verdicts(drawn(TRUSS), {"reaction": "36", "forces_AB": "48", "forces_AD": "-60"})
    assert (found["reaction"], found["forces_AB"], found["forces_AD"]) == ("wrong", "carried", "carried")


def test_the_tutor_asks_for_every_row_and_no_open_question():
    lesson = Lesson(drawn(TRUSS + OPEN_QUESTIONS))
    questions = [question for index in lesson.stops for question in lesson.questions(index).values()]
    assert sorted(question.part.name for question in questions if question.part) == sorted([*FORCES, "reaction"])


def test_a_table_passes_the_stress_test():
    template = parse_template(PRATT.replace(", n: {choose: [4, 6]}", ""), "t.yaml")
    assert (template.points, check_template(template, variants=2).failures) == (1, [])


def test_a_problem_may_be_open_questions_alone():
    variant = drawn(TRUSS[: TRUSS.index("  reaction:")] + OPEN_QUESTIONS)
    assert verdicts(variant, {"why": variant.parts[0].key.answer()}) == {"why": "awaiting_marking", "sketch": "blank"}


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (PRATT.replace("panels: 4", "panels: n"), "t.yaml:11: part forces: the bars may differ between variants"),
        (TRUSS.replace("[AB, BC, AD, CD, BD]", "{AB: , BD: {when: 1 > 0}}"), "the bars may differ"),
        (TRUSS + "layouts: [{bars: [AB, BC]}, {bars: [AB, AD]}]", "the bars may differ"),
        (TRUSS.replace("N(row)", "N(row), rows: [AB, AC]"), "t.yaml:12: part forces_AC: .*AC"),
        (TRUSS.replace("N(row)", "N(row), rows: [AB, AB]"), "both be named 'forces_AB'"),
        (TRUSS.replace("N(row)", "N(row), rows: []"), "from 1 to 40 rows"),
        (TRUSS.replace("N(row)", "N(row), rows: AB"), "t.yaml:12: rows must be a list"),
        (TRUSS.replace("N(row)", "N(row), rows: {AB: N(AB)}"), "leave `answer` out"),
        (TRUSS.replace("answer: N(row)", "rows: {AB: N(AB}"), "t.yaml:12: AB: 'N.AB' ends too soon"),
        (TRUSS.replace("N(row)", "N(AB)"), "must use `row`"),
        (TRUSS.replace("N(row)", "N(row"), "t.yaml:12: answer: (?!Value)"),
        (TRUSS.replace("kind: table, ", "rows: [AB], "), "`rows` is for a part of `kind: table`"),
        (TRUSS.replace("answer: Ry(A), ", ""), "t.yaml:11: part reaction: 'answer' is missing"),
        (BEAM + "  M: {ask: Moment, kind: table, answer: max_M(row)}", "no bars .* List its `rows`"),
        (BEAM + "  why: {ask: Why, kind: open, unit: kN}", "marked by hand, so it has no `unit`"),
        (BEAM + "  why: {ask: Why, kind: open, answer: '{nothing}'}", "t.yaml:11: .*nothing"),
    ],
)
def test_a_fault_is_explained(text, error):
    with pytest.raises(ExgenError, match=error):
        drawn(text)


def test_a_solution_lists_every_row():
    assert SolvedProblem.of(drawn(TRUSS)).answers["b"].replace("\N{NO-BREAK SPACE}", " ") == (
        "AB: 40 kN (tension); BC: 40 kN (tension); AD: −50 kN (compression); CD: −50 kN (compression); BD: 0 kN"
    )


def test_feedback_names_the_row_that_an_answer_follows_from():
    variant = drawn(TRUSS)
    marker = Marker({part.name: part.key for part in variant.parts}, lambda: variant)
    feedback = marker.judge_all({"forces_AB": "48", "forces_BC": "48"})["forces_BC"].feedback
    assert "“Force in each bar: AB”" in feedback


def test_a_letter_with_a_row_means_the_table_even_if_another_part_has_that_name():
    names = PartNames(1, parse_template(TRUSS.replace("reaction:", "B:"), "t"))
    assert (names.meant_by("b AD").names, names.meant_by("B").names) == (["forces_AD"], ["B"])


def test_a_rows_label_shows_where_its_section_is():
    text = FIXED + "  at: {ask: Moments, kind: table, rows: [1.3, 2.5], answer: 'M(AB, row)', unit: kN*m}"
    assert check_template(parse_template(text, "t"), 1).failures == []
