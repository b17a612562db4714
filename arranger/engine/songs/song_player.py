"""Plays a MIDI song on the 16 song parts, in place of the band."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection
from itertools import islice
from operator import itemgetter

from arranger.engine.agenda import NEVER, Agenda
from arranger.engine.mixing.router import Router
from arranger.engine.mixing.song_fader import SongFader
from arranger.engine.outputs import SONG_TEMPO, State
from arranger.engine.songs.lyrics_display import LyricsDisplay
from arranger.engine.songs.practice_loop import PracticeLoop
from arranger.engine.songs.song_chase import SongChase
from arranger.engine.timing.metronome import Metronome
from arranger.engine.timing.transport import Transport
from arranger.errors import ArrangerError
from arranger.gs.chase import Chase
from arranger.harmony.chord import Chord
from arranger.midi import messages
from arranger.midi.exclusive.resets import Reset, reset_kind
from arranger.midi.messages import Port
from arranger.midi.meter import MAX_TEMPO_BPM, MIN_TEMPO_BPM, Meter
from arranger.midi.note_ledger import NoteLedger
from arranger.song.song import Song, bar_starts
from arranger.song.song_changes import Transposer

MAX_SONG_BARS = 99_999

# A start this soon after a stop is the wrap of a loop.
_WRAP_US = 100_000
_BY_TICK = itemgetter(0)


class SongPlayer:
    def __init__(
        self,
        song: Song,
        agenda: Agenda,
        router: Router,
        transport: Transport,
        metronome: Metronome,
        practice: PracticeLoop,
        is_players_channel: Callable[[int], bool],
        on_reset: Callable[[Collection[int]], None],
        on_chord: Callable[[Chord | None], None],
        on_channel_message: Callable[[bytes], None],
        on_sysex: Callable[[bytes], None],
    ) -> None:
        """`on_reset` is told which channels the song is heard on."""
        self.song = song
        self.tempo_bpm = min(max(song.tempo_bpm, MIN_TEMPO_BPM), MAX_TEMPO_BPM)
        self.bars = _bars(song)
        self.lyrics = LyricsDisplay(song.lyrics, router)
        self.muted: set[int] = set()
        self.transposer = Transposer(0)
        self.next_tick = NEVER
        self._agenda, self._router, self._transport = agenda, router, transport
        self._metronome, self._practice, self._on_reset = metronome, practice, on_reset
        self._on_chord, self._chords, self._chord_index = on_chord, _chords(song, self.bars), 0
        self._on_channel_message, self._on_sysex = on_channel_message, on_sysex
        self._shown_tempo = (0.0, 1.0)
        self._fader = SongFader(router, song.channels)
        self._is_players_channel = is_players_channel
        self._ledger = NoteLedger()
        self._muted_notes = NoteLedger()
        """The vocal harmonist follows these too: a singer mutes the very track that is to guide the voice."""
        self._sent = Chase()
        self._wanted = SongChase(song.events, agenda)
        first_note_tick = next((event.tick for event in song.events if messages.is_note_on(event.data)), -1)
        self._set_up_events = bisect_right(song.events, first_note_tick, key=_BY_TICK)
        self._is_set_up = False
        self._halted_us = -NEVER
        self._event_index = self._tempo_index = self._bar_index = 0
        self._beat_tick = NEVER

    def start_tick(self, bar: int) -> int:
        if bar >= len(self.bars) - 1:
            raise ArrangerError(f"the song has only {len(self.bars) - 1} bars.")
        return self.bars[bar][0]

    def bar_at(self, tick: int) -> int:
        return min(bisect_right(self.bars, tick, key=_BY_TICK), len(self.bars) - 1) - 1

    def mute(self, channel: int, is_muted: bool) -> None:
        self.muted = self.muted | {channel} if is_muted else self.muted - {channel}
        if is_muted:
            self._release(channel)

    def reset_module(self) -> None:
        self._sent = Chase()
        self._deliver(Reset.GS_RESET.value)

    def restore_module(self) -> None:
        """Someone else has reset it."""
        for data in self._sent.changes_after_reset():
            for faded in self._fader.rewritten(data):
                self._router.to_module(Port.SONG, faded, at_once=True)

    def set_volume(self, level: int) -> None:
        self._emit(self._fader.move(level))

    def begin(self, tick: int) -> None:
        song, first_tick = self.song, max(tick, 0)
        self._event_index = bisect_left(song.events, first_tick, key=_BY_TICK)
        count_in = self._practice.count_in
        self._find_tempo(count_in.loop_tick if count_in else first_tick)
        self._bar_index = bisect_right(self.bars, first_tick, key=_BY_TICK) - 1
        bar_tick, meter = self.bars[self._bar_index]
        self._beat_tick = tick if tick < 0 else tick + (bar_tick - tick) % meter.beat_ticks
        self._chase()
        self.lyrics.locate(first_tick)
        self._chord_index = max(bisect_right(self._chords, first_tick, key=_BY_TICK) - 1, 0)
        self._find_next_tick()

    def arrive(self, tick: int) -> None:
        if self._bar_index + 1 < len(self.bars) and tick >= self.bars[self._bar_index + 1][0]:
            self._bar_index += 1
            self._beat_tick = tick
            run = self._transport.run_count
            self._transport.reach_bar_line()
            if run != self._transport.run_count or self._practice.turns_back(self._bar_index - 1):
                return
        elif tick == 0 and self._practice.count_in:
            if self._practice.turns_back(None):
                return
            self._find_tempo(0)
        if self._bar_index == len(self.bars) - 1:
            self._transport.stop(has_run_out=True)

    def play(self, tick: int, audible: bool) -> None:
        song = self.song
        if self._tempo_index + 1 < len(song.tempos) and song.tempos[self._tempo_index + 1].tick <= tick:
            self._find_tempo(tick)
        self._show_tempo(1 if self._transport.is_following else self._tempo_ratio)
        while self._chord_index < len(self._chords) and self._chords[self._chord_index][0] <= tick:
            self._on_chord(self._chords[self._chord_index][1])
            self._chord_index += 1
        if tick == self._beat_tick:
            bar_tick, meter = self.bars[self._bar_index]
            if tick < 0 and (count_in := self._practice.count_in):
                meter = count_in.meter
            self._beat_tick += meter.beat_ticks
            if audible:
                beat = (tick - bar_tick) // meter.beat_ticks % meter.beats
                self._metronome.beat(self._bar_index if tick >= 0 else -1, beat, meter)
        while self._event_index < len(song.events) and song.events[self._event_index].tick <= tick:
            self._play_event(song.events[self._event_index].data, audible)
            self._event_index += 1
        self.lyrics.reach(tick)
        self._find_next_tick()

    def join(self) -> None:
        """A song's notes are not joined part-way."""

    def release(self) -> None:
        self._release(None)

    def halt(self) -> None:
        self._release(None)
        self._show_tempo(1)
        self.next_tick, self._halted_us = NEVER, self._agenda.now_us

    def _play_event(self, data: bytes, audible: bool) -> None:
        if self._is_set_up and self._event_index < self._set_up_events and data[0] >= messages.CONTROL_CHANGE:
            return
        data = self.transposer.move(data)
        if not messages.is_note_on(data) or (audible and data[0] & 0x0F not in self.muted):
            self._send(data)
        elif audible:
            self._pass_muted(data)

    def _find_tempo(self, tick: int) -> None:
        self._tempo_index = bisect_right(self.song.tempos, tick, key=_BY_TICK) - 1
        self._transport.bend_tempo(self._tempo_ratio)

    @property
    def _tempo_ratio(self) -> float:
        return self.song.tempos[self._tempo_index].tempo_bpm / self.tempo_bpm

    def _show_tempo(self, ratio: float) -> None:
        """For the effects that keep time. The state `tempo` is the player's, without the song's changes."""
        tempo_bpm, earlier = self._transport.tempo_bpm, self._shown_tempo
        self._shown_tempo = (tempo_bpm, ratio)
        if self._shown_tempo != earlier and not ratio == earlier[1] == 1:
            self._agenda.outputs.append(State(self._agenda.now_us, SONG_TEMPO, f"{tempo_bpm * ratio:.1f}"))

    def _chase(self) -> None:
        """Sets every program and controller to what it would have been."""
        # A loop from the top does not set the song up again: its reset would cut the reverb.
        self._is_set_up = self._agenda.now_us - self._halted_us < _WRAP_US
        wanted = self._wanted.before(max(self._event_index, self._set_up_events * self._is_set_up))
        self.transposer = Transposer(self.transposer.semitones)
        changes = wanted.changes_from(self._sent)
        if changes is None:
            self.reset_module()
        for data in wanted.messages():
            self.transposer.move(data)
        for data in wanted.changes_after_reset() if changes is None else changes:
            self._send(data)
        self._sent = wanted

    def _send(self, data: bytes) -> None:
        if data[0] >= messages.SYSEX or self._ledger.see(data):
            self._deliver(data)
        else:
            self._pass_muted(data)

    def _pass_muted(self, data: bytes) -> None:
        if self._muted_notes.see(data):
            self._on_channel_message(data)

    def _release(self, channel: int | None) -> None:
        for data in self._muted_notes.releases(channel):
            self._on_channel_message(data)
        for data in self._ledger.releases(channel):
            self._deliver(data)

    def _deliver(self, data: bytes) -> None:
        if data[0] >= messages.CONTROL_CHANGE:
            self._sent.see(data)
        self._emit(self._fader.rewritten(data))
        if data[0] < messages.SYSEX:
            self._on_channel_message(data)
        elif reset_kind(data):
            self._on_reset(self.song.channels - self.muted)
        else:
            self._on_sysex(data)

    def _emit(self, batch: list[bytes]) -> None:
        for data in batch:
            self._router.to_module(Port.SONG, data, at_once=False)
            if not (messages.CONTROL_CHANGE <= data[0] < messages.SYSEX and self._yields(data[0] & 0x0F)):
                self._router.part_out(None, data)

    def _yields(self, channel: int) -> bool:
        """On MIDI out, settings for a channel with no notes would only disturb the player's part."""
        return channel not in self.song.channels and self._is_players_channel(channel)

    def _find_next_tick(self) -> None:
        song, next_bar = self.song, min(self._bar_index + 1, len(self.bars) - 1)
        self.next_tick = min(
            self._beat_tick,
            self.bars[next_bar][0],
            self.lyrics.next_tick,
            song.events[self._event_index].tick if self._event_index < len(song.events) else NEVER,
            song.tempos[self._tempo_index + 1].tick if self._tempo_index + 1 < len(song.tempos) else NEVER,
        )


def _bars(song: Song) -> list[tuple[int, Meter]]:
    """Each bar's first tick and metre, and last the bar line at which the song is over."""
    bars = list(islice(bar_starts(song), MAX_SONG_BARS + 1))
    if len(bars) > MAX_SONG_BARS:
        raise ArrangerError(f"the song has over {MAX_SONG_BARS} bars, which is more than can be played.")
    last_tick, meter = bars[-1]
    return [*bars, (last_tick + meter.bar_ticks, meter)]


def _chords(song: Song, bars: list[tuple[int, Meter]]) -> list[tuple[int, Chord | None]]:
    charted = zip(song.chart.bars if song.chart else (), bars, strict=False)
    changes = [(start + tick, chord) for bar, (start, meter) in charted for tick, chord in bar.changes(meter)]
    return sorted(changes, key=_BY_TICK)
