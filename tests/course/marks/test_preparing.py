"""Groundwork that is kept between markings, on a beam whose keys are By = 20, Ay = 40 and M = 80."""

import weakref
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest

from exgen.course.course import Course
from exgen.course.marks import preparing
from exgen.course.marks.preparing import groundwork_of, is_prepared, prepare
from exgen.course.marks.totals import class_assignments
from exgen.course.submissions.showing import shown_variant
from exgen.feedback.groundwork import Groundwork
from exgen.feedback.marker import Marker
from exgen.feedback.rehearsal import rehearse
from exgen.figures.drawings import MomentSide
from exgen.grading.verdicts import Verdict
from exgen.memory import Shelf
from exgen.problems.bank import Bank
from exgen.problems.building import build_variant, draw_variant
from tests.courses import issue_fixed


@pytest.fixture
def problem(course, monkeypatch):
    monkeypatch.setattr(preparing, "_prepared", Shelf(10_000))
    monkeypatch.setattr(preparing, "_unprepared", Shelf(10_000))
    issue_fixed(course, "")
    return class_assignments(Course.open(Path()), "hw")[0].problems[0]


def test_a_prepared_problem_is_marked_without_rebuilding_it(problem, monkeypatch):
    assert not is_prepared(problem)
    prepare(problem)
    assert is_prepared(problem)
    monkeypatch.setattr(preparing._Recipe, "build", None)
    judged = Marker(problem.keys, groundwork_of(problem)).judge_all({"By": "25", "Ay": "35", "M": "100"})
    assert [each.verdict for each in judged.values()] == [Verdict.WRONG, Verdict.CARRIED, Verdict.CARRIED]


def test_the_problem_that_was_used_longest_ago_makes_room(problem, monkeypatch):
    first, second, third = (replace(problem, template_id=name) for name in "abc")
    prepare(first)
    monkeypatch.setattr(preparing, "_prepared", Shelf(2.5 * groundwork_of(first).kilobytes))
    prepare(first)
    prepare(second)
    groundwork_of(first)
    prepare(third)
    assert [is_prepared(each) for each in (first, second, third)] == [True, False, True]


def test_pages_let_go_of_their_figures_and_push_out_nothing_that_is_prepared(problem, monkeypatch):
    prepare(problem)
    first, second = (replace(problem, template_id=name) for name in "ab")
    monkeypatch.setattr(preparing, "_unprepared", Shelf(1.5 * problem.variant().kilobytes))
    figure = weakref.ref(shown_variant(first, MomentSide.TENSION).figure)
    assert shown_variant(first, MomentSide.TENSION).figure is figure()
    shown_variant(second, MomentSide.TENSION)
    assert figure() is None
    assert is_prepared(problem)


@pytest.mark.parametrize("name", ["overhanging-beam", "bridge-truss-section", "continuous-beam"])
def test_students_who_share_groundwork_are_judged_as_if_each_were_alone(name):
    template = next(each for each in Bank().templates() if each.id == name)
    variant = draw_variant(template, "1")
    keys = {part.name: part.key for part in variant.parts}
    right = {part: key.answer() for part, key in keys.items()}
    papers = []
    for factor in (2, 0.5, 1.37):
        wrong = {part: f"{factor * key.value:.4g}" for part, key in keys.items()}
        papers += [wrong, *({**right, part: text} for part, text in wrong.items())]
        papers += [{part: text} for part, text in wrong.items()]

    def rebuild():
        return build_variant(template, variant.values)

    shared = Groundwork(rebuild)
    with ThreadPoolExecutor(4) as threads:
        threads.submit(rehearse, keys, shared)
        together = list(threads.map(lambda answers: Marker(keys, shared).judge_all(answers), papers))
    assert together == [Marker(keys, rebuild).judge_all(answers) for answers in papers]
    assert any(judgement.mistake for judged in together for judgement in judged.values())
