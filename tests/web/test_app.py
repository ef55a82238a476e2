"""The browser's app and driver, with a stand-in for the page."""

import asyncio
import gzip
import io
import os
import zipfile
from contextlib import asynccontextmanager
from pathlib import Path

import pyte
import pytest

from huffterm.coding.errors import HufftermError
from huffterm.state import jobs
from huffterm.state.offer import GO_ON
from huffterm.state.saved import recent, store
from huffterm.web import files
from huffterm.web.app import BrowserApp, FromPage


class Page:
    def __init__(self):
        self.screen, self.got = pyte.Screen(100, 30), {}
        self._stream = pyte.Stream(self.screen)

    def send(self, kind, *values):
        self.got[kind] = values
        if kind == "write":
            self._stream.feed(*values)

    def tell(self, kind, *values):
        self.app.post_message(FromPage(kind, list(values)))

    async def until(self, sign):
        async with asyncio.timeout(20):
            while sign not in self.got and sign not in "\n".join(self.screen.display):
                await asyncio.sleep(0.01)


@pytest.fixture(autouse=True)
def as_in_a_browser(monkeypatch, tmp_path):
    monkeypatch.setattr(jobs, "THREADS", False)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.chdir(tmp_path)


@asynccontextmanager
async def visiting(fragment=""):
    page = Page()
    page.app = BrowserApp(page, "https://example.org/week3/" + fragment, dark=True)
    running = asyncio.create_task(page.app.run_async(size=(100, 30)))
    await page.until("ready")
    yield page
    page.app.exit()
    await running
    assert page.app.return_code == 0


async def test_no_key_is_held_up_by_an_escape_or_an_alt_key_before_it():
    async with visiting() as page:
        for keys in ("abr", "\x1ba", "cadabra", "\x1b", "\x1b[C", "\x1b[C"):
            page.tell("keys", keys)
        await page.until("bit 2/23")


async def test_a_drag_is_measured_from_the_last_place_of_the_mouse(monkeypatch):
    async with visiting() as page:
        moves = []
        monkeypatch.setattr(page.app._driver, "process_message", moves.append)
        for keys in ("\x1b[<0;50;10M", "\x1b[<32;47;11M"):
            page.app._driver.feed(keys)
        assert (moves[-1].delta_x, moves[-1].delta_y) == (-3, 1)


async def test_a_picked_file_opens_and_an_export_is_downloaded():
    async with visiting() as page:
        page.tell("command", "open")
        await page.until("pick")
        page.tell("picked", "notes.txt", b"aaaabbc")
        await page.until("bit 0/10")
        page.tell("command", "slides")
        await page.until("download")
        name, data = page.got["download"]
        assert name == "huffman-slides.zip" and zipfile.ZipFile(io.BytesIO(data)).namelist()
    assert os.listdir() == ["notes.txt"]


async def test_of_several_dropped_files_none_is_chosen_by_guess():
    async with visiting("#text=abc") as page:
        page.tell("dropped", [["a.txt", b"one text"], ["b.txt", b"another"]])
        await page.until("Drop one file at a time")
        page.tell("dropped", [["a.gz", gzip.compress(b"one text")]])
        await page.until("Outline")


async def test_the_preference_for_light_is_followed_but_not_remembered():
    async with visiting() as page:
        del page.got["colour"]
        page.tell("prefer", False)
        await page.until("colour")
        assert page.app.theme == "textual-light"
    assert not store.state_file("theme.json").exists()


async def test_a_paste_stays_text_and_one_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr("huffterm.web.app.MAX_BYTES", 100)
    async with visiting() as page:
        for keys in ("", "\x1b[200~a\x1b[Cb\x1b[201~", "\x1b[200~" + "c" * 100 + "\x1b[201~"):
            page.tell("keys", keys)
        await page.until("larger than the limit")
        assert page.app.home.model.inputs.message.raw == b"a\x1b[Cb"


async def test_practice_gives_its_link_and_a_problem_can_be_exported():
    async with visiting("#practice&seed=7") as page:
        await page.until("Problem 1")
        page.tell("command", "link")
        await page.until("on the clipboard")
        assert page.app.clipboard == "https://example.org/week3/#practice&seed=7"
        page.tell("keys", "\x05")
        await page.until("back to practice")
        page.tell("command", "slides")
        await page.until("download")


def test_a_copy_never_replaces_another_file():
    names = [files.keep_copy("a.txt", data) for data in (b"one", b"two", b"one")]
    assert names == ["a.txt", "a (2).txt", "a.txt"] and Path("a.txt").read_bytes() == b"one"
    assert files.keep_copy("-", b"") != "-"
    with pytest.raises(HufftermError, match="cannot read"):
        files.keep_copy("a\0b", b"")


def test_a_copy_stays_only_while_kept_work_needs_it():
    files.enter_folder()
    wanted, _ = (files.lasting_copy(files.keep_copy("a.txt", data)) for data in (b"1", b"2"))
    store.save(recent.folder() / "work.json", {"file": [wanted, None]})
    files.enter_folder()
    assert [path.read_bytes() for path in store.state_file("files").rglob("*.txt")] == [b"1"]


def test_two_tabs_keep_different_files_of_one_name_apart():
    paths = []
    for data in (b"one", b"two"):
        files.enter_folder()
        paths.append(Path(files.lasting_copy(files.keep_copy("input.txt", data))))
        store.save(recent.folder() / f"{data.hex()}.json", {"file": [str(paths[-1]), None]})
    assert [(path.name, path.read_bytes()) for path in paths] == [
        ("input.txt", b"one"),
        ("input.txt", b"two"),
    ]


async def test_a_link_offers_the_work_done_since():
    async with visiting("#text=abc") as page:
        page.tell("keys", "dd")
        await page.until("5 characters")
        page.app.home.autosave.finish()
    for other in ("#text=abd", "#"):
        async with visiting(other) as page:
            await page.until("characters")
            assert page.app.home.model.view.offer is not GO_ON
    for _ in range(2):  # to look at the link again loses nothing, and lists nothing more
        async with visiting("#text=abc") as page:
            await page.until("^g goes on")
            page.app.home.autosave.finish()
    async with visiting("#text=abc") as page:
        page.tell("keys", "\x07")
        await page.until("5 characters")
        page.tell("keys", "e")
        await page.until("6 characters")
        page.app.home.autosave.finish()
    texts = [piece.open().inputs.message.raw for piece in recent.recent_pieces()]
    assert [text for text in texts if text.startswith(b"abc")] == [b"abcdde"]


async def test_a_link_that_was_only_stepped_through_offers_the_place():
    async with visiting("#text=abracadabra") as page:
        page.app.home.autosave.finish()
    async with visiting("#text=abracadabra") as page:
        assert page.app.home.model.view.offer is None
        for keys in ("\x1b", "\x1b[C", "\x1b[C"):
            page.tell("keys", keys)
        await page.until("bit 2/23")
        page.app.home.autosave.finish()
    async with visiting("#text=abracadabra") as page:
        await page.until("^g goes on")
        page.tell("keys", "\x07")
        await page.until("bit 2/23")
        assert page.app.home.model.view.offer is None


async def test_a_link_to_practice_finds_the_round_that_was_begun():
    async with visiting("#practice&seed=7") as page:
        await page.until("Problem 1")
        page.tell("keys", "\x1bOS")
        await page.until("Problem 2")
        page.app.home.autosave.finish()
    async with visiting("#text=newer+work") as page:
        page.app.home.autosave.finish()
    async with visiting("#practice&seed=7") as page:
        await page.until("Problem 1")
        page.tell("keys", "\x1b")
        await page.until("Frequencies")
        page.tell("command", "resume")
        await page.until("Problem 2")
