# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing: MPRIS players, real ones and stand-ins for the odd ones."""

import os
import re
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import dbus
import dbus.lowlevel
import pytest

from helpers import MANUAL
from machine.bus import Bus, started
from machine.folder import Folder, wait_for
from machine.player import silence
from playing import (MPRIS, MPRIS_PLAYER, mock_object, mpris_player, on_bus, playing,
                     screens_during, shows, shows_the_clock)

pytestmark = pytest.mark.tool


@pytest.fixture
def panel(tmp_path_factory):
    return Folder(tmp_path_factory.mktemp("panel"), "20x4")


@pytest.fixture
def open_folder():
    """VLC refuses to run as root, and nobody else can reach pytest's folders."""
    with tempfile.TemporaryDirectory() as name:
        os.chmod(name, 0o755)
        yield Path(name)


REAL = {
    "mpv": ["mpv", "--no-config", "--script=/etc/mpv/scripts/mpris.so", "--ao=null", "--no-video"],
    "vlc": [*["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"] * (not os.getuid()),
            "vlc", "--ignore-config", "--intf=dummy", "--control=dbus", "--aout=dummy",
            "--no-metadata-network-access"]}


def real(program, bus, address):
    return started(*REAL[program], address,
                   env={"DBUS_SESSION_BUS_ADDRESS": bus.address, "PATH": os.environ["PATH"]})


@pytest.mark.parametrize("kind", ["SYSTEM", "SESSION"])
def test_real_mpv_on_a_bus_that_comes_late(panel, bus, tmp_path, kind):
    (tmp_path / "a.flac").write_bytes(silence(200, TITLE="Été", ARTIST="Trio", ALBUM="Live"))

    def tell(method, *arguments):
        bus.send("org.mpris.MediaPlayer2.mpv", MPRIS, f"{MPRIS_PLAYER}.{method}", *arguments)

    with on_bus(panel, bus, "mpris", kind):
        for _ in range(2):
            with bus.running(), real("mpv", bus, tmp_path / "a.flac"):
                shows(panel, r"Été\nTrio\nmpv Live\n▶ [01]:\d\d/3:20")
                tell("Seek", "int64:120000000")
                shows(panel, r"Été\nTrio\nmpv Live\n▶ [23]:\d\d/3:20")
                tell("Pause")
                shows(panel, r"Été\nTrio\nmpv Live\n⏸ [23]:\d\d/3:20")
            shows_the_clock(panel)
    assert panel.read("said").count(b"\n") <= 1


@pytest.mark.parametrize("program, byline", [("vlc", "Duo - Jazz"), ("mpv", "Duo")])
def test_an_untagged_file_and_radio(panel, open_folder, station, program, byline):
    (open_folder / "My Söng.flac").write_bytes(silence(200))
    station.name, station.title = "Jazz", b'Duo - text="R&amp;B" song_spot="M"'
    with Bus(open_folder).running() as bus, on_bus(panel, bus, "mpris", "SESSION"):
        with real(program, bus, open_folder / "My Söng.flac"):
            shows(panel, rf"My Söng\n\n{program}\n▶ .*/3:20")
        with real(program, bus, station.address):
            shows(panel, rf"R&B\n{byline}\n{program}\n▶ .*")


@pytest.mark.parametrize("program", ["vlc", "mpv"])
def test_a_nameless_station_shows_only_its_host(panel, open_folder, station, program):
    station.name, station.title = "", b""
    with Bus(open_folder).running() as bus, on_bus(panel, bus, "mpris", "SESSION"), \
            real(program, bus, f"{station.address}/KEY.flac?sig=KEY"):
        shows(panel, "127.0.0.1\n\n.*\n▶.*")
        assert "KEY" not in str(screens_during(panel, 1))


def test_a_player_that_was_there_first_and_has_odd_types(panel, bus):
    name = "org.mpris.MediaPlayer2.vlc.instance7"
    with bus.running(), bus.mock(name, MPRIS, MPRIS_PLAYER):
        mock = mock_object(bus, name, MPRIS)
        mock.AddProperties(MPRIS_PLAYER, {
            "PlaybackStatus": "Playing", "Position": "soon", "Volume": float("nan"),
            "Metadata": dbus.Dictionary({
                "xesam:title": "%artist%", "xesam:artist": ["Ann", "Bob"], "xesam:album": True,
                "mpris:length": dbus.UInt64(61e6), "other": [[1]]}, "sv")})
        with on_bus(panel, bus, "mpris"):
            shows(panel, r"%artist%\nAnn, Bob\nvlc\n▶ 0:\d\d/1:01")


def test_lengths_and_artists_of_any_type(panel, bus):
    lengths = {"61000000": "/1:01", dbus.UInt32(62e6): "/1:02", 63e6: "/1:03", "6.4e7": "/1:04",
               dbus.Int64(65e6, variant_level=2): "/1:05", dbus.Int64(2 ** 63 - 1): "",
               dbus.UInt64(2 ** 64 - 1): "", "long": ""}
    with bus.running(), mpris_player(bus, "odd", PlaybackStatus="Paused") as change, \
            on_bus(panel, bus, "mpris"):
        # sd-bus cannot read this character, which D-Bus allows.
        for kind in "sv":
            change(Metadata={"xesam:artist": dbus.Array(["\ufdd0"], kind)})
            shows(panel, "odd\n\nodd\n⏸ 0:00")
        for number, (length, shown) in enumerate(lengths.items()):
            artist = dbus.Array(["Ann"], "v") if number % 2 else "Ann"
            change(Metadata={"xesam:title": f"{number}", "xesam:artist": artist,
                             "mpris:length": length})
            shows(panel, f"{number}\nAnn\nodd\n⏸ 0:00{shown}")


def test_the_time_counts_on_where_position_never_moves(panel, bus):
    with bus.running(), on_bus(panel, bus, "mpris"), mpris_player(
            bus, "stuck", Metadata={"xesam:title": "One"}, PlaybackStatus="Playing") as change:
        shows(panel, "One\n\nstuck\n▶ 0:0[2-9]")
        change(PlaybackStatus="Paused")
        shows(panel, r"One\n\nstuck\n⏸ 0:(0[2-9]|[12]\d)")
        mock_object(bus, "org.mpris.MediaPlayer2.stuck", MPRIS).EmitSignal(
            MPRIS_PLAYER, "Seeked", "x", [dbus.Int64(600e6)])
        change(Metadata={"xesam:title": "One", "xesam:album": "Live"})
        shows(panel, "One\n\nstuck Live\n⏸ 10:00")
        change(Metadata={"xesam:title": "Two"})
        shows(panel, "Two\n\nstuck\n⏸ 0:00")


@contextmanager
def mute_player(bus, program):
    """With no main loop, a connection answers nothing. Yields a function that signals."""
    connection = dbus.bus.BusConnection(bus.address)
    connection.request_name(f"org.mpris.MediaPlayer2.{program}")

    def signal():
        message = dbus.lowlevel.SignalMessage(MPRIS, dbus.PROPERTIES_IFACE, "PropertiesChanged")
        message.append(MPRIS_PLAYER, {}, [], signature="sa{sv}as")
        connection.send_message(message)
        connection.flush()

    yield signal
    connection.close()


def test_a_player_that_never_answers_holds_up_no_other(panel, bus):
    with bus.running(), on_bus(panel, bus, "mpris"), mute_player(bus, "mute") as signal, \
            mpris_player(bus, "good", PlaybackStatus="Playing") as change:
        shows(panel, "good\n.*\n.*\n.*")
        for _ in range(300):
            signal()
        time.sleep(0.5)
        change(Metadata={"xesam:title": "Heard"})
        shows(panel, "Heard\n.*\n.*\n.*", 10)


def test_many_idle_players_hide_none_that_plays(panel, bus):
    with bus.running(), on_bus(panel, bus, "mpris"):
        shows_the_clock(panel)
        idle = [dbus.bus.BusConnection(bus.address) for _ in range(40)]
        for number, connection in enumerate(idle):
            connection.request_name(f"org.mpris.MediaPlayer2.idle{number}")
        with mpris_player(bus, "last", PlaybackStatus="Playing"):
            shows(panel, "last\n.*\n.*\n.*", 10)


@pytest.mark.parametrize("dropped", ["vlc", "vlc.instance7"])
def test_a_player_with_two_names_stays_when_it_drops_one(panel, bus, dropped):
    with bus.running(), playing(panel, "--source=mpris", "--format=%title%", environment={
            "DBUS_SYSTEM_BUS_ADDRESS": bus.address}), mpris_player(
            bus, "vlc", Metadata={"xesam:title": "One"}, PlaybackStatus="Playing"):
        mock = mock_object(bus, "org.mpris.MediaPlayer2.vlc", MPRIS)
        for method in ("request_name", "release_name"):
            mock.AddMethod("own.Names", method, "s", "", f"self.connection.{method}(args[0])")
        names = dbus.Interface(mock.proxy_object, "own.Names")
        names.request_name("org.mpris.MediaPlayer2.vlc.instance7")
        shows(panel, "One\n*")
        names.release_name(f"org.mpris.MediaPlayer2.{dropped}")
        assert screens_during(panel, 2) == [["One", "", "", ""]]


def test_a_refusal_is_logged_once_and_the_manuals_policy_ends_it(panel, tmp_path_factory):
    """As on the system bus, calls are refused unless a policy allows them."""
    closed = ('<policy context="default"><deny send_interface="org.freedesktop.DBus.Properties"'
              ' send_member="GetAll"/></policy>')
    manuals = re.search("(?s)<policy.*</policy>", (MANUAL / "playing.rst").read_text())[0]
    bus = Bus(tmp_path_factory.mktemp("bus"), closed)
    with bus.running(), on_bus(panel, bus, "mpris"):
        with mpris_player(bus, "spotifyd.instance1", PlaybackStatus="Playing"):
            wait_for(lambda: panel.read("said"))
        with mpris_player(bus, "spotifyd.instance2", PlaybackStatus="Playing") as change:
            shows_the_clock(panel)
            Bus(bus.config.parent, closed + manuals.replace('"ws0010"', f'"{os.getuid()}"'))
            bus.send("org.freedesktop.DBus", "/", "org.freedesktop.DBus.ReloadConfig")
            change(Metadata={"xesam:title": "Allowed"})
            shows(panel, "Allowed\n\nspotifyd\n.*")
    assert re.fullmatch(rb".* refuses .* spotifyd; playing.rst .*\n", panel.read("said"))
