# SPDX-License-Identifier: GPL-2.0-only
"""For make bench: ws0010ctl against luma.oled, on the host, each without a bus."""

import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from machine.folder import PLAIN, Folder

TITLE = "The Lark Ascending, for violin and orchestra"
ROUND = (len(TITLE) + 4) * 6
ROUNDS = 20

# The way that luma's documentation gives: draw once, and move a viewport.
LUMA = f"""
import sys
from luma.core.interface.serial import noop
from luma.core.render import canvas
from luma.core.virtual import viewport
from luma.oled.device import ws0010

class Bus(noop):
    _bitmode = 8

device = ws0010(Bus(), width=100, height=16, exec_time=0)
strip = viewport(device, width={ROUND} + 100, height=16)
with canvas(strip) as pen:
    pen.text((0, 0), {TITLE!r}, fill="white", font=device.font)
for _ in range(int(sys.argv[1])):
    for x in range({ROUND}):
        strip.set_position((x, 0))
"""

# The real library with its own waits, on four pins that do nothing. It prints milliseconds.
LUMA_PICTURE = """
import random, statistics, timeit
from luma.core.interface.parallel import bitbang_6800
from luma.oled.device import ws0010
from PIL import Image

class Pins:
    LOW, HIGH, OUT = 0, 1, 0
    setwarnings = setup = output = cleanup = lambda *_: None

device = ws0010(bitbang_6800(gpio=Pins(), RS=0, E=1, PINS=[2, 3, 4, 5]))
pictures = [Image.frombytes("1", (100, 16), random.Random(n).randbytes(208)) for n in range(21)]
print(1000 * statistics.median(timeit.repeat(
    lambda: device.display(pictures.pop()), number=1, repeat=len(pictures))))
"""


def luma_picture_ms() -> float:
    return float(subprocess.check_output([sys.executable, "-c", LUMA_PICTURE]))


def usage(command: Sequence[str | bytes | Path],
          environment: Mapping[str, str]) -> tuple[float, int]:
    """CPU seconds, and the peak resident KiB. A child of ours would inherit our own peak."""
    *_, user, system, memory = subprocess.run(
        ["/usr/bin/time", "-f", "%U %S %M", *command], env=environment, check=True,
        stderr=subprocess.PIPE).stderr.split()
    return float(user) + float(system), int(memory)


def measure() -> dict[str, tuple[float, int]]:
    """Microseconds of CPU for a frame, less the start-up, and KiB of memory."""
    with tempfile.TemporaryDirectory(dir="/dev/shm") as work:
        panel = Folder(Path(work), "100x16", PLAIN)
        costs = {}
        for name, rounds in (("ws0010ctl", 100 * ROUNDS), ("luma.oled", ROUNDS)):
            (start, _), (whole, memory) = (
                usage([sys.executable, "-c", LUMA, str(n)] if name == "luma.oled" else
                      panel.command("scroll", "-n", str(n), "-d", "0", TITLE), panel.environment)
                for n in (0, rounds))
            costs[name] = (whole - start) / (rounds * ROUND) * 1e6, memory
        return costs
