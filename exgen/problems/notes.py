"""What a sheet must say about a structure that its figure does not show."""

import re
from collections.abc import Collection, Iterator

from exgen.figures.ratios import is_partly_real
from exgen.mechanics.model import Arch, Member, Structure, is_flexible
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import FORCE, LENGTH, STIFFNESSES, Dimension
from exgen.problems.parts.part import BuildContext
from exgen.problems.section_notes import section_notes, thermal_notes
from exgen.structure_files.schema import StructureSpec

_UNBROKEN_SPACE = "\N{NO-BREAK SPACE}"
_CURVES = {"parabola": "a parabola", "circle": "a circular arc"}
_SHAPE_WORDS = {"parabola": "parabol(?:a|ic)", "circle": "(?:semi-?)?circ(?:le|ular)"}
# The shape must be said of the arch, as in "a parabolic three-hinged arch" or "the rib ACB is a parabola". A circular
# section or a parabolic load does not count.
_SAID_OF_ARCH = (
    r"\b{shape},? (?:\w+-(?:hinged|pinned) |tied )?(?:arch|rib)"
    r"|\b(?:arch|rib)(?: \w+)? is (?:an arc of )?(?:a )?{shape}(?: arc)?(?:[.,;]| and| with| of| through)"
)


def statement_notes(spec: StructureSpec | None, context: BuildContext, statement: str) -> Iterator[str]:
    """What follows a template's statement."""
    if spec is None:
        return
    structure = context.structure
    if context.is_literal:
        yield from _literal_notes(structure)
        return
    yield from _arch_notes(structure, statement)
    yield from _cable_notes(structure)
    yield from section_notes(spec, structure, context.reader, statement)
    yield from thermal_notes(structure)


def structure_notes(structure: Structure) -> Iterator[str]:
    """Plain sentences on a structure that has no template."""
    as_ratios = [name for name in structure.relative_stiffness if not is_partly_real(structure, name)]
    yield from _product_notes(structure, as_ratios)
    yield from _arch_notes(structure)
    yield from _cable_notes(structure)
    yield from thermal_notes(structure, as_plain_text=True)


def _literal_notes(structure: Structure) -> Iterator[str]:
    """Students hold sheets with these very sentences."""
    yield from _product_notes(structure, structure.relative_stiffness)
    if any(support.angle % 90 for support in structure.supports.values()):
        yield "The angle of a reaction is measured anticlockwise from the positive x-axis, which points right."
    for arch in _arches(structure):
        shape = "parabolic" if arch.shape == "parabola" else "circular"
        section = _section_of(arch, structure)
        ending = f", with {section}" if section else ""
        yield f"Arch {''.join(arch.joints)} is {shape}{ending}."


def _product_notes(structure: Structure, as_ratios: Collection[str]) -> Iterator[str]:
    """EI, EA and GA in the structure's units."""
    bending = [member for member in structure.members if member.bends]
    bars = [member for member in structure.members if member.is_bar]
    for stiffness in ("EI", "EA", "GA"):
        # Ratios are marked on the figure instead, but for those of a bending member's EA.
        if stiffness == "EA" or stiffness not in as_ratios:
            yield from _stiffness_notes(structure, stiffness, bending, noun="member")
    if "EA" not in as_ratios:
        yield from _stiffness_notes(structure, "EA", bars, noun="bar")


def _arch_notes(structure: Structure, statement: str = "") -> Iterator[str]:
    """The shape of each arch, unless the statement gives it, and its section where that matters."""
    arches = _arches(structure)
    has_one_shape = len({arch.shape for arch in arches}) == 1
    for arch in arches:
        start, crown, end = arch.joints
        subject = "The arch" if len(arches) == 1 else f"The arch {start}{crown}{end}"
        section = _section_of(arch, structure)
        if not (has_one_shape and _says_shape(statement, arch)):
            ending = f", with {section}" if section else ""
            yield f"{subject} is {_CURVES[arch.shape]} through {start}, {crown} and {end}{ending}."
        elif section:
            yield f"{subject} has {section}."


def _cable_notes(structure: Structure) -> Iterator[str]:
    """The fact that fixes each cable's shape, unless that is a sag, which the figure gives."""
    for member in structure.cables:
        assert member.cable is not None
        subject = "the cable" if len(structure.cables) == 1 else f"the cable {member.name}"
        if member.cable.H is not None:
            pull = _amount(structure, member.cable.H, FORCE)
            yield f"The horizontal component of the tension in {subject} is {pull}."
        if member.cable.length is not None:
            yield f"The length of {subject} is {_amount(structure, member.cable.length, LENGTH)}."


def _amount(structure: Structure, value: float, dimension: Dimension) -> str:
    """Such as "200 000 kN", which no line break may split. A formula has no unit."""
    words = [_in_thousands(format_number(value, 6))]
    if not structure.is_symbolic:
        words.append(structure.units.unit(dimension).label)
    return _UNBROKEN_SPACE.join(words)


def _arches(structure: Structure) -> list[Arch]:
    return list(dict.fromkeys(member.arch for member in structure.members if member.arch))


def _says_shape(statement: str, arch: Arch) -> bool:
    pattern = _SAID_OF_ARCH.format(shape=_SHAPE_WORDS[arch.shape])
    return re.search(pattern, " ".join(statement.split()), re.IGNORECASE) is not None


def _section_of(arch: Arch, structure: Structure) -> str:
    """It is empty where the section changes nothing."""
    _, crown, _ = arch.joints
    has_stated_stiffness = any(member.EI is not None for member in structure.members if not member.is_bar)
    if structure.is_pin(crown) and not has_stated_stiffness:
        return ""
    return "I = I₀ sec θ" if arch.inertia == "secant" else "a constant section"


def _stiffness_notes(structure: Structure, stiffness: str, members: list[Member], *, noun: str) -> Iterator[str]:
    """A sentence for each value that the stiffness takes among these members."""
    names_by_value: dict[float, list[str]] = {}
    for member in members:
        value = getattr(member, stiffness)
        # With symbols, "EI = EI" would say nothing.
        if is_flexible(value) and format_number(value) != stiffness:
            names_by_value.setdefault(value, []).append(member.name)
    for value, names in names_by_value.items():
        is_common = len(members) > 1 and len(names) == len(members)
        where = f"every {noun}" if is_common else ", ".join(names)
        yield f"{_equation(structure, stiffness, value)} for {where}."


def _equation(structure: Structure, stiffness: str, value: float) -> str:
    """Such as "EA = 200 000 kN", which no line break may split."""
    return _UNBROKEN_SPACE.join([stiffness, "=", _amount(structure, value, STIFFNESSES[stiffness])])


def _in_thousands(number: str) -> str:
    """A whole number of six digits or more is set in groups of three."""
    if not re.fullmatch(r"\d{6,}", number):
        return number
    return f"{int(number):,}".replace(",", _UNBROKEN_SPACE)
