"""A performance as audio: the sound module is set up, played, and written to a mix and stems."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.files.folders import made_folder
from arranger.offline.audio_export import AudioFormat, Stems, check_wav_size, export_audio
from arranger.offline.audio_render import AudioRender, Block
from arranger.recording.destination import check_destination
from arranger.recording.part_names import PART_ORDER, part_name, song_part_name
from arranger.recording.performance import Performance
from arranger.sound.audio_defaults import DEFAULT_BITS, DEFAULT_POLYPHONY, DEFAULT_RATE_HZ
from arranger.sound.collection.stack import find_banks
from arranger.sound.levels.matcher import matched_synth
from arranger.sound.synth import Synth, part_index

_VOICE_STEMS = ("voice", "harmonist")


class AudioJob(NamedTuple):
    soundfonts: Sequence[Path]
    warn: Callable[[str], None]
    rate_hz: int = DEFAULT_RATE_HZ
    bits: int = DEFAULT_BITS
    polyphony: int = DEFAULT_POLYPHONY
    song_model: str | None = None
    """The band's performance states its own model."""
    prepare_kernels: Callable[[], None] = lambda: None
    """Called once all else is known to be in order, since compiling may take a while."""
    matches_levels: bool = True
    voice: Path | None = None
    """A recording of a singer, for the vocal harmonist."""
    song_harmony: str | None = None
    prepare_effects: Callable[[], None] = lambda: None
    """Called when the music first asks for an insertion effect, which may have to be compiled too."""

    def write(self, performance: Performance, path: Path | None, stems_in: Path | None = None) -> list[Path]:
        """Returns the stems that were written."""
        audio_format = AudioFormat(self.rate_hz, self.bits)
        if path:
            check_wav_size(path, performance.length_us * self.rate_hz // 1_000_000, audio_format)
        stems = _stems(stems_in, performance, path, self.voice) if stems_in else None
        return export_audio(self.blocks(performance, stems is not None), path, stems, audio_format)

    def blocks(self, performance: Performance, with_stems: bool = False) -> Iterator[Block]:
        if self.voice:
            return self._sung_blocks(self.voice, performance, with_stems)
        synth = self._synth(performance, with_stems)
        render = AudioRender(synth, self.rate_hz, with_stems, self.warn, None, self.prepare_effects)
        return self._noting_joined_stems(render.blocks(performance.steps), synth, performance, with_stems)

    def _sung_blocks(self, path: Path, performance: Performance, with_stems: bool) -> Iterator[Block]:
        from arranger.offline.voice_file import VoiceFile
        from arranger.offline.voice_render import VoiceRender, with_song_cues

        steps = performance.steps
        if performance.is_song:
            steps = with_song_cues(steps, self.song_harmony)
        with closing(VoiceFile(path, self.rate_hz)) as file:
            synth = self._synth(performance, with_stems)
            voice = VoiceRender(file, self.rate_hz, synth.latency_frames)
            render = AudioRender(synth, self.rate_hz, with_stems, self.warn, voice, self.prepare_effects)
            yield from self._noting_joined_stems(render.blocks(steps), synth, performance, with_stems)

    def _noting_joined_stems(
        self, blocks: Iterator[Block], synth: Synth, performance: Performance, with_stems: bool
    ) -> Iterator[Block]:
        yield from blocks
        names = _part_names(performance)
        for part, other in synth.joined_stems if with_stems else ():
            self.warn(
                f"{names[part]} shares its effect with {names[other]}, so it is heard in {names[other]}.wav. "
                "To keep them apart, change a setting of one part's effect."
            )

    def _synth(self, performance: Performance, with_stems: bool) -> Synth:
        banks = find_banks(self.soundfonts, self.warn)
        self.prepare_kernels()
        synth = matched_synth(banks, self.rate_hz, self.polyphony, with_stems)
        synth.set_levels_matched(self.matches_levels)
        if self.song_model and performance.is_song:
            synth.set_model(self.song_model)
        return synth


def _part_names(performance: Performance) -> dict[int, str]:
    name_of = song_part_name if performance.is_song else part_name
    return {part_index(*part): name_of(*part) for part in PART_ORDER}


def _stems(folder: Path, performance: Performance, mix_path: Path | None, voice: Path | None) -> Stems:
    names = _part_names(performance)
    names |= enumerate(_VOICE_STEMS if voice else (), len(names))
    made_folder(folder, "Choose another for the stems.")
    paths = [folder / f"{name}.wav" for name in names.values()]
    # macOS and Windows take Bass.wav and bass.wav for one file.
    taken = {os.path.realpath(path).lower() for path in paths}
    if voice and os.path.realpath(voice).lower() in taken:
        raise ArrangerError(
            "a stem would replace this recording. Choose another folder for --stems.", Place(str(voice))
        )
    if mix_path and os.path.realpath(mix_path).lower() in taken:
        raise ArrangerError("a stem may take this name. Choose another name after -o.", Place(str(mix_path)))
    check_destination(paths[0])
    return Stems(folder, names)
