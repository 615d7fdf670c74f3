"""The steps for a cable, in order."""

from functools import partial

from exgen.derivation.expressions import length
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.working import Working
from exgen.figures.cables import is_fixed_by_lowest_point
from exgen.figures.teaching.signs import Sign
from exgen.methods.cables import wording
from exgen.methods.cables.answers import answer_reactions, asked_places
from exgen.methods.cables.bodies import Piece, Reactions
from exgen.methods.cables.lengths import find_length
from exgen.methods.cables.parabola import Parabola
from exgen.methods.cables.pictures import piece_sketch, shape_sketch
from exgen.methods.cables.reactions import find_reactions
from exgen.methods.cables.sags import Sags
from exgen.methods.cables.suspension import Suspension
from exgen.methods.cables.tensions import Section, find_tensions
from exgen.methods.statics import wording as statics_wording


def by_cable(working: Working) -> None:
    suspension = Suspension.of(working)
    working.use_signs(Sign.AXES)
    if is_fixed_by_lowest_point(working.structure, suspension.member):
        Parabola(suspension).work()
    else:
        _by_free_bodies(suspension)


def _by_free_bodies(suspension: Suspension) -> None:
    working = suspension.working
    with_sags = _places_of_sags(suspension)
    on_curves = [x for x in asked_places(suspension, "N") if not suspension.segment_at(suspension.x_of(x)).is_straight]
    _plan(suspension, suspension.distinct([*with_sags, *on_curves]))
    reactions = find_reactions(suspension)
    answer_reactions(suspension, reactions)
    sags = Sags(suspension, reactions)
    sags.find(with_sags)
    sections = find_tensions(suspension, reactions)
    if working.open("cable_length"):
        find_length(suspension, reactions.pull, sags, sections)
    working.at_the_close(lambda: _show_result(suspension, sags, sections))
    working.at_the_close(lambda: _check(suspension, reactions, sags))


def _places_of_sags(suspension: Suspension) -> list[float]:
    """Each corner, the known point and each asked one. A cable with none of those has its sag found at midspan."""
    places = [*suspension.stops[1:-1], *asked_places(suspension, "height")]
    if suspension.known_point:
        places.append(suspension.known_point[0])
    if all(map(suspension.is_at_support, places)):
        places.append(suspension.span / 2)
    return suspension.distinct(places)


def _plan(suspension: Suspension, places: list[float]) -> None:
    """It also names each point that the working uses and the sheet leaves unnamed."""
    working = suspension.working
    cable = suspension.cable
    working.plan(wording.PLAN_NO_MOMENT)
    if cable.through is not None:
        working.plan(wording.PLAN_KNOWN_SAG)
    else:
        working.plan(wording.PLAN_KNOWN_PULL if cable.length is None else wording.PLAN_KNOWN_LENGTH)
    unnamed = [x for x in places if not suspension.name_on_sheet(x)]
    points = [wording.POINT_AT(point=suspension.name(x), distance=Amount(x, A_LENGTH)) for x in unnamed]
    if points:
        working.plan(wording.PLAN_NAMES(joint=suspension.near, points=points))


def _show_result(suspension: Suspension, sags: Sags, sections: list[Section]) -> None:
    if suspension.structure.is_symbolic:
        return
    depths = {x: sag.number for x, sag in sags.known.items() if not suspension.is_at_support(x)}
    tensions = {}
    for section in sections:
        segment = section.segment
        if segment.is_straight:
            tensions[(segment.low + segment.high) / 2] = section.tension.number
        elif suspension.is_at_support(section.x):
            tensions[section.x] = section.tension.number
    suspension.working.step(wording.RESULT)
    title = wording.SHAPE_CAPTION(joint=suspension.near)
    suspension.working.draw(partial(shape_sketch, suspension, title, depths, tensions))


def _check(suspension: Suspension, reactions: Reactions, sags: Sags) -> None:
    """The piece beyond the last point whose sag is known has not been used."""
    working = suspension.working
    x = max((place for place in sags.known if not suspension.is_at_support(place)), key=float)
    arm = sags.at(x) - length(suspension.drop)
    piece = Piece(suspension, suspension.far, x, reactions.pull, reactions.far, arm)
    point = suspension.name(x)
    working.step(statics_wording.CHECK, wording.CHECK_OTHER_PIECE(piece=piece.name, point=point), is_numbered=False)
    working.draw(partial(piece_sketch, piece))
    working.check(statics_wording.MOMENT_SUM(joint=point), piece.moments())
