"""Every template's key against a hand formula in its drawn values."""

from math import cos, hypot, radians, sin, sqrt

import pytest

from exgen.figures.structure import structure_figure
from exgen.problems.bank import bank_templates
from exgen.problems.building import draw_variant
from exgen.problems.solutions import checked_solution


def cantilever(L, b, w, P, slope):
    across = P * sin(radians(slope))
    return P * cos(radians(slope)), w * b + across, w * b**2 / 2 + across * L


def overhanging_beam(L, c, b, w1, w2, P, M0):
    by = (w1 * b**2 / 6 + w2 * b**2 / 3 + P * (L + c) - M0) / L
    ay, gradient = (w1 + w2) * b / 2 + P - by, (w2 - w1) / b
    x = (sqrt(w1**2 + 2 * gradient * ay) - w1) / gradient
    assert 0 < x < b
    return ay, by, -P * c, ay * x - w1 * x**2 / 2 - gradient * x**3 / 6


def simple_beam(L, a, s, w, P):
    by = w * L / 2 + P * a / L
    return w * L + P - by, by, w * (L - s) - by, by * (L - s) - w * (L - s) ** 2 / 2


def propped_cantilever_point_load(L, a, P):
    by = P * a**2 * (3 * L - a) / (2 * L**3)
    return -P * a**2 * (3 * L - a) / 6, L**3 / 3, by, P * a - by * L


def settling_support(L1, L2, w, d, stiffness):
    span = L1 + L2
    sag = w * L1 * (span**3 - 2 * span * L1**2 + L1**3) / (24 * stiffness)
    by = (sag - d / 1000) * 3 * stiffness * span / (L1 * L2) ** 2
    return -1000 * sag, by, w * span / 2 - by * L2 / span


def continuous_beam(L1, L2, a, w, P, k):
    """One distribution at B, with BC propped."""
    b = L2 - a
    left, right = w * L1**2 / 12, -P * a * b * (L2 + b) / (2 * L2**2)
    share = -(left + right) * (4 * k / L1) / (4 * k / L1 + 3 / L2)
    return -P * a * b**2 / L2**2, -left + share / 2, left + share


def portal_with_sway(L, h, w, H, k):
    """Kleinlogel's symmetric and antisymmetric cases."""
    ratio = k * h / L
    knee, top = w * L**2 / (6 * (ratio + 2)), H * h / 2 * 3 * ratio / (6 * ratio + 1)
    return H * h**3 * (3 * ratio + 2) / (12 * (6 * ratio + 1)), -knee - top, -knee / 2 - (H * h / 2 - top)


def bridge_truss_section(kind, n, a, h, P1, P2, P3):
    reaction = (P1 * (n - 1) + P2 * (n - 2) + P3) / n
    first, second, diagonal = reaction * a / h, (2 * reaction - P1) * a / h, (reaction - P1) * hypot(a, h) / h
    return (reaction, -second, diagonal, first) if kind == "pratt" else (reaction, -first, -diagonal, second)


def roof_truss_joints(a, b, h, P, H):
    cy = (P * a + H * h) / (a + b)
    return cy, -cy * hypot(b, h) / h, cy * b / h, -(P - cy) * hypot(a, h) / h


@pytest.mark.parametrize("template", bank_templates(), ids=lambda template: template.id)
def test_keys_match_hand_formulas_and_labels_are_clear(template):
    by_hand = globals()[template.id.replace("-", "_")]
    for seed in range(40):
        variant = draw_variant(template, str(seed))
        assert [part.key.value for part in variant.parts] == pytest.approx(by_hand(**variant.values), abs=1e-9)
        assert structure_figure(variant.structure, variant.marks).overlaps == ()
        assert checked_solution(variant).steps
