"""Commands for charts, the chord looper, songs and whole panel settings."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from arranger.engine.actions.base import Actions, Switch, switched
from arranger.engine.commands.long_arguments import applied_commands, typed_chart
from arranger.engine.commands.table import COMMANDS, Command
from arranger.engine.instrument import Instrument
from arranger.engine.reports.undo import ChartUndo
from arranger.engine.songs.chart_guide import ChartGuide
from arranger.engine.songs.chart_run import ChartRun
from arranger.engine.songs.coming_commands import foresee
from arranger.engine.timing.transport import SongChange
from arranger.errors import ArrangerError
from arranger.harmony.chord import Chord
from arranger.song.charts.chart import Chart
from arranger.song.charts.chart_arranging import arranged

if TYPE_CHECKING:
    from arranger.engine.songs.song_player import SongPlayer
    from arranger.song.song import Song


class SongActions(Actions):
    def __init__(
        self, instrument: Instrument, obey: Callable[[Command], None], load_song: Callable[[Path], "Song"]
    ) -> None:
        super().__init__(instrument, obey)
        self._load_song = load_song
        self._chart: Chart | None = None
        """As it was given, before any arranging."""
        self.undo = ChartUndo(instrument, obey)

    def chart(self, text: str | None) -> None:
        self.load_chart(typed_chart(text) if text else None)

    def load_chart(self, chart: Chart | None) -> None:
        """It begins at the next bar line. Under a master that is playing, its bars are the master's."""
        it = self._it
        guide = chart and self._guide(self._run(self._as_played(chart)))
        self._chart = chart
        if guide:
            if not it.is_closing:
                it.set_song(None)
            it.conductor.expect(partial(guide.run.foresee, guide.run.bars[0]))
        elif it.song is None:
            it.keyboard.needs_chords = True
        it.transport.at_bar_line(SongChange(self._begin_chart, guide))

    def lead(self, leader: str) -> None:
        """The one who takes over goes on from the bar that the other has reached."""
        it = self._it
        if leader == "hand" and it.guide and not it.guide.loops:
            it.keyboard.needs_chords = True
        it.transport.at_bar_line(partial(self._change_lead, leader == "hand"))

    def melody(self, part: str | None) -> None:
        self._it.melody.choose_part(part)

    def arrange(self, on: Switch) -> None:
        it = self._it
        was_on, it.arranges_charts = it.arranges_charts, switched(on, it.arranges_charts)
        if it.arranges_charts != was_on:
            it.transport.at_bar_line(self._arrange_again)

    def looper(self, mode: str) -> None:
        it, looper = self._it, self._it.looper
        if it.song and mode != "off":
            raise ArrangerError("the looper cannot be used with a MIDI song. Send 'song off' first.")
        if mode == "play" and looper.chart is None and looper.state != "recording":
            raise ArrangerError("no chords have been recorded. Send 'looper record' first.")
        if mode == "record" and looper.state == "off":
            looper.state = "waiting"
        if mode == "record" or (mode == "off" and looper.state == "playing"):
            it.keyboard.needs_chords = True
        it.transport.at_bar_line(partial(self._switch_looper, mode))

    def song(self, name: str | None) -> None:
        """It stops the band, but waits for an ending or a fade out."""
        change = SongChange(self._begin_song, self._open_song(name) if name else None)
        if self._it.is_closing:
            self._it.transport.at_bar_line(change)
        else:
            change()

    def mute(self, channel: int, on: Switch) -> None:
        self._player.mute(channel - 1, switched(on, channel - 1 in self._player.muted))

    def apply(self, text: str) -> None:
        commands = applied_commands(text)
        for command in commands:
            if not COMMANDS[command.name].fits_in_chart:
                raise ArrangerError(f"'{command.name}' cannot be used inside 'apply'.")
            if command.name == "style":
                self._it.library.load(command.values[0])
        self._it.conductor.expect(partial(foresee, commands, self._it.library.load))
        self._it.transport.at_bar_line(partial(self._apply_now, commands))

    @property
    def _player(self) -> "SongPlayer":
        if self._it.song is None:
            raise ArrangerError("no song is loaded. Load one with 'song FILE' first.")
        return self._it.song

    def _run(self, chart: Chart, loops: bool = False) -> ChartRun:
        it = self._it
        return ChartRun(chart, it.form.queued_style or it.form.style, it.library.load, loops)

    def _guide(self, run: ChartRun) -> ChartGuide:
        it = self._it
        return ChartGuide(
            run,
            it.agenda,
            it.transport,
            it.sync,
            it.practice,
            it.form,
            it.chord,
            it.melody,
            it.fader,
            self._obey,
            ChartUndo(it, self._obey) if run.loops else self.undo,
        )

    def _as_played(self, chart: Chart) -> Chart:
        return arranged(chart) if chart.wants_arranging or self._it.arranges_charts else chart

    def _arrange_again(self) -> None:
        """The chart that is loaded keeps its place."""
        it = self._it
        if self._chart is None or it.sheet.run is None:
            return
        run = ChartRun(self._as_played(self._chart), it.sheet.run.first_style, it.library.load, loops=False)
        run.first_bar, looped_bars = it.sheet.run.first_bar, it.practice.bars
        it.sheet.rearrange(run)
        if it.guide and not it.guide.loops:
            with it.place.keeping_paused_bar():
                it.set_guide(self._guide(run))
            it.practice.bars = looped_bars

    def _open_song(self, name: str) -> "SongPlayer":
        from arranger.engine.songs.song_player import SongPlayer

        it = self._it
        song = self._load_song(Path(os.path.expanduser(name)))
        player = SongPlayer(
            song,
            it.agenda,
            it.router,
            it.transport,
            it.metronome,
            it.practice,
            it.mixer.is_players_channel,
            it.follow_songs_reset,
            self._hear_song,
            it.harmonist.hear_song,
            it.mixer.note_songs_sysex,
        )
        for warning in song.warnings:
            it.agenda.notice(warning)
        return player

    def _begin_song(self, player: "SongPlayer | None") -> None:
        it = self._it
        it.set_song(player)
        if player:
            self.undo.take()
            player.transposer.semitones = it.chord.transpose
            player.set_volume(it.mixer.group_volumes["band"])

    def _begin_chart(self, guide: ChartGuide | None) -> None:
        """What the last chart has changed is now simply how the panel is set."""
        it = self._it
        self.undo.take()
        if guide:
            it.set_song(None)
            it.forget_last_song()
        it.sheet.load(guide.run if guide else None)
        if guide and not it.sheet.is_hand_leading:
            self._hand_over(guide, 0)
        else:
            it.set_guide(None)

    def _hand_over(self, guide: ChartGuide, bar: int) -> None:
        """From that bar, or for the first from its intro."""
        it = self._it
        it.set_guide(guide)
        if not it.transport.running:
            guide.run.first_bar = 0
            it.sync.move_pause(bar and it.place.prepare_jump(bar))
        elif it.sync.gives_place:
            guide.locate(it.conductor.bar.start_tick)
        else:
            played = bar and next(n for n, other in enumerate(guide.run.bars) if other.number == bar)
            guide.run.first_bar = max(it.conductor.bar.number, 0) - played

    def _change_lead(self, is_hand_leading: bool) -> None:
        it, sheet, run = self._it, self._it.sheet, self._it.sheet.run
        was_following, sheet.is_hand_leading = sheet.is_following, is_hand_leading
        if run is None or was_following == is_hand_leading or it.looper.state == "playing":
            return
        if is_hand_leading:
            sheet.jump(it.place.written_bar or 0, chooses_main=False)
            it.set_guide(None)
        else:
            self._hand_over(self._guide(run), sheet.coming_bar if it.transport.running else sheet.bar)

    def _hear_song(self, chord: Chord | None) -> None:
        """A chord that the player holds outranks the song's."""
        it = self._it
        if not (it.sheet.is_hand_leading or it.left_hand.reader.is_held):
            it.chord.write(chord)

    def _switch_looper(self, mode: str) -> None:
        it, looper = self._it, self._it.looper
        if looper.state == "recording":
            looper.finish()
        if not it.sheet.is_hand_leading and (mode != "off" or looper.state == "playing"):
            # The loop takes the chart's place for good.
            self.undo.take()
            it.sheet.load(None)
        if mode == "play" and looper.chart:
            guide = self._guide(self._run(looper.chart, loops=True))
            it.set_guide(guide)
            looper.play(guide.run)
            return
        if mode == "record" or looper.state == "playing":
            it.set_guide(None)
        looper.state = "off"
        if mode == "record":
            looper.begin(it.chord.played)

    def _apply_now(self, commands: tuple[Command, ...]) -> None:
        it = self._it
        # An ending that is waiting was pressed later, or these commands would have waited for it.
        ending = it.form.queued if it.form.awaits_ending else None
        with it.mixer.gathering(), it.pads.gathering():
            for command in commands:
                # Switches that are already right are not sent again, and a new main comes with no fill.
                if command.name == "main":
                    with it.form.without_auto_fill():
                        self._obey(command)
                    it.form.queued = it.form.queued or ending
                elif command.name != "part" or it.switches.own[command.values[0]] is not command.values[1]:
                    self._obey(command)
