"""A click lands where it was aimed, however often it is repeated."""

import re
import zlib

import pytest
from textual.geometry import Offset

from huffterm.coding.message import Message
from huffterm.drawing.bitstream import Digits
from huffterm.drawing.targets import Button
from huffterm.reading.inputs import Inputs
from huffterm.state.tour.steps import STEPS
from tests.support import inputs
from tests.ui.driving import PATIENCE, using

CAT = "the cat sat on the mat"
PACKED = Inputs(Message.of(zlib.compress(CAT.encode() * 3))).unpacking("zlib")


def targets(user, name):
    """Return what a click would mean at each place in a pane, and how far into it that is."""
    pane = user.explorer.panes[name]
    x, y, width, height = pane.region
    places = [Offset(x + across, y + down) for down in range(height) for across in range(width)]
    return {place: (pane.span_at(place)[0].target, pane.span_at(place)[1]) for place in places}


def places_of(user, pane, command):
    return [at for at, (target, _) in targets(user, pane).items() if target == Button(command)]


def place_of_bit(user, number):
    return next(
        place
        for place, (target, offset) in targets(user, "decode").items()
        if isinstance(target, Digits) and target.start + offset + 1 == number
    )


def controls(user):
    """Return the command of each cell in the lower border of the bottom pane."""
    pane = user.model.view.front
    border = user.explorer.panes[pane].region.bottom - 1
    return {at: target for at, (target, _) in targets(user, pane).items() if at.y == border}


async def test_a_click_from_the_editor_goes_to_the_bit_that_was_pressed():
    async with using(inputs(CAT)) as user:
        await user.click_at(user.place("decode", "00110", 4))  # which is c's codeword
        assert "bit 16/67" in user.text()


@pytest.mark.parametrize("keys", [(), ("escape",)])
async def test_a_double_click_stays_on_its_bit(keys):
    async with using(inputs(CAT)) as user:
        await user.press(*keys)
        for bit in (40, 55, 20, 41):
            await user.click_at(place_of_bit(user, bit), double=True)
            assert f"bit {bit}/67" in user.text()


async def test_a_double_click_on_a_step_button_is_two_steps():
    async with using(inputs(CAT)) as user:
        await user.click_at(places_of(user, "decode", "forward")[0], double=True)
        assert "bit 2/67" in user.text()


async def test_a_double_click_on_a_tab_changes_no_option():
    async with using(inputs(CAT)) as user:
        before = user.model.inputs
        await user.click_at(user.place("decode", "Compare"), double=True)
        await user.click_at(user.place("compare", "Options"), double=True)
        assert user.model.view.front == "options" and user.model.inputs == before


async def test_clicks_on_back_count_down_through_a_shorter_number():
    async with using(inputs("abracad")) as user:
        await user.press("escape", "end")
        place, seen = places_of(user, "decode", "back")[0], []
        for _ in range(8):
            await user.click_at(place)
            seen.append(int(re.search(r"bit (\d+)/", user.text())[1]))
        assert seen == [14, 13, 12, 11, 10, 9, 8, 7]


@pytest.mark.parametrize("size", [(80, 24), (54, 44)])
@pytest.mark.parametrize(
    ("given", "view"),
    [
        *(
            (inputs(CAT + " by my window"), view)
            for view in ("decode", "encode", "build", "lookup")
        ),
        (inputs(CAT, canonical=True), "build"),
        (inputs(CAT, method="vitter"), "decode"),
        (PACKED, "decode"),
    ],
)
async def test_the_controls_keep_their_places_at_any_step_and_speed(given, view, size):
    async with using(given, size=size) as user:
        await user.press("escape")
        user.explorer.action_command(view)
        await user.settle()
        first = controls(user)
        assert Button("back") in first.values()
        for keys in ("end", "left", "home", "right", "+ + + + + +", "- - - - - - - -", "space"):
            await user.press(*keys.split())
            assert controls(user) == first, keys


@pytest.mark.parametrize(
    ("given", "keys", "pane", "command"),
    [
        (inputs(CAT), "", "table", "sort"),
        (inputs(CAT), "", "tree", "turn"),
        (inputs(CAT), "right", "input", "unit"),
        (inputs(CAT), "k", "lookup-table", "wider"),
        (inputs(CAT), "k > > >", "lookup-table", "narrower"),
        (inputs(CAT), "right", "footer", "flip"),
        (inputs(CAT), "right x", "footer", "back"),
        (inputs(CAT), "b end", "footer", "swap"),
        (PACKED, "", "decode", "bytes"),
        (PACKED, "B", "decode", "bytes"),
        (PACKED, "C", "decode", "counts"),
        (PACKED, "end", "output", "shade"),
    ],
)
@pytest.mark.parametrize("end", [0, -1])
async def test_either_end_of_a_button_can_be_clicked_again(given, keys, pane, command, end):
    async with using(given, size=(120, 40)) as user:
        await user.press("escape", *keys.split())
        run, ran = user.explorer.run, []
        user.explorer.run = lambda name: (ran.append(name), run(name))
        place = places_of(user, pane, command)[end]
        for _ in range(3):
            await user.click_at(place)
        assert ran == [command] * 3


@pytest.mark.parametrize("size", [(80, 24), (54, 44)])
async def test_the_tour_is_walked_by_clicks_in_one_place(size):
    async with using(size=size, tour=True) as user:
        onward = places_of(user, "tour", "tour_on")[0]
        for number in range(2, len(STEPS) + 1):
            await user.click_at(onward)
            assert f"step {number}/" in user.text("tour")
        back = places_of(user, "tour", "tour_back")[0]
        for number in range(len(STEPS) - 1, 0, -1):
            await user.click_at(back)
            assert f"step {number}/" in user.text("tour")


@pytest.mark.parametrize(
    ("ascii", "signs"), [(False, "→ → ← ↓ ↓ ↑"), (True, "right right left down down up")]
)
async def test_each_arrow_in_the_footer_does_what_its_key_does(ascii, signs):
    keys, by_key = ["right", "right", "left", "down", "down", "up"], []
    async with using(inputs(CAT), ascii=ascii) as user:
        await user.press("escape")
        for key in keys:
            await user.press(key)
            by_key.append(user.model.view.stepper.at)
        await user.press("home")
        for sign, expected in zip(signs.split(), by_key, strict=True):
            await user.click_at(user.place("footer", sign))
            assert user.model.view.stepper.at == expected


async def test_each_key_of_a_pair_in_the_footer_runs_its_own_command():
    async with using(inputs(CAT), size=(120, 40)) as user:
        await user.press("escape", "k", ">")
        wide = user.text("lookup-table")
        await user.click_at(user.place("footer", "<"))
        assert user.text("lookup-table") != wide
        await user.click_at(user.place("footer", ">"))
        assert user.text("lookup-table") == wide


async def test_a_click_straight_after_a_drag_is_no_double_click():
    async with using(inputs("abracadabra"), size=(100, 36)) as user:
        user.app.CLICK_CHAIN_TIME_THRESHOLD = PATIENCE
        end = user.place("tree", "c:1")
        await user.hold(user.place("tree", "a:5"))
        await user.slide(end)
        await user.let_go(end)
        await user.hold(end)
        await user.let_go(end)
        assert "picks it up" in user.text()
        await user.hold(end)
        await user.let_go(end)
        assert "Holding a" in user.text()


async def test_the_bytes_button_stays_put_on_a_short_screen():
    async with using(PACKED, size=(80, 24)) as user:
        await user.press("escape")
        place = places_of(user, "decode", "bytes")[-1]
        for shown in (True, False, True):
            await user.click_at(place)
            assert user.model.view.bytes_toggled == shown
