"""Says what a file is, when it is another maker's or another program's style."""

import re
from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.midi.files.signatures import other_kind

_BY_CONTENT = (
    (rb".{0,64}KORF", "a Korg style or style bank"),
    (rb"AC07", "a Casio rhythm"),
    (rb"RIFF....(DMST|AASY)", "a Microsoft DirectMusic style"),
    (rb"(\xef\xbb\xbf)?\s*\(\s*style\b", "an Impro-Visor style"),
    (rb"[^\0]*\\(ProvidesPackage|NeedsTeXFormat|RequirePackage|newcommand|def\\)", "a LaTeX package"),
)
_BY_SUFFIX = {
    ".sth": "a Roland style of the .STH kind",
    ".set": "a Korg set",
    ".stg": "a Korg style",
    ".ac7": "a Casio rhythm",
    ".ckf": "a Casio rhythm",
    ".pat": "a Ketron style",
    ".kst": "a Ketron style",
    ".mma": "an MMA groove",
    ".ppi": "a Yamaha expansion pack",
    ".ppf": "a Yamaha expansion pack",
    ".cpi": "a Yamaha expansion pack",
}
_MEND = "Roland and Yamaha styles play as they are. Record any other as a MIDI file, and import that."


def foreign_kind(head: bytes, path: Path) -> str | None:
    by_content = (kind for mark, kind in _BY_CONTENT if re.match(mark, head, re.DOTALL))
    return next(by_content, _BY_SUFFIX.get(path.suffix.lower()))


def refusal(head: bytes, path: Path) -> ArrangerError:
    """For a file that begins with these bytes, and is neither a style that we read nor a MIDI file."""
    if kind := foreign_kind(head, path):
        cause = f"is {kind}, which is not supported. {_MEND}"
    elif kind := other_kind(head):
        cause = f"is not a Yamaha style or a MIDI file: {kind}."
    elif b"\0" in head:
        guess = "It may be a Band-in-a-Box or Korg style, and those are not supported"
        cause = f"is not a Yamaha style or a MIDI file. {guess}. {_MEND}"
    else:
        advice = "Other programs' styles are not supported; name one of ours .yaml."
        cause = f"is text, not a Yamaha style or a MIDI file. {advice}"
    return ArrangerError(cause, Place(str(path)))
