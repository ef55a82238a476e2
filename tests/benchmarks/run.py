"""`make bench`: huffterm against its yardsticks, as ratios from one run.

Name sections to run only those: `make bench ARGS="typing gzip"`.
"""

import compileall
import os
import platform
import random
import re
import subprocess
import sys
import tempfile
import time
import zlib
from pathlib import Path
from pydoc_data.topics import topics
from statistics import median

from dahuffman import HuffmanCodec

import huffterm
from huffterm.coding.deflate import PIECE_BYTES, Tally
from huffterm.export.gzip_file import compress
from tests.terminal import END, ESCAPE, HUFFTERM, LEFT, RIGHT, Terminal

BARE = [sys.executable, str(Path(__file__).with_name("bare_editor.py"))]
ROUNDS = 31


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


class Typist:
    """Times a key from its press to the last change that it makes on the screen."""

    def __init__(self, command, path, place=""):
        self.terminal, self.times = Terminal([*command, path]), []
        self.length = len(Path(path).read_text(encoding="utf-8"))
        self.terminal.until(f"{self.length:,} characters")
        self.terminal.send(place)
        self.terminal.settle(0.5)

    def press(self, key):
        self.length += 1
        pressed = self.terminal.send(key)
        self.times.append(self.terminal.until(f"{self.length:,} characters") - pressed)


def race(*typists):
    """Turn about, so that a change in the machine's load falls on all alike."""
    for turn in range(ROUNDS):
        for typist in typists:
            typist.press("etaoinqz"[turn % 8])
    for typist in typists:
        typist.terminal.__exit__()
    return [median(typist.times) for typist in typists]


def typing(folder):
    short = saved(folder, "short", prose(200))
    show("keystroke, 200 characters", *race(Typist(HUFFTERM, short), Typist(BARE, short)), "<= 1.0")
    lines = saved(folder, "lines", prose(100_000))
    line = saved(folder, "line", prose(100_000).replace("\n", " "))
    *ours, bare = race(
        Typist(HUFFTERM, lines),
        Typist(HUFFTERM, line),
        Typist(HUFFTERM, line, END),
        Typist(BARE, lines),
    )
    for case, took in zip(("in lines", "one line", "one line, at its end"), ours, strict=True):
        show(
            f"keystroke, 100,000 characters, {case}",
            took,
            bare,
            "<= 1.15" if case == "in lines" else "",
        )
    wide = "".join(chr(0x4E00 + n) * (1 + n % 3) + "\n" * (n % 20 == 19) for n in range(5000))
    cjk = saved(folder, "cjk", wide)
    show(
        "keystroke, 5,000 distinct CJK symbols",
        *race(Typist(HUFFTERM, cjk), Typist(BARE, cjk)),
        "<= 1.5",
    )


def stepping(folder):
    bare = Typist(BARE, saved(folder, "short", prose(200)))
    with Terminal([*HUFFTERM, saved(folder, "large", prose(10**7))]) as terminal:
        terminal.until(r"bit 0/[1-9]")
        total = int(re.search(r"bit 0/(\d+)", terminal.text)[1])
        terminal.send(ESCAPE)
        terminal.until("space play")
        times = {RIGHT: [], LEFT: []}
        for at in (total * share // 100 for share in (1, 50, 99)):
            terminal.send("g")
            terminal.until("Go to bit")
            terminal.send(f"{at}\r")
            terminal.until(f"bit {at}/")
            terminal.settle()
            for key, change in [(RIGHT, 1)] * 12 + [(LEFT, -1)] * 12:
                at += change
                pressed = terminal.send(key)
                times[key].append(terminal.until(f"bit {at}/") - pressed)
                bare.press("e")
        for name, key in (("forward", RIGHT), ("back", LEFT)):
            show(f"step {name} in 10 MB", median(times[key]), median(bare.times), "< 0.6")
        bare.terminal.__exit__()
        if (proc := Path(f"/proc/{terminal.process.pid}")).exists():
            peak = int(re.search(r"VmHWM:\s*(\d+)", (proc / "status").read_text())[1])
            before = cpu_seconds(proc)
            time.sleep(3)
            print(f"the app on 10 MB: {peak / 1e3:.0f} MB at most (< 300); idle CPU", end=" ")
            print(f"{(cpu_seconds(proc) - before) / 3:.1%}")


def cpu_seconds(proc):
    fields = (proc / "stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def launching(folder):
    short = saved(folder, "short", prose(200))
    ours, bare, report = [], [], []
    for _ in range(21):
        for command, sign, times in ((HUFFTERM, r"bit 0/[1-9]", ours), (BARE, "200 char", bare)):
            with Terminal([*command, short]) as terminal:
                times.append(terminal.until(sign) - terminal.launched)
        began = time.perf_counter()
        subprocess.run([*HUFFTERM, "report", short], stdout=subprocess.DEVNULL, check=True)
        report.append(time.perf_counter() - began)
    show("launch to the first full screen", median(ours), median(bare), "< 1.3")
    show("report, the whole process", median(report), median(bare), "<= 0.4")


def memory(folder):
    path = folder / "huge"
    with path.open("wb") as file:  # an emoji and CRLF, which cost the most
        file.writelines([(prose(999_000) + "😀").replace("\n", "\r\n").encode()[-(10**6) :]] * 50)
    # Measured from a small parent, because a child's peak starts at that of its parent.
    probe = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], capture_output=True, "
        "check=True); print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    peak = int(subprocess.check_output([sys.executable, "-c", probe, *HUFFTERM, "report", path]))
    peak /= 1e6 if sys.platform == "darwin" else 1e3
    print(f"report on 50 MB: {peak:.0f} MB at most (< 400)")


def gzip(_folder):
    def ours(data):
        pieces = (data[at : at + PIECE_BYTES] for at in range(0, len(data), PIECE_BYTES))
        return b"".join(compress(pieces, Tally()))

    def huffman_only(data):
        packer = zlib.compressobj(9, zlib.DEFLATED, 31, 8, zlib.Z_HUFFMAN_ONLY)
        return packer.compress(data) + packer.flush()

    coders = (ours, lambda data: HuffmanCodec.from_data(data).encode(data), huffman_only)
    samples = {
        "text": prose(4 * 10**6).encode(),
        "random bytes": random.Random(1).randbytes(4 * 10**6),
    }
    for name, data in samples.items():
        times = [[], [], []]
        for _ in range(3):
            for coder, taken in zip(coders, times, strict=True):
                began = time.perf_counter()
                coder(data)
                taken.append(time.perf_counter() - began)
        mine, other, best = (4 / median(taken) for taken in times)
        size = len(ours(data)) / len(huffman_only(data))
        print(
            f"compress 4 MB of {name}: {mine:.1f} MB/s, {mine / other:.1f}x dahuffman's "
            f"{other:.1f} (>= 2); zlib {best:.0f} MB/s; size {size:.4f}x zlib's"
        )


if __name__ == "__main__":
    # As pip does for an installed package, and has done for Textual.
    compileall.compile_dir(Path(huffterm.__file__).parent, quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    print(f"{'':<52}{'huffterm':>11}{'bare':>11}{'ratio':>8}")
    with tempfile.TemporaryDirectory() as scratch:
        for section in (typing, stepping, launching, memory, gzip):
            if section.__name__ in sys.argv or not sys.argv[1:]:
                section(Path(scratch))
