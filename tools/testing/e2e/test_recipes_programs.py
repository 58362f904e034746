# SPDX-License-Identifier: GPL-2.0-only
"""The recipes for Debian's programs, run as printed in name spaces that look like a Pi."""

import subprocess
from contextlib import contextmanager

import pytest

from machine.folder import DAEMONS, Folder, wait_for
from playing import shows
from recipes import RECIPES

pytestmark = pytest.mark.tool


@contextmanager
def on_a_pi(panel, title):
    """Yields a function that gives a line to an ordinary user's shell, with a network of its own.

    The folder is panel0 there, the recipe is the file "recipe", and the daemons are installed.
    """
    (panel.path / "recipe").write_bytes(RECIPES[title])
    usr = ":".join(str((DAEMONS / name).resolve().parents[1]) for name in ("LCDd", "mosquitto"))
    setup = f"""ip link set lo up; mount -t overlay -o lowerdir={usr}:/usr usr /usr
        mount -t tmpfs run /run; mount -t tmpfs class /sys/class; mkdir /run/ws0010
        mkdir /sys/class/ws0010; ln -s {panel.path} /sys/class/ws0010/panel0
        exec unshare --map-user=1000 --map-group=1000 sh"""
    with (panel.path / "said").open("wb") as said, subprocess.Popen(
            ["unshare", "-rmnpf", "--mount-proc", "sh", "-ec", setup], cwd=panel.path,
            stdin=subprocess.PIPE, stderr=said, bufsize=0, env=panel.environment | {
                "HOME": str(panel.path), "PATH": f"{panel.program.parent}:/usr/bin:/usr/sbin"},
    ) as shell:
        yield lambda line: shell.stdin.write(f"{line}\n".encode())


@pytest.mark.parametrize("size, screen", [
    ("16x2", r"CPU \[.*%\nU.*S.*N.*I.*"), ("20x4", r"## CPU .*\nUsr .*%\nSys .*%\n0%.*100%")],
    ids=["16x2", "20x4"])
def test_lcdproc(tmp_path, size, screen):
    """test_system_lcdproc.py has the same on the real driver."""
    panel = Folder(tmp_path, size)
    with on_a_pi(panel, "LCDproc") as run:
        run("sh recipe &")
        shows(panel, r"(?s)## .*\nCli.*")
        run("lcdproc -f -c /dev/null &")
        shows(panel, screen)
        assert {len(row) for row in panel.read_whole("text").splitlines()} == {panel.columns}


def start_playing(panel, run, settings):
    panel.set(settings=settings)
    run("ws0010ctl playing --source feed --config settings &")


def test_mqtt(tmp_path):
    """The broker comes late, as it may at boot."""
    panel = Folder(tmp_path)
    with on_a_pi(panel, "MQTT and Home Assistant") as run:
        start_playing(panel, run, "[stopped]\nrow0 = Out %my.outside%|None")
        run("bash recipe &")
        wait_for(lambda: b"Error" in panel.read("said"))
        shows(panel, "None\n")
        run("mosquitto & until mosquitto_pub -r -t panel/my.outside -m -3°C; do sleep 0.1; done")
        shows(panel, "Out -3°C\n")

        run(r"""mosquitto_pub -t panel/alert -m "$(printf -- '-t $(x) *\nŻółw \\n')" """)
        wait_for(lambda: panel.read("alert").decode().split() == r"-t $(x) * Żółw \n".split())
        assert panel.read_whole("alert").count(b"\n") == 2
        run("mosquitto_pub -t panel/my.outside -n")
        shows(panel, "None\n")


def test_no_mqtt_message_holds_up_or_swallows_the_next(tmp_path):
    panel = Folder(tmp_path)
    with on_a_pi(panel, "MQTT and Home Assistant") as run:
        start_playing(panel, run, "[stopped]\nrow0 = <%my.a%>\nrow1 = %my.b%")
        run("mosquitto & until mosquitto_pub -r -t panel/my.a -m up; do sleep 0.1; done")
        run("LC_ALL=C.UTF-8 bash recipe &")
        shows(panel, "<up>\n")

        run("mosquitto_pub -t panel/alert -n; mosquitto_pub -t panel/alert -m ' '")
        run(r"printf ' caf\351' | mosquitto_pub -t panel/my.a -s; mosquitto_pub -t panel/my.b -m 1")
        shows(panel, r"< caf\?>\n1")
        assert not (panel.path / "alert").exists()

        run("seq -s ' ' 200 | mosquitto_pub -t panel/alert -s; mosquitto_pub -t panel/my.b -m 2")
        wait_for(lambda: panel.read("alert").startswith(b"1 2 3"))
        shows(panel, ".*\n2", 10)


# In place of waiting for ever, the recipe gets a press for each line of its input.
FINGER = """
import signal, sys
from gpiozero import Device

def press_on_request():
    pin = Device.pin_factory.pin(16)
    for _ in sys.stdin:
        pin.drive_low()
        pin.drive_high()

signal.pause = press_on_request
exec(open("recipe").read())
"""


def test_a_button(tmp_path):
    panel = Folder(tmp_path).set(finger=FINGER)
    with on_a_pi(panel, "A button") as run:
        start_playing(panel, run, "[display]\npage_seconds = 999\n[stopped]\nrow0 = One\n"
                                  "[stopped 2]\nrow0 = Two\n[stopped 3]\nrow0 = Three")
        run("mkfifo presses; GPIOZERO_PIN_FACTORY=mock python3 finger <presses & exec 3>presses")
        for page in ("One", "Two", "Three"):
            shows(panel, f"{page}\n")
            run("echo >&3")
        shows(panel, "One\n")
