"""The universal System Exclusive messages of General MIDI 2, each as the GS parameters that it stands for."""

from collections.abc import Iterator

from arranger.gs.module.edits import set_part, set_system
from arranger.gs.module.parameters import MATRIX_DESTINATIONS, SCALE_TUNING
from arranger.gs.module.state import GsState
from arranger.midi.exclusive.sysex import from_septets
from arranger.midi.messages import BEND_CENTRE

_MASTER_VOLUME = bytes.fromhex("04 01")
_MASTER_FINE_TUNE = bytes.fromhex("04 03")
_MASTER_COARSE_TUNE = bytes.fromhex("04 04")
_REVERB = bytes.fromhex("04 05 01 01 01 01 01")
_CHORUS = bytes.fromhex("04 05 01 01 01 01 02")
_SCALE_TUNING = bytes.fromhex("08 08")
_PRESSURE_DESTINATION = bytes.fromhex("09 01")
_CONTROL_DESTINATION = bytes.fromhex("09 03")

_REVERB_TYPES = {0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 8: 5}
_CHORUS_PARAMETERS = ("chorus_macro", "chorus_rate", "chorus_depth", "chorus_feedback", "chorus_to_reverb")
_DESTINATIONS = ("pitch", "cutoff", "amplitude", "lfo1_pitch", "lfo1_cutoff", "lfo1_amplitude")
_ROUTABLE_CONTROLS = (*range(0x01, 0x20), *range(0x40, 0x60))


def receive_universal(state: GsState, port: int, body: bytes) -> None:
    for name, value in system_edits(body):
        set_system(state, name, value)
    channels, values = part_edits(body)
    for part in [part for channel in channels for part in state.receivers.get((port, channel), ())]:
        for name, value in values.items():
            set_part(state, part, name, value)


def system_edits(body: bytes) -> Iterator[tuple[str, int]]:
    kind, data = body[:2], body[2:]
    if kind == _MASTER_VOLUME and len(data) >= 2:
        yield "master_volume", data[1]
    elif kind == _MASTER_FINE_TUNE and len(data) >= 2:
        tenths_of_a_cent = round(((data[1] << 7 | data[0]) - BEND_CENTRE) * 1000 / BEND_CENTRE)
        yield "master_tune", 0x400 + tenths_of_a_cent
    elif kind == _MASTER_COARSE_TUNE and len(data) >= 2:
        yield "master_key_shift", data[1]
    elif body.startswith(_REVERB):
        yield from _reverb(body.removeprefix(_REVERB))
    elif body.startswith(_CHORUS):
        for number, value in _pairs(body.removeprefix(_CHORUS)):
            if number < len(_CHORUS_PARAMETERS):
                yield _CHORUS_PARAMETERS[number], value


def part_edits(body: bytes) -> tuple[list[int], dict[str, int]]:
    """The channels that a message names, and what it sets in the parts that listen on them."""
    kind, data = body[:2], body[2:]
    if kind == _SCALE_TUNING and len(data) == 3 + len(SCALE_TUNING):
        channels = [channel for channel in range(16) if from_septets(data[:3]) >> channel & 1]
        return channels, {row.name: value for row, value in zip(SCALE_TUNING, data[3:], strict=True)}
    if not data or data[0] >= 16:
        return [], {}
    if kind == _PRESSURE_DESTINATION:
        return [data[0]], _routing("channel_pressure", data[1:])
    if kind == _CONTROL_DESTINATION and len(data) >= 2 and data[1] in _ROUTABLE_CONTROLS:
        return [data[0]], {"cc1_number": data[1]} | _routing("cc1", data[2:])
    return [], {}


def _pairs(data: bytes) -> Iterator[tuple[int, int]]:
    return zip(data[::2], data[1::2], strict=False)


def _reverb(data: bytes) -> Iterator[tuple[str, int]]:
    for number, value in _pairs(data):
        if number == 0 and value in _REVERB_TYPES:
            yield "reverb_macro", _REVERB_TYPES[value]
        elif number == 1:
            yield "reverb_time", value


def _routing(source: str, data: bytes) -> dict[str, int]:
    """Each message replaces all that its source did before."""
    values = {f"{source}_{name}": default for name, default, _ in MATRIX_DESTINATIONS}
    return values | {
        f"{source}_{_DESTINATIONS[at]}": value for at, value in _pairs(data) if at < len(_DESTINATIONS)
    }
