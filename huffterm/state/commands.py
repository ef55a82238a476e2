"""What each command does to the model. Those that need a screen are in `ui/explorer.py`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from huffterm.coding.errors import HufftermError
from huffterm.coding.symbols import as_text
from huffterm.reading.inputs import Stage
from huffterm.state import keeping, moving
from huffterm.state.activities.activity import ListActivity
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.activities.options import MEANINGS, OptionsList, Setting
from huffterm.state.activities.tabs import TABS
from huffterm.state.advice import table_in
from huffterm.state.hand import Direction, walked
from huffterm.state.keys.defaults import KEYS, Scope
from huffterm.state.model import Model
from huffterm.state.view import View

Command = Callable[[Model], object]
MOVES = ("play", "flip", "next_part", "previous_part", "update", "update_back")


# While the hand is in use, these go from node to node.
ARROWS: dict[str, Direction] = {
    "back": "left", "forward": "right",
    "symbol_back": "up", "node_up": "up", "symbol": "down", "node_down": "down",
}  # fmt: skip


def run(model: Model, name: str) -> None:
    """Run a command. A move through something that is not yet ready waits until it is."""
    scopes = KEYS[name].scopes
    is_a_step = Scope.STEPS in scopes or name in MOVES
    unready = model.view.loading or (model.view.activity(DecodeSteps).waiting and name != "start")
    if (is_a_step and unready) or (Scope.COMPARE in scopes and model.activity_job.busy):
        model.keep_for_later(partial(run, model, name))
    elif name in ARROWS and model.view.hand is not None and (picture := model.picture):
        model.show_view(walked(model.view, picture, ARROWS[name]))
    else:
        COMMANDS[name](model)


def toggle(model: Model, tab: str) -> None:
    model.show_view(model.view.with_tab("decode" if model.view.front == tab else tab))


def back(model: Model) -> None:
    if not (model.view.exploration.script and moving.take_back(model)):
        model.show_view(model.view.by(-1))


def flip(model: Model) -> None:
    if not isinstance(stepper := model.view.stepper, DecodeSteps):
        raise HufftermError("bits are flipped in the Decode view")
    model.show_view(model.view.with_stepper(stepper.flipped()))


def update(model: Model, direction: int) -> None:
    from huffterm.state.activities.decode_adaptive import AdaptiveSteps
    from huffterm.state.activities.encode import EncodeSteps

    stepper, view = model.view.stepper, model.view.with_tab("decode")
    if isinstance(stepper, EncodeSteps) and stepper.sent:  # the update that follows this symbol
        view = view.go(stepper.sent.end)
    model.show_view(view.with_stepper(view.activity(AdaptiveSteps).through_update(direction)))


def widen(model: Model, digits: int) -> None:
    from huffterm.state.activities.lookup import LookupSteps

    view = model.view.with_tab("lookup")
    model.show_view(view.with_stepper(view.activity(LookupSteps).wider(digits)))


def move_row(model: Model, rows: int) -> None:
    if isinstance(activity := model.view.front_activity, ListActivity):
        model.show_view(model.view.with_activity(activity.moved(rows)))


def move_page(model: Model, rows: int) -> None:
    activity = model.view.front_activity
    move_row(model, max(-activity.at, min(rows, activity.last - activity.at)))


def to_next_part(model: Model, direction: int) -> None:
    from huffterm.state.activities.decode_file import FileSteps

    model.show_view(model.view.with_stepper(model.view.activity(FileSteps).to_next_part(direction)))


def jump(model: Model, row: int | None = None) -> None:
    """Jump to a part of the outline, by default the one at the cursor."""
    from huffterm.state.activities.decode_file import FileSteps
    from huffterm.state.activities.outline import OutlineList

    view, file_steps = model.view, model.view.activity(FileSteps)
    outline = view.activity(OutlineList)
    for part in outline.parts[outline.at if row is None else row :][:1]:
        model.show_view(view.with_stepper(file_steps.to_part(part)).with_tab("decode"))


def switch(model: Model, setting: Setting) -> None:
    workspace = model.workspace
    model.load(workspace.undoable(workspace.with_option(setting.name, setting.value)))


def cycle(model: Model, name: str | None = None, steps: int = 1) -> None:
    """Give an option, by default the one at the cursor, its next value."""
    options_list = model.view.activity(OptionsList)
    name, refused = name or options_list.option, []
    for setting in options_list.others(model.view.options, name, steps):
        try:
            switch(model, setting)
        except HufftermError as error:
            refused.append(error)
        else:
            break
        if name != "method":  # of which the rest would be out of reach behind a refused one
            break
    if refused:
        raise refused[0]


def explore(model: Model, row: int | None = None) -> None:
    """Take up a compared code, by default the one at the cursor."""
    from huffterm.state.activities.compare import CompareList

    compare_list, workspace = model.view.activity(CompareList), model.workspace
    if compare_list.comparison is None or model.view.stale:
        return
    candidate = compare_list.comparison.candidates[compare_list.at if row is None else row]
    if candidate.exploration is None:
        raise HufftermError(candidate.refusal)
    model.show_view(model.view.with_tab("decode"))
    if not candidate.current:
        model.load(workspace.exploring(candidate, compare_list.exploration))


def take_other_tie(model: Model) -> None:
    merge = model.view.stepper.at
    model.load(model.workspace.other_tie(model.view), lambda view: view.go(merge))


def swap(model: Model) -> None:
    workspace, choice = model.workspace.swapped_at(model.view)
    at = model.view.stepper.at
    model.load(workspace, lambda view: replace(view.go(at), choice=choice))


def reset(model: Model) -> None:
    model.load(model.workspace.reset(model.tab))


def undo(model: Model) -> None:
    """Go back to the inputs before the last command that replaced them."""
    if earlier := model.workspace.undone:
        model.load(earlier)
        if model.tab not in earlier.inputs.pinned:
            model.tab = earlier.first_tab


def clear(model: Model, stage: Stage) -> None:
    model.load(model.workspace.undoable(model.workspace.typed(stage, None)))


def read_table(model: Model) -> None:
    if (found := table_in(workspace := model.workspace)) is None:
        raise HufftermError("the text is not a table; the Weights tab says what one looks like")
    stage, table = found
    rest = as_text(workspace.inputs.message.text or b"").replace(table, "", 1)
    model.load(workspace.undoable(workspace.edited("text", rest, whole=True).typed(stage, table)))
    model.open_tab(stage)


def spell_in_utf8(model: Model) -> None:
    """Drop --escape or --alphabet, of which at most one is set."""
    name = "escape" if model.workspace.inputs.options.alphabet is None else "alphabet"
    model.load(model.workspace.with_option(name, None))


def toggle_ascii(model: Model) -> None:
    labels = model.view.labels
    model.show_view(model.view.with_labels(replace(labels, ascii=not labels.ascii)))


def choose_next_node(model: Model, steps: int) -> None:
    picture = model.picture
    model.show_view(model.view.choose_next_node(steps, picture.fold if picture else None))


def toggle_stub(model: Model) -> None:
    model.tree.toggle_stub(model.view)


def turn(model: Model) -> None:
    """Override the choice of the tree's direction; a second time, hand it back."""
    view, picture = model.view, model.picture
    forced = None if view.top_down is not None else not (picture and picture.top_down)
    model.show_view(replace(view, top_down=forced))


def _view(change: Callable[..., View], *arguments: Any) -> Command:
    return lambda model: model.show_view(change(model.view, *arguments))


COMMANDS: dict[str, Command] = {
    "forward": _view(View.by, 1),
    "back": back,
    "symbol": _view(View.stride, 1),
    "symbol_back": _view(View.stride, -1),
    "leap": _view(View.leap, 1),
    "leap_back": _view(View.leap, -1),
    "start": _view(View.go, 0),
    "end": _view(View.to_end),
    "next_part": partial(to_next_part, direction=1),
    "previous_part": partial(to_next_part, direction=-1),
    "play": _view(View.toggle_play),
    "faster": _view(View.faster, 1),
    "slower": _view(View.faster, -1),
    "flip": flip,
    "update": partial(update, direction=1),
    "update_back": partial(update, direction=-1),
    **{tab: partial(toggle, tab=tab) for tab in TABS},
    "wider": partial(widen, digits=1),
    "narrower": partial(widen, digits=-1),
    "move": moving.move,
    "improve": moving.improve,
    "hide_next": moving.hide_next,
    "keep": keeping.keep,
    "add_left_out": keeping.add_left_out,
    "tie": take_other_tie,
    "swap": swap,
    "unfold": _view(View.toggle_unfolded),
    "turn": turn,
    "node_down": partial(choose_next_node, steps=1),
    "node_up": partial(choose_next_node, steps=-1),
    "stub": toggle_stub,
    "gaps": _view(lambda view: replace(view, gaps=not view.gaps)),
    "bytes": _view(lambda view: replace(view, bytes_toggled=not view.bytes_toggled)),
    "counts": _view(lambda view: replace(view, counts=not view.counts)),
    "shade": _view(View.toggle_shaded),
    "ascii": toggle_ascii,
    "sort": _view(View.next_sort),
    **{name: partial(cycle, name=name) for name in MEANINGS},
    "utf8": spell_in_utf8,
    "reset": reset,
    "clear_text": partial(clear, stage="text"),
    "clear_code": partial(clear, stage="code"),
    "read_table": read_table,
    "row_down": _view(View.choose_row, 1),
    "row_up": _view(View.choose_row, -1),
    "page_down": _view(View.choose_row, 10),
    "page_up": _view(View.choose_row, -10),
    "first_row": _view(View.choose_row, -(10**9)),
    "last_row": _view(View.choose_row, 10**9),
    "next_row": partial(move_row, rows=1),
    "previous_row": partial(move_row, rows=-1),
    "rows_down": partial(move_page, rows=8),
    "rows_up": partial(move_page, rows=-8),
    "jump": jump,
    "explore": explore,
    "next_value": cycle,
    "previous_value": partial(cycle, steps=-1),
}
