"""Every song in the songs folder and its subfolders, with those inside iReal playlists, for searching."""

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.files.search_text import search_words
from arranger.files.suffixes import SONG_SUFFIXES
from arranger.files.text import printable, read_text
from arranger.live.stored.song_files import songbook_names, songs_folder
from arranger.song.ireal.links import find_links
from arranger.song.ireal.playlist import read_tunes
from arranger.style.library import cache
from arranger.style.library.index import stamp_of

PAGE_SONGS = 100

# The cache is named by the code that reads styles, so a change to the rows needs a new key.
_CACHE_KEY = b"songbook 2 "
_HEADING = re.compile(
    r'(?im)^[ \t]*\{?(?:title|t|artist|subtitle|st)[ \t]*:[ \t]*(?:"(.{1,80})"[ \t}]*$|([^}\n]{1,80}))'
)
_HEAD_CHARACTERS = 2000


class Song(NamedTuple):
    name: str
    """As `load` takes it."""
    title: str
    folder: str
    """A playlist counts as the folder of its songs."""
    about: str
    """Its artist, its genre or the title inside it."""
    kind: str
    """`midi`, `chart` or `playlist`."""


class Songbook:
    def __init__(self) -> None:
        self._files: dict[str, list[Any]] | None = None
        """For each file its stamp, then each of its songs with the words that find it."""
        self._songs: list[tuple[Song, str]] = []
        self._summary: dict[str, Any] = {}

    def survey(self) -> dict[str, Any]:
        """Looks at the folders again. What it returns changes whenever any song does."""
        key, folder = _CACHE_KEY + os.fsencode(songs_folder()), songs_folder()
        known = self._files if self._files is not None else cache.recall(key, cache.LISTS) or {}
        files: dict[str, list[Any]] = {}
        for name in songbook_names():
            if stamp := stamp_of(f"{folder}{os.sep}{name}"):
                is_known = name in known and tuple(known[name][0]) == stamp
                files[name] = known[name] if is_known else [list(stamp), *map(_row, _songs_in(name))]
        if files != known:
            cache.keep(key, files, cache.LISTS)
        if files != self._files:
            self._files = files
            songs = [(Song(*row[:-1]), row[-1]) for rows in files.values() for row in rows[1:]]
            self._songs = sorted(songs, key=lambda pair: pair[1])
            self._summary = {
                "edition": self._summary.get("edition", 0) + 1,
                "count": len(songs),
                "folders": sorted({song.folder for song, _ in songs if song.folder}, key=str.casefold),
            }
        return self._summary

    def find(self, words: str, folder: str, first: int) -> dict[str, Any]:
        """Those that have the beginning of every word. A title that begins with them comes first."""
        wanted = [f" {word}" for word in search_words(words[:200])]
        found = [
            (song, text)
            for song, text in self._songs
            if all(word in text for word in wanted)
            and (not folder or f"{song.folder}/".startswith(f"{folder}/"))
        ]
        found.sort(key=lambda pair: not pair[1].startswith("".join(wanted)))
        return {
            "count": len(found),
            "songs": [song._asdict() for song, _ in found[first : first + PAGE_SONGS]],
        }


def _row(song: Song) -> list[str]:
    words = (word for text in (song.title, song.about, song.folder) for word in search_words(text))
    return [*song, " " + " ".join([*words, song.title.casefold()])]


def _songs_in(name: str) -> list[Song]:
    """A file that cannot be read is still listed, and says why when it is chosen."""
    folder, _, file = name.rpartition("/")
    song = Song(name, printable(Path(file).stem), folder, "", "chart")
    if name.lower().endswith(SONG_SUFFIXES):
        return [song._replace(kind="midi")]
    with suppress(ArrangerError):
        text = read_text(songs_folder() / name)
        if not (links := list(find_links(text))):
            headings = (
                (quoted or bare).strip() for quoted, bare in _HEADING.findall(text[:_HEAD_CHARACTERS])
            )
            others = (heading for heading in headings if heading.casefold() != song.title.casefold())
            return [song._replace(about=printable(" · ".join(others)))]
        tunes = read_tunes(links, Place(name))
        if len(tunes) == 1:
            return [song._replace(about=f"{tunes[0].title} · {printable(tunes[0].genre[:40])}")]
        return [Song(f"{name}#{t.title}", t.title, name, printable(t.genre[:40]), "playlist") for t in tunes]
    return [song]
