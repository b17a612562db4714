"""The harmonist's settings as words, and reading and writing them as `name=value`.

Settings are never changed in place, so they can be handed to another thread, and compared by identity.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from arranger.errors import ArrangerError, suggestion
from arranger.files.text import plain
from arranger.gs.harmonist.parameters import PARAMETERS, Parameter

Section = Mapping[str, str]
Settings = Mapping[str, Section]
Edit = tuple[Parameter, str]

DEFAULT = "default"
_NUMBER = re.compile(r"([+-]?[0-9]{1,6}(?:\.[0-9]{1,6})?)(hz|db|ms|s)?")


def read_edits(section: str, text: str) -> list[Edit]:
    """The word `default` stands for every setting of the section, as it is at power-on."""
    rows, edits = PARAMETERS[section], list[Edit]()
    text = re.sub(r"(?<=\d),(?=\d)", ".", plain(text).lower().replace("_", "-"))
    text = re.sub(r"(?<=\d) (?=(hz|db|ms|s)\b)", "", "=".join(map(str.strip, text.split("="))))
    for word in text.replace(",", " ").split():
        name, equals, value = word.partition("=")
        if word == DEFAULT:
            edits += ((rows[name], value) for name, value in usual_settings()[section].items())
        elif name not in rows:
            raise ArrangerError(f"{section} has no setting '{name}'. {suggestion(name, rows)}")
        elif not (equals and value):
            raise ArrangerError(f"'{name}' needs a value. Write it like {name}={rows[name].default}.")
        else:
            edits.append((rows[name], read_value(rows[name], value)))
    return edits


def read_value(row: Parameter, text: str) -> str:
    """A number between two steps goes to the nearer one."""
    if text in row.scale:
        return text
    numbers = {float(word): word for word in row.scale if _NUMBER.fullmatch(word) and not row.presets}
    typed = _NUMBER.fullmatch(text)
    if typed and numbers and typed[2] in (None, row.unit.lower()):
        number = float(typed[1])
        if min(numbers) <= number <= max(numbers):
            return numbers[min(numbers, key=lambda step: abs(step - number))]
    advice = f"Use {span_text(row)}." if numbers else suggestion(text, row.scale)
    raise ArrangerError(f"'{text}' does not fit {row.name}. {advice}")


def span_text(row: Parameter) -> str:
    """Such as `1 to 16, auto, off`."""
    numbers = sorted((word for word in row.scale if _NUMBER.fullmatch(word) and not row.presets), key=float)
    spans = [f"{numbers[0]} to {numbers[-1]} {row.unit}".strip()] if numbers else []
    return ", ".join((*spans, *(word for word in row.scale if word not in numbers)))


def edited(settings: Settings, edits: Iterable[Edit]) -> Settings:
    return updated(settings, outcome_of(edits))


def outcome_of(edits: Iterable[Edit]) -> Settings:
    """Only the values that they set. A memory has hundreds of edits, so this is worked out as it is read."""
    sections: dict[str, dict[str, str]] = {}
    for row, value in edits:
        _put(sections.setdefault(row.section, {}), row, value)
    return sections


def updated(settings: Settings, outcome: Settings) -> Settings:
    changed = {
        name: {**settings[name], **values}
        for name, values in outcome.items()
        if not values.items() <= settings[name].items()
    }
    return {**settings, **changed} if changed else settings


def edits_between(old: Settings, new: Settings, section: str) -> Iterator[Edit]:
    """The fewest that lead from one to the other, given that a preset brings its own values."""
    if old[section] is not new[section]:
        values = dict(old[section])
        for name, row in PARAMETERS[section].items():
            if values[name] != new[section][name]:
                _put(values, row, new[section][name])
                yield row, values[name]


def section_text(settings: Settings, section: str) -> str:
    edits = edits_between(usual_settings(), settings, section)
    return " ".join((DEFAULT, *(f"{row.name}={value}" for row, value in edits)))


@cache
def usual_settings() -> Settings:
    bare = {
        section: {name: row.default for name, row in rows.items()} for section, rows in PARAMETERS.items()
    }
    return edited(
        bare, ((row, row.default) for rows in PARAMETERS.values() for row in rows.values() if row.presets)
    )


def _put(values: dict[str, str], row: Parameter, value: str) -> None:
    values[row.name] = value
    if row.presets:
        values.update(_preset_values(row.presets[value].settings))


@cache
def _preset_values(text: str) -> dict[str, str]:
    return {name: value for name, _, value in (word.partition("=") for word in text.split())}
