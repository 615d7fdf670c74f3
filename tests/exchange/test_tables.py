import csv
import io
from datetime import datetime
from zoneinfo import ZoneInfo

import openpyxl
import pytest

from exgen.errors import ExgenError
from exgen.exchange.answers import Layout, read_answers
from exgen.exchange.rosters import read_roster
from exgen.exchange.tables import Source, write_csv
from exgen.exchange.timestamps import DateOrder, read_moment
from exgen.files import safe_file_names
from tests.courses import CASES

ROSTER = "Student ID,Name,Email\n007,Zoë Invented,zoe@example.edu\n"
PARIS = ZoneInfo("Europe/Paris")


def saved(data, **options):
    return Source("table.csv", data.encode() if isinstance(data, str) else data, **options)


def workbook(**sheets):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        sheet["A3"].number_format = "000"
    book.save(buffer)
    return buffer.getvalue()


def people(data, **options):
    return [(person.id, person.name, person.email) for person in read_roster(saved(data, **options)).people]


def answers(data, **layout):
    responses, _ = read_answers(saved(data), Layout(PARIS, **layout))
    return [(*each.names, answer.problem, answer.part, answer.text) for each in responses for answer in each.answers]


@pytest.mark.parametrize(
    "data",
    [
        ROSTER.encode("utf-8-sig"),
        ROSTER.replace(",", "\t").encode("utf-16"),
        ROSTER.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
        ROSTER.replace("\n", "\r").encode("mac-roman"),
        "Class list, autumn\n\n" + ROSTER + ",,\nTotal: 1,,\n",
        "Email,lecturer@example.edu\n" + ROSTER,
        "sep=;\n" + ROSTER.replace(",", ";").replace("007", '"=""007"""'),
        "EMAIL, first name, last name, id number\nzoe@example.edu, Zoë, Invented, 007\n",
        "Name;Vorname;Matrikelnummer;E-Mail-Adresse\nInvented;Zoë;007;zoe@example.edu\n",
        "Prénom;Nom;Numéro d’identification;Adresse de courriel\nZoë;Invented;007;zoe@example.edu\n",
        "Nombre|Apellido(s)|Número de ID|Dirección de correo\nZoë|Invented|007|zoe@example.edu\n",
        workbook(Class=[["Autumn"], ["Student ID", "Name", "Email"], [7, "Zoë Invented", "zoe@example.edu"]]),
    ],
)
def test_a_roster_reads_the_same_however_it_is_saved(data):
    assert people(data) == [("007", "Zoë Invented", "zoe@example.edu")]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Łukasz Wąsik", "cp1250"),
        ("Иван Петров", "cp1251"),
        ("Иван Петров", "koi8-r"),
        ("José Núñez", "cp1252"),
        ("José Núñez", "mac-roman"),
        ("Jürgen Müller", "cp850"),
        ("Ayşe Yılmaz", "cp1254"),
        ("Γιώργος Παπαδάκης", "cp1253"),
        ("محمد أحمد", "cp1256"),
        ("สมชาย ใจดี", "cp874"),
        ("山田 太郎", "cp932"),
        ("王小明", "gb18030"),
    ],
)
def test_a_legacy_code_page_is_guessed_aloud(name, encoding):
    roster = read_roster(saved(f"Student ID,Name\n1,{name}\n".encode(encoding)))
    assert roster.people[0].name == name
    assert f"read as {encoding}" in roster.warnings[0]


@pytest.mark.parametrize("path", sorted((CASES / "rosters").iterdir()), ids=lambda path: path.stem)
def test_each_platforms_export(path):
    found = read_roster(Source.at(path)).people
    assert [person.name for person in found] == ["José Álvarez Núñez", "Zoë Müller", "Siobhán O'Connor", "小明 王"]
    assert found[0].id == ("jalvarez@example.edu" if "classroom" in path.name else "0012345")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (ROSTER + "007,Other,o@example.edu\n", ":3: duplicate id 007, which is also on line 2"),
        (ROSTER + ",Nameless,\n", ":3: Nameless has no student number"),
        (ROSTER + "1.23E+11,Rounded,\n", ":3: a spreadsheet has rounded"),
        (ROSTER + '8,"Open,\n9,Next,\n', ":3: .*quotation mark"),
        ("a,b\n1,2\n", "no header row.*--column"),
        ("Student ID,ID number\n1,2\n", "could both be the number.*--column 'number=Student ID'"),
        (b"PK\3\4", "not an xlsx workbook"),
        (b"\xd0\xcf\x11\xe0", "Save it as xlsx or CSV"),
        (workbook(A=[["Email"], ["a@b.edu"]], B=[["Email"], ["c@d.edu"]]), "--sheet"),
    ],
)
def test_bad_rosters(data, message):
    with pytest.raises(ExgenError, match=message):
        people(data)


def test_a_stray_byte_does_not_spoil_the_rest_of_a_utf8_file():
    data = ROSTER.encode() + "8,Iñigo Núñez,\n".encode() + "9,Éva,\n".encode("cp1252")
    assert [name for _, name, _ in people(data)] == ["Zoë Invented", "Iñigo Núñez", "Éva"]


def test_other_peoples_layouts():
    assert people("Roll No,Name of the Student,Contact\n7,Ann,Ann <a@x.edu>\n") == [("7", "Ann", "a@x.edu")]
    assert people("Voornaam,Tussenvoegsel,Achternaam,ID\nJan,van der,Berg,7\n,,,Average\n") == [
        ("7", "Jan van der Berg", "")
    ]
    assert people("Student ID,Email\nN/A,mailto:a@x.edu\n") == [("a@x.edu", "", "a@x.edu")]
    form = "ID;Heure de début;Heure de fin;Adresse de messagerie;Nom;1.By\n1;;2026-11-13 10:05;a@x.edu;Ann;80,5\n"
    assert (people(form)[0][0], answers(form)[0][0]) == ("a@x.edu", "a@x.edu")


def test_no_part_of_an_answer_is_dropped():
    assert answers("student,problem,part,answer,unit,direction\n7,1,By,80500,N,up\n")[0][3] == "80500 N up"
    assert answers(workbook(A=[["student", "1.By"], ["7", "=136-80.5"]]))[0][3] == "=136-80.5"


def test_options_settle_what_is_ambiguous():
    assert people("Student ID,ID number\n1,2\n", columns={"number": "id number"}) == [("2", "", "")]
    assert people("Roll,Who\n1,Ann\n", columns={"number": "Roll", "name": "Who"}) == [("1", "Ann", "")]
    assert people(workbook(A=[["Email"], ["a@b.edu"]], B=[["Email"], ["c@d.edu"]]), sheet="B") == [
        ("c@d.edu", "", "c@d.edu")
    ]


@pytest.mark.parametrize(
    "data",
    [
        "student;problem;part;answer\n007;1;By;15,6\n",
        "Matrikelnummer;Aufgabe;Teil;Antwort\n007;1,00E+00;By;15,6\n",
        'Student,1.By (kN),1.MA\n007,"15,6",\n',
    ],
)
def test_long_and_wide_answers(data):
    assert answers(data) == [("007", "1", "By", "15,6")]


def test_a_workbooks_numbers_read_the_same_under_either_decimal_mark():
    data = workbook(A=[["Answers"], ["student", "1.By", "1.MA"], [7, 15.625, 0.1 + 0.2]])
    assert answers(data) == [("007", "1", "By", "15.6250"), ("007", "1", "MA", "0.3")]


def test_a_diagram_may_be_typed_over_several_lines():
    assert answers('student,1.V,1.M\n007,"0, 5, linear\n5, 0, linear",\n')[0][3] == "0, 5, linear\n5, 0, linear"


def test_an_unquoted_decimal_comma_is_refused_rather_than_cut():
    with pytest.raises(ExgenError, match=":2: the row has more cells"):
        answers("student,problem,part,answer\n007,1,By,15,6\n")


def test_another_column_is_reported_and_a_mistyped_part_is_refused():
    _, warnings = read_answers(saved("student,1.By,Remarks\n007,5,late\n"), Layout(PARIS))
    assert "'Remarks'" in warnings[0]
    with pytest.raises(ExgenError, match="'1MA' is not a part"):
        answers("student,1.By,1MA\n007,5,6\n")


@pytest.mark.parametrize(
    "text",
    [
        "2026-10-05 15:04",
        "2026-10-05T13:04:00.000Z",
        "2026/10/05 9:04:00 AM GMT-4",
        "2026/10/05 6:34:00 p. m. GMT+5:30",
        "2026-10-05 09:04:00 -0400",
        "2026/10/05 9:04:00 AM EDT",
        "05.10.2026 15:04",
        "46300,6277777778",
        "Oct 5, 2026 3:04 PM",
        "Monday, 5 October 2026, 15:04",
    ],
)
def test_times(text):
    assert read_moment(text, PARIS) == datetime(2026, 10, 5, 13, 4)


def test_an_ambiguous_date_needs_its_column_or_the_option():
    table = "student,Timestamp,1.By\n1,10/5/26 15:04,2\n"
    with pytest.raises(ExgenError, match=r":2: 10/5/26 .*--date-order"):
        answers(table)
    for data, order in ((table, DateOrder.MDY), (table + "2,10/25/26 9:00,3\n", None)):
        assert read_answers(saved(data), Layout(PARIS, order))[0][0].at == datetime(2026, 10, 5, 13, 4)


def test_the_repeated_hour_favours_the_student():
    times = [read_moment("2026-10-25 02:30", PARIS, is_deadline=is_deadline).hour for is_deadline in (False, True)]
    assert times == [0, 1]


def test_text_never_becomes_a_spreadsheet_formula():
    written = write_csv([["=1+1", "@x", "\t-2+3", "plain", -1.5]]).decode("utf-8-sig")
    assert next(csv.reader([written])) == ["'=1+1", "'@x", "'\t-2+3", "plain", "-1.5"]


def test_file_names_are_safe_and_distinct():
    names = safe_file_names(["007", "a@b.edu", "../x", "a/b", "a_b", "CON"])
    assert (names["007"], names["a@b.edu"]) == ("007", "a@b.edu")
    assert len(set(names.values())) == 6
    assert not any("/" in name or name.startswith(".") or name == "CON" for name in names.values())
