"""Sets a draft in its section: the values that it inherits are filled in, and its steps become notes."""

from operator import itemgetter
from typing import NamedTuple

from arranger.errors import ArrangerError
from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import MINOR
from arranger.midi.messages import Control, control_change
from arranger.midi.meter import TICKS_PER_SIXTEENTH, Meter
from arranger.style.model.rules import Condition, OnChange, Rule, Table, Transpose, Zone, holds
from arranger.style.model.style import (
    BASS_RANGE,
    CHORD_RANGE,
    Choice,
    ControlEvent,
    Note,
    OptionalNotes,
    Track,
)
from arranger.style.notation.building.drafts import (
    KEYBOARD_KEYS,
    NO_GUITAR_COLOURS,
    NO_GUITAR_VOICES,
    Draft,
    Values,
)
from arranger.style.notation.building.idle_keys import refuse_idle_track_keys
from arranger.style.notation.grids.choices import (
    choices_of,
    note_count,
    optional_notes,
    shaped,
    shaped_choices,
    shaped_optional,
)
from arranger.style.notation.grids.curves import Curve
from arranger.style.notation.grids.performance import Manner, check_size, perform, swung_pair_ticks
from arranger.style.notation.keys.conditions import NO_CHORD
from arranger.style.notation.keys.fields import ALWAYS
from arranger.style.notation.values import Swing

_GUITAR_RANGE, _WHOLE_RANGE = (40, 76), (0, 127)
_DRUM_VELOCITY, _BASS_VELOCITY, _CHORD_VELOCITY = 88, 88, 72
_GUITAR_TABLES = (Table.STROKE, Table.ARPEGGIO)
_C_MAJOR, _C_MINOR = Chord(0), Chord(0, MINOR)


class Setting(NamedTuple):
    """What a track takes from its style and its section."""

    meter: Meter
    ticks_per_ms: float
    swing: Swing
    section_ticks: int = 0
    loops: bool = True
    has_progression: bool = False
    dynamics: Curve | None = None
    has_feel: bool = False


def build_track(
    part: str, draft: Draft, defaults: Values, condition: Condition | None, setting: Setting
) -> Track:
    own, values = draft.values, defaults | draft.values
    length_ticks = draft.bars * setting.meter.bar_ticks
    manner = _manner(part, draft, defaults, length_ticks, setting)
    notes, controls = _events(draft, manner)
    choices, optional = _variation(draft, manner, setting)
    notes, controls, length_ticks = _in_section(notes, controls, length_ticks, setting)
    follows_key = draft.form == "melody" and setting.has_progression
    source = None if draft.is_kit or draft.form == "play" else values.get("source", _source(condition))
    rule = Rule() if draft.is_kit else _rule(values, _usual_rule(part, draft, values, notes, follows_key))
    if draft.form == "play" and rule.high_key - rule.low_key < 11:
        raise ArrangerError("its range must span an octave, so that every root has a place in it.")
    has_degrees = draft.form == "play" and not draft.is_kit
    if has_degrees and "voices" in own and values.get("voicing") and not draft.is_borrowed:
        raise ArrangerError(NO_GUITAR_VOICES)
    if has_degrees and values.get("voicing") and not draft.is_borrowed and own.keys() & KEYBOARD_KEYS:
        raise ArrangerError(NO_GUITAR_COLOURS)
    if has_degrees and own.get("tensions") and not draft.is_borrowed and values.get("voices", 3) < 3:
        raise ArrangerError("'tensions' needs three voices or more. Raise 'voices', or delete 'tensions'.")
    roots = values.get("roots-on-change", part == "bass" and has_degrees and not setting.has_progression)
    is_swung = manner.swing.share != 0.5 and draft.form != "events"
    track = Track(
        part,
        length_ticks,
        tuple(notes),
        tuple(controls),
        is_kit=draft.is_kit,
        patch=own.get("sound", own.get("kit")),
        volume=own.get("volume"),
        pan=own.get("pan"),
        reverb=own.get("reverb"),
        chorus=own.get("chorus"),
        condition=condition,
        plays_without_chord=_plays_without_chord(draft, condition),
        follows_key=follows_key,
        roots_on_change=bool(roots),
        roots_on_bar_line=roots == ALWAYS,
        rule=rule,
        zones=tuple(_zones(values, rule)),
        source=source,
        voices=values.get("voices"),
        choices=tuple(choices),
        optional=tuple(optional),
        swing=(manner.swing.share, swung_pair_ticks(manner)) if is_swung else None,
        keeps_near=has_degrees and values.get("octave", False),
        approach_chance=values.get("approach", 0.0) if has_degrees else 0.0,
        tension_chance=values.get("tensions", 0.0) if has_degrees else 0.0,
        keeps_clear=has_degrees and values.get("keep-clear", False),
        avoids_clusters=has_degrees and setting.has_feel,
        drum_pitches=values.get("drum-pitch", ()) if draft.is_kit else (),
    )
    if has_degrees:
        refuse_idle_track_keys(track, *(draft.changes or (own, draft.place)))
    return track


def _plays_without_chord(draft: Draft, condition: Condition | None) -> bool:
    if "only" in draft.values:
        is_wanted: bool = draft.values["only"].has_extra_word
        if is_wanted and not draft.is_kit and draft.form != "events":
            raise ArrangerError(f"a '{draft.form}' track needs a chord. Delete '{NO_CHORD}'.")
        return is_wanted
    return draft.is_kit and (condition is None or holds(condition, _C_MAJOR))


def _source(condition: Condition | None) -> Chord:
    is_for_minor = condition and holds(condition, _C_MINOR) and not holds(condition, _C_MAJOR)
    return _C_MINOR if is_for_minor else _C_MAJOR


def _manner(part: str, draft: Draft, defaults: Values, length_ticks: int, setting: Setting) -> Manner:
    values = defaults | draft.values
    velocity: float = (
        _DRUM_VELOCITY if draft.is_kit else _BASS_VELOCITY if part == "bass" else _CHORD_VELOCITY
    )
    for given in (defaults.get("velocity", 1.0), draft.values.get("velocity", 1.0)):
        velocity = velocity * given if isinstance(given, float) else given
    return Manner(
        setting.meter,
        setting.ticks_per_ms,
        length_ticks,
        velocity,
        values.get("length", 0.95),
        values.get("swing", setting.swing),
        block_voices=6 if values.get("voicing") else values.get("voices", 4),
        strum_ms=values.get("strum", 8),
        bend_range=defaults.get("bend-range", 2),
    )


def _events(draft: Draft, manner: Manner) -> tuple[list[Note], list[ControlEvent]]:
    notes, controls = list(draft.pattern.notes), list(draft.pattern.controls)
    if draft.form == "events" and draft.pattern.bars > draft.bars and not draft.is_borrowed:
        raise ArrangerError(f"it has events in bar {draft.pattern.bars}, but 'bars' is {draft.bars}.")
    for line in draft.pattern.lines:
        line_notes, bends = perform(line, manner)
        notes += line_notes
        controls += bends
        check_size(len(notes))
    if "dynamics" in draft.values:
        notes = shaped(notes, draft.values["dynamics"].over(manner.length_ticks))
    if "expression" in draft.values:
        changes = draft.values["expression"].sampled(manner.length_ticks, TICKS_PER_SIXTEENTH // 2, 127)
        controls += [
            ControlEvent(tick, control_change(0, Control.EXPRESSION, level)) for tick, level in changes
        ]
    return sorted(notes, key=itemgetter(0)), sorted(controls, key=itemgetter(0))


def _variation(draft: Draft, manner: Manner, setting: Setting) -> tuple[list[Choice], list[OptionalNotes]]:
    """Shaped by the same curves as the plain notes."""
    choices = choices_of(draft.pattern, manner, draft.is_kit)
    optional = optional_notes(draft.pattern.lines, draft.pattern.label, manner, draft.is_kit)
    check_size(note_count(choices) + len(optional))
    if "dynamics" in draft.values and (choices or optional):
        share_at = draft.values["dynamics"].over(manner.length_ticks)
        choices = shaped_choices(choices, share_at, draft.bars, setting.meter)
        optional = shaped_optional(optional, share_at)
    if setting.dynamics and (choices or optional):
        share_at = setting.dynamics.over(setting.section_ticks)
        starts = range(0, setting.section_ticks, manner.length_ticks)
        check_size(len(starts) * len(optional))
        choices = shaped_choices(choices, share_at, len(starts) * draft.bars, setting.meter)
        moved = (
            group._replace(notes=tuple(note._replace(tick=start + note.tick) for note in group.notes))
            for start in starts
            for group in optional
        )
        optional = shaped_optional(moved, share_at)
    return choices, optional


def _in_section(
    notes: list[Note], controls: list[ControlEvent], length_ticks: int, setting: Setting
) -> tuple[list[Note], list[ControlEvent], int]:
    """Cuts a track that outlasts its section. One that the section's dynamics shape is written out."""
    end = setting.section_ticks
    if setting.dynamics:
        starts = range(0, end, length_ticks)
        check_size(len(starts) * (len(notes) + len(controls)))
        notes = [note._replace(tick=start + note.tick) for start in starts for note in notes]
        controls = [ControlEvent(start + tick, data) for start in starts for tick, data in controls]
        notes, length_ticks = shaped(notes, setting.dynamics.over(end)), len(starts) * length_ticks
    if length_ticks > end or (length_ticks == end and not setting.loops):
        notes = [
            note if note.tick + note.length_ticks <= end else note._replace(length_ticks=end - note.tick)
            for note in notes
            if note.tick < end
        ]
    length_ticks = min(length_ticks, end)
    notes = [note for note in notes if note.tick < length_ticks]
    return notes, [control for control in controls if control.tick < length_ticks], length_ticks


def _usual_rule(part: str, draft: Draft, values: Values, notes: list[Note], follows_key: bool) -> Rule:
    is_bass, is_guitar = part == "bass", draft.form == "play" and values.get("voicing", False)
    usual_range = BASS_RANGE if is_bass else _GUITAR_RANGE if is_guitar else CHORD_RANGE
    low_key, high_key = values.get("range", usual_range if draft.form == "play" else _WHOLE_RANGE)
    rule = Rule(
        low_key,
        high_key,
        OnChange.BASS if is_bass else OnChange.NEAREST,
        follows_bass=is_bass and not follows_key,
        transpose=Transpose.GUITAR if is_guitar else Transpose.PARALLEL,
        table=Table.NATURAL_MINOR if follows_key else Table.MELODY,
    )
    keys = [note.pitch for note in notes if isinstance(note.pitch, int)]
    if draft.form != "melody" or not keys:
        return rule
    # A tune turns downwards at the root that lets it keep its shape inside the range in all twelve keys.
    turning_root = min(max(rule.highest_root, low_key - min(keys) + 11), high_key - max(keys))
    return rule._replace(highest_root=min(max(turning_root, 0), 11))


def _rule(values: Values, usual: Rule) -> Rule:
    transpose = values.get("transpose", usual.transpose)
    is_guitar = transpose is Transpose.GUITAR
    table = values.get("table", usual.table)
    if is_guitar != (table in _GUITAR_TABLES):
        if "table" in values:
            raise ArrangerError(
                f"the tables {' and '.join(_GUITAR_TABLES)} go with 'transpose: guitar', and no others do."
            )
        table = Table.ARPEGGIO if is_guitar else Table.MELODY
    low_key, high_key = values.get("range", (usual.low_key, usual.high_key))
    on_change, follows_bass = (
        values.get("on-change", usual.on_change),
        values.get("follows-bass", usual.follows_bass),
    )
    highest_root = values.get("highest-root", usual.highest_root)
    return Rule(low_key, high_key, on_change, follows_bass, transpose, table, highest_root)


def _zones(values: Values, rule: Rule) -> list[Zone]:
    zones = []
    for node, zone in values.get("zones", ()):
        if "keys" not in zone:
            raise ArrangerError("a zone needs 'keys', such as C-1..B2.", node.place)
        first_key, last_key = zone["keys"]
        zones.append(Zone(first_key, last_key, _rule(zone, rule)))
    return zones
