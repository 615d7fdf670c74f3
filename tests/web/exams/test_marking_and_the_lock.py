"""Marking a class can take a minute, and submissions wait only 15 seconds for the writers' lock."""

from contextlib import contextmanager

import pytest

from exgen.course.assignments import counting, editing
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store.database import Database
from exgen.workers import Workers
from tests.web.exams.sitting import Sitter, issue, marks
from tests.web.exams.test_meeting_features import sit


def watch(monkeypatch, module, function, afterwards=lambda: None):
    """Gives a list that says, for each call of the function, whether the lock was held."""
    held = []
    calls = []
    transaction = Database.transaction
    watched = getattr(module, function)

    @contextmanager
    def watched_transaction(database, **options):
        with transaction(database, **options) as session:
            held.append(True)
            try:
                yield session
            finally:
                held.pop()

    def spy(*given):
        calls.append(bool(held))
        if not held:
            afterwards()
        return watched(*given)

    monkeypatch.setattr(Database, "transaction", watched_transaction)
    monkeypatch.setattr(module, function, spy)
    return calls


def edit_while_answers_come(site, course, monkeypatch, answers):
    issue(course)
    me = Sitter(site, "00")

    def send_next():
        if answers:
            me.send(By=answers.pop(0))

    monkeypatch.setattr(editing, "_MOST_MARKED_UNDER_LOCK", 0)
    calls = watch(monkeypatch, editing, "_outcome", send_next)
    edited = editing.edit_assignment(Course.open(), "quiz", editing.Edit(points={1: 8}, apply=True), Workers(1))
    return edited, calls


def test_answers_that_come_during_an_edit_are_marked_outside_the_lock(site, course, monkeypatch):
    edited, calls = edit_while_answers_come(site, course, monkeypatch, ["20"])
    # By earns 1 of 4 points, and then 2 of 8.
    assert [(move.before, move.after) for move in edited.moves] == [(1, 2)]
    assert not any(calls)


def test_an_edit_that_cannot_catch_up_stores_nothing(site, course, monkeypatch):
    with pytest.raises(ExgenError, match="nothing was stored"):
        edit_while_answers_come(site, course, monkeypatch, [str(number) for number in range(100, 130)])
    assert course("grade quiz --json")[0]["out_of"] == 4


@pytest.mark.parametrize("command", ["release quiz", "edit quiz --set feedback=after-due --apply"])
def test_saved_answers_are_marked_outside_the_lock(site, course, clock, monkeypatch, command):
    me = sit(site, course)
    me.send(By="20")
    me.save(p0="20", p2="80")
    clock.after_nine(50)
    calls = watch(monkeypatch, counting, "marking_of")
    course(command)
    assert calls == [False]
    assert marks(course)[0] == 3
