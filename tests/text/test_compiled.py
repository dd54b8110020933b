"""A compiled copy is used only if it is current, whole and private. Any fault of the cache costs nothing but time."""

import os
import pickle
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from hidrocheck.text import compiled as module
from hidrocheck.text.compiled import compiled

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs the owners and modes of POSIX")


@pytest.fixture
def store(tmp_path, monkeypatch, write):
    """Return a built-in file, an empty cache, and a function that compiles the file and records each build."""
    monkeypatch.setattr(module, "DATA", tmp_path / "data")
    monkeypatch.setenv("HIDROCHECK_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("USERPROFILE", str(tmp_path))
    source, builds = write("data/folder/a.txt", "one"), []

    def build(path):
        builds.append(path)
        return [file.read_text() for file in (sorted(path.iterdir()) if path.is_dir() else [path])]

    build.__module__ = module.__name__
    cache = tmp_path / "cache"
    return SimpleNamespace(source=source, cache=cache, builds=builds, load=lambda path=source: compiled(build, path))


def test_a_file_is_compiled_once_and_each_caller_gets_its_own_copy(store):
    store.load().append("changed by the caller")
    assert (store.load(), len(store.builds)) == (["one"], 1)


def test_an_edit_takes_effect_even_if_it_keeps_the_size_and_the_date(store):
    store.load()
    before = store.source.stat()
    store.source.write_text("two")
    os.utime(store.source, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert store.load() == ["two"]
    assert len(list(store.cache.iterdir())) == 1


def test_a_new_file_in_a_folder_takes_effect(store):
    assert store.load(store.source.parent) == ["one"]
    store.source.with_name("b.txt").write_text("two")
    assert store.load(store.source.parent) == ["one", "two"]


def test_a_users_file_is_never_stored(store, write):
    assert store.load(write("own.txt", "mine")) == ["mine"]
    assert not store.cache.exists()


def test_nothing_is_stored_after_the_code_has_changed_under_a_running_process(store, monkeypatch):
    monkeypatch.setattr(module, "_code_digest", lambda: b"edited")
    assert store.load() == ["one"]
    assert not store.cache.exists()


@pytest.mark.parametrize("damage", [lambda _: b"", lambda old: old[:-3], lambda old: old.replace(b"one", b"owe")])
def test_a_damaged_copy_is_replaced(store, damage):
    store.load()
    (copy,) = store.cache.iterdir()
    copy.write_bytes(damage(copy.read_bytes()))
    assert (store.load(), store.load(), len(store.builds)) == (["one"], ["one"], 2)


@posix
@pytest.mark.parametrize("fault", ["open folder", "group's folder", "open file", "link", "other owner"])
def test_nothing_is_unpickled_that_another_user_could_have_written(store, monkeypatch, tmp_path, fault):
    store.load()
    (copy,) = store.cache.iterdir()
    other_user = os.geteuid() + 1
    {
        "open folder": lambda: store.cache.chmod(0o777),
        "group's folder": lambda: store.cache.chmod(0o770),
        "open file": lambda: copy.chmod(0o666),
        "link": lambda: copy.symlink_to(copy.rename(tmp_path / "elsewhere")),
        "other owner": lambda: monkeypatch.setattr(os, "geteuid", lambda: other_user),
    }[fault]()
    monkeypatch.setattr(pickle, "loads", lambda _: pytest.fail("unpickled"))
    assert store.load() == ["one"]


@pytest.mark.parametrize(("profile", "builds"), [(".", 1), ("another", 2)])
def test_on_windows_the_cache_must_be_inside_the_users_profile(store, monkeypatch, tmp_path, profile, builds):
    monkeypatch.setattr(module.Path, "home", lambda: tmp_path / profile)
    monkeypatch.setattr(module, "sys", SimpleNamespace(platform="win32", version=sys.version))
    assert (store.load(), store.load(), len(store.builds)) == (["one"], ["one"], builds)


def test_a_cache_that_cannot_be_made_only_costs_time(store):
    store.cache.write_text("a file is in the way")
    assert store.load() == store.load() == ["one"]


def test_a_full_or_read_only_disk_leaves_no_draft(store, monkeypatch):
    def refuse(*_):
        raise OSError("read-only file system")

    monkeypatch.setattr(module.Path, "replace", refuse)
    assert store.load() == ["one"]
    assert not list(store.cache.iterdir())


def test_an_account_without_a_home_only_costs_time(store, monkeypatch):
    def no_home():
        raise RuntimeError("Could not determine home directory.")

    for name in ("HIDROCHECK_CACHE", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(module.Path, "home", no_home)
    assert store.load() == ["one"]


def test_writers_that_race_leave_one_whole_copy(store):
    store.source.write_text(text := "x" * 1_000_000)
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda _: store.load(), range(16))) == [[text]] * 16
    builds = len(store.builds)
    assert (store.load(), len(store.builds), len(list(store.cache.iterdir()))) == ([text], builds, 1)


def test_a_change_to_the_code_of_a_checkout_takes_effect(root, tmp_path, write):
    shutil.copytree(root / "hidrocheck", tmp_path / "hidrocheck", ignore=shutil.ignore_patterns("__pycache__"))
    write("kb/a.yaml", "key: 1")
    script = "from hidrocheck.text.plain_data import plain_data; print(plain_data('a'))"
    environment = os.environ | {"HIDROCHECK_CACHE": str(tmp_path / "cache"), "PYTHONPATH": str(tmp_path)}

    def run():
        return subprocess.check_output([sys.executable, "-Bc", script], cwd=tmp_path, env=environment, text=True)

    assert run() == "{'key': 1}\n"
    assert list((tmp_path / "cache").iterdir())
    loader = tmp_path / "hidrocheck" / "text" / "plain_data.py"
    loader.write_text(loader.read_text().replace("return dict(", "return list("))
    assert run() == "['key']\n"
