import pytest


@pytest.fixture(autouse=True)
def cache_home(tmp_path, monkeypatch):
    monkeypatch.setattr("arranger.style.cache.cache_folder", lambda: tmp_path / "cache")
    monkeypatch.delenv("ARRANGER_STYLES", raising=False)
    return tmp_path / "cache"
