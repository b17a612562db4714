"""One recording: always a MIDI file, and a WAV file of the same name if that is asked for."""

import glob
import os
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from arranger.engine.outputs import Beat, State
from arranger.errors import ArrangerError, Place
from arranger.files.folders import made_folder
from arranger.files.suffixes import MIDI_SUFFIXES
from arranger.live.system.notices import Notices
from arranger.live.takes.journal_format import AUDIO_FRAME
from arranger.live.takes.take_journal import Journal, abandoned_journals, free_take, takes_folder
from arranger.midi.meter import TICKS_PER_QUARTER
from arranger.recording.performance import Step
from arranger.song.song import TempoChange, load_song

if TYPE_CHECKING:
    from arranger.live.audio.audio_tap import AudioTap
    from arranger.live.takes.audio_take import AudioTake

AUDIO_SUFFIX = ".wav"


class Speakers(Protocol):
    @property
    def tap(self) -> "AudioTap": ...
    def frame_at(self, time_us: int) -> int: ...


def dated_take(suffix: str) -> Path:
    folder = made_folder(takes_folder(), "Name a file elsewhere: record FILE.mid.")
    return folder / f"{time.strftime('%Y-%m-%d %H.%M.%S')}{suffix}"


def saved_take(name: str) -> Path:
    """The MIDI file of a take in the takes folder, by its name without the suffix."""
    paths = takes_folder().iterdir() if takes_folder().is_dir() else ()
    if found := [path for path in paths if path.stem == name and path.suffix.lower() in MIDI_SUFFIXES]:
        return found[0]
    raise ArrangerError(f"there is no take '{name[:80]}' in {takes_folder()}.")


def wants_audio(path: Path) -> bool:
    if path.suffix.lower() not in (*MIDI_SUFFIXES, AUDIO_SUFFIX):
        raise ArrangerError("a take's name ends with .mid, or with .wav for audio as well.", Place(str(path)))
    return path.suffix.lower() == AUDIO_SUFFIX


class Take:
    def __init__(self, wanted: Path, speakers: Speakers | None, notices: Notices) -> None:
        """Takes the next free name if the wanted one is in use."""
        has_audio = wants_audio(wanted)
        if has_audio and speakers is None:
            raise ArrangerError("there is no audio to record. Record a .mid file, and render it afterwards.")
        self.path = free_take(wanted.with_suffix(MIDI_SUFFIXES[0]) if has_audio else wanted, wanted.suffix)
        self.start_us = 0
        self._speakers, self._notices = speakers, notices
        self._audio: AudioTake | None = None
        try:
            if has_audio and speakers:
                from arranger.live.takes import audio_take

                self._audio = audio_take.AudioTake(self.path.with_suffix(wanted.suffix), speakers.tap)
            self._journal = Journal.begin(self.path)
        except OSError as error:
            if self._audio:
                self._audio.close()
                self._audio.paths[0].unlink(missing_ok=True)
            cause = f"cannot be written: {error.strerror or error}. Check its folder."
            raise ArrangerError(cause, Place(str(wanted))) from error
        if self.path.stem != wanted.stem:
            notices.tell(f"{wanted} exists already, and is not replaced.")
        notices.tell(f"Recording to {self.path}{f' and {self._audio.paths[0].name}' if self._audio else ''}")

    def write(self, steps: Sequence[Step]) -> None:
        """Raises OSError if the MIDI cannot be kept. The audio is far larger, and fails alone."""
        self._journal.append([*steps, *self._audio_frames(steps)], self.start_us)
        try:
            if self._audio:
                self._audio.catch_up()
        except OSError as error:
            self._notices.warn(f"The audio recording has stopped: {error.strerror or error}.")
            self.end_audio()

    def end_audio(self) -> None:
        audio, self._audio = self._audio, None
        if audio:
            audio.close()
            self._notices.tell(f"Saved {', '.join(map(str, audio.paths))}")

    def save(self) -> None:
        _save(self._journal, "Saved", self._notices)

    def _audio_frames(self, steps: Sequence[Step]) -> Iterator[State]:
        if self._audio and self._speakers:
            for beat in (step for step in steps if isinstance(step, Beat)):
                frame = self._speakers.frame_at(beat.time_us) - self._audio.first_frame
                yield State(beat.time_us, AUDIO_FRAME, str(frame))


def recover_takes(notices: Notices) -> None:
    for journal in abandoned_journals():
        _save(journal, "Recovered an unfinished take as", notices)


def _save(journal: Journal, report: str, notices: Notices) -> None:
    try:
        path = journal.finish()
    except ArrangerError as error:
        notices.warn(f"{error} {journal.path} is kept, and the next `arranger play` tries again.")
        return
    notices.tell(f"{report} {path}")
    if journal.master_entries and journal.beat_frames:
        try:
            _align(journal, path, notices)
        except ArrangerError as error:
            notices.warn(f"The audio could not be moved to the DAW's bars. {error}")


def _align(journal: Journal, midi: Path, notices: Notices) -> None:
    from arranger.live.takes.audio_alignment import Entrance, align_audio

    tempos = load_song(midi).tempos
    entrances = [
        Entrance(journal.beat_frames[beat_us], beat_us - start_us, _time_us(tempos, tick))
        for start_us, beat_us, tick in journal.master_entries
        if beat_us in journal.beat_frames
    ]
    if as_played := align_audio(_audio_beside(journal.path.with_suffix("")), entrances):
        notices.tell(f"The audio now lies on the DAW's bars. All that you played is in {as_played}")


def _audio_beside(take: Path) -> Path:
    """Its suffix is in whichever case the player typed."""
    found = take.parent.glob(f"{glob.escape(take.stem)}.[wW][aA][vV]")
    return max(found, key=os.path.getmtime, default=take.with_suffix(AUDIO_SUFFIX))


def _time_us(tempos: Sequence[TempoChange], tick: int) -> float:
    tempo = next(tempo for tempo in reversed(tempos) if tempo.tick <= tick)
    return tempo.time_us + (tick - tempo.tick) * tempo.us_per_quarter / TICKS_PER_QUARTER
