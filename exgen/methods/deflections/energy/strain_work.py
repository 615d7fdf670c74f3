"""The work that a unit load's internal forces do on changes of temperature and misfits: Σ n e + Σ ∫ m κ dx."""

from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Given, Term, length, total
from exgen.derivation.functions import Integral
from exgen.derivation.measures import A_LENGTH, Measure, Senses
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.model import Member
from exgen.mechanics.units import FORCE, LENGTH
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.curved import area_along_arch
from exgen.methods.deflections.energy.shares import heading_with_unit, is_nothing, raised
from exgen.methods.deflections.energy.states import State, is_truss
from exgen.methods.deflections.free_strains import (
    curves,
    find_curvature,
    find_growth,
    find_strain_of_arch,
    grows,
    growth_source,
    heat_source,
    is_heated,
)
from exgen.methods.statics.cuts import Walk, X
from exgen.methods.unsuitable import Unsuitable


class _Growing(NamedTuple):
    """A bar, or a segment of a straight member, with its force under the unit load and its change of length."""

    member: Member
    words: Sentence
    force: Expr
    growth: Expr


def work_out_strains(real: State) -> None:
    """In the present step, unless the state has them already: each member's change of length, and its curvature."""
    if real.free_strains:
        return
    loading = real.loading
    working = loading.working
    structure = loading.structure
    growing = [member for member in structure.members if grows(structure, member)]
    heated = [member for member in growing if is_heated(structure, member) and not member.arch]
    # The lengths come first. A misfit needs none.
    spans = {member: loading.geometry.line(member).length for member in heated}
    for member in growing:
        if member.arch:
            real.free_strains[member, "N"] = find_strain_of_arch(working, member)
        else:
            real.free_strains[member, "N"] = find_growth(working, member, spans.get(member, ZERO), real.small_unit)
    for member in structure.members:
        if curves(structure, member):
            sign = 1 if member.arch else Walk(loading, member, member.start).solver_sign("M")
            real.free_strains[member, "M"] = find_curvature(working, member, sign)


def strain_principles(real: State, virtual: State) -> list[str]:
    """The terms that free strains add to the equation of virtual work, in TeX."""
    structure = real.loading.structure
    growing = [member for member in structure.members if grows(structure, member)]
    curving = [member for member in structure.members if curves(structure, member)]
    terms = []
    if any(not member.arch for member in growing):
        terms.append(rf"\sum {virtual.symbols['N']}\,e")
    if any(member.arch for member in growing):
        terms.append(rf"\sum \int {virtual.symbols['N']}\,\varepsilon\,ds")
    if curving:
        step = "ds" if any(member.arch for member in curving) else "dx"
        terms.append(rf"\sum \int {virtual.symbols['M']}\,\kappa\,{step}")
    return terms


def find_strain_work(symbol: str, real: State, virtual: State, measure: Measure) -> Value:
    """In the present step: the movement that the real state's free strains give along the `virtual` unit load."""
    working = real.loading.working
    work_out_strains(real)
    if real.small_unit:
        measure = real.small_unit.measure(measure)
    part_measure = measure.sensed(Senses())
    terms = _tabulate_growth(real, virtual, part_measure)
    terms += _from_curvatures(symbol, real, virtual, part_measure)
    terms += _from_arches(symbol, real, virtual, part_measure)
    return working.find(symbol, total(terms), measure, " + ".join(strain_principles(real, virtual)))


def _growing(real: State, virtual: State) -> list[_Growing]:
    found = []
    for (member, field), growth in real.free_strains.items():
        if field == "N" and member.is_bar:
            found.append(_Growing(member, wording.WHOLE_MEMBER(member=member.name), virtual.bars[member.name], growth))
    for segment in virtual.segments:
        if "N" not in segment.imposed:
            continue
        share: Expr = real.free_strains[segment.member, "N"]
        if segment.number:
            real.loading.working.say_once(wording.SHARE_OF_GROWTH)
            span = real.loading.geometry.line(segment.member).length
            share = Value("", share * length(segment.high - segment.low) / span, A_LENGTH)
        # A unit load acts at one point, so its axial force is the same all along a segment.
        force = Value("", virtual.functions[segment, "N"].at(X, length(segment.low)))
        found.append(_Growing(segment.member, segment.words, force, share))
    return found


def _tabulate_growth(real: State, virtual: State, measure: Measure) -> list[Expr]:
    """Gives the sum of the table's last column, or nothing if the changes of length add nothing."""
    loading = real.loading
    structure = loading.structure
    growing = _growing(real, virtual)
    if not growing:
        return []
    if not any(each.force.number for each in growing):
        loading.working.say(wording.NO_AXIAL_WORK(force=virtual.symbols["N"]))
        return []
    unchanged = [member.name for member in structure.members if not grows(structure, member)]
    if unchanged:
        loading.working.say_once(wording.ONLY_CHANGED(members=unchanged))
    rows: list[list[object]] = []
    lengthening: list[Expr] = []
    shortening: list[Expr] = []
    for each in growing:
        product = Value("", each.force * each.growth, measure)
        alike = lengthening if float(each.growth.number) > 0 else shortening
        alike.append(Term(product, growth_source(structure, each.member)))
        rows.append([each.words, each.force, each.growth, product])
    terms = [_as_one(lengthening, wording.THE_LENGTHENING), _as_one(shortening, wording.THE_SHORTENING)]
    whole = Value("", total(terms), measure)
    rows.append([wording.SUM, "", "", whole])
    force = virtual.symbols["N"]
    columns = {force: FORCE.times(virtual.loading.case.per, -1), "e": LENGTH, rf"{force}\,e": measure.dimension}
    headings = [heading_with_unit(wording.SYMBOL(symbol=name), unit, structure) for name, unit in columns.items()]
    if real.small_unit:
        lengths = [wording.SYMBOL(symbol=name) for name in list(columns)[1:]]
        headings[1:] = [wording.WITH_UNIT(name=name, unit=real.small_unit.name) for name in lengths]
    loading.working.table([wording.BAR if is_truss(loading) else wording.MEMBER, *headings], rows)
    return [whole]


def _as_one(terms: list[Expr], words: Sentence) -> Expr:
    """A student who gives one of these the wrong sign is likely to do so with them all."""
    return Term(total(terms), Source(words.text, words)) if len(terms) > 1 else total(terms)


def _from_curvatures(symbol: str, real: State, virtual: State, measure: Measure) -> list[Expr]:
    working = real.loading.working
    terms: list[Expr] = []
    moments = {segment: virtual.functions[segment, "M"] for segment in virtual.segments if "M" in segment.imposed}
    idle = [segment.words for segment, moment in moments.items() if is_nothing(moment)]
    if idle:
        working.say(wording.NOTHING_FROM(segments=idle, product=virtual.symbols["M"]))
    for segment, moment in moments.items():
        if is_nothing(moment):
            continue
        work = real.free_strains[segment.member, "M"] * Integral(moment, X, length(segment.low), length(segment.high))
        label = wording.FROM_CURVATURE(segment=segment.words)
        share = working.find(raised(symbol, segment.name), work, measure, label=label)
        terms.append(Term(share, heat_source(segment.member)))
    return terms


def _from_arches(symbol: str, real: State, virtual: State, measure: Measure) -> list[Expr]:
    working = real.loading.working
    terms: list[Expr] = []
    for (member, field), strain in real.free_strains.items():
        if not member.arch:
            continue
        if real.loading.structure.is_symbolic:
            raise Unsuitable(f"it integrates along the curved member {member.name} only in numbers.")
        working.say_once(wording.ALONG_ARCH)
        size = area_along_arch(virtual.loading.forces, member, field)
        area = Given(size, Role.QUOTED, rf"\int {virtual.symbols[field]}\,ds")
        label = wording.FROM_ARCH_STRAIN(member=member.name)
        if field == "M":
            label = wording.FROM_CURVATURE(segment=member.name)
        share = working.find(raised(symbol, f"{member.name},{field}"), strain * area, measure, label=label)
        terms.append(Term(share, heat_source(member)))
    return terms
