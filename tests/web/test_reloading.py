"""What a reload of the built site brings back."""

import os

import pytest

from tests.web import test_site
from tests.web.test_site import until_stored

pytestmark = pytest.mark.site
browser, folder = test_site.browser, test_site.folder
server, visitor = test_site.server, test_site.visitor
LONG_AGO = (1e9, 1e9)  # a browser caches a file for longer, the older it is


@pytest.mark.parametrize("name", ["page.js", "pyodide.asm.js", "page.css"])
def test_a_half_uploaded_file_is_whole_after_a_reload(visitor, server, folder, name):
    whole = (path := next(folder.glob(f"*/{name}"))).read_bytes()
    path.write_bytes(whole[: len(whole) // 2])
    os.utime(path, LONG_AGO)
    (page := visitor.page).goto(server.address)
    page.wait_for_selector(f"#message:has-text('{name} is missing or incomplete')")
    path.write_bytes(whole)
    page.reload()
    visitor.until_started()
    page.wait_for_function("navigator.serviceWorker.controller")
    assert page.is_hidden("#keys")  # by a rule in the second half of page.css


def test_a_reloaded_round_of_practice_offers_to_go_on(visitor, server):
    visitor.open(server.address + "#practice&seed=7", "Problem 1")
    assert "goes on" not in visitor.screen()
    visitor.press("F4")
    until_stored(visitor, '["skipped"]')
    visitor.page.reload()
    visitor.until_started(r"Problem 1.*\^g goes on")
    visitor.press("Control+g")
    visitor.until("Problem 2(?!.*goes on)")
    visitor.press("F4", "Escape", "Escape", "R")
    visitor.until("Recent work.*2 skipped")
    assert visitor.screen().count("Practice, seed 7") == 1
