"""Reads XML into a tree that knows where everything stands, and refuses what would swell."""

import re
from contextlib import suppress
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from arranger.errors import ArrangerError, Place

MAX_ELEMENTS = 500_000
MAX_DEPTH = 64

_EAST_ASIAN = rb"""(?i)<\?xml[^>]*encoding=["']((?:gb|big5|euc|shift|sjis|ks_c|cp9|windows-31j)[\w-]*)"""


class XmlTree:
    """Names lose their namespace prefixes. No entity is expanded, and nothing outside the file is read."""

    def __init__(self, content: str | bytes, source: str) -> None:
        self._source, self._depth = source, 0
        self._places: dict[Element, tuple[int, int]] = {}
        self._builder = TreeBuilder()
        self._parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._builder.data
        # A default value for an attribute is copied into every element, and so swells as an entity does.
        parser.EntityDeclHandler = parser.AttlistDeclHandler = self._refuse_declaration
        try:
            parser.Parse(_readable(content), True)
        except expat.ExpatError as error:
            cause = f"the XML is damaged or cut off here ({expat.ErrorString(error.code)}). Export it again."
            raise ArrangerError(cause, Place(source, error.lineno, error.offset + 1)) from None
        except (ValueError, LookupError):
            raise ArrangerError(
                "its XML is in an unknown encoding. Save it as UTF-8.", Place(source)
            ) from None
        finally:
            # Its handlers hold the tree, and live play never frees a cycle.
            del self._parser
        self.root = self._builder.close()

    def place(self, element: Element) -> Place:
        return Place(self._source, *self._places[element])

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH or len(self._places) >= MAX_ELEMENTS:
            raise self._refusal(f"the XML is over the limit of {MAX_ELEMENTS:,} elements, {MAX_DEPTH} deep.")
        element = self._builder.start(name.rpartition(":")[2], attributes)
        self._places[element] = self._parser.CurrentLineNumber, self._parser.CurrentColumnNumber + 1

    def _end(self, name: str) -> None:
        self._depth -= 1
        self._builder.end(name.rpartition(":")[2])

    def _refuse_declaration(self, *_: object) -> None:
        raise self._refusal(
            "the XML declares entities or attributes of its own, which no song needs. Export it again."
        )

    def _refusal(self, cause: str) -> ArrangerError:
        return ArrangerError(cause, Place(self._source, self._parser.CurrentLineNumber))


def _readable(content: str | bytes) -> str | bytes:
    """Expat knows no code page with two bytes to a character. An editor may since have saved it as UTF-8."""
    if isinstance(content, str) or not (declared := re.match(_EAST_ASIAN, content)):
        return content
    with suppress(UnicodeDecodeError):
        return content.decode()
    return content.decode(declared[1].decode().lower().replace("windows-31j", "cp932"), "replace")
