"""The private parts of Textual that we use. If one of these fails, an upgrade has changed it."""

import inspect

from textual._xterm_parser import XTermParser
from textual.widget import AwaitMount
from textual.widgets import Input, TextArea

from huffterm.ui.bindings import selecting_all
from tests.support import inputs
from tests.ui.driving import using


async def test_on_resize_takes_no_event_and_wraps_the_text_again():
    assert list(inspect.signature(TextArea._on_resize).parameters) == ["self"]
    async with using(inputs("word " * 20)) as user:
        editor = user.explorer.input.editor
        editor.wrapped_document.wrap(1000)
        editor._on_resize()
        assert editor.wrapped_document.height > 1


async def test_a_mount_can_be_awaited_by_hand():
    assert list(inspect.signature(AwaitMount).parameters) == ["parent", "widgets"]
    async with using() as user:
        await AwaitMount(user.explorer, [user.explorer])
        assert user.explorer.is_mounted


def test_ctrl_a_is_still_spelt_as_we_expect_in_the_bindings_that_we_rewrite():
    for widget in (Input, TextArea):
        assert "home,ctrl+a" in [binding.key for binding in widget.BINDINGS]
        actions = [b.action for b in selecting_all(widget.BINDINGS) if "ctrl+a" in b.key.split(",")]
        assert actions == ["select_all"]


def test_the_parser_gives_up_a_waiting_escape_when_its_input_ends():
    parser = XTermParser()
    assert [event.key for event in [*parser.feed("\x1b"), *parser.feed("")]] == ["escape"]
    assert XTermParser().parse_mouse_code("\x1b[<0;3;2M").screen_offset == (2, 1)


async def test_a_key_is_painted_at_once_through_the_compositor(monkeypatch):
    async with using(inputs("abc")) as user:
        updates = []
        monkeypatch.setattr(user.app, "_display", lambda _, update: updates.append(update))
        user.explorer.input.editor.take_typing("a")
        user.explorer._draw()
        (update,) = updates
        painted = update.render_segments(user.app.console)
        assert "abca" in painted and "4 characters" in painted


async def test_each_wrapped_row_knows_its_line_and_its_section():
    async with using(inputs("word " * 20 + "\nend")) as user:
        wrapped = user.explorer.input.editor.wrapped_document
        sections = len(wrapped.get_offsets(0)) + 1
        assert sections > 1
        assert wrapped._offset_to_line_info == [*((0, n) for n in range(sections)), (1, 0)]
