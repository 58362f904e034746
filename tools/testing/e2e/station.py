# SPDX-License-Identifier: GPL-2.0-only
"""A radio station on loopback. Give it a name, and a title in bytes."""

import functools
import http.server
import threading
from contextlib import contextmanager

from machine.player import silence


@functools.cache
def endless_silence():
    """As on the air, its header gives no length."""
    music = bytearray(silence(3000))
    music[22:26] = bytes(4)
    return music


class Station(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Type", "audio/flac")
        self.send_header("icy-metaint", "512")
        if self.server.name:
            self.send_header("icy-name", self.server.name.encode().decode("latin-1"))
        self.end_headers()
        music = endless_silence()
        for start in range(0, len(music) - 512, 512):
            self.wfile.write(music[start:start + 512] + b"\5"
                             + (b"StreamTitle='%s';" % self.server.title).ljust(80, b"\0"))

    def log_message(self, *_):
        pass


@contextmanager
def on_the_air():
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Station) as server:
        server.address = f"http://127.0.0.1:{server.server_port}/live"
        server.handle_error = lambda *_: None
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
