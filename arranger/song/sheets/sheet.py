"""A chord sheet as a chart."""

import math
import re
from bisect import bisect_left
from collections.abc import Sequence
from difflib import get_close_matches
from itertools import chain, groupby, pairwise
from operator import itemgetter
from unicodedata import normalize

from arranger.errors import ArrangerError, Place
from arranger.harmony.chord import Chord
from arranger.harmony.tonality import likeliest_key
from arranger.midi.meter import MAX_TEMPO_BPM, Meter, parse_meter, parse_tempo
from arranger.song.charts.chart import MOST_WARNINGS, chart_from
from arranger.song.charts.chart_bars import as_notation, lyric_text
from arranger.song.charts.chart_changes import transposed_chart
from arranger.song.charts.chart_header import FIELD_LINE, FIELDS, check_field, with_field
from arranger.song.charts.chart_model import Bar, Bracket, Chart
from arranger.song.ireal.playlist import choose
from arranger.song.sheets.bare_lines import with_borrowed_chords
from arranger.song.sheets.chordpro import Row, plain_rows, split_songs
from arranger.song.sheets.heading import KEY_CHANGE, with_heading_as_fields
from arranger.song.sheets.lines.chord_lines import has_bar_lines, is_chord_line, read_tokens
from arranger.song.sheets.lines.chord_names import ChordNames, DeclaredNames, parse_names
from arranger.song.sheets.lines.guitar_lines import is_tablature
from arranger.song.sheets.lines.labels import Label, read_label
from arranger.song.sheets.lines.naming_guess import counting_from, guess_names, is_brazilian, lines_to_judge
from arranger.song.sheets.lines.sheet_fields import Field, capo_fret, key_named, sheet_fields
from arranger.song.sheets.page_reader import PageReader
from arranger.song.sheets.pasted_text import clean_lines, single_spaced
from arranger.song.sheets.sheet_bars import SheetBars
from arranger.song.sheets.song_form import playing_order
from arranger.song.sheets.stacked_verses import unstacked

MAX_SHEET_LINES = 2000
MAX_LINE_CHARACTERS = 1000
MAX_SHEET_CHARACTERS = 100_000

_COMMON_TIME = Meter(4, 4)
_MOST_TITLE_CHARACTERS = 80
_FEWEST_LINES_OF_A_STANZA = 4
_SITE_WORDS = r"(?i)\s+(?:chords|tabs?|acordes|cifra)(?: \(ver \d+\))?(?=$| by )"
_KEY_NOT_CHANGED = (
    "the chords below are played as written. To move them up a tone, write {transpose: 2} here."
)
_NOT_SUNG = "this line is taken as a remark about the song. If it is sung, take out its colon."
# Above this, the tempo of a song in 6/8 counts eighths and not dotted quarters.
_FASTEST_DOTTED_QUARTERS_BPM = 140


class NotASheetError(ArrangerError):
    """It has no chords that a sheet would have, or is far longer than any."""


def read_sheet(text: str, source: str, title: str | None = None) -> tuple[Chart, str]:
    """The chart, and the genre if the sheet names one. `title` chooses among several songs."""
    songs = split_songs(clean_lines(text, MAX_LINE_CHARACTERS))
    titles = [name or "Untitled" for name, _ in songs]
    lines = songs[choose(titles, title, Place(source)) if len(songs) > 1 else 0][1]
    lengths = [len(line) for _, line in lines]
    if (
        len(lines) > MAX_SHEET_LINES
        or max(lengths) > MAX_LINE_CHARACTERS
        or sum(lengths) > MAX_SHEET_CHARACTERS
    ):
        limits = f"{MAX_SHEET_LINES:,} lines of {MAX_LINE_CHARACTERS:,} characters"
        limits += f", and {MAX_SHEET_CHARACTERS:,} in all"
        too_long = next((number for number, line in lines if len(line) > MAX_LINE_CHARACTERS), None)
        raise NotASheetError(f"is over the limit for a chord sheet: {limits}.", Place(source, too_long))
    rows: list[tuple[int, Row]] = []
    for number, row in plain_rows(single_spaced([(n, line.expandtabs().rstrip()) for n, line in lines])):
        fields = sheet_fields(row) if isinstance(row, str) else []
        rows += [(number, field) for field in fields] or [(number, row)]
    sheet = _Sheet(list(with_heading_as_fields(rows)), source, is_brazilian(line for _, line in lines))
    chart = sheet.read()
    return chart, sheet.said.get("genre", "")


class _Sheet:
    def __init__(self, rows: Sequence[tuple[int, Row]], source: str, is_from_brazil: bool) -> None:
        self.said: dict[str, str] = {}
        """The first value of each field."""
        self._rows, self._source = rows, source
        self._header = Chart()
        self._warnings: list[str] = []
        self._transpositions: list[tuple[int, int]] = []
        """Each line from which the chords are moved, and by how many semitones."""
        self._moves: dict[str, int] = {}
        """How many of those semitones are now due to a capo, a key and `transpose`."""
        self._fret: int | None = None
        lines = [row for _, row in rows if isinstance(row, str)]
        texts = lines_to_judge(lines)
        guess = guess_names(self._declared_names(), texts, any(map(is_tablature, lines)), is_from_brazil)
        for doubt in guess.doubts:
            self._warn(doubt)
        self._typed = guess.typed
        names = self._counted_from_the_key(guess.names)
        self._is_chart = _is_chart(texts, names)
        self._page = PageReader(
            source, names, self._is_chart, self._is_chart or _has_letter_labels(texts, names)
        )

    def read(self) -> Chart:
        page = self._page
        for (number, row), (_, below) in pairwise([*self._rows, (0, "")]):
            try:
                if isinstance(row, Field):
                    self._read_field(number, row, below if isinstance(below, str) else "")
                elif isinstance(row, Label):
                    page.read_label(number, row)
                else:
                    page.read_line(number, row)
            except ArrangerError as error:
                raise error.at(Place(self._source, number)) from None
        if not page.has_chords:
            raise NotASheetError(
                "no chords were found in it. Put them on a line above the words, or as [C] in the words.",
                Place(self._source),
            )
        self._read_preamble()
        self._report_unread()
        left_out = _stanzas_in(page.preamble) if not self._is_chart else []
        stanzas = unstacked(page.stanzas, self._warn_of_words)
        bars = SheetBars(self._source, self._header.meter or _COMMON_TIME, self._is_chart)
        try:
            order = playing_order(stanzas, self.said.get("flow", ""), left_out.append, self._warn)
            for stanza in order if self._is_chart else with_borrowed_chords(order, self._warn_of_words):
                bars.add(stanza)
        except ArrangerError as error:
            raise error.at(Place(self._source)) from None
        if left_out:
            others = ", ".join(map(str, left_out[1:MOST_WARNINGS]))
            also = f" The same goes for the words at line{'s' * (len(left_out) > 2)} {others}." * bool(others)
            self._warn(f"no chords were found for the words here, so they are left out.{also}", left_out[0])
        chart = chart_from(self._header, bars.reader, self._source)
        chart = self._as_it_sounds(_with_tempo_in_quarters(chart) if bars.is_guess else chart)
        if bars.is_guess:
            self._warn(
                "the sheet does not say how long each chord lasts, so the bars are a guess. "
                "To correct them, save it as a .chart file and edit that."
            )
        is_guess = chart.is_guess or bars.is_guess
        return chart._replace(is_guess=is_guess, warnings=(*chart.warnings, *self._warnings))

    def _warn(self, text: str, number: int | None = None) -> None:
        self._warnings.append(f"{Place(self._source, number)}: {text}")

    def _warn_of_words(self, text: str, number: int) -> None:
        """Once for each kind of doubt, since a sheet keeps to its habits."""
        if not any(warning.endswith(text) for warning in self._warnings):
            self._warn(text, number)

    def _declared_names(self) -> DeclaredNames:
        declared = DeclaredNames()
        for number, row in self._rows:
            if isinstance(row, Field) and row.name in ("names", "chords") and row.value:
                try:
                    declared = parse_names(row.value)
                except ArrangerError as error:
                    # `Chords:` mostly lists those that the song uses.
                    if row.name == "names" and len(row.value.split()) < 5:
                        raise error.at(Place(self._source, number)) from None
        return declared

    def _counted_from_the_key(self, names: ChordNames) -> ChordNames:
        if not names.naming.needs_key:
            return names
        fields = (row for _, row in self._rows if isinstance(row, Field) and row.value)
        key = key_named(next((field.value for field in fields if field.name == "key"), ""), names.naming)
        if key is None and self._typed:
            self._warn("its chords are numbers and it names no key, so it plays in C. Add 'key: G'.")
        return counting_from(names, key or Chord(0), self._typed)

    def _read_field(self, number: int, field: Field, next_line: str) -> None:
        if field.as_words and self._page.is_sung(field.as_words, next_line):
            self._page.read_line(number, field.as_words)
            return
        # A key, time or tempo that cannot be read has a warning of its own.
        is_remark = field.as_words and field.name not in ("key", "time", "tempo")
        if is_remark and self._page.touches_the_song(next_line):
            self._warn_of_words(_NOT_SUNG, number)
        self._take_field(number, field)

    def _take_field(self, number: int, field: Field) -> None:
        page, (name, value, _) = self._page, field
        if name == "tempo" and re.fullmatch("[0-9]{1,2}/[248]", value):
            # In Italian, Spanish and Portuguese the word means both.
            name = "time"
        if name == "time":
            value = re.sub(" ?⁄ ?", "/", normalize("NFKC", value))
        if value:
            self.said.setdefault(name, value)
        figure = re.search(r"[0-9]+ ?/ ?[0-9]+" if name == "time" else r"-?[0-9]{1,9}(?:[.,][0-9]+)?", value)
        if name == "key" and value:
            key = key_named(value, page.names.naming)
            if key is None:
                self._warn(f"'{value[:40]}' is not a key, and is ignored.", number)
            elif page.names.naming.needs_key:
                self._count_from(number, key)
            self._header = self._header._replace(key=self._header.key or key)
        elif name == KEY_CHANGE:
            self._warn_of_words(_KEY_NOT_CHANGED, number)
        elif name == "capo":
            self._take_capo(number, capo_fret(value))
        elif name == "transpose":
            self._move(number, name, int(re.split("[.,]", figure[0])[0]) if figure else 0)
        elif name in ("time", "tempo") and not figure:
            if value and not (name == "time" and value in ("C", "common")):
                self._warn(f"'{value[:40]}' is not a {name} that can be played, and is ignored.", number)
        elif name == "time" and figure and page.has_chords:
            page.meter = parse_meter(figure[0])
        elif name == "tempo" and figure and page.has_chords:
            page.add_command(number, f"tempo {parse_tempo(figure[0]):g}")
        elif name in FIELDS and not (name in ("title", "artist", "style") and getattr(self._header, name)):
            is_figure = figure and name in ("time", "tempo")
            self._header = with_field(self._header, name, figure[0] if figure and is_figure else value)

    def _take_capo(self, number: int, fret: int) -> None:
        """The first holds for the whole song, since some sheets name it last. A later one moves it."""
        if self._page.names.naming.needs_key:
            return
        if self._fret is None or not (self._fret or self._page.has_chords):
            self._fret = fret
        elif self._page.has_chords:
            self._move(number, "capo", fret - self._fret)

    def _count_from(self, number: int, key: Chord) -> None:
        """A later key is a transposition, so that a section which is only named again moves with it."""
        page = self._page
        names = counting_from(page.names, key, self._typed)
        if page.has_chords:
            semitones = (names.key.root - page.names.key.root) % 12
            home = Chord(page.names.key.root, names.key.type, None, page.names.key.note_names[0])
            names = names._replace(key=home)
            self._move(number, "key", semitones)
        page.names = names

    def _move(self, number: int, cause: str, semitones: int) -> None:
        self._moves[cause] = semitones
        self._transpositions.append((number, sum(self._moves.values())))

    def _read_preamble(self) -> None:
        """Its first line is the title, as in `Amazing Grace` or `Amazing Grace chords by John Newton`."""
        title = artist = ""
        for index, (number, line) in enumerate(self._page.preamble):
            field = FIELD_LINE.fullmatch(line)
            if field and self._is_chart and get_close_matches(field[1].lower(), FIELDS, cutoff=0.75):
                try:
                    check_field(field[1], set(), after_bars=False)
                except ArrangerError as error:
                    raise error.at(Place(self._source, number)) from None
            if by := re.fullmatch(r"(?i)by (.{1,60})", line):
                artist = artist or by[1]
            elif index == 0 and len(line) <= _MOST_TITLE_CHARACTERS:
                title, *named = re.split(r"(?<=\0) by ", re.sub(_SITE_WORDS, "\0", line), maxsplit=1)
                title, artist = title.strip('\0*_="“” '), "".join(named)
        header = self._header
        artist = header.artist or artist or self.said.get("composer") or self.said.get("subtitle", "")
        self._header = header._replace(title=header.title or lyric_text(title), artist=lyric_text(artist))

    def _report_unread(self) -> None:
        """Among words, a stray one is likely a remark. In a chart it is a slip, and must be put right."""
        unread = self._page.unread
        if unread and not any(stanza.sung_lines for stanza in self._page.stanzas):
            raise unread[0]
        for error in unread[:MOST_WARNINGS]:
            cause = re.split(r"(?<= a chord)", error.cause)[0]
            self._warnings.append(f"{error.place}: {cause}, and is ignored.")

    def _as_it_sounds(self, chart: Chart) -> Chart:
        """A keyboard has no capo, so the chords move up to where the guitar sounds them."""
        key, moves = chart.key, [(0, 0), *self._transpositions]

        def semitones_at(bar: Bar) -> int:
            return moves[max(bisect_left(moves, bar.place.line or 0, key=itemgetter(0)) - 1, 0)][1]

        runs = (
            transposed_chart(chart._replace(bars=tuple(run)), semitones).bars
            for semitones, run in groupby(chart.bars, semitones_at)
        )
        bars = tuple(chain.from_iterable(runs))
        chart = chart._replace(bars=bars)
        fret = self._fret or 0
        if fret:
            chart = transposed_chart(chart, fret)
            self._warn(
                f"with the capo on fret {fret}, every chord is moved to where it sounds. "
                "To play the chords as they are written, delete the capo's line."
            )
        first_line = bars[0].place.line or 0
        opening = fret + next((s for number, s in reversed(self._transpositions) if number < first_line), 0)
        if key and opening:
            # Sheets name either the key of the guitarist's shapes or the key that is heard.
            change = next((number for number, _ in self._transpositions if number > first_line), math.inf)
            in_key = tuple(bar for bar in chart.bars if (bar.place.line or 0) < change)
            heard = likeliest_key(chart._replace(bars=in_key).chords or chart.chords)
            keys = (key.transposed(opening), key)
            chart = chart._replace(
                key=max(keys, key=lambda named: len(named.pitch_classes & heard.pitch_classes))
            )
        return chart


def _is_chart(texts: Sequence[str], names: ChordNames) -> bool:
    """Whether it has bar lines, and no words after the first of them."""
    has_bars = False
    for text in texts:
        label = read_label(text)
        tokens = read_tokens(as_notation(text[label.end :] if label else text), names)
        if is_chord_line(tokens, names):
            has_bars = has_bars or has_bar_lines(tokens)
        elif (
            has_bars
            and re.search(r"[^\W\d]{2}", re.sub(r"\[.*?\]", "", text))
            and not label
            and len(tokens) > 1
        ) or re.search(r"\[[A-G][^\]\s]{0,9}\][^\W\d]", text):
            return False
    return has_bars


def _has_letter_labels(texts: Sequence[str], names: ChordNames) -> bool:
    """Whether letters in brackets only ever stand alone on a line, in a sheet whose chords have none."""
    rest = [text for text in texts if not re.fullmatch(r"\s*\[[A-H][1-4']?\]\s*", text)]
    if len(rest) == len(texts) or any(map(names.read, re.findall(r"\[([^\[\]]+)\]", "\n".join(rest)))):
        return False
    return any(is_chord_line(read_tokens(text, names), names) for text in rest)


def _stanzas_in(preamble: Sequence[tuple[int, str]]) -> list[int]:
    """The first line of each block above the chords that is too long to be a title and its credits."""
    runs = groupby(enumerate(number for number, _ in preamble), lambda pair: pair[1] - pair[0])
    blocks = ([number for _, number in run] for _, run in runs)
    return [block[0] for block in blocks if len(block) >= _FEWEST_LINES_OF_A_STANZA]


def _with_tempo_in_quarters(chart: Chart) -> Chart:
    """In 6/8 a sheet's tempo counts the beats that a foot taps, and ours counts quarter notes."""

    def in_quarters(command: Bracket, meter: Meter | None) -> Bracket:
        tempo = re.fullmatch(r"tempo ([0-9]+(?:\.[0-9]+)?)", command.text)
        return command._replace(text=f"tempo {_quarters_bpm(float(tempo[1]), meter):g}") if tempo else command

    bars = (
        bar._replace(commands=tuple(in_quarters(c, bar.meter) for c in bar.commands)) for bar in chart.bars
    )
    tempo_bpm = chart.tempo_bpm and _quarters_bpm(chart.tempo_bpm, chart.meter)
    return chart._replace(tempo_bpm=tempo_bpm, bars=tuple(bars))


def _quarters_bpm(tempo_bpm: float, meter: Meter | None) -> float:
    if not (meter and meter.is_compound):
        return tempo_bpm
    return min(tempo_bpm * (1.5 if tempo_bpm <= _FASTEST_DOTTED_QUARTERS_BPM else 0.5), MAX_TEMPO_BPM)
