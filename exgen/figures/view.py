"""A structure laid out on paper."""

from exgen.figures.canvas import AROUND, Canvas, unit
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import format_number, is_formula
from exgen.mechanics.units import Dimension

_WIDTH, _HEIGHT = 120.0, 42.0


class View:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.canvas = Canvas()
        # Where bars were cut from a free body, and the way that each left its joint.
        self.stubs: list[tuple[complex, complex]] = []
        self.axes = {member.name: structure.axis(member) for member in structure.members}
        xs, ys = ([float(point[k]) for point in structure.joints.values()] for k in (0, 1))
        self._origin = complex(min(xs), min(ys))
        self.scale = 1 / (max((max(xs) - min(xs)) / _WIDTH, (max(ys) - min(ys)) / _HEIGHT) or 1)
        self.joints = {name: self.paper(point) for name, point in structure.joints.items()}
        self.centre = sum(self.joints.values()) / len(self.joints)

    def paper(self, point: tuple[float, float]) -> complex:
        return (complex(float(point[0]), float(point[1])) - self._origin) * self.scale

    def at(self, member: str, position: float) -> complex:
        return self.paper(self.axes[member].point(position))

    def heading(self, member: str, position: float) -> complex:
        return complex(*map(float, self.axes[member].tangent(position)))

    def positions(self, member: Member) -> list[float]:
        """Enough to draw the member smoothly."""
        steps = 32 if member.arch else 1
        return [self.axes[member.name].span * k / steps for k in range(steps + 1)]

    def arms(self, joint: str) -> list[complex]:
        """The directions in which members leave a joint."""
        return [
            self.heading(m.name, 0) if m.start == joint else -self.heading(m.name, self.axes[m.name].span)
            for m in self.structure.members_at(joint)
        ]

    def amount(self, value: float, dimension: Dimension, figures: int = 6) -> str:
        """A size with its unit. A formula has none."""
        text = format_number(-value if float(value) < 0 else value, figures)
        return text if is_formula(value) else f"{text} {self.structure.units.unit(dimension).label}"

    def draw_members(self, style: str | None = None) -> None:
        structure = self.structure
        for member in structure.members:
            points = [self.at(member.name, position) for position in self.positions(member)]
            self.canvas.line(points, style or ("bar" if member.is_bar else "member"))
        for joint, point in self.joints.items():
            members = structure.members_at(joint)
            if joint in structure.hinges or all(member.is_bar for member in members):
                self.canvas.circle(point, 1.1 if joint in structure.hinges else 0.8)
                continue
            for member, arm in zip(members, self.arms(joint), strict=True):
                if member.is_bar:
                    self.canvas.circle(point + 1.3 * arm, 0.8)

    def name_joints(self) -> None:
        for joint, point in self.joints.items():
            outward = unit(point - self.centre + 1j)
            sides = sorted(AROUND, key=lambda side: -(side / outward).real)
            self.canvas.label(joint, [(point, side) for side in sides], bold=True)
