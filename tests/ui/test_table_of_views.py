"""Whatever is in the table of views has a pane, keys and links that work."""

import pytest

from huffterm.cli.link import work_in_link
from huffterm.examples.table import example
from huffterm.state.activities.activity import Stepper
from huffterm.state.activities.tabs import TABS
from huffterm.state.modes import mode_of
from huffterm.ui.panes.bottom import StepsPane
from tests.ui.driving import using


@pytest.mark.parametrize("name", TABS)
async def test_a_view_opens_and_its_arrow_keys_move_its_own_cursor(name):
    tab = TABS[name]
    sample = next(n for n in ("lecture", "gzip") if name in mode_of(example(n).read([])).tabs)
    async with using(example(sample)) as user:
        await user.press("escape", *filter(None, [tab.key]))
        view = user.model.view
        assert view.front == name
        assert isinstance(view.front_activity, Stepper) == tab.steps
        assert isinstance(user.explorer.bottom(view), StepsPane) == tab.steps
        await user.press("right" if tab.steps else "down")
        assert user.model.view.front_activity.at > view.front_activity.at
    place = work_in_link(f"#example={sample}&view={name}&at=1").work.place
    assert place.cursors == ((name if tab.steps else "decode", 1),)
