"""What a GS module remembers, and the listener that is told of whatever should be heard."""

from arranger.errors import ArrangerError, suggestion
from arranger.gs.effects import effect_memory
from arranger.gs.effects.e80_blocks import BAND_SLOTS, FAMILIES, EffectBlock
from arranger.gs.module.drum_origins import PLAIN_KIT, STANDARD_KIT, origin_of
from arranger.gs.module.parameters import KEYBOARD_SYSTEM, MASTERS, RANDOM_PAN, Scope, defaults
from arranger.midi.exclusive.resets import Reset
from arranger.midi.messages import BEND_CENTRE, DRUM_CHANNEL, SWITCH_ON_FROM, Control, Port
from arranger.midi.models import MODELS, Profile
from arranger.midi.parameters import ParameterSelection
from arranger.midi.parts import PARTS

ORCHESTRA_KIT = 48
SFX_KIT = 56

_KEYBOARD_CHANNELS = sorted(part.channel for part in PARTS.values() if part.port is Port.KEYBOARD)
PART_PLACES = (
    *((Port.SONG, channel) for channel in range(16)),
    *((Port.KEYBOARD, c) for c in _KEYBOARD_CHANNELS),
)
PART_INDEXES = {place: index for index, place in enumerate(PART_PLACES)}

_PART_DEFAULTS = defaults(Scope.PART)
_DRUM_KEY_DEFAULTS = defaults(Scope.DRUM_KEY)
_DRUM_MAP_DEFAULTS = defaults(Scope.DRUM_MAP)
_SYSTEM_DEFAULTS = defaults(Scope.SYSTEM)

# Whistles, guiros, cuicas, triangles and surdos stop each other in every kit of drums.
_PERCUSSION_GROUPS = {71: 2, 72: 2, 73: 3, 74: 3, 78: 4, 79: 4, 80: 5, 81: 5, 86: 6, 87: 6}
_STANDARD_GROUPS = _PERCUSSION_GROUPS | {42: 1, 44: 1, 46: 1, 29: 7, 30: 7}
_KIT_GROUPS = {ORCHESTRA_KIT: _PERCUSSION_GROUPS | {27: 1, 28: 1, 29: 1}, SFX_KIT: {41: 7, 42: 7}}
_KIT_NOTE_OFFS = {ORCHESTRA_KIT: (88,), SFX_KIT: tuple(range(128))}
_BASS_DRUMS = (35, 36)
_XV_BANKS = range(80, 92)


_RECEPTION_AFTER = {
    Reset.GM_ON: {"rx_bank": 0},
    Reset.GM2_ON: {"rx_nrpn": 1, "rx_bank_lsb": 1},
    Reset.XG_ON: {"rx_nrpn": 1, "rx_bank_lsb": 1},
    Reset.GS_RESET: {"rx_nrpn": 1},
    Reset.GM_OFF: {"rx_nrpn": 1},
    Reset.EXIT_GS: {},
}


def profile_of(model: str) -> Profile:
    if model.casefold() not in MODELS:
        raise ArrangerError(f"'{model}' is not a model. {suggestion(model, MODELS)}")
    return MODELS[model.casefold()].module


class DrumMap:
    def __init__(self) -> None:
        self.load_kit(0)

    def load_kit(self, program: int) -> None:
        """Choosing a kit undoes every change to its keys."""
        self.values = dict(_DRUM_MAP_DEFAULTS)
        self.keys = {name: bytearray([default]) * 128 for name, default in _DRUM_KEY_DEFAULTS.items()}
        self.equalizers: dict[int, bytearray] = {}
        self.kit_groups = _KIT_GROUPS.get(program & ~7, _STANDARD_GROUPS)
        for key, group in self.kit_groups.items():
            self.keys["drum_group"][key] = group
        for key in _KIT_NOTE_OFFS.get(program & ~7, ()):
            self.keys["drum_rx_note_off"][key] = 1
        for key in _BASS_DRUMS:
            self.keys["drum_reverb"][key] = 32
        self._origins = dict(PLAIN_KIT)
        if program < ORCHESTRA_KIT:
            self._origins["drum_play_note"] = STANDARD_KIT["drum_play_note"]
            self.keys["drum_play_note"][:] = STANDARD_KIT["drum_play_note"]

    def load_dumped(self, name: str, values: bytes) -> None:
        """One setting of all 128 keys."""
        if name in self._origins and values != self.keys[name]:
            self._origins[name] = origin_of(name, values)
        self.keys[name][:] = values

    def semitones(self, key: int) -> int:
        """From the pitch that the drum has in a bank. A dump has note 0 for a drum that its module lacks."""
        note = self.keys["drum_play_note"][key]
        return note - self._origins["drum_play_note"][key] if note else 0

    def gain(self, key: int) -> float:
        return (self.keys["drum_level"][key] / self._origins["drum_level"][key]) ** 2

    def pan(self, key: int) -> float:
        """The share of the way from the drum's place in a bank to the far left (-1) or the far right (1)."""
        pan, origin = self.keys["drum_pan"][key], self._origins["drum_pan"][key]
        return (pan - origin) / (127 - origin if pan > origin else origin - 1)

    def tune(self, key: int, semitones: int) -> None:
        note = self._origins["drum_play_note"][key] + semitones
        self.keys["drum_play_note"][key] = min(max(note, 1), 127)


class PartState:
    def __init__(self, index: int, profile: Profile) -> None:
        self.index = index
        self.port, self.channel = PART_PLACES[index]
        self.reset(Reset.EXIT_GS, profile)

    def reset(self, kind: Reset, profile: Profile) -> None:
        self.profile = profile
        self.values = _PART_DEFAULTS | {"rx_channel": self.channel, "rx_bank_lsb": profile.rx_bank_lsb}
        self.values |= _RECEPTION_AFTER[kind]
        if self.channel == DRUM_CHANNEL:
            self.values |= {"rhythm": 1, "assign_mode": 0}
        self.routing = effect_memory.new_routing()
        self.output = effect_memory.new_output(self.port is Port.KEYBOARD)
        self.is_xg = kind is Reset.XG_ON
        self.is_kit_by_bank = False
        self.bank_lsb = 0
        self.controllers = bytearray(128)
        self.controllers[Control.EXPRESSION] = 127
        self.bend = BEND_CENTRE
        self.channel_pressure = 0
        self.key_pressures: dict[int, int] = {}
        self.selection = ParameterSelection()
        self.coarse_tune_semitones = 0
        self.wheel_range: tuple[int, int] | None = None
        """RPN 5's semitones and 128ths, which stand in for the matrix's wheel vibrato until that is set."""
        self.glide_from_key: int | None = None

    @property
    def bank_msb(self) -> int:
        return self.values["tone"] >> 7

    @property
    def program(self) -> int:
        return self.values["tone"] & 0x7F

    @property
    def has_random_pan(self) -> bool:
        """On the E-80 pan 0 is hard left. Its song parts keep the meaning that GS songs count on."""
        is_e80s_own = self.port is Port.KEYBOARD and self.profile.has_keyboard_parts
        return self.values["pan"] == RANDOM_PAN and not is_e80s_own

    @property
    def has_own_matrix(self) -> bool:
        """The E-80's tones from the XV synthesizers ignore the controller matrix."""
        return self.bank_msb in _XV_BANKS and self.profile.has_keyboard_parts and not self.is_xg

    def is_on(self, control: int) -> bool:
        return self.controllers[control] >= SWITCH_ON_FROM


class Listener:
    """Hears nothing. The sound engine overrides every method."""

    def note_on(self, part: PartState, key: int, velocity: int) -> None: ...

    def note_off(self, part: PartState, key: int) -> None: ...

    def all_notes_off(self, part: PartState) -> None: ...

    def all_sound_off(self, part: PartState) -> None: ...

    def controller_moved(self, part: PartState, control: int) -> None: ...

    def bend_moved(self, part: PartState) -> None: ...

    def pressure_moved(self, part: PartState, key: int | None) -> None: ...

    def part_changed(self, part: PartState) -> None:
        """Any of its values or controllers may have changed."""

    def system_changed(self) -> None: ...

    def slots_changed(self) -> None: ...


class GsState:
    def __init__(self, listener: Listener) -> None:
        self.listener = listener
        self.profile = Profile()
        self.parts = [PartState(index, self.profile) for index in range(len(PART_PLACES))]
        self.drum_maps = {port: (DrumMap(), DrumMap()) for port in Port}
        self.slots = [effect_memory.new_slot(is_e500=False) for _ in range(effect_memory.SLOT_COUNT)]
        self.blocks = [EffectBlock(slot) for slot in range(len(FAMILIES))]
        """The same slots as the E-80 addresses them, and then its choruses and reverbs."""
        self.switches = effect_memory.new_switches()
        self.harmonic_bars = effect_memory.new_harmonic_bars()
        self.keyboard_system = {name: _SYSTEM_DEFAULTS[name] for name in KEYBOARD_SYSTEM}
        self._reset_system()
        self.route_channels()

    def system_of(self, part: PartState) -> dict[str, int]:
        """Keys that have no tuning of their own stay in tune with the song."""
        if part.port is Port.SONG:
            return self.system
        own = {name: self.keyboard_system[name] for name in MASTERS}
        if own["master_tune"] == _SYSTEM_DEFAULTS["master_tune"]:
            del own["master_tune"]
        return self.system | own

    @property
    def mix_volume(self) -> int:
        """The whole mix has the higher of the two master volumes, and the other's parts are turned down."""
        return max(self.system["master_volume"], self.keyboard_system["master_volume"])

    def gain_in_mix(self, part: PartState) -> float:
        volume = (self.system if part.port is Port.SONG else self.keyboard_system)["master_volume"]
        return (volume / self.mix_volume) ** 2 if self.mix_volume else 1.0

    def route_channels(self) -> None:
        self.receivers: dict[tuple[int, int], list[PartState]] = {}
        for part in self.parts:
            self.receivers.setdefault((part.port, part.values["rx_channel"]), []).append(part)

    def drum_map_of(self, part: PartState) -> DrumMap | None:
        number = part.values["rhythm"]
        return self.drum_maps[part.port][number - 1] if number else None

    def reset(self, kind: Reset) -> None:
        """The keyboard parts play on as they were."""
        self._reset_system()
        for drum_map in self.drum_maps[Port.SONG]:
            drum_map.load_kit(0)
        for part in self.parts:
            if part.port is Port.SONG:
                part.reset(kind, self.profile)
                self.listener.all_sound_off(part)
        self.route_channels()
        self.listener.system_changed()
        self.listener.slots_changed()
        for part in self.parts:
            self.listener.part_changed(part)

    def _reset_system(self) -> None:
        self.system = dict(_SYSTEM_DEFAULTS)
        self.dumps: dict[int | None, bytes] = {}
        """The bulk images as they were received: each drum map's by its number, and the parts' by None."""
        for slot in range(effect_memory.KEYBOARD_SLOT):
            self.slots[slot] = effect_memory.new_slot(self.profile.has_e500_effects)
            self.switches[effect_memory.SLOT_SWITCHES[slot]] = 1
        for slot in BAND_SLOTS:
            self.blocks[slot] = EffectBlock(slot)
        self.switches[effect_memory.SONG_REVERB] = self.switches[effect_memory.SONG_CHORUS] = 1
