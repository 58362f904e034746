# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing as a service. test_system.py has it under real systemd."""

import os
import re
import resource
import select
import shutil
import signal
import socket
import subprocess
from contextlib import contextmanager

import dbus
import pytest

from machine.boot import TOP
from machine.folder import MISAKI, PLAIN, UNIFONT, Folder, wait_for
from machine.player import FOLLOW_MPD
from playing import change, mock_object, playing, shows

pytestmark = pytest.mark.tool

UNIT = TOP / "packaging/ws0010-playing.service"


def test_it_goes_on_when_a_font_is_removed(tmp_path_factory):
    fonts = tmp_path_factory.mktemp("fonts")
    shutil.copy(MISAKI, fonts)
    shutil.copy(UNIFONT, fonts)
    panel = Folder(tmp_path_factory.mktemp("panel"), fonts=(fonts / "any",))
    with playing(panel, "--format=%title%") as tool:
        panel.feed(title="바다")
        wait_for(lambda: panel.dots and "#" in "".join(panel.dots))
        (fonts / MISAKI.name).unlink()
        wanted = Folder(panel.path / "other", fonts=(UNIFONT,)).show("text", "雨の歌").dots
        panel.feed(title="雨の歌")
        wait_for(lambda: [row[:48] for row in panel.dots] == [row[:48] for row in wanted])
        assert tool.poll() is None and panel.read("said").count(b"going on without it") == 1


def test_a_reload_during_the_start_does_not_end_it(tmp_path):
    """The file is a pipe, so the tool is known to be reading it when the signal comes."""
    panel, pipe, settings = Folder(tmp_path / "panel"), tmp_path / "pipe", tmp_path / "settings"
    os.mkfifo(pipe)
    settings.write_text("[stopped]\nrow0 = Reloaded")
    with panel.running("playing", "--source=mpd", "--config", pipe) as tool:
        with pipe.open("w"):
            tool.send_signal(signal.SIGHUP)
            settings.rename(pipe)
        shows(panel, "Reloaded\n")


def test_after_an_error_while_running_the_unit_blanks_and_restarts(tmp_path_factory):
    """A program cannot poll more descriptors than it may have open."""
    panel = Folder(tmp_path_factory.mktemp("panel"), program=PLAIN)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        with playing(panel, "--source=mpd", environment={
                "MPD_HOST": "127.0.0.1", "MPD_PORT": str(closed.getsockname()[1])}) as tool:
            panel.feed(title="Burns in")
            shows(panel, "Burns in\n.*")
            resource.prlimit(tool.pid, resource.RLIMIT_NOFILE, (1, 1))
            status = tool.wait(30)

    unit = dict(re.findall(r"(?m)^(\w+)=-?(.*)", UNIT.read_text()))
    assert status > 0 and str(status) not in unit["RestartPreventExitStatus"].split()
    for ended, row in ((0, "Stays"), (1, "Stays"), (status, ""), ("KILL", "")):
        panel.show("text", "Stays")
        subprocess.run(unit["ExecStopPost"].replace("ws0010ctl", f"{PLAIN} -p {panel.path}"),
                       shell=True, check=True, env=panel.environment | {"EXIT_STATUS": f"{ended}"})
        assert panel.lines[0] == row


@contextmanager
def systemd(bus, listens):
    """A stand-in with an active mpd.socket. Yields a function that sets the service's state."""
    name, units = "org.freedesktop.systemd1", "/org/freedesktop/systemd1/unit/mpd_2e"
    with bus.running(), bus.mock(name, units + "socket", f"{name}.Unit"):
        mock = mock_object(bus, name, units + "socket")
        mock.AddProperty(f"{name}.Unit", "ActiveState", "active")
        mock.AddProperty(f"{name}.Socket", "Listen", dbus.Array([("Stream", listens)], "(ss)"))
        mock.AddObject(units + "service", f"{name}.Unit", {"ActiveState": "deactivating"},
                       dbus.Array([], "(ssss)"))
        yield lambda state: change(bus, name, units + "service", f"{name}.Unit", ActiveState=state)


@pytest.mark.parametrize("is_systemds", [True, False], ids=["systemds", "another"])
@pytest.mark.parametrize("kind", ["socket", "port"])
def test_a_stopped_mpd_is_not_started_through_its_socket(tmp_path_factory, bus, kind, is_systemds):
    panel = Folder(tmp_path_factory.mktemp("panel"))
    if kind == "socket":
        server = socket.create_server(f"{panel.path}/mpd", family=socket.AF_UNIX)
        environment = {"MPD_HOST": f"{panel.path}/mpd"}
        listens = f"{panel.path}/./mpd" if is_systemds else f"{bus.socket}"
    else:
        server = socket.create_server(("127.0.0.1", 0))
        environment = {"MPD_HOST": "127.0.0.1", "MPD_PORT": f"{server.getsockname()[1]}"}
        listens = f"[::]:{server.getsockname()[1] + (not is_systemds)}"

    with server, systemd(bus, listens) as set_state, panel.running(
            *FOLLOW_MPD, environment=environment | {"DBUS_SYSTEM_BUS_ADDRESS": bus.address}):
        if is_systemds:
            wait_for(lambda: b"its service is stopped" in panel.read("said"))
            assert not select.select([server], [], [], 1)[0]
            set_state("active")
        assert select.select([server], [], [], 30)[0]
