"""In a browser, keys that it keeps for itself have stand-ins, and there is no quitting."""

from huffterm.state.keys.keymap import Keymap
from huffterm.state.practice_round import PracticeRound
from huffterm.state.saved.settings import Settings
from tests.support import inputs
from tests.ui.driving import using

BROWSER = Settings(keymap=Keymap(browser=True))


async def test_the_stand_ins_are_shown_and_work_while_typing():
    async with using(inputs("abc"), size=(120, 24), settings=BROWSER) as user:
        assert "^b next tab" in user.text("footer") and "f4 afresh" in user.text("footer")
        await user.press("ctrl+t", "ctrl+n", "ctrl+b")
        assert user.model.tab == "weights" and user.model.inputs.message.text == b"abc"
        await user.press("f4")
        assert user.model.tab == "text" and "abc" not in user.text("input")


async def test_quit_is_neither_offered_nor_reached():
    async with using(settings=BROWSER) as user:
        await user.press("ctrl+q", "escape", "q", "ctrl+c")
        assert "quit" not in user.text() and "is no command" in user.notices()
        await user.press("f1", "tab", "ctrl+q")
        assert "f4 start afresh" in user.text() and "quit" not in user.text()
        await user.press("escape", "ctrl+p")
        await user.paste("quit")
        await user.until(lambda: "No matches found" in user.text())
        assert "Quit" not in user.text()
        user.explorer.action_command("quit")
        await user.settle()
        assert user.app.return_code is None


async def test_practice_has_a_key_to_skip_and_a_way_back_from_exploring():
    async with using(settings=BROWSER) as user:
        user.explorer.open_practice(PracticeRound.start("merge", 1))
        await user.settle()
        assert "f4 skip" in user.text() and "quit" not in user.text()
        await user.press("ctrl+q", "ctrl+n", "f4", "ctrl+e")
        assert "P back to practice" in user.text()
        await user.press("P")
        assert "Problem 2" in user.text() and user.app.return_code is None
