import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from exgen.course.course import Course
from exgen.store.tables import Allowance, Draft, MarkQuery, utc_now
from tests.courses import column, scores, send

BACKUPS = "/instructor/settings/backups"


def upload(visitor, data):
    return visitor.client.post(f"{BACKUPS}/upload", data={"token": visitor.token()}, files={"file": ("b.zip", data)})


def crafted(course, statement, files):
    """A real backup, after a statement on its database and with further files."""
    course("backup --out real.zip")
    database = zipfile.ZipFile("real.zip").extract("course.db", "unpacked")
    with closing(sqlite3.connect(database)) as connection, connection:
        connection.execute(statement)
    with zipfile.ZipFile("crafted.zip", "w") as archive:
        archive.write(database, "course.db")
        for name in files:
            archive.writestr(name, "title: Intruder\n")
    return Path("crafted.zip").read_bytes()


def test_a_downloaded_backup_is_uploaded_checked_and_restored(each_database, site, course):
    me = site().as_instructor()
    course("backup")
    (backup,) = course("backups --json")
    data = me.get(f"{BACKUPS}/{backup['name']}/file").content
    send(course, "00,,20,,")
    with Course.open().database.transaction() as session:
        session.add(Draft(name="next", entries={}))
        session.add(MarkQuery(variant_id=1, generation=0, part="By", question="Why?"))
        session.add(Allowance(assignment_id=1, student_id=1, started_at=utc_now()))
    asked = upload(me, data)
    for loss in ("1 attempt.", "1 new or edited draft", "1 query about", "1 start of"):
        assert f"undoes {loss}" in asked.text
    assert scores(course) == [1, 0, 0]
    assert "you are signed out" in me.post(asked.url.path).text
    assert scores(course) == [0, 0, 0]
    assert [each["origin"] for each in course("backups --json")] == ["before a restore", "uploaded", ""]
    me.post(f"{BACKUPS}/{backup['name']}/delete")
    assert len(course("backups --json")) == 2


def test_a_backup_may_be_larger_than_a_table(site):
    reply = upload(site().as_instructor(), bytes(22_000_000))
    assert (reply.status_code, "The uploaded file: this is not an exgen backup" in reply.text) == (400, True)
    assert list(Path().glob("backups/*")) == []


def test_a_crafted_backup_writes_only_in_its_own_course(site, course, tmp_path_factory):
    outside = tmp_path_factory.mktemp("outside")
    Path("linked").symlink_to(outside)
    Course.create(Path("courses/other"))
    names = [
        "courses/b/course.yaml",
        "./courses/other/x.yaml",
        ".github/x.yml",
        "linked/x.yaml",
        "../x.yaml",
        "mine/x.yaml",
    ]
    me = site().as_instructor()
    me.post(upload(me, crafted(course, "SELECT 1", names)).url.path)
    written = [path for path in Path().rglob("*.y*ml") if "Intruder" in path.read_text()]
    assert (written, list(outside.iterdir()), Path("../x.yaml").exists()) == ([Path("mine/x.yaml")], [], False)


@pytest.mark.parametrize(
    "statement", ["UPDATE assignments SET name = '../courses/b/hw'", "DELETE FROM course", "DROP TABLE drafts"]
)
def test_a_backup_with_an_unsound_database_is_refused(site, course, statement):
    reply = upload(site().as_instructor(), crafted(course, statement, []))
    assert (reply.status_code, "its database is damaged" in reply.text) == (400, True)


def test_a_backup_with_no_accounts_shuts_nobody_out(site, course):
    me = site().as_instructor()
    me.post(upload(me, crafted(course, "DELETE FROM staff", [])).url.path)
    assert me.get(BACKUPS).status_code == 200


def test_the_api_previews_unless_told_to_apply_and_takes_no_path(site, course):
    client = site().client
    client.headers["Authorization"] = f"Bearer {course('token script').strip()}"
    made = client.post("/api/backups").json()["name"]
    name = client.post("/api/backups/upload", content=client.get(f"/api/backups/{made}").content).json()["name"]
    send(course, "00,,20,,")
    assert "undoes 1 attempt" in client.post(f"/api/backups/{name}/restore", json={}).json()["warnings"][0]
    course(f"restore backups/{name} --dry-run")
    assert "undoes 1 attempt" in course.err
    assert scores(course) == [1, 0, 0]
    client.post(f"/api/backups/{name}/restore", json={"apply": True})
    assert (scores(course), column("SELECT actor FROM history ORDER BY id")[-1]) == ([0, 0, 0], "the token script")
    course("backup --out outer.zip")
    for path in ("..%2Fouter.zip", "..%5Couter.zip", "outer.zip", "%00"):
        assert client.get(f"/api/backups/{path}").status_code == 404
