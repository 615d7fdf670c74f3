"""The mistakes that a hint can name, and one guess at the mistake behind an answer."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

YOUR_WORKING = "Your working"
# The thing of a slip that is made with several things, or with one that has no name.
NOTHING = ""

# How common a slip is, beside the others that could change the same answer.
COMMON = 1.0
OCCASIONAL = 0.3
RARE = 0.1


class Mistake(NamedTuple):
    """`name` groups it in a report. `hint` may hold {where}, which opens a sentence, and {thing}.

    `general` is said in its place when no one thing can be named.
    """

    name: str
    hint: str
    general: str = ""


class Place(NamedTuple):
    """Where a slip is made: the title of a step, and a line of it as the subject of a sentence."""

    step: str = ""
    where: str = YOUR_WORKING


class Candidate(NamedTuple):
    """`thing` is what the mistake was made with, in the words of the student's figure."""

    mistake: Mistake
    weight: float
    thing: str = NOTHING
    place: Place = Place()

    def times(self, share: float) -> "Candidate":
        """With this share of its weight."""
        return Candidate(self.mistake, share * self.weight, self.thing, self.place)

    @property
    def hint(self) -> str:
        """Empty if the mistake means nothing without a thing, and there is none."""
        mistake = self.mistake
        lacks_thing = not self.thing and "{thing}" in mistake.hint
        words = mistake.general if lacks_thing else mistake.hint
        return words.format(where=self.place.where, thing=self.thing)


def shared(candidates: Iterable[Candidate]) -> tuple[Candidate, ...]:
    """For keeping. The variants of a template have most of their candidates in common, so one copy serves them all."""
    return tuple(map(_first_copy, candidates))


@lru_cache(maxsize=2**16)
def _first_copy(candidate: Candidate) -> Candidate:
    return candidate


LOAD_LEFT_OUT = Mistake(
    "a load left out",
    "{where} seems to leave out {thing}.",
    "{where} seems to leave out a load. Tick off each one on the figure.",
)
TERM_LEFT_OUT = Mistake("a term left out", "{where} seems to leave out {thing}.")
COUPLE_REVERSED = Mistake(
    "a couple reversed",
    "{where} seems to turn {thing} the wrong way. Check its sign.",
    "{where} seems to turn a couple the wrong way. Check its sign.",
)
TERM_REVERSED = Mistake("a term with the wrong sign", "{where} seems to give the wrong sign to {thing}.")
COUPLE_WITH_ARM = Mistake(
    "a couple given a lever arm",
    "{where} seems to multiply {thing} by a distance. A couple has the same moment about every point.",
)
COUPLE_AS_FORCE = Mistake(
    "a couple taken as a force", "{where} seems to count {thing} as a force. A couple adds nothing to a sum of forces."
)
INTENSITY_FOR_RESULTANT = Mistake(
    "a resultant of the wrong size",
    "{where} seems to use the intensity of {thing} as its resultant. Multiply it by the loaded length.",
    "{where} seems to use the intensity of a load as its resultant. Multiply it by the loaded length.",
)
WRONG_LOADED_LENGTH = Mistake(
    "a resultant of the wrong size",
    "{where} seems to spread {thing} over the wrong length. Check how much of it acts on your free body.",
)
CURVE_AS_LINE = Mistake(
    "a curved diagram taken as straight",
    "{where} seems to take the moment under {thing} as a straight line. There it is a curve.",
)
WRONG_AREA = Mistake(
    "an area of the wrong size",
    "{where} seems to take the wrong area for {thing}. Check the fraction of base times height that its shape has.",
    "{where} seems to take a wrong area. Check the fraction of base times height that each shape has.",
)
WRONG_CENTROID = Mistake(
    "a centroid misplaced",
    "{where} seems to have the wrong lever arm for {thing}. Check where its centroid lies.",
    "{where} seems to have a wrong lever arm. Check where each resultant acts.",
)
CENTROID_FROM_OTHER_END = Mistake(
    "a centroid misplaced",
    "{where} seems to measure the centroid of {thing} from the wrong end. It lies nearer to the tall end.",
    "{where} seems to measure a centroid from the wrong end. It lies nearer to the tall end.",
)
WRONG_ARM = Mistake(
    "a wrong lever arm",
    "{where} seems to measure the lever arm of {thing} from the wrong point. "
    "Measure it from the point that you take moments about, at right angles to the force.",
    "{where} seems to have a wrong lever arm. Measure each one at right angles to its force.",
)
NO_ARM = Mistake("a lever arm left out", "{where} seems not to multiply {thing} by its lever arm.")
SINE_FOR_COSINE = Mistake(
    "sine for cosine",
    "{where} seems to swap the sine and the cosine in resolving {thing}.",
    "{where} seems to swap the sine and the cosine in resolving the forces.",
)
NOT_RESOLVED = Mistake(
    "a force not resolved",
    "{where} seems not to resolve {thing}. Take only the component that is needed.",
    "{where} seems to take a sloping force for its component. Resolve it with the sine or the cosine.",
)
OTHER_CASE = Mistake(
    "a wrong coefficient",
    "{where} seems to use the formula of another standard case for {thing}. "
    "Check its coefficient against the supports and the kind and place of the load.",
    "{where} seems to use the coefficient of another standard case. Check it against the supports and the load.",
)
WRONG_COEFFICIENT = Mistake(
    "a wrong coefficient", "{where} seems to have a wrong or missing coefficient for {thing}. Check the formula."
)
WRONG_POWER = Mistake("a wrong power", "{where} seems to raise a length to the wrong power for {thing}.")
EQUAL_SHARES = Mistake(
    "a storey's shear shared equally",
    "{where} seems to share the storey's shear equally among the columns. An inner column takes a double share.",
)
OTHER_COLUMN_END = Mistake(
    "12EI/h³ and 3EI/h³ confused",
    "Check {thing}. It is 12EI/h³ if neither end can turn, and 3EI/h³ if one end is pinned.",
    "Check each column's sway stiffness. It is 12EI/h³ if neither end can turn, and 3EI/h³ if one end is pinned.",
)
EQUAL_MOVEMENTS = Mistake(
    "a turning bar moved equally",
    "{where} seems to give two points of the bar the same movement. Each moves in proportion to its distance from "
    "the pin.",
)
HINGE_MISPLACED = Mistake(
    "an assumed hinge misplaced",
    "{where} seems to take the wrong distance to the hinge. That is at the middle of a member, or at a pinned base.",
)
ENDS_SWAPPED = Mistake(
    "distances swapped",
    "{where} seems to swap the two distances of {thing}. Check which end each is measured from.",
    "{where} seems to swap the two distances of a load. Check which end each is measured from.",
)
LOAD_FROM_OTHER_END = Mistake(ENDS_SWAPPED.name, "{where} seems to measure the distance to {thing} from the wrong end.")
OTHER_FAR_END = Mistake(
    "3EI/L and 4EI/L confused",
    "Check {thing}. It is 4EI/L if the far end is locked, and 3EI/L if that end is free to turn.",
    "Check each stiffness. It is 4EI/L if the far end is locked, and 3EI/L if that end is free to turn.",
)
STIFFNESS_IGNORED = Mistake(
    "EI ratios ignored", "{where} seems to give every member the same stiffness. Check each against the figure."
)
STIFFNESS_INVERTED = Mistake(
    "a stiffness ratio inverted", "{where} seems to have a ratio of stiffnesses upside down. Stiffer members bend less."
)
LENGTH_LEFT_OUT = Mistake("a length left out", "{where} seems to leave a length out of the formula for {thing}.")
WRONG_LENGTH = Mistake("a wrong length", "{where} seems to use a wrong length for {thing}. Check it on the figure.")
NOT_DIVIDED = Mistake(
    "a slip in integrating", "{where} seems to raise a power in an integral without dividing by the new power."
)
SETTLEMENT_UNIT = Mistake(
    "a unit not converted", "{where} seems to have the settlement in the wrong unit. Convert it to that of the spans."
)
NOT_DIVIDED_BY_LENGTH = Mistake(LENGTH_LEFT_OUT.name, "{where} seems not to divide by a length. Check its units.")
HALF_LEFT_OUT = Mistake("a factor of two", "{where} seems to leave out the factor of one half in the formula.")
DOUBLED = Mistake(
    "a factor of two", "{where} seems to double the effect of {thing}. Check whether only half of it counts there."
)
HALVED = Mistake("a factor of two", "{where} seems to count only half of the effect of {thing}.")
WRONG_INTEGRAL = Mistake(
    "a slip in integrating",
    "{where} seems to have the wrong coefficient in {thing}. Check it against the shapes of the two diagrams.",
    "{where} seems to have the wrong coefficient in an integral. Check it against the shapes of the diagrams.",
)
LENGTHS_CONFUSED = Mistake(
    WRONG_LENGTH.name,
    "{where} seems to mix up the span and the distances along it in the formula for {thing}. "
    "Check where the load acts, and at which point the result is wanted.",
)
OTHER_SUPPORT = Mistake(
    "the other support's reaction",
    "This seems to belong to another support. Check which reaction is asked for, and which one your equation gives.",
)
WRONG_FORCE = Mistake("one force for another", "{where} seems to put the value of another force in place of {thing}.")
ANSWER_REVERSED = Mistake(TERM_REVERSED.name, "{where} seems to take your answer for “{thing}” with the wrong sign.")
SETTLEMENT_IGNORED = Mistake("a settlement ignored", TERM_LEFT_OUT.hint)
SWAY_IGNORED = Mistake(
    "sway ignored", "It looks as if the sway was ignored. This seems to be the result with the prop still in place."
)
LENGTH_FOR_PROJECTION = Mistake(
    "length and projection confused",
    "Check whether {thing} is per length of the member or per length of its projection.",
    "Check whether each load is per length of the member or per length of its projection.",
)
TANGENT = Mistake(
    "a tangent for a sine",
    "{where} seems to resolve {thing} with a tangent. Use the sine or the cosine.",
    "{where} seems to resolve a force with a tangent. Use the sine or the cosine.",
)
COMPONENT_INVERTED = Mistake(
    "a component upside down",
    "{where} seems to multiply by a sine or cosine where it should divide, for {thing}.",
    "{where} seems to multiply by a sine or cosine where it should divide.",
)
RADIANS = Mistake("degrees for radians", "{where} seems to take an angle in degrees as radians. Check your calculator.")
