"""The styles at hand: those that ship, the user's own, and any in folders that they name."""

import os
import threading
from collections.abc import Iterable, Iterator
from pathlib import Path
from unicodedata import normalize

from arranger.errors import ArrangerError, Place, suggestion
from arranger.files.folders import data_folder
from arranger.files.text import plain
from arranger.midi.sounds.patches import bare_name
from arranger.style.library.formats import SUFFIXES, YAML_SUFFIXES, read_style_file
from arranger.style.library.index import Entry, Stamp, StyleIndex, stamp_of
from arranger.style.library.pad_banks import PadBanks
from arranger.style.model.style import PadBank, Style

DEFAULT_STYLE = "8beat1"

_MOST_CACHED_STYLES = 64
# Any other shipped style came later, and a chart may by then have meant the user's own by its name.
_FIRST_SHIPPED_IDS = frozenset((
    "16beat1", "16beat2", "8beat1", "8beat2", "balkan", "ballad1", "baroque", "big-band", "boogie", "bossa",
    "chacha", "country", "dance", "dixie", "funk1", "funk2", "gospel", "house", "jazz-waltz", "jig", "latin",
    "maqsum", "march", "piano-ballad", "polka", "rap", "reggae", "rhumba", "rock1", "rock2", "salsa", "samba",
    "shuffle", "slow-rock", "slow-waltz", "swing", "take-five", "tango", "twist", "waltz",
))  # fmt: skip


def shipped_folder(name: str = "styles") -> Path:
    """Inside the package once it is installed, and beside it in a checkout."""
    package = Path(__file__).resolve().parents[2]
    return package / name if (package / name).is_dir() else package.parent / name


def user_folder() -> Path:
    return data_folder() / "styles"


def library_folders() -> list[Path]:
    listed = filter(None, os.environ.get("ARRANGER_STYLES", "").split(os.pathsep))
    return [shipped_folder(), user_folder(), *(Path(os.path.expanduser(text)) for text in listed)]


def style_files(folder: Path) -> Iterator[Path]:
    """With those in its subfolders, but nothing hidden."""
    return (Path(file) for _, file in _ids_and_files(folder))


def _ids_and_files(folder: Path) -> Iterator[tuple[str, str]]:
    """Making a `Path` of each would take longer than finding it."""
    for parent, subfolders, names in os.walk(folder):
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        prefix = os.path.join(parent, "")
        # An imported style, which may have been edited since, comes later and so hides its original.
        for name in sorted(names, key=lambda name: (name.lower().endswith(YAML_SUFFIXES), name)):
            if name.lower().endswith(SUFFIXES) and not name.startswith("."):
                yield name.rpartition(".")[0], prefix + name


class StyleLibrary:
    """A style's id is its file's name without the suffix. A later folder's style hides an earlier one's."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        named = [Path(folder) for folder in folders]
        for folder in named:
            if not os.path.isdir(folder):
                raise ArrangerError("there is no such folder of styles. Check its name.", Place(str(folder)))
        self._folders = [*library_folders(), *named]
        self.pad_banks = PadBanks(shipped_folder("pads"))
        self._files: dict[str, str] = {}
        self._loaded: dict[Path, tuple[Stamp | None, Style]] = {}
        self._index = StyleIndex(self._folders[0])
        self._lock, self._index_lock = threading.Lock(), threading.Lock()

    def load(self, name_or_path: str | Path) -> Style:
        """The same object until the style's file changes."""
        path = self.path_of(name_or_path)
        stamp, cached = stamp_of(path), self._loaded.get(path)
        if cached and stamp and cached[0] == stamp:
            return cached[1]
        style = read_style_file(path)
        with self._lock:
            self._loaded.pop(path, None)
            self._loaded[path] = (stamp, style)
            if len(self._loaded) > _MOST_CACHED_STYLES:
                del self._loaded[next(iter(self._loaded))]
        return style

    def pad_bank(self, name: str) -> PadBank:
        return self.pad_banks.load(name)

    def path_of(self, name_or_path: str | Path) -> Path:
        """The file for a path, an id in any case, or the name that a style gives itself."""
        text = str(name_or_path).strip()
        if isinstance(name_or_path, Path) or text.lower().endswith(SUFFIXES):
            return Path(os.path.expanduser(text))
        wanted = _folded(text)
        if wanted not in self._files or not os.path.isfile(self._files[wanted]):
            self._scan()
        if file := self._files.get(wanted):
            path = Path(file)
            may_mean_another = text != path.stem and self._came_later(path)
            return (self._named(text, self.entries()) if may_mean_another else None) or path
        return Path(text) if os.path.isfile(text) else self._by_name(text)

    def entries(self) -> list[Entry]:
        """The styles that can be read, by id."""
        return self.survey()[0]

    def survey(self) -> tuple[list[Entry], list[str]]:
        """The entries, and the first error of each file that cannot be read."""
        files = self._scan()
        with self._index_lock:
            return self._index.look_up([files[name] for name in sorted(files)])

    def id_for_bank(self, msb: int, lsb: int) -> str | None:
        return self.ids_by_bank(self.entries()).get((msb, lsb))

    def ids_by_bank(self, entries: Iterable[Entry]) -> dict[tuple[int, int], str]:
        """The user's own style comes before a shipped one with the same numbers."""
        numbered = (entry for entry in entries if entry.bank)
        ranked = sorted(numbered, key=lambda entry: entry.path.parent == self._folders[0])
        return {entry.bank: entry.id for entry in reversed(ranked) if entry.bank}

    def _by_name(self, text: str) -> Path:
        entries = self.entries()
        if path := self._named(text, entries):
            return path
        if bare_name(text) and (known := _known_as(entries, bare_name(text))):
            return known.path
        ids = [entry.id for entry in entries]
        raise ArrangerError(f"there is no style {text[:80]!r}. {suggestion(text[:80], ids)}")

    def _named(self, text: str, entries: list[Entry]) -> Path | None:
        name = bare_name(text)
        named = (entry.path for entry in entries if name in (bare_name(entry.id), bare_name(entry.name)))
        return min(named, key=self._came_later, default=None) if name else None

    def _came_later(self, path: Path) -> bool:
        return path.parent == self._folders[0] and path.stem not in _FIRST_SHIPPED_IDS

    def _scan(self) -> dict[str, str]:
        found = (pair for folder in self._folders for pair in _ids_and_files(folder))
        files = self._files = {_folded(style_id): file for style_id, file in found}
        return files


def _known_as(entries: list[Entry], name: str) -> Entry | None:
    """By a name that people use, such as `Bossa Nova`. The style that lists it earliest is the one meant."""
    ranked = [
        (rank, entry.id, entry)
        for entry in entries
        for rank, words in enumerate(entry.search_words)
        if bare_name(words) == name
    ]
    return min(ranked, key=lambda found: found[:2])[2] if ranked else None


def _folded(style_id: str) -> str:
    """macOS may store an accent apart from its letter."""
    return style_id.lower() if style_id.isascii() else normalize("NFC", plain(style_id)).casefold()
