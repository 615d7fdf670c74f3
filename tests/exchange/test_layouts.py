"""Layouts that platforms and registrars produce, beyond the sample files. All the people are invented."""

from datetime import date, datetime
from zoneinfo import ZoneInfo

import pytest

from exgen.errors import ExgenError
from exgen.exchange.answers import Layout, read_answers
from exgen.exchange.gradebooks import FORMATS, Column, Gradebook
from exgen.exchange.rosters import read_roster
from exgen.exchange.timestamps import read_moment
from tests.exchange.test_tables import PARIS, answers, people, saved, workbook

ANA = ("0012", "Ana Ruiz", "")


@pytest.mark.parametrize(
    "data",
    [
        "LastName,FirstName,ID,SIS User ID,SIS Login ID\nPoints Possible,,,,\nRuiz,Ana,701,0012,ar\n",
        f"Student;ID;SIS User ID;SIS Login ID\nMögliche Punkte;;;\nRuiz, Ana;701;0012;ar\nTestkonto;9;;{'8f' * 20}\n",
        "Student Name,Student ID,Student SIS ID\nAna Ruiz,701,0012\n",
        'name,canvas_user_id,user_id,login_id\n"Ruiz, Ana",701,0012,ar\n',
    ],
)
def test_canvas_key_is_never_the_student_number(data):
    (ana,) = read_roster(saved(data)).people
    assert (ana.name, ana.number, ana.canvas_id) == ("Ana Ruiz", "0012", "701")


@pytest.mark.parametrize(
    "data",
    [
        "<html><![if x]><table><tr><td colspan=2>CE 301<tr><th>ID<th>Name<tr><td>0012</td>\n<td><b>Ana</b>&nbsp;Ruiz",
        "Student #,Last Name,First Name,NetID\n0012,Ruiz,Ana,ar\n",
        "Matr.-Nr.;Name;Vorname;Login\n0012;Ruiz;Ana;ar\nendHISsheet;;;\n",
        "EMPLID,Surname,First Name(s),Advisor Email\n0012,Ruiz,Ana,prof@example.edu\n",
        "Student ID,Name,Section\n0012,Ana Ruiz,Lecture\n0012,Ana Ruiz,Lab\nTotal,1,\n",
        "Username,Student ID,Name\nar,0012,Ana Ruiz\npx_previewuser,9,Preview\n",
    ],
)
def test_registrars_lists(data):
    assert people(data) == [ANA]


@pytest.mark.parametrize(
    "data",
    [
        "Apellidos,Nombre,Correo,Vigas\nFecha,,,5 oct\nPuntos,,,10\nRuiz,Ana,a@x.edu,8\n",
        "ID,Vollständiger Name,E-Mail-Adresse\nTeilnehmer/in55,Ana Ruiz,a@x.edu\n",
        "Student ID,Name,Email\n#REF!,Ana Ruiz,a@x.edu\n",
    ],
)
def test_labels_and_placeholders_are_not_students_or_ids(data):
    assert people(data) == [("a@x.edu", "Ana Ruiz", "a@x.edu")]


def test_a_first_student_with_no_id_is_not_taken_for_a_label():
    for data in ("Name,Email\nAna Ruiz,\nBo,b@x.edu\n", "Last name,First name,Email\nRuiz,Ana,\nLi,Bo,b@x.edu\n"):
        with pytest.raises(ExgenError, match="Ana Ruiz has no student number"):
            people(data)


def test_staff_and_dropped_students_are_listed_and_left_out():
    data = "SID,Name,Role,Status\n0012,Ana Ruiz,Student,Enrolled\n2,Bo,TA,\n3,Cy,Student,Dropped\n"
    assert people(data) == [ANA]
    assert [warning.split()[1] for warning in read_roster(saved(data)).warnings] == ["Bo", "Cy"]
    assert len(people(data, columns={"status": ""})) == 3


def test_unknown_headings_are_pointed_out():
    data = "Jina,Ukoo,Namba,Barua pepe\nAna,Ruiz,0012,a@x.edu\nBo,Li,0013,b@x.edu\n"
    warnings = " ".join(read_roster(saved(data)).warnings)
    assert all(hint in warnings for hint in ("'Barua pepe' was taken", "no names", "'number=Namba'"))
    named = people(data, columns={"number": "Namba", "first": "Jina", "last": "Ukoo"})
    assert named[0] == ("0012", "Ana Ruiz", "a@x.edu")
    assert "no first names" in read_roster(saved("SID,Surname,Known as\n1,Ruiz,Ana\n")).warnings[0]


def test_blackboards_column_is_reused_in_any_language():
    header = "Vigas [Total de puntos: 10 Puntuación] |5"
    roster = read_roster(saved(f"Nombre de usuario,{header}\nar,\n"))
    book = Gradebook([], [Column("hw", "Vigas", 10, {})], roster.grade_columns)
    assert header in FORMATS["blackboard"](book).decode()


@pytest.mark.parametrize(
    "data",
    [
        "Username,Total score,1.By,1.By [Score],1.By [Feedback]\na@x.edu,0 / 1,5,-- / 1,\n",
        "Nutzername,Reaction (kN),Reaction (kN) [Punktzahl],Reaction (kN) [Feedback]\na@x.edu,5,0.00 / 1,\n",
        "Email,Total points,1.By,Points - 1.By,Feedback - 1.By\na@x.edu,0,5,0,\n",
        "1.By [Feedback],1.By [Score],1.By,Username\n,-- / 1,5,a@x.edu\n",
        "Email,3. Reaction (kN)\na@x.edu,5\n",
    ],
)
def test_quizzes_and_numbered_questions(data):
    layout = {"questions": {"1.By": "Reaction"}}
    assert answers(data, **layout) == [("a@x.edu", "1", "By", "5")]
    assert not read_answers(saved(data), Layout(PARIS, **layout))[1]


def test_an_anonymous_form_asks_for_the_column_of_students():
    with pytest.raises(ExgenError, match="--column 'number="):
        answers("Id,E-mail,Jouw nummer,1.By\n1,anoniem,0012,5\n")


def test_lost_times_and_spoiled_answers_are_pointed_out():
    data = "Wakati;Email;1.By;1.MA;1.V\n25.10.2026 09:04;a@x.edu;12. Mai;#NAME?;12 kip\n"
    time, day, error = read_answers(saved(data), Layout(PARIS))[1]
    assert ("'time=Wakati'" in time, "1.By into" in day, "1.MA into" in error) == (True, True, True)


def test_a_day_in_a_workbook_starts_as_it_does_in_text():
    for data in (
        workbook(A=[["student", "date", "1.By"], ["7", date(2026, 10, 5), 5]]),
        "student,date,1.By\n7,2026-10-05,5",
    ):
        assert read_answers(saved(data), Layout(PARIS))[0][0].at == datetime(2026, 10, 4, 22, 0)


@pytest.mark.parametrize(
    "text", ["2026/10/05 3:04:00 nachm. MESZ", "2026/10/05 2:04:00 da tarde GMT+1", "2026/10/05 11:04:00 PM AEST"]
)
def test_times_in_other_countries(text):
    assert read_moment(text, PARIS) == datetime(2026, 10, 5, 13, 4)


def test_points_do_not_prove_that_the_day_is_first():
    assert read_moment("10.25.26 9:00", PARIS).date() == date(2026, 10, 25)
    with pytest.raises(ExgenError, match="--date-order"):
        read_moment("10.5.26 9:00", PARIS)


@pytest.mark.parametrize(
    ("label", "points", "maximum"),
    [("Points Possible", "100.00", 100), ("Mögliche Punkte", "1.000,50", 1000.5), ("Points Possible", "7.5", 7.5)],
)
def test_a_canvas_columns_maximum_is_read(label, points, maximum):
    data = f"Student;ID;SIS User ID;Beams (48);All\n;;;Manual Posting;\n{label};;;{points};5\nRuiz, Ana;701;0012;3;3\n"
    assert read_roster(saved(data)).grade_maxima == {"Beams (48)": maximum}


def test_brightspaces_heading_is_kept_with_its_maximum():
    title = "Beams Points Grade <Numeric MaxPoints:10 Weight:5>"
    assert read_roster(saved(f"OrgDefinedId,{title}\n#0012,8\n")).grade_columns == [title]


@pytest.mark.parametrize(
    "text",
    [
        "2026/10/5 下午3:04:00",
        "2026/10/05 9:04:00 下午 GMT+8",
        "2026年10月5日 星期一 15時04分",
        "2026. 10. 5 오후 3:04:00",
        "26. 10. 5. 오후 3:04",
        "Monday, October 5, 2026 at 1:04:00\u202fPM UTC",
        "Mon Oct 05 2026 15:04:00 GMT+0200 (Central European Summer Time)",
        "Mon Oct 5 13:04:00 UTC 2026",
        "Montag, 5. Oktober 2026 um 15:04 Uhr",
        "lundi 5 octobre 2026 à 15h04",
        "5 de octubre de 2026, 3:04 p. m.",
        "5 października 2026 15:04",
        "5 октября 2026 г., 15:04",
        "5. lokakuuta 2026 klo 15.04.00",
        "٢٠٢٦/١٠/٠٥ ٤:٠٤:٠٠ م غرينتش+3",
        "5 ต.ค. 2569 15:04 น.",
        "15:04 5 tháng 10, 2026",
        "5th Octobr 2026 3:04 pm",
    ],
)
def test_times_as_locales_write_them(text):
    assert read_moment(text, PARIS) == datetime(2026, 10, 5, 13, 4)


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("2026/10/5 上午12:30", "2026-10-05 00:30"),
        ("2026/10/5 晚上11:30", "2026-10-05 23:30"),
        ("12:30:00 SA 25/10/2026", "2026-10-25 00:30"),
        ("am 5. März 2026 12:30", "2026-03-05 12:30"),
        ("mar, 6 oct 2026 9:00", "2026-10-06 09:00"),
        ("5. marraskuuta 2026 9:00", "2026-11-05 09:00"),
        ("5 listopada 2026 9:00", "2026-11-05 09:00"),
        ("5. listopada 2026. 9:00", "2026-10-05 09:00"),
        ("46300", "2026-10-05 00:00"),
    ],
)
def test_words_that_could_mislead(text, moment):
    assert read_moment(text, ZoneInfo("UTC")) == datetime.fromisoformat(moment)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2026-10-05 3:04 in the evening or so", "is not a time"),
        ("Oct 5, 2026 3:04 PM IST", "time zone IST"),
        ("1405/07/13 15:04", "not of the Gregorian calendar"),
    ],
)
def test_a_time_that_is_partly_understood_is_refused(text, cause):
    with pytest.raises(ExgenError, match=cause):
        read_moment(text, PARIS)


@pytest.mark.parametrize(
    "header",
    [
        "Roll,Name",
        "学号,姓名",
        "学籍番号,氏名",
        "학번,성명",
        "Öğrenci No,Adı Soyadı",
        "الرقم الجامعي,اسم الطالب",
        "学号 Student ID,姓名 Name",
        "Roll no (as on your card),Your name",
    ],
)
def test_local_headings(header):
    assert people(f"{header}\n0012,Ana Ruiz\n") == [ANA]


def test_a_usual_heading_wins_and_the_other_numbers_are_pointed_out():
    roster = read_roster(saved("Student ID,Roll,Name,Phone,Exam\n0012,21/CE/001,Ana Ruiz,5550100,100.00\n"))
    assert roster.people[0].id == "0012"
    (warning,) = roster.warnings
    assert "'number=Roll'" in warning


def test_a_swedish_roll_is_a_role():
    assert people("Namn,E-post,Roll\nAna,a@x.edu,Student\nBo,b@x.edu,Lärare\n") == [("a@x.edu", "Ana", "a@x.edu")]


def test_roles_and_statuses_that_are_plain_and_unclear():
    rows = ["Ana,Student,Active", "Bo,Student,Suspended", 'Cy,"Teacher, Manager",', "Di,Trainer/in,", "Ed,Auditor,"]
    rows += ['Flo,"Student, Teacher",', "Gus,Teilnehmer/in,Aktiv"]
    roster = read_roster(saved("SID,Name,Roles,Status\n" + "\n".join(f"{k},{row}" for k, row in enumerate(rows))))
    assert [person.name for person in roster.people] == ["Ana", "Ed", "Flo", "Gus"]
    assert [warning.split()[1] for warning in roster.warnings[:3]] == ["Bo", "Cy", "Di"]
    assert [warning.split()[-1] for warning in roster.warnings[3:]] == ["Ed.", "Flo."]


def test_moodles_participants_cannot_show_who_teaches():
    data = "First name,Last name,Email address,Groups\nAna,Ruiz,a@x.edu,\n"
    assert "teacher or suspended" in read_roster(saved(data)).warnings[0]
    assert not read_roster(saved(data.replace("Groups", "Roles"))).warnings


@pytest.mark.parametrize(
    ("data", "column"),
    [
        ("student,1.By,\n7,5,on paper\n", "C"),
        ("student,,1.By\n7,on paper,5\n", "B"),
        ("student;problem;part;answer;\n7;1;By;5;on paper\n", "E"),
        (workbook(A=[["student", "1.By"], ["7", 5, None, "on paper"]]), "D"),
    ],
)
def test_a_column_with_no_heading_is_passed_over_aloud(data, column):
    assert answers(data) == [("7", "1", "By", "5")]
    (warning,) = read_answers(saved(data), Layout(PARIS))[1]
    assert f":2: column {column} holds 'on paper'" in warning


def test_a_split_decimal_comma_is_refused_under_a_padded_header():
    with pytest.raises(ExgenError, match=":2: the row has more cells"):
        answers("student,1.By,1.MA,\n7,15,6,112.5\n")


def test_units_totals_and_a_code_fence_are_not_answers():
    data = "```csv\nstudent,1.By（kN）\n,kN\n7,5\nTotal,5\n```\n"
    assert answers(data) == [("7", "1", "By", "5")]
    assert [warning.split(":")[1] for warning in read_answers(saved(data), Layout(PARIS))[1]] == ["5", "3"]
