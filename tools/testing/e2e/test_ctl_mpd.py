# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing, against Debian's mpd, with a folder for a panel."""

import random
import re
import shutil
import signal
import socket
import struct
import threading
import time

import pytest

from helpers import every
from machine.folder import PLAIN, Folder, wait_for
from machine.player import FOLLOW_MPD, Player, flac
from playing import playing, screens_during, shows, shows_the_clock, wakes_in

pytestmark = pytest.mark.tool


@pytest.fixture
def player(tmp_path_factory):
    # A socket's path must be short.
    # Comments as on moOde. By default MPD would drop a comment before the tool saw it.
    with Player(tmp_path_factory.mktemp("mpd"), 'metadata_to_use "+comment"') as player:
        yield player


@pytest.fixture
def panel(tmp_path, player, request):
    panel = Folder(tmp_path, getattr(request, "param", "16x2"))
    with panel.running(*FOLLOW_MPD, environment=player.environment) as tool:
        wait_for(lambda: panel.lines or panel.dots)
        yield panel
        assert tool.poll() is None


def test_a_song_its_volume_a_pause_and_the_end(player, panel):
    player.play(TITLE="Été", ARTIST="Trio")
    shows(panel, r"Été\nTrio {8}0:0\d")
    player.tell("seek", "1:40")
    shows(panel, r"Été\nTrio {8}1:41")
    player.tell("volume", "25")
    shows(panel, r"Volume +25%\n████_{12}")
    player.tell("pause")
    shows(panel, r"Été\nTrio {6}⏸ 1:\d\d")
    player.tell("stop")
    wait_for(lambda: "#" in "".join(panel.dots))


@pytest.mark.parametrize("panel", ["20x4"], indirect=True)
def test_four_rows_and_a_title_that_scrolls(player, panel):
    player.play(TITLE="A title that is longer than the row", ARTIST="Trio", ALBUM="Live")
    shows(panel, r"A title that is long\nTrio\nLive\n▶ 0:0\d ._{7} 3:20")
    shows(panel, r"that is longer than\nTrio\nLive\n▶ 0:\d\d .{8} 3:20")


@pytest.mark.parametrize("panel", ["16x2", "100x16", "100x32"], indirect=True)
@pytest.mark.parametrize("title, rows", [("雨の歌", 8), ("바다", 16)])
def test_any_script(player, panel, tmp_path, title, rows):
    wanted = [row[:32] for row in Folder(tmp_path / "other").show("text", title).dots[:rows]]
    player.play(TITLE=title)
    wait_for(lambda: [row[:32] for row in panel.dots[:rows]] == wanted)
    first = panel.dots
    wait_for(lambda: panel.dots not in ([], first))


def test_a_title_is_only_ever_text(player, panel):
    player.play(TITLE="%n$(id)\\f\033\f;")
    shows(panel, r"%n\$\(id\)\\f ;\n.*")


def test_a_file_without_tags(player, panel):
    player.play("03 Naïve.v2.flac")
    shows(panel, r"03 Naïve\.v2\n._{10} 0:0\d")


@pytest.mark.parametrize("panel", ["20x4"], indirect=True)
def test_what_stations_send(player, panel, station):
    station.name = "Jazz Ö"
    for sent, shown in {
        "Duo - Song": "Duo - Song\nJazz Ö", " - ": "Jazz Ö\n",
        "Duo" + " " * 20 + "- Sun": "Duo - Sun\nJazz Ö", "jazz Ö": "Jazz Ö\n",
        'artist="Duo",title="Sun",url="spot=1"': "Sun\nDuo - Jazz Ö",
        "Trio~Moon~~~~~2020": "Moon\nTrio - Jazz Ö", "Solo - ": "Solo\nJazz Ö",
        'Duo - text="Rain" song_spot="M"': "Rain\nDuo - Jazz Ö", "R&amp;B": "R&B\nJazz Ö",
    }.items():
        station.title = sent.encode()
        for command in (["clear"], ["add", station.address], ["play"]):
            player.tell(*command)
        wait_for(lambda: sent.strip() in player.ask("current", "-f", "%title%"))
        shows(panel, shown + r"\n\n▶ 0:\d\d")


def test_the_charset_cure(player, panel, station):
    station.name, station.title = "", "Привет".encode("cp1251")
    player.tell("add", station.address + "#charset=cp1251")
    player.tell("play")
    shows(panel, "Привет\n.*")


@pytest.mark.parametrize("name, playlist", [
    ("a.m3u", "#EXTM3U\n#EXTINF:-1,My Jazz\n%s\n"),
    ("a.pls", "[playlist]\nNumberOfEntries=1\nFile1=%s\nTitle1=My Jazz\n")], ids=["m3u", "pls"])
def test_a_station_named_only_by_its_playlist(player, panel, station, name, playlist):
    station.name, station.title = "", b"Duo - Song"
    (player.path / "music" / name).write_text(playlist % station.address)
    player.tell("load", name)
    time.sleep(0.5)
    player.tell("play")
    shows(panel, r"Duo - Song\nMy Jazz +0:0[2-9]")


def test_a_station_that_cannot_be_reached(player, panel):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        player.tell("add", f"http://127.0.0.1:{closed.getsockname()[1]}/")
        player.ask("play")
        shows(panel, "MPD error\nFailed to decode")
    shows_the_clock(panel)


def test_a_password_in_an_address_never_shows(player, tmp_path_factory):
    """MPD itself takes it out of an http address, but leaves it in an rtsp one."""
    panel = Folder(tmp_path_factory.mktemp("panel"), "64x4")
    with socket.create_server(("127.0.0.1", 0)) as mute:
        host = f"127.0.0.1:{mute.getsockname()[1]}"
        player.tell("add", f"rtsp://me:{'secret' * 30}@{host}/live")
        player.ask("play")
        assert "secret" in player.ask("current", "--format=%file%")

        with playing(panel, "--source=mpd", "--format=%file%", environment=player.environment):
            shows(panel, f"rtsp://{host}/live\n*")
            mute.close()
            wait_for(lambda: re.search("ERROR.*secret", player.ask("status")))
            shows(panel, 'MPD error\nFailed to decode "?rtsp://127.0.0.1; .*\n*')


@pytest.mark.parametrize("rest", ["t?sig=KEY", "live/ann/KEY/1.mp3", "a b;c/KEY#KEY"])
def test_an_error_shows_only_the_host(player, tmp_path_factory, rest):
    panel = Folder(tmp_path_factory.mktemp("panel"), "64x4")
    with socket.socket() as closed, playing(panel, "--source=mpd", environment=player.environment):
        closed.bind(("127.0.0.1", 0))
        player.play(TITLE="Heard")
        shows(panel, "(?s)Heard.*")
        player.tell("clear")
        player.tell("add", f"http://127.0.0.1:{closed.getsockname()[1]}/{rest}")
        player.ask("play")
        shows(panel, '(?s)MPD error\nFailed to decode "?http://127.0.0.1; CURL.*')
        assert "KEY" in player.ask("status")


def test_the_log_shows_only_the_host(tmp_path):
    panel = Folder(tmp_path)
    with socket.create_server(f"{tmp_path}/mpd", family=socket.AF_UNIX) as server, \
            playing(panel, "--source=mpd", environment={"MPD_HOST": f"{tmp_path}/mpd"}), \
            server.accept()[0] as client:
        client.sendall(b"OK MPD 0.23.5\n")
        for answer in (b"OK\n", b"ACK [5@0] {status} http://ann:KEY@host/KEY?KEY; why\n"):
            client.recv(999)
            client.sendall(answer)
        wait_for(lambda: b"will keep trying" in panel.read("said"))
    assert b"{status} http://host; why" in panel.read("said")


@pytest.mark.parametrize("tags, shown", [
    (["TITLE=Song", "COMMENT=" + "x" * 5000], "Song\n.*"),
    (["TITLE=" + "é" * 2500], "é{16}\n.*"),
    (["TITLE=Song", "ARTIST=Ann", "ARTIST=Bob"], "Song\nAnn, Bob .*"),
    (["TITLE=Song", "ALBUMARTIST=Band"], "Song\nBand .*"),
], ids=["comment", "title", "two", "album"])
def test_tags(player, panel, tags, shown):
    player.play("song.flac", 200, *tags)
    with socket.socket(socket.AF_UNIX) as client:
        client.connect(player.environment["MPD_HOST"])
        client.sendall(b"currentsong\nclose\n")
        answer = client.makefile().read()
    assert every(f": {tag.split('=')[1]}\n" in answer for tag in tags)
    shows(panel, shown)
    assert panel.read("said") == b""


def in_formats(panel, player, *formats, settings=""):
    return playing(panel, "--source=mpd", *(f"--format={each}" for each in formats),
                   settings=settings, environment=player.environment)


def test_dsd_has_one_bit(player, tmp_path_factory):
    sound, rate = b"\x69" * 4096 * 2 * 200, 64 * 44100
    (player.path / "music/a.dsf").write_bytes(
        struct.pack("<4s3Q", b"DSD ", 28, 92 + len(sound), 0)
        + struct.pack("<4sQ6IQ2I", b"fmt ", 52, 1, 0, 2, 2, rate, 1, len(sound) * 4, 4096, 0)
        + struct.pack("<4sQ", b"data", 12 + len(sound)) + sound)
    for command in (["rescan"], ["add", "a.dsf"], ["repeat", "on"], ["play"]):
        player.tell(*command)
    panel = Folder(tmp_path_factory.mktemp("panel"))
    with in_formats(panel, player, "%bits% %channels%", "%audioformat%"):
        shows(panel, "1 2\ndsd64:2")


def test_the_bit_rate_is_fresh_while_it_shows_and_else_not_asked_for(tmp_path_factory):
    """Two seconds of silence take next to no bits, and the noise after them 64 kbit/s."""
    panel, log = Folder(tmp_path_factory.mktemp("panel")), tmp_path_factory.mktemp("log") / "log"
    with Player(tmp_path_factory.mktemp("mpd"), f'log_level "verbose"\nlog_file "{log}"') as mpd, \
            in_formats(panel, mpd, settings="[playing]\nrow0 = %kbitrate%") as tool:
        (mpd.path / "music/a.flac").write_bytes(flac(bytes(16000) + random.randbytes(800000)))
        shows_the_clock(panel)
        for command in (["rescan"], ["add", "a.flac"], ["play"]):
            mpd.tell(*command)
        shows(panel, r"6\d\n", 15)

        panel.settings.write_text("[playing]\nrow0 = %file%")
        tool.send_signal(signal.SIGHUP)
        shows(panel, "a.flac\n")
        time.sleep(1.2)
        asked = log.read_text().count('"currentsong"')
        time.sleep(2)
        assert log.read_text().count('"currentsong"') == asked > 2


def test_the_next_song_is_asked_for_only_if_a_page_has_it(tmp_path_factory):
    panel, log = Folder(tmp_path_factory.mktemp("panel")), tmp_path_factory.mktemp("log") / "log"
    with Player(tmp_path_factory.mktemp("mpd"), f'log_level "verbose"\nlog_file "{log}"') as mpd, \
            in_formats(panel, mpd, settings="[playing]\nrow0 = %title% %length%") as tool:
        mpd.play("b.flac", TITLE="Two")
        mpd.play(TITLE="One")
        for command in (["pause"], ["add", "b.flac"], ["add", "rtsp://me:secret@127.0.0.1:1/r"]):
            mpd.tell(*command)
        shows(panel, "One 3\n")
        assert "currentsong" in log.read_text() and "playlistid" not in log.read_text()

        panel.settings.write_text("[playing]\nrow0 = %next%|none")
        tool.send_signal(signal.SIGHUP)
        for shown in ("Two", "127.0.0.1"):
            shows(panel, shown + "\n", 10)
            mpd.tell("del", "2")
        shows(panel, "none\n", 10)


def test_the_volume_and_the_queue_while_stopped(player, tmp_path_factory):
    panel = Folder(tmp_path_factory.mktemp("panel"))
    player.play(TITLE="One")
    for command in (["volume", "40"], ["stop"]):
        player.tell(*command)
    with in_formats(panel, player, settings="[stopped]\nrow0 = %volume% %length% %random%\n"
                                            "row1 = %title%|none"):
        shows(panel, " 40% 1 off\nnone")
        for command in (["add", "song.flac"], ["random", "on"]):
            player.tell(*command)
        shows(panel, " 40% 2 on\nnone")


def test_a_stop_counts_after_a_second(player, panel):
    player.play(TITLE="One")
    shows(panel, "One\n.*")
    with socket.socket(socket.AF_UNIX) as client:
        client.connect(player.environment["MPD_HOST"])
        client.sendall(b"stop\nclear\n")
        threading.Timer(0.4, client.sendall, [b"add song.flac\nplay\n"]).start()
        assert {screen[0] for screen in screens_during(panel, 2)} == {"One"}


@pytest.mark.long
def test_a_server_that_freezes_is_noticed(player, panel):
    player.play(seconds=3, TITLE="Short")
    shows(panel, "Short\n.*")
    player.process.send_signal(signal.SIGSTOP)
    try:
        seen = screens_during(panel, 5)
        wait_for(lambda: panel.graphic, 13)
    finally:
        player.process.send_signal(signal.SIGCONT)
    assert seen[-1][1].endswith("0:03")
    player.play(TITLE="Back")
    shows(panel, "Back\n.*")
    assert panel.read("said").count(b"\n") == 1


@pytest.mark.long
def test_a_server_that_freezes_on_a_stream_is_noticed(player, panel, station):
    station.name, station.title = "Jazz", b"Live"
    player.tell("add", station.address)
    player.tell("play")
    shows(panel, "Live\n.*")
    player.process.send_signal(signal.SIGSTOP)
    try:
        wait_for(lambda: panel.graphic, 60)
    finally:
        player.process.send_signal(signal.SIGCONT)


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
            panel.running(*FOLLOW_MPD, environment={"MPD_HOST": address}) as tool:
        server.settimeout(30)
        with server.accept()[0] as client:
            client.shutdown(socket.SHUT_RD)
            client.sendall(b"OK MPD 0.23.5\n")
            wait_for(lambda: panel.read("said") or tool.poll())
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
            panel.running(*FOLLOW_MPD,
                          environment={"MPD_HOST": "127.0.0.1", "MPD_PORT": str(port)}):
        player.play(TITLE="Remote")
        shows(panel, "Remote\n.*")


def test_it_goes_dark_and_then_never_wakes(player, tmp_path):
    panel = Folder(tmp_path, program=PLAIN)
    (tmp_path / "settings").write_text("[display]\ndark_after = 1")
    with panel.running(*FOLLOW_MPD, f"--config={tmp_path}/settings", "--format=%title%",
                       environment=player.environment) as tool:
        wait_for(lambda: panel.graphic)
        shows(panel, "\n")
        assert wakes_in(3, tool) == 0

        player.play(TITLE="Awake")
        shows(panel, "Awake\n.*")
        assert wakes_in(2, tool) > 0
        (panel.path / "dark_reason").write_text("power\n")
    with panel.running(*FOLLOW_MPD, environment=player.environment) as tool:
        assert wakes_in(3, tool) == 0
