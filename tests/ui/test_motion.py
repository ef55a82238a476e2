"""The tree's motion in the real app, on a clock that only the test moves."""

from contextlib import asynccontextmanager

import pytest

from huffterm.state.motion import Pace
from huffterm.state.saved.settings import Settings
from tests.support import inputs
from tests.ui.driving import app_on, using

TEXT = "abracadabr"


class Clock:
    now = 0.0

    def __call__(self):
        return self.now


@asynccontextmanager
async def watching(*stages, **keywords):
    async with using(inputs(*stages), size=(100, 40), **keywords) as user:
        user.app.pace = Pace(enabled=True, clock=Clock())
        user.tree = user.explorer.tree_pane
        yield user


async def after(user, seconds):
    user.app.pace.clock.now += seconds
    user.tree.show_next_frame()
    await user.settle()
    return user.rows("tree")


async def still_picture(text, *keys, **keywords):
    async with using(inputs(text), size=(100, 40), **keywords) as user:
        await user.press(*keys)
        return user.rows("tree")


@pytest.mark.parametrize("ascii", [False, True])
async def test_a_key_changes_the_rest_at_once_and_the_tree_within_200_ms(ascii):
    final = await still_picture(TEXT, "z", ascii=ascii)
    async with watching(TEXT, ascii=ascii) as user:
        await user.press("z")
        assert user.tree.moving and "z is new" in user.text() and "z" in user.text("table")
        frames = [await after(user, 0.04) for _ in range(4)]
        assert frames[0] != frames[1] != final and frames[-1] == final
        assert all(row.isascii() == ascii for rows in frames for row in rows[:1])
        assert not user.tree.moving and user.tree._next_frame is None


@pytest.mark.parametrize(
    ("ready", "key"),
    [(["b", "home"], "right"), (["b", "end"], "left"), (["m", "m", "right"], "m")],
    ids=["merge", "merge back", "swap"],
)
async def test_a_merge_or_a_swap_takes_longer_but_under_500_ms(ready, key):
    final = await still_picture("abracadabra", "escape", *ready, key)
    async with watching("abracadabra") as user:
        for each in ("escape", *ready):
            await user.press(each)
            await after(user, 1)
        await user.press(key)
        assert await after(user, 0.15) != final and user.tree.moving
        assert await after(user, 0.3) == final and not user.tree.moving


async def test_held_keys_and_pastes_skip_the_motion():
    async with watching(TEXT) as user:
        await user.paste("xyz")
        assert not user.tree.moving
        await user.press("q")
        await after(user, 0.03)
        assert user.tree.moving
        await user.press("q")
        assert not user.tree.moving


async def test_a_click_acts_on_the_final_picture():
    async with using(inputs(TEXT), size=(100, 40)) as user:
        await user.press("z")
        place = user.place("tree", "c:1")
    async with watching(TEXT) as user:
        await user.press("z")
        await after(user, 0.02)
        await user.hold(place)
        await user.let_go(place)
        await user.pilot.click(offset=place)
        await user.settle()
        assert user.model.view.choice.symbol == "c" and not user.tree.moving


async def test_fast_play_shortens_the_motion_and_then_drops_it():
    async with watching("abracadabra") as user:
        view = user.model.view.with_tab("build").go(0).toggle_play()
        times = [user.app.pace.seconds(view.faster(notches)) for notches in (-9, 2, 9)]
        assert 0.5 > times[0] > times[1] and times[1] < 1 / view.faster(2).stepper.speed
        assert times[2] == 0


async def test_it_can_be_turned_off(monkeypatch):
    assert not app_on().pace.enabled  # the tests run with TEXTUAL_ANIMATIONS=none
    monkeypatch.delenv("TEXTUAL_ANIMATIONS")
    assert app_on().pace.enabled and not app_on(settings=Settings(motion=False)).pace.enabled
    async with watching(TEXT) as user:
        user.app.take_up("motion")
        await user.settle()
        await user.press("z")
        assert not user.tree.moving and "changes at once" in user.notices()
