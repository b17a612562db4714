"""The shipped styles as a whole: a player finds the one that is asked for, and no two are the same."""

from collections import Counter
from dataclasses import replace

import pytest

from arranger.midi.exclusive.e15 import STYLE_BANKS
from arranger.style.library.library import StyleLibrary
from arranger.style.library.search import StyleSearch
from tests.style.shipped import PATHS, parts_of, shipped
from tools.style_likeness import closest_pairs, shared_tunes

# In the order of the E-15's style table.
E15_IDS = (
    "rock1", "rock2", "rap", "dance", "funk1", "funk2", "ballad1", "slow-rock",
    "8beat1", "8beat2", "16beat1", "16beat2", "reggae", "boogie", "twist", "dixie",
    "swing", "big-band", "shuffle", "country", "slow-waltz", "waltz", "polka", "march",
    "baroque", "bossa", "rhumba", "chacha", "salsa", "tango", "samba", "latin",
)  # fmt: skip
# At banks 64/1 to 64/8 since the first release.
FIRST_EXTRAS = ("jazz-waltz", "gospel", "jig", "take-five", "balkan", "maqsum", "house", "piano-ballad")
REQUESTS = (
    "slow blues", "Motown", "disco", "lo-fi", "trap", "EDM", "synth-pop", "hard rock", "ska", "worship",
    "hymn", "folk picking", "country ballad", "bluegrass", "cinematic", "jazz ballad", "bebop", "gypsy swing",
    "organ trio", "foxtrot", "quickstep", "jive", "paso doble", "Viennese waltz", "musette", "schlager",
    "bolero", "bachata", "cumbia", "merengue", "reggaeton", "rumba flamenca", "afrobeats", "highlife",
    "keherwa", "dangdut", "saidi", "karsilama",
)  # fmt: skip
FOUND_BY = {words: words.lower().replace(" ", "-") for words in REQUESTS} | {
    "modern R&B": "modern-rnb", "6/8 ballad": "ballad-6-8", "blues": "shuffle", "jazz": "swing",
    "pop": "8beat1", "ballad": "ballad1", "jump blues": "jive", "discofox": "schlager", "rumba": "rhumba",
}  # fmt: skip
TWINS_FROM = 0.5
TUNE_NOTES = 12


def test_eighty_are_shipped():
    assert set(PATHS) == {*E15_IDS, *FIRST_EXTRAS, *FOUND_BY.values()}
    assert len(PATHS) == 80


def test_the_first_releases_bank_numbers_stay():
    banks = [shipped(style_id).bank for style_id in (*E15_IDS, *FIRST_EXTRAS)]
    assert banks == [*STYLE_BANKS, *((64, number) for number in range(1, 9))]


@pytest.mark.parametrize("field", ["name", "bank"])
def test_each_has_its_own(field):
    counts = Counter(getattr(shipped(style_id), field) for style_id in PATHS)
    assert [value for value, count in counts.items() if count > 1 or not value] == []


def test_what_people_ask_for_is_found_first():
    search, entries = StyleSearch(), StyleLibrary().entries()
    assert {words: search.find(entries, words)[0].entry.id for words in FOUND_BY} == FOUND_BY


@pytest.mark.parametrize("main", ["main-a", "main-d"])
def test_no_size_of_band_is_the_rule(main):
    counts = Counter(len(parts_of(shipped(style_id).sections[main])) for style_id in PATHS)
    assert max(counts.values()) <= 0.4 * len(PATHS)


def test_no_two_are_near_twins():
    styles = list(map(shipped, PATHS))
    assert [pair for pair in closest_pairs(styles) if pair[0] >= TWINS_FROM] == []
    assert shared_tunes(styles, TUNE_NOTES) == set()


def test_a_copy_is_a_twin():
    styles = [shipped("tango"), replace(shipped("tango"), id="copy")]
    assert closest_pairs(styles) == [(1, "tango", "copy")]
    assert shared_tunes(styles, TUNE_NOTES) == {("copy", "tango")}
