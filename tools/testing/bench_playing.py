# SPDX-License-Identifier: GPL-2.0-only
"""For make bench: ws0010ctl playing against Debian's LCDd, on the host, each without a bus."""

import re
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from machine.boot import TOP
from machine.bus import Bus, started
from machine.folder import DAEMONS, PLAIN, Folder, wait_for
from machine.player import Player

TITLE = "The Lark Ascending, for violin and orchestra"
STATUS = TOP / "Documentation/admin-guide/auxdisplay/ws0010/status.conf"
SECONDS = 30
SONGS = 1000
QUIET_SHARE = 0.1


class Second(NamedTuple):
    was_quiet: bool
    cpu_ms: list[float]
    wakes: list[int]


def totals(pid: int) -> tuple[float, int]:
    """CPU milliseconds and wake-ups, of all its threads."""
    tasks = [(task / "schedstat").read_text().split()
             for task in Path(f"/proc/{pid}/task").iterdir()]
    return sum(int(task[0]) for task in tasks) / 1e6, sum(int(task[2]) for task in tasks)


def host_ticks() -> tuple[int, int]:
    """Of all CPUs: the time that was busy or taken by a hypervisor, and all of it."""
    ticks = list(map(int, Path("/proc/stat").read_text().split()[1:9]))
    return sum(ticks) - ticks[3] - ticks[4], sum(ticks)


def second_of(pids: Sequence[int]) -> Second:
    (busy, whole), before = host_ticks(), list(map(totals, pids))
    time.sleep(1)
    (new_busy, new_whole), after = host_ticks(), list(map(totals, pids))
    return Second((new_busy - busy) / (new_whole - whole) <= QUIET_SHARE,
                  [new[0] - old[0] for old, new in zip(before, after)],
                  [new[1] - old[1] for old, new in zip(before, after)])


def side_by_side(ours: int, *theirs: int) -> dict[str, float]:
    """Waking an idle CPU costs far more than waking on a busy one, and LCDd wakes more often.

    So only the seconds in which the host was quiet count for CPU time. If there are too
    few, the result has no CPU times.
    """
    time.sleep(2)
    seconds: list[Second] = []
    while sum(second.was_quiet for second in seconds) < SECONDS and len(seconds) < 4 * SECONDS:
        seconds.append(second_of([ours, *theirs]))

    quiet = [second for second in seconds if second.was_quiet]
    found = {}
    for whose, part in (("", slice(1)), ("their_", slice(1, None))):
        found[f"{whose}wakes"] = fmean(sum(second.wakes[part]) for second in seconds)
        if len(quiet) == SECONDS:
            found[f"{whose}cpu"] = fmean(sum(second.cpu_ms[part]) for second in quiet)
    return found


def wakes_in_the_dark(pid: int) -> int:
    time.sleep(2)
    before = totals(pid)[1]
    time.sleep(SECONDS)
    return totals(pid)[1] - before


def memory_kib(pid: int) -> int:
    return int(re.findall(r"VmRSS:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[0])


@contextmanager
def lcdd(work: Path) -> Iterator[tuple[int, int, socket.socket]]:
    """Yields its process's number, its port, and a connection to it."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    program = (DAEMONS / "LCDd").resolve()
    drivers = next(program.parents[1].glob("lib/*/lcdproc"))
    (work / "LCDd.conf").write_text(
        f"[server]\nDriverPath={drivers}/\nDriver=text\nBind=127.0.0.1\nPort={port}\n"
        "ServerScreen=no\nHeartbeat=off\n[text]\nSize=16x2\n")
    with started(program, "-f", "-c", work / "LCDd.conf") as server, \
            socket.socket() as client:
        wait_for(lambda: client.connect_ex(("127.0.0.1", port)) == 0)
        yield server.pid, port, client


@contextmanager
def lcdd_scrolling(work: Path) -> Iterator[int]:
    """Its own scroller moves the title, so that no client's cost is counted."""
    with lcdd(work) as (server, _, client):
        for command in ("hello", "screen_add s", "widget_add s t scroller",
                        f'widget_set s t 1 1 16 1 m 2 "{TITLE}"'):
            client.sendall(f"{command}\n".encode())
            if b"huh" in client.recv(999):
                raise RuntimeError(f"LCDd refused {command}")
        yield server


@contextmanager
def all_sources(panel: Folder, settings: Path,
                environment: dict[str, str]) -> Iterator["subprocess.Popen[bytes]"]:
    work = panel.path.parent
    (work / "www").mkdir()
    with Bus(work).running() as bus, panel.running(
            "playing", f"--config={settings}", "--source=mpd", "--source=mpris",
            "--source=bluetooth", f"--source=moode={work}/www/song", f"--source=feed={work}/feed",
            environment=environment | {"DBUS_SYSTEM_BUS_ADDRESS": bus.address,
                                       "DBUS_SESSION_BUS_ADDRESS": bus.address}) as tool:
        yield tool


def measure_status() -> dict[str, float]:
    """The manual's example against lcdproc's screens for the same: time, load, memory and disk.

    As on a computer with no player, MPD's port is tried in vain.
    """
    with tempfile.TemporaryDirectory(dir="/dev/shm") as name, socket.socket() as closed:
        work = Path(name)
        panel = Folder(work / "panel", program=PLAIN)
        closed.bind(("127.0.0.1", 0))
        (work / "lcdproc.conf").write_text("[lcdproc]\n")
        with lcdd(work) as (server, port, _), started(
                (DAEMONS / "LCDd").resolve().parents[1] / "bin/lcdproc", "-f", "-c",
                work / "lcdproc.conf", "-s", "127.0.0.1", "-p", str(port), *"TLMD") as client, \
                all_sources(panel, STATUS, {"MPD_HOST": "127.0.0.1",
                                            "MPD_PORT": str(closed.getsockname()[1])}) as tool:
            wait_for(lambda: "CPU" in "".join(panel.lines))
            found = side_by_side(tool.pid, server, client.pid)
            if client.poll() is not None:
                raise RuntimeError("lcdproc has ended")
            return found


def measure() -> dict[str, float]:
    with tempfile.TemporaryDirectory(dir="/dev/shm") as name:
        work = Path(name)
        panel = Folder(work / "panel", program=PLAIN)
        (work / "settings").write_text("[display]\ndark_after = 1\n")
        with Player(work / "mpd") as player, \
                all_sources(panel, work / "settings", player.environment) as tool:
            player.play(TITLE=TITLE, ARTIST="Trio")
            with lcdd_scrolling(work) as theirs:
                found = side_by_side(tool.pid, theirs)
            first = memory_kib(tool.pid)

            for number in range(SONGS):
                player.tell("play", "1")
                panel.show("feed", f"--socket={work}/feed", f"title={TITLE} {number}")
            wait_for(lambda: TITLE[:16] in panel.lines)
            last = memory_kib(tool.pid)

            player.tell("stop")
            panel.show("feed", f"--socket={work}/feed", "state=stop")
            wait_for(lambda: panel.lines == ["", ""])
            dark_wakes = wakes_in_the_dark(tool.pid)

    return found | {"dark_wakes": dark_wakes, "first_kib": first, "last_kib": last}
