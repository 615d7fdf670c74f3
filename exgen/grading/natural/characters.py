"""Characters that come with pasted text, seen and unseen."""

import re
import unicodedata

from exgen.grading.natural.latex import without_latex
from exgen.grading.verdicts import Unreadable

_LOOKALIKES = str.maketrans(
    dict.fromkeys("➖˗―⁃ー", "-")
    | dict.fromkeys("•∙", "·")
    | dict.fromkeys("≅≃≒≐", "≈")
    | dict.fromkeys("“”„", '"')
    | {"。": ".", "、": ",", "\N{INVISIBLE TIMES}": "*", "\N{INVISIBLE PLUS}": " ", "\N{INVISIBLE SEPARATOR}": " "}
)
# A soft hyphen may be a minus sign copied from a PDF, and an override shows digits in reverse order.
_MISLEADING = re.compile("\N{SOFT HYPHEN} ?[\\d.]|\N{RIGHT-TO-LEFT OVERRIDE}")
_VARIATION_SELECTORS = re.compile("[\ufe00-\ufe0f]")
# A calculator raises its minus sign, and has a small capital for the power of ten: ⁻4.44ᴇ⁻3.
_RAISED_MINUS = re.compile(r"(?:^|(?<=[=≈:;|(ᴇ]))( ?)⁻(?![⁰¹²³⁴⁵⁶⁷⁸⁹])")
_CALCULATOR_E = re.compile(r"(?<=[\d.]) ?[ᴇ⏨](?=[-+−]?\d)")
_WRAPPED = re.compile(r'(\*\*|`|")([^"`]+)\1')


def as_seen(text: str) -> str:
    """The text as it looked to the student, without invisible marks, quotation marks or LaTeX."""
    if _MISLEADING.search(text):
        raise Unreadable("It holds a hidden character that may change the number. Type it again, without pasting.")
    if not (text.isascii() and text.isprintable()):
        text = _VARIATION_SELECTORS.sub("", text.translate(_LOOKALIKES))
        text = "".join(character for character in text if not _is_invisible(character))
        text = _CALCULATOR_E.sub("e", _RAISED_MINUS.sub(r"\1-", text))
    text = text.strip()
    if wrapped := _WRAPPED.fullmatch(text):
        text = wrapped[2]
    return without_latex(text)


def _is_invisible(character: str) -> bool:
    return unicodedata.category(character) in ("Cf", "Cc") and not character.isspace()
