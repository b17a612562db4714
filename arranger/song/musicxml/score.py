"""A MusicXML lead sheet as a chart.

The libraries that read MusicXML build a whole engraving model, and take longer to import than this takes to
read a song.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, groupby
from xml.etree.ElementTree import Element

from arranger.errors import ArrangerError, Place
from arranger.files.documents.archive import Archive
from arranger.files.documents.xml_tree import XmlTree
from arranger.harmony.chord import Chord
from arranger.harmony.tonality import key_of_signature, likeliest_key
from arranger.midi.meter import MAX_TEMPO_BPM, MIN_TEMPO_BPM, TICKS_PER_QUARTER, Meter
from arranger.song.charts.chart import MOST_WARNINGS
from arranger.song.charts.chart_bars import lyric_text
from arranger.song.charts.chart_model import HOLD, Bar, Bracket, Chart, MelodyNote
from arranger.song.charts.chart_notes import MAX_NOTES_IN_A_BAR
from arranger.song.charts.chart_repeats import MAX_BARS, too_long
from arranger.song.charts.chart_sections import section_kind
from arranger.song.charts.timed_bars import cells_of, in_lines, with_syllables
from arranger.song.musicxml.measures import Measure, PartReader
from arranger.song.musicxml.route import playing_order
from arranger.song.musicxml.values import text_of

MAX_MEASURES = 5000
MAX_PARTS = 100

_CONTAINER = "META-INF/container.xml"
_MOST_NAME_CHARACTERS = 200
_LONGEST_NOTE_TICKS = 64 * TICKS_PER_QUARTER


def packed_score(archive: Archive, source: str) -> bytes | None:
    """The score inside an .mxl file. None if the archive is something else."""
    scores = [name for name in archive.names if name.endswith((".xml", ".musicxml")) and "/" not in name]
    # The index is not needed then, and some programs spoil it when a title has an apostrophe.
    if len(scores) == 1 and not scores[0].startswith("["):
        return archive.read(scores[0])
    if _CONTAINER in archive.names:
        for root in XmlTree(archive.read(_CONTAINER), source).root.iter("rootfile"):
            if (name := root.get("full-path", "")) in archive.names:
                return archive.read(name)
    return None


def read_score(content: str | bytes, source: str, choruses: int = 1) -> tuple[Chart, str]:
    """The chart, and what the first measure says of the feel, such as `Medium Swing`."""
    tree, faults = XmlTree(content, source), list[ArrangerError]()
    parts = []
    for elements in _parts(tree.root, Place(source)):
        parts.append(PartReader(tree.place, faults.append))
        parts[-1].read(elements)
    chords = max(parts, key=lambda part: sum(len(measure.changes) for measure in part.measures), default=None)
    if chords is None or not chords.measures:
        raise ArrangerError("this score has no measures.", Place(source))
    if not any(measure.changes for measure in chords.measures):
        advice = "To have its chords worked out, export it as a MIDI file and open that"
        cause = f"this score has no chord symbols, so only the drums and the melody play. {advice}"
        faults.append(ArrangerError(cause, Place(source)))
    measures = _merged(chords, parts)
    bars = list(in_lines(_bars(measures, playing_order(measures, faults.append), choruses)))
    meter = Counter(measure.meter for measure in measures).most_common(1)[0][0]
    tempo_bpm = next((_playable(m.tempo_bpm) for m in measures[:2] if m.tempo_bpm), None)
    warnings = tuple(f"{fault.place}: {fault.cause.rstrip('.')}." for fault in faults[:MOST_WARNINGS])
    chart = Chart(_title(tree.root), None, tempo_bpm, tuple(bars), (), warnings, meter=meter)
    artist = _name(text_of(tree.root, "identification/creator[@type='composer']"))
    return chart._replace(artist=artist, key=_key(chords.signature, chart.chords)), " ".join(
        measures[0].remarks
    )


def _parts(root: Element, place: Place) -> list[list[Element]]:
    if root.tag == "score-partwise":
        parts = [part.findall("measure") for part in root.findall("part")]
    elif root.tag == "score-timewise":
        by_id: dict[str, list[Element]] = {}
        for part in root.findall("measure/part"):
            by_id.setdefault(part.get("id", ""), []).append(part)
        parts = list(by_id.values())
    else:
        raise ArrangerError("this XML is not a MusicXML score. Export the song as MusicXML.", place)
    if len(parts) > MAX_PARTS or any(len(part) > MAX_MEASURES for part in parts):
        raise ArrangerError(f"is over the limit of {MAX_PARTS} parts and {MAX_MEASURES:,} measures.", place)
    return parts


def _merged(chords: PartReader, parts: Sequence[PartReader]) -> list[Measure]:
    """The melody is the part with the words, or else the first with notes. Any part may have the signs."""
    with_notes = [part for part in parts if any(measure.notes for measure in part.measures)]
    tune = max(with_notes, key=lambda part: sum(len(m.verses) for m in part.measures), default=chords)
    for part in parts:
        for measure, other in zip(chords.measures, part.measures, strict=False):
            if part is tune:
                measure.notes, measure.verses = other.notes, other.verses
            measure.length_ticks = max(measure.length_ticks, other.length_ticks)
            for name in (
                "section",
                "tempo_bpm",
                "remarks",
                "signs_before",
                "signs_after",
                "ending",
                "closes_ending",
            ):
                setattr(measure, name, getattr(measure, name) or getattr(other, name))
    return chords.measures


def _bars(measures: Sequence[Measure], order: Sequence[int], choruses: int) -> Iterator[Bar]:
    """Each chorus goes on to the next verse, until all have been sung."""
    if len(order) * choruses > MAX_BARS:
        raise too_long(measures[-1].place)
    opening_bpm = next((measure.tempo_bpm for measure in measures[:2] if measure.tempo_bpm), 0.0)
    marked = (measure.tempo_bpm or 0.0 for measure in measures)
    _, *tempos_bpm = accumulate(marked, lambda before, own: own or before, initial=opening_bpm)
    tempo_bpm, verses = opening_bpm, _verses(measures, Counter(order))
    most_verses = max(map(len, verses))
    bar_of = cache(lambda number, is_filled, is_pickup: _bar(measures[number], is_filled, is_pickup))
    times_played: Counter[int] = Counter()
    route = [*order] * choruses
    for index, number in enumerate(route):
        opens_chorus = not index % len(order)
        if opens_chorus and max(times_played.values(), default=0) >= most_verses:
            times_played.clear()
        # A short last bar and the pickup that follows it make one bar together.
        is_pickup = opens_chorus and not (index and _is_short(measures[route[index - 1]]))
        is_completed = any(_is_short(measures[following]) for following in route[index + 1 : index + 2])
        is_filled = index == len(route) - 1 or (number == len(measures) - 1 and not is_completed)
        bar, delay = bar_of(number, is_filled, is_pickup)
        if verses[number]:
            sung = verses[number][min(times_played[number], len(verses[number]) - 1)]
            bar = with_syllables(bar, [(tick + delay, text) for tick, text in sung], measures[number].meter)
        if (own_bpm := tempos_bpm[number]) and own_bpm != tempo_bpm:
            tempo_bpm = own_bpm
            bar = bar._replace(commands=(Bracket(f"tempo {_playable(tempo_bpm):g}", bar.place),))
        times_played[number] += 1
        yield bar._replace(cells=(None, *bar.cells[1:])) if not index and bar.cells[0] is HOLD else bar


def _verses(measures: Sequence[Measure], plays: Counter[int]) -> list[list[list[tuple[int, str]]]]:
    """Each measure's syllables, verse by verse. In a repeat, a verse that holds a note or rests has none."""
    names = [set[str](), *(set(measure.verses) for measure in measures), set[str]()]
    found = []
    for number, measure in enumerate(measures):
        own = names[number + 1]
        if own and plays[number] > 1:
            before, after = (near if near > own else own for near in (names[number], names[number + 2]))
            # Words that all verses share, such as a chorus, stand on the first line.
            own = (before & after) | {name for name in before | after if name < min(own)}
        found.append([measure.verses.get(name, []) for name in sorted(own)])
    return found


def _is_short(measure: Measure) -> bool:
    return 0 < measure.length_ticks < measure.meter.bar_ticks


def _bar(measure: Measure, is_filled: bool, is_pickup: bool) -> tuple[Bar, int]:
    """With the ticks by which it is delayed: a pickup is played at the end of a whole bar.

    One that `is_filled` keeps its whole length, however little is written in it.
    """
    meter, is_short = measure.meter, _is_short(measure) and not is_filled
    delay = meter.bar_ticks - measure.length_ticks if is_short and is_pickup else 0
    if is_short and not is_pickup:
        meter = _meter_of_length(measure.length_ticks, meter)
    changes = {min(tick + delay, meter.bar_ticks - 1): chord for tick, chord in _spread(measure)}
    section = measure.section or next(filter(section_kind, measure.remarks), "")
    bar = Bar((), cells_of(changes, meter), meter, place=measure.place, section=_name(section))
    return bar._replace(melody=tuple(_melody(measure, delay, meter))), delay


def _spread(measure: Measure) -> Iterator[tuple[int, Chord | None]]:
    """Chords that were written at one place share the time up to the next."""
    ticks = sorted(measure.changes)
    runs = [[tick for _, tick in run] for _, run in groupby(enumerate(ticks), lambda pair: pair[1] - pair[0])]
    ends = [*(run[0] for run in runs[1:]), measure.meter.bar_ticks]
    for run, end in zip(runs, ends, strict=False):
        for index, tick in enumerate(run):
            yield run[0] + index * max(end - run[0], 0) // len(run), measure.changes[tick]


def _melody(measure: Measure, delay: int, meter: Meter) -> Iterator[MelodyNote]:
    ticks = [tick for tick in sorted(measure.notes) if tick + delay < meter.bar_ticks][:MAX_NOTES_IN_A_BAR]
    for tick, following in zip(ticks, [*ticks[1:], _LONGEST_NOTE_TICKS], strict=False):
        note = measure.notes[tick]
        yield MelodyNote(tick + delay, note.key, max(min(note.length_ticks, following - tick), 1))


def _meter_of_length(ticks: int, usual: Meter) -> Meter:
    meters = (Meter(ticks * unit // (4 * TICKS_PER_QUARTER), unit) for unit in (4, 8, 16))
    return next((meter for meter in meters if meter.bar_ticks == ticks and meter.numerator <= 32), usual)


def _key(signature: tuple[int, str] | None, chords: Sequence[Chord]) -> Chord | None:
    """Few scores say whether their signature is the major's or the minor's, but their chords do."""
    if signature is None:
        return None
    minor = key_of_signature(signature[0], is_minor=True)
    is_minor = signature[1] == "minor" or likeliest_key(chords) == minor
    return minor if is_minor else key_of_signature(signature[0], is_minor=False)


def _title(root: Element) -> str:
    credits = (
        text_of(c, "credit-words") for c in root.findall("credit") if text_of(c, "credit-type") == "title"
    )
    return _name(text_of(root, "work/work-title") or text_of(root, "movement-title") or next(credits, ""))


def _name(text: str) -> str:
    return lyric_text(text[:_MOST_NAME_CHARACTERS])


def _playable(tempo_bpm: float) -> float:
    return round(float(min(max(tempo_bpm, MIN_TEMPO_BPM), MAX_TEMPO_BPM)), 1)
