"""A solution answers the parts that were asked, in the form in which they were asked, and does so once."""

import html
import json
import random
import re
from collections import Counter
from dataclasses import asdict, replace
from itertools import islice, pairwise

import pytest

from exgen.api import ExgenError, JointLoad, LineLoad, Member, PointLoad, SolvedStructure, Structure, Support
from exgen.derivation.printing.document import Boxed, Equation, Illustration, Table
from exgen.methods.unsuitable import Unsuitable
from exgen.problems.building import draw_variant
from exgen.problems.solutions import checked_solution
from exgen.problems.template import parse_template
from exgen.sheets.lone_variant import solution_document
from tests.mechanics.random_structures import random_beam, random_frame
from tests.methods.calculator import check_arithmetic
from tests.methods.test_methods import any_of, determinate_frame, hinged_beam, inextensible, plain_beam, stepped_beam

MOMENT_DIAGRAM = {"ask": "Draw M.", "kind": "diagram", "answer": "M"}
SHEAR_DIAGRAM = {"ask": "Draw V.", "kind": "diagram", "answer": "V"}
UNITS = {
    "kN": ("Rx", "Ry", "N", "V", "min_V"),
    "kN*m": ("Rm", "M", "max_M", "strain_energy"),
    "m": ("uy", "at_max_M", "contraflexure"),
    "rad": ("rotation",),
}
PIN = Support("pin")
ROLLER = Support("roller")
FIXED = Support("fixed")


def given_keys(record, *names):
    return {name: getattr(record, name) for name in names if getattr(record, name)}


def load_keys(load):
    if isinstance(load, LineLoad):
        extent = {"from": load.start, "to": load.end} if load.end else {}
        return {"member": load.member, "w": load.w, "direction": load.direction, **extent}
    return {name: size for name, size in asdict(load).items() if size or name == "at"}


def support_keys(support):
    slope = {"angle": support.angle} if support.angle != 90 else {}
    return given_keys(support, "type", "ky", "kr", "dy") | slope


def variant_of(structure, method, parts):
    written = {"joints": structure.joints, "hinges": structure.hinges}
    for member in structure.members:
        written.setdefault("bars" if member.is_bar else "members", {})[member.name] = given_keys(member, "EI", "EA")
    written["supports"] = {joint: support_keys(support) for joint, support in structure.supports.items()}
    written["loads"] = [load_keys(load) for load in structure.loads]
    template = {"id": "t", "title": "T", "topic": "t", "method": method, "statement": "Solve.", "structure": written}
    return draw_variant(parse_template(json.dumps(template | {"parts": parts}), "t.yaml"), "1")


def number_part(answer):
    unit = next(unit for unit, names in UNITS.items() if answer.split("(")[0] in names)
    return {"ask": "Find it.", "answer": answer, "unit": unit}


def solution_of(structure, method, **parts):
    parts = {name: number_part(part) if type(part) is str else part for name, part in parts.items()}
    worked = checked_solution(variant_of(structure, method, parts))
    check_arithmetic(worked)
    return worked


def titles(worked):
    return [step.title for step in worked.steps]


def blocks(worked, kind):
    return [block for step in worked.steps for block in step.blocks if isinstance(block, kind)]


def words(worked):
    return " ".join(blocks(worked, str)).replace("\N{NO-BREAK SPACE}", " ")


def outcomes(worked):
    return [outcome for equation in blocks(worked, Equation) for outcome in equation.outcomes]


def boxed(worked):
    return {letter: outcome for outcome in outcomes(worked) for letter in outcome.letters}


# Diagrams


def without_couples(beam):
    return replace(beam, loads=[load if isinstance(load, LineLoad) else replace(load, m=0) for load in beam.loads])


def under_table_loads(structure, rng):
    """Uniform and triangular loads over whole members, and point loads with no couple."""
    loads = [load for load in without_couples(structure).loads if not isinstance(load, LineLoad)]
    for member in structure.members:
        loads.append(LineLoad(member.name, rng.choice([(-7, -7), (-7, -7), (0, -9), (-9, -2)])))
    return replace(structure, loads=loads)


def continuous_beam(rng):
    return rng.choice([plain_beam(rng), under_table_loads(plain_beam(rng), rng)])


def rigid_frame(rng):
    frame = inextensible(replace(random_frame(rng), hinges=()))
    if rng.random() < 0.5:
        return frame
    square = {joint: (5 * round(x / 5), 4 * round(y / 4)) for joint, (x, y) in frame.joints.items()}
    loads = [JointLoad("C", fx=12), *(PointLoad(member.name, 1.5, 8, -20) for member in frame.members[::2])]
    return under_table_loads(replace(frame, joints=square, loads=loads), rng)


BUILDERS = {
    "equilibrium": any_of(stepped_beam, determinate_frame),
    "gerber": hinged_beam,
    "loads-from-moment": stepped_beam,
    "loads-from-shear": any_of(stepped_beam, lambda rng: without_couples(stepped_beam(rng))),
    "superposition": lambda rng: plain_beam(rng, "ends"),
    "macaulay": plain_beam,
    "moment-area": stepped_beam,
    "unit-load": determinate_frame,
    "castigliano": determinate_frame,
    "force-method": any_of(random_beam, random_frame),
    "three-moment": continuous_beam,
    "slope-deflection": any_of(continuous_beam, rigid_frame),
}
MOVEMENT_METHODS = ("superposition", "macaulay", "moment-area", "unit-load", "castigliano")


def random_diagrams(method):
    """Each with a shear diagram as part (a) and a moment diagram as part (b), and its solution."""
    for seed in range(120):
        rng = random.Random(seed)
        structure = BUILDERS[method](rng)
        parts = {"V": SHEAR_DIAGRAM, "M": MOMENT_DIAGRAM}
        if method in MOVEMENT_METHODS:
            parts["d"] = number_part(f"uy({structure.members[0].name}, 1.1)")
        try:
            variant = variant_of(structure, method, parts)
        except ExgenError:
            continue
        try:
            yield variant, checked_solution(variant)
        except Unsuitable:
            continue
    raise AssertionError("the method suits too few of its structures")


def tables_in(page):
    """Each with the rows of its intervals, as lists of their cells."""
    tables = []
    for table in re.findall(r"<table.*?</table>", page, re.DOTALL):
        rows = [re.findall(r"<t[dh][^>]*>(.*?)</t[dh]>", row) for row in table.split("<tr>")[2:]]
        tables.append([[html.unescape(cell) for cell in row] for row in rows])
    return tables


def from_solver(structure, field, interval):
    """The values at its ends and at its thirds, from nothing but its name on the sheet."""
    member, start, end = re.fullmatch(r"\d+: (\w+), (\S+) to (\S+) m", interval).groups()
    curve = SolvedStructure(structure, {}).analysis.solution.field(member, field)
    start, end = float(start), float(end)
    piece = curve.piece_at((start + end) / 2)
    return [piece.curve(start + (end - start) * third / 3) for third in range(4)]


def shape_of(values, scale):
    shape = "constant"
    for higher in ("linear", "parabolic", "cubic"):
        values = [second - first for first, second in pairwise(values)]
        if max(map(abs, values)) > 1e-9 * scale:
            shape = higher
    return shape


def runs_leftward(structure, interval):
    run, _ = structure.axis(re.search(r": (\w+),", interval)[1]).tangent(0)
    return run < -1e-9


@pytest.mark.parametrize("method", BUILDERS)
def test_the_solution_ends_with_the_tables_that_the_sheet_asks_for(method):
    for variant, _ in islice(random_diagrams(method), 2):
        page = solution_document("", variant, "1", "A4", html=True).decode()
        working, answers = page.split(">Answers</h3>")
        assert re.findall(r"<b>\((.)\)</b>&#160;Draw (.)", answers) == [("a", "V"), ("b", "M")]
        for field, blank, filled in zip("VM", tables_in(working), tables_in(answers), strict=False):
            assert [row[0] for row in filled] == [row[0] for row in blank]
            for interval, start, end, shape in filled:
                values = from_solver(variant.structure, field, interval)
                # The solver's moment is sagging only in a member that runs to the right.
                sign = -1 if field == "M" and runs_leftward(variant.structure, interval) else 1
                printed = [float(cell.replace("−", "-")) for cell in (start, end)]
                assert printed == pytest.approx([sign * values[0], sign * values[-1]], rel=1e-3, abs=1e-2)
                assert shape.partition(",")[0] == shape_of(values, scale=100)
        assert len(tables_in(answers)) == 2


@pytest.mark.parametrize("method", ["three-moment", "slope-deflection"])
def test_the_diagrams_of_random_structures_come_from_the_spans_alone(method):
    for _, worked in islice(random_diagrams(method), 30):
        within = [step for step in worked.steps if step.title.startswith(("Bending moments within", "Other ordinates"))]
        check_arithmetic(replace(worked, steps=within))
        assert not [title for title in titles(worked) if title.startswith("Internal forces")]
        assert "Supports in one line share" not in words(worked)


TEE = Structure(
    {"A": (0, 3), "B": (6, 3), "C": (11, 3), "D": (6, 0)},
    [Member("A", "B", 2), Member("B", "C", 2), Member("B", "D", 1)],
    {"A": FIXED, "C": PIN, "D": FIXED},
    [LineLoad("AB", (-28, -28)), PointLoad("BC", 2.5, fy=-50)],
)
TWO_SPANS = Structure(
    {"A": (0, 0), "B": (8, 0), "C": (16, 0)},
    [Member("A", "B"), Member("B", "C")],
    {"A": PIN, "B": ROLLER, "C": ROLLER},
    [LineLoad("AB", (-10, -10)), LineLoad("BC", (-10, -10))],
)


def test_the_table_has_the_sign_and_the_unit_that_the_part_asks_for():
    part = MOMENT_DIAGRAM | {"positive": "hogging", "unit": "N*m"}
    page = solution_document("", variant_of(TWO_SPANS, "three-moment", {"M": part}), "1", "A4", html=True).decode()
    answers = page.split(">Answers</h3>")[1]
    assert "(N·m; hogging positive)" in answers
    # wL²/8 over the middle support.
    assert tables_in(answers) == [
        [
            ["1: AB, 0 to 8 m", "0", "80000", "parabolic, bulging to −"],
            ["2: BC, 0 to 8 m", "80000", "0", "parabolic, bulging to −"],
        ]
    ]


def test_a_moment_diagram_adds_no_step_to_slope_deflection():
    with_diagram = solution_of(TEE, "slope-deflection", t="rotation(B)", M=MOMENT_DIAGRAM)
    assert titles(with_diagram) == titles(solution_of(TEE, "slope-deflection", t="rotation(B)"))


def test_reactions_that_supports_share_are_quoted_only_if_they_are_asked():
    def symbols(reaction):
        return {each.symbol for each in outcomes(solution_of(TEE, "slope-deflection", R=reaction, M=MOMENT_DIAGRAM))}

    assert "C_{x}" not in symbols("Ry(D)")
    assert "C_{x}" in symbols("Rx(C)")


def test_a_peak_that_is_asked_beside_a_diagram_is_found_once():
    worked = solution_of(TWO_SPANS, "three-moment", peak="max_M(AB)", x="at_max_M(AB)", M=MOMENT_DIAGRAM)
    # 9wL²/128 at 3L/8, in each of the two spans.
    assert [boxed(worked)[letter].value for letter in "ab"] == pytest.approx([45, 3])
    assert Counter(round(outcome.value, 6) for outcome in outcomes(worked))[45] == 2


@pytest.mark.parametrize("method", ["equilibrium", "gerber", "force-method"])
def test_the_working_tabulates_its_ordinates_from_the_same_ends_as_the_sheet(method):
    for variant, worked in islice(random_diagrams(method), 8):
        key = variant.parts[0].key
        (table,) = [table for table in blocks(worked, Table) if "$V$ at start" in table.header]
        assert len(table.rows) == len(key.intervals)
        for index, interval in enumerate(key.intervals):
            member, start = re.match(r"(\w+), (\S+)", interval).groups()
            own = [row for row in table.rows if row[0].startswith(f"{member},")]
            row = min(own, key=lambda row: abs(float(row[0].split()[1]) - float(start)))
            shears = [float(cell.replace("−", "-")) for cell in row[1:3]]
            assert shears == pytest.approx(key.ordinates[2 * index : 2 * index + 2], rel=1e-3, abs=1e-6)


@pytest.mark.parametrize(
    ("supports", "asked", "shear"),
    [
        ({"A": FIXED, "C": ROLLER}, "V(BC, 0)", 30),
        ({"A": FIXED, "C": ROLLER}, "V(AB, 4)", 30),
        ({"A": ROLLER, "C": FIXED}, "V(AB, 4)", -20),
    ],
)
def test_the_shear_at_a_hinge_is_boxed_where_the_hinge_force_is_found(supports, asked, shear):
    joints = {"A": (0, 0), "B": (4, 0), "C": (10, 0)}
    beam = replace(TWO_SPANS, joints=joints, supports=supports, hinges=["B"])
    worked = solution_of(beam, "gerber", V=asked, M=MOMENT_DIAGRAM)
    first_part = replace(worked, steps=worked.steps[2:3])
    # Half the load on the suspended span.
    assert boxed(first_part)["a"].value == pytest.approx(shear)
    assert "S_{B}" in blocks(first_part, Equation)[-1].symbols


# Loads from a diagram

OVERHANGING = Structure(
    {"A": (0, 0), "B": (8, 0), "C": (10, 0)},
    [Member("A", "B"), Member("B", "C")],
    {"A": PIN, "B": ROLLER},
    [LineLoad("AB", (-10, -10)), JointLoad("C", fy=-20)],
)


def is_direct(worked):
    return "found by statics" not in words(worked)


def test_the_moments_come_from_the_areas_of_the_shear():
    worked = solution_of(OVERHANGING, "loads-from-shear", M=MOMENT_DIAGRAM, top="max_M(AB)", x="at_max_M(AB)")
    assert titles(worked)[1:] == [
        "What the diagram shows",
        "Reactions and point forces",
        "Distributed loads",
        "Moments from the areas",
        "The greatest moments",
        "The loaded beam and its diagrams",
        "Check",
    ]
    # The reaction at A is 40 − 20 × 2/8 = 35, so the shear is zero at 3.5, under an area of 35 × 3.5/2.
    assert [boxed(worked)[letter].value for letter in "bc"] == pytest.approx([61.25, 3.5])
    assert "hogging moment is −40 kN·m, at B" in words(worked)
    assert [picture.letters for picture in blocks(worked, Illustration) if "M" in picture.diagrams] == [["a"]]


def test_a_fixing_moment_starts_the_areas():
    cantilever = replace(OVERHANGING, supports={"A": FIXED})
    worked = solution_of(cantilever, "loads-from-shear", wall="Rm(A)", M="M(AB, 4)")
    assert is_direct(worked)
    assert "cannot tell" not in words(worked)
    assert [boxed(worked)[letter].value for letter in "ab"] == pytest.approx([80 * 4 + 20 * 10, -40 * 2 - 20 * 6])


@pytest.mark.parametrize("method", ["loads-from-moment", "loads-from-shear"])
def test_shears_and_moments_need_no_second_working(method):
    asked = {"V": "V(AB, 2)", "least": "min_V(AB)", "top": "max_M(AB)", "zero": "contraflexure(AB, 1)"}
    worked = solution_of(OVERHANGING, method, **asked, S=SHEAR_DIAGRAM)
    assert is_direct(worked)
    assert [worked.summary[letter].split()[0] for letter in "abcd"] == ["15", "−45", "61.25", "7"]


def test_the_areas_give_the_moments_of_random_beams_with_one_couple_or_none():
    for seed in range(40):
        rng = random.Random(seed)
        beam = without_couples(stepped_beam(rng))
        if len(beam.supports) > 1 and seed % 2:
            beam = replace(beam, loads=[*beam.loads, JointLoad(rng.choice(list(beam.joints)), m=17)])
        member = rng.choice(beam.members).name
        asked = {"top": f"max_M({member})", "x": f"at_max_M({member})", "inside": f"M({member}, 1.13)"}
        assert is_direct(solution_of(beam, "loads-from-shear", **asked, D=MOMENT_DIAGRAM | {"along": [member]}))


# Zero-force bars

ROOF = Structure(
    {"A": (0, 0), "B": (3, 0), "C": (6, 0), "D": (9, 0), "E": (12, 0), "F": (3, 2), "G": (6, 4), "H": (9, 2)},
    [
        Member(*name, EA=2e5, is_bar=True)
        for name in ["AB", "BC", "CD", "DE", "AF", "FG", "GH", "EH", "BF", "CG", "DH", "CF", "CH"]
    ],
    {"A": PIN, "E": ROLLER},
    [JointLoad("F", 8, -20), JointLoad("G", fy=-30), JointLoad("H", fy=-20)],
)
ZERO_BARS = {"ask": "Which carry nothing?", "kind": "choices", "answer": "abs(N(option)) < 0.001"}
EVERY_BAR = {"ask": "Find them.", "kind": "table", "answer": "N(row)", "unit": "kN"}
TRUSS_METHODS = ["joints", "zero-force", "sections", "tension-coefficients"]


def conclusions(worked):
    return [(str(block), list(block.letters)) for block in blocks(worked, Boxed)]


@pytest.mark.parametrize("method", [*TRUSS_METHODS, "unit-load", "castigliano", "strain-energy", "force-method"])
def test_every_truss_method_finds_the_zero_force_bars_by_inspection_first(method):
    truss = replace(ROOF, supports={"A": PIN, "E": PIN}) if method == "force-method" else ROOF
    others = dict.fromkeys(TRUSS_METHODS, "N(CF)") | {"strain-energy": "strain_energy()"}
    worked = solution_of(truss, method, z=ZERO_BARS, other=others.get(method, "uy(C)"))
    assert titles(worked)[1] == "Zero-force bars"
    assert ("Bars with no force: BF and DH.", ["a"]) in conclusions(worked)


@pytest.mark.parametrize("method", TRUSS_METHODS)
def test_a_bar_that_only_the_loads_leave_idle_is_worked_out(method):
    # Equal loads on the two halves leave no shear in the middle panel.
    joints = {"A": (0, 0), "B": (3, 0), "C": (6, 0), "D": (9, 0), "E": (3, 4), "F": (6, 4)}
    bars = [Member(*name, is_bar=True) for name in ["AB", "BC", "CD", "AE", "EF", "DF", "BE", "CF", "BF"]]
    truss = Structure(joints, bars, {"A": PIN, "D": ROLLER}, [JointLoad("B", fy=-9), JointLoad("C", fy=-9)])
    worked = solution_of(truss, method, z=ZERO_BARS)
    assert ("Bars with no force: BF.", ["a"]) in conclusions(worked)


def test_joints_inspects_only_if_a_part_asks():
    assert "Zero-force bars" not in titles(solution_of(ROOF, "joints", N="N(CF)"))
    assert "Zero-force bars" in titles(solution_of(ROOF, "zero-force", N="N(CF)"))


@pytest.mark.parametrize("method", ["joints", "zero-force", "tension-coefficients"])
def test_the_check_does_not_call_an_inspected_joint_unused(method):
    said = words(solution_of(ROOF, method, z=ZERO_BARS, N=EVERY_BAR))
    assert not re.search("not used the joint [BD]", said)
    assert re.search("not used the joint|must also balance along that line", said)
