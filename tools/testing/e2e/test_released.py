# SPDX-License-Identifier: GPL-2.0-only
"""What worked with a released commit gives the same files, values and screens."""

import os
import re
import subprocess

import pytest

import released
from helpers import DEFINE_HEART
from machine.boot import MACHINE, boot
from machine.wirings import WIRINGS, Wiring

FILES = """bitmap blank_timeout columns encoding font_table font_table_available glyphs
    graphic_mode height panel_power refresh_interval rows status text width""".split()
STEPS = rf"""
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
# What one release promised and the other did not.
OWN_STEPS = {"0.1.0": ["{ echo Host; usleep 35000; echo up; } >$P/text",
                       "{ echo Host; usleep 90000; echo down; } >$P/text"],
             "0.2.0": r"""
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
    ws0010ctl text end""".strip().split("\n    ")}
OWN_FILES = {"0.1.0": [], "0.2.0": ["dark_reason", "one_line", "scroll_step_ms", "text_mode"]}
LINES = [WIRINGS["6800-4"], WIRINGS["spi8"].sized(20, 4), WIRINGS["8080-8-rd"].sized(20, 2),
         Wiring("ws0010,raspdac_v3,font_table=russian",
                "bus=6800 d4=25 d5=24 d6=23 d7=27 e=8 rs=7")]


def build(tree):
    kernel = (MACHINE / "kernel").resolve()
    subprocess.run(["make", "-s", "-j2", "-C", tree, "modules", "overlays", f"KDIR={kernel}",
                    "ARCH=arm64", "CROSS_COMPILE=aarch64-linux-gnu-"],
                   env=os.environ | {"MAKEFLAGS": ""}, check=True)
    release = (kernel / "include/config/kernel.release").read_text().strip()
    files = {f"/lib/modules/{release}/{path.name}": path.read_bytes()
             for path in tree.rglob("*.ko")}
    tool = tree / "tools/ws0010ctl"
    return files | {"/usr/bin/ws0010ctl": tool.read_bytes() if tool.is_file() else build_tool(tree)}


def build_tool(tree):
    """With the flags and libraries that the test machine's own was built with."""
    sysroot = re.search(r"--sysroot=(\S+)", (MACHINE / "ws0010ctl.objects/flags").read_text())[1]
    found = f"{sysroot}/usr/lib/aarch64-linux-gnu"
    subprocess.run(["make", "-s", "-C", tree, "ws0010ctl", "prefix=/usr", "CTL_PACKAGES=",
                    "CFLAGS=-O0", f"CC=aarch64-linux-gnu-gcc --sysroot={sysroot}",
                    f"LDFLAGS=-s -Wl,-rpath-link,{found}"], check=True,
                   env=os.environ | {"MAKEFLAGS": "", "PKG_CONFIG_SYSROOT_DIR": sysroot,
                                     "PKG_CONFIG_LIBDIR":
                                     f"{found}/pkgconfig:{sysroot}/usr/share/pkgconfig"})
    return (tree / "build/ws0010ctl").read_bytes()


def observe(version, wiring, files, lenient=False, **options):
    """The released drivers ask more than the panel gives, so they get a lenient one."""
    names = " ".join(FILES + OWN_FILES[version])
    script = f"""
        sim wall_clock lenient={lenient:d}; start
        note modes stat -c '%n %a' /dev/lcd $(printf "$P/%s " {names})
        """ + "".join(f"""
        step() {{ {step}; }}; note {n} step; usleep 200000; sim forgive; glance {n}
        (cd $P; note files{n} cat {names})""" for n, step in enumerate(steps_of(version)))
    return boot(wiring, script, files | {"dots": bytes(range(255, 0, -1)),
                                         "face": b"P1 3 2 1 0 1 1 1 0"}, **options)


def assert_the_strict_panel_shows_its_faults(files, overlays):
    """A table that is set later, a run across both pages, and a column without its page."""
    pictures = {"full": (b"\xff" * 12 + b"\xf0") * 16,
                "gap": (bytes(9) + b"\1" + bytes(3)) * 8 + bytes(104)}
    script = "start; put font_table russian; sim forgive; glance table; put graphic_mode 1\n" \
        + "".join(f"cat {name} >$P/bitmap; sim forgive; glance {name}\n" for name in pictures)
    for driver, right in ((files, False), ({}, True)):
        run = boot(LINES[0].sized(20, 2), script, driver | pictures, overlays=overlays)
        assert [run["table"].table == 2, *(run[name].raster == pictures[name] for name in pictures)
                ] == [right] * 3


def steps_of(version):
    return STEPS + OWN_STEPS[version]


@pytest.mark.parametrize("version, wirings", [("0.1.0", LINES[1:]), ("0.2.0", LINES[:2])],
                         ids=list(released.COMMITS))
def test_scripts_do_what_they_did(tmp_path, version, wirings):
    old_files = build(released.unpack(version, tmp_path))
    old_overlays = tmp_path / "build/overlays"
    if version == "0.2.0":
        assert_the_strict_panel_shows_its_faults(old_files, old_overlays)
    for wiring in wirings:
        old = observe(version, wiring, old_files, True, overlays=old_overlays)
        # One old device tree meets the new driver too.
        new = observe(version, wiring, {},
                      **{"overlays": old_overlays} if wiring is LINES[1] else {})
        assert len({str(look.cells) for look in old.looks.values()}) > 12
        assert new.notes["modes"] == old.notes["modes"]
        for n, step in enumerate(steps_of(version)):
            for name in (str(n), f"files{n}"):
                assert new.notes[name] == old.notes[name], (wiring, step)
            assert new[str(n)] == old[str(n)], (wiring, step)
