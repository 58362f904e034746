# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl mpd, against Debian's mpd, with a folder for a panel."""

import http.server
import re
import shutil
import socket
import threading
import time
from pathlib import Path

import pytest

from machine.folder import PLAIN, Folder, wait_for
from machine.player import Player, silence


@pytest.fixture
def player(tmp_path_factory):
    # A socket's path must be short.
    with Player(tmp_path_factory.mktemp("mpd")) as player:
        yield player


@pytest.fixture
def panel(tmp_path, player, request):
    panel = Folder(tmp_path, getattr(request, "param", "16x2"))
    with panel.running("mpd", environment=player.environment) as tool:
        wait_for(lambda: panel.graphic)
        yield panel
        assert tool.poll() is None


def shows(panel, pattern):
    try:
        wait_for(lambda: re.fullmatch(pattern, "\n".join(panel.lines)))
    except TimeoutError:
        pytest.fail(f"{panel.lines} is not {pattern}; {panel.read('said')}")


def test_a_song_its_volume_a_pause_and_the_end(player, panel):
    player.play(TITLE="Été", ARTIST="Trio")
    shows(panel, r"Été - Trio\n0:0\d ?[▏▍]?")
    player.tell("seek", "1:40")
    shows(panel, r"Été - Trio\n1:41 █████[▌▊]")
    player.tell("volume", "25")
    shows(panel, r"Volume +25%\n████")
    player.tell("pause")
    shows(panel, r"Été - Trio\n⏸1:\d\d █+.?")
    player.tell("stop")
    wait_for(lambda: "#" in "".join(panel.dots))


@pytest.mark.parametrize("panel", ["20x4"], indirect=True)
def test_four_rows_and_a_title_that_scrolls(player, panel):
    player.play(TITLE="A title that is longer than the row", ARTIST="Trio")
    shows(panel, r"A title that is long\nTrio\n0:0\d / 3:20\n.?")
    shows(panel, r"that is longer than\nTrio\n0:\d\d / 3:20\n.+")


@pytest.mark.parametrize("panel", ["16x2", "100x16", "100x32"], indirect=True)
@pytest.mark.parametrize("title, rows", [("雨の歌", 8), ("바다", 16)])
def test_any_script(player, panel, tmp_path, title, rows):
    wanted = [row[:32] for row in Folder(tmp_path / "text").show("text", title).dots[:rows]]
    player.play(TITLE=title)
    wait_for(lambda: [row[:32] for row in panel.dots[:rows]] == wanted)
    first = panel.dots
    wait_for(lambda: panel.dots not in ([], first))


def test_a_title_is_only_ever_text(player, panel):
    player.play(TITLE="%n$(id)\\f\033\f;")
    shows(panel, r"%n\$\(id\)\\f +;\n0:.*")


def test_a_file_without_tags(player, panel):
    player.play("03 Naïve.v2.flac")
    shows(panel, r"03 Naïve\.v2\n0:.*")


class Station(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        for header in ("Content-Type: audio/flac", "icy-name: Radio Ö", "icy-metaint: 512"):
            self.send_header(*(part.encode().decode("latin-1") for part in header.split(": ")))
        self.end_headers()
        music = silence(3000)
        for start in range(0, len(music) - 512, 512):
            self.wfile.write(music[start:start + 512] + b"\2"
                             + b"StreamTitle='Duo - Song';".ljust(32, b"\0"))


@pytest.mark.parametrize("panel", ["20x4"], indirect=True)
def test_a_stream(player, panel):
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Station) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        player.tell("add", f"http://127.0.0.1:{server.server_port}/live")
        player.tell("play")
        shows(panel, r"Duo - Song\nRadio Ö\n0:\d\d.*\n.*")
        server.shutdown()


def test_mpd_goes_away(player, panel):
    player.play(TITLE="One")
    shows(panel, "One\n.*")
    player.__exit__()
    wait_for(lambda: panel.graphic)
    player.__enter__().play(TITLE="Two")
    shows(panel, "Two\n.*")
    assert panel.read("said").count(b"will keep trying") == 1


def test_mpd_goes_away_in_mid_conversation(tmp_path_factory):
    panel = Folder(tmp_path_factory.mktemp("panel"))
    address = str(panel.path / "socket")
    with socket.create_server(address, family=socket.AF_UNIX) as server, \
            panel.running("mpd", environment={"MPD_HOST": address}) as tool:
        server.settimeout(30)
        with server.accept()[0] as client:
            client.shutdown(socket.SHUT_RD)
            client.sendall(b"OK MPD 0.23.5\n")
            wait_for(lambda: panel.graphic or tool.poll())
        assert tool.poll() is None and b"will keep trying" in panel.read("said")


def test_the_panel_goes_away(player, panel):
    player.play(TITLE="One")
    shows(panel, "One\n.*")
    away = panel.path.rename(f"{panel.path}-away")
    wait_for(lambda: b"will keep trying" in (away / "said").read_bytes())
    (away / "text").unlink()
    shutil.move(away, panel.path)
    shows(panel, "One\n.*")


def test_host_and_port(tmp_path_factory):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    panel = Folder(tmp_path_factory.mktemp("panel"))
    with Player(tmp_path_factory.mktemp("mpd"), f'bind_to_address "127.0.0.1:{port}"') as player, \
            panel.running("mpd", environment={"MPD_HOST": "127.0.0.1", "MPD_PORT": str(port)}):
        player.play(TITLE="Remote")
        shows(panel, "Remote\n.*")


def wakes_in(seconds, process):
    def switches():
        status = Path(f"/proc/{process.pid}/status").read_text()
        return int(re.search(r"\nvoluntary_ctxt_switches:\s+(\d+)", status)[1])

    time.sleep(1)
    before = switches()
    time.sleep(seconds)
    return switches() - before


def test_it_goes_dark_and_then_never_wakes(player, tmp_path):
    panel = Folder(tmp_path, program=PLAIN)
    with panel.running("mpd", "--clock", "1", environment=player.environment) as tool:
        wait_for(lambda: panel.graphic)
        shows(panel, "\n")
        assert wakes_in(3, tool) == 0

        player.play(TITLE="Awake")
        shows(panel, "Awake\n.*")
        assert wakes_in(2, tool) > 0
        (panel.path / "dark_reason").write_text("power\n")
    with panel.running("mpd", environment=player.environment) as tool:
        assert wakes_in(3, tool) == 0
