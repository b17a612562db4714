"""One part of a score, measure by measure, with every position in our ticks."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from arranger.errors import ArrangerError, Place
from arranger.harmony.chord import Chord
from arranger.harmony.notes import HIGHEST_KEY, LETTERS, pitch_class
from arranger.harmony.tonality import key_of_signature
from arranger.midi.meter import TICKS_PER_QUARTER, Meter, parse_meter
from arranger.song.charts.chart_jumps import CODA, DA_CAPO, DAL_SEGNO, FINE, SEGNO, TO_CODA, sign_named
from arranger.song.musicxml.harmony import read_harmony
from arranger.song.musicxml.values import first_number, number_of, text_of

_SOUND_SIGNS = {
    "segno": SEGNO,
    "coda": CODA,
    "tocoda": TO_CODA,
    "fine": FINE,
    "dacapo": DA_CAPO,
    "dalsegno": DAL_SEGNO,
}
_QUARTERS = {"whole": 4, "half": 2, "quarter": 1, "eighth": 0.5, "16th": 0.25}
_MOST_PASSES = 99
_JUMP = re.compile(
    r"(?i)\b(?:(d\. ?[cs]|d[cs](?= ?al|$))\.?|(da capo|dal segno)) ?(?:al ?(coda|fine))?(?![a-z])"
)


@dataclass
class Note:
    tick: int
    key: int
    length_ticks: int
    """With the notes that are tied to it."""


@dataclass
class Measure:
    place: Place
    meter: Meter
    length_ticks: int = 0
    """Of what is written in it, which in a pickup is less than its metre."""
    changes: dict[int, Chord | None] = field(default_factory=dict)
    notes: dict[int, Note] = field(default_factory=dict)
    """By their ticks: the top note of the first voice."""
    verses: dict[str, list[tuple[int, str]]] = field(default_factory=dict)
    section: str = ""
    tempo_bpm: float | None = None
    remarks: list[str] = field(default_factory=list)
    signs_before: list[str] = field(default_factory=list)
    signs_after: list[str] = field(default_factory=list)
    opens_repeat: bool = False
    closes_repeat: bool = False
    passes: int | None = None
    ending: frozenset[int] = frozenset()
    """The passes of the numbered ending that begins here."""
    closes_ending: bool = False


class PartReader:
    """A part for a transposing instrument is read as it sounds."""

    def __init__(self, place_of: Callable[[Element], Place], warn: Callable[[ArrangerError], None]) -> None:
        self.measures: list[Measure] = []
        self.signature: tuple[int, str] | None = None
        """The first key signature as it sounds: its sharps, and its mode if the score says."""
        self._place_of, self._warn = place_of, warn
        self._meter, self._key = Meter(4, 4), Chord(0)
        self._divisions = 1.0
        self._semitones = self._bars_repeated = 0
        self._quarters = self._note_quarters = 0.0
        self._voice: str | None = None
        self._tied: dict[int, Note] = {}

    def read(self, measures: Iterable[Element]) -> None:
        for element in measures:
            measure = Measure(self._place_of(element), self._meter)
            self._quarters, self._voice = 0.0, None
            for child in element:
                try:
                    self._read_child(child, measure)
                except ArrangerError as error:
                    raise error.at(self._place_of(child)) from None
            measure.meter = self._meter
            if not measure.changes and 0 < self._bars_repeated <= len(self.measures):
                measure.changes = self.measures[-self._bars_repeated].changes
            self.measures.append(measure)

    def _read_child(self, child: Element, measure: Measure) -> None:
        match child.tag:
            case "attributes":
                self._attributes(child)
            case "harmony":
                self._harmony(child, measure)
            case "note":
                self._note(child, measure)
            case "forward":
                self._quarters += self._duration(child)
            case "backup":
                self._quarters = max(self._quarters - self._duration(child), 0)
            case "direction" | "sound":
                self._direction(child, measure)
            case "barline":
                self._bar_line(child, measure)
        measure.length_ticks = max(measure.length_ticks, _ticks(self._quarters))

    def _duration(self, element: Element) -> float:
        return max(number_of(element, "duration"), 0) / self._divisions

    def _attributes(self, element: Element) -> None:
        self._divisions = max(number_of(element, "divisions") or self._divisions, 1e-3)
        if (transpose := element.find("transpose")) is not None:
            self._semitones = int(
                number_of(transpose, "chromatic") + 12 * number_of(transpose, "octave-change")
            )
        if beats := re.findall(r"[0-9]{1,2}", text_of(element, "time/beats")):
            self._meter = parse_meter(f"{sum(map(int, beats))}/{text_of(element, 'time/beat-type')[:9]}")
        if element.find("key/fifths") is not None:
            sharps, mode = int(number_of(element, "key/fifths")), text_of(element, "key/mode")
            self._key = key_of_signature(sharps, mode == "minor")
            if self._semitones % 12:
                sharps = (sharps + 7 * self._semitones + 5) % 12 - 5
            self.signature = self.signature or (sharps, mode)
        if (repeat := element.find("measure-style/measure-repeat")) is not None:
            self._bars_repeated = int(first_number(repeat.text) or 1) if repeat.get("type") == "start" else 0

    def _harmony(self, element: Element, measure: Measure) -> None:
        tick = max(_ticks(self._quarters + number_of(element, "offset") / self._divisions), 0)
        try:
            chord = read_harmony(element, self._key)
        except ArrangerError as error:
            self._warn(error.at(self._place_of(element)))
            return
        if element.get("type") == "alternate" and tick in measure.changes:
            return
        # Chords that stand over one long note, with no offsets, are spread over it later.
        while tick in measure.changes:
            tick += 1
        measure.changes[tick] = chord and chord.transposed(self._semitones)

    def _note(self, element: Element, measure: Measure) -> None:
        if element.find("grace") is not None:
            return
        if element.find("chord") is None:
            self._note_quarters = self._quarters
            self._quarters += self._duration(element)
        tick = _ticks(self._note_quarters)
        for lyric in element.findall("lyric"):
            text = " ".join(piece.text or "" for piece in lyric.findall("text"))
            goes_on = text_of(lyric, "syllabic") in ("begin", "middle")
            measure.verses.setdefault(lyric.get("number", "1"), []).append((tick, text + " " * (not goes_on)))
        step, voice = text_of(element, "pitch/step").upper(), text_of(element, "voice")
        is_silent = element.find("cue") is not None or text_of(element, "notehead") in ("slash", "none", "x")
        if step not in tuple(LETTERS) or is_silent or text_of(element, "staff") not in ("", "1"):
            return
        self._voice = voice if self._voice is None else self._voice
        key = 12 * (int(number_of(element, "pitch/octave", 4)) + 1) + pitch_class(step) + self._semitones
        key += int(number_of(element, "pitch/alter"))
        note = Note(tick, key, _ticks(self._note_quarters + self._duration(element)) - tick)
        if voice == self._voice and 0 <= key <= HIGHEST_KEY and note.length_ticks > 0:
            self._add_note(note, {tie.get("type") for tie in element.findall("tie")}, measure)

    def _add_note(self, note: Note, ties: set[str | None], measure: Measure) -> None:
        held = self._tied.pop(note.key, None)
        if held and "stop" in ties:
            held.length_ticks += note.length_ticks
            note = held
        elif note.tick not in measure.notes or measure.notes[note.tick].key < note.key:
            measure.notes[note.tick] = note
        if "start" in ties:
            self._tied[note.key] = note

    def _direction(self, element: Element, measure: Measure) -> None:
        words = " ".join(" ".join(found.text or "" for found in element.iter("words")).split())
        sounds = {name: value for sound in element.iter("sound") for name, value in sound.items()}
        signs = [sign for name, sign in _SOUND_SIGNS.items() if sounds.get(name, "no") != "no"]
        drawn = [sign for sign in (SEGNO, CODA) if element.find(f".//{sign}") is not None]
        worded = _worded_sign(words)
        # The words say where a jump ends, and <sound> says which of the two coda signs this is.
        for sign in [worded] if worded and (worded != CODA or not signs) else signs or drawn:
            is_before = sign == SEGNO or (sign == CODA and (bool(signs) or not self._quarters))
            (measure.signs_before if is_before else measure.signs_after).append(sign)
        measure.remarks += filter(None, [text_of(element, ".//other-play"), "" if worded else words])
        measure.section = measure.section or text_of(element, ".//rehearsal")
        marked = first_number(text_of(element, ".//per-minute"))
        if marked:
            dotted = 1.5 if element.find(".//beat-unit-dot") is not None else 1
            marked *= _QUARTERS.get(text_of(element, ".//beat-unit"), 1) * dotted
        measure.tempo_bpm = first_number(sounds.get("tempo")) or marked or measure.tempo_bpm

    def _bar_line(self, element: Element, measure: Measure) -> None:
        for repeat in element.findall("repeat"):
            if repeat.get("direction") == "forward":
                measure.opens_repeat = True
            else:
                times = first_number(repeat.get("times"))
                measure.closes_repeat, measure.passes = True, min(int(times), _MOST_PASSES) if times else None
        for ending in element.findall("ending"):
            if ending.get("type") == "start":
                numbers = re.findall(r"[1-9][0-9]?", ending.get("number") or ending.text or "")
                measure.ending = frozenset(map(int, numbers))
            else:
                measure.closes_ending = True
        for sign in (SEGNO, CODA):
            if element.find(sign) is not None:
                (measure.signs_before if element.get("location") == "left" else measure.signs_after).append(
                    sign
                )


def _worded_sign(words: str) -> str | None:
    """Scores space and dress their signs freely: `D.C.al Fine`, `(Fine)`, `D.S. al Coda (with repeats)`."""
    if jump := _JUMP.search(words):
        is_to_segno = "s" in (jump[1] or jump[2]).lower()
        return (DAL_SEGNO if is_to_segno else DA_CAPO) + (f" al {jump[3].lower()}" if jump[3] else "")
    return sign_named(words.strip("()[].:! "))


def _ticks(quarters: float) -> int:
    return round(quarters * TICKS_PER_QUARTER)
