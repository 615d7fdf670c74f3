"""YAML files as editors save them."""

import pytest

from exgen.yaml_input.reading import read_text
from tests.courses import TEMPLATE


def saved(tmp_path, data):
    path = tmp_path / "own.yaml"
    path.write_bytes(data)
    return path


@pytest.mark.parametrize(
    ("title", "encoding"),
    [
        ("Träger auf zwei Stützen", "cp1252"),
        ("Viga en ménsula, ¿cuál es la reacción?", "cp1252"),
        ("The beam’s weight – 2 kN/m² at 20 °C, in kN·m", "cp1252"),
        ("Belka obciążona siłą skupioną", "cp1250"),
        ("Балка с заделкой", "cp1251"),
        ("はりの反力", "cp932"),
        ("求支座反力和最大弯矩", "gb18030"),
        ("지점 반력을 구하시오", "cp949"),
    ],
)
def test_a_code_page_is_guessed_aloud_and_once(tmp_path, caplog, title, encoding):
    text = TEMPLATE.replace("Own beam", title)
    path = saved(tmp_path, text.encode(encoding))
    assert read_text(path) == read_text(path) == text
    (warning,) = caplog.messages
    assert f"taken to be {encoding}" in warning


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_unicode_needs_no_warning(tmp_path, caplog, encoding):
    assert read_text(saved(tmp_path, "title: Träger\r\n".encode(encoding))) == "title: Träger\n"
    assert not caplog.messages


def test_one_stray_byte_leaves_the_rest_as_utf8(tmp_path):
    data = "title: Träger für ".encode() + "Zoë".encode("cp1252")
    assert read_text(saved(tmp_path, data)) == "title: Träger für Zoë"


def test_a_code_fence_is_dropped_and_the_lines_keep_their_numbers(tmp_path):
    assert read_text(saved(tmp_path, b"```yaml\ntitle: Beam\n```\n")) == "\ntitle: Beam\n"
