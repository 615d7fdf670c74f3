from pathlib import Path

from exgen.course.course import read_settings

SETTINGS = "/instructor/settings"


def test_the_page_asks_before_it_restates_dates_and_keeps_what_was_typed(site):
    me = site().as_instructor()
    assert '<option value="America/New_York" selected>' in me.get(SETTINGS).text
    refused = me.post(SETTINGS, title="Typed", base_url="nowhere")
    assert (refused.status_code, 'value="Typed"' in refused.text) == (400, True)
    assert "Nothing is saved yet" in me.post(SETTINGS, time_zone="Asia/Tokyo").text
    assert read_settings(Path()).time_zone == "America/New_York"
    assert "The settings are saved" in me.post(SETTINGS, time_zone="Asia/Tokyo", apply="").text
    assert read_settings(Path()).time_zone == "Asia/Tokyo"
    assert site().as_assistant().get(SETTINGS).status_code == 403


def test_the_api_changes_only_what_is_sent(site, course):
    client = site().client
    client.headers["Authorization"] = f"Bearer {course('token script').strip()}"
    assert client.patch("/api/settings", json={"units": "US"}).json()["applied"]
    settings = client.get("/api/settings").json()
    assert (settings["units"], settings["paper"]) == ("us", "Letter")
