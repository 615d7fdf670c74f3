"""The pages and the API for scanning a stack. The fixed beam's keys are By = 20, Ay = 40 and M = 80."""

from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from playwright.sync_api import expect

from exgen.acting import Actor, acting
from exgen.api import open_course
from exgen.scanning.extra import can_scan
from tests.course.scans.invented import IMAGE, doubtful, page, printed, review, scan, unreadable
from tests.courses import column, needs, scores
from tests.web.browsing import click, inspect_at_both_widths
from tests.web.visitors import PASSWORD

SCANS = "/instructor/assignments/hw/scans"
API = "/api/assignments/hw/scans"


@pytest.fixture
def uploads(tmp_path, monkeypatch):
    """Lists the folders that hold uploaded files."""
    for module in ("api", "instructor"):
        monkeypatch.setattr(f"exgen.web.{module}.scans.TemporaryDirectory", partial(TemporaryDirectory, dir=tmp_path))
    monkeypatch.setattr("exgen.scanning.extra._MODULES", ())
    return lambda: list(tmp_path.glob("exgen-stack-*"))


def upload(visitor, files, **fields):
    sent = [("files", file) for file in files.items()]
    return visitor.client.post(SCANS, data={"token": visitor.token(), **fields}, files=sent)


def test_uploaded_files_reach_the_scan_whole_and_are_then_cleared(site, uploads, monkeypatch):
    files = {"../stack é.pdf": bytes(range(256)) * 3000, "b.jpg": b"\r\n--\r\n"}
    reading = page("00", By="20")
    seen = {}

    def scanning(course, name, sent, workers, progress, submitted_at):
        seen.update({file.name: file.path.read_bytes() for file in sent}, time=str(submitted_at))
        assert {file.path.parent for file in sent} == set(uploads())
        return scan(reading)

    monkeypatch.setattr("exgen.course.scans.stacks.scan", scanning)
    assistant = site().as_assistant()
    ended = assistant.finished(upload(assistant, files, submitted_at="2026-01-05T09:00"))
    assert seen == {**files, "time": "2026-01-05 14:00:00"}
    assert "1 accepted" in ended.text
    assert f'href="{SCANS}"' in ended.text
    assert uploads() == []


def test_a_refused_upload_leaves_nothing(site, uploads, monkeypatch):
    teacher = site().as_instructor()
    file = {"a.pdf": b"x"}
    assert upload(teacher, file, token="stale").status_code == 403
    assert upload(teacher, file, submitted_at="soon").status_code == 400
    assert upload(teacher, file, submitted_at="9" * 5000).status_code == 400
    assert "Choose a file" in upload(teacher, {"": b""}).text
    unfinished = b'--b\r\nContent-Disposition: form-data; name="files"; filename="a.pdf"\r\n\r\n%PDF'
    headers = {"content-type": "multipart/form-data; boundary=b"}
    assert "cut short" in teacher.client.post(SCANS, content=unfinished, headers=headers).text
    monkeypatch.setattr("exgen.web.scan_uploads.MAX_UPLOAD_BYTES", 0)
    assert upload(teacher, {"a.pdf": bytes(600_000)}).status_code == 413
    assert (uploads(), column("SELECT id FROM jobs")) == ([], [])


def test_without_the_extra_the_page_says_so_and_still_reports(site, monkeypatch):
    monkeypatch.setattr("exgen.scanning.extra._MODULES", ("no_such_library",))
    scan(unreadable())
    teacher = site().as_instructor()
    shown = teacher.get(SCANS).text
    assert "needs the extra" in shown
    assert 'type="file"' not in shown
    assert "Held as unreadable" in shown
    assert "needs the extra" in upload(teacher, {"a.pdf": b"x"}).text


def test_an_assistant_compares_a_repeat_and_uses_it(site, course):
    scan(page("00", By=doubtful()), page("00", By="<i>", M="80"))
    review("By", "20")
    assistant = site().as_assistant()
    assert "Undo" not in assistant.get(SCANS).text
    shown = assistant.get(f"{SCANS}/pages/2").text
    assert "This drops the review of 1.By." in shown
    assert "<bdi>&lt;i&gt;</bdi>" in shown
    assert assistant.get(f"{SCANS}/pages/2/picture.jpg").content == IMAGE
    assert "1 answer to review" in assistant.post(f"{SCANS}/pages/2/use").text
    assert scores(course) == [2, 0, 0]
    assistant.post(f"{SCANS}/pages/2/discard")
    assert scores(course) == [0, 0, 0]
    assistant.post(f"{SCANS}/pages/2/restore")
    assert scores(course) == [2, 0, 0]


def test_undoing_asks_first_and_a_second_click_undoes_no_more(site, course):
    scan(page("00", By="20"))
    scan(page("01", By="20", Ay=doubtful()))
    teacher = site().as_instructor()
    assert "1 page, 2 answers, 0 reviews" in teacher.get(f"{SCANS}/2/undo").text
    assert [teacher.post(f"{SCANS}/2/undo").status_code for _ in range(2)] == [200, 404]
    assert scores(course) == [1, 0, 0]


def test_the_api_reports_and_settles(site, course):
    scan(page("00", By="20"), page("00", M="80"))
    client = site().client
    client.headers["Authorization"] = f"Bearer {open_course().token('script')}"
    assert client.get(API).json() == course("scans report hw --json")
    for action, score in [("use", 2), ("discard", 0), ("restore", 2)]:
        assert client.post(f"{API}/pages/2/{action}").status_code == 200
        assert scores(course)[0] == score
    assert client.post(f"{API}/pages/2/count").status_code == 400
    assert client.get(f"{API}/pages/9/picture.jpg").status_code == 404
    assert "Scan 1 is undone" in client.delete(f"{API}/1").json()["message"]
    assert scores(course) == [0, 0, 0]


@pytest.fixture
def sheet(site, course):
    """The third student's, with nothing written on it."""
    needs(can_scan(), "the extra exgen[scan] is not installed")
    course("sheets hw --out printed --scannable --student 02")
    return Path("printed/02.pdf")


def test_the_api_scans_its_body_outside_the_servers_process(site, sheet, uploads, monkeypatch):
    monkeypatch.setattr("exgen.scanning.pages.read_page", None)
    headers = {"Authorization": f"Bearer {open_course().token('script')}"}
    reply = site().client.post(API, params={"file": "02.pdf"}, content=sheet.read_bytes(), headers=headers)
    assert [(row["student"], row["state"]) for row in reply.json()["boxes"]] == [("02", "blank")] * 3
    assert uploads() == []


def test_a_stack_goes_from_upload_to_report_in_the_browser(sheet, server, new_device):
    with acting(Actor("Invented Assistant")):
        scan(page("00", By=doubtful(), Ay=doubtful()), page("00", M="80"), unreadable())
    review("By", "20")
    printed("01")
    server.start()
    tab = new_device()
    tab.goto(f"{server.address}/instructor")
    tab.get_by_label("Password").fill(PASSWORD)
    tab.get_by_label("Password").press("Enter")
    click(tab, "Homework")
    click(tab, "Scan answer pages")

    tab.get_by_label("files").set_input_files(sheet)
    tab.locator(".stack-upload [name=token]").evaluate("box => box.value = 'stale'")
    click(tab, "Scan the pages")
    expect(tab.get_by_role("alert")).to_contain_text("out of date")
    tab.reload()
    tab.get_by_label("files").set_input_files(sheet)
    click(tab, "Scan the pages")
    expect(tab.get_by_role("status")).to_contain_text("1 read, 1 of questions")
    click(tab, "Continue")
    expect(tab.get_by_role("heading", name="3 pages to look at")).to_be_visible()
    inspect_at_both_widths(tab, "scans")

    click(tab, "Page 2 of stack.pdf")
    inspect_at_both_widths(tab, "scanned-page")
    click(tab, "Discard the page")
    click(tab, "Undo scan 2")
    inspect_at_both_widths(tab, "undo-scan")
    click(tab, "Undo this scan")
    expect(tab.get_by_role("heading", name="1 page to look at")).to_be_visible()
