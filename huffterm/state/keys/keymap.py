"""The keys as the user has them, and how each is written on the screen."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping

from huffterm.coding.errors import HufftermError, quote
from huffterm.state.keys.defaults import KEYS, Scope

SIGNS = {
    "slash": "/", "question_mark": "?", "plus": "+", "equals_sign": "=", "minus": "-",
    "colon": ":", "comma": ",", "full_stop": ".", "left_square_bracket": "[",
    "right_square_bracket": "]", "less_than_sign": "<", "greater_than_sign": ">",
}  # fmt: skip
ARROWS = {"←": "left", "→": "right", "↑": "up", "↓": "down"}
SHORT = {name: sign for sign, name in ARROWS.items()} | {"escape": "esc"} | SIGNS
KEY = (
    r"(?:(?:ctrl|shift|alt|super)\+)*(?:\S|f[0-9]{1,2}|left|right|up|down|home|end|pageup|"
    r"pagedown|enter|tab|escape|space|backspace|delete|insert)"
)
RESERVED = ("ctrl+q", "ctrl+p")  # so that there is always a way out, and a way to every command
# A browser keeps these keys for its own tabs and windows, and a page never sees them.
BROWSER_STAND_INS = {"ctrl+t": "ctrl+b", "ctrl+n": "f4"}
NOT_IN_A_BROWSER = frozenset({"quit"})  # which would leave a blank page
# VS Code's terminal keeps these for the editor, unless it has been set not to. So they stay bound.
KEPT_BY_VS_CODE = frozenset(
    {"f1", "f3", "f5", "f6", "f10", "f11", *(f"ctrl+{letter}" for letter in "efgjkpq")}
)


class Keymap:
    def __init__(
        self,
        wishes: Mapping[str, object] | None = None,
        browser: bool = False,
        lost: Collection[str] = (),
    ) -> None:
        """Apply the user's `wishes`. A key that one command gains is taken from any other there.

        The `lost` keys may never arrive, so the screen names other routes in their place.
        """
        self.lost = lost
        self.stand_ins = BROWSER_STAND_INS if browser else {}
        self._withheld = NOT_IN_A_BROWSER if browser else frozenset()
        given = {name: _keys(name, wish) for name, wish in (wishes or {}).items()}
        self.changes: dict[str, str] = {}
        for name, key in KEYS.items() if given or browser else ():
            taken = {each for other in given if _meet(name, other) for each in given[other]}
            kept = [each for each in map(self.usable, key.keys.split(",")) if each not in taken]
            keys = ",".join(given.get(name, kept)) if self.offers(name) else ""
            if keys != key.keys:
                self.changes[name] = keys

    def offers(self, name: str) -> bool:
        """Say whether the command exists here at all. One that merely has no key does."""
        return name not in self._withheld

    def keys_of(self, name: str) -> list[str]:
        return [key for key in self.changes.get(name, KEYS[name].keys).split(",") if key]

    def usable(self, key: str) -> str:
        """Return `key`, or the one that stands in for it where it cannot be had."""
        return self.stand_ins.get(key, key)

    def first_to_arrive(self, keys: Iterable[str]) -> str:
        """Return the label of the first of these keys that is not lost, if there is one."""
        return next((key_label(key) for key in keys if key not in self.lost), "")

    def label(self, name: str, typing: bool = False) -> str:
        """Return a command's first key, if any.

        While `typing`, a plain character would only be text. If the command's other keys are all
        lost, the route is to leave the editor first, as in "esc q".
        """
        keys = self.keys_of(name)
        if not typing:
            return self.first_to_arrive(keys)
        chords = [key for key in keys if not _is_plain(key)]
        if (chord := self.first_to_arrive(chords)) or not chords or name == "leave":
            return chord
        route = self.label("leave", typing=True), self.first_to_arrive(keys)
        return " ".join(route) if all(route) else ""

    def labels(self, names: Iterable[str], typing: bool = False, ascii: bool = False) -> str:
        """Return the keys of several commands.

        Arrows stand close together, and other keys apart.
        """
        found = [label for name in names if (label := self.label(name, typing))]
        if ascii and set(found) & ARROWS.keys():  # where ^v would read as ctrl+v
            return "/".join(ARROWS.get(label, label) for label in found)
        return ("" if set(found) <= ARROWS.keys() else " ").join(found)

    def press(self, name: str) -> str:
        """Return a command's key, for a sentence that may be read from inside the editor."""
        own = self.label(name, typing=True) or self.label(name)
        return own or self.label("palette", typing=True) or key_label("ctrl+p")


def _is_plain(key: str) -> bool:
    return len(key) == 1 or key in SIGNS or key == "space"


def key_label(key: str) -> str:
    """Turn Textual's name for a key, such as "ctrl+t", into the screen's, "^t"."""
    *held, last = key.split("+") if len(key) > 1 else [key]
    shown = SHORT.get(last, last)
    return "^" + shown if held == ["ctrl"] else "+".join([*held, shown])


def key_for_label(label: str) -> str:
    """Turn the screen's name for a key back into Textual's."""
    *held, last = ["ctrl", label[1:]] if label[:1] == "^" and label[1:] else label.split("+", 1)
    return "+".join([*held, {shown: key for key, shown in SHORT.items()}.get(last, last)])


def _meet(first: str, second: str) -> bool:
    scopes = KEYS[first].scopes, KEYS[second].scopes
    return Scope.ANYWHERE in scopes or bool(scopes[0] & scopes[1])


def _keys(name: str, wish: object) -> list[str]:
    if name not in KEYS:
        from difflib import get_close_matches

        guess = "".join(f"; did you mean {each}?" for each in get_close_matches(name, KEYS, 1))
        raise HufftermError(f"there is no command {quote(name)}{guess}")
    names = {sign: word for word, sign in SIGNS.items()}
    keys = []
    for key in wish if isinstance(wish, list) else [wish]:
        if not (isinstance(key, str) and key.isprintable() and re.fullmatch(KEY, key)):
            cause = f'{quote(str(key))} is not a key; write one such as "j", "ctrl+j" or "f5"'
            raise HufftermError(f"{name}: {cause}")
        if key in RESERVED and key not in KEYS[name].keys:
            raise HufftermError(f"{name}: {key} cannot be given away; choose another key")
        keys.append(names.get(key, key))
    return keys
