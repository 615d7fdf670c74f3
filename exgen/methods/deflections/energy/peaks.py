"""The highest and lowest points of a level member that only a difference of temperature bends.

Its curvature is constant, so they follow from the deflection and the slope at its first joint, which unit loads give.
"""

from collections.abc import Mapping

from exgen.derivation.expressions import ZERO, Expr, length
from exgen.derivation.measures import A_LENGTH, UPWARD
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.movements import Movement, movement_of
from exgen.methods.deflections.energy.states import State, is_only_strained
from exgen.methods.deflections.energy.unit_load import Found
from exgen.methods.deflections.lowest_point import DEFLECTION_PEAKS, peaks_asked, position_asked
from exgen.methods.deflections.wording import PEAK_TITLES
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.statics.loading import Loading


def starts_of_peaks(loading: Loading) -> list[Movement]:
    """The movements that the peaks which are asked need. There are none unless it can find them."""
    structure = loading.structure
    if not is_only_strained(loading) or not is_level_beam(structure) or structure.is_symbolic:
        return []
    names = dict.fromkeys(quantity.member for quantity in loading.working.open(*DEFLECTION_PEAKS))
    quantities = [each for name in names for each in _at_start(loading, structure.member(name))]
    return [movement_of(loading, quantity, 1) for quantity in dict.fromkeys(quantities)]


def _at_start(loading: Loading, member: Member) -> list[Quantity]:
    """Its slope and then, unless a support holds it, its deflection."""
    structure = loading.structure
    is_pinned = structure.is_pinned(member, member.start)
    slope = Quantity("rotation", (member.name, 0.0) if is_pinned else (member.start,))
    support = structure.supports.get(member.start)
    if support and not support.settles and Quantity("Ry", (member.start,)) in loading.restraints:
        return [slope]
    return [slope, Quantity("uy", (member.start,))]


def answer_peaks(real: State, found: Mapping[Movement, Found]) -> None:
    """A step for each, which answers both its size and its position."""
    known = {movement.quantity: movement.sign * each.value for movement, each in found.items()}
    for peak in peaks_asked(real.loading.working):
        _answer_peak(real, peak, known)


def _answer_peak(real: State, peak: Quantity, known: Mapping[Quantity, Expr]) -> None:
    loading = real.loading
    working = loading.working
    structure = loading.structure
    member = structure.member(peak.member)
    span = structure.axis(member).span
    heading = sign_of(structure.joints[member.end][0] - structure.joints[member.start][0])
    rotation, *moved = (known[quantity] for quantity in _at_start(loading, member))
    slope = heading * rotation
    start = moved[0] if moved else ZERO
    curvature = real.free_strains.get((member, "M"), ZERO)
    shape = Piecewise((Piece(0, span, Polynomial((start.number, slope.number, curvature.number / 2))),))
    position = (shape.maximum() if peak.name == "max_uy" else shape.minimum()).position

    working.step(PEAK_TITLES[peak.name](member=member.name))
    working.say_once(wording.CONSTANT_CURVATURE(member=member.name, joint=member.start))
    if position and difference(position, span):
        x = working.find("x", -slope / curvature, A_LENGTH, label=wording.WHERE_LEVEL)
    else:
        label = wording.PEAK_AT_END(joint=member.end if position else member.start)
        x = working.find("x", length(position), A_LENGTH, label=label)
    sign = working.asked_sign(peak)
    deflection = sign * (start + slope * x + curvature * x**2 / 2)
    working.answer(peak, working.find("Δ", deflection, A_LENGTH.sensed(UPWARD.times(sign))), sign)
    working.answer(position_asked(peak), x)
