"""Block chords, played with a person's timing, as `render --keys` hears them."""

import random
from bisect import bisect_right
from collections import defaultdict

import pytest

from arranger.harmony.symbols import parse_chord
from arranger.midi.messages import is_note_off, is_note_on
from arranger.song.song import load_song
from tests.cli.running import hanging_notes, render, save_notes, states
from tests.sampling import sample

LEFT_HAND_CHANNEL = 1


def block_chords(song):
    """(start, end, keys), in seconds."""
    starts, chords = {}, defaultdict(list)
    for _, time_us, data in song.events:
        if data[0] & 15 == LEFT_HAND_CHANNEL and is_note_on(data):
            starts[data[1]] = time_us
        elif data[0] & 15 == LEFT_HAND_CHANNEL and is_note_off(data) and data[1] in starts:
            chords[starts.pop(data[1]) / 1e6, time_us / 1e6].append(data[1])
    return [(start, end, keys) for (start, end), keys in sorted(chords.items())]


def humanized(chords, chance):
    """Each chord lands early or late and rolled. Its keys come up unevenly, some after the next is down."""
    landings = [start + 0.1 + chance.uniform(-0.03, 0.06) for start, _, _ in chords]
    for index, (_, end, keys) in enumerate(chords):
        next_keys = chords[index + 1][2] if index + 1 < len(chords) else []
        for key in keys:
            lifted = (
                end + 0.1 + (chance.uniform(-0.1, -0.04) if key in next_keys else chance.uniform(-0.1, 0.05))
            )
            yield landings[index] + chance.uniform(0, 0.025), lifted, LEFT_HAND_CHANNEL, key


def missed_chords(chords, tempo_bpm, folder):
    keys_path = save_notes(folder / "keys.mid", list(humanized(chords, random.Random(7))), tempo_bpm)
    render("--keys", keys_path, "--split", "C6", "-o", folder / "band.log")
    assert not hanging_notes(folder / "band.log")
    heard = [(time_us / 1e6, symbol) for time_us, symbol in states(folder / "band.log", "chord")]
    missed = []
    for start, end, keys in chords:
        for moment in (start + 0.3, end - 0.02):
            symbol = heard[bisect_right(heard, (max(moment, start + 0.3), "")) - 1][1]
            if symbol == "none" or parse_chord(symbol).pitch_classes != {key % 12 for key in keys}:
                missed.append((moment, keys, symbol))
    return missed


def test_every_chord_of_a_progression_is_followed(tmp_path):
    shapes = [[48, 52, 55], [45, 48, 52, 55], [50, 53, 57], [47, 50, 53, 55], [48, 53, 55], [52, 56, 59, 62]]
    chords = [(index, index + 1, keys) for index, keys in enumerate(shapes * 5)]
    assert missed_chords(chords, 120, tmp_path) == []


@pytest.mark.parametrize("number", sample(range(12), 3))
def test_every_chord_of_a_pop_song_is_followed(outside_data, tmp_path, number):
    song = load_song(sorted((outside_data / "left-hand").glob("*.mid"))[number])
    chords = block_chords(song)
    assert len(chords) > 40
    assert missed_chords(chords, song.tempo_bpm, tmp_path) == []
