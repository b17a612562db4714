"""The values that the vocal harmonist's commands take."""

from arranger.engine.commands.arguments import Argument, choice
from arranger.errors import ArrangerError
from arranger.files.text import plain
from arranger.gs.harmonist import parameters
from arranger.gs.harmonist.settings import Settings, outcome_of, read_edits, read_value

HARMONY, VOICE_MODE = choice(parameters.HARMONIES), choice(parameters.VOICE_MODES)
_SECTION = choice(parameters.SECTIONS)


def _read_edits(text: str) -> Settings:
    word, *settings = text.split(maxsplit=1)
    section = _SECTION.read(word)
    if not (edits := read_edits(section, "".join(settings))):
        raise ArrangerError(f"say what to change, as in 'vocal-edit {section} reverb=60'.")
    return outcome_of(edits)


def _read_gain(text: str) -> int:
    row = parameters.PARAMETERS[parameters.LINE_IN]["gain"]
    return int(read_value(row, "".join(plain(text).lower().split())))


VOCAL_EDITS = Argument("MODE NAME=VALUE ...", _read_edits, takes_rest=True)
LINE_IN_GAIN = Argument("DB", _read_gain, takes_rest=True, span=(-24, 24), stride=6)
