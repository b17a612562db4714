"""Verses that are printed one under another below each line of chords, as hymn books have them."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, takewhile

from arranger.files.search_text import search_words
from arranger.song.charts.chart_sections import SectionKind, leading_kind
from arranger.song.sheets.lines.words import syllables
from arranger.song.sheets.sheet_model import Line, Stanza
from arranger.song.sheets.song_form import sung_like

_NUMBER = re.compile(r"\(?[Vv]?([1-9][0-9]?)(?:[.):]+\s*|\s+|$)")
_SHARE_OF_LENGTH_THAT_DIFFERS = 0.35
_MOST_STANZAS_JUDGED = 8
_GUESSED = (
    "the {} lines under each line of chords are read as that many verses. "
    "If they are one verse, put chords over each line."
)
_UNEVEN = "the words here do not have one line for each of the {} verses, so all are sung in every verse."

Stack = list[Line]
"""A line with its chords, and the lines of words alone that stand under it."""


def unstacked(stanzas: Sequence[Stanza], warn: Callable[[str, int], None]) -> list[Stanza]:
    """Each verse becomes a stanza. A chorus that follows them is sung after every one."""
    result: list[Stanza] = []
    index = 0
    while index < len(stanzas):
        first, index = stanzas[index], index + 1
        count = _numbered_verses(first) or _unnumbered_verses(stanzas, index - 1, warn)
        if count < 2:
            result.append(first)
            continue
        stacks = _stacks(first)
        while index < len(stanzas) and not stanzas[index].name and _depths(stanzas[index]) == {count}:
            stacks, index = stacks + _stacks(stanzas[index]), index + 1
        for stack in stacks:
            if stack[0].words and len(stack) not in (1, count):
                warn(_UNEVEN.format(count), stack[0].number)
        opening = [stack[0] for stack in takewhile(lambda stack: not stack[0].words, stacks)]
        result += [replace(first, lines=opening, times=1)] * bool(opening)
        is_verse = leading_kind(first.name) in (None, SectionKind.VERSE, SectionKind.INTRO)
        chorus = [s for s in stanzas[index : index + 1] if leading_kind(s.name) is SectionKind.CHORUS]
        chorus = chorus if is_verse else []
        index += len(chorus)
        for verse in range(count):
            name = f"{SectionKind.VERSE} {verse + 1}" if is_verse else first.name
            lines = list(_verse(stacks[len(opening) :], verse, count))
            result += [replace(first, name=name, lines=lines), *chorus]
    return result


def _stacks(stanza: Stanza) -> list[Stack]:
    stacks: list[Stack] = []
    for line in stanza.lines:
        if line.tokens or not stacks:
            stacks.append([])
        stacks[-1].append(line)
    return stacks


def _depths(stanza: Stanza) -> set[int]:
    """Words that have no chords over them count as 0."""
    return {len(stack) * bool(stack[0].chords) for stack in _stacks(stanza) if stack[0].words}


def _numbered_verses(stanza: Stanza) -> int:
    return len(next(filter(_is_numbered, _stacks(stanza)), ()))


def _unnumbered_verses(stanzas: Sequence[Stanza], index: int, warn: Callable[[str, int], None]) -> int:
    """How many stand under each line of chords, from this stanza on. A refrain may close them."""
    stacks = [stack for stack in _stacks(stanzas[index]) if stack[0].words]
    count = len(stacks[0]) if stacks else 0
    if count < 2 or not stacks[0][0].chords:
        return 0
    refrain = list(dropwhile(lambda stack: len(stack) == count, stacks))
    stacks = stacks[: len(stacks) - len(refrain)]
    # An empty line may follow each stack.
    for stanza in () if refrain else stanzas[index + 1 : index + _MOST_STANZAS_JUDGED]:
        if stanza.name or _depths(stanza) != {count}:
            break
        stacks += [stack for stack in _stacks(stanza) if stack[0].words]
    has_changes = sum(len(stack[0].chords) for stack in stacks) > len(stacks)
    if (
        len(stacks) < 2
        or any(len(stack) > 1 for stack in refrain)
        or not (has_changes and _fit_one_tune(stacks))
    ):
        return 0
    # Two lines may be a couplet, whose second line has no chords. Other verses then follow it further down.
    if count == 2 and (refrain or any(map(_rhymes, stacks)) or any(map(_is_bare_verse, stanzas))):
        return 0
    warn(_GUESSED.format(count), stacks[0][0].number)
    return count


def _fit_one_tune(stacks: Sequence[Stack]) -> bool:
    lengths = [[syllables(line.words) for line in stack] for stack in stacks]
    spread = sum(max(each) - min(each) for each in lengths)
    return spread <= max(2 * len(stacks), _SHARE_OF_LENGTH_THAT_DIFFERS * sum(map(max, lengths)))


def _rhymes(stack: Stack) -> bool:
    return len({"".join(search_words(line.words))[-2:] for line in stack}) == 1


def _is_bare_verse(stanza: Stanza) -> bool:
    return len(stanza.lines) > 1 and not stanza.has_music


def _is_numbered(stack: Stack) -> bool:
    numbers = [int(match[1]) if (match := _NUMBER.match(line.words)) else None for line in stack]
    is_rising = numbers == list(range(1, len(stack) + 1))
    return len(stack) > 1 and bool(stack[0].chords) and is_rising


def _verse(stacks: Sequence[Stack], verse: int, count: int) -> Iterator[Line]:
    """What is not stacked, such as a refrain, is the same in every verse."""
    for stack in stacks:
        is_numbered = _is_numbered(stack)
        if not (len(stack) == count and stack[0].chords and stack[0].words):
            yield from stack
            continue
        top, own = (_without_number(line) if is_numbered else line for line in (stack[0], stack[verse]))
        yield sung_like(own, top)._replace(times=max(own.times, top.times)) if verse else top


def _without_number(line: Line) -> Line:
    def bare(words: str) -> str:
        return words[match.end() :] if (match := _NUMBER.match(words)) else words

    if line.lead_in:
        return line._replace(lead_in=bare(line.lead_in))
    first = next(token for token in line.tokens if token.words)
    tokens = (token._replace(words=bare(token.words)) if token is first else token for token in line.tokens)
    return line._replace(tokens=tuple(tokens))
