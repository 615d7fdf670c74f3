"""The mathematics of a worked solution as HTML. WeasyPrint flattens MathML, so fractions are made with CSS."""

import re
from collections.abc import Iterator

from markupsafe import Markup, escape

_TOKENS = re.compile(r"\\frac\{|\\sqrt\{|[_^]\{|\}|[^\W\d_²³⁴⁵⁶⁷⁸⁹⁰¹]+|.", re.DOTALL)
_TAGS = {"_{": "sub", "^{": "sup"}


def formula_html(text: str) -> Markup:
    return Markup('<span class="math">{}</span>').format(_group(iter(_TOKENS.findall(text))))


def prose_html(text: str) -> Markup:
    """Mathematics stands between dollar signs."""
    return Markup().join(formula_html(part) if k % 2 else escape(part) for k, part in enumerate(text.split("$")))


def _group(tokens: Iterator[str]) -> Markup:
    html = Markup()
    for token in tokens:
        if token == "}":
            break
        if token == "\\frac{":
            above = _group(tokens)
            next(tokens, None)
            html += Markup('<span class="fraction"><span>{}</span><span>{}</span></span>').format(above, _group(tokens))
        elif token == "\\sqrt{":
            html += Markup('√<span class="root">{}</span>').format(_group(tokens))
        elif token in _TAGS:
            html += Markup("<{0}>{1}</{0}>").format(_TAGS[token], _group(tokens))
        elif token.isalpha() and (len(token) < 3 or token.isupper()) and token != "At":
            html += Markup("<i>{}</i>").format(token)
        else:
            html += re.sub(r"^(cos|sin)(?=θ)", "\\1\N{THIN SPACE}", token)
    return html
