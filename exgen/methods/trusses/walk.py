"""Going through a truss joint by joint, and checking the result where the walk has not been."""

from collections.abc import Collection

from exgen.mechanics.quantities import REACTIONS
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.reactions import answer_reactions, check_by_moments, find_reactions
from exgen.methods.trusses import wording
from exgen.methods.trusses.bar_forces import joint_sketch, work_joint
from exgen.methods.trusses.bars import Bars
from exgen.methods.trusses.checks import best_moments, can_fail, check_free_part, check_rest
from exgen.methods.trusses.free_tip import find_reactions_at_joints, starts_at_tip
from exgen.methods.trusses.order import Visit, finds_all, joint_order
from exgen.methods.unsuitable import Unsuitable

# A truss of no more bars than this is worked to its end, whatever is asked.
_SMALL_TRUSS = 9


class JointWalk:
    """It remembers which joints it has not used, since those can check its results."""

    def __init__(self, bars: Bars) -> None:
        self._bars = bars
        self._working = bars.working
        self._structure = bars.structure
        self._unused = list(bars.structure.joints)
        self._starts_at_tip = starts_at_tip(bars.loading)

    def find(self, needed: Collection[str]) -> None:
        """The reactions come last in a bracket. Elsewhere they come first, unless the parts can do without them."""
        if self._starts_at_tip and self._working.open(*REACTIONS):
            self._working.plan(wording.PLAN_REACTIONS_LAST)
            self._find_reactions_last()
            answer_reactions(self._bars.loading)
            return
        known = self._bars.known()
        if needed and not self._working.open(*REACTIONS):
            visits = joint_order(self._structure, known, needed, avoided=self._structure.supports)
            if finds_all(visits, known, needed):
                self._working.plan(wording.PLAN_FREE_END)
                self._visit(visits)
                return
        visits = joint_order(self._structure, known, needed)
        if not finds_all(visits, known, needed):
            raise Unsuitable("every joint left has more than two unknown bars. Use the method of sections.")
        self._working.plan(wording.PLAN_REACTIONS_FIRST)
        find_reactions(self._bars.loading)
        answer_reactions(self._bars.loading)
        self._visit(visits)

    def _find_reactions_last(self) -> None:
        self._find_all_from_tip()
        self._working.step(statics_wording.REACTIONS)
        find_reactions_at_joints(self._bars)

    def _find_all_from_tip(self) -> None:
        structure = self._structure
        every_bar = [bar.name for bar in structure.members]
        self._visit(joint_order(structure, self._bars.known(), every_bar, avoided=structure.supports))

    def _finish_from_tip(self) -> None:
        """The reactions are found only if the joints that were worked give no check."""
        loading = self._bars.loading
        if len(self._structure.members) <= _SMALL_TRUSS:
            self._find_all_from_tip()
        if loading.joints_with_unknown_reactions() and not best_moments(self._bars, self._used()):
            self._find_reactions_last()

    def _used(self) -> list[str]:
        return [joint for joint in self._structure.joints if joint not in self._unused]

    def _check_from_tip(self, forces: Bars) -> None:
        loading = self._bars.loading
        if not loading.joints_with_unknown_reactions():
            check_by_moments(loading)
            return
        check_free_part(forces, self._used())

    def finish(self) -> None:
        """What no answer needs: any reactions that the check will use, and the other bars of a small truss."""
        if self._starts_at_tip:
            self._finish_from_tip()
            return
        loading = self._bars.loading
        if loading.unknown_reactions():
            self._working.step(statics_wording.REACTIONS, wording.REACTIONS_FOR_CHECK)
            find_reactions(loading, title=None)
        if len(self._structure.members) <= _SMALL_TRUSS:
            every_bar = [bar.name for bar in self._structure.members]
            self._visit(joint_order(self._structure, self._bars.known(), every_bar))

    def _visit(self, visits: list[Visit]) -> None:
        for visit in visits:
            work_joint(self._bars, visit)
            self._unused.remove(visit.joint)

    def check(self, forces: Bars) -> None:
        """At a joint that was not used, or else on the rest of the truss. `forces` are the bars' tensions."""
        if self._starts_at_tip:
            self._check_from_tip(forces)
            return
        inspected = self._bars.inspected
        untouched_first = sorted(self._unused, key=lambda joint: joint in inspected)
        joint = next(filter(self._is_loaded_and_known, untouched_first), None)
        if joint is None:
            check_rest(forces, self._unused)
            return
        self._working.step(statics_wording.CHECK, is_numbered=False)
        self._working.draw(lambda: joint_sketch(self._bars, joint))
        why = wording.CHECK_INSPECTED if joint in inspected else wording.CHECK_JOINT
        self._working.say(why(joint=joint))
        self._bars.introduce(joint)
        for relation in filter(can_fail, self._bars.joint_relations(joint)):
            self._working.check(relation.label, relation.left)

    def _is_loaded_and_known(self, joint: str) -> bool:
        known = self._bars.known()
        names = [bar.name for bar in self._structure.members_at(joint)]
        return all(name in known for name in names) and any(known[name].number for name in names)
