# SPDX-License-Identifier: GPL-2.0-only
"""The simulated panel finds the faults of released drivers."""

import released
from machine.boot import TOP, boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
STEADY = "steady_rows=1 open_lines=0"


def test_the_strict_panel_shows_the_faults_of_0_2():
    """A table that is set later, a run across both pages, and a column without its page."""
    overlays, files = released.built("0.2.0")
    pictures = {"full": (b"\xff" * 12 + b"\xf0") * 16,
                "gap": (bytes(9) + b"\1" + bytes(3)) * 8 + bytes(104)}
    script = "start; put font_table russian; sim forgive; glance table; put graphic_mode 1\n" \
        + "".join(f"cat {name} >$P/bitmap; sim forgive; glance {name}\n" for name in pictures)
    for driver, right in ((files, False), ({}, True)):
        run = boot(PANEL.sized(20, 2).plus("", STEADY * bool(driver)),
                   released.LOAD * bool(driver) + script, driver | pictures, overlays=overlays)
        assert [run["table"].table == 2, *(run[name].raster == pictures[name] for name in pictures)
                ] == [right] * 3


def test_the_strict_panel_shows_the_fault_of_0_3():
    """Its repair took a healthy chip to the other data length, and left the converter on."""
    overlays, files = released.built("0.3.0")
    script = r"start; put text 'top\nbottom'; sim zero; sleep 30; sim forgive; glance repaired"
    old, new = (boot(PANEL, released.LOAD * bool(driver) + script, driver,
                     overlays=overlays)["repaired"] for driver in (files, {}))
    assert (old.lines, old.counts["length_changes"]) == (["bottom", "top"], 2)
    assert (new.lines, new.counts["length_changes"]) == (["top", "bottom"], 0)


def test_the_shipped_settings_file_is_the_released_one():
    """If it changes, even in a comment, dpkg stops to ask everyone who has edited theirs."""
    assert (TOP / "packaging/playing.conf").read_bytes() \
        == released.file("0.3.0", "packaging/playing.conf")
