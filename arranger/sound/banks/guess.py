"""Guessing which sound an instrument is. Most are stored as the first piano, whatever they are."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from arranger.gs.module.tones import KIT_BANK, Preset, is_oriental, kit_program
from arranger.midi.sounds.patches import Patch, bare_name, named_patches, parse_sound
from arranger.midi.sounds.sound_names import ORIENTAL_LSB
from arranger.sound.banks.bank_file import BankFile, Layout, Stored

PIANO, STANDARD_KIT = (0, 0), (KIT_BANK, 0)
# More than this is a collection whose maker has numbered it on purpose.
_MOST_GUESSED = 16
_HIGHEST_BASS_KEY = 72

# The first that is found in a name counts, so the more particular come first.
_CLUES = {
    r"electric grand|\bcp ?[78]0\b": "Electric Grand Piano",
    r"rhodes|wurl|pianet|\be ?piano|electric piano|\bep\b": "Electric Piano 1",
    r"honky": "Honky-tonk",
    r"harpsichord": "Harpsichord",
    r"\bclav(i|inet)?\b": "Clavinet",
    r"kalimba|thumb piano|mbira": "Kalimba",
    r"accordion": "Accordion",
    r"piano|steinway|b.sendorfer|fazioli": "Piano 1",
    r"bassoon": "Bassoon",
    r"clarinet": "Clarinet",
    r"trombone": "Trombone",
    r"steel ?(drum|pan)": "Steel Drums",
    r"drum|kit\b|percussion|snare|kick": None,
    r"fretless": "Fretless Bass",
    r"slap.*bass|bass.*slap": "Slap Bass 1",
    r"synth.*bass": "Synth Bass 1",
    r"pick.*bass|bass.*pick": "Picked Bass",
    r"(upright|double|acoustic|contra) ?bass|bass.*pizz|pizz.*bass": "Acoustic Bass",
    r"bass ?guitar|\d strings? bass|bass \d strings?": "Fingered Bass",
    r"\bstring bass": "Acoustic Bass",
    r"(church|pipe) organ": "Church Organ",
    r"\borgan\b|hammond|\bb ?3\b": "Drawbar Organ",
    r"\boud\b": "Oud",
    r"\b[kq]an(ou|oo|u)n\b": "Kanoun",
    r"\bn[ae]y\b": "Nay",
    r"ukulele": "Ukulele",
    r"mandolin": "Mandolin",
    r"bou?zouki": "Bozouki",
    r"nylon|(classical|spanish) guitar": "Nylon Guitar",
    r"jazz guitar": "Jazz Guitar",
    r"electric guitar|strat\b|stratocaster|telecaster": "Clean Guitar",
    r"guitar": "Steel Guitar",
    r"vibes|vibraphone": "Vibraphone",
    r"soprano sax": "Soprano Sax",
    r"tenor sax": "Tenor Sax",
    r"bari\w* sax": "Baritone Sax",
    r"sax": "Alto Sax",
    r"pan ?(flute|pipe)": "Pan Flute",
}
# These may only describe another instrument, as in `Bass Flute` or `Grand Harp`, so they count last.
_WEAK_CLUES = {r"bass(\b|es)": "Fingered Bass", r"\b(grand|upright)\b": "Piano 1"}
# Synthesizer sounds and effects have everyday words for names, such as Crystal and Wind.
_FANCIFUL_PROGRAMS = (*range(80, 104), *range(119, 128))
_DRUMS = (r"kick|k ?drum|bass ?drum|\bbd\b", r"snare|\bsd\b", r"hat|\bhh\b", r"\btom", r"crash|ride|cymbal")


def preset_of(patch: Patch) -> Preset:
    if patch.is_kit:
        return KIT_BANK, kit_program(patch.bank_lsb, patch.program)
    return ORIENTAL_LSB if patch.bank_lsb == ORIENTAL_LSB else patch.bank_msb, patch.program


def patch_of(preset: Preset) -> Patch:
    bank, program = preset
    if bank == ORIENTAL_LSB and is_oriental(bank, program):
        return Patch(program, 0, ORIENTAL_LSB)
    return Patch(program, is_kit=True) if bank == KIT_BANK else Patch(program, bank)


def guessed_numbers(bank: BankFile) -> list[Preset]:
    """The number that each of its sounds should play under."""
    stored = [sound.number or PIANO for sound in bank.sounds]
    is_counted_off = len(stored) <= _MOST_GUESSED and sorted(stored) == [(0, n) for n in range(len(stored))]
    if len(stored) > 1 and not is_counted_off:
        return stored
    return [_guess(bank, sound, number) for sound, number in zip(bank.sounds, stored, strict=True)]


def _guess(bank: BankFile, sound: Stored, stored: Preset) -> Preset:
    layout = bank.layout(sound)
    if stored[0] == KIT_BANK:
        return stored
    # An SFZ file is often named for a way of playing, and its folder for the instrument.
    folders = bank.path.absolute().parent.parts[:-3:-1] if bank.sfz else ()
    names = [sound.name, bank.path.stem, *(f"{folder} {bank.path.stem}" for folder in folders)]
    guess = STANDARD_KIT if _has_drum_samples(layout) else _by_name(names)
    if guess is None and stored == PIANO:
        guess = _by_layout(layout)
    # A number of the right family was chosen by the maker. The first piano's never is.
    is_deliberate = guess and stored != PIANO and guess[0] != KIT_BANK and guess[1] // 8 == stored[1] // 8
    return stored if guess is None or is_deliberate else guess


def _words(name: str) -> str:
    return re.sub(r"[\W_]+|(?<=[a-z])(?=[A-Z0-9])|(?<=[0-9])(?=[A-Za-z])", " ", name).lower()


def _by_name(names: Sequence[str]) -> Preset | None:
    exact = {bare_name(name): patch for name, patch in _ordinary_sounds().items()}
    for name in names:
        words = " ".join(_words(name).split())
        found = (patch for clue, patch in _clues() if re.search(clue, words))
        # The files of a collection are often numbered, as in `046-Pizzicato Strings`.
        patch = exact.get(bare_name(name)) or exact.get(bare_name(name.lstrip("0123456789")))
        if patch := patch or next(found, None):
            return preset_of(patch)
    return None


def _ordinary_sounds() -> dict[str, Patch]:
    """The oriental tones go by clues alone, since a bank's `Accordion 1` is an ordinary one."""
    return {name: patch for name, patch in named_patches(False).items() if not patch.bank_lsb}


@cache
def _clues() -> list[tuple[str, Patch]]:
    """The surest first: a sound's name of several words, a known clue, a General MIDI word, a weak clue."""

    def known(clues: Mapping[str, str | None]) -> list[tuple[str, Patch]]:
        return [(clue, parse_sound(name) if name else patch_of(STANDARD_KIT)) for clue, name in clues.items()]

    phrases: list[tuple[str, Patch]] = []
    single_words: list[tuple[str, Patch]] = []
    for name, patch in sorted(_ordinary_sounds().items(), key=lambda pair: -len(pair[0])):
        words = _words(name).split()
        # The number in `Rhodes Piano 1` is the maker's own.
        if words[1:] and not words[-1].isdigit():
            phrases.append((rf"\b{' '.join(words)}s?\b", patch))
        elif not (words[1:] or patch.bank_msb or patch.program in _FANCIFUL_PROGRAMS):
            single_words.append((rf"\b{words[0]}s?\b", patch))
    return [*phrases, *known(_CLUES), *single_words, *known(_WEAK_CLUES)]


def _has_drum_samples(layout: Layout) -> bool:
    words = _words(" ".join(layout.sample_names))
    return sum(bool(re.search(drum, words)) for drum in _DRUMS) >= 3


def _by_layout(layout: Layout) -> Preset | None:
    keys = layout.keys
    is_key_by_key = all(low == high for low, high in layout.spans)
    has_gaps = bool(keys) and len(keys) <= max(keys) - min(keys)
    if is_key_by_key and {36, 38, 42} <= keys and (layout.has_chokes or has_gaps):
        return STANDARD_KIT
    if len(keys) >= 24 and 12 <= min(keys) <= 33 and max(keys) <= _HIGHEST_BASS_KEY:
        return preset_of(parse_sound("Fingered Bass"))
    return None
