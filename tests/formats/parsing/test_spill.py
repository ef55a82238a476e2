import gzip
import random
import tempfile

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.drawing.files.output import output_rows
from huffterm.export.documents.inspect_output import extracted
from huffterm.formats.opening import parse
from tests.formats.checking import parse_checked

NOISE = random.Random(1).randbytes(3000)
TEXTS = [(NOISE + bytes(27_000)) * 4, b"short", NOISE * 30]
DATA = b"".join(map(gzip.compress, TEXTS))


def spill_early(monkeypatch):
    monkeypatch.setattr("huffterm.formats.deflate.stream.IN_MEMORY", 1000)
    monkeypatch.setattr("huffterm.formats.deflate.stream.PIECE", 33_000)


def test_output_that_leaves_memory_reads_the_same(monkeypatch):
    kept = parse(DATA, "gzip")
    spill_early(monkeypatch)
    parsed = parse_checked(DATA, "gzip")
    assert not parsed.fault and not any(stream.output for stream in parsed.streams)
    assert b"".join(extracted(parsed, None)) == b"".join(TEXTS)
    assert b"".join(parsed.output(0, len(parsed))) == b"".join(TEXTS)
    shown = [output_rows(each, len(each) - 200, 60, 9, True, False) for each in (kept, parsed)]
    assert shown[0] == shown[1] != []


def test_having_nowhere_to_spill_is_explained(monkeypatch, tmp_path):
    spill_early(monkeypatch)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    with pytest.raises(HufftermError, match="temporary file"):
        parse(DATA, "gzip")
