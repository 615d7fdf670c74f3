"""One section of an arch: its height and moment, and the normal thrust and radial shear resolved from V and H."""

from collections.abc import Collection
from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import At, Call, sqrt
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_NUMBER, AN_ANGLE, TENSION, UPWARD, Senses
from exgen.derivation.values import Value
from exgen.methods.arches import wording
from exgen.methods.arches.pictures import piece_sketch, slice_sketch
from exgen.methods.arches.ribs import CircularRib, ParabolicRib
from exgen.methods.arches.stretches import ArchStretch
from exgen.methods.statics.cuts import X
from exgen.methods.statics.geometry import component_factor
from exgen.methods.statics.sections import section_symbol

_AS_DRAWN = Senses("along its arrow at the cut", "against its arrow at the cut")


class _Slope(NamedTuple):
    cosine: Value
    sine: Value


def find_at_section(cut: ArchStretch, name: str, wanted: Collection[str]) -> dict[str, Value]:
    """Writes those of "height", "M", "N" and "V" that are wanted. N is a thrust, positive in compression."""
    walk = cut.walk
    working = walk.loading.working
    tag = f"_{{{name}}}" if name else ""
    height = Value(f"y{tag}", At(walk.rib.height.collected, X, cut.x), A_LENGTH)
    cut = cut.at_height(height)
    found = {"height": height}
    if set(wanted) == {"height"}:
        working.show(height, label=wording.HEIGHT_THERE)
        return found
    # Any resultant that the piece needs is worked out before the drawing.
    moment = cut.expression("M")
    working.say_once(wording.FACE_FORCES)
    working.draw(partial(piece_sketch, cut, wording.PIECE, height.symbol))
    working.show(height, label=wording.HEIGHT_THERE)
    if "M" in wanted:
        symbol = section_symbol(walk.loading, "M", name)
        found["M"] = working.find(symbol, moment, walk.measure("M"), label=wording.MOMENTS_ABOUT_CUT)
        walk.moments_found.append(cut.x.number)
    if "N" in wanted or "V" in wanted:
        found |= _resolve(cut, tag, wanted)
    return found


def _resolve(cut: ArchStretch, tag: str, wanted: Collection[str]) -> dict[str, Value]:
    working = cut.walk.loading.working
    vertical = working.find(f"V{tag}", cut.vertical_force(), A_FORCE.sensed(UPWARD), label=wording.VERTICAL_SUM)
    horizontal = working.find(f"H{tag}", cut.horizontal_force(), A_FORCE, label=wording.HORIZONTAL_SUM)
    working.say_once(wording.RESOLVING(vertical=vertical, horizontal=horizontal))
    rib = cut.walk.rib
    working.say_once(wording.SLOPE_FROM_RADIUS if isinstance(rib, CircularRib) else wording.SLOPE_IS_DERIVATIVE)
    working.draw(partial(slice_sketch, cut, vertical.symbol, horizontal.symbol))
    slope = _slope_of_circle(cut, rib) if isinstance(rib, CircularRib) else _slope_of_parabola(cut)
    cosine = component_factor(slope.cosine, slope.sine)
    sine = component_factor(slope.sine, slope.cosine)
    found = {}
    if "N" in wanted:
        thrust = vertical * sine + horizontal * cosine
        found["N"] = working.find(f"N{tag}", thrust, A_FORCE.sensed(TENSION.times(-1)), label=wording.NORMAL_THRUST)
    if "V" in wanted:
        shear = vertical * cosine - horizontal * sine if cut.walk.turn > 0 else horizontal * sine - vertical * cosine
        found["V"] = working.find(f"Q{tag}", shear, A_FORCE.sensed(_AS_DRAWN), label=wording.RADIAL_SHEAR)
    return found


def _slope_of_parabola(cut: ArchStretch) -> _Slope:
    loading = cut.walk.loading
    working = loading.working
    rib = cut.walk.rib
    assert isinstance(rib, ParabolicRib)
    working.define(rib.slope, principle="dy/dx")
    tangent = working.find(r"\tan θ", At(rib.slope.collected, X, cut.x), A_NUMBER, label=wording.SLOPE_THERE)
    if loading.structure.is_symbolic:
        cosine = working.find(r"\cos θ", 1 / sqrt(1 + tangent**2), A_NUMBER)
        return _Slope(cosine, working.find(r"\sin θ", tangent * cosine, A_NUMBER))
    angle = Value("θ", Call("arctan", tangent), AN_ANGLE)
    slope = _Slope(Value(r"\cos θ", Call("cos", angle)), Value(r"\sin θ", Call("sin", angle)))
    working.show_together(angle)
    working.show_together(*slope)
    return slope


def _slope_of_circle(cut: ArchStretch, rib: CircularRib) -> _Slope:
    working = cut.walk.loading.working
    sine = working.find(r"\sin θ", rib.sine(cut.x), A_NUMBER)
    cosine = working.find(r"\cos θ", rib.bulge * ((cut.height - rib.centre_y) / rib.radius), A_NUMBER)
    return _Slope(cosine, sine)
