"""The bank's page, the template editor, and the same by API and by command."""

import html
import io
import re
from pathlib import Path

import pytest
from PIL import Image

from exgen.course.assignments.drafts import delete_draft
from exgen.course.course import Course
from tests.courses import column, write

# By statics the reaction at B is 60 * 2 / 6 = 20 kN.
MINE = """id: mine
title: A <b>plank</b>
topic: beams
structure:
  joints: {A: [0, 0], B: [6, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{member: AB, at: 2, fy: -60}]
statement: Find the reaction.
parts:
  By: {ask: Reaction at B, answer: Ry(B), unit: kN}
"""
FILE = Path("problems/mine.yaml")
SAVE = "/instructor/templates/save"


@pytest.fixture
def me(site):
    return site().as_instructor()


def text_in(reply):
    return html.unescape(re.search(r"<textarea.*?>\n(.*)</textarea>", reply.text, re.DOTALL)[1])


def opened(reply):
    return {name: re.search(f'name="{name}" value="(.*?)"', reply.text)[1] for name in ("origin", "revision")}


def offered(reply):
    return re.findall(r'name="problem" value="(.*?)"', reply.text)


def png():
    data = io.BytesIO()
    Image.new("RGB", (40, 30), "red").save(data, "PNG")
    return data.getvalue()


def test_ticks_outlast_a_search_and_join_a_draft(me):
    me.post("/instructor/drafts", problem="cantilever")
    reply = me.get("/instructor/bank?search=muller+breslau&problem=simple-beam&draft=hw1")
    assert set(offered(reply)) == {"simple-beam", "gerber-influence-lines", "continuous-beam-influence"}
    assert re.findall(r'value="([\w-]+)"[^>]* (?:checked|selected)>', reply.text) == ["simple-beam", "hw1"]
    assert "In the draft hw1" in me.get("/instructor/bank?search=cantilever").text
    assert me.get("/instructor/bank?method=none").status_code == 400


def test_a_thumbnail_is_kept_by_content(me):
    write(FILE, MINE)
    assert "60" in me.get("/instructor/bank/mine/thumbnail").text
    [kept] = Path(".cache/.bank").glob("glance-*")
    kept.write_text("damaged")
    assert "60" in me.get("/instructor/bank/mine/thumbnail").text
    write(FILE, MINE.replace("-60", "-77.5"))
    assert "77.5" in me.get("/instructor/bank/mine/thumbnail").text
    assert "No figure" in me.get("/instructor/bank/space-truss-count/thumbnail").text


def test_the_starter_and_a_copy_can_be_saved_as_they_are(me):
    for address, name in (("new", "my-beam"), ("new", "my-beam-2"), ("cantilever/edit", "cantilever-copy")):
        page = me.get(f"/instructor/templates/{address}")
        reply = me.post(SAVE, text=text_in(page).replace("\n", "\r\n"), **opened(page))
        assert f"Added the template {name}." in reply.text
        assert Path(f"problems/{name}.yaml").read_bytes() == text_in(page).encode()
    assert len(column("SELECT text FROM history WHERE text LIKE 'Added the template%'")) == 3


def test_a_preview_gives_the_key_and_saves_nothing(me):
    reply = me.post("/instructor/templates/preview", text=f"\n{MINE}")
    assert (text_in(reply), "<b>plank" in reply.text, FILE.exists()) == (f"\n{MINE}", False, False)
    assert re.search(r"<td>20(\.0+)?\skN", reply.text)


@pytest.mark.parametrize(
    ("right", "wrong", "line"), [("topic:", "topik:", 3), ("Ry(B)", "Ry(Z)", 11), ("  members", "\tmembers", 6)]
)
def test_a_fault_is_placed_at_its_line(me, right, wrong, line):
    preview = me.post("/instructor/templates/live-preview", text=MINE.replace(right, wrong)).json()
    assert (preview["line"], f"Line {line}<" in preview["fault"], "template&gt;" in preview["fault"]) == (
        line,
        True,
        False,
    )


@pytest.mark.parametrize(
    "text",
    [
        MINE.replace("topic", "topik"),
        MINE.replace("id: mine", "id: ../mine"),
        MINE.replace("id: mine", "id: Cantilever"),
        MINE + "picture: {file: ../courses/other/problems/plan.png, alt: A plan}",
        MINE + "picture: {file: missing.png, alt: A plan}",
        MINE + f"picture: {{file: {'a' * 300}.png, alt: A plan}}",
        MINE + "#" * 200_000,
        "",
    ],
    ids=range(8),
)
def test_a_refused_save_keeps_the_text_and_names_no_path(me, text):
    Path("courses/other/problems").mkdir(parents=True)
    Path("courses/other/problems/plan.png").write_bytes(png())
    reply = me.post(SAVE, text=text)
    assert (reply.status_code, text_in(reply), str(Path.cwd()) in reply.text) == (400, text, False)
    assert not list(Path().rglob("mine*"))


def test_another_courses_templates_are_out_of_reach(me):
    Path("courses/other/problems").mkdir(parents=True)
    write("courses/other/problems/mine.yaml", MINE)
    assert offered(me.get("/instructor/bank?source=own")) == []
    for name in ("mine", "../courses/other/problems/mine.yaml", "fixed.yaml"):
        assert me.get("/instructor/templates/new", params={"copy": name}).status_code == 404


def test_an_id_cannot_take_the_name_of_the_settings(me):
    me.post(SAVE, text=MINE.replace("id: mine", "id: course"))
    assert [path.name for path in Path("problems").iterdir()] == ["course.2.yaml"]


def test_two_editors_do_not_overwrite_each_other_unawares(each_database, me):
    both = opened(me.post(SAVE, text=MINE))
    theirs, mine = MINE.replace("-60", "-61"), MINE.replace("-60", "-62")
    # The second is a double click.
    assert [me.post(SAVE, text=theirs, **both).status_code for _ in range(2)] == [200, 200]
    refused = me.post(SAVE, text=mine, **both)
    assert (refused.status_code, text_in(refused), FILE.read_text()) == (409, mine, theirs)
    assert re.search(r'class="bad">-.*-61', refused.text)
    assert me.post(SAVE, text=mine).status_code == 400
    me.post(SAVE, text=mine, **opened(refused))
    assert FILE.read_text() == mine
    FILE.unlink()
    assert "Save this as a new template" in me.post(SAVE, text=theirs, **both).text


@pytest.mark.parametrize(("how", "files"), [("", ["mine"]), ("rename", ["other"]), ("new", ["mine", "other"])])
def test_a_changed_id_asks_what_is_meant(me, how, files):
    me.post(SAVE, text=MINE.replace("id: mine", "id: other"), how=how, **opened(me.post(SAVE, text=MINE)))
    assert sorted(path.stem for path in Path("problems").iterdir()) == files


def test_a_faulty_file_is_listed_and_can_be_mended(me):
    write("problems/old.yaml", MINE.replace("topic", "topik"))
    assert "<li>old.yaml, line 3: unknown key" in me.get("/instructor/bank").text
    me.post(SAVE, text=MINE, **opened(me.get("/instructor/templates/old/edit")))
    assert offered(me.get("/instructor/bank?source=own")) == ["mine"]


def test_a_draft_holds_its_template_and_an_issued_assignment_does_not(site, me, course):
    me.post(SAVE, text=MINE)
    course(f"assign {write('two.yaml', 'name: two', 'problems: [mine]')}")
    me.post("/instructor/drafts", problem="mine")
    for action in ("rename", "delete"):
        reply = me.post(f"/instructor/templates/mine/{action}", id="other")
        assert (reply.status_code, "The draft hw1 uses mine" in reply.text, FILE.exists()) == (400, True, True)
    delete_draft(Course.open(), "hw1")
    assert "two keeps its own copy" in me.post("/instructor/templates/mine/delete").text
    assert not FILE.exists()
    assert "verdict correct" in site().as_student("00").post("/student/two/1", p0="20").text
    assert me.post("/instructor/templates/cantilever/delete").status_code == 400


def test_a_picture_is_stored_and_named_in_the_text(me):
    def upload(data, alt):
        fields = {"token": me.token(), "text": MINE, "alt": alt}
        return me.client.post(SAVE, data=fields, files={"file": ("../../plan.png", data)})

    for refused in (upload(b"not a picture", "A plan"), upload(png(), "")):
        assert (refused.status_code, text_in(refused)) == (400, MINE)
    upload(png(), 'A "plan": red')
    assert [path.parent.name for path in Path().rglob("*.png")] == ["problems"]
    assert 'alt="A &#34;plan&#34;: red"' in me.get("/instructor/bank/mine").text


def test_the_stress_test_reports_on_unsaved_text(me):
    text = MINE.replace("Ry(B)", "Ry(Z)")
    job = me.finished(me.post("/instructor/templates/check", text=text))
    report = me.get(re.search(r'href="([^"]*/reports/\w+)"', job.text)[1])
    assert (text_in(report), "It failed" in report.text, "Line 11: " in report.text) == (text, True, True)


def test_the_api(site, course):
    client = site().client
    client.headers["Authorization"] = f"Bearer {course('token script').strip()}"
    picture = client.post("/api/bank/pictures", content=png()).json()["file"]
    text = f"{MINE}picture: {{file: {picture}, alt: A plan}}\n"
    revision = client.post("/api/bank", json={"text": text}).json()["revision"]
    assert [each["id"] for each in client.get("/api/bank?search=plank&source=own").json()["templates"]] == ["mine"]
    assert client.get("/api/bank/mine").json()["text"] == text
    assert client.post("/api/bank/preview", json={"id": "mine"}).json()["keys"][0]["key"].startswith("20")
    assert client.post("/api/bank/preview", json={"text": "id: a\ntopik: b"}).json()["fault"]["line"] == 2
    assert client.post("/api/bank/check", json={"text": "id: a\ntopik: b"}).json()["detail"].startswith("Line 2: ")
    assert client.post("/api/bank/check", json={"id": "mine"}).json()["checked"] == 1
    changes = [{"text": MINE + comment, "revision": revision} for comment in ("# one", "# two")]
    assert [client.put("/api/bank/mine", json=change).status_code for change in changes] == [200, 409]
    assert client.post("/api/bank/mine/rename", json={"id": "a\ntags: [b]"}).status_code == 400
    assert client.post("/api/bank/mine/rename", json={"id": "other"}).json()["id"] == "other"
    assert client.delete("/api/bank/other", params={"revision": revision}).status_code == 400
    assert [client.delete("/api/bank/other").status_code for _ in range(2)] == [200, 404]


def test_the_commands(course):
    Path("plan.png").write_bytes(png())
    write("loose.yaml", MINE + "picture: {file: plan.png, alt: A plan, width: 50}")
    course("bank save loose.yaml")
    assert re.search(r"picture: \{file: picture-\w+\.png, alt: A plan, width: 50\}", course("bank show mine"))
    write("loose.yaml", MINE)
    course("bank save loose.yaml --replace")
    course("bank rename mine other")
    assert [row["id"] for row in course("bank list --search PLANK --source own --json")] == ["other"]
    course("bank delete other")
    assert not list(Path("problems").glob("*.yaml"))
