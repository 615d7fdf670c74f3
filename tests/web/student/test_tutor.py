"""The tutor and the similar example, on the fixed beam whose keys are By = 20, Ay = 40 and M = 80."""

import html
import re
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from exgen.course.admin.staff import set_password
from exgen.course.course import Course
from exgen.web.app import create_app
from tests.courses import TEMPLATE, column, issue_fixed, scores, send, write
from tests.web.visitors import PASSWORD, Visitor, bearer

TUTOR = "/student/hw/1/tutor"
EXAMPLE = "/student/hw/1/example"
COSTLY = "tutor: true\nstep_cost: 10%\n"
BOTH = "tutor: true\nsimilar_example: true\n"
VERTICAL_REACTIONS = ["0-1", "1-1"]


class Learner(Visitor):
    """Sends the tutor's forms with the hidden fields of the page that they last saw."""

    def open(self, path=TUTOR):
        self.path = path
        self.reply = self.get(path)
        return self

    def form(self):
        fields = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', self.reply.text)
        return {name: html.unescape(value) for name, value in fields}

    def send(self, **fields):
        self.reply = self.client.post(self.path, data=self.form() | fields)
        return self

    def at_the_reactions(self, path=TUTOR):
        return self.open(path).send(body="", acts=VERTICAL_REACTIONS)

    def submit(self, **answers):
        return self.post("/student/hw/1", **answers)

    @property
    def step(self):
        return re.search(r"Step (\d+) of", self.reply.text)[1]

    @property
    def numerals(self):
        """All on the page, with its alt texts and its fields."""
        text = re.sub(r'src="[^"]*"|name="token" value="\w+"|maxlength="\d+"', "", self.reply.text)
        return re.findall(r"\d+(?:\.\d+)?", text)

    @property
    def verdicts(self):
        current = self.reply.text.partition("worked current")[2]
        return re.findall(r'class="verdict (\w+)"', current)


def learner(student="00"):
    return Learner(TestClient(create_app())).as_student(student)


def attempts_left(student):
    return student.get("/api/assignments/hw/problems/1", headers=bearer("00")).json()["state"]["attempts_left"]


@pytest.mark.parametrize(
    "rules", ["", "tutor: false\nsimilar_example: no\n", f"{BOTH}feedback: after-due\ndue: 2099-01-01\n"]
)
def test_no_route_helps_while_help_is_off_or_feedback_waits(course, rules):
    write("hw.yaml", f"name: hw\nproblems: [simple-beam]\n{rules}")
    course("assign hw.yaml")
    student = learner()
    assert "Work through it" not in student.get("/student/hw/1").text
    move = {"step": 0, "generation": 0, "cost": "0.0", "show": ""}
    replies = [student.get(TUTOR), student.post(TUTOR, **move), student.get(EXAMPLE)]
    practice = "/practice/simple-beam/1"
    replies += [student.get(f"{practice}/tutor"), student.post(f"{practice}/tutor", **move)]
    replies.append(student.get(f"{practice}/example"))
    assert [reply.status_code for reply in replies] == [404] * 6
    assert not any("<math" in reply.text for reply in replies)
    assert column("SELECT count(*) FROM tutoring") == [0]


def test_the_tutor_opens_when_feedback_does(course):
    issue_fixed(course, "tutor: true\nfeedback: after-due\ndue: 2020-01-01\n")
    assert learner().open().step == "1"


@pytest.mark.parametrize("path", [TUTOR, EXAMPLE, "/practice/cantilever/1/tutor", "/practice/cantilever/1/example"])
def test_a_stranger_is_asked_to_sign_in(course, path):
    issue_fixed(course, BOTH)
    assert 'name="code"' in TestClient(create_app()).get(path).text


def test_a_step_shows_no_answer_until_it_is_done_and_none_can_be_skipped(course):
    issue_fixed(course, COSTLY)
    student = learner().at_the_reactions()
    for answer in ("20", "40", "80"):
        assert answer not in student.numerals
    assert student.send(step=2, show="").step == "1"
    assert student.send(p0="20", p1="-40").verdicts == ["correct", "wrong_sign"]
    assert student.send(p1="40 kN up").step == "2"
    assert "40" in student.numerals
    assert "80" not in student.numerals
    assert learner().open().step == "2"
    assert learner("01").open().step == "1"


def test_a_wrong_value_gets_the_hint_for_its_slip(course):
    """With the arm measured from B, the reaction there would be 60 × 4/6."""
    issue_fixed(course, COSTLY)
    assert "from the wrong point" in learner().at_the_reactions().send(p0="40").reply.text


def test_the_service_has_the_font_that_its_style_sheet_names(course):
    student = learner()
    font = student.get("/static/" + re.search(r'url\("(.*ttf)"', student.get("/static/site.css").text)[1])
    assert (font.headers["Content-Type"], b"MATH" in font.content[:1000]) == ("font/ttf", True)
    assert "font-src 'self'" in font.headers["Content-Security-Policy"]


def test_an_unreadable_entry_comes_back_with_no_verdict(course):
    issue_fixed(course, "tutor: true\nattempts: 2\n")
    student = learner().at_the_reactions().send(p0="25", p1="<b>40 m")
    assert (student.reply.status_code, student.verdicts) == (422, [])
    assert 'value="&lt;b&gt;40 m"' in student.reply.text
    assert attempts_left(student) == 2


def test_a_shown_step_is_charged_once_and_only_on_later_answers(each_database, course):
    issue_fixed(course, COSTLY)
    student = learner()
    student.submit(p0="20")
    student.open()
    assert "takes 10 % off" in student.reply.text
    form = student.form() | {"show": ""}
    for _ in range(2):
        student.client.post(TUTOR, data=form)
    assert scores(course)[0] == 1
    student.submit(p0="20.0 kN", p1="40", p2="80")
    marks = course("grade hw --json")[0]
    assert [part["points"] for part in marks["parts"]] == [1, 0.9, 1.8]
    assert marks["tutor"] == [
        {"problem": 1, "checks": 0, "attempts": 0, "steps_shown": 1, "saw_example": False, "cost": 0.3}
    ]


def test_a_cost_that_the_student_was_not_told_is_never_charged(course):
    issue_fixed(course, COSTLY)
    student = learner().open().send(show="")
    issue_fixed(course, "tutor: true\nstep_cost: 50%\n")
    assert (student.send(show="").reply.status_code, student.step) == (409, "2")
    student.submit(p2="80")
    assert scores(course)[0] == 1.8
    issue_fixed(course, "tutor: true\nstep_cost: 5%\n")
    assert scores(course)[0] == 1.9


def test_paper_handed_in_by_the_due_time_pays_for_no_later_step(course):
    issue_fixed(course, f"{COSTLY}due: 2020-01-01\n")
    learner().open().send(show="")
    send(course, "00,,20,40,80")
    assert scores(course)[0] == 4


def test_wrong_answers_use_attempts_but_never_the_last(course):
    issue_fixed(course, "tutor: true\nattempts: 3\n")
    student = learner().at_the_reactions()
    for text, left in (("25", 2), ("25", 2), ("30", 1), ("25", 1)):
        assert student.send(p0=text).verdicts == ["wrong"]
        assert attempts_left(student) == left
    for text in ("35", "20"):
        assert (student.send(p0=text).reply.status_code, student.verdicts) == (409, [])
        assert student.open().verdicts == ["wrong"]
    assert student.submit(p0="20").status_code == 200
    assert student.submit(p1="40").status_code == 409
    assert scores(course)[0] == 1


def test_right_answers_use_no_attempt_and_earn_nothing_until_submitted(course):
    issue_fixed(course, "tutor: true\nattempts: 2\n")
    student = learner().at_the_reactions().send(p0="20", p1="40")
    assert (student.step, attempts_left(student), scores(course)[0]) == ("2", 2, 0)


def test_the_cost_shows_everywhere_and_outlasts_a_regrade_and_a_restore(course):
    issue_fixed(course, COSTLY)
    set_password(Course.open(), PASSWORD)
    student = learner().open().send(show="")
    student.submit(p0="20", p1="40", p2="80")
    instructor = Visitor(student.client).as_instructor()
    assert "Shown “Reactions”" in instructor.get("/instructor/assignments/hw/students/1").text
    course("report hw")
    assert "Use of the tutor" in Path("hw-report.html").read_text(encoding="utf-8")
    assert "3.6" in instructor.get("/instructor/gradebook?name=hw&form=csv").text
    assert "10 % off" in course("grade hw --json")[0]["parts"][0]["feedback"]
    write("fixed.yaml", Path("fixed.yaml").read_text().replace("points: 2", "points: 3"))
    course("regrade hw --apply --never-lower")
    assert scores(course)[0] == 4.5
    course("backup --out saved.zip")
    student.open().send(show="")
    course("restore saved.zip")
    assert "undid 1 piece of work in the tutor" in course.err
    assert scores(course)[0] == 4.5
    course("roster erase 00 --yes")
    assert column("SELECT count(*) FROM tutoring") == [0]


def test_a_redraw_starts_afresh_and_keeps_the_record(course):
    write("hw.yaml", f"name: hw\nproblems: [own.yaml]\n{COSTLY}")
    course("assign hw.yaml")
    student = learner().open()
    stale = student.form() | {"show": ""}
    student.send(show="")
    course("redraw hw 00")
    assert student.client.post(TUTOR, data=stale).status_code == 409
    assert student.open().step == "1"
    student.submit(p0=course("key hw --json")[0]["value"])
    marks = course("grade hw --json")[0]
    assert (marks["score"], marks["tutor"][0]["steps_shown"]) == (2, 1)


def test_an_example_is_nobodys_variant(course):
    """Of four loads, the class has three."""
    write("own.yaml", TEMPLATE.replace("to: 900", "to: 40"))
    write("hw.yaml", f"name: hw\nproblems: [own.yaml]\n{BOTH}")
    course("assign hw.yaml")
    (free,) = {5, 10, 15, 20} - {row["value"] for row in course("key hw --json")}
    answers = learner().get(EXAMPLE).text.partition(">Answers</h3>")[2]
    assert re.findall(r"(\d+)\skN", answers) == [f"{free:g}"]
    assert course("grade hw --json")[0]["tutor"][0]["saw_example"]


def test_a_template_with_too_few_variants_has_no_example(course):
    issue_fixed(course, BOTH)
    assert "too few variants" in learner().get(EXAMPLE).text
    assert column("SELECT count(*) FROM tutoring") == [0]


def test_practice_has_both_and_stores_nothing(course):
    student = learner().open("/practice/cantilever/1/tutor")
    assert student.send(show="").step == "2"
    assert student.send(entries='{"shown": 7}', body="").step == "1"
    assert "Worked solution" in student.get("/practice/cantilever/1/example").text
    assert column("SELECT count(*) FROM tutoring") == [0]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("step_cost: 10%", "Add `tutor: true`"),
        ("tutor: true\nstep_cost: 150%", "a share from 0% to 100%"),
        ("tutor: perhaps", "true or false"),
    ],
)
def test_bad_rules_are_refused(course, rules, message):
    with pytest.raises(SystemExit, match=message):
        issue_fixed(course, rules)
