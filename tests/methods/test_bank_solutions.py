"""What every bank template's worked solution must be, on two of its variants and in a mirror if it ever had one."""

import re
from collections import Counter
from functools import cache

import pytest

from exgen.derivation.expressions import Given, nodes_under
from exgen.derivation.graph import Check
from exgen.derivation.lanes import Lanes
from exgen.derivation.printing.document import Boxed, Equation, Illustration, Table
from exgen.derivation.printing.solution import print_solution
from exgen.derivation.scope import Trial
from exgen.derivation.tags import Role
from exgen.problems.bank import Bank
from exgen.problems.building import draw_variant
from exgen.problems.solutions import checked_derivation
from tests.methods.calculator import check_arithmetic
from tests.released_bank import RELEASED_FILES, released_template

TEMPLATES = {template.id: template for template in Bank().templates() if template.spec.structure}
LINEAR_IN_THE_LOADS = {"Rx", "Ry", "Rm", "R", "N", "V", "M", "ux", "uy", "rotation", "end_moment", "fixed_end_moment"}
LINEAR_IN_THE_LOADS |= {"primary_displacement", "max_M", "min_M", "min_uy", "moving_max", "moving_min"}


def variants_of(template):
    return (draw_variant(template, str(seed)) for seed in range(1, 20))


def variants_to_check(name):
    """The released template gives the mirrored variant, since courses that issued it still have its solutions."""
    variants = variants_of(TEMPLATES[name])
    if name not in RELEASED_FILES or not released_template(name).spec.mirror:
        return [next(variants), next(variants)]
    plain = next(variant for variant in variants if not variant.values.get("flip"))
    mirrored = next(variant for variant in variants_of(released_template(name)) if variant.values["flip"])
    if TEMPLATES[name].spec.mirror:
        return [plain, mirrored]
    return [plain, next(variants), mirrored]


@cache
def solutions_of(name):
    solutions = []
    for variant in variants_to_check(name):
        derivation = checked_derivation(variant)
        solutions.append((variant, derivation, print_solution(derivation)))
    return solutions


def blocks_of(worked):
    return [block for step in worked.steps for block in step.blocks]


def letters_in(block):
    if isinstance(block, Equation):
        return [*block.letters, *(letter for outcome in block.outcomes for letter in outcome.letters)]
    if isinstance(block, Table):
        return [letter for row in block.rows for cell in row for letter in letters_in(cell)]
    return list(block.letters) if isinstance(block, Boxed | Illustration) else []


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_calculator_reaches_each_result_from_the_printed_numbers(name):
    for _, _, worked in solutions_of(name):
        assert check_arithmetic(worked)


@pytest.mark.parametrize("name", TEMPLATES)
def test_it_has_a_plan_a_drawing_each_parts_letter_and_a_check(name):
    for variant, derivation, worked in solutions_of(name):
        blocks = blocks_of(worked)
        assert derivation.story.plan
        assert any(isinstance(block, Illustration) for step in worked.steps[1:] for block in step.blocks)
        letters = sorted(letter for block in blocks for letter in letters_in(block))
        assert letters == [part.letter for part in variant.parts]
        last = derivation.story.steps[-1]
        assert "Check" in last.title.text
        assert variant.method == "determinacy" or any(isinstance(block, Check) for block in last.blocks)


@pytest.mark.parametrize("name", TEMPLATES)
def test_it_reads_as_if_written_by_hand(name):
    for _, _, worked in solutions_of(name):
        blocks = blocks_of(worked)
        sentences = Counter(each for block in blocks if isinstance(block, str) for each in block.split(". "))
        assert [
            each for each, count in sentences.items() if count > 1 and len(re.findall("[a-z]{3,}", each)) >= 10
        ] == []
        forms = [form for block in blocks if isinstance(block, Equation) for form in block.forms]
        assert [form for form in forms if re.search(r"[-+] ?-|- ?(\\left)?\(-[\d.]+(\\right)?\)(?!\^)", form)] == []


@pytest.mark.parametrize("name", TEMPLATES)
def test_scaling_the_loads_in_the_graph_scales_the_answers(name):
    """So no answer is worked out beside the graph, where a student's own values could not reach it."""
    for _, derivation, _ in solutions_of(name):
        nodes = nodes_under(answer.expression for answer in derivation.answers.values())
        givens = [node for node in nodes if isinstance(node, Given)]
        assert not [given for given in givens if given.role is Role.QUOTED]
        if derivation.request.structure.is_symbolic:
            continue
        loads = [given for given in givens if given.role in (Role.LOAD, Role.INTENSITY, Role.SETTLEMENT, Role.READING)]
        # The coefficient of expansion has this role too, but it belongs to the member.
        loads += [given for given in givens if given.role is Role.STRAIN and given.symbol != r"\alpha"]
        doubled = Trial({load: Given(2 * load.stored, load.role) for load in loads})
        lanes = Lanes([{}, dict.fromkeys(loads, 3)])
        for quantity, result in derivation.results.items():
            answer = derivation.answers[quantity]
            if quantity.name in LINEAR_IN_THE_LOADS:
                found = [answer.within(doubled), *(answer.sign * lanes.values(answer.expression))]
                assert found == pytest.approx([2 * result, result, 3 * result], rel=1e-6, abs=1e-9), quantity
