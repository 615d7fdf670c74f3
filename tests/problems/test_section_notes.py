"""E, I and A reach the sheet as their author wrote them."""

from dataclasses import replace

import pytest

from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template

BEAM = "joints: {A: [0, 0], B: [6, 0]}, members: [AB], supports: {A: pin, B: roller}"
SPANS = "joints: {A: [0, 0], B: [6, 0], C: [9, 0]}, supports: {A: pin, B: roller}"
TRUSS = "joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}, supports: {A: pin, C: roller}"
BRACKET = "joints: {A: [0, 0], B: [4, 0], C: [0, 3]}, supports: {A: pin, C: pin}"
ARCH = "joints: {A: [0, 0], C: [10, 4], B: [20, 0]}, supports: {A: pin, B: pin}"
STEEL = "section: {E: 200 GPa, I: 80e6 mm^4}"
PARAMETERS = """{
  area: {choose: [600], unit: mm^2},
  modulus: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}},
  inertia: {choose: [80e6], unit: mm^4, us: {choose: [510], unit: in^4}}}"""


def template_of(structure):
    text = f"""id: noted
title: Noted
topic: beams
customary: {"false" if "symbols" in structure else "true"}
parameters: {PARAMETERS}
structure: {{{structure}}}
statement: Solve.
parts: {{a: {{ask: Count, answer: static_degree(), kind: integer}}}}
"""
    return parse_template(text, "t.yaml")


def notes(template, *, customary=False):
    """With plain spaces."""
    statement = draw_variant(template, "1", customary=customary).statement
    return statement.removeprefix("Solve.").replace("\xa0", " ").strip()


@pytest.mark.parametrize(
    ("structure", "expected"),
    [
        (BEAM, ""),
        (f"{BEAM}, {STEEL}", "Take E = 200 GPa and I = 80 × 10⁶ mm⁴."),
        (f"{BEAM}, section: {{E: modulus, I: 2 * inertia}}", "Take E = 200 GPa and I = 160 × 10⁶ mm⁴."),
        (f"{BEAM}, section: {{E: 210 kN/mm^2, I: 8500 cm^4}}", "Take E = 210 kN/mm² and I = 8500 cm⁴."),
        (f"{BEAM}, section: {{E: 12 GPa, I: 0.1 m * (0.3 m)^3 / 12}}", "Take E = 12 GPa and I = 225 × 10⁶ mm⁴."),
        (f"{BEAM}, section: {{E: 200e6, I: 0.00008}}", "Take E = 200 × 10⁶ kN/m² and I = 80 × 10⁻⁶ m⁴."),
        (f"{BEAM}, section: {{EI: 16 MN*m^2}}", "Take EI = 16 MN·m²."),
        (f"{BEAM}, section: {{EI: 16000, GA: 250000}}", "Take EI = 16 000 kN·m² and GA = 250 000 kN."),
        (
            f"{SPANS}, {STEEL}, members: {{AB: {{I: 120e6 mm^4}}, BC: {{}}}}",
            "Take E = 200 GPa. I = 120 × 10⁶ mm⁴ for AB, and 80 × 10⁶ mm⁴ for BC.",
        ),
        (
            f"{SPANS}, {STEEL}, members: {{AB: {{EI: 9000}}, BC: {{}}}}",
            "Take E = 200 GPa and I = 80 × 10⁶ mm⁴ for BC, and EI = 9000 kN·m² for AB.",
        ),
        (f"{SPANS}, members: {{AB: {{EI: 2}}, BC: {{EI: 1}}}}", ""),
        (
            f"{TRUSS}, section: {{E: 200 GPa, A: 800 mm^2}}, "
            "bars: {AB: {A: 2 * area}, BC: {A: 2 * area}, AD: {}, BD: {}, CD: {}}",
            "Take E = 200 GPa for every bar. A = 1200 mm² for AB and BC, and 800 mm² for the other bars.",
        ),
        (
            f"{TRUSS}, section: {{E: 200 GPa}}, bars: {{AB: {{A: area}}, BC: {{}}, AD: {{}}, BD: {{}}, CD: {{}}}}",
            "Take E = 200 GPa and A = 600 mm² for AB.",
        ),
        (
            f"{BRACKET}, {STEEL}, members: [AB], bars: {{BC: {{A: area}}}}",
            "Take E = 200 GPa for every member, I = 80 × 10⁶ mm⁴ for AB, and A = 600 mm² for BC.",
        ),
        (f"{BRACKET}, members: {{AB: {{EA: 5}}}}, bars: [BC]", "The axial rigidity is 5EA for AB."),
        (
            f"{ARCH}, arches: {{ACB: {{inertia: secant, EI: 9000}}}}",
            "The arch is a parabola through A, C and B, with I = I₀ sec θ. Take EI₀ = 9000 kN·m².",
        ),
        (f"{BEAM}, symbols: [EI], section: {{EI: EI}}", ""),
        (
            f"{SPANS}, symbols: [EI], members: {{AB: {{EI: 2 * EI}}, BC: {{EI: EI}}}}",
            "The flexural rigidity is 2EI for AB, and EI for BC.",
        ),
    ],
)
def test_a_section_is_given_as_it_was_written(structure, expected):
    assert notes(template_of(structure)).replace("_0", "₀") == expected


@pytest.mark.parametrize(
    ("section", "expected"),
    [
        ("section: {E: modulus, I: inertia}", "Take E = 29 000 ksi and I = 510 in⁴."),
        # A metre becomes 4 ft and a kilonewton 0.2 kip: 200e6 × 0.2 / 4², 80e-6 × 4⁴ and 16 000 × 0.2 × 4².
        (STEEL, "Take E = 2.5 × 10⁶ kip/ft² and I = 0.02048 ft⁴."),
        ("section: {EI: 16000}", "Take EI = 51 200 kip·ft²."),
    ],
)
def test_a_section_is_round_in_us_units(section, expected):
    assert notes(template_of(f"{BEAM}, {section}"), customary=True) == expected


def test_a_literal_template_keeps_its_sentences():
    template = template_of(f"{BEAM}, {STEEL}".replace("B: roller", "B: {type: roller, angle: 60}"))
    literal = replace(template, original=replace(template.original, is_literal=True))
    assert notes(literal) == (
        "EI = 16000 kN·m² for AB. "
        "The angle of a reaction is measured anticlockwise from the positive x-axis, which points right."
    )
    assert "angle" not in notes(template)
