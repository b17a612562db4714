"""Lines of words with no chords over them, in a stanza that has some. Writers leave out what repeats."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import cycle, groupby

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

Tune = list[Line]
"""Sung lines that follow one another, each with its chords."""


def with_borrowed_chords(stanzas: Sequence[Stanza], warn: Callable[[str, int], None]) -> list[Stanza]:
    tunes: list[Tune] = []
    result = []
    for stanza in stanzas:
        lines: list[Line] = []
        runs = [list(run) for _, run in groupby(stanza.lines, lambda line: (not line.tokens, not line.words))]
        is_alternating = len(runs) > 3 and all(len(run) == 1 for run in runs) and len(runs) % 2 == 0
        for run in runs:
            if run[0].tokens:
                lines += run
                if run[0].words and all(line.chords for line in run):
                    tunes = [run, *tunes[:_MOST_TUNES]]
            elif len(run) == 1:
                # Under one line a chord often just lasts, unless every second line is left bare.
                above = [lines[-1:]] if is_alternating and lines and lines[-1].words else []
                lines += _borrowed(run, above, warn) or run
            elif borrowed := _borrowed(run, tunes, warn):
                lines += borrowed
            else:
                warn(_HELD, run[0].number)
                lines += run
        result.append(replace(stanza, lines=lines))
    return result


def _borrowed(bare: Sequence[Line], tunes: Sequence[Tune], warn: Callable[[str, int], None]) -> list[Line]:
    """The lines with the chords of the tune that has the same words, or else of the latest that they fit."""
    fitting = [tune for tune in tunes if _fits(bare, tune)]
    same = (tune for tune in fitting if _letters(tune[0]) == _letters(bare[0]))
    tune = next(same, None) or next(iter(fitting), None)
    if tune is None:
        return []
    warn(_BORROWED, bare[0].number)
    return [sung_like(line, model) for line, model in zip(bare, cycle(tune), strict=False)]


def _fits(bare: Sequence[Line], tune: Tune) -> bool:
    if len(bare) % len(tune) or sum(len(line.chords) for line in tune) < 2:
        return False
    lengths = [(syllables(line.words), syllables(model.words)) for line, model in zip(bare, cycle(tune))]
    return sum(abs(own - other) for own, other in lengths) <= _LENGTH_TOLERANCE * sum(map(max, lengths))


def _letters(line: Line) -> str:
    return "".join(search_words(line.words))
