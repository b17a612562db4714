"""A sheet's stanzas, written as the lines of a chart so that the chart's own reader does the rest."""

from collections.abc import Iterator, Sequence
from statistics import median

from arranger.errors import ArrangerError, Place
from arranger.midi.meter import Meter
from arranger.song.charts.chart_bars import BarReader
from arranger.song.charts.chart_jumps import CODA
from arranger.song.charts.chart_model import SECTION, Bar, Bracket
from arranger.song.charts.chart_repeats import MAX_BARS, too_long
from arranger.song.charts.chart_writer import quoted_lyric
from arranger.song.sheets.bar_guess import guessed_bars, usual_bars
from arranger.song.sheets.lines.chord_lines import Kind, Token, has_bar_lines, times_of
from arranger.song.sheets.lines.words import syllables
from arranger.song.sheets.sheet_model import Line, Stanza

MAX_CHORDS_IN_A_LINE = 64

_BAR_LINE = Token(Kind.BAR_LINE, "|", 0)


class SheetBars:
    def __init__(self, source: str, meter: Meter, is_chart: bool) -> None:
        self.reader = BarReader()
        self.is_guess = False
        self._source, self._meter, self._is_chart = source, meter, is_chart
        self._lines_read = 0

    def add(self, stanza: Stanza) -> None:
        usual = usual_bars(stanza.lines, self._meter)
        length = median([syllables(line.words) for line in stanza.sung_lines] or [0])
        texts = [self._notation(line, usual, length) for line in stanza.lines]
        for _ in range(stanza.times):
            if stanza.name.lower() == CODA:
                self.reader.written.append(Bracket(CODA, Place(self._source, stanza.number)))
            if stanza.name:
                self.reader.written.append(Bracket(SECTION + stanza.name, Place(self._source, stanza.number)))
            for line, text in zip(stanza.lines, texts, strict=True):
                for _ in range(line.times):
                    self._read(line, text)

    def _read(self, line: Line, text: str) -> None:
        written, first = self.reader.written, len(self.reader.written)
        self._lines_read += 1
        if self._lines_read > MAX_BARS:
            raise too_long(Place(self._source, line.number))
        self.reader.read_line(text, self._source, line.number)
        written[first:] = [
            item._replace(meter=item.meter or line.meter) if isinstance(item, Bar) else item
            for item in written[first:]
        ]

    def _notation(self, line: Line, usual: int, usual_syllables: float) -> str:
        line = line._replace(tokens=tuple(self._with_counts_played(line)))
        cells = [token for token in line.tokens if token.kind in (Kind.CHORD, Kind.HOLD)]
        is_one_bar = self._is_chart and (
            len(cells) <= 2 or len(line.chords) < len(cells) <= self._meter.beats
        )
        if has_bar_lines(line.tokens) or is_one_bar or not (cells or line.words):
            return _text(_with_aside(line.tokens, line.aside), line.lead_in)
        self.is_guess = True
        bars = guessed_bars(line, usual, usual_syllables, line.meter or self._meter)
        first_cell = line.tokens.index(cells[0]) if cells else 0
        before = [token for token in line.tokens[:first_cell] if token.kind is Kind.NOTATION]
        after = [token for token in line.tokens[first_cell:] if token.kind is Kind.NOTATION]
        is_held = bool(bars) and bars[0][0].kind is Kind.HOLD and bool(bars[0][0].words)
        tokens = [*before, *(token for bar in bars for token in (*bar, _BAR_LINE)), *after]
        return _text(_with_aside(tokens, line.aside), "" if is_held else line.lead_in)

    def _with_counts_played(self, line: Line) -> Iterator[Token]:
        """`C G x2 Am F x2`. A count that has repeat signs is left to them."""
        has_signs = any(token.kind is Kind.BAR_LINE and ":" in token.text for token in line.tokens)
        has_signs = has_signs or not line.chords
        passage: list[Token] = []
        chords = len(line.chords)
        for token in line.tokens:
            if token.kind is not Kind.COUNT:
                passage.append(token)
            elif has_signs:
                passage.append(token._replace(text=f"x{times_of(token.text)}"))
            else:
                chords += len(passage) * (times_of(token.text) - 1)
                between = [_BAR_LINE._replace(text="||")] * has_bar_lines(line.tokens)
                if chords <= MAX_CHORDS_IN_A_LINE:
                    yield from [*passage, *between] * times_of(token.text)
                passage = []
        if chords > MAX_CHORDS_IN_A_LINE and not (has_bar_lines(line.tokens) and chords == len(line.chords)):
            cause = f"this line has over {MAX_CHORDS_IN_A_LINE} chords, the limit. Break it into several."
            raise ArrangerError(cause, Place(self._source, line.number))
        yield from passage


def _with_aside(tokens: Sequence[Token], aside: str) -> Sequence[Token]:
    last = max((index for index, token in enumerate(tokens) if token.words), default=None)
    if last is None or not aside:
        return tokens
    return [*tokens[:last], tokens[last]._replace(words=f"{tokens[last].words} {aside}"), *tokens[last + 1 :]]


def _text(tokens: Sequence[Token], lead_in: str) -> str:
    """Each token stays in its column if it can, so that a mistake is reported where it stands."""
    text, lead_in = "", quoted_lyric(lead_in)
    for index, token in enumerate(tokens):
        is_doubled = index and token.kind is tokens[index - 1].kind is Kind.BAR_LINE
        if is_doubled and "||" in (token.text, tokens[index - 1].text) and ":" not in token.text:
            continue
        if lead_in and token.kind in (Kind.CHORD, Kind.HOLD):
            text, lead_in = f"{text}{lead_in} ", ""
        text = f"{text.ljust(token.column)}{token.text} {quoted_lyric(token.words)}".rstrip() + " "
    return text
