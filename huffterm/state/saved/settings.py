"""The user's habits: the optional file that they write, and the theme that they last chose."""

from __future__ import annotations

import os
import re
from typing import Any, NamedTuple

import platformdirs

from huffterm.coding.errors import HufftermError, printable, quote
from huffterm.reading.charset.encodings import read_text
from huffterm.reading.files import name_of, read_file
from huffterm.state.keys.keymap import KEPT_BY_VS_CODE, Keymap
from huffterm.state.saved import store

# Such as `keep = false` or `keep: no`, in a file that is not valid TOML
MAY_FORBID_KEEPING = r"(?im)^[^#\n]*\bkeep\b(?!\W*true\b)"


class Settings(NamedTuple):
    keymap: Keymap = Keymap()
    keep: bool = True  # the work, for --resume and `huffterm recent`
    error: str = ""  # why the file was passed over
    motion: bool = True  # whether the tree glides to each new shape


def read_settings() -> Settings:
    """Read the settings. An error in the file never stops the app."""
    path = platformdirs.user_config_path("huffterm", appauthor=False) / "config.toml"
    if not os.path.exists(path):
        return Settings(_keymap({}))
    import tomllib

    keep = False  # until the file has been seen not to forbid it
    try:
        text = read_text(read_file(str(path)), path.name, None, [])
        keep = not re.search(MAY_FORBID_KEEPING, text)
        table = tomllib.loads(text)
        keep = table.get("keep", True) is True
        return Settings(_keymap(table), keep, motion=table.get("motion", True))
    except (ValueError, RecursionError) as error:
        why = f"{name_of(str(path))}: {printable(str(error))}"
        return Settings(_keymap({}), keep, why if keep else f"{why}. Your work is not being kept.")


def _keymap(table: dict[str, Any]) -> Keymap:
    for name in table.keys() - {"version", "keep", "motion", "keys"}:
        raise HufftermError(f"{quote(name)} is not a setting; there are keep, motion and [keys]")
    if type(table.get("motion", True)) is not bool:
        raise HufftermError("motion must be true or false")
    if table.get("version", 1) != 1:
        raise HufftermError("this huffterm reads only version 1; upgrade it")
    if type(table.get("keep", True)) is not bool or type(table.get("keys", {})) is not dict:
        raise HufftermError("keep must be true or false, and [keys] a table")
    in_vs_code = os.environ.get("TERM_PROGRAM") == "vscode"
    return Keymap(table.get("keys"), lost=KEPT_BY_VS_CODE if in_vs_code else ())


def remembered_theme() -> object:
    try:
        return store.load(store.state_file("theme.json")).get("theme")
    except HufftermError:
        return None


def remember_theme(name: str) -> None:
    store.save(store.state_file("theme.json"), {"theme": name})
