# SPDX-License-Identifier: GPL-2.0-only
"""A D-Bus of the test's own, and stand-ins for the programs on it."""

import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from machine.folder import wait_for


@contextmanager
def started(*command: str | Path,
            env: dict[str, str] | None = None) -> Iterator["subprocess.Popen[bytes]"]:
    with subprocess.Popen(command, env=env, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.terminate()


class Bus:
    def __init__(self, folder: Path, policies: str = "") -> None:
        self.socket, self.config = folder / "bus", folder / "bus.conf"
        self.address = f"unix:path={self.socket}"
        self.config.write_text(
            f"<busconfig><listen>{self.address}</listen><auth>EXTERNAL</auth>"
            '<policy context="default"><allow user="*"/><allow own="*"/>'
            '<allow send_destination="*"/><allow receive_sender="*"/></policy>'
            f"{policies}</busconfig>")

    @contextmanager
    def running(self) -> Iterator["Bus"]:
        with started("dbus-daemon", "--nofork", f"--config-file={self.config}"):
            wait_for(lambda: self.has("org.freedesktop.DBus"))
            yield self

    def send(self, name: str, path: str, method: str, *arguments: str) -> str:
        return subprocess.run(
            ["dbus-send", f"--bus={self.address}", "--print-reply", f"--dest={name}", path, method,
             *arguments], capture_output=True, text=True).stdout

    def has(self, name: str) -> bool:
        return "true" in self.send("org.freedesktop.DBus", "/", "org.freedesktop.DBus.NameHasOwner",
                                   f"string:{name}")

    @contextmanager
    def mock(self, name: str, path: str, interface: str, *options: str) -> Iterator[None]:
        with started(sys.executable, "-m", "dbusmock", *options, name, path, interface,
                     env={"DBUS_SESSION_BUS_ADDRESS": self.address}):
            wait_for(lambda: self.has(name))
            yield
