"""The one vocabulary of the terminal, the panel, charts, logs, MIDI mappings and Python."""

import re
from typing import Any, NamedTuple

from arranger.engine.band.playing.feel import FEELS
from arranger.engine.commands import arguments
from arranger.engine.commands.arguments import (
    BAR,
    CHANNEL,
    LETTER,
    LEVEL,
    SWITCH,
    Argument,
    choice,
    number,
    or_off,
    words,
)
from arranger.engine.commands.audio_buffer import BUFFER
from arranger.engine.commands.control_names import CONTROL
from arranger.engine.commands.hand_arguments import DRUM_PADS, MAINS, PITCH_HZ, SCALE_TUNING, TUTOR, figure
from arranger.engine.commands.vocal_arguments import HARMONY, LINE_IN_GAIN, VOCAL_EDITS, VOICE_MODE
from arranger.engine.mixing.switches import SWITCH_NAMES
from arranger.engine.timing.sync import SYNC_MODES
from arranger.engine.timing.sync_choice import AS_STYLE
from arranger.errors import ArrangerError, suggestion
from arranger.files.text import plain, printable
from arranger.gs.effects.e80_blocks import SEND_SLOTS
from arranger.gs.effects.effect_types import parse_any_effect
from arranger.gs.effects.equalizer import parse_equalizer
from arranger.gs.effects.organ import parse_drawbars
from arranger.harmony.fingering import Fingering
from arranger.harmony.melody_harmony import Voicing
from arranger.midi.exclusive.sysex import DEVICE_COUNT
from arranger.midi.filters import KINDS
from arranger.midi.models import CHANNEL_USERS, IN_MODES, MODELS
from arranger.midi.parts import PAD_PARTS, PARTS, PLAYER_PARTS, STYLE_PARTS
from arranger.style.model.figures import FigureKind
from arranger.style.model.style import CLAVES

MOST_SEMITONES = 24
LEADERS = ("chart", "hand")


class Row(NamedTuple):
    name: str
    arguments: tuple[Argument, ...]
    summary: str
    fits_in_chart: bool = True
    needs_driver: bool = False
    """It touches files or devices, so the engine passes it on as a `Request`."""

    @property
    def usage(self) -> str:
        labels = (f"[{a.label}]" if a.is_optional else a.label for a in self.arguments)
        return " ".join((self.name, *labels))


class Command(NamedTuple):
    name: str
    values: tuple[Any, ...]
    """One for each of the row's arguments; None for one that was left out."""
    text: str


_SEMITONES = number("SEMITONES", -MOST_SEMITONES, MOST_SEMITONES)
_PART = choice(PARTS, "PART")
_PITCHED_PLAYER_PART = choice((part for part in PLAYER_PARTS if part != "manual-drums"), "PART")
_RECEIVED_KIND = choice((name for name, kind in KINDS.items() if kind.is_received), "KIND")
_STORED = choice(("song", "memory", "set-list", "take"))
_STEP, _WAY = number("STEP", 1, 9999), choice(("next", "previous"))
_STEP_OR_WAY = Argument("next|previous|STEP", lambda text: (_STEP if text.isdecimal() else _WAY).read(text))


def _not_in_charts(name: str, arguments: tuple[Argument, ...], summary: str) -> Row:
    return Row(name, arguments, summary, fits_in_chart=False)


def _for_driver(name: str, arguments: tuple[Argument, ...], summary: str) -> Row:
    return Row(name, arguments, summary, fits_in_chart=False, needs_driver=True)


TOPICS = {
    "Starting and stopping": (
        Row("start", (), "Start from the beginning."),
        Row("stop", (), "Stop, and go back to the beginning."),
        _not_in_charts("start-stop", (), "Start the band, or stop it if it is playing."),
        Row("pause", (), "Stop, and keep your place."),
        _not_in_charts("continue", (), "Go on from where you paused."),
        _not_in_charts("jump", (BAR,), "Go to a bar of the song or chart."),
        Row("sync-start", (SWITCH,), "The first chord starts the band."),
        Row("sync-stop", (SWITCH,), "Letting go of the chord stops the band, and the next one starts it."),
        Row("count-in", (SWITCH,), "Click one bar before the band starts."),
        Row("metronome", (SWITCH,), "Click every beat."),
        Row("tempo", (arguments.TEMPO,), "Set the tempo, from 20 to 250."),
        Row("tempo-by", (number("BPM", -230, 230),), "Raise the tempo by this much. `-4` lowers it."),
        Row("tap", (), "Tap the tempo."),
        Row("tap-start", (SWITCH,), "A bar of taps starts the band on the next beat, at that tempo."),
        Row("follow-tempo", (SWITCH,), "The band follows the tempo and the beat of your playing."),
        Row("fade", (choice(("in", "out")), number("SECONDS", 1, 60).optional), "Fade in, or out to a stop."),
        Row("panic", (), "End every note and lift every pedal."),
    ),
    "The band": (
        Row("style", (words("NAME"),), "Choose a style. If the band is playing, it changes at the next bar."),
        Row("main", (LETTER,), "Change the main at the next bar."),
        Row("fill", (LETTER.optional,), "Play a fill into that main, or into the present one."),
        _not_in_charts("fill-up", (), "Play a fill into the next main up. `fill up` does the same."),
        _not_in_charts("fill-down", (), "Play a fill into the next main down. `fill down` does the same."),
        _not_in_charts("half-fill", (LETTER.optional,), "Play a fill that is half a bar long."),
        Row("intro", (LETTER.optional,), "Play an intro at the start, or at the next bar."),
        Row("ending", (LETTER.optional,), "Play an ending from the next bar. A second press slows it down."),
        Row("break", (), "Rest to the end of the bar, or play the style's break."),
        Row("auto-fill", (SWITCH,), "Play a fill whenever you change the main."),
        Row("vary", (SWITCH,), "The band varies what it plays. With off, it plays plain loops."),
        Row("feel", (choice(FEELS),), "How freely the band plays around the beat."),
        Row("clave", (choice((*CLAVES, "style")),), "Which way round a Latin style's two-bar figure goes."),
        Row("dynamics", (SWITCH,), "The band plays louder when you strike the chord harder."),
    ),
    "Chords and keys": (
        Row("chord", (arguments.CHORD,), "Play a chord by name."),
        Row("fingering", (choice(Fingering),), "Choose how your keys are read as a chord."),
        Row("split", (arguments.KEY,), "Keys below this one play the chords."),
        Row("transpose", (_SEMITONES,), "Change the key of everything but the drums."),
        Row("hold", (SWITCH,), "The band keeps your chord when you lift your hand."),
        Row("bass-inversion", (SWITCH,), "The bass plays the lowest key of your chord."),
        Row("left-hold", (SWITCH,), "The lower parts ring until the next chord."),
        Row("bass-hold", (SWITCH,), "The bass stays on its note while the chords change."),
        Row("tutor", (TUTOR,), "The panel shows the keys for the chord, or for the chart's next."),
        Row("voicing", (choice(Voicing),), "Choose the notes that `harmony` adds under the melody."),
    ),
    "The right hand": (
        Row("one-touch", (SWITCH,), "Each main sets up the keyboard parts as the style suggests."),
        Row("one-touch-recall", (LETTER,), "Use one main's sounds now, whichever main is playing."),
        Row("echo", (figure(FigureKind.ECHO, "LENGTH|on|off"),), "Repeat each note in time, fading: `1/8`."),
        Row("trill", (figure(FigureKind.TRILL, "LENGTH|on|off"),), "Alternate two held keys in time."),
        Row(
            "arpeggio",
            (figure(FigureKind.ARPEGGIO, "PATTERN|on|off"),),
            "Play held keys in turn, with an order, a note length and octaves: `up-down 1/16 2`.",
        ),
        Row("mono", (_PITCHED_PLAYER_PART, SWITCH), "A keyboard part plays one note at a time."),
        Row("portamento", (_PITCHED_PLAYER_PART, or_off(LEVEL)), "Glide between notes. Higher is slower."),
        Row("bend-range", (_PITCHED_PLAYER_PART, number("0-24", 0, 24)), "Set a full bend, in semitones."),
        Row("master-tune", (PITCH_HZ,), "Tune the whole instrument. 440 is the usual pitch of A."),
        Row("scale-tuning", (SCALE_TUNING,), "Tune the keys: `style`, `equal`, `arabian` or `E=-50 B=-50`."),
    ),
    "Pads": (
        Row(
            "pad",
            (or_off(number("1-4", 1, len(PAD_PARTS))), choice(("once", "loop", "off")).optional),
            "Play a pad, or stop its loop. `pad off` stops all four.",
        ),
        Row("pads", (or_off(words("BANK"), "default"),), "Choose a bank of pads, or the style's own."),
    ),
    "Parts": (
        Row("part", (choice(SWITCH_NAMES, "NAME"), SWITCH), "Switch a part or a group on or off."),
        Row("sound", (_PART, words("SOUND")), "Choose a sound by name or number. `default` undoes that."),
        Row(
            "volume",
            (choice((*PARTS, "master", "band", "keys"), "PART|master|band|keys"), LEVEL),
            "Set the volume of a part, of everything, of the band and pads, or of the keyboard parts.",
        ),
        Row(
            "main-mute",
            (choice(STYLE_PARTS, "PART"), MAINS),
            "Mute one of the band's parts in the mains named, such as `a b`, or in the present main.",
        ),
        Row("pan", (_PART, number("-64..63", -64, 63)), "Place a part between left (-64) and right (63)."),
        Row("reverb", (_PART, LEVEL), "Set how much reverb a part has."),
        Row("chorus", (_PART, LEVEL), "Set how much chorus a part has."),
        Row(
            "effect",
            (choice((*PARTS, *SEND_SLOTS), "PART"), Argument("NAME|off", parse_any_effect, takes_rest=True)),
            "Put an effect on a part, with any settings: `rotary speed=fast`. In place of a part, name "
            "`keys-reverb`, `keys-chorus`, `band-reverb` or `band-chorus` to choose a shared effect: `hall`.",
        ),
        Row(
            "equalizer",
            (_PART, Argument("GAINS|off", parse_equalizer, takes_rest=True)),
            "Raise or lower a part's low, mid and high tones, in dB: `3 0 -2`.",
        ),
        Row(
            "drawbars",
            (_PART, Argument("REGISTRATION|off", parse_drawbars, takes_rest=True)),
            "Play a part on the tonewheel organ: `888000000`, `888000000 third` or `gospel`.",
        ),
        Row("octave", (_PITCHED_PLAYER_PART, number("-3..3", -3, 3)), "Move one of your parts by octaves."),
        Row(
            "range",
            (choice(PLAYER_PARTS, "PART"), or_off(arguments.KEY_RANGE, "all")),
            "Limit one of your parts to some of its keys, such as `C5..C8`.",
        ),
    ),
    "Singing": (
        Row("harmonist", (HARMONY,), "Add two voices to yours, or four, or sing the notes of the keys."),
        Row("voice-mode", (VOICE_MODE,), "Your own voice: as it is, put in tune, changed, or for speaking."),
        Row("vocal-edit", (VOCAL_EDITS,), "Change a harmony or a voice mode: `small reverb=60`."),
        _not_in_charts("line-in", (SWITCH,), "With off, the microphone is silent."),
        _not_in_charts("line-in-level", (LEVEL,), "Set the microphone's level."),
        _not_in_charts("line-in-gain", (LINE_IN_GAIN,), "Microphone gain: -24 to 24 dB, in steps of 6."),
    ),
    "Charts, loops and songs": (
        _not_in_charts("chart", (or_off(arguments.BARS),), "Load a chart that you type on one line."),
        Row("arrange", (SWITCH,), "The band chooses mains, fills and an ending for a plain chart."),
        Row("lead", (choice(LEADERS),), "The chart plays the chords, or you do while it scrolls."),
        Row("melody", (or_off(_PITCHED_PLAYER_PART),), "Choose the part that plays a chart's melody."),
        _not_in_charts("looper", (choice(("record", "play", "off")),), "Record chords, then loop them."),
        _not_in_charts("song", (or_off(words("FILE")),), "Play a MIDI file in place of the band."),
        _not_in_charts("send-song-select", (number("1-128", 1, 128),), "Load a song on another instrument."),
        _not_in_charts("loop", (or_off(BAR), BAR.optional), "Repeat some bars of the song or chart."),
        _not_in_charts("start-loop", (), "Start at the first looped bar, after a count-in if that is on."),
        _not_in_charts(
            "speed-up",
            (or_off(number("BPM", 1, 40)), number("TOP", 20, 250).optional),
            "Raise the tempo each time round the loop, as far as a top tempo.",
        ),
        _not_in_charts(
            "record-track",
            (or_off(choice(STYLE_PARTS, "PART")), number("BARS", 1, 16).optional),
            "Count in, then record the keys on one of the band's parts, for the panel's style editor.",
        ),
        Row("mute", (CHANNEL, SWITCH), "Silence a channel of the song."),
        _not_in_charts("apply", (words("COMMAND; ..."),), "Send several commands together at the next bar."),
    ),
    "Pedals and knobs": (
        Row("learn", (or_off(words("COMMAND")),), "Put a command on the next control that you touch."),
        Row("map", (CONTROL, or_off(words("COMMAND"))), "Put a command on a control, such as `cc:80`."),
        _not_in_charts("drum-pads", (DRUM_PADS,), "Keep a controller's drum pads from playing chords."),
        _not_in_charts("sustain-pedal", (choice(("normal", "inverted")),), "Fix a pedal that is reversed."),
    ),
    "MIDI": (
        Row("sync", (choice(SYNC_MODES),), "Choose who starts the band and sets its tempo."),
        Row("song-sync", (choice((AS_STYLE, *SYNC_MODES)),), "Choose another sync mode for MIDI songs."),
        Row("latency", (arguments.MICROSECONDS,), "Play later than the DAW, or earlier with a minus sign."),
        Row(
            "in-mode",
            (choice(IN_MODES),),
            "MIDI in controls the band, or is a sound module. In `auto`, a GM or GS reset decides.",
        ),
        Row("send-clock", (SWITCH,), "Send MIDI clock. This is the same as `transmit clock`."),
        Row("model", (choice(MODELS),), "Use that Roland model's channels and part numbers."),
        Row("device-id", (number("1-32", 1, DEVICE_COUNT),), "Set the System Exclusive id, usually 17."),
        Row(
            "channel",
            (choice(CHANNEL_USERS, "NAME"), or_off(CHANNEL), choice(("in", "out")).optional),
            "Move a part or a role to another channel, in one direction or both.",
        ),
        Row("receive", (_RECEIVED_KIND, SWITCH, _PART.optional), "Accept or ignore a kind of message."),
        Row("transmit", (choice(KINDS, "KIND"), SWITCH, _PART.optional), "Send or block a kind of message."),
        Row("match-levels", (SWITCH,), "Keep the mix the same on any sound bank."),
        Row("local", (SWITCH,), "With off, your own parts sound only through MIDI out."),
        Row("release", (choice(("keys", "in")),), "Let go of every key and pedal held on that input."),
    ),
    "Files, when playing live": (
        _for_driver("load", (words("FILE"),), "Load a chart or a MIDI song."),
        _for_driver("save-loop", (words("FILE"),), "Save the looper's chords as a chart."),
        _for_driver("favourite", (SWITCH, words("STYLE").optional),
                    "Put a style among your favourites, or take it out. With no name, the present style."),
        _for_driver("memory", (words("NAME"),), "Recall a memory by name, or by program: `#5`."),
        _for_driver("save-memory", (words("NAME"),), "Save the whole panel as a memory."),
        _for_driver("set-list", (words("NAME"),), "Open a set list, or begin a new one."),
        _for_driver("set-list-add", (words("MEMORY"),), "Add a memory or a song at the end of the set list."),
        _for_driver("set-list-remove", (_STEP,), "Take a step out of the set list."),
        _for_driver("set-list-move", (_STEP, _STEP), "Move a step of the set list to another place."),
        _for_driver("step", (_STEP_OR_WAY,), "Recall a step of the set list."),
        _for_driver("recall-song", (words("SONG"),), "Load a song of the songbook, with its memory."),
        _for_driver("save-song", (words("SONG"),), "Save the whole panel as that song's memory."),
        _for_driver("rename", (_STORED, words("OLD; NEW")), "Rename one, wherever it is used."),
        _for_driver("delete", (_STORED, words("NAME")), "Move one to the trash, with a song's memory."),
        _for_driver("undelete", (), "Bring back what was deleted last."),
        _for_driver("select-song", (number("1-128", 1, 128),), "Load a song of the songbook by number."),
        _for_driver("record", (words("FILE").optional,), "Start or stop a take. `record audio` has sound."),
        _for_driver("play-take", (words("NAME"),), "Play a take from the takes folder."),
        _for_driver("export", (words("midi|audio|FILE"),), "Save the song or chart as the panel is set now."),
        _for_driver("save-settings", (), "Keep the present settings for next time."),
        _for_driver("quit", (), "Leave the program."),
    ),
    "Ports and sound, when playing live": (
        _for_driver("keyboard", (or_off(words("PORT; ..."), "all"),), "Choose the keyboards."),
        _for_driver("midi-in", (or_off(words("PORT; ...")),), "Choose the inputs for a sequencer."),
        _for_driver("midi-out", (or_off(words("PORT; ...")),), "Choose the outputs."),
        _for_driver("audio", (or_off(words("DEVICE"), "default"),), "Choose the audio output."),
        _for_driver("microphone", (or_off(words("DEVICE")),), "Open a microphone. The panel cannot do this."),
        _for_driver("buffer", (or_off(BUFFER, "default"),),
                    "Set the audio buffer, in milliseconds. Raise it if the sound crackles."),
        _for_driver("part-outputs", (SWITCH,), "Send each part to a pair of audio outputs of its own."),
        _for_driver("soundfont", (or_off(words("BANK; ..."), "default"),), "Choose banks, by name or file."),
        _for_driver(
            "bank",
            (choice(("list", "get", "add", "remove", "find", "cancel")), words("WORDS").optional),
            "Get, add or remove sound banks: `bank get`, `bank add FILE as SOUND`, `bank remove NAME`.",
        ),
    ),
}  # fmt: skip
COMMANDS = {row.name: row for rows in TOPICS.values() for row in rows}

_SECTION_NAME = re.compile(r"(main|fill|intro|ending)-([a-d])", re.IGNORECASE)


def parse_command(text: str) -> Command:
    text = text.strip()
    if printable(text) != text.replace("\t", " "):
        raise ArrangerError(f"{text[:60]!r} is not one line of text.")
    word, rest = _first_word(text)
    if section := _SECTION_NAME.fullmatch(plain(text)):
        word, rest = section.groups()
    if f"{word} {rest}".lower() in ("fill up", "fill down"):
        word, rest = f"{word}-{rest}", ""
    row = COMMANDS.get(plain(word).lower().replace("_", "-"))
    if row is None:
        raise ArrangerError(f"'{word}' is not a command. {suggestion(word, COMMANDS)}")
    values = []
    for argument in row.arguments:
        word, rest = (rest, "") if argument.takes_rest else _first_word(rest)
        if not word and not argument.is_optional:
            raise ArrangerError(f"'{text}' is not complete. Write: {row.usage}")
        values.append(argument.read(word) if word else None)
    if rest:
        raise ArrangerError(f"'{rest}' is more than {row.name} takes. Write: {row.usage}")
    return Command(row.name, tuple(values), text)


def joined(texts: list[str]) -> str:
    """Commands as the argument of `apply`. A semicolon inside one is doubled."""
    return "; ".join(text.replace(";", ";;") for text in texts)


def split_commands(text: str) -> list[str]:
    found = (piece.replace(";;", ";").strip() for piece in re.findall(r"(?:;;|[^;])+", text))
    return [piece for piece in found if piece]


def _first_word(text: str) -> tuple[str, str]:
    word, *rest = text.split(maxsplit=1) or [""]
    return word, "".join(rest)
