# SPDX-License-Identifier: GPL-2.0-only
"""For make bench: ws0010ctl playing against Debian's LCDd, on the host, each without a bus."""

import re
import socket
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from machine.bus import Bus, started
from machine.folder import PLAIN, Folder, wait_for
from machine.player import Player

TITLE = "The Lark Ascending, for violin and orchestra"
SECONDS = 30
SONGS = 1000


def totals(pid: int) -> tuple[float, int]:
    """CPU milliseconds and wake-ups, of all its threads."""
    tasks = [(task / "schedstat").read_text().split()
             for task in Path(f"/proc/{pid}/task").iterdir()]
    return sum(int(task[0]) for task in tasks) / 1e6, sum(int(task[2]) for task in tasks)


def each_second(pid: int, seconds: float = SECONDS) -> tuple[float, float]:
    time.sleep(2)
    before = totals(pid)
    time.sleep(seconds)
    after = totals(pid)
    return (after[0] - before[0]) / seconds, (after[1] - before[1]) / seconds


def memory_kib(pid: int) -> int:
    return int(re.findall(r"VmRSS:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[0])


@contextmanager
def lcdd(work: Path) -> Iterator[int]:
    """Its own scroller moves the title, so that no client's cost is counted."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    drivers = next(Path("/usr/lib").glob("*/lcdproc"))
    (work / "LCDd.conf").write_text(
        f"[server]\nDriverPath={drivers}/\nDriver=text\nBind=127.0.0.1\nPort={port}\n"
        "ServerScreen=no\nHeartbeat=off\n[text]\nSize=16x2\n")
    with started("/usr/sbin/LCDd", "-f", "-c", work / "LCDd.conf") as server, \
            socket.socket() as client:
        wait_for(lambda: client.connect_ex(("127.0.0.1", port)) == 0)
        for command in ("hello", "screen_add s", "widget_add s t scroller",
                        f'widget_set s t 1 1 16 1 m 2 "{TITLE}"'):
            client.sendall(f"{command}\n".encode())
            if b"huh" in client.recv(999):
                raise RuntimeError(f"LCDd refused {command}")
        yield server.pid


def measure() -> dict[str, float]:
    with tempfile.TemporaryDirectory(dir="/dev/shm") as name:
        work = Path(name)
        with lcdd(work) as pid:
            their_cpu, their_wakes = each_second(pid)

        panel, bus = Folder(work / "panel", program=PLAIN), Bus(work)
        (work / "www").mkdir()
        (work / "settings").write_text("[display]\ndark_after = 1\n")
        with bus.running(), Player(work / "mpd") as player, panel.running(
                "playing", f"--config={work}/settings", "--source=mpd", "--source=mpris",
                "--source=bluetooth", f"--source=moode={work}/www/song",
                f"--source=feed={work}/feed",
                environment=player.environment | {"DBUS_SYSTEM_BUS_ADDRESS": bus.address,
                                                  "DBUS_SESSION_BUS_ADDRESS": bus.address}) as tool:
            player.play(TITLE=TITLE, ARTIST="Trio")
            cpu, wakes = each_second(tool.pid)
            first = memory_kib(tool.pid)

            for number in range(SONGS):
                player.tell("play", "1")
                panel.show("feed", f"--socket={work}/feed", f"title={TITLE} {number}")
            wait_for(lambda: TITLE[:16] in panel.lines)
            last = memory_kib(tool.pid)

            player.tell("stop")
            panel.show("feed", f"--socket={work}/feed", "state=stop")
            wait_for(lambda: panel.lines == ["", ""])
            dark_wakes = each_second(tool.pid)[1]

    return {"cpu": cpu, "wakes": wakes, "their_cpu": their_cpu, "their_wakes": their_wakes,
            "dark_wakes": dark_wakes, "first_kib": first, "last_kib": last}
