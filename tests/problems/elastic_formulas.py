"""Textbook formulas for templates on deflections and indeterminate structures, each named for its template.

Forces are in kN and lengths in m, but E is in GPa, `inertia` in mm⁴, `area` in mm² and a settlement in mm.
"""

from math import hypot


def _flexural_rigidity(E, inertia):
    """In kN·m²."""
    return E * 1e6 * inertia * 1e-12


def _axial_rigidity(E, area):
    """In kN."""
    return E * 1e6 * area * 1e-6


def superposition_cantilever(L, a, w, P, E, inertia, tip):
    loaded = a if tip == "point" else L
    at = L if tip == "point" else a
    turn = w * loaded**3 / 6 + P * at**2 / 2
    sag = w * loaded**3 * (4 * L - loaded) / 24 + P * at**2 * (3 * L - at) / 6
    EI = _flexural_rigidity(E, inertia)
    return 1000 * turn / EI, 1000 * sag / EI


def superposition_simple_span(L, a, w, P, E, inertia):
    b = L - a
    near = min(a, b)
    sag = 5 * w * L**4 / 384 + P * near * (3 * L**2 - 4 * near**2) / 48
    turn_a = w * L**3 / 24 + P * a * b * (L + b) / (6 * L)
    turn_b = w * L**3 / 24 + P * a * b * (L + a) / (6 * L)
    EI = _flexural_rigidity(E, inertia)
    return 1000 * sag / EI, 1000 * turn_a / EI, -1000 * turn_b / EI


def strain_energy_bracket(h, b, P, E, inertia, area, shear):
    """The shear rigidity is in MN, and the energies in N·m."""
    bending = P**2 * (b**3 / 3 + b**2 * h) / (2 * _flexural_rigidity(E, inertia))
    axial = P**2 * h / (2 * _axial_rigidity(E, area))
    shearing = P**2 * b / (2 * 1000 * shear)
    return 1000 * bending, 1000 * axial, 1000 * shearing


def _truss_forces(a, b, h, down_at_b, right_at_d):
    """The tensions in AD and CD, and in the tie BC. Moments about A give the reaction at C."""
    cy = (down_at_b * a + right_at_d * h) / (a + b)
    ay = down_at_b - cy
    return -ay * hypot(a, h) / h, -cy * hypot(b, h) / h, cy * b / h


def unit_load_truss(a, b, h, P, H, push, E, area):
    ad, cd, tie = _truss_forces(a, b, h, P, H if push == "right" else -H)
    unit_ad, unit_cd, unit_tie = _truss_forces(a, b, h, 1, 0)
    work = ad * unit_ad * hypot(a, h) + cd * unit_cd * hypot(b, h) + tie * unit_tie * (a + b) + P * h
    return cd, unit_cd, 1000 * work / _axial_rigidity(E, area)


def unit_load_beam(layout, a, b, w, P, E, inertia):
    span = a + b
    loaded = a if layout == 1 else b
    bare = span - loaded
    moment = (w * loaded / 2 + P) * a * b / span
    sag = P * a**2 * b**2 / (3 * span) + w * loaded**3 * bare * (4 * span - 3 * loaded) / (24 * span)
    turn = P * a * b * (span + a) / (6 * span)
    if layout == 1:
        turn += w * a**2 * (2 * span**2 - a**2) / (24 * span)
    else:
        turn += w * b**2 * (2 * span - b) ** 2 / (24 * span)
    EI = _flexural_rigidity(E, inertia)
    return moment, a * b / span, 1000 * sag / EI, 1000 * turn / EI


def propped_cantilever_point_load(L, a, P):
    by = P * a**2 * (3 * L - a) / (2 * L**3)
    return -P * a**2 * (3 * L - a) / 6, L**3 / 3, by, P * a - by * L


def settling_support(L1, L2, w, d, E, inertia):
    span = L1 + L2
    EI = _flexural_rigidity(E, inertia)
    sag = w * L1 * (span**3 - 2 * span * L1**2 + L1**3) / (24 * EI)
    by = (sag - d / 1000) * 3 * EI * span / (L1 * L2) ** 2
    return -1000 * sag, by, w * span / 2 - by * L2 / span


def fixed_beam_point_load(L, a, P):
    b = L - a
    long = max(a, b)
    short = min(a, b)
    from_far_end = 2 * long * L / (3 * long + short)
    x = from_far_end if a > b else L - from_far_end
    sag = 2 * P * long**3 * short**2 / (3 * (3 * long + short) ** 2)
    return -P * a * b**2 / L**2, -P * a**2 * b / L**2, P * b**2 * (3 * a + b) / L**3, x, sag


def three_moment_two_spans(layout, L1, L2, a, w, P):
    """Clapeyron's equation at B. The reactions of two simple spans are then corrected for the moment there."""
    if layout == 1:
        b = L2 - a
        load_terms = w * L1**3 / 4 + P * b * (L2**2 - b**2) / L2
        total = w * L1 + P
        simple_ay = w * L1 / 2
        simple_cy = P * a / L2
    else:
        load_terms = P * a * (L1**2 - a**2) / L1 + w * L2**3 / 4
        total = P + w * L2
        simple_ay = P * (L1 - a) / L1
        simple_cy = w * L2 / 2
    moment = -load_terms / (2 * (L1 + L2))
    ay = simple_ay + moment / L1
    cy = simple_cy + moment / L2
    return moment, ay, cy, total - ay - cy


def _clamped_under_uniform_load(L, w):
    """The clockwise moments on the left and right ends."""
    return -w * L**2 / 12, w * L**2 / 12


def _clamped_under_point_load(L, a, P):
    """The clockwise moments on the left and right ends."""
    b = L - a
    return -P * a * b**2 / L**2, P * a**2 * b / L**2


def continuous_beam(layout, L1, L2, a, w, P, k):
    """C is released, and one moment distribution at B then balances the beam."""
    if layout == 1:
        ab, ba = _clamped_under_uniform_load(L1, w)
        bc, cb = _clamped_under_point_load(L2, a, P)
    else:
        ab, ba = _clamped_under_point_load(L1, a, P)
        bc, cb = _clamped_under_uniform_load(L2, w)
    unbalanced = ba + bc - cb / 2
    share = -unbalanced * (4 * k / L1) / (4 * k / L1 + 3 / L2)
    return bc, ab + share / 2, ba + share


def portal_with_sway(layout, L, h, w, H, k):
    """Kleinlogel's symmetric and antisymmetric cases."""
    wind = H if layout == 1 else -H
    ratio = k * h / L
    knee = w * L**2 / (6 * (ratio + 2))
    top = wind * h / 2 * 3 * ratio / (6 * ratio + 1)
    at_c = -knee - top
    at_d = -knee / 2 - (wind * h / 2 - top)
    sway = wind * h**3 * (3 * ratio + 2) / (12 * (6 * ratio + 1))
    return sway, at_c, at_d, (at_c + at_d) / h


def distribution_sinking_support(layout, L1, L2, w, P, d, E, inertia):
    """Clapeyron's equations at A and B, for the hogging moments there, with A's imaginary span."""
    EI = _flexural_rigidity(E, inertia)
    sinking = d / 1000
    if layout == 1:
        clamped = w * L1**2 / 12
        left, right = w * L1**3 / 4, 3 * P * L2**2 / 8
        simple_reaction = w * L1 / 2 + P / 2
        propped = 3 * P * L2 / 16
    else:
        clamped = P * L1 / 8
        left, right = 3 * P * L1**2 / 8, w * L2**3 / 4
        simple_reaction = P / 2 + w * L2 / 2
        propped = w * L2**2 / 8
    at_wall = left + 6 * EI * sinking / L1
    at_roller = left + right - 6 * EI * sinking * (1 / L1 + 1 / L2)
    at_b = (at_roller - at_wall / 2) / (3 * L1 / 2 + 2 * L2)
    at_a = (at_wall / L1 - at_b) / 2
    factor = (4 / L1) / (4 / L1 + 3 / L2)
    unbalanced = clamped - 6 * EI * sinking / L1**2 - propped + 3 * EI * sinking / L2**2
    reaction = simple_reaction + (at_b - at_a) / L1 + at_b / L2
    return factor, clamped, -factor * unbalanced, -at_a, at_b, reaction


def stiffness_frame(layout, L, h, w, P, H, k):
    """By the force method, with the roller's reaction as the redundant of a bent cantilever."""
    if layout == 1:
        hogging, sag = w * L**2 / 2, w * L**4 / (8 * k)
    else:
        hogging, sag = P * L / 2, 5 * P * L**3 / (48 * k)
    reaction = (sag + L * (hogging * h + H * h**2 / 2)) / (L**3 / (3 * k) + L**2 * h)
    top = hogging - reaction * L
    sway = top * h**2 / 2 + H * h**3 / 3
    return 12 / h**3, 6 / h**2, 4 / h + 4 * k / L, sway, -(top * h + H * h**2 / 2), top + H * h
