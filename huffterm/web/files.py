"""The user's files in a browser: copies come in from the page, and downloads go out to it."""

from __future__ import annotations

import io
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from itertools import count
from pathlib import Path

from huffterm.coding.errors import HufftermError
from huffterm.reading.files import file_error, name_of, read_file
from huffterm.state.saved import recent, store


def enter_folder() -> None:
    """Work in a folder of this tab's own, so that a message calls each copy by its bare name."""
    os.chdir(tempfile.mkdtemp())
    remove_unused_copies()


def lasting_copy(path: str) -> str:
    """Put a large file among what all the tabs keep, and return its path there.

    Its folder is named for its contents, since another tab may have another file of its name.
    """
    source, folder = Path(path).resolve(), store.state_file("files")
    if source.is_relative_to(folder):
        return str(source)
    copy = folder / _digest(source, source.stat().st_mtime_ns) / source.name
    if not copy.exists():
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(source.read_bytes())
    return str(copy)


@cache
def _digest(path: Path, changed: int) -> str:
    import hashlib

    return hashlib.sha256(path.read_bytes()).hexdigest()[:16]


def remove_unused_copies() -> None:
    """Remove the lasting copies that nothing needs.

    Kept work holds only the path of a large file, so a copy stays while some work names it.
    """
    named = set()
    for piece in recent.recent_pieces():
        with suppress(HufftermError, LookupError, TypeError):
            document = store.load(piece.path)
            named |= {document.get("file", [""])[0], document.get("original", ["", ""])[1]}
    for path in list(store.state_file("files").rglob("*")):
        if path.is_file() and str(path) not in named:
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
