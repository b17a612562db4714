"""`arranger render`: a chart, a log or a MIDI file becomes audio, MIDI or a log."""

import os
from pathlib import Path

import click

from arranger.cli.collector import quiet_collector
from arranger.cli.options import SharedOptions, shared_options
from arranger.errors import ArrangerError, Place
from arranger.files.suffixes import AUDIO_SUFFIXES, CHART_SUFFIXES, LOG_SUFFIX, MIDI_SUFFIXES

_PATH = click.Path(path_type=Path, readable=False)


@click.command()
@click.argument("source", metavar="[INPUT]", required=False)
@click.option(
    "-o", "--output", metavar="OUT", type=_PATH, help="The file to write: .wav, .flac, .mid, .log or .chart."
)
@click.option("--chords", metavar="CHART", help='A chart on the command line, such as "C Am | F G7".')
@click.option("--title", metavar="TEXT", help="Part of a song's title in an iReal playlist.")
@click.option("--choruses", metavar="N", type=int, help="Play a chart this many times.")
@click.option("--keys", metavar="FILE.mid", type=_PATH, help="Play a MIDI file as if on the keyboard.")
@click.option("--voice", metavar="FILE.wav", type=_PATH, help="A recording of a singer, to add harmony to.")
@click.option("--stems", metavar="DIR", type=_PATH, help="Write a file for each part that sounds.")
@click.option(
    "--stem-format",
    type=click.Choice(["wav", "mid"], case_sensitive=False),
    help="Whether the stems are audio or MIDI files. [default: wav]",
)
@click.option("--notation", is_flag=True, help="Write MIDI files in which MuseScore shows the chord names.")
@click.option("--bits", type=click.Choice([16, 24]), help="The sample size of audio files. [default: 16]")
@click.option("--settings", is_flag=True, help="Use the settings file, which a render otherwise ignores.")
@quiet_collector()
@shared_options
def render(
    source: str | None,
    output: Path | None,
    chords: str | None,
    title: str | None,
    choruses: int | None,
    keys: Path | None,
    voice: Path | None,
    stems: Path | None,
    stem_format: str | None,
    notation: bool,
    bits: int | None,
    settings: bool,
    options: SharedOptions,
) -> None:
    """Turn a chart, a log or a MIDI file into audio or MIDI.

    INPUT may also be a chord sheet, a ChordPro or MusicXML file, or an iReal Pro link or playlist.
    A playlist alone lists its titles.

    \b
      arranger render --chords "C Am | F G7" --style bossa -o bossa.wav
      arranger render blues.txt -o blues.mid
      arranger render song.mid -o song.flac --stems parts
      arranger render jazz.html --title "autumn" --choruses 3 -o autumn.wav
    """
    if sum(given is not None for given in (source, chords, keys)) != 1:
        raise ArrangerError('name one thing to render: a file, --chords "C | G7", or --keys FILE.mid.')

    if stem_format and stems is None:
        raise ArrangerError("--stem-format needs a folder for the stems. Add --stems DIR.")
    if notation and stem_format != "mid" and not (output and output.suffix.lower() in MIDI_SUFFIXES):
        raise ArrangerError("--notation is for MIDI files. End -o with .mid.")
    audio_stems, midi_stems = (None, stems) if stem_format == "mid" else (stems, None)

    from arranger.cli.rendering.render_input import RenderInput, list_titles

    given = RenderInput(source, chords, keys, title, choruses)
    if output is None and stems is None and list_titles(given):
        return
    _check_output(output, stems, source or keys)
    _check_output(output, stems, voice)
    if midi_stems:
        _check_midi_stems(midi_stems, output, source or keys)
    if settings:
        from arranger.cli.saved_settings import RenderOptions

        has_audio = audio_stems is not None or (
            output is not None and output.suffix.lower() in AUDIO_SUFFIXES
        )
        options = RenderOptions.over_settings(options, has_audio)

    from arranger.cli.rendering.render_job import RenderJob

    RenderJob(output, audio_stems, midi_stems, bits, options, notation, voice).run(given)


def _check_midi_stems(folder: Path, *others: str | Path | None) -> None:
    from arranger.recording.part_names import STEM_NAMES

    # macOS and Windows take Bass.mid and bass.mid for one file.
    stems = {os.path.realpath(folder / f"{name}.mid").lower() for name in STEM_NAMES}
    for other in others:
        if other and os.path.realpath(other).lower() in stems:
            raise ArrangerError(
                "a stem may take this name. Choose another folder for --stems.", Place(str(other))
            )


def _check_output(output: Path | None, stems: Path | None, source: str | Path | None) -> None:
    if output is None:
        if stems is None:
            raise ArrangerError("say where to write, as in -o song.wav (or .flac, .mid, .log, .chart).")
        return
    place = Place(str(output))
    if output.suffix.lower() not in (*AUDIO_SUFFIXES, *MIDI_SUFFIXES, *CHART_SUFFIXES, LOG_SUFFIX):
        raise ArrangerError(
            "this kind of file cannot be written. End it with .wav, .flac, .mid, .log or .chart.", place
        )
    if source and os.path.exists(source) and os.path.exists(output) and output.samefile(source):
        raise ArrangerError("this is the input, and would be lost. Choose another name after -o.", place)
