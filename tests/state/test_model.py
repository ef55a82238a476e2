import threading

import pytest

from huffterm.state import commands, jobs
from huffterm.state.workspace import Workspace
from tests.state.support import model_on
from tests.support import inputs


@pytest.fixture(params=[True, False], ids=["threads", "no threads"], autouse=True)
def threads(request, monkeypatch):
    monkeypatch.setattr(jobs, "THREADS", request.param)
    if not request.param:
        monkeypatch.setattr(threading.Thread, "start", lambda _: pytest.fail("a thread started"))


def test_a_slow_input_loads_off_the_keys_and_moves_wait_for_it():
    model = model_on("abc")
    model.load(Workspace(inputs("ab" * 300_000)))
    commands.run(model, "forward")
    assert model.view.loading
    model.display.run_until(lambda: not model.view.loading)
    assert model.view.stepper.counter == "bit 1/600000"


def test_an_edit_takes_over_from_a_slow_input():
    model = model_on("abc")
    model.load(Workspace(inputs("ab" * 300_000)))
    model.load_job.wait()
    model.load(Workspace(inputs("hello")))
    commands.run(model, "compare")
    model.display.run_until(lambda: model.view.front_activity.comparison)
    assert set(model.view.exploration.code) == set("helo")


def test_an_edit_calls_off_a_slow_input_and_the_moves_that_waited_for_it():
    model = model_on("abc")
    model.load(Workspace(inputs("ab" * 300_000)))
    commands.run(model, "forward")
    model.load(Workspace(inputs("hello")))
    assert not model.load_job.busy and model.view.stepper.at == 0
