import math
import random

import pytest
import sympy

from exgen.errors import ExgenError
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.transforms import in_customary_units, mirrored
from exgen.structure_files.solved import parse_structure
from tests.mechanics.random_structures import random_frame, with_releases, with_strains

BEAM = "joints: {A: [0, 0], B: [6, 0]}\nsupports: {A: pin, B: roller}\n"
SEMICIRCLE = """
joints: {A: [0, 0], C: [5, 5], B: [10, 0]}
arches: {ACB: {shape: circle}}
section: {EI: 8000, alpha: 1e-5, depth: 0.5}
"""


def same(found, expected):
    names = {symbol.name: symbol for symbol in found.free_symbols}
    return sympy.simplify(found - sympy.sympify(expected, locals=names)) == 0


def on_both_halves(strain):
    return f"loads: [{{member: AC, {strain}}}, {{member: CB, {strain}}}]"


def test_a_heated_two_hinged_semicircle():
    arch = parse_structure(SEMICIRCLE + "supports: {A: pin, B: pin}\n" + on_both_halves("temperature: 30"))
    assert arch["Rx(A)"] == pytest.approx(4 * 8000 * 1e-5 * 30 / (math.pi * 5**2))


def test_a_misfit_stretches_an_arch_along_its_curve():
    arch = parse_structure(SEMICIRCLE + "supports: {A: pin, B: roller}\n" + on_both_halves("misfit: 4 mm"))
    strain = 0.004 / (math.pi * 5 / 2)
    assert arch["ux(B)"] == pytest.approx(10 * strain)
    assert arch["uy(AC, 2)"] == pytest.approx(4 * strain)


def test_a_gradient_opens_a_semicircle():
    gradient = "temperature: {top: -10, bottom: 10}"
    arch = parse_structure(SEMICIRCLE + "supports: {A: pin, B: roller}\n" + on_both_halves(gradient))
    curvature = 1e-5 * 20 / 0.5
    assert arch["ux(B)"] == pytest.approx(2 * curvature * 5**2)
    assert arch["rotation(B)"] == pytest.approx(curvature * math.pi * 5 / 2)


def test_a_heated_parabolic_arch_in_symbols():
    arch = parse_structure(
        """
symbols: [L, h, EI, a, T]
joints: {A: [0, 0], C: [L/2, h], B: [L, 0]}
arches: {ACB: {inertia: secant}}
section: {EI: EI, alpha: a}
supports: {A: pin, B: pin}
"""
        + on_both_halves("temperature: T")
    )
    assert same(arch["Rx(A)"], "15*EI*a*T/(8*h**2)")
    assert same(arch["uy(AC, L/2)"], "a*T*(h + 25*L**2/(128*h))")


def test_a_propped_gradient_and_a_short_bar_in_symbols():
    beam = parse_structure("""
        symbols: [L, d, EI, a, T]
        joints: {A: [0, 0], B: [L, 0]}
        members: {AB: {EI: EI, alpha: a, depth: d}}
        supports: {A: fixed, B: roller}
        loads: [{member: AB, temperature: {top: T, bottom: 0}}]
    """)
    assert same(beam["Ry(B)"], "3*EI*a*T/(2*d*L)")
    assert same(beam["fixed_end_moment(AB, A)"], "EI*a*T/d")
    bar = parse_structure("""
        symbols: [L, EA, e]
        joints: {A: [0, 0], B: [L, 0]}
        bars: {AB: {EA: EA}}
        supports: {A: pin, B: pin}
        loads: [{member: AB, misfit: -e}]
    """)
    assert same(bar["N(AB)"], "EA*e/L")


def test_strains_that_fit_together_cause_exactly_no_force():
    panel = parse_structure("""
        joints: {A: [0, 0], B: [4.7, 0], C: [4.1, 3.3], D: [0.3, 3.1]}
        bars: [AB, BC, DC, AD, AC, BD]
        supports: {A: pin, B: roller}
        section: {EA: 180000, alpha: 1.2e-5}
        loads: [{member: "{pick(k, 'AB', 'BC', 'DC', 'AD', 'AC', 'BD')}", temperature: 37, each: {k: [1, 6]}}]
    """)
    assert [panel[f"N({bar})"] for bar in ("AB", "AC", "BD")] == [0, 0, 0]


def test_a_unit_load_feels_no_strain():
    beam = parse_structure("""
        joints: {A: [0, 0], B: [6, 0]}
        members: {AB: {EI: 9000, alpha: 1e-5, depth: 0.4}}
        supports: {A: fixed, B: roller}
        deck: [A, B]
        loads: [{member: AB, temperature: {top: 30, bottom: 0}}]
    """)
    assert beam["influence(Ry(B), 3)"] == pytest.approx(5 / 16)
    assert beam["flexibility(1, 1, Ry(B))"] == pytest.approx(6**3 / (3 * 9000))
    assert beam["primary_displacement(1, Ry(B))"] == pytest.approx(-1e-5 * 30 / 0.4 * 6**2 / 2)


@pytest.mark.parametrize(("alpha", "rise"), [("1e-5 / degC", "54 degF"), ("1e-5/°C", "30°C"), ("1e-5", "54 °F")])
def test_degrees_may_carry_either_unit(alpha, rise):
    beam = parse_structure(f"{BEAM}members: {{AB: {{alpha: {alpha}}}}}\nloads: [{{member: AB, temperature: {rise}}}]")
    assert beam.result("ux(B)").value == pytest.approx(1e-5 * 30 * 6)
    assert beam.result("ux(B)").unit == "m"


@pytest.mark.parametrize("seed", range(6))
def test_a_mirrored_or_restated_structure_moves_alike(seed):
    rng = random.Random(seed)
    structure = with_strains(with_releases(random_frame)(rng), rng)
    drop = Quantity("uy", (list(structure.joints)[-1],))
    expected = Analysis(structure).value(drop)
    assert Analysis(mirrored(structure)).value(drop) == pytest.approx(expected)
    assert Analysis(in_customary_units(structure)).value(drop) == pytest.approx(4 * expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("members: [AB]\nloads: [{member: AB, temperature: 20}]", ":4: .*needs `alpha`"),
        ("members: {AB: {alpha: 1e-5}}\nloads: [{member: AB, temperature: {top: 5, bottom: 9}}]", ":4: .*a `depth`"),
        ("bars: {AB: {alpha: 1e-5}}\nloads: [{member: AB, temperature: {top: 5, bottom: 9}}]", "only a uniform"),
        ("members: {AB: {depth: 0}}", ":3: .*depth of AB must be positive"),
        ("members: [AB]\nloads: [{member: AB, misfit: -6}]", "Give its unit"),
        ("members: [AB]\nloads: [{member: AB, misfit: 5 kN}]", "a force where a length is needed"),
        ("members: [AB]\nloads: [{member: AB, misfit: 5 mm, at: 2}]", "whole `member`"),
        ("members: [AB]\nloads: [{joint: A, temperature: 5}]", "whole `member`"),
        ("members: [AB]\nloads: [{member: AC, misfit: 5 mm}]", "unknown member 'AC'"),
        ("members: [AB]\nloads: [{member: AB, temperature: {top: 5}}]", "bottom"),
    ],
)
def test_a_strain_that_means_nothing_is_refused(text, message):
    with pytest.raises(ExgenError, match=message):
        parse_structure(BEAM + text, "beam.yaml")


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("{EI: 900, alpha: 1e-5}", "temperature would stretch or shorten AB"),
        ("{EA: rigid, alpha: 1e-5}", "undetermined"),
    ],
)
def test_a_member_that_cannot_grow_is_refused(section, message):
    held = BEAM.replace("roller", "pin") + f"members: {{AB: {section}}}\nloads: [{{member: AB, temperature: 20}}]"
    with pytest.raises(ExgenError, match=message):
        parse_structure(held).result("Rx(A)")


def test_a_force_from_a_strain_needs_the_real_stiffness():
    held = BEAM.replace("roller", "pin") + "bars: [AB]\nloads: [{member: AB, misfit: 2 mm}]"
    with pytest.raises(ExgenError, match="real stiffness"):
        parse_structure(held).result("N(AB)")
