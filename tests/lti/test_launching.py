import hmac
import time
from urllib.parse import parse_qsl, urlsplit

import pytest
from fastapi.testclient import TestClient

from exgen.api import open_course
from exgen.lti.verifying import MOST_FETCHES
from tests.courses import column
from tests.lti.platform import INSTRUCTOR, LTI, Answer, encoded, posting_page, private_key, signed, unsigned, user
from tests.web.test_rights import contents

TEACHER = user("teacher", INSTRUCTOR)
STUDENT = user("u0", number="00")
IN_FRAME = {"Sec-Fetch-Dest": "iframe"}


def by_hs256(claims):
    message = unsigned({"alg": "HS256", "kid": "first"}, claims)
    return f"{message}.{encoded(hmac.digest(b'first', message.encode(), 'sha256'))}"


def key_fetches(platform):
    return sum(call.path == "/keys" for call in platform.calls)


def test_each_false_launch_is_refused_and_changes_nothing(site, platform):
    now = int(time.time())
    false_claims = [
        ({"exp": now - 120}, "expired"),
        ({"exp": float("nan")}, "expired"),
        ({"exp": None}, "when it is valid"),
        ({"iat": now + 600}, "future"),
        ({"nbf": now + 600}, "future"),
        ({"aud": "another"}, "another tool"),
        ({"aud": ["client-1", "another"]}, "another tool"),
        ({"azp": "another"}, "another tool"),
        ({"iss": "https://other.example"}, "another platform"),
        ({"nonce": "another"}, "does not answer"),
        ({"sub": None}, "which user"),
        ({f"{LTI}deployment_id": "another"}, "not registered"),
        ({f"{LTI}version": "1.1"}, "version"),
        ({f"{LTI}message_type": "LtiSubmissionReviewRequest"}, "kind of message"),
        ({f"{LTI}context": "text"}, "which course"),
        ({f"{LTI}resource_link": None}, "which link"),
    ]
    false_signatures = [
        (lambda claims: unsigned({"alg": "none"}, claims) + ".", "not signed"),
        (by_hs256, "not signed"),
        (lambda claims: signed(claims, "first", private_key("forger")), "signature is not"),
        (lambda claims: signed(claims, "forger"), "does not publish"),
        (lambda claims: "a.b.c", "cannot be read"),
        (lambda claims: unsigned(["alg"], claims) + ".", "cannot be read"),
    ]
    client, before = site().client, contents()
    replies = [(platform.launch(client, TEACHER | claims), reason) for claims, reason in false_claims]
    replies += [(platform.launch(client, TEACHER, sign), reason) for sign, reason in false_signatures]
    for reply, reason in replies:
        assert (reply.status_code, reason in reply.text, reply.headers.get("set-cookie")) == (400, True, None), reason
    assert contents() == before


def test_a_launch_needs_its_own_browser_and_works_once(site, platform, monkeypatch):
    client, other = site().client, site().client
    form, late = platform.begin(client, TEACHER), platform.begin(client, TEACHER)
    assert other.post("/lti/launch", data=form).status_code == 400
    platform.begin(other, TEACHER)
    assert other.post("/lti/launch", data=form).status_code == 400
    assert client.post("/lti/launch", data=form).url.path == "/instructor"
    assert "used already" in client.post("/lti/launch", data=form).text
    monkeypatch.setattr("exgen.course.lti.logins.LOGIN_SECONDS", -1)
    assert "expired" in platform.launch(client, TEACHER).text
    assert client.post("/lti/launch", data=late).url.path == "/instructor"


def test_a_login_leads_only_to_the_platform(site, platform):
    fields = platform.login_fields(STUDENT) | {"target_link_uri": "https://other.example/"}
    location = site().get("/lti/login", params=fields, follow_redirects=False).headers["location"]
    assert location.startswith(f"{platform.url}/auth?")
    assert dict(parse_qsl(urlsplit(location).query))["redirect_uri"] == "http://testserver/lti/launch"
    for wrong in ({"iss": "https://other.example"}, {"client_id": "another"}, {"login_hint": ""}):
        assert site().get("/lti/login", params=fields | wrong, follow_redirects=False).status_code == 400


def test_keys_are_kept_and_fetched_again_at_a_bounded_rate(site, platform):
    client = site().client
    for _ in range(3):
        platform.launch(client, TEACHER | {"exp": int(time.time()) - 20}).raise_for_status()
    assert key_fetches(platform) == 1
    platform.kid = "forger"
    assert (platform.launch(client, TEACHER).status_code, key_fetches(platform)) == (200, 2)
    for number in range(6):
        platform.launch(client, TEACHER, lambda claims, kid=str(number): signed(claims, kid, private_key("first")))
    assert key_fetches(platform) == MOST_FETCHES


def test_only_the_platform_may_frame_pages(site, platform):
    assert site().get("/").headers["content-security-policy"].endswith(f"frame-ancestors {platform.url}")


def test_a_frame_gets_partitioned_cookies_and_can_sign_out(site, platform):
    platform.launch(site().client, TEACHER)
    visitor = site()
    visitor.client = TestClient(visitor.client.app, base_url="https://testserver")
    form = platform.begin(visitor.client, STUDENT)
    visitor.client.headers.update(IN_FRAME)
    reply = visitor.client.post("/lti/launch", data=form)
    kept = [line for each in (*reply.history, reply) for line in each.headers.get_list("set-cookie")]
    kept = [line for line in kept if "Max-Age=0" not in line]
    assert {line.partition("=")[0] for line in kept} == {"exgen_student", "exgen_visitor", "exgen_launcher"}
    assert all(line.endswith("SameSite=None; Secure; Partitioned") for line in kept)
    visitor.get, visitor.home = visitor.client.get, "/student"
    visitor.post("/student/sign-out")
    assert visitor.get("/student").status_code == 401


def test_a_frame_without_cookies_offers_a_window_before_the_platform_is_asked(site, platform):
    fields = platform.login_fields(STUDENT)
    first = site().client.post("/lti/login", data=fields, headers=IN_FRAME, follow_redirects=False)
    reply = site().get(first.headers["location"], headers=IN_FRAME, follow_redirects=False)
    assert 'target="_blank"' in reply.text
    assert fields["lti_message_hint"] in reply.text


@pytest.mark.parametrize(("name", "path"), [("hw", "/student/hw/1"), ("", "/student"), ("unknown", "/student")])
def test_a_student_lands_on_the_links_assignment_and_the_link_is_remembered(site, platform, name, path):
    assert "Not set up yet" in platform.launch(site().client, STUDENT).text
    platform.launch(site().client, TEACHER)
    reply = platform.launch(site().client, STUDENT | {f"{LTI}custom": {"assignment": name}})
    assert (reply.url.path, "not open to you yet" in reply.text) == (path, name == "unknown")
    assert platform.launch(site().client, STUDENT).url.path == path
    assert column("SELECT student_id FROM lti_users WHERE subject = 'u0'") == [1]


def test_a_shared_browser_forgets_the_last_person(site, platform):
    visitor = site().as_instructor()
    platform.launch(visitor.client, TEACHER)
    stolen = visitor.client.cookies["exgen_instructor"]
    platform.launch(visitor.client, STUDENT)
    assert visitor.get("/instructor").status_code == 401
    visitor.client.cookies.set("exgen_instructor", stolen)
    assert visitor.get("/instructor").status_code == 401
    assert "Waiting for your instructor" in platform.launch(visitor.client, user("u9", number="00")).text
    assert visitor.get("/student").status_code == 401


def test_a_launch_in_another_sites_frame(site, platform, server, page):
    """The platform is on localhost and the tool on 127.0.0.1, which a browser takes for two sites."""
    platform.launch(site().client, TEACHER)
    framing = platform.url.replace("127.0.0.1", "localhost")
    addresses = {f"{name}_url": f"{platform.url}/{name}" for name in ("auth", "token", "keys")}
    open_course().lti.add(
        issuer=platform.url, client_id="client-1", deployment_id="deployment-1", site=framing, **addresses
    )
    server.start()
    fields = platform.login_fields(STUDENT | {f"{LTI}custom": {"assignment": "hw"}})
    platform.routes["GET", "/"] = lambda call: Answer('<iframe src="/begin" width="360" height="600"></iframe>')
    platform.routes["GET", "/begin"] = lambda call: Answer(posting_page(f"{server.address}/lti/login", fields))
    page.goto(framing)
    frame = page.frame_locator("iframe")
    frame.get_by_role("button", name="Sign out").click()
    frame.get_by_label("Your code").wait_for()
    assert frame.get_by_text("Continue as").count() == 0
