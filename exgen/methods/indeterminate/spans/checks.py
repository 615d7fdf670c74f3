"""Checks on the end moments: the slopes that they give, and the balance of the whole."""

from collections.abc import Sequence

from exgen.derivation.expressions import ZERO, Expr, total
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.sketch import Size
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.bodies import clockwise_balance
from exgen.methods.indeterminate.spans.cases import Gradient
from exgen.methods.indeterminate.spans.slope_cases import slope_cases
from exgen.methods.indeterminate.spans.sorting import bending_cases_of
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.statics.bodies import body_word, free_body, is_level_beam
from exgen.methods.statics.equilibrium_terms import Action, horizontal_balance, vertical_balance
from exgen.methods.statics.wording import WHOLE_BODY


def end_slope(assembly: Assembly, end: End) -> Expr:
    """Clockwise, from the table of a simple span's slopes under its loads and its two end moments."""
    span = end.span
    of_loads = [case.term(case.slope(end, span.rigidity), end.sign) for case in bending_cases_of(span)]
    near = assembly.moments[end].clockwise * span.length / (3 * span.rigidity)
    far = assembly.moments[end.far].clockwise * span.length / (6 * span.rigidity)
    return total([*of_loads, near, -far, assembly.chords.get(span, ZERO)])


def explain_slopes(assembly: Assembly, ends: Sequence[End], aim: Sentence, *, is_sagging: bool = False) -> None:
    """How the slopes of these ends are found, and the `aim` that they must meet.

    `is_sagging` says that the working's end moments are positive when sagging, and not when clockwise.
    """
    working = assembly.loading.working
    working.say(aim, wording.SLOPE_TABLE)
    cases = [case for end in ends for case in bending_cases_of(end.span)]
    working.draw(lambda: slope_cases(cases, is_sagging=is_sagging))
    working.say(wording.SAGGING_SLOPES if is_sagging else wording.CLOCKWISE_SLOPES)
    if any(end.span.is_upright for end in ends):
        working.say(wording.COLUMN_SLOPES)
    if any(isinstance(case, Gradient) for case in cases):
        working.say(wording.GRADIENT_SLOPES)
    if any(end.span in assembly.chords for end in ends):
        working.say(wording.AND_CHORD)


def check_slope(assembly: Assembly, end: End, expected: Expr) -> None:
    label = wording.SLOPE_OF(span=end.span.name, joint=end.joint)
    # A value with no name is not printed again.
    unnamed = Value("", expected, assembly.rotation_measure) if expected.number else ZERO
    assembly.loading.working.check(label, end_slope(assembly, end), unnamed)


def has_all_reactions(assembly: Assembly) -> bool:
    return all(reaction in assembly.loading.reactions for reaction in assembly.loading.restraints)


def check_whole(assembly: Assembly) -> None:
    """The forces on it and their moments about the first support, if all the reactions were found."""
    if not has_all_reactions(assembly):
        return
    loading = assembly.loading
    working = loading.working
    structure = loading.structure
    actions = [*_reaction_actions(assembly), *loading.load_actions(structure.loads)]
    joint = next(joint for joint in assembly.joints if joint in structure.supports)
    centre = structure.joints[joint]
    body = body_word(structure)
    is_beam = is_level_beam(structure)
    title = WHOLE_BODY(body=body, joint=joint)
    working.say(wording.CHECK_WHOLE(body=body))
    working.draw(lambda: free_body(title, structure, actions, centre, Size.FULL if is_beam else Size.HALF))
    balances = [] if is_beam else [horizontal_balance(actions)]
    for balance in (*balances, vertical_balance(actions), clockwise_balance(actions, joint, centre)):
        if balance.left is not ZERO:
            working.check(balance.label, balance.left)


def _reaction_actions(assembly: Assembly) -> list[Action]:
    """A fixed support that holds one span is drawn with that span's end moment."""
    loading = assembly.loading
    actions = []
    for reaction in loading.restraints:
        if reaction.name == "Rm" and assembly.is_lone_end(reaction.joint):
            (end,) = assembly.ends_at(reaction.joint)
            actions.append(assembly.moments[end].action(end.at))
        elif not loading.is_idle(reaction):
            actions.append(loading.reaction_action(reaction))
    return actions
