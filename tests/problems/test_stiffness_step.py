from exgen.problems.building import draw_variant
from exgen.problems.solutions import checked_solution
from exgen.problems.template import parse_template
from exgen.problems.texts import phrase
from tests.courses import FIXED
from tests.trusses import TRUSS


def lines(text, section):
    text = text.replace("  supports:", f"  section: {section}\n  supports:")
    steps = checked_solution(draw_variant(parse_template(text, "t"), "1")).steps
    return [phrase(line) for step in steps if step.title == "Stiffness" for line in step.blocks[1:]]


def test_a_solution_converts_and_multiplies_the_sections_values():
    assert lines(FIXED, "{E: 200 GPa, I: 85e6 mm^4}") == ["EI = (200 × 10⁶ kN/m²)(85 × 10⁻⁶ m⁴) = 17000 kN·m²"]


def test_each_area_has_its_line():
    text = TRUSS.replace("[AB, BC, AD, CD, BD]", "{AB: {}, BC: {}, AD: {}, CD: {}, BD: {A: 500 mm^2}}")
    assert lines(text, "{E: 70 GPa, A: 2000 mm^2}") == [
        "For AB, BC, AD, CD: EA_AB = EA_BC = (70 × 10⁶ kN/m²)(2 × 10⁻³ m²) = 140000 kN",
        "EA_BD = (70 × 10⁶ kN/m²)(500 × 10⁻⁶ m²) = 35000 kN",
    ]


def test_a_product_that_is_given_needs_no_step():
    assert lines(FIXED, "{EI: 17000 kN*m^2}") == []


def test_a_steel_tables_values_are_multiplied_in_inches():
    in_feet = "  units: {force: kip, length: ft}\n  supports:"
    beam = FIXED.replace("  supports:", in_feet).replace("kN*m", "kip*ft").replace("kN", "kip")
    assert lines(beam, "{E: 29000 ksi, I: 720 in^4}") == [
        "EI = (29000 kip/in²)(720 in⁴) ÷ (12 in/ft)² = 145000 kip·ft²"
    ]
    truss = TRUSS.replace("  supports:", in_feet).replace("kN", "kip")
    assert lines(truss, "{E: 29000 ksi, A: 1.25 in^2}") == ["EA = (29000 kip/in²)(1.25 in²) = 36250 kip"]
