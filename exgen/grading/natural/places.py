"""A value given with its place: `112.5 kNm at 3.75 m from A`."""

import re

from exgen.grading.kinds.number import NumberKey
from exgen.grading.natural.asides import tidied
from exgen.grading.typed_units import is_unit_name
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import LENGTH, parse_unit

_JOINT = r"(?:(?:joint|support|point|node|end|hinge|section) )?(?-i:[A-Z]\d*)"
_SIDE = r"(?:the )?(?P<side>left|right)(?:[- ]hand)?(?: (?:end|support|side))?"
_LANDMARK = (
    r"(?:the )?(?:(?:left|right|fixed|free|point) )?"
    r"(?:mid[- ]?span|mid[- ]?point|middle|centre|center|crown|tip|end|support|wall|hinge|load|base)"
)
_AMOUNT = r"(?:\d+(?:[.,]\d+)? ?L?|\.\d+|L)(?:/\d+)?"
_LENGTH = r"""(?:mm|cm|m|met(?:re|er)s?|ft|feet|inches|in|'|")"""
_ORIGIN = rf"\(?(?:from|(?:to the )?(?:left|right) of) (?:{_LANDMARK}|(?:the )?(?:left|right)|{_JOINT})\)?"
_DISTANCE = rf"(?P<distance>{_AMOUNT}(?P<length> ?{_LENGTH})?(?P<origin> {_ORIGIN})?)"
_AT = r"(?:\b(?:(?:occurs|occurring|located|acting) )?(?:at|when|where) |@ ?)"
# A place is not the start of a longer number or of a sum.
_ENDS = r"(?![\w'/^*]|[., ]\d| ?[-+*/] ?\d)"
# With no "at", a distance is a place if it is set apart and is called x or has an origin.
_SET_APART = (
    r"(?:(?<=[(\[,;])|(?<=[,;] ))(?=x ?[=≈])",
    r"^(?=x ?[=≈][^=≈]+(?:[,;] | so )\w+ ?[=≈])",
    rf"(?:(?<=[(\[])|(?<=[,;] ))(?={_AMOUNT} ?{_LENGTH} from )",
)

_AT_DISTANCE = re.compile(
    rf"(?:{_AT}(?:a distance (?:of )?)?|{'|'.join(_SET_APART)})(?P<named>x ?[=≈] ?)?{_DISTANCE}{_ENDS}", re.IGNORECASE
)
_AT_LANDMARK = re.compile(rf"(?:{_AT}|\bunder )(?:{_LANDMARK}|{_JOINT}){_ENDS}(?! ?[=≈])", re.IGNORECASE)
# The side of a section, as in `-24.2 kN (just left of C)`. No second value may follow it.
_JUST_BESIDE = re.compile(
    rf"\b(?:just|immediately) (?:(?:to the )?(?:left|right) of|before|after) (?:{_LANDMARK}|{_JOINT})\b(?=\D*$)",
    re.IGNORECASE,
)
_PIECE = r"(?:the )?(?:member|bar|span|segment|portion|part|column|beam|girder|cable|tie|rafter) "
_IN_MEMBER = re.compile(rf"(?:(?<=[ (\[])(?:in|on|along) (?:{_PIECE})?|(?<=[(\[]){_PIECE})([A-Z]\d*[A-Z]\d*)\b")
# The end of `2.8 m below A` or `1.2 m (above the supports)`.
_FROM_LEVEL = re.compile(
    rf"\b(?P<way>below|above)(?: (?:the level of )?(?:{_JOINT}|(?:the )?(?:supports?|pins?)))?(?=[). ]*$)",
    re.IGNORECASE,
)
_FROM_JOINT = re.compile(
    r"\b(?:measured )?from (?:the )?(?:joint|support|point|node|end) (?=\w+[). ]*$)", re.IGNORECASE
)
_FROM_SIDE = re.compile(rf"\b(?:measured )?from {_SIDE}(?: (?P<joint>(?-i:[A-Z]\d*)))?(?=[). ]*$)", re.IGNORECASE)
_BESIDE = re.compile(r"\b(?:to the )?(?P<side>left|right) of (?=\w+[). ]*$)", re.IGNORECASE)
# Only the end of the text, or a named peak, may follow the position asked.
_AFTER_PLACE = re.compile(r"[ ).,;:\]]*(?:$|(?:so )?[^\W\d]\w* ?[=≈])")
_WHERE_SHEAR_IS_ZERO = re.compile(r"(?<=[\w'\"]),? \(?where (?:V|SF|(?:the )?shear) ?(?:=|is) ?(?:0|zero)\)?$")
_ORIGIN_IN_NAME = re.compile(rf"\bfrom ({_JOINT})\)? ?[=≈:]", re.IGNORECASE)
_RIGHT_ANGLES = ("90", "180", "270")
_NUMBER_WITH_UNIT = re.compile(r"\d ?[A-Za-z/]")


def without_place(text: str) -> str:
    """The value alone, where its size is asked."""
    text = _JUST_BESIDE.sub(" ", text)
    return _without_landmark(_AT_DISTANCE.sub(_if_only_a_place, text))


def with_level_as_direction(text: str, key: NumberKey) -> str:
    """Of a sag or a height, `below A` is downward."""
    if key.positive not in ("up", "down") or parse_unit(key.unit).dimension != LENGTH:
        return text
    return _FROM_LEVEL.sub(lambda found: "down" if found["way"].lower() == "below" else "up", text)


def only_place(text: str, key: NumberKey) -> str:
    """The distance alone, where a position is asked. A peak given with it is dropped."""
    named_origin = _ORIGIN_IN_NAME.search(text)
    if named_origin and key.origin and named_origin[1].split()[-1] != key.origin:
        raise Unreadable(f"Give the distance from {key.origin}.")
    text = _WHERE_SHEAR_IS_ZERO.sub("", text)
    places = list(_AT_DISTANCE.finditer(text))
    if len(places) == 1:
        text = _distance_in(text, places[0])
    return key.without_origin(_with_plain_origin(_without_landmark(text), key))


def _if_only_a_place(place: re.Match[str]) -> str:
    """Nothing, unless the number may be the answer itself, or the angle of a force."""
    rest = place.string[: place.start()] + place.string[place.end() :]
    is_alone = not re.search(r"\w", rest)
    is_one_of_two_components = re.search(r"\by ?[=≈]", rest) and place[0].startswith("x")
    may_be_an_angle = place["distance"] in _RIGHT_ANGLES and not place["named"]
    if is_alone or is_one_of_two_components or may_be_an_angle or _has_other_unit(place):
        return place[0]
    return " "


def _has_other_unit(place: re.Match[str]) -> bool:
    """In `3.5 m at 110 kNm`, the number after "at" is no distance."""
    word = re.match(r" ([A-Za-z]+)\b(?! ?[=≈])", place.string[place.end() :])
    return word is not None and is_unit_name(word[1])


def _without_landmark(text: str) -> str:
    text = _AT_LANDMARK.sub(" ", text)
    member = _IN_MEMBER.search(text)
    if member and not is_unit_name(member[1]):
        text = text.replace(member[0], " ")
    return tidied(text)


def _distance_in(text: str, place: re.Match[str]) -> str:
    before = text[: place.start()]
    after = text[place.end() :]
    if re.match(r" ?[=≈]", after):
        # The distance goes on as a chain: M is greatest at x = 60/16 = 3.75 m.
        return place["distance"] + after
    is_clearly_a_distance = place["named"] or place["length"] or place["origin"]
    is_bare_pair = re.search(r"\d", before) and not _NUMBER_WITH_UNIT.search(before)
    is_second_distance = re.search(r"\bx ?[=≈]", before + after) or re.search(r"^[ ,;]*(?:or|and)\b", after)
    if is_second_distance or _has_other_unit(place) or (is_bare_pair and not is_clearly_a_distance):
        raise Unreadable("It is unclear which number is the position. Give the position alone.")
    if not _AFTER_PLACE.match(_without_landmark(after)):
        # What follows may qualify the distance, so it is left for the reader to take or refuse.
        return place["distance"] + after
    distance = place["distance"]
    # The closing bracket of `(at 3.5 m from A)` belongs to the whole place.
    return distance if "(" in distance else distance.removesuffix(")")


def _with_plain_origin(text: str, key: NumberKey) -> str:
    """`from the left end` and `to the right of A` become `from A`, where that is what they mean."""
    text = _FROM_JOINT.sub("from ", text)
    side = _FROM_SIDE.search(text)
    if side and key.origin:
        if side["side"].lower() != key.origin_side and not side["joint"]:
            raise Unreadable(f"Give the distance from {key.origin}.")
        return text.replace(side[0], f"from {side['joint'] or key.origin}")
    beside = _BESIDE.search(text)
    if beside and key.origin_side and beside["side"].lower() != key.origin_side:
        return text.replace(beside[0], "from ")
    return text
