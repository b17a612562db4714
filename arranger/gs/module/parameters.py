"""The GS parameter map. Its rows drive DT1, RQ1, the defaults and the reference page."""

from enum import Enum
from typing import NamedTuple

from arranger.midi.exclusive.sysex import from_septets

CENTRE = 0x40
RANDOM_PAN = 0
RX_CHANNEL_OFF = 16
# Blocks go by channel, except that the drums on channel 10 come first.
BLOCK_CHANNELS = (9, 0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15)
NOTE_NAMES = ("c", "c_sharp", "d", "d_sharp", "e", "f", "f_sharp", "g", "g_sharp", "a", "a_sharp", "b")
_FIRST_OF_EACH = str.maketrans("xmr", "000")


class Scope(Enum):
    SYSTEM = "system"
    PART = "part"
    DRUM_MAP = "drum map"
    DRUM_KEY = "drum key"


class Parameter(NamedTuple):
    scope: Scope
    address: str
    """As Roland prints it: x is a part's block, m a drum map and rr a key."""
    name: str
    default: int
    effect: str
    low: int = 0
    high: int = 127
    size: int = 1
    digit_bits: int = 7

    @property
    def first_address(self) -> int:
        """For block, map and key 0."""
        return from_septets(bytes.fromhex(self.address.translate(_FIRST_OF_EACH)))

    def encode(self, value: int) -> bytes:
        mask = (1 << self.digit_bits) - 1
        return bytes(value >> self.digit_bits * place & mask for place in reversed(range(self.size)))

    def decode(self, data: bytes) -> int:
        mask = (1 << self.digit_bits) - 1
        return sum((digit & mask) << self.digit_bits * place for place, digit in enumerate(reversed(data)))


def _system(address: str, name: str, default: int, effect: str, **form: int) -> Parameter:
    return Parameter(Scope.SYSTEM, f"40 {address}", name, default, effect, **form)


def _part(address: str, name: str, default: int, effect: str, **form: int) -> Parameter:
    return Parameter(Scope.PART, f"40 1x {address}", name, default, effect, **form)


def _switch(address: str, name: str, messages: str, default: int = 1) -> Parameter:
    return _part(address, name, default, f"0 ignores {messages}.", high=1)


def _drum(page: int, name: str, default: int, effect: str, high: int = 127) -> Parameter:
    return Parameter(Scope.DRUM_KEY, f"41 m{page} rr", name, default, effect, high=high)


def _text(scope: Scope, address: str, name: str, size: int) -> Parameter:
    effect = f"{size} characters, kept for whoever asks."
    return Parameter(scope, address, name, from_septets(b" " * size), effect, high=128**size - 1, size=size)


_SEMITONES = {"low": 0x28, "high": 0x58}
_RESERVED_VOICES = (2, 6, 2, 2, 2, 2, 2, 2, 2, 2, 0, 0, 0, 0, 0, 0)

_SYSTEM = (
    _system(
        "00 00", "master_tune", 0x400, "Tenths of a cent from 400, in nibbles.",
        low=0x18, high=0x7E8, size=4, digit_bits=4,
    ),
    _system("00 04", "master_volume", 127, "Gain is the square of the value's share of 7F."),
    _system("00 05", "master_key_shift", CENTRE, "Semitones from 40. Kits stay as they are.", **_SEMITONES),
    _system("00 06", "master_pan", CENTRE, "Balance of the whole mix.", low=1),
    _system("00 7E", "portamento_control_number", 84, "The E-15's: the controller that acts as CC 84."),
    _text(Scope.SYSTEM, "40 01 00", "patch_name", 16),
    *(
        _system(
            f"01 1{block:X}", f"voice_reserve_{channel + 1}", _RESERVED_VOICES[block],
            f"Voices that part {channel + 1} keeps when others need them.", high=64,
        )
        for block, channel in enumerate(BLOCK_CHANNELS)
    ),
    _system("01 20", "assigner_wall", 0, "The E-15's. Only kept: no effect is documented.", high=15),
    _system("01 30", "reverb_macro", 4, "Room 1-3, Hall 1-2, Plate, two Delays. Sets 31-37.", high=7),
    _system("01 31", "reverb_character", 4, "The same eight kinds, leaving the other settings.", high=7),
    _system("01 32", "reverb_pre_lpf", 0, "Darkens the reverb's input, from open down to 1.4 kHz.", high=7),
    _system("01 33", "reverb_level", 64, "Level of the reverb."),
    _system("01 34", "reverb_time", 64, "Decay from 0.4 to 8.8 s in Hall 2; echoes 3.5 ms a step."),
    _system("01 35", "reverb_feedback", 0, "Repeats of the two delay characters."),
    _system("01 36", "reverb_to_chorus", 0, "Reverb sent on to the chorus, unless the chorus feeds it."),
    _system("01 37", "reverb_predelay", 0, "Milliseconds before the reverb."),
    _system(
        "01 38", "chorus_macro", 2, "Chorus 1-4, Feedback, Flanger, two Delays. Sets 39-40.", high=7
    ),
    _system("01 39", "chorus_pre_lpf", 0, "Darkens the chorus's input, from open down to 1.4 kHz.", high=7),
    _system("01 3A", "chorus_level", 64, "Level of the chorus."),
    _system("01 3B", "chorus_feedback", 8, "0.763% a step."),
    _system("01 3C", "chorus_delay", 80, "Shortest delay, up to 23.8 ms."),
    _system("01 3D", "chorus_rate", 3, "0.122 Hz a step."),
    _system("01 3E", "chorus_depth", 19, "Width of the sweep, 0.31 ms a step."),
    _system("01 3F", "chorus_to_reverb", 0, "Chorus sent on to the reverb."),
    _system("01 40", "chorus_to_delay", 0, "Chorus sent on to a fixed echo of 340 ms."),
)  # fmt: skip

RX_SWITCHES = (
    _switch("03", "rx_bend", "pitch bend"),
    _switch("04", "rx_channel_pressure", "channel pressure"),
    _switch("05", "rx_program", "program changes"),
    _switch("06", "rx_control", "controllers, though not the mode messages or a pedal's release"),
    _switch("07", "rx_key_pressure", "key pressure"),
    _switch("08", "rx_note", "new notes"),
    _switch("09", "rx_rpn", "RPNs"),
    _switch("0A", "rx_nrpn", "NRPNs. GS Reset, GM Off, GM2 On and XG On set it to 1", default=0),
    _switch("0B", "rx_modulation", "CC 1"),
    _switch("0C", "rx_volume", "CC 7"),
    _switch("0D", "rx_pan", "CC 10"),
    _switch("0E", "rx_expression", "CC 11"),
    _switch("0F", "rx_hold", "CC 64 and 69"),
    _switch("10", "rx_portamento", "CC 65"),
    _switch("11", "rx_sostenuto", "CC 66"),
    _switch("12", "rx_soft", "CC 67"),
)

TONE_MODIFIERS = (
    _part("30", "vibrato_rate", CENTRE, "Doubles every 32 steps from 40. Also CC 76 and NRPN 01 08."),
    _part("31", "vibrato_depth", CENTRE, "Adds 1.5 cents a step, or thins it. Also CC 77, NRPN 01 09."),
    _part("32", "cutoff", CENTRE, "75 cents a step from 40. Also CC 74 and NRPN 01 20."),
    _part("33", "resonance", CENTRE, "0.3 dB a step from 40. Also CC 71 and NRPN 01 21."),
    _part("34", "attack", CENTRE, "Doubles every 16 steps, plus up to 3 s. Also CC 73 and NRPN 01 63."),
    _part("35", "decay", CENTRE, "Doubles every 16 steps from 40. Also CC 75 and NRPN 01 64."),
    _part("36", "release", CENTRE, "Doubles every 16 steps, plus up to 3 s. Also CC 72 and NRPN 01 66."),
    _part("37", "vibrato_delay", CENTRE, "Adds 30 ms a step, or shortens it. Also CC 78, NRPN 01 0A."),
)

SCALE_TUNING = tuple(
    _part(f"4{step:X}", f"scale_{note}", CENTRE, "Cents from 40, for this note in every octave.")
    for step, note in enumerate(NOTE_NAMES)
)

_PART = (
    _part("00", "tone", 0, "Variation (CC 0), then program.", high=0x3FFF, size=2),
    _part("02", "rx_channel", 0, "Its channel, at first its own; 10 is none.", high=RX_CHANNEL_OFF),
    *RX_SWITCHES,
    _part("13", "poly", 1, "0 is mono. Also CC 126 and 127.", high=1),
    _part("14", "assign_mode", 1, "Strokes of a key that overlap: 1, 3, all; in a kit 4, 8, all.", high=2),
    _part("15", "rhythm", 0, "0 is a tone; 1 and 2 a kit with that drum map. Part 10 begins at 1.", high=2),
    _part("16", "key_shift", CENTRE, "Semitones from 40. Kits stay as they are.", **_SEMITONES),
    _part(
        "17", "pitch_offset", 0x80, "Tenths of a hertz from 80, the same at every pitch, in nibbles.",
        low=0x08, high=0xF8, size=2, digit_bits=4,
    ),
    _part("19", "level", 100, "Also CC 7."),
    _part("1A", "velocity_depth", CENTRE, "Multiplies velocity by its share of 40."),
    _part("1B", "velocity_offset", CENTRE, "Adds 2 to velocity for each step from 40."),
    _part("1C", "pan", CENTRE, "00 is random, but hard left on the E-80's keyboard parts. Also CC 10."),
    _part("1D", "low_key", 0, "The lowest key that sounds."),
    _part("1E", "high_key", 127, "The highest key that sounds."),
    _part("1F", "cc1_number", 16, "The controller that is the matrix's source cc1.", high=95),
    _part("20", "cc2_number", 17, "The controller that is the matrix's source cc2.", high=95),
    _part("21", "chorus_send", 0, "Also CC 93."),
    _part("22", "reverb_send", 40, "Also CC 91."),
    _switch("23", "rx_bank", "bank select. GM On sets it to 0"),
    _switch("24", "rx_bank_lsb", "CC 32 outside the range below. The E-500 and E-600 begin at 0"),
    _part("25", "tone_remain", 1, "0 makes a program change end the sounding notes.", high=1),
    _part("28", "bank_lsb_from", 0x40, "The lowest CC 32 that is received even with 24 at 0."),
    _part("29", "bank_lsb_to", 0x43, "The highest CC 32 that is received even with 24 at 0."),
    _part("2A", "fine_tune", 0x2000, "A semitone either way from 40 00. Also RPN 1.", high=0x3FFF, size=2),
    *TONE_MODIFIERS,
    *SCALE_TUNING,
)  # fmt: skip

MATRIX_SOURCES = ("wheel", "bend", "channel_pressure", "key_pressure", "cc1", "cc2")
# Name, default, and the effect at the source's full travel.
MATRIX_DESTINATIONS = (
    ("pitch", CENTRE, "Semitones from 40."),
    ("cutoff", CENTRE, "150 cents a step from 40."),
    ("amplitude", CENTRE, "From silence at 00 to double at 7F."),
    ("lfo1_rate", CENTRE, "Up to 10 Hz either way, on the tone's vibrato LFO."),
    ("lfo1_pitch", 0, "Vibrato, up to 600 cents."),
    ("lfo1_cutoff", 0, "Wah, up to 2400 cents."),
    ("lfo1_amplitude", 0, "Tremolo, up to 100%."),
    ("lfo2_rate", CENTRE, "Up to 10 Hz either way, on the tone's modulation LFO."),
    ("lfo2_pitch", 0, "Vibrato, up to 600 cents."),
    ("lfo2_cutoff", 0, "Wah, up to 2400 cents."),
    ("lfo2_amplitude", 0, "Tremolo, up to 100%."),
)
_MATRIX_DEFAULTS = {"wheel_lfo1_pitch": 0x0A, "bend_pitch": 0x42}


def _matrix_row(source: int, destination: int) -> Parameter:
    target, default, effect = MATRIX_DESTINATIONS[destination]
    name = f"{MATRIX_SOURCES[source]}_{target}"
    address = f"40 2x {source}{destination:X}"
    low, high = (0x28, 0x58) if target == "pitch" else (0, 127)
    return Parameter(Scope.PART, address, name, _MATRIX_DEFAULTS.get(name, default), effect, low, high)


MATRIX = tuple(
    _matrix_row(source, destination)
    for source in range(len(MATRIX_SOURCES))
    for destination in range(len(MATRIX_DESTINATIONS))
)

_DRUMS = (
    _text(Scope.DRUM_MAP, "41 m0 00", "drum_map_name", 12),
    _drum(1, "drum_play_note", 0x3C, "Toms and some others start at another note. NRPN 18 is relative."),
    _drum(2, "drum_level", 127, "Gain is the square of the value's share of 7F. Also NRPN 1A."),
    _drum(3, "drum_group", 0, "Keys of one group, other than 0, stop each other. Hi-hats begin in 1."),
    _drum(4, "drum_pan", CENTRE, "40 is where the bank has it; 00 is random. Also NRPN 1C."),
    _drum(5, "drum_reverb", 127, "Share of the part's send; bass drums begin at 20. Also NRPN 1D."),
    _drum(6, "drum_chorus", 127, "Share of the part's send. Also NRPN 1E."),
    _drum(7, "drum_rx_note_off", 0, "1 lets a note-off stop the drum, as in the SFX kit.", high=1),
    _drum(8, "drum_rx_note_on", 1, "0 mutes the key.", high=1),
)

PARAMETERS = {row.name: row for row in (*_SYSTEM, *_PART, *MATRIX, *_DRUMS)}

MASTERS = ("master_tune", "master_volume", "master_key_shift")
# In the order of the settings of the effect that plays them.
KEYBOARD_REVERB = tuple(f"reverb_{name}" for name in ("character", "pre_lpf", "level", "time", "feedback"))
KEYBOARD_CHORUS = tuple(
    f"chorus_{name}" for name in ("pre_lpf", "level", "feedback", "delay", "rate", "depth", "to_reverb")
)
KEYBOARD_SYSTEM = (*MASTERS, "reverb_macro", *KEYBOARD_REVERB, "chorus_macro", *KEYBOARD_CHORUS)
"""The system parameters that the keyboard parts have apart from the song parts."""
# The E-15 shifts four octaves down, and takes any controller for a source.
WIDE_RANGES = {"cc1_number": (0, 127), "cc2_number": (0, 127)} | dict.fromkeys(
    ("key_shift", *(f"{source}_pitch" for source in MATRIX_SOURCES if source != "bend")), (0x10, 0x58)
)


def defaults(scope: Scope) -> dict[str, int]:
    return {name: row.default for name, row in PARAMETERS.items() if row.scope is scope}
