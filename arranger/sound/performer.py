"""Listens to the GS module and turns what it hears into events for the kernels."""

import importlib
from collections.abc import Callable
from typing import TYPE_CHECKING

from arranger.gs.effects import effect_memory as memory
from arranger.gs.module.effect_routing import is_kept_apart, open_sends, registration_of, slot_of
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import Listener, PartState
from arranger.midi.messages import Control, Port
from arranger.midi.song_level import SONG_GAIN
from arranger.sound.banks.bank_file import ZoneRun
from arranger.sound.banks.banks import Sound
from arranger.sound.banks.organ import ORGAN_GAIN, organ_words
from arranger.sound.banks.sample_loader import SampleLoader
from arranger.sound.effects.beat_grid import BeatGrid
from arranger.sound.effects.system_settings import system_words
from arranger.sound.event_queue import EventQueue
from arranger.sound.memory.layout import (
    ANY_KEY,
    FIRST_SLOT,
    PART_SETTINGS,
    SYSTEM,
    SYSTEM_SETTINGS,
    Holder,
    Kind,
    NoteFlag,
    Source,
)
from arranger.sound.memory.records import word_of
from arranger.sound.memory.stage_layout import SLOT_COUNT, SLOT_SETTINGS
from arranger.sound.memory.state import FIRST_SLOT_BUS, MAIN_BUS
from arranger.sound.voices.equalizer import equalizer_words
from arranger.sound.voices.note_maker import NoteMaker
from arranger.sound.voices.part_settings import (
    GLIDE_WORD,
    KEY_PRESSURES_WORD,
    SOURCES_WORD,
    bend_position,
    controller_position,
    glide_cents_per_second,
    part_words,
)
from arranger.sound.voices.sound_chooser import Choice, SoundChooser

if TYPE_CHECKING:
    from arranger.sound.voices.region_player import RegionPlayer

# Most songs need neither, and a render is spared the time that importing them takes.
_SELDOM_USED = ("arranger.sound.effects.slot_settings", "arranger.sound.voices.region_player")
_PEDALS: dict[int, int] = {
    Control.HOLD: Holder.HOLD,
    Control.SOSTENUTO: Holder.SOSTENUTO,
    Control.HOLD_2: Holder.FREEZE,
}
_HOLD = Holder.HOLD.value
_BEND_WORD = SOURCES_WORD + Source.BEND
_ORGAN_WORD = word_of(PART_SETTINGS, "organ")
_APART_WORD = word_of(PART_SETTINGS, "has_keyboard_sends")
_LEVEL_WORD = word_of(PART_SETTINGS, "level_switch")
_TAKES_SEND_WORD = word_of(SLOT_SETTINGS, "takes_send")


class Performer(Listener):
    def __init__(
        self,
        chooser: SoundChooser,
        loader: SampleLoader,
        queue: EventQueue,
        clock: Callable[[], float],
        rate_hz: int,
        own_buses: bool,
    ) -> None:
        self._chooser, self._loader, self._queue, self._clock = chooser, loader, queue, clock
        self._organ = chooser.organ
        self._rate_hz, self._own_buses = rate_hz, own_buses
        self.module = GsModule(self)
        self.has_used_effects = False
        """Whether a slot has ever been given an effect."""
        self.joined_buses: set[tuple[int, int]] = set()
        """Each part that was heard on another's bus because they share an effect, and that other."""
        self._song_gain = 1.0
        parts = self.module.state.parts
        self._makers = [NoteMaker(self.module.state, part, rate_hz) for part in parts]
        self._slots: list[int | None] = [None] * len(parts)
        self._changed_slots: set[int] = set()
        self._grid = BeatGrid(rate_hz)
        self._pedals_down = [0] * len(parts)
        self._choices: list[Choice | None] = [None] * len(parts)
        self._players: list[dict[ZoneRun, RegionPlayer]] = [{} for _ in parts]
        # What the kernels have been told, so that only changes are sent.
        self._words = [
            [0.0] * (layout.itemsize // 8)
            for layout in (*[PART_SETTINGS] * len(parts), SYSTEM_SETTINGS, *[SLOT_SETTINGS] * SLOT_COUNT)
        ]
        self._system_values: dict[str, int] = {}
        self._changed_parts: dict[int, PartState] = {}
        self._has_system_changed = True
        self._settle()

    def receive(self, port: int, data: bytes) -> None:
        self.module.receive(port, data)
        if self._changed_parts or self._has_system_changed:
            self._settle()
        if self._changed_slots:
            self._settle_slots()

    def go_live(self) -> None:
        """The real-time thread must never wait for an import."""
        for name in _SELDOM_USED:
            importlib.import_module(name)

    def set_song_playing(self, is_playing: bool) -> None:
        self._song_gain = SONG_GAIN if is_playing else 1.0
        for part, maker in zip(self.module.state.parts, self._makers, strict=True):
            maker.gain = self._song_gain if part.port is Port.SONG else 1.0
            self._slot_moved(part)
        self._chooser.is_song_playing = is_playing
        self.choose_sounds()

    def keep_time(self, frame: int, tempo_bpm: float | None, quarters: float | None) -> None:
        """Only the E-80's effects follow the tempo and the beat."""
        has_changed = tempo_bpm is not None and self._grid.set_tempo(frame, tempo_bpm)
        if quarters is not None:
            self._grid.mark(frame, quarters)
        if has_changed or quarters is not None:
            blocks = self.module.state.blocks
            self._changed_slots.update(slot for slot, block in enumerate(blocks) if block.is_in_use)
            self._settle_slots()

    def choose_sounds(self) -> None:
        """After a change to what the chooser would answer."""
        for part in self.module.state.parts:
            self._choose_sound(part)

    def audition(self, index: int, sound: Sound) -> None:
        self._choices[index] = Choice(sound)

    def note_on(self, part: PartState, key: int, velocity: int) -> None:
        slot = self._slots[part.index]
        if slot is not None and (first := self._slots.index(slot)) != part.index:
            self.joined_buses.add((part.index, first))
        self._makers[part.index].press(key, velocity)
        self._strike(part, key, velocity)

    def note_off(self, part: PartState, key: int) -> None:
        maker = self._makers[part.index]
        if strokes_left := maker.lift(key):
            self._queue.key_up(part.index, key, strokes_left)
            return
        was_held = maker.held.pop(key, None)
        # In mono mode, letting go of the newest key goes back to the one that is still down, as for a trill.
        if (
            was_held
            and maker.held
            and key == maker.sounding_key
            and not part.values["poly"] + part.values["rhythm"]
        ):
            self._strike(part, *next(reversed(maker.held.items())))
        self._queue.key_up(part.index, key)
        for player in self._players[part.index].values():
            player.lift(key)

    def all_notes_off(self, part: PartState) -> None:
        self._forget_keys(part)
        self._queue.key_up(part.index, ANY_KEY)

    def all_sound_off(self, part: PartState) -> None:
        self._forget_keys(part)
        self._queue.command(Kind.SILENCE, part.index)

    def controller_moved(self, part: PartState, control: int) -> None:
        self._set(part.index, SOURCES_WORD + control, controller_position(part, control))
        self._slot_moved(part)
        if control in _PEDALS:
            self._follow_pedals(part)
        elif control == Control.PORTAMENTO_TIME:
            self._set(part.index, GLIDE_WORD, glide_cents_per_second(part))
        for player in self._players[part.index].values():
            player.follow(control)

    def bend_moved(self, part: PartState) -> None:
        self._set(part.index, _BEND_WORD, bend_position(part))
        self._slot_moved(part)

    def pressure_moved(self, part: PartState, key: int | None) -> None:
        if key is None:
            self._set(part.index, SOURCES_WORD + Source.CHANNEL_PRESSURE, part.channel_pressure)
            self._slot_moved(part)
        else:
            self._set(part.index, KEY_PRESSURES_WORD + key, part.key_pressures[key])

    def part_changed(self, part: PartState) -> None:
        self._changed_parts[part.index] = part

    def system_changed(self) -> None:
        self._has_system_changed = True

    def slots_changed(self) -> None:
        self._changed_slots.update(range(SLOT_COUNT))
        state = self.module.state
        for part in state.parts:
            told = self._slots[part.index], self._words[part.index][_APART_WORD]
            if (slot_of(state, part), is_kept_apart(state, part)) != told:
                self.part_changed(part)

    def _forget_keys(self, part: PartState) -> None:
        self._makers[part.index].lift_all()
        for player in self._players[part.index].values():
            player.forget_keys()

    def _slot_moved(self, part: PartState) -> None:
        if (slot := self._slots[part.index]) is not None:
            self._changed_slots.add(slot)

    def _settle(self) -> None:
        """Settings are worked out once for a whole message, however many values it changed."""
        state = self.module.state
        if self._has_system_changed:
            self._settle_system()
        for part in self._changed_parts.values():
            self._slot_moved(part)
            self._slots[part.index] = slot_of(state, part)
            self._slot_moved(part)
            self._set_all(part.index, part_words(part, state.system_of(part)) + self._output_words(part))
            self._follow_pedals(part)
            self._choose_sound(part)
            for player in self._players[part.index].values():
                player.follow(Control.HOLD)
        self._changed_parts, self._has_system_changed = {}, False

    def _settle_system(self) -> None:
        state, keyboard = self.module.state, self.module.state.keyboard_system
        values = state.system | {
            "master_volume": state.mix_volume,
            "master_tune_keys": keyboard["master_tune"],
        }
        if changed := [name for name, value in values.items() if self._system_values.get(name) != value]:
            if any(name.startswith(("master_tune", "voice_reserve")) for name in changed):
                self._changed_parts = dict(enumerate(state.parts))
            self._system_values = values
            self._set_all(SYSTEM, system_words(values, self._rate_hz))
        for part in state.parts:
            if (level := self._level_of(part)) != self._words[part.index][_LEVEL_WORD]:
                self._set(part.index, _LEVEL_WORD, level)
                self._slot_moved(part)

    def _level_of(self, part: PartState) -> float:
        return self.module.state.gain_in_mix(part) * (part.output[memory.OUTPUT] != memory.TO_NOWHERE)

    def _settle_slots(self) -> None:
        """A slot that has lost its parts keeps its settings, for the notes that are still in it."""
        state, changed, self._changed_slots = self.module.state, self._changed_slots, set()
        origin, timing = self._grid.origin_frame, (self._rate_hz, self._grid.tempo_bpm)
        for slot in sorted(changed):
            if parts := [part for part in state.parts if self._slots[part.index] == slot]:
                from arranger.sound.effects.slot_settings import insertion_words

                words = insertion_words(state, slot, parts, self._song_gain, *timing)
                self._set_slot(slot, [origin, self._bus_of(parts[0]), *words])
            elif slot >= memory.SLOT_COUNT and state.blocks[slot].is_in_use:
                from arranger.sound.effects.slot_settings import send_words

                self._set_slot(slot, [origin, MAIN_BUS, *send_words(state.blocks[slot], *timing)])
            else:
                self._set(FIRST_SLOT + slot, _TAKES_SEND_WORD, False)

    def _set_slot(self, slot: int, words: list[float]) -> None:
        self.has_used_effects = True
        self._set_all(FIRST_SLOT + slot, words)

    def _output_words(self, part: PartState) -> list[float]:
        """The part's settings from its bus on. Organ notes that outlast their sound keep their drawbars."""
        state, slot = self.module.state, self._slots[part.index]
        bands = memory.bytes_of(part.output, memory.EQUALIZER, memory.EQUALIZER_END)
        bars, is_apart = registration_of(state, part), is_kept_apart(state, part)
        return [
            self._bus_of(part, is_apart) if slot is None else FIRST_SLOT_BUS + slot,
            is_apart,
            self._level_of(part),
            *open_sends(state, part),
            *equalizer_words(bands[0] > 0, bands[1:], self._rate_hz),
            *(organ_words(bars, state.harmonic_bars) if bars else self._words[part.index][_ORGAN_WORD:]),
        ]

    def _bus_of(self, part: PartState, is_apart: bool = False) -> int:
        """Parts share the main bus, which is fastest, unless something needs one alone."""
        return 1 + part.index if self._own_buses or is_apart else MAIN_BUS

    def _choose_sound(self, part: PartState) -> None:
        is_organ = registration_of(self.module.state, part)
        before = self._choices[part.index]
        choice = self._choices[part.index] = Choice(self._organ) if is_organ else self._chooser.choose(part)
        sound = choice.sound if choice and not is_organ else None
        if not before or before.sound is not sound:
            self._players[part.index].clear()
            while sound:
                self._loader.want_preset(sound.run)
                self._player_of(part, sound)
                sound = sound.beneath

    def _player_of(self, part: PartState, sound: Sound) -> "RegionPlayer | None":
        players = self._players[part.index]
        if sound.sfz and sound.run not in players:
            from arranger.sound.voices.region_player import RegionPlayer

            players[sound.run] = RegionPlayer(
                sound.sfz, sound.run, part, self._queue, self._loader, self._clock
            )
        return players.get(sound.run)

    def _strike(self, part: PartState, key: int, velocity: int) -> None:
        choice, maker = self._choices[part.index] or self._chooser.stand_in(part), self._makers[part.index]
        if not choice or not (note := maker.note(choice.sound.run, key, velocity)):
            return
        if choice.moved_keys:
            if key not in choice.moved_keys:
                return
            # The kit's groups of drums that cut each other off are for other drums than these.
            note = note._replace(sound_key=choice.moved_keys[key], group=0)
        sound, pedals = choice.sound.on_key(note.sound_key), self._pedals_down[part.index] & _HOLD
        if sound is not choice.sound:
            note = note._replace(first_zone=sound.run.first, zone_count=sound.run.length)
        if choice.trim:
            note = note._replace(gain=note.gain * choice.trim(sound, note.sound_key, velocity))
        if sound is self._organ:
            flags = NoteFlag.TONEWHEELS | NoteFlag.DETACHED * (len(maker.held) == 1)
            note = note._replace(velocity=127, gain=note.gain * ORGAN_GAIN, flags=note.flags | flags)
        elif sound.sfz and (player := self._player_of(part, sound)):
            player.strike(key, note, pedals)
            return
        else:
            self._loader.want_note(sound.run, note.sound_key, velocity)
        self._queue.note(part.index, key, pedals, note)

    def _follow_pedals(self, part: PartState) -> None:
        for control, holder in _PEDALS.items():
            if part.is_on(control) != bool(self._pedals_down[part.index] & holder):
                self._pedals_down[part.index] ^= holder
                self._queue.command(
                    Kind.CATCH if part.is_on(control) else Kind.LET_GO, part.index, ANY_KEY, holder
                )

    def _set_all(self, owner: int, words: list[float]) -> None:
        if words != self._words[owner]:
            for word, (old, new) in enumerate(zip(self._words[owner], words, strict=True)):
                if old != new:
                    self._set(owner, word, new)

    def _set(self, owner: int, word: int, value: float) -> None:
        if self._words[owner][word] != value:
            self._words[owner][word] = value
            self._queue.set(owner, word, value)
