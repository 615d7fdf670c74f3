"""A small drawing that goes with a problem's figure."""

from exgen.figures.drawings import Figure

# In millimetres.
_PAGE_WIDTH = 170.0
_GAP_BESIDE = 10.0
_GAP_BELOW = 2.0


def with_inset(figure: Figure, inset: Figure) -> Figure:
    """The inset stands to the right if the page has room, and otherwise below. The figure keeps its coordinates."""
    if figure.width + _GAP_BESIDE + inset.width <= _PAGE_WIDTH:
        inset_left = figure.left + figure.width + _GAP_BESIDE
        inset_top = figure.top + (figure.height - inset.height) / 2
    else:
        inset_left = figure.left + (figure.width - inset.width) / 2
        inset_top = figure.top + figure.height + _GAP_BELOW
    left = min(figure.left, inset_left)
    top = min(figure.top, inset_top)
    shift = f"translate({inset_left - inset.left:.2f} {inset_top - inset.top:.2f})"
    return Figure(
        body=f'{figure.body}<g transform="{shift}">{inset.body}</g>',
        left=left,
        top=top,
        width=max(figure.left + figure.width, inset_left + inset.width) - left,
        height=max(figure.top + figure.height, inset_top + inset.height) - top,
        description=f"{figure.description} {inset.description}",
        overlaps=figure.overlaps + inset.overlaps,
        labels=figure.labels + inset.labels,
    )
