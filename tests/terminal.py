"""A program on a real pseudo-terminal: for the end-to-end test, benchmarks and screenshots."""

import os
import re
import select
import struct
import subprocess
import sys
import tempfile
import time
from itertools import zip_longest

import pyte

HUFFTERM = [sys.executable, "-m", "huffterm"]
ESCAPE, RIGHT, LEFT, UP, DOWN = "\x1b", "\x1b[C", "\x1b[D", "\x1b[A", "\x1b[B"
HOME, END, BACKSPACE = "\x1b[H", "\x1b[F", "\x7f"
UNKNOWN_TO_PYTE = re.compile(rb"\x1b\[[<=>?][0-9;]*u")


def paste(text):
    return f"\x1b[200~{text}\x1b[201~"


class Terminal:
    def __init__(self, command, size=(120, 40), env=None, stdin=None, home=None):
        import fcntl  # here, so that Windows can import this file
        import termios

        self.screen = pyte.Screen(*size)
        self.received, self.first_matched = b"", 0.0
        self._parser = pyte.ByteStream(self.screen)
        self._keyboard, child = os.openpty()
        fcntl.ioctl(child, termios.TIOCSWINSZ, struct.pack("4H", size[1], size[0], 0, 0))
        dropped = ("NO_COLOR", "COLUMNS", "LINES", "LC_", "PYTHONUTF8")
        environment = {k: v for k, v in os.environ.items() if not k.startswith(dropped)}
        environment.update(TERM="xterm-256color", COLORTERM="truecolor", LANG="C.UTF-8")
        self._home = tempfile.TemporaryDirectory()  # so that nobody's own work or keys are touched
        environment |= dict.fromkeys(
            ("HOME", "XDG_STATE_HOME", "XDG_CONFIG_HOME"), home or self._home.name
        )
        self.launched = time.perf_counter()
        self.process = subprocess.Popen(
            command,
            stdin=child if stdin is None else stdin,
            stdout=child,
            stderr=child,
            env=environment | (env or {}),
            start_new_session=True,
        )
        os.close(child)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.hang_up()
        self._home.cleanup()

    def hang_up(self):
        """As when the window is closed."""
        if self._keyboard is not None:
            os.close(self._keyboard)
        self._keyboard = None

    @property
    def text(self):
        columns = range(self.screen.columns)
        rows = (self.screen.buffer[y] for y in range(self.screen.lines))
        return "\n".join("".join(row[x].data for x in columns) for row in rows)

    def send(self, keys):
        """Type `keys`, and return when that began."""
        began, data = time.perf_counter(), keys.encode()
        while data:
            data = data[os.write(self._keyboard, data) :]
        return began

    def _burst(self, pause):
        """Output up to a pause, with arrival times. It is parsed later, to keep those true."""
        arrivals, limit = [], time.perf_counter() + 1.5
        while time.perf_counter() < limit and select.select([self._keyboard], [], [], pause)[0]:
            try:
                data = os.read(self._keyboard, 1 << 16)
            except OSError:
                break
            if not data:
                break
            arrivals.append((time.perf_counter(), data))
        return arrivals

    def _feed(self, data):
        self.received += data
        self._parser.feed(UNKNOWN_TO_PYTE.sub(b"", data))

    def settle(self, pause=0.2):
        for _, data in self._burst(pause):
            self._feed(data)

    def frames(self, pause):
        """Show each frame of the next burst in turn, and yield the time that it arrived."""
        arrivals = self._burst(pause)
        for (arrived, data), following in zip_longest(arrivals, arrivals[1:]):
            self._feed(data)
            if following is None or following[0] - arrived > 0.015:
                yield arrived

    def until_true(self, condition, patience=60):
        """Wait for something off the screen. Output is read meanwhile, or the program may block."""
        deadline = time.perf_counter() + patience
        while not condition():
            assert time.perf_counter() < deadline, f"it never happened:\n{self.text}"
            self.settle(0.02)

    def until(self, pattern, patience=60):
        """Wait for the screen to match. Returns when the last change of that burst arrived.

        `first_matched` is then when the screen first matched.
        """
        deadline, changed = time.perf_counter() + patience, time.perf_counter()
        shown = self.text
        while not re.search(pattern, shown):
            assert time.perf_counter() < deadline, f"never saw {pattern!r} in\n{shown}"
            for arrived, data in self._burst(0.08):
                self._feed(data)
                if (now := self.text) != shown:
                    if not re.search(pattern, shown):
                        self.first_matched = arrived
                    shown, changed = now, arrived
        return changed
