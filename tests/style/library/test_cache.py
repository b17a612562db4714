import json
import os
import subprocess
import sys
from dataclasses import fields, is_dataclass

import pytest

from arranger.harmony.chord import Chord
from arranger.style.library import cache, formats
from arranger.style.library.formats import read_style_file
from arranger.style.library.library import StyleLibrary
from arranger.style.library.packing import unpack
from arranger.style.model.style import Style
from tests.frozen.played import FOLDER
from tests.style.writing import style_text

pytestmark = pytest.mark.usefixtures("cache_home")


def spelled_out(value):
    """Equality alone would take 1 for True, a tuple for a named one, and C# for Db."""
    if is_dataclass(value):
        return type(value), [spelled_out(getattr(value, field.name)) for field in fields(value)]
    if isinstance(value, tuple | dict):
        return type(value), [*map(spelled_out, value.items() if isinstance(value, dict) else value)]
    return type(value), (value.symbol, value.type) if isinstance(value, Chord) else value


@pytest.fixture
def compiled(monkeypatch):
    """The names of the files that were not found in the cache."""
    names, compile_style = [], formats._compile
    monkeypatch.setattr(formats, "_compile", lambda *args: names.append(args[1].name) or compile_style(*args))
    return names


@pytest.fixture
def path(tmp_path):
    (tmp_path / "own.yaml").write_text(style_text("bass: 1 . 5 .", "tempo: 100"))
    return tmp_path / "own.yaml"


@pytest.mark.parametrize("name", ["grid", "sections", "events"])
def test_a_style_comes_back_as_it_was_compiled(name, compiled):
    """The frozen samples use every feature."""
    first, second = (read_style_file(FOLDER / "styles" / f"{name}.yaml") for _ in range(2))
    assert compiled == [f"{name}.yaml"]
    assert spelled_out(second) == spelled_out(first)


def test_an_edit_is_seen_though_size_and_time_are_the_same(path):
    before = path.stat()
    assert read_style_file(path).tempo_bpm == 100
    path.write_text(path.read_text().replace("100", "101"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert read_style_file(path).tempo_bpm == 101


def test_a_copy_has_its_own_id(path):
    read_style_file(path)
    assert read_style_file(path.rename(path.with_stem("other"))).id == "other"


def test_what_other_code_compiled_is_not_used(path, compiled, monkeypatch, tmp_path):
    module = tmp_path / "arranger" / "midi" / "drums.py"
    module.parent.mkdir(parents=True)
    monkeypatch.setattr(cache, "__file__", str(tmp_path / "arranger" / "style" / "library" / "cache.py"))
    monkeypatch.setattr(cache, "_code_stamp", cache._code_stamp.__wrapped__)
    for source in ("KICK = 36", "KICK = 35 + 0"):
        module.write_text(source)
        read_style_file(path)
        read_style_file(path)
    assert len(compiled) == 2


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: b"".join(data.splitlines(keepends=True)[:-1]),
        lambda data: bytes(len(data)),
        lambda data: data.replace(b"100.0", b"180.0"),
    ],
)
def test_damaged_entries_are_made_again(path, cache_home, compiled, monkeypatch, damage):
    monkeypatch.setattr("arranger.style.library.library.shipped_folder", lambda *_: path.parent / "none")
    before = StyleLibrary([path.parent]).entries()
    for entry in cache_home.glob("*/*"):
        entry.write_bytes(damage(entry.read_bytes()))
    assert StyleLibrary([path.parent]).entries() == before
    assert read_style_file(path).tempo_bpm == 100
    assert len(compiled) == 2


@pytest.mark.parametrize("rows", [None, [], 7, [[]], [["Style", 5]], ["1", ["eval", 0]], [1, ["tuple", 0]]])
def test_rows_make_a_style_or_nothing(rows):
    assert unpack(rows, Style) is None


def test_a_cache_that_cannot_be_written_is_done_without(path, cache_home):
    cache_home.write_text("a file, where the folder should be")
    assert read_style_file(path).tempo_bpm == 100


@pytest.mark.parametrize("limit", [{"most_entries": 3}, {"most_bytes": 3500}])
def test_the_entry_longest_unused_makes_room(limit):
    shelf = cache.STYLES._replace(**limit)
    for seconds, key in enumerate((b"a", b"b", b"c")):
        cache.keep(key, ["x" * 1000], shelf)
        os.utime(cache._path(key, shelf), (seconds, seconds))
    cache.recall(b"a", shelf)
    cache.keep(b"d", ["x" * 1000], shelf)
    assert [key for key in (b"a", b"b", b"c", b"d") if cache.recall(key, shelf)] == [b"a", b"c", b"d"]


def test_the_list_of_a_library_outlasts_the_styles_that_were_kept_since(path, compiled, monkeypatch):
    monkeypatch.setattr("arranger.style.library.library.shipped_folder", lambda *_: path.parent / "none")
    before = StyleLibrary([path.parent]).entries()
    cache.keep(b"large", ["x" * cache.STYLES.most_bytes])
    assert StyleLibrary([path.parent]).entries() == before
    assert len(compiled) == 1


def test_a_second_process_needs_no_reader(path, cache_home):
    script = (
        "import sys, pathlib; from arranger.style.library import cache, formats;"
        "cache.cache_folder = lambda: pathlib.Path(sys.argv[1]);"
        "print(formats.read_style_file(pathlib.Path(sys.argv[2])).tempo_bpm, 'yaml' in sys.modules)"
    )
    read_style_file(path)
    said = subprocess.check_output([sys.executable, "-c", script, cache_home, path], text=True)
    assert said.split() == ["100.0", "False"]


@pytest.mark.parametrize("count", [0, 100, 1234])
def test_a_long_list_or_dict_comes_back_whole_but_passes_through_json_in_small_pieces(count, monkeypatch):
    sizes, dumps = [], json.dumps
    monkeypatch.setattr(
        json, "dumps", lambda piece, **how: sizes.append(len(piece or ())) or dumps(piece, **how)
    )
    for value in ([[number] for number in range(count)], {f"a\n{number}": [1] for number in range(count)}):
        cache.keep(b"long", value)
        assert cache.recall(b"long") == value
    assert max(sizes) == min(count, 100)
