"""A structure from its description in a file."""

from collections.abc import Collection
from itertools import pairwise
from typing import Any

from exgen.errors import ExgenError
from exgen.expressions.scope import DEGREE
from exgen.mechanics.axes import Point
from exgen.mechanics.hanging import Cable
from exgen.mechanics.loads import Load, MovingLoad
from exgen.mechanics.model import Arch, Member, Structure, Support
from exgen.mechanics.scalars import is_formula
from exgen.mechanics.strains import Strain
from exgen.mechanics.units import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER
from exgen.mechanics.validation import ModelError, check_limit, validate
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.loads import build_loads, build_moving, first_field
from exgen.structure_files.schema import (
    INERTIAS,
    SHAPES,
    SUPPORT_TYPES,
    ArchSpec,
    CableSpec,
    MemberSpec,
    StructureSpec,
    SupportSpec,
)
from exgen.structure_files.sections import with_section
from exgen.structure_files.trusses import TRUSS_TYPES, Truss, standard_truss
from exgen.yaml_input.reading import at

_MAX_JOINTS_IN_A_MESSAGE = 16


def build_structure(spec: StructureSpec, reader: FieldReader) -> Structure:
    """A checked structure. `reader` must already hold the spec's symbols."""
    return _Builder(spec, reader).structure()


class _Builder:
    """Remembers the text that each part of the model came from, so that a fault in the model gets its line."""

    def __init__(self, spec: StructureSpec, reader: FieldReader) -> None:
        self.spec = spec
        self.reader = reader
        # By the path that a ModelError gives, such as ("supports", "B"), or ("supports",) for the first of them.
        self.sources: dict[tuple[str | int, ...], str | None] = {}

    def structure(self) -> Structure:
        spec = self.spec
        first_joint = next(iter(spec.joints), None)
        with at(first_joint):
            check_limit("joints", len(spec.joints))
        truss = self._truss()
        lower_chord = [joint for joint in truss.joints if joint.startswith("L")]
        deck = self._names("deck", spec.deck) or lower_chord
        joints = self._joints(truss)
        moving = self._moving_loads()
        members = self._members(truss, joints)
        supports = self._supports()
        loads, strains = self._loads_and_strains()
        structure = Structure(
            joints=joints,
            members=tuple(members),
            supports=supports,
            loads=tuple(loads),
            strains=tuple(strains),
            hinges=tuple(dict.fromkeys(self._names("hinges", spec.hinges))),
            deck=tuple(deck),
            moving=moving,
            units=self.reader.scope.units,
        )
        try:
            validate(structure)
        except ModelError as error:
            source = self.sources.get(error.where) or self.sources.get(error.where[:1]) or first_joint
            with at(source):
                raise
        return structure

    def _name(self, key: str, field: str) -> str:
        """Reads a name that stands under this key of the file, and records its source."""
        name = self.reader.text(field)
        self.sources[key, name] = field
        self.sources.setdefault((key,), field)
        return name

    def _names(self, key: str, fields: list[str]) -> list[str]:
        """A placeholder that comes out empty drops its entry."""
        names = [self._name(key, field) for field in fields]
        return [name for name in names if name]

    def _truss(self) -> Truss:
        """Empty if the file asks for no standard truss."""
        spec = self.spec.truss
        if spec is None:
            return Truss(joints={}, bars=[])
        with at(spec.panels):
            panels = self.reader.number(spec.panels, NUMBER)
            panel = self.reader.number(spec.panel, LENGTH)
            height = self.reader.number(spec.height, LENGTH)
            kind = self.reader.word(spec.type, TRUSS_TYPES)
            return standard_truss(kind, panels, panel, height)

    def _joints(self, truss: Truss) -> dict[str, Point]:
        """A joint that is listed takes the place of the truss's joint of that name."""
        joints = dict(truss.joints)
        for field, (x, y) in self.spec.joints.items():
            point = self.reader.number(x, LENGTH), self.reader.number(y, LENGTH)
            joints[self._name("joints", field)] = point
        if not self.spec.symbols:
            return joints
        # A structure with symbols holds every coordinate as a formula, even a plain 0.
        any_symbol: Any = self.reader.value(self.spec.symbols[0])
        as_formula = any_symbol.number.symbols.number
        return {name: (as_formula(x), as_formula(y)) for name, (x, y) in joints.items()}

    def _members(self, truss: Truss, joints: Collection[str]) -> list[Member]:
        """The bending members, then the bars, the halves of the arches, and the cables."""
        listed_bars = {self.reader.text(field) for field in self.spec.bars}
        truss_bars = {name: MemberSpec() for name in truss.bars if name not in listed_bars}
        members = self._straight_members("members", self.spec.members, joints)
        members += self._straight_members("bars", truss_bars | self.spec.bars, joints)
        for field, spec in self.spec.arches.items():
            with at(field):
                members += self._arch_halves(self._name("arches", field), spec, joints)
        for field, cable in self.spec.cables.items():
            with at(field):
                start, end = _split_name(self._name("cables", field), joints, 2)
                members.append(Member(start, end, cable=_cable(cable, self.reader)))
        return members

    def _straight_members(self, key: str, specs: dict[str, MemberSpec], joints: Collection[str]) -> list[Member]:
        is_bar = key == "bars"
        members = []
        for field, spec in specs.items():
            if not self.reader.holds(spec.when):
                continue
            with at(field):
                start, end = _split_name(self._name(key, field), joints, 2)
                member = Member(start, end, is_bar=is_bar, pinned=self._pinned(spec.pinned))
                members.append(with_section(member, spec, self.spec.section, self.reader))
        return members

    def _pinned(self, fields: list[str]) -> tuple[str, ...]:
        """A placeholder that comes out empty drops its entry."""
        return tuple(dict.fromkeys(filter(None, map(self.reader.text, fields))))

    def _arch_halves(self, name: str, spec: ArchSpec, joints: Collection[str]) -> list[Member]:
        left, crown, right = _split_name(name, joints, 3)
        arch = Arch(
            joints=(left, crown, right),
            shape=self.reader.word(spec.shape, SHAPES),
            inertia=self.reader.word(spec.inertia, INERTIAS),
        )
        pinned = self._pinned(spec.pinned)
        for joint in pinned:
            if joint not in arch.joints:
                raise ExgenError(f"{name} cannot be pinned at {joint}, which is not one of its joints.")
        halves = []
        for ends in pairwise(arch.joints):
            half = Member(*ends, arch=arch, pinned=tuple(joint for joint in pinned if joint in ends))
            halves.append(with_section(half, spec, self.spec.section, self.reader))
        return halves

    def _supports(self) -> dict[str, Support]:
        supports = {}
        for field, spec in self.spec.supports.items():
            if self.reader.holds(spec.when):
                joint = self._name("supports", field)
                supports[joint] = _support(spec, self.reader)
        return supports

    def _loads_and_strains(self) -> tuple[list[Load], list[Strain]]:
        loads: list[Load] = []
        strains: list[Strain] = []
        for spec in self.spec.loads:
            source = first_field(spec)
            with at(source):
                for load in build_loads(spec, self.reader):
                    if isinstance(load, Strain):
                        self.sources["strains", len(strains)] = source
                        strains.append(load)
                    else:
                        self.sources["loads", len(loads)] = source
                        loads.append(load)
                check_limit("loads", len(loads) + len(strains))
        return loads, strains

    def _moving_loads(self) -> dict[str, MovingLoad]:
        moving = {}
        for field, spec in self.spec.moving.items():
            with at(field):
                moving[self._name("moving", field)] = build_moving(spec, self.reader)
        return moving


def _cable(spec: CableSpec, reader: FieldReader) -> Cable:
    through = None
    if spec.through is not None:
        x, y = spec.through
        through = reader.number(x, LENGTH), reader.number(y, LENGTH)
    return Cable(
        through=through,
        H=None if spec.H is None else reader.number(spec.H, FORCE),
        length=None if spec.length is None else reader.number(spec.length, LENGTH),
    )


def _support(spec: SupportSpec, reader: FieldReader) -> Support:
    support = Support(
        type=reader.word(spec.type, SUPPORT_TYPES),
        kx=reader.number(spec.kx, LINE_LOAD),
        ky=reader.number(spec.ky, LINE_LOAD),
        kr=reader.number(spec.kr, MOMENT),
        dx=reader.number(spec.dx, LENGTH),
        dy=reader.number(spec.dy, LENGTH),
        rotation=reader.number(spec.rotation, NUMBER),
        angle=reader.number(spec.angle, DEGREE, default=90),
    )
    with at(spec.angle or spec.type):
        if spec.angle is not None and support.type not in ("roller", "guided"):
            raise ExgenError(f"`angle` is for a roller or a guide, not a {support.type} support.")
        if is_formula(support.angle):
            raise ExgenError("an angle must be a number of degrees, not a symbol.")
    return support


def _split_name(name: str, joints: Collection[str], count: int) -> list[str]:
    """The two or three joints whose names, in a row, make this one."""
    splits = _splits(name, joints, count)
    if len(splits) > 1:
        raise ExgenError(f"{name} could mean {'-'.join(splits[0])} or {'-'.join(splits[1])}. Rename a joint.")
    if not splits:
        how_many = "two" if count == 2 else "three"
        listed = ", ".join(list(joints)[:_MAX_JOINTS_IN_A_MESSAGE]) or "missing"
        raise ExgenError(f"{name} is not the names of {how_many} joints. The joints are {listed}.")
    return splits[0]


def _splits(name: str, joints: Collection[str], count: int) -> list[list[str]]:
    """Every way to cut a name into this many joints."""
    if count == 1:
        return [[name]] if name in joints else []
    splits = []
    for cut in range(1, len(name)):
        first = name[:cut]
        if first in joints:
            splits += [[first, *others] for others in _splits(name[cut:], joints, count - 1)]
    return splits
