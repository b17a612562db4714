"""Logs: one timed input or output a line, from which a performance can be replayed."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError, Place, suggestion
from arranger.files.format_number import check_format_number
from arranger.files.text import decode, from_literal, read_bytes, read_text, to_literal
from arranger.midi.master_report import GONE, parse_report
from arranger.midi.messages import NOTE_OFF, SYSEX, is_whole, message_length

FORMAT = 1
_COLUMNS = ["seconds", "source", "data"]
LOG_HEADER = f"# format: {FORMAT}\n# {'  '.join(_COLUMNS)}"
INPUT_SOURCES = ("keys", "in", "panel", "master")
SOURCES = (*INPUT_SOURCES, "out", "state")

MAX_LINE_BYTES = 4 << 20
# Only a log saved again in UTF-16 or UTF-32 is read whole; any other may be of any size.
MAX_WIDE_BYTES = 256 << 20
_CHUNK_BYTES = 1 << 18

_TIMED_LINE = rf"(?m)^[^\w#]*[0-9.,]+[ \t]+(?:{'|'.join(SOURCES)})\s".encode()
_FORMAT_LINE = r"(?i)#\s*format\s*[:=]\s*([0-9]+)(?:\s+#.*)?"
_SECONDS = r"(?i)([0-9]{0,12})(?:[.,]([0-9]*))?(?:e([-+]?[0-9]{1,2}))?s?"
_HEX_DECORATION = r"(?i)0x|[h,]"
_COMMENT = r"\s#(?:\s|$)"
_LITERAL = r'("(?:[^"\\]|\\.)*+")\s*(?:#.*)?'


class LogLine(NamedTuple):
    time_us: int
    source: str
    data: str
    """For `keys` and `in`, one whole message that `bytes.fromhex` reads."""
    place: Place
    is_unfinished: bool = False
    """It is the last line and has no line end, so a crash may have cut it short."""


class _CutShortError(ArrangerError):
    """A line that could be the beginning of a good one."""


def format_line(time_us: int, source: str, data: str) -> str:
    """With no line end. A command that would not read back, as when a file's name holds ` # `, is quoted."""
    if source in ("panel", "state") and (not data.isprintable() or " # " in f"{data} "):
        data = to_literal(data)
    return f"{time_us // 1_000_000}.{time_us % 1_000_000:06d}  {source:<5}  {data}"


def format_message(data: bytes) -> str:
    return data.hex(" ").upper()


def looks_like_log(head: bytes) -> bool:
    return bool(re.search(_TIMED_LINE, head.replace(b"\0", b"").replace(b"\r", b"\n")))


def read_log(path: Path, warn: Callable[[str], None] | None = None) -> Iterator[LogLine]:
    """Inputs come in order of time. A last line that a crash cut off is left out, and `warn` is told."""
    latest_input_us = 0
    has_lines = False
    for number, (text, is_unfinished) in enumerate(_text_lines(path), 1):
        text = text.strip()
        if not has_lines and (stated := re.fullmatch(_FORMAT_LINE, text)):
            check_format_number(stated[1], FORMAT, Place(str(path), number))
        if not text or text.startswith("#") or text.lower().split() == _COLUMNS:
            continue
        place = Place(str(path), number)
        try:
            line = LogLine(*_fields(text), place, is_unfinished)
        except ArrangerError as error:
            if not (is_unfinished and has_lines and isinstance(error, _CutShortError)):
                raise error.at(place) from None
            if warn:
                warn(cut_off_warning(place))
            return
        if line.source in INPUT_SOURCES:
            if line.time_us < latest_input_us:
                raise ArrangerError("this input is earlier than the one before. Sort them by time.", place)
            latest_input_us = line.time_us
        has_lines = True
        yield line


def cut_off_warning(place: Place) -> str:
    return f"{place}: the last line is cut off, and was left out."


def _fields(text: str) -> tuple[int, str, str]:
    seconds, source, data = (*text.split(None, 2), "", "")[:3]
    time_us = _microseconds(seconds)
    source = source.lower()
    if not data and any(known.startswith(source) for known in SOURCES):
        raise _CutShortError("a line has seconds, a source and data, as in '0.5 keys 90 30 64'.")
    if source not in SOURCES:
        raise ArrangerError(f"'{source[:40]}' is not a source. {suggestion(source[:40], SOURCES)}")
    if source in ("keys", "in"):
        return time_us, source, format_message(_message(data.partition("#")[0].strip()))
    if source == "master":
        return time_us, source, _report(data.partition("#")[0])
    return time_us, source, _command(data) if source == "panel" else data


def _report(text: str) -> str:
    try:
        return str(parse_report(text) or GONE)
    except ArrangerError as error:
        raise _CutShortError(str(error)) from None


def _command(text: str) -> str:
    if not text.startswith('"'):
        return re.split(_COMMENT, text, maxsplit=1)[0].strip()
    literal = re.fullmatch(_LITERAL, text)
    if not literal:
        raise _CutShortError("the quotation marks must go around the whole command. Remove them.")
    if command := from_literal(literal[1]).strip():
        return command
    raise ArrangerError("there is no command between the quotation marks.")


def _microseconds(text: str) -> int:
    match = re.fullmatch(_SECONDS, text)
    if not match or not (match[1] or match[2]):
        raise ArrangerError(f"'{text[:40]}' is not a time. Start the line with seconds, such as 1.250.")
    return round(float(f"0{match[1]}.{match[2] or 0}e{int(match[3] or 0) + 6}"))


def _message(text: str) -> bytes:
    words = re.sub(_HEX_DECORATION, " ", text).split()
    advice = "Write one message in hexadecimal, two digits a byte, such as 90 3C 64."
    try:
        data = bytes.fromhex(" ".join(words))
    except ValueError:
        half_byte = bool(words) and re.fullmatch("[0-9a-fA-F]", words[-1])
        raise (_CutShortError if half_byte else ArrangerError)(
            f"'{text[:40]}' is not MIDI. {advice}"
        ) from None
    if is_whole(data):
        return data
    is_short = data and data[0] >= NOTE_OFF and (data[0] == SYSEX or len(data) < message_length(data[0]))
    raise (_CutShortError if is_short else ArrangerError)(f"'{text[:40]}' is not one whole message. {advice}")


def _text_lines(path: Path) -> Iterator[tuple[str, bool]]:
    """Each line, and whether its line end is missing."""
    for piece in _pieces(path):
        *lines, rest = piece.split("\n")
        yield from ((line, False) for line in lines)
        if rest:
            yield rest, True


def _pieces(path: Path) -> Iterator[str]:
    """The text in pieces that end on line ends, so that a long log need not fit in memory."""
    try:
        with path.open("rb") as file:
            if b"\0" in file.peek()[:_CHUNK_BYTES].rstrip(b"\0"):
                yield read_text(path, MAX_WIDE_BYTES)
                return
            rest = b""
            while chunk := file.read(_CHUNK_BYTES):
                rest += chunk
                cut = rest.rfind(b"\n") + 1 or rest.rfind(b"\r", 0, -1) + 1
                yield decode(rest[:cut], str(path))
                rest = rest[cut:]
                if len(rest) > MAX_LINE_BYTES:
                    raise ArrangerError(f"a line is over {MAX_LINE_BYTES >> 20} MB long.", Place(str(path)))
            # A power cut can leave zeros where the last block should be.
            yield decode(rest.rstrip(b"\0"), str(path))
    except OSError as error:
        read_bytes(path, 0)  # Words the usual causes as they are worded for every other file.
        raise ArrangerError(f"cannot be read: {error.strerror or error}.", Place(str(path))) from error
