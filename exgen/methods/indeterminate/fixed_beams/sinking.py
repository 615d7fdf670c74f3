"""A fixed beam under a uniform load, one of whose walls sinks, is the sum of two cases of the standard table."""

from collections.abc import Mapping
from dataclasses import replace

from exgen.derivation.expressions import Expr, Given
from exgen.derivation.measures import A_LENGTH, A_MOMENT, Amount
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Couple, Distance, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.loads import LineLoad
from exgen.mechanics.model import Member, Structure
from exgen.methods.deflections.macaulay.terms import UNIFORM, Curve
from exgen.methods.statics.wording import CHECK

_IDEA = Sentence(
    "The table of fixed-end moments has the load and the settlement as two separate cases. With $L = <span>$, their "
    "sum must give our end moments."
)
_OF_LOAD = Sentence("The load hogs both ends by")
_OF_SINKING = Sentence("The settlement hogs the higher end <high>, and sags the lower end <low>, by")
_AT_END = Sentence("At <joint>, sagging positive:")
_CAPTION = "The two cases, with each end moment drawn as it acts on the beam."
_LOAD_TITLE = "The load alone"
_SINKING_TITLE = "The settlement alone"

_CURVE_STEPS = 24
# The beam is drawn with a span of 1, and sinks by this much.
_DRAWN_DROP = 0.2


def is_sunk_under_uniform_load(loads: Curve) -> bool:
    """Whether one of its two walls sinks without turning, and its only load is downward and covers it, in numbers."""
    beam = loads.beam
    supports = beam.structure.supports
    if beam.structure.is_symbolic or not beam.states_stiffness or set(supports) != {beam.origin, beam.far_end}:
        return False
    if any(support.type != "fixed" or support.rotation for support in supports.values()):
        return False
    lowest, highest = sorted(support.dy for support in supports.values())
    if lowest >= 0 or highest or [term.power for term in loads.terms] != [UNIFORM]:
        return False
    (load,) = loads.terms
    return not load.start and load.size.number < 0


def check_by_table(working: Working, end_moments: Mapping[str, Expr], loads: Curve) -> None:
    """The closing step. `end_moments` holds the sagging moment at each end, by joint."""
    beam = loads.beam
    structure = beam.structure
    low, high = sorted(structure.supports, key=lambda joint: structure.supports[joint].dy)
    span = Given(beam.length, Role.LENGTH, "L")
    load = Given(-loads.terms[0].size.number, Role.INTENSITY, "w")
    stiffness = Given(beam.stiffness, Role.STIFFNESS, "EI")
    drop = Given(-structure.supports[low].dy, Role.SETTLEMENT, "δ")
    working.step(CHECK, _IDEA(span=Amount(span, A_LENGTH)), is_numbered=False)
    working.draw(lambda: _two_cases(structure, low))
    of_load = working.find("M_{w}", load * span**2 / 12, A_MOMENT, label=_OF_LOAD)
    label = _OF_SINKING(high=high, low=low)
    of_sinking = working.find("M_{δ}", 6 * stiffness * drop / span**2, A_MOMENT, label=label)
    for joint in (beam.origin, beam.far_end):
        both = -of_load + of_sinking if joint == low else -of_load - of_sinking
        working.check(_AT_END(joint=joint), both, Value(f"M_{{{joint}}}", end_moments[joint], A_MOMENT))


def _two_cases(structure: Structure, low: str) -> Row:
    left, right = sorted(structure.supports, key=lambda joint: structure.joints[joint][0])
    member = Member(left, right)
    beam = Structure({left: (0, 0), right: (1, 0)}, [member])
    hogging = [Couple((0, 0), "M_{w}"), Couple((1, 0), "M_{w}", anticlockwise=False)]
    loaded = replace(beam, loads=[LineLoad(member.name, (-1, -1), label="w")])
    panels = [
        Sketch(_LOAD_TITLE, loaded, hogging, size=Size.HALF),
        Sketch(_SINKING_TITLE, beam, _sunk_shape(is_right_lower=low == right), size=Size.HALF),
    ]
    return Row(_CAPTION, panels, ["+"])


def _sunk_shape(*, is_right_lower: bool) -> list[Mark]:
    """An S that is level at both ends. Its two end moments turn the same way."""
    curve = []
    for step in range(_CURVE_STEPS + 1):
        along = step / _CURVE_STEPS
        curve.append((along if is_right_lower else 1 - along, -_DRAWN_DROP * along**2 * (3 - 2 * along)))
    high, *_, low = curve
    return [
        Line(curve, LineStyle.ACCENT),
        Couple(high, "M_{δ}", anticlockwise=is_right_lower),
        Couple(low, "M_{δ}", anticlockwise=is_right_lower),
        Distance((low[0], 0), low, "δ", "y"),
    ]
