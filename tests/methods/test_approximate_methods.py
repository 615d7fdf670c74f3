"""The portal and cantilever methods: their steps, the exact values beside them, and the feedback that reads them."""

import random

import pytest

from exgen.api import SolvedStructure, load_template, loads
from exgen.derivation.asked import values_shown
from exgen.derivation.graph import Ask, Grid, Request
from exgen.mechanics.quantities import Quantity
from exgen.methods.registry import derive
from exgen.methods.unsuitable import Unsuitable
from tests.methods.storeys_and_decks import building

PORTAL = """
joints: {A: [0, 0], B: [6, 0], C: [0, 4], D: [6, 4]}
members: [AC, BD, CD]
supports: {A: fixed, B: fixed}
loads: [{joint: C, fx: 30}]
"""


def worked(structure, method, *effects):
    return derive(method, Request(structure, [Ask((effect.approximated(method),)) for effect in effects]))


def comparison(derivation):
    return [block for step in derivation.story.steps for block in step.blocks if isinstance(block, Grid)][-1].rows


def test_a_fixed_portal_beside_its_closed_form():
    """The exact fixing moment is Ph(3k + 1)/2(6k + 1), where k = h/L."""
    derivation = worked(loads(PORTAL).structure, "cantilever", Quantity("Rm", ("A",)))
    values = {value.symbol: value.stored for value in values_shown(derivation.steps)}
    expected = {r"\bar{x}": 3, "J": 18, "M_{O}": 60, "N_{AC}": 10, "V_{CD}": -10, "V_{AC}": 15}
    assert {symbol: values[symbol] for symbol in expected} == pytest.approx(expected)
    ((_, approximate, exact, difference, _),) = comparison(derivation)
    assert (approximate, exact, difference) == pytest.approx((30, 36, -6))


@pytest.mark.parametrize("seed", range(8))
def test_the_exact_column_is_the_solvers(seed):
    structure = building(random.Random(seed))
    effects = [Quantity(name, ("A1",)) for name in ("Rx", "Ry")]
    solver = SolvedStructure(structure, {}).analysis
    exact = [row[2] for row in comparison(worked(structure, "portal", *effects))]
    assert exact == pytest.approx([solver.value(effect) for effect in effects], rel=6e-4)


def test_one_method_does_not_answer_for_the_other():
    ask = Ask((Quantity("Rx", ("A",)).approximated("cantilever"),))
    with pytest.raises(Unsuitable, match="does not find approximate"):
        derive("portal", Request(loads(PORTAL).structure, [ask]))


def test_shears_shared_equally_are_named_and_carried_into_the_diagram():
    variant = load_template("portal-method").draw(seed=7)
    values = variant._variant.values
    upper = values["P2"] / 3
    lower = (values["P1"] + values["P2"]) / 4
    lower_arm = values["h1"] / 2 if values["base"] == "fixed" else values["h1"]
    at_joint = upper * values["h2"] / 2 + lower * lower_arm
    foot = -2 * lower * (values["h1"] - lower_arm)
    girder = f"{at_joint}; {-at_joint}; linear"
    marks = variant.mark(
        {
            "VDG": f"{upper:.4g}",
            "VAD": f"{lower}",
            "VBE": f"{2 * lower}",
            "VDE": f"{-2 * at_joint / values['L1']:.4g}",
            "M": f"{foot}; {2 * lower * lower_arm}; linear | {girder} | {girder}",
        }
    )
    assert "equally among the columns" in marks["VDG"].feedback
    assert [marks[name].verdict for name in ("VAD", "VDE", "M")] == ["correct", "carried", "carried"]
