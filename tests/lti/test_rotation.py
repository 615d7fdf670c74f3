from datetime import timedelta

import pytest
from sqlalchemy import select

from exgen.course.course import Course
from exgen.course.lti.keys import public_keys, signing_key
from exgen.errors import ExgenError
from exgen.store.lti_tables import ToolKey
from tests.lti.test_registering import lti_of


def let_pass(**time):
    with Course.open().database.transaction() as session:
        for key in session.scalars(select(ToolKey)):
            key.signs_from -= timedelta(**time)


def published():
    return [key["kid"] for key in public_keys(Course.open())["keys"]]


def signing():
    return signing_key(Course.open()).kid


def test_a_new_key_is_published_a_day_before_it_signs_and_the_old_for_a_week_after(course):
    old = signing()
    course("lti rotate")
    assert published()[0] == old
    new = published()[1]
    with pytest.raises(SystemExit, match="published already"):
        course("lti rotate")
    let_pass(hours=23)
    assert signing() == old
    assert [key["state"] for key in course("lti keys --json")] == ["signing", "next"]
    let_pass(hours=2)
    assert signing() == new
    let_pass(days=6)
    assert [(key["id"], key["state"]) for key in course("lti keys --json")] == [(old, "retired"), (new, "signing")]
    let_pass(days=1)
    assert published() == [new]
    course("lti rotate")
    with Course.open().database.reading() as session:
        assert old not in session.scalars(select(ToolKey.kid)).all()


def test_a_leaked_key_goes_at_once(site):
    instructor = site().as_instructor()
    instructor.post("/instructor/platforms/rotate")
    leaked = published()
    instructor.post("/instructor/platforms/rotate", now="yes")
    assert len(leaked) == 2
    assert published() == [signing()]
    assert signing() not in leaked


def test_only_the_first_course_rotates(course):
    course("course new dynamics")
    with pytest.raises(ExgenError, match="only the first course"):
        lti_of("dynamics").rotate()


def test_the_private_key_is_shown_nowhere(site, course, caplog):
    instructor = site().as_instructor()
    token = {"Authorization": f"Bearer {course('token script').strip()}"}
    shown = [instructor.client.post("/api/lti/keys", headers=token).text, course("lti keys"), caplog.text]
    for path in ("/lti/keys", "/instructor/platforms", "/instructor/history", "/api/lti/keys", "/api/history"):
        reply = instructor.get(path, headers=token)
        assert reply.status_code == 200
        shown.append(reply.text)
    with Course.open().database.reading() as session:
        pems = session.scalars(select(ToolKey.private_key)).all()
    assert len(pems) == 2
    assert not any(line in text for pem in pems for line in pem.splitlines()[1:-2] for text in shown)
    assert not any(f'"{private}"' in text for private in ("d", "p", "q") for text in shown)


def test_a_backup_restores_the_keys(each_database, course):
    course("lti rotate")
    pem = signing_key(Course.open()).pem
    before = published()
    course("backup --out saved.zip")
    course("lti rotate --now")
    assert signing() not in before
    course("restore saved.zip")
    assert published() == before
    assert signing_key(Course.open()).pem == pem
