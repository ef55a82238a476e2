"""The built site, in Chromium. A start takes seconds, so each test is a whole visit."""

import gzip
import io
import itertools
import shutil
import zipfile
from urllib.parse import quote

import pytest
import regex
from rich.cells import cell_len

from huffterm.examples.sample_compressor import compress_without_flushing
from huffterm.web.build import write_site
from tests.web.browsing import SCREEN, SITE, Visitor, chromium, serving

pytestmark = pytest.mark.site
PROSE = (SITE.parent / "tests" / "prose.txt").read_bytes()


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(SITE, tmp_path / "course" / "week 3")


@pytest.fixture
def server(folder, tmp_path):
    with serving(tmp_path) as server:
        server.address += "course/week%203/"
        yield server


@pytest.fixture
def visitor(browser, server):
    context = browser.new_context(
        viewport={"width": 1200, "height": 760},
        color_scheme="dark",
        permissions=["clipboard-read", "clipboard-write"],
    )
    asked = []
    context.on("request", lambda request: asked.append(request.url))
    yield (visitor := Visitor(context))
    context.close()
    assert all(url.removeprefix("blob:").startswith(server.address[:17]) for url in asked)
    assert not visitor.errors


def until_stored(visitor, words, present=True):
    stored = """async ([words, present]) => {
        const done = (request) => new Promise((r) => (request.onsuccess = () => r(request.result)));
        const database = await done(indexedDB.open("huffterm"));
        for (let tries = 0; tries < 300; tries++) {
            const files = await done(database.transaction("files").objectStore("files").getAll());
            const texts = files.map((file) => new TextDecoder().decode(file.bytes));
            if (texts.some((text) => text.includes(words)) == present) return true;
            await new Promise((r) => setTimeout(r, 50));
        }
    }"""
    assert visitor.page.evaluate(stored, [words, present])


def test_typing_stepping_the_mouse_and_the_look(visitor, server):
    page = visitor.open(server.address).page
    assert server.sent < 15e6 and "quit" not in visitor.screen()
    visitor.type("abracadabra")
    visitor.until("11 characters.*bit 0/23")
    visitor.press("Escape", "ArrowRight", "ArrowRight")
    visitor.until("bit 2/23")
    visitor.click("▶|")
    visitor.until("bit 23/23")
    visitor.press("q", "Control+q", "c")
    visitor.until("Shannon")

    columns = page.evaluate("terminal.cols")
    page.click("#larger")
    fewer = page.evaluate("terminal.cols")
    assert fewer < columns
    visitor.until(f"(^|\n)╰.{{{fewer - 2}}}╯")
    page.set_viewport_size({"width": 1500, "height": 900})
    visitor.until(f"(^|\n)╰[^\n]{{{fewer + 10},}}╯")
    page.emulate_media(color_scheme="light")
    page.wait_for_function("terminal.options.theme.background.toLowerCase() == '#e0e0e0'")


def test_paste_an_input_method_and_units_without_regex(visitor, server):
    page = visitor.open(server.address + "#unit=grapheme").page
    text = "ne\u0301e 👩‍👩‍👧 हिन्दी a_1!"
    page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
    visitor.press("Control+v")
    graphemes = len(regex.findall(r"\X", text))
    visitor.until(f"{graphemes} graphemes")
    method = visitor.context.new_cdp_session(page)
    method.send("Input.imeSetComposition", {"text": "にほ", "selectionStart": 2, "selectionEnd": 2})
    method.send("Input.insertText", {"text": "日本"})
    visitor.until("!日本")

    page.goto(server.address + "#unit=word&text=" + quote(text))
    words = len(regex.findall(r"(?s)\w+|.", text))
    visitor.until(f"{words} tokens", 90)


def test_a_link_is_opened_and_made(visitor, server):
    visitor.open(server.address + "#weights=a:45+b:13+c:12&bits=0100", "bit 0/4")
    visitor.press("Escape", "ArrowRight", "ArrowRight", "ArrowRight")
    visitor.page.click("#link")
    visitor.until("clipboard")
    link = visitor.clipboard()
    assert link.startswith(server.address + "#")
    assert "45" in Visitor(visitor.context).open(link, "bit 3/4").screen()


def test_a_bad_link_gives_a_message_and_the_first_screen(visitor, server):
    visitor.open(server.address + "#%1B[2J[bold]x=1", r"link cannot be opened.*\[bold\]x")
    assert "Frequencies" in visitor.screen() and "Tree" in visitor.screen()


def test_practice_goes_on_by_a_key_that_browsers_leave_alone(visitor, server):
    visitor.open(server.address + "#practice&seed=7", "Problem 1")
    assert "^n" not in visitor.screen() and "quit" not in visitor.screen()
    visitor.press("F4")
    visitor.until("Problem 2")


def test_files_come_by_drop_and_by_picker(visitor, server):
    page = visitor.open(server.address).page
    packed = gzip.compress(PROSE)
    visitor.drop({"prose.txt.gz": packed})
    visitor.until(rf"gzip.*bit \d+/{8 * len(packed)}")

    text = PROSE.decode()[:2000]
    homemade = compress_without_flushing(text)
    visitor.drop({"out.huf": homemade, "in.txt": text.encode()})
    visitor.until("It may be|Flush")

    for key, name, data, sign in (
        ("Control+o", "out.huf", homemade, "Frequencies"),
        ("Control+g", "in.txt", text.encode(), "It may be|Flush"),
        ("Control+o", "huge.txt", b"a" * 20_000_000, "is larger.*browser"),
    ):
        with page.expect_file_chooser() as choosing:
            visitor.press(key)
        choosing.value.set_files({"name": name, "mimeType": "text/plain", "buffer": data})
        visitor.until(sign)


def test_long_work_says_that_it_is_busy(visitor, server):
    visitor.open(server.address + "#method=vitter")
    # A quick machine codes the file before the notice is due, so the worker is held up as well.
    hold = "setTimeout(() => { for (const end = Date.now() + 3000; Date.now() < end; ); })"
    visitor.page.workers[0].evaluate(hold)
    visitor.drop({"long.txt": (PROSE * 100)[:90_000]})
    visitor.page.wait_for_selector("#status:has-text('Working')")
    visitor.page.wait_for_selector("#status:empty", state="attached", timeout=90_000)
    visitor.until(r"bit 0/\d{6}")


def test_exports_download(visitor, server):
    page = visitor.open(server.address + "#text=aaaabbc").page
    visitor.press("Control+s")
    visitor.until("Hand-in")
    with page.expect_download() as waiting:
        visitor.press("ArrowDown", "ArrowDown", "Enter")
    assert waiting.value.suggested_filename == "huffman.csv"
    rows = waiting.value.path().read_text().splitlines()
    assert sorted(row.split(",")[:2] for row in rows[1:]) == [["a", "4"], ["b", "2"], ["c", "1"]]

    visitor.press("Control+p")
    visitor.type("slides")
    visitor.until("SVG for each merge")
    with page.expect_download() as waiting:
        visitor.press("Enter")
    assert len(zipfile.ZipFile(io.BytesIO(waiting.value.path().read_bytes())).namelist()) >= 2


def test_the_work_of_two_tabs_survives_a_reload(visitor, server):
    visitor.open(server.address)
    other = Visitor(visitor.context).open(server.address)
    for each, text in ((other, "the other tab"), (visitor, "my homework")):
        each.type(text)
        until_stored(each, text)
    visitor.page.reload()
    visitor.until_started()
    visitor.press("Control+g")
    visitor.until("Recent work.*my homework.*the other tab")
    visitor.press("Enter")
    visitor.until("my homework.*11 characters")


def test_a_return_needs_no_network_and_a_new_build_replaces_the_old(visitor, server, folder):
    page = visitor.open(server.address).page
    page.wait_for_function("navigator.serviceWorker.controller")
    (old,) = (each for each in folder.iterdir() if each.is_dir())
    assets = {path.name: path.read_bytes() for path in old.iterdir()}
    shutil.rmtree(folder)
    page.goto("about:blank")
    visitor.open(server.address + "#text=offline", "7 characters")

    for source in (SITE.parent / "huffterm" / "web" / "page").iterdir():
        assets[source.name] = source.read_bytes().replace(b"Open a file", b"A new build")
    write_site(folder, assets)
    page.reload()
    visitor.until_started()
    assert page.inner_text("#open") == "A new build"
    replaced = """async (old) => {
        for (let tries = 0; tries < 600; tries++) {
            const names = await caches.keys();
            if (names.length == 1 && !names[0].endsWith(old)) return true;
            await new Promise((r) => setTimeout(r, 50));
        }
    }"""
    assert page.evaluate(replaced, old.name)


def test_it_says_why_it_cannot_start(visitor, server, folder):
    next(folder.glob("*/app.zip.bin")).unlink()
    visitor.page.goto(server.address)
    visitor.page.wait_for_selector("#message:has-text('cannot start: app.zip.bin could not be')")


def test_a_half_uploaded_build_is_not_kept(visitor, server, folder):
    whole = (path := next(folder.glob("*/app.zip.bin"))).read_bytes()
    path.write_bytes(whole[: len(whole) // 2])
    visitor.page.goto(server.address)
    visitor.page.wait_for_selector("#message:has-text('damaged or incomplete')")
    kept = "async (path) => Boolean(await caches.match(path))"
    assert not visitor.page.evaluate(kept, path.relative_to(folder).as_posix())
    path.write_bytes(whole)
    visitor.page.reload()
    visitor.until_started()


def test_forgetting_all_leaves_nothing_in_the_browser(visitor, server):
    visitor.open(server.address)
    visitor.drop({"diary.txt": b"a private matter, " * 9})
    until_stored(visitor, "diary.txt")
    later = Visitor(visitor.context).open(server.address)
    later.type("from a later tab")
    until_stored(later, "from a later tab")
    later.page.close()
    visitor.press("F4", "Escape", "R")
    visitor.until("Forget all")
    visitor.press("End", "Enter", "ArrowDown", "Enter")
    until_stored(visitor, "private", present=False)
    until_stored(visitor, "from a later tab", present=False)


def test_a_phone_needs_no_keyboard(browser, server):
    phone = browser.new_context(
        viewport={"width": 390, "height": 800}, has_touch=True, is_mobile=True
    )
    visitor = Visitor(phone).open(server.address + "#example=lecture", "Frequencies")
    assert visitor.page.evaluate("larger.getBoundingClientRect().right <= innerWidth")
    for key in ("esc", "right"):
        visitor.page.tap(f"[data-key={key}]")
    visitor.until("bit 1/")
    visitor.page.set_viewport_size({"width": 390, "height": 400})  # so that the help has to scroll
    visitor.until(r"^([^\n]*\n){1,25}[^\n]*help[^\n]*$")
    visitor.tap("help")
    visitor.until("all the keys")
    visitor.tap("all the keys")
    visitor.until("Help(?!: what)")
    before = visitor.screen()
    visitor.swipe(200, 600, 300)
    visitor.page.wait_for_function(f"(before) => ({SCREEN})() != before", arg=before)
    visitor.tap("esc closes")
    visitor.until("^(?!.*esc closes)")
    phone.close()


def test_in_a_frame_it_leaves_the_focus_alone(visitor, server, folder):
    (folder / "course.html").write_text('<input autofocus><iframe src="./" height=500></iframe>')
    (page := visitor.page).goto(server.address + "course.html")
    page.frame_locator("iframe").locator("#cover").wait_for(state="hidden", timeout=90_000)
    visitor.type("notes")
    assert page.input_value("input") == "notes"


def test_the_keyboard_can_leave_and_steps_are_read_out(visitor, server):
    page = visitor.open(server.address + "?utm_source=chat#text=aab&at=0).").page
    page.click("#reader")
    visitor.press("Escape", "ArrowRight")
    page.wait_for_selector("#said:has-text('Read ')", state="attached")
    visitor.press("F6")
    assert page.evaluate("document.activeElement.id") == "open"
    page.click("#link")
    visitor.until("clipboard")
    assert "utm_source" not in visitor.clipboard()
    page.evaluate("terminal.select(3, 0, 4)")
    visitor.press("Control+c")
    assert visitor.clipboard() == "Text"


def test_wide_and_joining_characters_leave_the_borders_in_place(visitor, server):
    visitor.open(server.address + "#text=" + quote("🥲 हिन्दी 🥲"))
    last_cells = """() => [1, 2].map((row) =>
        terminal.buffer.active.getLine(row).getCell(terminal.cols - 1).getChars())"""
    assert visitor.page.evaluate(last_cells) == ["│", "│"]


def test_the_terminal_measures_every_sequence_as_rich_does(visitor, server):
    parts = ["a", "1", "❤", "日", "👩", "🏽", "\u0301", "\u200d", "\ufe0f", "\ufe0e", "\u20e3"]
    texts = [" " + "".join(each) + "." for each in itertools.product(parts, repeat=3)]
    texts += ["❤\ufe0f\u200d🔥", "🏳\ufe0f\u200d⚧\ufe0f", "🏃\u200d♀\ufe0f", "🇫🇷"]
    columns = """(texts) => Promise.all(texts.map((text) => new Promise((done) =>
        terminal.write(`\\r${text}`, () => done(terminal.buffer.active.cursorX)))))"""
    measured = visitor.open(server.address).page.evaluate(columns, texts)
    assert dict(zip(texts, measured, strict=True)) == {text: cell_len(text) for text in texts}


def test_the_licences_come_with_it():
    text = (SITE / "licences.txt").read_text(encoding="utf-8")
    for name in ("pyodide", "xterm", "textual", "rich", "click", "pygments", "platformdirs"):
        assert f"==== {name}" in text


def test_nodes_are_swapped_by_a_drag_and_by_taps(browser, server):
    size = {"width": 1000, "height": 700}  # without motion, a leaf is never aimed at on its way
    context = browser.new_context(viewport=size, has_touch=True, reduced_motion="reduce")
    visitor = Visitor(context).open(server.address + "#text=abracadabra")
    visitor.drag("a:5", "c:1")
    visitor.until("23 → 35 bits: 12 bits more")
    for leaf, sign in ("a:5", "picks it up"), ("a:5", "Holding a"), ("c:1", "would rise"):
        visitor.tap(leaf)
        visitor.until(sign)
    visitor.tap("swaps them")
    visitor.until("bit 0/23")
    context.close()


@pytest.mark.parametrize("way", ["motion", "reduced", "reader"])
def test_the_tree_moves_unless_motion_is_unwanted(browser, server, way):
    context = browser.new_context(reduced_motion="reduce" if way == "reduced" else "no-preference")
    visitor = Visitor(context).open(server.address + "#text=abracadabra&view=build&at=1", "merge 1")
    if way == "reader":
        visitor.page.click("#reader")
    visitor.press("Escape")
    visitor.until("space play")
    visitor.page.evaluate("window.writes = 0; terminal.onWriteParsed(() => writes++)")
    visitor.press("ArrowRight")
    visitor.until("merge 2")
    visitor.page.wait_for_timeout(1000)
    assert (visitor.page.evaluate("writes") > 2) == (way == "motion")
    context.close()
