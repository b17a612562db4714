"""What the panel tells the player, in Chromium: its messages, the pads' names and a phone's tabs."""

import pytest
from playwright.sync_api import expect

from tests.panel.test_browser import key, open_panel, turn_to
from tests.sound.bank_files import looped, write_bank

PHONE = {"width": 390, "height": 700}


@pytest.fixture
def page(browser, served):
    """Its clock stands still, so that a message stays however slow the machine is."""
    page = open_panel(browser, served.link)
    # The messages of the start go to the first visit.
    page.reload()
    page.wait_for_selector("main")
    page.clock.install(time=0)
    page.clock.pause_at(60)
    yield page
    assert page.faults == []
    page.close()


def tell(page, *texts):
    page.evaluate(
        "(texts) => import('/shared/connection.js').then(({ tell }) => texts.map((text) => tell(text)))",
        texts,
    )


def shown(page):
    return page.locator(".message:visible")


def test_a_banks_guess_stays_when_the_next_message_comes(page, served, tmp_path):
    write_bank(tmp_path / "Fingered Bass.sf2", {(0, 0): [looped()]})
    turn_to(page, "Files")
    page.get_by_label("Files to add").set_input_files(tmp_path / "Fingered Bass.sf2")
    key(page, "Play on Fingered Bass.sf2").click()
    guess = page.locator(".message", has_text="That is a guess")
    expect(guess).to_be_in_viewport(ratio=1)
    tell(page, "The next one")
    expect(shown(page).last).to_have_text("The next one")
    expect(guess).to_be_in_viewport(ratio=1)


def test_a_message_that_is_crowded_out_comes_back_and_a_repeated_one_is_shown_once(page):
    tell(page, "One", "Two", "Three", "Four", "Four")
    expect(shown(page)).to_have_text(["Three", "Four"])
    expect(page.get_by_role("status")).to_have_attribute("data-waiting", "2")
    page.clock.run_for(5000)
    expect(shown(page)).to_have_text(["One", "Two"])
    page.clock.run_for(5000)
    expect(page.locator(".message")).to_have_count(0)


@pytest.mark.parametrize("screen", [PHONE, {"width": 700, "height": 360}], ids=["upright", "on its side"])
def test_messages_cover_no_button_of_a_phones_full_screen_stand(page, screen):
    page.set_viewport_size(screen)
    turn_to(page, "Stand")
    key(page, "Full screen").click()
    tell(page, *(f"Message {number} is long enough to need two lines on a phone." for number in range(5)))
    expect(shown(page).last).to_be_in_viewport(ratio=1)
    covered = page.evaluate(
        """() => [...document.querySelectorAll(".stand :is(.button, summary)")].filter((control) => {
            const a = control.getBoundingClientRect();
            const b = document.querySelector("[role=status]").getBoundingClientRect();
            return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        }).map((control) => control.textContent)"""
    )
    assert covered == []
    key(page, "Leave full screen").click()
    expect(page.locator(".display .message").last).to_be_in_viewport(ratio=1)


def test_the_pads_and_their_key_are_named_as_they_sound(page, served):
    menu = page.get_by_label("Key of the chord pads")
    served.give("transpose 2")
    expect(menu).to_have_value("D major")
    expect(page.locator(".pad .symbol").first).to_have_text("D")
    for name, chord in (
        ("E major", "G#m"),
        ("D major", "C#dim"),
        ("Bb major", "Eb"),
        ("Db major", "Gb"),
        ("F# minor", "C#"),
    ):
        menu.select_option(name)
        pad = page.locator(".pads").get_by_label(f"Chord {chord}", exact=True)
        pad.click()
        expect(page.locator(".chord")).to_have_attribute("aria-label", f"Chord {chord}")
        expect(pad).to_have_attribute("aria-pressed", "true")
    served.give("stop", "transpose 0")
    expect(menu).to_have_value("E minor")


@pytest.mark.parametrize("width", [320, 390, 599])
def test_a_phones_tabs_stand_in_even_rows(page, width):
    page.set_viewport_size(PHONE | {"width": width})
    expect(page.get_by_role("tab")).to_have_count(11)
    rows = {}
    for tab in page.get_by_role("tab").all():
        rows.setdefault(tab.bounding_box()["y"], []).append(
            tab.evaluate("(e) => e.scrollWidth <= e.clientWidth")
        )
    assert list(rows.values()) == [[True] * 4, [True] * 4, [True] * 3]


def test_the_stand_has_the_songs_key_and_shows_a_leading_hand_the_chords_to_finger(page, served):
    turn_to(page, "Stand")
    heading, bar = page.locator(".paper .heading"), page.locator(".paper .bar").first
    served.give("chart [key F] F | C7", "transpose 3")
    expect(heading).to_contain_text("Key of A♭")
    expect(bar).to_contain_text("A♭")
    served.give("lead hand")
    expect(bar).to_contain_text("F")
    expect(heading).to_contain_text("Key of A♭ · Shown as you finger it, before transposing")
    served.give("lead chart")
    expect(bar).to_contain_text("A♭")
    served.give("chart [key C] |: F | F :| x99", "transpose 1", "start")
    expect(heading).to_contain_text("Key of D♭")
    expect(bar).to_contain_text("G♭")
    expect(page.locator(".chord")).to_have_attribute("aria-label", "Chord Gb")
    served.give("stop")
    served.give("chart off", "transpose 0")
    expect(heading).not_to_contain_text("Key")
