"""Finding iReal links in a web page or a text, however they were quoted or wrapped."""

import re
from collections.abc import Iterator
from itertools import pairwise

_SCHEME = re.compile(r"irealb(?:ook)?://", re.IGNORECASE)
_CHART_COMMENT = r"(?i)^\s*(?:#|//|title\s*:)|\s#\s"
_PAGE = r"(?i)</(?:html|body|p|div|pre|a)>"
_ENTITY = r"&#?\w{1,8};"
_BLANK_LINE = r"\n[ \t>]*\n"
_LINK_SIGN = r"[=|%\[\]{}]|Z\s*$"
_WORD = r"[a-z]{4}"
_LOOK_BACK = 200


def is_link(text: str) -> bool:
    return bool(_SCHEME.match(text.lstrip(" \t\n\"'<")))


def find_links(text: str) -> Iterator[str]:
    """What follows the scheme of each link, unescaped. A link in a chart's comment does not count."""
    found = list(_SCHEME.finditer(text))
    is_page = bool(found and re.search(_PAGE, text))
    for scheme, following in pairwise([*found, None]):
        assert scheme is not None
        before = text[max(scheme.start() - _LOOK_BACK, 0) : scheme.start()].rpartition("\n")[2]
        if not is_page and re.search(_CHART_COMMENT, before):
            continue
        rest = text[scheme.end() : following.start() if following else None]
        if before.endswith(('"', "'")):
            rest = rest.partition(before[-1])[0]
        elif is_page:
            rest = re.sub(r"(?i)<wbr ?/?>", "", re.sub(r"(?i)<br ?/?>\n?", "\n", rest))
            rest = re.split(_PAGE, rest, maxsplit=1)[0]
        elif before.lower().endswith("[url="):
            rest = rest.partition("]")[0]
        yield _unescaped(_unwrapped(rest))


def _unwrapped(text: str) -> str:
    lines = re.split(_BLANK_LINE, text, maxsplit=1)[0].split("\n")
    while len(lines) > 1 and not re.search(_LINK_SIGN, lines[-1]) and _is_prose(lines[-1]):
        lines.pop()
    joined = "".join(line.strip(" \t>") for line in lines)
    escaped = re.split(r'[\s"<>]', joined, maxsplit=1)[0]
    if "%20" in escaped:
        return escaped
    # Here spaces count. Lines of uneven length were broken between words, which used up a space.
    is_ragged = len({len(line) for line in lines[1:-1]}) > 1 and not any(
        line[-1:] == " " for line in lines[:-1]
    )
    return (" " if is_ragged else "").join(lines)


def _is_prose(line: str) -> bool:
    return not line.strip() or bool(re.search(_WORD, line.replace("sus", "").replace("add", "")))


def _unescaped(link: str) -> str:
    from html import unescape
    from urllib.parse import unquote_to_bytes

    link = re.sub(_ENTITY, lambda entity: unescape(entity[0]), link)
    data = unquote_to_bytes(link.encode(errors="replace"))
    if b"=" not in data or (b" " not in data and b"%20" in data):
        # Forums and mail programs escape a link a second time.
        data = unquote_to_bytes(data)
    try:
        link = data.decode()
    except UnicodeDecodeError:
        link = data.decode("cp1252", errors="replace")
    return link.replace("\u00a0", " ")
