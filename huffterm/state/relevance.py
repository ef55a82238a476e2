"""Which commands mean something for the present input, and why the others do not."""

from __future__ import annotations

from huffterm.coding.exploration import Exploration
from huffterm.state.configuring import MEANINGS

FOR_FILES = {"outline", "next_part", "previous_part", "shade"}
FOR_OUR_CODES = {
    *("build", "compare", "tie", "swap", "verdict", "slides", "message_length", "code_lengths"),
    *("weights", "code", "bits", "next_tab", "reset", "clear_code", "read_table"),
    *(MEANINGS.keys() - {"format"}),
}
FOR_TEXTS = {"edit", "text", "clear_text", "options", "format"}


def refusal(command: str, exploration: Exploration) -> str:
    """Empty if the command can be run."""
    if (real := exploration.real) is None:
        return (
            "that is for a real stream: open a gzip, ZIP, PNG or JPEG file"
            if command in FOR_FILES
            else ""
        )
    if command in FOR_OUR_CODES:
        return "that has no meaning here, since a real stream brings its own codes"
    if command in FOR_TEXTS and not real.typed:
        return "that has no meaning here, since a file's own stream cannot be edited"
    if command == "shade" and exploration.options.format == "jpeg":
        return "that has no meaning here, since a JPEG's output is not bytes"
    return ""
