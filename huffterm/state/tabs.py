"""The tabs of the bottom pane: which there are for an input, and the activity behind each."""

from __future__ import annotations

from huffterm.coding.exploration import Exploration
from huffterm.state.activity import Activity
from huffterm.state.decoding import Decoding

TABS = ("decode", "build", "compare", "options")


def tabs_for(exploration: Exploration) -> tuple[str, ...]:
    return TABS


def activity_for(tab: str, exploration: Exploration) -> type[Activity]:
    """Each is imported when it is first opened, to keep the launch short."""
    match tab:
        case "build":
            from huffterm.state.building import Building

            return Building
        case "compare":
            from huffterm.state.comparing import Comparing

            return Comparing
        case "options":
            from huffterm.state.configuring import Configuring

            return Configuring
    return Decoding
