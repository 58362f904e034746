# SPDX-License-Identifier: GPL-2.0-only
"""Unbind, rmmod, reboot, suspend, rivals and bad input."""

import copy
import re

import pytest

from helpers import SUSPEND, assert_refused, driver_log, gpio, on, on_each_bus, with_supply
from machine import workloads
from machine.boot import boot, panel_node
from machine.wirings import WIRINGS


@on("6800-4", "8080-8-read", "i2c", "spi8", "spi-gpio")
def test_dark_after_unbind_rmmod_and_reboot(wiring):
    run = boot(wiring, """
        start; put text one; sim film; unbind; film unbind
        bind; put text two; glance two
        note rmmod sh -c 'rmmod ws0010_spi; rmmod ws0010_gpio; rmmod ws0010'; glance removed
        start; put text three; glance three""", alone=True)
    assert [shot.lines for shot in run.films["unbind"]] == [["one", ""], []]
    assert (run["two"].lines, run["three"].lines) == (["two", ""], ["three", ""])
    assert (run.notes["rmmod"].status, run["removed"].light) == (0, "dark")
    assert "ws0010-sim: dark at shutdown" in run.console


@on("6800-4", "i2c", "spi8")
@pytest.mark.parametrize("command", ["reboot", "halt", "poweroff"])
def test_dark_at_shutdown_though_a_program_still_writes(wiring, command):
    run = boot(wiring, r"""
        start
        while pause_us 1000; do printf '\f%d' $((n += 1)); done >/dev/lcd &
        SETTLE_US=200000; look writing""", alone=True, shutdown=command)
    assert run["writing"].light == "lit" and run["writing"].lines[0].isdigit()
    assert "ws0010-sim: dark at shutdown" in run.console


@on_each_bus
def test_a_descriptor_outlives_the_panel(wiring):
    run = boot(wiring, r"""
        held() { printf "$1" | dd status=none >&3; }
        start; exec 3>/dev/lcd; held first
        unbind; note unbound held x; note node test -e /dev/lcd
        bind; sleep 1; echo new >/dev/lcd; held old; look rebound
        rmmod ws0010_spi 2>/dev/null; rmmod ws0010_gpio 2>/dev/null
        note core rmmod ws0010; note charlcd rmmod charlcd; note removed held x
        exec 3>&-; note closed rmmod ws0010 charlcd
        start; echo again >/dev/lcd; look again""")
    assert_refused(run.notes["unbound"], "No such device")
    assert_refused(run.notes["removed"], "No such device")
    assert run.notes["node"].status == 1
    assert run["rebound"].lines == ["new", "old"]
    assert run.notes["core"].status and run.notes["charlcd"].status
    assert run.notes["closed"].status == 0
    assert run["again"].lines == ["again", ""]


@pytest.mark.parametrize("preemption", ["full", "none"])
def test_unbind_does_not_wait_for_a_long_write(preemption):
    run = boot(WIRINGS["6800-8"], """
        start; share_one_cpu
        echo begun >long; truncate -s 32M long
        dd if=long of=/dev/lcd bs=32M 2>/tmp/error &
        until grep -q begun $P/text; do usleep 20000; done
        glance before; unbind; glance after; wait; note error cat /tmp/error""",
               arguments=f"preempt={preemption}")
    assert run["after"].at - run["before"].at < 100e6
    # The first write was still going, and was cut short.
    assert "No such device" in run.text("error") and "0+0 records out" in run.text("error")


def add_rival(compatible):
    def edit(tree):
        rival = copy.deepcopy(panel_node(tree))
        rival.props.pop("phandle")
        rival.props.update({
            "compatible": compatible + b"\0",
            "rs-gpios": gpio(30)(tree, None), "enable-gpios": gpio(31)(tree, None),
            "data-gpios": b"".join(gpio(line)(tree, None) for line in range(32, 36))})
        tree.children["rival"] = rival
    return edit


def test_a_second_panel_leaves_dev_lcd_alone():
    run = boot(WIRINGS["6800-4"], """
        echo none >/sys/bus/platform/devices/rival/driver_override; start
        echo >/sys/bus/platform/devices/rival/driver_override
        echo rival >/sys/bus/platform/drivers_probe
        echo first >/dev/lcd; look first; note misc cat /proc/misc""",
               edit=add_rival(b"winstar,ws0010"))
    assert run["first"].lines == ["first", ""]
    assert ["another display has /dev/lcd" in line for line in driver_log(run)] == [True]
    assert run.text("misc").count("lcd") == 1


@pytest.mark.parametrize("order", ["modprobe hd44780; start", "start; modprobe hd44780"])
def test_an_hd44780_has_dev_lcd_whichever_probes_first(order):
    run = boot(WIRINGS["6800-4"], f"""
        sim next bus=6800 rs=30 e=31 d4=32 d5=33 d6=34 d7=35 hd44780=1 plug
        {order}; put text ours; note doctor ws0010ctl doctor; note misc cat /proc/misc
        printf '\\ftheirs' >/dev/lcd; sim zero; look theirs; sim panel=0; glance ours
        unbind; printf ' too' >/dev/lcd; sim panel=1 zero; look unbound""",
               edit=add_rival(b"hit,hd44780"))
    assert ["another display has /dev/lcd" in line for line in driver_log(run)] == [True]
    assert_refused(run.notes["doctor"], "Another display, /rival, has /dev/lcd")
    assert run.text("misc").count("lcd") == 1
    assert [look.lines[0] for look in run.looks.values()] == ["theirs", "ours", "theirs too"]


def test_a_display_that_the_tree_does_not_name_keeps_dev_lcd():
    """Like one on a parallel port. Only the trial of the minor number can find it."""
    run = boot(WIRINGS["6800-4"], """
        sim next bus=6800 rs=30 e=31 d4=32 d5=33 d6=34 d7=35 hd44780=1 plug
        echo hd44780 >/sys/bus/platform/devices/rival/driver_override; modprobe hd44780
        start; put text ours; note misc cat /proc/misc
        printf '\\ftheirs' >/dev/lcd; sim zero; look theirs; sim panel=0; glance ours""",
               edit=add_rival(b"acme,lcd"))
    assert ["another display has /dev/lcd" in line for line in driver_log(run)] == [True]
    assert run.text("misc").count("lcd") == 1
    assert [look.lines[0] for look in run.looks.values()] == ["theirs", "ours"]


def test_a_disabled_hd44780_does_not_keep_dev_lcd():
    def edit(tree):
        add_rival(b"hit,hd44780")(tree)
        tree.at("rival").props["status"] = b"disabled\0"

    run = boot(WIRINGS["6800-4"], "start; echo ours >/dev/lcd; look ours", edit=edit)
    assert run["ours"].lines == ["ours", ""]


@on("6800-4", "i2c", "spi8-read")
@pytest.mark.parametrize("supply", [False, True])
def test_suspend(wiring, supply):
    run = boot(wiring.plus("", "vdd=4" * supply), rf"""
        start; put font_table russian; put text 'Dvořák\nПривет'; put panel_power dim
        glance before; sim zero film; {SUSPEND}; sleep 1; film suspend; look after
        """, edit=with_supply if supply else None)
    dark, after = run.films["suspend"][1:3]
    assert dark.light == "dark" and after.at - dark.at > 5e8
    assert run["after"] == run["before"]
    assert run["after"].counts["power_ups"] == supply


def test_hostile_escapes():
    attacks = [r"\033[Lx99999999999y99999999999;\033[Lkx\b\033[Ll\033[Lr",
               r"\033[Lx3000000000;\033[Lk", r"\033[Lx18446744073709551615;\033[Lk\bż",
               r"\033[L" + "9" * 300, r"\033[LG", r"\033[LG7" + "f" * 99 + ";", r"\033[LG;",
               r"\033[LG\377;", r"\033[Lx", r"\033", r"\033[Ld\033[Ln\033[LF\342\202"]
    run = boot(WIRINGS["6800-4"].sized(20, 4), "start; glance start\n" + "".join(
        rf"printf '{attack}' >/dev/lcd; printf '\n\033[LIfine' >/dev/lcd; look {n};"
        for n, attack in enumerate(attacks)))
    for n in range(len(attacks)):
        assert run[str(n)].lines == ["fine", "", "", ""]
    assert run[str(len(attacks) - 1)].at - run["start"].at < 3e9


@pytest.mark.parametrize("encoding", ["utf-8", "raw"])
def test_bytes_that_change_during_the_write(encoding):
    run = boot(WIRINGS["6800-4"], rf"""
        start; share_one_cpu; put encoding {encoding}; note longest syscalls flip /dev/lcd
        printf '\ffine' >/dev/lcd; look end""")
    assert int(run.text("longest")) < 20e6
    assert run["end"].lines == ["fine", ""]


def test_megabytes_of_noise():
    run, one, ten = workloads.noise_costs(WIRINGS["6800-4"])
    assert run["end"].lines == ["still here", ""]
    assert ten < 1.2 * one
    before, after = (sum(map(int, re.findall(r"\d+", run.text(name))))
                     for name in ("before", "after"))
    # In KiB. Starting processes alone moves the slab by a few hundred.
    assert after - before < 1024


@on("6800-4-read", "spi8")
def test_everything_at_once(wiring):
    run = boot(wiring, rf"""
        start; unbind; bind
        busy() {{ while [ ! -e /tmp/stop ]; do eval "$1" 2>/dev/null; usleep $2; done; }}
        # Writing to a /dev/lcd that is gone would make it a plain file.
        mknod /tmp/lcd c 10 156
        busy 'head -c 600 /dev/urandom >/tmp/lcd' 310000 &
        busy '{{ for n in 1 2 3 4 5 6; do echo żółw $n; usleep 400000; done; }} >/tmp/lcd' 90000 &
        busy 'echo $((RANDOM % 2)) >$P/graphic_mode; head -c 160 /dev/urandom >$P/bitmap' 470000 &
        busy 'echo auto >$P/font_table; echo Привет >$P/text; cat $P/text >/dev/null' 530000 &
        busy 'echo 1 >$P/refresh_interval; echo 1 >$P/blank_timeout' 1300000 &
        busy 'printf żó >$P/row1; echo Bell >$P/alert; echo 90 >$P/alert_ms' 710000 &
        for round in 1 2 3 4; do
            usleep 1700000; unbind; usleep $((round * 70000)); bind; usleep $((round * 300000))
            {SUSPEND}
        done
        touch /tmp/stop; wait
        put graphic_mode 0; put blank_timeout 0; put refresh_interval 0; put alert_ms 0
        printf '\n\033[LIcalm' >/dev/lcd; look end; unbind; find_leaks""")
    assert run["end"].lines == ["calm", ""]


@on("6800-4-read", "8080-8-read")
def test_each_gpio_request_may_fail(wiring):
    lines = 7 if wiring.four_bit else 11
    run = boot(wiring, f"""
        start; unbind
        for n in $(seq {lines + 1}); do
            sim refuse_request=$n; note $n bind; glance $n
        done
        put text bound; glance bound; find_leaks""")
    for n in range(1, lines + 1):
        assert run.notes[str(n)].status and run[str(n)].counts["gpios"] == 0
    assert (run["bound"].lines, run["bound"].counts["gpios"]) == (["bound", ""], lines)


@pytest.mark.debug
@on("6800-4-read", "spi8")
def test_each_allocation_in_probe_may_fail(wiring):
    run = boot(wiring.plus("", "vdd=4"), """
        start; unbind
        echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
        echo 0 >/sys/kernel/debug/failslab/verbose
        n=0 left=0
        while [ $left = 0 ]; do
            n=$((n + 1))
            echo $n >/proc/self/fail-nth; bind 2>/dev/null; read -r left </proc/self/fail-nth
            echo 0 >/proc/self/fail-nth
            if [ -e $P ]; then unbind; else failed=$((failed + 1)); fi
            [ ! -e /dev/lcd ] || echo "@broken /dev/lcd is left after $n"
        done
        # The SPI core raises CS for a probe, which here is slow, and may fail.
        excuse_cs() { [ ! -e /sys/module/ws0010_spi ] || sim forgive_backfeed; }
        note failed echo $failed; excuse_cs; glance end
        bind; excuse_cs; put text bound; glance bound; find_leaks
        """, edit=with_supply)
    assert int(run.text("failed")) > 25
    assert (run["end"].counts["powered"], run["end"].counts["gpios"]) == (0, 1)
    assert run["bound"].lines == ["bound", ""]
