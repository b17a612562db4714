"""ChordPro's directives and grids, turned into the plain lines that any sheet has."""

import re
from collections.abc import Iterator, Sequence

from arranger.song.sheets.lines.labels import Label, read_label
from arranger.song.sheets.lines.sheet_fields import Field, field_named, read_fields

Row = str | Label | Field
"""A line of the sheet, or what a directive says."""

TABLATURE = "e|--------|"
END_OF_SECTION = Label("")

_DIRECTIVE = re.compile(r"\{\s*+([A-Za-z_][\w!-]*+)\s*+:?\s*+(.*)\}")
_SHORT_NAMES = {"t": "title", "st": "subtitle", "ns": "new_song"} | {
    f"{edge[0]}o{name[0]}": f"{edge}_of_{name}"
    for edge in ("start", "end")
    for name in ("chorus", "verse", "bridge", "tab", "grid", "part")
}
_COMMENTS = ("c", "ci", "cb", "comment", "comment_italic", "comment_box", "highlight")
_NOT_MUSIC = ("tab", "abc", "ly", "svg", "textblock", "strum")
_MARKUP = re.compile(r"</?(?:[bisu]|span|big|small|sub|sup|tt)(?: [^<>]*)?>|\[/?(?:ch|tab)\]")
_ENTITIES = {"&nbsp;": " ", "&amp;": "&", "&quot;": '"', "&#39;": "'"}
_ENTITY = re.compile("|".join(_ENTITIES))
_EMPHASISED_REMARK = re.compile(r"(?<!\S)[*_]{1,2}(\([^()]*\))[*_]{1,2}")
_GRID_SHAPE = r"^[0-9][0-9+x]*\s*"
_GRID_BAR_LINE = re.compile(r"(?<!\S)(:?\|[|:.]?[0-9]?>?)(?!\S)")


def split_songs(lines: Sequence[str]) -> list[tuple[str, list[tuple[int, str]]]]:
    """Each song of the file with its title, and its lines with their numbers."""
    songs: list[tuple[str, list[tuple[int, str]]]] = [("", [])]
    for number, line in enumerate(lines, 1):
        name, value = _directive(line)
        if name == "new_song" and any(text.strip() for _, text in songs[-1][1]):
            songs.append(("", []))
        elif name == "title" and not songs[-1][0]:
            songs[-1] = value, songs[-1][1]
        songs[-1][1].append((number, line))
    return songs


def plain_rows(lines: Sequence[tuple[int, str]]) -> Iterator[tuple[int, Row]]:
    inside = ""
    grid_bars: list[str] = []
    for number, line in lines:
        line = _ENTITY.sub(lambda entity: _ENTITIES[entity[0]], _MARKUP.sub("", line))
        line = _EMPHASISED_REMARK.sub(r" \1", line)
        name, value = _directive(line)
        if name.startswith("end_of_"):
            yield number, "" if inside in (*_NOT_MUSIC, "grid") else END_OF_SECTION
            inside = ""
        elif inside in _NOT_MUSIC:
            yield number, TABLATURE
        elif name.startswith("start_of_"):
            inside = name.removeprefix("start_of_")
            yield from ((number, label) for label in _opening(inside, value))
        elif name:
            yield from ((number, row) for row in _said(name, value))
        elif inside == "grid" and not line.lstrip().startswith("#"):
            yield number, _grid_line(line, grid_bars)
        else:
            yield number, line


def _directive(line: str) -> tuple[str, str]:
    match = _DIRECTIVE.fullmatch(line.strip()) if "{" in line else None
    if not match:
        return "", ""
    name, value = match[1].lower(), match[2]
    if name == "meta":
        name, _, value = value.partition(" ")
    return _SHORT_NAMES.get(name, name), value.strip()


def _opening(environment: str, value: str) -> Iterator[Label]:
    named = re.search(r"""label=["']([^"']*)""", value)
    text = named[1] if named else "" if "=" in value else re.sub(_GRID_SHAPE, "", value)
    if environment in _NOT_MUSIC or (environment == "grid" and not text):
        return
    label = read_label(f"[{text or environment.capitalize()}]") or Label(environment.capitalize())
    name = label.name if label.is_known or environment not in ("chorus", "bridge", "verse") else ""
    yield Label(name or f"{environment.capitalize()} ({label.name})", label.times)


def _said(name: str, value: str) -> Iterator[Row]:
    if name == "chorus":
        label = read_label(f"[{value}]")
        times = label.times if label else 1
        yield Label(label.name if label and label.is_known else "Chorus", times, is_reference=True)
    elif name in _COMMENTS:
        label = read_label(value)
        if (label and label.is_known) or re.search(r"\[[A-G]|^\W*(?:x ?[0-9]+|[0-9]+ ?x)\W*$", value):
            yield value
        else:
            yield from (
                field for field in read_fields(value) if field.name in ("capo", "key", "time", "tempo")
            )
    elif name == "subtitle":
        yield from read_fields(value) or [Field(name, value)]
    elif name == "transpose":
        yield Field(name, value)
    elif field := field_named(name):
        yield Field(field, value)
    elif re.match(r"[A-Za-z]", name) and (label := read_label(f"[{name} {value}]")) and label.is_known:
        yield label._replace(name=label.name.capitalize())


def _grid_line(line: str, bars: list[str]) -> str:
    """`bars` gathers the grid's bars so far, for `%%`. What stands in the margins is left out."""
    pieces = _GRID_BAR_LINE.split(line.replace("[", "").replace("]", ""))
    if len(pieces) == 1 or re.search(r"\|[Ss]\b", line):
        return "" if len(pieces) == 1 and not line.strip() else TABLATURE
    written, copies = [], 0
    for bar_line, bar in zip(pieces[1::2], [*pieces[2:-1:2], None], strict=True):
        written.append(re.sub(r"([0-9])>?", r" \1.", bar_line.replace(".", "|")))
        cells = bar.split() if bar else []
        copies = 2 if "%%" in cells else copies
        if copies and len(bars) > 1 and bar is not None:
            cells, copies = bars[-2].split(), copies - 1
        elif "%" in cells:
            cells = bars[-1].split() if bars else cells
        elif any("~" in cell for cell in cells):
            most = max(cell.count("~") for cell in cells) + 1
            cells = [part or "." for cell in cells for part in (cell.split("~") + ["."] * most)[:most]]
        if cells:
            bars.append(" ".join(cells))
            written.append(bars[-1])
    return " ".join(written)
