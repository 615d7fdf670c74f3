import json
from pathlib import Path

import pytest

BEAM = """joints: {A: [0, 0], B: [8, 0]}
members: [AB]
supports: {A: fixed, B: roller}
loads: [{member: AB, w: -10}]
find: {By: Ry(B)}
"""


@pytest.fixture(autouse=True)
def _beam(exgen):
    Path("beam.yaml").write_text(BEAM)


def test_one_failure_does_not_stop_the_other_files(exgen):
    with pytest.raises(SystemExit):
        exgen("solve missing.yaml beam.yaml --json")
    failed, solved = map(json.loads, exgen.out.splitlines())
    assert "cannot be read" in failed["error"]
    assert solved == {"file": "beam.yaml", "results": {"By": pytest.approx(30)}}


def test_tables_for_people(exgen):
    shown = " ".join(exgen("solve beam.yaml --equations").split())
    assert "By Ry(B) 30 kN" in shown
    assert "A 0 50 80" in shown
    assert "M(x) = -5*x**2 + 50*x - 80" in shown


@pytest.mark.parametrize(("name", "start"), [("beam.pdf", b"%PDF"), ("beam.svg", b"<svg")])
def test_drawings(exgen, name, start):
    exgen(f"solve beam.yaml --out {name}")
    assert Path(name).read_bytes().startswith(start)
