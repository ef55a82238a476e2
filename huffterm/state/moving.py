"""The commands that change the tree by hand. `hand.py` has the gesture that leads up to them."""

from __future__ import annotations

from dataclasses import replace

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import CodeRole
from huffterm.coding.huffman import Script
from huffterm.coding.moves import Lift, Merge, Swap
from huffterm.coding.symbols import Codewords
from huffterm.drawing.spans import Span
from huffterm.drawing.words.prices import beside_the_best
from huffterm.state.choice import Told
from huffterm.state.hand import picked_up, planned
from huffterm.state.model import Model
from huffterm.state.remarks import key_offer, move_words
from huffterm.state.view import View


def move(model: Model) -> None:
    """Pick up the chosen node; or put down what is held, which makes the swap or the merge."""
    view = _in_front(model.view)
    match planned(view):
        case None:
            model.show_view(picked_up(view))
        case Merge() as merge:
            _load_script(model, merge.script)
        case Swap() as swap:
            reason = move_words(view).swap(swap, made=True)
            _make(model, swap.code, reason, swap.paths[::-1])


def _in_front(view: View) -> View:
    """Bring the stepper to the front, since a list has no room for the words on a move."""
    return view if view.front == view.stepper.name else view.with_tab(view.stepper.name)


def _load_script(model: Model, script: Script) -> None:
    workspace = model.workspace.with_merges(script, model.view.exploration)
    model.load(workspace, lambda view: view.go(len(script)))


def take_back(model: Model) -> bool:
    """Undo the merge just made, if it is the user's last that the algorithm would not make.

    Return whether it was. Otherwise Right would make the same merge again.
    """
    view, script = model.view, model.view.exploration.script
    if view.front != "build" or view.exploration.wrong_merges[-1:] != [view.stepper.at]:
        return False
    _load_script(model, script[: view.stepper.at - 1])
    return True


def improve(model: Model) -> None:
    """Make the next step of the exchange argument."""
    from huffterm.coding.checking.exchange import next_exchange, tree_to_improve  # slow to import

    view = _in_front(model.view)
    if view.stale:
        raise HufftermError("the picture is not up to date; mend the input first")
    exploration, words = view.exploration, move_words(view)
    step = next_exchange(tree_to_improve(exploration), exploration.weights, exploration.options)
    if step:
        _make(model, step.move.code, words.exchange(step), _paths_after(step.move), concluding=True)
        return
    least = words.digits(exploration.best_length)
    fact = [Span(f"This is a Huffman tree: no move can gain on its {least}.")]
    told = Told((fact, [Span("Try it: "), *key_offer(view, "move", "picks up a node to swap.")]))
    model.show_view(replace(_with_whole_tree(view), told=told))


def _paths_after(move: object) -> tuple[str, ...]:
    if isinstance(move, Swap):
        return move.paths[::-1]
    return (move.path[:-1],) if isinstance(move, Lift) else ()


def _with_whole_tree(view: View) -> View:
    return view.to_end() if view.front == "build" else view.with_stepper(view.stepper)


def _make(
    model: Model, code: Codewords, reason: str, paths: tuple[str, ...], concluding: bool = False
) -> None:
    """Pin the code that a move gives, and say what the move did to the total length."""
    from huffterm.coding.checking.exchange import next_exchange
    from huffterm.drawing.words.moves import NO_TREE_IS_SHORTER

    before = model.view.exploration

    def explained(view: View) -> View:
        after, rows = view.exploration, [[Span(reason)]]
        if before.figures and after.figures and after.tree:
            lengths = before.figures.total_length, after.figures.total_length
            price = [Span(move_words(view).totals(*lengths), "bold")]
            if concluding and not next_exchange(after.tree, after.weights, after.options):
                price.append(Span(f": a Huffman tree. {NO_TREE_IS_SHORTER}"))
            else:
                price.append(Span(f": {beside_the_best(after, view.labels)}. "))
                if concluding:
                    price += key_offer(view, "improve", "makes the next step.")
                elif lengths[1] > after.best_length:
                    price += key_offer(view, "improve", "steps toward Huffman's.")
            rows.append(price)
        shown = _with_whole_tree(_in_front(view))
        return replace(shown, change=view.change, told=Told(tuple(rows), paths))

    role: CodeRole = "kept" if model.workspace.inputs.code_is == "kept" else "moved"
    model.load(model.workspace.with_code(code, role), explained)


def hide_next(model: Model) -> None:
    """Hide the next merge, so that a class must choose it; or show it again."""
    from huffterm.state.activities.build import BuildSteps

    view = model.view if model.view.front == "build" else model.view.with_tab("build")
    building = view.activity(BuildSteps)
    model.show_view(view.with_stepper(replace(building, hides_next=not building.hides_next)))
