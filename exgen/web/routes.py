"""The modules that hold the service's routes, each in its `router`. The first route that fits a path gets it."""

from exgen.web import signing_in
from exgen.web.api import answering as api_answering
from exgen.web.api import assignments as api_assignments
from exgen.web.api import backups as api_backups
from exgen.web.api import bank as api_bank
from exgen.web.api import courses as api_courses
from exgen.web.api import dates as api_dates
from exgen.web.api import deliveries as api_deliveries
from exgen.web.api import drafts as api_drafts
from exgen.web.api import health as api_health
from exgen.web.api import lti as api_lti
from exgen.web.api import lti_people as api_lti_people
from exgen.web.api import mark_queries as api_mark_queries
from exgen.web.api import marks as api_marks
from exgen.web.api import paper as api_paper
from exgen.web.api import roster as api_roster
from exgen.web.api import saved_answers as api_saved_answers
from exgen.web.api import settings as api_settings
from exgen.web.api import staff as api_staff
from exgen.web.instructor import (
    account,
    answer_tables,
    as_student,
    assignments,
    backups,
    bank,
    composing,
    courses,
    dates,
    downloads,
    drafts,
    editing,
    history,
    jobs,
    latecomers,
    mark_queries,
    marks,
    one_student,
    previews,
    regrading,
    roster,
    settings,
    staff,
    template_editor,
    term,
    thumbnails,
)
from exgen.web.lti import choosing, deliveries, launching, people, platforms, registering, tying
from exgen.web.lti import keys as lti_keys
from exgen.web.student import attempts, exams, home, practice, practice_tutor, problems, saving, sending, tutor
from exgen.web.student import mark_queries as own_queries

API = (
    api_health,
    api_drafts,
    api_assignments,
    api_answering,
    api_dates,
    api_saved_answers,
    api_mark_queries,
    api_paper,
    api_staff,
    api_settings,
    api_courses,
    api_backups,
    api_roster,
    api_marks,
    api_bank,
    api_lti,
    api_deliveries,
    api_lti_people,
)

# `home` and `exams` must come before `problems`, which would take the ends of their paths for numbers.
PAGES = (
    signing_in,
    home,
    exams,
    problems,
    sending,
    saving,
    attempts,
    own_queries,
    tutor,
    practice,
    practice_tutor,
    lti_keys,
    launching,
    tying,
    people,
    roster,
    one_student,
    bank,
    thumbnails,
    template_editor,
    composing,
    drafts,
    previews,
    editing,
    as_student,
    latecomers,
    assignments,
    dates,
    answer_tables,
    downloads,
    marks,
    mark_queries,
    regrading,
    jobs,
    settings,
    backups,
    term,
    staff,
    account,
    history,
    courses,
    platforms,
    deliveries,
    registering,
    choosing,
)
