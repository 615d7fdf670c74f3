"""What a roster's roles and statuses say about who is a student."""

import re
from collections.abc import Iterator
from enum import Enum, auto

from exgen.exchange.cleaning import clean
from exgen.exchange.headings import heading
from exgen.exchange.tables import Table
from exgen.options import option


def _words(listed: str) -> frozenset[str]:
    return frozenset(map(heading, listed.split(", ")))


_STUDENT = _words(
    "student, students, learner, StudentEnrollment, Teilnehmer, Teilnehmerin, Studierende, Studierender, Studentin, "
    "étudiant, étudiante, estudiante, alumno, alumna, studente, estudante, aluno, deelnemer, opiskelija, студент, "
    "学生, 學生, 학생"
)
_STAFF = _words(
    "teacher, non-editing teacher, editingteacher, instructor, lecturer, professor, tutor, TA, teaching assistant, "
    "grader, marker, reader, designer, course builder, course creator, observer, guest, manager, admin, "
    "administrator, staff, TeacherEnrollment, TaEnrollment, DesignerEnrollment, ObserverEnrollment, Trainer, "
    "Trainerin, Trainer ohne Bearbeitungsrecht, Dozent, Dozentin, Lehrende, enseignant, enseignant non éditeur, "
    "gestionnaire, profesor, profesor sin permiso de edición, gestor, docente, docente non editor, leraar, docent, "
    "prowadzący, nauczyciel, lärare, lærer, opettaja, преподаватель, учитель, 教师, 教師, 助教, 교수자"
)
_ACTIVE = _words(
    "active, enrolled, registered, web registered, current, invited, available, yes, aktiv, actif, activo, attivo, "
    "ativo, actief, aktywny, активно"
)
_GONE = _words(
    "suspended, not current, inactive, dropped, drop, withdrawn, withdrew, unenrolled, not enrolled, deregistered, "
    "cancelled, canceled, deleted, disabled, unavailable, inaktiv, gesperrt, exmatrikuliert, abgemeldet, suspendu, "
    "inactif, suspendido, inactivo, baja, sospeso, suspenso, inativo, geschorst, zawieszony, заблокировано, отчислен"
)
# Moodle's German roles end in /in.
_BETWEEN_ROLES = re.compile(r"/in\b|[,;|/]")


class Standing(Enum):
    STUDENT = auto()
    NO_STUDENT = auto()
    UNCLEAR = auto()


def standing_of(cell: str, title: str) -> Standing:
    """What one cell says, under this heading. A person may have several roles."""
    words = set(map(heading, _BETWEEN_ROLES.split(clean(cell).replace("/in ", " ")))) - {""}
    # Blackboard's word for a suspended user.
    if words & _GONE or (words == {"no"} and heading(title) == "availability"):
        return Standing.NO_STUDENT
    if words & _STAFF:
        return Standing.UNCLEAR if words & _STUDENT else Standing.NO_STUDENT
    is_plain = words & _STUDENT or words <= _ACTIVE
    return Standing.STUDENT if is_plain else Standing.UNCLEAR


def cannot_tell(table: Table) -> Iterator[str]:
    """A warning for Moodle's list of participants, which has teachers and suspended users but does not mark them."""
    titles = set(map(heading, table.header.cells))
    has_groups = bool(titles & _words("groups, Gruppen, groupes, grupos, gruppi, groepen, grupy, grupper, группы"))
    is_laid_out_so = has_groups and {"first", "email"} <= table.columns.keys()
    is_named_so = re.search(r"courseid_\d+_participants", table.source)
    if (is_laid_out_so or is_named_so) and "status" not in table.columns:
        yield (
            f"{table.source} looks like Moodle's list of participants, which does not show who is a teacher or "
            "suspended, so everyone in it was taken as a student. To leave them out, filter the list by the role "
            f"Student and the status Active, download it again, and import it with {option('--sync')}."
        )
