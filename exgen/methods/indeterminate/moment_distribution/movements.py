"""The fixed-end moments of the joints' known movements: settlement, and members that change their length."""

from collections.abc import Sequence

from exgen.derivation.expressions import ZERO, Expr, total
from exgen.derivation.tags import Source
from exgen.derivation.values import Value
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.slope_deflection.freedoms import Freedoms
from exgen.methods.indeterminate.slope_deflection.sketches import chords_sketch
from exgen.methods.indeterminate.slope_deflection.translations import find_translations, show_chords
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT, Assembly
from exgen.methods.indeterminate.spans.cases import coefficient
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.settlements import settlement
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.indeterminate.spans.strains import has_growth
from exgen.methods.statics.equilibrium_terms import tagged

_OF_MOVEMENT = r"\text{FEM}^{Δ}"


def find_movement_moments(assembly: Assembly, runs: Sequence[Run]) -> dict[End, Value]:
    """A step for the fixed-end moments of settlement and of a change of length, with any sway held."""
    working = assembly.loading.working
    structure = working.structure
    settles = any(support.settles for support in structure.supports.values())
    if not (settles or has_growth(assembly)):
        return {}
    working.step(wording.SETTLEMENT_STEP if settles else wording.GROWTH_STEP)
    freedoms = Freedoms()
    find_translations(assembly, freedoms, runs, is_sway_held=True)
    if assembly.chords:
        working.draw_at_head(lambda: chords_sketch(assembly, freedoms))
        show_chords(assembly)
        working.say(wording.CHORD_MOMENTS)
    if any(support.rotation for support in structure.supports.values()):
        working.say(wording.SUPPORT_TURNS)
    moments: dict[End, Value] = {}
    for span in assembly.spans:
        first, second = span.ends
        is_turned = any(_support_turn(end) is not ZERO for end in span.ends)
        if is_turned:
            for end in span.ends:
                moments[end] = working.find(end.symbol(_OF_MOVEMENT), _of_movements(assembly, end), AN_END_MOMENT)
        elif span in assembly.chords:
            moments[first] = working.find(first.symbol(_OF_MOVEMENT), _of_movements(assembly, first), AN_END_MOMENT)
            moments[second] = working.find(second.symbol(_OF_MOVEMENT), moments[first], AN_END_MOMENT)
    return moments


def _of_movements(assembly: Assembly, end: End) -> Expr:
    span = end.span
    chord = assembly.chords.get(span, ZERO)
    of_chord = Source((span, "chord"), wording.THE_CHORD(span=span.name))
    terms = [tagged(-(coefficient(6, 3, 12) * span.rigidity * chord / span.length), of_chord)]
    for multiple, turned in ((4, end), (2, end.far)):
        of_turn = Source((turned.joint, "rotation"), wording.THE_TURN(joint=turned.joint))
        terms.append(tagged(multiple * span.rigidity * _support_turn(turned) / span.length, of_turn))
    return total(terms)


def _support_turn(end: End) -> Expr:
    """Clockwise."""
    support = end.span.loading.structure.supports.get(end.joint)
    return -settlement(support.rotation) if support else ZERO
