from exgen.sheets.pdf import html_to_pdf
from tests.courses import pdf_text


def test_a_space_that_passes_the_margin_leaves_its_line_whole(tmp_path):
    """At some of these widths, the words fit and the space after them does not."""
    paragraphs = [f'<p style="width: {width}px">Bar one is too short <i>now</i></p>' for width in range(100, 140)]
    pdf = tmp_path / "lines.pdf"
    pdf.write_bytes(html_to_pdf(f"<html lang='en'><title>t</title><body>{''.join(paragraphs)}</body></html>", "A4"))
    first_lines = [line.strip() for line in pdf_text(pdf).splitlines() if "Bar" in line]
    assert len(first_lines) == len(paragraphs)
    assert {"Bar one is too", "Bar one is too short"} <= set(first_lines)
    assert "Bar" not in first_lines
