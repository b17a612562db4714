"""`arranger play`: the live instrument."""

import os
from contextlib import closing, nullcontext, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from arranger.cli.options import SharedOptions, shared_options
from arranger.engine.commands.audio_buffer import BUFFER, DEFAULT_BUFFER_MS
from arranger.errors import ArrangerError, Place
from arranger.files.suffixes import AUDIO_SUFFIXES, MIDI_SUFFIXES, SONG_SUFFIXES
from arranger.live.system.port_names import MIDI_APIS
from arranger.panel.options import DEFAULT_PORT, PanelOptions

if TYPE_CHECKING:
    from arranger.live.audio.sound_out import SoundOut
    from arranger.live.live_instrument import LiveInstrument
    from arranger.live.stored.settings import Settings
    from arranger.live.stored.song_files import SongFile

_FILE = click.Path(path_type=Path, readable=False)


def _read_buffer(_context: click.Context, _option: click.Parameter, text: str | None) -> int | None:
    try:
        return None if text is None else int(BUFFER.read(text))
    except ArrangerError as error:
        raise error.at(Place("--buffer")) from None


@click.command()
@click.argument("style_name", metavar="[STYLE]", required=False)
@click.option(
    "--keyboard",
    metavar="PORT",
    multiple=True,
    help="A keyboard, by part of its name. You can repeat this. [default: every keyboard found]",
)
@click.option(
    "--midi-in", metavar="PORT", multiple=True, help="An input from a DAW. Each channel plays one part."
)
@click.option(
    "--midi-out", metavar="PORT", multiple=True, help="An output for the band and the keyboard parts."
)
@click.option(
    "--midi-api",
    type=click.Choice(MIDI_APIS, case_sensitive=False),
    help="The MIDI system. [default: the first that answers]",
)
@click.option("--audio", metavar="DEVICE", help="The audio output, by part of its name.")
@click.option("--microphone", metavar="DEVICE", help="Sing through this input: part of its name, or default.")
@click.option(
    "--buffer",
    metavar="MS",
    callback=_read_buffer,
    help=f"The audio buffer in milliseconds. Raise it if the sound crackles. [default: {DEFAULT_BUFFER_MS}]",
)
@click.option("--part-outputs", is_flag=True, help="Send each part to its own pair of audio outputs.")
@click.option("--no-audio", is_flag=True, help="Make no sound, and only send MIDI.")
@click.option("--log", metavar="FILE", type=_FILE, help="Write a log that 'arranger render' replays exactly.")
@click.option(
    "--record", metavar="FILE.mid", type=_FILE, help="Record a take. FILE.wav records audio as well."
)
@click.option("--song", metavar="FILE", help="Load a MIDI song, a chart or an iReal link to play over.")
@click.option("--title", metavar="TEXT", help="With --song: part of a title in an iReal playlist.")
@click.option("--open", "opens_browser", is_flag=True, help="Open the front panel in your browser.")
@click.option(
    "--panel-port",
    metavar="N",
    type=click.IntRange(0, 65535),
    help=f"The front panel's port. If it is taken, another is used. [default: {DEFAULT_PORT}]",
)
@click.option("--panel-lan", is_flag=True, help="Let a tablet on your network reach the panel, by a QR code.")
@click.option(
    "--panel-remember/--panel-forget",
    default=None,
    help="With --panel-lan: let the same tablets in after every restart, or make them scan again.",
)
@click.option("--no-panel", is_flag=True, help="Run without the front panel.")
@shared_options
def play(
    style_name: str | None,
    keyboard: tuple[str, ...],
    midi_in: tuple[str, ...],
    midi_out: tuple[str, ...],
    midi_api: str | None,
    audio: str | None,
    microphone: str | None,
    buffer: int | None,
    part_outputs: bool,
    no_audio: bool,
    log: Path | None,
    record: Path | None,
    song: str | None,
    title: str | None,
    opens_browser: bool,
    panel_port: int | None,
    panel_lan: bool,
    panel_remember: bool | None,
    no_panel: bool,
    options: SharedOptions,
) -> None:
    """Play live: hold a chord below middle C and the band follows.

    \b
      arranger play bossa --open
      arranger play swing --tempo 160 --record take.mid
      arranger play --sync midi --midi-out "USB MIDI" --no-audio

    'arranger doctor' lists the ports and devices. When standard input is not a terminal, each of its lines is
    a command.
    """
    from arranger.cli.saved_settings import with_saved_settings
    from arranger.live.stored.settings import Settings
    from arranger.live.stored.song_files import open_song_file
    from arranger.style.library.library import DEFAULT_STYLE

    if style_name and options.style and style_name != options.style:
        raise ArrangerError(f"both '{style_name}' and --style {options.style} name the style. Leave one out.")
    if microphone is not None and not microphone.strip():
        raise ArrangerError("the microphone's name is empty. 'arranger doctor' lists the inputs.")
    # As in the command, and not part of the name of an "Office" microphone.
    microphone = None if (microphone or "").lower() == "off" else microphone
    of_audio = {"audio": audio, "microphone": microphone, "buffer": buffer, "part-outputs": part_outputs}
    for name, value in of_audio.items():
        if no_audio and value:
            raise ArrangerError(f"--{name} and --no-audio contradict each other. Leave one out.")
    if title and not song:
        raise ArrangerError("--title picks a song from a playlist. Name that with --song.")
    if no_panel and (opens_browser or panel_lan or panel_port is not None):
        raise ArrangerError("--no-panel contradicts --open, --panel-port and --panel-lan. Leave one out.")
    if panel_remember is not None and not panel_lan:
        raise ArrangerError("--panel-remember and --panel-forget are for tablets. Add --panel-lan.")
    port = DEFAULT_PORT if panel_port is None else panel_port
    panel = PanelOptions(port, panel_lan, opens_browser, remembers=panel_remember)
    style_name = style_name or options.style
    song_file = open_song_file(song, title, style_name, options.tempo) if song else None
    options = options._replace(style=style_name or DEFAULT_STYLE)
    settings = with_saved_settings(
        options,
        Settings(keyboard, midi_in, midi_out, midi_api, audio, buffer=buffer, part_outputs=part_outputs),
    )
    _check(settings, log, record)
    _run(settings, options, not no_audio, log, record, song_file, None if no_panel else panel, microphone)


def _check(settings: "Settings", log: Path | None, record: Path | None) -> None:
    """Mistakes are refused before the sound engine is loaded, which can take a while."""
    from arranger.live.takes.take import wants_audio
    from arranger.recording.destination import check_destination

    if not all(name.strip() for name in (*settings.keyboard, *settings.midi_in, *settings.midi_out)):
        raise ArrangerError("a port's name is empty. 'arranger doctor' lists the ports.")
    if log:
        _check_log(log)
    if record:
        wants_audio(record)
        check_destination(record)


def _check_log(path: Path) -> None:
    """The only file that a log replaces is a log that this version can read."""
    from arranger.song.log import read_log

    if path.suffix.lower() in (*SONG_SUFFIXES, *AUDIO_SUFFIXES):
        cause = "a log is plain text. End its name with .log; for a take, use --record."
        raise ArrangerError(cause, Place(str(path)))
    try:
        if os.path.isfile(path):
            next(read_log(path), None)
    except ArrangerError as error:
        raise ArrangerError(f"{error}\nThe log will not replace it. Name another file for --log.") from None


def _run(
    settings: "Settings",
    options: SharedOptions,
    has_sound: bool,
    log: Path | None,
    take: Path | None,
    song_file: "SongFile | None",
    panel: PanelOptions | None,
    microphone: str | None,
) -> None:
    from arranger.live.live_instrument import LiveInstrument
    from arranger.live.system.library_stderr import silenced_stderr
    from arranger.live.system.notices import Notices
    from arranger.live.takes.take import wants_audio
    from arranger.live.terminal.terminal import NoticePrinter, attend, quitting_on_signals
    from arranger.panel.link import PanelLink

    notices = Notices()
    printer = NoticePrinter(notices)
    instrument = LiveInstrument(settings, notices, song_file=song_file, microphone=microphone)
    with silenced_stderr(), closing(instrument):
        can_wait = not (take and wants_audio(take))
        sound = _sound(settings, options, instrument, can_wait) if has_sound else None
        if sound and microphone:
            from arranger.cli.compiling import compile_harmonist_in_view

            compile_harmonist_in_view()
            sound.listen_to(microphone)
        if take and has_sound and sound is None and wants_audio(take):
            take = take.with_suffix(MIDI_SUFFIXES[0])
            notices.warn("With no sound, the take has no audio. 'arranger render' can make that afterwards.")
        try:
            with (
                quitting_on_signals(instrument),
                instrument.playing(sound, log, take),
                PanelLink(instrument, panel) if panel else nullcontext(),
            ):
                attend(instrument, printer)
        finally:
            printer.flush()


def _sound(
    settings: "Settings", options: SharedOptions, instrument: "LiveInstrument", can_wait: bool
) -> "SoundOut | None":
    """With no audio output, the synth is not loaded until one turns up. For one that is named, it is.

    If the sound `can_wait`, the instrument compiles the kernels itself, while MIDI and the panel work.
    """
    from arranger.live.audio.audio_device import AudioSystem
    from arranger.live.audio.devices import AudioError
    from arranger.sound.collection.listing import better_bank_offer
    from arranger.sound.collection.stack import find_banks

    notices = instrument.notices
    # A bank that is named but missing is a mistake. With none at all, the rest still works.
    named_banks = settings.soundfont and find_banks(settings.soundfont)
    try:
        banks, system = named_banks or find_banks(warn=notices.warn), AudioSystem()
        instrument.await_audio(system)
        rate_hz = system.choose_rate(settings.audio, settings.rate)
    except ArrangerError as error:
        notices.warn(f"No sound: {error} Everything else still works.")
        return None
    if not named_banks and (advice := better_bank_offer(banks)):
        notices.tell(advice)
    if settings.rate not in (None, rate_hz):
        if options.rate_hz:
            raise ArrangerError(
                f"the audio output runs at {rate_hz} Hz only. Leave this out.", Place("--rate")
            )
        notices.warn(f"The audio output does not run at the settings' {settings.rate} Hz.")

    from arranger.cli.compiling import compile_in_view
    from arranger.cli.progress import progress
    from arranger.live.audio.sound_out import SoundOut, stage_synth
    from arranger.sound.machine_code import is_compiled

    if can_wait and not is_compiled():
        with suppress(AudioError):
            system.find(settings.audio)
            return None
    compile_in_view()
    with progress("Unpacking the samples") as show_share:
        synth = stage_synth(
            banks, rate_hz, settings.polyphony, show_share=show_share, has_part_outputs=settings.part_outputs
        )
    return SoundOut(system, settings.audio, synth, notices, settings.buffer, settings.part_outputs)
