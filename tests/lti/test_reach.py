"""No registration, context or old role reaches further than it should."""

import os
from dataclasses import asdict
from pathlib import Path

import pytest

from exgen.api import open_course
from exgen.errors import ExgenError
from tests.courses import column
from tests.lti.platform import INSTRUCTOR, LTI, user
from tests.lti.test_people import NEXT_TERM, TEACHER, tie
from tests.lti.test_registering import GIVEN, lti_of


def details(platform, **changed):
    return {name: value for name, value in asdict(platform.registration).items() if name in GIVEN} | changed


def test_a_removed_registration_made_again_elsewhere_knows_no_old_instructor(site, platform, course):
    platform.launch(site().client, TEACHER)
    course("course new dynamics")
    course("lti remove 1")
    lti_of("dynamics").add(**details(platform))
    platform.launch(site().client, TEACHER)
    visitor = site()
    offer = platform.launch(visitor.client, TEACHER | NEXT_TERM)
    for fields in ({"how": "own"}, {"how": "copy", "name": "next"}):
        assert tie(visitor, offer, source="", **fields).status_code == 400
    assert column("SELECT count(*) FROM lti_contexts WHERE is_tied") == [0]


def test_a_course_cannot_borrow_anothers_client_id_under_another_issuer(course):
    course("course new dynamics")
    lti_of().add(**GIVEN | {"client_id": "abc"})
    for client_id in ("abc", "ABC"):
        with pytest.raises(ExgenError, match="another course"):
            lti_of("dynamics").add(**GIVEN | {"issuer": "https://other.example", "client_id": client_id})
    with pytest.raises(ExgenError, match="another course"):
        lti_of("dynamics").add(**GIVEN | {"client_id": "Abc"})
    with pytest.raises(ExgenError, match="ASCII"):
        lti_of("dynamics").add(**GIVEN | {"client_id": "ábc"})
    lti_of().add(**GIVEN | {"issuer": "https://other.example", "client_id": "abc"})
    assert (len(lti_of().list()), lti_of("dynamics").list()) == (2, [])


def test_accepting_a_colleagues_deployment_does_not_give_them_the_course(site, platform, course):
    platform.launch(site().client, TEACHER)
    course("lti deploy 1 second")
    colleague = user("colleague", INSTRUCTOR) | NEXT_TERM | {f"{LTI}deployment_id": "second"}
    reply = platform.launch(site().client, colleague)
    assert (reply.status_code, reply.url.path) == (200, "/lti/launch")
    assert column("SELECT subject FROM lti_users") == ["teacher"]


def test_a_role_that_is_lowered_among_the_staff_outlasts_a_launch(site, platform, course):
    platform.launch(site().client, TEACHER)
    open_course().staff.edit("invented-teacher@platform", role="assistant")
    platform.launch(site().client, TEACHER)
    assert column("SELECT role FROM staff ORDER BY id") == ["instructor", "assistant"]


def test_a_login_with_no_client_id_goes_by_its_deployment(site, platform):
    lti_of().add(**details(platform, client_id="client-2", deployment_id="deployment-2"))
    fields = {"iss": platform.url, "login_hint": "somebody"}
    assert site().get("/lti/login", params=fields, follow_redirects=False).status_code == 400
    reply = site().get("/lti/login", params=fields | {"lti_deployment_id": "deployment-2"}, follow_redirects=False)
    assert "client_id=client-2" in reply.headers["location"]


def test_a_launch_with_no_roles_claim_is_refused_and_signs_nobody_out(site, platform):
    teacher = site()
    platform.launch(teacher.client, TEACHER)
    assert platform.launch(site().client, TEACHER | {f"{LTI}roles": None}).status_code == 400
    assert teacher.get("/instructor/settings").status_code == 200


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such rights")
@pytest.mark.parametrize(("before", "after"), [(0o644, 0o600), (0o664, 0o660)])
def test_only_those_who_may_write_the_database_can_read_its_key(course, before, after):
    Path("course.db").chmod(before)
    course("lti keys")
    assert Path("course.db").stat().st_mode & 0o777 == after
