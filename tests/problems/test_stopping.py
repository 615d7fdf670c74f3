"""A table that is stopped where the sheet says earns full marks, and one that is cut short or wrong does not."""

import random
import re
from functools import cache
from itertools import product

import pytest

from exgen.mechanics.quantities import Quantity
from exgen.problems.bank import Bank
from exgen.problems.building import draw_variant
from exgen.problems.stopping import rests_on_cycles
from exgen.problems.template import parse_template
from tests.methods.hardy_cross import Habits, Student

SEEDS = 4
WITH_CYCLES = ("distribution-three-spans", "distribution-frame-without-sway", "distribution-frame-with-sway")
IN_THE_BANK = ("distribution-two-spans", "distribution-sinking-support", *WITH_CYCLES)
# Nothing here keeps a key from being tiny. The second form has the author's own tolerances.
FOUR_SPANS = """
id: four-spans
title: Four spans
topic: beams
method: moment-distribution
parameters:
  a: {from: 3, to: 9}
  b: {from: 3, to: 9}
  c: {from: 3, to: 9}
  w: {from: 2, to: 60}
  P: {from: 5, to: 200, step: 5}
  k: {choose: [0.5, 1, 4]}
  left: {choose: [fixed, pin]}
structure:
  joints: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0], E: [a + b + c + 5, 0], F: [a + b + c + 7, 0]}
  members: {AB: {EI: 1}, BC: {EI: k}, CD: {EI: 2}, DE: {EI: 1}, EF: {EI: 1}}
  supports: {A: '{left}', B: roller, C: roller, D: roller, E: roller}
  loads: [{member: BC, w: -w}, {member: DE, at: 2, fy: -P}, {joint: F, fy: -10}]
statement: Analyse the beam.
parts:
  MB: {ask: At B, answer: 'end_moment(AB, B)', unit: kN*m TOLERANCE}
  MC: {ask: At C, answer: 'end_moment(CD, C)', unit: kN*m TOLERANCE}
  MD: {ask: At D, answer: 'end_moment(CD, D)', unit: kN*m TOLERANCE}
  R: {ask: Reactions, kind: table, answer: Ry(row), rows: [A, B, C, D, E], unit: kN TOLERANCE}
  V: {ask: Shear, kind: diagram, answer: V, unit: kN}
  M: {ask: Moment, kind: diagram, answer: M, unit: kN*m}
"""
OWN = {"four-spans": "", "four-spans-tight": ", tolerance: 0.5%"}


@cache
def variants_of(name, seeds=SEEDS):
    if name in OWN:
        template = parse_template(FOUR_SPANS.replace(" TOLERANCE", OWN[name]), name)
        return [draw_variant(template, str(seed)) for seed in range(seeds)]
    template = Bank().find(name)
    return [draw_variant(template, str(seed), customary=seed % 3 == 2) for seed in range(seeds)]


def habits_on_the_sheet(variant):
    """The limit and the decimals of the factors, as the student reads them. Moments get a figure past the limit."""
    # With one joint to balance there is nothing left over, and no limit is stated.
    found = re.search(r"more than (\S+)\s", variant.statement)
    stated = found[1] if found else "0.1"
    (places,) = re.findall(r"(\w+) decimal places", variant.statement)
    limit = float(stated)
    factor_decimals = ["three", "four", "five", "six", "seven"].index(places) + 3
    _, _, fraction = stated.partition(".")
    return {"limit": limit, "decimals": len(fraction) + 1, "factor_decimals": factor_decimals}


def shares_of_tolerance(variant, habits):
    """How much of its tolerance the student's error uses, for each number that rests on the table."""
    value_of = Student(variant.structure, habits).lookup()
    shares = []
    for part in variant.parts:
        if rests_on_cycles(part.quantities):
            found = [part.sign * value_of(quantity) for quantity in part.quantities]
            # A diagram's numbers go on to its shapes.
            for size, key in zip(found, part.key.numbers(), strict=False):
                shares.append(abs(size - key.value) / key.tolerance)
    return shares


def every_habit(variant):
    for is_modified, ends_on_balance, seed in product((True, False), (True, False), (None, 1, 2)):
        order = random.Random(seed) if seed else None
        on_sheet = habits_on_the_sheet(variant)
        yield Habits(**on_sheet, is_modified=is_modified, ends_on_balance=ends_on_balance, order=order)


@pytest.mark.parametrize("name", [*IN_THE_BANK, *OWN])
def test_a_table_that_is_stopped_as_the_sheet_says_is_within_every_tolerance(name):
    for variant in variants_of(name):
        for habits in every_habit(variant):
            assert max(shares_of_tolerance(variant, habits)) <= 1, (variant.values, habits)


@pytest.mark.parametrize("name", WITH_CYCLES)
def test_the_sums_after_one_cycle_are_not_accepted(name):
    for variant, ends_on_balance in product(variants_of(name), (True, False)):
        habits = Habits(
            **habits_on_the_sheet(variant), cycles=0 if ends_on_balance else 1, ends_on_balance=ends_on_balance
        )
        assert max(shares_of_tolerance(variant, habits)) > 1, variant.values


@pytest.mark.parametrize("name", IN_THE_BANK)
@pytest.mark.parametrize("carry_over", [0, -0.5])
def test_a_wrong_carry_over_is_not_accepted(name, carry_over):
    for variant in variants_of(name):
        habits = Habits(**habits_on_the_sheet(variant), carry_over=carry_over)
        assert max(shares_of_tolerance(variant, habits)) > 1, variant.values


def test_either_member_at_a_joint_of_a_stopped_table_gives_the_moment_there():
    for variant in variants_of("distribution-frame-with-sway"):
        keys = {part.name: part.key for part in variant.parts}
        for habits in every_habit(variant):
            value_of = Student(variant.structure, habits).lookup()
            for name, column in (("MBC", ("AB", "B")), ("MCB", ("CD", "C"))):
                from_column = -value_of(Quantity("end_moment", column))
                assert abs(from_column - keys[name].value) <= keys[name].tolerance, (variant.values, habits)


def test_a_tighter_tolerance_takes_the_table_further():
    pairs = zip(variants_of("four-spans"), variants_of("four-spans-tight"), strict=True)
    ratios = [tight.stop_at / usual.stop_at for usual, tight in pairs]
    assert min(ratios) < 1


def test_only_a_frame_that_sways_is_told_of_a_sway_table():
    assert "sway table" in variants_of("distribution-frame-with-sway")[0].statement
    assert "sway table" not in variants_of("distribution-frame-without-sway")[0].statement
