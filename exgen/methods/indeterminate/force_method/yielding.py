"""A prop that gives way under its own force: a spring, or a tie that stretches."""

from exgen.derivation.expressions import Expr, Given, Term, length
from exgen.derivation.measures import A_LENGTH, UPWARD, Amount, Measure
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.mechanics.model import Support
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import FORCE, LENGTH
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.primary import Release, flexibility_symbol

# The beam's own share of the flexibility at such a prop.
OF_THE_BEAM = "f_{b}"
_A_FLEXIBILITY = Measure(LENGTH.times(FORCE, -1))


def is_upright_spring(support: Support) -> bool:
    return support.type == "spring" and bool(support.ky) and not support.kx and not support.kr


def _yielding_symbol(release: Release) -> str:
    return "f_{t}" if release.tie else "f_{s}"


def yielding_label(release: Release) -> str:
    """Of how far the prop gives under the whole redundant."""
    return f"{_yielding_symbol(release)} {release.unknown.symbol}"


def find_yielding(working: Working, release: Release) -> Value:
    """How far the prop gives for each unit of its force."""
    tie = release.tie
    if tie is None:
        stiffness = Given(release.structure.supports[release.joint].ky, Role.STIFFNESS, "k")
        working.say(wording.SPRING_YIELDS(stiffness=Amount(stiffness, Measure(FORCE.times(LENGTH, -1)))))
        return working.find(_yielding_symbol(release), 1 / stiffness, _A_FLEXIBILITY)
    assert tie.EA is not None
    span = length(working.structure.axis(tie).span, f"L_{{{tie.name}}}")
    stiffness = Given(tie.EA, Role.STIFFNESS, "EA")
    working.say(wording.TIE_YIELDS(stiffness=Amount(stiffness, Measure(FORCE))))
    return working.find(_yielding_symbol(release), span / stiffness, _A_FLEXIBILITY)


def add_yielding(working: Working, release: Release, of_beam: Value, yielding: Value) -> Value:
    """The whole flexibility, which is the movement of the beam and its prop relative to each other."""
    is_tie = release.tie is not None
    symbol = flexibility_symbol(release, release)
    working.say((wording.TIE_AND_BEAM if is_tie else wording.SPRING_AND_BEAM)(joint=release.joint))
    bending = Term(of_beam, Source((release, "beam"), wording.THE_BENDING))
    giving = Term(yielding, Source((release, "prop"), wording.THE_STRETCH if is_tie else wording.THE_SHORTENING))
    return working.find(symbol, bending + giving, _A_FLEXIBILITY)


def find_real_rise(working: Working, release: Release, yielding: Value) -> Expr:
    """How far the prop's joint really moves upward, once the redundant is known. It is written in its part's sense."""
    deflection = Quantity("uy", (release.joint,))
    sign = working.asked_sign(deflection)
    measure = A_LENGTH.sensed(UPWARD.times(sign))
    sentence = wording.SINKS_ON_TIE if release.tie else wording.SINKS_ON_SPRING
    label = sentence(joint=release.joint, sense=measure.senses.positive)
    found = working.find(f"δ_{{{release.joint}}}", -sign * (yielding * release.unknown), measure, label=label)
    working.answer(deflection, found, sign)
    return sign * found
