"""The modules of the students' pages."""

from exgen.web.student import (
    attempts,
    exams,
    home,
    mark_queries,
    photo,
    practice,
    practice_tutor,
    problems,
    saving,
    sending,
    tutor,
)

# `home`, `exams` and `photo` must come before `problems`, which would take the ends of their paths for numbers.
STUDENT_PAGES = (home, exams, photo, problems, sending, saving, attempts, mark_queries, tutor, practice, practice_tutor)
