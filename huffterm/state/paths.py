"""Complete a path that is being typed, as a shell would."""

from __future__ import annotations

import os
import re
from itertools import islice, takewhile

from huffterm.coding.errors import HufftermError

MOST_ENTRIES = 5_000  # listing more of a folder on each key would lag


def path_in(answer: str) -> str:
    """Return the path that was typed, pasted or dropped, with ~ expanded.

    Raises HufftermError if it is blank or "-".
    """
    typed = answer.strip()
    path = typed if os.path.lexists(os.path.expanduser(typed)) else _unquoted(typed)
    if path in ("", "-"):
        raise HufftermError("type the name of a file")
    return os.path.expanduser(path)


def _unquoted(path: str) -> str:
    """Take the quoting off a path.

    Explorer puts a path in quotes, and a Mac's terminal puts a backslash before each space.
    """
    if quoted := re.fullmatch(r"""(?:& )?(["'])(.*)\1""", path):
        return quoted[2]
    return path if os.sep == "\\" else re.sub(r"\\(\W)", r"\1", path)


def completions(typed: str) -> list[str]:
    """Return the names that could finish `typed`. A folder's ends in a slash."""
    folder, start = os.path.split(typed)
    try:
        with os.scandir(os.path.expanduser(folder) or ".") as entries:
            wanted = (entry for entry in entries if _is_offered(entry.name, start))
            names = [
                each.name + ("/" if each.is_dir() else "") for each in islice(wanted, MOST_ENTRIES)
            ]
    except (OSError, ValueError):
        return []
    same_case = [name for name in names if name.startswith(start)]
    return sorted(same_case or names, key=str.casefold)


def common_start(names: list[str]) -> str:
    agreed = takewhile(lambda column: len(set(column)) == 1, zip(*names, strict=False))
    return "".join(column[0] for column in agreed)


def completed_path(typed: str, name: str) -> str:
    """Return `typed`, with its last part replaced by `name`."""
    return typed.removesuffix(os.path.basename(typed)) + name


def _is_offered(name: str, start: str) -> bool:
    hidden = name.startswith(".") and not start
    return name.casefold().startswith(start.casefold()) and name.isprintable() and not hidden
