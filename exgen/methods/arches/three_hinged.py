"""The three-hinged arch: the reactions from the whole and from one half, and then its sections."""

from functools import partial

from exgen.derivation.expressions import ZERO
from exgen.derivation.values import Relation
from exgen.derivation.working import Working
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Force
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Structure
from exgen.methods.arches import wording
from exgen.methods.arches.diagrams import show_moment_diagram
from exgen.methods.arches.forces import ArchForces, show_shape
from exgen.methods.arches.pictures import size_of_part, with_short_labels
from exgen.methods.arches.ribs import Rib, has_crown_hinge, pinned_arch, rib_of
from exgen.methods.arches.strains import find_crown_movement, stretches_evenly
from exgen.methods.numeric.forces import ALONG_MEMBERS
from exgen.methods.numeric.parts import part_of
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.bodies import drawable, free_body, name_of_part
from exgen.methods.statics.equilibrium_terms import (
    force_sum,
    horizontal_balance,
    moment_balance,
    moment_sum,
    vertical_balance,
)
from exgen.methods.statics.geometry import RIGHT, difference
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import answer_reactions


def is_three_hinged(structure: Structure) -> bool:
    """Whether it is one arch on two pins, with a hinge at its middle joint.

    Where only one half is released there, a couple on that joint loads the other half, which is not worked here.
    """
    arch = pinned_arch(structure)
    if arch is None or not has_crown_hinge(structure, arch):
        return False
    return not any(isinstance(load, JointLoad) and load.joint == arch.joints[1] and load.m for load in structure.loads)


def by_hinge_equation(working: Working) -> None:
    arch = pinned_arch(working.structure)
    assert arch is not None
    near, crown, far = arch.joints
    if working.structure.strains and not working.structure.loads:
        _without_loads(Loading.of(working), rib_of(working.structure, arch, near))
        return
    working.plan(wording.PLAN_THREE_HINGES(crown=crown))
    if working.open(*ALONG_MEMBERS):
        working.plan(wording.PLAN_SECTIONS)
    working.use_signs(Sign.AXES)
    loading = Loading.of(working)
    rib = rib_of(working.structure, arch, near)
    show_shape(loading, rib)
    _find_reactions(loading, near, crown, far)
    answer_reactions(loading)
    forces = ArchForces(loading, rib)
    forces.answer()
    answer_forces(loading)
    working.at_the_close(lambda: show_moment_diagram(loading, rib, forces))
    working.at_the_close(lambda: _check_other_half(loading, far, crown))


def _without_loads(loading: Loading, rib: Rib) -> None:
    """Strains alone give no force, and move the crown."""
    working = loading.working
    structure = loading.structure
    working.plan(wording.PLAN_FREE_TO_MOVE(crown=rib.crown))
    show_shape(loading, rib)
    working.step(statics_wording.REACTIONS, wording.NO_REACTIONS)
    loading.reactions.update(dict.fromkeys(loading.restraints, ZERO))
    answer_reactions(loading)
    ArchForces(loading, rib).answer()
    answer_forces(loading)
    if stretches_evenly(structure) and not any(support.settles for support in structure.supports.values()):
        find_crown_movement(loading, rib)


def _find_reactions(loading: Loading, near: str, crown: str, far: str) -> None:
    """Those at `near` come first, from two equations that leave out those at `far`."""
    working = loading.working
    structure = loading.structure
    working.step(statics_wording.REACTIONS)
    unknowns = loading.unknown_reactions()
    actions = loading.actions_on(structure)
    about_far = moment_balance(actions, far, structure.joints[far])
    vertical = vertical_balance(actions)
    half = _Half(loading, near, crown)
    title = wording.WHOLE_ARCH(joint=far)

    def whole() -> Sketch:
        return free_body(title, with_short_labels(structure), actions, structure.joints[far])

    if difference(structure.joints[near][1], structure.joints[far][1]):
        working.say(wording.TWO_TOGETHER(joint=near, far=far))
        working.draw(lambda: Row("", [whole(), half.sketch()]))
        working.settle([about_far, half.balance, vertical, horizontal_balance(actions)], unknowns)
        return
    working.say(wording.LEVEL_SPRINGINGS(joint=near, far=far))
    working.draw(whole)
    working.settle([about_far, vertical], unknowns)
    working.step(wording.THRUST, wording.THRUST_FROM_HINGE(part=half.name, crown=crown))
    working.draw(half.sketch)
    working.settle([half.balance, Relation(wording.WHOLE_HORIZONTAL, force_sum(actions, RIGHT))], unknowns)


class _Half:
    """From one springing up to the hinge."""

    def __init__(self, loading: Loading, springing: str, crown: str) -> None:
        structure = loading.structure
        self._crown = crown
        part = part_of(structure, {springing, crown}, without_loads_at=[crown])
        self._part = drawable(part, structure)
        self._actions = loading.actions_on(self._part)
        self.name = name_of_part(part.joints, structure)
        label = statics_wording.HINGE_BALANCE(joint=crown, part=self.name)
        self.balance = Relation(label, moment_sum(self._actions, structure.joints[crown]))

    def sketch(self, sign: int = 1) -> Sketch:
        """The forces in the hinge act on the two halves in opposite senses, which `sign` chooses."""
        crown = self._crown
        centre = self._part.joints[crown]
        in_hinge = [Force(centre, (sign, 0), f"{crown}_{{x}}"), Force(centre, (0, sign), f"{crown}_{{y}}")]
        title = wording.HALF_ARCH(part=self.name, joint=crown)
        return free_body(
            title, with_short_labels(self._part), self._actions, centre, size_of_part(self._part), in_hinge
        )


def _check_other_half(loading: Loading, springing: str, crown: str) -> None:
    working = loading.working
    half = _Half(loading, springing, crown)
    working.step(statics_wording.CHECK, wording.CHECK_OTHER_HALF(part=half.name, crown=crown), is_numbered=False)
    working.draw(partial(half.sketch, -1))
    working.check(statics_wording.MOMENT_SUM(joint=crown), half.balance.left)
