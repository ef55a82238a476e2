import queue
import threading
from pathlib import Path

import pytest

import huffterm
from huffterm.coding.errors import HufftermError
from huffterm.state import jobs
from huffterm.state.jobs import Job

PATIENCE = 30  # seconds; only a hang comes near it


class Screen:
    """Stands for the screen's thread: what is posted runs when the test says."""

    def __init__(self):
        self.posted, self.seen = queue.SimpleQueue(), []
        self.job = Job(self.posted.put)

    def start(self, work):
        self.job.start(work, self.seen.append, lambda error: self.seen.append(f"failed: {error}"))

    def catch_up(self):
        self.job.wait()
        while not self.posted.empty():
            self.posted.get()()
        return self.seen


@pytest.fixture(params=[True, False], ids=["threads", "no threads"])
def screen(request, monkeypatch):
    monkeypatch.setattr(jobs, "THREADS", request.param)
    if not request.param:
        monkeypatch.setattr(threading.Thread, "start", lambda _: pytest.fail("a thread started"))
    return Screen()


def test_a_result_is_delivered_once_and_only_through_the_screen(screen):
    runs = []
    screen.start(lambda _: runs.append(1) or 7)
    screen.job.wait()
    assert (screen.job.busy, screen.seen) == (True, [])
    assert screen.catch_up() == [7]
    assert (screen.job.busy, runs) == (False, [1])


def test_a_refusal_is_delivered(screen):
    def work(_):
        raise HufftermError("too long")

    screen.start(work)
    assert screen.catch_up() == ["failed: too long"]
    assert not screen.job.busy


def test_a_superseded_result_is_dropped_even_if_it_was_already_posted(screen):
    screen.start(lambda _: "old")
    screen.job.wait()
    screen.start(lambda _: "new")
    assert screen.catch_up() == ["new"]


def test_a_cancelled_result_is_dropped(screen):
    screen.start(lambda _: "old")
    screen.job.wait()
    screen.job.cancel()
    assert screen.catch_up() == []


def test_cancelled_work_stops_at_its_next_report():
    screen, begun, cancelled, steps = Screen(), threading.Event(), threading.Event(), []

    def work(progress):
        begun.set()
        cancelled.wait(PATIENCE)
        steps.append("before")
        progress(0.5)
        steps.append("after")

    screen.start(work)
    assert begun.wait(PATIENCE)
    screen.job.cancel()
    cancelled.set()
    assert (screen.catch_up(), steps) == ([], ["before"])


def test_progress_comes_before_the_result():
    screen = Screen()
    screen.job.start(lambda progress: progress(0.25) or "done", *[screen.seen.append] * 3)
    assert screen.catch_up() == [0.25, "done"]


def test_without_threads_superseded_work_never_runs(monkeypatch):
    monkeypatch.setattr(jobs, "THREADS", False)
    screen = Screen()
    screen.start(lambda _: pytest.fail("it ran"))
    screen.start(lambda _: "new")
    assert screen.catch_up() == ["new"]


def test_no_other_module_starts_a_thread():
    sources = Path(huffterm.__file__).parent.rglob("*.py")
    starters = ("Thread(", "run_worker", "to_thread", "concurrent.futures", "run_in_executor")
    found = [p.name for p in sources if any(word in p.read_text("utf-8") for word in starters)]
    assert found == ["jobs.py"]


def test_a_bug_in_the_work_is_told_and_frees_the_job():
    posted, told = [], []
    job = Job(posted.append)
    job.start(lambda _: {}["missing"], told.append, told.append)
    job.wait()
    posted.pop()()
    assert not job.busy and "fault in huffterm (KeyError" in str(told[0])
