import pytest

from exgen.errors import ExgenError
from exgen.exchange.answers import read_answers
from exgen.exchange.rosters import Person, read_roster
from exgen.exchange.tables import write_csv
from exgen.files import safe_file_names

ROSTER = "Student ID,Name,Email\n007,Zoë Invented,zoe@example.edu\n"


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "table.csv").write_bytes(data.encode() if isinstance(data, str) else data)
        return tmp_path / "table.csv"

    return save


@pytest.mark.parametrize(
    "data",
    [
        ROSTER.encode("utf-8-sig"),
        ROSTER.replace(",", "\t").encode("utf-16"),
        ROSTER.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
        "Class list, autumn\n\n" + ROSTER + ",,\n",
        "EMAIL, first name, last name, id number\nzoe@example.edu, Zoë, Invented, 007\n",
    ],
)
def test_a_roster_reads_the_same_however_it_is_saved(saved, data):
    assert read_roster(saved(data))[0] == [Person("007", "Zoë Invented", "zoe@example.edu")]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (ROSTER + "007,Other,o@example.edu\n", ":3: duplicate id 007, which is also on line 2"),
        (ROSTER + ",Nameless,\n", ":3: Nameless has no student number"),
        (ROSTER + "1.23E+11,Rounded,\n", ":3: a spreadsheet has rounded"),
        (ROSTER + '8,"Open,\n9,Next,\n', ":3: .*quotation mark"),
        ("a,b\n1,2\n", "no header row"),
        (b"PK\3\4", "Save it as CSV"),
    ],
)
def test_bad_rosters(saved, data, message):
    with pytest.raises(ExgenError, match=message):
        read_roster(saved(data))


@pytest.mark.parametrize("data", ["student;problem;part;answer\n007;1;By;15,6\n", 'Student,1.By,1.MA\n007,"15,6",\n'])
def test_long_and_wide_answers(saved, data):
    assert [(r.student, r.problem, r.part, r.text) for r in read_answers(saved(data))[0]] == [
        ("007", "1", "By", "15,6")
    ]


def test_an_unquoted_decimal_comma_is_refused_rather_than_cut(saved):
    with pytest.raises(ExgenError, match=":2: the row has more cells"):
        read_answers(saved("student,problem,part,answer\n007,1,By,15,6\n"))


def test_another_column_is_reported_and_a_mistyped_part_is_refused(saved):
    rows, warnings = read_answers(saved("student,1.By,Remarks\n007,5,late\n"))
    assert len(rows) == 1
    assert "'Remarks'" in warnings[0]
    with pytest.raises(ExgenError, match="'1MA' is not a part"):
        read_answers(saved("student,1.By,1MA\n007,5,6\n"))


def test_text_never_becomes_a_spreadsheet_formula():
    assert write_csv([["=1+1", "@x", "plain"]]).decode("utf-8-sig") == "'=1+1,'@x,plain\r\n"


def test_file_names_are_safe_and_distinct():
    names = safe_file_names(["007", "a@b.edu", "../x", "a/b", "a_b", "CON"])
    assert (names["007"], names["a@b.edu"]) == ("007", "a@b.edu")
    assert len(set(names.values())) == 6
    assert not any("/" in name or name.startswith(".") or name == "CON" for name in names.values())
