"""The way back from each change that a plain letter makes.

People go on typing after they have left the editor, when letters are commands. So the footer names
the key that takes back each such change, until the user steps or edits again.
"""

from __future__ import annotations

from collections.abc import Callable
from operator import attrgetter
from typing import NamedTuple

from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.view import View


class WayBack(NamedTuple):
    words: str
    command: str
    setting: Callable[[View], object]  # what the change alters


def _code(view: View) -> object:
    return view.exploration.script, view.exploration.pinned_code


def _flips(view: View) -> object:
    trace = view.activity(DecodeSteps).trace
    return trace.flips if trace else frozenset()


WAYS_BACK = {
    "swap": WayBack("undo swap", "undo", _code),
    "tie": WayBack("undo tie", "undo", _code),
    "move": WayBack("undo", "undo", _code),
    "improve": WayBack("undo", "undo", _code),
    "unit": WayBack("undo unit", "undo", attrgetter("options.unit")),
    "ascii": WayBack("undo ASCII", "ascii", attrgetter("labels.ascii")),
    "sort": WayBack("sort again", "sort", attrgetter("sort")),
    "turn": WayBack("turn back", "turn", attrgetter("top_down")),
    "unfold": WayBack("undo unfolding", "unfold", attrgetter("unfolded")),
    "flip": WayBack("flip back", "flip", _flips),
    "gaps": WayBack("undo gaps", "gaps", attrgetter("gaps")),
    "shade": WayBack("undo shading", "shade", attrgetter("shaded")),
    "bytes": WayBack("undo bytes", "bytes", attrgetter("bytes_toggled")),
    "counts": WayBack("undo counts", "counts", attrgetter("counts")),
}


class Detours:
    """Detours are the changes that the user has made since they last stepped or edited."""

    def __init__(self) -> None:
        self._settings: dict[str, object] = {}  # by command, as they were before it first ran

    def note(self, command: str, before: View) -> None:
        if command in WAYS_BACK:
            setting = self._settings.pop(command, WAYS_BACK[command].setting(before))
            self._settings[command] = setting

    def forget(self) -> None:
        self._settings.clear()

    def ways_back(self, view: View) -> list[WayBack]:
        """Return the ways back from the detours that still stand, the latest first.

        Of those that share a key, only the latest is named, since that is what the key takes back.
        """
        ways: dict[str, WayBack] = {}
        for command, before in reversed(self._settings.items()):
            if (way := WAYS_BACK[command]).setting(view) != before:
                ways.setdefault(way.command, way)
        return list(ways.values())
