"""Registering by hand. No address here is ever called."""

import json
from html import unescape
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from exgen.course.commands.course import CourseCommands
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store.lti_tables import Registration, Tie
from exgen.web.app import create_app
from tests.lti.registrar import LOOPBACK
from tests.web.visitors import Visitor

SITE = "https://lms.example"
GIVEN = {
    "issuer": SITE,
    "client_id": "007",
    "deployment_id": "1",
    "auth_url": f"{SITE}/auth",
    "token_url": f"{SITE}/token",
    "keys_url": f"{SITE}/keys",
}
OTHER_KEYS = {"keys_url": "https://other.example/keys"}


def add_line(**changed):
    return "lti add " + " ".join(f"--{name.replace('_', '-')} '{value}'" for name, value in (GIVEN | changed).items())


def lti_of(name=""):
    return CourseCommands(Path("courses", name) if name else Path()).lti


def test_a_platform_is_added_updated_and_removed(each_database, course):
    assert "is registered" in course(add_line(client_id=" 007 "))
    assert "is updated" in course(add_line(**OTHER_KEYS))
    (listed,) = course("lti list --json")
    assert listed == GIVEN | OTHER_KEYS | {"id": listed["id"], "may_change": True}
    course(f"lti deploy {listed['id']} 2:abc")
    course(add_line())
    assert [(each["deployment_id"], each["keys_url"]) for each in course("lti list --json")] == [
        ("1", f"{SITE}/keys"),
        ("2:abc", f"{SITE}/keys"),
    ]
    course(f"lti remove {listed['id']}")
    assert "2:abc" in course("lti list")
    with pytest.raises(SystemExit, match="no such registration"):
        course(f"lti remove {listed['id']}")


@pytest.mark.parametrize(
    ("changed", "fault"),
    [
        ({"issuer": "http://lms.example"}, "issuer must be an https address"),
        ({"auth_url": "http://127.0.0.1.example/auth"}, "authentication URL must be"),
        ({"token_url": "http://localhost@lms.example/"}, "token URL must be"),
        ({"keys_url": "file:///keys"}, "keys URL must be"),
        ({"site": "lms.example"}, "site must be"),
        ({"client_id": " "}, "client ID must be"),
        ({"deployment_id": ""}, "deployment ID must be"),
        ({"deployment_id": "1" * 256}, "deployment ID must be"),
    ],
)
def test_bad_details_are_named_and_not_stored(course, changed, fault):
    with pytest.raises(SystemExit, match=fault):
        course(add_line(**changed))
    assert course("lti list --json") == []


def test_a_course_cannot_see_change_or_take_over_anothers_registration(course):
    course("course new dynamics")
    lti_of().add(**GIVEN)
    (theirs,) = lti_of().list()
    further = lti_of("dynamics")
    assert further.list() == []
    for changed in (OTHER_KEYS, {"deployment_id": "2"}, OTHER_KEYS | {"deployment_id": "2"}):
        with pytest.raises(ExgenError, match="another course"):
            further.add(**GIVEN | changed)
    with pytest.raises(ExgenError, match="no such registration"):
        further.remove(theirs.id)
    with pytest.raises(ExgenError, match="no such registration"):
        further.deploy(theirs.id, "2")
    further.add(**GIVEN | {"client_id": "own"})
    assert lti_of().list() == [theirs]
    assert [each.client_id for each in further.list()] == ["own"]


def test_a_registration_that_a_second_course_uses_is_the_first_courses_to_change(course):
    course("course new dynamics")
    course("course new steel")
    lti_of("dynamics").add(**GIVEN)
    (made,) = lti_of("dynamics").list()
    with Course.open().database.transaction() as session:
        session.add(Tie(registration_id=made.id, platform_id="context", course="steel"))
    for name in ("dynamics", "steel"):
        assert [each.may_change for each in lti_of(name).list()] == [False]
        with pytest.raises(ExgenError, match="another course"):
            lti_of(name).add(**GIVEN | OTHER_KEYS)
        with pytest.raises(ExgenError, match="another course"):
            lti_of(name).remove(made.id)
    lti_of().remove(made.id)
    assert lti_of("steel").list() == []


def test_the_page_gives_the_addresses_and_takes_a_registration(site):
    instructor = Visitor(TestClient(create_app(), base_url=LOOPBACK)).as_instructor()
    shown = instructor.get("/instructor/platforms").text
    assert all(f">{LOOPBACK}/lti/{path}<" in shown for path in ("login", "launch", "keys"))
    canvas = json.loads(unescape(shown.partition("readonly>")[2].partition("</textarea>")[0]))
    assert canvas["public_jwk_url"] == f"{LOOPBACK}/lti/keys"
    assert canvas["extensions"][0]["privacy_level"] == "public"

    refused = instructor.post("/instructor/platforms", **GIVEN | {"keys_url": "http://lms.example/keys"})
    assert refused.status_code == 400
    assert 'value="007"' in refused.text
    assert "is registered" in instructor.post("/instructor/platforms", **GIVEN, site="https://school.example/a").text
    instructor.post("/instructor/platforms/1/deployments", deployment_id="2")
    instructor.post("/instructor/platforms/1/remove")
    with Course.open().database.reading() as session:
        left = session.query(Registration).one()
    assert (left.deployment_id, left.origins) == ("2", ["https://school.example"])


def test_the_page_asks_for_an_address_that_a_platform_can_use(site):
    shown = site().as_instructor().get("/instructor/platforms").text
    assert "needs the service to have an https address" in shown
    assert "Make a link" not in shown


def test_the_api_registers_and_gives_the_services_own_address(site, course):
    course("settings --base-url https://example.edu/statics --apply")
    client = site().client
    client.headers["Authorization"] = f"Bearer {course('token script').strip()}"
    assert client.get("/api/lti/addresses").json()["login_url"] == "https://example.edu/statics/lti/login"
    assert client.get("/api/lti/canvas").json() == json.loads(course("lti addresses --canvas"))
    assert client.post("/api/lti/platforms", json=GIVEN).status_code == 200
    assert client.post("/api/lti/platforms/1/deployments", json={"deployment_id": 2}).status_code == 200
    assert client.delete("/api/lti/platforms/1").status_code == 200
    assert client.delete(f"/api/lti/platforms/{10**30}").status_code == 404
    assert [each["deployment_id"] for each in client.get("/api/lti/platforms").json()] == ["2"]
    assert client.post("/api/lti/invitations").json()["link"].startswith("https://example.edu/statics/lti/register/")
    assert "1 link " in client.delete("/api/lti/invitations").json()["message"]
