"""Random keys, commands and MIDI, as no sane player would give them."""

import random
from contextlib import suppress

import pytest

from arranger.engine.commands.table import joined
from arranger.engine.outputs import Out, Sound
from arranger.errors import ArrangerError
from arranger.midi.exclusive.resets import Reset
from arranger.midi.messages import is_whole, message_length
from arranger.style.library.library import shipped_folder, user_folder
from tests.engine.every_command import EVERY_COMMAND
from tests.engine.rig import PLAIN, Rig, save_song, save_style
from tests.sampling import sample

COMMANDS = [
    *EVERY_COMMAND,
    "style karsilama", "lead chart", "arrange toggle", "sustain-pedal normal", "local on", "receive notes on",
    "transmit notes on",
    "start", "stop", "pause", "continue", "break", "tap", "panic", "fill", "intro", "ending", "intro b",
    "ending b", "jump 3", "fade out 1", "fade in 1", "chord Cm7/G", "chord none", "chord F#", "release keys",
    "release in", "style plain", "style 8beat1",
    "chart | C F | [fill] G | [3/4] Am | [ending]",
    "chart off", "lead hand", "style waltz", "style no-such", "loop 2 4", "harmonist vocoder",
    'chart [intro] |: ^C "la" G! | [notes C5:5] Am F | [main c] F!! | [pad 2 loop] [fill] G7 :| [ending]',
    "chart [main b] C | [one-touch on] F | [6/8] [style waltz] [main c] G | [arrange on] [fade out 1] Dm",
    "looper record", "looper play", "looper off", "latency -40", "latency 25", "latency 0", "tempo 20",
    "tempo 250", "tempo 133", "transpose -24", "transpose 5", "split C1", "split C7", "split C4",
    "octave upper1 3", "octave harmony -3", "channel bass 4", "channel upper1 off", "channel upper1 10",
    "channel nta1 2", "sound acc1 Jazz kit", "sound upper1 Flute", "map note:C3 fill", "map note:C3 off",
    "learn break", "map cc:64 tap", "map cc:64 off", "voicing block",
    "apply style plain; main b; transpose 1", "apply stop; start", "apply style 8beat1; fill; ending",
    "chart [count-in on] [intro] |: [style plain] C | [transpose 2] [pause] F G :| [tempo-by 9] [break] N.C.",
    "chart [intro b] | C | [7/8] [part bass toggle] D | [stop] E | [ending b] C", "jump 1", "jump 2",
    "song SONG", "song off", "song off", "loop 1 2", "loop 2 3", "loop off", "mute 1 toggle", "latency -250",
    "start-loop", "speed-up 30", "record-track bass 1", "record-track drums", "record-track off",
    "style ANY", "style ANY", "style ANY", "map note:C3 tempo", "map cc:64 volume bass",
    "pad 1", "pad 2", "pad 3", "pad 4 loop", "pad 2 once", "pad off", "pads piano", "pads brass",
    "pads dance", "channel pad1 3", "part pad2 toggle", "echo toggle", "echo 1/32", "trill toggle",
    "arpeggio toggle",
    "arpeggio random 1/16t 4", "one-touch-recall b", "main-mute acc1 toggle", "main-mute bass b c",
    "mono upper1 toggle", "portamento upper2 40", "bend-range upper1 12", "master-tune 442",
    "scale-tuning arabian", "volume master 90", "volume band 0", "volume keys 70",
    "left-hold toggle", "bass-hold toggle", "follow-tempo toggle", "tap-start toggle", "tutor next",
    "fill up", "fill down", "half-fill", "half-fill c", "fingering rootless", "fingering slash",
    "drum-pads 4", "drum-pads auto", "part lower2 toggle",
    "map cc:7/endless volume keys", "map cc:64/latching left-hold",
    *(f"{name} {letter}" for name in ("main", "fill") for letter in "abcd"),
    *(f"sync {mode}" for mode in ("internal", "auto", "midi", "remote")),
    *(f"model {model}" for model in ("e-80", "e-15", "e-96", "e-600")),
    *(f"fingering {name}" for name in ("standard", "intelligent", "single-finger", "piano")),
    *(
        f"{name} toggle"
        for name in (
            "hold", "sync-start", "sync-stop", "auto-fill", "bass-inversion", "count-in", "metronome",
            "local",
            "dynamics", "one-touch", "transmit notes", "transmit sustain", "receive notes", "receive sustain",
            "transmit chord-keys", "part bass", "part drums", "part upper1", "part upper2", "part lower1",
            "part harmony", "part manual-bass", "part manual-drums", "part accompaniment", "part rx1",
        )
    ),
]  # fmt: skip
OTHER_MIDI = [
    "FA", "FB", "FC", "FE", "F2 13 00", "F2 00 01", "F2 00 00", "F2 10 00",
    "B0 40 7F", "B0 40 00", "B3 40 7F", "B3 40 00",
    "B0 7B 00", "B0 78 00", "B0 7E 01", "B0 7F 00",
    "BD 7B 00", "B0 79 00", "E0 00 70", "C9 60", "C9 48", "C1 05", Reset.GS_RESET.value, Reset.GM_OFF.value,
]  # fmt: skip


SYSEX_ADDRESSES = ["40 00 7F", "40 01 30", "40 11 15", "40 12 19", "41 02 24", "48 00 00", "50 14 40"]
E15_ADDRESSES = ["00 78 10", "08 00 00", "09 00 00", "40 00 7F", "00 40 00"]
SHIPPED = sorted(path.stem for path in shipped_folder().glob("*.yaml"))


def random_sysex(rng):
    is_e15 = rng.random() < 0.5
    body = bytes.fromhex(rng.choice(E15_ADDRESSES if is_e15 else SYSEX_ADDRESSES))
    size, limit = rng.choice([(0, 1), (1, 128), (3, 16), (8, 128), (56, 16)])
    body += bytes(rng.randrange(limit) for _ in range(size))
    head = bytes((0xF0, 0x41, 0x10, 0x40 if is_e15 else 0x42, rng.choice([0x11, 0x12, 0x12])))
    whole = head + body + bytes((-sum(body) % 128,))
    return whole[: rng.choice([99, 99, 99, 1, 2, 6])] + b"\xf7"


def random_setting(rng):
    """Any channel message but a note's."""
    status = rng.choice([0xB0, 0xB0, 0xB0, 0xC0, 0xD0, 0xE0]) | rng.choice([0, 3, 9, 12, 13])
    data = bytes(
        (
            status,
            rng.choice([0, 6, 7, 32, 98, 99, 100, 101, 121, rng.randrange(128)]),
            rng.choice([0, 1, 127]),
        )
    )
    return data[: message_length(status)]


def random_song(rng, path):
    events = [(0, Reset.GM_ON.value.hex())] * rng.randrange(2)
    for _ in range(60):
        tick, channel, key = rng.randrange(4 * 1920), rng.choice("039"), rng.randrange(128)
        events += [
            (tick, f"9{channel} {key:02x} 40"),
            (tick + rng.randrange(999), f"8{channel} {key:02x} 40"),
        ]
        events.append((tick, (random_sysex if rng.random() < 0.1 else random_setting)(rng).hex()))
    return save_song(path, events)


def random_inputs(seed):
    rng, seconds, down = random.Random(seed), 0.0, []
    song, styles = str(random_song(rng, user_folder() / "song.mid")), rng.sample(SHIPPED, 2)
    for _ in range(400):
        seconds = round(seconds + rng.choice([0, 0, 0.001, 0.01, 0.03, 0.1, 0.4]), 6)
        source, roll = rng.choice(["keys", "keys", "in"]), rng.random()
        if roll < 0.3:
            down.append((source, rng.choice([0, 3, 13]), rng.choice([0, 127, *range(43, 74)])))
            yield seconds, source, bytes((0x90 | down[-1][1], down[-1][2], rng.randint(1, 127)))
        elif roll < 0.55 and down:
            source, channel, key = down.pop(rng.randrange(len(down)))
            yield seconds, source, bytes((0x80 | channel, key, 0))
        elif roll < 0.85:
            yield (
                seconds,
                "panel",
                rng.choice(COMMANDS).replace("SONG", song).replace("ANY", rng.choice(styles)),
            )
        elif roll < 0.88:
            yield seconds, source, rng.choice([random_sysex, random_setting])(rng)
        elif roll < 0.96:
            yield seconds, source, rng.choice(OTHER_MIDI)
        else:
            for _ in range(rng.randint(1, 60)):
                seconds = round(seconds + rng.uniform(0.005, 0.03), 6)
                yield seconds, "in", "F8"
    for source, channel, key in down:
        yield seconds, source, bytes((0x80 | channel, key, 0))


def perform(inputs, step_seconds=None):
    """With `step_seconds`, it is driven as live. Returns the rig, and the inputs that a log would have."""
    save_style("plain", PLAIN)
    rig, logged = Rig("chord C", style="8beat1"), []
    for seconds, source, data in inputs:
        while step_seconds and rig.now + step_seconds < seconds:
            if chore := rig.at(rig.now + step_seconds).engine.next_chore():
                chore()
        rig.at(seconds)
        with suppress(ArrangerError):
            rig.do(data) if source == "panel" else rig.midi(data, source=source)
            logged.append((seconds, source, data))
        if step_seconds and data != "F8":
            rig.engine.status()
    return rig, logged


@pytest.mark.parametrize("seed", sample(range(25), 10))
def test_the_panel_and_the_settings_can_be_recalled_and_no_note_is_left_sounding(seed):
    rig, _ = perform(random_inputs(seed))
    assert rig.engine.status().style
    panel, settings = rig.engine.panel_commands(), rig.engine.settings_commands()
    song = [f"song {user_folder() / 'song.mid'}"] if rig.engine.status().song else []
    assert Rig(*song, f"apply {joined(panel)}").engine.panel_commands() == panel
    assert Rig(*settings).engine.settings_commands() == settings
    pedals_up = [bytes((0xB0 | channel, 64, 0)) for channel in (0, 3)]
    rig.do(
        "learn off",
        "map cc:64 off",
        "sync internal",
        "sustain-pedal normal",
        "sync-start off",
        "echo off",
        "left-hold off",
        "stop",
        "stop",
    )
    rig.keys(*pedals_up).midi(*pedals_up).at(rig.now + 1)
    assert [held for held in rig.hanging() if "pedal" not in held] == []
    assert rig.finish().hanging() == []
    times = [output.time_us for output in rig.outputs]
    assert times == sorted(times)
    assert all(is_whole(output.data) for output in rig.outputs if isinstance(output, Out | Sound))


@pytest.mark.parametrize("seed", sample(range(5), 2))
def test_a_replay_without_the_displays_the_chores_and_the_refused_commands_is_the_same(seed):
    live, logged = perform(random_inputs(seed), step_seconds=0.0037)
    assert perform(logged)[0].at(live.now).outputs == live.outputs
