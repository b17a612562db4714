"""Sorting a sheet's lines into labels, chords and words, and pairing the chords with their words."""

import re
from collections.abc import Sequence

from arranger.errors import ArrangerError, Place
from arranger.harmony.symbols import parse_chord
from arranger.midi.meter import Meter
from arranger.song.charts.chart import RULE
from arranger.song.charts.chart_bars import MAX_LYRIC_CHARACTERS, as_notation, lyric_text
from arranger.song.charts.chart_header import FIELD_LINE
from arranger.song.charts.chart_sections import SectionKind, section_kind
from arranger.song.sheets.lines.chord_lines import (
    COUNT,
    Kind,
    Token,
    has_bar_lines,
    is_chord_line,
    may_be_words,
    read_tokens,
    times_of,
)
from arranger.song.sheets.lines.chord_names import ChordNames
from arranger.song.sheets.lines.guitar_lines import is_for_guitar, left_of_tablature
from arranger.song.sheets.lines.labels import (
    Label,
    medley_label,
    read_label,
    read_references,
    section_borrowed,
)
from arranger.song.sheets.lines.sung_repeats import repeat_signs
from arranger.song.sheets.lines.words import cut_at, cut_at_columns, shared_like
from arranger.song.sheets.sheet_model import Line, Stanza

_COUNT_AT_END = re.compile(rf"(?<!\S)(?:{COUNT}|(?i:\(repeat\)))\s*$")
_REPEAT_ALONE = re.compile(r"(?i)\(?repeat(?: all)?\)?")
_CALL_AT_END = re.compile(r"(?:(?<=[^\W\d]{2})|(?<=[^\W\d][.!?,])) {0,9}[(\[](\w{3,12})[)\]]$")
_REMARK = re.compile(r"\s*\([^()]*\)\s*")
_UNCLOSED_CHORD = re.compile(r"\[[A-H](?!--)[^\[\]\s]*+(?![^\[]*\])")
_LIST_MARKER = re.compile(r"\s*[0-9]{1,3}[.)]?\s(?=[^|]*$)")
_WIDE_GAP = re.compile(r" {3,}")
_IN_BRACKETS = re.compile(r"\[([^\[\]]*)\]")
_IN_ROUND_BRACKETS = re.compile(r"\(([A-H][^()\s]*)\)")
_COMMAND = re.compile(
    r"(?i:(?:main|fill|intro|ending)[ -][a-d]|tempo [0-9.]+|style .+|transpose [-+]?[0-9]+"
    r"|fade (?:in|out) [0-9]+"
    r"|(?:part|volume|sound|chorus) (?:drums|bass|acc[1-6]) .+"
    r"|section .+|notes .+|[0-9]+/[0-9]+|[0-9][0-9.,-]*"
    r"|segno|to coda|fine|d\.[cs]\..*)|fill|intro|ending|break|coda"
)


class PageReader:
    """Fed a line at a time, it gathers `stanzas`, and the `preamble` that stands above the first chord."""

    def __init__(self, source: str, names: ChordNames, is_chart: bool, has_letter_labels: bool) -> None:
        """In what `is_chart`, with bar lines and no words, a bracket in small letters is a command.

        With `has_letter_labels`, `[B]` names a section and is not a chord.
        """
        self.names = names
        self.meter: Meter | None = None
        self.stanzas: list[Stanza] = []
        self.preamble: list[tuple[int, str]] = []
        self.unread: list[ArrangerError] = []
        """Each word that stands among chords and is not one."""
        self.has_chords = False
        self._source, self._is_chart = source, is_chart
        self._has_letter_labels = has_letter_labels
        self._label_number = 0
        self._repeat_start: int | None = None
        """The line where words that are sung again begin, until their closing sign."""
        self._is_open = self._awaits_words = self._is_after_section = False

    def read_label(self, number: int, label: Label) -> None:
        """One with no name ends a section."""
        if label.name:
            self.stanzas.append(Stanza(number, label.name, label.times))
        self._label_number = number
        self._is_open = bool(label.name) and not label.is_reference
        self._is_after_section, self._awaits_words = not self._is_open, False

    def add_command(self, number: int, text: str) -> None:
        self._add(Line(number, (Token(Kind.NOTATION, f"[{text}]", 0),)))

    def read_line(self, number: int, line: str) -> None:
        marker = _LIST_MARKER.match(line)
        if marker and not self.names.naming.needs_key and self._is_only_chords(line[marker.end() :]):
            line = " " * marker.end() + line[marker.end() :]
        signs = None if self._is_chart else repeat_signs(line, self._repeat_start is not None)
        is_sung = signs and (self._awaits_words or signs.times or self._has_chords_in_words(line))
        if not (signs and is_sung) or self._is_only_chords(signs.words):
            self._read_row(number, line)
            return
        if signs.opens:
            self._repeat_start = self.stanzas[-1].lines[-1].number if self._awaits_words else number
        self._read_row(number, signs.words)
        if signs.times and self.stanzas:
            lines = self.stanzas[-1].lines
            lines += [each for each in lines if each.number >= (self._repeat_start or 0)] * (signs.times - 1)
            self._repeat_start = None

    def _is_only_chords(self, text: str) -> bool:
        tokens = read_tokens(as_notation(text), self.names)
        is_known = all(token.kind is not Kind.UNKNOWN for token in tokens)
        return is_known and is_chord_line(tokens, self.names) and not may_be_words(tokens)

    def _read_row(self, number: int, line: str) -> None:
        margin = left_of_tablature(line)
        if margin and (self._awaits_words or is_chord_line(read_tokens(margin, self.names), self.names)):
            line = margin
        stripped = line.strip()
        is_comment = stripped.startswith(("#", "```")) or re.fullmatch(r"//(?!.*//$).*", stripped)
        if not stripped or RULE.fullmatch(stripped):
            self._awaits_words, self._repeat_start = False, None
            self._is_open = self._is_open and not (self.stanzas[-1].lines or self.stanzas[-1].has_tablature)
        elif is_comment and not re.match(r"#[1-7IViv]", stripped):
            if stripped.startswith("##") and (label := read_label(line)) and label.is_known:
                self.read_label(number, label)
        elif is_for_guitar(stripped, self.names.naming.needs_key):
            if self._is_open:
                self.stanzas[-1].has_tablature = True
        elif re.fullmatch(COUNT, stripped):
            self._repeat_stanza(number, times_of(stripped))
        elif _REPEAT_ALONE.fullmatch(stripped):
            if self.stanzas and self.stanzas[-1].lines:
                self._repeat_stanza(number, 2)
        elif references := read_references(line):
            for reference in references:
                self.read_label(number, reference)
        elif call := _chorus_called_after_words(line):
            self._read_music(number, self._after_label(number, line[: call.start()]))
            self.read_label(number, Label(call[1], is_reference=True))
        else:
            self._read_music(number, self._after_label(number, line))

    def is_sung(self, line: str, next_line: str) -> bool:
        """Of a line that begins as a field does: whether it has chords, or stands among words."""
        if self._is_chart:
            return False
        if self._has_chords_in_words(line):
            return True
        if not (self.has_chords and self._is_open):
            return False
        last = self.stanzas[-1].lines[-1] if self.stanzas[-1].lines else None
        if last and self._awaits_words:
            return last.number != self._label_number
        # Where verses are stacked, the words alone are two lines up.
        above = [each for each in self.stanzas[-1].lines[-2:] if not each.tokens]
        return any(not FIELD_LINE.fullmatch(each.words) for each in above) or self._is_bare_words(next_line)

    def touches_the_song(self, next_line: str) -> bool:
        is_in_verse = self._is_open and bool(self.stanzas[-1].sung_lines)
        return self.has_chords and not self._is_chart and (is_in_verse or self._is_bare_words(next_line))

    def _has_chords_in_words(self, line: str) -> bool:
        return any(map(self._bracket_tokens, re.findall(r"\[([^\[\]]*)\](?=\s?[^\W\d])", line)))

    def _is_bare_words(self, line: str) -> bool:
        if not re.match(r"\s*(?:[0-9]+\W+)?[\"'“‘]?[^\W\d]", line) or "[" in line or read_label(line):
            return False
        tokens = read_tokens(as_notation(line), self.names)
        return not (is_chord_line(tokens, self.names) or is_for_guitar(line, self.names.naming.needs_key))

    def _after_label(self, number: int, line: str) -> str:
        """The rest of the line, in its own columns."""
        label = read_label(line)
        if label is None:
            return line
        rest = " " * label.end + line[label.end :]
        tokens = read_tokens(as_notation(rest), self.names)
        leads_chords = is_chord_line(tokens, self.names)
        is_alone, is_bracket = not rest.strip(), line.lstrip().startswith("[")
        if is_bracket and self._is_command(label.name) and label.times == 1:
            return line
        if (leads_chords or is_bracket or (is_alone and not self._awaits_words)) and (
            medley := medley_label(label)
        ):
            label = medley
        borrows = "" if leads_chords else section_borrowed(rest if rest.strip() else label.name)
        is_remark = bool(borrows or _REMARK.fullmatch(rest)) and not leads_chords
        if label.is_known:
            is_label = is_alone or leads_chords or is_bracket or ":" in line[: label.end]
            is_label = is_label or (is_remark and not self._awaits_words)
        elif is_bracket and self._bracket_tokens(label.name):
            is_label = self._has_letter_labels and bool(re.fullmatch(r"[A-H][0-9']?", label.name))
        else:
            is_label = leads_chords or (is_alone and (is_bracket or len(label.name.split()) < 3))
            is_label = is_label and not (self._awaits_words and not is_bracket and is_alone)
        if not is_label:
            return line
        above = None if is_alone or leads_chords or is_remark else self._take_chords_over(label)
        self.read_label(number, label._replace(name=lyric_text(label.name) or "Section"))
        self.stanzas[-1].borrows = borrows
        if above:
            self._add(above)
            self._awaits_words = True
        return "" if is_remark else rest

    def _take_chords_over(self, label: Label) -> Line | None:
        """A label in the margin of its first words has their chords on the line above it, further right."""
        if not self._awaits_words:
            return None
        stanza = self.stanzas[-1]
        above = stanza.lines[-1]
        if above.number == self._label_number or not above.chords or above.chords[0].column < label.end:
            return None
        stanza.lines.pop()
        if not stanza.lines:
            self.stanzas.pop()
        return above

    def _is_command(self, text: str) -> bool:
        if _COMMAND.fullmatch(text):
            return self._is_chart or not text.isalpha()
        label = read_label(f"[{text}]")
        is_section = label is not None and label.is_known
        return self._is_chart and not is_section and not text[:1].isupper() and not self._bracket_tokens(text)

    def _read_music(self, number: int, line: str) -> None:
        if not line.strip():
            return
        tokens = read_tokens(as_notation(line), self.names)
        if not is_chord_line(tokens, self.names):
            self._report_unclosed(number, line)
        if not _IN_BRACKETS.search(line) and not is_chord_line(tokens, self.names):
            line = _IN_ROUND_BRACKETS.sub(lambda m: f"[{m[1]}]" if self.names.read(m[1]) else m[0], line)
        if any(self._bracket_tokens(text) for text in _IN_BRACKETS.findall(line)):
            self._read_inline(number, line)
        elif beside := self._chords_beside_words(number, line, tokens):
            self._add_chords(beside)
        elif is_chord_line(tokens, self.names) and not (self._awaits_words and may_be_words(tokens)):
            self._add_chords(Line(number, self._known(number, tokens)))
            self._awaits_words = True
        elif tokens and all(token.kind is Kind.NOTATION and token.text[0] != '"' for token in tokens):
            self._add(Line(number, self._known(number, tokens)))
        elif any(map(str.isalpha, line)):
            self._read_words(number, line)
        elif self._is_chart:
            self._add(Line(number, self._known(number, tokens)))

    def _report_unclosed(self, number: int, line: str) -> None:
        for bracket in _UNCLOSED_CHORD.finditer(line):
            cause = f"'{bracket[0][:40]}' has no ] to close it, so it is not a chord. Add one."
            self.unread.append(ArrangerError(cause, Place(self._source, number, bracket.start() + 1)))

    def _chords_beside_words(self, number: int, line: str, tokens: Sequence[Token]) -> Line | None:
        """`Walking down the road     C G`, as songbooks in Poland and Russia have it."""
        unknown = [token for token in tokens if token.kind is Kind.UNKNOWN]
        if self._awaits_words or len(unknown) < 2:
            return None
        gap = _WIDE_GAP.search(line, unknown[-1].column)
        chords = read_tokens(as_notation(line[gap.end() :]), self.names) if gap else []
        left = read_tokens(as_notation(line[: gap.start()]), self.names) if gap else []
        if not gap or not is_chord_line(chords, self.names) or is_chord_line(left, self.names):
            return None
        if not any(token.kind is Kind.CHORD for token in chords):
            return None
        beside = Line(number, self._known(number, chords))
        return _with_words(beside, ["", *shared_like(line[: gap.start()], ["la"] * len(beside.chords))])

    def _bracket_tokens(self, text: str) -> list[Token]:
        """Of a bracket that holds chords or bar lines."""
        tokens = read_tokens(as_notation(text), self.names)
        is_music = any(token.kind in (Kind.CHORD, Kind.BAR_LINE) for token in tokens)
        return tokens if is_music and all(token.kind is not Kind.UNKNOWN for token in tokens) else []

    def _read_inline(self, number: int, line: str) -> None:
        """`[C]Walking down the [G]road`"""
        line, times = _without_count(line)
        words, tokens, cuts = "", [], []
        for piece in re.finditer(r"\[([^\[\]]*)\]|(:?\|+:?)|[^\[|:]+|.", line):
            if piece[1] is None and piece[2] is None:
                words += piece[0]
                continue
            text = piece[2] or piece[1]
            found = self._bracket_tokens(text)
            if not found and text.strip("./ ") and not text.startswith("*"):
                found = list(self._known(number, [Token(Kind.UNKNOWN, text, piece.start(), text)]))
            tokens += [token._replace(column=piece.start()) for token in found]
            cuts += [len(words) for token in found if token.kind is Kind.CHORD]
        self._add_chords(_with_words(Line(number, tuple(tokens), times=times), cut_at(words, cuts)))
        self._awaits_words = False

    def _read_words(self, number: int, line: str) -> None:
        words, times = _without_count(line)
        if self._awaits_words:
            above = self.stanzas[-1].lines.pop()
            columns = [token.column for token in above.chords]
            above = above._replace(times=times if above.times == 1 else above.times)
            self._add(_with_words(above, cut_at_columns(words, columns)))
            self._awaits_words = False
        elif not self.has_chords and not self._is_open:
            self.preamble.append((number, line.strip()))
        elif re.fullmatch(r"\s*\(.*\)\s*", words):
            self._add_aside(lyric_text(words))
        elif not re.match(r"\s*(?:\*|https?:)", words):
            self._add(Line(number, (), lyric_text(words), times))

    def _add_aside(self, words: str) -> None:
        lines = self.stanzas[-1].lines if self._is_open else []
        if lines and len(f"{lines[-1].words} {lines[-1].aside} {words}") <= MAX_LYRIC_CHARACTERS:
            lines[-1] = lines[-1]._replace(aside=f"{lines[-1].aside} {words}".strip())

    def _known(self, number: int, tokens: Sequence[Token]) -> tuple[Token, ...]:
        kept = []
        for token in tokens:
            is_remark = token.text[0] == "[" and not self._is_command(token.text[1:-1].strip())
            if token.kind is Kind.UNKNOWN or (token.kind is Kind.NOTATION and is_remark):
                self.unread.append(
                    self._complaint(token.typed, Place(self._source, number, token.column + 1))
                )
            else:
                kept.append(token)
        return tuple(kept)

    def _complaint(self, word: str, place: Place) -> ArrangerError:
        try:
            parse_chord(word)
        except ArrangerError as error:
            if self.names.naming is ChordNames().naming:
                return error.at(place)
        return ArrangerError(f"'{word[:40]}' is not a chord in {self.names.naming.title()} names.", place)

    def _add_chords(self, line: Line) -> None:
        tokens = line.tokens
        closes_repeat = any(token.kind is Kind.BAR_LINE and token.text[0] == ":" for token in tokens)
        counts = [token for token in tokens if token.kind is Kind.COUNT]
        last = next((token for token in reversed(tokens) if token.kind is not Kind.BAR_LINE), None)
        if len(counts) == 1 and counts[0] is last and not closes_repeat:
            line = line._replace(
                tokens=tuple(t for t in tokens if t is not last), times=times_of(counts[0].text)
            )
        self.has_chords = self.has_chords or bool(line.chords)
        self._add(line)

    def _repeat_stanza(self, number: int, times: int) -> None:
        """A count on a line of its own is for all that stands above it."""
        stanza = self.stanzas[-1] if self.stanzas else None
        if (
            stanza
            and stanza.lines
            and has_bar_lines(last := stanza.lines[-1].tokens)
            and last[-1].text[0] == ":"
        ):
            self._add(Line(number, (Token(Kind.BAR_LINE, "", 0), Token(Kind.COUNT, f"x{times}", 0))))
        elif stanza:
            stanza.times = times
            self._is_open = self._is_open and not stanza.lines
        self._awaits_words = False

    def _add(self, line: Line) -> None:
        if not self._is_open:
            # What follows the end of a chorus is a verse, though nobody says so.
            self.stanzas.append(Stanza(line.number, SectionKind.VERSE * self._is_after_section))
            self._is_open, self._is_after_section = True, False
        self.stanzas[-1].lines.append(line._replace(meter=self.meter))
        self._awaits_words = False


def _chorus_called_after_words(line: str) -> re.Match[str] | None:
    """As hymn books do at the end of a verse's last line."""
    call = _CALL_AT_END.search(line)
    if call is None or section_kind(call[1]) is not SectionKind.CHORUS:
        return None
    label = read_label(line[: call.start()])
    return None if label and label.is_known else call


def _without_count(line: str) -> tuple[str, int]:
    count = _COUNT_AT_END.search(line)
    is_sung = count and count[0].strip()[-1].isalpha() and count[0].strip()[-1] not in "xXх"
    return (line[: count.start()], times_of(count[0])) if count and not is_sung else (line, 1)


def _with_words(line: Line, pieces: Sequence[str]) -> Line:
    lead_in, sung = pieces[0], iter(pieces[1:])
    tokens = (
        token._replace(words=next(sung)) if token.kind is Kind.CHORD else token for token in line.tokens
    )
    return line._replace(tokens=tuple(tokens), lead_in=lead_in)
