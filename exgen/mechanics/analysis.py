"""Every quantity of one structure, from the reference solver."""

from collections.abc import Callable
from functools import cached_property

from exgen.errors import ExgenError
from exgen.mechanics.approximate import HingedFrame
from exgen.mechanics.arguments import check_quantity
from exgen.mechanics.curves.piecewise import Ordinate, Piecewise
from exgen.mechanics.distribution import distribution_factor, first_balance
from exgen.mechanics.hanging import Hanging
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import FIELDS, Kind, Quantity, inner_quantities, kind_of
from exgen.mechanics.rounded_ends import end_if_rounded, with_loads_on_members
from exgen.mechanics.separate import alone, joint_of, place_named, separate_joints, without_place
from exgen.mechanics.solver import stability
from exgen.mechanics.solver.assembly import Assembly
from exgen.mechanics.solver.envelope import critical_section
from exgen.mechanics.solver.influence import LINEAR, Deck
from exgen.mechanics.solver.moving import total_weight, worst
from exgen.mechanics.solver.reading import read, without_rounding_error
from exgen.mechanics.solver.solution import Solution, Solver
from exgen.mechanics.solver.stiffness_entries import stiffness_entry
from exgen.mechanics.solver.unit_cases import PrimaryStructure, clamped, unit_load
from exgen.mechanics.storeys import NotRectangular
from exgen.mechanics.validation import check_loads, on_member

_SIGNS = {"max": 1, "min": -1}


class Analysis:
    """Checks a structure at once, and solves it when a quantity first needs that."""

    def __init__(self, structure: Structure, original: "Analysis | None" = None) -> None:
        """Given the `original` that it is an alteration of, it reuses whatever the alteration leaves alone."""
        self._original = original
        self._values: dict[Quantity, float] = {}
        self._largest: dict[Kind, float] = {}
        self._clamped: dict[str, Analysis] = {}
        self._hinged: dict[str, HingedFrame] = {}
        self._separate: dict[str, Analysis] = {}
        self._primaries: dict[tuple[Quantity, ...], PrimaryStructure] = {}
        if original and original.is_solved and structure.is_same_but_for_loads(original.structure):
            self.assembly: Assembly = original.assembly
            self.solver = original.solver
            self._primaries = original._primaries
            check_loads(structure, self.assembly.axes)
            self.structure: Structure = with_loads_on_members(structure, self.assembly.axes)
        else:
            self.assembly = Assembly(structure)
            self.structure = self.assembly.structure

    def of_altered(self, structure: Structure) -> "Analysis":
        """Where the two differ only in their loads, they share their equations."""
        return self if structure == self.structure else Analysis(structure, original=self)

    def tidy(self) -> None:
        """Let go of the members that were solved by themselves. The values found from them stay."""
        self._clamped = {}

    @cached_property
    def solver(self) -> Solver:
        return Solver(self.assembly)

    @property
    def is_solved(self) -> bool:
        """Whether its equations have been solved yet, which shows that it is stable."""
        return "solver" in vars(self)

    @cached_property
    def solution(self) -> Solution:
        """Under the structure's own loads, settlements and strains."""
        return self.solver.solve(self.structure.loads, is_real=True)

    @cached_property
    def _deck(self) -> Deck:
        return Deck(self.solver)

    def value(self, quantity: Quantity) -> float:
        """In the structure's units. A degree is an int, and `stable()` a bool."""
        if quantity not in self._values:
            check_quantity(self.structure, quantity)
            if place_named(quantity):
                self._values[quantity] = self.counted_by(quantity).value(without_place(quantity))
            elif quantity.name in _SPECIAL:
                self._values[quantity] = _SPECIAL[quantity.name](self, quantity)
            else:
                self._values[quantity] = read(self.solution, quantity)
        return self._values[quantity]

    def counted_by(self, quantity: Quantity) -> "Analysis":
        """The separate structure that a quantity such as `stable(A)` is about. For any other, it is the whole."""
        place = place_named(quantity)
        if place is None:
            return self
        joint = joint_of(self.structure, place)
        if joint not in self._separate:
            joints = next(group for group in separate_joints(self.structure) if joint in group)
            self._separate |= dict.fromkeys(joints, Analysis(alone(self.structure, joints)))
        return self._separate[joint]

    def influence_line(self, quantity: Quantity) -> Piecewise:
        """Against the global x of a unit downward load on the deck."""
        check_quantity(self.structure, quantity)
        return self._deck.line(quantity)

    def largest(self, kind: Kind) -> float:
        """The greatest size that any value of this kind has in the solved structure."""
        if kind not in self._largest:
            sizes = [abs(float(value)) for value in self._extreme_values(kind)]
            self._largest[kind] = max(sizes, default=0.0)
        return self._largest[kind]

    def _extreme_values(self, kind: Kind) -> list[float]:
        """Values of one kind, among which is the greatest in size."""
        if kind is Kind.POSITION:
            return [axis.span for axis in self.assembly.axes.values()]
        if kind is Kind.SHARE:
            return [1.0]
        if kind is Kind.ENERGY:
            return [self.value(Quantity("strain_energy"))]
        solution = self.solution
        fields = [name for name in FIELDS if kind_of(Quantity(name)) is kind]
        values = []
        for member in self.structure.members:
            # A bar has one force all along it, so its diagrams need not be drawn.
            if member.is_bar and kind is Kind.FORCE:
                values.append(solution.bar_force(member.name))
            else:
                values += [solution.field(member.name, field).peak() for field in fields]
        for joint in self.structure.supports:
            reaction = solution.reaction(joint)
            if kind is Kind.FORCE:
                values += [reaction.x, reaction.y]
            elif kind is Kind.MOMENT:
                values.append(reaction.moment)
        return values

    def _is_stable(self, quantity: Quantity) -> bool:
        # A solver exists only for a stable structure, and finding the rank again would be slow for a large one.
        return self.is_solved or stability.is_stable(self.assembly)

    def _static_degree(self, quantity: Quantity) -> int:
        if "internal" in quantity.arguments:
            return stability.internal_static_degree(self.assembly)
        if "external" in quantity.arguments:
            return stability.static_degree(self.assembly) - stability.internal_static_degree(self.assembly)
        return stability.static_degree(self.assembly)

    def _kinematic_degree(self, quantity: Quantity) -> int:
        if "extensible" in quantity.arguments:
            return stability.kinematic_degree(self.assembly, members="extensible")
        if "inextensible" in quantity.arguments:
            return stability.kinematic_degree(self.assembly, members="inextensible")
        return stability.kinematic_degree(self.assembly, members="as given")

    def _length(self, quantity: Quantity) -> float:
        return self.assembly.axes[quantity.member].span

    def _cable_length(self, quantity: Quantity) -> float:
        axis = self.assembly.axes[quantity.member]
        assert isinstance(axis, Hanging)
        return axis.length

    def _height(self, quantity: Quantity) -> float:
        axis = self.assembly.axes[quantity.member]
        _, y = axis.point(on_member(quantity.position, axis, quantity.member))
        return y

    def _fixed_end_moment(self, quantity: Quantity) -> float:
        return self._with_ends_clamped(quantity.member).value(Quantity("end_moment", quantity.arguments))

    def _first_balance(self, quantity: Quantity) -> float:
        return first_balance(self.structure, quantity, solve=lambda structure: Analysis(structure).value)

    def _with_ends_clamped(self, member: str) -> "Analysis":
        analysis = self._clamped.get(member)
        if analysis is None:
            alone = clamped(self.structure, member)
            before = self._original._clamped.get(member) if self._original else None
            analysis = before.of_altered(alone) if before else Analysis(alone)
            self._clamped[member] = analysis
        return analysis

    def _approximate(self, quantity: Quantity) -> float:
        method = quantity.approximation
        if method not in self._hinged:
            try:
                self._hinged[method] = HingedFrame(self.structure, method)
            except NotRectangular as reason:
                raise ExgenError(f"the {method} method does not suit this frame: {reason}") from None
        return self._hinged[method].value(quantity.effect)

    def _unit_load(self, quantity: Quantity) -> float:
        effect, displacement = inner_quantities(quantity)
        solution = self.solver.solve([unit_load(self.assembly, displacement)])
        return _read_under_unit_load(solution, effect)

    def _primary_displacement(self, quantity: Quantity) -> float:
        (moved,) = quantity.indices
        return self._primary(quantity).displacement(moved, self.structure.loads)

    def _flexibility(self, quantity: Quantity) -> float:
        moved, acting = quantity.indices
        return self._primary(quantity).flexibility(moved, acting)

    def _stiffness(self, quantity: Quantity) -> float:
        return stiffness_entry(self.assembly, *inner_quantities(quantity))

    def _primary(self, quantity: Quantity) -> PrimaryStructure:
        """With the redundants that the quantity lists released."""
        redundants = tuple(inner_quantities(quantity))
        if redundants not in self._primaries:
            self._primaries[redundants] = PrimaryStructure(self.assembly, redundants)
        return self._primaries[redundants]

    def _influence(self, quantity: Quantity) -> float:
        """An effect that has no influence line, such as `max_M(AB)`, still has a value with the unit load at x."""
        deck = self._deck
        effect = quantity.effect
        x = end_if_rounded(quantity.position, deck.panels[-1].right)
        # This refuses a position off the deck, whatever the effect.
        panel = deck.panel_at(x)
        if effect.name in LINEAR:
            return deck.ordinate(effect, x, quantity.side)
        return _read_under_unit_load(deck.under_unit_load(panel, x), effect)

    def _critical_section(self, quantity: Quantity) -> float:
        effect = quantity.effect
        extreme, _, field = effect.name.partition("_")
        if extreme not in _SIGNS:
            raise ExgenError(f"a critical section belongs to an extreme such as max_M(AB), not to {effect}.")
        load = self.structure.moving[quantity.moving_load]
        return critical_section(self._deck, field, effect.member, load, _SIGNS[extreme])

    def _worst(self, quantity: Quantity, extreme: str) -> Ordinate:
        """Where the moving load stands when its effect is at the `extreme`, max or min, and the effect then."""
        effect = self._effect_at_one_place(quantity, extreme)
        load = self.structure.moving[quantity.moving_load]
        line = self._deck.line(effect)
        position, value = worst(line, load, _SIGNS[extreme], self._deck.on_end_joints(effect))
        size = float(total_weight(load, line.end - line.start)) * self._deck.line_scale(effect, line)
        return Ordinate(position, without_rounding_error(value, size))

    def _effect_at_one_place(self, quantity: Quantity, extreme: str) -> Quantity:
        """The effect of a moving load, with one such as `max_M(AB)` turned into M at the critical section."""
        effect = quantity.effect
        own_extreme, _, field = effect.name.partition("_")
        if own_extreme not in _SIGNS:
            return effect
        if own_extreme != extreme:
            raise ExgenError(f"moving_{extreme} goes with {extreme}_{field}, not with {effect.name}.")
        section = self.value(Quantity("critical_section", (effect, quantity.moving_load)))
        return Quantity(field, (effect.member, section))


def _read_under_unit_load(solution: Solution, effect: Quantity) -> float:
    if effect.name in _SPECIAL:
        raise ExgenError(f"{effect} is not an effect of a load, so it cannot be asked under a unit load.")
    return read(solution, effect)


# The quantities that are not read off the solution under the structure's own loads.
_SPECIAL: dict[str, Callable[[Analysis, Quantity], float]] = {
    "stable": Analysis._is_stable,
    "static_degree": Analysis._static_degree,
    "kinematic_degree": Analysis._kinematic_degree,
    "length": Analysis._length,
    "cable_length": Analysis._cable_length,
    "height": Analysis._height,
    "fixed_end_moment": Analysis._fixed_end_moment,
    "approximate": Analysis._approximate,
    "distribution_factor": lambda analysis, quantity: distribution_factor(analysis.structure, quantity),
    "first_balance": Analysis._first_balance,
    "unit_load": Analysis._unit_load,
    "primary_displacement": Analysis._primary_displacement,
    "flexibility": Analysis._flexibility,
    "stiffness": Analysis._stiffness,
    "influence": Analysis._influence,
    "critical_section": Analysis._critical_section,
    "moving_max": lambda analysis, quantity: analysis._worst(quantity, "max").value,
    "moving_min": lambda analysis, quantity: analysis._worst(quantity, "min").value,
    "at_moving_max": lambda analysis, quantity: analysis._worst(quantity, "max").position,
    "at_moving_min": lambda analysis, quantity: analysis._worst(quantity, "min").position,
}
