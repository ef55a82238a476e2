"""Real files of 5 MB: the first screen, a step anywhere, memory, and `inspect`."""

import gzip
import io
import random
import zlib
from functools import partial
from statistics import median

from PIL import Image, ImageFilter

from tests.benchmarks.app import BARE, Typist, peak_megabytes
from tests.benchmarks.measuring import command, prose, saved, show, timed
from tests.terminal import END, HUFFTERM, LEFT, RIGHT, Terminal


def archive():
    """Runs of real prose in a random order, which pack about as well as a book does."""
    words, chance = prose(200_000).split(" "), random.Random(1)
    starts = (chance.randrange(len(words)) for _ in range(1_500_000))
    return gzip.compress(" ".join(" ".join(words[at : at + 2]) for at in starts).encode(), 6)


def photo():
    """12 megapixels of soft shapes and grain."""
    size, chance = (4000, 3000), random.Random(1)
    shapes = Image.frombytes("RGB", (100, 75), chance.randbytes(22_500)).resize(size, Image.BICUBIC)
    grain = Image.frombytes("L", size, chance.randbytes(12 * 10**6)).filter(ImageFilter.SMOOTH)
    Image.blend(shapes, grain.convert("RGB"), 0.25).save(buffer := io.BytesIO(), "JPEG", quality=91)
    return buffer.getvalue()


def first_screen(path):
    with Terminal([*HUFFTERM, str(path)]) as terminal:
        return terminal.until(r"bit \d+/[1-9]") - terminal.launched


def steps(path, bare):
    total, times = 8 * path.stat().st_size, []
    with Terminal([*HUFFTERM, str(path)]) as terminal:
        terminal.until("waste", patience=300)
        terminal.send(END)
        terminal.until(f"bit {total}/")
        for at in (total * share // 100 for share in (1, 50, 99)):
            terminal.send(f"g{at}\r")
            terminal.until(f"bit {at}/")
            terminal.settle()
            for key, change in [(RIGHT, 1)] * 20 + [(LEFT, -1)] * 20:
                at += change
                pressed = terminal.send(key)
                times.append(terminal.until(f"bit {at}/") - pressed)
                bare.press("e")
        return median(times), max(times), peak_megabytes(terminal)


def real_files(folder):
    short = saved(folder, "short", prose(200))
    others = {
        "a.gz": (archive(), "zlib", lambda data: zlib.decompress(data, 31), "<= 80"),
        "a.jpg": (photo(), "Pillow", lambda data: Image.open(io.BytesIO(data)).load(), ""),
    }
    for name, (data, library, decode, goal) in others.items():
        (path := folder / name).write_bytes(data)
        case = f"{name}, {len(data) / 1e6:.1f} MB"
        launches = [(first_screen(path), first_screen(short)) for _ in range(9)]
        show(
            f"{case}: first screen, against a text's",
            *map(median, zip(*launches, strict=True)),
            "<= 1.5",
        )
        bare = Typist(BARE, short)
        step, slowest, peak = steps(path, bare)
        bare.terminal.__exit__()
        show(f"{case}: a step", step, median(bare.times), "<= 1")
        print(f"{case}: slowest step {slowest * 1e3:.0f} ms; the app takes {peak:.0f} MB (< 300)")
        theirs = timed(partial(decode, data), rounds=5)[0]
        show(f"{case}: inspect, against {library}", command("inspect", path)[0], theirs, goal)


def bombs(folder):
    packer = zlib.compressobj(9, zlib.DEFLATED, 31)
    zeros = b"".join(packer.compress(bytes(10**7)) for _ in range(100)) + packer.flush()
    Image.new("RGB", (8, 8)).save(buffer := io.BytesIO(), "JPEG", progressive=True)
    huge = buffer.getvalue().replace(b"\x08\0\x08\0\x08\x03", b"\x08\xff\xff\xff\xff\x03")
    for case, data in (("1 GB of zeros in gzip", zeros), ("a JPEG of 65,535 x 65,535", huge)):
        (path := folder / "bomb").write_bytes(data)
        took, peak = command("inspect", path, status=2)
        print(f"refuse {case}: {took:.2f} s, {peak:.0f} MB (< 300)")
