"""The lines above a chart's first bar, such as `title:` and `key:`."""

import re

from arranger.errors import ArrangerError, suggestion
from arranger.harmony.tonality import parse_key
from arranger.midi.meter import parse_meter, parse_tempo
from arranger.song.charts.chart_model import Chart

FIRST_FIELDS = ("title", "style", "tempo", "arrange", "format")
"""The value of one of these may hold a bar line."""
FIELDS = (*FIRST_FIELDS, "artist", "key", "time", "bars")
BRACKET_FIELDS = ("key", "time", "bars")
"""These may also stand in brackets, for a chart that is on one line."""
FIELD_LINE = re.compile(r"([^\W\d_][\w ]{0,30}?)\s*[:=：]\s*(.*)")
GUESSED = "guessed"

_SWITCH_WORDS = dict.fromkeys(("on", "yes", "true"), True) | dict.fromkeys(("off", "no", "false", ""), False)
_QUOTED = r"""["“](.*)["”](?:\s+#.*)?|['‘](.*)['’](?:\s+#.*)?"""
_COMMENT = r"(?:^|\s)#(?![0-9])"


def field_value(text: str) -> str:
    """Without its quotation marks and its comment."""
    if quoted := re.fullmatch(_QUOTED, text):
        return quoted[1] or quoted[2] or ""
    return re.split(_COMMENT, text, maxsplit=1)[0].strip()


def check_field(typed: str, given: set[str], after_bars: bool) -> None:
    name = typed.lower()
    if name not in FIELDS:
        raise ArrangerError(
            f"'{typed}' is not one of a chart's opening lines. {suggestion(typed, FIELDS)} "
            "To keep the line, start it with #."
        )
    if name in given or after_bars:
        change = (
            f" To change it during the song, use a bracket: [{name} ...]."
            if name in ("style", "tempo")
            else ""
        )
        raise ArrangerError(f"'{name}:' can be used only once, above the first bar.{change}")
    given.add(name)


def with_field(chart: Chart, name: str, value: str) -> Chart:
    match name:
        case "title":
            return chart._replace(title=value)
        case "artist":
            return chart._replace(artist=value)
        case "style":
            return chart._replace(style=value or None)
        case "tempo":
            return chart._replace(tempo_bpm=parse_tempo(value) if value else None)
        case "key":
            return chart._replace(key=parse_key(value) if value else None)
        case "time":
            return chart._replace(meter=parse_meter(value) if value else None)
        case "bars":
            if value.lower() != GUESSED:
                raise ArrangerError(f"'bars:' can only say '{GUESSED}'. Delete the line once they are right.")
            return chart._replace(is_guess=True)
        case "arrange":
            if value.lower() not in _SWITCH_WORDS:
                raise ArrangerError(f"'arrange:' is on or off, not '{value[:40]}'.")
            return chart._replace(wants_arranging=_SWITCH_WORDS[value.lower()])
    return chart


def fields_of(chart: Chart) -> dict[str, str]:
    """Those that the chart has, as they are written."""
    fields = {
        "title": chart.title,
        "artist": chart.artist,
        "style": chart.style,
        "tempo": chart.tempo_bpm and repr(chart.tempo_bpm).removesuffix(".0"),
        "key": chart.key,
        "time": chart.meter,
        "arrange": chart.wants_arranging and "on",
        "bars": chart.is_guess and GUESSED,
    }
    return {name: str(value) for name, value in fields.items() if value}
