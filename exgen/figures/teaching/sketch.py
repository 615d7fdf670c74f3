"""A structure, or a free body cut from one, with marks on it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from exgen.figures.dimensions import draw_dimensions
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.loads import draw_loads
from exgen.figures.members import draw_members, name_joints
from exgen.figures.structure import tick_plain_joints
from exgen.figures.supports import draw_supports
from exgen.figures.teaching.marks import Ghost, Mark
from exgen.figures.teaching.overlay import count_labels, draw_marks, make_room
from exgen.figures.teaching.scene import Scene, Setting, Size, fit
from exgen.mechanics.model import Structure

__all__ = ["Size", "Sketch"]


@dataclass(frozen=True)
class Sketch:
    """`supports`, `loads` and `dimensions` say which of the structure's own are drawn.

    The structure may be a single joint. With `scale_of`, it is drawn at the scale and place that it has in that whole,
    and its joints are named even under another panel.
    """

    caption: str
    structure: Structure
    marks: Sequence[Mark] = ()
    supports: bool = True
    loads: bool = True
    dimensions: bool = False
    size: Size = Size.FULL
    scale_of: Structure | None = None

    @property
    def extent(self) -> list[Structure]:
        """The structures that set its scale."""
        if self.scale_of is not None:
            return [self.scale_of]
        return [self.structure, *(mark.structure for mark in self.marks if isinstance(mark, Ghost))]

    @property
    def label_count(self) -> int:
        own = len(self.structure.joints) + len(self.structure.loads)
        if self.dimensions:
            own *= 2
        return own + count_labels(self.marks)

    def figure(self, moment_side: MomentSide = MomentSide.TENSION) -> Figure:
        return self.panel(Setting(fit(self.extent, self.size), moment_side))

    def panel(self, setting: Setting) -> Figure:
        scene = Scene(self._as_shown(), setting.frame)
        make_room(scene, self.marks)
        draw_members(scene)
        draw_supports(scene, with_notes=False)
        tick_plain_joints(scene)
        if setting.names_joints or self.scale_of is not None:
            name_joints(scene)
        scene.bands = draw_loads(scene)
        draw_marks(scene, self.marks)
        if self.dimensions:
            draw_dimensions(scene, marks=())
        return scene.finish(self.caption, setting)

    def _as_shown(self) -> Structure:
        structure = self.structure
        if not self.supports:
            structure = replace(structure, supports={})
        if not self.loads:
            structure = replace(structure, loads=(), strains=())
        return structure
