"""The audio side of `render` and `demo`, apart from the rest because numpy and LLVM are slow to import."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from arranger.cli.compiling import compile_in_view
from arranger.cli.options import DEFAULT_POLYPHONY, DEFAULT_RATE_HZ, SharedOptions
from arranger.cli.reporting import Warnings, reported
from arranger.errors import ArrangerError, Place
from arranger.offline.audio_export import AudioFormat, Stems, check_wav_size, export_audio
from arranger.offline.audio_render import AudioRender, Block
from arranger.offline.destination import check_destination
from arranger.offline.part_names import PART_ORDER, part_name, song_part_name
from arranger.offline.performance import Performance
from arranger.sound.bank_search import find_banks
from arranger.sound.synth import Synth, part_index


def write_audio(
    performance: Performance,
    path: Path | None,
    stems_folder: Path | None,
    bits: int | None,
    options: SharedOptions,
    warn: Warnings,
) -> list[Path]:
    """Returns the stems that were written."""
    audio_format = AudioFormat(options.rate_hz or DEFAULT_RATE_HZ, bits or 16)
    if path:
        check_wav_size(path, performance.length_us * audio_format.rate_hz // 1_000_000, audio_format)
    stems = _stems(stems_folder, performance, path) if stems_folder else None
    with audio_blocks(performance, options, warn, with_stems=stems is not None) as blocks:
        return export_audio(blocks, path, stems, audio_format)


@contextmanager
def audio_blocks(
    performance: Performance, options: SharedOptions, warn: Warnings, with_stems: bool = False
) -> Iterator[Iterator[Block]]:
    rate_hz = options.rate_hz or DEFAULT_RATE_HZ
    banks = find_banks(options.soundfonts)
    compile_in_view()
    synth = Synth(banks, rate_hz, options.polyphony or DEFAULT_POLYPHONY, with_stems)
    if options.model and performance.is_song:
        synth.set_model(options.value_of("model"))
    with reported(performance, warn) as watched:
        yield AudioRender(synth, rate_hz, with_stems, warn).blocks(watched.steps)


def _stems(folder: Path, performance: Performance, mix_path: Path | None) -> Stems:
    name_of = song_part_name if performance.is_song else part_name
    names = {part_index(*part): name_of(*part) for part in PART_ORDER}
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ArrangerError(f"cannot be made a folder: {error.strerror}.", Place(str(folder))) from error
    paths = [folder / f"{name}.wav" for name in names.values()]
    # macOS and Windows take Bass.wav and bass.wav for one file.
    if mix_path and os.path.realpath(mix_path).lower() in (os.path.realpath(path).lower() for path in paths):
        raise ArrangerError("a stem may take this name. Give -o another.", Place(str(mix_path)))
    check_destination(paths[0])
    return Stems(folder, names)
