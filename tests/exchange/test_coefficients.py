"""A formula that is a multiple of one symbol goes to a platform as its coefficient."""

import pytest

from exgen.api import load_template
from exgen.exchange.questions.boxes import task_of


def test_a_bar_force_is_asked_as_the_number_that_multiplies_the_load():
    variant = load_template("truss-multiples-of-p").draw(seed=1)._variant
    values = variant.values
    (chord,) = (part for part in variant.parts if part.name == "CE")
    task = task_of(chord)
    (box,) = task.boxes
    # At the tip, the chord's force is to the load as the panel's width is to its height.
    assert abs(float(box.value)) == pytest.approx(values["k"] * values["b"] / (7 - values["b"]), rel=1e-3)
    assert float(box.tolerance) == pytest.approx(0.01 * abs(float(box.value)), rel=0.05)
    assert "multiplies P" in task.how
    assert "formula" not in task.rules
