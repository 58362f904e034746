# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing: real shairport-sync, and a stand-in for what Debian's cannot be made to do."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path

import dbus
import pytest

from helpers import every
from machine.folder import DAEMONS, Folder, wait_for
from playing import (MPRIS, MPRIS_PLAYER, change, mock_object, mpris_player, on_bus, playing,
                     screens_during, shows, shows_the_clock)

NAME, PATH = "org.mpris.MediaPlayer2.ShairportSync", "/org/gnome/ShairportSync"
OWN, REMOTE = "org.gnome.ShairportSync", "org.gnome.ShairportSync.RemoteControl"

pytestmark = pytest.mark.tool


@pytest.fixture
def panel(tmp_path_factory):
    return Folder(tmp_path_factory.mktemp("panel"), "20x4")


def test_real_shairport_sync(panel, bus, tmp_path):
    """It and Avahi get a network, a /run and users of their own. The sender is ours."""
    (tmp_path / "shairport.conf").write_text(
        'metadata = { enabled = "yes"; pipe_name = "/run/metadata";'
        ' cover_art_cache_directory = "/run/covers"; };')
    (tmp_path / "avahi.conf").write_text("[server]\n")
    (tmp_path / "passwd").write_text("root:x:0:0::/:\navahi:x:0:0::/:\n")
    (tmp_path / "group").write_text("root:x:0:\navahi:x:0:\n")
    script = f"""
        mount -t tmpfs run /run; ip link set lo up; cd {tmp_path}
        mount --bind passwd /etc/passwd; mount --bind group /etc/group
        {DAEMONS}/avahi-daemon --no-drop-root --no-chroot --no-rlimits -f $PWD/avahi.conf &
        until dbus-send --system --print-reply --dest=org.freedesktop.Avahi / \\
            org.freedesktop.Avahi.Server.GetState; do sleep 0.1; done
        dbus-monitor --system member=GetAll >asked &
        until [ -s asked ]; do sleep 0.1; done
        {DAEMONS}/shairport-sync -c shairport.conf -o stdout >/dev/null &
        read -r _; until ss -Htl sport 5000 | grep -q .; do sleep 0.1; done
        {sys.executable} {Path(__file__).with_name("airplay_sender.py")}; read -r _"""
    song = r"Été\nTrio\nAirPlay Live\n▶ 1:[12]\d/3:20"
    with bus.running(), on_bus(panel, bus, "mpris"), subprocess.Popen(
            [*["sudo", "-E"] * bool(os.getuid()), "unshare", "--net", "--mount", "--pid", "--fork",
             "--kill-child", "sh", "-c", script], stdin=subprocess.PIPE, bufsize=0,
            env={"DBUS_SYSTEM_BUS_ADDRESS": bus.address, "PATH": "/usr/bin:/usr/sbin"}) as system:
        wait_for(lambda: bus.has(NAME))
        wait_for(lambda: MPRIS_PLAYER in (tmp_path / "asked").read_text())
        # With no sender it is idle, which must not pass for a song.
        shows_the_clock(panel)
        assert every("•" in "".join(screen) for screen in screens_during(panel, 1))

        system.stdin.write(b"play\n")
        shows(panel, r"Été\nTrio\nAirPlay Live\n▶ 1:1\d/3:20")
        seen = screens_during(panel, 3.5)
        assert len(seen) > 1 and every(re.fullmatch(song, "\n".join(screen)) for screen in seen)

        late = Folder(panel.path / "late", "20x4")
        with on_bus(late, bus, "mpris"):
            shows(late, song)

        system.stdin.write(b"louder\n")
        shows(panel, "Volume +80%\n.*\n\n")
        system.stdin.write(b"live\n")
        shows(panel, "Radio - News\nTrio\nAirPlay Live\n▶")

        system.stdin.write(b"stop\n")
        shows_the_clock(panel)
        assert bus.has(NAME), "the clock came because the receiver crashed"
    assert panel.read("said") == b""


class Receiver:
    def __init__(self, bus, change_player):
        self.bus, self.change = bus, change_player
        mock_object(bus, NAME, MPRIS).AddObject(PATH, REMOTE, {"ProgressString": ""},
                                                dbus.Array([], "(ssss)"))
        mock_object(bus, NAME, PATH).AddProperty(OWN, "SourceFormat", "")

    def item(self, title, seconds=0):
        self.change(Metadata={"xesam:title": title, "mpris:length": dbus.Int64(seconds * 1e6)})

    def progress(self, played, whole, rate=44100):
        """The numbers wrap around in mid-song."""
        change(self.bus, NAME, PATH, REMOTE, ProgressString="/".join(
            str((seconds * rate - 9000) % 2 ** 32) for seconds in (0, played, whole)))

    def format(self, rate):
        change(self.bus, NAME, PATH, OWN, SourceFormat=f"AAC/{rate}/F24/2")


@pytest.fixture
def receiver(bus):
    with bus.running(), mpris_player(bus, "ShairportSync", PlaybackStatus="Paused") as change:
        yield Receiver(bus, change)


def shows_paused(panel, title, times):
    shows(panel, f"{title}\n\nAirPlay\n⏸ {times}".rstrip())


def test_progress_before_or_after_the_name(panel, bus, receiver):
    receiver.item("One")
    with on_bus(panel, bus, "mpris"):
        shows_paused(panel, "One", "")
        receiver.progress(72, 200)
        shows_paused(panel, "One", "1:12/3:20")
        time.sleep(1.5)
        receiver.progress(1, 100)
        receiver.item("Two")
        shows_paused(panel, "Two", "0:01/1:40")
        receiver.item("Live")
        shows_paused(panel, "Live", "")


def test_48_khz_by_the_format(panel, bus, receiver):
    receiver.item("One")
    receiver.format(48000)
    receiver.progress(60, 120, 48000)
    with on_bus(panel, bus, "mpris"):
        shows_paused(panel, "One", "1:00/2:00")
        receiver.progress(100, 200)
        receiver.format(44100)
        shows_paused(panel, "One", "1:40/3:20")


def test_the_codec_and_khz(panel, bus, receiver):
    receiver.format(48000)
    with playing(panel, "--source=mpris", "--format=%title% %codec% %bits%/%khz% %channels%",
                 environment={"DBUS_SYSTEM_BUS_ADDRESS": bus.address}):
        receiver.item("One")
        shows(panel, "One AAC /48 2\n*")
        change(bus, NAME, PATH, OWN, SourceFormat="ALAC/44100/S16_LE/2")
        shows(panel, "One ALAC 16/44.1 2\n*")


@pytest.mark.parametrize("rate, named", [(48000, 44100), (44100, 48000)])
def test_the_length_settles_the_rate(panel, bus, receiver, rate, named):
    receiver.item("One", 120)
    receiver.format(named)
    with on_bus(panel, bus, "mpris"):
        shows(panel, "One\n\nAirPlay\n⏸/2:00")
        receiver.progress(60, 120, rate)
        shows_paused(panel, "One", "1:00/2:00")


def test_the_progress_of_an_earlier_session_is_not_shown(panel, bus, receiver):
    receiver.progress(72, 200)
    receiver.change(PlaybackStatus="Stopped")
    with on_bus(panel, bus, "mpris"):
        shows_the_clock(panel)
        receiver.change(PlaybackStatus="Paused")
        shows_paused(panel, "AirPlay", "")
