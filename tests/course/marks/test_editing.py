"""The fixed beam's parts By, Ay and M are worth 1, 1 and 2, and their keys are 20, 40 and 80."""

from pathlib import Path

import pytest

from exgen.api import ExgenError, open_course
from tests.courses import FIXED, TEMPLATE, column, issue_fixed, pdf_text, roster, scores, send, stored_answers, write

# Its one part has the name and the key of one of the fixed beam's.
TWIN = FIXED[: FIXED.index("  Ay:")].replace("id: fixed", "id: twin")

pytestmark = pytest.mark.filterwarnings("ignore::exgen.errors.ExgenWarning")


@pytest.fixture
def answered(course):
    """The scores are 4, 1 and none."""
    issue_fixed(course, "due: 2099-01-01 12:00\n")
    write("twin.yaml", TWIN)
    send(course, "00,,20,40,80", "01,,20,,")
    return course


def marks(course):
    return [(row["score"], row["out_of"]) for row in course("grade hw --json")]


def reweight_keeping_marks(course):
    """M becomes worth 6 of 8, and the second student keeps their quarter."""
    write("fixed.yaml", FIXED.replace("points: 2", "points: 6"))
    course("regrade hw --apply --never-lower")
    assert marks(course)[:2] == [(8, 8), (2, 8)]


def test_points_hold_for_latecomers_redraws_regrades_and_sheets(course):
    write("own.yaml", TEMPLATE + "\n")
    write("hw.yaml", "name: hw", "problems: [{id: own.yaml, points: 7}]")
    course("assign hw.yaml")
    course("redraw hw 00")
    write("own.yaml", TEMPLATE.replace("points: 2", "points: 3"))
    course("regrade hw --apply")
    course(f"roster import {roster(4)}")
    for file in ("own.yaml", "hw.yaml"):
        Path(file).unlink()
    assert course("latecomers --json") == [{"student": "03", "name": "Invented <b>3", "assignments": ["hw"]}]
    assert course("catch-up --json")["issued"] == {"hw": ["03"]}
    assert [row["points"] for row in course("key hw --json")] == [7] * 4
    course("sheets hw --student 03")
    assert "7 points" in pdf_text("sheets/hw/03.pdf").replace("\xa0", " ")


def test_a_preview_stores_nothing_and_applying_does_what_it_showed(each_database, answered):
    edit = "edit hw --add own.yaml --points 1=10 --set title=Beams --json"
    earlier = answered("history hw --json")
    preview = answered(edit)
    assert [(move["before"], move["after"], move["falls"]) for move in preview["moves"]] == [
        (4, 10, True),
        (1, 2.5, True),
    ]
    assert (marks(answered)[0], answered("history hw --json")) == ((4, 4), earlier)
    applied = answered(f"{edit} --apply --previewed {preview['seal']}")
    assert (applied["moves"], marks(answered)) == (preview["moves"], [(10, 12), (2.5, 12), (0, 12)])
    events = answered("history hw --json")[len(earlier) :]
    assert [event["event"] for event in events[:3]] == preview["changes"]
    assert all(event["by"] for event in events)
    assert len({row["value"] for row in answered("key hw --json") if row["problem"] == 2}) == 3


def test_an_edit_is_refused_when_its_preview_is_out_of_date(answered):
    seal = answered("edit hw --points 1=10 --json")["seal"]
    send(answered, "02,,20,,", file="b.csv")
    with pytest.raises(ExgenError, match="changed since that preview"):
        open_course(".").edit("hw", points={1: 10}, apply=True, previewed=seal)
    assert marks(answered)[0] == (4, 4)


def test_answers_to_a_replaced_problem_are_kept_and_never_count(each_database, answered):
    answered("override hw 02 1.By 1 --reason Generous")
    answered("edit hw --replace 1=twin.yaml --apply")
    assert (marks(answered), stored_answers()) == ([(0, 4)] * 3, ["20", "40", "80", "20"])
    assert any("Generous" in str(kept) for kept in column("SELECT replaced FROM history"))
    # The old table comes again, without the columns that the new problem lacks.
    answered(f"submit hw {write('a.csv', 'student,1.By', '00,20', '01,20')}")
    assert ("in place of rows" in answered.err, scores(answered)) == (True, [0, 0, 0])
    answered(f"submit hw {write('new.csv', 'student,1.By', '02,20')}")
    assert scores(answered) == [0, 0, 4]


def test_an_undone_table_does_not_come_back_for_the_new_problem(course):
    issue_fixed(course)
    table = write("a.csv", "student,1.By", "00,20")
    course(f"submit hw {table}")
    course(f"submit hw {table} --undo")
    course(f"edit hw --replace 1={write('twin.yaml', TWIN)} --apply")
    course(f"submit hw {table}")
    assert scores(course)[0] == 0
    course(f"submit hw {table} --again")
    assert scores(course)[0] == 4


def test_a_replacement_can_keep_each_share_until_it_is_bettered_or_overruled(answered):
    assert answered("edit hw --replace 1=twin.yaml --never-lower --apply --json")["moves"] == []
    answered("gradebook hw --out marks.csv")
    assert ",4," in Path("marks.csv").read_text()
    answered(f"submit hw {write('new.csv', 'student,1.By', '00,5', '01,20')} --again")
    assert scores(answered) == [4, 4, 0]
    answered("override hw 00 1.By 0 --final --reason Copied")
    assert scores(answered)[0] == 0


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        # The 2 points that the earlier weights gave stay, and the total grows.
        ("--add own.yaml", [(8, 10), (2, 10)]),
        ("--add own.yaml --never-lower", [(10, 10), (2.5, 10)]),
        ("--replace 1=twin.yaml --never-lower", [(8, 8), (2, 8)]),
        ("--replace 1=twin.yaml", [(0, 8), (0, 8)]),
        ("--points 1=4", [(4, 4), (1, 4)]),
    ],
)
def test_what_a_regrade_kept_outlasts_an_edit(answered, edit, expected):
    reweight_keeping_marks(answered)
    answered(f"edit hw {edit} --apply")
    assert marks(answered)[:2] == expected


def test_former_weights_follow_a_replaced_problem_that_has_fewer_parts(answered):
    answered("edit hw --add twin.yaml --apply")
    answered(f"submit hw {write('b.csv', 'student,2.By', '02,20')}")
    # That student has 1 of 5, which stays a fifth when the first problem becomes worth 9.
    answered("edit hw --points 1=9 --never-lower --apply")
    answered("edit hw --replace 1=own.yaml --apply")
    assert marks(answered) == [(0, 10), (0, 10), (2, 10)]


@pytest.mark.parametrize(("flag", "expected"), [("", 0), ("--never-lower", 4)])
def test_an_earlier_due_time_moves_marks_unless_they_are_kept(course, flag, expected):
    issue_fixed(course, "due: 2020-03-14 23:59\n")
    send(course, "00,2020-03-10 12:00,20,40,80")
    course(f"edit hw --set due=2020-03-01 --apply {flag}")
    assert scores(course)[0] == expected


def test_an_open_question_that_becomes_late_keeps_its_mark(course):
    write("essay.yaml", FIXED + "  why: {ask: Explain it, kind: open, points: 4}")
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [essay.yaml]', 'due: 2020-03-14', 'late_penalty: 50%')}")
    course(f"submit hw {write('a.csv', 'student,timestamp,1.By,1.why', '00,2020-03-10 12:00,20,Because')}")
    course("override hw 00 1.why 3 --reason Fair")
    assert course("edit hw --set due=2020-03-09 --json")["moves"][0]["after"] == 2
    course("edit hw --set due=2020-03-09 --never-lower --apply")
    assert scores(course)[0] == 4


def test_an_outdated_file_undoes_nothing(answered):
    answered("edit hw --set title=Beams --set attempts=3 --set weight=2 --replace 1=twin.yaml --add own.yaml --apply")
    before = answered("assignments --json")
    answered("assign hw.yaml")
    for kept in ("keeps the title 'Beams'", "replaced by twin", "own, was added"):
        assert kept in answered.err
    assert answered("assignments --json") == before
    write("hw.yaml", Path("hw.yaml").read_text().replace("Homework", "Third title"))
    answered("assign hw.yaml")
    assert answered("assignments --json") == [before[0] | {"title": "Third title"}]


def test_a_file_that_adds_a_problem_says_how_to_apply_it(answered):
    write("hw.yaml", "name: hw", "problems: [fixed.yaml, {id: own.yaml, points: 3}]")
    with pytest.raises(ExgenError, match=r"`exgen edit hw --add own.yaml --points 2=3`"):
        open_course(".").assign("hw.yaml")
    answered("edit hw --add own.yaml --points 2=3 --apply")
    assert [problem["points"] for problem in answered("assign hw.yaml --json")["problems"]] == [4, 3]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"set": {"atempts": 2}}, "no setting 'atempts'"),
        ({"set": {"title": {"a": 1}}}, "one value"),
        ({"set": {"attempts": 0}}, "attempts: "),
        ({"set": {"marking": "lenient"}}, "only a regrade"),
        ({"set": {"opens": "2100-01-01"}}, "must open before"),
        ({"points": {1: float("nan")}}, "worth from"),
        ({"points": {2: 1}}, "no problem 2"),
        ({"replace": {0: "cantilever"}}, "no problem 0"),
        ({"add": "cantilver"}, "not in the bank"),
    ],
)
def test_a_bad_edit_is_refused(answered, options, cause):
    with pytest.raises(ExgenError, match=cause):
        open_course(".").edit("hw", apply=True, **options)


def test_a_draft_is_composed_and_issued_by_commands(course):
    course("draft new --kind quiz --set attempts=2")
    for problem in ("cantilever --points 3", "--topic trusses --points 5", "cantilever"):
        course(f"draft add quiz1 {problem}")
    course("draft move quiz1 2 1")
    course("draft remove quiz1 3")
    course("draft points quiz1 2 4")
    assert [problem["points"] for problem in course("draft issue quiz1 --json")["problems"]] == [5, 4]
    (listed,) = course("assignments --json")
    assert (listed["title"], listed["time_limit"], course("draft list --json")) == ("Quiz 1", 30, [])
