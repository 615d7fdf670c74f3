"""The things that a structure may have, which only some hand methods take."""

from enum import Enum

from exgen.mechanics.model import Structure


class Feature(Enum):
    """The value names it, for the message of a method that does not take it."""

    RELEASES = "a member with a released end"
    RIGIDITY = "a rigid member"
    TEMPERATURE = "a change of temperature"
    MISFIT = "a misfit"
    CABLES = "a cable"


def features_of(structure: Structure) -> list[Feature]:
    members = structure.members
    is_present = {
        Feature.RELEASES: any(member.pinned for member in members),
        Feature.RIGIDITY: any(member.has_rigidity for member in members),
        Feature.TEMPERATURE: bool(structure.temperatures),
        Feature.MISFIT: bool(structure.misfits),
        Feature.CABLES: bool(structure.cables),
    }
    return [feature for feature in Feature if is_present[feature]]
