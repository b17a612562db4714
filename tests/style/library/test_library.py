from concurrent.futures import ThreadPoolExecutor

import pytest

from arranger.errors import ArrangerError
from arranger.style.library import index
from arranger.style.library.library import StyleLibrary, shipped_folder, user_folder
from tests.style.writing import style_text


@pytest.fixture(autouse=True)
def shipped(tmp_path, monkeypatch, cache_home):
    monkeypatch.setattr(
        "arranger.style.library.library.shipped_folder", lambda name="shipped": tmp_path / name
    )
    return save(tmp_path / "shipped" / "slow-rock.yaml", "name: Last Dance\nbank: 5/3").parent


def save(path, head=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(style_text("bass: 1 . . .", head))
    return path


@pytest.mark.parametrize("name", ["slow-rock", "SLOW-ROCK ", "Slow Rock", "last dance"])
def test_a_style_goes_by_id_or_name(name):
    assert StyleLibrary().load(name).id == "slow-rock"


def test_an_accent_may_be_stored_apart_from_its_letter(shipped):
    path = save(shipped / "forro\u0301.yaml", "name: Sanfona")
    assert StyleLibrary().path_of("Forr\u00f3") == path


def test_an_unknown_style_gets_a_suggestion():
    with pytest.raises(ArrangerError, match="Did you mean 'slow-rock'"):
        StyleLibrary().load("slow-rok")
    with pytest.raises(ArrangerError, match="no such file"):
        StyleLibrary().load("absent.yaml")


def test_later_folders_hide_earlier_ones(tmp_path, monkeypatch):
    save(user_folder() / "mine" / "Slow-Rock.YML", "tempo: 60")
    assert StyleLibrary().load("slow-rock").tempo_bpm == 60
    monkeypatch.setenv(
        "ARRANGER_STYLES", str(save(tmp_path / "listed" / "slow-rock.yaml", "tempo: 70").parent)
    )
    assert StyleLibrary().load("slow-rock").tempo_bpm == 70
    named = save(tmp_path / "named" / "slow-rock.yaml", "tempo: 80").parent
    assert [entry.tempo for entry in StyleLibrary([named]).entries()] == [80]


def test_a_style_is_cached_until_its_file_changes(tmp_path):
    library, path = StyleLibrary(), save(tmp_path / "own.yaml")
    first = library.load(path)
    with ThreadPoolExecutor(4) as pool:
        assert all(style is first for style in pool.map(library.load, [path] * 20))
    save(path, "tempo: 99")
    assert library.load(str(path)).tempo_bpm == 99


def test_the_users_bank_number_wins():
    library = StyleLibrary()
    assert (library.id_for_bank(5, 3), library.id_for_bank(5, 4)) == ("slow-rock", None)
    save(user_folder() / "zydeco.yaml", "bank: [5, 3]")
    assert library.id_for_bank(5, 3) == "zydeco"


def test_a_broken_file_is_left_out_and_reported(shipped):
    save(shipped / "bad.yaml", "tempo: fast")
    entries, (error,) = StyleLibrary().survey()
    assert [entry.id for entry in entries] == ["slow-rock"]
    assert "bad.yaml:1:8" in error


def test_listing_reads_only_the_files_that_changed(shipped, monkeypatch):
    before = StyleLibrary().entries()
    read, read_for_listing = [], index.read_for_listing
    monkeypatch.setattr(
        index, "read_for_listing", lambda path: read.append(path.name) or read_for_listing(path)
    )
    assert StyleLibrary().entries() == before
    save(shipped / "new.yaml")
    assert len(StyleLibrary().entries()) == 2
    assert read == ["new.yaml"]


def test_a_style_that_was_shipped_later_leaves_the_users_own_its_name(shipped):
    for style_id in ("foxtrot", "paso-doble", "jive"):
        save(shipped / f"{style_id}.yaml")
    for file, name in (("mine", "Foxtrot"), ("spanish", "Paso Doble"), ("x", "Slow-Rock")):
        save(user_folder() / f"{file}.yaml", f"name: {name}")
    found = [
        StyleLibrary().load(name).id for name in ("Foxtrot", "Paso Doble", "foxtrot", "Jive", "Slow-Rock")
    ]
    assert found == ["mine", "spanish", "foxtrot", "jive", "slow-rock"]


def test_a_bank_of_pads_whose_accent_macos_keeps_apart(user_home):
    (user_home / "pads").mkdir()
    (user_home / "pads" / "Cafe\u0301.yaml").write_bytes((shipped_folder("pads") / "hits.yaml").read_bytes())
    library = StyleLibrary()
    assert library.pad_bank("café") is library.pad_bank("Cafe\u0301")
