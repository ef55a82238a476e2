"""An explorer that lies over the user's own, for the tour or for a practice problem."""

from __future__ import annotations

from dataclasses import replace

from huffterm.state.model import Model
from huffterm.state.saved.work import Position
from huffterm.state.saved.work_store import WorkStore
from huffterm.state.workspace import Workspace
from huffterm.ui.explorer import Explorer


class GuestExplorer(Explorer):
    """A guest has a model of its own. Nothing in it is kept, and quitting only goes back."""

    def __init__(self, workspace: Workspace, home: Model, place: Position | None = None) -> None:
        beneath = home.view
        if beneath.playing:
            home.show_view(replace(beneath, playing=False))
        super().__init__(
            workspace, beneath.labels.ascii, beneath.keys, WorkStore(enabled=False), place
        )
        self.model.can_resume, self.model.page = False, home.page

    def go_back_on(self, command: str, words: str) -> None:
        """Have `command` and quitting both go back, and the footer offer that in these `words`."""
        self.footer.way_out = words, "quit" if self.model.view.keys.offers("quit") else command
        self.screen_commands |= dict.fromkeys(("quit", command), self.go_back)

    def go_back(self) -> None:
        if self.is_active:
            self.dismiss()
