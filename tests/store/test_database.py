import os
import shutil
from functools import cache
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import text

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.sheets.pdf import html_to_pdf
from exgen.store.database import Database, revisions
from exgen.store.tables import Base
from exgen.store.transfer import replace_rows
from tests.courses import column, pdf_text, stored_answers, write

FIXTURES = Path(__file__).parents[1] / "fixtures"
# Both kinds of database should give the same HTML, and then it need be typeset only once.
typeset_once = cache(html_to_pdf)


def test_the_migrations_build_the_tables_that_the_code_declares(each_database, tmp_path):
    with Course.create(tmp_path).database.transaction() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Base.metadata) == []


def test_a_newer_database_is_refused(each_database, tmp_path):
    with Course.create(tmp_path).database.transaction() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(ExgenError, match="newer exgen"):
        Course.open(tmp_path)


def test_the_environment_names_another_database(tmp_path, monkeypatch):
    monkeypatch.setenv("EXGEN_DATABASE_URL", f"sqlite:///{tmp_path}/other.db")
    Course.create(tmp_path / "course")
    assert [path.name for path in tmp_path.rglob("*.db")] == ["other.db"]


@pytest.mark.parametrize("fixture", sorted(FIXTURES.glob("*.db")), ids=lambda path: path.stem)
def test_a_database_of_each_schema_opens_whole(each_database, exgen, fixture, monkeypatch):
    """Each holds the fixed beam, whose keys are 20, 40 and 80, and a drawn one that nobody has answered."""
    monkeypatch.setattr("exgen.sheets.pdf.html_to_pdf", typeset_once)
    write("course.yaml", "title: Kept")
    shutil.copy(fixture, "course.db")
    if each_database == "postgresql":
        saved, database = Database(Path("course.db")), Database(os.environ["EXGEN_DATABASE_URL"])
        database.migrate(saved.revision())
        with saved.reading() as source, database.transaction() as target:
            replace_rows(source.connection(), target.connection())
    first, second = exgen("grade hw --json")
    assert [(part["answer"], part["verdict"]) for part in first["parts"][:3]] == [
        ("20 kN", "correct"),
        ("40", "correct"),
        ("", "blank"),
    ]
    assert [part["verdict"] for part in second["parts"][:3]] == ["wrong", "carried", "carried"]
    scanned = ["20"] if fixture.stem >= "schema-0008" else []
    assert stored_answers() == ["19", "40", "25", "35", "100", "20 kN", *scanned]
    assert exgen("roster list --json")[0] == {"id": "007", "name": "Zoë Invented", "email": "zoe@example.edu"}
    exgen("sheets hw --solutions")
    assert f"{exgen('key hw --json')[3]['value']:g} kN (upward)" in pdf_text("solutions/hw/007.pdf")
    is_old = not fixture.stem.endswith(revisions()[-1])
    assert len(list(Path().glob("backups/*.zip"))) == is_old
    if fixture.stem != "schema-0001":
        assert (second["parts"][0]["points"], len(exgen("history hw --json"))) == (0.5, 2)
    assert [use["steps_shown"] for use in first["tutor"]] == ([1] if fixture.stem >= "schema-0004" else [])
    exgen(f"submit hw {write('more.csv', 'student,1.M', '007,80')}")
    assert exgen("grade hw --json")[0]["score"] == 4


def test_what_a_whole_term_stored_opens_whole(exgen):
    """The fixture of schema 0007 has an assistant, a draft, a weight, saved typing, a query and a platform."""
    write("course.yaml", "title: Kept")
    shutil.copy(FIXTURES / "schema-0007.db", "course.db")
    assert [(each["username"], each["role"]) for each in exgen("staff list --json")] == [("sam", "assistant")]
    assert [each["name"] for each in exgen("draft list --json")] == ["later"]
    assert [each["answer"] for each in exgen("saved hw --json")] == ["79"]
    assert [each["question"] for each in exgen("queries --json")] == ["Is this right?"]
    assert [each["issuer"] for each in exgen("lti list --json")] == ["https://lms.example.edu"]
    assert column("SELECT weight FROM assignments") == [30]


def test_a_stored_scan_opens_whole(exgen):
    """The fixture of schema 0008 has a second assignment, with one page scanned and one of its boxes in review."""
    write("course.yaml", "title: Kept")
    shutil.copy(FIXTURES / "schema-0008.db", "course.db")
    first = exgen("grade exam --json")[0]
    assert [part["verdict"] for part in first["parts"]] == ["correct", "awaiting_marking", "blank"]
    exgen("review exam --crops crops")
    assert [path.read_bytes()[:4] for path in Path("crops").iterdir()] == [b"\x89PNG"]
    exgen("review exam --student 007 --part 1.Ay --text 40")
    assert exgen("grade exam --json")[0]["score"] == 2


def test_the_current_schema_has_a_fixture():
    assert (FIXTURES / f"schema-{revisions()[-1]}.db").is_file()
