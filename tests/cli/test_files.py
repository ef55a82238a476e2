"""Files and streams, against gzip's habits."""

import gzip
import io
import os
import signal
import socket
import subprocess
import time

import click
import pytest

from huffterm.cli import main
from huffterm.coding.errors import StreamError
from huffterm.formats.gzip import archive
from tests.support import run
from tests.terminal import HUFFTERM

DATA = b"she sells seashells\n" * 50
PACKED = gzip.compress(DATA, mtime=0)


def redirected(redirection, *arguments):
    command = ["sh", "-c", f'exec "$@" {redirection}', "sh", *HUFFTERM, *arguments]
    return subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL)


@pytest.mark.unix
def test_an_empty_private_file_stays_private_over_a_public_one(tmp_path):
    (path := tmp_path / "a").touch(0o600)
    (packed := tmp_path / "a.gz").touch(0o644)
    run("compress", "-f", path)
    assert packed.stat().st_mode & 0o7777 == 0o600


@pytest.mark.unix
def test_a_link_is_replaced_and_the_group_is_copied_but_not_setuid(tmp_path):
    (packed := tmp_path / "a.gz").write_bytes(PACKED)
    group = 1234 if os.getuid() == 0 else max([os.getgid(), *os.getgroups()])
    os.chown(packed, -1, group)
    packed.chmod(0o4750)
    (other := tmp_path / "other").write_text("precious")
    (path := tmp_path / "a").symlink_to(other)
    run("decompress", "-f", packed)
    assert (path.read_bytes(), other.read_text()) == (DATA, "precious")
    assert (path.lstat().st_mode & 0o7777, path.stat().st_gid) == (0o750, group)


@pytest.mark.unix
def test_standard_output_by_name_is_appended_to(tmp_path):
    (path := tmp_path / "a").write_bytes(DATA)
    (log := tmp_path / "log").write_bytes(PACKED)
    result = redirected(f">>'{log}'", "compress", path, "-fo", "/dev/stdout")
    assert gzip.decompress(log.read_bytes()) == DATA * 2
    assert b"payload" in result.stderr


@pytest.mark.parametrize("size", [2, 3, 1 << 16])
@pytest.mark.parametrize(("tail", "warned"), [(b"", 0), (bytes(9), 0), (b"x", 1), (b"\0junk", 1)])
def test_what_follows_the_last_member(monkeypatch, size, tail, warned):
    monkeypatch.setattr(archive, "READ_BYTES", size)
    warnings = []
    pieces = archive.decompress(io.BytesIO(PACKED * 2 + tail), "a", warnings.append)
    assert (b"".join(pieces), len(warnings)) == (DATA * 2, warned)


def test_garbage_is_a_warning_and_large_members_come_whole():
    result = run("decompress", "-", stdin=gzip.compress(DATA * 2000) + b"junk")
    assert (result.returncode, result.stdout) == (0, DATA * 2000)
    assert b"trailing garbage" in result.stderr


@pytest.mark.parametrize("flag", [0x20, 0x40, 0x80])
def test_reserved_flags_are_refused(flag):
    source = io.BytesIO(PACKED[:3] + bytes([flag]) + PACKED[4:])
    with pytest.raises(StreamError, match="flags"):
        list(archive.decompress(source, "a", print))


@pytest.mark.unix
def test_a_hang_up_leaves_nothing_behind(tmp_path):
    with subprocess.Popen(
        [*HUFFTERM, "compress", "-", "-o", tmp_path / "a.gz"],
        stdin=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL),
    ) as process:
        while not any(tmp_path.iterdir()) and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(signal.SIGHUP)
        assert process.wait() == 129
    assert not any(tmp_path.iterdir())


@pytest.mark.unix
@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("where", [">&-", ">/dev/full"])
@pytest.mark.parametrize("command", ["--version", "check --help", "report --text ab"])
def test_output_that_cannot_be_written(where, command):
    result = redirected(where, *command.split())
    assert (result.returncode, result.stderr.count(b"\n")) == (2, 1)
    assert b"cannot write standard output" in result.stderr
    assert redirected(f"{where} 2{where}", *command.split()).returncode == 2


@pytest.mark.parametrize(
    "command", [["check", "--code", "a=0 b=01"], ["decode", "--code", "a=0 b=10", "--bits", "01"]]
)
def test_a_closed_pipe_hides_no_failure(command):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        assert subprocess.run([*HUFFTERM, *command], stdout=pipe, stderr=pipe).returncode == 1


@pytest.mark.unix
@pytest.mark.parametrize("named", [[], ["/dev/stdin"]])
def test_a_socket_is_input(named):
    ours, theirs = socket.socketpair()
    with ours, theirs:
        ours.sendall(b"abba")
        ours.shutdown(socket.SHUT_WR)
        assert subprocess.check_output([*HUFFTERM, "encode", *named], stdin=theirs) == b"0110\n"


def test_click_is_told_not_to_expand_arguments(monkeypatch):
    monkeypatch.setattr("huffterm.cli.guard_streams", lambda: None)
    monkeypatch.setattr(click.Group, "main", lambda _, **settings: settings)
    assert main()["windows_expand_args"] is False
