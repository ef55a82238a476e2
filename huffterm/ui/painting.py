"""Get changed rows onto the terminal at once.

Textual's own way is for each widget to send the screen a message, and for the screen then to wait
for a timer. That takes a tenth of what a key costs, so it is kept for when it is needed.
"""

from __future__ import annotations

from typing import Any

from textual.geometry import Region
from textual.screen import Screen


def repaint(screen: Screen[Any], regions: list[Region]) -> None:
    if not regions:
        return
    widgets = (screen, *screen._compositor.visible_widgets)
    is_settled = not any(each._layout_required or each._repaint_required for each in widgets)
    if is_settled and screen is screen.app.screen and not screen.app._batch_count:
        screen._compositor._dirty_regions.update(regions)
        screen._compositor_refresh()
    else:
        screen.refresh(*regions)
