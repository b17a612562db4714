"""The instrument's present state, as the commands that would bring it back."""

from collections.abc import Iterator

from arranger.engine.instrument import Instrument
from arranger.engine.keyboard.held_key import WHOLE_RANGE
from arranger.engine.mixing.part_receiver import LEVEL_CONTROLS, RACK_FIELDS
from arranger.engine.mixing.router import channel_plan
from arranger.engine.reports.hands import hands_commands, hands_settings
from arranger.engine.reports.sheet import lead_word
from arranger.engine.reports.singing import line_in_commands, singing_commands
from arranger.engine.timing.sync_choice import AS_STYLE
from arranger.harmony.notes import note_name
from arranger.midi.exclusive.sysex import DEFAULT_DEVICE
from arranger.midi.parts import PARTS, PLAYER_PARTS
from arranger.midi.sounds.patches import patch_name


def panel_commands(it: Instrument) -> Iterator[str]:
    """What a performance memory holds: all that changes from one song to the next."""
    yield f"style {it.form.style_source}"
    yield f"tempo {round(it.transport.tempo_bpm, 1):g}"
    yield f"main {it.form.main}"
    yield f"transpose {it.chord.transpose}"
    yield f"split {note_name(it.keyboard.split_key)}"
    yield f"fingering {it.left_hand.reader.fingering}"
    switches = panel_switches(it) | {"sync-start": it.left_hand.starts_by_chord}
    yield from (f"{name} {_word(on)}" for name, on in switches.items())
    yield f"feel {it.form.feel}"
    yield f"clave {it.form.clave or 'style'}"
    yield f"voicing {it.harmonizer.voicing}"
    yield from hands_commands(it)
    yield from singing_commands(it.harmonist.settings)
    yield f"lead {lead_word(it)}"
    yield f"melody {it.melody.part or 'off'}"
    yield from (f"part {name} {_word(on)}" for name, on in it.switches.own.items())
    for part in PARTS:
        yield from _part_commands(it, part)
    sends = it.mixer.send_effects
    yield from (f"effect {place} {sends.text_of(place)}" for place in sends.remembered())
    if it.song:
        yield from (f"mute {channel + 1} {_word(channel in it.song.muted)}" for channel in range(16))


def panel_switches(it: Instrument) -> dict[str, bool]:
    left_hand = it.left_hand
    return {
        "hold": left_hand.hold,
        "bass-inversion": left_hand.reader.bass_inversion,
        "sync-start": left_hand.sync_start,
        "sync-stop": left_hand.sync_stop,
        "auto-fill": it.form.auto_fill,
        "vary": it.form.varies,
        "arrange": it.arranges_charts,
        "dynamics": left_hand.is_dynamic,
        "left-hold": it.left_hold.is_on,
        "bass-hold": it.chord.holds_bass,
        "tap-start": it.tap_start.is_on,
        "follow-tempo": it.tempo_follower.is_on,
        "one-touch": it.one_touch.is_on,
        "count-in": it.metronome.counts_in,
        "metronome": it.metronome.is_on,
    }


def settings_commands(it: Instrument) -> Iterator[str]:
    """What belongs to the rig rather than to a song."""
    router = it.router
    yield f"model {router.model_name}"
    if router.device != DEFAULT_DEVICE:
        yield f"device-id {router.device + 1}"
    yield f"sync {it.sync_choice.for_style}"
    if it.sync_choice.for_song != AS_STYLE:
        yield f"song-sync {it.sync_choice.for_song}"
    yield f"latency {it.sync.arrivals.latency_us / 1000:g}"
    yield f"in-mode {it.midi_input.in_mode}"
    yield f"split {note_name(it.keyboard.split_key)}"
    yield f"fingering {it.left_hand.reader.fingering}"
    if speed_up := it.practice.speed_up:
        yield f"speed-up {speed_up.step_bpm} {speed_up.top_bpm}"
    yield from hands_settings(it)
    yield from line_in_commands(it.harmonist.settings)
    if not it.matches_levels:
        yield "match-levels off"
    yield f"local {_word(router.local_control)}"
    for name, usual in channel_plan(router.model).items():
        channels = {" in": router.channels_in[name], " out": router.channels_out[name]}
        if channels[" in"] == channels[" out"]:
            channels = {"": channels[" in"]}
        for direction, channel in channels.items():
            if channel != usual:
                yield f"channel {name} {'off' if channel is None else channel + 1}{direction}"
    for way, switches in (("receive", router.receive_filter), ("transmit", router.transmit_filter)):
        for kind, on in switches.switches.items():
            if on != switches.defaults[kind]:
                yield f"{way} {kind} {_word(on)}"
        yield from (f"{way} {kind} {_word(on)} {part}" for (kind, part), on in switches.part_switches.items())
    yield from (f"map {control} {mapping.text}" for control, mapping in it.controls.mappings.items())


def _part_commands(it: Instrument, part: str) -> Iterator[str]:
    """A style part keeps only what the player changed, so that it still follows its style's file."""
    chosen, setup, is_played = it.mixer.chosen[part], it.mixer.setup_of(part), part in PLAYER_PARTS
    if "patch" in chosen:
        is_unusual = setup.patch.is_kit != part.endswith("drums")
        kind = (" kit" if setup.patch.is_kit else " sound") if is_unusual else ""
        yield f"sound {part} {patch_name(setup.patch)}{kind}"
    elif is_played:
        yield f"sound {part} default"
    for level in LEVEL_CONTROLS:
        if is_played or level in chosen:
            value = chosen.get(level, getattr(setup, level))
            yield f"{level} {part} {value - 64 if level == 'pan' else value}"
    for field in RACK_FIELDS:
        # With its default sound, the harmony follows upper1's drawbars.
        if field in chosen or (is_played and ((part, field) != ("harmony", "drawbars") or "patch" in chosen)):
            yield f"{field} {part} {getattr(setup, field) or 'off'}"
    if is_played:
        if part != "manual-drums":
            yield f"octave {part} {it.keyboard.octaves[part]}"
        keys = it.keyboard.ranges[part]
        yield f"range {part} {'all' if keys == WHOLE_RANGE else '..'.join(map(note_name, keys))}"


def _word(on: bool) -> str:
    return "on" if on else "off"
