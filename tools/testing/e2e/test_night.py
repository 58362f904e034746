# SPDX-License-Identifier: GPL-2.0-only
"""The night hours, and a clock that is set, on the real driver."""

import pytest

from helpers import PLAYER
from machine.boot import boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]


def test_night_hours_and_a_twelve_hour_clock():
    settings = b"""[display]
        dim_hours = 22-7:00
        off_hours = 23:30-06:00
        dark_after = never
        clock = 12
        [stopped]
        row0 = %clock% %today%"""
    run = boot(PANEL, f"""{PLAYER} start; put refresh_interval 0; date -s '2027-03-05 21:58:30'
        playing --config settings; sleep 60; glance day; sleep 60; glance dim
        date -s '2027-03-05 23:29:00'; sleep 700; glance off
        date -s '2027-03-06 06:00:00'; sleep 700; glance dawn
        kill $tool; sleep 1; note left cat $P/panel_power
        put panel_power off; playing --config settings; sleep 2; kill $tool; sleep 1
        note owners cat $P/panel_power""", {"settings": settings})
    assert run["day"].lines[0] == "9:59 2027-03-05"
    assert [look.light for look in run.looks.values()] == ["lit", "dim", "dark", "dim"]
    assert (run.text("left"), run.text("owners")) == ("on", "off")


def through_the_night(script):
    """Returns panel_power at each "power" in the script."""
    run = boot(PANEL, f"""{PLAYER} start; put refresh_interval 0
        at() {{ date -s "2027-03-05 $1" >/dev/null; sleep 2; }}
        begin() {{ playing --config settings; sleep 2; }}
        power() {{ cat $P/panel_power >>powers; }}
        {script}
        note powers cat powers said""",
               {"settings": b"[display]\ndim_hours = 22-23\noff_hours = 23-7"})
    return run.text("powers").split()


def test_the_hours_undo_only_what_they_have_set():
    assert through_the_night("""
        at 21:59:50; begin; put panel_power off; sleep 10; power
        at 22:59:59; at 06:59:59; power
        put panel_power on; at 22:59:59; power
        put panel_power on; sleep 1; at 03:00; power; put panel_power off; at 06:59:59; power
        put panel_power dim; at 21:59:59; at 22:59:59; at 06:59:59; power
        """) == ["off", "off", "off", "on", "off", "dim"]


def test_a_run_takes_over_from_one_that_was_killed_at_night():
    assert through_the_night("""
        at 01:00; begin; kill -KILL $tool; at 12:00; power; begin; power
        at 22:30; kill -KILL $tool; begin; power; at 23:30; power; kill $tool; sleep 1; power
        begin; kill -KILL $tool; unbind; bind; begin; power
        kill -KILL $tool; put panel_power dim; at 12:00; begin; power
        """) == ["off", "on", "dim", "off", "on", "off", "dim"]


def test_the_hours_follow_a_clock_that_is_set():
    assert through_the_night(
        "at 01:00; begin; sleep 100; power; at 12:00; power; at 22:10; power"
    ) == ["off", "on", "dim"]


@pytest.mark.parametrize("command", ["playing", "ws0010ctl clock &"])
def test_the_digits_follow_a_clock_that_is_set(command):
    """For its first 90 s, playing wakes often anyway, to look for an IP address."""
    run = boot(PANEL, f"""{PLAYER} start; date -s 01:00:01; {command}
        sleep 125; glance wrong; date -s 12:34:01; sleep 1; glance followed
        kill $!; sleep 1; ws0010ctl clock --once; look right""")
    assert run["wrong"] != run["followed"] == run["right"]
