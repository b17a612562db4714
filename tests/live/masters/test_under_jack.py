"""The real `arranger play`, slaved to a master on a real JACK server."""

import pytest

from arranger.midi.messages import is_note_on
from arranger.song.log import read_log
from tests.live.jack import RATE_HZ, Listener, until
from tests.live.masters.daws import CHORDS, STYLE, ClockMaster, TimebaseMaster, right_notes, set_period, song
from tests.live.player import BASS, DRUM_OF_BEAT, DRUMS, IN, OUT, hanging, replayed, struck

BARS = 6
STOPPED_IN_BAR_2 = "stopped at 4.000000 tempo 240.000000 bar 2 of 3/4"


@pytest.mark.parametrize("period_frames", [128, 1024])
def test_chords_and_sections_on_the_frames_of_their_clocks_give_no_wrong_note(
    period_frames, play, opened, plain_style
):
    plain_style.write_text(STYLE)
    set_period(period_frames)
    player = play("--sync", "midi", "--no-audio")
    listener, master = opened(Listener("ears", OUT)), opened(ClockMaster(IN))
    master.play(song(BARS, 240))
    until(lambda: not master.is_playing and 49 in struck(listener.heard, DRUMS), "the ending")
    # Under load, the exit waits only so long for the server to take the last messages.
    player.wait_for(lambda: "running off" in player.logged("state") and not hanging(listener.heard))
    player.end()
    heard = listener.heard
    assert list(zip(struck(heard, DRUMS), struck(heard, BASS), strict=True)) == right_notes(BARS)
    tones = [key % 12 for key in struck(heard, 0)]
    voicings = [set(tones[first : first + 3]) for first in range(0, len(tones), 3)]
    assert voicings == [{key % 12 for key in CHORDS[half // 2 % 4]} for half in range(2 * BARS)]
    out = [
        line for line in read_log(player.log) if line.source == "out" and is_note_on(bytes.fromhex(line.data))
    ]
    assert {line.time_us for line in out} == {line.time_us for line in out if line.data.startswith("99")}
    assert hanging(heard) == set()
    assert replayed(player.log) == player.sent


def masters_beats(log):
    """Where it was at each drum stroke. On a busy machine a beat may be reported too late to be played."""
    for line in read_log(log):
        if line.source == "master":
            report_us, quarters = line.time_us, float(line.data.split()[2])
        elif line.source == "out" and struck([bytes.fromhex(line.data)], DRUMS):
            yield round(quarters + (line.time_us - report_us) / 1e6 * 240 / 60)


def test_jack_transport_gives_the_place_the_tempo_and_the_metre(play, opened):
    master = opened(TimebaseMaster(240, 3, 4))
    player = play("--sync", "jack", "--no-audio")
    player.give("chord C")
    master.transport.transport_frame = RATE_HZ
    player.wait_for(lambda: any(STOPPED_IN_BAR_2 in words for words in player.logged("master")))
    assert "running on" not in player.logged("state")
    master.transport.transport_start()
    player.wait_for_notes(DRUMS, 8)
    master.transport.transport_stop()
    player.wait_for(lambda: "running off" in player.logged("state"))
    player.end()
    # Each of the style's two bars is cut to three beats.
    drums = (DRUM_OF_BEAT[4 * (beat // 3 % 2) + beat % 3] for beat in masters_beats(player.log))
    assert struck(player.sent, DRUMS) == list(drums)
    assert [state for state in player.logged("state") if "tempo" in state][-1] == "tempo 240.0"
    assert replayed(player.log) == player.sent
