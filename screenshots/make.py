"""`make screenshots`: the pictures in this folder, from the real app on a pseudo-terminal.

Name some stills to renew only those: `make screenshots ARGS="gzip jpeg"`.
"""

import sys
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path

from screenshots.picture import picture
from tests.terminal import DOWN, ESCAPE, HUFFTERM, RIGHT, Terminal
from tests.web.browsing import SITE, Visitor, chromium, serving

FOLDER = Path(__file__).parent
SIX = ["--weights", "a:45 b:13 c:12 d:16 e:9 f:5"]
LIGHT = ["--theme", "textual-light"]
STILLS = {
    "decoding": ((120, 35), ["--text", "she sells seashells by the sea"], DOWN * 13),
    "shares": ((80, 24), ["--text", "abracadabra"], "z"),
    "folded": ((80, 24), [str(FOLDER.parent / "tests" / "prose.txt")], DOWN * 41 + RIGHT * 8),
    "presenting": ((100, 28), ["--text", "mississippi river", *LIGHT], "p" + DOWN * 8),
    "building": ((100, 26), ["--example", "ties"], "b" + RIGHT),
    "verdict": ((100, 30), [*SIX, "--code", "a=00 b=01 c=100 d=101 e=110 f=111", *LIGHT], ""),
    "adaptive": ((100, 28), ["--example", "fgk"], DOWN * 4 + "m"),
    "lookup": ((100, 28), ["--text", "abracadabra", *LIGHT], "k" + RIGHT * 3),
    "gzip": ((110, 34), ["--example", "gzip"], DOWN * 142),
    "jpeg": ((110, 34), ["--example", "jpeg"], "g5000\r" + DOWN * 3),
    "homemade": ((100, 28), ["--example", "homemade"], ""),
    "comparing": ((100, 36), ["--weights", "a:35 b:17 c:17 d:16 e:15"], "c" + DOWN * 3),
}


@contextmanager
def started(arguments, size):
    with Terminal([*HUFFTERM, *arguments], size) as terminal:
        terminal.until(r"bit \d+/")
        yield terminal


def after(terminal, keys):
    terminal.send(keys)
    terminal.settle(0.4)
    return picture(terminal.screen)


# Each moving picture has its text, and its keys with the milliseconds for which each frame stands.
TYPING = [("", 900), *((letter, 700) for letter in "the cat")]
TYPING += [(" ", 1500), ("s", 2200), ("a", 3500), ("t", 2200), (ESCAPE, 700)]
TYPING += [(RIGHT, 520)] * 10 + [(DOWN, 420)] * 7 + [(DOWN, 2500)]
MOVING = [(ESCAPE, 1200), ("m", 1800), ("m", 1800), (RIGHT, 2800), (RIGHT, 3500), ("m", 3500)]
MOVING += [("i", 6000)]
FILMS = {"typing": ("", TYPING), "moving": ("abracadabra", MOVING)}


def frames_after(terminal, key, pause):
    """Return each frame of the motion that a key starts, with the milliseconds that it stands."""
    terminal.send(key)
    times, pictures = [], []
    for arrived in terminal.frames(0.4):
        times.append(arrived)
        pictures.append(picture(terminal.screen))
    lasting = [max(round(100 * (later - time)), 2) * 10 for time, later in pairwise(times)]
    return zip(pictures or [picture(terminal.screen)], [*lasting, pause], strict=True)


def film(name):
    text, keys = FILMS[name]
    with started(["--text", text], (80, 24)) as terminal:
        frames = [frame for key, pause in keys for frame in frames_after(terminal, key, pause)]
    (first, *rest), pauses = zip(*frames, strict=True)
    first.save(FOLDER / f"{name}.gif", save_all=True, append_images=rest, duration=pauses, loop=0)


def in_a_browser():
    with serving(SITE) as server, chromium() as browser:
        context = browser.new_context(viewport={"width": 1000, "height": 640}, color_scheme="light")
        visitor = Visitor(context).open(server.address + "#text=a+class+opens+a+link")
        visitor.press("Escape", *["ArrowRight"] * 17)
        visitor.until("bit 17/")
        visitor.page.screenshot(path=FOLDER / "browser.png")


if __name__ == "__main__":
    if "browser" in sys.argv or not sys.argv[1:]:
        in_a_browser()
    for name, (size, arguments, keys) in STILLS.items():
        if sys.argv[1:] and name not in sys.argv:
            continue
        with started(arguments, size) as terminal:
            after(terminal, ESCAPE)
            after(terminal, keys).save(FOLDER / f"{name}.png", optimize=True)
    for name in FILMS:
        if name in sys.argv or not sys.argv[1:]:
            film(name)
    if sys.argv[1:]:
        sys.exit()
    with started(["tour"], (80, 24)) as terminal:
        after(terminal, "\r")
        after(terminal, "dd").save(FOLDER / "tour.png", optimize=True)
    with started(["--text", "the cat s"], (80, 24)) as terminal:
        after(terminal, "a").save(FOLDER / "typing.png", optimize=True)
    with Terminal([*HUFFTERM, "practice", "--seed", "1"], (80, 24)) as terminal:
        terminal.until("Problem 1")
        after(terminal, "b d\ra c\r").save(FOLDER / "practice.png", optimize=True)
