import re
from html import unescape

import pytest

from tests.courses import column, write
from tests.lti.platform import ASSISTANT, INSTRUCTOR, LEARNER, LTI, user
from tests.lti.test_people import tie
from tests.web.visitors import Visitor

DL = "https://purl.imsglobal.org/spec/lti-dl/claim/"
# New York's clocks go forward between these two.
DATES = "opens: 2099-03-01 09:00\ndue: 2099-03-20 23:59\n"


def asking(platform, who="teacher", *roles, **settings):
    usual = {"deep_link_return_url": f"{platform.url}/return?course=2", "accept_types": ["ltiResourceLink"]}
    return user(who, *(roles or [INSTRUCTOR])) | {
        f"{LTI}message_type": "LtiDeepLinkingRequest",
        f"{LTI}resource_link": None,
        f"{DL}deep_linking_settings": usual | settings,
    }


def choosing(site, platform, claims):
    """An instructor on the page of the choice."""
    instructor = Visitor(site().client)
    shown = platform.launch(instructor.client, claims)
    assert "Choose an assignment" in shown.text
    instructor.home = shown.url.path
    return instructor


def answer_in(platform, reply):
    """The claims of the one form on the page, which must go to the platform and may go nowhere else but home."""
    (action,) = re.findall('<form method="post" action="([^"]*)"', reply.text)
    assert unescape(action) == f"{platform.url}/return?course=2"
    allowed = re.search("form-action ([^;]*)", reply.headers["content-security-policy"])[1]
    assert set(allowed.split()) - {"'self'"} == {platform.url}
    ((name, token),) = re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', reply.text)
    assert name == "JWT"
    assert "<button" in reply.text
    return platform.verified(token)


@pytest.fixture
def exam(site, course):
    write("exam.yaml", f"name: exam\ntitle: Beams & <frames>\nproblems: [{{id: fixed.yaml, points: 7.5}}]\n{DATES}")
    course("assign exam.yaml")


def test_the_platform_gets_the_title_maximum_and_dates(site, platform, exam):
    instructor = choosing(site, platform, asking(platform, data="opaque <text>", accept_multiple=True))
    assert "even before the assignment opens" in instructor.get(instructor.home).text
    claims = answer_in(platform, instructor.post(instructor.home, assignment=["exam", "hw"]))
    assert (claims["iss"], claims["aud"], claims[f"{DL}data"]) == ("client-1", platform.url, "opaque <text>")
    assert (claims[f"{LTI}message_type"], claims[f"{LTI}deployment_id"]) == ("LtiDeepLinkingResponse", "deployment-1")
    homework, test = claims[f"{DL}content_items"]
    assert homework["lineItem"]["scoreMaximum"] == 4
    assert test == {
        "type": "ltiResourceLink",
        "title": "Beams & <frames>",
        "url": "http://testserver/lti/launch",
        "custom": {"assignment": "exam"},
        "lineItem": {"label": "Beams & <frames>", "scoreMaximum": 7.5, "resourceId": "exam", "tag": "exgen"},
        "available": {"startDateTime": "2099-03-01T14:00:00+00:00"},
        "submission": {"startDateTime": "2099-03-01T14:00:00+00:00", "endDateTime": "2099-03-21T03:59:00+00:00"},
    }


def test_moodle_gets_a_maximum_that_it_takes_and_the_dates_in_words(site, platform, exam):
    moodle = {f"{LTI}tool_platform": {"product_family_code": "moodle"}}
    instructor = choosing(site, platform, asking(platform) | moodle)
    claims = answer_in(platform, instructor.post(instructor.home, assignment="exam"))
    (item,) = claims[f"{DL}content_items"]
    assert item["lineItem"]["scoreMaximum"] == 100
    assert "20 March 2099, 23:59" in item["text"]
    assert f"{DL}data" not in claims


def test_a_bad_choice_comes_back_and_cancelling_sends_no_items(site, platform, exam):
    instructor = choosing(site, platform, asking(platform, data="kept"))
    for names, fault in (([], "Choose an assignment first"), (["none"], "not issued"), (["hw", "exam"], "only one")):
        reply = instructor.post(instructor.home, assignment=names)
        assert (reply.status_code, fault in reply.text) == (400, True)
    claims = answer_in(platform, instructor.post(instructor.home, assignment="hw", cancel="yes"))
    assert (claims[f"{DL}content_items"], claims[f"{DL}data"]) == ([], "kept")
    assert "Back to the choice" not in instructor.get("/instructor").text


def test_the_request_waits_while_an_assignment_is_composed(site, platform):
    instructor = choosing(site, platform, asking(platform, data="kept"))
    issuing = instructor.post("/instructor/assignments", name="fresh", title="Fresh", problem="cantilever")
    back = re.search('href="([^"]*)">Back to the choice', instructor.finished(issuing).text)[1]
    assert 'value="fresh"' in instructor.get(back).text
    assert answer_in(platform, instructor.post(back, assignment="fresh"))[f"{DL}data"] == "kept"


@pytest.mark.parametrize("roles", [[LEARNER], [INSTRUCTOR, ASSISTANT]])
def test_students_and_assistants_cannot_choose(site, platform, roles):
    instructor = choosing(site, platform, asking(platform))
    other = site().client
    assert platform.launch(other, asking(platform, "other", *roles)).status_code in (400, 403)
    assert other.get(instructor.home).status_code in (401, 403)
    assert column("SELECT count(*) FROM lti_choices") == [1]


def test_a_request_is_for_its_own_instructor_while_the_platform_is_registered(site, platform, course):
    instructor = choosing(site, platform, asking(platform))
    colleague = choosing(site, platform, asking(platform, "colleague"))
    assert colleague.post(instructor.home, assignment="hw").status_code == 404
    token = instructor.token()
    course("lti remove 1")
    reply = instructor.client.post(instructor.home, data={"token": token, "assignment": "hw"})
    assert 400 <= reply.status_code < 500
    assert "JWT" not in reply.text


@pytest.mark.parametrize("settings", [{"deep_link_return_url": "javascript:go()"}, {"accept_types": ["file"]}])
def test_a_request_that_cannot_be_answered_is_refused(site, platform, settings):
    assert 400 <= platform.launch(site().client, asking(platform, **settings)).status_code < 500
    assert column("SELECT count(*) FROM lti_ties") == [0]


def test_a_new_context_is_tied_first_and_composes_with_no_students(site, platform):
    choosing(site, platform, asking(platform))
    instructor = site()
    offer = platform.launch(instructor.client, asking(platform, data="kept") | {f"{LTI}context": {"id": "next"}})
    shown = tie(instructor, offer, how="empty", name="next")
    assert "Nothing has been issued yet" in shown.text
    instructor.home = shown.url.path
    instructor.finished(instructor.post("/c/next/instructor/assignments", name="one", problem="cantilever"))
    claims = answer_in(platform, instructor.post(instructor.home, assignment="one"))
    assert (claims[f"{DL}data"], claims[f"{DL}content_items"][0]["url"]) == ("kept", "http://testserver/lti/launch")


def test_a_later_launch_does_not_offer_an_abandoned_choice(site, platform):
    instructor = choosing(site, platform, asking(platform))
    assert "Back to the choice" in instructor.get("/instructor").text
    assert "Back to the choice" not in platform.launch(instructor.client, user("teacher", INSTRUCTOR)).text
