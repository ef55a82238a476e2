"""Every command that opens the app takes its flags, and colour follows no-color.org."""

import pytest
from click.testing import CliRunner

from huffterm.cli import main
from huffterm.state.saved.settings import remember_theme
from huffterm.ui.app import Huffterm
from tests.terminal import HUFFTERM, Terminal


@pytest.fixture
def launched(monkeypatch):
    """Run a command up to where the app would start, and return that app."""
    apps = []

    def stop(app):
        apps.append(app)
        raise SystemExit(0)

    monkeypatch.setattr("huffterm.ui.launch._connect_keyboard", lambda: None)
    monkeypatch.setattr(Huffterm, "run", stop)

    def run(*arguments):
        result = CliRunner().invoke(main, arguments)
        assert result.exit_code == 0, result.output
        return apps.pop()

    return run


@pytest.mark.parametrize("flags_first", [False, True])
@pytest.mark.parametrize("command", ["explore", "tour", "practice"])
def test_each_command_that_opens_the_app_takes_its_flags(launched, command, flags_first):
    flags = ["--no-keep", "--theme", "nord", "--ascii"]
    app = launched(*flags, command) if flags_first else launched(command, *flags)
    assert (app.settings.keep, app.theme, app.home.model.view.labels.ascii) == (False, "nord", True)
    assert (app.home.model.practice is not None) == (command == "practice")
    assert launched(command).settings.keep


def test_a_file_with_the_name_of_a_command_still_opens_after_a_flag(
    launched, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "tour").write_text("de France")
    assert launched("--ascii", "tour").home.model.inputs.message.raw == b"de France"


def test_only_a_theme_that_the_user_names_outranks_no_color(launched, monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    remember_theme("nord")
    assert launched().no_color and launched("#text=abc&theme=nord").no_color
    assert not launched("#text=abc", "--theme", "nord").no_color


@pytest.mark.unix
@pytest.mark.parametrize(
    ("value", "arguments", "coloured"),
    [
        ("", [], True),
        ("1", [], False),
        ("1", ["--theme", "nord"], True),
        ("", ["report"], True),
        ("1", ["report"], False),
    ],
)
def test_the_colours_on_a_real_terminal(value, arguments, coloured):
    command = [*HUFFTERM, *arguments, "--text", "abracadabra"]
    with Terminal(command, env={"NO_COLOR": value}) as terminal:
        terminal.until("23 bits")
        inks = {cell.fg for row in terminal.screen.buffer.values() for cell in row.values()}
    greys = {ink for ink in inks if ink == "default" or ink[:2] == ink[2:4] == ink[4:]}
    assert bool(inks - greys) == coloured


def test_recent_work_can_be_opened_without_being_kept(launched):
    launched("--text", "some earlier work").home.autosave.finish()
    app = launched("recent", "1", "--no-keep")
    assert app.home.model.inputs.message.raw == b"some earlier work" and not app.settings.keep
