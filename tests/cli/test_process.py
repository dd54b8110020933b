"""These tests run the command as a process, with consoles, pipes, files and hooks."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from ruamel.yaml import YAML

PROGRAM = Path(sys.executable).with_name("hidrocheck")
FAILING = "{id: Ω-1, type: sewer, manning_n: 0.013, diameter: 300 mm, slope: 0.5 %, flow: 300 l/s}"


def run(*words, env=(), **options):
    return subprocess.run(words, capture_output=True, check=False, env=os.environ | dict(env), **options)


def test_a_windows_1252_console_gets_ascii_equivalents(design):
    done = run(
        PROGRAM,
        "explain",
        design(FAILING),
        "Ω-1",
        "physics/capacity",
        "--lang",
        "es",
        env={"PYTHONIOENCODING": "cp1252"},
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert "flow <= capacity" in done.stdout.decode("cp1252")
    assert "diámetro" in done.stdout.decode("cp1252")


@pytest.mark.parametrize("name", ["text", "json"])
def test_a_closed_pipe_changes_no_exit_code(design, name):
    command = [PROGRAM, "check", design(FAILING), "--format", name]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 1)


def test_the_language_follows_the_locale(cli, design, monkeypatch):
    monkeypatch.setenv("LANG", "es_CO.UTF-8")
    assert "NO CUMPLE" in cli("check", design(FAILING)).stdout
    assert "FAILS" in cli("check", design(FAILING), "--lang", "en").stdout


@pytest.mark.parametrize(
    ("words", "code", "expected_text"),
    [
        ("--lang es check --help", 0, "Muestra esta ayuda"),
        ("--help --lang es", 0, "Órdenes:"),
        ("check --lang es", 2, "falta el argumento"),
        ("--lang es check a.yaml --rule x", 2, "no existe la opción"),
        ("check", 2, "Missing argument"),
    ],
)
def test_help_and_usage_errors_are_in_the_language_asked_for(words, code, expected_text):
    done = run(PROGRAM, *words.split(), encoding="utf-8")
    assert (done.returncode, expected_text in (done.stderr if code else done.stdout)) == (code, True)


def test_a_report_is_not_written_under_another_program_s_extension(cli, design, tmp_path):
    done = cli("check", design(FAILING), "-o", tmp_path / "anejo.pdf")
    assert (done.exit_code, ".html" in done.stderr, list(tmp_path.iterdir())) == (2, True, [])


def test_the_format_follows_the_extension_and_no_input_is_overwritten(cli, write):
    table = write("a.csv", "id;DN (mm);i (%);n;Q (l/s)\na;400;1;0,013;9\n")
    path = write("a.yaml", "hidrocheck: 1\nrules: physics\nimport: {file: a.csv, type: sewer}")
    before = (path.read_bytes(), table.read_bytes())
    assert [cli("check", path, "-o", output).exit_code for output in (path, table, path.with_suffix(".xml"))] == [
        2,
        2,
        0,
    ]
    assert (path.read_bytes(), table.read_bytes()) == before
    assert "<testsuites" in path.with_suffix(".xml").read_text(encoding="utf-8")


def test_a_folder_is_checked_without_its_other_yaml(cli, design, write, tmp_path):
    other = write("compose.yaml", "services: {web: [")
    assert cli("check", "--designs-only", other).exit_code == 0
    assert cli("check", tmp_path).exit_code == 2
    shutil.copy(design(FAILING), tmp_path)
    assert cli("check", tmp_path).exit_code == 1


@pytest.mark.parametrize("head", ["Hidrocheck: 1\nRules: physics\nElements:", "elements:"])
def test_a_design_with_faulty_first_lines_is_not_skipped(cli, write, head):
    assert cli("check", "--designs-only", write("a.yaml", f"{head}\n  - {FAILING}")).exit_code == 2


def test_linked_folders_are_checked_once(cli, design, write, tmp_path):
    top, linked = write("top/notes.txt", "").parent, write("linked/notes.txt", "").parent
    shutil.copy(design(FAILING), linked)
    (top / "common").symlink_to(linked)
    (linked / "back").symlink_to(top)
    assert cli("check", top).stdout.count("    Ω-1  ") == 1


@pytest.mark.parametrize("name", ["a.yaml.lock", "other.yaml"])
def test_a_report_does_not_replace_a_lock_or_another_design(cli, design, write, name):
    kept = write(name, "kept")
    assert (cli("check", design(FAILING), "-o", kept).exit_code, kept.read_text()) == (2, "kept")


def test_the_shell_completes_packs():
    words = {"_HIDROCHECK_COMPLETE": "complete_bash", "COMP_WORDS": "hidrocheck check --rules co-", "COMP_CWORD": "3"}
    assert run(PROGRAM, env=words).stdout.split() == [b"co-ras-2017"]


@pytest.mark.skipif(sys.platform == "win32", reason="the action runs on Linux and macOS")
def test_the_action_annotates_and_summarises(root, design, tmp_path):
    (tmp_path / "hidrocheck").mkdir()
    (tmp_path / "hidrocheck" / "bin").symlink_to(PROGRAM.parent)
    shutil.copy(design(FAILING), tmp_path / "red 1.yaml")
    script = YAML(typ="safe").load(root / "action.yml")["runs"]["steps"][-1]["run"]
    env = {
        "RUNNER_TEMP": str(tmp_path),
        "GITHUB_STEP_SUMMARY": "page.md",
        "PATHS": "red 1.yaml\n",
        "ARGUMENTS": '--lang es\n--output "anejo $(1).html"',
    }
    done = run("bash", "-eo", "pipefail", "-c", script, env=env, cwd=tmp_path)
    assert (done.returncode, done.stdout.startswith(b"::error file=red 1.yaml,line=4,")) == (1, True)
    assert "NO CUMPLE" in (tmp_path / "page.md").read_text(encoding="utf-8")
    assert (tmp_path / "anejo $(1).html").read_text(encoding="utf-8").startswith("<!DOCTYPE html>")
    assert run("bash", "-eo", "pipefail", "-c", script, env=env | {"ARGUMENTS": ""}, cwd=tmp_path).stdout.startswith(
        b"::error"
    )


def test_tracked_leaves_out_the_designs_that_git_does_not_have(root, design, tmp_path):
    shutil.copy(root / "examples" / "sewer.yaml", tmp_path)
    shutil.copy(design(FAILING), tmp_path / "draft.yaml")
    run("git", "init", cwd=tmp_path)
    for added, code in (("sewer.yaml", 0), ("draft.yaml", 1)):
        run("git", "add", added, cwd=tmp_path)
        assert run(PROGRAM, "check", "--tracked", ".", cwd=tmp_path).returncode == code
    assert run(PROGRAM, "check", "--tracked", ".", "typo.yaml", cwd=tmp_path).returncode == 2


@pytest.mark.packaging
def test_pre_commit_installs_and_runs_the_hooks(root, design, write, tmp_path):
    head = run("git", "rev-parse", "HEAD", cwd=root, text=True).stdout.strip()
    hooks = "[{id: hidrocheck}, {id: hidrocheck-all}]"
    project = write("project/.pre-commit-config.yaml", f"repos: [{{repo: {root}, rev: {head}, hooks: {hooks}}}]").parent
    shutil.copy(root / "examples" / "sewer.yaml", project)
    run("git", "init", cwd=project)

    def commit_check():
        run("git", "add", ".", cwd=project)
        env = {"PRE_COMMIT_HOME": str(tmp_path / "cache")}
        return run(sys.executable, "-m", "pre_commit", "run", env=env, cwd=project, text=True).stdout

    assert commit_check().count("Passed") == 2
    shutil.copy(design(FAILING), project)
    assert commit_check().count("Ω-1  the flow of") == 2


@pytest.mark.skipif(sys.platform == "win32", reason="the test needs a pseudo-terminal")
def test_a_terminal_shows_a_progress_line_that_is_then_erased():
    screen, terminal = os.openpty()
    script = (
        "import sys, time; from hidrocheck import api; from hidrocheck.cli import main;"
        "api.read_design = lambda *_: (time.sleep(1.5), sys.exit(3)); main()"
    )
    assert (
        subprocess.run([sys.executable, "-c", script, "check", "a.yaml"], stderr=terminal, check=False).returncode == 3
    )
    shown = os.read(screen, 10_000).decode()
    assert "s · reading" in shown
    assert shown.endswith(" \r")
