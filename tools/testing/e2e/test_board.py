# SPDX-License-Identifier: GPL-2.0-only
"""Boards that are less kind: a shared SPI bus, a switched supply, a vague status."""

import pytest

from helpers import SUSPEND, assert_refused, gpio, on, with_properties, with_supply
from machine import fdt
from machine.boot import boot, panel_node
from machine.wirings import WIRINGS

PICTURE = bytes(n * 7 % 256 for n in range(160))
VDD = 1 << 15


def bus_of(tree):
    return next(node for node in tree.walk()
                if any(child is panel_node(tree) for child in node.children.values()))


def alone(tree):
    bus_of(tree).children.pop("spidev@1", None)


def with_neighbour(tree):
    """A mode-0 device on the next chip select."""
    bus = bus_of(tree)
    alone(tree)
    bus.children["neighbour@1"] = fdt.Node({
        "compatible": b"ws0010-sim-neighbour\0", "reg": fdt.cells(1),
        "spi-max-frequency": fdt.cells(1000000)})
    if "cs-gpios" in bus.props:
        bus.props["cs-gpios"] += gpio(7, flags=1)(tree, None)
        bus.props["num-chipselects"] = fdt.cells(2)


@on("spi-gpio", "spi-gpio-read", "spi10", "spi10-read", "spi8")
def test_a_neighbour_on_the_spi_bus(wiring):
    run = boot(wiring, r"""
        cd /sys/bus/spi/devices/spi*.1; talk() { echo $1 >talk; }
        talk 1; start; share_one_cpu
        for n in 20 21 22; do talk 1; put text "Temp $n\nżółw"; glance $n; done
        talk 100000 &
        for n in 23 24 25; do put text "Temp $n\nżółw"; glance $n; done
        put font_table russian; glance 25; note talking kill $!; note status cat $P/status
        """, edit=with_neighbour)
    for n, look in run.looks.items():
        assert look.lines == [f"Temp {n}", "żółw"]
    assert (run.notes["talking"].status, run.text("status")) == (0, "ok")


@on("spi-gpio", "spi10")
def test_a_panel_alone_on_its_bus_sends_only_its_frames(wiring):
    run = boot(wiring, "start; put text a; sleep 1; sim zero; put text b; glance b", edit=alone)
    assert run["b"].counts["clocks"] == 2 * 10
    assert run["b"].counts["transfers"] <= 2


def test_spi_gpio_is_asked_for_a_speed_that_it_can_keep():
    """Raspberry Pi's spi-gpio waits between edges at 1 MHz and below."""
    run = boot(WIRINGS["spi-gpio"], "start; note speed od -An -tx1 $P/device/of_node/spi-max-*")
    assert int(run.text("speed").replace(" ", ""), 16) <= 1000000


@on("6800-4-read", "8080-8-read", "8080-4-read", "i2c-read", "spi8-read", "spi-gpio-read")
def test_every_line_is_low_in_a_power_cycle(wiring):
    run = boot(wiring.plus("", "vdd=4"), f"""
        start; put text before; sim zero health=wedged; echo after >/dev/lcd
        sleep 5; glance revived; {SUSPEND}; sleep 1; look resumed; unbind; glance off
        """, edit=with_supply)
    assert run["revived"].lines == run["resumed"].lines == ["after", ""]
    assert [run[name].counts["power_ups"] for name in ("revived", "resumed")] == [1, 2]
    assert (run["off"].counts["powered"], run["off"].counts["high_pins"]) == (0, 0)


@on("8080-8-rd", "spi8", "spi-gpio")
def test_every_line_is_low_after_a_probe_that_failed(wiring):
    def too_wide(tree):
        with_supply(tree)
        with_properties({"display-width-chars": fdt.cells(99)})(tree)

    run = boot(wiring.plus("", "vdd=4"), "start; note bound test -e $P; glance off", edit=too_wide)
    assert run.notes["bound"].status
    assert (run["off"].counts["powered"], run["off"].counts["high_pins"]) == (0, 0)


@on("8080-8-rd", "6800-4-rw", "spi8")
def test_a_supply_that_stays_on(wiring):
    """Parking /RD low would be a read, which this wiring cannot take."""
    def always_on(tree):
        with_supply(tree)
        tree.labelled("supply").props["regulator-always-on"] = b""

    run = boot(wiring.plus("", "vdd=4"), f"""
        start; put text kept; {SUSPEND}; sleep 1; look resumed; unbind; glance unbound
        """, edit=always_on)
    assert run["resumed"].lines == ["kept", ""]
    assert run["unbound"].counts["high_pins"] & VDD
    assert run["unbound"].counts["reads"] == 0


def with_moody_supply(tree):
    with_supply(tree)
    supply = tree.labelled("supply")
    supply.props["compatible"] = b"ws0010-sim-supply\0"


@pytest.mark.parametrize("cut", ["sim health=wedged; echo after >/dev/lcd", SUSPEND],
                         ids=["cycle", "resume"])
def test_a_supply_that_does_not_come_back(cut):
    run = boot(WIRINGS["6800-4-read"].plus("", "vdd=4"), f"""
        start; put text before; sim supply_fails=1; {cut}; sleep 3; sim zero
        note status cat $P/status; note write put text after; sleep 40; glance off
        sim supply_fails=0; sleep 2; look back; note back cat $P/status""", edit=with_moody_supply)
    assert (run.text("status"), run.text("back")) == ("unpowered", "ok")
    assert_refused(run.notes["write"], "Input/output error")
    assert [run["off"].counts[name] for name in ("powered", "high_pins", "last_cycle")] == [0] * 3
    assert run["back"].lines == ["after", ""]


def test_news_of_the_supply_waits_for_the_worker():
    run = boot(WIRINGS["6800-4"].plus("", "vdd=4"), """
        start; share_one_cpu; put graphic_mode 1
        echo 3000 >/sys/bus/platform/devices/sim-supply/notify & usleep 20000
        cat picture >$P/bitmap; glance picture; note going kill $!
        """, {"picture": PICTURE}, edit=with_moody_supply)
    assert (run["picture"].raster, run.notes["going"].status) == (PICTURE, 0)


@on("6800-4", "8080-8-read")
@pytest.mark.parametrize("lenient", [0, 1])
def test_function_set_counts_under_both_readings(wiring, lenient):
    """The warm chip has two lines of the Russian table."""
    run = boot(wiring.sized(16, 1).plus("", f"lenient={lenient}"), r"""
        sim warm; start; printf 'a\033[LF' >/dev/lcd; look tall
        put font_table russian; glance russian; printf '\033[LN' >/dev/lcd; look two""")
    assert [(look.lines, look.table, look.tall) for look in run.looks.values()] == [
        (["a"], 0, True), (["a"], 2, True), (["a"], 2, False)]


def test_a_shared_supply():
    """The neighbour holds the supply through the first suspend, but not the second."""
    def shared(tree):
        with_supply(tree)
        bus = tree.labelled("spi1")
        bus.props |= {"status": b"okay\0", "#address-cells": fdt.cells(1),
                      "#size-cells": fdt.cells(0)}
        bus.at("spidev@0").props |= {"compatible": b"ws0010-sim-neighbour\0",
                                     "vdd-supply": tree.labelled("supply").props["phandle"]}

    run = boot(WIRINGS["8080-8-rd"].plus("", "vdd=4"), f"""
        start; cd /sys/bus/spi/devices/spi*.0; put text kept; sim zero
        echo 1 >supply; {SUSPEND}; sleep 1; look held
        echo 0 >supply; {SUSPEND}; sleep 1; look cut
        echo 1 >supply; unbind; glance unbound; echo 0 >supply""", edit=shared)
    assert run["held"].lines == run["cut"].lines == ["kept", ""]
    assert [run[name].counts["power_ups"] for name in ("held", "cut")] == [0, 1]
    assert run["unbound"].counts["reads"] == 0


@on("6800-4-read", "8080-8-read", "spi8-read")
def test_pictures_whatever_address_the_status_gives(wiring):
    cases = [(answer, loose) for answer in ("text", "column", "zero")
             for loose in ("0", "1", "keeps")]
    run = boot(wiring, "start; cat picture >$P/bitmap\n" + "".join(f"""
        put graphic_mode 0; sim graphic_status={answer} loose_level={loose}
        put graphic_mode 1; sim zero; sleep 31; glance {answer}{loose}
        sim health=unplugged; sleep 31; note {answer}{loose} cat $P/status
        sim health=healthy; sleep 2; sim forgive
        """ for answer, loose in cases), {"picture": PICTURE})
    for answer, loose in cases:
        look = run[answer + loose]
        assert (look.light, look.raster, look.counts["clears"]) == ("lit", PICTURE, 0)
        # A chip that answers zero cannot be told from lines that rest low.
        if answer != "zero" or loose == "1":
            assert run.text(answer + loose) in ("absent", "busy"), (answer, loose)


@on("6800-4-read")
def test_lines_that_keep_their_level_are_no_chip(wiring):
    run = boot(wiring, "sim health=unplugged loose_level=keeps; start; note status cat $P/status")
    assert run.text("status") != "ok"


@pytest.mark.parametrize("columns, rows", [(16, 1), (64, 2), (32, 4)])
def test_readback_checks_only_addresses_that_every_datasheet_has(columns, rows):
    run = boot(WIRINGS["6800-8-read"].sized(columns, rows), rf"""
        start; sim zero; printf '\033[LC\033[Lx{columns - 2}y{rows - 1};a' >/dev/lcd; sleep 31
        look end; printf '\033[Ln' >/dev/lcd; look switched
        sleep 31; look one; note status cat $P/status""")
    assert run["end"].lines[-1] == "a".rjust(columns - 1)
    # A new line count starts the chip afresh. Nothing else may.
    assert [look.counts["clears"] for look in run.looks.values()] == [0, rows > 1, rows > 1]
    assert run.text("status") == "ok"


@on("6800-4", "6800-8", "8080-4", "i2c", "spi8", "spi-gpio")
def test_function_set_comes_first_even_if_the_panel_never_started(wiring):
    run = boot(wiring, "sim loose_level=1 open_lines=15; coldplug; unbind; glance stopped")
    assert (run["stopped"].light, run["stopped"].violations) == ("dark", [])
