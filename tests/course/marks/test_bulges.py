"""An assignment marks a curve's bulge only if it was issued asking for it."""

import json
from pathlib import Path

import pytest
from sqlalchemy import select

from exgen.course.course import Course
from exgen.store.tables import IssuedVariant
from tests.courses import pdf_text, roster, scores, write

CANTILEVER = """id: cantilever
title: A cantilever
topic: beams
structure:
  joints: {A: [0, 0], B: [4, 0]}
  members: [AB]
  supports: {A: fixed}
  loads: [{member: AB, w: -10}]
statement: Solve it.
parts:
  M: {ask: Moment diagram, kind: diagram, answer: M, points: 3}
"""
ANSWERS = "student,1.M\n00,-80; 0; parabolic +\n01,-80; 0; parabolic -\n02,-80; 0; parabolic\n"
# All that a diagram's key holds in an assignment that does not ask for bulges.
ISSUED_FIELDS = ("kind", "intervals", "lengths", "degrees", "ordinates", "tolerances", "unit", "positive", "turn")


@pytest.fixture
def answered(course):
    write("cantilever.yaml", CANTILEVER)
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [cantilever.yaml]')}")
    course(f"submit hw {write('a.csv', ANSWERS)}")
    return course


def issue_without_bulges():
    with Course.open().database.transaction() as session:
        for variant in session.scalars(select(IssuedVariant)):
            (part,) = variant.parts
            variant.parts = [part | {"key": {name: part["key"][name] for name in ISSUED_FIELDS}}]


def asks_for_bulges(course):
    course("sheets hw --out sheets --student 00")
    return "bulge" in pdf_text(Path("sheets/00.pdf"))


def test_a_new_assignment_explains_the_bulge_and_marks_it(answered):
    assert scores(answered) == [3, 2, 2]
    assert asks_for_bulges(answered)


def test_an_issued_assignment_never_starts_to_mark_it(answered):
    issue_without_bulges()
    assert scores(answered) == [3, 3, 3]
    assert not asks_for_bulges(answered)

    answered("regrade hw --marking lenient --apply")
    write("cantilever.yaml", CANTILEVER.replace("points: 3", "points: 3, tolerance: 2%"))
    answered("regrade hw --apply")
    assert scores(answered) == [3, 3, 3]

    answered(f"roster import {roster(4)}")
    answered("assign hw.yaml")
    keys = json.dumps(answered("key hw --json"))
    assert keys.count("-80; 0; parabolic") == 4
    assert "parabolic +" not in keys
