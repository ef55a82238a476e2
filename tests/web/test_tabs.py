"""The built site in several tabs, which share the browser's storage."""

import json

import pytest

from tests.ui.test_keeping import VERSION_1
from tests.web import test_site
from tests.web.browsing import Visitor
from tests.web.test_site import until_stored

pytestmark = pytest.mark.site
browser, folder = test_site.browser, test_site.folder
server, visitor = test_site.server, test_site.visitor

STATE = "/home/pyodide/.local/state/huffterm"
FORGET_ALL = ("End", "Enter", "ArrowDown", "Enter")
STORE_AS_RELEASE_1_3_DID = """(files) => new Promise((done) => {
    const opening = indexedDB.open("huffterm", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onsuccess = () => {
        const transaction = opening.result.transaction("files", "readwrite");
        files.forEach(([path, text], i) => transaction.objectStore("files").put(
            { bytes: new TextEncoder().encode(text), changed: 1.7e12 - i }, path));
        transaction.oncomplete = () => done();
    };
})"""


def test_what_one_tab_forgets_is_gone_from_every_tab(visitor, server):
    visitor.open(server.address)
    other = Visitor(visitor.context).open(server.address)
    visitor.drop({"diary.txt": b"a private matter, " * 60_000})
    until_stored(visitor, "diary.txt")
    other.type("private too")
    other.press("Escape", "R")
    other.until(r"diary.txt: a private.*private too \(on screen\)")

    visitor.press("Escape", "R")
    visitor.until("private too.*Forget all")
    visitor.press(*FORGET_ALL)
    for each in (visitor, other):
        each.until("^(?!.*(private|Recent work))")
        each.press("Control+z", "Control+z", "Escape", "R")
        each.until("There is no earlier work")
        assert "private" not in each.screen()
    until_stored(visitor, "private", present=False)
    assert not other.errors


def test_two_large_files_of_one_name_stay_two_pieces(visitor, server):
    visitor.open(server.address)
    other = Visitor(visitor.context).open(server.address)
    visitor.drop({"input.txt": b"first " * 200_000})
    other.drop({"input.txt": b"second " * 200_000})
    for each, size in ((visitor, "1,200,000"), (other, "1,400,000")):
        each.until(size)
    for words in ("first first", "second second"):
        until_stored(visitor, words)
    other.page.close()
    visitor.page.reload()
    visitor.until_started()
    for words, size in (("first", "1,200,000"), ("second", "1,400,000")):
        visitor.press("Escape", "R")
        visitor.until(f"input.txt: {words}")
        visitor.click(f"input.txt: {words}")
        visitor.until(f"^(?!.*Recent work).*{size}")


def test_a_reloaded_link_offers_to_go_on(visitor, server):
    visitor.open(server.address + "#text=homework")
    visitor.type(" 12")
    until_stored(visitor, "homework 12")
    visitor.page.reload()
    visitor.until_started(r"8 characters")
    visitor.until(r"\^g goes on")
    visitor.press("Control+g")
    visitor.until("homework 12.*11 characters")
    visitor.press("F4", "Escape", "R")
    visitor.until("Recent work")
    assert visitor.screen().count("homework") == 1


def test_what_earlier_releases_stored_opens_whole(visitor, server):
    large = {key: value for key, value in VERSION_1.items() if key != "text"} | {
        "file": [f"{STATE}/files/input.txt", None], "name": "input.txt",
        "weights": None, "script": [], "flips": [], "tab": "text",
    }  # fmt: skip
    files = {
        "recent/0123456789abcdef-0123456789ab.json": json.dumps(VERSION_1),
        "recent/fedcba9876543210-ba9876543210.glance.json": json.dumps(large),
        "files/input.txt": "large " * 200_000,
    }
    visitor.page.goto(server.address + "licences.txt")
    stored = [(f"{STATE}/{name}", text) for name, text in files.items()]
    visitor.page.evaluate(STORE_AS_RELEASE_1_3_DID, stored)
    visitor.open(server.address).press("Control+g", "Enter")
    visitor.until("(?=.*Bit 2 flipped).*bit 4/8")
    visitor.press("Escape", "R", "Enter")
    visitor.until("1,200,000 symbols")
