"""Concept questions drawn from a pool."""

from collections import Counter

import pytest

from exgen.api import ExgenError, load_template
from exgen.problems.building import build_variant, draw_variant
from exgen.problems.parameters import count_draws
from exgen.problems.template import parse_template
from exgen.sheets.lone_variant import solution_document

QUESTION = """
    - ask: What is {n} doubled?
      right: {{option: "it's {right}", why: Twice {n} is that.}}
      wrong: [{{option: it is {n}, why: That is {n} itself.}}, {{option: it is 0, why: Nothing was taken away.}}]"""
POOLS = ["concepts-kinds-of-structure", "concepts-force-and-displacement", "concepts-mechanisms"]


def pool_text(draw=2, size=4, rest=""):
    questions = "".join(QUESTION.format(n=n, right=2 * n) for n in range(1, size + 1))
    return f"id: t\ntitle: T\ntopic: t\nstatement: Choose.\npool:\n  draw: {draw}\n  questions:{questions}\n{rest}"


def test_each_variant_has_different_questions_whose_keys_follow_the_shuffle():
    template = parse_template(pool_text(), "t")
    places = Counter()
    for seed in range(40):
        variant = draw_variant(template, str(seed))
        assert len({part.ask for part in variant.parts}) == 2
        assert [part.key for part in build_variant(template, variant.values).parts] == [p.key for p in variant.parts]
        for part in variant.parts:
            (right,) = part.key.correct
            assert part.key.options[right] == f"it's {2 * int(part.ask.split()[2])}"
            places[right] += 1
    assert set(places) == {0, 1, 2}
    assert count_draws(template).number == 6


def test_no_variant_has_two_questions_of_one_group():
    text = pool_text()
    for n in (1, 2, 3):
        text = text.replace(f"What is {n} doubled?", f"What is {n} doubled?\n      group: small")
    template = parse_template(text, "t")
    drawn = {frozenset(draw_variant(template, str(seed)).values.values()) for seed in range(30)}
    assert drawn == {frozenset([n, 4]) for n in (1, 2, 3)}
    assert count_draws(template).number == 3
    with pytest.raises(ExgenError, match="two from one `group`"):
        parse_template(text.replace("draw: 2", "draw: 3"), "t")


@pytest.mark.parametrize("name", POOLS)
def test_the_solution_boxes_every_answer(name):
    variant = load_template(name).draw(seed=1, units="us")._variant
    page = solution_document("Solution", variant, "1", "a4", html=True).decode()
    assert f"Option {variant.parts[0].key.answer()}" in page
    assert "[[" not in page


def test_the_reasons_are_the_solution_and_the_hints(tmp_path):
    path = tmp_path / "t.yaml"
    path.write_text(pool_text(draw=1, size=1))
    variant = load_template(path).draw(seed=1)
    assert variant.mark({"q1": "it's 2"})["q1"].points == 1
    wrong = variant.mark({"q1": "it is 0"})["q1"]
    assert wrong.points == 0
    assert "Nothing was taken away." in wrong.feedback
    remark = draw_variant(parse_template(path.read_text(), "t"), "1").remark
    assert all(reason in remark for reason in ("Twice 1 is that.", "That is 1 itself.", "Nothing was taken away."))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (pool_text(draw=5), "cannot draw 5 questions from a pool of 4"),
        (pool_text(rest="parts: {Q2: {ask: Two, kind: integer, answer: '2'}}"), "belongs to a question of the `pool`"),
        (pool_text().replace("it is 0", "it is 1"), "all different"),
        (pool_text().replace("That is 3 itself.", "'$x^{$'"), "t:16: the formula"),
    ],
)
def test_a_faulty_pool_is_refused(text, reason):
    with pytest.raises(ExgenError, match=reason):
        for seed in range(9):
            draw_variant(parse_template(text, "t"), str(seed))


def test_a_pool_that_has_lost_a_drawn_question_is_refused():
    values = draw_variant(parse_template(pool_text(draw=4), "t"), "1").values
    with pytest.raises(ExgenError, match="lacks the question"):
        build_variant(parse_template(pool_text(draw=3, size=3), "t"), dict.fromkeys(values, 4))


@pytest.mark.parametrize("name", POOLS)
def test_the_length_of_an_option_does_not_give_it_away(name):
    questions = load_template(name).draw(seed=1)._variant.template.spec.pool.questions
    for extreme in (max, min):
        picked = [extreme([*each.wrong, each.right], key=lambda option: len(option.option)) for each in questions]
        assert sum(option is each.right for option, each in zip(picked, questions, strict=True)) <= len(questions) / 3
