"""Write a file whole or not at all."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from huffterm.coding.errors import HufftermError, printable
from huffterm.reading.files import file_error


@contextmanager
def atomic_file(
    path: str, overwrite: bool, like: str | None = None, mode: int | None = None
) -> Iterator[BinaryIO]:
    """A file that takes the name `path` only once the block ends well.

    Its permissions are `mode`, or those of the file that it replaces, or else those of `like`.
    """
    name = printable(path)

    def refuse_to_overwrite() -> None:
        if not overwrite and os.path.lexists(path):
            raise HufftermError(f"{name} already exists; add --force to overwrite it")

    try:
        refuse_to_overwrite()
        # A device or a pipe must not be replaced.
        if os.path.exists(path) and not os.path.isfile(path):
            with open(path, "wb") as device:
                yield device
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".huffterm-{os.urandom(6).hex()}.part")
        try:
            with draft.open("xb") as file:
                if mode is not None:
                    draft.chmod(mode)
                elif model := target if target.exists() else like:
                    shutil.copymode(model, draft)
                yield file
                file.flush()
                os.fsync(file.fileno())
            refuse_to_overwrite()
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except HufftermError:
        raise
    except (OSError, ValueError) as error:
        raise file_error("write", name, error) from None
