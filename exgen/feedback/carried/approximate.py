"""The approximate diagram that follows from a student's own earlier answers.

Equilibrium of the real frame cannot carry these errors, since the method's assumptions fix more than statics does.
"""

from collections.abc import Iterator, Mapping

from exgen.derivation.lanes import Lanes
from exgen.derivation.values import Value
from exgen.feedback.carried.along_graph import Trial
from exgen.feedback.worked import WorkedVariant
from exgen.grading.kinds.key import Key
from exgen.mechanics.quantities import Quantity
from exgen.problems.parts.part import Part


def diagram_following(worked: WorkedVariant, part: Part, earlier: Mapping[str, float | None]) -> Iterator[Key]:
    """With each earlier answer in place of its value. None stands for a right one."""
    derivation = worked.derivation
    if derivation is None:
        return
    trial: Trial = {}
    for name, number in earlier.items():
        if name in worked.asked:
            asked = worked.asked[name]
            as_it_is = Value("", asked.value.stored, asked.value.measure)
            trial[asked.value] = as_it_is if number is None else asked.put(number)
    lanes = Lanes([trial])
    ordinates = {}
    for quantity in part.quantities:
        answer = derivation.answers[quantity]
        ordinates[quantity] = answer.sign * float(lanes.values(answer.expression)[0])

    def on_straight_line(section: Quantity) -> float:
        start, end = (quantity for quantity in part.quantities if quantity.member == section.member)
        return ordinates[start] + (ordinates[end] - ordinates[start]) * section.position / end.position

    yield part.derive(on_straight_line)
