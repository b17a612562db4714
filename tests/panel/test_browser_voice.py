import pytest
from playwright.sync_api import expect

from arranger.errors import ArrangerError
from arranger.panel.access.permissions import Permissions
from arranger.style.library.library import StyleLibrary
from tests.panel.test_browser import open_panel


def test_the_voice_page_sets_the_harmonist(browser, served):
    page = open_panel(browser, served.link)
    page.get_by_role("tab", name="Voice").click()
    expect(page.get_by_text("No microphone is open")).to_be_visible()
    page.get_by_role("button", name="Ensemble", exact=True).click()
    page.get_by_label("Ensemble preset").select_option("children")
    gender = page.get_by_role("slider", name="Ensemble gender 4")
    expect(gender).to_have_attribute("aria-valuenow", "44")
    gender.press("ArrowUp")
    page.get_by_role("button", name="Auto pitch", exact=True).click()
    page.get_by_label("Auto pitch hands").select_option("both")
    page.get_by_role("slider", name="Line in level").press("PageDown")
    given = {"vocal-edit ensemble gender-4=45", "vocal-edit auto-pitch hands=both", "line-in-level 117"}
    served.wait_for(lambda: given <= set(served.logged("panel")))
    assert page.faults == []


@pytest.mark.parametrize(
    "text",
    [
        "microphone default",
        "apply stop; microphone usb",
        "map cc:80 microphone usb",
        "learn microphone usb",
        "chart [microphone usb] C",
    ],
)
def test_a_browser_cannot_open_the_microphone(text):
    with pytest.raises(ArrangerError, match="microphone"):
        Permissions(StyleLibrary()).vetted(text)
