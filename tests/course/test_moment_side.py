"""The course's side for moments reaches every drawing, and no key or mark."""

import base64
import html
import json
import re
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from exgen.api import create_course, load_template
from exgen.course.admin.staff import set_password
from exgen.course.course import Course, read_settings
from exgen.errors import ExgenError
from exgen.figures.blanks import blank_figure
from exgen.figures.drawings import MomentSide
from exgen.figures.outline import Leg, Outline
from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template
from exgen.web.app import create_app
from tests.courses import pdf_text, roster, write
from tests.figures.reading import Page
from tests.web.visitors import PASSWORD, Visitor, bearer

BEAM = """joints: {A: [0, 0], B: [6, 0]}
members: [AB]
supports: {A: pin, B: roller}
loads: [{member: AB, at: 2, fy: -60}]
"""
# The whole beam sags. It runs leftward, so that the caption of its given diagram names the side.
GIVEN = """id: given
title: A given diagram
topic: beams
given: M
structure:
  joints: {A: [6, 0], B: [0, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{member: AB, at: 2, fy: -60}]
statement: Solve it.
parts:
  Ay: {ask: Reaction at A, answer: Ry(A), unit: kN}
  V: {ask: Shear, kind: diagram, answer: V}
  M: {ask: Moment, kind: diagram, answer: M}
  H: {ask: Hogging moment, kind: diagram, answer: M, positive: hogging}
"""
TENSION_SIDE = "drawn on the tension side"
UPWARD = "sagging drawn upward"
SIDES = [("tension", TENSION_SIDE, UPWARD), ("sagging-up", UPWARD, TENSION_SIDE)]


def figures_in(page):
    encoded = re.findall(r"data:image/svg\+xml;base64,([^\"]+)", page)
    return [base64.b64decode(html.unescape(each)).decode() for each in encoded]


def are_positive_down(page):
    outlines = [json.loads(html.unescape(each)) for each in re.findall(r'data-outline="([^"]+)"', page)]
    return [outline["legs"][0]["side"][1] < 0 for outline in outlines]


def says(text, wanted, unwanted):
    return wanted in text and unwanted not in text


def issue(exgen, side):
    exgen(f"init . --moment-side {side}")
    exgen(f"roster import {roster(1)}")
    write("problems/given.yaml", GIVEN)
    exgen(f"assign {write('hw.yaml', 'name: hw', 'title: Homework', 'problems: [given]')}")


@pytest.mark.parametrize(("side", "is_above"), [(MomentSide.TENSION, False), (MomentSide.SAGGING_UP, True)])
@pytest.mark.parametrize("joints", ["A: [6, 0], B: [0, 0]", "A: [0, 0], B: [6, 0]"])
def test_a_given_sagging_moment_is_on_the_side_asked_for(side, is_above, joints):
    template = parse_template(GIVEN.replace("A: [6, 0], B: [0, 0]", joints), "given")
    (area,) = Page(draw_variant(template, "1").drawn_with(side).figure, part=1).shaded
    assert (area.centre.imag > area.first.imag) == is_above


@pytest.mark.parametrize("positive_is_down", [False, True])
def test_a_grid_has_its_plus_on_the_positive_side(positive_is_down):
    svg = blank_figure(Outline([Leg(0, 4, side=-1j if positive_is_down else 1j)], joints={})).svg
    plus, minus = (float(re.search(rf'<text[^>]* y="([^"]+)"[^>]*>{sign}<', svg)[1]) for sign in (r"\+", "−"))
    assert (plus > minus) == positive_is_down


def test_a_course_that_names_no_side_draws_on_the_tension_side(tmp_path):
    (tmp_path / "course.yaml").write_text("title: Statics\n")
    assert read_settings(tmp_path).moment_side is MomentSide.TENSION


def test_an_unknown_side_is_refused_before_anything_is_made(tmp_path):
    with pytest.raises(ExgenError, match="sagging-up"):
        create_course(tmp_path / "new", moment_side="top")
    assert not (tmp_path / "new").exists()


def test_changing_the_side_prints_again_and_moves_no_key_or_mark(exgen):
    issue(exgen, "tension")
    exgen(f"submit hw {write('a.csv', 'student,1.M', '00,0; 80; linear | 80; 0; linear')}")
    before = [exgen("key hw --json"), exgen("grade hw --json")]
    assert before[1][0]["score"] == 1
    exgen("sheets hw --out sheets")
    assert "draw it on the tension side" in pdf_text("sheets/00.pdf")

    write("course.yaml", "moment_side: Sagging-Up")
    assert [exgen("key hw --json"), exgen("grade hw --json")] == before
    for folder, flag in (("sheets", ""), ("solutions", "--solutions"), ("marked", "--feedback")):
        exgen(f"sheets hw {flag} --out {folder}")
        assert says(pdf_text(f"{folder}/00.pdf"), UPWARD, "tension side"), folder
    assert "draw sagging upward" in pdf_text("sheets/00.pdf")


@pytest.mark.parametrize(("side", "wanted", "unwanted"), SIDES)
def test_pages_follow_the_setting(exgen, side, wanted, unwanted):
    issue(exgen, side)
    exgen("release hw")
    set_password(Course.open(), PASSWORD)
    app = create_app()
    student = Visitor(TestClient(app)).as_student("00")
    instructor = Visitor(TestClient(app)).as_instructor()

    problem = student.get("/student/hw/1").text
    is_tension = side == "tension"
    assert are_positive_down(problem) == [False, is_tension, not is_tension]
    practice = student.get("/practice/beam-diagrams/1").text
    assert are_positive_down(practice) == [False, is_tension]
    for page in (
        problem,
        student.get("/student/hw/1/solution").text,
        instructor.get(app.url_path_for("bank.preview", template="given")).text,
        instructor.get(app.url_path_for("marks.student", name="hw", student_id=1)).text,
    ):
        assert says("".join(figures_in(page)), wanted, unwanted)
    posed = student.get("/api/assignments/hw/problems/1", headers=bearer("00")).json()
    assert says(posed["figure"]["svg"], wanted, unwanted)


@pytest.mark.parametrize(("side", "wanted", "unwanted"), SIDES)
def test_previews_exports_and_python_follow_the_setting(exgen, side, wanted, unwanted):
    create_course(".", moment_side=side)
    write("problems/given.yaml", GIVEN)
    exgen("bank preview given --out preview.html")
    assert says("".join(figures_in(Path("preview.html").read_text("utf-8"))), wanted, unwanted)
    exgen("bank export given --variants 1 --format json --out questions.json")
    assert says(Path("questions.json").read_text("utf-8"), wanted, unwanted)
    assert says(load_template("given").draw().figure.svg, wanted, unwanted)


def test_a_worked_structure_obeys_the_flag(exgen):
    write("beam.yaml", BEAM)
    drawn = []
    for side, _, _ in SIDES:
        exgen(f"solve beam.yaml --method equilibrium --moment-side {side} --out worked.html")
        drawn.append(figures_in(Path("worked.html").read_text("utf-8")))
    changed = [first != second for first, second in zip(*drawn, strict=True)]
    assert changed.count(True) == 1
