"""What the benchmarks share: prose, files, clocks and the lines that they print."""

import subprocess
import sys
import time
from pydoc_data.topics import topics
from statistics import median

from tests.terminal import HUFFTERM


def prose(size):
    """Real English in lines of about 70 characters: Python's own reference manual."""
    paragraphs = (each for topic in sorted(topics) for each in topics[topic].split("\n\n"))
    text = "\n\n".join(each for each in paragraphs if len(each) > 200 and each[0].isalpha())
    text = text.encode("ascii", "ignore").decode()
    return (text * (size // len(text) + 1))[:size]


def saved(folder, name, text):
    path = folder / name
    path.write_text(text, encoding="utf-8")
    return str(path)


def show(case, ours, yardstick, goal=""):
    times = f"{ours * 1e3:>8.1f} ms{yardstick * 1e3:>8.1f} ms"
    print(f"{case:<52}{times}{ours / yardstick:>7.2f}x  {goal}")


def timed(*jobs, rounds=3):
    """The median seconds of each job. They run turn about, so that any load falls on all alike."""
    times = [[] for _ in jobs]
    for _ in range(rounds):
        for job, taken in zip(jobs, times, strict=True):
            began = time.perf_counter()
            job()
            taken.append(time.perf_counter() - began)
    return [median(taken) for taken in times]


# Measured from a small parent, because a child's peak starts at that of its parent.
PROBE = """
import resource, subprocess, sys, time
began = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(status, time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def command(*arguments, status=0):
    """The seconds, and the peak MB, of a whole run of huffterm."""
    output = subprocess.check_output([sys.executable, "-c", PROBE, *HUFFTERM, *map(str, arguments)])
    ended, seconds, peak = map(float, output.split())
    assert ended == status, f"{arguments} ended with status {ended:.0f}"
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)
