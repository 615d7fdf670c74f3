"""Starting a further course, and copying one to another term."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import chdir
from pathlib import Path

import pytest

from exgen.api import ExgenError, open_course
from exgen.course.admin import founding
from exgen.course.admin.courses import own_courses
from exgen.course.admin.staff import add_staff, set_password
from exgen.course.assignments.drafts import DraftProblem, create_draft, draft_named, issue_draft
from exgen.course.course import Course
from exgen.workers import Workers
from tests.courses import roster, write

pytestmark = pytest.mark.filterwarnings("ignore::exgen.errors.ExgenWarning")

NEXT = Path("courses/next")
SUM = """id: sum
title: A sum
topic: beams
parameters: {a: {from: 1, to: 900, step: 1}}
statement: Take {a}.
picture: {file: dot.svg, alt: A dot}
parts:
  twice: {ask: Twice that, answer: 2 * a}
  thrice: {ask: Three times that, answer: 3 * a}
"""
DOT = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="{}"/></svg>'


def write_sum(folder, radius=1):
    Path(folder).mkdir(exist_ok=True)
    Path(folder, "sum.yaml").write_text(SUM)
    Path(folder, "dot.svg").write_text(DOT.format(radius))


def issue_next(course, name):
    with chdir(NEXT):
        course(f"roster import {roster(3)}")
        new = Course.open()
        with Workers(1) as workers:
            issue_draft(new, draft_named(new, name), workers)
        return course(f"key {name} --json")


def test_a_copy_issues_as_the_assignment_stands_with_none_of_the_old_files(each_database, course):
    write_sum("loose")
    rules = ("opens: 2031-02-03 09:00", "due: 2031-02-10 17:00", "attempts: 2", "weight: 3", "time_limit: 50 min")
    course(f"assign {write('q.yaml', 'name: quiz', 'problems: [{id: loose/sum.yaml, points: 10}]', *rules)}")
    course("drop quiz 1.thrice")
    course("release quiz")
    old_key = course("key quiz --json")
    for path in ("q.yaml", "loose/sum.yaml", "loose/dot.svg"):
        Path(path).unlink()

    # New York's clocks go forward on 9 March.
    assert "Mon 2031-04-14 17:00" in course("course copy next --start 2031-04-07")
    assert not NEXT.exists()
    course("course copy next --weeks 9 --title Next --apply")

    new = Course.open(NEXT)
    assert (new.settings.title, new.settings.paper) == ("Next", "Letter")
    assert open_course(NEXT).roster.list() == []
    settings = draft_named(new, "quiz").settings
    kept = [settings[key] for key in ("opens", "due", "attempts", "weight", "solutions")]
    assert kept == ["2031-04-07 09:00", "2031-04-14 17:00", "2", "3", "manual"]
    assert "50" in settings["time_limit"]
    assert issue_next(course, "quiz") != old_key
    assert [mark.out_of for mark in open_course(NEXT).grade("quiz")] == [5, 5, 5]


def test_a_template_edited_since_issue_is_copied_in_both_versions(course):
    write_sum("problems")
    course(f"assign {write('q.yaml', 'name: quiz', 'problems: [sum]')}")
    write_sum("problems", radius=3)
    create_draft(Course.open(), "later", problems=[DraftProblem(id="sum")])
    copy = open_course(".").course.copy("next", apply=True)
    assert copy.drafts == ["quiz", "later"]
    new = Course.open(NEXT)
    assert [draft_named(new, name).template_ids for name in copy.drafts] == [["sum-quiz"], ["sum"]]
    assert b'r="1"' in new.bank.by_id("sum-quiz").original.picture
    assert b'r="3"' in new.bank.by_id("sum").original.picture


def test_a_time_that_the_clocks_skip_moves_an_hour_on(course):
    create_draft(Course.open(), "night", settings={"due": "2031-03-02 02:30"})
    (date,) = open_course(".").course.copy("next", weeks=1).dates
    assert f"{date.after:%d %H:%M}" == "09 03:30"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({}, "give the new first date"),
        ({"weeks": 1, "start": "2031-09-01"}, "not both"),
        ({"weeks": 10**9}, "520 weeks at most"),
        ({"start": "soon"}, "not a date"),
    ],
)
def test_a_bad_shift_is_refused(course, options, cause):
    create_draft(Course.open(), "hw", settings={"due": "2031-03-02"})
    with pytest.raises(ExgenError, match=cause):
        open_course(".").course.copy("next", **options)


def test_names_are_safe_free_and_limited(course, monkeypatch):
    commands = open_course(".").course
    for name in ("", "Next", "../up", "a/b", "a b", "a.", "-a", "con", "lpt1", "é", "a" * 41, "a\n"):
        with pytest.raises(ExgenError, match="a short name has"):
            commands.new(name)
    Path("courses/Notes").mkdir(parents=True)
    with pytest.raises(ExgenError, match="is taken"):
        commands.new("notes")
    monkeypatch.setattr(founding, "MAX_FURTHER_COURSES", 1)
    commands.new("next")
    with pytest.raises(ExgenError, match="1 courses at most"):
        open_course(NEXT).course.new("third")
    assert [each["path"] for each in course("course list --json")] == ["", "/c/next"]


def test_a_failure_leaves_no_course_and_frees_the_name(each_database, course, monkeypatch):
    def refuse(*paths):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(founding, "_move", refuse)
        with pytest.raises(ExgenError, match="no space left"):
            open_course(".").course.copy("next", apply=True)
    assert [path for path in Path("courses").iterdir() if path.is_dir()] == []
    assert open_course(".").course.new("next").name == "next"


def test_a_course_that_was_put_away_is_not_written_over(each_database, course):
    course("course new next")
    secret = Course.open(NEXT).secret
    NEXT.rename("away")
    if each_database == "postgresql":
        with pytest.raises(ExgenError, match="is taken"):
            open_course(".").course.new("next")
    Path("away").rename(NEXT)
    assert Course.open(NEXT).secret == secret


def test_only_a_copied_account_shows_a_course_to_be_ones_own(course):
    first = Course.open()
    set_password(first, "a long password")
    add_staff(first, "ada", "Ada Invented", "instructor")
    course("course new mine")
    course("course new shared --with-staff")
    course("course new hers --staff ada")
    set_password(Course.open(Path("courses/hers")), "a long password")
    assert [each.name for each in own_courses(first, "instructor")] == ["", "mine", "shared"]
    assert [each.name for each in own_courses(first, "ada")] == ["", "hers", "shared"]


def test_courses_that_are_started_at_once_are_each_whole(course):
    names = ["one", "two", "three"]
    with ThreadPoolExecutor(len(names)) as threads:
        list(threads.map(open_course(".").course.new, names))
    assert len({Course.open(Path("courses", name)).secret for name in names}) == len(names)


def test_a_file_can_drop_only_a_part_that_there_is(course):
    write_sum("problems")
    with pytest.raises(ExgenError, match=r"no part 'twise' to drop. Did you mean 'twice'"):
        open_course(".").assign(write("q.yaml", "name: quiz", "problems: [{id: sum, dropped: [twise]}]"))
