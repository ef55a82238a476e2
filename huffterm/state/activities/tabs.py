"""The table of views, which are the tabs of the bottom pane. Each says here, once, what it is."""

from __future__ import annotations

from pkgutil import resolve_name
from typing import NamedTuple, cast

from huffterm.state.activities.activity import Activity
from huffterm.state.keys.needs import Need


class Tab(NamedTuple):
    """A tab only names its two classes, so that the launch need not load them."""

    key: str
    title: str  # in the palette
    steps: bool  # whether it has a cursor of its own to step; behind a list, decoding goes on
    needs: Need
    activity: str  # "module:Class", in this package
    pane: str  # "module:Class", in the package of panes


TABS = {
    "decode": Tab(
        key="",
        title="",
        steps=True,
        needs=Need.NOTHING,
        activity="decode:DecodeSteps",
        pane="decode:DecodePane",
    ),
    "encode": Tab(
        key="r",
        title="Encode view: from symbols to codewords to bytes",
        steps=True,
        needs=Need.OUR_CODE,
        activity="encode:EncodeSteps",
        pane="encode:EncodePane",
    ),
    "build": Tab(
        key="b",
        title="Build view: watch the tree being built",
        steps=True,
        needs=Need.STILL_TREE,
        activity="build:BuildSteps",
        pane="build:BuildPane",
    ),
    "lookup": Tab(
        key="k",
        title="Lookup view: decode by table, as real decoders do",
        steps=True,
        needs=Need.STATIC_CODE,
        activity="lookup:LookupSteps",
        pane="lookup:LookupPane",
    ),
    "compare": Tab(
        key="c",
        title="Compare the family of codes",
        steps=False,
        needs=Need.OUR_CODE,
        activity="compare:CompareList",
        pane="compare:ComparePane",
    ),
    "outline": Tab(
        key="i",
        title="Outline: jump to any part of the file",
        steps=False,
        needs=Need.REAL_STREAM,
        activity="outline:OutlineList",
        pane="outline:OutlinePane",
    ),
    "options": Tab(
        key="o",
        title="Options: conventions and codes",
        steps=False,
        needs=Need.TEXT,
        activity="options:OptionsList",
        pane="options:OptionsPane",
    ),
}


def activity_named(name: str) -> type[Activity]:
    """Load an activity's class, given as "module:Class"."""
    return cast(type[Activity], resolve_name(f"{__package__}.{name}"))
