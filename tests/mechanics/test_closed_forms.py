"""Each expected value is a textbook formula."""

from math import pi, sqrt

import pytest
import sympy

from exgen.api import loads

SPAN = "joints: {A: [0, 0], B: [10, 0]}\nmembers: [AB]\n"
SIMPLE = SPAN + "supports: {A: pin, B: roller}\n"
PROPPED = SPAN + "supports: {A: fixed, B: roller}\nloads: [{member: AB, w: -12}]\n"
STOCKY = SPAN + "section: {EI: 500, EA: 80, GA: 40}\nsupports: {A: fixed}\nloads: [{joint: B, fx: 4, fy: -6}]"
THREE = "joints: {A: [0, 0], B: [4, 0], C: [10, 0]}\nmembers: [AB, BC]\n"
TWO_SPANS = """joints: {A: [0, 0], B: [10, 0], C: [20, 0]}
members: [AB, CB]
supports: {A: pin, B: roller, C: roller}
deck: [A, B, C]
moving: {one: {axles: [100]}, lane: {w: 8}}"""
BRIDGE = SIMPLE + "deck: [A, B]\nmoving: {truck: {axles: [60, 40], spacing: [2]}, patch: {w: 5, length: 4}}"
GERBER = THREE + "hinges: [B]\nsupports: {A: fixed, C: roller}\ndeck: [A, B, C]\nmoving: {lane: {w: 2}}"
ARCH = "supports: {A: pin, B: pin}\ndeck: [A, C, B]\nmoving: {one: {axles: [10]}, lane: {w: 3}}\n"
PARABOLA = ARCH + "joints: {A: [0, 0], C: [10, 4], B: [20, 0]}\n"
HINGED = PARABOLA + "arches: {ACB: {shape: parabola}}\nhinges: [C]\n"
SECANT = PARABOLA + "arches: {BCA: {inertia: secant}}\nloads: [{joint: C, fy: -1}]"
SEMICIRCLE = ARCH + "joints: {A: [0, 0], C: [5, 5], B: [10, 0]}\narches: {ACB: {shape: circle}}\n"
CROWN_LOAD = SEMICIRCLE + "loads: [{joint: C, fy: -9}]"
PRESSURE = SEMICIRCLE + "loads: [{member: AC, w: -2, direction: normal}, {member: CB, w: -2, direction: normal}]"
WEIGHT = SEMICIRCLE + "loads: [{member: AC, w: -2}, {member: CB, w: -2}]"
BRACED = """joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
bars: [AB, BC, CD, AD, AC, BD]
supports: {A: pin, B: pin}"""

NUMBERS = [
    (STOCKY, "uy(B)", -6 * 1000 / (3 * 500) - 6 * 10 / 40),
    (STOCKY, "uy(AB, 5)", -6 * 25 * 25 / (6 * 500) - 6 * 5 / 40),
    (STOCKY, "strain_energy(axial)", 16 * 10 / (2 * 80)),
    (STOCKY, "strain_energy(bending)", 36 * 1000 / (6 * 500)),
    (STOCKY, "strain_energy(AB, shear)", 36 * 10 / (2 * 40)),
    (SIMPLE + "section: {EI: 100, GA: 5}\nloads: [{member: AB, at: 10, m: 6}]", "rotation(A)", -0.1 + 6 / 50),
    (PROPPED, "max_M(AB)", 9 * 1200 / 128),
    (PROPPED, "contraflexure(AB, 1)", 2.5),
    (PROPPED, "at_min_uy(AB)", 10 * (15 - sqrt(33)) / 16),
    (PROPPED, "V(AB, at_max_M(AB))", 0),
    (PROPPED, "primary_displacement(1, Ry(B))", -12e4 / 8),
    (PROPPED, "flexibility(1, 1, Ry(B))", 1000 / 3),
    (PROPPED, "flexibility(1, 1, Rm(A))", 10 / 3),
    (PROPPED, "primary_displacement(1, Rm(A))", -12e3 / 24),
    (PROPPED, "fixed_end_moment(AB, A)", -100),
    (SIMPLE, "unit_load(M(AB, 5), uy(AB, 5))", -2.5),
    (THREE + "supports: {A: pin, C: pin}\nloads: [{joint: B, fx: 10}]", "N(AB)", 6),
    (SPAN + "supports: {A: fixed, B: fixed}\nloads: [{member: AB, at: 4, fx: 10}]", "Rx(B)", -4),
    (SPAN + "section: {EI: 50}\nsupports: {A: {type: fixed, rotation: 0.1}, B: fixed}", "Rm(A)", 4 * 50 * 0.1 / 10),
    (SPAN + "section: {EI: 1000}\nsupports: {A: {type: pin, kr: 50}}\nloads: [{joint: B, fy: -3}]", "uy(B)", -1 - 6),
    (BRACED, "static_degree(internal)", 1),
    (BRACED, "static_degree(external)", 1),
    (GERBER, "static_degree(external)", 0),
    (PROPPED, "kinematic_degree(extensible)", 2),
    (PROPPED, "kinematic_degree()", 1),
    (GERBER, "influence(Rm(A), 7)", 2),
    (GERBER, "moving_min(M(AB, 0), lane)", -2 * 4 * 10 / 2),
    (TWO_SPANS, "influence(Ry(B), 5)", 11 / 16),
    (TWO_SPANS, "influence(M(CB, 10), 15)", 30 / 32),
    (TWO_SPANS, "moving_min(M(AB, 10), one)", -1000 / (6 * sqrt(3))),
    (TWO_SPANS, "moving_max(max_M(AB), lane)", 49 * 800 / 512),
    (TWO_SPANS, "critical_section(max_M(AB), lane)", 70 / 16),
    (BRIDGE, "influence(uy(AB, 5), 2)", -2 * (300 - 16) / 48),
    (BRIDGE, "influence(V(AB, 4), 4, after)", 0.6),
    (BRIDGE, "moving_max(max_M(AB), truck)", 100 * 4.6**2 / 10),
    (BRIDGE, "critical_section(max_M(AB), truck)", 4.6),
    (BRIDGE, "moving_max(max_M(AB), patch)", 20 * (10 / 4 - 4 / 8)),
    (BRIDGE, "at_moving_max(M(AB, 4), patch)", 4 - 4 * 0.4),
    (BRIDGE, "moving_max(max_V(AB), truck)", 60 + 32),
    (HINGED, "influence(Rx(A), 5)", 5 / 8),
    (HINGED, "moving_max(M(AC, 5), one)", 10 * 3 * 20 / 32),
    (HINGED, "moving_max(M(AC, 5), lane)", 3 * 3 * 400 / 160),
    (HINGED, "moving_max(max_M(AC), one)", 200 / (6 * sqrt(3))),
    (SECANT, "influence(Rx(A), 5)", 5 * 20 / (8 * 4) * (0.25 - 2 * 0.25**3 + 0.25**4)),
    (SECANT, "uy(C)", -8000 / 2048),
    (CROWN_LOAD, "Rx(A)", 9 / pi),
    (CROWN_LOAD, "N(AC, 0)", -4.5),
    (CROWN_LOAD, "uy(C)", -9 * 125 * (3 * pi**2 - 8 * pi - 4) / (8 * pi)),
    (CROWN_LOAD, "influence(Rx(A), 2)", (1 - 0.6**2) / pi),
    (PRESSURE, "N(CB, 3)", -10),
    (PRESSURE, "max_M(AC)", 0),
    (WEIGHT, "Ry(A)", 5 * pi),
    (WEIGHT, "Rx(A)", 5),
]


@pytest.mark.parametrize(("text", "asked", "expected"), NUMBERS, ids=[case[1] for case in NUMBERS])
def test_numbers(text, asked, expected):
    assert loads(text)[asked] == pytest.approx(expected, rel=1e-5 if "section" in asked else 1e-9, abs=1e-10)


BEAM = "symbols: [L, a, P, w, EI]\njoints: {A: [0, 0], B: [L, 0]}\nmembers: [AB]\nsection: {EI: EI}\n"
UNIFORM = BEAM + "supports: {A: pin, B: roller}\nloads: [{member: AB, w: -w}]"
ECCENTRIC = BEAM + "supports: {A: pin, B: roller}\nloads: [{member: AB, at: a, fy: -P}]\ndeck: [A, B]\n"
RIB = "symbols: [L, h, w, P]\njoints: {A: [0, 0], C: [L/2, h], B: [L, 0]}\nsupports: {A: pin, B: pin}\n"
HALF_LOADED = RIB + "arches: [ACB]\nhinges: [C]\nloads: [{member: AC, w: -w, per: projection}]"
PORTAL = """symbols: [L, h, w, EI]
joints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: [AB, BC, CD]
section: {EI: EI}
supports: {A: fixed, D: fixed}
loads: [{member: BC, w: -w}]"""
BRACKET = """symbols: [a, h, P, EA]
joints: {A: [0, 0], B: [a, 0], C: [0, h]}
bars: [AB, BC]
section: {EA: EA}
supports: {A: pin, C: pin}
loads: [{joint: B, fy: -P}]"""

FORMULAS = [
    (UNIFORM, "V(AB, x)", "w*L/2 - w*x"),
    (UNIFORM, "M(AB, x)", "w*x*(L - x)/2"),
    (UNIFORM, "uy(AB, x)", "-w*x*(L**3 - 2*L*x**2 + x**3)/(24*EI)"),
    (UNIFORM, "strain_energy()", "w**2*L**5/(240*EI)"),
    (ECCENTRIC, "max_M(AB)", "P*a*(L - a)/L"),
    (ECCENTRIC + "assume: [a > L/2]", "at_min_uy(AB)", "sqrt(a*(2*L - a)/3)"),
    (ECCENTRIC + "moving: {lane: {w: w}}", "moving_max(V(AB, a), lane)", "w*(L - a)**2/(2*L)"),
    (ECCENTRIC + "moving: {one: {axles: [P]}}", "moving_max(max_M(AB), one)", "P*L/4"),
    (HALF_LOADED, "Rx(A)", "w*L**2/(16*h)"),
    (HALF_LOADED, "max_M(AC)", "w*L**2/64"),
    (RIB + "arches: {ACB: {inertia: secant}}\nloads: [{joint: C, fy: -P}]", "Rx(A)", "25*P*L/(128*h)"),
    (PORTAL, "end_moment(AB, B)", "w*L**2/(6*(h/L + 2))"),
    (BRACKET, "N(BC)", "P*sqrt(a**2 + h**2)/h"),
    (BRACKET, "uy(B)", "-P*(a**3 + (a**2 + h**2)**(3/2))/(EA*h**2)"),
]


@pytest.mark.parametrize(("text", "asked", "expected"), FORMULAS, ids=[case[1] for case in FORMULAS])
def test_formulas(text, asked, expected):
    values = {"L": 7.3, "a": 4.9, "h": 2.2, "P": 11.0, "w": 3.7, "EI": 1.9, "EA": 5.3, "x": 1.3}
    found = sympy.sympify(str(loads(text)[asked]), locals=values)
    assert float(found) == pytest.approx(float(sympy.sympify(expected, locals=values)), rel=1e-12)


def test_a_declared_x_is_one_section():
    beam = UNIFORM.replace("a, P", "x, P").replace("w: -w}", "at: x, fy: -P}")
    assert str(sympy.expand(loads(beam)["M(AB, x)"])) == "P*x - P*x**2/L"


def test_an_inclined_roller_keeps_its_root():
    beam = UNIFORM.replace("B: roller", "B: {type: roller, angle: 60}")
    assert str(loads(beam)["Rx(B)"]) == "sqrt(3)*L*w/6"


def test_equations_change_at_a_load():
    moment = loads(SIMPLE + "loads: [{member: AB, at: 4, fy: -10}]")["M(AB, x)"]
    assert str(moment) == "Piecewise((6*x, x <= 4), (40 - 4*x, True))"
