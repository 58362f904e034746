# SPDX-License-Identifier: GPL-2.0-only
"""Bytes, clocks, CPU time and memory. Times against hd44780 are for make bench."""

import collections
import random
import re
import subprocess

import pytest

from helpers import expander_source, on
from machine import workloads
from machine.boot import boot
from machine.wirings import WIRINGS

direct = on("6800-8", "spi8", "6800-4-read", "6800-4")


@direct
def test_redrawing_sends_only_the_difference(wiring):
    run = boot(wiring, r"""
        start; printf '\fTemperature 21.5\nżółw' >/dev/lcd; look first
        sim zero film; printf '\fTemperature 21.6\nżółw' >/dev/lcd; look digit; film digit
        sim zero; printf '\fTemperature 21.6\nżółw' >/dev/lcd; look same
        sim film; printf '\f' >/dev/lcd; usleep 2000; printf 'Temperature 21.7\nżółw' >/dev/lcd
        look apart; film apart""")
    assert run["digit"].counts["bytes"] <= 3
    assert run.films["digit"] == [run["first"], run["digit"]]
    assert run.films["apart"] == [run["digit"], run["apart"]]
    assert run["apart"].lines[0] == "Temperature 21.7"
    assert run["same"].counts["last_cycle"] == 0


@on("spi8", "spi10", "spi-gpio", "6800-4", "6800-8-read")
def test_frames(wiring):
    rng = random.Random(8)
    frames = {"random": rng.randbytes(208), "blank": bytes(208), "full": b"\xff" * 208}
    run = boot(wiring.sized(20, 2), r"""
        start; put graphic_mode 1
        for frame in random blank full; do sim zero; cat $frame >$P/bitmap; glance $frame; done
        sim zero; put bitmap '\177'; glance dot""", frames)
    for name in frames:
        assert run[name].counts["clocks"] <= 1700
    assert run["full"].counts["data"] == 200
    assert run["dot"].counts["bytes"] <= 4 + wiring.readback and run["dot"].raster[0] == 0x7F


def test_transfers_through_an_expander():
    run = boot(WIRINGS["i2c"], """
        start; put text ' '; sim zero; printf '%016d\n%016d' 0 0 >/dev/lcd; look full""")
    assert run["full"].lines == ["0" * 16] * 2
    # Two for each nibble, two addresses, and four changes of RS.
    limit = 4 * 34 + 4
    # The pcf857x of Linux 6.1 adds one for each data line that changes: here, two a nibble.
    if "set_multiple" not in expander_source():
        limit += 4 * 34
    assert run["full"].counts["transfers"] <= limit


@direct
@pytest.mark.parametrize("start, write_size", [(b"\f", 0), (b"\x1b[H", 4096)], ids=["ff", "home"])
def test_a_writer_that_never_pauses(wiring, start, write_size):
    interval_ms, age_ms = workloads.flood(wiring, start, write_size)
    assert interval_ms <= 20 and age_ms <= 20


@on("6800-4", "6800-4-read", "6800-8-read", "spi10-read", "spi-gpio-read")
def test_cpu_time_of_scrolling(wiring):
    for share, sent in workloads.scrolling(wiring).values():
        assert 0 < share < (2 if wiring.readback else 0.5) and sent >= 16


@on("6800-8-read", "spi8")
def test_memory_for_a_panel(wiring):
    run = boot(wiring, "sim zero; start; look bound")
    # Five screens and the writers' lines, in the slab's powers of two.
    assert 20 * 1024 < run["bound"].counts["allocated"] <= 54 * 1024


def test_size_of_the_modules():
    assert workloads.code_and_data(*workloads.MODULES) <= 83 * 1024
    assert workloads.code_and_data(workloads.DRIVER / "render/font.o") <= 24 * 1024


def callers_in_the_modules():
    """For each function, the set of those that call it, or jump to it at their end."""
    listing = subprocess.check_output(["aarch64-linux-gnu-objdump", "-dr", *workloads.MODULES],
                                      text=True)
    callers = collections.defaultdict(set)
    for caller, body in re.findall(r"^\w+ <([\w.]+)>:\n((?:.+\n)+)", listing, re.MULTILINE):
        # A call that the linker has yet to fill in shows its true target on the next line.
        for local, linked in re.findall(r"\tbl?\t\w+ <(.+)>(?:\n.*(?:CALL|JUMP)26\t(.+))?", body):
            callers[linked or local] |= {caller} - {linked or local}
    return callers


def test_nothing_but_probe_can_allocate():
    """Follows each call of an allocator upwards, to the functions that only the kernel calls."""
    callers = callers_in_the_modules()
    reached = [name for name in callers if re.search("alloc|dup|asprintf|^_*devm_", name)]
    assert "devm_kmalloc" in reached
    for name in reached:
        reached += callers[name] - set(reached)
    assert {name for name in reached if not callers[name]} == {
        "ws0010_gpio_probe", "ws0010_spi_probe"}
