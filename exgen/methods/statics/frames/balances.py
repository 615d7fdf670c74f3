"""The free bodies of a frame that is taken apart, and the equations that each of them gives."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr
from exgen.derivation.values import Relation, Unknown
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Structure
from exgen.methods.statics.bodies import body_word, drawable, free_body, name_of_part
from exgen.methods.statics.equilibrium_terms import Action, force_sum, moment_sum
from exgen.methods.statics.frames import wording
from exgen.methods.statics.frames.connections import Connections
from exgen.methods.statics.frames.pieces import Piece, Pieces
from exgen.methods.statics.geometry import RIGHT, UP
from exgen.methods.statics.loading import Loading


@dataclass(frozen=True, eq=False)
class Body:
    """`name` is such as "the part ABC". `structure` is what is drawn of it."""

    name: Sentence
    structure: Structure
    actions: Sequence[Action]

    def moments_about(self, joint: str) -> Expr:
        """A force whose line passes through the joint is left out."""
        return moment_sum(self._turning_about(joint), self.structure.joints[joint])

    def _turning_about(self, joint: str) -> list[Action]:
        return [action for action in self.actions if not action.passes_through(self.structure.joints[joint])]

    def sketch(self, centre: str = "") -> Sketch:
        """With the lever arms about a joint, if one is named."""
        if not self.structure.members:
            return free_body(wording.BODY(body=self.name), self.structure, self.actions, size=Size.THIRD)
        if not centre:
            return free_body(wording.BODY(body=self.name), self.structure, self.actions)
        title = wording.BODY_WITH_ARMS(body=self.name, joint=centre)
        return free_body(title, self.structure, self.actions, self.structure.joints[centre])


class Balance(NamedTuple):
    """One equation of a body. `centre` is the joint that its moments are taken about, if it is one of moments."""

    body: Body
    relation: Relation
    centre: str = ""


class Bodies:
    """Makes the free body of any group of pieces."""

    def __init__(self, loading: Loading, pieces: Pieces, connections: Connections) -> None:
        self._loading = loading
        self._pieces = pieces
        self._connections = connections

    def of(self, group: Collection[Piece]) -> Body:
        whole = self._loading.structure
        part = self._pieces.body(group)
        joining = [action for actions in self._connections.on(group).values() for action in actions]
        actions = [*joining, *self._loading.actions_on(part)]
        if len(group) == len(self._pieces.all):
            name = wording.THE_WHOLE(body=body_word(whole))
        elif part.members:
            name = wording.THE_PART(part=name_of_part(part.joints, whole))
        else:
            name = wording.THE_JOINT(joint=name_of_part(part.joints, whole))
        return Body(name, drawable(part, whole), actions)

    def loading_of(self, piece: Piece) -> Loading:
        """The piece as a structure of its own, so that a cut through it frees what lies on one side."""
        body = self._pieces.body([piece])
        return replace(self._loading, structure=body, hinge_actions=self._connections.on([piece]), parts={})


def balances_of(body: Body) -> list[Balance]:
    """In the order in which to try them. Moments about the joint with most unknowns come early."""
    across = Balance(body, Relation(wording.HORIZONTAL(body=body.name), force_sum(body.actions, RIGHT)))
    upward = Balance(body, Relation(wording.VERTICAL(body=body.name), force_sum(body.actions, UP)))
    moments = [moment_balance_of(body, joint) for joint in _centres(body)]
    balances = [across, *moments[:1], upward, *moments[1:]]
    return [balance for balance in balances if balance.relation.left is not ZERO]


def moment_balance_of(body: Body, joint: str) -> Balance:
    return Balance(body, Relation(wording.MOMENTS(body=body.name, joint=joint), body.moments_about(joint)), joint)


def _centres(body: Body) -> list[str]:
    """The joints at which unknowns act. Forces on a lone pin have no moment."""
    if not body.structure.members:
        return []
    places = [action.at for action in body.actions if isinstance(action.size, Unknown)]
    counts = {joint: places.count(point) for joint, point in body.structure.joints.items()}
    return sorted((joint for joint in counts if counts[joint]), key=lambda joint: -counts[joint])
