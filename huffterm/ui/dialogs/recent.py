"""Choose a piece of earlier work to bring back, or to forget."""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar, Protocol

from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets.option_list import Option

from huffterm.coding.errors import HufftermError
from huffterm.state.model import Model
from huffterm.state.saved.recent import Piece, recent_pieces
from huffterm.ui.dialogs.dialog import Picker, ask

WIDTH = 74
ON_SCREEN = " (on screen)"


class Keeper(Protocol):
    """This is what the list asks of the explorer beneath it."""

    model: Model

    def piece_on_screen(self) -> Piece | None: ...

    def bring_back(self, listed: Piece) -> None: ...

    def forget(self, doomed: list[Piece]) -> None: ...


class RecentPicker(Picker):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("delete", "forget", priority=True)]
    keys: ClassVar[Mapping[str, str]] = {
        "enter opens": "choose",
        "delete forgets": "forget",
        "esc cancels": "dismiss",
    }

    def __init__(self, explorer: Keeper) -> None:
        self._explorer = explorer
        self.pieces: dict[str, Piece] = {}
        super().__init__("Recent work", self._choices())

    def _choices(self) -> dict[str, str]:
        """List the pieces. The one on the screen comes last, since it is there to be forgotten."""
        present = self._explorer.piece_on_screen()
        pieces = sorted(recent_pieces(), key=lambda piece: piece == present)
        self.pieces = {piece.path.name: piece for piece in pieces}
        lines = {
            name: piece.line(WIDTH - len(ON_SCREEN)) + ON_SCREEN
            if piece == present
            else piece.line(WIDTH)
            for name, piece in self.pieces.items()
        }
        return lines | {"all": "Forget all of these"}

    def list_again(self) -> None:
        """Follow a change that another tab has made. The cursor stays on its piece."""
        option = self._list.highlighted_option
        before = self.pieces.get(option.id or "") if option else None
        choices = self._choices()
        self._list.set_options(Option(Content(text), id=name) for name, text in choices.items())
        pieces = self.pieces.values()
        rows = (row for row, piece in enumerate(pieces) if before and piece.is_same_piece(before))
        self._list.highlighted = next(rows, 0 if before else len(pieces))
        if not self.pieces:
            self.dismiss()

    def action_forget(self) -> None:
        if option := self._list.highlighted_option:
            self.dismiss(f"forget {option.id}")


def pick_recent(explorer: Keeper) -> None:
    if not recent_pieces():
        raise HufftermError("there is no earlier work to bring back")
    picker = RecentPicker(explorer)

    def chosen(choice: str) -> None:
        if choice not in picker.pieces:
            which = choice.removeprefix("forget ")
            _ask_to_forget(explorer, None if which == "all" else picker.pieces[which])
        elif picker.pieces[choice] != explorer.piece_on_screen():
            explorer.bring_back(picker.pieces[choice])

    ask(explorer.model, picker, chosen)


def _ask_to_forget(explorer: Keeper, piece: Piece | None) -> None:
    """Ask before forgetting one piece, or all of them if none is given."""

    def confirmed(answer: str) -> None:
        if answer == "yes":
            explorer.forget([piece] if piece else recent_pieces())
        if recent_pieces():
            pick_recent(explorer)
        else:
            explorer.model.display.tell("No work is kept now.")

    present = explorer.piece_on_screen()
    clears = ", and clear the screen" if present and piece in (None, present) else ""
    what = piece.line(WIDTH - len(clears)).partition("  ")[2] if piece else "all of it"
    answers = {"no": "No, keep it", "yes": f"Yes, forget {what}{clears}"}
    ask(explorer.model, Picker("Forget it for good?", answers), confirmed)
