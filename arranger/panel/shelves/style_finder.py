"""The style library as the panel looks through it. A browser is sent one screenful, however large it is."""

import os
from itertools import islice
from typing import Any

from arranger.live.stored.style_marks import shown_marks
from arranger.midi.meter import Meter
from arranger.song.charts.chart_model import Chart
from arranger.style.library.index import Entry
from arranger.style.library.library import StyleLibrary, shipped_folder, user_folder
from arranger.style.library.search import Match, StyleSearch

PAGE_STYLES = 100
_SUGGESTIONS = 6
_SHIPPED, _OWN, _NO_GENRE = "Comes with arranger", "My styles", "Other"


class StyleFinder:
    def __init__(self, library: StyleLibrary) -> None:
        self._library = library
        self._search = StyleSearch()
        self._entries: dict[str, Entry] = {}
        self._folders: dict[str, str] = {}
        self._summary: dict[str, Any] = {}

    def survey(self) -> dict[str, Any]:
        """Looks at the folders again. What it returns changes whenever any style does."""
        entries = {entry.id: entry for entry in self._library.entries()}
        if entries != self._entries or not self._summary:
            parents = {style_id: os.path.dirname(entry.file) for style_id, entry in entries.items()}
            names = {parent: _folder_name(parent) for parent in set(parents.values())}
            self._folders = {style_id: names[parent] for style_id, parent in parents.items()}
            self._entries = entries
            self._summary = {
                "edition": self._summary.get("edition", 0) + 1,
                "count": len(entries),
                "genres": sorted({entry.genre or _NO_GENRE for entry in entries.values()}),
                "meters": list(
                    map(str, sorted({entry.meter for entry in entries.values()}, key=_quarters_first))
                ),
                "folders": sorted({above for name in names.values() for above in _with_parents(name)}),
            }
        return self._summary

    def prepare_search(self) -> None:
        self._search.prepare(self._entries.values())

    def entry(self, style_id: str | None) -> Entry | None:
        return self._entries.get(style_id or "")

    def find(
        self, words: str, shelf: str, folder: str, meter: str, slowest: int, fastest: int, first: int
    ) -> dict[str, Any]:
        """`shelf` is a genre, `favourites`, `recent`, or empty for all."""
        entries, folders, marks = self._entries, self._folders, shown_marks()
        shelved = (entries[each] for each in marks.get(shelf, entries) if each in entries)
        chosen = (
            entry
            for entry in shelved
            if (not shelf or shelf in marks or shelf == (entry.genre or _NO_GENRE))
            and (not folder or f"{folders.get(entry.id)}/".startswith(f"{folder}/"))
            and (not meter or str(entry.meter) == meter)
            and slowest <= entry.tempo < fastest
        )
        found = self._search.find(chosen, words[:200])
        rows = [_row(match, marks["favourites"]) for match in found[first : first + PAGE_STYLES]]
        return {"count": len(found), "styles": rows}

    def suggest(self, chart: Chart) -> list[dict[str, Any]]:
        """The style that the song names comes first, if there is one like it."""
        entries = list(self._entries.values())
        named = self._search.find(entries, chart.style)[:1] if chart.style else []
        own = self.entry(named[0].entry.id) if named else None
        meter = chart.meter or (own.meter if own else _commonest_meter(chart))
        likely = self._search.suggest(entries, chart.title, meter, chart.tempo_bpm, chart.chords)
        matches = [*(Match(match.entry, "named by the song") for match in named)]
        matches += islice((match for match in likely if match.entry is not own), _SUGGESTIONS - len(named))
        return [_row(match, []) for match in matches]


def _quarters_first(meter: Meter) -> tuple[int, int]:
    return meter.denominator, meter.numerator


def _commonest_meter(chart: Chart) -> Meter:
    meters = [bar.meter or Meter(4, 4) for bar in chart.bars]
    return max(set(meters), key=meters.count)


def _row(match: Match, favourites: list[str]) -> dict[str, Any]:
    entry = match.entry
    return {
        "id": entry.id,
        "name": entry.name,
        "genre": entry.genre or _NO_GENRE,
        "meter": str(entry.meter),
        "tempo": entry.tempo,
        "reason": match.reason,
        "is_favourite": entry.id in favourites,
    }


def _folder_name(parent: str) -> str:
    for root, name in ((user_folder(), _OWN), (shipped_folder(), _SHIPPED)):
        if f"{parent}{os.sep}".startswith(f"{root}{os.sep}"):
            return name + parent[len(str(root)) :].replace(os.sep, "/")
    return "/".join(parent.split(os.sep)[-2:]).strip("/")


def _with_parents(folder: str) -> list[str]:
    names = folder.split("/")
    return ["/".join(names[:count]) for count in range(1, len(names) + 1)]
