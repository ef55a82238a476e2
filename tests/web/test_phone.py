"""The built site on an emulated phone, which has no keyboard: the field's mode stands for it."""

import pytest

from tests.web.browsing import SITE, Visitor, chromium, serving

pytestmark = pytest.mark.site
KEYBOARD = "document.activeElement === terminal.textarea && terminal.textarea.inputMode !== 'none'"


@pytest.fixture
def phone():
    with chromium() as browser, serving(SITE) as server:
        size = {"width": 390, "height": 800}
        context = browser.new_context(viewport=size, has_touch=True, is_mobile=True)
        yield (visitor := Visitor(context).open(server.address))
        assert not visitor.errors


def calls_up_the_keyboard(phone, words, then):
    phone.tap(words)
    phone.until(then)
    return phone.page.evaluate(KEYBOARD)


def test_only_a_tap_on_a_box_calls_up_the_keyboard(phone):
    assert not calls_up_the_keyboard(phone, "▶  ▶▶", "bit 1/")
    assert calls_up_the_keyboard(phone, "she sells", "step through")
    phone.page.keyboard.insert_text("abracadabra")
    phone.until(r"│ abracadabra +│.*bit \d+/23")
    for height in (560, 460, 360):
        rows = phone.page.evaluate("terminal.rows")
        phone.page.set_viewport_size({"width": 390, "height": height})
        phone.page.wait_for_function(f"terminal.rows < {rows}")
        phone.until(r"Frequencies.*\n[^\n]*help[^\n]*$")
    phone.page.tap("[data-key=left]")
    assert phone.page.evaluate(KEYBOARD)
    assert not calls_up_the_keyboard(phone, "▶|", "bit 23/")
    phone.page.tap("[data-key=left]")
    phone.until("bit 22/")
    assert not phone.page.evaluate(KEYBOARD)

    phone.type("P")
    phone.until("Practi[cs]e")
    phone.press("Enter")
    phone.until(r"Answer: .*\n[^\n]*hint[^\n]*$")
    assert not calls_up_the_keyboard(phone, "hint", "Hint 1")
    phone.page.touchscreen.tap(200, phone._place_of("Answer: ")[1])
    assert phone.page.evaluate(KEYBOARD)
