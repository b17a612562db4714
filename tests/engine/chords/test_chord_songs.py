"""Whole songs through the chord reader. With ARRANGER_TEST_ALL and `-s` these print the manual's figures."""

from itertools import pairwise

import pytest

from arranger.harmony.shapes import exact_chord
from tests.engine.chord_hands import PIANO_CHANNEL, Hands, chord_at, humanized, song_blocks, song_events
from tests.sampling import sample


@pytest.fixture(scope="module")
def songs(outside_data):
    paths = sorted((outside_data / "left-hand").glob("*.mid"))
    assert paths
    return [(song_blocks(path), song_events(path, PIANO_CHANNEL)) for path in paths]


def count_changes(blocks):
    return 1 + sum(exact_chord(one.keys) != exact_chord(other.keys) for one, other in pairwise(blocks))


@pytest.mark.parametrize("fingering", ["standard", "intelligent"])
@pytest.mark.parametrize(("keep_common", "most_stumbles"), [(False, 0), (True, 0.07)])
def test_every_block_chord_is_followed_with_human_timing(songs, fingering, keep_common, most_stumbles):
    chords = stumbles = 0
    for seed, (blocks, _) in sample(enumerate(songs), 4):
        changes = Hands(fingering).play(humanized(blocks, seed, keep_common)).changes
        for block in blocks:
            chord = chord_at(changes, block.time_us + 500_000)
            assert chord.pitch_classes == {key % 12 for key in block.keys}, (seed, block)
            assert chord == exact_chord(block.keys)
        chords += len(blocks)
        stumbles += len(changes) - count_changes(blocks)
    print(f"\n{fingering}, common keys kept {keep_common}: {chords} chords, {stumbles} passing readings")
    assert stumbles <= most_stumbles * chords


def triad(chord):
    return chord and (chord.root, chord.type.third)


def delays_ms(written, changes):
    """From each written change of root to our finding it, where we do."""
    for (start_us, chord), (end_us, _) in pairwise(written):
        before = chord_at(changes, start_us)
        found = [
            us for us, heard in changes if start_us <= us < end_us and heard and heard.root == chord.root
        ]
        if found and not (before and before.root == chord.root):
            yield (found[0] - start_us) / 1000


@pytest.mark.parametrize(
    ("half", "least_root", "least_triad", "most_wrong"), [(0, 0.89, 0.85, 0.17), (1, 0.85, 0.79, 0.24)]
)
def test_piano_fingering_follows_two_handed_playing(songs, half, least_root, least_triad, most_wrong):
    agreements, delays, wrong_changes, written_changes = [], [], 0, 0
    for blocks, piano in songs[half::2]:
        changes = Hands("piano").play(piano).changes
        written = [(block.time_us, exact_chord(block.keys)) for block in blocks]
        written_changes += count_changes(blocks)
        wrong_changes += sum(
            triad(chord_at(written, us)) not in (None, triad(heard)) for us, heard in changes
        )
        delays += delays_ms(written, changes)
        for (start_us, chord), (end_us, _) in pairwise(written):
            for time_us in range(start_us + 50_000, end_us, 100_000):
                heard = chord_at(changes, time_us)
                agreements.append(
                    (heard is not None and heard.root == chord.root, triad(heard) == triad(chord))
                )
    root, both = (sum(column) / len(agreements) for column in zip(*agreements, strict=True))
    wrong, delay = wrong_changes / written_changes, sorted(delays)[len(delays) * 9 // 10]
    print(f"\npiano, {('tuned on', 'held out')[half]}: root {root:.1%}, with third {both:.1%},", end=" ")
    print(f"{wrong:.2f} wrong changes, {delay:.0f} ms")
    assert (root > least_root, both > least_triad, wrong < most_wrong) == (True, True, True)
