"""What a student finds their way by on a diagram's blank, besides the joints' names."""

from dataclasses import replace

from exgen.figures.outline import Outline
from exgen.problems.variant import Variant


def with_landmarks(outline: Outline, variant: Variant) -> Outline:
    """With the hinges and the named sections that lie on it."""
    structure = variant.structure
    assert structure is not None
    sections = {}
    for mark in variant.marks:
        member = structure.member(mark.member)
        if mark.label and member.start in outline.joints and member.end in outline.joints:
            x, y = structure.axis(member).point(mark.at)
            # An arch or a deck is drawn against x.
            sections[mark.label] = complex(x, outline.legs[0].start.imag if outline.is_level else y)
    hinges = [joint for joint in outline.joints if joint in structure.hinges]
    return replace(outline, joints={**outline.joints, **sections}, hinges=hinges, sections=list(sections))
