"""Using pages in Chromium. A page is inspected by axe, for sideways scrolling, and for its wording.

Set EXGEN_TEST_SCREENSHOTS to a folder to keep a picture of each.
"""

import os
import re
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# No test needs the browser's own toolbar drawn, or a graphics card imitated.
BARE = ["--kiosk", "--disable-gpu", "--disable-software-rasterizer"]
PHONE = {"width": 375, "height": 800}
DESKTOP = {"width": 1280, "height": 800}
# Preloading style sheets would make axe itself break the page's content security policy.
SERIOUS_VIOLATIONS = """axe.run({resultTypes: ["violations"], preload: false}).then(results => results.violations
    .filter(each => ["serious", "critical"].includes(each.impact)).map(each => [each.id, each.nodes[0].html]))"""
# Scripts hear of a new width, or a font, in the frame after it.
ONCE_LAID_OUT = """async () => {
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
}"""
COMMAND_OR_FLAG = re.compile(r"`|\bexgen [a-z]+ |(?<![\w-])--[a-z]|command line|\.yaml\b")
LAZY_PLURAL = re.compile(r"[a-z]{2}\(e?s\)")
# In milliseconds, for any one step. Only a failure, or a very busy machine, waits for long.
PATIENCE = 90_000
expect.set_options(timeout=PATIENCE)


def inspect(page, name):
    page.evaluate(Axe().axe_script)
    inspect_as_sized(page, name)


def inspect_at_both_widths(page, name):
    page.evaluate(Axe().axe_script)
    for screen in (DESKTOP, PHONE):
        page.set_viewport_size(screen)
        inspect_as_sized(page, name)


def inspect_as_sized(page, name):
    page.evaluate(ONCE_LAID_OUT)
    assert page.evaluate(SERIOUS_VIOLATIONS) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
    words = page.locator("body").text_content()
    assert COMMAND_OR_FLAG.findall(words) + LAZY_PLURAL.findall(words) == []
    if folder := os.environ.get("EXGEN_TEST_SCREENSHOTS"):
        # What sticks to the top of the screen would be pictured halfway down the page.
        page.evaluate("scrollTo(0, 0)")
        page.screenshot(path=Path(folder, f"{name}-{page.viewport_size['width']}.png"), full_page=True)


def click(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()
    # A new page takes typing before its script has run, and only the script saves it.
    page.wait_for_load_state()


def downloaded(page, name):
    with page.expect_download() as download:
        click(page, name)
    return download.value.path()
