"""Lines of words with no chords over them, in a stanza that has some. Writers leave out what repeats."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import cycle, groupby
from typing import NamedTuple

from arranger.files.search_text import search_words
from arranger.song.sheets.lines.words import syllables
from arranger.song.sheets.sheet_model import Line, Stanza
from arranger.song.sheets.song_form import sung_like

_MOST_TUNES = 32
# Lines to one tune differ in length by about this share at most.
_LENGTH_TOLERANCE = 0.3
_BORROWED = (
    "these words have no chords, so they take those of earlier lines. If that is wrong, put chords over them."
)
_HELD = "these lines have no chords, so the last chord is held. If it changes, put chords over them."


class _Passage(NamedTuple):
    """Sung lines that follow one another. A tune is one that has its chords."""

    lines: Sequence[Line]
    syllable_counts: list[int]
    first_words: list[str]

    @classmethod
    def of(cls, lines: Sequence[Line]) -> "_Passage":
        return cls(lines, [syllables(line.words) for line in lines], search_words(lines[0].words))

    def fits(self, tune: "_Passage") -> bool:
        if len(self.lines) % len(tune.lines):
            return False
        pairs = list(zip(self.syllable_counts, cycle(tune.syllable_counts)))
        return sum(abs(own - other) for own, other in pairs) <= _LENGTH_TOLERANCE * sum(map(max, pairs))


def with_borrowed_chords(stanzas: Sequence[Stanza], warn: Callable[[str, int], None]) -> Iterator[Stanza]:
    tunes: list[_Passage] = []  # The latest comes first.
    for stanza in stanzas:
        lines: list[Line] = []
        runs = [list(run) for _, run in groupby(stanza.lines, lambda line: (not line.tokens, not line.words))]
        # Under one line a chord often just lasts, unless every second line is left bare.
        is_in_couplets = len(runs) == len(stanza.lines) > 2 and len(runs) % 2 == 0
        for run in runs:
            above = [tune for tune in tunes[:1] if lines and tune.lines[-1] is lines[-1]]
            if run[0].tokens:
                if run[0].words and all(line.chords for line in run) and (run[1:] or run[0].chords[1:]):
                    tunes = [_Passage.of(run), *tunes[:_MOST_TUNES]]
            elif borrowed := _borrowed(run, tunes if run[1:] else above if is_in_couplets else []):
                warn(_BORROWED, run[0].number)
                run = borrowed
            elif run[1:]:
                warn(_HELD, run[0].number)
            lines += run
        yield replace(stanza, lines=lines)


def _borrowed(lines: Sequence[Line], tunes: Sequence[_Passage]) -> list[Line]:
    """With the chords of the tune that has the same words, or else of the latest that they fit."""
    bare = _Passage.of(lines)
    tune = max(filter(bare.fits, tunes), key=lambda tune: tune.first_words == bare.first_words, default=None)
    return [sung_like(line, model) for line, model in zip(lines, cycle(tune.lines))] if tune else []
