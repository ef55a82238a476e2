"""A command line that reopens the present state."""

from __future__ import annotations

import shlex
from pathlib import Path

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.symbols import as_text
from huffterm.reading.inputs import Inputs
from huffterm.reading.stages import write_code, write_weights

LONGEST = 100_000  # Linux refuses a single argument of 128 KiB


def command_line(inputs: Inputs, exploration: Exploration, ascii: bool) -> str:
    """Quoted for bash and zsh. Tie choices and swaps are carried by the code that they give."""
    words, options = ["huffterm"], inputs.options
    if inputs.file:
        path, encoding = inputs.file
        words += [str(Path(path).absolute()), *(["--encoding", encoding] if encoding else [])]
    elif inputs.message.data(options.unit) != inputs.message.text or b"\0" in inputs.message.raw:
        raise HufftermError("a command line cannot hold this text; open it from a file instead")
    elif inputs.message.text or not (inputs.weights or inputs.code):
        words += ["--text", as_text(inputs.message.text or b"")]
    if exploration.pinned_weights:
        words += ["--weights", write_weights(exploration.pinned_weights).replace("\n", " ")]
    if exploration.pinned_code or inputs.script:
        words += ["--code", write_code(exploration.code).replace("\n", " ")]
        options = options.but(max_length=None)
    if exploration.pinned_bits is not None:
        words += ["--bits", exploration.pinned_bits]
    if any(len(word.encode()) > LONGEST for word in words):
        raise HufftermError("this is too long for a command line; export it instead")
    words += options.flags
    if ascii:
        words.append("--ascii")
    return " ".join(map(_quoted, words))


def _quoted(word: str) -> str:
    """Control characters are spelt out, since a terminal would act on them when pasted."""
    if word.replace("\n", "").isprintable():
        return shlex.quote(word)
    spelt = (
        c if c.isprintable() and c not in "'\\" else "".join(f"\\x{b:02x}" for b in c.encode())
        for c in word
    )
    return f"$'{''.join(spelt)}'"
