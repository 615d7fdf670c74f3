"""Dynamic registration."""

import re
from datetime import timedelta

import pytest
from fastapi.testclient import TestClient
from sqlalchemy import update

from exgen.course.course import Course
from exgen.store.lti_tables import Invitation
from exgen.store.tables import utc_now
from exgen.web.app import create_app
from tests.courses import column
from tests.lti.platform import INSTRUCTOR, LTI, Answer, user
from tests.lti.registrar import LOOPBACK, PLATFORM, TOOL, Registrar
from tests.lti.test_registering import lti_of
from tests.web.visitors import Visitor


@pytest.fixture
def registrar():
    started = Registrar()
    yield started
    started.close()


@pytest.fixture
def client(site):
    return TestClient(create_app(), base_url=LOOPBACK)


@pytest.fixture
def link(client, course):
    return course("lti invite").strip()


def test_a_link_from_the_page_registers_once(client, registrar, course):
    shown = Visitor(client).as_instructor().post("/instructor/platforms/invite").text
    link = re.search(rf"{LOOPBACK}/lti/register/\w+", shown)[0]
    assert link.rpartition("/")[2] not in column("SELECT digest FROM lti_invitations")
    client.cookies.clear()

    reply = registrar.paste(client, link)
    assert reply.status_code == 200
    assert "lti_close.js" in reply.text
    assert re.search("frame-ancestors ([^;]*)", reply.headers["content-security-policy"])[1] == registrar.url
    (sent,) = registrar.registered
    assert (sent["initiate_login_uri"], sent["jwks_uri"]) == (f"{LOOPBACK}/lti/login", f"{LOOPBACK}/lti/keys")
    assert sent["redirect_uris"] == [f"{LOOPBACK}/lti/launch"]
    scopes = [scope.rpartition("/")[2] for scope in sent["scope"].split()]
    assert scopes == ["lineitem.readonly", "score", "contextmembership.readonly"]
    assert sent[TOOL]["claims"] == ["iss", "sub", "name", "email"]
    (stored,) = course("lti list --json")
    assert stored.items() >= {"issuer": registrar.url, "client_id": "client-1", "deployment_id": "deployment-1"}.items()

    registrar.calls.clear()
    assert registrar.paste(client, link).status_code == 404
    assert registrar.calls == []


@pytest.mark.parametrize("fate", ["wrong", "expired", "withdrawn"])
def test_a_dead_link_calls_nobody(client, link, registrar, course, fate):
    if fate == "wrong":
        link += "0"
    elif fate == "withdrawn":
        course("lti invite --undo")
    else:
        with Course.open().database.transaction() as session:
            session.execute(update(Invitation).values(expires_at=utc_now() - timedelta(seconds=1)))
    reply = registrar.paste(client, link)
    assert reply.status_code == 404
    assert "lti_close.js" not in reply.text
    assert registrar.calls == []


@pytest.mark.parametrize(
    ("name", "value", "fault"),
    [
        ("issuer", "https://lms.example", "is not at that address"),
        ("issuer", "{url}/conf", "is not at that address"),
        ("jwks_uri", "http://lms.example/keys", "jwks_uri must be an https address"),
        ("token_endpoint", None, "has no token_endpoint"),
        ("id_token_signing_alg_values_supported", ["HS256"], "does not offer RS256"),
    ],
)
def test_a_faulty_configuration_is_sent_nothing(client, link, registrar, course, name, value, fault):
    registrar.configuration[name] = value.format(url=registrar.url) if isinstance(value, str) else value
    reply = registrar.paste(client, link)
    assert reply.status_code == 400
    assert fault in reply.text
    assert [call.method for call in registrar.calls] == ["GET"]
    assert course("lti list --json") == []


def test_a_link_outlives_what_goes_wrong(client, link, registrar):
    assert "Paste it into" in client.get(link).text
    assert "missing_registration_token" in registrar.paste(client, link, registration_token="other").text
    assert "cannot be read" in registrar.paste(client, link, registration_token="a\nb").text
    for answer in (Answer("<p>Private words</p>", 503), Answer("<p>Private words</p>"), Answer({"client_id": []})):
        registrar.routes["POST", "/register"] = lambda call, answer=answer: answer
        reply = registrar.paste(client, link)
        assert reply.status_code == 400
        assert "Private" not in reply.text
    registrar.routes["POST", "/register"] = registrar.register
    assert registrar.paste(client, link).status_code == 200


def test_two_uses_at_once_register_once(each_database, client, link, registrar):
    second = []

    def use_it_again_meanwhile(call):
        second.append(registrar.paste(client, link))
        return registrar.register(call)

    registrar.routes["POST", "/register"] = use_it_again_meanwhile
    assert registrar.paste(client, link).status_code == 200
    assert [reply.status_code for reply in second] == [409]
    assert len(registrar.registered) == 1


def test_canvas_is_asked_for_names_and_placements_and_only_the_scopes_that_it_has(client, link, registrar):
    score = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
    registrar.configuration |= {
        PLATFORM: {"product_family_code": "canvas"},
        "scopes_supported": ["openid", score],
        "authorization_server": "sso.canvas.example",
    }
    registrar.paste(client, link)
    (sent,) = registrar.registered
    assert sent["scope"] == score
    assert sent[TOOL]["https://canvas.instructure.com/lti/privacy_level"] == "public"
    assert sent[TOOL]["messages"][0]["placements"] == ["assignment_selection", "link_selection"]
    assert column("SELECT token_audience FROM lti_registrations") == [""]


@pytest.mark.filterwarnings("ignore:course.yaml has no base_url")
def test_a_further_courses_link_registers_for_it_and_takes_over_nothing(client, link, registrar, course):
    course("course new dynamics")
    registrar.paste(client, link)
    further = lti_of("dynamics")
    own_link = further.invite().link
    assert "Another course has registered" in registrar.paste(client, own_link).text
    registrar.client_id = "client-2"
    assert registrar.paste(client, own_link).status_code == 200
    assert [each.client_id for each in further.list()] == ["client-2"]
    assert [each.client_id for each in lti_of().list()] == ["client-1"]


def test_only_an_instructors_first_launch_fills_in_a_missing_deployment(client, link, registrar, course):
    def status_of(claims, deployment):
        return registrar.launch(client, claims | {f"{LTI}deployment_id": deployment}).status_code

    teacher = user("teacher", INSTRUCTOR)
    registrar.gives_deployment = False
    registrar.paste(client, link)
    assert 400 <= status_of(user("student"), "students") < 500
    assert 400 <= status_of(teacher, "") < 500
    assert column("SELECT deployment_id FROM lti_registrations") == [""]
    assert status_of(teacher, "first") == 200
    assert any("deployment first" in text for text in column("SELECT text FROM history"))
    assert 400 <= status_of(teacher, "second") < 500
    assert column("SELECT deployment_id FROM lti_registrations") == ["first"]
    course("lti deploy 1 second")
    assert status_of(teacher, "second") == 200
