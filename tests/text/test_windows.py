"""These tests imitate the conditions of Windows on any system."""

import io
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from hidrocheck.cli import console
from hidrocheck.text import windows
from hidrocheck.text.errors import InputError
from hidrocheck.text.files import read_bytes
from hidrocheck.text.output import write_file


@pytest.fixture
def on_windows(monkeypatch):
    monkeypatch.setattr(windows, "is_windows", lambda: True)


def refuse(*_):
    raise PermissionError(13, "Access is denied")


@pytest.mark.parametrize(("is_terminal", "calls"), [(True, ["enabled"]), (False, [])])
def test_colour_is_enabled_in_a_console_but_not_in_a_pipe(on_windows, monkeypatch, is_terminal, calls):
    seen, stream = [], io.StringIO()
    stream.isatty = lambda: is_terminal
    monkeypatch.setitem(
        sys.modules, "colorama", SimpleNamespace(just_fix_windows_console=lambda: seen.append("enabled"))
    )
    monkeypatch.setattr(sys, "stdout", stream)
    monkeypatch.setattr(sys, "stderr", io.StringIO())
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.delenv("TERM", raising=False)
    console.prepare_streams()
    assert seen == calls


def test_a_command_is_quoted_for_the_windows_prompt(on_windows):
    arguments = ["hidrocheck", "check", "red año 2 (final).yaml", "a&b.yaml", "diseño.yaml"]
    assert windows.command_line(arguments) == 'hidrocheck check "red año 2 (final).yaml" "a&b.yaml" diseño.yaml'


def test_a_report_that_is_open_in_excel_is_kept_and_the_user_is_told_to_close_it(on_windows, monkeypatch, write):
    report = write("revision.xlsx", "old")
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(InputError, match="open in another program"):
        write_file(report, b"new")
    assert (list(report.parent.iterdir()), report.read_text()) == ([report], "old")


def test_a_folder_that_cannot_be_written_is_not_blamed_on_excel(on_windows, monkeypatch, tmp_path):
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(InputError, match="cannot be written"):
        write_file(tmp_path / "revision.xlsx", b"new")


def test_a_locked_input_gets_the_same_advice(on_windows, monkeypatch, write):
    schedule = write("tramos.xlsx", "locked")
    monkeypatch.setattr(Path, "read_bytes", refuse)
    with pytest.raises(InputError, match="open in another program"):
        read_bytes(schedule, 100)


def test_a_design_is_checked_without_the_c_parser_of_yaml(root):
    program = (
        "import sys; sys.modules['_ruamel_yaml'] = sys.modules['_ruamel_yaml_clibz'] = None\n"
        "import hidrocheck, ruamel.yaml\n"
        "print(ruamel.yaml.__with_libyaml__, hidrocheck.check('examples/sewer.yaml').ok)"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=root, capture_output=True, text=True)
    assert done.stdout.split() == ["False", "True"], done.stderr
