"""A structure restated for PyNiteFEA, the outside check on the solver."""

import math

from Pynite import FEModel3D

from exgen.mechanics.loads import JointLoad, PointLoad


def pynite_model(structure):
    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    for name, (x, y) in structure.joints.items():
        model.add_node(name, x, y, 0)
        _support(model, structure, name)
    for member in structure.members:
        model.add_section(member.name, member.EA, member.EI or 1, member.EI or 1, 1)
        model.add_member(member.name, member.start, member.end, "unit", member.name)
        first, second = (member.is_bar or joint in structure.hinges for joint in (member.start, member.end))
        model.def_releases(member.name, Rzi=first, Rzj=second)
    for load in structure.loads:
        _load(model, structure, load)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def _support(model, structure, joint):
    support = structure.supports.get(joint)
    kind = support.type if support else None
    is_pin_joint = joint in structure.hinges or all(member.is_bar for member in structure.members_at(joint))
    holds_x, holds_y = kind in ("pin", "fixed"), kind in ("pin", "fixed", "roller")
    model.def_support(joint, holds_x, holds_y, True, True, True, kind == "fixed" or is_pin_joint)
    if support and support.dy:
        model.def_node_disp(joint, "DY", support.dy)
    for freedom, stiffness in (("DY", support.ky), ("RZ", support.kr)) if support else ():
        if stiffness:
            model.def_support_spring(joint, freedom, stiffness)


def _load(model, structure, load):
    if isinstance(load, JointLoad | PointLoad):
        for way, size in (("FX", load.fx), ("FY", load.fy), ("MZ", load.m)):
            if isinstance(load, JointLoad):
                model.add_node_load(load.joint, way, size)
            else:
                model.add_member_pt_load(load.member, way, size, load.at)
        return
    member = structure.member(load.member)
    (x1, y1), (x2, y2) = structure.joints[member.start], structure.joints[member.end]
    angle = math.atan2(y2 - y1, x2 - x1)
    angle = {"x": 0, "y": math.pi / 2, "axial": angle, "normal": angle + math.pi / 2}[load.direction]
    for way, share in (("FX", math.cos(angle)), ("FY", math.sin(angle))):
        model.add_member_dist_load(load.member, way, load.w[0] * share, load.w[1] * share, load.start, load.end)
