"""Small JSON files that are kept between runs. Each carries a format version."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import platformdirs

from huffterm.coding.errors import HufftermError
from huffterm.reading.files import file_error, name_of

VERSION = 1  # unless a document says that it needs a later one
# In this, kept work may have "code_is" and "code_weights", or practice of the kind "improve".
LATEST_VERSION = 2


def state_file(name: str) -> Path:
    return platformdirs.user_state_path("huffterm", appauthor=False) / name


def load(path: Path) -> dict[str, Any]:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise file_error("read", name_of(str(path)), error) from None
    import json  # not needed for the launch, unless a theme has been chosen

    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        document = None
    if not isinstance(document, dict) or type(document.get("version")) is not int:
        raise HufftermError(f"{name_of(str(path))} is damaged")
    if document["version"] > LATEST_VERSION:
        raise HufftermError(f"{name_of(str(path))} is from a later huffterm; upgrade to open it")
    return document


def save(path: Path, document: Mapping[str, Any]) -> None:
    """Write a document whole or not at all, and for the owner's eyes only."""
    import json

    from huffterm.export.atomic import atomic_file

    try:
        for folder in (state_file(""), path.parent):
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise file_error("write", name_of(str(path)), error) from None
    with atomic_file(str(path), overwrite=True, mode=0o600) as file:
        file.write(json.dumps({"version": VERSION, **document}).encode())
