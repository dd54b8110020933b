import pytest

import hidrocheck


@pytest.fixture
def locked(company, cli):
    assert cli("lock", company / "design.yaml").exit_code == 0
    return company / "design.yaml"


def test_a_fresh_lock_holds_and_is_written_the_same_each_time(cli, locked):
    lock = locked.with_name("design.yaml.lock")
    first = lock.read_bytes()
    assert all(name in first for name in (b'"acme-sewers"', b'"acme-needle-valve"', b'"roughness"', b'"materials"'))
    assert b"orifice" not in first
    assert [cli(*command).exit_code for command in (("check", locked, "--locked"), ("lock", locked))] == [0, 0]
    assert lock.read_bytes() == first


@pytest.mark.parametrize("options", [{}, {"sensitivity": True}])
def test_options_do_not_change_the_knowledge_used(locked, options):
    assert hidrocheck.check(locked, locked=True, **options).ok


def test_one_edited_cell_is_reported_as_drift_and_stops_locked(cli, edit, locked):
    edit(locked.parent / "kb" / "valve.yaml", "7.4", "7.5")
    lenient, strict = cli("check", locked), cli("check", locked, "--locked")
    assert (lenient.exit_code, strict.exit_code) == (0, 2)
    assert all(
        "the content of `acme-needle-valve` has changed" in " ".join(run.stdout.split()) for run in (lenient, strict)
    )


def test_a_pack_taken_out_of_the_design_stops_locked(cli, edit, locked):
    edit(locked, "[acme-sewers]", "[es-sewer-practice]")
    edit(locked, ", growth: 25 %", "")
    assert "`acme-sewers` is in the lock and is no longer applied" in cli("check", locked, "--locked").stdout


def test_locked_needs_a_lock(cli, company):
    done = cli("check", company / "design.yaml", "--locked")
    assert (done.exit_code, "hidrocheck lock" in done.stdout) == (2, True)


@pytest.mark.parametrize("text", ["", "<<<<<<< HEAD\nhidrocheck_lock: 1\n=======\n", "hidrocheck_lock: 2\n"])
def test_a_broken_lock_is_an_error_that_the_lock_command_fixes(cli, locked, text):
    locked.with_name("design.yaml.lock").write_text(text)
    done = cli("check", locked)
    assert (done.exit_code, "design.yaml.lock" in done.stdout) == (2, True)
    assert [cli(*command).exit_code for command in (("lock", locked), ("check", locked, "--locked"))] == [0, 0]
