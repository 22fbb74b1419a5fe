"""A server on this machine that stands in for the mirror. No test reaches any other."""

import hashlib
import io
import threading
import zipfile
from contextlib import contextmanager, suppress
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from json import dumps

from engine.editions.declaration import Download
from engine.reading_import import download
from tests.readings import font_named, made_up_records


@cache
def made_up_zip():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("Douri data/text.json", dumps(made_up_records(), ensure_ascii=False))
        archive.writestr("Douri font/font.ttf", font_named("made_up_douri"))
    return data.getvalue()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        self.send_response(self.server.status)
        self.send_header("Content-Length", str(len(self.server.body) + self.server.withheld))
        self.end_headers()
        with suppress(OSError):  # The client may have cancelled.
            self.wfile.write(self.server.body)

    def log_message(self, *_):
        pass


@contextmanager
def serving(monkeypatch):
    """Every reading that has a download gets this server's address, and the hash of its zip."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
    server.requests, server.status, server.body, server.withheld = [], 200, made_up_zip(), 0
    server.host = f"127.0.0.1:{server.server_port}"
    own = Download(f"http://{server.host}/made-up.zip", hashlib.sha256(server.body).hexdigest())
    declared = download._download
    monkeypatch.setattr(download, "_download", lambda reading: declared(reading) and own)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    with server:
        yield server
        server.shutdown()
