"""The names of a song's sections, and the mains that they choose."""

import re
from enum import StrEnum

from arranger.files.search_text import search_words
from arranger.song.charts.chart_model import Bar, Bracket, Chart


class SectionKind(StrEnum):
    INTRO = "Intro"
    VERSE = "Verse"
    PRE_CHORUS = "Pre-chorus"
    CHORUS = "Chorus"
    BRIDGE = "Bridge"
    INTERLUDE = "Interlude"
    SOLO = "Solo"
    OUTRO = "Outro"


# Without accents. In English, Spanish, Portuguese, Italian, French, German, Dutch, Polish, Czech, Russian,
# Japanese and Chinese.
_WORDS = {
    SectionKind.PRE_CHORUS: r"pre ?(?:chorus|coro|refrao|refrain|estribillo|ritornello)|build|lift|bメロ",
    SectionKind.INTRO: r"intro|introduc(?:tion|cion|ao)|introduzione|vorspiel|wstep|вступление"
    r"|イントロ|前奏",
    SectionKind.VERSE: r"verses?|verso|vers|estrofa|estrofe|strofa|strophe|couplet|zwrotka|sloka|куплет"
    r"|(?:primeira|segunda|terceira|quarta) parte|v ?[1-4]|aメロ|主歌",
    SectionKind.CHORUS: r"(?:post ?)?chorus|refrain|refrao|refren|refrein|refrang|ref|coro|estribillo"
    r"|ritornello|rit|hook|припев|ch|r|サヒ|副歌",
    SectionKind.BRIDGE: r"bridge|middle (?:8|eight)|puente|ponte|pont|brucke|brug|бридж|cメロ",
    SectionKind.INTERLUDE: r"interlude|interludio|instrumental|strumentale|break|breakdown|riff|link|vamp"
    r"|turn(?:around)?|inst|zwischenspiel|проигрыш|проиг|間奏|间奏",
    SectionKind.SOLO: r"solo|соло",
    SectionKind.OUTRO: r"outro|ending|end|tag|coda|final|finale|fim|schluss|кода|финал|アウトロ|尾奏",
}
_QUALIFIER = (
    r"(?:[0-9]{1,2}(?: ?(?:st|nd|rd|th|a|o))?|[a-d]|i{1,3}|iv|one|two|three|four|five|first|second|third"
    r"|fourth|last|final|half|double|main|alt|guitar|piano|bass|sax|organ|harmonica|keyboard|instrumental|part)"
)
# They are slow to compile, so that waits until a chart names a section.
_KINDS = {
    kind: rf"(?:{_QUALIFIER} ){{0,2}}(?:{words})(?: {_QUALIFIER}){{0,2}}" for kind, words in _WORDS.items()
}
_MAINS = {
    SectionKind.INTRO: "a",
    SectionKind.VERSE: "a",
    SectionKind.PRE_CHORUS: "b",
    SectionKind.CHORUS: "c",
    SectionKind.BRIDGE: "d",
    SectionKind.INTERLUDE: "b",
    SectionKind.SOLO: "d",
    SectionKind.OUTRO: "a",
}
_FEWEST_BARS_BEFORE_A_FILL = 4
_MOST_NAME_CHARACTERS = 60


def section_kind(name: str) -> SectionKind | None:
    """Of a name that says no more than what it is, such as `Verse 2` or `Guitar solo`."""
    words = " ".join(search_words(name[:_MOST_NAME_CHARACTERS]))
    return next((kind for kind, pattern in _KINDS.items() if re.fullmatch(pattern, words)), None)


def leading_kind(name: str) -> SectionKind | None:
    """Also of a name with a remark after it, such as `Chorus (quietly)`."""
    return section_kind(name) or section_kind(re.split(r"[(:,/]| -", name)[0])


def main_of_section(name: str) -> str | None:
    """The rehearsal letters A to D choose the main of their own letter."""
    if letter := re.fullmatch(r"([A-D])[0-9']?", name):
        return letter[1].lower()
    kind = leading_kind(name)
    return kind and _MAINS[kind]


def with_section_mains(chart: Chart) -> Chart:
    """A fill leads into each section. A chart that chooses any main itself is left as it is."""
    bars = list(chart.bars)
    if any(re.match(r"(?i)main\b|fill[ -]", command.text) for bar in bars for command in bar.commands):
        return chart
    last_start = 0
    for number, bar in enumerate(chart.bars):
        if not bar.section or not (main := main_of_section(bar.section)):
            continue
        before = bars[number - 1]
        has_room = not before.commands and not any(mark.hit for mark in before.marks)
        has_room = has_room and not _lies_under_an_intro(chart.bars[last_start])
        if number - last_start >= _FEWEST_BARS_BEFORE_A_FILL and has_room:
            bars[number - 1] = before._replace(commands=(Bracket(f"fill {main}", before.place),))
        elif not (_lies_under_an_intro(bar) or any(command.words[0] == "ending" for command in bar.commands)):
            bars[number] = bar._replace(commands=(*bar.commands, Bracket(f"main {main}", bar.place)))
        last_start = number
    return chart._replace(bars=tuple(bars))


def _lies_under_an_intro(bar: Bar) -> bool:
    """A main on this bar would move the intro in front of it."""
    return not bar.opens_repeat and any(command.words[0] == "intro" for command in bar.commands)
