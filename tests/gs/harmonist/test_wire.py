import pytest

from arranger.errors import ArrangerError
from arranger.gs.harmonist.director import Director, Playing
from arranger.gs.harmonist.parameters import MODE, PARAMETERS, SECTIONS
from arranger.gs.harmonist.settings import edited, read_edits, section_text, usual_settings
from arranger.gs.harmonist.wire import messages_between

ROWS = [row for rows in PARAMETERS.values() for row in rows.values()]


def received(*entries):
    """Each is an NRPN's two numbers, and then data entry's upper byte, lower byte, or both."""
    director = Director()
    for entry in entries:
        for control, word in zip((0x63, 0x62, 0x06, 0x26), entry.split(), strict=False):
            if word != "--":
                director.receive("in", bytes((0xBC, control, int(word, 16))), own_channel=12)
    return director.settings


def test_every_number_in_rolands_chart_is_there():
    numbers = {row.nrpn for row in ROWS} - {None}
    assert numbers == {0, *range(0x04, 0x80 + 0x3A), 0x80 + 0x3B}


@pytest.mark.parametrize("section", PARAMETERS)
def test_what_is_sent_sets_another_harmonist_the_same(section):
    for row in PARAMETERS[section].values():
        if row.nrpn is None and section != "line-in":
            continue
        follower, words = Director(), list(row.scale)
        for word in words if len(words) < 40 else (*words[:3], words[64 % len(words)], words[-1]):
            old = follower.settings
            new = edited(old, [(row, word)])
            for data in messages_between(old, new, 12):
                follower.receive("in", data, own_channel=12)
            assert follower.settings == new, (row.name, word)


@pytest.mark.parametrize(
    ("entry", "section", "wanted"),
    [
        ("5F 00 41", "mode", "voice=singer harmony=small"),
        ("5F 00 22 00", "mode", "voice=auto-pitch harmony=ensemble"),
        ("5F 00 00 14", "mode", "voice=voice-fx harmony=vocoder"),
        ("5F 00 -- 08", "mode", "voice=talk harmony=off"),
        ("5F 04 07", "voice-fx", "preset=robot"),
        ("5F 09 01 63", "voice-fx", "cents=-99"),
        ("5F 06 70", "voice-fx", "delay-type=one-echo delay-feedback=0"),
        ("5F 06 6B", "auto-pitch", "reverb-type=church"),
        ("5F 11 00 50", "auto-pitch", "hands=left track=off"),
        ("5F 23 26", "singer", "eq-frequency=10000 eq-gain=0"),
        ("5F 75 5F", "talk", "delay-type=pan-delay-1"),
        ("5F 7D 22", "talk", "delay-to-reverb=34"),
        ("5F 4A 01 03", "vocoder", "hands=left track=4"),
        ("5F 49 4F", "vocoder", "preset=closed-pad"),
        ("60 3B 01 02", "vocoder", "octave=-2"),
        ("60 39 11", "vocoder", "delay-feedback=17"),
        ("5F 59 2C", "small", "preset=dance-eq"),
        ("5F 5A 00 03", "small", "source=right"),
        ("5F 41 01 06", "small", "chorus-type=celeste"),
        ("5F 60 05", "small", "volume-2=5"),
        ("5F 32 01 0F", "ensemble", "delay-type=space"),
        ("5F 6C 00", "ensemble", "pan-4=-64"),
        ("5F 3C 47", "ensemble", "eq-gain-4=7"),
        ("60 28 47", "ensemble", "delay-wall=marble"),
    ],
)
def test_entries_as_the_chart_prints_them(entry, section, wanted):
    assert dict(pair.split("=") for pair in wanted.split()).items() <= received(entry)[section].items()


@pytest.mark.parametrize("entry", ["5F 00 03", "5F 00 61", "5F 00 40", "5F 08 10", "5F 11 00 7F", "5F 01 05"])
def test_a_value_that_means_nothing_changes_nothing(entry):
    assert received(entry) == usual_settings()


@pytest.mark.parametrize("section", SECTIONS)
def test_any_preset_with_edits_is_written_as_it_is_read(section):
    for row in (row for row in PARAMETERS[section].values() if row.presets):
        for name in row.scale:
            chosen = edited(
                usual_settings(), read_edits(section, f"{row.name}={name} eq-gain=2 reverb-time=6")
            )
            assert all(value in PARAMETERS[section][key].scale for key, value in chosen[section].items())
            assert edited(usual_settings(), read_edits(section, section_text(chosen, section))) == chosen


def test_settings_are_read_as_people_type_them():
    edits = read_edits("small", "Reverb_Time = 1,5 s, EQ-gain=+3dB delay-time=254 ms preset=2-Voices")
    assert [value for _, value in edits] == ["1.5", "3", "250", "2-voices"]


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("revreb=3", "'reverb'"),
        ("reverb", "needs a value"),
        ("pan-1=99", "-64 to 63"),
        ("preset=unisn", "unison"),
    ],
)
def test_a_mistake_is_explained(text, advice):
    with pytest.raises(ArrangerError, match=advice):
        read_edits("small", text)


def test_a_songs_last_chord_does_not_outlast_the_song():
    director = Director()
    director.settings = edited(director.settings, read_edits(MODE, "harmony=small"))
    for key in (60, 64, 67):
        director.receive("song", bytes((0x90, key, 90)))
    assert director.cue(Playing()).chord == {0, 4, 7}
    director.release("song")
    director.forget_song()
    assert not director.cue(Playing()).chord
