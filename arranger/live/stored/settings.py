"""The settings file: the rig, as opposed to the song. One table drives the reader and the writer."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from arranger.engine.commands.audio_buffer import BUFFER, DEFAULT_BUFFER_MS
from arranger.engine.commands.table import parse_command
from arranger.errors import Place
from arranger.files import yaml_fields
from arranger.files.folders import config_folder
from arranger.files.yaml_fields import Kind, Problems
from arranger.files.yaml_phrases import phrases, quoted
from arranger.files.yaml_tree import Node
from arranger.live.stored.stored_files import NAME, NAMES, read_stored, write_stored
from arranger.live.system.port_names import MIDI_APIS

FORMAT = 1
_PREFACE = """\
# arranger's settings. `arranger play` reads them, and its options override them.
# `save-settings` writes this file anew, and keeps the one before as settings.yaml.bak.
"""


class EngineSetting(NamedTuple):
    command: str
    place: Place | None = None


class Settings(NamedTuple):
    keyboard: tuple[str, ...] = ()
    midi_in: tuple[str, ...] = ()
    midi_out: tuple[str, ...] = ()
    midi_api: str | None = None
    audio: str | None = None
    soundfont: tuple[Path, ...] = ()
    polyphony: int | None = None
    rate: int | None = None
    engine: tuple[EngineSetting, ...] = ()
    buffer: int | None = None
    part_outputs: bool = False

    def overridden(self, flags: "Settings") -> "Settings":
        """The style comes first, because it loads a tempo; then the model, because it resets the channels."""
        flagged = {_name(setting) for setting in flags.engine}
        engine = [*(setting for setting in self.engine if _name(setting) not in flagged), *flags.engine]
        engine.sort(key=lambda setting: (_name(setting) != "style", _name(setting) != "model"))
        merged = Settings._make(flag or own for own, flag in zip(self, flags, strict=True))
        return merged._replace(engine=tuple(engine))


def settings_path() -> Path:
    return config_folder() / "settings.yaml"


def _name(setting: EngineSetting) -> str:
    return setting.command.split()[0]


def _commands(name: str, is_list: bool = False) -> Kind:
    def read(node: Node, problems: Problems) -> list[EngineSetting]:
        found = list(phrases(node)) if is_list else [(yaml_fields.word(node), node.place)]
        for words, place in found:
            with problems.noting(place):
                parse_command(f"{name} {words}")
        return [EngineSetting(f"{name} {words}", place) for words, place in found]

    return Kind(read, {})


def _bank_paths(node: Node, problems: Problems) -> tuple[Path, ...]:
    return tuple(config_folder() / os.path.expanduser(text) for text in NAMES.read(node, problems))


class _Row(NamedTuple):
    kind: Kind
    comment: str
    example: str | list[str]
    """Shown, commented out, while the setting has no value. A list marks a setting that takes several."""


def _engine_row(name: str, comment: str, example: str | list[str]) -> tuple[str, _Row]:
    return name, _Row(_commands(name, isinstance(example, list)), comment, example)


_ROWS = {
    "keyboard": _Row(NAMES, "Keyboards, by part of the name. With none, every one found.", ["Keystation"]),
    "midi-in": _Row(NAMES, "Inputs from a DAW. Each channel plays one part.", ["loopMIDI 1"]),
    "midi-out": _Row(NAMES, "Outputs that carry the band and the keyboard parts.", ["loopMIDI 2"]),
    "midi-api": _Row(
        yaml_fields.choice({api: api for api in MIDI_APIS}), f"One of {', '.join(MIDI_APIS)}.", "jack"
    ),
    "audio": _Row(NAME, "The audio output, by part of its name.", "USB"),
    "part-outputs": _Row(
        yaml_fields.SWITCH, "on: a pair of audio outputs for each part, after the mix.", "on"
    ),
    "buffer": _Row(
        yaml_fields.scalar(BUFFER.read, {}),
        "The audio buffer, in milliseconds. Raise it if the sound crackles.",
        str(DEFAULT_BUFFER_MS),
    ),
    "soundfont": _Row(
        Kind(_bank_paths, {}), "Sound banks; if two have a sound, the later one plays it.", ["~/piano.sf2"]
    ),
    "polyphony": _Row(yaml_fields.integer(1, 1024), "The most voices that sound at once.", "256"),
    "rate": _Row(yaml_fields.integer(8_000, 192_000), "The sample rate. With none, the device's.", "48000"),
} | dict(
    (
        _engine_row("model", "The Roland model to behave as: e-80, e-96, e-15, e-500 or e-600.", "e-80"),
        _engine_row(
            "sync",
            "Who starts the band and sets its tempo: internal, auto, midi, remote, link or jack.",
            "auto",
        ),
        _engine_row("song-sync", "Another of those modes for MIDI songs, or same.", "same"),
        _engine_row("device-id", "The device id for System Exclusive, from 1 to 32.", "17"),
        _engine_row("latency", "Milliseconds to play behind a DAW, or ahead of it with a minus sign.", "0"),
        _engine_row("in-mode", "Whether MIDI in controls the band: auto, arranger or module.", "auto"),
        _engine_row("split", "Keys below this one play the chords. Middle C is C4.", "C4"),
        _engine_row(
            "fingering", "intelligent, standard, single-finger, piano, slash or rootless.", "intelligent"
        ),
        _engine_row("speed-up", "How much faster a loop gets each time round, and its top tempo.", "4 160"),
        _engine_row("master-tune", "The pitch of A, in hertz.", "440"),
        _engine_row("match-levels", "off: each sound is as loud as its bank makes it.", "on"),
        _engine_row("drum-pads", "A controller's drum pads: auto, a channel, a port's name, or off.", "auto"),
        _engine_row("sustain-pedal", "normal, or inverted if it works the wrong way round.", "normal"),
        _engine_row("line-in", "off: the microphone is silent. It is opened only by --microphone.", "on"),
        _engine_row("line-in-level", "The microphone's level, from 0 to 127.", "127"),
        _engine_row("line-in-gain", "The microphone's gain, from -24 to 24 dB in steps of 6.", "0"),
        _engine_row("local", "off: the keyboard parts sound only through MIDI out.", "on"),
        _engine_row("channel", "Parts moved from the model's channels.", ["bass 3", "acc6 off out"]),
        _engine_row("receive", "Filters on MIDI in, for all parts or one.", ["program off"]),
        _engine_row("transmit", "Filters on MIDI out, for all parts or one.", ["clock off"]),
        _engine_row("map", "Pedals, knobs and keys that send commands.", ["cc:80 fill"]),
    )
)


def read_settings(path: Path | None = None) -> Settings:
    """With no file, nothing is set. Every mistake in it is named in one ArrangerError."""
    path = path or settings_path()
    if not os.path.lexists(path):
        return Settings()
    values = read_stored(path, FORMAT, {name: row.kind for name, row in _ROWS.items()}, "setting")
    rig = {field: values.pop(key) for field in Settings._fields if (key := field.replace("_", "-")) in values}
    return Settings(**rig, engine=tuple(setting for name in _ROWS for setting in values.get(name, ())))


def write_settings(settings: Settings, path: Path | None = None) -> Path:
    path = path or settings_path()
    entries = (_entry(name, row, _values(name, settings)) for name, row in _ROWS.items())
    write_stored(path, FORMAT, f"{_PREFACE}format: {FORMAT}\n{''.join(entries)}")
    return path


def _values(name: str, settings: Settings) -> list[str]:
    field = name.replace("-", "_")
    if name == "soundfont":
        return [os.path.abspath(os.path.expanduser(bank)) for bank in settings.soundfont]
    if field not in Settings._fields:
        return [setting.command.partition(" ")[2] for setting in settings.engine if _name(setting) == name]
    value = getattr(settings, field)
    if value is True:
        return ["on"]
    return list(value) if isinstance(value, tuple) else [str(value)] if value else []


def _entry(name: str, row: _Row, values: Sequence[str]) -> str:
    if isinstance(row.example, list):
        lines = [f"{name}:", *(f"  - {quoted(value)}" for value in values or row.example)]
    else:
        lines = [f"{name}: {quoted(values[-1] if values else row.example)}"]
    return f"\n# {row.comment}\n" + "".join(f"{'' if values else '# '}{line}\n" for line in lines)
