"""The sound banks on the panel, in Chromium."""

import pytest
from playwright.sync_api import expect

from arranger.errors import ArrangerError
from arranger.panel.access.permissions import Permissions
from arranger.sound.banks import bank_search
from arranger.style.library.library import StyleLibrary
from tests.panel.test_browser import key, open_panel, turn_to
from tests.sound.bank_files import looped, write_bank


def test_a_bank_is_added_as_a_sound_and_removed(browser, serve, home):
    (home / "soundfonts").mkdir()
    write_bank(home / "soundfonts" / "thing.sf2", {(0, 0): [looped()]})
    served = serve()
    page = open_panel(browser, served.link)
    turn_to(page, "Settings")
    if any(bank.name == "MuseScore_General.sf3" for bank in bank_search.installed_banks()):
        expect(page.get_by_role("radio", name="MuseScore_General.sf3")).to_be_visible()
        expect(key(page, "Get better sounds…")).to_be_hidden()
    else:
        key(page, "Get better sounds…").click()
        expect(page.get_by_role("dialog")).to_contain_text("40 MB")
        expect(page.get_by_role("dialog")).to_contain_text("MIT licence")
        page.keyboard.press("Escape")

    key(page, "Add a bank…").click()
    page.get_by_role("dialog").get_by_label("File").first.select_option("thing.sf2")
    page.get_by_label("Plays as").select_option("Brush kit")
    page.get_by_role("dialog").get_by_role("button", name="Add").click()
    expect(page.get_by_role("checkbox", name="thing.sf2")).to_contain_text("Plays Brush kit")

    key(page, "Remove thing.sf2").click()
    page.get_by_role("dialog").get_by_role("button", name="Remove").click()
    expect(page.get_by_role("checkbox", name="thing.sf2")).to_have_count(0)
    key(page, "Match levels").click()
    served.wait_until_logged("state", "match-levels off")
    assert page.faults == []
    page.close()


def test_the_panel_adds_only_what_was_downloaded_or_uploaded(tmp_path, user_home, monkeypatch):
    (uploaded := user_home / "soundfonts" / "Kit").mkdir(parents=True)
    (folder := tmp_path / "Downloads" / "Grand").mkdir(parents=True)
    monkeypatch.setattr(bank_search.platformdirs, "user_downloads_path", lambda: folder.parent)
    for path in (folder / "a.sfz", tmp_path / "b.sf2", uploaded / "c.sfz"):
        path.touch()
    vetted = Permissions(StyleLibrary()).vetted
    assert vetted("bank add Grand/a.sfz as Piano 2") == f"bank add {folder / 'a.sfz'} as Piano 2"
    assert vetted("bank add Kit/c.sfz") == f"bank add {uploaded / 'c.sfz'}"
    for text in (f"add {tmp_path / 'b.sf2'}", "add ../b.sf2", f"remove {tmp_path / 'b.sf2'}"):
        with pytest.raises(ArrangerError, match=r"[Tt]he panel"):
            vetted(f"bank {text}")
