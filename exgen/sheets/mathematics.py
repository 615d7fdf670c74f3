"""The mathematics of a worked solution as HTML. WeasyPrint flattens MathML, so fractions are made with CSS."""

import re
from collections.abc import Iterator

from markupsafe import Markup, escape

# An opening such as \frac{ or _{, a closing brace, a run of letters, or any other character.
_TOKENS = re.compile(r"\\frac\{|\\sqrt\{|[_^]\{|\}|[^\W\d_²³⁴⁵⁶⁷⁸⁹⁰¹]+|.", re.DOTALL)
_FUNCTION_OF_THETA = re.compile(r"^(cos|sin)(?=θ)")


def formula_html(text: str) -> Markup:
    """From the little of TeX that hand methods write: fractions, roots, subscripts and superscripts."""
    tokens = iter(_TOKENS.findall(text))
    return Markup('<span class="math">{}</span>').format(_group(tokens))


def prose_html(text: str) -> Markup:
    """Mathematics stands between dollar signs."""
    html = Markup()
    for index, stretch in enumerate(text.split("$")):
        is_mathematics = index % 2 == 1
        html += formula_html(stretch) if is_mathematics else escape(stretch)
    return html


def _group(tokens: Iterator[str]) -> Markup:
    """Takes tokens up to the brace that closes the group, or to the end."""
    html = Markup()
    for token in tokens:
        if token == "}":
            break
        if token == "\\frac{":
            html += _fraction(tokens)
        elif token == "\\sqrt{":
            html += Markup('√<span class="root">{}</span>').format(_group(tokens))
        elif token == "_{":
            html += Markup("<sub>{}</sub>").format(_group(tokens))
        elif token == "^{":
            html += Markup("<sup>{}</sup>").format(_group(tokens))
        elif _is_variable(token):
            html += Markup("<i>{}</i>").format(token)
        else:
            html += _FUNCTION_OF_THETA.sub("\\1\N{THIN SPACE}", token)
    return html


def _fraction(tokens: Iterator[str]) -> Markup:
    numerator = _group(tokens)
    next(tokens, None)  # The brace that opens the denominator.
    denominator = _group(tokens)
    return Markup('<span class="fraction"><span>{}</span><span>{}</span></span>').format(numerator, denominator)


def _is_variable(token: str) -> bool:
    """One or two letters, or capitals such as ABC. Words, such as cos and At, stay upright."""
    if not token.isalpha() or token == "At":
        return False
    return len(token) <= 2 or token.isupper()
