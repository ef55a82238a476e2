"""Textual's bindings, made from the table of keys."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Protocol, runtime_checkable

from textual.binding import Binding, BindingType

from huffterm.state.keys.defaults import KEYS, Scope
from huffterm.state.keys.keymap import Keymap

NO_KEY = "none"  # which no keyboard sends; a binding has to exist before it can be given a key


def bindings(scope: Scope) -> list[BindingType]:
    """Return the bindings for a scope.

    They have priority so that they run as the keys arrive, and so in the order typed.
    """
    return [
        Binding(key.keys or NO_KEY, f"screen.key('{name}')", key.title, priority=True, id=name)
        for name, key in KEYS.items()
        if scope in key.scopes
    ]


def with_priority(own: Iterable[BindingType], but: str) -> list[BindingType]:
    """Return a widget's `own` bindings, less one action, made to act in the order typed.

    Otherwise a backspace, which has to bubble up to the app, is overtaken by the next letters.
    """
    kept = (each for each in own if isinstance(each, Binding) and each.action != but)
    return [replace(binding, priority=True) for binding in kept]


def selecting_all(own: Iterable[BindingType]) -> list[BindingType]:
    """Return the bindings with ctrl+a selecting all. Textual has it go to the start of the line."""
    kept = (each for each in own if isinstance(each, Binding))
    others = [replace(each, key=each.key.replace("home,ctrl+a", "home")) for each in kept]
    return [*others, Binding("ctrl+a", "select_all")]


@runtime_checkable
class Typable(Protocol):
    """The app types straight into such a box, so that letters keep their order among the keys."""

    def take_typing(self, text: str) -> None: ...


def overrides(keymap: Keymap) -> dict[str, str]:
    """Return the changed keys, for Textual's `set_keymap`.

    A binding that is not in the table has its key as its id.
    """
    return {name: keys or NO_KEY for name, keys in keymap.changes.items()} | keymap.stand_ins
