"""A structure from its description in a file."""

from collections.abc import Collection, Iterator
from typing import Any

from exgen.errors import ExgenError
from exgen.expressions.scope import DEGREE, Amount
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import Load
from exgen.mechanics.model import Arch, Member, Structure, Support
from exgen.mechanics.scalars import is_formula
from exgen.mechanics.units import AREA, FORCE, INERTIA, LENGTH, LINE_LOAD, MOMENT, NUMBER, RIGIDITY, STRESS
from exgen.mechanics.validation import ModelError, check_limit, validate
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.loads import build_loads, build_moving, first_field
from exgen.structure_files.schema import (
    INERTIAS,
    SHAPES,
    SUPPORT_TYPES,
    MemberSpec,
    SectionSpec,
    StructureSpec,
    SupportSpec,
)
from exgen.structure_files.trusses import TRUSS_TYPES, standard_truss
from exgen.yaml_input.reading import at

# A stiffness this small, given with no unit, can only be a ratio such as 2EI.
_LARGEST_RATIO = 20
SECTION_DIMENSIONS = {"EI": RIGIDITY, "EA": FORCE, "GA": FORCE, "E": STRESS, "I": INERTIA, "A": AREA}
_SUPPORT_DIMENSIONS = {"kx": LINE_LOAD, "ky": LINE_LOAD, "kr": MOMENT, "dx": LENGTH, "dy": LENGTH, "rotation": NUMBER}


def section_fields(spec: SectionSpec) -> dict[str, str]:
    fields = {name: getattr(spec, "inertia_of_section" if name == "I" else name) for name in SECTION_DIMENSIONS}
    return {name: field for name, field in fields.items() if field is not None}


def build_structure(spec: StructureSpec, reader: FieldReader) -> Structure:
    """A checked structure. `reader` must already hold the spec's symbols."""
    return _Builder(spec, reader).structure()


class _Builder:
    def __init__(self, spec: StructureSpec, reader: FieldReader) -> None:
        self.spec = spec
        self.reader = reader
        # The text that each part of the model came from, by the path that a ModelError gives.
        self.sources: dict[tuple[str | int, ...], str | None] = {}
        self.joints: dict[str, Point] = {}

    def structure(self) -> Structure:
        spec, reader = self.spec, self.reader
        with at(next(iter(spec.joints), None)):
            check_limit("joints", len(spec.joints))
        generated = self._truss()
        deck = self._names("deck", spec.deck) or [joint for joint in self.joints if joint.startswith("L")]
        for name, (x, y) in spec.joints.items():
            self.joints[self._name("joints", name)] = reader.number(x, LENGTH), reader.number(y, LENGTH)
        if spec.symbols:
            symbol: Any = reader.value(spec.symbols[0])
            exact = symbol.number.symbols.number
            self.joints = {name: (exact(x), exact(y)) for name, (x, y) in self.joints.items()}
        moving = {}
        for name, load in spec.moving.items():
            with at(name):
                moving[self._name("moving", name)] = build_moving(load, reader)
        structure = Structure(
            self.joints,
            tuple(self._members(generated)),
            {self._name("supports", j): self._support(s) for j, s in spec.supports.items() if reader.holds(s.when)},
            tuple(self._loads()),
            tuple(dict.fromkeys(self._names("hinges", spec.hinges))),
            tuple(deck),
            moving,
            reader.scope.units,
        )
        try:
            validate(structure)
        except ModelError as error:
            with at(
                self.sources.get(error.where) or self.sources.get(error.where[:1]) or next(iter(spec.joints), None)
            ):
                raise
        return structure

    def _name(self, key: str, field: str) -> str:
        name = self.reader.text(field)
        self.sources[key, name] = field
        self.sources.setdefault((key,), field)
        return name

    def _names(self, key: str, fields: list[str]) -> list[str]:
        """A placeholder that comes out empty drops its entry."""
        return [name for field in fields if (name := self._name(key, field))]

    def _truss(self) -> list[str]:
        spec, reader = self.spec.truss, self.reader
        if spec is None:
            return []
        with at(spec.panels):
            sizes = (
                reader.number(spec.panels, NUMBER),
                reader.number(spec.panel, LENGTH),
                reader.number(spec.height, LENGTH),
            )
            self.joints, bars = standard_truss(reader.word(spec.type, TRUSS_TYPES), *sizes)
        return bars

    def _members(self, generated: list[str]) -> Iterator[Member]:
        spec = self.spec
        listed = {self.reader.text(name) for name in spec.bars}
        bars = {name: MemberSpec() for name in generated if name not in listed} | spec.bars
        for key, members in (("members", spec.members), ("bars", bars)):
            for field, own in members.items():
                if self.reader.holds(own.when):
                    with at(field):
                        start, end = split_name(self._name(key, field), self.joints, 2)
                        yield Member(start, end, *self._stiffness(own, key == "bars"), is_bar=key == "bars")
        for field, own_arch in spec.arches.items():
            with at(field):
                left, middle, right = split_name(self._name("arches", field), self.joints, 3)
                shape, inertia = (
                    self.reader.word(own_arch.shape, SHAPES),
                    self.reader.word(own_arch.inertia, INERTIAS),
                )
                arch, stiffness = (Arch((left, middle, right), shape, inertia), self._stiffness(own_arch, False))
                yield from (Member(*ends, *stiffness, arch=arch) for ends in ((left, middle), (middle, right)))

    def _section(self, spec: SectionSpec) -> dict[str, float]:
        values = {}
        for name, field in section_fields(spec).items():
            values[name] = self.reader.number(field, SECTION_DIMENSIONS[name])
            with at(field):
                if float(values[name]) <= 0:
                    raise ExgenError(f"the stiffness {name} must be positive.")
                if "E" + name in values:
                    raise ExgenError(f"give E{name}, or E with {name}, but not both.")
        return values

    def _stiffness(self, spec: SectionSpec, is_bar: bool) -> tuple[float | None, float | None, float | None]:
        """A member's own values win over the section's, whichever way each is given."""
        own, shared = self._section(spec), self._section(self.spec.section)
        both = shared | own

        def product(name: str) -> float | None:
            if "E" + name in own or (name not in own and "E" + name in shared):
                return both["E" + name]
            if name in both and "E" not in both:
                raise ExgenError(f"{name} is given without E. For a ratio of stiffnesses, write E{name}: 2.")
            return both["E"] * both[name] if name in both else None

        if is_bar:
            return None, product("A"), None
        return product("I"), product("A"), both.get("GA")

    def _support(self, spec: SupportSpec) -> Support:
        reader, kind = self.reader, self.reader.word(spec.type, SUPPORT_TYPES)
        values = {name: reader.number(getattr(spec, name), wanted) for name, wanted in _SUPPORT_DIMENSIONS.items()}
        angle = reader.number(spec.angle, DEGREE, 90)
        with at(spec.angle or spec.type):
            if spec.angle is not None and kind not in ("roller", "guided"):
                raise ExgenError(f"`angle` is for a roller or a guide, not a {kind} support.")
            if is_formula(angle):
                raise ExgenError("an angle must be a number of degrees, not a symbol.")
        return Support(kind, angle, **values)

    def _loads(self) -> list[Load]:
        loads: list[Load] = []
        for spec in self.spec.loads:
            with at(first_field(spec)):
                for load in build_loads(spec, self.reader):
                    self.sources["loads", len(loads)] = first_field(spec)
                    loads.append(load)
                check_limit("loads", len(loads))
        return loads


def split_name(name: str, joints: Collection[str], count: int) -> list[str]:
    """The joints whose names, in a row, make this one."""

    def ways(rest: str, left: int) -> list[list[str]]:
        if left == 1:
            return [[rest]] if rest in joints else []
        heads = [rest[:cut] for cut in range(1, len(rest)) if rest[:cut] in joints]
        return [[head, *tail] for head in heads for tail in ways(rest[len(head) :], left - 1)]

    found = ways(name, count)
    if len(found) > 1:
        raise ExgenError(f"{name} could mean {'-'.join(found[0])} or {'-'.join(found[1])}. Rename a joint.")
    if not found:
        listed = ", ".join(list(joints)[:16]) or "missing"
        raise ExgenError(
            f"{name} is not the names of {'two' if count == 2 else 'three'} joints. The joints are {listed}."
        )
    return found[0]


def has_real_stiffness(spec: StructureSpec, reader: FieldReader) -> bool:
    """Whether some stiffness is given with a unit, or as E, and so cannot be a mere ratio."""
    for section in (spec.section, *spec.members.values(), *spec.bars.values(), *spec.arches.values()):
        for name, field in section_fields(section).items():
            value = reader.value(field)
            if name == "E" or (isinstance(value, Amount) and (value.dimension or is_formula(value.number))):
                return True
    return False


def given_as_ratios(spec: StructureSpec, structure: Structure, reader: FieldReader) -> list[str]:
    """The stiffness, if any, whose values are small, bare and such that no force depends on their size."""
    kinds = {(member.is_bar, bool(member.EI and member.EA) or bool(member.GA)) for member in structure.members}
    is_real = (
        structure.is_symbolic
        or kinds not in ({(True, False)}, {(False, False)})
        or any(support.settles or support.has_spring for support in structure.supports.values())
        or any((member.EI or member.EA or 1) > _LARGEST_RATIO for member in structure.members)
        or has_real_stiffness(spec, reader)
    )
    return [] if is_real else ["EA" if structure.members[0].is_bar else "EI"]
