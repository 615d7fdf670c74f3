"""Reactions from the equilibrium of the whole structure and of its parts."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from exgen.figures.sketches import Arrow, Sketch
from exgen.mechanics.loads import LineLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.notation import num
from exgen.methods.page import Measure, Page, Relation
from exgen.methods.statics.actions import Action, force_terms, loads_on, moment_terms, resultants
from exgen.methods.statics.equations import Statics, reactions_of
from exgen.methods.statics.forces import Forces
from exgen.methods.steps import Table, Unsuitable


def reach(members: Iterable[Member], start: str) -> set[str]:
    """The joints connected to `start` through these members."""
    links, found, count = [{member.start, member.end} for member in members], {start}, 0
    while count < len(found):
        count = len(found)
        found = found.union(*(link for link in links if link & found))
    return found


def part_of(structure: Structure, joints: Collection[str], without_loads_at: Collection[str] = ()) -> Structure:
    """The members among some joints, with the loads and supports that belong to them."""
    members = [member for member in structure.members if member.start in joints and member.end in joints]
    own = [joint for joint in joints if joint not in without_loads_at]
    return replace(
        structure,
        joints={name: point for name, point in structure.joints.items() if name in joints},
        members=members,
        supports={joint: support for joint, support in structure.supports.items() if joint in own},
        loads=loads_on(structure.loads, (member.name for member in members), own),
    )


def actions_on(structure: Structure, part: Structure) -> list[Action]:
    held = (action for quantity, action in reactions_of(structure).items() if quantity.arguments[0] in part.supports)
    return [*held, *resultants(structure, part.loads)]


def arrow(action: Action) -> Arrow:
    return Arrow(action.at, None if action.m else (action.fx, action.fy), action.unknown)


def free_body(caption: str, part: Structure, actions: Sequence[Action], cut: Sequence[Action] = ()) -> Sketch:
    arrows = [arrow(action) for action in actions if action.unknown]
    return Sketch(caption, replace(part, supports={}), arrows, [arrow(action) for action in cut])


def balance(actions: Sequence[Action], centres: dict[str, tuple[float, float]]) -> list[Relation]:
    moments = [Relation(f"ΣM_{{{name}}} = 0", moment_terms(actions, at)) for name, at in centres.items()]
    sums = [Relation(f"ΣF_{{{name}}} = 0", force_terms(actions, way)) for name, way in (("x", (1, 0)), ("y", (0, 1)))]
    return [sums[0], *moments[:1], sums[1], *moments[1:]]


def list_resultants(page: Page) -> None:
    structure = page.structure
    if lines := [load for load in structure.loads if isinstance(load, LineLoad)]:
        force, length = structure.units.force, structure.units.length
        rows = [
            (load.member, *map(num, (action.fx, action.fy, *action.at)))
            for load in lines
            for action in resultants(structure, [load])
        ]
        page.add(
            "Replace each line load by its area at its centroid, taking a trapezoid as a rectangle and a triangle.",
            Table(("On", f"$F_{{x}}$ ({force})", f"$F_{{y}}$ ({force})", f"$x$ ({length})", f"$y$ ({length})"), rows),
        )


def hinge_relations(structure: Structure) -> list[Relation]:
    relations = []
    for hinge in structure.joints:
        away = [member for member in structure.members if hinge not in (member.start, member.end)]
        is_pin = hinge in structure.hinges or all(member.is_bar for member in structure.members_at(hinge))
        ends = (m.end if m.start == hinge else m.start for m in structure.members_at(hinge) if is_pin)
        sides = set[frozenset[str]]()
        for joint in ends:
            if not any(joint in side for side in sides):
                sides.add(frozenset(reach(away, joint)))
        for side in (
            sorted(sides, key=lambda side: (len(side), sorted(side)))
            if len(sides) > 1 or hinge in structure.hinges
            else ()
        ):
            actions = actions_on(structure, part_of(structure, side | {hinge}, [hinge]))
            label = f"ΣM_{{{hinge}}} = 0 for the part with {', '.join(sorted(side)[:4])}"
            relations.append(Relation(label, moment_terms(actions, structure.joints[hinge])))
    return relations


def find_reactions(page: Page) -> Forces:
    """With the steps, for a determinate structure."""
    structure, statics = page.structure, Statics(page.structure)
    statics.require_determinate()
    actions, hinges = actions_on(structure, structure), hinge_relations(structure)
    page.step(
        "Reactions",
        "Free the structure from its supports. Forces to the right and upward, and anticlockwise moments, are positive."
        + (
            " A hinge carries no moment, which gives a further equation for the part on one side of it."
            if hinges
            else ""
        ),
        free_body("Free body of the whole structure", structure, actions),
    )
    list_resultants(page)
    relations = balance(actions, {joint: structure.joints[joint] for joint in structure.supports}) + hinges
    if not page.settle(relations, {action.unknown: Measure.of(q) for q, action in statics.reactions.items()}):
        raise Unsuitable("the reactions do not follow from the whole structure and its hinges alone.")
    return statics.solve(structure.loads, known_reactions(page))


def known_reactions(page: Page) -> dict[Quantity, float]:
    return {q: page.known[a.unknown] for q, a in reactions_of(page.structure).items() if a.unknown in page.known}
