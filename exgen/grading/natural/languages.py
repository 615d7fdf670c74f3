"""Direction words in German, French, Spanish, Portuguese, Italian, Dutch, Polish and Russian."""

import re
import unicodedata

# Each language has a line. Its phrases are parted by commas, and may be typed without their accents.
_PHRASES = {
    "up": """
        nach oben, aufwärts
        vers le haut
        hacia arriba, arriba
        para cima
        verso l'alto
        omhoog, naar boven
        w górę, do góry
        вверх""",
    "down": """
        nach unten, abwärts
        vers le bas
        hacia abajo, abajo
        para baixo
        verso il basso
        omlaag, naar beneden
        w dół, do dołu
        вниз""",
    "left": """
        nach links
        vers la gauche
        hacia la izquierda, a la izquierda
        para a esquerda, para esquerda
        verso sinistra
        naar links
        w lewo
        влево""",
    "right": """
        nach rechts
        vers la droite
        hacia la derecha, a la derecha
        para a direita, para direita
        verso destra
        naar rechts
        w prawo
        вправо""",
    "anticlockwise": """
        gegen den Uhrzeigersinn, gegen Uhrzeigersinn, im Gegenuhrzeigersinn, linksdrehend
        antihoraire, anti-horaire, sens antihoraire, sens anti-horaire, sens trigonométrique
        antihorario, sentido antihorario, en sentido antihorario
        anti-horário, sentido anti-horário, no sentido anti-horário
        antiorario, senso antiorario, in senso antiorario
        tegen de klok in, linksom
        przeciwnie do ruchu wskazówek zegara
        против часовой стрелки, против часовой""",
    "clockwise": """
        im Uhrzeigersinn, rechtsdrehend
        horaire, sens horaire
        horario, sentido horario, en sentido horario
        horário, sentido horário, no sentido horário
        orario, senso orario, in senso orario
        met de klok mee, rechtsom
        zgodnie z ruchem wskazówek zegara
        по часовой стрелке, по часовой""",
    "tension": """
        Zug, Zugkraft, Zugstab
        traction, en traction
        tracción, a tracción, en tracción, tensión, en tensión
        tração, tracção, de tração
        trazione, a trazione
        trek, trekkracht
        rozciąganie, rozciągany
        растяжение, растянут""",
    "compression": """
        Druck, Druckkraft, Druckstab
        en compression
        compresión, a compresión, en compresión
        compressão, de compressão
        compressione, a compressione
        druk, drukkracht
        ściskanie, ściskany
        сжатие, сжат""",
}


def _without_accents(phrase: str) -> str:
    letters = unicodedata.normalize("NFD", phrase.replace("ł", "l"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _english_words() -> dict[str, str]:
    words = {}
    for sense, lines in _PHRASES.items():
        for phrase in re.split(r", |\n +", lines.strip().lower()):
            for spelling in (phrase, _without_accents(phrase), phrase.replace("'", "’")):
                words[spelling] = sense
    return words


_ENGLISH = _english_words()
_LONGEST_FIRST = "|".join(map(re.escape, sorted(_ENGLISH, key=len, reverse=True)))
_PHRASE = re.compile(rf"(?<![^\W\d])(?:{_LONGEST_FIRST})(?!\w)", re.IGNORECASE)


def with_english_directions(text: str) -> str:
    """`74,3 kN Druck` becomes `74,3 kN compression`."""
    composed = unicodedata.normalize("NFC", text)
    return _PHRASE.sub(lambda phrase: _ENGLISH.get(phrase[0].lower(), phrase[0]), composed)
