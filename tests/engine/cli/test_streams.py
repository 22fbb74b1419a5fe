"""Streams, signals and terminals, as a shell gives them."""

import os
import shlex
import signal
import subprocess
import sys
import time

import pytest

import engine
from tests.texts import ROOT, plain, text

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these need a Linux shell")
COMMAND = [sys.executable, "-m", "engine"]


def shell(line):
    command = f"{shlex.join(COMMAND)} {line}"
    return subprocess.run(command, shell=True, cwd=ROOT, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"])
def test_writing_to_a_stream_by_name_keeps_a_log(tmp_path, name):
    log = tmp_path / "log"
    log.write_text("earlier\n")
    assert shell(f"export 112:1 -o {name} >> {log}").returncode == 0
    assert log.read_text(encoding="utf-8").startswith(f"earlier\n{text('112:1')}\n")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("remove <&-", "cannot read standard input"),
        ("remove 0>/dev/null", "cannot read standard input"),
        ("export 1 >&-", "cannot write standard output"),
        ("export 1 >/dev/full", "cannot write the output"),
    ],
)
def test_a_closed_stream_gets_one_line(line, cause):
    result = shell(line)
    assert (result.returncode, cause in result.stderr, result.stderr.count("\n")) == (1, True, 1)


def test_messages_never_stray_into_the_output(tmp_path):
    (tmp_path / "v").write_text(text("113:2"), encoding="utf-8")
    assert shell(f"remove {tmp_path}/v 2>&-").stdout == plain("113:2")


def test_a_file_name_that_is_not_utf8(cli, tmp_path):
    path = tmp_path / os.fsdecode(b"r\xe8gles.toml")
    path.write_bytes(engine.EXAMPLE_RULES.read_bytes())
    assert cli("export", "112", "--rules", path, "-o", tmp_path / "out")[0] == 0
    assert "r\ufffdgles.toml" in (tmp_path / "out").read_text(encoding="utf-8")


def test_sigterm_leaves_no_draft(tmp_path):
    with subprocess.Popen([*COMMAND, "export", "all", "-o", tmp_path / "v.xml"], cwd=ROOT) as run:
        while not any(tmp_path.iterdir()) and run.poll() is None:
            time.sleep(0.005)
        run.terminate()
    assert (run.returncode, list(tmp_path.iterdir())) == (128 + signal.SIGTERM, [])


def test_a_terminal_gets_a_progress_bar():
    import pty
    import termios

    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    subprocess.run([*COMMAND, "stats"], cwd=ROOT, stdout=subprocess.DEVNULL, stderr=terminal)
    assert b"% |" in os.read(screen, 4096)
    for each in (screen, terminal):
        os.close(each)
