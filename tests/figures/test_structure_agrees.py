"""The figure of a structure shows that structure. `agreement` reads each figure back from its SVG."""

import pytest

from exgen.api import loads
from exgen.figures.drawings import MarkedSection
from exgen.figures.structure import structure_figure
from exgen.mechanics.transforms import in_customary_units, mirrored
from exgen.problems.bank import Bank
from exgen.problems.building import draw_variant
from tests.figures.agreement import Drawn, check_structure, near
from tests.figures.reading import DOWN, LEFT, RIGHT, THIN, UP, same_direction

BEAM = "joints: {A: [0, 0], B: [8, 0]}\nmembers: [AB]\nsupports: {A: pin, B: roller}\n"
CANTILEVER = "joints: {A: [0, 0], B: [8, 0]}\nmembers: [AB]\nsupports: {A: fixed}\n"
RAFTER = "joints: {A: [1, 2], B: [9, 8]}\nmembers: [AB]\nsupports: {A: pin, B: roller}\n"
PORTAL = "joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 1]}\nmembers: [AB, BC, CD]\nsupports: {A: fixed, D: pin}\n"
ARCH = "joints: {A: [0, 0], C: [10, 4], B: [20, 0]}\narches: {ACB: {shape: parabola}}\nsupports: {A: pin, B: pin}\n"
SPANS = "joints: {A: [0, 0], B: [5, 0], C: [7, 0], D: [12, 0]}\nmembers: [AB, BC, CD]\n"
TRUSS = "truss: {type: pratt, panels: 4, panel: 4, height: 3}\nsupports: {L0: pin, L4: roller}\n"

STRUCTURES = {
    "forces": BEAM + "loads: [{member: AB, at: 1.5, fy: -12}, {member: AB, at: 5, fy: 7.25, fx: -3}]",
    "pulling forces": CANTILEVER + "loads: [{joint: B, fx: 9}, {member: AB, at: 3, fx: 4}]",
    "slanting forces": BEAM + "loads: [{member: AB, at: 2, force: 20, angle: 240}, {joint: B, force: -5, angle: 30}]",
    "couples": BEAM + "loads: [{joint: A, m: -15}, {member: AB, at: 3, m: 8}, {member: AB, at: 6, m: -11}]",
    "named loads": BEAM + "loads: [{member: AB, at: 6, fy: -5, label: P}, {member: AB, w: -2, to: 3, label: q}]",
    "triangles": BEAM + "loads: [{member: AB, w: [0, -6], to: 3}, {member: AB, w: [9, 0], from: 4.5}]",
    "trapezium": BEAM + "loads: [{member: AB, w: [-3, -9], from: 1, to: 6.5}, {member: AB, at: 3, fy: -40}]",
    "load that changes sign": BEAM + "loads: [{member: AB, w: [4, -10]}]",
    "load on a load": BEAM + "loads: [{member: AB, w: -2}, {member: AB, w: -5, from: 2, to: 5}]",
    "axial load": BEAM + "loads: [{member: AB, w: -2, direction: axial, from: 2, to: 7}]",
    "axial triangle": BEAM + "loads: [{member: AB, w: [0, 6], direction: axial}]",
    "axial load that changes sign": BEAM + "loads: [{member: AB, w: [5, -5], direction: axial}]",
    "per length": RAFTER + "loads: [{member: AB, w: -3}]",
    "per projection": RAFTER + "loads: [{member: AB, w: -3, per: projection, to: 7}]",
    "normal load": RAFTER + "loads: [{member: AB, w: [-2, -5], direction: normal, from: 2.5}]",
    "wind": PORTAL + "loads: [{member: AB, w: [6, 0], direction: x}, {member: CD, at: 1, fx: -7}, {joint: B, m: 4}]",
    "weight of a column": PORTAL + "hinges: [C]\nloads: [{member: AB, w: -2}, {joint: C, fx: 5, fy: -8}]",
    "arch": ARCH + "hinges: [C]\nloads: [{member: AC, w: -4, per: projection}, {member: CB, at: 3, fy: -30}]",
    "truss": TRUSS + "loads: [{joint: L1, fy: -10}, {joint: U2, fy: -25}, {joint: U3, fx: 6}]",
    "hinged beam": SPANS + "hinges: [C]\nsupports: {A: guided, B: roller, D: fixed}",
    "sloping supports": SPANS + "supports: {A: {type: guided, angle: 0}, B: pin, D: {type: roller, angle: 60}}",
    "springs": SPANS + "supports: {A: {type: roller, kx: 50}, B: {type: spring, ky: 300}, D: {type: pin, kr: 70}}",
    "axles": BEAM + "deck: [A, B]\nmoving: {lorry: {axles: [60, 110, 45], spacing: [3, 1.5]}}",
    "moving patches": BEAM + "deck: [A, B]\nmoving: {crowd: {w: 5}, train: {w: 25, length: 4}}",
}


def draw(structure, marks=()):
    return Drawn(structure_figure(structure, marks), structure)


def draw_text(text):
    return draw(loads(text).structure)


@pytest.mark.parametrize("change", [lambda same: same, mirrored, in_customary_units], ids=["same", "mirrored", "US"])
@pytest.mark.parametrize("name", STRUCTURES)
def test_a_figure_agrees_with_its_structure(name, change):
    check_structure(draw(change(loads(STRUCTURES[name]).structure)))


def test_every_figure_of_the_bank_agrees_with_its_structure():
    """Templates with symbols are left out, being slow to solve and not drawn to a scale of numbers."""
    templates = [template for template in Bank().templates() if not template.has_symbols]
    variants = [draw_variant(template, "figures") for template in templates]
    variants = [variant for variant in variants if variant.structure and not variant.template.spec.given]
    assert len(variants) > 40
    for variant in variants:
        # A failure shows what was printed, and so names its template.
        print(variant.template.id)
        # The sketch of the freedoms repeats the joints, and has its own tests.
        has_freedoms = variant.method == "stiffness"
        figure = structure_figure(variant.structure, variant.marks) if has_freedoms else variant.figure
        drawn = Drawn(figure, variant.structure)
        check_structure(drawn, variant.marks, has_dimensions=variant.template.spec.dimensions)


def test_a_beam_reads_as_it_would_in_a_textbook():
    drawn = draw_text(
        BEAM + "loads: [{member: AB, w: [0, -9], to: 3}, {member: AB, at: 5, fy: -12}, {member: AB, at: 6.5, m: 7}]"
    )
    (force,) = drawn.forces
    assert same_direction(force.heading, DOWN)
    assert same_direction(force.tip - drawn.point(5, 0), UP)
    (couple,) = drawn.couples
    assert couple.is_anticlockwise
    (triangle,) = drawn.bands
    assert near(triangle.start.top, triangle.start.base)
    assert same_direction(triangle.end.top - drawn.point(3, 0), UP)
    (chain,) = drawn.chains
    assert drawn.dimensions(chain) == ["3 m", "2 m", "1.5 m", "1.5 m"]


@pytest.mark.parametrize("name", ["forces", "slanting forces", "couples", "triangles", "normal load", "wind"])
def test_the_loads_of_a_mirrored_structure_are_drawn_as_their_reflections(name):
    structure = loads(STRUCTURES[name]).structure
    plain = draw(structure)
    image = draw(mirrored(structure))
    assert len(image.arrows) == len(plain.arrows)
    for couple, reflection in zip(plain.couples, image.couples, strict=True):
        assert couple.is_anticlockwise != reflection.is_anticlockwise
    for arrow, reflection in zip(plain.forces + plain.thin_arrows, image.forces + image.thin_arrows, strict=True):
        assert same_direction(reflection.heading, -arrow.heading.conjugate())
        assert near(reflection.tip - image.joint("A"), -(arrow.tip - plain.joint("A")).conjugate())


@pytest.mark.parametrize(
    ("text", "joint", "ground"),
    [
        (BEAM, "A", DOWN),
        (BEAM, "B", DOWN),
        (CANTILEVER, "A", LEFT),
        (PORTAL, "A", DOWN),
        (STRUCTURES["hinged beam"], "D", RIGHT),
        (STRUCTURES["sloping supports"], "A", LEFT),
        (STRUCTURES["sloping supports"], "D", -(1 + 3**0.5 * 1j)),
        (STRUCTURES["springs"], "B", DOWN),
        ("joints: {A: [0, 3], B: [0, 0], C: [4, 0]}\nmembers: [AB, BC]\nsupports: {A: roller, C: pin}", "A", UP),
    ],
    ids=["pin", "roller", "wall", "column", "right wall", "guide", "sloping roller", "spring", "hanger"],
)
def test_the_ground_is_below_a_support_or_else_away_from_its_member(text, joint, ground):
    drawn = draw_text(text)
    (symbol,) = drawn.supports_at(drawn.joint(joint))
    assert same_direction(symbol.ground, ground)


def test_only_a_rotational_spring_is_drawn_as_a_spiral():
    drawn = draw_text(STRUCTURES["springs"])
    (spiral,) = (line for line in drawn.lines(THIN) if len(line.points) > 20)
    distances = [abs(point - drawn.joint("D")) for point in spiral.points]
    assert distances == sorted(distances)
    assert distances[0] < 1


@pytest.mark.parametrize(
    ("support", "note"),
    [
        ("{type: roller, dy: -12 mm}", "moves 12 mm down"),
        ("{type: pin, dx: 0.004, dy: 0.003}", "moves 4 mm right, moves 3 mm up"),
        ("{type: fixed, rotation: -0.002}", "turns 0.002 rad clockwise"),
        ("{type: spring, kx: 20, ky: 300, kr: 70}", "kx = 20 kN/m, ky = 300 kN/m, kr = 70 kN·m/rad"),
    ],
)
def test_a_support_has_its_numbers_beside_it(support, note):
    drawn = draw_text(BEAM.replace("B: roller", f"B: {support}") + "section: {EI: 8000, EA: 90000}")
    (label,) = (text for text in drawn.texts if text.text == note)
    assert label.distance(drawn.joint("B")) < 15


@pytest.mark.parametrize(("angle", "printed"), [(240, "60°"), (325, "35°"), (20, "20°"), (110, "70°")])
def test_a_slanting_force_has_its_angle_marked_from_the_horizontal(angle, printed):
    drawn = draw_text(BEAM + f"loads: [{{member: AB, at: 4, force: 20, angle: {angle}}}]")
    (force,) = drawn.forces
    (arc,) = (line for line in drawn.lines(THIN) if len(line.points) > 2)
    to_tail = force.tail - drawn.point(4, 0)
    assert same_direction(arc.first - drawn.point(4, 0), to_tail.real)
    assert same_direction(arc.last - drawn.point(4, 0), to_tail)
    assert drawn.text_near(arc.centre, pattern=".*°") == printed


def test_the_heavier_of_two_loads_is_taller_and_one_on_another_stands_clear_of_it():
    light, heavy = draw_text(STRUCTURES["load on a load"]).bands
    assert abs(heavy.start.top - heavy.start.base) > abs(light.start.top - light.start.base)
    assert heavy.start.base.imag > light.start.top.imag


def test_a_load_per_projection_has_a_level_base_and_one_per_length_follows_its_member():
    (projected,) = draw_text(STRUCTURES["per projection"]).bands
    assert same_direction(projected.end.base - projected.start.base, RIGHT)
    (following,) = draw_text(STRUCTURES["per length"]).bands
    assert same_direction(following.end.base - following.start.base, 8 + 6j)


def test_a_force_stands_out_of_the_line_loads_that_it_crosses():
    stacked = "{member: AB, w: -2}, {member: AB, w: -5, from: 2, to: 6}"
    drawn = draw_text(BEAM + f"loads: [{stacked}, {{member: AB, at: 3, fy: -40}}]")
    (force,) = drawn.forces
    assert all(force.tail.imag > band.start.top.imag for band in drawn.bands)


def test_a_force_is_not_hidden_in_a_member():
    drawn = draw_text(STRUCTURES["pulling forces"])
    at_tip, in_span = drawn.forces
    assert at_tip.tail.real > drawn.joint("B").real
    assert in_span.tail.imag > drawn.joint("B").imag + 1


def test_a_bar_is_pinned_beside_a_rigid_joint():
    drawn = draw_text(PORTAL + "bars: [BD]")
    for joint, other in ("BD", "DB"):
        (pin,) = (circle for circle in drawn.circles if abs(circle.centre - drawn.joint(joint)) < 2)
        assert same_direction(pin.centre - drawn.joint(joint), drawn.joint(other) - drawn.joint(joint))


@pytest.mark.parametrize(("text", "member"), [(BEAM, "AB"), (RAFTER, "AB"), (PORTAL, "CD"), (ARCH, "CB")])
def test_a_marked_section_is_ticked_named_and_dimensioned(text, member):
    marks = [MarkedSection(member, 1.25, "S")]
    check_structure(draw(loads(text).structure, marks), marks)


@pytest.mark.parametrize(("kind", "name"), [("members", "EI"), ("bars", "EA")])
def test_each_member_has_its_own_stiffness_beside_it(kind, name):
    triangle = "joints: {A: [0, 0], B: [8, 0], C: [4, 3]}\nsupports: {A: pin, B: roller}\n"
    ratios = {"AB": {name: 1}, "BC": {name: 3}, "CA": {name: 1.5}}
    drawn = draw_text(triangle + f"{kind}: {ratios}")
    middles = [(drawn.joint(start) + drawn.joint(end)) / 2 for start, end in ratios]
    printed = [drawn.text_near(middle, pattern=f".*{name}") for middle in middles]
    assert printed == [name, f"3{name}", f"1.5{name}"]
