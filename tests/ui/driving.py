"""Start the real app without a terminal, and read its screen."""

import time
from contextlib import asynccontextmanager

from textual import events
from textual.command import CommandList, CommandPalette
from textual.keys import key_to_character

from huffterm.reading.inputs import Inputs
from huffterm.state.workspace import SAMPLE, Workspace
from huffterm.ui.app import Huffterm

LECTURE = "BCCABBDDAECCBBAEDDCC"
PATIENCE = 60  # seconds; only a hang comes near it


def app_on(inputs=None, **keywords):
    return Huffterm(Workspace(inputs or Inputs(SAMPLE), sample=inputs is None), **keywords)


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def explorer(self):
        return self.app.explorer

    @property
    def model(self):
        return self.explorer.model

    async def settle(self, thorough=True):
        """Until the messages, and the work that they start in the background, have run out."""
        calm, deadline = 0, time.monotonic() + PATIENCE
        while calm < 3 and self.app.is_running and not self.app.return_code:
            assert time.monotonic() < deadline, f"the app never settles:\n{self.text()}"
            await self.pilot.pause(0.005 if self._is_working() else 0)
            waiting = any(node.message_queue_size for node in (self.app, *self.app.screen_stack))
            calm = 0 if waiting or self._is_working() else calm + 1
        if thorough:
            await self.pilot.pause()

    def _is_working(self):
        """Ask the explorer that is open now. One that has closed never hears from its jobs."""
        model = self.model
        jobs = model.load_job, model.activity_job, model.open_job, model.parse_job
        return any(job.busy for job in (*jobs, *(export.job for export in model.exports)))

    async def until(self, condition):
        """Wait for `condition()`, for what `settle` cannot see coming, such as a timer's tick."""
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < deadline, f"it never happened:\n{self.text()}"
            await self.pilot.pause(0.005)
        await self.settle()

    def palette_is_ready(self):
        """Whether the palette has finished its search, and has a command under its cursor."""
        palette = self.app.screen
        if not isinstance(palette, CommandPalette):
            return False
        searching = any(each.node is palette and not each.is_finished for each in self.app.workers)
        return not searching and palette.query_one(CommandList).highlighted is not None

    async def press(self, *keys):
        await self.pilot.press(*keys)
        await self.settle()

    def burst(self, *keys):
        """Send `keys` all at once, without waiting for the app."""
        for key in keys:
            typed = key_to_character(key) if key not in ("tab", "enter", "escape") else None
            self.app.post_message(events.Key(key, typed if typed and typed.isprintable() else None))

    async def paste(self, text):
        self.app.post_message(events.Paste(text))
        await self.settle()

    def place(self, pane, text, offset=0):
        """Where some text of a pane is on the screen."""
        rows = self.rows(pane)
        y = next(y for y, row in enumerate(rows) if text in row)
        left, top = self.app.screen.query_one(f"#{pane}").region.offset if pane else (0, 0)
        return left + rows[y].index(text) + offset, top + y

    async def _mouse(self, kind, place):
        self.app.post_message(kind(None, *place, 0, 0, 1, False, False, False))
        await self.settle()

    async def hold(self, place):
        """Press the button, for about as long as a person does."""
        await self._mouse(events.MouseDown, place)
        await self.pilot.pause(0.09)

    async def slide(self, place):
        await self._mouse(events.MouseMove, place)

    async def let_go(self, place):
        await self._mouse(events.MouseUp, place)

    async def click_at(self, place, double=False):
        """Click as a person does. Whether it is a double click never depends on the clock."""
        self.app.CLICK_CHAIN_TIME_THRESHOLD = -1
        for _ in range(2 if double else 1):
            await self.hold(place)
            await self.let_go(place)
            self.app.CLICK_CHAIN_TIME_THRESHOLD = PATIENCE

    async def click(self, pane, text, offset=0):
        rows = self.rows(pane)
        y = next(y for y, row in enumerate(rows) if text in row)
        await self.pilot.click(f"#{pane}", offset=(rows[y].index(text) + offset, y))
        await self.settle()

    def _strips(self, pane):
        strips = self.app.screen._compositor.render_strips()
        if pane is None:
            return strips
        x, y, width, height = getattr(self.app.screen, "panes", self.explorer.panes)[pane].region
        return [strip.crop(x, x + width) for strip in strips[y : y + height]]

    def rows(self, pane=None):
        return [strip.text for strip in self._strips(pane)]

    def text(self, pane=None):
        return "\n".join(self.rows(pane))

    def prose(self, pane):
        """A pane's words, with its border and line breaks taken out."""
        return " ".join(" ".join(row[1:-1] for row in self.rows(pane)).split())

    def styled(self, pane, test):
        """The runs of text inside a pane whose style passes `test`."""
        runs = (segment for strip in self._strips(pane)[1:-1] for segment in strip)
        return [
            run.text.strip() for run in runs if run.style and test(run.style) and run.text.strip()
        ]

    def lit(self, pane):
        return self.styled(pane, lambda style: style.reverse)

    def notices(self):
        return " ".join(note.message for note in self.app._notifications)


@asynccontextmanager
async def using(inputs=None, size=(80, 24), **keywords):
    async with app_on(inputs, **keywords).run_test(size=size) as pilot:
        user = User(pilot)
        await user.settle()
        yield user
