import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import text

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store.tables import Base


def test_the_migrations_build_the_tables_that_the_code_declares(tmp_path):
    with Course.create(tmp_path).database.transaction() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Base.metadata) == []


def test_a_newer_database_is_refused(tmp_path):
    with Course.create(tmp_path).database.transaction() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(ExgenError, match="newer exgen"):
        Course.open(tmp_path)


def test_the_environment_names_another_database(tmp_path, monkeypatch):
    monkeypatch.setenv("EXGEN_DATABASE_URL", f"sqlite:///{tmp_path}/other.db")
    Course.create(tmp_path / "course")
    assert [path.name for path in tmp_path.rglob("*.db")] == ["other.db"]
