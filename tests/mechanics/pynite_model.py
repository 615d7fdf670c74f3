"""A structure restated for PyNiteFEA, the outside check on the solver."""

import math
from functools import cache
from typing import NamedTuple, assert_never

from exgen.mechanics.loads import JointLoad, LineLoad, PointLoad
from exgen.mechanics.strains import Misfit


class InternalForces(NamedTuple):
    axial: float
    shear: float
    moment: float


@cache
def _pynite():
    """The library, which is slow to import. It would work out each member's matrices again whenever it needs them.

    No model here changes after it is analysed, and only then are its members' end forces asked for.
    """
    import Pynite
    from Pynite.Member3D import Member3D

    for name in ("T", "ke", "fer", "f"):
        setattr(Member3D, name, cache(getattr(Member3D, name)))
    return Pynite


def pynite_model(structure):
    model = _pynite().FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    for name, (x, y) in structure.joints.items():
        model.add_node(name, x, y, 0)
        _support(model, structure, name)
    for member in structure.members:
        model.add_section(member.name, member.EA, member.EI or 1, member.EI or 1, 1)
        model.add_member(member.name, member.start, member.end, "unit", member.name)
        model.def_releases(
            member.name,
            Rzi=_is_released(structure, member, member.start),
            Rzj=_is_released(structure, member, member.end),
        )
    for load in structure.loads:
        _load(model, structure, load)
    for member in structure.members:
        _load_as_strained(model, structure, member)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def internal_forces(model, name, position):
    """PyNite's N, V and M at a section, in our signs.

    Both programs sum what acts on the member between its first joint and the section. PyNite's `axial`, `shear` and
    `moment` (see its Member3D and BeamSegZ) are that force along local x, that force along local y, and its moment
    about local z at the section. We take tension, force to the member's left and clockwise moment as positive.

    Local x points to the second joint. Local y points up, unless the member is vertical, so it is to the left of some
    members and to the right of others. The axes are right-handed: local z is +Z in the first case and -Z in the second.
    """
    member = model.members[name]
    # The rows of the transformation matrix are the local axes, in global components.
    local_z = member.T()[2, :3]
    y_to_the_left = round(local_z[2])
    return InternalForces(
        axial=-member.axial(position),
        shear=y_to_the_left * member.shear("Fy", position),
        moment=-y_to_the_left * member.moment("Mz", position),
    )


def equivalent_forces(structure, member):
    """The N and M that would strain a member as its temperatures and misfits do.

    PyNite has neither, so it is given end loads that cause these. They are then taken off its results.
    """
    (x1, y1), (x2, y2) = structure.joints[member.start], structure.joints[member.end]
    length = math.hypot(x2 - x1, y2 - y1)
    strain = 0
    curvature = 0
    for each in structure.strains_on(member.name):
        if isinstance(each, Misfit):
            strain += each.excess / length
        else:
            strain += member.alpha * (each.top + each.bottom) / 2
            curvature += member.alpha * (each.bottom - each.top) / member.depth
    return InternalForces(axial=member.EA * strain, shear=0, moment=(member.EI or 0) * curvature)


def _load_as_strained(model, structure, member):
    if not structure.strains_on(member.name):
        return
    pull, _, moment = equivalent_forces(structure, member)
    (x1, y1), (x2, y2) = structure.joints[member.start], structure.joints[member.end]
    length = math.hypot(x2 - x1, y2 - y1)
    for joint, position, sign in ((member.start, 0, -1), (member.end, length, 1)):
        model.add_node_load(joint, "FX", sign * pull * (x2 - x1) / length)
        model.add_node_load(joint, "FY", sign * pull * (y2 - y1) / length)
        if moment:
            model.add_member_pt_load(member.name, "MZ", sign * moment, position)


def _is_released(structure, member, joint):
    return member.is_bar or joint in structure.hinges or joint in member.pinned


def _support(model, structure, joint):
    """Every joint is held out of the plane. One at which all members are pinned must be held against turning too."""
    support = structure.supports.get(joint)
    kind = support.type if support else None
    is_pin_joint = all(_is_released(structure, member, joint) for member in structure.members_at(joint))
    model.def_support(
        joint,
        support_DX=kind in ("pin", "fixed"),
        support_DY=kind in ("pin", "fixed", "roller"),
        support_DZ=True,
        support_RX=True,
        support_RY=True,
        support_RZ=kind == "fixed" or is_pin_joint,
    )
    if support is None:
        return
    if support.dy:
        model.def_node_disp(joint, "DY", support.dy)
    if support.ky:
        model.def_support_spring(joint, "DY", support.ky)
    if support.kr:
        model.def_support_spring(joint, "RZ", support.kr)


def _load(model, structure, load):
    match load:
        case JointLoad():
            for way, size in _components(load).items():
                model.add_node_load(load.joint, way, size)
        case PointLoad():
            for way, size in _components(load).items():
                model.add_member_pt_load(load.member, way, size, load.at)
        case LineLoad():
            angle = _angle(structure, load)
            first, last = load.w
            for way, share in (("FX", math.cos(angle)), ("FY", math.sin(angle))):
                model.add_member_dist_load(load.member, way, first * share, last * share, load.start, load.end)
        case _:
            assert_never(load)


def _components(load):
    return {"FX": load.fx, "FY": load.fy, "MZ": load.m}


def _angle(structure, load):
    """The direction of a line load, from +x."""
    member = structure.member(load.member)
    x1, y1 = structure.joints[member.start]
    x2, y2 = structure.joints[member.end]
    along = math.atan2(y2 - y1, x2 - x1)
    angles = {"x": 0, "y": math.pi / 2, "axial": along, "normal": along + math.pi / 2}
    return angles[load.direction]
