"""The yardstick for the service: the least that a FastAPI application does to store what it is sent.

It is one `def` route, which takes a JSON body and commits it as one row through a SQLAlchemy session. It has no
dependency, no middleware and no check of who is calling. Its SQLite file is opened with exgen's own settings, so a
commit is as durable.
"""

import json
import os
from pathlib import Path

from fastapi import FastAPI
from pydantic import BaseModel
from sqlalchemy import QueuePool, create_engine
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column

from exgen.store.database import Database
from exgen.store.sqlite_file import SqliteFile


class Base(DeclarativeBase):
    pass


class Row(Base):
    __tablename__ = "bare_rows"
    id: Mapped[int] = mapped_column(primary_key=True)
    answers: Mapped[str]


class Sent(BaseModel):
    answers: dict[str, str]


def create_app() -> FastAPI:
    if url := os.environ.get("EXGEN_DATABASE_URL"):
        engine = Database(url).engine
    else:
        file = SqliteFile(Path("bare.db").resolve())
        file.choose_journal()
        engine = create_engine("sqlite://", creator=lambda: file.connect(wait=30), poolclass=QueuePool)
    Base.metadata.create_all(engine)
    app = FastAPI()

    @app.post("/rows")
    def store(sent: Sent):
        with Session(engine) as session:
            session.add(Row(answers=json.dumps(sent.answers)))
            session.commit()
        return {"stored": True}

    return app
