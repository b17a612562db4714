"""The sounds and controllers in force, for whoever joins in mid-performance, and for a jump in a song."""

from arranger.gs.module.parameters import BLOCK_CHANNELS
from arranger.gs.module.tones import GM2_KIT_BANK
from arranger.gs.reset_values import Setting, as_after_reset
from arranger.midi.controllers import AT_REST, RESET_BY_CONTROL_121
from arranger.midi.exclusive.resets import Reset, reset_kind
from arranger.midi.exclusive.sysex import E80_MODEL, GS_MODEL, REAL_TIME, ROLAND
from arranger.midi.messages import (
    BANK_CONTROLS,
    CHANNEL_PRESSURE,
    CONTROL_CHANGE,
    DRUM_CHANNEL,
    PITCH_BEND,
    PROGRAM_CHANGE,
    SYSEX,
    Control,
    control_change,
    on_channel,
)

_MAX_ENTRIES = 4096
_ROLAND_HEADER_AND_ADDRESS, _E80_HEADER_AND_ADDRESS = 8, 11
_SONG_PARTS, _DRUM_MAPS, _FIRST_PART_PAGE = 0x40, 0x41, 0x10
# Use for rhythm part, which many songs give for every channel.
_RHYTHM = 0x15
_RHYTHM_ADDRESS = (_SONG_PARTS, _FIRST_PART_PAGE, _RHYTHM)
_KIT_BANK = bytes((Control.BANK_MSB, GM2_KIT_BANK))
_RPN = (Control.RPN_MSB, Control.RPN_LSB)
_NRPN = (Control.NRPN_MSB, Control.NRPN_LSB)
_DATA = (Control.DATA_MSB, Control.DATA_LSB)
_PASSING = (Control.ALL_SOUND_OFF, Control.ALL_NOTES_OFF, Control.PORTAMENTO_CONTROL)
_NO_PARAMETER = 127
# These are wanted for every controller, and an enum's members are slow to look up.
_SPECIAL = frozenset(
    (*BANK_CONTROLS, *_RPN, *_NRPN, *_DATA, *_PASSING, Control.RESET_CONTROLLERS, Control.MONO, Control.POLY)
)


class Chase:
    def __init__(self) -> None:
        self._entries: dict[object, Setting] = {}
        self._selectors: dict[tuple[int, int], bytes] = {}
        self._parameter_kinds: dict[int, tuple[Control, Control]] = {}

    def copy(self) -> "Chase":
        twin = Chase()
        twin._entries, twin._selectors = dict(self._entries), dict(self._selectors)
        twin._parameter_kinds = dict(self._parameter_kinds)
        return twin

    def see(self, data: bytes) -> None:
        kind, channel = data[0] & 0xF0, data[0] & 0x0F
        if kind == CONTROL_CHANGE:
            self._see_control(channel, data)
        elif kind == PROGRAM_CHANGE:
            self._keep(data[:1], *self._selected(channel, BANK_CONTROLS), data)
        elif kind in (PITCH_BEND, CHANNEL_PRESSURE):
            self._keep(data[:1], data)
        elif data[0] == SYSEX and (reset := reset_kind(data)):
            # A reset is replayed too, in its place: what it undoes depends on who hears it.
            self._keep(reset, data)
            self._selectors.clear()
        elif data[0] == SYSEX:
            self._keep(_sysex_subject(data), data)

    def messages(self) -> list[bytes]:
        """The last word on each setting, in the order in which they were said."""
        return [data for entry in self._entries.values() for data in entry]

    def changes_after_reset(self) -> list[bytes]:
        return self._with_selections(self.messages(), Chase())

    def changes_from(self, present: "Chase") -> list[bytes] | None:
        """What takes a module from `present` to here. None if only a reset can."""
        (mode, wanted), (present_mode, held) = self._since_reset(), present._since_reset()
        undone = {key: as_after_reset(entry, mode) for key, entry in held.items() if key not in wanted}
        if mode is not present_mode or None in undone.values():
            return None
        # Even at its usual value, a kit or a macro has replaced settings that must be said again.
        undoing = [
            entry for key, entry in undone.items() if entry and (entry != held[key] or _sets_others(entry))
        ]
        differing = [entry for key, entry in wanted.items() if held.get(key) != entry]
        differing += _reordered(list(wanted.values()), list(held.values()))
        changes = [*undoing, *_with_overlaps(differing, undoing, list(wanted.values()))]
        # Drum parts share their maps, so a kit or an edit depends on which parts were drums when it came.
        drums = {_channel_of(entry) for entry in (*held.values(), *wanted.values()) if _moves_drums(entry)}
        if held and drums and any(_is_for_drums(entry, {DRUM_CHANNEL, *drums}) for entry in changes):
            return None
        said = [data for entry in changes for data in (*present._banks_to_clear(entry), *entry)]
        return self._with_selections(said, present)

    def _since_reset(self) -> tuple[Reset, dict[object, Setting]]:
        mode, entries = Reset.GS_RESET, dict[object, Setting]()
        for key, entry in self._entries.items():
            if isinstance(key, Reset):
                mode, entries = key, {}
            else:
                entries[key] = entry
        return mode, entries

    def _banks_to_clear(self, entry: Setting) -> list[bytes]:
        """A program that came with no bank must not find a later one still selected."""
        if entry[-1][0] & 0xF0 != PROGRAM_CHANGE:
            return []
        channel, named = entry[-1][0] & 0x0F, [data[1] for data in entry[:-1]]
        selected = self._selected(channel, BANK_CONTROLS)
        return [control_change(channel, data[1], 0) for data in selected if data[2] and data[1] not in named]

    def _with_selections(self, said: list[bytes], before: "Chase") -> list[bytes]:
        """A bank or parameter that has been selected stays so, for the program or data still to come."""
        after = before.copy()
        for data in said:
            if data[0] == SYSEX or data[1] in (*BANK_CONTROLS, *_RPN, *_NRPN, Control.RESET_CONTROLLERS):
                after.see(data)
        for channel in sorted({channel for channel, _ in self._selectors}):
            if self._selected(channel, BANK_CONTROLS) != after._selected(channel, BANK_CONTROLS):
                said += self._selected(channel, BANK_CONTROLS)
            if self._parameter(channel) != after._parameter(channel):
                said += self._parameter(channel)
        return said

    def _see_control(self, channel: int, data: bytes) -> None:
        control = data[1]
        if control not in _SPECIAL:
            self._keep(data[:2], data)
        elif control in BANK_CONTROLS or control in _RPN or control in _NRPN:
            self._selectors[channel, control] = data
            if control not in BANK_CONTROLS:
                self._parameter_kinds[channel] = _RPN if control in _RPN else _NRPN
        elif control in _DATA:
            self._see_data_entry(channel, data)
        elif control == Control.RESET_CONTROLLERS:
            self._reset_controllers(channel)
        elif control in (Control.MONO, Control.POLY):
            self._keep((channel, Control.MONO), data)

    def _see_data_entry(self, channel: int, data: bytes) -> None:
        """The two halves of a value are one setting, since the upper one clears the lower."""
        parameter = self._parameter(channel)
        earlier = self._entries.get((channel, parameter), ()) if data[1] == Control.DATA_LSB else ()
        upper = (each for each in earlier if each[1] == Control.DATA_MSB)
        null = (control_change(channel, selector, _NO_PARAMETER) for selector in _RPN)
        self._keep((channel, parameter), *parameter, *upper, data, *null)

    def _reset_controllers(self, channel: int) -> None:
        for subject in RESET_BY_CONTROL_121:
            if (key := on_channel(channel, subject)) in self._entries:
                self._keep(key, on_channel(channel, AT_REST[subject]))
        for control in (*_RPN, *_NRPN):
            self._selectors.pop((channel, control), None)

    def _parameter(self, channel: int) -> Setting:
        return self._selected(channel, self._parameter_kinds.get(channel, _RPN))

    def _selected(self, channel: int, controls: tuple[Control, Control]) -> Setting:
        return tuple(data for control in controls if (data := self._selectors.get((channel, control))))

    def _keep(self, setting: object, *messages: bytes) -> None:
        self._entries.pop(setting, None)
        self._entries[setting] = messages
        if len(self._entries) > _MAX_ENTRIES:
            del self._entries[next(iter(self._entries))]


def _sysex_subject(data: bytes) -> object:
    """Messages with one subject replace each other. A short one does not replace a longer."""
    if data[1] == ROLAND:
        length = _E80_HEADER_AND_ADDRESS if data[3:6] == E80_MODEL else _ROLAND_HEADER_AND_ADDRESS
        return data[:length], len(data)
    is_master_level = data[1] == REAL_TIME and len(data) == 8
    return data[: -3 if is_master_level else -2]


def _reordered(wanted: list[Setting], held: list[Setting]) -> list[Setting]:
    """A kit or macro that is merely said again changes only the order, but undoes the edits before it."""
    common = {
        entry for entry in set(wanted) & set(held) if _sets_others(entry) or _overlaps_controllers(entry)
    }
    orders = (
        sorted((entry for entry in entries if entry in common), key=lambda entry: str(_channel_of(entry)))
        for entries in (wanted, held)
    )
    return [entry for entry, other in zip(*orders, strict=False) if entry != other]


def _with_overlaps(differing: list[Setting], undoing: list[Setting], wanted: list[Setting]) -> list[Setting]:
    """Where SysEx and controllers reach the same parameters, the order counts, so all are said again."""
    changes = [*undoing, *differing]
    # An effect's sound is disturbed by being set, so the system's parameters are left alone if possible.
    if any(entry[0][0] == SYSEX and _channel_of(entry) is None for entry in changes):
        return wanted
    shared = {_channel_of(entry) for entry in (*changes, *wanted) if _overlaps_controllers(entry)}
    channels = shared.intersection(_channel_of(entry) for entry in changes if not _is_played(entry))
    channels.update(_channel_of(entry) for entry in changes if entry[0][0] == SYSEX)
    different = set(differing)
    return [entry for entry in wanted if entry in different or _channel_of(entry) in channels]


def _channel_of(entry: Setting) -> int | None:
    """A drum map counts as the drums' channel, and a display's message as a channel of its own."""
    data = entry[0]
    if data[0] != SYSEX:
        return data[0] & 0x0F
    if data[1] != ROLAND or data[3:6] == E80_MODEL or len(data) <= _ROLAND_HEADER_AND_ADDRESS:
        return None
    if data[3:4] != GS_MODEL:
        return -1
    if data[5] == _DRUM_MAPS:
        return DRUM_CHANNEL
    return BLOCK_CHANNELS[data[6] & 0x0F] if data[5] == _SONG_PARTS and data[6] >= _FIRST_PART_PAGE else None


def _overlaps_controllers(entry: Setting) -> bool:
    """An NRPN does too: some have a controller of their own, and choosing a kit undoes the others."""
    data = entry[0]
    if data[0] != SYSEX:
        return data[0] & 0xF0 == CONTROL_CHANGE and data[1] in _NRPN
    return _channel_of(entry) is not None and data[7] != _RHYTHM


def _moves_drums(entry: Setting) -> bool:
    """Whether it makes a second drum part, or takes the usual one off its map."""
    data = entry[0]
    if data[0] == SYSEX:
        is_rhythm = len(data) > 9 and (data[5], data[6] & 0xF0, data[7]) == _RHYTHM_ADDRESS
        return is_rhythm and data[8] != (_channel_of(entry) == DRUM_CHANNEL)
    is_kit = entry[-1][0] & 0xF0 == PROGRAM_CHANGE and data[1:] == _KIT_BANK
    return is_kit and data[0] & 0x0F != DRUM_CHANNEL


def _is_for_drums(entry: Setting, channels: set[int | None]) -> bool:
    return _channel_of(entry) in channels and (_sets_others(entry) or _overlaps_controllers(entry))


def _sets_others(entry: Setting) -> bool:
    return entry[-1][0] == SYSEX or entry[-1][0] & 0xF0 == PROGRAM_CHANGE


def _is_played(entry: Setting) -> bool:
    """Whether it is a pedal or wheel, which no SysEx sets."""
    return entry[0][0] != SYSEX and on_channel(0, entry[0]).startswith(RESET_BY_CONTROL_121)
