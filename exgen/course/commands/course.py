"""All the commands of one course."""

from exgen.course.commands.adjustments import AdjustmentCommands
from exgen.course.commands.admin import AdminCommands
from exgen.course.commands.assignments import AssignmentCommands
from exgen.course.commands.bank import BankCommands
from exgen.course.commands.courses import ServiceCommands
from exgen.course.commands.drafts import DraftCommands
from exgen.course.commands.editing import EditingCommands
from exgen.course.commands.lti import LtiCommands
from exgen.course.commands.marking import MarkingCommands
from exgen.course.commands.review import ReviewCommands
from exgen.course.commands.roster import RosterCommands
from exgen.course.commands.scanning import ScanningCommands
from exgen.course.commands.settings import SettingsCommands
from exgen.course.commands.staff import StaffCommands
from exgen.course.commands.student_help import StudentHelpCommands
from exgen.course.commands.term import TermCommands


class CourseCommands(
    AssignmentCommands,
    EditingCommands,
    MarkingCommands,
    ScanningCommands,
    AdjustmentCommands,
    AdminCommands,
    SettingsCommands,
    TermCommands,
    StudentHelpCommands,
    ReviewCommands,
):
    """The course in `folder`. Each command is a method of the same name, whose keywords are its options."""

    @property
    def draft(self) -> DraftCommands:
        return DraftCommands(self.folder, self.warn)

    @property
    def roster(self) -> RosterCommands:
        return RosterCommands(self.folder, self.warn)

    @property
    def staff(self) -> StaffCommands:
        return StaffCommands(self.folder, self.warn)

    @property
    def course(self) -> ServiceCommands:
        return ServiceCommands(self.folder, self.warn)

    @property
    def bank(self) -> BankCommands:
        return BankCommands(self.folder, self.warn)

    @property
    def lti(self) -> LtiCommands:
        return LtiCommands(self.folder, self.warn)
