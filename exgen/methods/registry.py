"""The methods by name."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple, assert_never

from exgen.derivation.graph import Derivation, Request
from exgen.derivation.working import Working
from exgen.errors import ExgenError, suggest
from exgen.mechanics.loads import JointLoad, LineLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.methods.approximate.method import by_cantilever, by_portal
from exgen.methods.cables.method import by_cable
from exgen.methods.deflections.conjugate_beam.method import by_conjugate_beam
from exgen.methods.deflections.double_integration.method import by_double_integration
from exgen.methods.deflections.energy import methods as energy
from exgen.methods.deflections.macaulay.method import by_macaulay
from exgen.methods.deflections.moment_area.method import by_moment_area
from exgen.methods.deflections.superposition.method import by_superposition
from exgen.methods.determinacy.method import COUNTS, answer_counts, by_counting
from exgen.methods.features import Feature, features_of
from exgen.methods.indeterminate.force_method.method import by_force_method
from exgen.methods.indeterminate.moment_distribution.method import by_moment_distribution
from exgen.methods.indeterminate.rigid_bar.method import by_rigid_bar
from exgen.methods.indeterminate.slope_deflection.built_in import is_built_in
from exgen.methods.indeterminate.slope_deflection.method import by_slope_deflection
from exgen.methods.indeterminate.three_moment.method import by_three_moments
from exgen.methods.inverse.recovery import from_moment_diagram, from_shear_diagram
from exgen.methods.moving_loads.influence_lines import by_influence_lines
from exgen.methods.moving_loads.muller_breslau.method import by_muller_breslau
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.equilibrium import by_equilibrium
from exgen.methods.statics.gerber import by_decomposition
from exgen.methods.stiffness.method import by_stiffness
from exgen.methods.trusses.joints import by_joints, by_zero_force_rules
from exgen.methods.trusses.sections import by_sections
from exgen.methods.trusses.tension_coefficients import by_tension_coefficients
from exgen.methods.trusses.zero_force import inspect_any_truss
from exgen.methods.unsuitable import Unsuitable

MAX_MEMBERS = 120
# These find a truss's bar forces on the way to something else, and do not look for zero-force bars themselves.
_WITHOUT_INSPECTION = ("unit-load", "castigliano", "strain-energy", "force-method")
# None of these changes a force in a determinate truss.
_IDLE_IN_A_TRUSS = (Feature.RIGIDITY, Feature.TEMPERATURE, Feature.MISFIT)
_ALL_BUT_CABLES = (Feature.RELEASES, Feature.RIGIDITY, Feature.TEMPERATURE, Feature.MISFIT)


class Method(NamedTuple):
    """A structure with a feature that is not in `takes` is refused, since the method would pass over it."""

    title: str
    work: Callable[[Working], None]
    takes: tuple[Feature, ...] = ()


# With no method named, they are tried in this order.
METHODS = {
    "determinacy": Method("Determinacy by counting", by_counting, takes=_ALL_BUT_CABLES),
    "equilibrium": Method("Equilibrium and sections", by_equilibrium, takes=_ALL_BUT_CABLES),
    "joints": Method("The method of joints", by_joints, takes=_IDLE_IN_A_TRUSS),
    "sections": Method("The method of sections", by_sections, takes=_IDLE_IN_A_TRUSS),
    "unit-load": Method("The unit-load method", energy.by_unit_load, _ALL_BUT_CABLES),
    "rigid-bar": Method("A rigid bar by equilibrium and compatibility", by_rigid_bar, (Feature.RIGIDITY,)),
    "force-method": Method("The force method", by_force_method, _ALL_BUT_CABLES),
    "macaulay": Method("Macaulay's method", by_macaulay, (Feature.TEMPERATURE, Feature.MISFIT)),
    "slope-deflection": Method("Slope-deflection", by_slope_deflection, _ALL_BUT_CABLES),
    "influence-lines": Method("Influence lines", by_influence_lines, takes=(Feature.RELEASES,)),
    "arch": Method(
        "The arch by equilibrium and its hinge equation",
        by_equilibrium,
        takes=(Feature.RELEASES, Feature.TEMPERATURE, Feature.MISFIT),
    ),
    "gerber": Method("Decomposition into simple beams", by_decomposition, takes=_ALL_BUT_CABLES),
    "loads-from-moment": Method("Loads from the moment diagram", from_moment_diagram),
    "loads-from-shear": Method("Loads from the shear diagram", from_shear_diagram),
    "tension-coefficients": Method("Tension coefficients", by_tension_coefficients, takes=_IDLE_IN_A_TRUSS),
    "zero-force": Method("Zero-force bars, then joints", by_zero_force_rules, takes=_IDLE_IN_A_TRUSS),
    "superposition": Method("Superposition of table cases", by_superposition),
    "moment-area": Method(
        "The moment-area method", by_moment_area, (Feature.RIGIDITY, Feature.TEMPERATURE, Feature.MISFIT)
    ),
    "strain-energy": Method("Strain energy", energy.by_strain_energy, (Feature.RELEASES, Feature.RIGIDITY)),
    "castigliano": Method("Castigliano's theorem", energy.by_castigliano, (Feature.RELEASES, Feature.RIGIDITY)),
    "three-moment": Method("The three-moment equation", by_three_moments, (Feature.TEMPERATURE, Feature.MISFIT)),
    "cable": Method("The cable by free bodies", by_cable, takes=(Feature.CABLES,)),
    "stiffness": Method(
        "The stiffness method", by_stiffness, takes=(Feature.RELEASES, Feature.TEMPERATURE, Feature.MISFIT)
    ),
    "moment-distribution": Method("Moment distribution", by_moment_distribution, _ALL_BUT_CABLES),
    "conjugate-beam": Method("The conjugate-beam method", by_conjugate_beam, _ALL_BUT_CABLES),
    "double-integration": Method("Double integration", by_double_integration, _ALL_BUT_CABLES),
    "muller-breslau": Method("Müller-Breslau's principle", by_muller_breslau, takes=(Feature.RELEASES,)),
    "portal": Method("The portal method", by_portal),
    "cantilever": Method("The cantilever method", by_cantilever),
}


def _require_known(load: Load) -> None:
    """The methods pick loads out by kind, so they would pass over a new kind and might confirm a wrong key."""
    match load:
        case JointLoad() | PointLoad() | LineLoad():
            return
        case _:
            assert_never(load)


def derive(name: str | None, request: Request) -> Derivation:
    """Raises `Unsuitable`, with the reason, if the method cannot find everything that is asked."""
    if name is None:
        return _by_first_that_suits(request)
    if name not in METHODS:
        raise ExgenError(f"unknown method '{name}'. {suggest(name, METHODS)}")
    try:
        return _by_method(name, request)
    except Unsuitable as reason:
        raise Unsuitable(f"the method '{name}' does not suit: {reason}") from None


def _in_order_of_trying(structure: Structure) -> list[str]:
    """A beam that is built in at both ends has shorter workings than the force method's."""
    if not is_built_in(structure):
        return list(METHODS)
    # Slope-deflection would make unknowns of the movements of a joint within the span.
    shortest = "slope-deflection" if len(structure.members) == 1 else "three-moment"
    return list(dict.fromkeys(["determinacy", shortest, "macaulay", *METHODS]))


def _by_first_that_suits(request: Request) -> Derivation:
    for name in _in_order_of_trying(request.structure):
        with suppress(Unsuitable):
            return _by_method(name, request)
    raise Unsuitable("no one hand method finds everything that is asked.")


def _by_method(name: str, request: Request) -> Derivation:
    structure = request.structure
    method = METHODS[name]
    if len(structure.members) > MAX_MEMBERS:
        raise Unsuitable(f"hand methods take {MAX_MEMBERS} members at most.")
    for load in structure.loads:
        _require_known(load)
    for feature in features_of(structure):
        if feature not in method.takes:
            raise Unsuitable(f"it does not take {feature.value}.")
    needs_stability = name != "determinacy" and not request.is_known_stable
    if needs_stability and not Statics(in_floats(structure)).is_stable:
        raise Unsuitable("the structure is unstable.")
    working = Working(request)
    if name != "determinacy" and working.open(*COUNTS):
        answer_counts(working)
    inspection = inspect_any_truss(working) if name in _WITHOUT_INSPECTION else None
    method.work(working)
    if inspection:
        inspection.add_missed()
    missing = working.open()
    if missing:
        raise Unsuitable(f"it does not find {missing[0]}.")
    return working.finished(method.title)
