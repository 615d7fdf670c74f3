"""What a table's columns are called, by platform and by language."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from exgen.errors import ExgenError, suggest
from exgen.options import option


def heading(cell: str) -> str:
    """A column's name without case, accents, spaces or punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", cell.casefold()))


# A roster may have both a role and a status, which are one field to --column.
_ROLES = (
    "role, roles, course role, user role, role name, Rolle, Rollen, rôle, rôles, rol, ruolo, ruoli, papel, papéis, "
    "roller, rooli, roolit, роль, роли, 角色, ロール, 역할"
)
_STATUSES = (
    "status, registration status, enrollment status, enrolment status, enrollment state, availability, statut, "
    "estatus, stato, статус, 状态, 狀態, ステータス, 상태"
)
_NAMES = {
    "number": "SIS User ID, student ID, student number, student no, student nr, student ID number, ID number, "
    "OrgDefinedId, SID, matriculation number, registration number, roll number, roll no, Matrikelnummer, Matrikelnr, "
    "Matrikel, ID-Nummer, numéro d'identification, numéro étudiant, numéro d'étudiant, n° étudiant, no étudiant, "
    "matricule, número de ID, número de identificación, número de estudiante, matrícula, número de matrícula, NIA, "
    "matricola, numero di matricola, codice identificativo, número de identificação, número de aluno, "
    "studentnummer, studentennummer, studienummer, numer ID, numer albumu, nr albumu, numer indeksu, nr indeksu, "
    "SIS ID, student SIS ID, student code, EMPLID, UIN, reg no, registration no, enrollment no, enrolment no, "
    "enrollment number, enrolment number, Matr.-Nr., mtknr, code étudiant, ID étudiant, ID de estudiante, número ID, "
    "opiskelijanumero, tunnistenumero, osobní číslo, индивидуальный номер",
    "username": "username, SIS Login ID, login, login ID, NetID, Benutzername, Nutzername, Anmeldename, "
    "nom d'utilisateur, identifiant, nombre de usuario, "
    "usuario, nome utente, nome de utilizador, nome de usuário, gebruikersnaam, "
    "nazwa użytkownika, användarnamn, brugernavn, brukernavn, käyttäjätunnus, uživatelské jméno, логин",
    "email": "email, email ID, university email, adresse de messagerie, adreça electrònica, "
    "email address, student email, mail, E-Mail-Adresse, Mailadresse, adresse de courriel, courriel, "
    "adresse e-mail, adresse mail, correo, correo electrónico, dirección de correo, dirección de correo electrónico, "
    "indirizzo email, posta elettronica, endereço de e-mail, e-mailadres, adres e-mail, e-post, e-postadress, "
    "e-postadresse, sähköposti, sähköpostiosoite, e-mailová adresa, адрес электронной почты",
    "name": "name of the student, name of student, first name / last name, first name / surname, "
    "name, full name, student name, vollständiger Name, nom, nom complet, nombre, nombre completo, nome, "
    "nome completo, naam, volledige naam, imię i nazwisko, namn, navn, nimi, jméno, ФИО",
    "first": "first, first names, forenames, "
    "first name, given name, given names, forename, Vorname, prénom, primeiro nome, voornaam, imię, förnamn, "
    "fornavn, etunimi, křestní jméno, имя",
    "last": "last, primer apellido, cognoms, "
    "last name, surname, family name, Nachname, Familienname, nom de famille, apellido, apellidos, cognome, "
    "sobrenome, apelido, achternaam, nazwisko, efternamn, efternavn, etternavn, sukunimi, příjmení, фамилия",
    "middle": "middle name, other names, tussenvoegsel",
    "second_last": "segundo apellido",
    "student": "student, Studierende, Studierender, étudiant, estudiante, alumno, studente, estudante, aluno",
    "id": "ID, user ID, DNI",
    "canvas_id": "Canvas user ID",
    "section": "section, section name, sections",
    "status": f"{_ROLES}, {_STATUSES}",
    "problem": "problem, question, Aufgabe, problème, exercice, problema, ejercicio, esercizio, opgave, zadanie",
    "part": "part, Teil, Teilaufgabe, partie, parte, apartado, onderdeel, deel, część",
    "answer": "answer, response, Antwort, réponse, respuesta, risposta, resposta, antwoord, odpowiedź, svar",
    "unit": "unit, units, Einheit, unité, unidad, unità, unidade, eenheid, jednostka",
    "direction": "direction, sense, Richtung, sens, sentido, verso, richting",
    "time": "timestamp, completion time, submitted at, submitted, submission time, date, time, Zeitstempel, "
    "Fertigstellungszeit, horodateur, horodatage, heure de fin, marca temporal, hora de finalización, "
    "informazioni cronologiche, ora di completamento, carimbo de data/hora, hora de conclusão, tijdstempel, "
    "tijd van voltooien, sygnatura czasowa, godzina ukończenia, tidstämpel, отметка времени",
    "other": "start time, last modified time, total score, total points, quiz feedback, Startzeit, heure de début, "
    "hora de inicio, ora di inizio, begintijd, godzina rozpoczęcia",
}
# Local usages and further languages. Such a heading counts only where no column has one of the usual ones.
_LOCAL_NAMES = {
    "number": "roll, roll num, class roll, class roll no, university roll no, student roll no, student roll number, "
    "reg number, regd no, register number, register no, admission no, admission number, adm no, matric no, "
    "matric number, matric, matriculation no, index no, index number, candidate number, candidate no, exam number, "
    "hall ticket no, hall ticket number, USN, PRN, student num, student ID no, stud no, student reference, ID no, "
    "university ID, campus ID, banner ID, learner ID, UID, PUID, GTID, Legi-Nr., Legi-Nummer, Studierendennummer, "
    "NIP, code apogée, code permanent, numéro de matricule, legajo, padrón, carnet, carné, código de alumno, "
    "código de estudiante, código del estudiante, número de control, número de cuenta, boleta, NIU, NIUB, RUT, RA, "
    "número USP, nº de aluno, nº aluno, número mecanográfico, nº de matrícula, n. matricola, studentnr, studienr, "
    "indeks, UČO, číslo studenta, Neptun kód, Neptunkód, număr matricol, nr. matricol, JMBAG, broj indeksa, "
    "vpisna številka, факултетен номер, номер студенческого билета, номер зачётной книжки, номер студента, "
    "номер залікової книжки, αριθμός μητρώου, ΑΜ, ΑΕΜ, öğrenci no, öğrenci numarası, الرقم الجامعي, رقم الطالب, "
    "رقم القيد, شماره دانشجویی, מספר סטודנט, מספר זהות, תעודת זהות, अनुक्रमांक, रोल नंबर, রোল, NIM, NPM, NRP, "
    "no matrik, nombor matrik, MSSV, mã sinh viên, mã số sinh viên, mã SV, รหัสนักศึกษา, รหัสนิสิต, 学号, 學號, "
    "学生编号, 學生編號, 学籍番号, 学生番号, 学生証番号, 학번",
    "username": "kullanıcı adı, felhasználónév, όνομα χρήστη, имя пользователя, اسم المستخدم, שם משתמש, "
    "nama pengguna, tên đăng nhập, ชื่อผู้ใช้, 用户名, 使用者名稱, ユーザ名, ユーザー名, 사용자 이름",
    "email": "mail ID, email adresa, e-mail cím, adresă de e-mail, e-posta, e-posta adresi, el. paštas, e-pasts, "
    "электронная почта, эл. почта, почта, електронна пошта, имейл, ηλεκτρονικό ταχυδρομείο, διεύθυνση email, "
    "البريد الإلكتروني, عنوان البريد الإلكتروني, ایمیل, דואל, דואר אלקטרוני, ईमेल, alamat email, surel, e-mel, "
    "địa chỉ email, thư điện tử, อีเมล, 邮箱, 电子邮箱, 电子邮件, 电子邮件地址, 電子郵件, 電子郵件地址, 電子信箱, 電郵, "
    "メール, メールアドレス, Eメール, 이메일, 이메일 주소, 전자 메일",
    "name": "student's name, candidate name, name of the candidate, name of candidate, pupil name, learner name, "
    "display name, nom et prénom, nom prénom, prénom nom, apellidos y nombres, apellidos y nombre, apellido y nombre, "
    "nombre y apellidos, nombres y apellidos, nombre del alumno, nome do aluno, cognome e nome, nome e cognome, "
    "nominativo, nazwisko i imię, jméno a příjmení, meno a priezvisko, név, teljes név, nume și prenume, "
    "ime i prezime, ПІБ, ονοματεπώνυμο, ad soyad, adı soyadı, الاسم, اسم الطالب, الاسم الكامل, نام و نام خانوادگی, "
    "שם, שם מלא, नाम, নাম, nama, nama lengkap, nama mahasiswa, nama pelajar, họ và tên, họ tên, ชื่อ-สกุล, "
    "ชื่อ-นามสกุล, 姓名, 学生姓名, 學生姓名, 氏名, 学生氏名, 名前, 성명, 이름",
    "first": "nombres, keresztnév, prenume, meno, ime, vardas, vārds, eesnimi, ім'я, όνομα, ad, adı, الاسم الأول, نام, "
    "שם פרטי, nama depan, tên, ชื่อ, 名, 名字",
    "last": "vezetéknév, nume, priezvisko, prezime, priimek, pavardė, uzvārds, perekonnanimi, прізвище, επώνυμο, "
    "soyad, soyadı, اسم العائلة, نام خانوادگی, שם משפחה, nama belakang, họ, họ đệm, họ lót, นามสกุล, 姓, 姓氏, 성",
    "time": "时间戳记, 時間戳記, 提交时间, 提交答卷时间, 完成时间, 完成時間, タイムスタンプ, 完了時刻, "
    "타임스탬프, 완료 시간, zaman damgası, časová značka, časová pečiatka, időbélyeg, marcaj de timp, позначка часу, "
    "χρονική σήμανση, aikaleima, tidsstempel, tidsmerke, طابع زمني, חותמת זמן, dấu thời gian, ประทับเวลา, cap waktu",
    "other": "开始时间, 開始時間, 開始時刻, 시작 시간",
}


def _by_heading(names: Mapping[str, str]) -> dict[str, str]:
    return {heading(name): field for field, listed in names.items() for name in listed.split(", ")}


_USUAL = _by_heading(_NAMES)
_LOCAL = _by_heading(_LOCAL_NAMES)
_PERSONAL = ("number", "name", "email")
_SOMEONE_ELSE = re.compile("advis|tutor|supervisor|instructor|teacher|parent|guardian|emergency|partner")
_LONGEST_NAME = 100
_OTHER_SCRIPT = "[\u0370-\u1dff\u3040-\ud7ff]"
# Where a heading in two languages, or one with a hint, falls into pieces.
_PIECES = re.compile(rf"[/|()\[\]（）\n]|(?<={_OTHER_SCRIPT})\s*(?=[A-Za-z])|(?<=[A-Za-z.])\s*(?={_OTHER_SCRIPT})")
_ASKING = re.compile(r"^(?:please)?(?:enter|type|whatis)?your")


@dataclass(frozen=True)
class Columns:
    """The columns of each field. Those in `inferred` have a local heading, or one that was only partly known."""

    by_field: dict[str, list[int]]
    inferred: set[int]


def field_of(title: str) -> str | None:
    """The field that a heading names, if it names one."""
    if len(title) > _LONGEST_NAME:
        return None
    name = heading(title)
    return _USUAL.get(name) or _LOCAL.get(name) or _field_of_first_piece(title)


def is_someone_elses(title: str) -> bool:
    return bool(_SOMEONE_ELSE.search(heading(title)))


def _field_of_first_piece(title: str) -> str | None:
    """As in "学号 Student ID", "Roll no (as on your card)" or "Your name"."""
    name = _ASKING.sub("", heading(_PIECES.split(title)[0]))
    field = _USUAL.get(name) or _LOCAL.get(name)
    return field if field in _PERSONAL and not is_someone_elses(title) else None


def columns_of(header: Sequence[str], chosen: Mapping[str, str], place: str) -> Columns:
    """`chosen` gives a field's heading outright, or nothing for no column."""
    headings = [heading(cell) for cell in header]
    taken = set(map(heading, chosen.values()))
    # Beside the registrar's number, Canvas calls its own key Student ID.
    usual = _USUAL | ({"studentid": "canvas_id"} if "studentsisid" in headings else {})
    found: dict[str, list[int]] = {}
    others: dict[str, list[int]] = {}
    for column, name in enumerate(headings):
        if name in taken:
            continue
        if name in usual:
            found.setdefault(usual[name], []).append(column)
        elif field := field_of(header[column]):
            others.setdefault(field, []).append(column)
    for field, title in chosen.items():
        if field not in _NAMES:
            raise ExgenError(f"{option('--column')} cannot set '{field}'. {suggest(field, _NAMES)}")
        if title and heading(title) not in headings:
            raise ExgenError(f"{place}: there is no column '{title}'. {suggest(title, header)}")
        found[field] = [headings.index(heading(title))] if title else []
    inferred = {column for field, columns in others.items() if field not in found for column in columns}
    return Columns({field: columns for field, columns in (others | found).items() if columns}, inferred)
