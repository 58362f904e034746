# SPDX-License-Identifier: GPL-2.0-only
"""Between an upgrade and the reboot: today's tool on each release's driver."""

import pytest

import released
from helpers import PLAYER, assert_refused, text
from machine.boot import boot
from machine.wirings import WIRINGS

each_release = pytest.mark.parametrize("version", released.COMMITS)


def on_old_driver(version, script):
    overlays, files = released.built(version)
    del files["old/ws0010ctl"]
    return boot(WIRINGS["6800-4"], f"""sim steady_rows=1 open_lines=0 lenient=1 wall_clock
        {released.LOAD} start; at() {{ sleep 3; sim forgive; glance $1; }}
        {script}""", files, overlays=overlays)


@each_release
def test_playing_goes_on_and_still_gives_way(version):
    run = on_old_driver(version, PLAYER + r"""
        printf '[stopped]\nrow0 = Idle\nrow1 = %%uptime%%' >settings
        song Été play; playing --config settings; at playing; song Next play; at next
        song Next stop; at stopped; echo Other >/dev/lcd; sleep 70; at other
        song Last play; at last; kill $tool; wait; at ended; note said cat said""")
    assert [text(look)[0] for look in run.looks.values()] == [
        "Été", "Next", "Idle", "Other", "Last", ""]
    assert run.text("said") == ""


@each_release
def test_a_command_that_needs_new_files_says_to_reboot(version):
    run = on_old_driver(version, """
        ws0010ctl text Mine; note notify ws0010ctl notify Bell; note check ws0010ctl check
        note row ws0010ctl text --row 1 a; note bar ws0010ctl bar --row 1 a 5; at kept
        note doctor ws0010ctl doctor --report; note screen ws0010ctl screen""")
    for name in ["notify", "check"] + ["row", "bar"] * (version < "0.3.0"):
        assert_refused(run.notes[name], "reboot")
    assert run["kept"].lines[0] == "Mine" and "Mine" in run.text("screen")
    assert "reboot" in run.text("doctor") and ": \n" not in run.text("doctor")
