"""The modules of the students' pages."""

from exgen.web.student import (
    attempts,
    exams,
    home,
    mark_queries,
    practice,
    practice_tutor,
    problems,
    saving,
    sending,
    tutor,
)

# `home` and `exams` must come before `problems`, which would take the ends of their paths for numbers.
STUDENT_PAGES = (home, exams, problems, sending, saving, attempts, mark_queries, tutor, practice, practice_tutor)
