import pytest

from tests.fuzz.harnesses.bench import furnish


@pytest.fixture(autouse=True)
def scratch_folder(user_home, monkeypatch):
    monkeypatch.chdir(user_home)
    furnish()
