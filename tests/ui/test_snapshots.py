"""After a deliberate change of looks: `make test ARGS=--snapshot-update`."""

from tests.support import PANGRAM, inputs
from tests.ui.driving import LECTURE, app_on


def test_decoding(snap_compare):
    keys = ["escape", "down", "down", "down", "right", "right"]
    assert snap_compare(app_on(inputs(LECTURE)), press=keys, terminal_size=(80, 24))


def test_folded_in_ascii_on_a_light_theme(snap_compare):
    app = app_on(inputs(PANGRAM), ascii=True, theme="textual-light")
    assert snap_compare(app, press=["escape", "down"], terminal_size=(80, 24))


def test_replaying_a_wrong_code(snap_compare):
    app = app_on(inputs(weights="1 2 4 8", code="00 01 10 11"))
    assert snap_compare(app, press=["escape", "b", "right"], terminal_size=(120, 40))
