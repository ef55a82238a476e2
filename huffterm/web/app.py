"""The app as the page's worker runs it, and the messages that pass between the two."""

from __future__ import annotations

import asyncio
import gc
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol, cast

from textual.driver import Driver
from textual.message import Message

from huffterm.cli.link import work_in_link
from huffterm.coding import symbols
from huffterm.coding.errors import HufftermError
from huffterm.coding.limits import MAX_BYTES, way_round
from huffterm.drawing.words.narration import sentence
from huffterm.state.keys.keymap import Keymap
from huffterm.state.saved.recent import prune, remove_forgotten
from huffterm.state.saved.settings import Settings
from huffterm.ui.app import Huffterm, chosen_theme
from huffterm.ui.boxes import Boxes, boxes_on
from huffterm.web import files
from huffterm.web.driver import PageDriver

KEEP_AFTER = 0.2  # seconds; a page gets no chance to keep the work as it closes


class Host(Protocol):
    """The host is what worker.js provides."""

    def send(self, kind: str, *values: object) -> None:
        """Send a message to the function of that name in page.js."""

    def cut(self, unit: str, text: str) -> Any:
        """Return a JavaScript array of the text's graphemes, or of its words and gaps."""

    def store_now(self) -> None:
        """Copy what has changed in the state folder to the browser's storage."""


@dataclass
class FromPage(Message):
    kind: str
    values: list[Any]


class BrowserApp(Huffterm):
    """This is the app in a browser, and it is also the model's `WebPage`."""

    _boxes: Boxes | None = None  # as the page last heard

    def __init__(self, host: Host, link: str, dark: bool) -> None:
        self._host, self.address, self._bad_link = host, re.split("[?#]", link)[0], ""
        try:
            work, notes, sample, ascii, theme, tour = work_in_link("#" + link.partition("#")[2])
        except HufftermError as error:
            work, notes, sample, ascii, theme, tour = work_in_link("#")
            self._bad_link = sentence(str(error))
        theme = chosen_theme(theme)
        self._preferred = None if theme else _theme_for(dark)
        workspace, place = work.at_launch(notes, sample)
        settings = Settings(Keymap(browser=True))
        super().__init__(workspace, ascii, theme or self._preferred, settings, place, tour)
        self.home.launch_with(work)
        self.home.model.page, self.home.work_store.lasting_path = self, files.lasting_copy
        self.home.autosave.delay = KEEP_AFTER
        self._picked: Callable[[str], object] = lambda _: None
        self._said: list[str] = []

    def get_driver_class(self) -> type[Driver]:
        class ToThisPage(PageDriver):
            show = staticmethod(partial(self._host.send, "write"))

        return ToThisPage

    def on_ready(self) -> None:
        self.theme_changed_signal.subscribe(self, lambda _: self._send_colours())
        self._send_colours()
        self._host.send("ready", MAX_BYTES)
        if self._bad_link:
            self.notify(self._bad_link, severity="warning", timeout=30, markup=False)

    def post_display_hook(self) -> None:
        """Tell the page where a tap should call up a phone's keyboard."""
        if self.screen_stack and (boxes := boxes_on(self.screen)) != self._boxes:
            self._boxes = boxes
            self._host.send("boxes", *boxes)

    def _send_colours(self) -> None:
        colours = self.theme_variables
        self._host.send("colour", colours["background"], colours["foreground"])

    def pick_file(self, then: Callable[[str], object]) -> None:
        self._picked = then
        self._host.send("pick")

    def download(self, name: str, write: Callable[[str], object]) -> str:
        name, data = files.written(name, write)
        self._host.send("download", name, data)
        return name

    def forget(self) -> None:
        files.remove_unused_copies()
        self._host.store_now()

    def _follow_other_tabs(self) -> None:
        from huffterm.ui.dialogs.recent import RecentPicker

        if remove_forgotten():
            self.forget()
        if self.home.follow_the_store():
            self.notify("The work that was here has been forgotten, in another tab.", timeout=30)
        if isinstance(self.screen, RecentPicker):
            self.screen.list_again()

    def say(self, sentences: list[str]) -> None:
        if new := [each for each in sentences if each and each not in self._said]:
            self._host.send("say", " ".join(new))
        self._said = sentences

    def on_from_page(self, message: FromPage) -> None:
        driver = cast(PageDriver, self._driver)
        match message.kind, message.values:
            case "keys", [data] if len(data) > MAX_BYTES:
                limit = f"the paste is larger than the limit of {MAX_BYTES >> 20} MB"
                self.explorer.refuse(
                    HufftermError(limit + way_round(in_browser="use a part of it"))
                )
            case "keys", [data]:
                driver.feed(data)
            case "stored", [] if self.home.is_mounted:
                self._follow_other_tabs()
            case "resize", [columns, rows]:
                driver.resize(columns, rows)
            case "prefer", [dark] if self.theme == self._preferred:
                self.theme = self._theme_in_use = self._preferred = _theme_for(dark)
            case "motion", [wanted]:
                self.pace.enabled = wanted
            case "command", ["link"] if self._practising():
                from huffterm.ui.dialogs.copying import send_link

                send_link(self.home.model, self, "practice")
            case "command", [name] if self._make_way():
                self.explorer.action_command(name)
            case "picked", [name, data]:
                self.explorer.attempt(lambda: self._picked(files.keep_copy(name, bytes(data))))
            case "dropped", [dropped] if self._make_way():
                self.explorer.attempt(partial(self._open, dropped))

    def _practising(self) -> bool:
        from huffterm.ui.practice import PracticeScreen

        return isinstance(self.screen, PracticeScreen)

    def _make_way(self) -> bool:
        """Say whether the page's buttons may act. They never close what may hold an answer."""
        if self.screen is not self.explorer:
            self.notify("First press esc, to go back to the explorer.", severity="warning")
        return self.screen is self.explorer

    def _open(self, dropped: list[tuple[str, bytes]]) -> None:
        from huffterm.ui.dialogs.opening import open_dropped

        paths = [files.keep_copy(name, bytes(data)) for name, data in dropped]
        open_dropped(self.explorer.model, paths)


def _theme_for(dark: bool) -> str:
    return "textual-dark" if dark else "textual-light"


def start(host: Host, link: str, dark: bool, columns: int, rows: int) -> Callable[[Any], object]:
    """Run the app, and return the function that takes the page's messages."""
    symbols.cut = lambda unit, text: host.cut(unit, text).to_py()  # Pyodide has no `regex`
    vars(asyncio).pop("eager_task_factory", None)  # Textual would use it; Pyodide's loop cannot
    prune()
    files.enter_folder()
    app = BrowserApp(host, link, dark)
    gc.freeze()  # scanning Textual's modules for garbage would stall a keystroke
    gc.set_threshold(50_000)
    gc.enable()

    async def run() -> None:
        try:
            await app.run_async(size=(columns, rows))
        finally:
            host.send("stopped")
            app.home.autosave.finish()

    def receive(message: Any) -> None:
        kind, *values = message.to_py()
        if not running.done():
            app.post_message(FromPage(kind, values))

    running = asyncio.ensure_future(run())
    return receive
