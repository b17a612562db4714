"""A song's words, in whichever of the karaoke conventions its file has them."""

import codecs
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from arranger.files.code_pages import NAME_THE_CODE_PAGE, Guess
from arranger.midi.files.events import FileEvent, Meta, metas_of
from arranger.midi.files.reader import MAX_EVENTS, MidiFile
from arranger.midi.files.text_encoding import decode_text, guess_encoding
from arranger.midi.files.track_reader import TrackReader

_BREAKS = r"\\[rn]|[/\\]|^<"
# Tags of the lyric standard, such as {@LATIN} and {#Title=...}, and the chords of a Tune 1000 file.
_TAGS = r"\{[@#][^}]*\}|^%[A-H].*"
_XF_KARAOKE_CHUNK = b"XFKM"
_XF_SIGNS = str.maketrans("^>", "  ", "%")
_CHORD_NAME = rb"\W*[A-H][b#]?(?:m|maj|min|dim|aug|sus|add|[0-9+-]|/[A-H][b#]?)*\W*"
_FEWEST_SUNG_TEXTS = 4
_FEWEST_SUNG_TEXTS_UNMARKED = 16
_LONGEST_USUAL_SYLLABLE = 6
# From Thai on, scripts put no spaces between their words.
_FIRST_UNSPACED_CHARACTER = "\u0e00"


class Syllable(NamedTuple):
    file_tick: int
    text: str


def lyric_events(midi_file: MidiFile, tracks: Sequence[Sequence[FileEvent]]) -> list[FileEvent]:
    """As they are in the file, from the track that has most, since a choir's voices each repeat the words."""
    choices = [metas_of(track, Meta.LYRIC) for track in (*tracks, *_xf_tracks(midi_file))]
    tags = _kar_tags(tracks)
    texts = ([e for e in metas_of(track, Meta.TEXT) if e.payload[:1] != b"@"] for track in tracks)
    choices += [events for events in texts if tags or (_is_sung(events) and not any(choices))]
    events = max(choices, key=len)
    return [*tags, *events] if events and events[0].meta == Meta.TEXT else events


def read_syllables(midi_file: MidiFile, events: Sequence[FileEvent]) -> list[Syllable]:
    """Words are parted by a space or a line feed, which may end a syllable or begin the next."""
    events = [event for event in events if event.meta == Meta.LYRIC or event.payload[:1] != b"@"]
    is_xf, encoding = _is_xf(midi_file), _lyric_encoding(midi_file, events).page.codec
    payloads = [event.payload for event in events]
    if encoding == "utf-8":
        # Decoded as a stream, since a character may be cut in two between syllables.
        decoder = codecs.getincrementaldecoder("utf-8")(errors="replace")
        payloads = [decoder.decode(payload).encode() for payload in payloads]
    texts = [re.sub(_BREAKS, "\n", re.sub(_TAGS, "", decode_text(data, encoding))) for data in payloads]
    if is_xf or sum(text.endswith("^") for text in texts) > len(texts) / 10:
        texts = [text.translate(_XF_SIGNS) for text in texts]
    sung = [Syllable(event.tick, text) for event, text in zip(events, texts, strict=True) if text]
    spaced = _with_spaces([syllable.text for syllable in sung])
    return [syllable._replace(text=text) for syllable, text in zip(sung, spaced, strict=True)]


def read_title(midi_file: MidiFile) -> str:
    for event in _kar_tags(midi_file.tracks):
        if event.payload.startswith(b"@T"):
            return midi_file.text(event)[2:].strip()
    names = (midi_file.text(event) for event in metas_of(midi_file.tracks[0], Meta.TRACK_NAME))
    return " ".join(next(names, "").split())


def encoding_doubts(midi_file: MidiFile, events: Sequence[FileEvent], shown: Iterable[str]) -> list[str]:
    """A warning, if what the player is `shown` of the file may have been read in the wrong code page."""
    guess = _lyric_encoding(midi_file, events) if events else midi_file.encoding_guess
    foreign = "" if guess.is_sure else next((text for text in shown if not text.isascii()), "")
    return [f"{guess.doubt(foreign)} {NAME_THE_CODE_PAGE}"] if foreign else []


def _is_xf(midi_file: MidiFile) -> bool:
    return any(name == _XF_KARAOKE_CHUNK for name, _ in midi_file.other_chunks)


def _lyric_encoding(midi_file: MidiFile, events: Sequence[FileEvent]) -> Guess:
    return guess_encoding(events) if _is_xf(midi_file) else midi_file.encoding_guess


def _with_spaces(texts: list[str]) -> list[str]:
    """Some files have a whole line to an event. Notation programs only mark a word that goes on."""
    has_breaks = any("\n" in text for text in texts)
    if not has_breaks and 2 * sum(len(text.split()) > 1 for text in texts) > len(texts):
        return [*(f"{text.rstrip()}\n" for text in texts[:-1]), *texts[-1:]]
    has_spaces = 10 * sum(text != text.strip(" ") for text in texts) >= len(texts)
    if has_spaces or len(texts) < _FEWEST_SUNG_TEXTS or max("".join(texts)) >= _FIRST_UNSPACED_CHARACTER:
        return texts
    return [
        text[:-1] if text[1:] and text[-1] == "-" else text if text[-1].isspace() else f"{text} "
        for text in texts
    ]


def _is_sung(texts: Sequence[FileEvent]) -> bool:
    """Whether a track's text events are syllables, and not remarks or the names of chords."""
    if len({event.tick for event in texts}) < max(_FEWEST_SUNG_TEXTS, len(texts) // 2):
        return False
    from statistics import median  # It is slow to import, and few songs get this far.

    has_marks = any(event.payload[:1] in (b"/", b"\\") for event in texts)
    are_short = median(len(event.payload) for event in texts) <= _LONGEST_USUAL_SYLLABLE
    chords = sum(bool(re.fullmatch(_CHORD_NAME, event.payload[:20])) for event in texts)
    return has_marks or (are_short and len(texts) >= _FEWEST_SUNG_TEXTS_UNMARKED and 2 * chords < len(texts))


def _xf_tracks(midi_file: MidiFile) -> list[list[FileEvent]]:
    """Yamaha's XF files may keep their words in a chunk of their own, which is laid out as a track is."""
    for name, body in midi_file.other_chunks:
        if name == _XF_KARAOKE_CHUNK:
            reader = TrackReader(body, 0, len(body), lambda fault: None)
            reader.read(MAX_EVENTS)
            return [reader.events]
    return []


def _kar_tags(tracks: Sequence[Sequence[FileEvent]]) -> list[FileEvent]:
    texts = (event for track in tracks for event in metas_of(track, Meta.TEXT))
    return [event for event in texts if event.payload.startswith((b"@K", b"@T", b"@L"))]
