import shutil

import pytest

from arranger.style.library import formats
from arranger.style.library.library import StyleLibrary, shipped_folder


def test_the_shipped_styles_are_listed_without_compiling_one(monkeypatch):
    monkeypatch.setattr(formats, "_compile", None)
    entries, errors = StyleLibrary().survey()
    assert ({entry.path for entry in entries}, errors) == (set(shipped_folder().glob("*.yaml")), [])


@pytest.mark.parametrize("style_id", ["bossa", "karsilama", "hymn"])
def test_the_list_shows_what_a_copy_of_the_style_shows(style_id, tmp_path):
    shutil.copy(shipped_folder() / f"{style_id}.yaml", tmp_path)
    shipped, copied = (
        next(entry for entry in StyleLibrary(folders).entries() if entry.id == style_id)
        for folders in ([], [tmp_path])
    )
    assert copied.path != shipped.path
    assert copied._replace(file=shipped.file) == shipped
