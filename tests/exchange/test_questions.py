"""Each export is read back with ElementTree. The key is half the load that the question's own text describes."""

import base64
import html
import json
import re
import zipfile
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest

from tests.courses import TEMPLATE, write

PARTS = """parts:
  By: {ask: 'Reaction & <b>', answer: Ry(B), unit: kN, positive: down, points: 0.5}
  n: {ask: Degree, kind: integer, answer: static_degree()}
  up: {ask: Which push up, kind: choices, options: ['A', 'B', 'C ~ #1'], answer: option != 'C ~ #1'}
  ok: {ask: Stable, kind: choice, answer: stable()}
  V: {ask: Shear, kind: diagram, answer: V}
"""


@pytest.fixture
def export(exgen):
    def run(form):
        write(
            "t.yaml",
            TEMPLATE[: TEMPLATE.index("parts:")]
            + PARTS.replace("option != 'C ~ #1'", "\"option == 'A' or option == 'B'\""),
        )
        exgen(f"bank export t.yaml --variants 3 --format {form} --out out")
        assert exgen.err.count("part V is a diagram") == 1
        return Path("out")

    return run


def key_in(text):
    return -float(re.search(r"(\d+) kN down", text)[1]) / 2


def as_moodle_shows(option):
    """Moodle ends an option at a bare #, decodes it once, and leaves the result to the browser as HTML."""
    stored = html.unescape(re.split(r"(?<!\\)#", option)[0]).replace("\\#", "#")
    return html.unescape(re.sub(r"<[a-zA-Z].*", "", stored))


def test_moodle(export):
    category, *questions = ElementTree.parse(export("moodle")).getroot()
    assert (category.findtext("category/text"), len(questions)) == ("$course$/top/exgen/Own beam", 3)
    for question in questions:
        text = question.findtext("questiontext/text")
        number, degree, several, single = re.findall(r"\{(\d+):([A-Z]+):(.*?)\}", text)
        (value, tolerance), (opposite, _) = (
            map(float, pair) for pair in re.findall(r"[=%](-?[\d.]+):([\d.]+)", number[2])
        )
        assert (value, opposite, tolerance) == pytest.approx((key_in(text), -key_in(text), -key_in(text) / 100))
        assert (number[0], degree, single) == ("1", ("2", "NUMERICAL", "=0:0"), ("2", "MULTICHOICE", "=yes~no"))
        assert [as_moodle_shows(option) for option in several[2].split("~")] == ["=A", "=B", "C ~ #1", "none of these"]
        assert "&lt;reaction&gt;" in text
        assert "Equilibrium" in question.findtext("generalfeedback/text")
        for place in ("questiontext", "generalfeedback"):
            files = {file.get("name"): base64.b64decode(file.text) for file in question.findall(f"{place}/file")}
            assert set(re.findall(r'@@PLUGINFILE@@/([^"]+)', question.findtext(f"{place}/text"))) == set(files) != set()
            assert all(ElementTree.fromstring(data).tag.endswith("svg") for data in files.values())


def moodle_bank(exgen, references):
    exgen(f"bank export {references} --format moodle --out out")
    return ElementTree.parse("out").getroot()


def test_moodle_keeps_two_templates_of_one_title_apart(exgen):
    files = [write(f"{name}.yaml", TEMPLATE.replace("id: own", f"id: {name}")) for name in ("one", "two")]
    names = [each.text for each in moodle_bank(exgen, " ".join(files)).iterfind("*/category/text")]
    assert names == ["$course$/top/exgen/Own beam (one)", "$course$/top/exgen/Own beam (two)"]


def test_moodle_shows_options_as_written_and_gives_an_ungraded_part_no_weight(exgen):
    options = ["x<L/2", "R &", "=50%", "a\\"]
    parts = f"""parts:
  By: {{ask: Reaction, answer: Ry(B), unit: kN, points: 2}}
  c: {{ask: Which, kind: choice, options: {json.dumps(options)}, answer: "option == 'R &'", points: 0}}"""
    bank = moodle_bank(exgen, write("t.yaml", TEMPLATE[: TEMPLATE.index("parts:")] + parts))
    number, choice = re.findall(r"\{(\d+):[A-Z]+:(.*?)(?<!\\)\}", bank.findtext("*/questiontext/text"))
    listed = re.split(r"(?<!\\)(?<!&)(?<!&amp;)~", choice[1])
    assert (number[0], choice[0]) == ("2", "0")
    assert [as_moodle_shows(option.removeprefix("=")) for option in listed] == options
    assert [option.startswith("=") for option in listed] == [False, True, False, False]


def test_moodle_draws_the_bar_of_a_root_without_a_style_sheet(exgen):
    feedback = moodle_bank(exgen, "three-hinged-circular-arch").findtext("*/generalfeedback/text")
    assert re.search(r'√<span style="border-top', feedback)


def package(path):
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    manifest = ElementTree.fromstring(files.pop("imsmanifest.xml"))
    assert {file.get("href") for file in manifest.iterfind(".//{*}file")} == set(files)
    return manifest, files


def test_canvas(export):
    manifest, files = package(export("canvas"))
    quiz = ElementTree.fromstring(files[manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")])
    groups = quiz.findall(".//{*}section/{*}section")
    assert [(group.findtext(".//{*}points_per_item"), len(group.findall("{*}item"))) for group in groups] == [
        ("0.5", 3),
        *[("1", 3)] * 3,
    ]
    for item in groups[0].findall("{*}item"):
        text = item.findtext(".//{*}mattext")
        bounds = [float(item.findtext(f".//{{*}}{name}")) for name in ("vargte", "varequal", "varlte")]
        assert bounds == pytest.approx([1.01 * key_in(text), key_in(text), 0.99 * key_in(text)])
        assert files[unquote(re.search(r'src="([^"]+)', text)[1]).removeprefix("$IMS-CC-FILEBASE$/")].startswith(
            b"\x89PNG"
        )
    labels = {
        label.get("ident"): label.findtext(".//{*}mattext") for label in groups[2].iterfind(".//{*}response_label")
    }
    assert [labels[each.text] for each in groups[2].find("{*}item").iterfind(".//{*}and/{*}varequal")] == ["A", "B"]


def test_qti21(export):
    _, files = package(export("qti21"))
    items = [ElementTree.fromstring(data) for name, data in files.items() if name.endswith(".xml")]
    assert len(items) == 3
    for item in items:
        image, equal = item.find(".//{*}img"), item.find(".//{*}equal")
        key = key_in(files[image.get("longdesc")].decode())
        assert float(item.findtext("{*}responseDeclaration/{*}correctResponse/{*}value")) == pytest.approx(key)
        assert [float(each) for each in equal.get("tolerance").split()] == pytest.approx([-key / 100] * 2)
        assert (equal.get("toleranceMode"), files[image.get("src")][:4]) == ("absolute", b"\x89PNG")
        declared = [each.get("identifier") for each in item.iterfind("{*}responseDeclaration")]
        assert declared == [each.get("responseIdentifier") for each in item.iterfind(".//*[@responseIdentifier]")]
        assert not item.findall(".//*[@style]") + item.findall(".//{*}svg")
