"""What the list of members, or an instructor's correction, must put right."""

import pytest

from tests.lti.platform import ASSISTANT, INSTRUCTOR
from tests.lti.test_people import NEXT_TERM, TEACHER, person, tie


def test_the_order_of_the_list_does_not_decide_between_two_claims(course, tied):
    course("roster edit 00 --email s00@example.edu")
    tied.lms.members = []
    tied.lms.enrol("wrong", "00", email="own@example.edu")
    tied.lms.enrol("right", "00", email="s00@example.edu")
    tied.lms.enrol("twin1", "01")
    tied.lms.enrol("twin2", "01")
    tied.work()
    assert [person(each).student for each in ("wrong", "right", "twin1", "twin2")] == [None, "00", None, None]


def test_a_mark_that_went_to_the_wrong_person_is_taken_back(course, tied):
    tied.answer("00", By="20")
    assert tied.work() == {(1, "u0"): 25}
    tied.lms.enrol("right", "00")
    tied.work(hours=1)
    course(f"lti match {person('right').id} 00")
    assert tied.work(seconds=5) == {(1, "right"): 25}
    course(f"lti match {person('u0').id} --new")
    assert tied.work(seconds=5) == {(1, "right"): 25}
    assert tied.row("00").state == "sent"


def test_another_students_mark_does_not_stay_while_the_right_one_is_held(course, tied):
    tied.answer("00", By="20")
    assert tied.work() == {(1, "u0"): 25}
    course("withdraw hw")
    course(f"lti match {person('u0').id} --new")
    assert tied.work(seconds=5) == {}


@pytest.mark.parametrize(("roles", "status"), [(None, 401), (["Mentor"], 401), ([INSTRUCTOR, ASSISTANT], 403)])
def test_staff_lose_the_rights_that_the_list_takes_away(site, platform, tied, roles, status):
    teacher = site()
    tied.lms.enrol("teacher", roles=[INSTRUCTOR])
    platform.launch(teacher.client, TEACHER)
    tied.work()
    assert teacher.get("/instructor/settings").status_code == 200
    tied.lms.unenrol("teacher")
    if roles:
        tied.lms.enrol("teacher", roles=roles)
    tied.work(hours=1)
    assert teacher.get("/instructor/settings").status_code == status
    offer = platform.launch(teacher.client, TEACHER | NEXT_TERM)
    assert tie(teacher, offer, how="own", source="").status_code == 400


def test_an_administrator_whom_no_list_has_had_stays_signed_in(site, platform, tied):
    administrator = site()
    platform.launch(administrator.client, TEACHER)
    tied.work()
    tied.work(hours=1)
    assert administrator.get("/instructor/settings").status_code == 200
