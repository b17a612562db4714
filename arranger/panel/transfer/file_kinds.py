"""The kinds of file that may be added from a browser: where each goes, how large it may be, and its check."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError
from arranger.files.suffixes import SONG_SUFFIXES
from arranger.files.text import MAX_TEXT_BYTES, read_bytes
from arranger.live.stored.song_files import is_song_name, songs_folder
from arranger.panel.access.permissions import check_chart
from arranger.song.chart_source import read_chart
from arranger.song.ireal.playlist import TitleNeededError
from arranger.song.song import load_song
from arranger.sound.banks.bank_search import user_bank_folder
from arranger.style.library.formats import MAX_IMPORT_BYTES, SUFFIXES, read_for_listing
from arranger.style.library.library import user_folder

MAX_BANK_BYTES = 4 << 30
ARCHIVE_SUFFIX = ".zip"

_BANK_SUFFIXES = (".sf2", ".sf3")


class FileKind(NamedTuple):
    noun: str
    folder: Callable[[], Path]
    most_bytes: int
    check: Callable[[Path], object]
    """Raises ArrangerError if the file is not what its name says."""
    keeps_subfolders: bool = True


def _check_sheet(path: Path) -> None:
    with suppress(TitleNeededError):
        check_chart(read_chart(read_bytes(path, MAX_TEXT_BYTES), str(path)))


def _check_bank(path: Path) -> None:
    with path.open("rb") as file:
        head = file.read(12)
    if head[:4] != b"RIFF" or head[8:] != b"sfbk":
        raise ArrangerError("it is not a SoundFont, although its name says so.")
    if int.from_bytes(head[4:8], "little") > path.stat().st_size:
        raise ArrangerError("this sound bank is cut short. Download it again.")


STYLE = FileKind("style", user_folder, MAX_IMPORT_BYTES, read_for_listing)
SONG = FileKind("song", songs_folder, MAX_TEXT_BYTES, load_song)
SHEET = FileKind("song", songs_folder, MAX_TEXT_BYTES, _check_sheet)
BANK = FileKind("sound bank", user_bank_folder, MAX_BANK_BYTES, _check_bank, keeps_subfolders=False)


def kind_of(name: str) -> FileKind:
    for suffixes, kind in ((SUFFIXES, STYLE), (SONG_SUFFIXES, SONG), (_BANK_SUFFIXES, BANK)):
        if name.lower().endswith(suffixes):
            return kind
    if is_song_name(name):
        return SHEET
    if name.lower().endswith(".sfz"):
        raise ArrangerError(
            "an SFZ instrument needs its samples. Put its whole folder in a zip, and add that."
        )
    raise ArrangerError("it is not a style, a song, a chord sheet, a sound bank or a zip of those.")


def check_size(name: str, size_bytes: int) -> None:
    most_bytes = MAX_BANK_BYTES if name.lower().endswith(ARCHIVE_SUFFIX) else kind_of(name).most_bytes
    if size_bytes > most_bytes:
        raise ArrangerError(f"it is over {most_bytes >> 20:,} MB, the limit for this kind of file.")
