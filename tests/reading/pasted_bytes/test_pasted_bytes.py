import base64
import gzip
import random
import shutil
import subprocess
import zlib

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.reading.pasted_bytes import pasted_stream, read_pasted_bytes
from tests.byte_notations import NOTED, PLAIN
from tests.support import prose

DATA = zlib.compress(b"a banana, a bandana and a cabana")


def samples(count):
    rng = random.Random(1)
    return [DATA, *(b"x\x9c" + rng.randbytes(rng.randrange(12, 90)) for _ in range(count))]


@pytest.mark.parametrize("write", PLAIN + NOTED)
def test_a_notation_reads_back_and_only_plain_hex_is_silent(write):
    for data in samples(60):
        found = read_pasted_bytes(write(data))
        assert (found.data, found.plain) == (data, write in PLAIN), write(data)
    assert pasted_stream(write(DATA)) == (read_pasted_bytes(write(DATA)), "zlib")


USUAL = ["xxd", "xxd -a", "xxd -g1", "xxd -u", "xxd -i", "xxd -p", "hexdump -C", "od -t x1"]
USUAL += ["od -A x -t x1z", "od", "hexdump -v", "od -v -x"]
OTHERS = ["hexdump", "od -x", "xxd -e", "xxd -g4", "od -b", "od -t u1", "od -t x4", "od -c"]
OTHERS += ["od -d", "od -A d -t x1 -v", "hexdump -x", "hexdump -d", "xxd -b", "od -t d1"]


@pytest.mark.parametrize("command", USUAL + OTHERS)
def test_a_dump_is_read_rightly_or_refused(command):
    if not shutil.which(command.split()[0]):
        pytest.skip("not installed")
    repeats = [DATA + bytes(100) + b"\x9c", bytes(64), b"\x9c" * 16 + b"cafe", DATA + b"\0"]
    for data in samples(6) + repeats:
        dump = subprocess.check_output(command.split(), input=data).decode()
        try:
            assert read_pasted_bytes(dump).data == data, dump
        except HufftermError:
            assert command in OTHERS, dump


@pytest.mark.parametrize(
    ("text", "hex"),
    [
        ("0x4b, 0x4, 0x2, 0x0", "4b040200"),
        ("[75, 4, 0]", "4b0400"),
        ("bytes([75, 76])", "4b4c"),
        ("64 02", "6402"),
        ("6402 1234", "64021234"),
        ("0000 ffff", "0000ffff"),
        ("4b0\n400", "4b0400"),
        ("SwQA", "4b0400"),
        ("0b 01", "0b01"),
        ("0o113, 0o4", "4b04"),
        ("0000000 044b 0000\n0000003", "4b0400"),
        ("", ""),
    ],
)
def test_short_inputs(text, hex):
    assert read_pasted_bytes(text).data.hex() == hex


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("[75, 76, 28]", "For hex, write 0x75 0x76 0x28. For .* write 0x4b 0x4c 0x1c"),
        ("75 4 0", "hex or decimal"),
        ("113 004 000", "octal or decimal"),
        ("0000 4b 04", "offset or the first bytes"),
        ("b'abcd'", "could spell bytes, or be the bytes themselves"),
        ("789c4b54g84acc03", "column 9"),
        ("[1, 2,\n 300]", "line 2, column 2: .300. does not fit"),
        ("{0x4b04, 0x0200}", "does not fit"),
        ("4b 04 0", "column 7"),
        ("<Buffer 78 9c ... 12 more bytes>", "left out"),
        ("[1, 200] [3]", "second list"),
        ("78 9c [4b] ", "outside"),
        ('"\\x78é"', "column 6"),
        ("0000: 4b 04\n0010: 00", "line 2: the offset"),
        ("0000000 " + "4b04 " * 8 + "\n*\n0000100", "hex, from hexdump, or octal"),
        ("hello world", "column 1"),
    ],
)
def test_two_readings_or_none_are_refused(text, why):
    with pytest.raises(HufftermError, match=why):
        read_pasted_bytes(text)


def test_damaged_text_gives_bytes_or_our_error():
    rng = random.Random(2)
    for write in (PLAIN + NOTED) * 40:
        text = list(write(DATA))
        for _ in range(rng.randrange(1, 4)):
            at = rng.randrange(len(text) + 1)
            text[at : at + rng.choice([0, 1, 40])] = rng.choice("0xb-\\'\"[(*\n é٣")
        try:
            assert isinstance(read_pasted_bytes("".join(text)).data, bytes)
        except HufftermError as error:
            assert str(error).isprintable()


def test_only_a_sure_stream_is_recognised():
    assert pasted_stream(base64.b64encode(gzip.compress(b"a")).decode())[1] == "gzip"
    assert pasted_stream(DATA[2:-4].hex())[1] == "deflate"
    rng = random.Random(3)
    noise = [rng.randbytes(20).hex() for _ in range(500)]
    for text in [prose(), "abracadabra", "1 2 3 5 8 13 21 34 55 89 144", "01" * 40, "", *noise]:
        assert pasted_stream(text) is None


def test_each_named_escape_is_the_byte_that_python_makes_of_it():
    assert read_pasted_bytes(r'"\a\b\t\n\v\f\r"').data == b"\a\b\t\n\v\f\r"


def test_a_byte_is_from_minus_128_to_255():
    assert read_pasted_bytes("[255, -128]").data == b"\xff\x80"
    for text in ("[256, 100]", "[100, -129]"):
        with pytest.raises(HufftermError, match="does not fit in a byte"):
            read_pasted_bytes(text)


def test_a_dump_may_begin_part_way_through_a_file():
    dump = "00000100: 6162 6364 6566 6768  abcdefgh\n00000108: 696a                 ij"
    assert read_pasted_bytes(dump).data == b"abcdefghij"
