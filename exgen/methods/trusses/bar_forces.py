"""The bar forces of a determinate truss under any loading, joint by joint: in full, or as one table."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from exgen.derivation.expressions import Expr
from exgen.derivation.measures import Numbers
from exgen.derivation.ordering import next_solvable
from exgen.derivation.values import Relation, System
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.methods.numeric.parts import part_of
from exgen.methods.statics.bodies import caption
from exgen.methods.statics.loading import Loading
from exgen.methods.trusses import wording
from exgen.methods.trusses.bars import Bars
from exgen.methods.trusses.geometry import angled_bars
from exgen.methods.trusses.order import Visit, finds_all, joint_order
from exgen.methods.trusses.results import force_heading, truss_with_forces
from exgen.methods.unsuitable import Unsuitable


def find_bar_forces(
    loading: Loading, needed: Collection[str] | None = None, *, brief: bool = False, letter: str = ""
) -> dict[str, Expr]:
    """The tension in each bar that is `needed`, or in all, and in any that is found on the way.

    The reactions must be known, unless the truss `starts_at_tip`. The bars in `loading.internal` count as known.
    Each joint gets a step of its own.
    If `brief`, their free bodies, one table and the truss with its forces are added to the present step instead.
    `letter` takes the place of N.
    The loading's geometry should be a `TrussGeometry`, which shows no angles that the equations do not use.
    """
    bars = Bars(loading, letter)
    loading.working.use_signs(Sign.AXES, Sign.AXIAL)
    if needed is None:
        needed = [bar.name for bar in loading.structure.members]
    visits = joint_order(loading.structure, bars.known(), needed, avoided=loading.joints_with_unknown_reactions())
    is_stuck = not finds_all(visits, bars.known(), needed)
    if brief:
        _tabulate(bars, visits, is_stuck=is_stuck)
        return bars.known()
    for visit in visits:
        work_joint(bars, visit)
    if is_stuck:
        loading.working.step(wording.OTHER_JOINTS)
        solve_together(bars)
    return bars.known()


def work_joint(bars: Bars, visit: Visit) -> None:
    """A step with the joint's free body and its equations."""
    working = bars.working
    known = [bar.name for bar in bars.structure.members_at(visit.joint) if bar not in visit.bars]
    working.step(wording.JOINT(joint=visit.joint))
    working.draw(lambda: joint_sketch(bars, visit.joint))
    sought = [bar.name for bar in visit.bars]
    if not known:
        working.say(wording.ONLY_BARS(sought=sought))
    else:
        working.say(wording.BARS_LEFT(known=known, sought=sought))
    bars.introduce(visit.joint)
    bars.mention_zero_reactions([visit.joint])
    working.settle(bars.joint_relations(visit.joint), bars.unknowns(visit.bars))


def joint_sketch(bars: Bars, joint: str) -> Sketch:
    structure = bars.structure
    marks = bars.marks_on([joint], sloped=structure.members)
    title = caption(wording.JOINT_BODY(joint=joint), structure)
    return Sketch(title, part_of(structure, [joint]), marks, supports=False, size=Size.THIRD)


def solve_together(bars: Bars) -> None:
    """Where every joint that is left has three unknown bars or more."""
    structure = bars.structure
    bars.working.say(wording.SOLVED_TOGETHER)
    unknowns = bars.unknowns(structure.members)
    relations = []
    for joint in structure.joints:
        if bars.unknowns(structure.members_at(joint)):
            for relation in bars.joint_relations(joint):
                relations.append(Relation(wording.AT_JOINT(joint=joint, balance=relation.label), relation.left))
    bars.working.settle(relations, unknowns)
    if bars.unknowns(structure.members):
        raise Unsuitable("the equilibrium of the joints does not fix every bar force.")


def _tabulate(bars: Bars, visits: Sequence[Visit], *, is_stuck: bool) -> None:
    working = bars.working
    structure = bars.structure
    bars.show_lengths(structure.members)
    rows = [row for visit in visits for row in _rows_of(bars, visit)]
    if rows:
        working.say_once(wording.HOW_TABULATED)
        if angled_bars(structure):
            working.say_once(wording.ANGLES)
        working.draw(lambda: _joints_in_a_row(bars, visits))
        header = [wording.JOINT_HEADING, wording.EQUATION_HEADING, wording.NUMBERS_HEADING, wording.BAR_HEADING]
        working.table([*header, force_heading(bars)], rows)
    if is_stuck:
        solve_together(bars)
    working.draw(lambda: truss_with_forces(bars, bars.known()))


def _joints_in_a_row(bars: Bars, visits: Sequence[Visit]) -> Row:
    panels = [replace(joint_sketch(bars, visit.joint), caption="") for visit in visits]
    return Row(caption(wording.JOINTS_DRAWN, bars.structure), panels)


def _rows_of(bars: Bars, visit: Visit) -> list[list[object]]:
    """Solves a joint, with a row for each equation that is used."""
    relations = bars.joint_relations(visit.joint)
    names = {bars.size(bar): bar.name for bar in visit.bars}
    rows: list[list[object]] = []
    while unknowns := bars.unknowns(visit.bars):
        solvable = next_solvable(relations)
        assert solvable is not None, "The joint was chosen because it can be solved."
        System(solvable.relations, solvable.unknowns)
        for relation, unknown in zip(solvable.relations, solvable.unknowns, strict=True):
            balance = wording.BALANCES[relations.index(relation)]
            if len(solvable.relations) > 1:
                balance = wording.ONE_OF_A_PAIR(balance=balance)
            in_symbols = wording.BALANCE_CELL(balance=balance, terms=relation.left)
            in_numbers = wording.EQUATION_CELL(terms=Numbers(relation.left, open_letters=unknowns))
            rows.append(["" if rows else visit.joint, in_symbols, in_numbers, names[unknown], unknown])
    return rows
