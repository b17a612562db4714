"""A player's evening in Chromium, with nothing typed in a terminal."""

import base64
import re
import wave
from itertools import groupby
from urllib.parse import quote

import mido
import pytest
from playwright.sync_api import expect

from tests.engine.rig import save_song
from tests.live.player import BASS, hanging, struck
from tests.panel.served import STYLE
from tests.panel.test_browser import key, open_panel, turn_to, type_into
from tests.panel.transfer.test_transfer import zipped

LAPTOP = {"width": 1366, "height": 657}
SHEET = "Lamp Song\n\n[Verse 1]\nC              F\nLight the lamp tonight\n"
TUNES = ("One=Me=Pop=C=n=[T44C   |F   Z", "Two=Me=Pop=C=n=[T44Bb   |Eb   Z")
DROP = """(files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, data] of files) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], name));
    }
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def drop(page, files):
    page.evaluate(DROP, [(name, base64.b64encode(data).decode()) for name, data in files.items()])


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=name).first.click()
    return mido.MidiFile(download.value.path())


def test_a_gig_is_prepared_played_after_a_restart_and_its_take_downloaded(browser, serve, tmp_path):
    first = serve()
    page = open_panel(browser, first.link, viewport=LAPTOP)
    expect(page.get_by_text("Press a chord pad")).to_be_in_viewport()

    midi = save_song(tmp_path / "a.mid", [(0, "90 54 40"), (400, "80 54 40")]).read_bytes()
    pack = zipped({"quick.yaml": STYLE.replace("Plain", "Quick"), "Closer.mid": midi})
    chart = b"title: Opener\nstyle: quick\ntempo: 250\n| D | A |"
    playlist = f'<a href="irealbook://{quote("=".join(TUNES))}">x</a>'.encode()
    drop(page, {"Pack.zip": pack, "Opener.chart": chart, "book.html": playlist})
    expect(page.get_by_role("status")).to_contain_text("4 of 4 files added.")

    turn_to(page, "Songs")
    page.get_by_label("The song’s chords and words").fill(SHEET)
    expect(page.get_by_label("Title", exact=True)).to_have_value("Lamp Song")
    page.locator(".sheet-preview .bar", has_text="tonight").click()
    type_into(page, "The bar’s chords", "G")
    expect(page.locator(".sheet-preview .bar", has_text="tonight")).to_contain_text("G")
    key(page, "The bars are right").click()
    key(page, "Other style…").click()
    page.get_by_role("dialog").get_by_label("Search styles").fill("quick")
    page.get_by_role("dialog").locator("[data-style=quick]").click()
    type_into(page, "The song’s tempo", "240")
    key(page, "Save and add to set list").click()
    for title in ("Closer", "Two", "Opener"):
        key(page, f"Add {title} to the set list").click()
    expect(page.get_by_label("Title", exact=True)).to_have_value("")
    turn_to(page, "Set list")
    key(page, "Remove step 3, Two").click()
    for steps in (["Lamp Song", "Closer", "Opener"], ["Lamp Song", "Opener", "Closer"]):
        expect(page.get_by_label("Steps", exact=True).locator(".item")).to_contain_text(steps)
        key(page, "Move Opener up").click()
    expect(key(page, "Move Opener up")).to_be_disabled()

    first.end()
    expect(page.get_by_role("alert")).to_contain_text("Reconnecting")
    served = serve(port=first.port)
    expect(page.locator(".curtain")).to_be_hidden()
    key(page, "Record a take").click()
    turn_to(page, "Stand")
    key(page, "Full screen").click()
    for count, title in enumerate(("Opener", "Lamp Song", "Closer"), 1):
        key(page, "Next song").click()
        expect(page.locator(".stand h2")).to_have_text(title)
        if title == "Lamp Song":
            expect(page.locator(".stand .words", has_text="tonight")).to_be_in_viewport(ratio=1)
        key(page, "Start / Stop").click()
        served.wait_for(lambda count=count: served.logged("state").count("running off") == count)
    key(page, "Leave full screen").click()
    key(page, "Record a take").click()
    turn_to(page, "Files")
    take = [
        bytes(message.bytes())
        for message in downloaded(page, re.compile(r"Download \d.* as MIDI"))
        if not message.is_meta
    ]

    assert [note % 12 for note, _ in groupby(struck(take, BASS))] == [2, 9, 0, 7]
    assert (struck(take, 0), hanging(take)) == ([0x54], set())
    assert {"tempo 250.0", "tempo 240.0", "style quick"} <= set(served.logged("state"))
    assert page.faults == []
    page.close()


@pytest.fixture(scope="module")
def shared_page(browser, served):
    return open_panel(browser, served.link, viewport=LAPTOP, has_touch=True)


@pytest.fixture
def page(shared_page, served):
    served.give("stop", "song off", "chart off", "sync-start off", "style plain")
    expect(shared_page.locator(".style-name")).to_have_text("Plain")
    yield shared_page
    assert shared_page.faults == []


def test_a_button_answers_once_while_another_finger_holds_a_key(page, served):
    turn_to(page, "mixer")
    boxes = [key(page, name).bounding_box() for name in ("C6", "Auto fill")]
    held, tapping = ({"x": b["x"] + 9, "y": b["y"] + b["height"] - 9, "id": n} for n, b in enumerate(boxes))
    touch = page.context.new_cdp_session(page)
    for kind, fingers in (("touchStart", [held]), ("touchStart", [held, tapping]), ("touchEnd", [tapping])):
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    expect(key(page, "Auto fill")).to_have_attribute("aria-pressed", "true")
    expect(key(page, "C6")).to_have_attribute("aria-pressed", "true")
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    served.wait_until_logged("keys", "9F 54 00")
    assert served.logged("panel").count("auto-fill toggle") == 1


def test_bars_are_looped_from_where_it_paused_or_by_pressing_them_and_the_song_is_downloaded(page, served):
    served.give("chart " + "C | F | " * 20, "jump 29")
    turn_to(page, "Stand")
    expect(page.locator(".activity")).to_have_text("Paused at bar 29")
    key(page, "Loop 4 bars").click()
    expect(page.locator(".bar.looped small")).to_have_text(["29", "30", "31", "32"])
    key(page, "Loop bars").click()
    expect(page.locator(".bar.looped")).to_have_count(0)
    key(page, "Loop bars").click()
    for index in (2, 1):
        page.locator(".stand .bar").nth(index).click()
    expect(page.locator(".bar.looped small")).to_have_text(["2", "3"])
    page.get_by_label("Each time").select_option("10")
    key(page, "Start / Stop").click()
    served.wait_until_logged("state", "tempo 210.0")
    turn_to(page, "Files")
    song = downloaded(page, "Download the song as MIDI")
    assert sum(message.type == "note_on" and message.channel == BASS for message in song) == 160


def test_a_song_shows_no_old_chord_and_its_whole_line_of_words(page, served):
    words = [(0, mido.MetaMessage("lyrics", text=text)) for text in ("First line\n", "Second line\n")]
    save_song(served.home / "songs" / "drums.mid", [*words, (0, "99 24 40"), (19200, "89 24 40")])
    served.give("chord F#7")
    expect(page.locator(".chord")).to_have_text("F♯7")
    served.give("load drums", "start")
    turn_to(page, "Stand")
    key(page, "Show the keys and pads").click()
    expect(page.locator(".lyrics p").first).to_be_in_viewport(ratio=1)
    expect(page.get_by_label("No chord")).to_be_visible()


def test_a_song_is_renamed_deleted_and_brought_back(page, served):
    drop(page, {"old.chart": b"C | F"})
    turn_to(page, "Songs")
    key(page, "More for old").click()
    key(page, "Edit").click()
    expect(page.get_by_label("Title", exact=True)).to_have_value("old")
    key(page, "More for old").click()
    key(page, "Rename").click()
    type_into(page, "Name", "new; one")
    # Saving it now would bring the old name back as a second song.
    expect(page.get_by_label("Title", exact=True)).to_have_value("")
    key(page, "More for new; one").click()
    key(page, "Delete").click()
    expect(key(page, "More for new; one")).to_have_count(0)
    key(page, "Undo the deletion").click()
    expect(key(page, "More for new; one")).to_be_visible()


def test_a_sheet_that_is_corrected_plays_corrected_in_its_set_list_and_keeps_its_panel(page, served):
    (served.home / "songs" / "lamp.txt").write_text(SHEET)
    served.give("load lamp", "style plain", "tempo 71", "save-song lamp", "set-list Gig", "set-list-add lamp")
    served.wait_until_said("Added 'lamp'")
    turn_to(page, "Songs")
    key(page, "More for lamp").click()
    key(page, "Edit").click()
    page.locator(".sheet-preview .bar", has_text="tonight").click()
    type_into(page, "The bar’s chords", "G")
    expect(page.locator(".sheet-preview .bar", has_text="tonight")).to_contain_text("G")
    key(page, "Save the song").click()
    served.wait_until_said("Saved the memory 'Lamp Song'")
    key(page, "New song").click()
    served.give("chart off", "tempo 99", "step 1")
    expect(page.locator(".set-steps")).to_contain_text("This is the last song")
    expect(page.locator(".stand .chord-name")).to_have_text(["C", "G"])
    expect(page.locator(".live-display")).to_contain_text("Plain · 71")


def test_a_loop_that_is_half_chosen_is_forgotten_with_its_song(page, served):
    served.give("chart C | F | G")
    turn_to(page, "Stand")
    expect(page.locator(".activity")).to_have_text("Chart: bar – of 3")
    key(page, "Loop bars").click()
    expect(key(page, "Loop bars")).to_have_attribute("aria-pressed", "true")
    served.give("chart D | A")
    expect(key(page, "Loop bars")).to_have_attribute("aria-pressed", "false")


def test_a_style_is_written_in_the_grid_recorded_and_borrowed_from(page, served):
    turn_to(page, "Editor")
    key(page, "New style").click()
    text = page.get_by_label("The style’s YAML")
    expect(text).to_have_value(re.compile("My Style"))
    key(page, "kick, bar 1, beat 2, step 4").click()
    expect(text).to_have_value(re.compile(r"# X is an accent[\s\S]*kick  \| X  \.\.\.x xx"))
    text.fill(text.input_value().replace("...x xx", "x... xx").replace("108", "250"))
    expect(key(page, "kick, bar 1, beat 2, step 1")).to_have_attribute("aria-pressed", "true")
    page.get_by_label("Acc 3’s sound in the style").select_option("Flute")
    expect(text).to_have_value(re.compile("acc3: Flute"))
    key(page, "Record this part from the keys").click()
    served.wait_until_logged("panel", "record-track acc3 2")
    page.locator(".activity").click()
    for _ in range(400):
        page.keyboard.press("t", delay=40)
        if "acc3: |" in text.input_value():
            break
    expect(page.locator(".pip[aria-label^='5 fifth'][aria-pressed=true]").first).to_be_attached()
    key(page.get_by_label("Parts", exact=True), "Bass").click()
    key(page, "More…").click()
    key(page, "Take this part from another style").click()
    page.get_by_role("dialog").get_by_label("Search styles").fill("plain")
    page.get_by_role("dialog").locator("[data-style=plain]").click()
    expect(text).to_have_value(re.compile(r"\| 1 1 1 1 \| 1 1 1 1 \|"))
    expect(page.locator(".problems")).not_to_contain_text("Error")


def test_tab_goes_round_the_whole_panel_in_a_few_stops(page):
    turn_to(page, "mixer")
    key(page, "Hold").focus()
    for stops in range(1, 100):  # noqa: B007
        page.keyboard.press("Tab")
        if page.evaluate("Boolean(document.activeElement.closest('.keyboard'))"):
            break
    assert stops <= 30


@pytest.mark.parametrize(("name", "most"), [("Hands", 13), ("Settings", 12)])
def test_tab_stops_once_in_each_group_of_a_page_of_settings(page, name, most):
    turn_to(page, name)
    page.get_by_role("tab", name=name).focus()
    is_on_page = []
    for _ in range(most + 3):
        page.keyboard.press("Tab")
        is_on_page.append(page.evaluate("Boolean(document.activeElement.closest('.settings'))"))
    assert 8 <= sum(is_on_page) <= most


def test_left_and_right_pass_through_a_menu_and_leave_it_as_it_is(page):
    turn_to(page, "Hands")
    key(page, "Vary").focus()
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    expect(page.get_by_label("Clave")).to_be_focused()
    expect(page.get_by_label("Feel")).to_have_value("natural")
    page.keyboard.press("ArrowDown")
    expect(page.get_by_label("Clave")).to_have_value("2-3")
    page.get_by_label("Clave").select_option("style")


def test_a_star_and_the_command_mark_the_same_favourites(page, served):
    turn_to(page, "Styles")
    search = page.get_by_label("Search styles").locator("visible=true")
    search.fill("plain")
    key(page, "Make Plain a favourite").click()
    expect(key(page, "Take Plain off the favourites")).to_be_visible()
    served.give("favourite off")
    expect(key(page, "Make Plain a favourite")).to_be_visible()
    search.fill("")


def test_the_screen_is_kept_awake_even_where_the_browser_has_no_wake_lock(page, served, browser):
    assert page.locator("video").count() == 0
    tablet = browser.new_page()
    tablet.add_init_script("delete Navigator.prototype.wakeLock")
    tablet.goto(served.link)
    served.wait_for(lambda: tablet.evaluate("document.querySelector('video')?.currentTime > 0"))
    tablet.close()


def test_a_new_song_is_tried_with_its_own_chords_and_its_melody_comes_back_on_its_own_part(page, served):
    served.give("lead hand")
    turn_to(page, "Songs")
    page.get_by_label("The song’s chords and words").fill("| Eb [notes G5:4] |" + " Eb |" * 99)
    key(page, "Try it").click()
    expect(page.locator(".chord")).to_have_text("E♭")
    turn_to(page, "Stand")
    for is_on in ("false", "true"):
        key(page, "Play melody").click()
        expect(key(page, "Play melody")).to_have_attribute("aria-pressed", is_on)
    served.wait_until_logged("panel", "melody upper3")


def test_a_take_that_is_deleted_leaves_no_player_behind(page, served):
    (served.home / "takes").mkdir(exist_ok=True)
    with wave.open(str(served.home / "takes" / "Hum.wav"), "wb") as take:
        take.setparams((1, 2, 8000, 0, "NONE", ""))
        take.writeframes(bytes(16000))
    turn_to(page, "Files")
    key(page, "Play Hum").click()
    expect(page.get_by_label("The take’s audio")).to_be_visible()
    served.give("delete take Hum")
    expect(page.get_by_label("The take’s audio")).to_be_hidden()


def test_the_offer_of_better_sounds_covers_no_part_of_a_page(page):
    """It is made only where there is a sound card and no better bank."""
    offer = page.locator(".bank-offer > .row").first
    offer.evaluate("row => row.hidden = false")
    pages, top = page.locator(".pages").bounding_box(), offer.bounding_box()["y"]
    offer.evaluate("row => row.hidden = true")
    assert pages["y"] + pages["height"] <= top


def test_a_correction_is_heard_at_once_and_the_next_song_has_no_bar_chosen(page, served):
    turn_to(page, "Songs")
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_label("The song’s chords and words").fill("Db | " * 60 + "Ab | " + ". | " * 99)
    page.locator(".sheet-preview .bar", has_text="A♭").click()
    key(page, "Try it").click()
    expect(page.locator(".chord")).to_have_text("D♭")
    type_into(page, "The bar’s chords", "Gb")
    served.wait_until_logged("panel", "jump 61")
    expect(page.locator(".chord")).to_have_text("G♭")
    (served.home / "songs" / "long.chart").write_text("E | " * 70)
    key(page, "More for long").click()
    key(page, "Edit").click()
    expect(page.locator(".sheet-preview .bar")).to_have_count(70)
    expect(page.get_by_label("The bar’s chords")).to_be_hidden()


def test_a_song_that_is_not_saved_yet_keeps_its_folder_through_a_reload(page):
    turn_to(page, "Songs")
    page.get_by_label("The song’s chords and words").fill("| C | F |")
    page.get_by_placeholder("Folder (optional)").fill("Pop")
    page.reload()
    expect(page.get_by_placeholder("Folder (optional)")).to_have_value("Pop")
