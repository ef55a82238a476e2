import zlib
from dataclasses import replace

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Message
from huffterm.drawing.labels import Labels
from huffterm.reading.inputs import Inputs, OriginalFile
from huffterm.state.activities.decode_file import FileSteps
from tests.formats.samples import picture
from tests.state.support import real_file, words
from tests.support import prose

FIRST_CODED = 16 + 3  # after zlib's two bytes, and the header of a block with the fixed code


def fixed_block(text):
    packer = zlib.compressobj(strategy=zlib.Z_FIXED)
    return packer.compress(text) + packer.flush()


def opened(data, format):
    return FileSteps.start(real_file(data, format).read([]).prepare(), Labels())


def test_it_opens_at_the_coded_data_and_reads_the_fixed_code_of_rfc_1951():
    steps = opened(fixed_block(b"abc"), "zlib")
    assert (steps.at, steps.path) == (FIRST_CODED, "")
    for byte in b"abc":
        steps = steps.stride(1)
        assert steps.path == f"{0x30 + byte:08b}"
    assert steps.at == FIRST_CODED + 24


def test_the_cursor_stays_inside_the_file():
    steps = opened(data := fixed_block(b"abc"), "zlib")
    assert (steps.go(-5).at, steps.go(10**6).at) == (0, 8 * len(data))


def test_a_flip_changes_one_bit_of_the_file_and_a_second_mends_it():
    data = fixed_block(b"abc")
    flipped = opened(data, "zlib").stride(1).flipped()
    difference = int.from_bytes(flipped.trace.data, "little") ^ int.from_bytes(data, "little")
    assert difference == 1 << (FIRST_CODED + 7) and flipped.trace.fault
    assert flipped.flipped().trace.data == data


def test_it_jumps_from_scan_to_scan_of_a_jpeg_and_says_when_there_is_none():
    data = picture("JPEG", progressive=True)
    markers = [at for at in range(len(data)) if data[at : at + 2] == b"\xff\xda"]
    starts = [8 * (at + 2 + int.from_bytes(data[at + 2 : at + 4])) for at in markers]
    steps = opened(data, "jpeg")
    assert steps.at == starts[0] and len(starts) > 2
    with pytest.raises(HufftermError, match="no earlier scan"):
        steps.to_next_part(-1)
    for start in starts[1:]:
        steps = steps.to_next_part(1)
        assert steps.at == start
    assert steps.to_next_part(-1).at == starts[-2]
    with pytest.raises(HufftermError, match="no later scan"):
        steps.to_next_part(1)


def test_a_jump_shows_no_step_while_a_code_is_still_being_looked_for():
    searching = Inputs(Message.of(bytes(range(200)))).with_original(OriginalFile(prose().encode()))
    steps = FileSteps.start(searching.read([]), Labels())
    assert steps.trace.reach == 0
    assert replace(steps, arrived=True).step is None


def test_the_last_row_speaks_of_the_bit_that_was_just_read():
    steps = opened(fixed_block(b"abc"), "zlib")
    assert words(steps.last_row(80)).startswith("next: bit 3 of the byte at offset 0x2")
    assert "bit 0 of the byte at offset 0x0" in words(steps.go(8).last_row(80))
