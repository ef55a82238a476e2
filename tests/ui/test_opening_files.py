"""A file opens as what it is, whichever tab shows and whatever is dropped with it."""

import gzip
import io
import json
import random
import zipfile
import zlib
from functools import partial

import pytest

from huffterm.examples.table import example
from huffterm.ui.dialogs.opening import open_dropped
from tests.formats.homemade.compressors import pack, to_bytes
from tests.support import inputs, prose
from tests.ui.driving import using

TEXT = prose().encode()
HELLO = b"hello world"
HELLO_CODE = {"h": "1110", "e": "1111", "l": "10", "o": "110"}
HELLO_CODE |= {" ": "000", "w": "001", "r": "010", "d": "011"}
HELLO_BITS = "".join(HELLO_CODE[letter] for letter in HELLO.decode())
TABLE_THEN_BITS = f"{json.dumps(HELLO_CODE)}\n{HELLO_BITS}\n".encode()
BINARY = bytes(random.Random(1).choices(range(0, 256, 5), range(1, 53), k=3_000))


def as_digits(original):
    code = pack(original, random.Random(1), marker=False).code
    return "".join(code[byte] for byte in original).encode()


def zipped(data):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("in.txt", data)
    return file.getvalue()


def one_pixel():
    chunks = b"IHDR\0\0\0\1\0\0\0\1\x08\0\0\0\0", b"IDAT" + zlib.compress(b"\0\0"), b"IEND"
    framed = ((len(c) - 4).to_bytes(4) + c + zlib.crc32(c).to_bytes(4) for c in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


async def drop(user, folder, *files):
    for name, data in files:
        (folder / name).write_bytes(data)
    paths = [str(folder / name) for name, _ in files]
    user.explorer.attempt(partial(open_dropped, user.model, paths))
    await user.settle()


PAIRS = {
    "a short text": (to_bytes(HELLO_BITS), HELLO),
    "bits as text": (as_digits(TEXT), TEXT),
    "a table, then bits": (TABLE_THEN_BITS, HELLO),
    "a binary original": (pack(BINARY, random.Random(2)).data, BINARY),
    "a binary original, and bits as text": (as_digits(BINARY), BINARY),
}


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("name", PAIRS)
async def test_a_pair_opens_the_right_way_round(tmp_path, name, order):
    packed, original = PAIRS[name]
    async with using() as user:
        await drop(user, tmp_path, *[("one", packed), ("two", original)][::order])
        assert user.model.inputs.message.raw == packed
        assert user.model.inputs.original.data == original


async def test_a_pair_that_is_told_apart_only_by_its_looks_says_so(tmp_path):
    async with using() as user:
        await drop(user, tmp_path, ("in.txt", TEXT), ("out.huf", b"\0"))
        assert "in.txt is taken as the original of out.huf." in user.notices()


async def test_two_texts_are_no_pair_though_one_spells_the_other_by_chance(tmp_path):
    async with using() as user:
        await drop(user, tmp_path, ("a.txt", b"one text"), ("b.txt", b"another"))
        assert "Drop one file at a time" in user.notices() and user.model.workspace.sample


async def test_the_user_is_asked_when_nothing_tells_the_two_apart(tmp_path):
    async with using(inputs("abba")) as user:
        await drop(user, tmp_path, ("in.bin", BINARY), ("[b]out", b"\0"))
        assert "My compressor wrote [b]out, from in.bin" in user.text()
        assert user.model.inputs.message.raw == b"abba"
        await user.press("enter")
        assert (user.model.inputs.message.raw, user.model.inputs.original.data) == (b"\0", BINARY)


async def test_a_text_of_digits_is_not_taken_for_packed_beside_a_byte_that_is_a_letter(tmp_path):
    async with using() as user:
        await drop(user, tmp_path, ("in.txt", b"1122334"), ("out", b"Z"))
        assert "Which file is which?" in user.text()


async def test_a_real_file_with_some_other_text_is_not_taken_for_home_made(tmp_path):
    async with using() as user:
        await drop(user, tmp_path, ("in.txt", TEXT), ("a.gz", gzip.compress(HELLO)))
        assert "Open only a.gz" in user.text()
        await user.press("end", "enter")
        assert user.model.inputs.options.format == "gzip"


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("format", "packer"), [("gzip", gzip.compress), ("zlib", zlib.compress), ("zip", zipped)]
)
async def test_a_real_file_with_its_own_text_is_just_that_file(tmp_path, format, packer, order):
    async with using() as user:
        await drop(user, tmp_path, *[("out", packer(TEXT)), ("in.txt", TEXT)][::order])
        assert user.model.inputs.options.format == format
        assert user.model.inputs.original is None


@pytest.mark.parametrize("tab", ["weights", "code", "bits"])
async def test_a_real_file_opens_as_itself_from_any_tab(tmp_path, tab):
    homework = inputs(weights="a:2 b:1 c:1", code="a=0 b=10 c=11", bits="01011")
    files = {"gzip": gzip.compress(TEXT), "zip": zipped(TEXT)}
    files |= {"jpeg": example("jpeg").message.raw, "png": one_pixel()}
    async with using(homework) as user:
        for format, data in files.items():
            user.explorer.action_command(tab)
            await drop(user, tmp_path, ("file", data))
            assert user.model.inputs.options.format == format and not user.model.inputs.pinned
            await user.press("ctrl+z")
            assert user.model.inputs == homework


async def test_packed_homework_that_is_only_named_like_a_zip_goes_into_the_bits_tab(tmp_path):
    async with using(inputs(code="a=0 b=10 c=11")) as user:
        user.explorer.action_command("bits")
        await drop(user, tmp_path, ("out.zip", b"\x9b\x00"))
        assert user.model.inputs.bits == "0x9B00"


@pytest.mark.parametrize(
    "packed",
    [HELLO_BITS.encode(), TABLE_THEN_BITS, b"239 172 57 83 12", b"\xef\xac\x39\x53"],
    ids=["bits", "table", "numbers", "latin"],
)
async def test_a_packed_file_that_is_text_points_to_its_original(tmp_path, packed):
    async with using() as user:
        await drop(user, tmp_path, ("out", packed))
        assert "original" in user.prose("input").lower()


async def test_prose_does_not(tmp_path):
    async with using() as user:
        await drop(user, tmp_path, ("in.txt", TEXT))
        assert user.model.view.offer is None
