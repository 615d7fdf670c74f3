"""A uniform load on the whole span, with the depth of the lowest point known. It is worked outward from that point."""

from functools import partial

from exgen.derivation.expressions import ONE, Expr, Factor, Given, Rival, Sum, Term, length, sqrt, total
from exgen.derivation.measures import A_FORCE, A_LENGTH, Amount, Measure
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Relation, Unknown, Value
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import LINE_LOAD
from exgen.methods.cables import wording
from exgen.methods.cables.answers import answer_heights, answer_lowest_point, answer_reactions, asked_places
from exgen.methods.cables.bodies import Reactions, lift_action, pull_term, sag_measure, unknown_lift, whole_cable
from exgen.methods.cables.parabola_length import Side, find_parabola_length
from exgen.methods.cables.pictures import (
    components_sketch,
    from_lowest_point_sketch,
    piece_sketch,
    section_sketch,
    shape_sketch,
    side_sketch,
    sides_sketch,
)
from exgen.methods.cables.suspension import Suspension
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.equilibrium_terms import force_sum
from exgen.methods.statics.geometry import UP
from exgen.methods.statics.loading import source_of


class Parabola:
    def __init__(self, suspension: Suspension) -> None:
        assert suspension.known_point is not None
        self._suspension = suspension
        self._working = suspension.working
        self._lowest, self._depth = suspension.known_point
        self._point = suspension.name(self._lowest)
        (load,) = suspension.structure.line_loads
        self._load = source_of(load)
        self._intensity = Given(-load.w[0], Role.INTENSITY, "w")
        self._span = length(suspension.span, "L")
        # Those that the last drawing shows, each under its x.
        self._sags = {self._lowest: self._depth}

    def work(self) -> None:
        suspension = self._suspension
        working = self._working
        working.plan(wording.PLAN_PARABOLA)
        if suspension.drop:
            working.plan(wording.PLAN_LOWEST_POINT)
        self._show_shape()
        near, far = self._unequal_sides() if suspension.drop else self._equal_sides()
        reactions = self._find_reactions(near)
        answer_reactions(suspension, reactions)
        tensions = self._find_end_tensions(reactions)
        answer_lowest_point(suspension, near.run if suspension.is_forward else far.run, reactions.pull)
        for x in asked_places(suspension, "N", "height"):
            self._find_at_section(x, near, reactions.pull)
        if working.open("cable_length"):
            find_parabola_length(suspension, self._point, near, far)
        working.at_the_close(lambda: self._show_result(reactions.pull, tensions))
        working.at_the_close(lambda: self._check_forces(near, reactions))

    def _show_shape(self) -> None:
        working = self._working
        working.step(wording.SHAPE)
        working.draw(partial(from_lowest_point_sketch, self._suspension, self._lowest))
        working.say(wording.SHAPE_HOW(point=self._point, load=Amount(self._intensity, Measure(LINE_LOAD))))
        working.display(wording.SHAPE_IS)

    def _equal_sides(self) -> tuple[Side, Side]:
        suspension = self._suspension
        sag = length(self._depth, "d")
        sizes = {"span": Amount(self._span, A_LENGTH), "sag": Amount(sag, A_LENGTH)}
        self._working.say(wording.LOWEST_AT_MIDSPAN(point=self._point, **sizes))
        run = self._working.find("l", self._span / 2, A_LENGTH, label=wording.HALF_SPAN)
        return Side(suspension.near, run, sag, "d"), Side(suspension.far, run, sag, "d")

    def _unequal_sides(self) -> tuple[Side, Side]:
        suspension = self._suspension
        working = self._working
        near, far = suspension.near, suspension.far
        runs = [f"l_{{{joint}}}" for joint in (near, far)]
        sags = [f"d_{{{joint}}}" for joint in (near, far)]
        near_sag = length(self._depth, sags[0])
        working.step(wording.LOWEST_POINT)
        working.draw(partial(sides_sketch, suspension, self._lowest, runs, sags))
        working.say(wording.DEPTH_BELOW_HIGHER(point=self._point, joint=near, sag=Amount(near_sag, A_LENGTH)))
        label = wording.DEPTH_BELOW_LOWER(joint=far, drop=Amount(suspension.drop, A_LENGTH), point=self._point)
        drop = Term(-length(suspension.drop), Source("drop", wording.THE_DROP))
        far_sag = working.find(sags[1], near_sag + drop, A_LENGTH, label=label)
        working.say(wording.RUNS_AS_ROOTS(near=near, far=far))
        working.display(wording.RUNS_AS_ROOTS_IS(near=near, far=far))
        working.say(wording.SPAN_IS_SHARED(span=Amount(self._span, A_LENGTH)))
        # The run from the cable's first joint comes first, since that is how a position is asked.
        first, second = (0, 1) if suspension.is_forward else (1, 0)
        roots = [sqrt(near_sag), sqrt(far_sag)]
        found = {first: working.find(runs[first], self._span * roots[first] / total(roots), A_LENGTH)}
        found[second] = working.find(runs[second], self._span - found[first], A_LENGTH)
        return Side(near, found[0], near_sag, sags[0]), Side(far, found[1], far_sag, sags[1])

    def _load_on(self, run: Expr) -> Expr:
        return self._intensity * Factor(run, Role.LENGTH, [Rival(Slip.INTENSITY_FOR_RESULTANT, ONE)])

    def _find_reactions(self, side: Side) -> Reactions:
        suspension = self._suspension
        working = self._working
        piece = suspension.stretch_name(0, self._lowest)
        working.step(wording.PULL_AND_REACTIONS, wording.FREE_THE_SIDE(piece=piece, joint=side.support))
        labels = {"run": side.run.symbol, "sag": side.sag_symbol, "load": "W"}
        working.draw(partial(side_sketch, suspension, self._lowest, **labels))
        load = working.find("W", self._load_on(side.run), A_FORCE, label=wording.LOAD_ON(piece=piece))
        pull = Unknown("H", A_FORCE)
        turn = suspension.heading
        of_pull = pull_term(suspension, turn * pull * Factor(side.sag, Role.ARM))
        arm = Factor(side.run / 2, Role.ARM, [Rival(Slip.WRONG_CENTROID, side.run)])
        moments = of_pull + Term(-turn * load * arm, self._load)
        working.solve([Relation(statics_wording.MOMENT_BALANCE(joint=side.support), moments)], [pull])
        near = unknown_lift(suspension.near)
        on_side = force_sum([lift_action(suspension, suspension.near, near)], UP) + Term(-load, self._load)
        working.solve([Relation(statics_wording.VERTICAL_BALANCE, on_side)], [near])
        far = unknown_lift(suspension.far)
        lifts = [lift_action(suspension, suspension.near, near), lift_action(suspension, suspension.far, far)]
        on_whole = force_sum(lifts, UP) + Term(-self._load_on(self._span), self._load)
        working.solve([Relation(wording.WHOLE_VERTICAL, on_whole)], [far])
        return Reactions(pull.value, near.value, far.value)

    def _find_end_tensions(self, reactions: Reactions) -> dict[float, Value]:
        """Each is listed under its x."""
        suspension = self._suspension
        working = self._working
        working.step(wording.END_TENSIONS)
        working.draw(partial(components_sketch, suspension.heading, "V", "T"))
        working.say(wording.END_TENSIONS_HOW)
        at_near = working.find(f"T_{{{suspension.near}}}", sqrt(reactions.pull**2 + reactions.near**2), A_FORCE)
        at_far = at_near
        if suspension.drop:
            at_far = working.find(f"T_{{{suspension.far}}}", sqrt(reactions.pull**2 + reactions.far**2), A_FORCE)
            working.say(wording.GREATEST_AT_HIGHER(joint=suspension.near))
        else:
            working.say(wording.GREATEST_AT_BOTH(joint=suspension.far))
        for quantity in working.open("max_N"):
            working.answer(quantity, working.find(r"T_{\max}", at_near, A_FORCE))
        tensions = {0 * suspension.span: at_near, suspension.span: at_far}
        for x, tension in tensions.items():
            self._answer_tension(x, tension)
        return tensions

    def _answer_tension(self, x: float, tension: Expr) -> None:
        for quantity in self._tensions_asked_at(x):
            self._working.answer(quantity, tension)

    def _tensions_asked_at(self, x: float) -> list[Quantity]:
        suspension = self._suspension
        return [each for each in self._working.open("N") if suspension.is_same(suspension.x_of(each.position), x)]

    def _find_at_section(self, place: float, near: Side, pull: Expr) -> None:
        """`place` is measured from the near support, and the x of the parabola from the lowest point."""
        suspension = self._suspension
        working = self._working
        name = suspension.name(place)
        working.step(wording.SECTION(point=name))
        working.draw(partial(section_sketch, suspension, place, self._lowest))
        working.say(wording.SECTION_PLACE(point=name, distance=Amount(place, A_LENGTH), joint=suspension.near))
        is_short_of_lowest = float(place) < float(self._lowest)
        across = near.run - length(place) if is_short_of_lowest else length(place) - near.run
        x = working.find("x", across, A_LENGTH, label=wording.ACROSS_FROM(point=self._point))
        if self._tensions_asked_at(place):
            vertical = working.find(f"V_{{{name}}}", self._load_on(x), A_FORCE, label=wording.LOAD_UP_TO(point=name))
            self._answer_tension(place, working.find(f"T_{{{name}}}", sqrt(pull**2 + vertical**2), A_FORCE))
        if any(suspension.is_same(place, other) for other in asked_places(suspension, "height")):
            rise = working.find(
                "y", self._intensity * x**2 / (2 * pull), A_LENGTH, label=wording.ABOVE(point=self._point)
            )
            sag = working.find(f"d_{{{name}}}", near.sag - rise, sag_measure(suspension), label=wording.SAG_THERE)
            answer_heights(suspension, place, sag)
            self._sags[place] = sag.number

    def _show_result(self, pull: Expr, tensions: dict[float, Value]) -> None:
        suspension = self._suspension
        if suspension.structure.is_symbolic:
            return
        sizes = {x: tension.number for x, tension in tensions.items()}
        sizes[self._lowest] = pull.number
        title = wording.PARABOLA_CAPTION(point=self._point)
        self._working.step(wording.RESULT)
        located = [self._lowest] if suspension.drop else []
        self._working.draw(partial(shape_sketch, suspension, title, self._sags, sizes, located))

    def _check_forces(self, near: Side, reactions: Reactions) -> None:
        """Between level supports the moments on the whole cable leave H out, so they would not test it."""
        suspension = self._suspension
        working = self._working
        working.step(statics_wording.CHECK, is_numbered=False)
        if not suspension.drop:
            working.say(wording.CHECK_SLOPE(joint=near.support))
            working.check(None, reactions.near / reactions.pull, 2 * near.sag / near.run)
            return
        whole = whole_cable(suspension, reactions.pull, reactions.near)
        working.say(wording.CHECK_WHOLE(joint=suspension.far, lift=reactions.near))
        working.draw(partial(piece_sketch, whole))
        moments = whole.moments()
        assert isinstance(moments, Sum)
        of_reaction, *others = moments.terms
        turn = suspension.heading
        working.check(None, -turn * of_reaction, total(turn * term for term in others))
