"""A clock that tests move by hand, and a student who sits the fixed beam against it."""

import re
from datetime import UTC, datetime, timedelta

from tests.courses import write
from tests.web.visitors import bearer

# The course is in New York, five hours behind. The quiz is open from 09:00 to 12:00 there.
NINE = datetime(2099, 1, 5, 14, 0, tzinfo=UTC)
QUIZ = ("opens: 2099-01-05 09:00", "due: 2099-01-05 12:00", "time_limit: 50 min")


class HandClock:
    def __init__(self, monkeypatch):
        self.moment = NINE
        # Every module's `utc_now` asks this name for the time.
        monkeypatch.setattr("exgen.store.tables.datetime", self)

    def now(self, zone):
        return self.moment

    def after_nine(self, minutes, seconds=0):
        self.moment = NINE + timedelta(minutes=minutes, seconds=seconds)


def issue(course, *rules, name="quiz", problem="fixed.yaml"):
    course(f"assign {write(f'{name}.yaml', f'name: {name}', 'title: Midterm', f'problems: [{problem}]', *rules)}")


def marks(course):
    return [row["score"] for row in course("grade quiz --json")]


class Sitter:
    def __init__(self, site, student):
        self.visitor = site().as_student(student)
        self.headers = bearer(student)
        self.get = self.visitor.get

    def api(self, path):
        return self.get(f"/api/assignments{path}", headers=self.headers)

    def start(self):
        return self.visitor.client.post("/api/assignments/quiz/start", headers=self.headers)

    def send(self, **answers):
        path = "/api/assignments/quiz/problems/1/attempts"
        return self.visitor.client.post(path, json={"answers": answers}, headers=self.headers)

    def save(self, **boxes):
        """As the page does, with the hidden fields that it was given."""
        hidden = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', self.get("/student/quiz/1").text)
        return self.visitor.client.post("/student/quiz/1/save", data=dict(hidden) | boxes)
