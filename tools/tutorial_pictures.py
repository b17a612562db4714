"""Takes the manual's pictures of the panel, by doing what the tutorial says. It needs Chromium.

python tools/tutorial_pictures.py
"""

import io
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

DOCS = Path(__file__).parent.parent / "docs"
SCREEN = {"width": 1180, "height": 740}
COLOURS = 48
SONGS = {
    "Blues in F.chart": "style: shuffle\n| F7 | Bb7 | F7 | % | Bb7 | % | F7 | % | C7 | Bb7 | F7 | C7 |",
    "Late Bossa.chart": "style: bossa\n|: Dm7 | G7 | Cmaj7 | A7 :|",
}


def tutorial_sheet() -> str:
    return (DOCS / "guides/tutorial.md").read_text("utf-8").split("## 3.")[1].split("```\n")[1]


def save(page: Page, name: str, selector: str = "body", colours: int = COLOURS) -> None:
    """A few colours are enough, and keep the manual small."""
    page.mouse.move(0, 0)
    page.locator(".messages, .bank-offer").evaluate_all("(all) => all.map((each) => each.remove())")
    page.wait_for_timeout(500)
    picture = page.locator(selector).screenshot()
    few = Image.open(io.BytesIO(picture)).convert("RGB").quantize(colours, Image.Quantize.FASTOCTREE)
    few.save(DOCS / f"{name}.png", optimize=True)


def follow_tutorial(page: Page) -> None:
    def press(name: str, role: str = "button") -> None:
        page.get_by_role(role, name=name, exact=True).click()

    page.locator(".style-field .caption", has_text="Pop").wait_for()
    save(page, "pictures/first-visit")
    press("Songs", "tab")
    files = [
        {"name": name, "mimeType": "text/plain", "buffer": text.encode()} for name, text in SONGS.items()
    ]
    page.get_by_label("Files to add").set_input_files(files)
    page.get_by_label("The song’s chords and words").fill(tutorial_sheet())
    page.locator(".sheet-preview .bar").nth(1).click()
    save(page, "pictures/songs", ".workspace")
    press("The bars are right")
    press("Save and add to set list")
    page.locator("[data-song^=Amazing]").wait_for()
    for name in SONGS:
        press(f"Add {Path(name).stem} to the set list")
    press("Set list", "tab")
    press("Next ›")
    save(page, "pictures/set-list", ".workspace")
    press("Stand", "tab")
    press("Record a take")
    press("Full screen")
    press("Start / Stop")
    page.locator(".stand .bar[aria-current]", has_text="sweet").wait_for()
    save(page, "pictures/stand")
    press("Start / Stop")
    press("Leave full screen")
    press("Record a take")
    press("Editor", "tab")
    page.locator(".problems > *").first.wait_for()
    press("New style")
    page.get_by_text("My Style").wait_for()
    page.get_by_label("Parts").get_by_role("button", name="Bass").click()
    save(page, "pictures/editor", ".workspace")
    page.set_viewport_size({"width": 1440, "height": 900})
    press("Stand", "tab")
    press("Close the song")
    press("Styles & mixer", "tab")
    page.locator("[data-style=bossa]").click()
    for name in ("Main D", "Chord Dm", "Start / Stop"):
        press(name)
    page.wait_for_timeout(2000)
    save(page, "panel", colours=256)


def main() -> None:
    (DOCS / "pictures").mkdir(exist_ok=True)
    command = [sys.executable, "-m", "arranger", "play", "--no-audio", "--panel-port", "0"]
    with tempfile.TemporaryDirectory() as home, sync_playwright() as playwright:
        settings = os.environ | {"ARRANGER_HOME": home, "PYTHONUNBUFFERED": "1"}
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        with subprocess.Popen(command, env=settings, text=True, **pipes) as instrument:
            try:
                link = next(line for line in instrument.stdout if line.startswith("Panel: ")).split()[1]
                page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(
                    viewport=SCREEN
                )
                page.goto(link)
                follow_tutorial(page)
            finally:
                instrument.terminate()


if __name__ == "__main__":
    main()
