"""The energy that each internal force stores."""

from collections.abc import Mapping

from exgen.derivation.expressions import Expr, fraction, total
from exgen.derivation.measures import A_MOMENT
from exgen.derivation.values import Value
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.rigidity import Rigidity
from exgen.methods.deflections.energy.segments import segments_of
from exgen.methods.deflections.energy.shares import Pairing
from exgen.methods.deflections.energy.states import State, is_only_strained
from exgen.methods.deflections.energy.unit_load import real_state
from exgen.methods.deflections.energy.virtual_work import FieldWork, integrate, spring_terms, with_stiffness
from exgen.methods.statics.loading import Loading

_FIELDS = {"bending": "M", "axial": "N", "shear": "V"}
_SYMBOLS = {"M": "U_{b}", "N": "U_{a}", "V": "U_{s}"}
_TITLES = {"M": wording.BENDING_ENERGY, "N": wording.AXIAL_ENERGY, "V": wording.SHEAR_ENERGY}


class Energies:
    """Each kind of energy gets its step when it is first needed."""

    def __init__(self, state: State) -> None:
        self.state = state
        self._working = state.loading.working
        self._rigidity = Rigidity(state.loading.structure)
        self._integrals: dict[str, FieldWork] = {}
        self._by_field: dict[str, Value] = {}
        self._in_springs: Value | None = None
        self._whole: Value | None = None

    def answer(self) -> None:
        for quantity in self._working.open("strain_energy"):
            self._working.answer(quantity, self._of(quantity))

    def _of(self, quantity: Quantity) -> Value:
        words = [str(word) for word in quantity.arguments]
        kinds = [word for word in words if word in (*_FIELDS, "springs")]
        members = [word for word in words if word not in kinds]
        if is_only_strained(self.state.loading):
            self._working.step(wording.WHOLE_ENERGY)
            return self._working.find("U", 0, A_MOMENT, label=wording.NO_FORCE_NO_ENERGY)
        if not words:
            return self.whole()
        if words == ["springs"]:
            return self._springs()
        fields = [field for field in self._rigidity.fields if not kinds or field == _FIELDS.get(kinds[0])]
        if not fields:
            self._working.step(wording.NO_ENERGY_TITLE(kind=words[0]))
            return self._working.find("U", 0, A_MOMENT, label=wording.NO_ENERGY)
        return self._in_member(members[0], fields) if members else self._of_field(fields[0])

    def _of_field(self, field: str) -> Value:
        if field not in self._by_field:
            working = self._working
            pairing = Pairing(self.state, self.state, field, self._rigidity, is_halved=True)
            working.step(_TITLES[field])
            working.display(wording.EQUALS(symbol=_SYMBOLS[field], tex=pairing.principle()))
            self._integrals[field] = integrate(_SYMBOLS[field], pairing, A_MOMENT, is_tabulated=False)
            self._by_field[field] = with_stiffness(working, self._integrals[field].whole)
        return self._by_field[field]

    def _springs(self) -> Value:
        if self._in_springs is None:
            loading = self.state.loading
            energy = total(fraction(1, 2) * term for term in spring_terms(loading, loading))
            self._working.step(wording.SPRING_ENERGY, wording.SPRING_STORES)
            self._in_springs = self._working.find("U_{k}", energy, A_MOMENT)
        return self._in_springs

    def _in_member(self, name: str, fields: list[str]) -> Value:
        member = self.state.loading.structure.member(name)
        parts: list[Expr] = []
        for field in fields:
            self._of_field(field)
            share = total(self._integrals[field].by_member.get(member, []))
            is_kept = self._rigidity.per and self._rigidity.is_relative(field)
            parts.append(share if is_kept else self._rigidity.with_size(share, field))
        self._working.step(wording.MEMBER_ENERGY(member=name))
        per = self._rigidity.per if self._rigidity.is_relative(fields[0]) else None
        return self._working.find(f"U_{{{name}}}", total(parts), A_MOMENT.over(per))

    def whole(self) -> Value:
        if self._whole is None:
            parts = [self._of_field(field) for field in self._rigidity.fields]
            if any(support.has_spring for support in self.state.loading.structure.supports.values()):
                parts.append(self._springs())
            self._whole = parts[0] if len(parts) == 1 else self._add(parts)
        return self._whole

    def _add(self, parts: list[Value]) -> Value:
        self._working.step(wording.WHOLE_ENERGY)
        whole = self._working.find("U", total(map(self._rigidity.in_numbers, parts)), A_MOMENT)
        if "M" in self._by_field and whole.number and not self._working.structure.is_symbolic:
            share = 100 * self._rigidity.in_numbers(self._by_field["M"]).number / whole.number
            self._working.say(wording.MOSTLY_BENDING(share=round(share, 1)))
        return whole


def find_energy(loading: Loading, state: State | None = None, bars: Mapping[str, Expr] | None = None) -> None:
    """Steps that answer each strain energy that is open. Give the `state`, or the `bars`, if already worked out."""
    if loading.working.open("strain_energy"):
        Energies(state or real_state(loading, segments_of(loading), bars)).answer()
