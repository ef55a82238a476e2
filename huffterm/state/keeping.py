"""The commands that keep a code while the text changes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from huffterm.coding.errors import HufftermError
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.targets import Button
from huffterm.state.choice import Told
from huffterm.state.model import Model, Placing
from huffterm.state.view import NOT_UP_TO_DATE, View


def keep(model: Model) -> None:
    """Keep the code that is in view; or, if it is kept already, let it go."""
    exploration = model.view.exploration
    if model.view.stale or model.view.loading:
        raise HufftermError(NOT_UP_TO_DATE)
    if exploration.tree is None:
        raise HufftermError("there is no code to keep yet; type a text first")
    if exploration.kept:
        model.load(model.workspace.with_code_let_go(exploration), _telling(_on_letting_go))
    else:
        model.load(model.workspace.with_code_kept(exploration), _telling(_on_keeping))


def use_known(model: Model, name: str) -> None:
    """Take up a code that everyone knows, by its name."""
    if refusal := model.view.refusal("code"):
        raise HufftermError(refusal)
    workspace = model.workspace.with_known_code(name, model.view.exploration)
    model.load(workspace, lambda view: _telling(_on_a_known_code)(view.with_tab("decode")))


def add_left_out(model: Model) -> None:
    """Give a codeword to each symbol of the text that has none."""
    from huffterm.coding.keeping import with_left_out_added  # not needed for the launch
    from huffterm.drawing.words.kept import KeptWords

    before = model.view.exploration
    if not before.left_out or model.view.stale:
        raise HufftermError("every symbol of the text has a codeword already")
    if before.known_as:
        raise HufftermError(f"nothing can be added to the code for {before.known_as}; try UTF-8")
    code, lowered = with_left_out_added(before)

    def on_adding(view: View) -> list[Row]:
        words = KeptWords(view.exploration, view.labels)
        return [words.added(list(before.left_out), lowered), words.beside_its_own()]

    model.load(model.workspace.with_code(code, before.code_is), _telling(on_adding))


def _telling(sentences: Callable[[View], list[Row]]) -> Placing:
    return lambda view: replace(view, change=None, told=Told(tuple(sentences(view))))


def _on_keeping(view: View) -> list[Row]:
    again = Span(view.keys.press("keep"), "key", Button("keep"))
    edited = "weights" if view.exploration.pinned_weights else "text"
    return [
        [Span("The code is kept. ", "bold"), Span(f"Change the {edited}: the tree holds still.")],
        [again, Span(" lets it go.", "muted", Button("keep"))],
    ]


def _on_a_known_code(view: View) -> list[Row]:
    from huffterm.drawing.words.kept import KeptWords

    return KeptWords(view.exploration, view.labels).introduction()


def _on_letting_go(view: View) -> list[Row]:
    followed = "weights" if view.exploration.pinned_weights else "text"
    return [[Span(f"The code follows the {followed} again.")]]
