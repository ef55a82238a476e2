"""The limits are settled on import, so a browser's are tried in a process of their own."""

import json
import subprocess
import sys

SCRIPT = r"""
import gzip, io, json, sys, zipfile
from pathlib import Path

platform, sys.platform = sys.platform, "emscripten"
import huffterm.coding.limits
sys.platform = platform

from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Message
from huffterm.coding.recovery.recover import recover
from huffterm.formats.opening import parse
from huffterm.reading.files import read_file
from huffterm.reading.inputs import Inputs
from huffterm.formats.previews import preview_of
from huffterm.coding.options import Options
from PIL import Image

def text(text, **options):
    return Inputs(Message.of(text), options=Options(**options)).read([]).prepare()

def file(size):
    Path(sys.argv[1]).write_bytes(bytes(size))
    return read_file(sys.argv[1])

def archive(members):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as made:
        for number in range(members):
            made.writestr(str(number), "")
    return parse(data.getvalue(), "zip")

def jpeg(progressive=False, side=8, padding=0):
    Image.new("L", (8, 8)).save(made := io.BytesIO(), "JPEG", progressive=progressive)
    size = b"\x08" + side.to_bytes(2) * 2 + b"\x01"
    data = made.getvalue().replace(b"\x08\x00\x08\x00\x08\x01", size)
    return preview_of(Message(b"", data + bytes(padding)), True, "jpeg", "photo", None)

def refusal(attempt):
    try:
        attempt()
    except HufftermError as error:
        return str(error)

wide = "".join(map(chr, range(0x20000, 0x20000 + 30_001)))
past = {
    "8 MB": lambda: file(8 * 2**20 + 1),
    "30,000 distinct symbols": lambda: text(wide),
    "100,000 symbols": lambda: text("a" * 100_001, method="fgk"),
    "1,024 distinct symbols": lambda: text(wide[:1025], method="vitter"),
    "25 MB": lambda: parse(gzip.compress(bytes(26 * 10**6)), "gzip"),
    "3,000 members": lambda: archive(3001),
    "1,200,000 for baseline": lambda: jpeg(side=9000),
    "600,000 for progressive": lambda: jpeg(True, side=7000),
    "2 MB for progressive": lambda: jpeg(True, padding=2 << 20),
    "2 MB for finding a code": lambda: recover(b"a", bytes(3 << 20)),
}
within = [lambda: file(8 * 2**20), lambda: text("ab" * 10**6), lambda: jpeg(padding=2 << 20)]
print(json.dumps([{limit: refusal(each) for limit, each in past.items()}, [*map(refusal, within)]]))
"""


def test_each_refusal_names_the_limit_as_a_browsers_and_gives_no_command_line(tmp_path):
    command = [sys.executable, "-c", SCRIPT, tmp_path / "large"]
    past, within = json.loads(subprocess.check_output(command))
    assert within == [None] * 3
    for limit, refusal in past.items():
        assert f"limit of {limit}" in refusal and " in a browser; " in refusal
        assert refusal.endswith("use huffterm in a terminal, which takes more")
        assert " --" not in refusal and "`" not in refusal
