"""Mistakes with a change of temperature or a misfit, each as the structure that the student was really solving."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from exgen.feedback.hints.candidates import TERM_LEFT_OUT, TERM_REVERSED, Mistake
from exgen.feedback.hints.mistakes import Altered
from exgen.mechanics.model import Structure
from exgen.mechanics.strains import Misfit, Strain, Temperature

_LEFT_OUT = Mistake(TERM_LEFT_OUT.name, "It looks as if {thing} was left out.")
_REVERSED = Mistake(
    TERM_REVERSED.name, "It looks as if {thing} was given the wrong sign. Check which way it moves the structure."
)
_SOME_STRAIN = "the strain in one member"
_FACE_FOR_DIFFERENCE = (
    "It looks as if the temperature of one face was used for the curvature. That comes from the difference between "
    "the two faces."
)
_MEAN_FOR_DIFFERENCE = (
    "It looks as if the mean temperature was used for the curvature. That comes from the difference between the two "
    "faces."
)
_FACE_FOR_MEAN = (
    "It looks as if the temperature of one face was used for the change in length. That comes from the mean of the "
    "two faces."
)
_DIFFERENCE_FOR_MEAN = (
    "It looks as if the difference in temperature was used for the change in length. That comes from the mean of the "
    "two faces."
)
_WRONG_TEMPERATURE = "the wrong temperature"


def strain_mistaken(structure: Structure) -> Iterator[Altered]:
    for words, strains in _taken_together(structure):
        rest = [strain for strain in structure.strains if strain not in strains]
        for mistake, used in ((_LEFT_OUT, rest), (_REVERSED, [*rest, *map(_reversed, strains)])):
            general = mistake.hint.format(thing=_SOME_STRAIN)
            yield Altered(mistake.name, mistake.hint, replace(structure, strains=used), thing=words, general=general)
    yield from _temperatures_confused(structure)


def _taken_together(structure: Structure) -> Iterator[tuple[str, Sequence[Strain]]]:
    """Each strain by itself, and then all those of a kind, with the words for them."""
    for kind, strains in (("change of temperature", structure.temperatures), ("misfit", structure.misfits)):
        for strain in strains:
            yield f"the {kind} in {strain.member}", [strain]
        if len(strains) > 1:
            yield f"every {kind}", strains


def _reversed(strain: Strain) -> Strain:
    if isinstance(strain, Misfit):
        return replace(strain, excess=-strain.excess)
    return replace(strain, top=-strain.top, bottom=-strain.bottom)


def _temperatures_confused(structure: Structure) -> Iterator[Altered]:
    """The same confusion is made in every member whose faces differ."""
    gradients = [heat for heat in structure.temperatures if heat.difference]
    rest = [strain for strain in structure.strains if strain not in gradients]
    for confusions in zip(*map(_confusions, gradients), strict=True):
        hint, _ = confusions[0]
        strains = [*rest, *(heat for _, heat in confusions)]
        yield Altered(_WRONG_TEMPERATURE, hint, replace(structure, strains=strains))


def _confusions(heat: Temperature) -> list[tuple[str, Temperature]]:
    """The member still curls the right way, since a student tells that from which face is the warmer."""
    way = 1 if heat.difference > 0 else -1

    def changed(*, mean: float = heat.mean, gap: float = abs(heat.difference)) -> Temperature:
        return replace(heat, top=mean - way * gap / 2, bottom=mean + way * gap / 2)

    return [
        (_FACE_FOR_DIFFERENCE, changed(gap=abs(heat.top))),
        (_FACE_FOR_DIFFERENCE, changed(gap=abs(heat.bottom))),
        (_MEAN_FOR_DIFFERENCE, changed(gap=abs(heat.mean))),
        (_FACE_FOR_MEAN, changed(mean=heat.top)),
        (_FACE_FOR_MEAN, changed(mean=heat.bottom)),
        (_DIFFERENCE_FOR_MEAN, changed(mean=abs(heat.difference))),
    ]
