"""Textual's bindings, made from the table of keys."""

from __future__ import annotations

from textual.binding import Binding, BindingType

from huffterm.state.keys import KEYS, Scope


def bindings(scope: Scope) -> list[BindingType]:
    """They have priority so that they run as the keys arrive, and so in the order typed."""
    return [
        Binding(key.keys, f"screen.command('{name}')", key.title, priority=True, id=name)
        for name, key in KEYS.items()
        if key.keys and scope in key.scopes
    ]
