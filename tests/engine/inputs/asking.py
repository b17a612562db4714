"""Sets and asks for GS parameters through MIDI in, and listens to what the engine has played."""

from arranger.engine.outputs import Sound, State
from arranger.midi.exclusive.resets import reset_kind
from arranger.midi.exclusive.sysex import data_set, parse_roland
from arranger.midi.messages import Port
from tests.midi.requests import data_request
from tests.sound.listening import RATE_HZ, between
from tests.sound.playing import new_synth, raw


def dt1(address, data):
    return data_set(raw(address), raw(data))


_NO_REVERB = dt1("40 01 33", "00")


def replies(rig, request, seconds=0.01):
    start = rig.at(rig.now + 0.01).now
    sent = rig.midi(request).at(start + seconds).hexes(start)
    return [raw(text) for text in sent if text.startswith("F0")]


def asked(rig, address, size=1):
    answers = replies(rig, data_request(raw(address), size))
    return b"".join(parse_roland(data).body[3:] for data in answers).hex(" ").upper()


def last_note(rig, key="45", channel=None):
    """The audio of one more note, from the keys or on a channel of MIDI in. The test bank plays sines."""
    start = rig.at(rig.now + 0.3).now
    status = f"{channel - 1:X}" if channel else "0"
    rig.midi(f"9{status} {key} 64", source="in" if channel else "keys").at(start + 0.25)
    rig.midi(f"8{status} {key} 00", source="in" if channel else "keys")
    return between(audio_of(rig), start + 0.05, start + 0.25)


def audio_of(rig):
    """Without reverb, whose tail would blur the next note."""
    synth = new_synth()
    synth.set_song_playing(False)
    synth.send(0, Port.SONG, _NO_REVERB)
    for output in rig.outputs:
        if isinstance(output, State) and output.name == "model":
            synth.set_model(output.value)
        elif isinstance(output, Sound):
            for data in (output.data, _NO_REVERB) if reset_kind(output.data) else (output.data,):
                synth.send(round(output.time_us / 1e6 * RATE_HZ), output.port, data)
    return synth.render(round(rig.now * RATE_HZ))
