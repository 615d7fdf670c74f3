"""How the solution opens: the count of the redundants, what is released, and the drawing of the superposition."""

from collections.abc import Sequence

from exgen.derivation.measures import Senses
from exgen.derivation.values import Unknown
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.model import Structure
from exgen.methods.deflections.table.span import Span
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.pictures import superposition_row
from exgen.methods.indeterminate.force_method.primary import Release
from exgen.methods.statics.bodies import body_word, is_level_beam
from exgen.methods.statics.loading import Loading


def write_plan(actual: Loading, releases: Sequence[Release], span: Span | None = None) -> None:
    """`span` is the primary structure, if the table of deflections holds it."""
    working = actual.working
    working.plan(_count(actual, releases), _releasing(actual.structure, releases, span), _what_follows(releases))
    working.plan(*_senses_of_moments(releases))
    working.use_signs(Sign.AXES)
    working.step(wording.AS_A_SUM, is_numbered=False)
    gives = bool(span) and actual.structure.supports[releases[0].joint].has_spring
    working.draw(lambda: superposition_row(actual, releases, has_prop_that_gives=gives))


def _senses_of_moments(releases: Sequence[Release]) -> list[Sentence]:
    """Of the fixing moments that count as their parts do. Those that count alike share a sentence."""
    alike: dict[Senses, list[Unknown]] = {}
    for release in releases:
        if release.is_couple and release.answers:
            alike.setdefault(release.unknown.measure.senses, []).append(release.unknown)
    return [
        wording.COUNTED_AS(moments=moments, sense=senses.positive, other=senses.negative)
        for senses, moments in alike.items()
    ]


def _count(actual: Loading, releases: Sequence[Release]) -> Sentence:
    """Why there are so many redundants, where a simple count shows it."""
    structure = actual.structure
    body = body_word(structure)
    degree = len(releases)
    reactions = len(actual.restraints)
    across = sum(reaction.name != "Rx" for reaction in actual.restraints)
    count = wording.NUMBERS[degree]
    if releases[0].tie and reactions == 4:
        return wording.COUNTED_WITH_TIE
    if all(member.is_bar for member in structure.members):
        bars = len(structure.members)
        joints = len(structure.joints)
        if bars + reactions - 2 * joints == degree:
            return wording.COUNTED_IN_TRUSS(bars=bars, reactions=reactions, joints=joints, degree=degree)
    is_one_body = not structure.hinges and not any(member.pinned or member.is_bar for member in structure.members)
    if is_one_body and reactions - 3 == degree and reactions < len(wording.NUMBERS):
        sentence = wording.COUNTED_ONE if degree == 1 else wording.COUNTED
        return sentence(body=body, reactions=wording.NUMBERS[reactions], count=count)
    if is_one_body and is_level_beam(structure) and across - 2 == degree and across < len(wording.NUMBERS):
        return wording.COUNTED_ACROSS(reactions=wording.NUMBERS[across], count=count)
    return (wording.ONE_REDUNDANT if degree == 1 else wording.REDUNDANTS)(body=body, count=count)


def _releasing(structure: Structure, releases: Sequence[Release], span: Span | None) -> Sentence:
    primary = wording.A_DETERMINATE(body=body_word(structure))
    if span:
        primary = wording.A_CANTILEVER if span.wall else wording.A_SIMPLE_SPAN
    first, *others = releases
    if first.cut_bar and not others:
        return wording.CUTTING(member=first.cut_bar, redundant=first.unknown, primary=primary)
    return wording.LEAVING(redundants=[release.words for release in releases], primary=primary)


def _what_follows(releases: Sequence[Release]) -> Sentence:
    first, *others = releases
    if others or first.redundant.name == "M":
        return wording.PLAN_GENERAL
    if first.cut_bar:
        return wording.PLAN_CUT
    if first.is_couple:
        return wording.PLAN_FIXING(joint=first.joint)
    is_on_spring = first.structure.supports[first.joint].has_spring
    return (wording.PLAN_SPRING if is_on_spring else wording.PLAN_PROP)(joint=first.joint)
