"""Every command's keys and title, as data. The bindings and the palette are made from this."""

from __future__ import annotations

from enum import Flag, auto
from typing import NamedTuple

from huffterm.coding.options import ADAPTIVE_ONLY, NOT_ADAPTIVE, flag
from huffterm.state.activities.options import MEANINGS
from huffterm.state.activities.tabs import TABS
from huffterm.state.keys.needs import Need


class Scope(Flag):
    """A scope says where the focus has to be for a key to work."""

    ANYWHERE = auto()
    STEPS = auto()
    TABLE = auto()
    TREE = auto()
    COMPARE = auto()
    OUTLINE = auto()
    OPTIONS = auto()


class Key(NamedTuple):
    keys: str  # Textual's names, with commas between
    title: str = ""  # in the palette; empty for a mere cursor move
    scopes: Scope = Scope.ANYWHERE
    needs: Need = Need.NOTHING  # without it, the command is refused


def _option_key(name: str) -> Key:
    """Return the command that gives an option its next value."""
    needs = Need.TEXT if name == "format" else Need.OUR_CODE
    if name in ADAPTIVE_ONLY:
        needs = Need.ADAPTIVE_CODE
    elif name in NOT_ADAPTIVE:
        needs = Need.STATIC_CODE
    return Key("u" if name == "unit" else "", f"Switch {flag(name)}: {MEANINGS[name]}", needs=needs)


STEPPERS = Scope.STEPS | Scope.TABLE | Scope.TREE
LISTS = Scope.COMPARE | Scope.OUTLINE | Scope.OPTIONS

KEYS: dict[str, Key] = {
    # Stepping
    "forward": Key("right", "Step forward", STEPPERS),
    "back": Key("left", "Step back", STEPPERS),
    "symbol": Key("down", "Step to the next symbol", Scope.STEPS),
    "symbol_back": Key("up", "Step back a symbol", Scope.STEPS),
    "leap": Key("pagedown", "", Scope.STEPS),
    "leap_back": Key("pageup", "", Scope.STEPS),
    "start": Key("home", "Go to the start", Scope.STEPS | Scope.TREE),
    "end": Key("end", "Go to the end", Scope.STEPS | Scope.TREE),
    "go_to": Key("g", "Go to a bit or a merge"),
    "next_part": Key(
        "right_square_bracket", "Go to the next block or scan", needs=Need.REAL_STREAM
    ),
    "previous_part": Key(
        "left_square_bracket", "Go to the block or scan before", needs=Need.REAL_STREAM
    ),
    "play": Key("space", "Play or pause"),
    "faster": Key("plus,equals_sign", "Play faster"),
    "slower": Key("minus", "Play slower"),
    "flip": Key("x", "Flip the bit just read"),
    "update": Key(
        "m,full_stop", "Make the next move of the adaptive update", needs=Need.ADAPTIVE_CODE
    ),
    "update_back": Key(
        "M,comma", "Take back a move of the adaptive update", needs=Need.ADAPTIVE_CODE
    ),
    # Views
    **{name: Key(tab.key, tab.title, needs=tab.needs) for name, tab in TABS.items()},
    "wider": Key(
        "greater_than_sign", "Peek at one more bit, in the lookup view", needs=Need.STATIC_CODE
    ),
    "narrower": Key(
        "less_than_sign", "Peek at one bit fewer, in the lookup view", needs=Need.STATIC_CODE
    ),
    "move": Key("m", "Move a node: pick it up, then swap or merge it", needs=Need.STATIC_CODE),
    "improve": Key(
        "i", "Improve the tree by a step: why nothing beats Huffman", needs=Need.STATIC_CODE
    ),
    "hide_next": Key("H", "Hide the next merge, for a class to choose it", needs=Need.STATIC_CODE),
    "keep": Key(
        "K,ctrl+k,f8", "Keep this code while the text changes, or let it go", needs=Need.STATIC_CODE
    ),
    "add_left_out": Key("", "Add the symbols that a kept code leaves out", needs=Need.STATIC_CODE),
    "tie": Key("t", "Take another of the tied nodes", needs=Need.STATIC_CODE),
    "swap": Key("w", "Swap 0 and 1 at the chosen node", needs=Need.STATIC_CODE),
    "verdict": Key("v", "Verdict on the code, in full", needs=Need.STATIC_CODE),
    "size": Key("z", "Size, in full"),
    "present": Key("p", "Present: the tree and the step, alone on the screen"),
    "fill": Key("f,f2", "Fill the screen with this pane, or restore"),
    "fill_tree": Key("", "Fill the screen with the tree"),
    "fill_table": Key("", "Fill the screen with the table"),
    "turn": Key("d", "Draw the tree top-down or sideways"),
    "unfold": Key("n", "Unfold the tree and scroll it, or fold it to fit"),
    "find": Key("slash", "Find a symbol"),
    "ascii": Key("a", "Draw in ASCII, or with lines"),
    "shade": Key("h", "Shade the output by what each byte cost, or not", needs=Need.OUTPUT_BYTES),
    "gaps": Key("G", "Keep the gaps between codewords that are not yet read, or close them"),
    "bytes": Key("B", "Show or hide a real file's bytes, in hex", needs=Need.REAL_STREAM),
    "counts": Key(
        "C",
        "Show or hide how often a real file uses each codeword, on its tree",
        needs=Need.REAL_STREAM,
    ),
    "sort": Key("s", "Sort the table by count, symbol or code"),
    **{name: _option_key(name) for name in MEANINGS},
    "type_escape": Key(
        "", "Set --escape: a width, or a table for new symbols", needs=Need.ADAPTIVE_CODE
    ),
    "utf8": Key("", "Spell new symbols in UTF-8", needs=Need.ADAPTIVE_CODE),
    "type_alphabet": Key(
        "", "Set --alphabet: spell a new symbol by its place in a list", needs=Need.ADAPTIVE_CODE
    ),
    "type_skip": Key("", "Set --skip: how many of your bits are a header", needs=Need.OUR_CODE),
    "message_length": Key("", "Set the message length for Size", needs=Need.STATIC_CODE),
    "code_lengths": Key("", "Make a code from its lengths", needs=Need.STATIC_CODE),
    # Inputs
    "edit": Key("e", "Edit the input", needs=Need.TEXT),
    "text": Key("1", "Edit the Text tab", needs=Need.TEXT),
    "weights": Key("2", "Edit the Weights tab", needs=Need.OUR_CODE),
    "code": Key("3", "Edit the Code tab", needs=Need.OUR_CODE),
    "bits": Key("4", "Edit the Bits tab", needs=Need.OUR_CODE),
    "next_tab": Key("ctrl+t", "Next tab", needs=Need.OUR_CODE),
    "reset": Key(
        "ctrl+r",
        "Reset a tab that you typed in, so that it is worked out again",
        needs=Need.OUR_CODE,
    ),
    "accept": Key("ctrl+g,A"),
    "clear_text": Key("", "Clear the text", needs=Need.TEXT),
    "clear_code": Key("", "Clear the code", needs=Need.OUR_CODE),
    "read_bytes": Key(
        "", "Read the text as pasted bytes: hex, an array, a dump or base64", needs=Need.TEXT
    ),
    "readings": Key(
        "",
        "Other readings of your table, or of your bits with other conventions",
        needs=Need.STATIC_CODE,
    ),
    "read_table": Key("", "Read the text as a table of weights or codewords", needs=Need.OUR_CODE),
    "resume": Key("", "Resume: bring back the work from last time"),
    "recent": Key("R", "Recent work: open or forget a piece of it"),
    "afresh": Key("ctrl+n", "Start afresh: clear every tab and option"),
    "undo": Key("ctrl+z,super+z", "Undo"),
    "examples": Key("l,ctrl+l", "Load an example"),
    "tour": Key("T,f3", "Tour: learn what Huffman coding is, in three minutes"),
    "practice": Key("P", "Practice: problems, with your answers marked"),
    "worksheet": Key("", "Worksheet: write problems to a file, with or without answers"),
    "open": Key("ctrl+o", "Open a file"),
    "original": Key("", "Original: find the code in a file that your own compressor wrote"),
    "export": Key("ctrl+s", "Export to a file"),
    "probe": Key("", "Probe: a text for your own compressor, which shows its table"),
    "slides": Key("", "Slides: write an SVG for each merge", needs=Need.STATIC_CODE),
    "copy": Key("y", "Copy the bits, table, tree or command"),
    "link": Key("", "Copy a link to this work"),
    # The app
    "leave": Key("escape", "Go to the bitstream"),
    "next_pane": Key("tab"),
    "previous_pane": Key("shift+tab"),
    "motion": Key("", "Motion: let the tree move to each new shape, or change at once"),
    "theme": Key("", "Theme: change the colours"),
    "palette": Key("colon,ctrl+p"),
    "help": Key("question_mark,f1", "Help: what huffterm is, and its keys"),
    "quit": Key("q,ctrl+q", "Quit"),
    # Cursors within a pane
    "row_down": Key("down", "", Scope.TABLE),
    "row_up": Key("up", "", Scope.TABLE),
    "page_down": Key("pagedown", "", Scope.TABLE),
    "page_up": Key("pageup", "", Scope.TABLE),
    "first_row": Key("home", "", Scope.TABLE),
    "last_row": Key("end", "", Scope.TABLE),
    "node_down": Key("down", "", Scope.TREE),
    "node_up": Key("up", "", Scope.TREE),
    "stub": Key("enter", "", Scope.TREE),
    "pan_left": Key("shift+left", "", STEPPERS),
    "pan_right": Key("shift+right", "", STEPPERS),
    "pan_up": Key("shift+up", "", STEPPERS),
    "pan_down": Key("shift+down", "", STEPPERS),
    "next_row": Key("down", "", LISTS),
    "previous_row": Key("up", "", LISTS),
    "explore": Key("enter", "", Scope.COMPARE),
    "rows_down": Key("pagedown", "", Scope.OUTLINE),
    "rows_up": Key("pageup", "", Scope.OUTLINE),
    "jump": Key("enter", "", Scope.OUTLINE),
    "set_value": Key("enter", "", Scope.OPTIONS),
    "next_value": Key("right", "", Scope.OPTIONS),
    "previous_value": Key("left", "", Scope.OPTIONS),
}
