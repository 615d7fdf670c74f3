"""Answering all that is asked along the members of an arch, once the reactions are known."""

from exgen.derivation.expressions import length
from exgen.derivation.measures import A_LENGTH, A_MOMENT, CLOCKWISE, Amount
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.loads import PointLoad
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.methods.arches import wording
from exgen.methods.arches.moments import write_moments
from exgen.methods.arches.peaks import find_peak, peak_title
from exgen.methods.arches.pictures import circle_sketch
from exgen.methods.arches.ribs import CircularRib, Rib
from exgen.methods.arches.sections import find_at_section
from exgen.methods.arches.stretches import ArchWalk
from exgen.methods.numeric.forces import ALONG_MEMBERS, field_of
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.cuts import Walk
from exgen.methods.statics.loading import Loading, source_of
from exgen.methods.statics.sections import name_at, ordinate

_AT_SECTIONS = ("N", "V", "M", "end_moment", "height")


class ArchForces:
    """Each half of an arch is taken from its own springing. `shown` is a rib that the working has written out."""

    def __init__(self, loading: Loading, shown: Rib | None = None) -> None:
        self._loading = loading
        self._working = loading.working
        self._ribs = [shown] if shown else []
        self._walks: dict[str, ArchWalk] = {}

    def answer(self) -> None:
        self._answer_sections()
        self._write_for_diagrams()
        for quantity in self._open():
            if quantity.name not in _AT_SECTIONS and quantity in self._working.open():
                walk = self._walk(quantity.member)
                self._start_step(walk, peak_title(walk, quantity))
                find_peak(walk, quantity)
        self._answer_ends_of_intervals()

    def walk_from(self, springing: str) -> ArchWalk:
        """Along a lone arch. It is the one that the working has used, if there is one."""
        (member,) = self._loading.structure.members_at(springing)
        if member.name in self._walks:
            return self._walks[member.name]
        shown = next((rib for rib in self._ribs if rib.springing == springing), None)
        return ArchWalk(self._loading, member, springing, shared_rib=shown)

    def has_shown(self, rib: Rib) -> bool:
        return rib in self._ribs

    def _open(self) -> list[Quantity]:
        quantities = self._working.open(*ALONG_MEMBERS, "height")
        return [quantity for quantity in quantities if self._loading.structure.member(quantity.member).arch]

    def _walk(self, name: str) -> ArchWalk:
        """The first walk along an arch opens a step for its shape."""
        if name not in self._walks:
            member = self._loading.structure.member(name)
            walk = ArchWalk(self._loading, member, self._near_end(member))
            same = [rib for rib in self._ribs if (rib.arch, rib.springing) == (member.arch, walk.rib.springing)]
            if same:
                walk = ArchWalk(self._loading, member, walk.near, shared_rib=same[0])
            elif not self._is_mirror_of_shown(walk.rib):
                show_shape(self._loading, walk.rib, self._title_of_shape(walk.rib))
                self._ribs.append(walk.rib)
            self._walks[name] = walk
        return self._walks[name]

    def _title_of_shape(self, rib: Rib) -> Sentence:
        if any(shown.arch == rib.arch for shown in self._ribs):
            return wording.SHAPE_FROM_OTHER_END(joint=rib.springing)
        if any(member.arch not in (None, rib.arch) for member in self._loading.structure.members):
            return wording.SHAPE_OF_NAMED_ARCH(arch="".join(rib.arch.joints))
        return wording.SHAPE_OF_ARCH

    def _near_end(self, member: Member) -> str:
        """The springing, unless the member is in a closed ring, which is taken from its first joint."""
        assert member.arch is not None
        is_in_ring = Walk(self._loading, member, member.start).behind is None
        return member.end if member.start == member.arch.joints[1] and not is_in_ring else member.start

    def _is_mirror_of_shown(self, rib: Rib) -> bool:
        return rib.is_symmetric and any(shown.arch == rib.arch for shown in self._ribs)

    def _start_step(self, walk: ArchWalk, title: Sentence) -> None:
        self._working.step(title)
        self._working.use_signs(Sign.ARCH)
        if walk.rib not in self._ribs:
            self._working.say(wording.SAME_BY_SYMMETRY(joint=walk.rib.springing))
            self._ribs.append(walk.rib)

    def _answer_sections(self) -> None:
        asks = self._working.request.asks
        whole = [ask for ask in asks if ask.kind in ("diagram", "formula") and len(ask.quantities) > 1]
        alone = {quantity for ask in asks if ask not in whole for quantity in ask.quantities}
        by_section: dict[tuple[str, float, str | None], list[Quantity]] = {}
        for quantity in self._open():
            if quantity.name in _AT_SECTIONS and (quantity in alone or not quantity.side):
                by_section.setdefault((quantity.member, *self._section_of(quantity)), []).append(quantity)
        for (name, position, side), quantities in by_section.items():
            self._answer_section(self._walk(name), position, side, quantities)

    def _section_of(self, quantity: Quantity) -> tuple[float, str | None]:
        structure = self._loading.structure
        if quantity.name == "end_moment" and quantity.joint != structure.member(quantity.member).start:
            return structure.axis(quantity.member).span, None
        return (quantity.position, quantity.side) if quantity.has_position else (0, None)

    def _answer_section(self, walk: ArchWalk, position: float, side: str | None, quantities: list[Quantity]) -> None:
        working = self._working
        wanted = {field_of(quantity) for quantity in quantities}
        name = name_at(self._loading, walk.member, position)
        x = Amount(walk.x_of(position), A_LENGTH)
        loads = [load for load in self._loading.structure.loads_on(walk.member.name) if isinstance(load, PointLoad)]
        there = [load for load in loads if is_zero(load.at - position, walk.span)]
        is_under_force = bool(there) and not any(load.m for load in there)
        title = wording.SECTION_AT(distance=x, joint=walk.rib.springing)
        if name:
            title = wording.SECTION_NAMED(name=name)
        elif is_under_force:
            title = wording.SECTION_UNDER(load=source_of(there[0]).words)
        self._start_step(walk, title)
        working.say(wording.CUT_AT(x=x, joint=walk.rib.springing, near=walk.near))
        if is_under_force and wanted <= {"M", "height"}:
            working.say_once(wording.SHORT_OF_LOAD)
            side = "before" if walk.is_forward else "after"
        elif there:
            is_passed = (side != "before") == walk.is_forward
            working.say(wording.LOAD_KEPT if is_passed else wording.LOAD_LEFT_OUT)
        found = find_at_section(walk.cut_at(position, side), name, wanted)
        for quantity in quantities:
            self._answer_with(walk, quantity, found[field_of(quantity)])

    def _answer_with(self, walk: ArchWalk, quantity: Quantity, value: Value) -> None:
        working = self._working
        sign = walk.sign_of_found(field_of(quantity))
        _, datum = self._loading.structure.joints[walk.rib.springing]
        if quantity.name == "height" and datum:
            value = working.find("y_0", value + length(datum), A_LENGTH, label=wording.ABOVE_DATUM)
        if quantity.name == "end_moment":
            member = walk.member
            is_at_start = quantity.joint == member.start
            symbol = f"M_{{{quantity.joint}{member.end if is_at_start else member.start}}}"
            label = statics_wording.END_MOMENT(joint=quantity.joint, member=member.name)
            clockwise = (sign if is_at_start else -sign) * value
            value = working.find(symbol, clockwise, A_MOMENT.sensed(CLOCKWISE), label=label)
            sign = 1
        working.answer(quantity, value, sign)

    def _write_for_diagrams(self) -> None:
        """A diagram needs every M(x), so these come in the order of the members, before any peak."""
        drawn = {quantity for ask in self._working.request.asks if ask.kind == "diagram" for quantity in ask.quantities}
        names = {quantity.member for quantity in self._open() if quantity in drawn}
        for member in self._loading.structure.members:
            if member.name in names:
                self._write(self._walk(member.name))

    def _write(self, walk: ArchWalk) -> None:
        if not walk.fields_shown:
            self._start_step(walk, wording.FORCES_ALONG(member=walk.member.name))
            write_moments(walk)

    def _answer_ends_of_intervals(self) -> None:
        """What is left open belongs to diagrams and to formulas in x."""
        for quantity in self._open():
            walk = self._walk(quantity.member)
            self._write(walk)
            stretch = walk.stretch_at(quantity.position, quantity.side)
            size = ordinate(stretch, quantity.name, walk.x_of(quantity.position))
            self._working.answer(quantity, size, walk.solver_sign(quantity.name))


def show_shape(loading: Loading, rib: Rib, title: Sentence = wording.SHAPE_OF_ARCH) -> None:
    working = loading.working
    axes = wording.AXES if rib.heading > 0 else wording.AXES_LEFTWARD
    working.step(title)
    if isinstance(rib, CircularRib) and rib.is_symmetric:
        working.draw(lambda: circle_sketch(rib))
    working.say(axes(joint=rib.springing))
    rib.show(working)
