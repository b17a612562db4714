import random

import mido
import pytest

from arranger.engine.outputs import Beat, Out, Sound, State
from arranger.errors import ArrangerError
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import Listener
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.messages import Port
from arranger.midi.meter import Meter
from arranger.offline.band_sources import log_performance
from arranger.recording.midi_export import MidiExport, export_performance
from arranger.song.song import load_song
from tests.engine.rig import Rig
from tests.recording.midi_reading import conductor, markers, note_seconds, note_ticks, ticked

BAR = 7680
KICK = bytes([0x99, 36, 100])
COMMON = Meter(4, 4)


def band(start_us, beats, tempo_bpm=120, meter=COMMON, first_beat=0, jitter=lambda: 0):
    """A kick on every beat and halfway between, then a stop."""
    beat_us = 60e6 / tempo_bpm * meter.beat_ticks / 1920
    for index in range(beats):
        time_us = round(start_us + index * beat_us + jitter())
        yield Beat(time_us, *divmod(first_beat + index, meter.beats), meter, tempo_bpm)
        yield Sound(time_us, Port.SONG, KICK)
        yield Sound(round(time_us + beat_us / 2), Port.SONG, KICK)
    yield State(round(start_us + beats * beat_us), "running", "off")


def melody(*times_us):
    return [Sound(time_us, Port.KEYBOARD, bytes([0x93, 72, 90])) for time_us in times_us]


def seconds(outputs):
    return [output.time_us / 1e6 for output in outputs if isinstance(output, Sound)]


@pytest.fixture
def export(tmp_path):
    def export(outputs, **settings):
        writer = MidiExport(tmp_path / "take.mid", **settings)
        for output in outputs:
            writer.write([output])
        writer.close()
        return tmp_path / "take.mid"

    return export


@pytest.mark.parametrize("tempo_bpm", [20, 97, 133.33, 250])
def test_a_steady_band_has_exact_ticks_and_one_tempo(export, tempo_bpm):
    path = export(band(0, 2400, tempo_bpm))
    assert note_ticks(path, "drums") == list(range(0, 2400 * 1920, 960))
    assert [(tick, m.tempo) for tick, m in conductor(path, "set_tempo")] == [(0, round(60e6 / tempo_bpm))]


@pytest.mark.parametrize("start_us", [300_000, 1_234_567, 7_777_777, 95_000_001])
def test_a_start_at_an_odd_moment_is_on_a_bar_line_and_keeps_its_time(export, start_us):
    outputs = [*melody(*range(0, start_us, 700_000)), *band(start_us, 8, 97, Meter(3, 4))]
    path = export(outputs)
    ticks = note_ticks(path, "drums")
    bar_line_tick, signature = conductor(path, "time_signature")[-1]
    assert (signature.numerator, (ticks[0] - bar_line_tick) % 5760, bar_line_tick % BAR) == (3, 0, 0)
    assert ticks == list(range(ticks[0], ticks[0] + 16 * 960, 960))
    assert note_seconds(path) == pytest.approx(seconds(outputs), abs=0.001)


def test_the_moment_it_takes_to_read_the_first_chord_is_closed_up(export):
    assert note_ticks(export([*melody(0), *band(25_000, 4)]), "drums")[:2] == [0, 960]


def test_a_restart_and_a_continue_land_on_their_beats(export):
    outputs = [*band(0, 3), *melody(1_700_000), *band(2_345_678, 4, 90), *band(9_000_001, 4, first_beat=2)]
    path = export(outputs)
    ticks = note_ticks(path, "drums")
    assert ticks[:6] == [0, 960, 1920, 2880, 3840, 4800]
    assert (ticks[6] % BAR, ticks[14] % BAR) == (0, 3840)
    assert note_seconds(path) == pytest.approx(seconds(outputs), abs=0.001)


def test_a_wavering_clock_stays_on_the_beat(export):
    chance = random.Random(1)
    outputs = list(band(1_000_000, 400, 120, jitter=lambda: chance.uniform(-1500, 1500)))
    path = export(outputs)
    assert note_ticks(path, "drums")[::2] == list(range(BAR, BAR + 400 * 1920, 1920))
    assert note_seconds(path) == pytest.approx(seconds(outputs), abs=0.0015)


def test_changes_of_metre_and_tempo(export):
    path = export([*list(band(0, 4))[:-1], *band(2_000_000, 4, 90, Meter(6, 8))])
    assert [(t, m.numerator, m.denominator) for t, m in conductor(path, "time_signature")] == [
        (0, 4, 4),
        (BAR, 6, 8),
    ]
    assert [(t, m.tempo) for t, m in conductor(path, "set_tempo")] == [(0, 500_000), (BAR, 666_667)]


def test_tracks_and_markers(export):
    states = [("section", "main-a"), ("chord", "none"), ("section", "intro-a"), ("chord", "Cm7")]
    path = export(
        [
            *(State(0, *state) for state in states),
            Sound(0, Port.SONG, bytes([0xC1, 33])),
            Sound(0, Port.KEYBOARD, data_set(b"\x50\x14\x40", b"\x30")),
            Out(0, b"\xfa"),
            *melody(0),
            *band(0, 4),
            State(2_000_000, "chord", "none"),
        ],
        title="Träume",
    )
    midi_file = mido.MidiFile(path)
    names = ["Träume", "drums (Standard Kit)", "upper1 (Acoustic Grand Piano)"]
    assert (midi_file.type, [track.name for track in midi_file.tracks]) == (1, names)
    assert markers(path) == [(0, "intro-a"), (0, "Cm7"), (BAR, "N.C.")]
    sysex = [message.bin() for message in mido.MidiFile(path).tracks[-1] if message.type == "sysex"]
    assert sysex == [data_set(b"\x40\x14\x40", b"\x30")]


def test_a_take_may_begin_late(export):
    assert note_ticks(export(band(60_000_000, 1), start_us=60_000_000), "drums") == [0, 960]


def test_a_bad_destination_is_refused_before_the_take(tmp_path):
    with pytest.raises(ArrangerError, match="no folder"):
        MidiExport(tmp_path / "lost" / "take.mid")
    MidiExport(tmp_path / "take.mid")
    assert not list(tmp_path.iterdir())


def test_a_melody_over_a_song_gets_a_free_channel_and_its_sound_again_after_the_songs_reset(export):
    song = [Reset.GS_RESET.value, bytes([0xC3, 40]), bytes([0x93, 60, 90])]
    path = export(
        [
            State(0, "song", "on"),
            Sound(0, Port.KEYBOARD, bytes([0xC3, 73])),
            *(Sound(1_000_000, Port.SONG, data) for data in song),
            *melody(2_000_000),
        ]
    )
    tracks = mido.MidiFile(path).tracks[1:]
    assert [(track.name, {m.channel for m in track if not m.is_meta}) for track in tracks] == [
        ("song-04 (Violin)", {3}),
        ("upper1 (Flute)", {15}),
    ]
    assert [(tick, m.program) for tick, m in ticked(tracks[1], "program_change")] == [(0, 73), (BAR // 2, 73)]


def part_playing(path, key, model="e-80"):
    """The settings that a GS module has for that key, when the file plays it."""
    module = GsModule(Listener())
    module.set_model(model)
    for _, _, data in load_song(path).events:
        if data[0] & 0xF0 == 0x90 and data[1] == key:
            return module.state.parts[data[0] & 0x0F].values
        module.receive(Port.SONG, data)
    raise AssertionError("the key is never played")


def song_of(*hexes):
    return [State(0, "song", "on"), *(Sound(0, Port.SONG, bytes.fromhex(data)) for data in hexes)]


def test_a_melody_that_makes_way_for_a_pad_does_not_become_a_drum_kit(export):
    rig = Rig("sound upper1 Flute", "pads brass", "chord C", "pad 4").at(2).press("C7").at(3).finish()
    melody_part = part_playing(export(rig.outputs), 96)
    assert (melody_part["rx_channel"], melody_part["rhythm"], melody_part["tone"]) == (15, 0, 73)


def test_a_melody_does_not_take_on_the_settings_of_a_songs_muted_part(export):
    shifts = (data_set(bytes((0x40, page, 0x16)), b"\x45").hex() for page in (0x11, 0x14))
    path = export([*song_of(*shifts, "90 3C 40"), *melody(1_000_000)])
    assert [part_playing(path, key)["key_shift"] for key in (60, 72)] == [0x45, 0x40]


@pytest.mark.parametrize("is_for_notation", [False, True])
def test_a_reset_undoes_what_came_before_it_in_the_same_moment(export, is_for_notation):
    steps = song_of("B0 0A 10", Reset.GS_RESET.value.hex(), "C0 05", "90 3C 40")
    part = part_playing(export(steps, is_for_notation=is_for_notation), 60)
    assert (part["pan"], part["tone"]) == (64, 5)


def test_a_level_that_a_song_sets_by_address_is_turned_down_as_a_volume_is(export):
    for level in (data_set(b"\x40\x11\x19", b"\x28").hex(), "B0 07 28"):
        assert part_playing(export(song_of(level, "90 3C 40")), 60)["level"] == 20


@pytest.mark.parametrize("model", ["e-80", "e-15"])
def test_the_levels_of_a_songs_bulk_dump_are_turned_down_too(export, model):
    dumper = Rig(f"model {model}").midi(Reset.GS_RESET.value, "B0 07 28", "BF 07 64")
    dumper.at(1).midi("F0 41 10 42 11 48 00 00 00 1D 10 0B F7").at(4)
    dump = [data for data in dumper.hexes(1) if data.startswith("F0 41 10 42 12 48")]
    steps = [State(0, "model", model), *song_of("BF 07 10", "9F 30 40", *dump, "90 3C 40", "9F 3E 40")]
    assert [part_playing(export(steps), key, model)["level"] for key in (60, 62)] == [20, 50]


def test_a_track_is_named_after_an_oriental_sound(export):
    path = export(Rig("sound upper1 Oud").at(1).press("C6").finish().outputs)
    assert [track.name for track in mido.MidiFile(path).tracks[1:]] == ["upper1 (Oud 1)"]


def test_with_local_off_a_note_that_the_daw_sends_back_is_recorded_once(tmp_path):
    lines = [
        "0 panel local off",
        *("1.0 keys 90 48 64", "1.01 in 93 48 64", "1.5 keys 80 48 40", "1.51 in 83 48 40"),
        *("2.0 keys 90 4A 64", "2.5 keys 80 4A 40"),
        *("3.0 in 93 4A 64", "3.5 in 83 4A 40"),
    ]
    (log := tmp_path / "echo.log").write_text("\n".join(lines) + "\n")
    export_performance(log_performance(log, [], print), take := tmp_path / "echo.mid")
    assert note_seconds(take) == pytest.approx([1, 2, 3], abs=0.001)
