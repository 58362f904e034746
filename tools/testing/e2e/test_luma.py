# SPDX-License-Identifier: GPL-2.0-only
"""The real luma.oled on the simulated panel. It runs on real ones, so a fair rule passes it."""

import random
import struct

import pytest
from luma.core.interface.parallel import bitbang_6800
from luma.oled.device import ws0010
from PIL import Image, ImageDraw

from machine.boot import boot
from machine.wirings import WIRINGS

DATA_LINES = [17, 27, 22, 5, 6, 13, 19, 26]
# With these, a byte takes the 240 us that it does on 4 bits in real time.
PIN_CALL_NS, OVERSLEEP_NS = 2500, 55000


class Recorder:
    """Stands in for RPi.GPIO and for sleep(), and keeps the steps of kunit/sim/replay.c."""

    LOW, HIGH, OUT = 0, 1, None

    def __init__(self):
        self.steps = []

    def setwarnings(self, _):
        pass

    def setup(self, line, _):
        self.output(line, self.LOW)

    def output(self, line, level):
        self.steps.append([line, level, PIN_CALL_NS])

    def sleep(self, seconds):
        self.steps[-1][2] += round(seconds * 1e9) + OVERSLEEP_NS

    def take(self):
        steps, self.steps = self.steps, []
        return b"".join(struct.pack("<HHI", *step) for step in steps)


@pytest.fixture
def pins(monkeypatch):
    recorder = Recorder()
    for module in ("core.interface.parallel", "core.device", "oled.device"):
        monkeypatch.setattr(f"luma.{module}.sleep", recorder.sleep)
    monkeypatch.setattr("atexit.register", lambda hook: None)
    return recorder


def assert_frames_show(wiring, pins, pictures):
    """DB0 to DB3 are low for its start, whose zeros would otherwise be any instruction."""
    lines = DATA_LINES[4 * wiring.four_bit:]
    device = ws0010(bitbang_6800(gpio=pins, RS=20, E=21, PINS=lines))
    recordings = {"start": pins.take()}
    for n, picture in enumerate(pictures):
        device.display(picture)
        recordings[str(n)] = pins.take()

    run = boot(wiring.graphic("weg010016"), f"""
        play() {{ dd if=$1 of=$SIM/replay bs=1M status=none; }}
        sim open_lines=0; play start; sim open_lines=anything {"" if wiring.four_bit else "forgive"}
        for n in $(seq 0 {len(pictures) - 1}); do play $n; glance $n; done""", recordings)
    assert [(look.light, look.raster) for look in run.looks.values()] \
        == [("lit", picture.tobytes()) for picture in pictures]


def clock(seconds):
    picture = Image.new("1", (100, 16))
    ImageDraw.Draw(picture).text((3, 2), f"Song 1:{seconds:02}", fill=1)
    return picture


@pytest.mark.parametrize("name", ["6800-4", "6800-8"])
@pytest.mark.parametrize("lenient", [0, 1])
def test_frames_of_text(pins, name, lenient):
    """It sends only the part that changed. Its dark dots need a die that takes them as data."""
    assert_frames_show(WIRINGS[name].plus("", f"takes_zeros=1 lenient={lenient}"), pins,
                       [clock(seconds) for seconds in range(5, 15)])


def test_frames_without_zeros_on_the_strictest_die(pins, monkeypatch):
    monkeypatch.setattr(ws0010, "text", None)  # or it would begin with a dark frame
    pictures = [Image.frombytes("1", (100, 16), random.Random(n).randbytes(208)) for n in range(6)]
    for picture in pictures:
        for y in range(0, 16, 4):
            ImageDraw.Draw(picture).line((0, y, 99, y), fill=1)
    assert_frames_show(WIRINGS["6800-4"], pins, pictures)
