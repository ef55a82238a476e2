"""Every action, once: the key bindings, the palette and the clickable words all come from here."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

from textual.binding import Binding, BindingType

from huffterm.coding.options import flag
from huffterm.reading.inputs import STAGES, Stage
from huffterm.ui.settings import MEANINGS, neighbour
from huffterm.ui.view import View

if TYPE_CHECKING:
    from huffterm.ui.explorer import Explorer

Run = Callable[["Explorer"], object]
EVERYWHERE = "screen"
STEPPERS = "steps table tree"


class Command(NamedTuple):
    keys: str
    scopes: str  # the panes in which the keys work
    title: str  # in the palette; empty for a mere cursor move
    run: Run


def _view(change: Callable[..., View], *arguments: Any) -> Run:
    return lambda explorer: explorer.look(change(explorer.view, *arguments))


def _menu(name: str, module: str = "menus") -> Run:
    """Dialogs are imported when first opened, which keeps them out of the launch."""
    return lambda explorer: getattr(import_module(f"huffterm.ui.{module}"), name)(explorer)


def _cycle(name: str | None, steps: int = 1) -> Run:
    def run(explorer: Explorer) -> None:
        view = explorer.view
        explorer.switch(neighbour(view, name or list(MEANINGS)[view.row], steps))

    return run


def _row(steps: int) -> Run:
    def run(explorer: Explorer) -> None:
        view = explorer.view
        compared = view.comparison.candidates if view.comparison else [None]
        rows = len(MEANINGS if view.mode == "options" else compared)
        explorer.look(view.but(row=(view.row + steps) % rows))

    return run


def _tab(stage: Stage) -> Run:
    return lambda explorer: explorer.open_tab(stage)


def _anywhere(keys: str, title: str, run: Run) -> Command:
    return Command(keys, EVERYWHERE, title, run)


# fmt: off
COMMANDS = {
    "forward": Command("right", STEPPERS, "Step forward", _view(View.by, 1)),
    "back": Command("left", STEPPERS, "Step back", _view(View.by, -1)),
    "symbol": Command("down", "steps", "Step to the next symbol", _view(View.by_symbol, 1)),
    "symbol_back": Command("up", "steps", "Step back a symbol", _view(View.by_symbol, -1)),
    "leap": Command("pagedown", "steps", "", _view(View.by, 100)),
    "leap_back": Command("pageup", "steps", "", _view(View.by, -100)),
    "start": Command("home", "steps tree", "Go to the start", _view(View.go, 0)),
    "end": Command("end", "steps tree", "Go to the end", _view(View.to_end)),
    "go_to": _anywhere("g", "Go to a bit or a merge", _menu("go_to")),
    "play": _anywhere("space", "Play or pause", _view(View.toggle_play)),
    "faster": _anywhere("plus,equals_sign", "Play faster", _view(View.faster, 1)),
    "slower": _anywhere("minus", "Play slower", _view(View.faster, -1)),
    "flip": _anywhere("x", "Flip the bit just read", _view(View.flip)),

    "build": _anywhere("b", "Build view: watch the tree being built", lambda e: e.toggle("build")),
    "tie": _anywhere("t", "Take another of the tied nodes", lambda e: e.take_other_tie()),
    "swap": _anywhere("w", "Swap 0 and 1 at the chosen node", lambda e: e.swap()),
    "compare": _anywhere("c", "Compare the family of codes", lambda e: e.toggle("compare")),
    "options": _anywhere("o", "Options: conventions and codes", lambda e: e.toggle("options")),
    "verdict": _anywhere("v", "Verdict on the code, in full", lambda e: e.fill("verdict")),
    "size": _anywhere("z", "Size, in full", lambda e: e.fill("size")),
    "fill": _anywhere("f,f2", "Fill the screen with this pane, or restore", lambda e: e.fill()),
    "fill_tree": _anywhere("", "Fill the screen with the tree", lambda e: e.fill("tree")),
    "fill_table": _anywhere("", "Fill the screen with the table", lambda e: e.fill("table")),
    "turn": _anywhere("d", "Draw the tree top-down or sideways", lambda e: e.turn()),
    "ascii": _anywhere("a", "Draw in ASCII, or with lines", lambda e: e.toggle_ascii()),
    "sort": _anywhere("s", "Sort the table by count, symbol or code", _view(View.next_sort)),
    **{
        name: _anywhere("u" * (name == "unit"), f"Switch {flag(name)}: {meaning}", _cycle(name))
        for name, meaning in MEANINGS.items()
    },
    "message_length": _anywhere("", "Set the message length for Size", _menu("message_length")),
    "code_lengths": _anywhere("", "Make a code from its lengths", _menu("code_lengths")),

    "edit": _anywhere("e", "Edit the input", lambda e: e.open_tab(e.input.tabs.stage)),
    **{
        str(stage): _anywhere(str(number), f"Edit the {stage.capitalize()} tab", _tab(stage))
        for number, stage in enumerate(STAGES, 1)
    },
    "next_tab": _anywhere("ctrl+t", "Next tab", lambda e: e.next_tab()),
    "reset": _anywhere("ctrl+r", "Reset a pinned tab", lambda e: e.reset()),
    "undo": _anywhere("ctrl+z,super+z", "Undo", lambda e: e.undo()),
    "examples": _anywhere("l,ctrl+l", "Load an example", _menu("examples")),
    "open": _anywhere("ctrl+o", "Open a file", _menu("open_file", "transfers")),
    "export": _anywhere("ctrl+s", "Export to a file", _menu("export", "transfers")),
    "copy": _anywhere("y", "Copy the bits, table or command", _menu("copy", "transfers")),

    "leave": _anywhere("escape", "Go to the bitstream", lambda e: e.leave()),
    "next_pane": _anywhere("tab", "", lambda e: e.focus_next()),
    "previous_pane": _anywhere("shift+tab", "", lambda e: e.focus_previous()),
    "theme": _anywhere("", "Theme: change the colours", lambda e: e.app.search_themes()),
    "palette": _anywhere("colon", "", lambda e: e.app.action_command_palette()),
    "help": _anywhere("question_mark,f1", "Help: keys, and Huffman coding in brief", _menu("help")),
    "quit": _anywhere("q", "Quit", lambda e: e.app.exit()),

    "row_down": Command("down", "table", "", _view(View.choose_row, 1)),
    "row_up": Command("up", "table", "", _view(View.choose_row, -1)),
    "page_down": Command("pagedown", "table", "", _view(View.choose_row, 10)),
    "page_up": Command("pageup", "table", "", _view(View.choose_row, -10)),
    "first_row": Command("home", "table", "", _view(View.choose_row, -(10**9))),
    "last_row": Command("end", "table", "", _view(View.choose_row, 10**9)),
    "node_down": Command("down", "tree", "", _view(View.choose_next_node, 1)),
    "node_up": Command("up", "tree", "", _view(View.choose_next_node, -1)),
    "pan_left": Command("shift+left", STEPPERS, "", lambda e: e.pan(-12, 0)),
    "pan_right": Command("shift+right", STEPPERS, "", lambda e: e.pan(12, 0)),
    "pan_up": Command("shift+up", STEPPERS, "", lambda e: e.pan(0, -3)),
    "pan_down": Command("shift+down", STEPPERS, "", lambda e: e.pan(0, 3)),
    "next_row": Command("down", "compare options", "", _row(1)),
    "previous_row": Command("up", "compare options", "", _row(-1)),
    "explore": Command("enter", "compare", "", lambda e: e.explore(e.view.row)),
    "next_value": Command("right,enter", "options", "", _cycle(None)),
    "previous_value": Command("left", "options", "", _cycle(None, -1)),
}
# fmt: on
MOVES = {name for name, each in COMMANDS.items() if "steps" in each.scopes} | {"play", "flip"}
CHOOSING = {name for name, each in COMMANDS.items() if "compare" in each.scopes}


def bindings(scope: str) -> list[BindingType]:
    """They have priority so that they run as the keys arrive, and so in the order typed."""
    return [
        Binding(each.keys, f"screen.command('{name}')", each.title, priority=True, id=name)
        for name, each in COMMANDS.items()
        if each.keys and scope in each.scopes.split()
    ]
