"""Drawing, marking and printing variants from Python."""

import math
import pickle
from pathlib import Path

import numpy as np
import pytest

from exgen.api import ExgenError, Structure, create_course, list_templates, load_template
from tests.courses import FIXED, TEMPLATE, pdf_text, write

PROPPED = "propped-cantilever-point-load"


@pytest.fixture
def fixed(exgen):
    """By = 20, Ay = 40 and M = 80."""
    return load_template(Path(write("fixed.yaml", FIXED))).draw()


def test_the_key_agrees_with_the_closed_form():
    variant = load_template(PROPPED).draw(seed=np.int64(7))
    force, place, span = (variant.values[name] for name in ("P", "a", "L"))
    assert variant.keys["By"].value == pytest.approx(force * place**2 * (3 * span - place) / (2 * span**3))
    assert variant.keys["By"].unit == variant.parts["By"].unit == "kN"
    assert isinstance(variant.structure, Structure)
    assert variant.solution.title == "The force method"
    assert pickle.loads(pickle.dumps(variant)).keys == variant.keys


@pytest.mark.parametrize(("units", "force"), [("si", "kN"), ("us", "kip")])
def test_a_seed_gives_the_variant_that_the_preview_shows(exgen, units, force):
    from exgen.sheets.pages import data_url

    exgen(f"bank preview {PROPPED} --seed 7 --units {units} --out preview.html")
    page = Path("preview.html").read_text(encoding="utf-8")
    template = load_template(PROPPED)
    assert data_url(template.draw(seed=7, units=units).figure) in page
    assert data_url(template.draw(seed=8, units=units).figure) not in page
    assert template.draw(seed=7, units=units).keys["By"].unit == force


def test_a_course_lends_its_problems_and_units(exgen):
    create_course("statics", units="us").bank.new("mine", from_=PROPPED)
    assert load_template("mine", folder="statics").draw().keys["By"].unit == "kip"
    assert "mine" in [template.id for template in list_templates("force-method", folder="statics")]


def test_the_key_of_every_kind_of_part_is_marked_correct():
    seen = set()
    for template in list_templates():
        kinds = {part.kind for part in template._template.spec.parts.values()}
        if kinds <= seen:
            continue
        seen |= kinds
        variant = template.draw()
        for decimal_mark in (None, "comma") if kinds == {"number"} else (None,):
            marks = variant.mark({name: key.value for name, key in variant.keys.items()}, decimal_mark=decimal_mark)
            assert {mark.verdict for mark in marks.values()} == {"correct"}
            assert sum(mark.points for mark in marks.values()) == template.points
    assert seen >= {"number", "integer", "choice", "formula", "diagram"}


def test_verdicts_and_points(fixed):
    marks = fixed.mark({"By": "20000 N", "Ay": "about forty-ish"})
    assert [(mark.verdict, mark.points) for mark in marks.values()] == [("correct", 1), ("unreadable", 0), ("blank", 0)]
    assert fixed.keys["M"].tolerance == pytest.approx(0.8)


@pytest.mark.parametrize("decimal_mark", [None, "point", "comma"])
def test_a_number_is_never_taken_for_thousands(fixed, decimal_mark):
    marks = fixed.mark({"By": 20.001, "Ay": np.float32(40), "M": 8e-05}, decimal_mark=decimal_mark)
    assert [mark.verdict for mark in marks.values()] == ["correct", "correct", "wrong"]


def test_a_slip_is_carried_but_an_invented_number_is_not(fixed):
    slipped = fixed.mark({"By": 40, "Ay": 20, "M": 40})
    assert [mark.verdict for mark in slipped.values()] == ["wrong", "carried", "carried"]
    assert slipped["M"].points == 2
    assert fixed.mark({"By": 1e6, "Ay": 60 - 1e6})["Ay"].points == 0


def test_only_the_solution_shows_the_key(exgen):
    variant = load_template(write("own.yaml", TEMPLATE)).draw(seed=3)
    reaction = f"{variant.values['P'] / 2:g}"
    assert reaction not in pdf_text(variant.write_pdf("sheet.pdf")).split()
    assert "Find the <reaction>." in pdf_text("sheet.pdf")
    assert reaction in pdf_text(variant.write_pdf("new/solution.pdf", solution=True)).split()


def test_a_notebook_shows_the_figure_and_keeps_text_as_text(exgen):
    variant = load_template(write("own.yaml", TEMPLATE)).draw()
    assert variant._repr_svg_() in variant._repr_html_()
    assert "Find the &lt;reaction&gt;." in variant._repr_html_()


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda variant: variant.mark({"Bz": 1}), "there is no part 'Bz'"),
        (lambda variant: variant.keys["Bz"], "there is no part 'Bz'"),
        (lambda variant: variant.mark({"By": math.nan}), "By must be text or a finite number"),
        (lambda variant: variant.mark({"By": None}), "must be a dict from text to text or a number"),
        (lambda variant: variant.mark("20"), "`answers` must be a dict"),
        (lambda variant: variant.mark(), "missing a required argument: 'answers'"),
        (lambda variant: variant.write_pdf("fixed.yaml/sheet.pdf"), "is a file, not a folder"),
        (lambda variant: variant.write_pdf("a.pdf", solutions=True), "Did you mean 'solution'"),
        (lambda variant: load_template("simple-bean"), "Did you mean 'simple-beam'"),
        (lambda variant: load_template("gone.yaml"), "gone.yaml: cannot be read"),
        (lambda variant: load_template(None), "not None"),
        (lambda variant: load_template(PROPPED).draw(seed=7.0), "`seed` must be a whole number or text"),
        (lambda variant: load_template(PROPPED).draw(units="imperial"), "'imperial' is not known"),
        (lambda variant: list_templates("trusess"), "Did you mean 'trusses'"),
    ],
)
def test_bad_input_is_refused_with_its_cause(fixed, call, cause):
    with pytest.raises(ExgenError, match=cause):
        call(fixed)
