"""A part that asks for the diagram of N, V or M."""

from exgen.errors import ExgenError
from exgen.grading.directions import OPPOSITES
from exgen.grading.kinds.diagram import DiagramKey
from exgen.mechanics.scalars import format_number
from exgen.problems.parts.interval import FORCES, field_unit, intervals_of
from exgen.problems.parts.number import tolerance_rule
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.senses import convention, natural_sense, turning_sense, wordless_convention
from exgen.problems.template import PartSpec
from exgen.structure_files.asking import Lookup

MAX_INTERVALS = 12
# An ordinate may be the small difference of large ones, so its floor is higher than a number's.
_FLOOR_SHARE = 0.005


def diagram_part(spec: PartSpec, setting: BuildContext) -> Part:
    reader, structure = setting.reader, setting.analysis.structure
    field = reader.word(spec.answer, FORCES)
    members = [reader.text(name) for name in spec.along] or [m.name for m in structure.members if not m.is_bar]
    intervals = [interval for member in members for interval in intervals_of(field, member, setting)]
    if not members:
        raise ExgenError("no member bends, so there is no diagram to draw. Ask for the force in a bar, as in N(AB).")
    if structure.is_symbolic:
        raise ExgenError("a diagram needs numbers, not symbols.")
    if len(intervals) > MAX_INTERVALS:
        raise ExgenError(
            f"a diagram may have {MAX_INTERVALS} intervals, not {len(intervals)}. Shorten it with `along`."
        )
    written, factor = field_unit(field, spec.unit, setting)
    peak = max(setting.analysis.solution.field(member, field).peak() for member in members)
    tolerance, rule = tolerance_rule(spec.tolerance, setting, written, _FLOOR_SHARE * peak * factor)
    usual = {"N": "tension", "V": "", "M": "sagging"}[field]
    sense = reader.word(spec.positive, (usual, OPPOSITES[usual]) if usual else ()) if spec.positive else usual
    signs, words = [], []
    for interval in intervals:
        natural = natural_sense(structure, interval.ends[0])
        signs.append(-1 if natural and natural != sense else 1)
        place = f"in {interval.member}, " * (field == "M")
        words.append(convention(sense) if natural else place + wordless_convention(structure, interval.ends[0]))
    names = tuple(
        f"{i.member}, {format_number(i.start, 6)} to {format_number(i.end, 6)} {structure.units.length}"
        for i in intervals
    )
    lengths, unit = tuple(i.end - i.start for i in intervals), reader.scope.restatement.unit(written).text
    turn = turning_sense(intervals[0].ends[0])

    def derive(lookup: Lookup) -> DiagramKey:
        degrees = tuple(max(len(interval.curve(lookup, peak).coefficients) - 1, 0) for interval in intervals)
        pairs = zip(signs, intervals, strict=True)
        values = tuple(sign * factor * lookup(end) + 0.0 for sign, interval in pairs for end in interval.ends)
        return DiagramKey(names, lengths, degrees, values, tuple(map(tolerance, values)), unit, sense, turn)

    quantities = tuple(end for interval in intervals for end in interval.ends)
    return Part(derive(setting.solved), derive, quantities, rule, "; ".join(dict.fromkeys(words)))
