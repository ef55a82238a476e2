"""The modes of the app: a static code, prefix-free or not; an adaptive code; and a real stream.

`mode_of` is the one place that tells them apart. Everything else asks the mode what there is: which
commands mean something, which tabs and panes to show, and how its bits are decoded.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar

from huffterm.coding.exploration import Exploration, StreamExploration
from huffterm.formats.description import PaneRoom
from huffterm.formats.table import format_named
from huffterm.reading.inputs import STAGES, Stage
from huffterm.state.activities.activity import Activity
from huffterm.state.activities.tabs import TABS, activity_named
from huffterm.state.keys.defaults import KEYS
from huffterm.state.keys.needs import Need

FOR_STREAMS = "that is for a real stream: open a gzip, ZIP, PNG or JPEG file"
FOR_ADAPTIVE = "that is for an adaptive code: under Options, set the method to fgk or vitter"
NO_MEANING = "that has no meaning here, since "


class Mode:
    """A mode says what the app has to offer for one kind of input."""

    lacks: Mapping[Need, str]  # with the reason that a command which needs it is refused
    own_activities: ClassVar[Mapping[str, str]] = {}  # in place of those in the table of views
    stages: ClassVar[tuple[Stage, ...]] = STAGES  # the editor's tabs
    output_room: PaneRoom | None = None  # what its Output pane needs, if it has one

    def meets(self, need: Need) -> bool:
        return need not in self.lacks

    def refusal(self, command: str) -> str:
        """Say why the command cannot be run, or return an empty string if it can."""
        return self.lacks.get(KEYS[command].needs, "") if command in KEYS else ""

    @property
    def tabs(self) -> tuple[str, ...]:
        """Return the views that the bottom pane has."""
        return tuple(name for name, tab in TABS.items() if self.meets(tab.needs))

    def has_pane(self, name: str) -> bool:
        needs = {"input": Need.TEXT, "output": Need.REAL_STREAM, "verdict": Need.STATIC_CODE}
        return self.meets(TABS[name].needs if name in TABS else needs.get(name, Need.NOTHING))

    def activity(self, tab: str) -> type[Activity]:
        return activity_named(self.own_activities.get(tab, TABS[tab].activity))


class StaticMode(Mode):
    def __init__(self) -> None:
        self.lacks = dict.fromkeys((Need.REAL_STREAM, Need.OUTPUT_BYTES), FOR_STREAMS)
        self.lacks[Need.ADAPTIVE_CODE] = FOR_ADAPTIVE


class AmbiguousMode(StaticMode):
    """The code is not prefix-free, so its bits may have several readings."""

    own_activities: ClassVar = {"decode": "decode_ambiguous:AmbiguousSteps"}


class AdaptiveMode(Mode):
    own_activities: ClassVar = {"decode": "decode_adaptive:AdaptiveSteps"}

    def __init__(self) -> None:
        changing = NO_MEANING + "an adaptive tree changes with each symbol"
        self.lacks = dict.fromkeys((Need.REAL_STREAM, Need.OUTPUT_BYTES), FOR_STREAMS)
        self.lacks |= dict.fromkeys((Need.STATIC_CODE, Need.STILL_TREE), changing)


class StreamMode(Mode):
    own_activities: ClassVar = {
        "decode": "decode_file:FileSteps",
        "build": "build_file:FileBuildSteps",
    }
    stages = ("text",)

    def __init__(self, exploration: StreamExploration) -> None:
        format = format_named(exploration.options.format)
        ours = Need.OUR_CODE, Need.STATIC_CODE, Need.ADAPTIVE_CODE
        self.lacks = dict.fromkeys(ours, NO_MEANING + "a real stream brings its own codes")
        if not exploration.file.typed:
            self.lacks[Need.TEXT] = NO_MEANING + "a file's own stream cannot be edited"
        if format.output != "bytes":
            self.lacks[Need.OUTPUT_BYTES] = NO_MEANING + f"a {format.title}'s output is not bytes"
        self.output_room = format.pane_room


STATIC_MODE, AMBIGUOUS_MODE, ADAPTIVE_MODE = StaticMode(), AmbiguousMode(), AdaptiveMode()


def mode_of(exploration: Exploration) -> Mode:
    if isinstance(exploration, StreamExploration):
        return StreamMode(exploration)
    if exploration.options.adaptive:
        return ADAPTIVE_MODE
    return AMBIGUOUS_MODE if exploration.undecodable else STATIC_MODE
