"""Dates, attempts, credit and regrading, on a beam whose keys are By = 20, Ay = 40 and M = 80."""

import json
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from exgen.course.assignments.assigning import assign
from exgen.course.assignments.assignment_file import read_assignment
from exgen.course.course import Course
from exgen.course.marks.regrading import RegradeOptions, regrade
from exgen.errors import ExgenError
from exgen.workers import Workers
from tests.courses import CASES, FIXED, issue_fixed, pdf_text, roster, scores, send, stored_answers, write

DUE = "due: 2027-03-14 23:59\n"


def test_the_known_answers_get_their_verdicts(course):
    cases = YAML(typ="safe").load(CASES / "answers.yaml")
    files = [write(f"{problem['id']}.yaml", json.dumps(problem)) for problem in cases["problems"]]
    course(f"roster import {roster(len(cases['submissions']))}")
    course(f"assign {write('hw.yaml', json.dumps({'name': 'hw', 'problems': files}))}")
    typed = {(f"0{k}", part): pair for k, case in enumerate(cases["submissions"]) for part, pair in case.items()}
    rows = (f'{who},{part.replace(".", ",")},"{text}"' for (who, part), (text, _) in typed.items())
    write("a.csv", "\n".join(["student,problem,part,answer", *rows]))
    course("submit hw a.csv")
    given = {
        (r["student"], f"{p['problem']}.{p['part']}"): p["verdict"]
        for r in course("grade hw --json")
        for p in r["parts"]
    }
    assert {place: given[place] for place in typed} == {place: verdict for place, (_, verdict) in typed.items()}


@pytest.mark.parametrize(
    ("rules", "expected"), [("", [3, 0, 0]), ("credit: {carried: 50%, wrong_sign: 0.25}", [1.5, 0.25, 0])]
)
def test_partial_credit(course, rules, expected):
    issue_fixed(course, rules)
    send(course, "00,,25,35,100", "01,,-20,,")
    assert scores(course) == expected


@pytest.mark.parametrize(("rules", "score"), [("", 5 / 3), ("credit: {diagram: 0}", 0)])
def test_partial_credit_for_a_diagram(course, rules, score):
    write("d.yaml", FIXED + "  V: {ask: Shear, kind: diagram, answer: V, points: 2}")
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [d.yaml]', rules)}")
    course(f"submit hw {write('a.csv', 'student,1.V', '00,40;40;constant|-20;-25;constant')}")
    assert scores(course)[0] == pytest.approx(score)


@pytest.mark.parametrize(
    ("time", "score"),
    [
        ("2027-03-14 23:59:59", 4),
        ("2027-03-15T03:59:30Z", 4),
        ("2027-03-15T04:00:00Z", 3),
        ("2027/03/15 11:59:00 PM GMT-4", 3),
        ("2027-03-16 00:00", 2),
        ("2027-04-01 09:00", 0),
        ("", 4),
    ],
)
def test_lateness_on_the_day_that_the_clocks_change(course, time, score):
    issue_fixed(course, DUE + "late_penalty: 25%")
    send(course, f"00,{time},20,40,80")
    assert scores(course)[0] == score


def test_lateness_is_by_part_and_can_be_forgiven(each_database, course):
    issue_fixed(course)
    send(course, "00,2027-03-10 10:00,20,41,", "00,2027-03-20 10:00,99,40,80")
    send(course, "01,,20,40,80", options="--submitted-at '2027-03-16 09:00'")
    assert scores(course) == [1, 0, 0]
    assert "2 student(s) were late" in course.err
    course("extend hw 01 '2027-03-16 12:00'")
    assert scores(course) == [1, 4, 0]
    course("due hw 2027-03-21")
    course("assign hw.yaml")
    assert scores(course) == [3, 4, 0]


@pytest.mark.parametrize(("rules", "score"), [("", 4), ("attempts: 2", 0), ("attempts: 2\ncount: best", 1)])
def test_attempt_limits_with_last_or_best(course, rules, score):
    issue_fixed(course, rules)
    send(course, "00,2027-01-03 10:00,20,40,80", "00,2027-01-01 10:00,20,7,7", "00,2027-01-02 10:00,9,7,7")
    assert scores(course)[0] == score


def test_an_unreadable_answer_is_listed_and_settled_without_an_attempt(course):
    issue_fixed(course, "attempts: 1")
    send(course, "00,,twenty,40,")
    assert "twenty" in course("grade hw")
    send(course, "00,,20,,")
    send(course, "00,,,,80")
    assert scores(course)[0] == 2
    course("extend hw 00 --attempts 1")
    assert scores(course)[0] == 4


def test_unreadable_answers_buy_no_further_attempts(course):
    issue_fixed(course, "attempts: 2")
    send(course, *(f"00,,{text},," for text in ("?", "1", "??", "2", "???", "20")))
    assert course("grade hw --json")[0]["parts"][0]["answer"] == "2"


@pytest.mark.parametrize(("mark", "score"), [("comma", 1), ("point", 0)])
def test_the_decimal_mark_is_the_courses(course, mark, score):
    write("course.yaml", f"decimal_mark: {mark}")
    issue_fixed(course)
    send(course, '00,,"20,001",,')
    assert scores(course)[0] == score


@pytest.fixture
def corrected(course):
    """The template asked for By but held the answer for Ay, and has been put right."""
    write("fixed.yaml", FIXED.replace("answer: Ry(B)", "answer: Ry(A)"))
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [fixed.yaml]')}")
    send(course, "00,,20,,", "01,,40,,", "02,,7,,")
    course("override hw 02 1.by 0.5 --reason 'Right method'")
    write("fixed.yaml", FIXED)
    return course


def test_a_regrade_is_previewed_then_applied_and_remembered(each_database, corrected):
    moves = [(move["student"], move["before"], move["after"]) for move in corrected("regrade hw --json")["moves"]]
    assert (moves, scores(corrected)) == ([("00", 0, 1), ("01", 1, 0)], [0, 1, 0.5])
    corrected("regrade hw --apply --reason 'Wrong support'")
    assert scores(corrected) == [1, 0, 0.5]
    events = [row["event"] for row in corrected("history hw --student 01 --json")]
    assert events[-2:] == ["Problem 1 regraded. Wrong support", "Regraded from 1 to 0."]
    assert "nothing to regrade" in corrected("regrade hw")


def test_never_lower_survives_a_later_change_of_weight(corrected):
    corrected("regrade hw --apply --never-lower")
    assert scores(corrected) == [1, 1, 0.5]
    write("heavier.yaml", FIXED.replace("unit: kN}", "unit: kN, points: 3}"))
    corrected("regrade hw --problem 1 --template heavier.yaml --apply")
    assert scores(corrected) == [3, 3, 1.5]


def test_a_kept_mark_leaves_the_other_parts_free_and_yields_to_an_override(each_database, corrected):
    corrected("regrade hw --apply --never-lower")
    send(corrected, "01,,,,80")
    corrected("override hw 00 1.By 0 --reason Copied")
    assert scores(corrected) == [0, 3, 0.5]
    corrected("override hw 01 1.By 0 --reason Copied")
    assert scores(corrected) == [0, 2, 0.5]


def test_a_redraw_keeps_what_was_kept_in_another_problem(course):
    write("fixed.yaml", FIXED)
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [fixed.yaml, own.yaml]')}")
    send(course, "00,,20.1,,")
    write("fixed.yaml", FIXED.replace("unit: kN}", "unit: kN, tolerance: 0.1%}"))
    course("regrade hw --apply --never-lower")
    assert "Redrew problem 2 for 00" in course("redraw hw 00")
    assert scores(course)[0] == 1


def test_a_share_that_falls_by_new_weights_is_shown_and_can_be_made_up(course):
    """One of 4 becomes 1 of 8, and the old weights go on giving a quarter of the total for each of By and Ay."""
    issue_fixed(course)
    send(course, "00,,20,,")
    write("fixed.yaml", FIXED.replace("points: 2", "points: 6"))
    assert "1 would fall" in course("regrade hw")
    course("regrade hw --apply --never-lower")
    course("gradebook hw --out g.csv")
    header, first, *_ = Path("g.csv").read_text(encoding="utf-8-sig").splitlines()
    assert (header.split(",")[4:7], first.split(",")[4:]) == (["Problem 1", "Added by a regrade", "Score"], [*"1128"])
    send(course, "00,,,40,")
    assert scores(course)[0] == 4
    send(course, "00,,,7,80")
    assert scores(course)[0] == 7
    course("drop hw 1.M")
    assert scores(course)[0] == 1


def test_a_kept_mark_goes_with_its_answer(corrected):
    corrected("regrade hw --apply --never-lower")
    corrected("submit hw a.csv --undo")
    assert scores(corrected) == [0, 0, 0.5]


def test_a_regrade_warns_of_new_wording(corrected):
    write("fixed.yaml", FIXED.replace("Reaction at B", "Reaction at the roller"))
    corrected("regrade hw")
    assert "problem 1 is worded differently" in corrected.err


def test_a_regrade_during_an_assign_gives_no_latecomer_the_old_key(corrected):
    corrected(f"roster import {roster(4)}")
    opened = Course.open()

    def regrade_meanwhile(done, total):
        regrade(opened, "hw", {}, RegradeOptions(apply=True), Workers(1))

    with pytest.raises(ExgenError, match="changed by somebody else meanwhile"):
        assign(opened, read_assignment(opened, Path("hw.yaml")), Workers(1), regrade_meanwhile)
    corrected("assign hw.yaml")
    assert corrected("key hw --student 03 --json")[0]["value"] == pytest.approx(20)


@pytest.mark.parametrize(("old", "new"), [("fy: -60", "fy: -61"), ("unit: kN}", "unit: N}"), ("  Ay:", "  Az:")])
def test_a_regrade_cannot_change_what_students_saw(corrected, old, new):
    write("fixed.yaml", FIXED.replace(old, new))
    with pytest.raises(SystemExit, match="already seen"):
        corrected("regrade hw --apply")


def test_a_dropped_part_leaves_the_total(course):
    issue_fixed(course)
    send(course, "00,,20,40,7")
    course("drop hw 1.M")
    assert [(row["score"], row["out_of"]) for row in course("grade hw --json")][:2] == [(2, 2), (0, 2)]
    course("drop hw 1.M --undo")
    assert course("grade hw --json")[0]["out_of"] == 4


def test_a_redraw_changes_one_student_and_keeps_their_old_answers(course, key):
    course(f"submit hw {write('a.csv', 'student,1.By', '01,5')}")
    course("redraw hw 01")
    assert [new == old for new, old in zip(course("key hw --json"), key, strict=True)] == [True, False, True]
    assert (course("grade hw --json")[1]["parts"][0]["verdict"], stored_answers()) == ("blank", ["5"])


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("override hw 00 1.By 5 --reason x", "worth 0 to 1 points"),
        ("override hw 00 1.By nan --reason x", "worth 0 to 1 points"),
        ("override hw 00 1.By 1", "give a reason"),
        ("override hw 77 1.By 1 --reason x", "no student '77'"),
        ("extend hw 00 2027-03-01", "must end after"),
        ("due hw '2027-03-14 02:30'", "the clocks skip"),
        ("due hw 03/04/2027", "day or its month first"),
        ("drop hw By", "Write it like 1.By"),
    ],
)
def test_bad_adjustments_are_explained(course, line, message):
    issue_fixed(course)
    with pytest.raises(SystemExit, match=message):
        course(line)


def test_the_report_and_the_marked_sheets(course):
    issue_fixed(course)
    send(course, "00,,20,40,80", "01,,20,40,800", "02,,200,7,33")
    course("report hw --out r.html")
    course("report hw --out r.pdf")
    page = Path("r.html").read_text(encoding="utf-8")
    # By earns 1, 1, 0 beside 3, 1, 0 for the rest, so r = 4 / sqrt(28).
    assert "<td>1.By</td><td>0.67</td><td>0.76</td>" in page
    assert "<td>1.M</td><td>a power of ten</td><td>1</td>" in page
    assert "Commonest mistakes" in pdf_text("r.pdf")
    course("sheets hw --feedback")
    marked = pdf_text("feedback/hw/01.pdf")
    assert ("Score: 2 of 4" in marked, "powers of ten" in marked, "80 kN" in marked) == (True, True, False)


def test_copying_is_reported_and_costs_nothing(course):
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [three-moment-three-spans, gerber-one-hinge]')}")
    rows = (f"00,{row['problem']},{row['part']},{row['value']:.3g}" for row in course("key hw --student 02 --json"))
    write("a.csv", "\n".join(["student,problem,part,answer", *rows]))
    course("submit hw a.csv")
    before = scores(course)
    course("report hw")
    assert "<td>00 Invented &lt;b&gt;0</td><td>02 Invented &lt;b&gt;2</td>" in Path("hw-report.html").read_text(
        encoding="utf-8"
    )
    assert scores(course) == before


def test_never_lower_holds_when_new_weights_make_another_attempt_the_best(course):
    """Two of 4 for M becomes 1 of 6, and the second attempt's 2 of 6 is still less than half."""
    issue_fixed(course, "count: best")
    send(course, "00,2027-01-01 10:00,,,80", "00,2027-01-02 10:00,20,,7")
    heavier = FIXED.replace("points: 2", "points: 1").replace("Ry(B), unit: kN", "Ry(B), unit: kN, points: 2")
    write("fixed.yaml", heavier.replace("Ry(A), unit: kN", "Ry(A), unit: kN, points: 3"))
    course("regrade hw --apply --never-lower")
    assert scores(course)[0] == 3


def test_never_lower_keeps_the_marks_of_an_attempt_that_is_no_longer_the_best(course):
    """The first attempt has 2 of 4. The tighter tolerance takes 20.1 from it, and 20 in the second hides that."""
    issue_fixed(course, "count: best")
    send(course, "00,2027-01-01 10:00,20.1,40,", "00,2027-01-02 10:00,20,7,")
    write("fixed.yaml", FIXED.replace("Ry(B), unit: kN", "Ry(B), unit: kN, tolerance: 0.1%"))
    course("regrade hw --apply --never-lower")
    assert scores(course)[0] == 2
