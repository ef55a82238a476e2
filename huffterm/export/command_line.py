"""A command line, or a script, that reopens the present state."""

from __future__ import annotations

import re
import shlex
import sys
from dataclasses import replace
from pathlib import Path

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.known import known_name
from huffterm.coding.options import Options
from huffterm.export.link import LONGEST_LINK, write_fragment
from huffterm.reading.files import can_reopen, name_of
from huffterm.reading.given_bits import tidied
from huffterm.reading.inputs import Inputs
from huffterm.reading.stage_text import code_text, weights_text

LONGEST = 100_000  # Linux refuses a single argument of 128 KiB
ESCAPES = {"\n": "\\n", "\t": "\\t", "\\": "\\\\"}


def command_line(
    inputs: Inputs, exploration: Exploration, ascii: bool, flips: frozenset[int] = frozenset()
) -> str:
    """Return one line to paste into a shell, with no control character for a terminal to act on."""
    quoted = _for_windows if sys.platform == "win32" else _for_pasting
    return " ".join(map(quoted, _arguments(inputs, exploration, ascii, flips)))


def shell_script(
    inputs: Inputs, exploration: Exploration, ascii: bool, flips: frozenset[int] = frozenset()
) -> str:
    """Return a POSIX shell script that runs the same command, and passes on its own arguments."""
    line = " ".join(map(_for_script, _arguments(inputs, exploration, ascii, flips)))
    return f'#!/bin/sh\nexec {line} "$@"\n'


def _arguments(
    inputs: Inputs, exploration: Exploration, ascii: bool, flips: frozenset[int]
) -> list[str]:
    """Return the command and its arguments, unquoted. It is an error if they cannot hold the input.

    The user's own merges have no flag, so the code that they give is passed as --code.
    """
    original, places = [], ",".join(str(flip + 1) for flip in sorted(flips))
    if inputs.original:
        data, path = inputs.original
        if not (path and can_reopen(path)):
            link = _link_to_pair(inputs.message.raw, data, places)
            return ["huffterm", link, *(["--ascii"] if ascii else [])]
        original = ["--original", str(Path(path).absolute())]
        file = inputs.file and (inputs.file[0], None)  # its bytes are read, in no encoding
        inputs = Inputs(inputs.message, file=file, packed=True)
    elif inputs.options.format != "plain":
        inputs = Inputs(
            inputs.message,
            options=Options(format=inputs.options.format),
            file=inputs.file,
            packed=inputs.packed,
        )
    words, options = ["huffterm", *_source_arguments(inputs), *original], inputs.options
    if exploration.pinned_weights:
        words += ["--weights", weights_text(exploration.pinned_weights, options).replace("\n", " ")]
    if name := known_name(inputs.code):
        words += ["--code", name]
    elif exploration.pinned_code or (inputs.script and options.method == "huffman"):
        words += ["--code", code_text(exploration.code, options).replace("\n", " ")]
        options = replace(options, max_length=None)
        if exploration.what_if or exploration.limited:
            words += ["--code-is", inputs.code_is if exploration.pinned_code else "moved"]
        if inputs.code_weights:
            words += ["--code-weights", inputs.code_weights.replace("\n", " ")]
    if (bits := inputs.given_bits) is not None:  # --bit-order and --skip will be applied again
        words += ["--bits", tidied(bits, options.radix)]
    if flips:
        words += ["--flip", places]
    if any(len(_bytes_of(word)) > LONGEST for word in words):
        raise HufftermError("this is too long for a command line; export it as JSON instead")
    words += options.flags
    if ascii:
        words.append("--ascii")
    return words


def _link_to_pair(packed: bytes, original: bytes, flips: str) -> str:
    """Return a link, which unlike the flags can hold an original that is in no file."""
    if not packed or 2 * (len(packed) + len(original)) > LONGEST_LINK:
        raise HufftermError("the original is in no file that can be opened again")
    fields = {"hex": packed.hex(), "original-hex": original.hex()}
    return write_fragment(fields | {"flip": flips} if flips else fields)


def _source_arguments(inputs: Inputs) -> list[str]:
    """Return the arguments for the message: its file if that can be reopened, or else its text."""
    gone = ""
    if inputs.file:
        path, encoding = inputs.file
        if can_reopen(path):
            return [str(Path(path).absolute()), *(["--encoding", encoding] if encoding else [])]
        gone = f"{name_of(path)} cannot be opened again, and "
    if inputs.packed:
        return ["--hex", inputs.message.raw[:LONGEST].hex()]
    in_bytes = inputs.options.unit == "byte"
    data = inputs.message.raw if in_bytes else inputs.message.text or b""
    if len(data) > LONGEST:
        raise HufftermError(f"{gone}the text is too long for a command line; open it from a file")
    text = data.decode("utf-8", "surrogateescape")
    # No argument can hold a NUL, and --text takes stray bytes only with --unit byte.
    if "\0" in text or not (in_bytes or text == data.decode("utf-8", "replace")):
        raise HufftermError(f"{gone}a command line cannot hold this text; open it from a file")
    return ["--text", text] if text or not (inputs.weights or inputs.code) else []


def _for_pasting(word: str) -> str:
    if word.isprintable():
        return _quoted(word)
    return "$'" + _escaped(word, "'!") + "'"


def _for_windows(word: str) -> str:
    """Quote `word` as both cmd and PowerShell read it.

    Raises HufftermError if they would differ.
    """
    if re.fullmatch(r"(--)?[A-Za-z][A-Za-z0-9-]*", word):
        return word
    if not word.isprintable() or re.search(r'^$|["%!$`“”„]|\\$', word):
        raise HufftermError("Windows' shells cannot be given this text; open it from a file")
    return f'"{word}"'


def _for_script(word: str) -> str:
    """Quote `word` for plain sh, which has no $'..', so printf writes any control characters."""
    if word.replace("\n", "").isprintable():
        return _quoted(word)
    body = word.rstrip("\n")  # $(..) would drop these, so they follow it
    ending = word[len(body) :]
    escaped = _escaped(body, "'%-")
    return f"\"$(printf '{escaped}')\"" + (_quoted(ending) if ending else "")


def _quoted(word: str) -> str:
    quoted = shlex.quote(word)
    # zsh would turn =ls into /bin/ls.
    return f"'{word}'" if quoted == word and "=" in word else quoted


def _escaped(word: str, special: str) -> str:
    """Put a backslash escape for each character that is unprintable, or is in `special`."""

    def escape(character: str) -> str:
        if character in ESCAPES:
            return ESCAPES[character]
        if character.isprintable() and character not in special:
            return character
        return "".join(f"\\{byte:03o}" for byte in _bytes_of(character))

    return "".join(map(escape, word))


def _bytes_of(word: str) -> bytes:
    """Return the bytes of an argument.

    Python holds each invalid byte of a file name as a surrogate.
    """
    try:
        return word.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError:
        raise HufftermError("a command line cannot hold this text; open it from a file") from None
