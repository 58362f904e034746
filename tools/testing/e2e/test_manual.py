# SPDX-License-Identifier: GPL-2.0-only
"""The manual's recipes and the demo, run as they are printed."""

import os
import re
import subprocess
import sys
import textwrap

from machine import draw
from machine.boot import MACHINE, TOP, boot
from machine.wirings import WIRINGS

MANUAL = TOP / "Documentation/admin-guide/auxdisplay/ws0010"
PAGE = (MANUAL / "recipes.rst").read_text()
RECIPES = {title: textwrap.dedent(code).encode() for title, code in re.findall(
    r"^([^\n]+)\n=+\n(?:(?!\n=).)*?::\n\n((?:    [^\n]*\n|\n)+)", PAGE, re.MULTILINE | re.DOTALL)}


def run_recipe(title, script):
    return boot(WIRINGS["6800-4"], "start; unset P\n" + script, {"recipe": RECIPES[title]})


def test_every_recipe_is_tested():
    assert list(RECIPES) == ["A clock", "A bar graph", "A logo", "Dimming at night"]


def test_clock():
    run = run_recipe("A clock", """
        date -s '2027-03-05 12:34:56'; sh recipe & usleep 500000; glance first
        sleep 5; glance later; kill $!""")
    assert run["first"].lines == ["Fri 05 Mar 2027", "12:34:56"]
    assert run["later"].lines[1] == "12:35:01"


def test_bar_graph():
    assert run_recipe("A bar graph", "sh recipe; look bars")["bars"].lines == [
        "Level", "▁▂▃▄▅▆▇█▇▅▃▁"]


def test_logo():
    raster = run_recipe("A logo", "sh recipe; look logo")["logo"].raster
    assert raster[:80:10] == bytes([0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C])
    assert sum(map(bool, raster)) == 8


def test_dimming():
    run = run_recipe("Dimming at night", """
        for hour in 23 08 03 21; do
            date -s "2027-03-05 $hour:00:00"; sh recipe; look $hour
        done""")
    assert [look.light for look in run.looks.values()] == ["dim", "lit", "dim", "lit"]


def test_the_pictures_are_up_to_date(tmp_path):
    subprocess.run([sys.executable, "-m", "pictures", tmp_path], check=True)
    # Pixels, not files: the bytes of a PNG vary with the version of zlib.
    drawn, committed = ({path.name: subprocess.check_output(["pngtopnm", path])
                         for path in folder.glob("*.png")} for folder in (tmp_path, MANUAL))
    stale = [name for name in committed if committed[name] != drawn[name]]
    assert committed and not stale, "run make pictures"


def demo(*variables):
    """make demo, less the build of a machine that other tests are using."""
    return subprocess.run(["make", "-s", "demo", f"on=WS0010_MACHINE={MACHINE}", *variables],
                          cwd=TOP, env=os.environ | {"MAKEFLAGS": ""}, check=True,
                          capture_output=True, text=True).stdout


def test_demo_keeps_text_as_text(tmp_path):
    text = "$(x)`y`$z '\";#\\n"
    run = boot(WIRINGS["6800-4"], "start; cat input >/dev/lcd; look text", {"input": text.encode()})
    assert run["text"].lines == [text, ""]
    assert draw.for_terminal(run["text"]) in demo(f"TEXT={text}")

    demo(f"TEXT=$(shell touch {tmp_path}/expanded)")
    assert not (tmp_path / "expanded").exists()


def test_demo_shows_a_picture(tmp_path):
    (tmp_path / "a b.pbm").write_text("P1 3 2 1 0 1 1 1 0")
    assert "│█▄▀  " in demo(f"PICTURE={tmp_path}/a b.pbm")


def test_demo_shows_the_tools_screens():
    run = boot(WIRINGS["6800-4"], "start; ws0010ctl bar 'Left side' 40; look bar")
    assert draw.for_terminal(run["bar"]) in demo("CTL=bar 'Left side' 40")
    assert "█" in demo("CTL=mpd")


def test_the_tour():
    assert demo().count("┌") == 5
