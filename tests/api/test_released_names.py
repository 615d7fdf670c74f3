"""Whatever the first release offered to Python programs is still there."""

import subprocess
import sys

import pytest

from exgen import api
from exgen.mechanics.units import FORCE

NAMES = (
    "Arch AxleTrain ExgenError JointLoad LineLoad Member MovingUniform Piecewise PointLoad SolvedStructure Structure "
    "Support Units load loads solve"
)
ATTRIBUTES = {
    "solved": "analysis diagram find influence_line require_meaningful_forces result results structure worked",
    "result": "unit value",
    "structure": "axis deck hinges is_symbolic joints loads member members members_at moving relative_stiffness "
    "supports units",
    "member": "EA EI GA arch end is_bar name start",
    "support": "angle dx dy has_spring kr kx ky rotation settles type",
    "line_load": "direction end extent label member per start w",
    "point_load": "angle at fx fy label m member",
    "joint_load": "angle fx fy joint label m",
    "arch": "inertia joints shape",
    "train": "axles spacing",
    "patch": "length w",
    "units": "factor force from_unit length to_unit unit",
    "unit": "dimension factor label measures per text",
    "diagram": "area end key_ordinates maximum minimum peak piece_at pieces sign_changes signed_stretches start",
    "piece": "curve end start",
    "ordinate": "position value",
    "worked": "read_forces results steps title value",
    "step": "blocks title",
    "quantity": "arguments name",
    "analysis": "assembly influence_line largest solution solver structure value",
    "axis": "between cos origin point sin span tangent",
}
BEAM = """
joints: {A: [0, 0], B: [8, 0]}
members: [AB]
supports: {A: fixed, B: roller}
loads: [{member: AB, w: -10}]
find: {By: Ry(B)}
"""


@pytest.fixture(scope="module")
def samples():
    solved = api.loads(BEAM)
    structure = solved.structure
    diagram = solved.diagram("AB", "M")
    worked = solved.worked("slope-deflection")
    return {
        "solved": solved,
        "result": solved.result("Ry(B)"),
        "structure": structure,
        "member": structure.members[0],
        "support": structure.supports["A"],
        "line_load": structure.loads[0],
        "point_load": api.PointLoad("AB", 1),
        "joint_load": api.JointLoad("A"),
        "arch": api.Arch(("A", "B", "C")),
        "train": api.AxleTrain((1,)),
        "patch": api.MovingUniform(1),
        "units": structure.units,
        "unit": structure.units.unit(FORCE),
        "diagram": diagram,
        "piece": diagram.pieces[0],
        "ordinate": diagram.maximum(),
        "worked": worked,
        "step": worked.steps[0],
        "quantity": next(iter(worked.results)),
        "analysis": solved.analysis,
        "axis": structure.axis("AB"),
    }


def test_every_name_is_exported():
    assert set(NAMES.split()) <= set(api.__all__) <= set(dir(api))


@pytest.mark.parametrize("sample", ATTRIBUTES)
def test_every_attribute_is_there(samples, sample):
    assert [name for name in ATTRIBUTES[sample].split() if not hasattr(samples[sample], name)] == []


def test_the_service_and_the_command_can_be_imported():
    from exgen.cli.main import app
    from exgen.web.app import create_app

    assert callable(app)
    assert callable(create_app)


def test_heavy_libraries_wait_until_they_are_used():
    program = "import sys, exgen.api, exgen.cli.main; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "exgen.api" in loaded
    assert not {"fastapi", "jinja2", "pikepdf", "sqlalchemy", "sympy", "weasyprint"} & set(loaded)
