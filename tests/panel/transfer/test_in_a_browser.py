"""Files that come and go through Chromium itself."""

import soundfile
from playwright.sync_api import expect

from tests.panel.served import STYLE
from tests.panel.test_browser import open_panel, turn_to


def test_a_dropped_folder_keeps_its_subfolders_and_a_song_comes_back_as_audio(browser, served, tmp_path):
    (folder := tmp_path / "Gig" / "Slow ones").mkdir(parents=True)
    (folder / "Lamp.chart").write_text("tempo: 240\n| C | F |")
    (folder / ".DS_Store").write_text("hidden")
    (folder.parent / "dropped.yaml").write_text(STYLE)
    page = open_panel(browser, served.link)
    # Only the browser's own drag and drop gives a page a folder.
    devtools = page.context.new_cdp_session(page)
    dragged = {"items": [], "files": [str(folder.parent)], "dragOperationsMask": 1}
    for stage in ("dragEnter", "dragOver", "drop"):
        devtools.send("Input.dispatchDragEvent", {"type": stage, "x": 200, "y": 200, "data": dragged})
    expect(page.get_by_role("status")).to_contain_text("2 of 2 files added.", timeout=30_000)
    assert (served.home / "styles" / "Gig" / "dropped.yaml").is_file()

    served.give("load Gig/Slow ones/Lamp")
    turn_to(page, "Files")
    with page.expect_download(timeout=180_000) as download:
        page.get_by_role("button", name="Download the song as audio").click()
    samples, rate_hz = soundfile.read(download.value.path())
    assert download.value.suggested_filename == "Lamp.wav"
    assert len(samples) >= 2 * rate_hz
    assert abs(samples).max() > 0.01
    assert page.faults == []
    page.close()
