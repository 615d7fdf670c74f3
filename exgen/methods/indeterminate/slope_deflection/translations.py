"""How the joints move, by settlement, growth and sway, and how that turns the chords."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.derivation.expressions import ZERO, Expr, Factor, Given, length, nodes_of, total
from exgen.derivation.measures import A_LENGTH, A_ROTATION, CLOCKWISE, RIGHTWARD, UPWARD
from exgen.derivation.tags import Role
from exgen.derivation.values import Unknown
from exgen.methods.indeterminate.slope_deflection import wording
from exgen.methods.indeterminate.slope_deflection.freedoms import Freedoms, Sway
from exgen.methods.indeterminate.slope_deflection.modes import Mode, Movement, movements
from exgen.methods.indeterminate.slope_deflection.sketches import chord_symbol
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.settlements import describe_sinking, settlement
from exgen.methods.indeterminate.spans.span import Span, piece_of
from exgen.methods.indeterminate.spans.strains import shifts_along
from exgen.methods.numeric.actions import tiny
from exgen.methods.statics.geometry import sign_of
from exgen.methods.unsuitable import Unsuitable


def find_translations(assembly: Assembly, freedoms: Freedoms, runs: Sequence[Run], *, is_sway_held: bool) -> None:
    """It fills in the sways, the translations and the chords. A frame with sloping members has no `runs`."""
    describe_sinking(assembly.loading.working)
    if runs:
        _translate_runs(assembly, freedoms, runs, is_sway_held=is_sway_held)
    else:
        _translate_by_modes(assembly, freedoms)


def movement_of(run: Run) -> Movement:
    """Of every joint, when this run alone moves by 1."""
    return {joint: run.bearing.way if joint in run.joints else (0, 0) for joint in run.assembly.joints}


def sloping_modes(assembly: Assembly) -> tuple[Movement, list[Mode]]:
    """What the settlements cause while every sway is held, and the sways."""
    structure = assembly.loading.structure
    if structure.is_symbolic:
        raise Unsuitable("a frame with sloping members or supports is worked only in numbers.")
    members = [member for span in assembly.spans for member in span.members]
    return movements(replace(piece_of(structure, members, ()), supports=structure.supports))


def _new_sway(assembly: Assembly, number: int, count: int, *, is_level: bool) -> Unknown:
    symbol = "Δ" if count == 1 else f"Δ_{{{number}}}"
    return Unknown(symbol, assembly.elastic(A_LENGTH.sensed(RIGHTWARD if is_level else UPWARD)))


def _translate_runs(assembly: Assembly, freedoms: Freedoms, runs: Sequence[Run], *, is_sway_held: bool) -> None:
    working = assembly.loading.working
    free = [] if is_sway_held else [run for run in runs if not run.holders]
    for run in runs:
        size = ZERO
        shifts = shifts_along(run)
        grows = any(shift is not ZERO for shift in shifts.values())
        if run in free:
            size = _new_sway(assembly, free.index(run) + 1, len(free), is_level=run.is_level)
            freedoms.sways.append(Sway(size, run.joints[0], movement_of(run), run))
            moved = run.joints[:1] if grows else run.joints
            working.say((wording.SWAYS if run.is_level else wording.LIFTS)(joints=list(moved), sway=size))
        elif run.holders:
            support = working.structure.supports[run.holders[0].joint]
            size = settlement(support.dx if run.is_level else support.dy)
        elif grows:
            working.say(wording.PROPPED_AT(joint=run.joints[0]))
        translations = freedoms.rightward if run.is_level else freedoms.upward
        translations.update({joint: size + shifts[joint] for joint in run.joints})
    for span in assembly.spans:
        if span.is_level:
            across = freedoms.upward[span.first] - freedoms.upward[span.second]
        else:
            across = freedoms.rightward[span.second] - freedoms.rightward[span.first]
        if across is not ZERO:
            assembly.chords[span] = across / length(span.size)


def _translate_by_modes(assembly: Assembly, freedoms: Freedoms) -> None:
    working = assembly.loading.working
    settled, modes = sloping_modes(assembly)
    for number, mode in enumerate(modes, start=1):
        unknown = _new_sway(assembly, number, len(modes), is_level=mode.is_level)
        freedoms.sways.append(Sway(unknown, mode.joint, mode.movement))
        working.say((wording.SWAYS if mode.is_level else wording.LIFTS)(joints=[mode.joint], sway=unknown))
    working.say(wording.OTHERS_FOLLOW)
    for joint in assembly.joints:
        for axis, translations in enumerate((freedoms.rightward, freedoms.upward)):
            swaying = [share(sway.movement[joint][axis]) * sway.unknown for sway in freedoms.sways]
            translations[joint] = total([*swaying, settlement(settled[joint][axis])])
    for span in assembly.spans:
        swaying = [share(chord_turn(span, sway.movement)) * sway.unknown for sway in freedoms.sways]
        turn = total([*swaying, settlement(chord_turn(span, settled))])
        if turn is not ZERO:
            assembly.chords[span] = turn


def share(size: float) -> Expr:
    """How far something moves or turns for a unit of sway."""
    return sign_of(size) * Given(abs(size), Role.COMPONENT) if size else ZERO


def chord_turn(span: Span, movement: Movement) -> float:
    """Clockwise."""
    first_x, first_y = movement[span.first]
    second_x, second_y = movement[span.second]
    run, rise = span.offset
    across = ((second_x - first_x) * rise - (second_y - first_y) * run) / span.size
    return tiny(across, abs(first_x) + abs(first_y)) / span.size


def show_chords(assembly: Assembly) -> None:
    """From here on, each has its symbol."""
    working = assembly.loading.working
    working.say(wording.CHORDS)
    still = [span.name for span in assembly.spans if span not in assembly.chords]
    if still:
        working.say(wording.STILL_CHORDS(spans=still))
    in_letters = []
    for span, turn in assembly.chords.items():
        symbol = chord_symbol(span)
        if any(isinstance(node, Unknown) for node in nodes_of(turn)):
            assembly.chords[span] = Factor(turn, Role.ANGLE, symbol=symbol)
            in_letters.append(wording.CHORD(symbol=assembly.chords[span], turn=turn))
            if span.is_upright:
                working.say_once(wording.TOPS_MOVE)
        elif span.is_level and turn.number:
            label = wording.RIGHT_END_LOWER(span=span.name, joint=span.second)
            if float(turn.number) < 0:
                label = wording.LEFT_END_LOWER(span=span.name, joint=span.first)
            assembly.chords[span] = working.find(symbol, turn, A_ROTATION, label=label)
        else:
            assembly.chords[span] = working.find(symbol, turn, A_ROTATION.sensed(CLOCKWISE))
    if in_letters:
        working.display(wording.LISTED(items=in_letters))
