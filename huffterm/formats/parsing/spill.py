"""A temporary file for output that is too much to keep in memory."""

from __future__ import annotations

import threading
import weakref
from typing import IO

from huffterm.coding.errors import HufftermError


class Spill:
    """A spill is a file with no name, which is made when first needed and goes with this object."""

    def __init__(self) -> None:
        self.size = 0
        self._file: IO[bytes] | None = None
        self._lock = threading.Lock()  # an export reads it while the screen does

    def append(self, data: bytes | bytearray) -> None:
        import tempfile

        try:
            if self._file is None:
                self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
                weakref.finalize(self, self._file.close)
            self._file.seek(self.size)
            written = 0
            while written < len(data):
                written += self._file.write(data[written:])
        except OSError as error:
            why = (error.strerror or str(error)).lower()
            raise HufftermError(f"cannot keep its output in a temporary file: {why}") from None
        self.size += len(data)

    def read(self, start: int, count: int) -> bytes:
        assert self._file
        with self._lock:
            self._file.seek(start)
            return self._file.read(count)
