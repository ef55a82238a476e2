import gzip
import signal
import subprocess
import time

import pytest

from tests.support import run
from tests.terminal import HUFFTERM

DATA = b"she sells seashells\n" * 500


def test_there_and_back(tmp_path):
    (path := tmp_path / "a.txt").write_bytes(DATA)
    path.chmod(0o600)
    account = run("compress", path).stdout.decode()
    packed = tmp_path / "a.txt.gz"
    assert gzip.decompress(packed.read_bytes()) == path.read_bytes() == DATA
    assert packed.stat().st_mode == path.stat().st_mode
    assert f"{packed.stat().st_size:,} bytes" in account
    assert all(word in account for word in ("payload", "table", "padding", "container", "entropy"))

    path.write_bytes(b"precious")
    refused = run("decompress", packed)
    assert (refused.returncode, path.read_bytes()) == (2, b"precious")
    assert b"--force" in refused.stderr
    assert run("compress", path, "-o", path, "--force").returncode == 2
    run("decompress", packed, "--force")
    assert path.read_bytes() == DATA
    assert sorted(tmp_path.iterdir()) == [path, packed]


def test_pipes_and_foreign_files():
    assert gzip.decompress(run("compress", "-", stdin=DATA).stdout) == DATA
    assert run("decompress", "-", stdin=gzip.compress(DATA) * 2).stdout == DATA * 2


@pytest.mark.parametrize(
    "damaged",
    [b"", b"plain", gzip.compress(DATA)[:-9], gzip.compress(DATA)[:-8] + bytes(8)],
    # Named, since the bytes hold the time, and parallel workers must agree on the names.
    ids=["empty", "not gzip", "cut short", "wrong checksum"],
)
def test_a_damaged_file_leaves_nothing_behind(tmp_path, damaged):
    (path := tmp_path / "a.gz").write_bytes(damaged)
    result = run("decompress", path)
    assert (result.returncode, result.stderr.count(b"\n")) == (1, 1)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.unix
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_leaves_nothing_behind(tmp_path, stop):
    with subprocess.Popen(
        [*HUFFTERM, "compress", "-", "-o", tmp_path / "a.gz"],
        stdin=subprocess.PIPE,
        # A suite that runs in the background would hand down an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not any(tmp_path.iterdir()) and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(stop)
        assert process.wait() == 130
    assert not any(tmp_path.iterdir())
