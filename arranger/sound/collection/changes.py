"""Getting, adding and removing banks. Each returns what to tell the player."""

import filecmp
import os
import re
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from arranger.errors import ArrangerError, Place, suggestion
from arranger.files.atomic import replacing
from arranger.files.folders import made_folder
from arranger.files.free_name import free_name
from arranger.midi.sounds.patches import Patch, parse_kit, parse_sound
from arranger.sound.banks.bank_file import BankFile
from arranger.sound.banks.bank_search import (
    BANK_SUFFIXES,
    REMOVED_FOLDER,
    Layer,
    is_sfz,
    user_bank_folder,
    user_banks,
)
from arranger.sound.banks.banks import MAX_BANKS, placed_sounds, sound_names
from arranger.sound.banks.guess import guessed_numbers, patch_of
from arranger.sound.collection.added import read_added, write_added
from arranger.sound.collection.download import Published, download, is_downloaded
from arranger.sound.collection.stack import known_bank

# A General MIDI set and its variations may have to go beneath them.
MAX_ADDED = MAX_BANKS - 2
_ANY_KIT = re.compile(r"(?i)\s*(drums?|kit|drum[ -]?(kit|set))\s*")


def has_bank(bank: Published) -> bool:
    return any(is_downloaded(bank, path) for path in user_banks())


def get_bank(bank: Published, show_share: Callable[[float], None]) -> list[str]:
    added, path = read_added(), next((path for path in user_banks() if is_downloaded(bank, path)), None)
    if path is None:
        download(bank, path := free_name(made_folder(user_bank_folder()) / bank.file_name), show_share)
    write_added([*_without(added, path), Layer(path)])
    return [f"{bank.title} is in {path.parent}, and now plays all the sounds."]


def add_bank(source: Path, sound: str | None = None) -> list[str]:
    """A SoundFont is copied to the data folder. An SFZ instrument stays with its samples."""
    source = Path(os.path.abspath(os.path.expanduser(source)))
    if not os.path.isfile(source):
        cause = "this is a folder. Name the bank in it." if source.is_dir() else "there is no such file."
        raise ArrangerError(cause, Place(str(source)))
    added, bank = read_added(), BankFile(source, [])
    patch = _parse_sound_or_kit(sound, bank) if sound is not None else None
    placed = placed_sounds(bank, patch)
    if len(_without(added, source)) >= MAX_ADDED:
        raise ArrangerError(f"{MAX_ADDED} banks have been added, which is the limit. Remove one first.")
    path = source if is_sfz(source) else _copied(source)
    only = patch_of(next(iter(placed))) if len(bank.sounds) == 1 and max(next(iter(placed))) <= 128 else None
    write_added([*_without(added, path), Layer(path, patch or only)])

    if patch:
        which = f"'{next(iter(placed.values())).name}' from " if len(bank.sounds) > 1 else ""
        news = [f"{which}{path.name} now plays as {sound_names(placed)}."]
    elif bank.is_general_midi:
        news = [f"{path.name} is a whole General MIDI set, and now plays all the sounds."]
    else:
        news = [
            f"{path.name} now plays as {sound_names(placed)}. That is a guess from its name and layout. "
            "If it is wrong, add it again and name the sound, as in --as 'Fingered Bass'."
        ]
    if not path.is_relative_to(user_bank_folder()) and is_sfz(source):
        news.append("It plays from where it is, so do not move or delete its folder.")
    return [*news, *bank.warnings]


def remove_bank(name: str, downloadable: Published) -> list[str]:
    """Only what can be downloaded again is deleted, for the folder may hold the player's only copy."""
    added = read_added()
    own = [*(layer.path for layer in reversed(added)), *user_banks()]
    wanted, target = name.casefold(), os.path.abspath(os.path.expanduser(name))
    found = [path for path in own if os.path.abspath(path) == target]
    found += [path for path in own if wanted in (path.name.casefold(), path.stem.casefold())]
    if not found:
        raise _not_removable(name, own)
    path, news = found[0], f"{found[0].name} no longer plays."
    try:
        if is_downloaded(downloadable, path) and path.parent == user_bank_folder():
            path.unlink()
        elif any(os.path.realpath(path) == os.path.realpath(inside) for inside in user_banks()):
            folder = made_folder(user_bank_folder() / REMOVED_FOLDER)
            shutil.move(path, free_name(folder / path.name))
            news += f" The file is now in {folder}, where you can delete it."
    except OSError as error:
        cause = f"cannot be removed: {error.strerror}. If arranger is playing it, quit and try again."
        raise ArrangerError(cause, Place(str(path))) from error
    if len(rest := _without(added, path)) < len(added):
        write_added(rest)
    return [news]


def _not_removable(name: str, own: list[Path]) -> ArrangerError:
    if path := known_bank(name):
        return ArrangerError(
            f"{path} was not added by you, so it stays. A bank that you add plays in its place."
        )
    hint = suggestion(name[:80], [path.name for path in own]) if own else "You have not added any."
    return ArrangerError(f"you have no bank called '{name[:80]}'. {hint}")


def _parse_sound_or_kit(text: str, bank: BankFile) -> Patch:
    """`Orchestra` and the numbers name both a sound and a kit, so what the bank looks like decides."""
    if _ANY_KIT.fullmatch(text):
        return Patch(0, is_kit=True)
    is_kit = patch_of(guessed_numbers(bank)[0]).is_kit or re.search(r"(?i) (kit|set)\s*$", text)
    first, second = (parse_kit, parse_sound) if is_kit else (parse_sound, parse_kit)
    with suppress(ArrangerError):
        return first(text)
    with suppress(ArrangerError):
        return second(text)
    return first(text)


def _copied(source: Path) -> Path:
    if same := [path for path in user_banks() if os.path.samefile(path, source)]:
        return same[0]
    suffix = "" if source.suffix.lower() in BANK_SUFFIXES else ".sf2"
    path = made_folder(user_bank_folder()) / f"{source.name.lstrip('.')}{suffix}"
    if os.path.isfile(path) and filecmp.cmp(source, path, shallow=False):
        return path
    with replacing(path := free_name(path)) as scratch:
        shutil.copyfile(source, scratch)
    return path


def _without(layers: list[Layer], path: Path) -> list[Layer]:
    return [layer for layer in layers if os.path.realpath(layer.path) != os.path.realpath(path)]
