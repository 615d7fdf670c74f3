"""Keeping a full line from being broken after its first word.

Where a run of text ends in a space, as it does before a formula, that space alone may pass the end of the line.
WeasyPrint takes the overflow for one word that is too long, and keeps only the first word on the line.
"""

from typing import Any


def mend_line_breaks() -> None:
    """Call it after WeasyPrint is imported."""
    from weasyprint.layout import inline
    from weasyprint.text.line_break import split_first_line

    def split(text: str, style: Any, context: Any, room: float | None, *others: Any, **named: Any) -> Any:
        line = split_first_line(text, style, context, room, *others, **named)
        _, _, resume_at, width, _, _ = line
        is_cut_short = room is not None and resume_at is not None and width < room / 2
        if not is_cut_short or not text.endswith(" "):
            return line
        _, _, words_resume_at, _, _, _ = split_first_line(text.rstrip(" "), style, context, room, *others, **named)
        if words_resume_at is not None:
            return line
        # The words fit, so the space may hang in the margin.
        return split_first_line(text, style, context, room + style["font_size"], *others, **named)

    inline.split_first_line = split
