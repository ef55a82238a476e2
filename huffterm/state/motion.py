"""When the tree moves, and for how long. `drawing/trees/motion.py` draws the frames."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from typing import TYPE_CHECKING

from huffterm.drawing.spans import Row
from huffterm.drawing.trees.picture import TreePicture
from huffterm.state.keys.needs import Need
from huffterm.state.view import View

if TYPE_CHECKING:
    from huffterm.drawing.trees.motion import Journey

# These are all in seconds.
FRAME = 0.04
FOR_A_KEY, FOR_A_MOVE = 0.15, 0.39
REPEAT = 0.1  # a key that comes again within this is being held down
SHARE_OF_A_STEP = 0.8  # while playing


def motion_is_allowed() -> bool:
    return os.environ.get("TEXTUAL_ANIMATIONS", "").strip().lower() != "none"


class Pace:
    """The pace says how long a motion may take, from what the user has just done."""

    def __init__(self, enabled: bool, clock: Callable[[], float] = time.monotonic) -> None:
        self.enabled, self.clock = enabled, clock
        self._seconds = FOR_A_MOVE
        self._last_key, self._last_time = "", 0.0

    def note_key(self, key: str, typing: bool) -> None:
        now = self.clock()
        held = key == self._last_key and now - self._last_time < REPEAT
        self._last_key, self._last_time = key, now
        self._seconds = 0 if held else FOR_A_KEY if typing else FOR_A_MOVE

    def note_paste(self) -> None:
        self._seconds = 0

    def note_click(self) -> None:
        self._seconds = FOR_A_MOVE

    def seconds(self, view: View) -> float:
        """Return how long the tree may take to reach `view`; 0 if it is just to change."""
        if not (self.enabled and view.mode.meets(Need.OUR_CODE)):
            return 0
        if not view.playing:
            return self._seconds
        seconds = min(FOR_A_MOVE, SHARE_OF_A_STEP / view.stepper.speed)
        return seconds if seconds > 2 * FRAME else 0


class Motion:
    """A motion follows the pictures of one pane, and gives the rows to show at any time."""

    def __init__(self) -> None:
        self._picture: TreePicture | None = None
        self._journey: Journey | None = None  # to that picture, if it has been worked out
        self._began = self._seconds = 0.0
        self._fraction = 1.0  # of the frame that is on the screen
        self.rows: list[Row] | None = None  # None at rest

    def follow(self, picture: TreePicture | None, seconds: float, now: float) -> None:
        """Take the next picture. If it has another tree, set off from where the leaves are."""
        earlier, self._picture = self._picture, picture
        if picture is earlier:
            return
        journey, self._journey = self._journey, None
        if not (picture and earlier and picture.fitter.space == earlier.fitter.space):
            self.stop()
        elif list(picture.scene.roots) != list(earlier.scene.roots):
            self._set_off(earlier, journey, picture, seconds, now)
        elif journey and self.rows is not None:  # only the lights have changed
            self._journey = journey.toward(picture)

    def _set_off(
        self,
        earlier: TreePicture,
        journey: Journey | None,
        picture: TreePicture,
        seconds: float,
        now: float,
    ) -> None:
        shown, fraction = self.rows, self._fraction
        self.stop()
        if not seconds:
            return
        from huffterm.drawing.trees.motion import Journey, can_move, pose_of  # not for the launch

        if not (can_move(earlier) and can_move(picture)):
            return
        self._journey = Journey(journey.pose(fraction) if journey else pose_of(earlier), picture)
        if self._journey.travellers:  # the first frame leaves the tree be, which keeps it quick
            self.rows = earlier.rows if shown is None else shown
            self._began, self._seconds, self._fraction = now, seconds, 0.0

    @property
    def frame(self) -> float:
        """Return a number that differs from one frame to the next."""
        return self._fraction

    def advance(self, now: float) -> None:
        if self.rows is None or self._journey is None:
            return
        self._fraction = (now - self._began) / self._seconds
        if self._fraction >= 1:
            self.stop()
        else:
            self.rows = self._journey.rows(self._fraction)

    def stop(self) -> None:
        self.rows, self._fraction = None, 1.0
