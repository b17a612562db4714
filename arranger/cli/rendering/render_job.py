"""One run of `arranger render`: reading the input, and handing its performance to the right writer.

Each reader and writer is imported where it is used: a song needs no engine, and a MIDI file no sound.
"""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from arranger.cli.options import SharedOptions
from arranger.cli.rendering.render_input import RenderInput
from arranger.cli.reporting import Warnings, reported
from arranger.cli.termination import cleaning_up_when_terminated
from arranger.errors import ArrangerError, Place
from arranger.files.folders import made_folder
from arranger.files.suffixes import AUDIO_SUFFIXES, CHART_SUFFIXES, LOG_SUFFIX, MIDI_SUFFIXES
from arranger.files.text import printable
from arranger.midi.messages import is_note_on
from arranger.offline.input_kind import InputKind
from arranger.recording.destination import check_destination
from arranger.recording.performance import Performance

if TYPE_CHECKING:
    from arranger.song.charts.chart import Chart
    from arranger.song.song import Song

_NO_CLOCK = "no MIDI clock comes with it"
_NO_KEYS = "its chords are written down, and not played on the keys"
_NO_BAND = "it plays without the band. To have the band follow it, use --keys"
_NO_MELODY = "only a chart or a score has a melody of its own"
_UNUSABLE_OPTIONS = {
    InputKind.CHART: {"sync": _NO_CLOCK, "fingering": _NO_KEYS, "split": _NO_KEYS},
    InputKind.LOG: {},
    InputKind.KEYS: {"melody": _NO_MELODY, "arrange": "it is for charts", "sync": _NO_CLOCK},
    InputKind.SONG: {
        "melody": _NO_MELODY,
        "arrange": "it is for charts. Save the song as a .chart file first",
        "sync": _NO_CLOCK,
        "style": _NO_BAND,
        "fingering": _NO_BAND,
        "split": _NO_BAND,
    },
}


class RenderJob:
    def __init__(
        self,
        output: Path | None,
        stems: Path | None,
        midi_stems: Path | None,
        bits: int | None,
        options: SharedOptions,
        is_for_notation: bool,
        voice: Path | None = None,
    ) -> None:
        self._voice = voice
        self._output = output
        self._is_for_notation = is_for_notation
        self._stems, self._midi_stems = stems, midi_stems
        self._bits = bits
        self._options = options
        self._warn = Warnings()
        self._song: Song | None = None
        self._chart: Chart | None = None
        self._saves_chart = output is not None and output.suffix.lower() in CHART_SUFFIXES
        # Only a log shows MIDI out, so any other render is spared the making of it.
        self._has_midi_out = output is not None and output.suffix.lower() == LOG_SUFFIX

    def run(self, given: RenderInput) -> None:
        kind = given.kind()
        self._refuse_chart_options(kind, given)
        self._refuse_unusable_options(kind)
        if self._output:
            check_destination(self._output)
        perform = self._performer(kind, given)
        audio_path = self._output if self._output and self._output.suffix.lower() in AUDIO_SUFFIXES else None
        with cleaning_up_when_terminated():
            if audio_path or self._stems:
                self._write_audio(perform(), audio_path)
            else:
                self._warn_of_audio_options()
            if self._midi_stems:
                self._write_midi_stems(perform(), self._midi_stems)
            if self._output and self._chart and self._saves_chart:
                from arranger.cli.rendering.render_chart import save_chart

                save_chart(self._chart, self._options, self._output)
            elif self._output and not audio_path:
                self._write_messages(perform(), self._output)
        if self._output:
            click.echo(f"Wrote {printable(str(self._output))}")

    def _refuse_chart_options(self, kind: InputKind, given: RenderInput) -> None:
        if kind is InputKind.CHART:
            return
        for name in ("title", "choruses"):
            if getattr(given, name) is not None:
                raise ArrangerError(f"--{name} does not apply to {kind}: it is for charts.")
        if self._saves_chart and kind is not InputKind.SONG:
            raise ArrangerError(f"{kind} cannot be saved as a chart. End -o with .wav, .flac, .mid or .log.")

    def _refuse_unusable_options(self, kind: InputKind) -> None:
        for name, reason in _UNUSABLE_OPTIONS[kind].items():
            is_for_the_chart = self._saves_chart and name in ("style", "arrange")
            if getattr(self._options, name) not in (None, False) and not is_for_the_chart:
                raise ArrangerError(f"--{name} does not apply to {kind}: {reason}.")

    def _warn_of_audio_options(self) -> None:
        options = self._options
        given = {
            "soundfont": options.soundfonts,
            "match-levels": options.match_levels,
            "polyphony": options.polyphony,
            "rate": options.rate_hz,
            "bits": self._bits,
            "voice": self._voice,
            "model": (self._song or self._saves_chart) and options.model,
        }
        for name in filter(given.get, given):
            self._warn(f"--{name} changes only audio, and none is being written.")

    def _performer(self, kind: InputKind, given: RenderInput) -> Callable[[], Performance]:
        """Stems beside a MIDI file take the same performance twice."""
        path = given.keys or Path(given.source or "")
        if kind is InputKind.SONG:
            return self._song_performer(path)
        return self._band_performer(kind, given, path)

    def _song_performer(self, path: Path) -> Callable[[], Performance]:
        from arranger.offline.song_source import song_performance

        song = self._load_song(path)
        if self._saves_chart:
            from arranger.song.song_chart import song_as_chart

            self._chart = song_as_chart(song, Place(str(path)))
            for warning in self._chart.warnings:
                self._warn(warning)
        self._song = song = self._changed(song)
        return lambda: song_performance(song, Place(str(path)), self._has_midi_out)

    def _band_performer(self, kind: InputKind, given: RenderInput, path: Path) -> Callable[[], Performance]:
        from arranger.offline.band_sources import (
            NO_MIDI_OUT,
            chart_performance,
            keys_performance,
            log_performance,
        )

        settings = self._options.commands()
        settings += () if self._has_midi_out else NO_MIDI_OUT
        if kind is InputKind.CHART:
            self._chart = chart = given.chart(self._options.style)
            for warning in chart.warnings:
                self._warn(warning)
            return lambda: chart_performance(chart, settings)
        if kind is InputKind.LOG:
            return lambda: log_performance(path, settings, self._warn)
        song = self._load_song(path)
        return lambda: keys_performance(song, settings, Place(str(path)))

    def _load_song(self, path: Path) -> "Song":
        from arranger.song.song import load_song

        song = load_song(path)
        for warning in song.warnings:
            self._warn(warning)
        if not any(is_note_on(event.data) for event in song.events):
            self._warn(f"{path}: it has no notes.")
        return song

    def _changed(self, song: "Song") -> "Song":
        from arranger.song.song_changes import at_tempo, ended_cleanly, transposed

        if self._options.tempo is not None:
            song = at_tempo(song, self._options.value_of("tempo"))
        if self._options.transpose is not None:
            song = transposed(song, self._options.value_of("transpose"))
        return ended_cleanly(song)

    def _write_messages(self, performance: Performance, path: Path) -> None:
        from arranger.recording.midi_export import export_performance, export_song

        with reported(performance, self._warn) as watched:
            if path.suffix.lower() not in MIDI_SUFFIXES:
                from arranger.recording.log_export import export_log

                export_log(watched, path)
            elif self._song:
                if self._song.bank:
                    self._warn(f"{self._song.bank}: a MIDI file cannot hold its bank, so that is left out.")
                export_song(self._song, path, is_for_notation=self._is_for_notation)
            else:
                export_performance(watched, path, is_for_notation=self._is_for_notation)

    def _write_midi_stems(self, performance: Performance, folder: Path) -> None:
        from arranger.recording.midi_export import export_performance, export_song

        made_folder(folder, "Choose another for the stems.")
        with reported(performance, self._warn) as watched:
            if self._song:
                _tell_of_stems(
                    export_song(self._song, folder, is_stems=True, is_for_notation=self._is_for_notation),
                    folder,
                )
            else:
                _tell_of_stems(
                    export_performance(watched, folder, is_stems=True, is_for_notation=self._is_for_notation),
                    folder,
                )

    def _write_audio(self, performance: Performance, path: Path | None) -> None:
        from arranger.cli.rendering.render_audio import write_audio

        if self._options.harmonist and not self._voice:
            self._warn("--harmonist has no singer to follow. Add --voice FILE.wav.")
        stems = write_audio(
            performance, path, self._stems, self._bits, self._options, self._warn, self._voice
        )
        if self._stems:
            _tell_of_stems(stems, self._stems)


def _tell_of_stems(stems: list[Path], folder: Path) -> None:
    click.echo(f"Wrote {len(stems)} stem{'s' * (len(stems) != 1)} in {printable(str(folder))}")
