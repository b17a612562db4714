"""The likeliest bars for a line that has no bar lines.

A line of a song mostly lasts two, four or eight bars, and a stanza's lines last alike. Within the line,
each chord goes to the bar line, or else the half bar, that is nearest to the syllable under it.
"""

from collections.abc import Sequence
from itertools import accumulate
from statistics import median

from arranger.midi.meter import Meter
from arranger.song.sheets.lines.chord_lines import Kind, Token
from arranger.song.sheets.lines.words import syllables
from arranger.song.sheets.sheet_model import Line

HOLD_TOKEN = Token(Kind.HOLD, ".", 0)

_MOST_PICKUP_SYLLABLES = 3
_SYLLABLES_OF_A_BARE_CHORD = 2
# The last syllable of a line is held, and the singer breathes.
_SHARE_AFTER_THE_LAST_SYLLABLE = 0.2
# Chords change most often at the first of a pair of bars, and least often in the middle of a bar.
_COSTS_IN_TWO_BARS = (0.0, 0.4, 0.15, 0.4)


def usual_bars(lines: Sequence[Line], meter: Meter) -> int:
    """How long the lines of this stanza mostly are."""
    sung = [line for line in lines if line.words]
    if not sung:
        return 2
    chords = median(len(line.chords) for line in sung)
    length = median(syllables(line.words) for line in sung)
    return 4 if chords >= 3 or length >= (11 if meter.beats >= 4 else 6) else 2


def guessed_bars(line: Line, usual: int, usual_syllables: float, meter: Meter) -> list[list[Token]]:
    """The cells of each bar. Words before the first chord that are too many for a pickup get a held bar."""
    chords = line.chords
    if not line.words:
        return _counted_bars(line.tokens, meter) or _a_bar_each(line.tokens)
    if not chords or syllables(line.lead_in) > _MOST_PICKUP_SYLLABLES:
        chords = [HOLD_TOKEN._replace(words=line.lead_in), *chords]
    lengths = [syllables(token.words) or _SYLLABLES_OF_A_BARE_CHORD for token in chords]
    bars = _bar_count(len(chords), syllables(line.words) / max(usual_syllables, 1), usual)
    if len(chords) == bars:
        return [[token] for token in chords]
    total = sum(lengths) / (1 - _SHARE_AFTER_THE_LAST_SYLLABLE)
    wanted = [bars * start / total for start in accumulate(lengths[:-1], initial=0)]
    placed = dict(zip(_half_bars(wanted, bars), chords, strict=True))
    return [_bar(placed.get(2 * bar, HOLD_TOKEN), placed.get(2 * bar + 1), meter) for bar in range(bars)]


def _a_bar_each(tokens: Sequence[Token]) -> list[list[Token]]:
    bars: list[list[Token]] = []
    for token in tokens:
        if token.kind is Kind.CHORD and token.shares_bar and bars:
            bars[-1].append(token)
        elif token.kind is Kind.CHORD or token.text == "%":
            bars.append([token])
    return bars


def _counted_bars(tokens: Sequence[Token], meter: Meter) -> list[list[Token]]:
    """`C / / / G / D /` counts its beats, though it has no bar lines. A lone slash only parts two phrases."""
    cells = [token for token in tokens if token.kind in (Kind.CHORD, Kind.HOLD)]
    holds = [token.text for token in cells if token.kind is Kind.HOLD]
    if "%" in holds or len(cells) % meter.beats or len(holds) * meter.beats < len(cells):
        return []
    return [cells[first : first + meter.beats] for first in range(0, len(cells), meter.beats)]


def _bar_count(chords: int, relative_length: float, usual: int) -> int:
    bars = usual
    if relative_length <= 0.55 and chords <= bars // 2:
        bars //= 2
    elif relative_length >= 1.75 or (bars == 2 and chords == 4):
        bars *= 2
    while chords > 2 * bars:
        bars *= 2
    return bars


def _half_bars(wanted: Sequence[float], bars: int) -> list[int]:
    """Rising places, counted in half bars from 0, that lie nearest to those wanted, which are in bars."""
    routes: dict[int, tuple[float, list[int]]] = {0: (0.0, [0])}
    for place in wanted[1:]:
        best: tuple[float, list[int]] | None = None
        further = {}
        for half in range(1, 2 * bars):
            if half - 1 in routes and (best is None or routes[half - 1][0] < best[0]):
                best = routes[half - 1]
            if best:
                cost = (half / 2 - place) ** 2 + _COSTS_IN_TWO_BARS[half % len(_COSTS_IN_TWO_BARS)]
                further[half] = best[0] + cost, [*best[1], half]
        routes = further
    return min(routes.values())[1]


def _bar(first: Token, second: Token | None, meter: Meter) -> list[Token]:
    if second is None:
        return [first]
    if meter.beats % 2 == 0 and first.kind is Kind.CHORD:
        return [first, second]
    # In a waltz the second chord comes on the third beat.
    return [first, *[HOLD_TOKEN] * ((meter.beats + 1) // 2 - 1), second]
