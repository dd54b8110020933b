"""These tests check that an engine which crashes or never ends is reported, and leaves nothing behind."""

import importlib.util
import os
import signal
import subprocess
import sys
import time

import pytest

from hidrocheck import InputError
from hidrocheck.readers.models.engines import Engine


@pytest.fixture
def endless(root, write):
    """Return the path of an EPANET model that would take far too long to run."""
    text = (root / "examples" / "water.inp").read_text(encoding="utf-8")
    return write("endless.inp", text.replace("48:00", "500000:00\nHydraulic Timestep 0:00:01"))


def test_a_crash_is_an_error(write, tmp_path, monkeypatch):
    write("crashing.py", "import os\nprint('loaded\\nout of memory', flush=True)\nos._exit(139)")
    monkeypatch.syspath_prepend(tmp_path)
    engine = Engine("X", "x", "os", "crashing", lambda _: iter(()))
    with pytest.raises(InputError, match="X stopped: out of memory"), engine.working_folder() as folder:
        engine.run(folder, [], "x")


def test_a_run_is_stopped_at_the_time_limit(endless, check_file, monkeypatch):
    monkeypatch.setenv("HIDROCHECK_TIME_LIMIT", "0.5 s")
    assert "time limit of 0.5 s" in check_file(endless, rules="physics").errors[0][1]


@pytest.mark.skipif(sys.platform == "win32", reason="it sends a signal to a group of processes")
def test_ctrl_c_leaves_no_process_folder_or_traceback(endless, tmp_path):
    (scratch := tmp_path / "scratch").mkdir()
    command = [sys.executable, "-m", "hidrocheck", "check", endless, "--rules", "physics"]
    with subprocess.Popen(
        command,
        env=os.environ | {"TMPDIR": str(scratch)},
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as check:
        while check.poll() is None and not any(scratch.glob("*/model.rpt")):
            time.sleep(0.02)
        check.send_signal(signal.SIGINT)
        assert (check.stderr.read(), check.wait(), list(scratch.iterdir())) == (b"", 130, [])
    with pytest.raises(ProcessLookupError):
        os.killpg(check.pid, 0)


def test_without_the_engine_its_extra_is_named(endless, check_file, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda _: None)
    assert "`epanet` extra" in check_file(endless, rules="physics").errors[0][1]
