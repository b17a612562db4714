"""Sound inputs of every kind, for the fuzzers to spoil."""

import re
import struct
from io import BytesIO
from pathlib import Path
from urllib.parse import unquote

import soundfile

from arranger.engine.commands.table import COMMANDS
from arranger.errors import ArrangerError
from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import SHAPES
from arranger.midi.exclusive import e15
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import E15_MODEL, data_set
from arranger.style.imports.yamaha.reader import read_yamaha_style
from arranger.style.library.library import shipped_folder
from arranger.style.notation.writer import style_yaml
from tests.engine.rig import PLAIN, Rig
from tests.midi.requests import data_request
from tests.song.ireal.sharing import link, playlist, song
from tests.sound.bank_files import NOISE, Sample, bank_bytes, zone
from tests.sound.song_bank_files import dls_bytes, rmi_bytes
from tests.style.imports import files
from tests.style.imports.roland import stl_files
from tests.style.imports.test_damage import SOUND_FILES

DOCS = Path(__file__).parents[2] / "docs"
FROZEN = Path(__file__).parents[1] / "frozen"

_ARGUMENTS = (
    *(
        "on",
        "off",
        "toggle",
        "b",
        "d",
        "1",
        "2",
        "-3",
        "16",
        "120",
        "C4",
        "C5..C8",
        "F#m7/E",
        "bass",
        "upper1",
    ),
    *("acc2", "harmony", "lower1", "in", "out", "keys", "record", "play", "midi", "remote", "e-15", "e-96"),
    *("piano", "block", "clock", "program", "cc:80", "next"),
)
_FREE_TEXT = {
    "style": ("plain",),
    "sound": ("upper1 Strings", "bass 34", "drums Brush"),
    "chart": ("[intro] |: C . G . | [fill b] Am :| x3 [ending]", "off"),
    "song": ("song.mid", "off"),
    "vocal-edit": ("small preset=3rd-up pan-1=-20", "voice-fx default cents=-30 delay-time=250ms"),
    "lead": ("hand", "chart"),
    "apply": ("tempo 90; main b; apply stop;; start",),
    "learn": ("fill", "volume bass"),
    "map": ("cc:80 fill", "cc:1 tempo", "cc:80 apply start; fill"),
}


def _examples(page, language="yaml"):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", (DOCS / page).read_text("utf-8"))


def _frozen(*patterns):
    """The samples of what users have stored, but for any that are too long to spoil quickly."""
    paths = (path for pattern in patterns for path in sorted(FROZEN.glob(pattern)))
    return [path.read_bytes() for path in paths if path.stat().st_size < 4096]


def styles():
    imported = style_yaml(read_yamaha_style(SOUND_FILES["a.sty"], Path("a.sty")).style, [])
    examples = map(_with_header, _examples("reference/style-notation.md"))
    return [PLAIN, imported, *examples, *_frozen("styles/*.yaml")]


def pad_banks():
    return [*_frozen("*/pads/*.yaml"), *map(Path.read_bytes, sorted(shipped_folder("pads").glob("*.yaml")))]


def _with_header(text):
    return (
        "".join(f"{line}\n" for line in ("name: Seed", "meter: 4/4", "tempo: 100") if line[:5] not in text)
        + text
    )


def command_lines():
    """For each command, values that its own arguments accept."""
    lines = []
    for name, row in COMMANDS.items():
        if name in _FREE_TEXT:
            lines += [f"{name} {words}" for words in _FREE_TEXT[name]]
        else:
            fitting = [[word for word in _ARGUMENTS if _fits(argument, word)] for argument in row.arguments]
            lines += [
                " ".join([name, *(words[n % len(words)] for words in fitting if words)]) for n in range(3)
            ]
    return list(dict.fromkeys(lines))


def _fits(argument, word):
    try:
        argument.read(word)
    except ArrangerError:
        return False
    return True


def commands():
    lines = command_lines()
    return ["\n".join(["chord C", "start", *lines[first::12]]) for first in range(12)]


def charts():
    brackets = [f"[{line}] C |" for line in command_lines() if COMMANDS[line.split()[0]].fits_in_chart]
    return [
        "title: Seed\ntempo: 112\n[intro]\n|: C7 . F/A / | % |1,2. N.C. :|3. [2/4] G7(b9, #11) |]\n[ending]",
        "[intro b] C | G | [main c] |: |: Am :| x3 [fill] [7/8] D E F :| [break] . | [ending b] F | C # end",
        'key: G\ntime: 3/4\n[section Verse] Segno "A-" G [notes C4:1 E4:3] | C Fine |: D :| E D.S. al Fine',
        'format: 1\nC | ["style pl\\u0061in"] G | ["main b"] F',
        *_frozen("charts/*.chart"),
        "arrange: on\n[section Verse] C | F | [section Chorus] G | C",
        *("\n".join(brackets[first::16]) for first in range(16)),
    ]


def ireal_links():
    music = "*i[T44C^7 |x ]*A{SA-7 D7,|N1G7(Db7) <3x>}N2W/E nQ|r|  |pp<D.S. al Coda>ZY[QT34F <Fine>|fUC Z"
    return [
        f"irealbook://Turn=Anon=Bossa Nova=C=n={music}",
        "irealbook://Jig=Anon=Jig=A-=n={*BT68A- |sG,E7,lA- <D.C. al 2nd End.>|N1C }N2T12D Z",
        unquote(link(music, genre="Medium Swing", played_key=3, tempo=180, repeats=2)),
        f'<a href="{playlist(song("C |G Z"), song("T54F |G Z", title="Other"))}">Gig</a>',
    ]


def symbols():
    spelled = [Chord(index, shape.type).symbol for index, shape in enumerate(SHAPES)]
    return [*spelled, "C7(b9, #11)/Bb", "CΔ9add13no5", "F♯ø", "C6/9", "C3 E3 G3"]


def logs():
    playing = (
        "0.1 keys 90 30 64\n0.2 in FA\n0.3 in F8\n0.4 in F2 10 00\n0.5 keys B0 50 7F\n0.6 keys 90 48 64\n"
    )
    playing += "0.7 in F0 7E 7F 09 01 F7\n0.8 keys FE\n0.9 out 90 30 64\n0.9 state chord C\n"
    playing += "0.91 in F0 7F 7F 06 02 F7\n0.92 panel sync jack\n"
    playing += (
        "0.93 master rolling at 4.5 tempo 90 bar 2 of 3/4 from 3\n0.99 master stopped at 0 tempo 99 peers 1\n"
    )
    return [
        '# format: 1\n0 panel "style pl\\u0061in"\n'
        + playing
        + "".join(f"{1 + step / 2} panel {line}\n" for step, line in enumerate(script.split("\n")[:8]))
        for script in commands()
    ]


def settings():
    own = (
        "format: 1\nrate: 48000\nsoundfont: [~/a.sf2]\nmidi-api: jack\naudio: USB\nmodel: e-15\nlatency: -3\n"
    )
    own += "channel:\n  bass: 3\nreceive: &r [program off]\ntransmit: *r\n"
    own += "map:\n  - cc:80 fill\nkeyboard: Keys #2\n"
    return [own, *_examples("guides/live.md"), *_frozen("settings/*.yaml", "*/settings.yaml")]


def memories():
    own = "format: 1\nprogram: 5\nload: a.chart\nstyle: plain\ntempo: 90\nmain: b\nsplit: C4\nhold: on\n"
    own += "part: {bass: off}\nsound:\n  upper1: Strings\npan:\n  - bass -3\nrange:\n  upper1: C5..C8\n"
    return [own, *_frozen("*/memories/*.yaml", "*/memory.yaml", "hands/Solo.yaml")]


def set_lists():
    return ["memories:\n  - One\n  - Two #2\n", *_frozen("*/set-lists/*.yaml"), "set-list: fuzzed\n"]


def learned_controls():
    return _frozen("*/learned.yaml")


def favourites():
    return _frozen("*/favourites.yaml")


def bank_lists():
    return _frozen("*/added.json")


def unfinished_takes():
    sounds = "".join(f"9100000 sound 1 {data}\n" for data in ("b0407f", "e00040", "f07e7f0901f7", "903c64"))
    changes = "9200000 state chord Am7\n9300000 state section main-b\n9400000 beat 3 1 7/8 61.5\n"
    return [take + (sounds + changes).encode() for take in _frozen("takes/*", "*/takes/*")]


def song_with_words():
    words = [
        (0, files.meta(1, b"@KMIDI KARAOKE FILE")),
        (0, files.meta(1, b"\\la")),
        (480, files.meta(5, b"\x83\x89")),
    ]
    return files.midi_file(
        [*words, (0, b"\xf0\x0a" + data_set(b"\x40\x11\x15", b"\x02")[1:]), *files.meter(files.BAR, 7, 8)],
        files.notes(0, "C3 E3 G3", length=files.BAR) + files.control(0, 64, 127) + files.tempo(960, 200),
    )


def midi_files():
    plain = song_with_words()
    riff = b"RMID" + b"data" + len(plain).to_bytes(4, "little") + plain
    smpte = plain[:8] + b"\0\2\0\2\xe7\x28" + plain[14:]
    wrapped = b"RIFF" + len(riff).to_bytes(4, "little") + riff
    return [SOUND_FILES["a.mid"], plain, smpte, wrapped, *map(_song_for_two_ports, (8, 2)), *_karaoke_songs()]


def _song_for_two_ports(pitched_parts):
    """With eight on each, it has more parts than one port has channels."""
    sysex = (Reset.GS_RESET.value, data_set(b"\x40\x11\x19", b"\x40"))
    set_up = [(0, bytes((0xF0, len(data) - 1)) + data[1:]) for data in sysex]
    tracks = [[(0, files.meta(0x21, bytes((port,)))), *set_up] for port in range(2)]
    for port, track in enumerate(tracks):
        for channel in (9, *range(pitched_parts)):
            track += [(0, bytes((0xC0 | channel, channel * port))), *files.notes(channel, "C3")]
    return files.midi_file(*tracks)


def _karaoke_songs():
    """Words as plain text events, in Cyrillic and Japanese, and in the chunk of a Yamaha XF file."""
    band = files.notes(0, "C3 E3 G3", length=files.BAR) + files.notes(0, "F3 A3 C4", files.BAR, files.BAR)
    band += [(0, b"\xf0\x02\x41\x10"), (9, b"\xf7\x02\x42\xf7"), (9, b"\xf7\x03\xb0\x40\x7f")]

    def sung(kind, words):
        return [(400 * n, files.meta(kind, word)) for n, word in enumerate(words.split() * 8)]

    xf_words = b"XFKM" + files.track(sung(5, b"<la^ lo/ [li]^"), ppq=480)[4:]
    return [
        files.midi_file(sung(1, b"la- lo li"), band),
        files.midi_file(sung(5, "пе сня моя".encode("cp1251")), band),
        files.midi_file(
            sung(5, "音楽 歌手 青空".encode("shift_jis")), band + files.control(0, 64, 0, 4 * files.BAR)
        ),
        files.midi_file(band) + xf_words,
    ]


def yamaha_styles():
    """The last has Latin percussion, a harmonica, a MegaVoice guitar, and the chunk of an audio style."""
    voices = files.voice(8, 43, 126) + files.voice(11, 104, 8, 64) + files.voice(12, 1, 8)
    bar = [event for channel in (8, 11, 12) for event in files.notes(channel, "24 60 100", step=files.BEAT)]
    return [
        SOUND_FILES["a.sty"],
        files.sty({"Main A": files.notes(11, "C3 E3"), "Intro B": files.notes(9, "36")}),
        files.sty({"Main A": bar, "Fill In AB": bar}, set_up=voices, after=files.chunk(b"AASM", b"")),
    ]


def roland_styles():
    return [stl_files.WHOLE, stl_files.stl({"bass advanced minor": stl_files.notes("C2 Eb2")}, b"G8")]


def soundfonts():
    sample = Sample(NOISE.frames[:64], (8, 56))
    zones = [zone(), zone(sample, [(0x81, 8, 1200, 0)], keys=(0, 100), sample_mode=1)]
    return [bank_bytes({(0, 0): zones, (128, 0): zones}, compressed=packed) for packed in (False, True)]


def songs_with_banks():
    return [rmi_bytes(soundfonts()[0], bank_offset=0), rmi_bytes(dls_bytes(NOISE.frames[:64]))]


def sfz_instruments():
    return [
        b"""#define $KEY 60
<control> default_path=./ set_cc20=64 set_hdcc21=0.5 octave_offset=0
<curve> curve_index=8 v000=0 v064=0.9 v127=1
<global> ampeg_attack=0.01 ampeg_decay=1 ampeg_sustain=50 ampeg_release_oncc20=2 amp_veltrack=80
<master> volume=-3 amplitude_oncc21=100 amplitude_curvecc21=8 pan=20 tune=5 transpose=1 pitch_keytrack=100
<group> lovel=1 hivel=127 amp_velcurve_64=0.5 seq_length=1 seq_position=1 group=1 off_by=1 off_time=0.1
#include "more.txt"
<region> sample=69.wav lokey=c-1 hikey=g9 offset=10 end=900 loop_mode=loop_sustain loop_start=5 loop_end=50
""",
        b"""<group> sample=69.wav cutoff=900 resonance=3 fil_veltrack=1200 fileg_depth=600 fileg_attack=0.1
<region> sw_last=0 sw_lokey=0 sw_hikey=2 sw_default=0 locc1=0 hicc1=127 lorand=0 hirand=1 note_polyphony=1
<region> trigger=release_key rt_decay=6 delay=0.001 pitchlfo_depth=20 pitchlfo_freq=5 amplfo_depth=1
<region> on_locc64=64 on_hicc64=127 xfin_lovel=1 xfin_hivel=99 xfout_locc1=5 xfout_hicc1=127 phase=invert
<region> sample=*silence group=2 pitch_keycenter=sample amp_random=1 pitch_random=9 width=50
""",
    ]


def recordings():
    """WAV with a loop, and each other format that a sample or a singer's recording may have."""

    def encoded(kind, subtype, rate_hz, channels):
        frames = NOISE.frames[: 300 * channels].reshape(-1, channels)
        soundfile.write(data := BytesIO(), frames, rate_hz, subtype, format=kind)
        return data.getvalue()

    loop = b"smpl" + struct.pack("<I12xI12xI12x2I8x", 60, 69, 1, 20, 200)
    body = encoded("WAV", "PCM_16", 22_050, 1)[8:] + loop
    kinds = (("WAV", "FLOAT"), ("FLAC", "PCM_24"), ("AIFF", "PCM_16"), ("OGG", "VORBIS"))
    return [b"RIFF" + struct.pack("<I", len(body)) + body, *(encoded(*kind, 48_000, 2) for kind in kinds)]


def sysex():
    """Each seed is several messages, which the target frames anew."""
    ask = data_request(e15.GLOBALS_ADDRESS, 1, E15_MODEL)
    rig = Rig("model e-15").midi(ask)
    universal = (
        "7E 7F 06 01",
        "7F 7F 04 01 00 40",
        "7F 7F 04 05 01 01 01 01 01 00 04",
        "43 10 4C 08 02 07 01",
    )
    groups = (
        [ask, bytes.fromhex(rig.hexes()[-1])],
        [data_set(e15.CHORD_SWITCH_ADDRESS, b"\x7f", E15_MODEL), e15.chord_message(Chord(2, SHAPES[3].type))],
        [reset.value for reset in Reset],
        [data_set(bytes((area, 0x11, 0)), bytes(range(24))) for area in (0x40, 0x41, 0x48, 0x49, 0x50)],
        [data_request(bytes((area, 1, 0x30)), 16) for area in (0x0C, 0x40, 0x41, 0x48, 0x50)],
        [bytes.fromhex(f"F0 {body} F7") for body in universal],
    )
    return [b"".join(group) for group in groups]
