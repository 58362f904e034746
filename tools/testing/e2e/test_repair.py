# SPDX-License-Identifier: GPL-2.0-only
"""Self-repair, and a chip that does not answer."""

import pytest

from helpers import (DEFINE_HEART, assert_refused, assert_within, dark_spells_ms, driver_log,
                     expander_source, on, on_each_bus, with_supply)
from machine.boot import boot
from machine.wirings import WIRINGS
from machine.workloads import write_times

SCREEN = rf"printf '{DEFINE_HEART}Dvořák \001\nsecond row\033[LC' >/dev/lcd"
PICTURE = {"picture": bytes(n % 7 and 0 or n for n in range(160))}


@on("6800-4", "8080-8", "i2c", "spi8", "spi-gpio-read", "6800-4-read")
def test_the_default_interval_repairs_text_and_pictures(wiring):
    run = boot(wiring.plus("", "any_table=1"), f"""
        start; {SCREEN}; cat picture >$P/bitmap
        for mode in 0 1; do
            put graphic_mode $mode; look right$mode
            for fault in noise brownout; do
                sim fault=$fault strike zero; glance broken$fault$mode
                sleep 30; sim zero; glance $fault$mode
            done
        done""", PICTURE)
    for mode in "01":
        for fault in ("noise", "brownout"):
            assert run[f"broken{fault}{mode}"] != run[f"right{mode}"]
            assert run[f"{fault}{mode}"] == run[f"right{mode}"]


@on()
def test_repairing_a_healthy_panel_is_invisible(wiring):
    run = boot(wiring, f"""
        start; {SCREEN}; cat picture >$P/bitmap; put refresh_interval 5
        for mode in 0 1; do
            put graphic_mode $mode; glance before$mode
            sim zero film; sleep 7; film $mode; glance after$mode
        done""", PICTURE)

    for mode in "01":
        right, film, counts = run[f"before{mode}"], run.films[mode], run[f"after{mode}"].counts
        assert dark_spells_ms(film)
        assert_within(max(dark_spells_ms(film)),
                      15 if "i2c" in wiring.overlay else 6 if wiring.readback else 4)
        assert counts["clears"] == 0
        for shot in film:
            if shot.light != "dark":
                assert (shot.light, shot.cells, shot.pixels) == ("lit", right.cells, right.pixels)
                assert not shot.underline or shot.cursor == right.cursor
    assert (run["after0"].counts["data"] == 0) == wiring.readback


def test_readback_repairs_only_what_is_wrong():
    run = boot(WIRINGS["6800-8-read"], """
        start; put text 'one cell goes'; glance right
        sim scribble zero; glance broken; sleep 30; glance repaired""")
    assert run["broken"] != run["repaired"] == run["right"]
    assert run["repaired"].counts["data"] == 1


@pytest.mark.parametrize("fault", ["stall", "vanish"])
def test_a_writer_in_a_page_fault_holds_up_nothing(fault):
    """Not the reboot either: the writer is still there when the script ends."""
    run = boot(WIRINGS["6800-4"], f"""
        start; share_one_cpu; put text before; syscalls {fault} /dev/lcd & sleep 1
        sim fault=brownout strike zero; glance broken; sleep 30; sim zero; glance repaired
        put text after; look written
        note writer grep State /proc/$!/status""", alone=True)
    assert run["broken"].light == "dark"
    assert (run["repaired"].light, run["repaired"].lines[0]) == ("lit", "before")
    assert run["written"].lines[0] == "after"
    assert "sleep" in run.text("writer")
    assert "ws0010-sim: dark at shutdown" in run.console


def test_an_idle_driver_sleeps():
    run = boot(WIRINGS["spi8"], """
        start; put text idle; sleep 1; sim zero; glance start; sleep 25; glance quiet
        sleep 5; glance repaired
        put refresh_interval 0; sleep 1; sim zero; glance never; sleep 200; glance later""",
               alone=True)
    for first, second in (("start", "quiet"), ("never", "later")):
        assert run[second].counts["clocks"] == 0
        assert run[second].counts["wakeups"] == run[first].counts["wakeups"]
    assert run["repaired"].counts["clocks"] > 0
    assert run["repaired"].counts["wakeups"] > run["quiet"].counts["wakeups"]


OUTAGES = [
    ("6800-4-read", "health=stuck", "busy", "timed out"),
    ("spi8-read", "health=stuck", "busy", "timed out"),
    ("8080-8-read", "health=unplugged loose_level=1", "absent", "No such device"),
    ("6800-4-read", "health=unplugged", "absent", "No such device"),
    ("spi-gpio-read", "health=unplugged", "absent", "No such device"),
    ("spi8", "failing=1", "unreachable", "Input/output error"),
    ("i2c", "failing=1", "unreachable", "Remote I/O error"),
]


@pytest.mark.parametrize("wiring, outage, status, error", OUTAGES)
def test_outage(wiring, outage, status, error):
    run = boot(WIRINGS[wiring], rf"""
        start; echo old >/dev/lcd; look old; note before cat $P/status
        syscalls poll $P/status >/tmp/changed & sleep 1
        sim {outage}
        printf '\fnew' >new; note write syscalls write /dev/lcd <new
        wait; note polled cat /tmp/changed
        note sysfs put panel_power on; note same put text new
        sleep 60; printf '\fnewest' >new; note again syscalls write /dev/lcd <new
        note doctor ws0010ctl doctor; note ctl ws0010ctl power on
        syscalls poll $P/status >/tmp/changed & sleep 1
        sim failing=0 fault=revival strike; glance_at=$(cut -d . -f 1 /proc/uptime)
        wait; note back cat /tmp/changed; sim zero; look back
        note seconds echo $(($(cut -d . -f 1 /proc/uptime) - glance_at))""")

    assert (run.text("before"), run.text("polled"), run.text("back")) == ("ok", status, "ok")
    for write in ("write", "again"):
        start, end = write_times(run, write)
        assert end - start < 100e6
    assert_refused(run.notes["sysfs"], error)
    assert_refused(run.notes["same"], error)
    assert_refused(run.notes["doctor"], f"not answering ({status})")
    assert_refused(run.notes["ctl"], f"the panel is {status}")
    assert run["back"].lines == ["newest", ""]
    assert int(run.text("seconds")) < 30
    assert len([line for line in driver_log(run) if "SPI transfer failed" not in line]) == 1
    assert len(run.log) < 40


@pytest.mark.parametrize("wiring, step", [
    ("6800-4-read", 2), ("6800-8-read", 1), ("spi8-read", 16)])
def test_the_chip_may_come_back_in_the_middle_of_a_retry(wiring, step):
    run = boot(WIRINGS[wiring].plus("", "any_table=1"), rf"""
        start
        for n in $(seq 0 19); do
            sim health=stuck; put text "top\\n$n" 2>/dev/null
            sim fault=revival after=$((n * {step})); sleep 2; sim zero; glance $n
        done""")
    assert [look.lines for look in run.looks.values()] == [["top", str(n)] for n in range(20)]


@pytest.mark.parametrize("wiring, transfers", [("spi8", 4), ("spi8-read", 20), ("i2c", 40)])
def test_one_transfer_fails_in_the_middle_of_a_screen(wiring, transfers):
    run = boot(WIRINGS[wiring].plus("", "any_table=1"), rf"""
        start
        for n in $(seq {transfers}); do
            put text '-\n\n'; sim zero fail_transfer=$n; note $n put text "first\\nrow $n"
            sim forgive; glance soon$n; sleep 30; sim forgive; glance later$n
        done""")
    # Older kernels keep to themselves an error in setting an expander's lines.
    reported = wiring != "i2c" or "int pcf857x_set(" in expander_source()
    for n in range(1, transfers + 1):
        assert run.notes[str(n)].status == 0
        assert run[f"later{n}"].lines == ["first", f"row {n}"]
        if reported:
            assert run[f"soon{n}"].lines == ["first", f"row {n}"]
            assert run[f"soon{n}"].counts["clears"] > 0, "the chip was not restarted"


def test_absent_at_boot():
    run = boot(WIRINGS["6800-4-read"], """
        sim health=unplugged; start; echo waiting >/dev/lcd; note absent cat $P/status
        sim health=healthy; sleep 1; sim zero; look back""")
    assert run.text("absent") == "absent"
    assert run["back"].lines == ["waiting", ""]


def test_a_wedged_chip_gets_a_power_cycle():
    run = boot(WIRINGS["6800-4-read"].plus("", "vdd=4"), """
        glance unbound; start; put text before; sim zero
        sim health=wedged; echo after >/dev/lcd; sleep 5; glance revived; note status cat $P/status
        unbind; glance off""", edit=with_supply)
    assert run["revived"].lines == ["after", ""]
    assert (run["revived"].counts["power_ups"], run.text("status")) == (1, "ok")
    assert run["unbound"].counts["powered"] == run["off"].counts["powered"] == 0


@on_each_bus
def test_blank_timeout(wiring):
    run = boot(wiring, r"""
        start; put text hello; put blank_timeout 100; note value cat $P/blank_timeout
        sleep 60; put text hello; printf '\fhello' >/dev/lcd
        sleep 39; glance lit; sleep 2; glance dark; sleep 90; glance still
        printf '!' >/dev/lcd; look changed
        sleep 101; glance again; put panel_power on; glance woken
        sleep 101; put blank_timeout 0; sleep 200; glance never""")
    assert run.text("value") == "100"
    assert [run[name].light for name in ("lit", "dark", "still", "again")] == ["lit"] + ["dark"] * 3
    assert run["changed"].lines == run["woken"].lines == run["never"].lines == ["hello!", ""]
