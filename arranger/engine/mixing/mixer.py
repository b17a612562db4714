"""Each part's sound and levels: the style's, then a track's own, then the player's."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from arranger.engine.agenda import Agenda
from arranger.engine.mixing.effect_rack import Rack, RackReceiver
from arranger.engine.mixing.master import FULL_VOLUME
from arranger.engine.mixing.part_receiver import LEVEL_CONTROLS, RACK_FIELDS, Receiver
from arranger.engine.mixing.router import Router
from arranger.engine.mixing.send_effects import SendEffects
from arranger.engine.mixing.switches import Switches
from arranger.gs.effects.e80_blocks import BAND_SLOTS
from arranger.gs.effects.effect_types import Effect
from arranger.gs.effects.organ import is_organ
from arranger.gs.module.effect_addresses import slot_edited_by
from arranger.midi.messages import Port
from arranger.midi.parts import PAD_PARTS, PARTS, PLAYER_PARTS, STYLE_PARTS
from arranger.midi.sounds.patches import Patch
from arranger.style.model.style import EQUAL_TEMPERAMENT, PartSetup, Style, Track

_PIANO, _BASS, _STRINGS, _SLOW_STRINGS, _FLUTE, _WARM_PAD = 0, 32, 48, 49, 73, 89
_PLAYER_SETUPS = {
    "upper1": PartSetup(Patch(_PIANO), volume=112, reverb=50),
    "upper2": PartSetup(Patch(_STRINGS), volume=80, reverb=60),
    "upper3": PartSetup(Patch(_FLUTE), volume=100, reverb=60),
    "lower1": PartSetup(Patch(_SLOW_STRINGS), volume=68, pan=52, reverb=60),
    "lower2": PartSetup(Patch(_WARM_PAD), volume=64, pan=76, reverb=60),
    "manual-bass": PartSetup(Patch(_BASS), reverb=10),
    "harmony": PartSetup(Patch(_PIANO), volume=96, reverb=50),
    "manual-drums": PartSetup(Patch(0, is_kit=True)),
}
_UNUSED_SETUPS = {part: PartSetup(Patch(0, is_kit=part == "drums")) for part in STYLE_PARTS}
_PAD_SETUPS = dict.fromkeys(PAD_PARTS, PartSetup(Patch(_PIANO)))
SONG_PORT_PARTS = tuple(name for name, part in PARTS.items() if part.port == Port.SONG)


class Mixer:
    def __init__(self, agenda: Agenda, router: Router, switches: Switches) -> None:
        self.chosen: dict[str, dict[str, Any]] = {part: {} for part in PARTS}
        """The fields of each part's setup that the player has set."""
        self.group_volumes = {"band": FULL_VOLUME, "keys": FULL_VOLUME}
        self.keys_tuning_cents: tuple[int, ...] | None = None
        """The keyboard parts' own scale tuning. With none they have the style's."""
        self.send_effects = SendEffects()
        self._agenda, self._router, self._switches = agenda, router, switches
        self._setups = _PLAYER_SETUPS | _UNUSED_SETUPS | _PAD_SETUPS
        self._from_tracks: dict[str, dict[str, Any]] = {part: {} for part in PARTS}
        self._tracks: dict[str, Track] = {}
        self._tuning_cents: tuple[int, ...] = EQUAL_TEMPERAMENT
        self._transpose = 0
        self._style_parts: tuple[str, ...] = ()
        self._used: set[str] = set()
        self._inside = {name: Receiver(part.port, part.channel) for name, part in PARTS.items()}
        self._outside: dict[str, Receiver] = {}
        self._last_on_channel: dict[int, Receiver] = {}
        self._rack = Rack()
        self._rack_inside, self._rack_outside = RackReceiver(self._rack), RackReceiver(self._rack)
        self._edited: set[str] = set()
        """The parts whose effect, equalizer or drawbars the player has ever set."""
        self._changed: dict[str, None] = {}
        self._is_gathering = False
        self._known: dict[str, tuple[object, PartSetup]] = {}
        """Each part's setup beside all that it was made from, so that no change can leave it out of date."""
        self._lent: set[str] = set()
        # A DAW is often connected to MIDI out only after the style has loaded.
        self._repeat_at_start: dict[str, None] = dict.fromkeys(PARTS)
        switches.listeners.append(lambda: self.touch(PLAYER_PARTS))
        self.touch(PLAYER_PARTS)

    def setup_of(self, part: str) -> PartSetup:
        base, from_track, chosen = self._setups[part], self._from_tracks[part], self.chosen[part]
        lead = self.setup_of("upper1") if part == "harmony" else None
        tuning_cents = (part in PLAYER_PARTS and self.keys_tuning_cents) or self._tuning_cents
        known = self._known.get(part)
        if known is None or known[0] != (base, from_track, chosen, lead, tuning_cents, self._transpose):
            layers = (base, dict(from_track), dict(chosen), lead, tuning_cents, self._transpose)
            known = self._known[part] = layers, _layered(*layers)
        return known[1]

    def choose(self, part: str, **fields: Any) -> None:
        self.chosen[part].update(fields)
        if not fields.keys().isdisjoint(RACK_FIELDS) and any(map(fields.get, RACK_FIELDS)):
            # The harmony has upper1's drawbars until it is given its own.
            self._edited.update((part, "harmony") if part == "upper1" else (part,))
        self._lent.discard(part)
        self.touch((part, "harmony"))

    def choose_send_effect(self, place: str, effect: Effect) -> None:
        is_change = effect != self.send_effects.effect_of(place)
        for data in self.send_effects.choose(place, effect):
            self._router.to_module(Port.SONG, data, at_once=False)
            if is_change:
                self._router.send_edit(data)

    def choose_afresh(self, part: str, fields: Mapping[str, Any]) -> None:
        """All that is not in `fields` goes back to the part's own."""
        self.chosen[part] = {}
        self.choose(part, **fields)

    def set_group_volume(self, group: str, level: int) -> None:
        self.group_volumes[group] = level
        self.touch(part for part in PARTS if _group_of(part) == group)

    def transpose_tuning(self, semitones: int) -> None:
        """A scale's quarter tones move with its notes."""
        self._transpose = semitones % 12
        if any(self._tuning_cents) or self.keys_tuning_cents:
            self.touch(PARTS)
            self.flush_unless_gathering()

    def tune_keys(self, tuning_cents: tuple[int, ...] | None) -> None:
        self.keys_tuning_cents = tuning_cents
        self.touch(PLAYER_PARTS)

    def load_pad(self, part: str, setup: PartSetup) -> None:
        """A pad's channel is left alone until the pad is first played."""
        self._setups[part], self._from_tracks[part] = setup, {}
        self._tracks.pop(part, None)
        self.use(part)
        self._send(part)

    def use(self, part: str) -> None:
        """The part is about to play, whatever its switch says."""
        self.reclaim((part,))
        if part not in self._used:
            self._used.add(part)
            self._send(part)

    def adopt(self, part: str, **fields: Any) -> None:
        """Takes note of what MIDI in has set in the module. It is not echoed to MIDI out."""
        self.chosen[part].update(fields)
        self._inside[part].assume(**fields)
        if "volume" in fields and (level := self.level_of(part, fields["volume"])) != fields["volume"]:
            fields["volume"] = level
            self.touch((part,))
        if part in self._outside:
            self._outside[part].assume(**fields)
        self.touch(("harmony",))

    def level_of(self, part: str, volume: int) -> int:
        """Within the overall volume of the band or the keys."""
        return round(volume * self.group_volumes[_group_of(part)] / FULL_VOLUME)

    def is_players_channel(self, channel: int) -> bool:
        """On MIDI out."""
        channels = self._router.channels_out
        return any(channels[part] == channel and self._is_in_use(part) for part in PLAYER_PARTS)

    def note_foreign_change(self, part: str) -> None:
        """MIDI in has changed the part in a way that lasts only until the band starts again."""
        self._inside[part].forget()
        self._repeat_at_start[part] = None

    def prepare_start(self) -> None:
        self.repeat(self._repeat_at_start)
        self._repeat_at_start.clear()
        self.reclaim(STYLE_PARTS)
        self.flush()

    def unchoose(self, part: str, field: str) -> None:
        self.chosen[part].pop(field, None)
        self.touch((part, "harmony"))

    def load_style(self, style: Style, keeps_mix: bool) -> None:
        self._tuning_cents = style.scale_tuning_cents or EQUAL_TEMPERAMENT
        self._style_parts = tuple(part for part in STYLE_PARTS if part in style.parts)
        self._setups |= _UNUSED_SETUPS | dict(style.parts)
        self.send_effects.load_style(style.send_effects, keeps_mix)
        self._tracks.clear()
        for part in STYLE_PARTS:
            self._from_tracks[part] = {}
        if not keeps_mix:
            self.chosen |= {part: {} for part in (*STYLE_PARTS, *PAD_PARTS)}
        self.touch(PARTS)

    def play_track(self, track: Track) -> None:
        """Gives the part the track's own sound, if it has one, before a note of it."""
        if track.part in self._lent:
            self.reclaim((track.part,))
        if self._tracks.get(track.part) is not track:
            self._tracks[track.part] = track
            own = {field: getattr(track, field) for field in ("patch", *LEVEL_CONTROLS)}
            own["drum_pitches"] = track.drum_pitches or None
            self.set_by_track(track.part, {field: value for field, value in own.items() if value is not None})

    def set_by_track(self, part: str, fields: dict[str, Any], adds: bool = False) -> None:
        fields = self._from_tracks[part] | fields if adds else fields
        if fields != self._from_tracks[part]:
            self._from_tracks[part] = fields
            self._send(part)

    def end_section(self) -> None:
        self._tracks.clear()

    def lend(self, parts: Iterable[str]) -> None:
        """A sequence has these parts now. They are left alone until `reclaim`."""
        for part in parts:
            self._lent.add(part)
            self._inside[part].assume_the_worst()
            self._rack_inside.assume_the_worst(part)
            if part in self._edited:
                self._rack_outside.assume_the_worst(part)
            self.send_effects.assume_the_worst()

    def note_songs_sysex(self, data: bytes) -> None:
        """A take brings its own effects for the keyboard parts, and no reset takes those back."""
        if (slot := slot_edited_by(data)) is not None and slot not in BAND_SLOTS:
            self._rack_inside.forget_slot(slot)
            self.send_effects.forget_slot(slot)

    def reclaim_keyboard_effects(self) -> None:
        for data in self.send_effects.update_keys():
            self._router.to_module(Port.SONG, data, at_once=False)
        self.touch(PLAYER_PARTS)

    def reclaim(self, parts: Iterable[str]) -> None:
        if lent := [part for part in parts if part in self._lent]:
            self._lent.difference_update(lent)
            self.repeat(lent)
            self.flush()

    def repeat(self, parts: Iterable[str]) -> None:
        """Sends these parts' settings again in full."""
        for part in parts:
            for receivers in (self._inside, self._outside):
                if part in receivers:
                    receivers[part].forget()
            self.touch((part,))

    def remind_outside(self) -> None:
        """Sends every part's settings to MIDI out again, for a recording that begins now."""
        for receiver in self._outside.values():
            receiver.forget()
        self.touch(self._outside)

    def repeat_outside(self, songs_channels: Collection[int] = ()) -> None:
        """A reset on MIDI out reaches the keyboard parts' channels too. Those of a song are left to it."""
        self._outside = {part: told for part, told in self._outside.items() if told.channel in songs_channels}
        if self._router.transmit_filter.allows("sysex"):
            self._last_on_channel = {told.channel: told for told in self._outside.values()}
        self.touch(part for part in PARTS if self._router.channels_out[part] not in songs_channels)

    def touch(self, parts: Iterable[str]) -> None:
        """Changes made at one moment go out together, so that only their outcome is sent."""
        for part in parts:
            self._changed[part] = None
        if not self._is_gathering:
            self._agenda.schedule(self.flush, self._agenda.now_us)

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """For a memory, which goes on to replace the sounds that its style and one-touch choose."""
        self._is_gathering = True
        try:
            yield
        finally:
            self._is_gathering = False
            self.touch(())

    def flush_unless_gathering(self) -> None:
        if not self._is_gathering:
            self.flush()

    def flush(self) -> None:
        if self._changed:
            changed, self._changed = self._changed, {}
            self._agenda.schedule(self.flush, None)
            self._share_out_effects()
            if not self._lent.issuperset(STYLE_PARTS):
                for data in self.send_effects.update_band():
                    self._router.to_module(Port.SONG, data, at_once=False)
            for part in changed:
                if part in self._lent:
                    continue
                if part in PLAYER_PARTS or part in self._style_parts or part in self._used:
                    self._send(part)
                else:
                    # A part that the style lacks must not stay in a slot that another has now.
                    self._send_rack(part, self.setup_of(part))

    def _share_out_effects(self) -> None:
        """A part that finds no room keeps what it had."""
        wishes = {part: self.chosen[part].get("effect", self._setups[part].effect) for part in PARTS}
        for part, reason in self._rack.share_out(wishes).items():
            self.chosen[part]["effect"] = self._rack.effect_of(part)
            self._agenda.notice(reason)

    def _send_rack(self, part: str, setup: PartSetup) -> None:
        for data in self._rack_inside.update(part, setup):
            self._router.part_to_module(part, data)
        if part in self._edited and self._router.channels_out[part] is not None:
            for data in self._rack_outside.update(part, setup):
                self._router.send_edit(data)

    def _send(self, part: str) -> None:
        setup, channel = self.setup_of(part), self._router.channels_out[part]
        if self.group_volumes[_group_of(part)] != FULL_VOLUME:
            setup = setup._replace(volume=self.level_of(part, setup.volume))
        self._router.set_up_in_module(part, self._inside[part].update(setup))
        self._send_rack(part, setup)
        # A keyboard part that is not in use leaves its channel of an outside module alone.
        if channel is None or (part in PLAYER_PARTS and not self._is_in_use(part)):
            if part in self._outside:
                self._outside[part].forget()
            return
        if part not in self._outside or self._outside[part].channel != channel:
            last = self._last_on_channel.get(channel)
            self._outside[part] = last.successor() if last else Receiver(Port.SONG, channel)
        self._last_on_channel[channel] = self._outside[part]
        self._router.set_up_outside(part, self._outside[part].update(setup))

    def _is_in_use(self, part: str) -> bool:
        return self._switches.own[part] or part in self._used


def _layered(
    base: PartSetup,
    from_track: Mapping[str, Any],
    chosen: Mapping[str, Any],
    lead: PartSetup | None,
    tuning_cents: tuple[int, ...],
    transpose: int,
) -> PartSetup:
    """`lead` is the setup of the part whose sound this one follows."""
    if lead:
        base = base._replace(patch=lead.patch, drawbars=lead.drawbars)
    setup = base._replace(**{**from_track, **chosen}) if from_track or chosen else base
    if "volume" in chosen and "volume" in from_track:
        # The player's fader scales a track's own level, so that the style's balance holds.
        setup = setup._replace(volume=min(127, setup.volume * from_track["volume"] // max(base.volume, 1)))
    if setup.drawbars and not is_organ(setup.patch):
        setup = setup._replace(drawbars=None)
    if transpose:
        tuning_cents = tuning_cents[-transpose:] + tuning_cents[:-transpose]
    is_in_tune = setup.patch.is_kit or setup.tuning_cents == tuning_cents
    return setup if is_in_tune else setup._replace(tuning_cents=tuning_cents)


def _group_of(part: str) -> str:
    return "keys" if part in PLAYER_PARTS else "band"
