# SPDX-License-Identifier: GPL-2.0-only
"""From the overlay to the first text."""

import re

import pytest

from helpers import assert_within, driver_log, gpio, on, with_properties
from machine import fdt
from machine.boot import boot
from machine.wirings import WIRINGS


@on()
def test_echo_shows_hello(wiring):
    """Each wiring once from power-on, with the device tree as the firmware gives it."""
    run = boot(wiring, """
        glance boot; coldplug; echo Hello >/dev/lcd; glance written
        sim film; sleep 1; film start; look hello
        note device readlink -f $P/device/of_node; note modules cut -d ' ' -f 1 /proc/modules""",
               alone=True)

    assert run["hello"].lines == ["Hello", ""]
    assert run["hello"].light == "lit"
    assert not run["hello"].underline and not run["hello"].blink
    assert (run["hello"].counts["reads"] > 0) == wiring.readback
    assert "/oled" in run.text("device")
    assert driver_log(run) == []

    bus = "spi" if "serial" in wiring.pins else "gpio"
    modules = set(run.text("modules").split()) - {"ws0010_sim"}
    assert {"charlcd", "ws0010", f"ws0010_{bus}"} <= modules
    assert modules <= {"charlcd", "ws0010", "ws0010_gpio", "ws0010_spi"}

    # Neither the probe nor the write waited for the chip, and no junk showed.
    assert_within(run["written"].at - run["boot"].at, 100e6)
    assert [shot.lines for shot in run.films["start"]] == [[], ["Hello", ""]]
    assert run.films["start"][-1].at - run["boot"].at < 1e9
    assert "ws0010-sim: dark at shutdown" in run.console


@pytest.mark.parametrize("columns, rows", [
    (8, 1), (8, 2), (12, 2), (16, 1), (20, 2), (40, 2), (16, 4), (20, 4), (1, 1), (64, 2), (32, 4)])
def test_every_cell_of_a_size(columns, rows):
    lines = ["".join(chr(ord("A") + (row * 7 + x) % 26) for x in range(columns))
             for row in range(rows)]
    run = boot(WIRINGS["6800-4"].sized(columns, rows), """
        start; cat input >/dev/lcd; look full
        note size cat $P/columns $P/rows $P/width $P/height""",
               {"input": "".join(line + "cut\n" for line in lines).encode()})

    assert run["full"].lines == lines
    assert run.text("size").split() == [
        str(n) for n in (columns, rows, min(columns * 5, 100), min(rows, 2) * 8)]


def test_boot_message_shows_until_the_first_write():
    run = boot(WIRINGS["6800-4"], "start; look boot; echo >/dev/lcd; look written")
    assert run["boot"].lines[0].startswith("Linux-")
    assert run["written"].lines == ["", ""]


def test_boot_message_goes_after_a_minute():
    run = boot(WIRINGS["6800-4"], """
        start; put font_table russian; sleep 58; glance lit; sleep 2; glance gone
        note text cat $P/text; unbind; bind; echo kept >/dev/lcd; sleep 100; glance kept""")
    assert run["lit"].lines[0].startswith("Linux-")
    assert (run["gone"].lines, run.text("text").strip()) == (["", ""], "")
    assert run["kept"].lines == ["kept", ""]


@on("6800-4", "8080-8", "i2c", "spi8")
def test_warm_restart(wiring):
    run = boot(wiring, "sim leftovers=127 held=2 warm; start; echo Hello >/dev/lcd; look hello")
    assert run["hello"].lines == ["Hello", ""]
    assert run["hello"].light == "lit"


@on("6800-4", "spi8")
@pytest.mark.parametrize("chip", [b"winstar,ws0010-tx", b"raystar,rs0010"])
def test_other_compatibles(wiring, chip):
    run = boot(wiring, "start; echo Hello >/dev/lcd; look hello",
               edit=with_properties({"compatible": chip + b"\0winstar,ws0010\0"}))
    assert run["hello"].lines == ["Hello", ""]


def test_binds_to_the_real_pin_controller():
    run = boot(WIRINGS["6800-4"], """
        start; echo Hello >/dev/lcd; note text cat $P/text
        note pins cat /sys/kernel/debug/gpio""", base="pi.dtb")
    outputs = re.findall(r"\|(data|rs|enable) *\) out", run.text("pins"))
    assert sorted(outputs) == ["data"] * 4 + ["enable", "rs"]
    assert run.text("text").startswith("Hello")


FATAL = {
    "5 data lines": ("6800-4", "data-gpios", {
        "data-gpios": lambda tree, props: props["data-gpios"] + gpio(5)(tree, props)}),
    "no data lines": ("6800-4", "data-gpios", {"data-gpios": None}),
    "no RS": ("6800-4", "rs-gpios", {"rs-gpios": None}),
    "no strobe": ("8080-4", "enable-gpios", {"wr-gpios": None}),
    "both strobes": ("6800-4", "enable-gpios and wr-gpios", {"wr-gpios": gpio(5)}),
    "/RD on 6800": ("6800-4", "rd-gpios", {"rd-gpios": gpio(5)}),
    "readback without R/W": ("6800-4", "winstar,readback", {"winstar,readback": b""}),
    "readback without /RD": ("8080-8", "rd-gpios", {"winstar,readback": b""}),
    "readback without SDO": ("spi-gpio", "winstar,readback", {"winstar,readback": b""}),
    "one pin twice": ("6800-4", "rs-gpios", {"rs-gpios": gpio(21)}),
    "width 0": ("6800-4", "display-width-chars", {"display-width-chars": fdt.cells(0)}),
    "no height": ("spi8", "display-height-chars", {"display-height-chars": None}),
    "5 rows": ("spi8", "display-height-chars", {"display-height-chars": fdt.cells(5)}),
    "40x4": ("6800-8", "display-width-chars", {
        "display-width-chars": fdt.cells(40), "display-height-chars": fdt.cells(4)}),
    "SPI mode 2": ("spi8", "spi-cpha", {"spi-cpha": None}),
}


@pytest.mark.parametrize("case", FATAL)
def test_wrong_device_tree_fails_the_probe(case):
    wiring, named, properties = FATAL[case]
    run = boot(WIRINGS[wiring], "start; note bound test -e $P -o -e /dev/lcd",
               edit=with_properties(properties))
    assert run.notes["bound"].status == 1
    assert len(driver_log(run)) == 1
    assert named in driver_log(run)[0]


@pytest.mark.parametrize("wiring, parameter, named", [
    ("spi8", "speed=8000000", "spi-max-frequency"),
    ("6800-4", "font_table=european1", "winstar,font-table"),
    ("6800-8", "font_table=klingon", "winstar,font-table"),
    ("6800-4", "write_delay_us=5000000", "winstar,write-delay-us"),
])
def test_wrong_value_falls_back_to_a_safe_one(wiring, parameter, named):
    run = boot(WIRINGS[wiring].plus(parameter), "start; echo Hello >/dev/lcd; look hello")
    assert run["hello"].lines == ["Hello", ""]
    assert run["hello"].table == 0
    assert len(driver_log(run)) == 1
    assert named in driver_log(run)[0]
