# SPDX-License-Identifier: GPL-2.0-only
"""What the tests of ws0010ctl playing share."""

import functools
import re
import time
from contextlib import contextmanager
from pathlib import Path

import dbus
import pytest

from machine.folder import wait_for

MPRIS = "/org/mpris/MediaPlayer2"
MPRIS_PLAYER = "org.mpris.MediaPlayer2.Player"
ROWS = ["--format=%heading%|%artist%", "--format=%byline%", "--format=%source% %album%",
        "--format=%sign%[ %currenttime%][/%totaltime%]"]


def shows(panel, pattern, seconds=30):
    try:
        wait_for(lambda: re.fullmatch(pattern, "\n".join(panel.lines)), seconds)
    except TimeoutError:
        pytest.fail(f"{panel.lines} is not {pattern}; {panel.read('said')}")


def shows_the_clock(panel):
    wait_for(lambda: "#" in "".join(panel.dots) or "•" in "".join(panel.lines))


def screens_during(panel, seconds):
    """Each text or picture that showed, once."""
    seen, end = [], time.monotonic() + seconds
    while time.monotonic() < end:
        screen = panel.lines or panel.dots
        if screen and screen not in seen[-1:]:
            seen.append(screen)
        time.sleep(0.01)
    return seen


def wakes_in(seconds, process):
    def switches():
        status = Path(f"/proc/{process.pid}/status").read_text()
        return int(re.search(r"\nvoluntary_ctxt_switches:\s+(\d+)", status)[1])

    time.sleep(1)
    before = switches()
    time.sleep(seconds)
    assert process.poll() is None, "a program that has ended does not wake either"
    return switches() - before


@contextmanager
def playing(panel, *options, settings="", environment={}):
    """Run it with a feed, and give panel a feed() and the settings' path."""
    folder = panel.path / "own"
    folder.mkdir(exist_ok=True)
    socket, panel.settings = folder / "feed", folder / "playing.conf"
    socket.unlink(missing_ok=True)
    panel.settings.write_bytes(settings if isinstance(settings, bytes) else settings.encode())
    panel.socket = socket
    panel.feed = lambda **values: panel.show(
        "feed", "--socket", socket, *(f"{name}={value}" for name, value in values.items()))
    with panel.running("playing", f"--config={panel.settings}", f"--source=feed={socket}",
                       *options, environment=environment) as tool:
        wait_for(lambda: socket.exists() or tool.poll() is not None)
        assert tool.poll() is None, panel.read("said")
        yield tool


def on_bus(panel, bus, source, kind="SYSTEM"):
    return playing(panel, f"--source={source}", *ROWS,
                   environment={f"DBUS_{kind}_BUS_ADDRESS": bus.address})


def mock_object(bus, name, path):
    return dbus.Interface(dbus.bus.BusConnection(bus.address).get_object(name, path),
                          "org.freedesktop.DBus.Mock")


def change(bus, name, path, interface, **values):
    """Set a mock's properties, each with a signal."""
    properties = dbus.Interface(mock_object(bus, name, path).proxy_object, dbus.PROPERTIES_IFACE)
    for key, value in values.items():
        value = dbus.Dictionary(value, "sv") if isinstance(value, dict) else value
        properties.Set(interface, key, value, signature="ssv")


@contextmanager
def mpris_player(bus, program, **properties):
    """A stand-in that is on the bus; yields a function that changes its properties."""
    name = f"org.mpris.MediaPlayer2.{program}"
    with bus.mock(name, MPRIS, MPRIS_PLAYER):
        mock_object(bus, name, MPRIS).AddProperties(MPRIS_PLAYER, {
            "PlaybackStatus": "Stopped", "Position": dbus.Int64(0), "Volume": 1.0,
            "Metadata": dbus.Dictionary({}, "sv")})
        change(bus, name, MPRIS, MPRIS_PLAYER, **properties)
        yield functools.partial(change, bus, name, MPRIS, MPRIS_PLAYER)


def moode_says(file, text):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.with_name("new").write_text(text.replace("|", "\n") + "\n")
    file.with_name("new").rename(file)
