# SPDX-License-Identifier: GPL-2.0-only
"""Loads that both the benchmark and the tests put on a 16x2 panel.

Each has a boot of its own, so that no earlier case can move its figures.
"""

import random
import re
import subprocess

from machine import fdt
from machine.boot import MACHINE, Run, boot, panel_node
from machine.wirings import Wiring

DRIVER = MACHINE / "modules/drivers/auxdisplay/ws0010"
MODULES = [DRIVER / f"ws0010{bus}.ko" for bus in ("", "-gpio", "-spi")]


def as_hd44780(tree: fdt.Node) -> None:
    """Give the panel to the kernel's own driver."""
    panel_node(tree).props["compatible"] = b"hit,hd44780\0"


def write_times(run: Run, name: str) -> tuple[int, int]:
    """When "syscalls write" entered and left write(), in nanoseconds."""
    start, end = map(int, run.text(name).split())
    return start, end


def code_and_data(*files: object) -> int:
    table = subprocess.run(["aarch64-linux-gnu-size", "-t", *map(str, files)],
                           check=True, capture_output=True, text=True).stdout
    return int(table.splitlines()[-1].split()[3])


def flood(wiring: Wiring, start: bytes, write_size: int = 0,
          cpus: str = "1") -> tuple[float, float]:
    """Write numbered screens without a pause, by default one in each write.

    The writer stays on one CPU unless cpus is a wider mask: QEMU runs the CPUs
    in turn, and gives a busy one whole milliseconds during each ndelay().
    A write beforehand lets that CPU's workqueue start its spare thread, for
    which it needs another CPU.

    Returns, in ms, the longest time between two whole screens on the glass,
    and the greatest age of one as it appeared, judged by its number.
    """
    count = 8000
    screens = b"".join(start + b"%04d" % n * 4 + b"\n" + b"%04d" % n * 4
                       for n in range(count))
    size = write_size or len(screens) // count
    run = boot(wiring, f"""
        sim wall_clock; start; taskset -p {cpus} $$ >/dev/null
        echo >/dev/lcd; usleep 100000
        sim film; glance before
        dd if=screens of=/dev/lcd bs={size} status=none
        glance after; usleep 50000; film flood""", {"screens": screens}, alone=True)

    begin, end = run["before"].at, run["after"].at
    whole = [(shot.at, int(shot.lines[0][:4])) for shot in run.films["flood"]
             if re.fullmatch(r"(\d{4})\1{7}", "".join(shot.lines))]
    if whole[-1][1] != count - 1:
        raise AssertionError("the last screen never showed")
    times = [begin, *(at for at, _ in whole)]
    return (max(b - a for a, b in zip(times, times[1:])) / 1e6,
            max(at - begin - (end - begin) * n / count for at, n in whole) / 1e6)


def noise_costs(wiring: Wiring) -> tuple[Run, float, float]:
    """Write 1 MiB of random bytes, then 10 MiB; return the ns for each byte."""
    run = boot(wiring, """
        sim wall_clock; start
        cat noise noise noise noise noise noise noise noise noise noise >tenfold
        note 1 syscalls write /dev/lcd <noise
        note before grep -E '^(Slab|VmallocUsed)' /proc/meminfo
        note 10 syscalls write /dev/lcd <tenfold
        note after grep -E '^(Slab|VmallocUsed)' /proc/meminfo
        printf '\\n\\033[LIstill here' >/dev/lcd; look end""",
               {"noise": random.Random(1).randbytes(1 << 20)}, alone=True)
    one, ten = (write_times(run, name) for name in ("1", "10"))
    return run, (one[1] - one[0]) / (1 << 20), (ten[1] - ten[0]) / (10 << 20)


def scrolling(wiring: Wiring) -> dict[str, tuple[float, int]]:
    """Scroll one row at 300 ms; for each text mode, the % of a CPU and the bytes of a step."""
    modes = ("rom", "drawn")
    run = boot(wiring, rf"""
        sim wall_clock; start; put refresh_interval 0; put scroll_step_ms 300
        for mode in {" ".join(modes)}; do
            put text_mode $mode; put text "$mode: The Lark Ascending, for violin\n12:34"
            sleep 2; sim zero; glance before-$mode; sleep 6; glance $mode
        done""", alone=True)
    return {mode: ((run[mode].counts["thread_ns"] - run[f"before-{mode}"].counts["thread_ns"])
                   / 6e7, run[mode].counts["bytes"] // 20) for mode in modes}
