"""Tell when a phone's keyboard has rewritten a word, by deleting it and sending it again."""

from __future__ import annotations

from huffterm.coding.exploration import Exploration
from huffterm.coding.symbols import as_text

LONGEST_WORD = 40  # characters
LONGEST_TEXT = 20_000  # bytes; a longer text is not searched on every key


def is_a_word(text: str) -> bool:
    """Say whether `text` is what a keyboard might send at once: a word, perhaps with a space."""
    return len(text) <= LONGEST_WORD and len(text.split()) == 1


class Composing:
    """This remembers how things stood before the last run of deletions."""

    def __init__(self) -> None:
        self._before_deleting: Exploration | None = None

    def forget(self) -> None:
        self._before_deleting = None

    def start_of_edit(self, shown: Exploration, text: bytes) -> Exploration:
        """Return what the edit from `shown` to `text` is to be compared with."""
        earlier, self._before_deleting = self._before_deleting, None
        present = shown.message.raw
        if max(len(text), len(present)) > LONGEST_TEXT:
            return shown
        if len(text) < len(present):
            self._before_deleting = earlier or shown
        elif earlier and earlier.options == shown.options:
            deleted, sent = _added(present, earlier.message.raw), _added(present, text)
            alike = deleted[:1].lower() == sent[:1].lower()
            if len(sent) > 1 and alike and is_a_word(deleted) and is_a_word(sent):
                return earlier
        return shown


def _added(shorter: bytes, longer: bytes) -> str:
    """Return the one stretch that `longer` has more, or nothing if they differ in other ways."""
    short, long = as_text(shorter), as_text(longer)
    start = next((at for at, each in enumerate(short) if long[at : at + 1] != each), len(short))
    end = start + len(long) - len(short)
    return long[start:end] if long[end:] == short[start:] else ""
