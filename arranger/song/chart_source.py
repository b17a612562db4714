"""Opening a chart, a chord sheet, a score or an iReal song, from a file, a link or pasted text."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.files.text import MAX_TEXT_BYTES, RTF_MARK, ZIP_MARK, decode, read_bytes
from arranger.harmony.tonality import B_MAY_BE_FLAT, b_may_be_flat
from arranger.song.chart_style import with_known_style, with_style
from arranger.song.charts.chart import (
    MAX_CHART_BYTES,
    Chart,
    check_chart_format,
    parse_chart,
    with_styles_beside,
)
from arranger.song.charts.chart_arranging import arranged
from arranger.song.charts.chart_changes import check_choruses, with_choruses
from arranger.song.charts.chart_sections import leading_kind, with_section_mains
from arranger.song.ireal.links import find_links, is_link

_LINK_NAME = "iReal link"
_SCORE = re.compile(
    r"\s*(?:<\?xml(?![^>]*>\s*<(?i:!doctype html|html))|<!DOCTYPE score|<score-|<!--[^>]*>\s*<score-)"
)
_DECLARED_CODE_PAGE = (
    rb"""(?i)<\?xml[^>]*encoding=.(?:iso-8859|windows-|gb|big5|euc|shift)[^>]*>\s*<(?:!DOCTYPE )?score"""
)
# A text editor has put a byte-order mark or an empty line before it.
_RESAVED_RTF = rb"[\xef\xbb\xbf\xfe\xff\s]+\{\\rtf"
_WEB_PAGE = re.compile(r"\s*<(?:[!?]|(?i:html|head|body|meta|div|pre|p|a|h1)\b)")
_DOUBTS_WITHOUT_BAR_LINES = {
    r"(?im)^(?:[ \t]*+do)++[ \t\r]*$": "'do' is read as the chord D diminished. "
    "If it is sung, put a line such as [Verse] above the first chords.",
    r"(?m)^[A-G][^\t\n:]*+\t++[A-G]": "the chords of each line share one bar. "
    "If they are a spreadsheet's cells, and each cell is a bar, put | between them.",
    r"(?m)^(?:[A-G]\S*+ / ){2,}+[A-G]\S*+ *+$": "a slash is one more beat of the chord, "
    "so this line is one bar. If the slashes are bar lines, write | instead.",
}
# These are commands, though they begin as the names of sections do.
_SECTION_COMMAND = re.compile(r"(?i)(?:intro|ending)(?:[ -][a-d])?|break|chorus [^\W\d][\w-]{2,} \S*[0-9]\S*")
_CHORD_OR_REPEAT = re.compile(
    r"[A-H][b#]?(?:m|maj|min|dim|aug|sus|add)?(?:[0-9/][^ ]*)?"
    r"|(?i:(?:repeat )?(?:chorus|verse|bridge)(?: [0-9])?(?: x[0-9]+| [0-9]+x)?)"
)


def open_chart(
    source: str, title: str | None = None, choruses: int | None = None, *, style: str | None = None
) -> Chart:
    """`source` is a path or an iReal link, and `title` is part of a title in it.

    Give `style` if that is to play in place of the chart's own: an iReal chart is then fitted to its metre.
    """
    if is_link(source):
        return read_chart(source, _LINK_NAME, title, choruses, style=style)
    path = Path(source)
    data = read_bytes(path, MAX_TEXT_BYTES)
    return with_styles_beside(read_chart(data, source, title, choruses, style=style), path)


def read_chart(
    content: str | bytes,
    name: str,
    title: str | None = None,
    choruses: int | None = None,
    *,
    style: str | None = None,
) -> Chart:
    """The same, of pasted text or of a file's bytes, in any format. `name` stands for it in messages."""
    data = content.encode(errors="replace") if isinstance(content, str) else content
    check_choruses(choruses)
    warnings: list[str] = []
    chart = _chart(_content(data, name, warnings.append), name, title, choruses, style)
    return chart._replace(warnings=(*warnings, *chart.warnings))


def _chart(
    content: str | bytes, name: str, title: str | None, choruses: int | None, style: str | None
) -> Chart:
    place = Place(name)
    if isinstance(content, bytes) or _SCORE.match(content):
        from arranger.song.musicxml.score import read_score

        # A score plays its own choruses, since each has other words.
        xml = content if isinstance(content, bytes) else content.lstrip()
        (chart, genre), choruses = read_score(xml, name, choruses or 1), 1
    else:
        check_chart_format(content, name)
        if links := list(find_links(content)):
            from arranger.song.ireal.arrangement import arrange
            from arranger.song.ireal.playlist import read_tunes

            tunes = read_tunes(links, place)
            return arrange(
                tunes[_chosen([tune.title for tune in tunes], title, place)], place, choruses, style
            )
        chart, genre = _text_chart(content, name, title)
    if title is not None:
        _chosen([chart.title or "Untitled"], title, place)
    chart = with_choruses(with_section_mains(with_style(chart, genre)), choruses or 1)
    return arranged(chart) if chart.wants_arranging else chart


def holds_ireal_link(path: Path) -> bool:
    try:
        return any(find_links(decode(read_bytes(path, MAX_TEXT_BYTES), str(path))))
    except ArrangerError:
        return False


def _content(data: bytes, name: str, warn: Callable[[str], None]) -> str | bytes:
    """The text of a file or a document, or else the XML of a packed score."""
    if re.match(_RESAVED_RTF, data[:80].replace(b"\0", b"")):
        data = decode(data, name).lstrip().encode()
    if data.startswith(RTF_MARK):
        from arranger.files.documents.rtf import rtf_text

        data = rtf_text(data, name).encode()
    elif data.startswith(ZIP_MARK):
        from arranger.files.documents.archive import Archive
        from arranger.files.documents.word import WORD_DOCUMENT, word_text
        from arranger.song.musicxml.score import packed_score

        archive = Archive(data, name)
        if WORD_DOCUMENT in archive.names:
            data = word_text(archive, name).encode()
        elif score := packed_score(archive, name):
            return score
    elif re.match(_DECLARED_CODE_PAGE, data):
        return data
    return decode(data, name, warn)


def _text_chart(text: str, name: str, title: str | None) -> tuple[Chart, str]:
    """What reads as one of our charts is one, so no chart changes its meaning. The rest are sheets."""
    if _WEB_PAGE.match(text):
        raise ArrangerError(
            "this web page has no iReal link. Share the songs from iReal Pro as HTML, or copy the page's "
            "chords and words as text.",
            Place(name),
        )
    if len(text) > MAX_CHART_BYTES:
        raise ArrangerError(f"is over {MAX_CHART_BYTES >> 20} MB, the limit for a chart.", Place(name))
    refusal = None
    try:
        chart = parse_chart(text, name)
        if not _has_sheet_brackets(chart):
            return chart._replace(warnings=(*chart.warnings, *_doubts(chart, text, name))), ""
    except ArrangerError as error:
        # With its traceback it would be in a cycle, which live play never frees.
        refusal = ArrangerError(error.cause, error.place)
    from arranger.song.sheets.sheet import NotASheetError, read_sheet

    try:
        return with_known_style(*read_sheet(text, name, title))
    except NotASheetError as error:
        if refusal is None:
            return chart, ""
        has_bar_lines = "|" in text and "|--" not in text and "-|" not in text
        is_same_fault = refusal.place and error.place and refusal.place.line in (None, error.place.line)
        raise (refusal if has_bar_lines or is_same_fault or "\n" not in text.strip() else error) from None


def _doubts(chart: Chart, text: str, name: str) -> Iterator[str]:
    """About what has always had one meaning in a chart, but is likely to be meant in another."""
    if not (chart.is_guess or chart.key) and b_may_be_flat(chart.chords):
        yield f"{Place(name)}: {B_MAY_BE_FLAT}"
    symbols = re.findall(r"(?<![^\s|])[A-G][b#]?[Mm]?(?![^\s|])", text) if "M" in text else []
    if {symbol[1:].lstrip("b#") for symbol in symbols} == {"", "M"}:
        yield f"{Place(name)}: a capital M means major. For a minor chord, write a small one, as in Am."
    for pattern, doubt in () if "|" in text else _DOUBTS_WITHOUT_BAR_LINES.items():
        if found := re.search(pattern, text):
            yield f"{Place(name, text.count(chr(10), 0, found.start()) + 1)}: {doubt}"


def _has_sheet_brackets(chart: Chart) -> bool:
    """Such as `[Verse 1]` or `[Am]`, which are not commands."""
    brackets = {command.text for bar in chart.bars for command in bar.commands}
    brackets.update(command.text for command in chart.closing_commands)
    return any(
        not _SECTION_COMMAND.fullmatch(text) and (leading_kind(text) or _CHORD_OR_REPEAT.fullmatch(text))
        for text in brackets
    )


def _chosen(titles: Sequence[str], title: str | None, place: Place) -> int:
    from arranger.song.ireal.playlist import choose

    return choose(titles, title, place)
