"""The drafts and choices that the panel keeps in the browser. Never edit a sample to pass a test."""

import json
import re
import shutil
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

import arranger.panel
from tests.panel.conftest import browser, served  # noqa: F401
from tests.panel.test_browser import key, open_panel, turn_to

FOLDER = Path(__file__).parent / "browser"
STORED = json.loads((FOLDER / "local-storage.json").read_text("utf-8"))


@pytest.fixture(scope="module")
def page(browser, served):  # noqa: F811
    for folder in ("styles", "songs"):
        shutil.copytree(FOLDER / folder, served.home / folder, dirs_exist_ok=True)
    items = [{"name": name, "value": value} for name, value in STORED.items()]
    origin = {"origin": f"http://{urlsplit(served.link).netloc}", "localStorage": items}
    page = open_panel(browser, served.link, storage_state={"cookies": [], "origins": [origin]})
    yield page
    assert page.faults == []


def test_the_page_and_the_pads_are_as_they_were_left(page):
    expect(page.get_by_role("tab", name="Editor")).to_have_attribute("aria-selected", "true")
    expect(page.locator(".editor.text-only")).to_be_visible()
    turn_to(page, "Styles")
    expect(key(page, "7ths on the pads")).to_have_attribute("aria-pressed", "true")
    expect(page.get_by_role("group", name="Chord pads").get_by_role("button").first).to_contain_text("Gmaj7")


def test_a_styles_draft_opens_and_is_saved_over_its_own_file(page, served):  # noqa: F811
    draft = json.loads(STORED["draft"])[1]
    turn_to(page, "Editor")
    expect(page.get_by_label("The style’s YAML")).to_have_value(draft)
    expect(page.get_by_label("Name to save under")).to_have_value("mine")
    expect(page.locator(".editor .saved")).to_have_text("● Unsaved")
    page.get_by_label("The style’s YAML").press("Control+s")
    expect(page.locator(".editor .saved")).to_have_text("Saved")
    assert (served.home / "styles" / "mine.yaml").read_text("utf-8") == draft


def test_a_songs_draft_opens_and_is_saved_over_its_own_file(page, served):  # noqa: F811
    turn_to(page, "Songs")
    expect(page.get_by_label("The song’s chords and words")).to_have_value(
        json.loads(STORED["song draft"])[1]
    )
    expect(page.get_by_label("Title", exact=True)).to_have_value("Lamp")
    expect(page.get_by_placeholder("Folder (optional)")).to_have_value("Jazz")
    key(page, "Save the song").click()
    expect(page.get_by_label("The song’s chords and words")).to_have_value(re.compile("style: "))
    assert '| F "Olé" | C |' in (served.home / "songs" / "Jazz" / "Lamp.chart").read_text("utf-8")


def test_the_stand_is_as_it_was_left(page):
    turn_to(page, "Stand")
    expect(page.locator("[aria-label='Show the words']")).to_have_attribute("aria-pressed", "false")
    expect(page.locator(".stand")).to_have_attribute("style", re.compile(r"--text-scale: 0\."))


def test_the_sample_has_all_that_the_panel_keeps():
    scripts = (path.read_text("utf-8") for path in Path(arranger.panel.__file__).parent.rglob("*.js"))
    assert {name for script in scripts for name in re.findall(r'kept\.get\("([^"]+)"', script)} == set(STORED)
