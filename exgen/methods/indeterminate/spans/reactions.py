"""The reactions, from the forces and moments on the ends of the spans."""

from dataclasses import replace

from exgen.derivation.expressions import ZERO, Expr, Given, total
from exgen.derivation.tags import Role
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Force
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.quantities import Quantity
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.runs import Run, is_square, runs_of
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.bodies import caption, name_of_part
from exgen.methods.statics.equilibrium_terms import force_sum, tagged
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import source_of
from exgen.methods.unsuitable import Unsuitable


def find_reactions(assembly: Assembly) -> None:
    """Where two supports hold one run, their shares are quoted, and only if an answer may need them."""
    loading = assembly.loading
    working = loading.working
    working.step(statics_wording.REACTIONS)
    if is_square(assembly):
        _balance_runs(assembly)
    for reaction in loading.restraints:
        if reaction.name == "Rm":
            loading.reactions[reaction] = _support_moment(assembly, reaction)
    missing = [reaction for reaction in loading.restraints if reaction not in loading.reactions]
    if missing and any(quantity not in loading.reactions for quantity in working.open()):
        _quote(assembly, missing)


def has_shared_reactions(assembly: Assembly) -> bool:
    """Whether statics gives only the sum of some of them."""
    return is_square(assembly) and any(len(run.holders) > 1 and not _is_idle(run) for run in runs_of(assembly))


def _is_idle(run: Run) -> bool:
    return not run.crossing and not run.part.loads


def _balance_runs(assembly: Assembly) -> None:
    loading = assembly.loading
    working = loading.working
    runs = runs_of(assembly)
    idle = [run for run in runs if _is_idle(run)]
    held_once = [run for run in runs if len(run.holders) == 1 and run not in idle]
    is_beam = all(span.is_level for span in assembly.spans)
    shared = [run for run in runs if len(run.holders) > 1 and run not in idle]
    # A reaction that is just one end force needs no picture.
    drawn = [run for run in held_once if not _is_one_end(run)] + shared
    if drawn:
        working.draw(lambda: _run_sketches(assembly, drawn))
    if is_beam:
        working.say(wording.SUPPORTS_CARRY if assembly.overhangs else wording.ENDS_CARRY)
    else:
        working.say(wording.RUNS_CARRY)
    for run in held_once:
        (reaction,) = run.holders
        symbol = loading.reaction_symbol(reaction)
        label = None if is_beam else _path_of_load(run)
        loading.reactions[reaction] = working.find(symbol, _held(run), loading.reaction_measure(reaction), label=label)
    for run in shared:
        working.say(wording.SHARED(joints=[reaction.joint for reaction in run.holders], part=_name_of(run)))
        symbol = " + ".join(map(loading.reaction_symbol, run.holders))
        working.find(symbol, _held(run), loading.reaction_measure(run.holders[0]))
    for run in idle:
        loading.reactions.update(dict.fromkeys(run.holders, ZERO))
        if is_beam and len(run.holders) == 1:
            working.say(wording.NO_THRUST(joint=run.holders[0].joint))
        else:
            working.say_once(wording.NOTHING_ALONG)


def _held(run: Run) -> Expr:
    """The force that its supports must supply."""
    return force_sum(run.actions(run.assembly.shears), run.bearing.reversed())


def _is_one_end(run: Run) -> bool:
    return len(run.joints) == len(run.crossing) == 1 and not run.part.loads


def _name_of(run: Run) -> str:
    return name_of_part(run.part.joints, run.assembly.loading.structure)


def _path_of_load(run: Run) -> Sentence | None:
    joint = run.holders[0].joint
    if _is_one_end(run):
        return wording.ONE_END(joint=joint, span=run.crossing[0].span.name)
    if len(run.joints) == 1:
        return None
    return (wording.BEAM_CARRIES if run.is_level else wording.COLUMN_CARRIES)(part=_name_of(run), joint=joint)


def _run_sketches(assembly: Assembly, runs: list[Run]) -> Row | Sketch:
    loading = assembly.loading
    panels = []
    for run in runs:
        joints = loading.structure.joints
        reactions = [Force(joints[each.joint], run.bearing.way, loading.reaction_symbol(each)) for each in run.holders]
        title = (wording.HORIZONTAL_FORCES if run.is_level else wording.VERTICAL_FORCES)(part=_name_of(run))
        sketch = run.sketch(caption(title, run.part), run.actions(assembly.shears))
        panels.append(replace(sketch, marks=[*reactions, *sketch.marks]))
    return panels[0] if len(panels) == 1 else Row("", panels)


def joint_couples(assembly: Assembly, joint: str) -> Expr:
    """The anticlockwise couples on a joint, other than those from its spans and its support."""
    terms = [moment.clockwise for moment in assembly.overhang_moments(joint)]
    for load in assembly.couples_at(joint):
        terms.append(tagged(sign_of(load.m) * Given(abs(load.m), Role.LOAD), source_of(load, is_couple=True)))
    return total(terms)


def _support_moment(assembly: Assembly, reaction: Quantity) -> Expr:
    """Where it is just one span's end moment, it gets a line of its own only if an answer may need it."""
    loading = assembly.loading
    joint = reaction.joint
    on_joint = total(assembly.moments[end].clockwise for end in assembly.ends_at(joint))
    size = -(on_joint + joint_couples(assembly, joint))
    may_be_needed = any(quantity.name not in ("Rx", "Ry") for quantity in loading.working.open())
    if assembly.is_lone_end(joint) and not may_be_needed:
        return size
    label = wording.SUPPORT_MOMENT(joint=joint)
    return loading.working.find(f"M_{{r{joint}}}", size, loading.reaction_measure(reaction), label=label)


def _quote(assembly: Assembly, reactions: list[Quantity]) -> None:
    loading = assembly.loading
    if loading.structure.is_symbolic:
        raise Unsuitable("the axial forces of this structure are found only in numbers.")
    forces = loading.forces
    loading.working.say(wording.QUOTED_REACTIONS)
    for reaction in reactions:
        quoted = Given(forces.reactions[reaction], Role.QUOTED)
        symbol = loading.reaction_symbol(reaction)
        loading.reactions[reaction] = loading.working.find(symbol, quoted, loading.reaction_measure(reaction))
