"""One short visit in Firefox. Playwright cannot drive a stock Firefox, so Marionette does."""

import os
import shutil
import socket

import pytest

from tests.web.browsing import SCREEN, SITE, serving

pytestmark = pytest.mark.site
STAY_OFFLINE = {
    "app.update.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "toolkit.telemetry.enabled": False,
}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


@pytest.fixture
def firefox(tmp_path):
    from marionette_driver.marionette import Marionette

    path = os.environ.get("FIREFOX") or shutil.which("firefox-esr") or shutil.which("firefox")
    assert path, "install Firefox, or give its path in $FIREFOX"
    log = str(tmp_path / "firefox.log")
    browser = Marionette(
        bin=os.path.realpath(path),
        port=free_port(),
        headless=True,
        gecko_log=log,
        prefs=STAY_OFFLINE,
    )
    browser.start_session()
    yield browser
    browser.quit(in_app=False, clean=True)


def test_typing_and_stepping(firefox):
    from marionette_driver import Wait
    from marionette_driver.keys import Keys

    def until(words):
        screen = f"return window.terminal ? ({SCREEN})() : ''"
        Wait(firefox, timeout=90).until(
            lambda _: words in firefox.execute_script(screen, sandbox=None)
        )

    with serving(SITE) as server:
        firefox.navigate(server.address)
        until("Frequencies")
        keyboard = firefox.find_element("css selector", ".xterm-helper-textarea")
        keyboard.send_keys("abracadabra")
        until("bit 0/23")
        keyboard.send_keys(Keys.ESCAPE, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT)
        until("bit 2/23")
        assert "11 characters" in firefox.execute_script(f"return ({SCREEN})()", sandbox=None)
