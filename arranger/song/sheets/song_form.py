"""A sheet's stanzas in playing order. Sheets write a chorus out once, and put chords over one verse only."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import cycle

from arranger.errors import ArrangerError
from arranger.files.search_text import search_words
from arranger.song.charts.chart_sections import SectionKind, leading_kind, section_kind
from arranger.song.sheets.lines.chord_lines import Kind
from arranger.song.sheets.lines.words import shared_like, syllables
from arranger.song.sheets.sheet_model import Line, Stanza

MAX_SECTIONS = 500

# Verses to one tune differ in length by about this much at most.
_LENGTH_TOLERANCE = 0.3
_CHORDS_THAT_TELL_A_VERSE = 4
_MOST_MODELS = 32

Section = list[Stanza]
"""A named stanza, with the unnamed ones that follow it."""


def playing_order(
    stanzas: Sequence[Stanza], flow: str, leave_out: Callable[[int], None], warn: Callable[[str], None]
) -> list[Stanza]:
    """`flow` lists section names, if the sheet gives their order. `leave_out` hears of each unplayed line."""
    sections: list[Section] = []
    models: list[Stanza] = []
    for stanza in stanzas:
        if not stanza.lines:
            found = _section_named(stanza.borrows or stanza.name, sections[::-1])
            if found and (stanza.borrows or not stanza.has_tablature):
                sections += [_again(found, stanza)] * stanza.times
            if len(sections) > MAX_SECTIONS:
                raise ArrangerError(
                    f"with its repeats the sheet is over the limit of {MAX_SECTIONS} sections."
                )
            continue
        whole = _with_chords(stanza, models)
        if whole is None:
            leave_out(stanza.number)
            continue
        if stanza.has_music and stanza.sung_lines and len(models) < _MOST_MODELS:
            models.append(whole)
        if not whole.name and sections and (flow or _is_verse_again(whole, sections[-1][0], models)):
            whole = replace(whole, name=SectionKind.VERSE.value)
        if whole.name or not sections:
            sections.append([])
        sections[-1] = [*sections[-1], whole]
    return [stanza for section in _in_flow(sections, flow, warn) for stanza in section]


def _again(section: Section, label: Stanza) -> Section:
    """Its lines now stand at the label, so that a change of key above the label moves them too."""
    first, *rest = (
        replace(stanza, lines=[line._replace(number=label.number) for line in stanza.lines])
        for stanza in section
    )
    return [
        first if first.name.casefold() == label.name.casefold() else replace(first, name=label.name),
        *rest,
    ]


def _section_named(name: str, sections: Sequence[Section]) -> Section | None:
    """By its whole name, or else by its kind: `Chorus 2` is the chorus again."""
    words, kind = search_words(name), leading_kind(name)
    same = (section for section in sections if search_words(section[0].name) == words)
    alike = (section for section in sections if kind and leading_kind(section[0].name) is kind)
    found = next(same, None) or next(alike, None)
    return found and [replace(found[0], times=1), *found[1:]]


def _in_flow(sections: list[Section], flow: str, warn: Callable[[str], None]) -> list[Section]:
    """A flow that names a section which the sheet lacks is not followed."""
    verses = [s for s in sections if not s[0].name or leading_kind(s[0].name) is SectionKind.VERSE]
    numbered = [[replace(s[0], name=f"Verse {number}"), *s[1:]] for number, s in enumerate(verses, 1)]
    choices, order = [*sections, *numbered], []
    is_one_name = section_kind(flow) and not re.search(r"\b[A-Za-z]\b", flow)
    for name in filter(str.strip, flow.split("," if "," in flow or is_one_name else None)[:MAX_SECTIONS]):
        by_initials = (
            section for section in choices if name.strip().casefold() in _initials(section[0].name)
        )
        if section := next(by_initials, None) or _section_named(name, choices):
            order.append(section)
        elif order and (count := re.fullmatch(r"(?i)\s*\(?x([2-9])\)?\s*", name)):
            order += order[-1:] * (int(count[1]) - 1)
        else:
            warn(f"the flow names '{name.strip()[:40]}', which is no section here, so it is not followed.")
            return sections
    return order or sections


def _initials(name: str) -> tuple[str, str]:
    """As song apps shorten a name: `v1` or `v` for Verse 1, and `pc` for Pre-chorus."""
    initials = "".join(word if word.isdigit() else word[0] for word in search_words(name))
    return initials, initials.removesuffix("1") if initials[-1:].isdigit() else f"{initials}1"


def _is_verse_again(stanza: Stanza, section: Stanza, models: Sequence[Stanza]) -> bool:
    verse = next((model for model in models if leading_kind(model.name) in (None, SectionKind.VERSE)), None)
    is_in_verse = not section.name or leading_kind(section.name) is SectionKind.VERSE
    return (
        not is_in_verse
        and verse not in (None, stanza)
        and bool(verse and _opening(verse) == _opening(stanza))
    )


def _opening(stanza: Stanza) -> list[str]:
    return [token.text for line in stanza.sung_lines for token in line.chords][:_CHORDS_THAT_TELL_A_VERSE]


def _with_chords(stanza: Stanza, models: Sequence[Stanza]) -> Stanza | None:
    """Words with no chords take those of the stanza that they are sung like. None if there is none."""
    bare = [line for line in stanza.lines if not line.tokens]
    model = _model_for(stanza, models) if bare else None
    if stanza.has_music:
        if not model or len(model.sung_lines) != len(stanza.lines) or 2 * len(bare) < len(stanza.lines):
            return stanza
        pairs = zip(stanza.lines, model.sung_lines, strict=True)
        return replace(stanza, lines=[line if line.tokens else sung_like(line, like) for line, like in pairs])
    if model is None:
        return None
    tune = model.sung_lines
    name = stanza.name or (model.name if _first_words(model) == _first_words(stanza) else "")
    if len(bare) % len(tune) and abs(_length(stanza) / _length(model) - 1) <= _LENGTH_TOLERANCE:
        # The same words in all, broken into lines at other places.
        rows = shared_like(" ".join(line.words for line in bare), [line.words for line in tune])
        bare = [Line(stanza.number, lead_in=row) for row in rows]
    return replace(
        stanza, name=name, lines=[sung_like(*pair) for pair in zip(bare, cycle(tune), strict=False)]
    )


def _model_for(stanza: Stanza, models: Sequence[Stanza]) -> Stanza | None:
    if same := [model for model in models if _first_words(model) == _first_words(stanza)]:
        return same[0]
    kind = leading_kind(stanza.borrows or stanza.name)
    kinds = (None, SectionKind.VERSE) if kind in (None, SectionKind.VERSE) else (kind,)
    alike = [model for model in models if leading_kind(model.name) in kinds]

    def misfit(model: Stanza) -> float:
        ratio = _length(stanza) / _length(model)
        return abs(ratio / max(round(ratio), 1) - 1) + (len(stanza.lines) != len(model.sung_lines)) / 10

    best = min(alike, key=misfit, default=None)
    if kind in (SectionKind.VERSE, SectionKind.CHORUS, SectionKind.PRE_CHORUS, SectionKind.BRIDGE):
        return best
    return best if best and len(stanza.lines) > 1 and misfit(best) <= _LENGTH_TOLERANCE else None


def sung_like(line: Line, model: Line) -> Line:
    """The line's words, under the model's chords."""
    lead_in, *pieces = shared_like(line.words, model.pieces)
    sung = iter(pieces)
    tokens = (t._replace(words=next(sung)) if t.kind is Kind.CHORD else t for t in model.tokens)
    return line._replace(tokens=tuple(tokens), lead_in=lead_in)


def _first_words(stanza: Stanza) -> str:
    return "".join(search_words(" ".join(line.words for line in stanza.sung_lines[:1])))


def _length(stanza: Stanza) -> int:
    return sum(syllables(line.words) for line in stanza.lines) or 1
