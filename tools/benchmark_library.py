"""How long the panel takes to list and search a large library, beside a bare look at the same files.

    python tools/benchmark_library.py FOLDER_OF_KEYBOARD_STYLES [TIMES]

It makes 5,000 styles of those and 2,000 charts, or TIMES as many, in a scratch folder. It gives CPU time, as
the median of five runs where a job can be repeated, and the memory that Python holds afterwards.
"""

import gc
import os
import shutil
import sys
import tempfile
import time
import timeit
import tracemalloc
from collections.abc import Callable
from itertools import cycle
from pathlib import Path
from statistics import median

from arranger.live.stored.preloaded_library import PreloadedLibrary
from arranger.panel.shelves.songbook import Songbook
from arranger.panel.shelves.style_finder import StyleFinder
from arranger.style.library.library import StyleLibrary, style_files

STYLES, SONGS, FOLDERS = 5000, 2000, 50
LOOKS_A_MINUTE = 240
RUNS = 5


def furnish(home: Path, originals: list[Path], times: int) -> None:
    for number in range(FOLDERS):
        for kind in ("styles", "songs"):
            (home / kind / f"Set {number}").mkdir(parents=True)
    copies = [shutil.copy(path, home) for path in originals]
    for number, copy in zip(range(times * STYLES), cycle(copies)):
        os.link(copy, home / "styles" / f"Set {number % FOLDERS}" / f"{number} {os.path.basename(copy)}")
    for number in range(times * SONGS):
        text = f"title: Song {number}\nartist: Band {number % 97}\n" + "| C | Am | F | G7 |\n" * 8
        (home / "songs" / f"Set {number % FOLDERS}" / f"song {number}.chart").write_text(text)


def timed(what: str, job: Callable[[], object], runs: int = 1) -> None:
    seconds = timeit.repeat(job, setup=gc.enable, timer=time.process_time, repeat=runs, number=1)
    print(f"{what:46} {median(seconds) * 1000:7.0f} ms")


def stat_all(home: Path) -> None:
    for parent, _, names in os.walk(home):
        for name in names:
            os.stat(os.path.join(parent, name))


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch, "home")
        os.environ.update(ARRANGER_HOME=str(home), ARRANGER_CACHE=str(Path(scratch, "cache")))
        furnish(home, list(style_files(Path(sys.argv[1]))), int(sys.argv[2]) if sys.argv[2:] else 1)
        timed("Only the names and dates of all the files", lambda: stat_all(home), RUNS)
        for when, runs in (("for the first time", 1), ("from the cache", RUNS)):
            timed(f"Listing the styles {when}", lambda: StyleFinder(StyleLibrary()).survey(), runs)
            timed(f"Listing the songs {when}", lambda: Songbook().survey(), runs)
        finder, songbook = StyleFinder(StyleLibrary()), Songbook()
        finder.survey()
        songbook.survey()
        timed("Getting ready to search the styles", finder.prepare_search)
        timed("Searching the styles", lambda: finder.find("bossa nova", "", "", "", 0, 999, 0), RUNS)
        timed("Searching the songs", lambda: songbook.find("band 9", "", 0), RUNS)
        library = PreloadedLibrary()
        timed("The instrument's own listing, from the cache", library.tidy)
        while library.is_filling:
            library.tidy()
        timed(
            "A minute of the instrument's watching", lambda: [library.tidy() for _ in range(LOOKS_A_MINUTE)]
        )
        tracemalloc.start()
        finder, songbook = StyleFinder(StyleLibrary()), Songbook()
        for job in (finder.survey, songbook.survey, finder.prepare_search):
            job()
        print(
            f"{'Memory of the lists, ready to search':46} {tracemalloc.get_traced_memory()[0] / 1e6:7.1f} MB"
        )


if __name__ == "__main__":
    main()
