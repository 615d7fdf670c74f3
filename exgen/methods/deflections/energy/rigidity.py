"""Which internal forces deform a structure, and how its stiffnesses are written."""

from functools import cached_property

from exgen.derivation.expressions import EA, EI, GA, ONE, At, Expr, Given, Stiffness
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.mechanics.model import Member, Structure, is_rigid

STIFFNESS_OF = {"M": EI, "N": EA, "V": GA}


def stiffness_of(member: Member, field: str) -> float | None:
    """None where that force does not deform the member."""
    if member.is_bar:
        size = (member.EA or 1) if field == "N" else None
    else:
        size = {"M": member.EI or 1, "N": member.EA, "V": member.GA}[field]
    return None if is_rigid(size) else size


class Rigidity:
    """A stiffness stays a symbol if the members have multiples of it, or all have one value of it."""

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        self._sizes: dict[str, list[float]] = {}
        for field in STIFFNESS_OF:
            stiffnesses = [stiffness_of(member, field) for member in structure.members]
            sizes = [size for size in stiffnesses if size]
            if sizes:
                self._sizes[field] = sizes

    @property
    def fields(self) -> str:
        """Those of M, N and V that deform some member."""
        return "".join(self._sizes)

    @cached_property
    def supports_move(self) -> bool:
        return any(support.has_spring or support.settles for support in self._structure.supports.values())

    @cached_property
    def per(self) -> Stiffness | None:
        """The symbol that every movement is over, if there is one."""
        if len(self.fields) != 1 or self.supports_move or self._structure.strains:
            return None
        return self.symbol(self.fields)

    def is_relative(self, field: str) -> bool:
        return STIFFNESS_OF[field].symbol in self._structure.relative_stiffness

    def symbol(self, field: str) -> Stiffness | None:
        """None where each member's own number is written."""
        first, *others = self._sizes[field]
        is_uniform = all(other == first for other in others) and not self._structure.is_symbolic
        return STIFFNESS_OF[field] if is_uniform or self.is_relative(field) else None

    def multiple(self, member: Member, field: str) -> Expr:
        """The 2 of 2EI, or the whole stiffness where there is no symbol."""
        size = stiffness_of(member, field)
        assert size is not None
        if not self.symbol(field):
            return Given(size, Role.STIFFNESS, self.own_symbol(member, field))
        return Given(size, Role.STIFFNESS) if self.is_relative(field) and size != 1 else ONE

    def own_symbol(self, member: Member, field: str) -> str:
        """With the member's name as a subscript, where the members differ."""
        symbol = STIFFNESS_OF[field].symbol
        first, *others = self._sizes[field]
        return symbol if all(other == first for other in others) else f"{symbol}_{{{member.name}}}"

    def of(self, member: Member, field: str) -> Expr:
        """Such as 2EI."""
        return self.multiple(member, field) * (self.symbol(field) or ONE)

    def size(self, field: str) -> float:
        """What the symbol stands for. One that is not stated counts as 1."""
        return 1 if self.is_relative(field) else self._sizes[field][0]

    def in_numbers(self, value: Value) -> Expr:
        """With the size of its stiffness put in, if it is over one."""
        for field, stiffness in STIFFNESS_OF.items():
            if value.measure.per is stiffness:
                return self.with_size(value, field)
        return value

    def with_size(self, expression: Expr, field: str) -> Expr:
        stiffness = STIFFNESS_OF[field]
        return At(expression, stiffness, Given(self.size(field), Role.STIFFNESS, stiffness.symbol))
