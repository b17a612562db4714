"""The keys of General MIDI and GS drum kits, by name."""

from functools import lru_cache

from arranger.errors import ArrangerError, suggestion
from arranger.midi.sounds.patches import bare_name

_BRUSH_KIT = 40

# The short name comes first, then General MIDI's and any others. Keys 35 to 81 are in every GM kit.
DRUMS: dict[int, tuple[str, ...]] = {
    27: ("high-q",),
    28: ("slap",),
    29: ("scratch-push",),
    30: ("scratch-pull",),
    31: ("sticks",),
    32: ("square-click",),
    33: ("metronome-click",),
    34: ("metronome-bell",),
    35: ("kick2", "acoustic-bass-drum"),
    36: ("kick", "bass-drum-1", "bass-drum"),
    37: ("rim", "side-stick"),
    38: ("snare", "acoustic-snare", "brush-tap"),
    39: ("clap", "hand-clap", "brush-slap"),
    40: ("snare2", "electric-snare", "brush-swirl"),
    41: ("tom6", "low-floor-tom"),
    42: ("hat", "closed-hi-hat", "hi-hat", "closed-hat"),
    43: ("tom5", "high-floor-tom", "floor-tom"),
    44: ("pedal-hat", "pedal-hi-hat"),
    45: ("tom4", "low-tom"),
    46: ("open-hat", "open-hi-hat"),
    47: ("tom3", "low-mid-tom", "mid-tom"),
    48: ("tom2", "hi-mid-tom"),
    49: ("crash", "crash-cymbal-1"),
    50: ("tom1", "high-tom"),
    51: ("ride", "ride-cymbal-1"),
    52: ("china", "chinese-cymbal"),
    53: ("ride-bell",),
    54: ("tambourine",),
    55: ("splash", "splash-cymbal"),
    56: ("cowbell",),
    57: ("crash2", "crash-cymbal-2"),
    58: ("vibraslap",),
    59: ("ride2", "ride-cymbal-2"),
    60: ("high-bongo",),
    61: ("low-bongo",),
    62: ("mute-conga", "mute-hi-conga"),
    63: ("high-conga", "open-hi-conga"),
    64: ("low-conga",),
    65: ("high-timbale",),
    66: ("low-timbale",),
    67: ("high-agogo",),
    68: ("low-agogo",),
    69: ("cabasa",),
    70: ("maracas",),
    71: ("short-whistle",),
    72: ("long-whistle",),
    73: ("short-guiro",),
    74: ("long-guiro",),
    75: ("claves",),
    76: ("high-block", "hi-wood-block"),
    77: ("low-block", "low-wood-block"),
    78: ("mute-cuica",),
    79: ("open-cuica",),
    80: ("mute-triangle",),
    81: ("triangle", "open-triangle"),
    82: ("shaker",),
    83: ("jingle-bell",),
    84: ("bell-tree",),
    85: ("castanets",),
    86: ("mute-surdo",),
    87: ("open-surdo",),
}


def _spelling(name: str) -> str:
    return bare_name(name).replace("high", "hi")


_KEYS = {_spelling(name): key for key, names in DRUMS.items() for name in names}


def is_drum_name(text: str) -> bool:
    return _spelling(text) in _KEYS


@lru_cache(maxsize=512)
def drum_key(text: str) -> int:
    """Reads a drum's name or its key number."""
    if text.isascii() and text.isdigit() and len(text) <= 3 and int(text) < 128:
        return int(text)
    if not is_drum_name(text):
        known = [name for names in DRUMS.values() for name in names]
        raise ArrangerError(f"there is no drum '{text[:40]}'. {suggestion(text[:40], known)}")
    return _KEYS[_spelling(text)]


def drum_name(key: int, kit_program: int = 0) -> str:
    names = DRUMS.get(key, (str(key),))
    return names[-1] if kit_program == _BRUSH_KIT and names[-1].startswith("brush-") else names[0]
