"""What every truss method starts from, and how it hands in its answers."""

from collections.abc import Mapping

from exgen.derivation.expressions import Expr
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.trusses import wording
from exgen.methods.trusses.geometry import TrussGeometry
from exgen.methods.unsuitable import Unsuitable


def truss_loading(working: Working) -> Loading:
    """The problem's own loading, if its structure is a determinate truss."""
    structure = working.structure
    if not all(member.is_bar for member in structure.members):
        raise Unsuitable("the structure is not a pin-jointed truss.")
    Statics(in_floats(structure)).require_determinate()
    working.use_signs(Sign.AXES, Sign.AXIAL)
    if structure.strains:
        working.plan(wording.STRAINS_ARE_FREE)
    if any(bar.has_rigidity for bar in structure.members):
        working.plan(wording.RIGIDITY_IS_IDLE)
    geometry = TrussGeometry(working)
    geometry.measure_angled_bars()
    return Loading(working, structure, geometry)


def asked_bars(working: Working) -> list[str]:
    """In the order of the parts."""
    return list(dict.fromkeys(quantity.member for quantity in working.request.wanted if quantity.name == "N"))


def answer_all(loading: Loading, forces: Mapping[str, Expr]) -> None:
    """The bar forces, and whatever else of statics is still open."""
    working = loading.working
    for quantity in working.open("N"):
        working.answer(quantity, forces[quantity.member])
    answer_forces(loading)
