"""Textbook formulas for templates on statics and arches, each named for its template."""

from math import asinh, cos, hypot, radians, sin, sqrt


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
    return w * L + P - by, by, w * (L - s) + P * (a > s) - by, by * (L - s) - w * (L - s) ** 2 / 2 - P * max(a - s, 0)


def bridge_truss_section(kind, n, k, a, h, P1, P2, P3):
    reaction = (P1 * (n - 1) + P2 * (n - 2) + P3) / n
    shear, run = reaction - P1 - P2 * (k > 2), a / 2 if kind == "warren" else a

    def chord(x):
        return (reaction * x - P1 * (x - a) - P2 * max(x - 2 * a, 0)) / h

    diagonal, near, far = shear * hypot(run, h) / h, chord(k * a - run), chord(k * a)
    return (reaction, -near, -diagonal, far) if kind == "howe" else (reaction, -far, diagonal, near)


def space_truss_count(j, extra, r):
    return 3 * j - 6, extra < 0, extra == 0, extra > 0, r - 6 + extra


def rafter_projected_load(layout, L, h, w, wall):
    rise = h if layout == 1 else -h
    ay, ax = (w * L / 2, 0) if wall else (w * L, w * L**2 / (2 * h))
    return ay, -(ay * rise + ax * L) / hypot(L, h), w * L**2 / 2 / hypot(L, h), w * L**2 / 8


def gerber_one_hinge(layout, L1, c, L2, a, w, P):
    """Each span's own load goes to its ends, and the force in the hinge then loads the overhang."""
    if layout == 1:
        ay = by = w * L1 / 2
        dy = P * a / L2
        hinge = P - dy
    else:
        by = P * a / L1
        ay = P - by
        hinge = dy = w * L2 / 2
    return dy, by + hinge * (L1 + c) / L1, ay - hinge * c / L1, -hinge * c


def loads_from_moment_diagram(a, b, c, w, P, M0, spot):
    span = a + b + c
    return w, (w * a * (span - a / 2) + P * (b + c if spot == "B" else c) + M0) / span, P, M0


def two_hinged_parabolic_arch(L, f, a, P):
    k = a / L
    thrust = 5 * P * L * (k - 2 * k**3 + k**4) / (8 * f)
    x = min(L / 2, L / 2 - P * k * L**2 / (8 * f * thrust))
    hogging = thrust * 4 * f * x * (L - x) / L**2 - P * k * x
    return 8 * f**2 * L / 15, thrust, P * a * (1 - k) - thrust * 4 * f * k * (1 - k), hogging


def long_uniform_load(L, s, w):
    return w * (L - s) ** 2 / (2 * L), -w * s**2 / (2 * L), w * s * (L - s) / 2


def short_uniform_load(L, near, side, b, w):
    """For the greatest moment, the section divides the load as it divides the span."""
    s = near if side == "left" else L - near
    weight = w * b
    moment = weight * s * (L - s) / L * (1 - b / (2 * L))
    centred = weight * (s * (L - s) / L - b / 8)
    assert centred < 0.98 * moment
    return weight * (L - s - b / 2) / L, -weight * (s - b / 2) / L, moment


def axle_train(L, s, P1, P2, P3, d1, d2):
    weight = P1 + P2 + P3
    # With the last axle at the section and the others to its right, this is the resultant's distance from it.
    lever = (P2 * d2 + P1 * (d1 + d2)) / weight
    reaction = weight * (L - lever) / L
    shear = weight * (L - s - lever) / L

    def moment_at(section, places):
        ordinates = [max(min(x * (L - section), section * (L - x)), 0) / L for x in places]
        return P1 * ordinates[0] + P2 * ordinates[1] + P3 * ordinates[2]

    offsets = (-d1, 0, d2)
    trials = [[s + way * (offset - chosen) for offset in offsets] for chosen in offsets for way in (1, -1)]
    # Midspan bisects the distance from the heaviest axle to the resultant.
    gap = d2 - lever
    absolute = weight * (L - gap) ** 2 / (4 * L) - P1 * d1
    assert moment_at(L / 2, [L / 2 + offset for offset in offsets]) < 0.985 * absolute
    return reaction, shear, max(moment_at(s, places) for places in trials), absolute


def roof_truss_joints(a, b, h, P, H):
    cy = (P * a + H * h) / (a + b)
    return cy, -cy * hypot(b, h) / h, cy * b / h, -(P - cy) * hypot(a, h) / h


def cable_point_loads(layout, a, b, c, e, drop, P, Q, R, sag):
    """H times the dip below the chord is the moment in a simple beam."""
    span = a + b + c + e
    simple = (P * (span - a) + Q * (c + e) + R * e) / span
    places = [a, a + b, a + b + c]
    moments = [simple * a, simple * (a + b) - P * b, (P + Q + R - simple) * e]
    pull = moments[layout - 1] / (sag - drop * places[layout - 1] / span)
    at_c, at_d, at_e = (moment / pull + drop * x / span for moment, x in zip(moments, places, strict=True))
    lengths = [hypot(a, at_c), hypot(b, at_d - at_c), hypot(c, at_e - at_d), hypot(e, at_e - drop)]
    greatest = pull * max(lengths[0] / a, lengths[3] / e)
    sought = at_d if layout == 1 else at_c
    return pull * at_c / a, pull, sought, at_e, pull * lengths[1] / b, greatest, sum(lengths)


def _half_parabola(run, sag):
    return hypot(run / 2, sag) + run**2 / (4 * sag) * asinh(2 * sag / run)


def cable_level_supports(L, sag, w, s):
    pull = w * L**2 / (8 * sag)
    return pull, hypot(pull, w * L / 2), 4 * sag * s * (L - s) / L**2, 2 * _half_parabola(L / 2, sag)


def cable_unequal_supports(layout, L, deep, shallow, w):
    pull = w * L**2 / (2 * (sqrt(deep) + sqrt(shallow)) ** 2)
    below_a, below_b = (deep, shallow) if layout == 1 else (shallow, deep)
    run = sqrt(2 * pull * below_a / w)
    length = _half_parabola(run, below_a) + _half_parabola(L - run, below_b)
    return run, pull, hypot(pull, w * run), hypot(pull, w * (L - run)), length


def circular_arch_peak_moments(layout, L, f, a, P):
    """The unloaded half pushes along its chord, so its moment is that force times the rise of the arc above it."""
    light = P * a / L
    thrust = light * L / (2 * f)
    radius = L**2 / (8 * f) + f / 2
    chord = hypot(L / 2, f)
    height = sqrt(radius**2 - (L / 2 - a) ** 2) - radius + f
    hogging = hypot(light, thrust) * (radius - sqrt(radius**2 - chord**2 / 4))
    from_crown = radius * f / chord
    at_a, position = (P - light, from_crown) if layout == 1 else (light, L / 2 - from_crown)
    return at_a, thrust, (P - light) * a - thrust * height, position, -hogging


def three_hinged_portal(layout, a, b, h, w, H):
    """The unloaded half is a two-force body, so its reaction points at the hinge."""
    span = a + b
    if layout == 1:
        ey = (H * h + w * a**2 / 2) / span
        ay, ex = w * a - ey, -ey * b / h
        ax = -H - ex
    else:
        ay = (H * h + w * b**2 / 2) / span
        ey, ax = w * b - ay, ay * a / h
        ex = H - ax
    ordinates = 0, -ax * h, -ax * h, 0, 0, ex * h, ex * h, 0
    degrees = (1, 2, 1, 1) if layout == 1 else (1, 1, 2, 1)
    return ey, ay, ex, ax, *ordinates, *degrees


def gabled_frame_wind(a, r, h, p, q):
    rafter = hypot(a, r)
    ax = -(p * h + q * r)
    ey = (p * h**2 / 2 + q * r * (h + r / 2) + q * a**2 / 2) / (2 * a)
    ay = q * a - ey
    across = ax + p * h
    at_eaves = -ax * h - p * h**2 / 2
    shear = (ay * a - across * r) / rafter
    at_ridge = at_eaves + shear * rafter - q * rafter**2 / 2
    return ax, ey, ay, -(across * a + ay * r) / rafter, shear, at_eaves, at_ridge


def braced_frame(layout, a, d, c, h, P, w):
    load, beyond_brace = (P, c) if layout == 1 else (w * c, c / 2)
    moment = load * (a + beyond_brace)
    return moment, -moment * hypot(a, d) / (a * d), moment / a - load, moment / d, -load * beyond_brace


def portal_method(base, L1, L2, h1, h2, P1, P2):
    upper, lower = P2 / 4, (P1 + P2) / 4
    to_hinge = h1 / 2 if base == "fixed" else h1
    at_roof = upper * h2 / 2
    at_floor = at_roof + lower * to_hinge
    column = (-2 * lower * (h1 - to_hinge), 2 * lower * to_hinge)
    forces = (upper, lower, 2 * lower, -2 * at_floor / L1, 2 * (at_roof + at_floor) / L1)
    degrees = (1, 1, 1)
    return *forces, *column, at_floor, -at_floor, at_floor, -at_floor, *degrees
