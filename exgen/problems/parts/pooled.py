"""A question of a pool as it is written, and the part that stands for one."""

from pydantic import Field

from exgen.problems.parts.schema import PartSpec
from exgen.problems.texts import Marked
from exgen.yaml_input.fields import Strict


class OptionSpec(Strict):
    option: Marked
    why: Marked = Field(description="Why it is right, or why it is wrong.")


class QuestionSpec(Strict):
    ask: Marked
    group: str = Field("", description="No student gets two questions of one group.")
    right: OptionSpec
    wrong: list[OptionSpec] = Field(min_length=1, max_length=25)


class PooledSpec(PartSpec):
    """One of the `questions`. Once that is drawn, the options are `offered`, and `right` is the right one's index."""

    questions: list[QuestionSpec]
    offered: list[OptionSpec] = Field(default_factory=list)
    right: int = 0
