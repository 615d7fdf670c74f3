import pytest

from exgen.api import ExgenError, load, loads

LINES = {
    "joints": "{A: [0, 0], B: [8, 0], C: [12, 0]}",
    "members": "[AB, BC]",
    "supports": "{A: fixed, B: roller}",
    "loads": "[{joint: C, fy: -5}]",
    "find": "{By: Ry(B)}",
}


def text(**changes):
    return "\n".join(f"{key}: {value}" for key, value in (LINES | changes).items())


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"joints": "{A: [0, 0], B: [8, 0], C: [8, 0]}"}, ":2: member BC has zero length"),
        ({"joints": "{A: [0, 0], B: [8, 0], C: [12, 0], D: [1, 1]}"}, ":1: joint D is not connected"),
        ({"joints": "{A: [0, 0], A: [8, 0]}"}, ":1: 'A' is given twice"),
        ({"joints": "{A: [0, 0], B: [8 kN, 0], C: [12, 0]}"}, ":1: .*a force where a length"),
        ({"joints": "{A: [0, 0], B: [9^9^9^9, 0], C: [12, 0]}"}, ":1: .*too large"),
        ({"joints": "{A: [0, 0], B: [\"__import__('os')\", 0], C: [12, 0]}"}, ":1: .*unknown function"),
        ({"joints": "!!python/name:os.getcwd ''"}, ":1: the tag .* is not allowed"),
        ({"joints": "{" + ", ".join(f"J{k}: [{k}, 0]" for k in range(301)) + "}"}, "the limit is 300"),
        ({"members": "{AB: {EI: 0}, BC: {}}"}, ":2: the stiffness EI must be positive"),
        ({"members": "[AB, BX]"}, ":2: BX is not the names of two joints"),
        ({"supports": "{A: fixd}"}, ":3: .*Did you mean 'fixed'"),
        ({"supports": "{A: {type: pin, dyy: 1}}"}, ":3: unknown key 'dyy'. Did you mean 'dy'"),
        ({"supports": "{A: fixed, B: {type: pin, dx: 0.01}}"}, "would stretch or shorten AB"),
        ({"supports": "{A: fixed, B: {type: roller, dx: 0.01}}"}, ":3: .*does not hold dx"),
        ({"supports": "{A: fixed, B: {type: roller, dy: -0.01}}"}, ":5: .*real stiffness"),
        ({"supports": "{A: roller, B: roller, C: roller}"}, "unstable: the whole of it can slide horizontally"),
        ({"supports": "{A: pin, B: {type: roller, angle: 0}}"}, "unstable: joints B, C can move vertically"),
        ({"loads": "[{member: BC, at: 5, fy: -1}]"}, ":4: load 1: the position 5 is off member BC"),
        ({"loads": "[{member: AB, w: -1, from: 5, to: 2}]"}, ":4: .*`from` must be less than `to`"),
        ({"loads": "[{joint: B, m: 3}]", "hinges": "[B]"}, ":4: .*couple cannot act on the hinge"),
        ({"find": "{M: M(AB, 4)}"}, ":5: .*comma splits a value unless it is quoted"),
        ({"find": "{R: Ry(C)}"}, ":5: .*no support at C"),
        ({"find": "{x: 'contraflexure(BC, 1)'}"}, "no point of contraflexure"),
        ({"hinge": "[B]"}, ":6: unknown key 'hinge'. Did you mean 'hinges'"),
    ],
)
def test_refusals_name_the_line_and_cause(changes, message):
    with pytest.raises(ExgenError, match=message):
        _ = loads(text(**changes)).results


def test_a_formula_that_depends_on_unknown_proportions_is_refused():
    beam = "symbols: [a, b, L]\njoints: {A: [0, 0], B: [L, 0]}\nmembers: [AB]\nsupports: {A: fixed}\n"
    with pytest.raises(ExgenError, match="assume"):
        loads(beam + "loads: [{member: AB, at: a, fy: -1}]")["M(AB, b)"]


def test_aliases_cannot_multiply_without_limit():
    levels = "".join(f"k{n}: &k{n} [{', '.join([f'*k{n - 1}'] * 9)}]\n" for n in range(1, 12))
    with pytest.raises(ExgenError, match="at most"):
        loads("k0: &k0 [1]\n" + levels)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_reads_the_same_however_it_is_saved(tmp_path, encoding):
    path = tmp_path / "beam.yaml"
    path.write_bytes(
        ("# Träger\n" + text(supports="{A: FIXED, B: Roller}", units="{force: KN}"))
        .replace("\n", "\r\n")
        .encode(encoding)
    )
    assert load(path).results["By"].value == pytest.approx(5 + 1.5 * 20 / 8)
