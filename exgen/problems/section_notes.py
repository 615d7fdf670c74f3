"""The sentences that give E, I and A, or EI, EA and GA, as a template's author wrote them, and α."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from exgen.figures.ratios import is_partly_real, ratio_text
from exgen.figures.view import GIVEN_FIGURES
from exgen.mechanics.customary import CUSTOMARY
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import format_number, in_powers_of_a_thousand, round_figures
from exgen.mechanics.units import EXPANSION, Unit
from exgen.sentences import listed
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.schema import StructureSpec
from exgen.structure_files.sections import SectionValue, written_stiffnesses

_UNBROKEN_SPACE = "\N{NO-BREAK SPACE}"
# In the order in which they are given.
_NOUNS = {
    "E": "modulus of elasticity",
    "I": "second moment of area",
    "A": "cross-sectional area",
    "EI": "flexural rigidity",
    "EA": "axial rigidity",
    "GA": "shear rigidity",
}
# The powers of ten at which a value is printed in full: from 0.001 to 999 999.
_PRINTED_IN_FULL = range(-3, 6)
# From this many digits, a whole number is set in groups of three.
_GROUPED_DIGITS = 5
# A group of this many members is "the other bars", where that is true.
_TOO_MANY_TO_NAME = 3
# A formula that reads the same in TeX, such as 3EI/2.
_SIMPLE_FORMULA = re.compile(r"[A-Za-z\d./]+")
# The unit of one of these tells which it is. An EA or a GA has the unit of a load.
_KNOWN_BY_UNIT = ("E", "I", "A", "EI")
# What ends a table's row, a list's item or a sentence.
_END_OF_CLAUSE = re.compile(r"\n|;|\.(?:\s|$)")

# The members that have each value of one symbol, by that value as it is printed.
_Groups = dict[str, list[Member]]


class SheetValue(NamedTuple):
    """A section's value, as a `number` of the `unit` that the sheet gives it in."""

    number: float
    unit: Unit


def section_notes(spec: StructureSpec, structure: Structure, reader: FieldReader, statement: str = "") -> Iterator[str]:
    """Values that the same members share come first, in one phrase. Each symbol that varies then has a sentence.

    A symbol is left out if the `statement` gives its value for every member by name.
    """
    shared: dict[tuple[Member, ...], list[str]] = {}
    varying = []
    in_symbols: list[str] = []
    for symbol, groups in _grouped_values(spec, structure, reader).items():
        if symbol in _KNOWN_BY_UNIT and not structure.is_symbolic and _is_given(groups, statement):
            continue
        has_ratio = any(text.endswith(f"{symbol}$") for text in groups)
        if structure.is_symbolic or has_ratio:
            in_symbols += _in_symbols(symbol, groups, structure)
        elif len(groups) == 1:
            ((text, members),) = groups.items()
            shared.setdefault(tuple(members), []).append(_equals(symbol, members) + text)
        else:
            members = [member for group in groups.values() for member in group]
            varying.append(_equals(symbol, members) + _each_group(groups, structure))
    phrases = [listed(equations) + _for(members, structure) for members, equations in shared.items()]
    if phrases:
        yield f"Take {listed(phrases, last=', and ')}."
    elif varying:
        yield f"Take {varying.pop(0)}."
    for sentence in varying:
        yield f"{sentence}."
    yield from in_symbols


def thermal_notes(structure: Structure, *, as_plain_text: bool = False) -> Iterator[str]:
    """The α of the members whose temperature changes, and the depth of those in which it varies."""
    expansions: _Groups = {}
    depths: _Groups = {}
    for member in structure.members:
        changes = structure.temperatures_on(member.name)
        if changes and member.alpha is not None:
            expansions.setdefault(_expansion(member.alpha, structure), []).append(member)
        if member.depth is not None and any(change.difference for change in changes):
            depths.setdefault(_with_unit(member.depth, structure.units.small_length, structure), []).append(member)
    if expansions:
        symbol = "α" if as_plain_text else r"$\alpha$"
        equals = f"{symbol}{_UNBROKEN_SPACE}={_UNBROKEN_SPACE}"
        if structure.is_symbolic:
            equals = ""
        yield f"The coefficient of thermal expansion is {equals}{_one_or_each(expansions)}."
    if depths:
        yield f"The temperature varies linearly through the depth of the section, which is {_one_or_each(depths)}."


def _expansion(alpha: float, structure: Structure) -> str:
    """As in 12 × 10⁻⁶/°C."""
    if structure.is_symbolic:
        return format_number(alpha, GIVEN_FIGURES)
    per_degree = structure.units.unit(EXPANSION).label.removeprefix("1")
    return _UNBROKEN_SPACE.join(_as_tabled(alpha)) + per_degree


def _with_unit(length: float, unit: Unit, structure: Structure) -> str:
    if structure.is_symbolic:
        return format_number(length, GIVEN_FIGURES)
    return _UNBROKEN_SPACE.join([*_as_tabled(structure.units.to_unit(length, unit)), unit.label])


def _one_or_each(groups: _Groups) -> str:
    if len(groups) == 1:
        return next(iter(groups))
    phrases = [f"{text} for {listed([member.name for member in members])}" for text, members in groups.items()]
    return listed(phrases, last=", and ")


def _grouped_values(spec: StructureSpec, structure: Structure, reader: FieldReader) -> dict[str, _Groups]:
    """Each symbol that some member needs, but for the ratios that the figure gives."""
    as_ratios = [name for name in structure.relative_stiffness if not is_partly_real(structure, name)]
    found: dict[str, _Groups] = {symbol: {} for symbol in _NOUNS}
    for member, stiffnesses in written_stiffnesses(spec, structure, reader).items():
        texts: dict[str, str] = {}
        for name, values in stiffnesses.items():
            is_ratio = name in as_ratios and all(value.is_bare for value in values)
            if not is_ratio:
                texts |= {value.symbol: _printed(value, structure, reader) for value in values}
            elif name == "EA" and not member.is_bar:
                # The figure has no room for a bending member's second ratio.
                texts[name] = f"${ratio_text(member.EA or 1, name)}$"
        for symbol, text in texts.items():
            found[symbol].setdefault(text, []).append(member)
    return {symbol: groups for symbol, groups in found.items() if groups}


def _is_given(groups: _Groups, statement: str) -> bool:
    """Whether each member is named in some row or sentence whose only value in that unit is the member's own."""
    clauses = _END_OF_CLAUSE.split(statement.replace(_UNBROKEN_SPACE, " "))
    for text, members in groups.items():
        named = set()
        for clause in clauses:
            if _has_only(clause, text.replace(_UNBROKEN_SPACE, " ")):
                named |= set(re.findall(r"\w+", clause))
        if not all({member.name, member.end + member.start} & named for member in members):
            return False
    return True


def _has_only(clause: str, value: str) -> bool:
    """Whether it has this value, such as "800 mm²", and no other in the same unit."""
    number, _, unit = value.rpartition(" ")
    if not number or clause.count(unit) != 1:
        return False
    # It must not be the end of a longer number, or the start of a longer unit.
    return bool(re.search(rf"(?<![\w.])(?<!\d[ ,]){re.escape(value)}(?![\w/·])", clause))


def _in_symbols(symbol: str, groups: _Groups, structure: Structure) -> Iterator[str]:
    """The symbol goes by its name, since "EI = 2EI" would be false. That it is EI everywhere goes without saying."""
    if not structure.is_symbolic or list(groups) != [f"${symbol}$"]:
        yield f"The {_NOUNS[symbol]} is {_each_group(groups, structure)}."


def _equals(symbol: str, members: Sequence[Member]) -> str:
    """Where an arch's section varies, its value is the one at the crown."""
    if symbol in ("I", "EI") and all(member.arch and member.arch.inertia == "secant" for member in members):
        symbol += "_0"
    return f"${symbol}${_UNBROKEN_SPACE}={_UNBROKEN_SPACE}"


def _each_group(groups: _Groups, structure: Structure) -> str:
    """Such as "1200 mm² for AB and BC, and 800 mm² for the other bars"."""
    phrases = {text: text + _for(members, structure) for text, members in groups.items()}
    commonest = max(groups, key=lambda text: len(groups[text]))
    noun = _common_noun([member for members in groups.values() for member in members], structure)
    if noun and len(groups) > 1 and len(groups[commonest]) >= _TOO_MANY_TO_NAME:
        del phrases[commonest]
        phrases[commonest] = f"{commonest} for the other {noun}s"
    return listed(list(phrases.values()), last=", and ")


def _for(members: Sequence[Member], structure: Structure) -> str:
    """The words that say which members have a value. A single member, beam or arch needs none."""
    names = list(dict.fromkeys(member.arch.name if member.arch else member.name for member in members))
    is_one_piece = len(names) == 1 or _is_level_beam(structure)
    if is_one_piece and len(members) == len(structure.members):
        return ""
    noun = _common_noun(members, structure)
    if noun and len(names) > 1:
        return f" for every {noun}"
    return f" for {listed(names)}"


def _is_level_beam(structure: Structure) -> bool:
    levels = {float(y) for _, y in structure.joints.values()}
    return len(levels) == 1 and all(member.bends and not member.arch for member in structure.members)


def _common_noun(members: Sequence[Member], structure: Structure) -> str | None:
    """The word for these members, if they are all the bars or the whole structure."""
    if set(members) == {member for member in structure.members if member.is_bar}:
        return "bar"
    if len(members) == len(structure.members):
        return "member"
    return None


def _printed(value: SectionValue, structure: Structure, reader: FieldReader) -> str:
    """With its unit."""
    if structure.is_symbolic:
        formula = format_number(value.number, GIVEN_FIGURES)
        return f"${formula}$" if _SIMPLE_FORMULA.fullmatch(formula) else formula
    number, unit = as_on_sheet(value, structure, reader)
    return _UNBROKEN_SPACE.join([*_as_tabled(number), unit.label])


def as_on_sheet(value: SectionValue, structure: Structure, reader: FieldReader) -> SheetValue:
    """Restated in US units, it is in inches or in feet, whichever gives it in fewer figures."""
    restatement = reader.scope.restatement
    number = value.number * restatement.factor(value.unit.dimension)
    units = [restatement.unit(value.unit)]
    if restatement.is_customary:
        units.append(CUSTOMARY.unit(value.unit.dimension))
    unit = min(units, key=lambda unit: _count_figures(structure.units.to_unit(number, unit)))
    return SheetValue(structure.units.to_unit(number, unit), unit)


def _count_figures(number: float) -> int:
    return len(round_figures(number, GIVEN_FIGURES).normalize().as_tuple().digits)


def _as_tabled(number: float) -> list[str]:
    """The words of a number as a section table has it: 1200, 29 000 or 80 × 10⁶."""
    rounded = round_figures(number, GIVEN_FIGURES).normalize()
    magnitude = rounded.adjusted()
    if magnitude not in _PRINTED_IN_FULL:
        return list(in_powers_of_a_thousand(rounded).partition("×"))
    if magnitude + 1 >= _GROUPED_DIGITS:
        return f"{rounded:,f}".split(",")
    return [f"{rounded:f}"]
