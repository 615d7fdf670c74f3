"""A moment that is a small difference of large terms must survive reactions that are rounded to four figures."""

import pytest

from exgen.api import load_template


def four_figures(size):
    return float(f"{size:.4g}")


@pytest.mark.parametrize(("seed", "units"), [(26, None), (123, "us")])
def test_the_hogging_moment_may_be_worked_from_the_far_springing(seed, units):
    variant = load_template("unequal-arch-peak-moments").draw(seed=seed, units=units)
    run, rise = variant.structure.joints["C"]
    (uniform,) = (load for load in variant.structure.loads if load.member == "AC")
    weight = -uniform.w[0] * run
    lift = four_figures(variant.keys["Ay"].value)
    thrust = four_figures(variant.keys["H"].value)
    past_crown = four_figures(variant.keys["x"].value)
    height = four_figures(rise * (1 - (past_crown / run) ** 2))
    moment = lift * (run + past_crown) - weight * (run / 2 + past_crown) - thrust * height
    assert moment != pytest.approx(variant.keys["Mmin"].value, rel=0.01)
    assert variant.mark({"Mmin": moment})["Mmin"].verdict == "correct"
