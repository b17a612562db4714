"""Reads a style's text into the model, with every mistake in it."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.files.text import printable
from arranger.files.yaml_fields import Problems, entries, key_name, read_fields
from arranger.files.yaml_format import refuse_newer
from arranger.files.yaml_tree import Node, Pairs, Text, parse_yaml
from arranger.gs.effects.e80_blocks import SEND_SLOTS
from arranger.gs.effects.effect_memory import BAND_SLOT_COUNT
from arranger.midi.meter import TICKS_PER_QUARTER, Meter
from arranger.midi.parts import STYLE_PARTS
from arranger.style.model.style import Feel, Humanize, Section, Style, Track
from arranger.style.notation.building.drafts import (
    Values,
)
from arranger.style.notation.building.idle_keys import refuse_idle_part_keys
from arranger.style.notation.building.parts import part_setup, read_part, with_patch
from arranger.style.notation.building.phrase_ends import with_phrase_ends
from arranger.style.notation.building.sections import SectionBuilder
from arranger.style.notation.building.tracks import Setting
from arranger.style.notation.grids.grid import Context
from arranger.style.notation.keys.fields import FORMAT, STYLE_FIELDS
from arranger.style.notation.pads import read_style_pads
from arranger.style.notation.values import Swing


class Reading(NamedTuple):
    style: Style | None
    """None if there are errors."""
    errors: list[ArrangerError]
    places: Mapping[Track, Place]


def parse_style(text: str, source: str = "style.yaml") -> Style:
    """The style, whose id is the stem of `source`. Raises its first error."""
    style, errors, _ = read_style(text, source)
    if style is None:
        more = f" ('arranger style check' lists {len(errors) - 1} more.)" if len(errors) > 1 else ""
        raise ArrangerError(errors[0].cause + more, errors[0].place)
    return style


def read_style(text: str, source: str) -> Reading:
    problems = Problems()
    try:
        refuse_newer(text, source, FORMAT)
        style, places = _compile(parse_yaml(text, source), printable(Path(source).stem), problems)
    except ArrangerError as error:
        return Reading(None, [*problems.in_order(), error.at(Place(source))], {})
    return Reading(None, problems.in_order(), {}) if problems else Reading(style, [], places)


def _compile(root: Node, style_id: str, problems: Problems) -> tuple[Style, Mapping[Track, Place]]:
    if not isinstance(root, Pairs):
        raise ArrangerError("this is not a style. 'arranger style new' writes one to start from.", root.place)
    values = read_fields(root, STYLE_FIELDS, problems)
    if "meter" not in values and any(key_name(key.value) in ("meter", "metre") for key, _ in root.pairs):
        raise ArrangerError("the bars cannot be checked until the 'meter' is fixed.")
    meter, tempo_bpm = values.get("meter", Meter(4, 4)), values.get("tempo", 120.0)
    ticks_per_ms, feel = tempo_bpm * TICKS_PER_QUARTER / 60_000, values.get("feel")
    setting = Setting(meter, ticks_per_ms, values.get("swing", Swing()), has_feel=feel is not None)
    written_parts = _read_parts(values.get("parts", Text(root.place, "")), Context("parts", meter, problems))
    parts = {part: with_patch(part, written_parts.get(part, {})) for part in STYLE_PARTS}
    builder = SectionBuilder(parts, setting, problems)
    sections = builder.build(values.get("sections", Text(root.place, "")))
    sections, marked = with_phrase_ends(sections, values.get("phrase-ends", ()), meter)
    places = {marked.get(track, track): place for track, place in builder.places.items()}
    _check_clave(values.get("clave"), sections, places, problems)
    if not problems:
        refuse_idle_part_keys(values.get("parts"), written_parts, places, problems)
    playing = {track.part for track in builder.places}
    humanize, pads = values.get("humanize", {}), values.get("pads")
    style = Style(
        id=style_id,
        name=values.get("name", style_id),
        meter=meter,
        tempo_bpm=tempo_bpm,
        parts={
            part: part_setup(parts[part], (track for track in builder.places if track.part == part))
            for part in STYLE_PARTS
            if part in playing or part in written_parts
        },
        sections=sections,
        genre=values.get("genre", ""),
        search_words=values.get("search-words", ()),
        bank=values.get("bank"),
        humanize=Humanize(
            humanize.get("velocity", 0), round(humanize.get("timing", 0) * setting.ticks_per_ms)
        ),
        one_touch=values.get("one-touch", {}),
        muted_parts=values.get("mute", {}),
        pads=pads and read_style_pads(pads, values.get("name", style_id), setting, problems),
        pads_place=pads and pads.place,
        scale_tuning_cents=values.get("scale-tuning"),
        feel=None if feel is None else Feel(feel.get("timing", 7), feel.get("dynamics", 0.07)),
        learns=values.get("learns", any(track.walks or track.approach_chance for track in places)),
        clave=values.get("clave"),
        send_effects={place: values[place] for place in SEND_SLOTS if place in values},
    )
    return style, places


def _check_clave(
    clave: str | None, sections: Mapping[str, Section], places: Mapping[Track, Place], problems: Problems
) -> None:
    for name, section in sections.items():
        if clave and name.startswith("main") and section.bars % 2 and section.bars > 1 and section.tracks:
            cause = f"{name} has {section.bars} bars, but a clave takes two. Use an even number."
            problems.add(cause, places[section.tracks[0]])
        for track in section.tracks if not clave else ():
            if any(min(other.places, default=0) < 0 for own in track.choices for other in own.alternatives):
                problems.add(
                    f"{name}, {track.part}: a side needs 'clave: 2-3' or 'clave: 3-2' at the top.",
                    places[track],
                )


def _read_parts(node: Node, context: Context) -> dict[str, Values]:
    parts: dict[str, Values] = {}
    with context.problems.noting(node.place):
        for part, written in entries(node, STYLE_PARTS, context.problems, "part").items():
            with context.problems.noting(written.place):
                parts[part] = read_part(part, written, context._replace(label=part))
                _check_slots(parts)
    return parts


def _check_slots(parts: dict[str, Values]) -> None:
    effects = dict.fromkeys(values["effect"] for values in parts.values() if values.get("effect"))
    if len(effects) > BAND_SLOT_COUNT:
        # So that the parts which follow are not blamed too.
        del [*parts.values()][-1]["effect"]
        raise ArrangerError(
            f"a style has room for {BAND_SLOT_COUNT} effects. Leave this one out, or share one of these: "
            f"{', '.join(map(str, [*effects][:-1]))}."
        )
