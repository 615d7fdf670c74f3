"""How the blocks of a worked solution are set out on the page."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from exgen.derivation.printing.document import Block, Equation, Illustration, Step, Table
from exgen.figures.drawings import Figure, MomentSide
from exgen.sheets.equation_lines import Broken, broken, fits

_PAGE_WIDTH = 166.0
# A drawing no wider than this, in millimetres, leaves room for equations beside it.
_NARROW = 92.0
# A drawing and what stands beside it are kept on one page, so only this many paragraphs go there.
_MOST_BESIDE = 10
_SIDE_NOTES = {
    MomentSide.TENSION: "Moments are drawn on the tension side.",
    MomentSide.SAGGING_UP: "Sagging moments are drawn upward.",
}


@dataclass(frozen=True)
class Drawn:
    """`letters` are those of the parts that it answers."""

    figure: Figure
    caption: str
    letters: Sequence[str]


@dataclass(frozen=True)
class Band:
    """A strip across the page: a drawing, some blocks, or a narrow drawing with its blocks beside it."""

    drawn: Drawn | None = None
    blocks: list[Block] = field(default_factory=list)

    @property
    def paragraphs(self) -> list[Block | Broken]:
        """Its blocks, with each equation broken into lines that fit."""
        groups: list[Block | list[Equation]] = []
        for block in self.blocks:
            if not isinstance(block, Equation):
                groups.append(block)
            elif block.runs_on and groups and isinstance(groups[-1], list):
                groups[-1].append(block)
            else:
                groups.append([block])
        return [broken(group, self._width) if isinstance(group, list) else group for group in groups]

    @property
    def _width(self) -> float:
        """That is left for its blocks."""
        return _PAGE_WIDTH - (self.drawn.figure.width if self.drawn else 0)

    @property
    def has_check(self) -> bool:
        return any(isinstance(block, Equation) and block.is_check for block in self.blocks)

    def has_room_for(self, passage: Sequence[Block]) -> bool:
        if self.drawn is None:
            return True
        if self.drawn.figure.width > _NARROW or any(isinstance(block, Table) for block in passage):
            return False
        if len(replace(self, blocks=[*self.blocks, *passage]).paragraphs) > _MOST_BESIDE:
            return False
        return all(fits(block, self._width) for block in passage if isinstance(block, Equation))


@dataclass(frozen=True)
class Section:
    heading: str
    bands: Sequence[Band]


def lay_out(steps: Sequence[Step], moment_side: MomentSide) -> list[Section]:
    sections = []
    number = 0
    for step in steps:
        heading = step.title
        if step.is_numbered and step.title:
            number += 1
            heading = f"{number}. {heading}"
        sections.append(Section(heading, _bands(step.blocks, moment_side)))
    return sections


def _bands(blocks: Sequence[Block], moment_side: MomentSide) -> list[Band]:
    """A passage stands whole beside a drawing or whole below it, so that no line strays under a caption."""
    bands: list[Band] = []
    for passage in _passages(blocks):
        if isinstance(passage[0], Illustration):
            bands.append(Band(_drawn(passage[0], moment_side)))
        elif bands and bands[-1].has_room_for(passage):
            bands[-1].blocks.extend(passage)
        else:
            bands.append(Band(blocks=passage))
    return bands


def _passages(blocks: Sequence[Block]) -> list[list[Block]]:
    """A passage is a run of equations with the words that lead into it. Any other block is a passage by itself."""
    passages: list[list[Block]] = []
    for block in blocks:
        if isinstance(block, Equation) and passages and isinstance(passages[-1][-1], str | Equation):
            passages[-1].append(block)
        else:
            passages.append([block])
    return passages


def _drawn(illustration: Illustration, moment_side: MomentSide) -> Drawn:
    caption = illustration.caption
    if "M" in illustration.diagrams:
        caption += " " + _SIDE_NOTES[moment_side]
    return Drawn(illustration.figure(moment_side), caption.strip(), illustration.letters)
