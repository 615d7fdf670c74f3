"""The values that the closing moment diagram shows, from the functions that the integrals used."""

from exgen.derivation.expressions import length
from exgen.derivation.functions import Expanded, root_near
from exgen.derivation.measures import A_LENGTH, Numbers
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.segments import Segment
from exgen.methods.deflections.energy.states import State
from exgen.methods.statics.cuts import X
from exgen.methods.statics.diagram_notes import least_visible_moment
from exgen.methods.statics.sections import name_at
from exgen.methods.statics.wording import PEAK_SYMBOL


def derive_ordinates(state: State) -> None:
    """In the present step: M at the far end of each segment in which it varies, and at any peak that can be seen."""
    if state.loading.structure.is_symbolic:
        return
    least = least_visible_moment(state.loading)
    for segment in state.segments:
        if "M" not in segment.deformed or not any(state.polynomial(segment).coefficients[1:]):
            continue
        _far_end(state, segment)
        margin = 1e-6 * (segment.high - segment.low)
        for position in state.polynomial(segment).turning_points(segment.low + margin, segment.high - margin):
            if abs(state.polynomial(segment)(position)) >= least:
                _peak(state, segment, position)


def _peak(state: State, segment: Segment, position: float) -> None:
    loading = state.loading
    function = state.functions[segment, "M"]
    walk = segment.stretch(loading).walk
    # So that the diagram places the peak by this x.
    loading.written[segment.member.name] = walk
    slope = Expanded(function).derivative(X)
    label = wording.PEAK_IN(segment=segment.words, slope=Numbers(slope), joint=segment.near)
    x = loading.working.find("x", root_near(Expanded(slope), X, position), A_LENGTH, label=label)
    loading.working.find(PEAK_SYMBOL, function.at(X, x), walk.measure("M"))


def _far_end(state: State, segment: Segment) -> None:
    loading = state.loading
    walk = segment.stretch(loading).walk
    name = name_at(loading, walk.member, walk.position_of(segment.high))
    place = wording.AT_NAMED if name else wording.AT_X
    loading.working.find(
        "",
        state.functions[segment, "M"].at(X, length(segment.high)),
        walk.measure("M"),
        label=place(name=name, x=segment.high, member=walk.member.name),
    )
