"""One variant that was drawn by its seed, and belongs to no student: on paper, or in a notebook."""

from exgen.problems.variant import Variant
from exgen.sheets.pages import environment
from exgen.sheets.sheet import Sheet, sheet_pdf
from exgen.sheets.solutions import SolvedProblem, solutions_document

# Figures are black on nothing, so a dark theme needs the white. The classes keep MathJax off authors' dollar signs.
_IN_A_NOTEBOOK = """\
<div class="tex2jax_ignore mathjax_ignore" style="background: white; color: black; padding: 1em; max-width: 46em">
<p><b>{{ variant.title }}</b></p>
<p>{{ variant.statement }}</p>
{% if variant.figure %}
<div role="img" aria-label="{{ variant.figure.description }}">{{ variant.figure.svg | safe }}</div>
{% endif %}
<ul>
{% for part in variant.parts %}
<li><b>{{ part.name }}</b>: {{ part.ask }}
{% if part.key.unit %} ({{ part.key.unit | unit_label }}){% endif %}
{% if part.convention %} · {{ part.convention }}{% endif %}
{% if part.key.kind == "choice" %} · {{ part.key.options | join(" / ") }}{% endif %}
 · {{ part.points | points }}</li>
{% endfor %}
</ul>
</div>
"""


def problem_pdf(course_title: str, variant: Variant, seed: str, paper: str) -> bytes:
    """A blank sheet, with the template and the seed where a student's name and id would be."""
    sheet = Sheet(
        course=course_title,
        title="Problem sheet",
        student_name=variant.template.id,
        student_id=f"seed {seed}",
        due="",
        paper=paper,
        variants=(variant,),
    )
    return sheet_pdf(sheet)


def solution_document(title: str, variant: Variant, seed: str, paper: str, *, html: bool = False) -> bytes:
    owner = f"{variant.template.id}, seed {seed}"
    return solutions_document(title, owner, [SolvedProblem.of(variant)], paper, html=html)


def notebook_html(variant: Variant) -> str:
    """The statement, the figure and the parts, with nothing of the key."""
    return environment().from_string(_IN_A_NOTEBOOK).render(variant=variant)
