"""Commands for the keys, the chords and the parts."""

from contextlib import suppress

from arranger.engine.actions.base import Actions, Switch, switched
from arranger.engine.commands.control_names import ControlName
from arranger.engine.controls.mapping import parse_mapping
from arranger.engine.keyboard.held_key import WHOLE_RANGE
from arranger.errors import ArrangerError
from arranger.gs.effects.e80_blocks import FAMILIES, SEND_SLOTS
from arranger.gs.effects.effect_types import Effect, checked_insertion, checked_send
from arranger.gs.effects.equalizer import Gains
from arranger.gs.effects.organ import ORGAN_PROGRAMS, Registration, is_organ
from arranger.harmony.chord import Chord
from arranger.harmony.fingering import Fingering
from arranger.harmony.melody_harmony import Voicing
from arranger.midi.sounds.patches import Patch, parse_kit, parse_sound

_CENTRE = 64


class KeyActions(Actions):
    def chord(self, chord: Chord | None) -> None:
        self._it.left_hand.name(chord)

    def fingering(self, name: str) -> None:
        self._it.keyboard.choose_fingering(Fingering(name))

    def split(self, key: int) -> None:
        self._it.keyboard.split_key = key

    def transpose(self, semitones: int) -> None:
        self._it.mixer.transpose_tuning(semitones)
        self._it.chord.set_transpose(semitones)
        if self._it.song:
            self._it.song.transposer.semitones = semitones

    def hold(self, on: Switch) -> None:
        self._it.left_hand.hold = switched(on, self._it.left_hand.hold)
        self._it.left_hand.check_held()

    def bass_inversion(self, on: Switch) -> None:
        reader = self._it.left_hand.reader
        reader.bass_inversion = switched(on, reader.bass_inversion)

    def voicing(self, name: str) -> None:
        self._it.harmonizer.voicing = Voicing(name)

    def one_touch(self, on: Switch) -> None:
        self._it.one_touch.is_on = switched(on, self._it.one_touch.is_on)
        self._it.one_touch.apply()

    def learn(self, text: str | None) -> None:
        self._it.controls.learn(parse_mapping(text) if text else None)

    def map(self, control: ControlName, text: str | None) -> None:
        self._it.controls.assign(control, parse_mapping(text) if text else None)


class PartActions(Actions):
    def part(self, name: str, on: Switch) -> None:
        self._it.switches.switch(name, switched(on, self._it.switches.own[name]))
        self._it.switches.announce(name)

    def sound(self, part: str, name: str) -> None:
        if name.lower() == "default":
            self._it.mixer.unchoose(part, "patch")
            if part == "harmony":
                # It has upper1's sound again, and the drawbars are part of that.
                self._it.mixer.unchoose(part, "drawbars")
        else:
            self._it.mixer.choose(part, patch=_patch(name, prefers_kit=part.endswith("drums")))

    def volume(self, part: str, level: int) -> None:
        if part == "master":
            self._it.master.set_volume(level)
        elif part in self._it.mixer.group_volumes:
            self._it.mixer.set_group_volume(part, level)
            if self._it.song and part == "band":
                self._it.song.set_volume(level)
        else:
            self._it.mixer.choose(part, volume=level)

    def pan(self, part: str, position: int) -> None:
        self._it.mixer.choose(part, pan=_CENTRE + position)

    def reverb(self, part: str, level: int) -> None:
        self._it.mixer.choose(part, reverb=level)

    def chorus(self, part: str, level: int) -> None:
        self._it.mixer.choose(part, chorus=level)

    def effect(self, part: str, effect: Effect | None) -> None:
        if part in SEND_SLOTS:
            self._it.mixer.choose_send_effect(part, checked_send(FAMILIES[SEND_SLOTS[part]], effect))
        else:
            self._it.mixer.choose(part, effect=checked_insertion(effect))

    def equalizer(self, part: str, gains: Gains | None) -> None:
        self._it.mixer.choose(part, equalizer=gains)

    def drawbars(self, part: str, registration: Registration | None) -> None:
        if registration and not is_organ(self._it.mixer.setup_of(part).patch):
            self._it.mixer.choose(part, patch=Patch(ORGAN_PROGRAMS[0]))
        self._it.mixer.choose(part, drawbars=registration)

    def octave(self, part: str, octaves: int) -> None:
        self._it.keyboard.octaves[part] = octaves

    def range(self, part: str, keys: tuple[int, int] | None) -> None:
        self._it.keyboard.ranges[part] = keys or WHOLE_RANGE


def _patch(name: str, prefers_kit: bool) -> Patch:
    """Any part may have a sound or a kit. `Jazz kit` and `41 sound` say which, where it could be either."""
    bare, _, last_word = name.rpartition(" ")
    if bare and last_word.lower() in ("kit", "sound"):
        return parse_kit(bare) if last_word.lower() == "kit" else parse_sound(bare)
    first, second = (parse_kit, parse_sound) if prefers_kit else (parse_sound, parse_kit)
    try:
        return first(name)
    except ArrangerError:
        with suppress(ArrangerError):
            return second(name)
        raise
