"""The two scripts that hand back to a platform, each in a frame on another site."""

from html import escape
from urllib.parse import urlencode

from playwright.sync_api import expect

from tests.lti.platform import Answer
from tests.lti.registrar import Registrar
from tests.lti.test_deep_linking import DL, asking

LISTENING = "<script>onmessage = event => document.title = event.data.subject</script>"


def test_a_platform_registers_and_gets_its_link(site, course, server, page):
    client = server.start()
    platform = Registrar(lambda: client.get("/lti/keys").json(), host="localhost")

    def frame(path, query):
        source = escape(f"{server.address}{path}?{urlencode(query)}")
        platform.routes["GET", "/course"] = lambda call: Answer(f'{LISTENING}<iframe src="{source}"></iframe>')
        page.goto(f"{platform.url}/course")
        return page.frame_locator("iframe")

    try:
        secret = course("lti invite").strip().rpartition("/")[2]
        frame(f"/lti/register/{secret}", platform.query)
        expect(page).to_have_title("org.imsglobal.lti.close")

        platform.routes["POST", "/return"] = lambda call: Answer("Linked")
        inside = frame("/lti/login", platform.login_fields(asking(platform), server.address))
        inside.get_by_label("Homework").check()
        inside.get_by_role("button", name="Add to the course").click()
        expect(inside.get_by_text("Linked")).to_be_visible()
        (returned,) = [call for call in platform.calls if call.path == "/return"]
        assert platform.verified(returned.form["JWT"])[f"{DL}content_items"][0]["custom"] == {"assignment": "hw"}
    finally:
        platform.close()
