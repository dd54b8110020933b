import os
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest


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
    def serving():
        folder = tmp_path_factory.mktemp("server")
        words = [sys.executable, "-m", "hidrocheck", "serve", "--no-browser", "--port", "0", "--lang", "en"]
        with subprocess.Popen(words, stdout=subprocess.PIPE, env=os.environ | {"TMPDIR": str(folder)}) as process:
            try:
                yield Server(process, process.stdout.readline().decode().strip(), folder)
            finally:
                process.terminate()

    return serving


@pytest.fixture(scope="module")
def server(serving):
    with serving() as running:
        yield running


@pytest.fixture(scope="session")
def unclear(root):
    """Return the example schedule with an unrecognisable heading over its flows."""
    return (root / "examples" / "barrio.csv").read_text(encoding="utf-8").replace("Caudal (l/s)", "Dato 7")
