# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing: Bluetooth, moOde and the feed, and the choice between players."""

import grp
import os
import random
import socket
import stat
import subprocess
import time

import dbus
import pytest

from machine.folder import PLAIN, Folder, wait_for
from machine.player import Player
from playing import (ROWS, change, mock_object, moode_says, mpris_player, on_bus, playing,
                     screens_during, shows, shows_the_clock, wakes_in)

pytestmark = pytest.mark.tool


@pytest.fixture
def panel(tmp_path_factory):
    # A socket's path must be short.
    return Folder(tmp_path_factory.mktemp("panel"), "20x4")


def test_a_phone(panel, bus):
    path, interface = "/org/bluez/hci0/dev_1/player0", "org.bluez.MediaPlayer1"
    track = {"Title": "Été", "Artist": "Trio", "Duration": dbus.UInt32(200000)}
    song = dbus.Dictionary({"Status": "playing", "Position": dbus.UInt32(72000),
                            "Track": dbus.Dictionary(track, "sv")}, "sv")
    manager = "org.freedesktop.DBus.ObjectManager"
    with bus.running():
        with on_bus(panel, bus, "bluetooth"), bus.mock("org.bluez", "/", manager, "-m"):
            root = mock_object(bus, "org.bluez", "/")
            root.AddObject(path, interface, song, dbus.Array([], "(ssss)"))
            root.EmitSignal(manager, "InterfacesAdded", "oa{sa{sv}}",
                            [dbus.ObjectPath(path), {interface: song}])
            shows(panel, r"Été\nTrio\nBluetooth\n▶ 1:\d\d/3:20")
            mock_object(bus, "org.bluez", path).UpdateProperties(interface, {"Status": "paused"})
            shows(panel, r"Été\nTrio\nBluetooth\n⏸ 1:\d\d/3:20")

            late = Folder(panel.path / "late", "20x4")
            with on_bus(late, bus, "bluetooth"):
                shows(late, r"Été\nTrio\nBluetooth\n⏸ 1:12/3:20")
                change(bus, "org.bluez", path, interface, Track={"Duration": dbus.UInt32(260000)})
                shows(late, r"Été\nTrio\nBluetooth\n⏸ 1:12/4:20")
                change(bus, "org.bluez", path, interface, Track={})
                shows(late, r"Bluetooth\n\nBluetooth\n⏸ 1:12")
                for highest in map(dbus.UInt32, (2 ** 32 - 1, 2 ** 31 - 1)):
                    change(bus, "org.bluez", path, interface, Position=highest, Track={
                        "Title": "Not Provided", "Album": f"{highest:x}", "Duration": highest})
                    shows(late, rf"Bluetooth\n\nBluetooth {highest:x}\n⏸")
                root.EmitSignal(manager, "InterfacesRemoved", "oas",
                                [dbus.ObjectPath(path), [interface]])
                shows_the_clock(late)
    assert panel.read("said") == b""


def test_moode(panel, tmp_path):
    file = tmp_path / "local/www/currentsong.txt"
    radio = "file=http://r/|artist=Radio station|album=My Jazz|state=play|title="
    with playing(panel, f"--source=moode={file}", *ROWS):
        for text, shown in {
            "file=a.flac|artist=Trio|album=Live|title=a=b|state=play|elapsed=72|duration=200":
                r"a=b\nTrio\nMPD Live\n▶ 1:\d\d/3:20",
            radio + "Radio station": r"My Jazz\n\nMPD\n▶",
            radio + "Duo - Sun": r"Duo - Sun\nMy Jazz\nMPD\n▶",
            "file=AirPlay Active|outrate=44.1 kHz": r"AirPlay\n\nAirPlay\n▶",
            "file=Spotify Active|artist=Duo|title=Sun|outrate=x": r"Sun\nDuo\nSpotify\n▶",
        }.items():
            moode_says(file, text)
            shows(panel, shown)

        file.write_text("")
        time.sleep(1.5)
        shows(panel, shown)
        file.write_bytes(b"\xef\xbb\xbffile=Spotify Active\r\noutrate=Not playing\r\n")
        shows_the_clock(panel)


@pytest.fixture
def sound_card(panel, tmp_path):
    """playing gets a /proc of the test's own, where a microphone records. Sets the playback."""
    def set_status(text, stream="pcm0p"):
        moode_says(tmp_path / f"proc/asound/card1/{stream}/sub0/status", text)

    set_status("state: RUNNING", "pcm0c")
    set_status("closed")
    command, panel.program = panel.command, PLAIN
    panel.command = lambda *words: [
        "unshare", "-rm", "sh", "-ec", 'mount --bind "$0" /proc; exec "$@"', tmp_path / "proc",
        *command(*words)]
    return set_status


def test_a_long_episode_stays_while_the_sound_card_plays(panel, tmp_path, sound_card):
    file = tmp_path / "song"
    moode_says(file, "file=Spotify Active|title=Episode|outrate=x")
    sound_card("state: RUNNING|owner_pid   : 812")
    os.utime(file, (0, time.time() - 3599))
    with playing(panel, f"--source=moode={file}", *ROWS):
        shows(panel, "Episode\n.*\n.*\n.*")
        assert [screen[0] for screen in screens_during(panel, 3)] == ["Episode"]
        sound_card("closed")
        shows_the_clock(panel)

    sound_card("state: RUNNING")
    os.utime(file, (0, time.time() - 86401))
    panel.erase()
    with playing(panel, f"--source=moode={file}", *ROWS):
        shows_the_clock(panel)


def test_a_file_that_moode_left_behind_stops_after_an_hour(panel, tmp_path, sound_card):
    file, left = tmp_path / "song", "file=Spotify Active|title=Left|outrate=x"
    moode_says(file, left)
    os.utime(file, (0, time.time() - 86400))
    with playing(panel, f"--source=moode={file}", *ROWS):
        shows_the_clock(panel)
        assert not any("Left" in screen for screen in screens_during(panel, 0.3))
        os.utime(file, (0, time.time() - 3597))
        shows(panel, "Left\n.*\n.*\n.*")
        shows_the_clock(panel)
        moode_says(file, left)
        shows(panel, "Left\n.*\n.*\n.*")


def test_a_folder_that_comes_while_its_watch_is_set_up(panel, tmp_path):
    """The shim makes the folder just after the tool has found it missing."""
    file, shim = tmp_path / "www/currentsong.txt", tmp_path / "shim.so"
    subprocess.run(["gcc", "-shared", "-fPIC", "-xc", "-", "-o", shim], check=True, input=b"""
        #include <sys/stat.h>
        #include <sys/syscall.h>
        #include <unistd.h>
        int inotify_add_watch(int fd, const char *path, unsigned int mask) {
            int watch = syscall(SYS_inotify_add_watch, fd, path, mask);
            return watch < 0 && !mkdir(path, 0777) ? -1 : watch;
        }""")
    panel.program = PLAIN
    with playing(panel, f"--source=moode={file}", *ROWS, environment={"LD_PRELOAD": str(shim)}):
        shows_the_clock(panel)
        moode_says(file, "file=a.flac|title=Seen|state=play")
        shows(panel, "(?s)Seen\n.*", 10)


def test_moode_lends_its_station_name_and_no_stale_song(panel, tmp_path_factory):
    file = tmp_path_factory.mktemp("www") / "currentsong.txt"
    with Player(tmp_path_factory.mktemp("mpd")) as player, playing(
            panel, "--source=mpd", f"--source=moode={file}", *ROWS, environment=player.environment):
        player.play(TITLE="Fresh")
        shows(panel, "Fresh\n\n.*\n.*")
        moode_says(file, "file=old.flac|title=Stale|state=play")
        time.sleep(1)
        assert panel.lines[0] == "Fresh"
        moode_says(file, "file=song.flac|artist=Radio station|album=Mine|state=play")
        shows(panel, r"Fresh\nMine\nMPD\n▶ 0:\d\d/3:20")


def test_a_player_that_is_heard_directly_wins_over_moode(panel, bus, tmp_path):
    file = tmp_path / "song"
    with bus.running(), mpris_player(bus, "ShairportSync") as airplay, playing(
            panel, "--source=mpris", f"--source=moode={file}", "--format=%title% %state%",
            environment={"DBUS_SYSTEM_BUS_ADDRESS": bus.address}):
        airplay(Metadata={"xesam:title": "Direct"}, PlaybackStatus="Playing")
        shows(panel, "Direct playing\n*")
        for renderer in ("Spotify", "AirPlay"):
            moode_says(file, f"file={renderer} Active|title=Late|outrate=x")
            assert screens_during(panel, 0.5) == [["Direct playing", "", "", ""]]
        airplay(PlaybackStatus="Paused")
        shows(panel, "Direct paused\n*")
        airplay(PlaybackStatus="Stopped")
        shows_the_clock(panel)

        airplay(PlaybackStatus="Paused")
        moode_says(file, "file=Spotify Active|title=Other|outrate=x")
        shows(panel, "Other playing\n*")


def test_librespot(panel):
    def event(name, **variables):
        subprocess.run(panel.command("feed", "--socket", panel.socket, "--librespot"), check=True,
                       env=panel.environment | variables | {"PLAYER_EVENT": name})

    with playing(panel, *ROWS):
        event("session_connected")
        event("track_changed", NAME="Été", ARTISTS="Ann\nBob", ALBUM="Live", DURATION_MS="200000")
        event("playing", POSITION_MS="72000")
        shows(panel, r"Été\nAnn, Bob\nSpotify Live\n▶ 1:\d\d/3:20")
        event("paused", POSITION_MS="100000")
        shows(panel, r"Été\nAnn, Bob\nSpotify Live\n⏸ 1:40/3:20")
        event("volume_changed", VOLUME="65535")
        event("volume_changed", VOLUME="16384")
        shows(panel, "Volume +25%\n.*\n\n")
        event("track_changed", NAME="Part 2", SHOW_NAME="Talk", DURATION_MS="60000")
        shows(panel, r"Part 2\nTalk\nSpotify\n▶ 0:\d\d/1:00")
        event("stopped")
        shows_the_clock(panel)


def test_the_latest_to_begin_shows_and_the_other_comes_back(panel, tmp_path_factory):
    with Player(tmp_path_factory.mktemp("mpd")) as player, \
            playing(panel, "--source=mpd", "--format=%title%", environment=player.environment):
        player.play(TITLE="First")
        shows(panel, "First\n*")
        panel.feed(title="Second")
        shows(panel, "Second\n*")
        panel.feed(source="other", title="Third")
        shows(panel, "Third\n*")
        panel.feed(source="other", state="stop")
        shows(panel, "Second\n*")
        panel.feed(state="pause")
        shows(panel, "First\n*")
        panel.feed(state="play")
        shows(panel, "Second\n*")


def test_many_paused_scripts_hide_none_that_plays(panel):
    with playing(panel, "--format=%title%"), \
            socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as sender:
        panel.feed(source="first", title="First")
        for number in range(50):
            sender.sendto(b"source=%d\0title=Idle\0state=pause\0" % number, str(panel.socket))
        panel.feed(title="Last")
        shows(panel, "Last\n*")
        panel.feed(state="stop")
        shows(panel, "First\n*")


def test_the_feed_admits_root_and_audio_alone(panel):
    assert b"group audio" in panel.run("feed", "--socket", panel.path / "none", "title=x").stderr
    with playing(panel):
        status, audio = panel.socket.stat(), grp.getgrnam("audio").gr_gid
        may_give = not os.getuid() or audio in os.getgroups()
        assert stat.S_IMODE(status.st_mode) == (0o660 if may_give else 0o600)
        assert (status.st_gid == audio) == may_give


def test_control_codes_in_a_tag_never_reach_the_panel(panel):
    """Through the feed, since MPD turns them into spaces itself."""
    with playing(panel, "--format=%title%"):
        panel.feed(title="a\033[31mb\fc\001d\ne")
        shows(panel, "ab cd e\n\n\n")


def test_a_message_has_a_size_limit(panel):
    with playing(panel, "--format=%title%"), \
            socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as sender:
        panel.feed(title="%bar%[#|&")
        sender.sendto(b"title=" + b"x" * 9000, str(panel.socket))
        refused = panel.run("feed", "--socket", panel.socket, *["comment=" + "y" * 999] * 9)
        assert refused.returncode == 1 and b"8192 bytes" in refused.stderr
        time.sleep(0.5)
        assert panel.lines[0] == "%bar%[#|&"


def test_a_second_instance_leaves_the_feed_to_the_first(panel):
    second = Folder(panel.path / "second")
    with playing(panel), second.running("playing", f"--source=feed={panel.socket}"):
        wait_for(lambda: b"in use" in second.read("said"))
        panel.feed(title="Mine")
        shows(panel, "Mine\n.*\n.*\n.*")


def test_with_every_source_absent_it_goes_dark_and_never_wakes(tmp_path_factory):
    panel = Folder(tmp_path_factory.mktemp("panel"), program=PLAIN)
    away = tmp_path_factory.mktemp("away")
    with playing(panel, "--source=mpd", "--source=mpris", "--source=bluetooth",
                 f"--source=moode={away}/song", settings="[display]\ndark_after = 1",
                 environment={"MPD_HOST": f"{away}/mpd",
                              "DBUS_SYSTEM_BUS_ADDRESS": f"unix:path={away}/system",
                              "DBUS_SESSION_BUS_ADDRESS": f"unix:path={away}/session"}) as tool:
        shows(panel, "\n")
        assert wakes_in(3, tool) == 0
    assert sorted(line.split(b":")[1] for line in panel.read("said").splitlines()) == [
        b" bluetooth", b" mpd", b" mpris"]


@pytest.mark.parametrize("seed", range(2))
def test_property_no_message_or_file_stops_it(panel, tmp_path, seed):
    dice, file = random.Random(seed), tmp_path / "song"
    pieces = [piece.encode() for piece in (
        "title=", "artist=", "name=", "file=", "state=", "source=", "elapsed=", "duration=",
        "volume=", "my.a=", "my.", "expires=", "page=next", "encoded=", " kHz",
        "album=", "play", "pause", " Active", "Radio station", "1e99", "nan", "-1",
        "99999999999", "=", "~", '"', 'title="', " - ", "://", "바", "ש", "🔥", "é" * 600)]

    def noise(separator):
        return b"".join(dice.choice([*pieces, *[separator] * 9, dice.randbytes(2)])
                        for _ in range(dice.randrange(30)))

    with playing(panel, f"--source=moode={file}") as tool, \
            socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as sender:
        for _ in range(300):
            sender.sendto(noise(b"\0"), str(panel.socket))
            file.write_bytes(noise(b"\n"))
            time.sleep(0.003)
        assert tool.poll() is None
    assert tool.returncode == 0 and panel.lines == [""] * 4
