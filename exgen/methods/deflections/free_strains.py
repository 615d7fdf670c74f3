"""What a change of temperature or a misfit does to a member that nothing restrains: it grows, and it curves."""

from dataclasses import replace
from typing import NamedTuple

from exgen.derivation.expressions import ONE, Expr, Given, Term, total
from exgen.derivation.measures import A_LENGTH, A_NUMBER, Amount, Measure, Senses
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.strains import Misfit
from exgen.mechanics.units import TEMPERATURE, Dimension
from exgen.methods.deflections import wording
from exgen.methods.statics.geometry import sign_of
from exgen.methods.unsuitable import Unsuitable

A_CURVATURE = Measure(Dimension(0, -1))
_A_GROWTH = A_LENGTH.sensed(Senses("longer", "shorter"))


class SmallUnit(NamedTuple):
    """`words` and `larger_words` spell out this unit and the larger one, for use in a sentence."""

    name: str
    per_larger: int
    words: str
    larger_words: str

    def measure(self, measure: Measure) -> Measure:
        """That of a length which is kept in this unit."""
        return replace(measure, own_unit=self.name)


# A misfit is stated in the smaller unit.
_SMALL_UNITS = {"m": SmallUnit("mm", 1000, "millimetres", "metres"), "ft": SmallUnit("in", 12, "inches", "feet")}


def _misfits(structure: Structure, member: Member) -> list[Misfit]:
    return [strain for strain in structure.strains_on(member.name) if isinstance(strain, Misfit) and strain.excess]


def is_heated(structure: Structure, member: Member) -> bool:
    """Whether the temperature of its axis changes."""
    return any(heat.mean for heat in structure.temperatures_on(member.name))


def grows(structure: Structure, member: Member) -> bool:
    """Whether its axis changes length with no force."""
    return is_heated(structure, member) or bool(_misfits(structure, member))


def curves(structure: Structure, member: Member) -> bool:
    """Whether it bends with no moment."""
    return not member.is_bar and any(heat.difference for heat in structure.temperatures_on(member.name))


def find_growth(working: Working, member: Member, span: Expr, unit: SmallUnit | None = None) -> Value:
    """In the present step: the change of length e of a straight member that `grows`. `span` is its length.

    With a `unit`, e is kept in that, and not in the structure's own.
    """
    structure = working.structure
    length = Value("L", span, A_LENGTH)
    heated = _heat_terms(working, member, length * unit.per_larger if unit else length)
    misfits = _misfits(structure, member)
    if misfits:
        working.say_once(wording.HOW_MISFIT_COUNTS)
    if unit:
        working.say_once(wording.IN_SMALL_UNIT(small=unit.words))
    if unit and heated:
        working.say_once(
            wording.LENGTHS_TO_SMALL_UNIT(factor=unit.per_larger, large=unit.larger_words, small=unit.words)
        )
    terms = [*heated, *(_misfit_term(structure, misfit, is_converted=unit is None) for misfit in misfits)]
    label = wording.CHANGE_OF_LENGTH(member=member.name)
    if len(terms) == 1 and misfits:
        label = _misfit_label(structure, misfits[0])
    elif len(terms) == 1:
        label = (wording.WARMED if float(terms[0].number) > 0 else wording.COOLED)(member=member.name)
    return working.find(
        f"e_{{{member.name}}}", total(terms), unit.measure(_A_GROWTH) if unit else _A_GROWTH, label=label
    )


def find_strain_of_arch(working: Working, member: Member) -> Value:
    """In the present step: the change of each unit of length of a curved member that `grows`."""
    if _misfits(working.structure, member):
        raise Unsuitable(f"it takes no misfit in the curved member {member.name}.")
    strain = total(_heat_terms(working, member, ONE))
    label = wording.STRAIN_OF_ARCH(member=member.name)
    return working.find(rf"\varepsilon_{{{member.name}}}", strain, A_NUMBER, label=label)


def find_curvature(working: Working, member: Member, sign: int) -> Value:
    """In the present step: κ of a member that `curves`. `sign` turns the solver's moment into the working's."""
    working.say_once(wording.HOW_HEAT_CURVES)
    assert member.depth is not None
    depth = Given(member.depth, Role.LENGTH, "d")
    terms = []
    for heat in working.structure.temperatures_on(member.name):
        if heat.difference:
            stretched, other = (heat.bottom, heat.top) if sign > 0 else (heat.top, heat.bottom)
            gap = Given(stretched, Role.STRAIN, "T_{1}") - Given(other, Role.STRAIN, "T_{2}")
            terms.append(Term(_alpha(member) * gap / depth, heat_source(member)))
    label = wording.CURVATURE_OF(member=member.name)
    return working.find(rf"\kappa_{{{member.name}}}", total(terms), A_CURVATURE, label=label)


def heat_source(member: Member) -> Source:
    return Source((member.name, "temperature"), wording.THE_TEMPERATURE(member=member.name))


def _misfit_source(member: str) -> Source:
    return Source((member, "misfit"), wording.THE_MISFIT(member=member))


def growth_source(structure: Structure, member: Member) -> Source:
    """What makes it grow. If both causes do, it is named by its temperature."""
    return heat_source(member) if is_heated(structure, member) else _misfit_source(member.name)


def _alpha(member: Member) -> Expr:
    assert member.alpha is not None
    return Given(member.alpha, Role.STRAIN, r"\alpha")


def _heat_terms(working: Working, member: Member, length: Expr) -> list[Expr]:
    terms: list[Expr] = []
    for heat in working.structure.temperatures_on(member.name):
        if not heat.mean:
            continue
        working.say_once(wording.HOW_HEAT_STRETCHES)
        change: Expr = Given(heat.top, Role.STRAIN, r"\Delta T")
        if heat.difference:
            working.say_once(wording.MEAN_AT_AXIS)
            mean = (Given(heat.top, Role.STRAIN) + Given(heat.bottom, Role.STRAIN)) / 2
            change = working.find(r"\Delta T", mean, Measure(TEMPERATURE), label=wording.AT_AXIS(member=member.name))
        terms.append(Term(change * _alpha(member) * length, heat_source(member)))
    return terms


def small_unit(structure: Structure) -> SmallUnit | None:
    return None if structure.is_symbolic else _SMALL_UNITS.get(structure.units.length)


def _misfit_term(structure: Structure, misfit: Misfit, *, is_converted: bool) -> Expr:
    size: Expr = Given(abs(misfit.excess), Role.STRAIN)
    unit = small_unit(structure)
    if unit:
        size = Given(abs(misfit.excess) * unit.per_larger, Role.STRAIN)
    if unit and is_converted:
        size = size / unit.per_larger
    return Term(sign_of(misfit.excess) * size, _misfit_source(misfit.member))


def _misfit_label(structure: Structure, misfit: Misfit) -> Sentence:
    size: object = Amount(abs(misfit.excess), A_LENGTH)
    unit = small_unit(structure)
    if unit:
        size = wording.IN_UNIT(size=abs(misfit.excess) * unit.per_larger, unit=unit.name)
    return (wording.TOO_LONG if float(misfit.excess) > 0 else wording.TOO_SHORT)(member=misfit.member, size=size)
