"""A frame with a two-force member or a closed ring, solved by the free bodies of its parts."""

from functools import partial

from exgen.derivation.expressions import Sum, nodes_of
from exgen.derivation.values import Unknown
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.loads import JointLoad
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.bodies import body_word, name_of_part
from exgen.methods.statics.frames import wording
from exgen.methods.statics.frames.balances import Balance, Bodies, Body, balances_of, moment_balance_of
from exgen.methods.statics.frames.blocks import smallest_block
from exgen.methods.statics.frames.connections import Connections
from exgen.methods.statics.frames.pieces import Piece, Pieces, Pin, is_connected
from exgen.methods.statics.loading import Loading, is_known
from exgen.methods.statics.reactions import find_reactions, mention_zero_reactions
from exgen.methods.statics.sloping_supports import explain_surfaces
from exgen.methods.unsuitable import Unsuitable

_EQUATIONS_OF_A_BODY = 3


class TakenApart:
    """`solve` finds the reactions and the forces that join the parts. It leaves each member its part's loading."""

    def __init__(self, loading: Loading) -> None:
        self._loading = loading
        self._working = loading.working
        self._pieces = Pieces(loading.structure)
        self._connections = Connections(loading, self._pieces)
        self._bodies = Bodies(loading, self._pieces, self._connections)
        # The whole gives the reactions, if there are no more of them than it has equations.
        self._starts_with_whole = len(loading.restraints) == _EQUATIONS_OF_A_BODY and is_connected(loading.structure)
        self._unused: list[Balance] = []
        self._used: list[Balance] = []

    def plan(self) -> None:
        body = body_word(self._loading.structure)
        if self._starts_with_whole:
            self._working.plan(wording.PLAN_WHOLE_THEN_PARTS(body=body))
        else:
            self._working.plan(wording.PLAN_PARTS(body=body, reactions=len(self._loading.restraints)))

    def solve(self) -> None:
        loading = self._loading
        if self._starts_with_whole:
            find_reactions(loading, resolves=True)
            mention_zero_reactions(loading)
        self._working.step(wording.TAKEN_APART(body=body_word(loading.structure)))
        self._working.use_signs(Sign.AXES)
        explain_surfaces(self._working)
        self._explain_links()
        self._explain_pins()
        unknowns = [*loading.unknown_reactions(), *self._connections.unknowns]
        self._unused = self._balances()
        while not all(map(is_known, unknowns)):
            self._solve_next()
        for link, tension in self._connections.tensions.items():
            loading.tensions[link.name] = tension.value
        for piece in self._pieces.all:
            own = self._bodies.loading_of(piece)
            loading.parts.update({member.name: own for member in piece.members})

    def _explain_links(self) -> None:
        names = [link.name for link in self._pieces.links]
        if names:
            self._working.use_signs(Sign.AXIAL)
            self._working.say((wording.ONE_LINK if len(names) == 1 else wording.LINKS)(members=names))

    def _explain_pins(self) -> None:
        pins = self._pieces.pins
        if pins:
            self._working.say(wording.PIN_RULE)
        self._working.say(*map(self._pin_sentence, pins))
        for joint in dict.fromkeys(pin.joint for pin in pins):
            if self._is_acted_on(joint):
                part = name_of_part(self._pieces.holders[joint].joints, self._loading.structure)
                self._working.say(wording.PIN_STAYS(joint=joint, part=part))

    def _pin_sentence(self, pin: Pin) -> Sentence:
        across, upward = self._connections.in_pins[pin]
        part = name_of_part(pin.piece.joints, self._loading.structure)
        holder = name_of_part(self._pieces.holders[pin.joint].joints, self._loading.structure)
        return wording.PIN_DRAWN(across=across, upward=upward, part=part, holder=holder)

    def _is_acted_on(self, joint: str) -> bool:
        """By a support, a load or a two-force member."""
        structure = self._loading.structure
        is_loaded = any(isinstance(load, JointLoad) and load.joint == joint for load in structure.loads)
        is_linked = any(joint in (link.start, link.end) for link in self._pieces.links)
        return is_loaded or is_linked or joint in structure.supports

    def _balances(self) -> list[Balance]:
        """Those of each piece, then of the whole, and last of the sides of each pin.

        A piece that rests on no support comes first, since a wrong reaction cannot spoil what it gives.
        """
        groups = [[piece] for piece in sorted(self._pieces.all, key=self._is_supported)]
        if not self._starts_with_whole and len(groups) > 1:
            groups.append(self._pieces.all)
        balances = [balance for group in groups for balance in balances_of(self._bodies.of(group))]
        for side in self._pieces.sides():
            body = self._bodies.of(side.pieces)
            if side.pin in body.structure.joints:
                balances.append(moment_balance_of(body, side.pin))
        return balances

    def _is_supported(self, piece: Piece) -> bool:
        return any(self._pieces.holders[joint] is piece for joint in self._loading.structure.supports)

    def _solve_next(self) -> None:
        """The body that is in view is kept to for as long as it gives anything."""
        in_view = self._used[-1].body if self._used else None
        in_order = sorted(self._unused, key=lambda balance: balance.body is not in_view)
        balances = {balance.relation: balance for balance in in_order}
        block = smallest_block(list(balances))
        if block is None:
            raise Unsuitable("the frame is so near to being a mechanism that its equations cannot be solved by hand.")
        if len(block.relations) > 1:
            self._working.say_once(wording.TOGETHER)
        for relation in block.relations:
            self._take_up(balances[relation])
        self._working.solve(block.relations, block.unknowns)

    def _take_up(self, balance: Balance) -> None:
        """A body is drawn when it is first used, and again for the lever arms about another centre."""
        earlier = self._centres_used(balance.body)
        if not self._is_used(balance.body):
            self._working.draw(partial(self._first_sketch, balance.body))
        elif balance.centre and earlier:
            self._working.draw(partial(balance.body.sketch, balance.centre))
        self._unused.remove(balance)
        self._used.append(balance)

    def _first_sketch(self, body: Body) -> Sketch:
        centres = self._centres_used(body)
        return body.sketch(centres[0] if centres else "")

    def _centres_used(self, body: Body) -> list[str]:
        return [balance.centre for balance in self._used if balance.body is body and balance.centre]

    def _is_used(self, body: Body) -> bool:
        return any(balance.body is body for balance in self._used)

    def check(self) -> None:
        """The closing step: an unused equation, of a fresh body if there is one, that tests the most unknowns."""

        def merit(balance: Balance) -> tuple[bool, bool, int]:
            tested = {node for node in nodes_of(balance.relation.left) if isinstance(node, Unknown) and node.number}
            is_sum = isinstance(balance.relation.left, Sum) and bool(tested)
            return is_sum, not self._is_used(balance.body), len(tested)

        working = self._working
        moments = [balance for balance in self._unused if balance.centre]
        balance = max(moments or self._unused, key=merit)
        working.step(statics_wording.CHECK, is_numbered=False)
        working.say(wording.CHECK_UNUSED(body=balance.body.name))
        working.draw(partial(balance.body.sketch, balance.centre))
        working.check(balance.relation.label, balance.relation.left)
