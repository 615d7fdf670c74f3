"""The whole bank passes its stress test, and a template of each topic is held to a textbook formula."""

from string import ascii_lowercase

import pytest

from exgen.problems.bank import TOPICS, Bank
from exgen.problems.building import draw_variant
from exgen.resources import PROBLEM_BANK
from tests.problems import elastic_formulas, statics_formulas
from tests.problems.checks.beams import failures_and_warnings

FORMULAS = vars(statics_formulas) | vars(elastic_formulas)
BANK = Bank().templates()
BY_HAND = [template for template in BANK if template.id.replace("-", "_") in FORMULAS]


@pytest.mark.parametrize("template", BY_HAND, ids=lambda template: template.id)
def test_keys_match_hand_formulas(template):
    for seed in range(25):
        variant = draw_variant(template, str(seed))
        found = [value for part in variant.parts for value, _ in part.key.numbers()]
        assert found == pytest.approx(FORMULAS[template.id.replace("-", "_")](**variant.values), abs=1e-9)


def test_every_topic_has_templates_and_a_hand_formula():
    assert {template.spec.topic for template in BY_HAND} == {template.spec.topic for template in BANK} == set(TOPICS)


@pytest.mark.parametrize("template", BANK, ids=lambda template: template.id)
def test_the_stress_test_is_clean(template):
    assert failures_and_warnings(template, 3 if template.has_symbols else 4) == ([], [])
    assert (PROBLEM_BANK / template.spec.topic / f"{template.id}.yaml").is_file()


def test_no_part_is_named_by_the_letter_of_another():
    """A column headed 1.f would then go to one part, where the student meant the sheet's (f)."""
    for template in BANK:
        letters = dict(zip(ascii_lowercase, template.spec.parts, strict=False))
        assert all(letters.get(name, name) == name for name in template.spec.parts), template.id
