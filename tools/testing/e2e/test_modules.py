# SPDX-License-Identifier: GPL-2.0-only
"""100x32 and split 16x1 modules, and two panels at once."""

import random

import pytest

from helpers import SUSPEND, driver_log, on, with_supply
from machine.boot import boot
from machine.wirings import WIRINGS, Wiring

BOTH = "both() { sim panel=0; look $1-0; sim panel=1; glance $1-1; }\n"
ROWS = ["Zażółć gęślą jaź", "second", "third", "0123456789abcdef"]


def whole(run, name):
    return run[f"{name}-0"].above(run[f"{name}-1"])


@on("6800-4", "6800-4-read", "6800-8", "8080-8-read")
def test_100x32(wiring):
    picture = bytes(byte & (0xF0 if n % 13 == 12 else 0xFF)
                    for n, byte in enumerate(random.Random(9).randbytes(416)))
    run = boot(wiring.halves(), BOTH + f"""
        start; for row in '{"' '".join(ROWS)}'; do echo "$row" >/dev/lcd; done; usleep 99000
        both text; note size cat $P/columns $P/rows $P/width $P/height
        sim zero; printf '\\033[Lx0y2;T' >/dev/lcd; both bottom
        sim zero; printf '\\033[Lx0y1;S' >/dev/lcd; both top
        cat picture >$P/bitmap; put graphic_mode 1; both picture; note read cat $P/bitmap
        unbind; both unbound""", {"picture": picture})
    assert (whole(run, "text").drawn, run.text("size").split()) == (ROWS, ["16", "4", "100", "32"])
    assert whole(run, "top").drawn[1:3] == ["Second", "Third"]
    assert run["bottom-0"].counts["last_cycle"] == run["top-1"].counts["last_cycle"] == 0
    assert whole(run, "picture").raster == run.notes["read"].output == picture
    assert run["unbound-0"].light == run["unbound-1"].light == "dark"


def test_the_halves_can_be_swapped():
    run = boot(WIRINGS["6800-4"].halves(top=4, bottom=12).plus("pin_cs1=4,pin_cs2=12"),
               BOTH + r"start; put text 'a\nb\nc\nd'; both text")
    assert whole(run, "text").drawn == list("abcd")


def test_one_half_fails_and_the_other_goes_on():
    run = boot(WIRINGS["6800-4-read"].halves(), BOTH + r"""
        start; put text 'a\nb\nc\nd'; sim zero panel=1 health=stuck
        printf '\fA\nB\nC\nD' >/dev/lcd; sleep 2; note status cat $P/status
        printf '\033[H1' >/dev/lcd; sim panel=0; look stuck
        sim panel=1 fault=revival strike; sleep 2; sim forgive; both back""")
    assert (run["stuck"].drawn, run.text("status")) == (["1", "B"], "busy")
    assert run["stuck"].counts["bytes"] < 30
    assert whole(run, "back").drawn == list("1BCD")
    assert ["bottom is busy" in line for line in driver_log(run)] == [True]


def test_both_selects_are_low_without_the_supply():
    run = boot(WIRINGS["8080-4-rd"].plus("pin_cs2=3", "vdd=4").halves(bottom=3), BOTH + rf"""
        start; put text 'a\nb\nc\nd'; sim zero; {SUSPEND}; sleep 1; both resumed""",
               edit=with_supply)
    assert whole(run, "resumed").drawn == list("abcd")
    assert run["resumed-0"].counts["power_ups"] == run["resumed-1"].counts["power_ups"] == 1


@pytest.mark.parametrize("mode", ["rom", "drawn"])
def test_split_16x1(mode):
    """To the chip, such a module is 8x2."""
    run = boot(WIRINGS["6800-4"].plus(f"split_line,text_mode={mode}", "columns=8 rows=2"), r"""
        start; echo 0123456789abcdef >/dev/lcd; look full; note size cat $P/columns $P/rows
        printf '\033[Lx7;XY\033[LL' >/dev/lcd; look escapes; printf '\033[LC' >/dev/lcd; look cursor
        printf '\033[Lc' >/dev/lcd; put scroll_step_ms 1000; put text 'abcdefghijklmnopqrs'
        usleep 3000000; glance scrolled""")
    rows = {name: "".join(half.ljust(8) for half in look.lines or look.drawn)
            for name, look in run.looks.items()}
    assert (rows["full"], run.text("size").split()) == ("0123456789abcdef", ["16", "1"])
    assert rows["escapes"] == "123456XY9abcdef "
    assert run["cursor"].dots(8)[7] == 31
    assert rows["scrolled"] in ("bcdefghijklmnopq", "cdefghijklmnopqr")


PAIRS = {
    "parallel": WIRINGS["6800-4"].plus("name=left").beside(Wiring(
        "ws0010,name=right,raspdac_v3", "bus=6800 d4=25 d5=24 d6=23 d7=27 e=8 rs=7")),
    "spi": WIRINGS["spi8"].plus("name=left").beside(Wiring(
        "ws0010-spi,name=right,spi0-1", "bus=serial padded=1 scl=80 sdi=81 cs=84")),
    "spi-gpio": WIRINGS["spi-gpio"].plus("name=left").beside(Wiring(
        "ws0010-spi-gpio,name=right,pin_scl=5,pin_sdi=6,pin_cs=7", "bus=serial scl=5 sdi=6 cs=7")),
    "i2c": WIRINGS["i2c"].plus("name=left").beside(Wiring(
        "ws0010-i2c,name=right,addr=0x26", "bus=6800 rs=72 rw=73 e=74 d4=76 d5=77 d6=78 d7=79")),
}


@pytest.mark.parametrize("first", ["left", "right"])
@pytest.mark.parametrize("pair", PAIRS)
def test_two_panels(pair, first):
    def aliases(tree):
        for name in ("left", "right"):
            path, = (path for path, node in tree.paths()
                     if path.endswith(name) and "display-width-chars" in node.props)
            tree.at("aliases").props[f"panel{name != first:d}"] = path.encode() + b"\0"

    run = boot(PAIRS[pair], BOTH + """
        start; both boot; echo zero >/dev/lcd;
        echo one >/sys/class/ws0010/panel1/text; both written
        unbind; echo alone >/sys/class/ws0010/panel1/text; both unbound
        bind; sleep 1; echo back >/dev/lcd; both back""", edit=aliases)
    zero, one = ("0", "1") if first == "left" else ("1", "0")
    assert run["boot-0"] == run["boot-1"] and run["boot-0"].lines[0].startswith("Linux-")
    assert [run[f"{name}-{zero}"].lines[:1] for name in ("written", "unbound", "back")] == [
        ["zero"], [], ["back"]]
    assert [run[f"{name}-{one}"].lines[0] for name in ("written", "unbound", "back")] == [
        "one", "alone", "alone"]
    assert ["panel1 is in sysfs only" in line for line in driver_log(run)] == [True]


@pytest.mark.parametrize("loaded", ["ws0010-gpio", "ws0010-spi"])
@pytest.mark.parametrize("first", [0, 1], ids=["parallel", "serial"])
def test_without_aliases_the_numbers_follow_the_tree(first, loaded):
    def order(tree):
        name = ("oled", "sim-spi0")[first]
        tree.children = {name: tree.children[name]} | tree.children

    run = boot(WIRINGS["6800-4"].beside(WIRINGS["spi8"]), BOTH + f"""
        modprobe {loaded}; start; echo lcd >/dev/lcd; echo zero >$P/row1
        echo one >/sys/class/ws0010/panel1/text; both written""", edit=order, alone=True)
    assert run[f"written-{first}"].lines == ["lcd", "zero"]
    assert run[f"written-{1 - first}"].lines == ["one", ""]


def test_a_panel_on_a_disabled_bus_keeps_no_number():
    def disable(tree):
        tree.labelled("spi0").props["status"] = b"disabled\0"
        tree.children = {"sim-spi0": tree.labelled("spi0")} | tree.children

    run = boot(WIRINGS["6800-4"].beside(WIRINGS["spi8"]), BOTH + """
        start; echo lcd >/dev/lcd; echo zero >$P/row1; both written""", edit=disable, alone=True)
    assert run["written-0"].lines == ["lcd", "zero"]


def test_programs_can_find_the_size_under_the_stock_name():
    run = boot(WIRINGS["6800-4"].plus("name=auxdisplay").sized(20, 4), """
        start; echo Hi >/dev/lcd; look hi; cd /sys/devices/platform/auxdisplay/of_node
        note size cat display-width-chars display-height-chars""")
    assert (run["hi"].lines[0], run.notes["size"].output) == ("Hi", b"\0\0\0\x14\0\0\0\4")
