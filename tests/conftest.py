import gc
import os
import tempfile
from pathlib import Path

import platformdirs
import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# Windows has its own way to find a user's folders, which heeds only the last of these.
HOMES = (
    "HOME",
    "XDG_STATE_HOME",
    "XDG_CONFIG_HOME",
    "USERPROFILE",
    "WIN_PD_OVERRIDE_LOCAL_APPDATA",
)


def pytest_sessionstart():
    """Tests overwrite and forget kept work, so they must never be given the developer's own."""
    with tempfile.TemporaryDirectory() as home, pytest.MonkeyPatch.context() as patch:
        for name in HOMES:
            patch.setenv(name, home)
        for folder in (platformdirs.user_state_path(), platformdirs.user_config_path()):
            if not folder.resolve().is_relative_to(Path(home).resolve()):
                pytest.exit(f"the tests would write in {folder}; upgrade platformdirs", 2)


@pytest.hookimpl(wrapper=True, optionalhook=True)
def pytest_xdist_auto_num_workers():
    """Start one more worker than there are cores, since the tests of the app often wait."""
    return (yield) + 1


def pytest_collection_finish():
    """Collect garbage as the app does. Scanning every imported module slows each test."""
    gc.freeze()
    gc.set_threshold(50_000)


def pytest_runtest_setup(item):
    if os.name != "posix" and item.get_closest_marker("unix"):
        pytest.skip("needs Unix")


@pytest.fixture(autouse=True)
def home(monkeypatch, tmp_path_factory):
    """A plain environment, with a home folder of the test's own."""
    home = tmp_path_factory.mktemp("home")
    for name in HOMES:
        monkeypatch.setenv(name, str(home))
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.delenv("TERM_PROGRAM", raising=False)
    monkeypatch.setenv("TEXTUAL_ANIMATIONS", "none")  # the tests of motion turn it on
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    if os.name == "nt":  # where a pipe would otherwise be in the local code page
        monkeypatch.setenv("PYTHONUTF8", "1")
    return home
