"""Serve the built site on loopback, and use it in Chromium as a visitor would."""

import base64
import os
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

SITE = Path(__file__).parents[2] / "site"
NAMES = ("chromium", "chromium-browser", "google-chrome")
SCREEN = """() => Array.from({ length: terminal.rows },
    (_, row) => terminal.buffer.active.getLine(row).translateToString(true)).join("\\n")"""
DROP = """(files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, data] of files)
        dataTransfer.items.add(new File([Uint8Array.from(atob(data), c => c.charCodeAt(0))], name));
    terminal.element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


class Handler(SimpleHTTPRequestHandler):
    def copyfile(self, source, output):
        self.server.sent += os.fstat(source.fileno()).st_size
        super().copyfile(source, output)

    def log_message(self, *_):
        pass


@contextmanager
def serving(folder):
    """The server has its `address`, and counts the bytes that it has `sent`."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        server.address, server.sent = f"http://127.0.0.1:{server.server_port}/", 0
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
    assert path, "install Chromium, or give its path in $CHROMIUM"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


class Visitor:
    def __init__(self, context):
        self.context, self.page = context, context.new_page()
        self.errors = []
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("console", lambda m: "Traceback" in m.text and self.errors.append(m.text))

    def open(self, address, sign=r"bit \d"):
        self.page.goto(address)
        self.until_started(sign)
        return self

    def until_started(self, sign=r"bit \d"):
        self.page.wait_for_selector("#cover", state="hidden", timeout=90_000)
        self.until(sign)

    def screen(self):
        return self.page.evaluate(SCREEN)

    def until(self, pattern, seconds=30):
        from playwright.sync_api import TimeoutError

        try:
            shows = f"(pattern) => new RegExp(pattern, 's').test(({SCREEN})())"
            self.page.wait_for_function(shows, arg=pattern, timeout=1000 * seconds, polling=20)
        except TimeoutError:
            raise AssertionError(f"no {pattern!r} in\n{self.screen()}\n{self.errors}") from None

    def type(self, text):
        self.page.keyboard.type(text)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def click(self, words):
        self.page.mouse.click(*self._place_of(words), delay=90)  # as long as a person holds it

    def drag(self, words, onto):
        mouse, end = self.page.mouse, self._place_of(onto)
        mouse.move(*self._place_of(words))
        mouse.down()
        mouse.move(*end, steps=5)
        self.page.wait_for_timeout(90)
        mouse.up()

    def tap(self, words):
        self.page.touchscreen.tap(*self._place_of(words))

    def swipe(self, x, start, stop):
        touch = partial(self.context.new_cdp_session(self.page).send, "Input.dispatchTouchEvent")
        touch({"type": "touchStart", "touchPoints": [{"x": x, "y": start}]})
        for y in range(start, stop, 20 if stop > start else -20):
            touch({"type": "touchMove", "touchPoints": [{"x": x, "y": y}]})
        touch({"type": "touchEnd", "touchPoints": []})

    def _place_of(self, words):
        """Return the last place where the terminal shows them."""
        rows = self.screen().split("\n")
        row = max(number for number, text in enumerate(rows) if words in text)
        box = self.page.locator(".xterm-screen").bounding_box()
        across = (rows[row].index(words) + 0.5) / self.page.evaluate("terminal.cols")
        down = (row + 0.5) / len(rows)
        return box["x"] + across * box["width"], box["y"] + down * box["height"]

    def drop(self, files):
        self.page.evaluate(DROP, [(n, base64.b64encode(d).decode()) for n, d in files.items()])

    def clipboard(self):
        return self.page.evaluate("navigator.clipboard.readText()")
