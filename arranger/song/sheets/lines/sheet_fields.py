"""What a sheet says about its song, in lines such as `Key: G`, `Capo 2` and `120 bpm`."""

import re
from typing import NamedTuple

from arranger.errors import ArrangerError
from arranger.files.search_text import search_words
from arranger.files.text import plain
from arranger.harmony.chord import Chord
from arranger.harmony.tonality import parse_key
from arranger.song.charts.chart_header import FIELD_LINE, field_value
from arranger.song.sheets.lines.chord_names import ChordNames, Naming

_WORDS = {
    "title": "title|song|song title|titulo|titolo|titre|titel",
    "artist": "artist|by|band|author|artista|artiste|autor|autore|interpret",
    "composer": "composer|music|written by|words and music|compositor|composicao",
    "key": "key|key of|key change|new key|tom|tono|tonalidad|tonalidade|tonalita|tonalite|tonart"
    "|tonacja|toonsoort|тональность",
    "capo": "capo|kapo|capotraste|cejilla|capotasto|capodastre|капо|каподастр",
    "time": "time|time signature|time sig|meter|metre|takt|taktart|compas|compasso|mesure|metrum|размер",
    "tempo": "tempo|bpm|темп",
    "style": "style",
    "genre": "genre|feel|groove|rhythm|ritmo|estilo|genero",
    "names": "names|notation",
    "chords": "chords|acordes|accordi|accords|akkorde",
    "chords used": "chords used|chords needed",
    "flow": "flow",
    "arrange": "arrange",
    "bars": "bars",
    "format": "format",
    "other": "tuning|afinacao|afinacion|difficulty|album|year|strumming|strumming pattern|strum|ccli"
    "|copyright|tabbed by|transcribed by|source|url|note|notes|original key|duration|http|https",
}
_FIELD_OF = {word: name for name, words in _WORDS.items() for word in words.split("|")}
_CAPO = re.compile(rf"(?i)\W*(no )?(?:{_WORDS['capo']})\b(.{{0,60}})")
# In English, Spanish, Portuguese, Italian, French and German, without accents.
_ORDINALS = (
    r"first|one|prim(?:er|eir)?[oa]?|premiere?|erste[nr]?",
    r"second[oae]?|two|segund[oa]|deuxieme|zweite[nr]?",
    r"third|three|tercei?r[oa]?|terzo|troisieme|dritte[nr]?",
    r"fourth|four|[cq]uart[oa]|quatrieme|vierte[nr]?",
    r"fifth|five|quint[oa]|cinquieme|funfte[nr]?",
    r"sixth|six|se[xs]t[oa]|sixieme|sechste[nr]?",
    r"seventh|seven|se[pt]?tim[oa]|septieme|siebte[nr]?",
    r"eighth",
    r"ninth",
)
_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_WITHOUT_COLON = {
    "key": r"(?i:key(?: of| -| change(?: to)?)?) ([A-H][b#]?(?: ?(?i:m|min|minor|maj|major))?)",
    "tempo": r"(?i)(?:(?:tempo|bpm)(?: -)? |[♩q] ?= ?)([0-9]{2,3})(?: ?bpm)?|([0-9]{2,3}) ?bpm",
    "time": r"(?i)(?:time(?: -)? )?((?:[2-79]|12)/[248])(?: time)?",
}
_NEVER_SUNG = re.compile(
    r"(?i)\W*(?:https?|url|ccli|copyright|tuning|afina|strum|tabbed|transcribed|original key|difficulty)"
)
_SETTINGS = ("capo", "names", "chords", "chords used", "flow", "arrange", "format")
_MOST_FRETS = 12


class Field(NamedTuple):
    name: str
    value: str
    as_words: str = ""
    """Its whole line, if that could also be sung, as `Music: the food of love` could."""


def read_fields(line: str) -> list[Field]:
    """Those that make up this line. Several may share one, as in `Key: G | Tempo: 90`."""
    line = line.strip().replace("**", "")
    pieces = [piece.strip("() ") for piece in re.split(r"\s{3,}|\s[|•·]\s|[,;] ", line)]
    several = [_field(piece) for piece in pieces]
    if all(several):
        return [field for field in several if field] if len(pieces) > 1 or line[:1] == "(" else _whole(line)
    return _whole(line)


def sheet_fields(line: str) -> list[Field]:
    """The same, of a line of the sheet itself, where only its place can tell a field from words."""
    fields = [] if line.lstrip().startswith("#") else read_fields(line)
    if len(fields) != 1 or _NEVER_SUNG.match(line):
        return fields
    name, value, _ = fields[0]
    is_setting = (
        name in _SETTINGS
        or (name == "key" and key_named(value, Naming.ENGLISH))
        or (name in ("time", "tempo") and re.search("[0-9]", value))
        or (name == "bars" and len(value.split()) < 2)
    )
    return fields if is_setting or not re.search(r"[^\W\d]{2}", value) else [Field(name, value, line)]


def field_named(name: str) -> str | None:
    return _FIELD_OF.get(" ".join(search_words(name)))


def capo_fret(value: str) -> int:
    """Below 0 for a guitar that is tuned down, as song apps write it."""
    if below := re.fullmatch("-([1-9])", plain(value)):
        return -int(below[1])
    words = re.findall(r"[0-9]+|[^\W\d]+", value)
    if words and words[0].lower() in ("no", "none", "sem", "sin") and not re.search("casa|tras", value):
        return 0
    for word in words:
        if word.isdigit():
            return int(word) if len(word) < 3 and int(word) <= _MOST_FRETS else 0
        for fret, (ordinal, numeral) in enumerate(zip(_ORDINALS, _NUMERALS, strict=True), 1):
            if word == numeral or re.fullmatch(ordinal, "".join(search_words(word))):
                return fret
    return 0


def key_named(value: str, naming: Naming) -> Chord | None:
    """As the sheet names its chords, or else in any way that we know."""
    words = re.split(r"[(,;/]", plain(value))[0].strip("[] ")
    namings = [Naming.SOLFEGE, Naming.ENGLISH, Naming.GERMAN]
    for each in [Naming.GERMAN] * (naming is Naming.GERMAN) + namings:
        chord = ChordNames(each).read(words.replace(" ", ""))
        if chord and chord.type.suffix in ("", "m"):
            return chord
    try:
        return parse_key(words)
    except ArrangerError:
        return None


def _whole(line: str) -> list[Field]:
    field = _field(line)
    return [field] if field else []


def _field(text: str) -> Field | None:
    if (named := FIELD_LINE.fullmatch(text)) and (name := field_named(named[1])):
        return Field(name, field_value(named[2]))
    if (capo := _CAPO.fullmatch(text)) and (capo[1] or capo_fret(capo[2]) > 0):
        return Field("capo", "" if capo[1] else capo[2])
    for name, pattern in _WITHOUT_COLON.items():
        if match := re.fullmatch(pattern, plain(text)):
            return Field(name, match[match.lastindex or 0])
    return None
