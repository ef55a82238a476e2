"""A Textual driver whose terminal is xterm.js, at the other end of a message channel."""

from __future__ import annotations

import re
from collections.abc import Callable

from textual import events
from textual._xterm_parser import XTermParser  # private, so the site pins Textual's version
from textual.driver import Driver
from textual.geometry import Size
from textual.message import Message

# The alternate screen, no cursor, mouse buttons and moves in SGR form, and bracketed paste
APPLICATION_MODE = "\x1b[?1049h\x1b[?25l\x1b[?1000h\x1b[?1003h\x1b[?1006h\x1b[?2004h"
PASTE = re.compile("\x1b\\[200~(.*)\x1b\\[201~", re.DOTALL)


class PageDriver(Driver):
    show: Callable[[str], object]  # writes to the terminal

    def start_application_mode(self) -> None:
        self._mouse_parser = XTermParser()  # which remembers the last place, for a drag
        self._unsent: list[str] = []
        self.write(APPLICATION_MODE)
        self.resize(*self._size or (80, 24))

    def stop_application_mode(self) -> None:
        """Do nothing, since there is no shell to go back to."""

    def disable_input(self) -> None:
        """Do nothing, since nothing reads in the background."""

    def write(self, data: str) -> None:
        if not self._unsent:
            self._loop.call_soon(self.flush)  # Textual flushes only after a frame
        self._unsent.append(data)

    def flush(self) -> None:
        if self._unsent:
            self.show("".join(self._unsent))
            self._unsent.clear()

    def send_message(self, message: Message) -> None:
        self._app.post_message(message)

    def resize(self, columns: int, rows: int) -> None:
        self._size = columns, rows
        self.send_message(events.Resize(Size(columns, rows), Size(columns, rows)))

    def feed(self, data: str) -> None:
        """Take input from the page. xterm.js sends each key and each paste whole."""
        if paste := PASTE.fullmatch(data):  # the parser is slow on a long one
            self.process_message(events.Paste(paste[1].replace("\0", "")))
        elif mouse := self._mouse_parser.parse_mouse_code(data):
            self.process_message(mouse)
        elif data:
            # "" ends the input. Otherwise, after Escape or alt+x, the parser would wait for more.
            parser = XTermParser()
            for message in [*parser.feed(data), *parser.feed("")]:
                self.process_message(message)
