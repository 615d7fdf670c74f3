"""Moodle's teachers. As in the real one, both kinds launch as instructors, and only the list of members differs."""

import pytest

from exgen.lti.claims import MEMBERS_CLAIM
from tests.courses import column
from tests.lti.platform import INSTRUCTOR, LTI, Answer, user


@pytest.fixture
def role_at_launch(tied, platform, site):
    def launch(subject):
        moodle = {
            f"{LTI}tool_platform": {"product_family_code": "moodle"},
            MEMBERS_CLAIM: {"context_memberships_url": tied.lms.members_url},
        }
        assert platform.launch(site().client, user(subject, INSTRUCTOR) | moodle).is_success
        (role,) = column(f"SELECT role FROM staff WHERE name = 'Invented {subject}'")
        return role

    return launch


def test_a_non_editing_teacher_is_never_an_instructor_though_no_list_was_read_yet(tied, role_at_launch):
    tied.lms.enrol("helper", roles=["Learner"])
    assert role_at_launch("helper") == "assistant"
    tied.work()
    assert role_at_launch("helper") == "assistant"
    assert column("SELECT identifier FROM students ORDER BY identifier") == ["00", "01", "02"]


def test_a_teacher_is_looked_up_once_and_an_unlisted_manager_is_let_in(tied, role_at_launch):
    tied.lms.enrol("teacher", roles=["Instructor"])
    assert role_at_launch("teacher") == "instructor"
    tied.lms.calls.clear()
    assert role_at_launch("teacher") == "instructor"
    assert tied.lms.calls == []
    assert role_at_launch("manager") == "instructor"


def test_a_new_teacher_is_an_assistant_until_the_list_can_be_read(tied, role_at_launch):
    tied.lms.enrol("teacher", roles=["Instructor"])
    tied.lms.before = lambda kind: Answer("Down", 503)
    assert role_at_launch("teacher") == "assistant"
    tied.lms.before = None
    assert role_at_launch("teacher") == "instructor"
