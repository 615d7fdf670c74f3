"""Choosing what to say, from the candidates that fit a wrong answer."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from exgen.feedback.hints.candidates import (
    CENTROID_FROM_OTHER_END,
    COMMON,
    LOAD_LEFT_OUT,
    NOTHING,
    OTHER_SUPPORT,
    TERM_LEFT_OUT,
    TERM_REVERSED,
    WRONG_AREA,
    YOUR_WORKING,
    Candidate,
    Mistake,
    Place,
)

# A slip is named at these odds or better, if it also has this share of the odds of all that fit.
_LEAST_ODDS = 4.0
_LEAST_SHARE = 2 / 3
# There are many unusual slips, so some one of them often fits by chance.
_UNUSUAL = COMMON / 2
_LEAST_ODDS_IF_UNUSUAL = 10.0
# A later miss mostly comes from the slip behind an earlier one. It takes these odds to put it down to a new slip,
# when the earlier one is unknown and when it has been named.
_AFTER_A_MISS = 30.0
_AFTER_A_NAMED_SLIP = 150.0
# A slip that cannot be put into words is mostly a worded one, seen again in the arithmetic beneath it.
_SHARE_IF_WORDLESS = 0.3
_LEAST_SHARE_NAMED = 0.25
# One thing is clearly likelier than another at this ratio of their odds.
_CLEARLY = 1.5
# A line or a step is named only if the slip can hardly have been made in another.
_LEAST_SHARE_OF_PLACE = 0.9
# A number is believed to be a slip, however far it is from the key, at these odds. Marks rest on both figures.
_BELIEVABLE = 60.0
_LEAST_SHARE_BELIEVED = 0.75

# Mistakes that are, to a student, the same as another.
_FAMILIES = {
    "a term left out": "a load left out",
    "a settlement ignored": "a load left out",
    "sway ignored": "a load left out",
    "a wrong lever arm": "a centroid misplaced",
}

_SHARE_OF_TRIANGLE = Mistake(
    CENTROID_FROM_OTHER_END.name,
    "This gives the support the wrong share of {thing}. Check that you put the centroid nearer to the tall end. "
    "If you did, check the area of the triangle, and which reaction your equation gives.",
)
_ONE_TERM = "one of the terms in a sum"
_CARRYING = "{thing}, whose share comes from {load}"
_LOOK_AT = "{hint} Look at the step “{step}”."


class Fit(NamedTuple):
    candidate: Candidate
    odds: float


class Finding(NamedTuple):
    candidate: Candidate
    odds: float

    @property
    def hint_with_step(self) -> str:
        """For a student who cannot see which step is meant."""
        hint = self.candidate.hint
        place = self.candidate.place
        if place.step and place.where == YOUR_WORKING:
            return _LOOK_AT.format(hint=hint, step=place.step)
        return hint


def is_surely_a_slip(fits: Sequence[Fit]) -> bool:
    """Whether one or two kinds of slip account for the number. It need not be clear which of them was made."""
    groups = _likeliest_first(fits, _family)
    if not groups or _odds_of(groups[0]) < _BELIEVABLE:
        return False
    return sum(map(_odds_of, groups[:2])) >= _LEAST_SHARE_BELIEVED * _odds_of(fits)


def standing_out(fits: Sequence[Fit], earlier: Sequence[Finding | None] = ()) -> Finding | None:
    """The one slip to name, if there is one. `earlier` holds what was found for each miss before this one."""
    named = [each.candidate for each in earlier if each]
    again = [fit for fit in fits if any(_is_same_slip(fit.candidate, other) for other in named)]
    finding = _likeliest(again) or _likeliest(fits) or _about_a_triangle(fits)
    if finding is None or not earlier or any(_is_same_slip(finding.candidate, other) for other in named):
        return finding
    least = _AFTER_A_NAMED_SLIP if named else _AFTER_A_MISS
    return finding if finding.odds >= least else None


def _is_same_slip(first: Candidate, second: Candidate) -> bool:
    # One thing may be worded as another with more said of it. One with no name agrees with any.
    is_same_thing = first.thing in second.thing or second.thing in first.thing
    return first.mistake.hint == second.mistake.hint and is_same_thing


def _likeliest(fits: Sequence[Fit]) -> Finding | None:
    """Candidates that would be worded alike count as one."""
    fits = [fit if fit.candidate.hint else Fit(fit.candidate, _SHARE_IF_WORDLESS * fit.odds) for fit in fits]
    if not fits:
        return None
    group = _likeliest_first(fits, _family)[0]
    odds = _odds_of(group)
    is_unusual = all(fit.candidate.weight < _UNUSUAL for fit in group)
    least = _LEAST_ODDS_IF_UNUSUAL if is_unusual else _LEAST_ODDS
    if odds < max(least, _LEAST_SHARE * _odds_of(fits)):
        return None
    candidate = _placed(_worded(group), group)
    return Finding(candidate, odds) if candidate.hint else None


def _about_a_triangle(fits: Sequence[Fit]) -> Finding | None:
    """A triangular load turned end for end swaps a span's reactions. So does taking the wrong one, or doubling it.

    No answer tells these slips apart, so the hint covers all three.
    """
    turned = [fit.candidate for fit in fits if fit.candidate.mistake is CENTROID_FROM_OTHER_END]
    if not turned or not any(fit.candidate.mistake is OTHER_SUPPORT for fit in fits):
        return None
    families = (CENTROID_FROM_OTHER_END.name, WRONG_AREA.name, OTHER_SUPPORT.name)
    odds = _odds_of([fit for fit in fits if _family(fit.candidate) in families])
    if odds < max(_LEAST_ODDS, _LEAST_SHARE * _odds_of(fits)):
        return None
    return Finding(turned[0]._replace(mistake=_SHARE_OF_TRIANGLE), odds)


def _family(candidate: Candidate) -> str:
    name = candidate.mistake.name
    return _FAMILIES.get(name, name)


def _worded(group: Sequence[Fit]) -> Candidate:
    """The likeliest of the group. It names no thing where another is as likely, as with two loads of one size."""
    # One with no thing of its own agrees with any.
    named = [fit for fit in group if fit.candidate.thing]
    if _odds_of(named) < _LEAST_SHARE_NAMED * _odds_of(group):
        named = list(group)
    # Of equals, the first is the nearest to the answer. A slip further back reaches the answer through that one.
    best = max(named, key=lambda fit: round(fit.odds, 3))
    for other in named:
        is_beside = other.candidate.place.step == best.candidate.place.step
        is_as_likely = _CLEARLY * other.odds > best.odds
        if is_beside and is_as_likely and other.candidate.thing != best.candidate.thing:
            return _naming_neither(best.candidate, other.candidate)
    return _with_its_load(best.candidate, [fit.candidate for fit in named])


def _naming_neither(best: Candidate, other: Candidate) -> Candidate:
    if other.mistake != best.mistake:
        # Between a load and a reaction, even the general sentence about a load may be false.
        return best._replace(mistake=best.mistake._replace(general=""), thing=NOTHING)
    if best.mistake in (TERM_LEFT_OUT, TERM_REVERSED) and best.thing and other.thing:
        # Such as two bars that add alike to a flexibility.
        return best._replace(thing=_ONE_TERM)
    return best._replace(thing=NOTHING)


def _with_its_load(best: Candidate, group: Sequence[Candidate]) -> Candidate:
    """A force that carries just one load is left out whenever that load is, so the wording fits either."""
    loads = {each.thing for each in group if each.mistake is LOAD_LEFT_OUT and each.place.step != best.place.step}
    if best.mistake is TERM_LEFT_OUT and best.thing and len(loads) == 1:
        return best._replace(thing=_CARRYING.format(thing=best.thing, load=loads.pop()))
    return best


def _placed(best: Candidate, group: Sequence[Fit]) -> Candidate:
    """It names the step and the line only as far as the group agrees on them."""
    needed = _LEAST_SHARE_OF_PLACE * _odds_of(group)
    in_step = [fit for fit in group if fit.candidate.place.step in (best.place.step, "")]
    in_line = [fit for fit in group if fit.candidate.place.where == best.place.where]
    place = Place(
        step=best.place.step if _odds_of(in_step) >= needed else "",
        where=best.place.where if _odds_of(in_line) >= needed else YOUR_WORKING,
    )
    return best._replace(place=place)


def _likeliest_first(fits: Sequence[Fit], label: Callable[[Candidate], Hashable]) -> list[list[Fit]]:
    groups = defaultdict(list)
    for fit in fits:
        groups[label(fit.candidate)].append(fit)
    return sorted(groups.values(), key=_odds_of, reverse=True)


def _odds_of(fits: Sequence[Fit]) -> float:
    return sum(fit.odds for fit in fits)
