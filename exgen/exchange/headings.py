"""What a table's columns are called, by platform and by language."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from exgen.errors import ExgenError, suggest


def heading(cell: str) -> str:
    """A column's name without case, accents, spaces or punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", cell.casefold()))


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
    "status": "role, roles, status, registration status, enrollment status, enrolment status",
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
FIELDS = {heading(name): field for field, names in _NAMES.items() for name in names.split(", ")}


def columns_of(header: Sequence[str], chosen: Mapping[str, str], place: str) -> dict[str, list[int]]:
    """The columns of each field. `chosen` gives a field's heading outright, or nothing for no column."""
    headings, found = [heading(cell) for cell in header], dict[str, list[int]]()
    # Beside the registrar's number, Canvas calls its own key Student ID.
    fields = FIELDS | ({"studentid": "canvas_id"} if "studentsisid" in headings else {})
    for k, name in enumerate(headings):
        if name in fields and name not in map(heading, chosen.values()):
            found.setdefault(fields[name], []).append(k)
    for field, title in chosen.items():
        if field not in _NAMES:
            raise ExgenError(f"--column cannot set '{field}'. {suggest(field, _NAMES)}")
        if title and heading(title) not in headings:
            raise ExgenError(f"{place}: there is no column '{title}'. {suggest(title, header)}")
        found[field] = [headings.index(heading(title))] if title else []
    return {field: columns for field, columns in found.items() if columns}
