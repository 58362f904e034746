# SPDX-License-Identifier: GPL-2.0-only
"""What worked with a released commit gives the same files, values and screens."""

from typing import NamedTuple

import pytest

import released
from helpers import DEFINE_HEART
from machine.boot import TOP, boot
from machine.wirings import WIRINGS, Wiring

FILES = """bitmap blank_timeout columns encoding font_table font_table_available glyphs
    graphic_mode height panel_power refresh_interval rows status text width""".split()
COMMON_STEPS = rf"""
    true
    echo Hello >/dev/lcd
    printf '\fDvořák 21°C\r\nПривет 5€' >/dev/lcd
    printf '\f21\337C{DEFINE_HEART}\001\033[Lx3y1;x\033[LC\033[LB\033[LR' >/dev/lcd
    printf '\033[LIab\033[Ld' >/dev/lcd
    printf '\033[LD\033[Lc\033[Lb\033[Ln' >/dev/lcd
    printf '\033[LN' >/dev/lcd; printf 'one\r\n0123456789abcdefghijklmnop\n' >$P/text
    {{ echo first; echo second; }} >$P/text
    for n in 1 2 3; do echo a$n; echo b$n; usleep 150000; done >$P/text
    for n in 1 2 3; do printf x$n; usleep 50000; done >$P/text
    printf 'a\tb\r\1\nc\nd\ne\ndropped\n' >$P/text; : >$P/text
    printf '\033[LR' >/dev/lcd; echo >$P/text; printf x >/dev/lcd
    echo 300 >$P/blank_timeout; echo -1 >$P/blank_timeout
    printf z | dd of=$P/glyphs bs=1 seek=9 status=none conv=notrunc
    dd if=dots of=$P/glyphs bs=65 count=1 status=none
    head -c 64 /dev/zero >$P/glyphs; echo 0 >$P/blank_timeout
    echo RUSSIAN >$P/font_table
    echo 1 >$P/font_table
    echo auto >$P/font_table; echo Жук >$P/text
    echo latin1 >$P/encoding; printf 'Bl\345\n' >$P/text
    echo raw >$P/encoding; printf '\f\303\244\\' >/dev/lcd
    echo utf-8 >$P/encoding; echo dim >$P/panel_power
    echo 0 >$P/panel_power
    echo bright >$P/panel_power
    echo 1 >$P/panel_power; head -c 64 dots >$P/glyphs; printf '\0\1\7' >$P/text
    head -c 160 dots >$P/bitmap; echo 1 >$P/graphic_mode
    dd if=dots of=$P/bitmap bs=999 status=none
    echo 0 >$P/graphic_mode; echo 7 >$P/refresh_interval; echo 2 >$P/blank_timeout; sleep 3
    echo 0 >$P/refresh_interval
    echo 0 >$P/blank_timeout; head -c 64 /dev/zero >$P/glyphs; ws0010ctl text 'żółw' '-n ~'
    ws0010ctl screen
    ws0010ctl scroll -n 1 -d 0.01 'A line that is longer than twenty cells'
    ws0010ctl font japanese; ws0010ctl font; ws0010ctl power
    ws0010ctl power bright 2>/dev/null
    ws0010ctl picture -i face; ws0010ctl screen
    ws0010ctl picture missing 2>/dev/null
    ws0010ctl test
    ws0010ctl doctor >/dev/null""".strip().split("\n    ")
# 0.2.0 broke this promise of 0.1.0.
LATE_LINES = ["{ echo Host; usleep 35000; echo up; } >$P/text",
              "{ echo Host; usleep 90000; echo down; } >$P/text"]
STEPS_OF_0_2 = r"""
    echo yes >$P/graphic_mode; printf 'Off\r\n' >$P/graphic_mode
    { printf 'CPU '; usleep 10000; echo 45C; } >$P/text
    { printf one; usleep 40000; printf two; } >$P/text
    { echo a; usleep 10000; echo b; } >$P/text; usleep 200000; echo c >>$P/text
    bash -c 'for n in 1 2 3; do printf "a$n\nb$n\nc\nd\n" | cat; done' >$P/text
    echo 300 >$P/scroll_step_ms; echo 'A line that is longer than any row' >$P/text
    echo 1 >$P/scroll_step_ms; cat $P/scroll_step_ms; echo 0 >$P/scroll_step_ms
    echo drawn >$P/text_mode; echo ąćęłńóśźż >$P/text
    echo ROM >$P/text_mode; echo ISO-8859-1 >$P/encoding; cat $P/encoding; echo utf8 >$P/encoding
    echo auto >$P/text_mode; printf '\033[Ld\033[Ln' >/dev/lcd
    printf '\033[LD\033[LN' >/dev/lcd; echo 1 >$P/blank_timeout; sleep 2
    echo 0 >$P/blank_timeout; ws0010ctl --panel 0 text --wrap 'some words that need two rows'
    seq 9 | ws0010ctl text --follow; ws0010ctl text -5°C --bogus
    ws0010ctl scroll --times=1 --delay 0 -- -x; ws0010ctl picture --dither --invert face
    for bad in 'bar a 101' 'clock now' 'mpd --clock x' x; do ws0010ctl $bad 2>&-; echo $?; done
    ws0010ctl text end""".strip().split("\n    ")
STEPS_OF_0_3 = r"""
    echo 21°C >$P/row0; { printf 'CPU '; usleep 300000; echo 45C; } >$P/row1
    printf 'one\ntwo\n' >$P/row0; echo more >>$P/row1
    echo 300 >$P/write_delay_us; echo 10001 >$P/write_delay_us; cat $P/write_delay_us
    echo auto >$P/write_delay_us; ws0010ctl text --row 1 --right żółw; ws0010ctl bar --row 0 V 40
    ws0010ctl text --center a b; ws0010ctl text --row 9 x 2>&-
    ws0010ctl notify -t 1 Bell & usleep 500000; glance alert >/dev/console; wait
    date -s '2027-03-05 18:36:00' >/dev/null; ws0010ctl clock --once --12
    ws0010ctl text end""".strip().split("\n    ")

STEPS = [*COMMON_STEPS, *LATE_LINES, "echo >$P/text", *STEPS_OF_0_2, *STEPS_OF_0_3]


class Release(NamedTuple):
    steps: list  # the first of STEPS, as far as it knew them
    new_files: list
    panel: str  # where it asks more than the strict panel gives
    broken_steps: list = []


STEADY = "steady_rows=1 open_lines=0"
RELEASES = {
    "0.1.0": Release(COMMON_STEPS + LATE_LINES, FILES, f"{STEADY} lenient=1"),
    "0.2.0": Release(STEPS[:-len(STEPS_OF_0_3)],
                     ["dark_reason", "one_line", "scroll_step_ms", "text_mode"],
                     f"{STEADY} lenient=1", LATE_LINES),
    "0.3.0": Release(STEPS, ["row0", "row1", "write_delay_us"], STEADY),
}
NEW_WARNING = b"ws0010ctl: this needs graphic mode, which a 20x4 module may lack\n"
# One cat or stat takes all the files. After each release's comes one that both print so.
DIVIDER = b"<divider>"
LINES = {"default": WIRINGS["6800-4"], "spi": WIRINGS["spi8"].sized(20, 4),
         "8080": WIRINGS["8080-8-rd"].sized(20, 2),
         "raspdac": Wiring("ws0010,raspdac_v3,font_table=russian",
                           "bus=6800 d4=25 d5=24 d6=23 d7=27 e=8 rs=7")}


def up_to(version):
    return list(RELEASES.values())[:list(RELEASES).index(version) + 1]


def observe(version, wiring, files, **options):
    """With files, that release's own driver and tool run; else today's."""
    paths = " ".join(f"$P/{name}" + " divider" * (name == release.new_files[-1])
                     for release in up_to(version) for name in release.new_files)
    script = f"sim {RELEASES[version].panel}; {released.LOAD}" * bool(files) + f"""
        sim wall_clock
        start; note tool which ws0010ctl; note modes stat -c '<%n> %a' /dev/lcd {paths}
        """ + "".join(f"""
        step() {{ {step}; }}; note {n} step; pause_us 200000; sim forgive; glance {n}
        note files{n} cat {paths}""" for n, step in enumerate(RELEASES[version].steps))
    return boot(wiring, script, files | {"dots": bytes(range(255, 0, -1)), "divider": DIVIDER,
                                         "face": b"P1 3 2 1 0 1 1 1 0"}, **options)


def assert_the_same(new, old, version):
    release, count = RELEASES[version], len(up_to(version))

    def files(run, name):
        assert run.text(name) and run.notes[name].output.count(DIVIDER) >= count
        return run.notes[name].output.split(DIVIDER)[:count]

    def said(run, n):
        note = run.notes[str(n)]
        return note.status, note.output.removeprefix(NEW_WARNING)

    assert len({str(look.cells) for look in old.looks.values()}) > 12
    if any("glance alert" in step for step in release.steps):
        assert new["alert"] == old["alert"]
    assert files(new, "modes") == files(old, "modes"), version
    for n, step in enumerate(release.steps):
        if step not in release.broken_steps:
            assert said(new, n) == said(old, n), (version, step)
            assert new[str(n)] == old[str(n)], (version, step)
            assert files(new, f"files{n}") == files(old, f"files{n}"), (version, step)


@pytest.mark.long
@pytest.mark.parametrize("wiring", LINES.values(), ids=list(LINES))
def test_scripts_do_what_they_did(wiring):
    new = observe(list(RELEASES)[-1], wiring, {})
    for version in released.COMMITS:
        overlays, files = released.built(version)
        old = observe(version, wiring, files, overlays=overlays)
        assert old.text("tool") == "/files/old/ws0010ctl"
        assert_the_same(new, old, version)
        # One old device tree meets the new driver too.
        if wiring is LINES["spi"]:
            assert_the_same(observe(version, wiring, {}, overlays=overlays), old, version)


def test_the_strict_panel_shows_the_faults_of_0_2():
    """A table that is set later, a run across both pages, and a column without its page."""
    overlays, files = released.built("0.2.0")
    pictures = {"full": (b"\xff" * 12 + b"\xf0") * 16,
                "gap": (bytes(9) + b"\1" + bytes(3)) * 8 + bytes(104)}
    script = "start; put font_table russian; sim forgive; glance table; put graphic_mode 1\n" \
        + "".join(f"cat {name} >$P/bitmap; sim forgive; glance {name}\n" for name in pictures)
    for driver, right in ((files, False), ({}, True)):
        run = boot(LINES["default"].sized(20, 2).plus("", STEADY * bool(driver)),
                   released.LOAD * bool(driver) + script, driver | pictures, overlays=overlays)
        assert [run["table"].table == 2, *(run[name].raster == pictures[name] for name in pictures)
                ] == [right] * 3


def test_the_strict_panel_shows_the_fault_of_0_3():
    """Its repair took a healthy chip to the other data length, and left the converter on."""
    overlays, files = released.built("0.3.0")
    script = r"start; put text 'top\nbottom'; sim zero; sleep 30; sim forgive; glance repaired"
    old, new = (boot(LINES["default"], released.LOAD * bool(driver) + script, driver,
                     overlays=overlays)["repaired"] for driver in (files, {}))
    assert (old.lines, old.counts["length_changes"]) == (["bottom", "top"], 2)
    assert (new.lines, new.counts["length_changes"]) == (["top", "bottom"], 0)


def test_the_shipped_settings_file_is_the_released_one():
    """If it changes, even in a comment, dpkg stops to ask everyone who has edited theirs."""
    assert (TOP / "packaging/playing.conf").read_bytes() \
        == released.file("0.3.0", "packaging/playing.conf")
