"""A MIDI song as a performance. It goes straight to the module's 16 song parts, with no engine."""

from collections import deque
from collections.abc import Iterator

from arranger.engine.outputs import SONG_TEMPO, Out, Sound, State
from arranger.errors import Place
from arranger.midi.exclusive.sysex import E80_MODEL
from arranger.midi.messages import Port
from arranger.midi.meter import TICKS_PER_QUARTER
from arranger.recording.performance import End, Performance, Step, check_length
from arranger.song.song import Song


def song_performance(song: Song, place: Place, has_midi_out: bool) -> Performance:
    check_length(song.end_us, place)
    return Performance(song.title, _steps(song, has_midi_out), song.end_us, is_song=True)


def _steps(song: Song, has_midi_out: bool) -> Iterator[Step]:
    yield State(0, "song", "take" if song.is_take else "on")
    if song.bank:
        yield State(0, "song-bank", str(song.bank))
    has_e80_effects = any(event.data[3:6] == E80_MODEL for event in song.events)
    tempos = deque(song.tempos if has_e80_effects else ())
    port = Port.SONG
    for _, time_us, data in song.events:
        while tempos and tempos[0].time_us <= time_us:
            tempo = tempos.popleft()
            yield State(tempo.time_us, SONG_TEMPO, f"{tempo.tempo_bpm} {tempo.tick / TICKS_PER_QUARTER}")
        yield Sound(time_us, port, data)
        if has_midi_out:
            yield Out(time_us, data)
    yield End(song.end_us)
