"""One moment equation about the pin, the movements by similar triangles, and each prop's own law."""

from exgen.derivation.expressions import EA, ONE, ZERO, Expr, Factor, Given, Rival, length
from exgen.derivation.measures import A_LENGTH, A_ROTATION, ANTICLOCKWISE, UPWARD, Amount, Measure, Numbers
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Relation, Unknown, Value
from exgen.derivation.working import Working
from exgen.figures.teaching.marks import Force
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import FORCE, LENGTH
from exgen.methods.indeterminate.rigid_bar import wording
from exgen.methods.indeterminate.rigid_bar.bar import Prop, rigid_bar_of
from exgen.methods.indeterminate.rigid_bar.sketches import drop_symbol, turned_sketch
from exgen.methods.indeterminate.signed import find_as_asked, sign_asked
from exgen.methods.statics.bodies import free_body
from exgen.methods.statics.equilibrium_terms import Action, horizontal_balance, moment_balance, tagged, vertical_balance
from exgen.methods.statics.geometry import UP, difference, sign_of
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.wording import CHECK, REACTIONS
from exgen.methods.unsuitable import Unsuitable

_A_STIFFNESS = Measure(FORCE.times(LENGTH, -1))


def by_rigid_bar(working: Working) -> None:
    if working.request.redundants:
        raise Unsuitable("it has no use for the redundants that are named.")
    solution = _Solution(Loading.of(working))
    working.plan(wording.PLAN)
    working.use_signs(Sign.AXES)
    if solution.rods:
        working.use_signs(Sign.AXIAL)
    solution.relate_movements()
    solution.find_stiffnesses()
    solution.find_forces()
    solution.answer_movements()
    solution.find_reactions()
    working.at_the_close(solution.check)


class _Solution:
    """The steps, in their order. Every movement is related to that of the `first` prop, the nearest to the pin."""

    def __init__(self, loading: Loading) -> None:
        self.loading = loading
        self.working = loading.working
        self.bar = rigid_bar_of(loading)
        self.first = self.bar.props[0]
        self.rods = [prop.rod for prop in self.bar.props if prop.rod]
        is_relative = "EA" in loading.structure.relative_stiffness or all(rod.EA is None for rod in self.rods)
        self.keeps_ea = bool(self.rods) and is_relative
        if self.keeps_ea and len(self.rods) < len(self.bar.props):
            raise Unsuitable("beside a spring, a rod needs a stated EA.")
        self.stiffnesses: dict[Prop, Expr] = {}
        self.actions: list[Action] = []

    def relate_movements(self) -> None:
        working = self.working
        asked = [quantity.joint for quantity in working.open("uy") if not quantity.has_position]
        propped = [prop.joint for prop in self.bar.props]
        marked = [joint for joint in self.bar.body.joints if joint in (*propped, *asked) and joint != self.bar.pin]
        working.step(wording.COMPATIBILITY)
        working.draw(lambda: turned_sketch(self.bar, marked))
        working.say(wording.SIMILAR_TRIANGLES(pin=self.bar.pin))
        if len({sign_of(self.bar.offset_of(joint)) for joint in marked}) > 1:
            working.say(wording.OTHER_SIDE)
        for joint in dict.fromkeys(propped):
            if joint != self.first.joint:
                ratio = Numbers(self._ratio(self.bar.offset_of(joint)))
                working.display(wording.DROP(joint=joint, ratio=ratio, first=self.first.joint))

    def find_stiffnesses(self) -> None:
        working = self.working
        working.step(wording.FORCE_AND_MOVEMENT)
        for prop in self.bar.props:
            symbol = f"k_{{{prop.name}}}"
            if prop.rod is None:
                size = Given(working.structure.supports[prop.joint].ky, Role.STIFFNESS, symbol)
                self.stiffnesses[prop] = size
                law = wording.SPRING_LAW(
                    joint=prop.joint, force=prop.force, symbol=size, size=Amount(size, _A_STIFFNESS)
                )
                working.say(law)
                continue
            working.say_once(wording.ROD_LAW)
            working.say_once(wording.HANGER_STRETCHES if prop.lift > 0 else wording.POST_STRETCHES)
            multiple = prop.rod.EA or 1
            rigidity: Expr = Given(multiple, Role.STIFFNESS, f"EA_{{{prop.name}}}")
            if self.keeps_ea:
                rigidity = EA if multiple == 1 else Given(multiple, Role.STIFFNESS) * EA
            span = length(working.structure.axis(prop.rod).span, f"L_{{{prop.name}}}")
            source = Source((prop.name, "stiffness"), wording.THE_STIFFNESS(rod=prop.name))
            measure = Measure(_A_STIFFNESS.dimension, times=EA if self.keeps_ea else None)
            self.stiffnesses[prop] = working.find(symbol, tagged(rigidity / span, source), measure)

    def find_forces(self) -> None:
        working = self.working
        bar = self.bar
        centre = bar.body.joints[bar.pin]
        working.step(wording.EQUILIBRIUM)
        self.actions = [*map(self._action_of, bar.props), *self.loading.load_actions(bar.body.loads)]
        at_pin = [self._pin_action(name) for name in ("Rx", "Ry")]
        self.actions += at_pin
        working.draw(lambda: free_body(wording.BAR_BODY(pin=bar.pin), bar.body, self.actions, centre, Size.FULL))
        working.say(wording.EQUATIONS(pin=bar.pin, first=self.first.joint))
        # In this order, the elimination is the substitution that is made by hand.
        others = bar.props[1:]
        relations = [*map(self._compatibility, others), moment_balance(self.actions, bar.pin, centre)]
        working.solve(relations, [prop.force for prop in (*others, self.first)])
        for prop in bar.props:
            for quantity in working.open("N"):
                if prop.rod and quantity.member == prop.name:
                    working.answer(quantity, prop.force)
            if prop.rod is None:
                working.answer(Quantity("Ry", (prop.joint,)), prop.force)

    def answer_movements(self) -> None:
        working = self.working
        asked = [quantity for quantity in working.open("uy", "rotation") if self._offset_of(quantity) is not None]
        if not asked:
            return
        working.step(wording.MOVEMENTS)
        elastic = EA if self.keeps_ea else None
        downward = A_LENGTH.sensed(UPWARD.times(-1)).over(elastic)
        first = self.first
        size = first.lift * (first.force / self.stiffnesses[first])
        drop = working.find(drop_symbol(first.joint), self._tagged(size, first), downward)
        for quantity in asked:
            if quantity.name == "uy":
                self._answer_deflection(quantity, drop)
                continue
            working.say_once(wording.TURN)
            turn = -drop / length(self.bar.offset_of(self.first.joint))
            find_as_asked(working, quantity, "θ", turn, A_ROTATION.sensed(ANTICLOCKWISE).over(elastic))

    def find_reactions(self) -> None:
        working = self.working
        working.step(REACTIONS, wording.PIN_TAKES_THE_REST)
        for name, balance in (("Rx", horizontal_balance), ("Ry", vertical_balance)):
            reaction = Quantity(name, (self.bar.pin,))
            unknown = self.loading.reactions[reaction]
            assert isinstance(unknown, Unknown)
            working.solve([balance(self.actions)], [unknown])
            working.answer(reaction, unknown)
        anchored = {prop.anchor: prop for prop in self.bar.props}
        for reaction in working.open("Rx", "Ry"):
            prop = anchored[reaction.joint]
            working.say_once(wording.ANCHORS)
            size = prop.lift * prop.force if reaction.name == "Ry" else ZERO
            symbol = self.loading.reaction_symbol(reaction)
            find_as_asked(working, reaction, symbol, size, self.loading.reaction_measure(reaction))

    def check(self) -> None:
        """A second moment equation tests the statics, and the slopes test the elimination."""
        working = self.working
        bar = self.bar
        last = bar.props[-1]
        working.step(CHECK, wording.CHECK_MOMENTS(joint=last.joint), is_numbered=False)
        balance = moment_balance(self.actions, last.joint, bar.body.joints[last.joint])
        working.check(balance.label, balance.left)
        working.say(wording.CHECK_SLOPE(pin=bar.pin))
        measure = A_ROTATION.over(EA if self.keeps_ea else None)
        slope = working.find("φ", self._slope(self.first), measure, label=wording.SLOPE_AT(joint=self.first.joint))
        for prop in bar.props[1:]:
            working.check(wording.SLOPE_AT(joint=prop.joint), self._slope(prop), Value("", slope, measure))

    def _answer_deflection(self, quantity: Quantity, drop: Value) -> None:
        working = self.working
        offset = self._offset_of(quantity)
        assert offset is not None
        is_downward = sign_asked(working, quantity) < 0
        if is_downward and not quantity.has_position and quantity.joint == self.first.joint:
            working.answer(quantity, drop, -1)
            return
        place = "" if quantity.has_position else quantity.joint
        if not place:
            working.say(wording.POINT(member=quantity.member, distance=Amount(abs(offset), A_LENGTH), pin=self.bar.pin))
        symbol = drop_symbol(place) if is_downward else f"v_{{{place}}}"
        rise = tagged(-self._ratio(offset) * drop, Source(drop, wording.THE_DROP(joint=self.first.joint)))
        find_as_asked(working, quantity, symbol, rise, drop.measure.sensed(UPWARD))

    def _offset_of(self, quantity: Quantity) -> float | None:
        """Of the point whose movement is asked, if that is on the bar."""
        body = self.bar.body
        if not quantity.has_position:
            return self.bar.offset_of(quantity.joint) if quantity.joint in body.joints else None
        if quantity.member not in [member.name for member in body.members]:
            return None
        x, _ = body.axis(quantity.member).point(quantity.position)
        return self.bar.offset(x)

    def _ratio(self, offset: float) -> Expr:
        """How far a point drops for each unit that the first prop's joint does."""
        if not offset:
            return ZERO
        nearest = self.bar.offset_of(self.first.joint)
        if not difference(offset, nearest):
            return ONE
        sign = sign_of(offset) * sign_of(nearest)
        ratio = length(abs(offset)) / length(abs(nearest))
        return sign * Factor(ratio, Role.LENGTH, [Rival(Slip.EQUAL_MOVEMENTS, ONE)])

    def _compatibility(self, prop: Prop) -> Relation:
        """Its force is its stiffness times its movement, which is in proportion to that of the first prop."""
        first = self.first
        ratio = prop.lift * first.lift * self._ratio(self.bar.offset_of(prop.joint))
        force = self.stiffnesses[prop] * ratio * (first.force / self.stiffnesses[first])
        return Relation(wording.FITS(joint=prop.joint), prop.force, self._tagged(force, prop))

    def _slope(self, prop: Prop) -> Expr:
        offset = self.bar.offset_of(prop.joint)
        return sign_of(offset) * prop.lift * (prop.force / (self.stiffnesses[prop] * length(abs(offset))))

    def _tagged(self, movement: Expr, prop: Prop) -> Expr:
        return tagged(movement, Source((prop.name, "drop"), wording.THE_DROP(joint=prop.joint)))

    def _action_of(self, prop: Prop) -> Action:
        at = self.bar.body.joints[prop.joint]
        bearing = UP if prop.lift > 0 else UP.reversed()
        words = wording.THE_TENSION(rod=prop.name) if prop.rod else wording.THE_SPRING(joint=prop.joint)
        arrow = Force(at, bearing.way, prop.force.symbol, pulls=prop.rod is not None)
        return Action(at, bearing, prop.force, Source((prop.name, "force"), words), arrow)

    def _pin_action(self, name: str) -> Action:
        reaction = Quantity(name, (self.bar.pin,))
        loading = self.loading
        loading.reactions[reaction] = Unknown(loading.reaction_symbol(reaction), loading.reaction_measure(reaction))
        return loading.reaction_action(reaction)
