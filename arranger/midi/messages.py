"""MIDI messages are plain `bytes`, one whole message each. Channels count from 0."""

from enum import IntEnum

NOTE_OFF = 0x80
NOTE_ON = 0x90
KEY_PRESSURE = 0xA0
CONTROL_CHANGE = 0xB0
PROGRAM_CHANGE = 0xC0
CHANNEL_PRESSURE = 0xD0
PITCH_BEND = 0xE0
SYSEX = 0xF0
TIME_CODE = 0xF1
SONG_POSITION = 0xF2
SONG_SELECT = 0xF3
SYSEX_END = 0xF7
CLOCK = 0xF8
START = 0xFA
CONTINUE = 0xFB
STOP = 0xFC
ACTIVE_SENSING = 0xFE

DRUM_CHANNEL = 9
BEND_CENTRE = 0x2000
SWITCH_ON_FROM = 64


class Port(IntEnum):
    """The sound module's two sets of channels, which make its 23 parts."""

    SONG = 0
    KEYBOARD = 1


class Control(IntEnum):
    BANK_MSB = 0
    MODULATION = 1
    PORTAMENTO_TIME = 5
    DATA_MSB = 6
    VOLUME = 7
    PAN = 10
    EXPRESSION = 11
    GENERAL_PURPOSE_1 = 16
    BANK_LSB = 32
    DATA_LSB = 38
    HOLD = 64
    PORTAMENTO = 65
    SOSTENUTO = 66
    SOFT = 67
    HOLD_2 = 69
    RESONANCE = 71
    RELEASE_TIME = 72
    ATTACK_TIME = 73
    CUTOFF = 74
    DECAY_TIME = 75
    VIBRATO_RATE = 76
    VIBRATO_DEPTH = 77
    VIBRATO_DELAY = 78
    PORTAMENTO_CONTROL = 84
    REVERB = 91
    CHORUS = 93
    NRPN_LSB = 98
    NRPN_MSB = 99
    RPN_LSB = 100
    RPN_MSB = 101
    ALL_SOUND_OFF = 120
    RESET_CONTROLLERS = 121
    LOCAL_CONTROL = 122
    ALL_NOTES_OFF = 123
    OMNI_OFF = 124
    OMNI_ON = 125
    MONO = 126
    POLY = 127


BANK_CONTROLS = (Control.BANK_MSB, Control.BANK_LSB)
_SYSTEM_LENGTHS = {TIME_CODE: 2, SONG_POSITION: 3, SONG_SELECT: 2}


def message_length(status: int) -> int:
    """How many bytes a message has, its status included. Not for SysEx, which runs to its end byte."""
    if status >= SYSEX:
        return _SYSTEM_LENGTHS.get(status, 1)
    return 2 if status & 0xF0 in (PROGRAM_CHANGE, CHANNEL_PRESSURE) else 3


LENGTHS = bytes(map(message_length, range(256)))
"""The same by status, for loops over a whole song."""


def is_whole(data: bytes) -> bool:
    """Whether `data` is exactly one well-formed message."""
    if not data or data[0] < NOTE_OFF:
        return False
    if data[0] == SYSEX:
        return data[-1] == SYSEX_END and data[1:-1].isascii()
    return len(data) == LENGTHS[data[0]] and data[1:].isascii()


def is_note_on(data: bytes) -> bool:
    return data[0] & 0xF0 == NOTE_ON and data[2] > 0


def is_note_off(data: bytes) -> bool:
    kind = data[0] & 0xF0
    return kind == NOTE_OFF or (kind == NOTE_ON and data[2] == 0)


def note_on(channel: int, key: int, velocity: int) -> bytes:
    return bytes((NOTE_ON | channel, key, velocity))


def note_off(channel: int, key: int) -> bytes:
    return bytes((NOTE_OFF | channel, key, 64))


def control_change(channel: int, control: int, value: int) -> bytes:
    return bytes((CONTROL_CHANGE | channel, control, value))


def program_change(channel: int, program: int) -> bytes:
    return bytes((PROGRAM_CHANGE | channel, program))


def pitch_bend(channel: int, value: int) -> bytes:
    """`value` runs from 0 to 16383."""
    return bytes((PITCH_BEND | channel, value & 0x7F, value >> 7))


def on_channel(channel: int, data: bytes) -> bytes:
    """The same channel message, moved to `channel`."""
    return bytes((data[0] & 0xF0 | channel,)) + data[1:]
