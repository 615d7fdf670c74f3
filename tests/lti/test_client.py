import httpx
import pytest

from exgen.course.course import Course
from exgen.course.lti.keys import signing_key
from exgen.lti.client import MAX_REPLY, AddressRefused, CallFailed, Client, Services
from tests.lti.platform import Answer

SITE = "https://lms.example"


def recording(response):
    calls = []
    return calls, httpx.MockTransport(lambda request: calls.append(request) or response)


@pytest.mark.parametrize(
    "url",
    ["https://other.example/", "http://lms.example/", f"{SITE}:8443/", f"{SITE}@other.example/", f"{SITE}.other/", ""],
)
def test_only_the_platforms_sites_are_called(url):
    calls, transport = recording(httpx.Response(200))
    with pytest.raises(AddressRefused):
        Client([SITE], transport).call("GET", url)
    assert calls == []


def test_no_redirect_is_followed():
    calls, transport = recording(httpx.Response(302, headers={"Location": "https://other.example/"}))
    assert Client([SITE], transport).call("GET", f"{SITE}:443/keys").status == 302
    assert len(calls) == 1


def test_a_reply_has_a_limit():
    _, transport = recording(httpx.Response(200, content=bytes(MAX_REPLY + 1)))
    with pytest.raises(CallFailed, match="longer than"):
        Client([SITE], transport).call("GET", SITE)


def test_a_token_is_kept_for_its_scopes_and_renewed_when_refused(platform):
    platform.routes["GET", "/echo"] = lambda call: Answer(platform.scopes_of(call) or {}, _status(platform, call))
    services = Services(platform.registration, signing_key(Course.open()))
    for scope in ("read", "write", "read"):
        assert services.call("GET", f"{platform.url}/echo", [scope]).json() == [scope]
    assert len(platform.tokens) == 2
    platform.tokens.clear()
    assert services.call("GET", f"{platform.url}/echo", ["read"]).json() == ["read"]


def _status(platform, call):
    return 200 if platform.scopes_of(call) else 401


def test_the_published_key_is_made_once_and_has_nothing_private(site):
    (key,) = site().get("/lti/keys").json()["keys"]
    assert set(key) == {"kty", "n", "e", "kid", "alg", "use"}
    assert site().get("/lti/keys").json() == {"keys": [key]}
