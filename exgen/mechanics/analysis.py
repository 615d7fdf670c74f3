"""Every quantity of one structure, from the reference solver."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from exgen.errors import ExgenError
from exgen.mechanics.arguments import check_quantity
from exgen.mechanics.curves.piecewise import Ordinate, Piecewise
from exgen.mechanics.loads import MovingUniform
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import FIELDS, Kind, Quantity, kind_of
from exgen.mechanics.rounded_ends import end_if_rounded
from exgen.mechanics.scalars import is_formula, is_zero
from exgen.mechanics.solver import stability
from exgen.mechanics.solver.assembly import Assembly
from exgen.mechanics.solver.envelope import critical_section
from exgen.mechanics.solver.influence import LINEAR, Deck
from exgen.mechanics.solver.moving import worst
from exgen.mechanics.solver.reading import either_side, jump_error, read
from exgen.mechanics.solver.solution import Solution, Solver
from exgen.mechanics.solver.unit_cases import clamped, redundant_column, unit_load
from exgen.mechanics.validation import on_member


class Analysis:
    """Checks a structure at once, and solves it when a quantity first needs that."""

    def __init__(self, structure: Structure) -> None:
        self.assembly = Assembly(structure)
        self.structure = self.assembly.structure
        self._values: dict[Quantity, float] = {}
        self._largest: dict[Kind, float] = {}

    @cached_property
    def solver(self) -> Solver:
        return Solver(self.assembly)

    @cached_property
    def solution(self) -> Solution:
        """Under the structure's own loads and settlements."""
        return self.solver.solve(self.structure.loads, settle=True)

    @cached_property
    def _deck(self) -> Deck:
        return Deck(self.solver)

    def value(self, quantity: Quantity) -> float:
        """In the structure's units. A degree is an int, and `stable()` a bool."""
        if quantity not in self._values:
            check_quantity(self.structure, quantity)
            if quantity.name in _SPECIAL:
                self._values[quantity] = _SPECIAL[quantity.name](self, *quantity.arguments)
            else:
                self._values[quantity] = read(self.solution, quantity)
        return self._values[quantity]

    def influence_line(self, quantity: Quantity) -> Piecewise:
        """Against the global x of a unit downward load on the deck."""
        check_quantity(self.structure, quantity)
        return self._deck.line(quantity)

    def largest(self, kind: Kind) -> float:
        """The greatest size that any value of this kind has in the solved structure."""
        if kind not in self._largest:
            self._largest[kind] = max(map(abs, map(float, self._sizes(kind))), default=0.0)
        return self._largest[kind]

    def _sizes(self, kind: Kind) -> list[float]:
        if kind is Kind.POSITION:
            return [axis.span for axis in self.assembly.axes.values()]
        if kind is Kind.ENERGY:
            return [self.value(Quantity("strain_energy"))]
        solution, names = self.solution, [name for name in FIELDS if kind_of(Quantity(name)) is kind]
        sizes = []
        for member in self.structure.members:
            # A bar has one force all along it, so its diagrams need not be drawn.
            if member.is_bar and kind is Kind.FORCE:
                sizes.append(solution.bar_force(member.name))
            else:
                sizes += [solution.field(member.name, name).peak() for name in names]
        for x, y, moment in map(solution.reaction, self.structure.supports):
            sizes += {Kind.FORCE: [x, y], Kind.MOMENT: [moment]}.get(kind, [])
        return sizes

    def _is_stable(self) -> bool:
        # A solver exists only for a stable structure, and finding the rank again would be slow for a large one.
        return "solver" in vars(self) or stability.is_stable(self.assembly)

    def _height(self, member: str, position: float) -> float:
        axis = self.assembly.axes[member]
        return axis.point(on_member(position, axis, member))[1]

    def _fixed_end_moment(self, member: str, joint: str) -> float:
        return Analysis(clamped(self.structure, member)).value(Quantity("end_moment", (member, joint)))

    def _unit_load(self, quantity: Quantity, displacement: Quantity) -> float:
        return read(self.solver.solve([unit_load(self.assembly, displacement)]), _plain(quantity))

    def _released(self, redundants: tuple[Quantity, ...]) -> tuple[Solver, list[tuple[int, float]]]:
        columns = [redundant_column(self.assembly, redundant) for redundant in redundants]
        return Solver(self.assembly, [column for column, _ in columns]), columns

    def _primary_displacement(self, index: float, *redundants: Quantity) -> float:
        primary, columns = self._released(redundants)
        column, sign = columns[int(float(index)) - 1]
        # A released support's own settlement is what this movement is compared with, not a part of it.
        own = sum(r.settlement for held in self.assembly.restraints.values() for r in held if r.column == column)
        return sign * (primary.solve(self.structure.loads, settle=True).gap(column) + own)

    def _flexibility(self, moved: float, acting: float, *redundants: Quantity) -> float:
        primary, columns = self._released(redundants)
        (column, sign), (unit, unit_sign) = (columns[int(float(index)) - 1] for index in (moved, acting))
        return sign * unit_sign * primary.solve((), unit_column=unit).gap(column)

    def _influence(self, quantity: Quantity, x: float, side: Any = "") -> float:
        deck = self._deck
        x = end_if_rounded(x, deck.panels[-1].right)
        panel = deck.panel_at(x)
        if quantity.name not in LINEAR:
            return read(deck.under_unit_load(panel, x), _plain(quantity))
        line, asked = deck.line(quantity), Quantity("influence", (quantity, x))
        size = self._line_scale(quantity, line)
        for end, edge, outside in ((0, line.start, "before"), (1, line.end, "after")):
            if is_zero(x - edge, line.end - line.start) and side in ("", outside):
                on_joint = deck.on_end_joints(quantity)[end]
                if not side and not is_zero(on_joint - line(edge), size):
                    raise jump_error(asked)
                return on_joint
        return _cleaned(either_side(line, x, side, size, asked), size)

    def _line_scale(self, quantity: Quantity, line: Piecewise) -> float:
        if self.assembly.is_symbolic:
            return 0.0
        floor = {Kind.FORCE: 1.0, Kind.MOMENT: self.assembly.length, None: 0.0}.get(kind_of(quantity), 0.0)
        return max(floor, *(abs(curve((start + end) / 2)) for start, end, curve in line.pieces))

    def _critical_section(self, extreme: Quantity, load: str) -> float:
        end, _, field = extreme.name.partition("_")
        if end not in ("max", "min"):
            raise ExgenError(f"a critical section belongs to an extreme such as max_M(AB), not to {extreme}.")
        sign = 1 if end == "max" else -1
        return critical_section(self._deck, field, str(extreme.arguments[0]), self.structure.moving[load], sign)

    def _worst(self, quantity: Quantity, load: str, end: str) -> Ordinate:
        if quantity.name.startswith(("max_", "min_")):
            if not quantity.name.startswith(end):
                raise ExgenError(f"moving_{end} goes with {end}_{quantity.name[4:]}, not with {quantity.name}.")
            section = self.value(Quantity("critical_section", (quantity, load)))
            quantity = Quantity(quantity.name[4:], (quantity.arguments[0], section))
        line, moving = self._deck.line(quantity), self.structure.moving[load]
        position, value = worst(line, moving, 1 if end == "max" else -1, self._deck.on_end_joints(quantity))
        weight = moving.w * (line.end - line.start) if isinstance(moving, MovingUniform) else sum(moving.axles)
        return Ordinate(position, _cleaned(value, float(weight) * self._line_scale(quantity, line)))


def _cleaned(value: float, size: float) -> float:
    return value if is_formula(value) or abs(value) > 1e-11 * size else 0.0


def _plain(quantity: Quantity) -> Quantity:
    if quantity.name in _SPECIAL:
        raise ExgenError(f"{quantity} is not an effect of a load, so it cannot be asked under a unit load.")
    return quantity


# The quantities that are not read off the solution under the structure's own loads.
_SPECIAL: dict[str, Callable[..., float]] = {
    "stable": Analysis._is_stable,
    "static_degree": lambda analysis, *part: stability.static_degree(analysis.assembly, *part),
    "kinematic_degree": lambda analysis, *members: stability.kinematic_degree(analysis.assembly, *members),
    "length": lambda analysis, member: analysis.assembly.axes[member].span,
    "height": Analysis._height,
    "fixed_end_moment": Analysis._fixed_end_moment,
    "unit_load": Analysis._unit_load,
    "primary_displacement": Analysis._primary_displacement,
    "flexibility": Analysis._flexibility,
    "influence": Analysis._influence,
    "critical_section": Analysis._critical_section,
    "moving_max": lambda analysis, quantity, load: analysis._worst(quantity, load, "max").value,
    "moving_min": lambda analysis, quantity, load: analysis._worst(quantity, load, "min").value,
    "at_moving_max": lambda analysis, quantity, load: analysis._worst(quantity, load, "max").position,
    "at_moving_min": lambda analysis, quantity, load: analysis._worst(quantity, load, "min").position,
}
