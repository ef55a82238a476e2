"""Each key has one meaning on a screen, and no screen names a key that the terminal keeps."""

import re
from collections import defaultdict

import pytest

from huffterm.drawing.targets import Button
from huffterm.examples.table import EXAMPLES
from huffterm.state.keys.defaults import KEYS
from huffterm.state.keys.keymap import Keymap, key_label
from huffterm.state.practice_round import PracticeRound
from huffterm.state.saved.settings import Settings, read_settings
from tests.support import inputs
from tests.ui.driving import using

KEPT = ("f1", "f3", "ctrl+q", "ctrl+p", "ctrl+g", "ctrl+e", "ctrl+k")
NAMES_A_KEPT_KEY = re.compile(r"(?i)\bf[13]\b|(?:\^|ctrl\+)[qpgek]\b")


@pytest.fixture
def vs_code(monkeypatch):
    monkeypatch.setenv("TERM_PROGRAM", "vscode")
    return read_settings()


async def each_screen(user):
    """Visit the explorer, help, each step of the tour, and practice with its explorer."""
    yield
    for key in ("escape", "b", "escape", "question_mark", "tab", "escape", "T", *["enter"] * 9):
        await user.press(key)
        yield
    user.explorer.go_back()
    await user.settle()
    user.explorer.open_practice(PracticeRound.start("merge", 1))
    await user.settle()
    for keys in ((), ("x", "enter"), ("f7",)):
        await user.press(*keys)
        yield


def meanings(user):
    """Return what the screen's own bindings would do with each key, where they may act."""
    screen, view, found = user.app.screen, user.model.view, defaultdict(set)
    for key, binding in screen._bindings:
        _, action, parameters = user.app._parse_action(binding.action, screen)
        refused = action == "key" and view.refusal(*parameters)
        if key != "none" and screen.check_action(action, parameters) and not refused:
            found[key].add(binding.action)
    return found


def hinted(user):
    """Return the commands that the hints on the screen name for each key."""
    found = defaultdict(set)
    for pane in getattr(user.app.screen, "panes", {}).values():
        for span in (span for row in pane.rows for span in row if pane.display):
            if "key" in span.role.split() and isinstance(span.target, Button):
                found[span.text.strip()].add(span.target.command)
    return {label: each for label, each in found.items() if re.fullmatch(r"\^.|f\d|\w", label)}


@pytest.mark.parametrize("place", ["terminal", "browser", "VS Code"])
async def test_no_screen_gives_one_key_two_meanings(place, vs_code):
    settings = vs_code if place == "VS Code" else Settings(Keymap(browser=place == "browser"))
    async with using(settings=settings, size=(120, 40)) as user:
        async for _ in each_screen(user):
            for keys in (meanings(user), hinted(user)):
                assert {key: each for key, each in keys.items() if len(each) > 1} == {}
        assert "back to practice" in user.text()


async def test_in_vs_code_no_screen_names_a_key_that_it_keeps(vs_code):
    async with using(settings=vs_code, size=(120, 40)) as user:
        assert "esc ? help" in user.text("footer") and "esc q quit" in user.text("footer")
        async for _ in each_screen(user):
            assert not NAMES_A_KEPT_KEY.search(user.text()), user.text()


def test_in_vs_code_every_command_has_a_route(vs_code):
    lost = set(map(key_label, KEPT))
    for name, key in KEYS.items():
        assert vs_code.keymap.press(name) not in lost
        assert key.title or vs_code.keymap.label(name) or name == "decode"
    assert vs_code.keymap.press("theme") == "esc :"


async def test_in_vs_code_an_offer_is_accepted_by_the_route_that_it_names(vs_code):
    async with using(inputs(""), settings=vs_code) as user:
        await user.paste("a: 5\nb: 2\nc: 1")
        assert "esc A" in user.text("input")
        await user.press("escape", "A")
        assert user.model.view.exploration.weights == {"a": 5, "b": 2, "c": 1}


async def test_in_vs_code_a_kept_key_still_works_if_it_does_arrive(vs_code):
    async with using(settings=vs_code) as user:
        await user.press("f1")
        assert "Help: what this is" in user.text()


@pytest.mark.parametrize("width", [30, 44, 56, 80])
async def test_the_practice_footer_has_only_whole_hints(width):
    async with using(size=(width, 24)) as user:
        user.explorer.open_practice(PracticeRound.start("merge", 1))
        await user.settle()
        footer = user.text("footer").strip()
        assert footer.startswith("enter check") and footer.endswith(("esc leave", "^q quit"))
        assert ("f2 kinds" in footer) == (width == 80)


async def test_the_footer_names_only_what_undo_would_take_back_first():
    async with using(inputs("to be or not"), size=(120, 24)) as user:
        await user.press("escape", "u", "w")
        assert re.findall(r"\^z undo \w+", user.text("footer")) == ["^z undo swap"]


async def test_the_footer_names_no_key_without_a_word():
    async with using(EXAMPLES["gzip"].inputs(), size=(120, 24)) as user:
        await user.press("escape")
        assert re.search(r"↑↓ field  (\[ \] \w+  )?space play", user.text("footer"))
