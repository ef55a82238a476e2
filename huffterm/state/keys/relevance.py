"""Which commands mean something for the present input, and why the others do not."""

from __future__ import annotations

from huffterm.coding.exploration import Exploration
from huffterm.coding.options import ADAPTIVE_ONLY, NOT_ADAPTIVE
from huffterm.formats.table import format_named
from huffterm.state.activities.options import MEANINGS

FOR_FILES = {"outline", "next_part", "previous_part", "shade", "bytes", "counts"}
FOR_OUR_CODES = {
    *("encode", "lookup", "wider", "narrower"),
    *("compare", "tie", "swap", "verdict", "slides", "message_length", "code_lengths"),
    *("weights", "code", "bits", "next_tab", "reset", "clear_code", "read_table", "readings"),
    "type_skip",
    *(MEANINGS.keys() - {"format"}),
}
FOR_TEXTS = {"read_bytes", "edit", "text", "clear_text", "options", "format"}
FOR_ADAPTIVE = {"update", "update_back", "type_escape", "type_alphabet", "utf8", *ADAPTIVE_ONLY}
FOR_STATIC = {
    "readings",
    "lookup",
    "wider",
    "narrower",
    "build",
    "tie",
    "swap",
    "verdict",
    "slides",
    "code_lengths",
    *NOT_ADAPTIVE,
}


def refusal(command: str, exploration: Exploration) -> str:
    """Say why the command cannot be run, or return an empty string if it can."""
    if (real := exploration.real) is None:
        return _for_our_codes(command, exploration.options.adaptive)
    if command in FOR_OUR_CODES | FOR_ADAPTIVE:
        return "that has no meaning here, since a real stream brings its own codes"
    if command in FOR_TEXTS and not real.typed:
        return "that has no meaning here, since a file's own stream cannot be edited"
    format = format_named(exploration.options.format)
    if command == "shade" and format.output != "bytes":
        return f"that has no meaning here, since a {format.title}'s output is not bytes"
    return ""


def _for_our_codes(command: str, adaptive: bool) -> str:
    if command in FOR_FILES:
        return "that is for a real stream: open a gzip, ZIP, PNG or JPEG file"
    if command in FOR_ADAPTIVE and not adaptive:
        return "that is for an adaptive code: under Options, set the method to fgk or vitter"
    if command in FOR_STATIC and adaptive:
        return "that has no meaning here, since an adaptive tree changes with each symbol"
    return ""
