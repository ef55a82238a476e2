"""The user's files in a browser: copies come in from the page, and downloads go out to it."""

from __future__ import annotations

import io
import os
import tempfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path

from huffterm.coding.errors import HufftermError
from huffterm.reading.files import file_error, name_of, read_file
from huffterm.state.saved import recent, store


def enter_folder() -> None:
    """Work in the folder of copies, so that a message calls each by its bare name."""
    folder = store.state_file("files")
    folder.mkdir(parents=True, exist_ok=True)
    os.chdir(folder)
    remove_unused_copies()


def remove_unused_copies(in_use: Iterable[str | None] = ()) -> None:
    """Remove the copies that nothing needs.

    Kept work holds only the path of a large file, so a copy stays while some work names it.
    """
    named = {os.path.realpath(path) for path in in_use if path}
    for piece in recent.recent_pieces():
        with suppress(HufftermError, LookupError, TypeError):
            document = store.load(piece.path)
            named |= {document.get("file", [""])[0], document.get("original", ["", ""])[1]}
    for path in store.state_file("files").iterdir():
        if str(path) not in named:
            path.unlink()


def keep_copy(name: str, data: bytes) -> str:
    """Keep a copy, and return its path. It never replaces a different file of the same name."""
    first = Path("./- " if name == "-" else name)  # "-" alone would mean standard input
    names = (first if n == 1 else first.with_stem(f"{first.stem} ({n})") for n in count(1))
    try:
        path = next(each for each in names if not each.exists() or each.read_bytes() == data)
        path.write_bytes(data)
    except (OSError, ValueError) as error:
        raise file_error("read", name_of(name), error) from None
    try:
        read_file(str(path))
    except HufftermError:  # it is too large
        path.unlink()
        raise
    return str(path)


def written(name: str, write: Callable[[str], object]) -> tuple[str, bytes]:
    """Return the name and bytes of what `write` makes at a path. A folder becomes a ZIP archive."""
    import zipfile

    with tempfile.TemporaryDirectory() as scratch:
        write(str(path := Path(scratch, name)))
        if not path.is_dir():
            return path.name, path.read_bytes()
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
            for member in sorted(path.iterdir()):
                archive.write(member, member.name)
        return f"{path.name}.zip", packed.getvalue()
