"""Downloads that fail or bring the wrong file. npm and pip ask only a server of the test's own."""

import hashlib
import json
import os
import shutil
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Event, Thread

import pytest

from bbmp_book.site.lite import __main__ as command
from bbmp_book.site.lite import runtime

pytest.importorskip("jupyterlite_pyodide_kernel")
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not shutil.which("npm"), reason="needs npm")]


class Registry(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        self.server.behaviour(self)

    def reply(self, content, kind):
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content.encode())

    def log_message(self, *_):
        pass


def refuses(request):
    request.send_error(403)


def hangs_up(request):
    request.close_connection = True


def never_answers(request):
    request.server.closing.wait()


def sends_other_files(request):
    version = runtime.PYODIDE_VERSION
    if request.path == "/pyodide":
        dist = {
            "tarball": f"http://{request.headers['Host']}/pyodide.tgz",
            "integrity": f"sha512-{runtime.PYODIDE_SHA512}",
        }
        release = {"name": "pyodide", "version": version, "dist": dist}
        request.reply(json.dumps({"versions": {version: release}}), "application/json")
    elif request.path == "/six/":
        request.reply('<a href="/six-1.0-py3-none-any.whl">six</a>', "text/html")
    else:
        request.reply("something else", "application/octet-stream")


@pytest.fixture
def registry(tmp_path, monkeypatch):
    server = ThreadingHTTPServer(("127.0.0.1", 0), Registry)
    server.requests, server.closing = [], Event()
    Thread(target=server.serve_forever, daemon=True).start()
    address = f"http://127.0.0.1:{server.server_port}/"
    for name in list(os.environ):
        if name.lower().startswith(("pip_", "npm_config_")) or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    settings = {
        "NO_PROXY": "127.0.0.1",
        "npm_config_registry": address,
        "npm_config_cache": str(tmp_path / "npm"),
        "npm_config_update_notifier": "false",
        "PIP_CONFIG_FILE": os.devnull,
        "PIP_INDEX_URL": address,
        "PIP_NO_CACHE_DIR": "1",
    }
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(runtime, "_PATIENCE_SECONDS", 2)
    yield server
    server.closing.set()
    server.shutdown()
    server.server_close()


@pytest.fixture(params=["npm", "pip"])
def site(request, tmp_path, monkeypatch):
    """A site with the workbook of an earlier build, whose next download falls to npm or to pip."""
    if request.param == "pip":
        monkeypatch.setattr(runtime, "_is_pinned_pyodide", lambda archive: True)
        monkeypatch.setattr(runtime, "WHEELS", tmp_path / "wheels.txt")
        runtime.WHEELS.write_text(f"six==1.0 --hash=sha256:{hashlib.sha256(b'six').hexdigest()}")
    (tmp_path / "html" / "lite").mkdir(parents=True)
    (tmp_path / "html" / "index.html").touch()
    return tmp_path / "html"


@pytest.mark.parametrize("behaviour", [refuses, hangs_up, never_answers])
def test_a_failed_download_is_one_line_and_no_error(site, registry, behaviour, capfd):
    registry.behaviour = behaviour
    command.main([str(site)])
    out, err = capfd.readouterr()
    (line,) = (out + err).splitlines()
    assert line.startswith("Left out: the workbook")
    assert "This command failed" in Path(line.partition("see ")[2]).read_text(encoding="utf-8")
    assert 1 <= len(registry.requests) <= 2
    assert not (site / "lite").exists()


def test_a_wrong_hash_stops_the_build(site, registry):
    registry.behaviour = sends_other_files
    with pytest.raises(SystemExit, match="wrong hash"):
        command.main([str(site)])
