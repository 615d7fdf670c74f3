"""Which marks go to the platform, and when. By, Ay and M are worth 25, 25 and 50 per cent."""

from exgen.course.lti import released
from tests.courses import FIXED, write
from tests.lti.services import SUBMISSION
from tests.web.exams.sitting import QUIZ, Sitter, issue


def quiz(course, tied, *rules, problem="fixed.yaml"):
    issue(course, *rules, problem=problem)
    tied.lms.add_column(2, "quiz")


def test_a_mark_goes_back_and_again_after_each_change(each_database, course, tied):
    assert tied.work() == {}
    tied.answer("00", By="20")
    assert tied.work() == {(1, "u0"): 25}
    tied.answer("00", By="20", Ay="40")
    assert tied.work() == {(1, "u0"): 50}
    course("override hw 00 1.M 1 --reason method")
    assert tied.work() == {(1, "u0"): 75}
    course("drop hw 1.M")
    assert tied.work() == {(1, "u0"): 100}
    assert [(score["scoreGiven"], score["scoreMaximum"]) for score in tied.lms.scores] == [
        (1, 4),
        (2, 4),
        (3, 4),
        (2, 2),
    ]
    assert {score["gradingProgress"] for score in tied.lms.scores} == {"FullyGraded"}
    assert (tied.row("01").state, tied.row("01").reason) == ("held", released.NO_WORK)


def test_only_what_has_changed_is_marked_again(course, tied, monkeypatch):
    tied.answer("00", By="20")
    tied.work()
    marked = []
    mark = released.mark_assignment
    monkeypatch.setattr(
        released, "mark_assignment", lambda own, *rest, **more: marked.append(own) or mark(own, *rest, **more)
    )
    assert not tied.step()
    tied.answer("01", By="20")
    tied.work()
    tied.work(days=2)
    assert [own.student.identifier for own in marked] == ["01"]
    assert len(tied.lms.scores) == 2


def test_a_mark_waits_for_the_due_time_and_is_cleared_if_it_is_hidden_again(course, tied):
    quiz(course, tied, "due: 2099-01-05 12:00", "feedback: after-due")
    tied.answer("00", "quiz", M="80")
    assert tied.work(hours=3, seconds=59) == {}
    assert tied.lms.scores == []
    assert tied.work(seconds=1) == {(2, "u0"): 50}
    assert tied.lms.scores[0][SUBMISSION] == {"new_submission": True, "submitted_at": "2099-01-05T14:00:00.000+00:00"}
    course("extend quiz 00 '2099-01-06 12:00'")
    assert tied.work() == {}
    assert tied.work(days=1) == {(2, "u0"): 50}


def test_an_extension_lets_late_work_count_and_is_no_new_attempt(course, tied):
    quiz(course, tied, "due: 2099-01-05 08:00", "late_penalty: 0.5")
    tied.answer("00", "quiz", M="80")
    assert tied.work() == {(2, "u0"): 25}
    course("extend quiz 00 '2099-01-06 12:00'")
    assert tied.work() == {(2, "u0"): 50}
    assert [score[SUBMISSION]["new_submission"] for score in tied.lms.scores] == [True, False]


def test_answers_saved_when_a_sitting_ends_go_back(course, tied, site):
    quiz(course, tied, *QUIZ)
    tied.work()
    sitter = Sitter(site, "00")
    sitter.start()
    path = "/api/assignments/quiz/problems/1/saved"
    assert site().client.put(path, json={"answers": {"M": "80"}}, headers=sitter.headers).is_success
    assert tied.work(minutes=49) == {}
    assert tied.work(minutes=1) == {(2, "u0"): 50}


def test_a_paper_exam_waits_for_its_release_and_an_undone_import_is_cleared(course, tied):
    quiz(course, tied, "online: false")
    course(f"submit quiz {write('a.csv', 'student,1.By', '00,20', '01,7')}")
    assert tied.work() == {}
    course("release quiz")
    assert tied.work() == {(2, "u0"): 25, (2, "u1"): 0}
    assert tied.lms.scores[0][SUBMISSION] == {"new_submission": False}
    course("submit quiz a.csv --undo")
    assert tied.work() == {}


def test_an_unfinished_mark_is_held(course, tied):
    write("open.yaml", FIXED + "  why: {ask: Explain., kind: open, answer: Statics., points: 4}\n")
    quiz(course, tied, problem="open.yaml")
    tied.answer("00", "quiz", M="80", why="Because it is.")
    assert tied.work() == {}
    assert tied.row("00", "quiz").reason == released.AWAITING
    course("override quiz 00 1.why 4 --reason good")
    assert tied.work() == {(2, "u0"): 75}


def test_a_withdrawn_assignment_sends_nothing_until_it_is_back(course, tied):
    tied.answer("00", By="20")
    tied.work()
    tied.answer("00", By="20", Ay="40")
    course("withdraw hw")
    assert tied.work() == {(1, "u0"): 25}
    course("withdraw hw --undo")
    assert tied.work() == {(1, "u0"): 50}


def test_each_link_gets_the_mark_once_and_another_tools_column_none(tied):
    tied.link(tied.lms.columns[1]["id"])
    tied.link(tied.lms.add_column(2, tag=""))
    tied.lms.add_column(3, "hw", tag="other")
    tied.answer("00", By="20")
    assert tied.work() == {(1, "u0"): 25, (2, "u0"): 25}
    tied.lms.add_column(4, "hw")
    assert tied.work(minutes=10)[4, "u0"] == 25
    assert len(tied.lms.scores) == 3


def test_an_answer_that_takes_the_id_of_an_erased_one_is_noticed(course, tied):
    tied.answer("02", By="20")
    tied.work()
    course("roster erase 02 --yes")
    tied.clock.after_nine(1)
    tied.answer("00", M="80")
    assert tied.work()[1, "u0"] == 50


def test_one_mark_that_cannot_be_worked_out_holds_up_no_other(tied, monkeypatch):
    mark = released.mark_assignment

    def faulty(own, *rest, **more):
        assert own.student.identifier != "00"
        return mark(own, *rest, **more)

    monkeypatch.setattr(released, "mark_assignment", faulty)
    tied.answer("01", By="20")
    assert tied.work() == {(1, "u1"): 25}
    assert tied.row("00").reason == released.UNMARKABLE
