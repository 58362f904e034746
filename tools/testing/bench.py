# SPDX-License-Identifier: GPL-2.0-only
"""make bench: this driver against the kernel's hd44780, in emulated time."""

import random
import sys
from dataclasses import dataclass

import bench_playing
import bench_tool
from machine import workloads
from machine.boot import boot
from machine.wirings import WIRINGS

SCREENS = {
    "first": b"\x1b[Habcdefghijklmnop\nqrstuvwxyzabcdef",
    "all": b"\x1b[HTemperature:21.5\nHumidity:_____48",
    "digit": b"\fTemperature:21.6\nHumidity:_____48",
    "same": b"\fTemperature:21.6\nHumidity:_____48",
}

# The wiring, its hd44780 rival, the goal for a whole screen, and the least time
# in microseconds for 2 addresses and 32 cells.
CONTESTS = {
    "8-bit GPIO": ("6800-8", "6800-8", 9, 34 * 0.5),
    "SPI, 2 MHz": ("spi8", "6800-8", 9, 2 * (10 + 2 + 16 * 8) * 0.5),
    "4-bit, readback": ("6800-4-read", "6800-4", 6, 34 * 4 * 0.5),
    "4-bit, write-only": ("6800-4", "6800-4", 1.5, 33 * 100.0),
}

missed: list[str] = []


@dataclass
class Cost:
    """Times are in microseconds."""

    in_write: float
    to_glass: float
    cpu: float
    counts: dict[str, int]


def measure(name: str, hd44780: bool = False) -> dict[str, Cost]:
    script = "sim wall_clock; start\n" + "\n".join(
        f"sim zero; glance before-{screen}\n"
        f"note {screen} syscalls write /dev/lcd <{screen}; glance {screen}"
        for screen in SCREENS)
    run = boot(WIRINGS[name].plus("", f"hd44780={hd44780:d}"), script, SCREENS,
               edit=workloads.as_hd44780 if hd44780 else None)
    if run["same"].lines != ["Temperature:21.6", "Humidity:_____48"]:
        raise AssertionError(f"{name} shows {run['same'].lines}")

    costs = {}
    for screen in SCREENS:
        start, end = workloads.write_times(run, screen)
        counts = run[screen].counts
        threads = counts["thread_ns"] - run[f"before-{screen}"].counts["thread_ns"]
        costs[screen] = Cost((end - start) / 1e3,
                             max(counts["last_cycle"] - start, 0) / 1e3,
                             (end - start + threads) / 1e3, counts)
    return costs


def row(*cells: object) -> None:
    print(f"{cells[0]:<34}" + "".join(f"{cell!s:>10}" for cell in cells[1:]))


def verdict(label: str, met: bool) -> str:
    if not met:
        missed.append(label)
    return "" if met else "MISSED"


def contest(label: str, ours: float, theirs: float, goal: float,
            limit: str = "") -> None:
    row(f"  {label}", f"{ours:.0f}", f"{theirs:.0f}", f"{theirs / ours:.1f}",
        goal, limit, verdict(label, theirs / ours >= goal))


def race() -> None:
    rivals = {name: measure(name, True) for name in ("6800-8", "6800-4")}
    results = [(label, measure(name), rivals[rival], goal, limit)
               for label, (name, rival, goal, limit) in CONTESTS.items()]

    row("Microseconds", "ws0010", "hd44780", "ratio", "goal", "bus limit")
    print("Inside write(), full screen")
    for label, ours, theirs, _, _ in results:
        contest(label, ours["all"].in_write, theirs["all"].in_write, 80)
    print("To the last bus cycle, 32 cells")
    for label, ours, theirs, goal, limit in results:
        contest(label, ours["all"].to_glass, theirs["all"].to_glass, goal,
                f"{limit:.0f}")
    print("The same, \\f and one new digit")
    for label, ours, theirs, _, _ in results:
        contest(label, ours["digit"].to_glass, theirs["digit"].to_glass, 10)

    print()
    row("For each update", "CPU, us", "CPU, us", "bytes", "bytes")
    row("", "32 cells", "1 digit", "1 digit", "no change")
    for label, ours, _, _, _ in results:
        row(f"  {label}", f"{ours['all'].cpu:.0f}", f"{ours['digit'].cpu:.0f}",
            ours["digit"].counts["bytes"], ours["same"].counts["bytes"])

    print()
    row("Through a PCF8574, 32 cells", "ws0010", "hd44780")
    both = [measure("i2c", rival)["all"] for rival in (False, True)]
    row("  Transfers for each character",
        *(f"{cost.counts['transfers'] / 32:.1f}" for cost in both))
    row("  To the last bus cycle, us", *(f"{c.to_glass:.0f}" for c in both))


def pictures() -> None:
    frame = random.Random(0).randbytes(208)
    run = boot(WIRINGS["spi8"].sized(20, 2), """
        sim wall_clock; coldplug; put graphic_mode 1
        sim zero; cat frame >$P/bitmap; look frame
        sim zero; cat dot >$P/bitmap; look dot""",
               {"frame": frame, "dot": bytes([frame[0] ^ 1])})
    row("A 100x16 picture on SPI", "ws0010", "goal")
    row("  Clocks for a whole frame", run["frame"].counts["clocks"], 1700)
    row("  Bytes for one dot", run["dot"].counts["bytes"], 4)


def whole_pictures() -> None:
    """The limit is for 200 columns: the datasheet's cycle, the clock, or the wait."""
    files = {"frame": random.Random(0).randbytes(208)}
    row("A whole 100x16 picture, ms", "ws0010", "limit")
    tuned = {"6800-4, write_delay_us=50": WIRINGS["6800-4"].plus("write_delay_us=50", "hd44780=1")}
    for name, wiring in (WIRINGS | tuned).items():
        run = boot(wiring.graphic("weg010016"), """
            sim wall_clock; start; put graphic_mode 1
            note frame syscalls write $P/bitmap <frame; glance frame""", files)
        start, end = workloads.write_times(run, "frame")
        cycles = (1 + wiring.four_bit) * (1 + wiring.readback)
        byte_us = (800 if "i2c" in name else
                   (28 if wiring.readback else 8) * (1 if "gpio" in name else 0.5)
                   if "spi" in name else
                   50 if name in tuned else
                   200 if wiring.four_bit and not wiring.readback else cycles * 0.5)
        row(f"  {name}", f"{(end - start) / 1e6:.2f}", f"{byte_us / 5:.2f}")
    row("  luma.oled, 4 bits, on this host", f"{bench_tool.luma_picture_ms():.2f}")


def drawn_text() -> None:
    run = boot(WIRINGS["6800-4"], r"""
        start; put text_mode drawn; put text '12:08\n\n'; sim zero; put text 12:09; look digit""")
    row("Drawn text", "ws0010", "goal")
    row("  Bytes for one digit", run["digit"].counts["bytes"], 8)
    print()
    row("Scrolling at 300 ms, % of a CPU", "ROM", "drawn", "goal", "ROM", "drawn")
    row("", "", "", "", "bytes", "bytes")
    for name, wiring in WIRINGS.items():
        if "i2c" in name:
            continue
        shares, sent = zip(*workloads.scrolling(wiring).values())
        goal = 2 if wiring.readback else 0.5
        row(f"  {name}", *(f"{share:.2f}" for share in shares), goal, *sent,
            verdict(f"scrolling on {name}", max(shares) < goal))


def sizes() -> None:
    run = boot(WIRINGS["spi8"], "sim zero; start; look bound")
    row("Bytes of memory", "ws0010", "goal")
    row("  Allocated at probe", run["bound"].counts["allocated"], 54 * 1024)
    row("  Code and data, three modules",
        workloads.code_and_data(*workloads.MODULES), 83 * 1024)
    row("  Of that, the font",
        workloads.code_and_data(workloads.DRIVER / "render/font.o"), 24 * 1024)


def floods() -> None:
    row("A writer that never pauses, ms", "one CPU", "", "any CPU")
    row("", "interval", "age", "interval", "age", "goal")
    for label, (name, *_) in CONTESTS.items():
        row(f"  {label}", *(f"{ms:.1f}" for cpus in ("1", "f") for ms in
                            workloads.flood(WIRINGS[name], b"\f", cpus=cpus)), 20)
    _, one, ten = workloads.noise_costs(WIRINGS["6800-8"])
    print()
    row("Random bytes, ns for each", "1 MiB", "10 MiB")
    row("  8-bit GPIO", f"{one:.0f}", f"{ten:.0f}")


def tool() -> None:
    ours, theirs = bench_tool.measure().values()
    row("Scrolling dots, on this host", "ws0010ctl", "luma.oled", "ratio", "goal")
    contest("CPU for a frame, us", ours[0], theirs[0], 10)
    contest("Memory, KiB", ours[1], theirs[1], 2)


def against_lcdd(title: str, found: dict[str, float], cpu_goal: int, wakes_goal: int) -> None:
    row(title, "ws0010ctl", "LCDd", "ratio", "goal")
    if "cpu" in found:
        contest("CPU in a second, us", found["cpu"] * 1e3, found["their_cpu"] * 1e3, cpu_goal)
    else:
        print("  CPU in a second: not measured, as the host was too busy")
    contest("Wake-ups in a minute", found["wakes"] * 60, found["their_wakes"] * 60, wakes_goal)


def status() -> None:
    against_lcdd("A status panel, on this host", bench_playing.measure_status(), 3, 3)


def playing() -> None:
    found = bench_playing.measure()
    against_lcdd("Playing, on this host", found, 2, 5)
    row("  Wake-ups while dark", found["dark_wakes"], "", "", 0, "",
        verdict("wake-ups while dark", not found["dark_wakes"]))
    row("  KiB at first, after 1000 songs", found["first_kib"], found["last_kib"], "", 6835, "",
        verdict("memory of playing", found["last_kib"] < min(6835, found["first_kib"] + 200)))


if __name__ == "__main__":
    for part in (race, pictures, whole_pictures, drawn_text, sizes, floods, tool, playing,
                 status):
        if sys.argv[1:] and sys.argv[1] not in part.__name__:
            continue
        part()
        print(flush=True)
    if missed:
        sys.exit(f"Goals missed: {'; '.join(missed)}")
