"""The rotations of the joints and the turns of the chords: which are known, and which are unknowns."""

from collections.abc import Mapping

from exgen.derivation.expressions import ZERO, Expr, Factor
from exgen.derivation.measures import A_ROTATION, CLOCKWISE
from exgen.derivation.tags import Role
from exgen.derivation.values import Unknown, Value
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.quantities import Quantity
from exgen.methods.indeterminate.slope_deflection import wording
from exgen.methods.indeterminate.slope_deflection.freedoms import Freedoms
from exgen.methods.indeterminate.slope_deflection.girders import girder_ends, require_plain_girders
from exgen.methods.indeterminate.slope_deflection.sketches import chords_sketch, rotations_sketch, sway_sketch
from exgen.methods.indeterminate.slope_deflection.symmetry import mirror_joints
from exgen.methods.indeterminate.slope_deflection.translations import find_translations, show_chords
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.runs import is_square, runs_of
from exgen.methods.indeterminate.spans.settlements import settlement
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.indeterminate.spans.strains import has_growth
from exgen.methods.statics.bodies import is_level_beam


def rotation_symbol(joint: str) -> str:
    return f"θ_{{{joint}}}"


def choose_unknowns(assembly: Assembly, fixed_end: Mapping[End, Expr]) -> Freedoms:
    """A step that names them. It also fills in the assembly's chords."""
    working = assembly.loading.working
    freedoms = Freedoms()
    supports = working.structure.supports
    is_all_fixed = all(joint in supports and supports[joint].type == "fixed" for joint in assembly.joints)
    working.step(wording.MOVEMENTS if is_all_fixed else wording.UNKNOWNS)
    runs = runs_of(assembly) if is_square(assembly) else []
    images = mirror_joints(assembly, runs, fixed_end)
    _choose_rotations(assembly, freedoms, images)
    find_translations(assembly, freedoms, runs, is_sway_held=bool(images))
    require_plain_girders(assembly)
    if assembly.chords:
        show_chords(assembly)
    else:
        if not (images or is_level_beam(working.structure)):
            working.say(wording.HELD_IN_PLACE)
        working.say(wording.NO_CHORDS)
    if freedoms.turning or assembly.chords:
        working.draw_at_head(lambda: _sketch(assembly, freedoms))
    return freedoms


def _choose_rotations(assembly: Assembly, freedoms: Freedoms, images: Mapping[str, str]) -> None:
    loading = assembly.loading
    working = loading.working
    held = [joint for joint in assembly.joints if Quantity("Rm", (joint,)) in loading.restraints]
    freedoms.pinned = _pinned_ends(assembly, held)
    girders = [end.joint for end in girder_ends(assembly)]
    known = []
    mirrored = []
    for joint in assembly.joints:
        symbol = rotation_symbol(joint)
        image = images.get(joint)
        if joint in held:
            turn = -settlement(loading.structure.supports[joint].rotation)
            freedoms.rotations[joint] = Value(symbol, turn, A_ROTATION.sensed(CLOCKWISE))
            known.append(wording.EQUALS(symbol=freedoms.rotations[joint], size=turn.number))
        elif joint in girders:
            freedoms.rotations[joint] = Value(symbol, ZERO, A_ROTATION)
        elif all(end in freedoms.pinned for end in assembly.ends_at(joint)):
            continue
        elif image == joint:
            freedoms.rotations[joint] = Value(symbol, ZERO, A_ROTATION)
            mirrored.append(wording.ON_AXIS(joint=joint, symbol=freedoms.rotations[joint]))
        elif image in freedoms.turning:
            freedoms.rotations[joint] = Factor(-freedoms.turning[image], Role.ANGLE, symbol=symbol)
            unknown = freedoms.mirrored[joint] = freedoms.turning[image]
            mirrored.append(wording.MIRRORED(joint=joint, image=image, symbol=freedoms.rotations[joint], other=unknown))
        else:
            freedoms.rotations[joint] = freedoms.turning[joint] = Unknown(symbol, assembly.rotation_measure)
    if known:
        is_turned = any(loading.structure.supports[joint].rotation for joint in held)
        working.say((wording.TURNED if is_turned else wording.HELD)(rotations=known))
    if girders:
        levels = [wording.EQUALS(symbol=freedoms.rotations[joint], size=0) for joint in girders]
        working.say(wording.RIGID_GIRDER(rotations=levels))
    _explain_pinned_ends(assembly, freedoms)
    if images:
        working.say(wording.SYMMETRIC, *mirrored)
    if freedoms.turning:
        sentence = wording.ONE_ROTATION if len(freedoms.turning) == 1 else wording.ROTATIONS
        working.say(sentence(rotations=list(freedoms.turning.values())))


def _pinned_ends(assembly: Assembly, held: list[str]) -> list[End]:
    """Those that are released, and those that have a joint to themselves, which is free to turn and has no couple.

    A span whose ends are both of the second kind keeps their rotations as its unknowns.
    """

    def is_alone(end: End) -> bool:
        is_unloaded = not assembly.couples_at(end.joint) and not assembly.has_overhang(end.joint)
        return end.joint not in held and is_unloaded and assembly.rigid_ends_at(end.joint) == [end]

    return [end for end in assembly.ends if end.is_released or (is_alone(end) and not is_alone(end.far))]


def _explain_pinned_ends(assembly: Assembly, freedoms: Freedoms) -> None:
    working = assembly.loading.working
    simple = [end for end in freedoms.pinned if not end.is_released and assembly.is_lone_end(end.joint)]
    if simple:
        working.say(wording.PINNED(joints=[end.joint for end in simple]))
    hinged = [wording.END_OF(joint=end.joint, span=end.span.name) for end in freedoms.pinned if end not in simple]
    if hinged:
        working.say(wording.HINGED(ends=hinged))


def _sketch(assembly: Assembly, freedoms: Freedoms) -> Sketch:
    """The unknown rotations, and the chords under the first sway or else the known movements."""
    if not assembly.chords:
        return rotations_sketch(assembly, freedoms.turning, freedoms.mirrored)
    if freedoms.sways:
        sway = freedoms.sways[0]
        joint = sway.run.joints[-1] if sway.run and not has_growth(assembly) else sway.joint
        return sway_sketch(assembly, freedoms.turning, sway.movement, {joint: sway.unknown.symbol})
    return chords_sketch(assembly, freedoms)
