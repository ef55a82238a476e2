"""What the app asks of the web page, when it runs in a browser."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol


class WebPage(Protocol):
    """This is the web page. Files there live in memory, so the user's come and go through it."""

    address: str  # without its fragment

    def pick_file(self, then: Callable[[str], object]) -> None:
        """Open the browser's file picker. `then` gets the path of a copy, if a file is chosen."""

    def download(self, name: str, write: Callable[[str], object]) -> str:
        """Have `write` make a file or a folder at a path, and hand that to the user.

        Returns the name that it was given.
        """

    def forget(self) -> None:
        """Remove the copies of files that no work needs, and bring the storage up to date."""

    def say(self, sentences: list[str]) -> None:
        """Give a screen reader those of the panes' sentences that are new."""
