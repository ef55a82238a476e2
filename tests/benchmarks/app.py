"""The app against a bare Textual editor."""

import ctypes
import re
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from tests.benchmarks.measuring import prose, saved, show
from tests.terminal import DOWN, END, ESCAPE, HUFFTERM, LEFT, RIGHT, Terminal

BARE = [sys.executable, str(Path(__file__).with_name("bare_editor.py"))]
ROUNDS = 31
PAGE_DOWN, UP = "\x1b[6~", "\x1b[A"
WIDE = "".join(chr(0x4E00 + n) * (1 + n % 3) + "\n" * (n % 20 == 19) for n in range(5000))


class Typist:
    """Times each key to its last change on the screen, and counts the CPU time of them all.

    With `motion`, a key is timed to its first frame, and the motion ends before the next key.
    """

    def __init__(self, command, path, place="", motion=False):
        setting = {"TEXTUAL_ANIMATIONS": "full" if motion else "none"}
        self.terminal = Terminal([*command, path], env=None if command is BARE else setting)
        self.times, self._motion = [], motion
        self.length = len(Path(path).read_text(encoding="utf-8"))
        self.terminal.until(f"{self.length:,} characters")
        self.terminal.send(place)
        self.terminal.settle(0.5)
        self._cpu_at_start = cpu_seconds(self.terminal)

    def press(self, key):
        self.length += 1
        pressed = self.terminal.send(key)
        last = self.terminal.until(f"{self.length:,} characters")
        self.times.append((self.terminal.first_matched if self._motion else last) - pressed)

    @property
    def cpu_for_a_key(self):
        """All that the process has spent since the first key, saving the work too, by the keys."""
        return (cpu_seconds(self.terminal) - self._cpu_at_start) / len(self.times)


def race(bare, cases):
    """Type turn about, so that a change in the machine's load falls on all alike.

    Each of `cases` has a typist, and its goals for the painted time and for the CPU time.
    """
    typists = [typist for typist, _, _ in cases.values()] + [bare]
    for turn in range(2 * ROUNDS):
        for typist in typists:
            typist.press("etaoinqz"[turn % 8])
    for case, (typist, painted, cpu) in cases.items():
        show(f"key, {case}: painted", median(typist.times), median(bare.times), painted)
        show(f"key, {case}: CPU", typist.cpu_for_a_key, bare.cpu_for_a_key, cpu)
    for typist in typists:
        typist.terminal.__exit__()


def typing(folder):
    short = saved(folder, "short", prose(200))
    short_texts = {
        "200 characters": (Typist(HUFFTERM, short), "<= 1.0", "<= 1.8"),
        "the same with motion": (Typist(HUFFTERM, short, motion=True), "<= 1.0", "<= 4"),
    }
    race(Typist(BARE, short), short_texts)
    lines = saved(folder, "lines", prose(100_000))
    line = saved(folder, "line", prose(100_000).replace("\n", " "))
    long_texts = {
        "100,000 characters in lines": (Typist(HUFFTERM, lines), "<= 1.15", "<= 2.2"),
        "the same as one line": (Typist(HUFFTERM, line), "", ""),
        "at the end of that line": (Typist(HUFFTERM, line, END), "", ""),
    }
    race(Typist(BARE, lines), long_texts)
    cjk = saved(folder, "cjk", WIDE)
    race(Typist(BARE, cjk), {"5,000 CJK symbols": (Typist(HUFFTERM, cjk), "<= 1.25", "<= 2.4")})


def moving(folder):
    """Set the CPU time of a price, a swap, and a key after a swap against that of a plain key."""
    for case, text in {"200 characters": prose(200), "5,000 CJK symbols": WIDE}.items():
        path, count = saved(folder, "moved", text), len(text)
        plain, moved = Typist(HUFFTERM, path).terminal, Typist(HUFFTERM, path).terminal
        keys, prices, swaps, later_keys = [], [], [], []
        for key in text.replace("\n", "")[:ROUNDS]:  # each has a codeword in the moved code too
            count += 1
            keys.append(cpu_of(plain, key, f"{count:,} characters"))
            moved.send(ESCAPE)
            moved.until("space play")
            moved.send("mm")  # choose the highest leaf, and pick it up
            moved.until("Holding")
            across = (
                DOWN if re.search("[01][─━]", moved.text) else RIGHT
            )  # the tree may be sideways
            prices.append(cpu_of(moved, across, "swaps them"))  # with the next leaf or subtree
            swaps.append(cpu_of(moved, "m", r"bits: .* Huffman's\."))
            moved.send("e")
            moved.settle()
            later_keys.append(cpu_of(moved, key, f"{count:,} characters"))
        for name, times in (("price", prices), ("swap", swaps), ("key after a swap", later_keys)):
            show(f"{name}, {case}: CPU", median(times), median(keys), "<= 1.0 of a key")
        plain.__exit__()
        moved.__exit__()


def keeping(folder):
    """Set the CPU time of a key under a kept code against that of a plain key."""
    for case, text in {"200 characters": prose(200), "5,000 CJK symbols": WIDE}.items():
        path, count = saved(folder, "kept", text), len(text)
        plain, kept = Typist(HUFFTERM, path).terminal, Typist(HUFFTERM, path).terminal
        kept.send("\x0b")  # ctrl+k
        kept.until("The code is kept")
        keys, kept_keys, bits = [], [], int(re.search(r"bit 0/(\d+)", kept.text)[1])
        for key in text.replace("\n", "")[:ROUNDS]:
            count += 1
            keys.append(cpu_of(plain, key, f"{count:,} characters"))
            kept_keys.append(cpu_of(kept, key, rf"bit 0/(?!{bits}\b)"))
            bits = int(re.search(r"bit 0/(\d+)", kept.text)[1])
        show(
            f"key under a kept code, {case}: CPU",
            median(kept_keys),
            median(keys),
            "<= 1.0 of a key",
        )
        plain.__exit__()
        kept.__exit__()


def cpu_of(terminal, key, sign):
    before = cpu_seconds(terminal)
    terminal.send(key)
    terminal.until(sign, patience=10)
    return cpu_seconds(terminal) - before


def stepping(folder):
    bare = Typist(BARE, saved(folder, "short", prose(200)))
    with Terminal([*HUFFTERM, saved(folder, "large", prose(10**7))]) as terminal:
        terminal.until(r"bit 0/[1-9]")
        total = int(re.search(r"bit 0/(\d+)", terminal.text)[1])
        terminal.send(ESCAPE)
        terminal.until("space play")
        times = {RIGHT: [], LEFT: []}
        for at in (total * share // 100 for share in (1, 50, 99)):
            go_to(terminal, at)
            for key, change in [(RIGHT, 1)] * 12 + [(LEFT, -1)] * 12:
                at += change
                pressed = terminal.send(key)
                times[key].append(terminal.until(f"bit {at}/") - pressed)
                bare.press("e")
        for name, key in (("forward", RIGHT), ("back", LEFT)):
            show(f"step {name} in 10 MB", median(times[key]), median(bare.times), "< 0.6")
        bare.terminal.__exit__()
        before = cpu_seconds(terminal)
        time.sleep(3)
        idle = (cpu_seconds(terminal) - before) / 3
        print(f"the app on 10 MB: {peak_megabytes(terminal):.0f} MB (< 300); idle CPU {idle:.1%}")


def adapting(folder):
    path = saved(folder, "long", prose(10_000))
    for method in ("fgk", "vitter"):
        ours, bare = Typist([*HUFFTERM, "--method", method], path), Typist(BARE, path)
        terminal, steps = ours.terminal, []
        terminal.send(PAGE_DOWN * 80 + END)
        terminal.settle(0.5)
        for turn in range(ROUNDS):
            ours.press("etaoinqz"[turn % 8])
            bare.press("e")
        total = int(re.search(r"bit 0/(\d+)", terminal.text)[1])
        terminal.send(ESCAPE)
        terminal.until("space play")
        for at in (total * share // 100 for share in (1, 50, 99)):
            go_to(terminal, at)
            for key in [DOWN] * 12 + [UP] * 12:
                before = re.search(r"bit (\d+)/", terminal.text)[1]
                pressed = terminal.send(key)
                steps.append(terminal.until(rf"bit (?!{before}/)\d+/") - pressed)
        yardstick = median(bare.times)
        show(f"{method}: keystroke at the end of 10,000", median(ours.times), yardstick, "<= 1.5")
        show(f"{method}: step of a symbol, anywhere in them", median(steps), yardstick, "<= 1.5")
        terminal.__exit__()
        bare.terminal.__exit__()


def go_to(terminal, bit):
    terminal.send("g")
    terminal.until("Go to bit")
    terminal.send(f"{bit}\r")
    terminal.until(f"bit {bit}/")
    terminal.settle()


def peak_megabytes(terminal):
    status = Path(f"/proc/{terminal.process.pid}/status")
    return int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1]) / 1e3 if status.exists() else 0


def cpu_seconds(terminal):
    """Read the CPU clock of the program's process, which counts all its threads. Needs Linux."""
    clock = ctypes.c_int()
    assert ctypes.CDLL(None).clock_getcpuclockid(terminal.process.pid, ctypes.byref(clock)) == 0
    return time.clock_gettime(clock.value)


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
