"""The service does the work by itself, in its spare time, and only while it runs."""

import asyncio
import threading

from exgen.course.course import Course
from exgen.course.lti.connections import tied_courses
from exgen.web import priorities
from exgen.web.turns import Lane


def test_the_service_sends_by_itself_and_stores_the_answer_as_it_stops(tied, site):
    tied.work()
    tied.answer("00", By="20")
    is_called = threading.Event()
    tied.lms.before = lambda kind: is_called.set()
    with site().client:
        assert is_called.wait(60)
    assert tied.lms.grades == {(1, "u0"): 25}
    assert tied.row("00").state == "sent"


def test_it_stands_back_while_any_course_takes_an_answer(site):
    async def has_lull():
        turns = priorities._turns_at(database)
        before = await priorities.wait_for_a_lull(0)
        await turns.take(Lane.ANSWERS, 0)
        return before, await priorities.wait_for_a_lull(0)

    database = Course.open().database
    assert asyncio.run(has_lull()) == (True, False)


def test_a_service_with_no_platform_has_nothing_to_watch(site):
    assert tied_courses(Course.open()) is None
