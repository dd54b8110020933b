import html
import json
import os
import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import openpyxl
import pytest

from hidrocheck.reports import Style
from hidrocheck.web.checking import PageChecker


@dataclass
class Server:
    process: subprocess.Popen
    address: str
    folder: Path  # The server keeps its temporary files here.

    def request(self, method, path, body=None, headers=None):
        connection = HTTPConnection(urlsplit(self.address).netloc, timeout=120)
        try:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return response.status, response.read().decode("utf-8", "replace")
        finally:
            connection.close()

    def upload(self, files):
        _, token = self.request("POST", "/uploads")
        for name, text in files.items():
            assert self.request("PUT", f"/uploads/{token}/files?{urlencode({'name': name})}", text.encode())[0] == 204
        return f"/uploads/{token}"


@pytest.fixture(scope="session")
def serving(tmp_path_factory):
    @contextmanager
    def serving(*options, setup=""):
        """Start a server. `setup` is Python code that runs in the server's process first."""
        folder = tmp_path_factory.mktemp("server")
        words = [sys.executable, "-c", f"{setup}\nimport runpy; runpy.run_module('hidrocheck', run_name='__main__')"]
        words += ["serve", "--no-browser", "--port", "0", *options]
        with subprocess.Popen(words, stdout=subprocess.PIPE, env=os.environ | {"TMPDIR": str(folder)}) as process:
            try:
                yield Server(process, process.stdout.readline().decode().strip(), folder)
            finally:
                process.terminate()

    return serving


@pytest.fixture(scope="module")
def server(serving):
    with serving("--lang", "en") as running:
        yield running


@pytest.fixture(scope="session")
def unclear(root):
    """Return the example schedule with an unrecognisable heading over its flows."""
    return (root / "examples" / "barrio.csv").read_text(encoding="utf-8").replace("Caudal (l/s)", "Dato 7")


class Visit:
    """A user's visit to the page, without a server or a browser. `form` holds what the user has chosen so far."""

    def __init__(self, files, *form, language="en"):
        self.checker, self.files, self.form, self.style = PageChecker(), files, list(form), Style(language)

    def ask(self, route, *pairs, **fields):
        return getattr(self.checker, route)(self.files, [*self.form, *pairs, *fields.items()], self.style)

    @property
    def page(self):
        return self.ask("check")

    @property
    def headline(self):
        match = re.search(r'class="headline[^>]*><strong>([^<]*)', self.page)
        return match and match[1]

    @property
    def view(self):
        return json.loads(re.search(r'<script type="application/json">(.*?)</script>', self.page)[1])

    def edit(self, address, key, text, unit=""):
        self.form.append(("step", self.ask("edit", ("typed", json.dumps([address, key, text, unit])))))

    def press_first_button(self, piece):
        self.form.append(("step", html.unescape(re.search(r'data-step="([^"]*)"', piece)[1])))

    def save(self, key, folder="saved"):
        name, content = self.ask("download", download=key)
        Path(folder).mkdir(exist_ok=True)
        (path := Path(folder, name)).write_bytes(content)
        return path


@pytest.fixture
def visit(tmp_path, monkeypatch):
    """Return the class of a visit, with the test's folder as the upload."""
    monkeypatch.chdir(tmp_path)
    return Visit


@pytest.fixture
def workbook(root, tmp_path):
    """Return the main line of the example schedule as a workbook. Only its sewer T4 fails, being too flat."""
    book = openpyxl.Workbook()
    for line in (root / "examples" / "barrio.csv").read_text(encoding="utf-8").splitlines()[:8]:
        cells = line.split(";")
        book.active.append([float(cell.replace(",", ".")) if cell[:1].isdigit() else cell or None for cell in cells])
    book.save(path := tmp_path / "obra.xlsx")
    return path
