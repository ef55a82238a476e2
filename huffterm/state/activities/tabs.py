"""The table of views, which are the tabs of the bottom pane. Each says here, once, what it is."""

from __future__ import annotations

from collections.abc import Callable
from pkgutil import resolve_name
from typing import NamedTuple, cast

from huffterm.coding.exploration import Exploration
from huffterm.state.activities.activity import Activity
from huffterm.state.activities.decode import DecodeSteps


class Tab(NamedTuple):
    """A tab describes one view.

    Its two classes are only named, so the launch need not load them.
    """

    key: str
    title: str  # in the palette
    steps: bool  # whether it has a cursor of its own to step; behind a list, decoding goes on
    suits: Callable[[Exploration], bool]
    activity: str  # "module:Class", in this package
    pane: str  # "module:Class", in the package of panes


def _our_own_code(exploration: Exploration) -> bool:
    return not exploration.real


def _static(exploration: Exploration) -> bool:
    return not exploration.options.adaptive


TABS = {
    "decode": Tab(
        key="",
        title="",
        steps=True,
        suits=lambda _: True,
        activity="decode:DecodeSteps",
        pane="decode:DecodePane",
    ),
    "encode": Tab(
        key="r",
        title="Encode view: from symbols to codewords to bytes",
        steps=True,
        suits=_our_own_code,
        activity="encode:EncodeSteps",
        pane="encode:EncodePane",
    ),
    "build": Tab(
        key="b",
        title="Build view: watch the tree being built",
        steps=True,
        suits=lambda each: bool(each.real) or _static(each),
        activity="build:BuildSteps",
        pane="build:BuildPane",
    ),
    "lookup": Tab(
        key="k",
        title="Lookup view: decode by table, as real decoders do",
        steps=True,
        suits=lambda each: _our_own_code(each) and _static(each),
        activity="lookup:LookupSteps",
        pane="lookup:LookupPane",
    ),
    "compare": Tab(
        key="c",
        title="Compare the family of codes",
        steps=False,
        suits=_our_own_code,
        activity="compare:CompareList",
        pane="compare:ComparePane",
    ),
    "outline": Tab(
        key="i",
        title="Outline: jump to any part of the file",
        steps=False,
        suits=lambda each: bool(each.real),
        activity="outline:OutlineList",
        pane="outline:OutlinePane",
    ),
    "options": Tab(
        key="o",
        title="Options: conventions and codes",
        steps=False,
        suits=lambda each: not each.real or each.real.typed,
        activity="options:OptionsList",
        pane="options:OptionsPane",
    ),
}


def tabs_for(exploration: Exploration) -> tuple[str, ...]:
    return tuple(name for name, tab in TABS.items() if tab.suits(exploration))


def activity_for(name: str, exploration: Exploration) -> type[Activity]:
    return decoding_for(exploration) if name == "decode" else _loaded(TABS[name].activity)


def decoding_for(exploration: Exploration) -> type[DecodeSteps]:
    """Return the kind of Decode view. Real files and adaptive codes each have their own."""
    if exploration.real:
        name = "decode_file:FileSteps"
    elif exploration.options.adaptive:
        name = "decode_adaptive:AdaptiveSteps"
    else:
        name = TABS["decode"].activity
    return cast(type[DecodeSteps], _loaded(name))


def _loaded(name: str) -> type[Activity]:
    return cast(type[Activity], resolve_name(f"{__package__}.{name}"))
