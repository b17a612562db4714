"""What a file's first bytes say that it is."""

import re

HEADER = b"MThd"

_HEADER_WITHIN_BYTES = 4096
_OTHER_KINDS = (
    (rb"\Z", "it is empty"),
    (rb"RIFF....WAVE|fLaC|OggS|ID3|FORM....AIF", "it is audio"),
    (rb"RIFF....sfbk", "it is a SoundFont, which goes after --soundfont"),
    (rb"PK\x03\x04|\x1f\x8b", "it is an archive; unpack it first"),
    (rb"(?i)\s*<(!doctype|html)", "it is a web page; download the file again"),
    (rb"SMF2CLIP", "it is a MIDI 2.0 clip; export it as a Standard MIDI File"),
    (rb"\xf0", "it is a raw SysEx dump, with no music in it"),
)


def looks_like_midi(head: bytes) -> bool:
    return head.startswith(HEADER) or HEADER + b"\0\0\0" in head[:_HEADER_WITHIN_BYTES]


def other_kind(head: bytes) -> str | None:
    """What a file is, if its first bytes show that it is something other than MIDI."""
    return next((kind for mark, kind in _OTHER_KINDS if re.match(mark, head, re.DOTALL)), None)
