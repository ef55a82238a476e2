import pytest

from huffterm.state.saved.settings import read_settings, remembered_theme
from tests.support import inputs
from tests.ui.driving import using


def configured(home, text):
    (home / "huffterm").mkdir(exist_ok=True)
    (home / "huffterm" / "config.toml").write_text(text, encoding="utf-8")
    return read_settings()


async def test_keys_are_remapped_and_the_footer_and_help_follow(home):
    settings = configured(
        home,
        '[keys]\nforward = "l"\nback = ["h", "left"]\nsort = "b"\nsize = "%"\nfill_tree = "f9"',
    )
    async with using(inputs("abracadabra"), settings=settings) as user:
        await user.press("escape", "l", "l", "l", "h", "right", "left", "b")
        assert "bit 1/23" in user.text() and "by symbol" in user.text()
        assert "h l bit" in user.text("footer")
        await user.press("question_mark", "tab")
        assert "h l a bit" in user.text() and "^l examples" in user.text()
        await user.press("escape", "percent_sign")
        assert "UTF-16" in user.text()
        await user.press("f9")
        assert user.explorer.filled is user.explorer.tree_pane


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('[keys]\nforwrd = "l"', 'no command "forwrd"; did you mean forward?'),
        ('[keys]\nplay = "spacebar"', 'play: "spacebar" is not a key'),
        ("[keys]\nplay = 3", 'play: "3" is not a key'),
        ('[keys]\nplay = "ctrl+q"', "cannot be given away"),
        ("[keys\n", "line 1"),
        ("colour = 1", '"colour" is not a setting'),
        ("version = 2", "upgrade"),
        ('keep = "no"', "true or false"),
        ('motion = "no"', "motion must be true or false"),
    ],
)
def test_a_fault_in_the_file_is_named(home, text, words):
    settings = configured(home, text)
    assert words in settings.error and "config.toml" in settings.error
    assert not settings.keymap.changes


async def test_the_chosen_theme_is_remembered_but_not_the_flag():
    async with using(theme="nord") as user:
        assert remembered_theme() is None
        user.app.theme = "gruvbox"
        await user.settle()
    assert remembered_theme() == "gruvbox"


async def test_open_lists_files_and_completes_a_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes").mkdir()
    for name in ("notes/week1.txt", "notes/week2.txt", "[b]other.txt", ".hidden"):
        (tmp_path / name).write_text(f"in {name[-5]}")
    async with using() as user:
        await user.press("ctrl+o")
        assert "notes/" in user.text() and "[b]other.txt" in user.text()
        assert ".hidden" not in user.text()
        await user.press("n", "tab", "tab")
        assert user.app.screen.answer.value == "notes/week"
        await user.press("tab", "down", "enter")
        assert user.model.inputs.message.text == b"in 2"


def test_motion_can_be_turned_off_for_good(home):
    assert configured(home, "keep = true").motion
    assert not configured(home, "motion = false").motion
