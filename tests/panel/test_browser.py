"""The panel in Chromium, against a real `arranger play`. What it does is looked for in the engine's log."""

import re
from contextlib import closing
from urllib.parse import quote

import mido
import pytest
from playwright.sync_api import expect

from arranger.live.stored.settings import read_settings
from arranger.panel.access.address import network_hosts
from arranger.style.library.library import shipped_folder
from tests.live.jack import PATIENCE_S, Listener, until
from tests.live.player import BASS, DRUMS, UPPER, hanging, small_bank, struck
from tests.panel.served import TAMBOURINE

MARKUP = "<img src=x onerror=alert(1)>"
DESKTOP = {"width": 1440, "height": 900}

expect.set_options(timeout=PATIENCE_S * 1000)


def open_panel(browser, link, **options):
    page = browser.new_page(**{"viewport": DESKTOP} | options)
    page.faults, page.requested = [], []
    page.on("pageerror", lambda error: page.faults.append(error.stack))
    page.on("request", lambda request: page.requested.append(request.url))
    page.goto(link)
    page.wait_for_selector("main")
    return page


@pytest.fixture(scope="module")
def shared_page(browser, served):
    return open_panel(browser, served.link, has_touch=True)


@pytest.fixture
def page(shared_page, served):
    resets = served.logged("panel").count("chord none")
    served.give(
        "stop", "song off", "chart off", "sync-start off", "style plain", "part bass on", "chord none"
    )
    served.wait_for(lambda: served.logged("panel").count("chord none") > resets)
    expect(shared_page.locator(".style-name")).to_have_text("Plain")
    expect(shared_page.get_by_label("No chord")).to_be_visible()
    shared_page.set_viewport_size(DESKTOP)
    turn_to(shared_page, "mixer")
    yield shared_page
    assert shared_page.faults == []


def key(page, name):
    return page.get_by_role("button", name=name, exact=True)


def turn_to(page, name):
    page.get_by_role("tab", name=name).click()


def type_into(page, label, text):
    page.get_by_label(label, exact=True).fill(text)
    page.keyboard.press("Enter")


def wait_for_meter(page, part):
    expect(page.locator(f"[data-part={part}] .meter i")).to_have_attribute(
        "style", re.compile(r"scaleY.0\.[0-7]")
    )


def hear(served, channel, note):
    before = len(served.sent)
    served.wait_for(lambda: note in struck(served.sent[before:], channel))


def test_a_style_is_found_by_genre_or_by_search(page, served):
    key(page, "Latin").click()
    expect(page.locator("[data-style=plain]")).to_have_count(0)
    page.locator("[data-style=bossa]").click()
    served.wait_until_logged("state", "style bossa")
    expect(page.locator("[data-style=bossa]")).to_have_attribute("aria-current", "true")
    type_into(page, "Search styles", "REGG")
    served.wait_until_logged("state", "style reggae")
    page.keyboard.press("v")
    expect(page.locator(".chord")).to_have_text("F")


def test_a_chord_starts_the_band_a_fill_plays_and_a_part_is_muted(page, served):
    key(page, "Sync start").click()
    key(page, "Chord F").click()
    hear(served, BASS, 41)
    expect(page.locator(".chord")).to_have_text("F")
    expect(key(page, "Main A, playing")).to_be_visible()
    expect(key(page, "Ending B, not in this style")).to_be_visible()
    wait_for_meter(page, "bass")

    assert TAMBOURINE not in struck(served.sent, DRUMS)
    key(page, "Fill A").click()
    served.wait_for(lambda: TAMBOURINE in struck(served.sent, DRUMS))

    key(page, "Bass").click()
    served.wait_until_logged("panel", "part bass toggle")
    expect(key(page, "Bass")).to_have_attribute("aria-pressed", "false")
    before = len(served.sent)
    served.wait_for_notes(DRUMS, 3)
    assert struck(served.sent[before:], BASS) == []


def test_a_style_is_edited_and_heard_and_the_shipped_one_is_left_alone(page, served):
    shipped = (shipped_folder() / "bossa.yaml").read_text("utf-8")
    served.give("style bossa", "tempo 250", "chord C", "start")
    expect(page.locator(".style-field .caption")).to_contain_text("bossa")
    turn_to(page, "Editor")
    text = page.get_by_label("The style’s YAML")
    expect(text).to_have_value(re.compile("name: My Late Ferry"))

    text.fill("sections:\n  main-a:\n    drums: |\n      vibraslap | x x x |\n")
    expect(page.locator(".problems")).to_contain_text("Error, line 4")
    expect(page.locator(".code-lines > :nth-child(4)")).to_have_class("error")
    page.reload()
    expect(text).to_have_value("sections:\n  main-a:\n    drums: |\n      vibraslap | x x x |\n")

    text.fill(text.input_value().replace("x x x", "x x x x"))
    expect(page.get_by_label("Piano roll of Main A: 2 bars, 8 notes")).to_be_visible()
    page.keyboard.press("Control+s")
    hear(served, DRUMS, 58)
    assert (served.home / "styles" / "my-bossa.yaml").read_text() == text.input_value()
    assert (shipped_folder() / "bossa.yaml").read_text("utf-8") == shipped


def test_a_new_style_is_begun_and_saving_it_starts_the_whole_band(page, served):
    turn_to(page, "Editor")
    key(page, "New style").click()
    expect(page.get_by_label("Name to save under")).to_have_value("my-style")
    expect(page.locator(".saved")).to_contain_text("Unsaved")
    key(page, "Save and play").click()
    served.wait_until_logged("state", "style my-style")
    served.wait_for_notes(BASS, 1)


def test_keys_are_played_by_typing_by_mouse_and_by_several_fingers(page, served):
    before = len(served.sent)
    for letter in "nzc":
        page.keyboard.down(letter)
    expect(page.locator(".key[aria-pressed=true]")).to_have_count(3)
    for letter in "nzc":
        page.keyboard.up(letter)
    expect(page.locator(".key[aria-pressed=true]")).to_have_count(0)
    key(page, "F♯5").click()
    boxes = [key(page, name).bounding_box() for name in ("C6", "E6")]
    fingers = [{"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] - 9} for box in boxes]
    touch = page.context.new_cdp_session(page)
    touch.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": fingers})
    expect(page.locator(".key[aria-pressed=true]")).to_have_count(2)
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    served.wait_for(lambda: len(struck(served.sent[before:], UPPER)) >= 3 and not hanging(served.sent))
    assert struck(served.sent[before:], UPPER) == [78, 84, 88]
    assert {"9F 39 5A", "9F 30 5A", "9F 34 5A"} <= set(served.logged("keys"))


def test_shift_sustains_and_space_starts(page, served):
    page.keyboard.press("Shift+KeyT")
    served.wait_for(lambda: served.logged("keys")[-4:] == ["BF 40 7F", "9F 43 5A", "9F 43 00", "BF 40 00"])
    page.keyboard.press("Space")
    expect(key(page, "Start / Stop")).to_have_attribute("aria-pressed", "true")


def test_a_tap_on_a_touch_screen_gives_its_command_once(page, served):
    before = len(served.logged("panel"))
    key(page, "Chord Am").tap()
    key(page, "Hold").tap()
    key(page, "Hold").tap()
    served.wait_for(lambda: served.logged("panel")[before:].count("hold toggle") == 2)
    assert served.logged("panel")[before:].count("chord Am") == 1


def test_the_mixer_works_by_keyboard_alone_and_by_dragging(page, served):
    fader = page.get_by_role("slider", name="Bass volume", exact=True)
    fader.press("PageDown")
    expect(fader).to_have_attribute("aria-valuenow", "110")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Home")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    page.get_by_role("dialog").get_by_role("button", name="Fretless Bass").press("Enter")
    page.keyboard.press("Escape")
    expect(key(page, "Bass sound: Fretless Bass")).to_be_focused()
    fader.drag_to(page.locator(".pads"))
    served.wait_for(lambda: {b"\xb1\x07\x6e", b"\xb1\x0a\x00", b"\xc1\x23"} <= set(served.sent))
    assert int(fader.get_attribute("aria-valuenow")) < 40


def test_a_part_gets_drawbars_an_effect_and_a_tone(page, served):
    page.get_by_label("Upper 2 sound").click()
    sheet = page.get_by_role("dialog")
    sheet.get_by_label("Registration").select_option("jazz")
    expect(key(sheet, "3rd harmonic percussion")).to_have_attribute("aria-pressed", "true")
    sheet.get_by_role("slider", name="1′ drawbar").press("End")
    sheet.get_by_role("combobox", name="Effect").select_option("rotary")
    key(sheet, "Fast rotor").click()
    expect(key(sheet, "Fast rotor")).to_have_attribute("aria-pressed", "true")
    sheet.get_by_role("slider", name="High gain").press("ArrowDown")
    expect(sheet.get_by_role("slider", name="High gain")).to_have_attribute("aria-valuenow", "-1")
    key(sheet, "Done").click()
    served.wait_until_logged("panel", "drawbars upper2 888000008 third")


def test_a_part_gets_an_e80_effect_and_the_keys_a_hall(page, served):
    page.get_by_label("Upper 1 sound").click()
    sheet = page.get_by_role("dialog")
    sheet.get_by_role("combobox", name="Effect").select_option("e80-delay")
    sheet.get_by_text("Effect settings").click()
    sheet.get_by_role("combobox", name="Left", exact=True).select_option("1/8.")
    served.wait_until_logged("panel", "effect upper1 e80-delay left=1/8.")
    served.give("effect upper1 e80-delay left=333")
    expect(sheet.get_by_role("combobox", name="Left", exact=True)).to_have_value("333")
    sheet.get_by_role("combobox", name="Keys reverb").select_option("e80-hall")
    sheet.get_by_text("Reverb settings").click()
    sheet.get_by_role("combobox", name="Time").select_option("90")
    served.wait_until_logged("panel", "effect keys-reverb e80-hall time=90")
    key(sheet, "Done").click()
    served.give("effect upper1 off", "effect keys-reverb standard")


def test_a_chart_a_memory_and_a_learned_key(page, served):
    served.give("chart |: Eb | Eb :| x99", "transpose 2", "start")
    turn_to(page, "Stand")
    expect(page.locator(".stand .bar[aria-current] .cells")).to_have_text("F")
    expect(page.locator(".chord")).to_have_text("F")
    served.give("transpose 0")
    turn_to(page, "Set list")
    type_into(page, "New memory’s name", "First set")
    expect(key(page, "First set")).to_have_attribute("aria-current", "true")
    turn_to(page, "Hands")
    page.get_by_label("Fingering").select_option("standard")
    turn_to(page, "Settings")
    key(page, "Learn").click()
    expect(key(page, "Learn")).to_have_attribute("aria-pressed", "true")
    key(page, "C7").click()
    expect(page.get_by_role("status")).to_contain_text("now sends")
    expect(page.locator(".message.problem")).to_have_count(0)
    key(page, "Forget note:C7@16").click()
    served.wait_until_logged("panel", "map note:C7@16 off")
    assert "fingering standard" in served.logged("panel")


def test_a_song_is_picked_from_a_playlist(page, served):
    tunes = ("One=Me=Pop=C=n=[C   |F   Z", "Two in F#=Me=Pop=C=n=[Bb7   |Eb   Z")
    (served.home / "songs" / "gig.html").write_text(f'<a href="irealbook://{quote("=".join(tunes))}">gig</a>')
    served.give("style none-such")  # Any message has the folders listed at once.
    turn_to(page, "Songs")
    expect(page.locator("[data-song^='gig.html#']")).to_have_count(2)
    type_into(page, "Search songs", "two")
    expect(page.locator(".stand h2")).to_have_text("Two in F#")
    expect(page.locator(".stand .bar").first).to_contain_text("B♭7")


def test_names_and_lyrics_are_text_and_nothing_comes_from_elsewhere(page, served):
    (served.home / "styles" / "odd.yaml").write_text(
        f"name: '{MARKUP}'\nsections: {{main-a: {{bass: 1 1 1 1}}}}\n"
    )
    words = [mido.MetaMessage("lyrics", text=f"La {MARKUP}"), mido.Message("note_on", note=60, time=4000)]
    mido.MidiFile(tracks=[mido.MidiTrack(words)]).save(served.home / "songs" / "sung.mid")
    served.give("style odd", f"save-memory {MARKUP}")
    expect(page.locator(".style-name")).to_have_text(MARKUP)
    turn_to(page, "Songs")
    page.get_by_label("Search songs").fill("")
    page.locator("[data-song='sung.mid']").click()
    expect(page.locator(".lyrics")).to_contain_text(MARKUP)
    assert page.locator("img").count() == 0
    assert all(url.startswith(served.link) for url in page.requested)


def test_every_control_has_a_name_and_every_page_fits_every_screen(page):
    tree = page.context.new_cdp_session(page)
    for name in ("mixer", "Songs", "Stand", "Set list", "Files", "Editor", "Settings", "Help"):
        page.get_by_role("tab", name=name).focus()
        nodes = [node for node in tree.send("Accessibility.getFullAXTree")["nodes"] if not node["ignored"]]
        controls = [n for n in nodes if n["role"]["value"] in ("button", "slider", "textbox", "combobox")]
        assert len(controls) > 40
        assert [node for node in controls if not node["name"]["value"]] == []
    for width, height in ((390, 844), (768, 1024), (1024, 768), (1440, 900)):
        page.set_viewport_size({"width": width, "height": height})
        sizes = page.evaluate(
            """() => [...document.querySelectorAll(".tab")].map((tab) => {
                tab.click();
                return [document.documentElement.scrollWidth, document.documentElement.scrollHeight];
            })"""
        )
        assert all(across == width and (down == height or width < 900) for across, down in sizes)


def test_a_refusal_is_seen_on_a_phone_that_is_scrolled_past_the_display(page):
    page.set_viewport_size({"width": 390, "height": 600})
    turn_to(page, "Settings")
    type_into(page, "Any command", "quit")
    expect(page.get_by_role("status")).to_contain_text("cannot be sent from the panel")
    expect(page.locator(".chord")).not_to_be_in_viewport()
    expect(page.get_by_role("status")).to_be_in_viewport(ratio=1)


def test_two_panels_agree_and_one_that_closes_lets_go_of_its_keys(page, served, browser):
    other = open_panel(browser, served.link)
    other.keyboard.down("p")
    expect(key(page, "E5")).to_have_attribute("aria-pressed", "true")
    other.close()
    expect(key(page, "E5")).to_have_attribute("aria-pressed", "false")
    served.wait_until_logged("keys", "9F 4C 00")


def test_the_networks_link_lets_a_browser_in_which_then_finds_the_next_run_by_itself(browser, serve):
    first = serve("--tempo", "77", "--panel-lan")
    page = open_panel(browser, first.link)
    assert "token" not in page.url
    page.reload()
    turn_to(page, "Settings")
    expect(page.get_by_label("QR code of the link")).to_have_count(1 if network_hosts() else 0)
    first.end()
    expect(page.get_by_role("alert")).to_contain_text("Reconnecting")
    serve("--tempo", "99", port=first.port)
    expect(page.get_by_role("slider", name="Tempo")).to_have_attribute("aria-valuenow", "99")
    expect(page.locator(".curtain")).to_be_hidden()
    page.close()


def test_ports_and_sound_are_chosen_in_the_settings_and_the_meters_follow_the_synth(browser, serve, jack):
    with closing(Listener("module")) as module, closing(serve()) as served:
        page = open_panel(browser, served.link)
        turn_to(page, "Settings")
        key(page, "module:in").click()
        key(page, "Chord C").click()
        until(lambda: struck(module.heard, BASS), "the band on the chosen output")
        page.get_by_role("radio", name="The system’s default").click()
        served.wait_until_said("Audio: system", patience_s=300)
        page.get_by_role("radio", name=small_bank().name).click()
        served.wait_until_said("Audio: system", times=2)
        key(page, "Save settings").click()
        expect(page.get_by_role("status")).to_contain_text("Saved the settings")
        assert (read_settings().midi_out, read_settings().soundfont[0].name) == (
            ("module:in",),
            small_bank().name,
        )
        wait_for_meter(page, "bass")
        page.close()
