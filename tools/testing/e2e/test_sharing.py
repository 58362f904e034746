# SPDX-License-Identifier: GPL-2.0-only
"""Alerts, and long-running commands beside other writers, on the real driver."""

import pytest

from helpers import DEFINE_HEART
from machine.boot import boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
GRAPHIC = WIRINGS["spi8"].graphic("weg010016")
PICTURE = {"picture": bytes(range(160))}

# The test machine has no sockets, so the player is moOde's file.
PLAYER = r"""
    mkdir www
    song() { printf 'file=a\ntitle=%s\nartist=Trio\nstate=%s\n' "$1" $2 >new; mv new www/song; }
    playing() { ws0010ctl playing --source moode=/files/www/song "$@" 2>said & tool=$!; }
    """


def text(look):
    return look.lines or look.drawn


@pytest.mark.parametrize("wiring", [PANEL, GRAPHIC, PANEL.sized(20, 4)],
                         ids=["16x2", "graphic", "20x4"])
def test_an_alert_puts_back_text_or_a_picture(wiring):
    run = boot(wiring, rf"""
        start; printf '{DEFINE_HEART}\fżółw \001\n21\337C' >/dev/lcd; look text
        ws0010ctl notify Doorbell & sleep 4; glance alert; sleep 2; glance text2
        cat picture >$P/bitmap; put graphic_mode 1; glance picture
        ws0010ctl notify -t 1 Doorbell & usleep 500000; glance alert2; wait; glance picture2
        put graphic_mode 0; glance text3""", PICTURE)
    assert text(run["alert"])[:2] == text(run["alert2"])[:2] == ["Doorbell", ""]
    assert text(run["text"]) == text(run["text2"]) == text(run["text3"])
    assert text(run["text"])[0] == "żółw ♥"
    assert run["picture"].raster == run["picture2"].raster and run["picture2"].graphic


def test_a_long_alert_is_seen_to_its_end():
    line = "The washing machine has finished, and wants emptying"
    film = boot(PANEL, f"start; put text old; sim film; ws0010ctl notify '{line}'; film alert"
                ).films["alert"]
    assert {line[:16], line[-16:].rstrip()} <= {shot.lines[0] for shot in film}
    assert film[-1].lines == ["old", ""]


def test_an_alert_lights_a_blanked_panel_but_not_one_that_is_off():
    run = boot(PANEL, """
        start; put text old; put blank_timeout 2; sleep 3; glance blanked
        ws0010ctl notify Bell & sleep 4; glance lit; wait; sleep 3; glance again
        put panel_power off; ws0010ctl notify Bell & sleep 1; glance off; wait; glance after""")
    assert [look.light for look in run.looks.values()] == ["dark", "lit", "dark", "dark", "dark"]


@pytest.mark.parametrize("write, after", [
    ("echo Door open >$P/row0", ["Door open", "two"]),
    ("echo >$P/row1", ["one", ""]),
    ("echo Hi >$P/text", ["Hi", ""]),
    (r"""bash -c "printf 'A\nB\n'" >$P/text""", ["A", "B"]),
    ("ws0010ctl text D", ["D", ""]),
    (r"printf '\fDo' >/dev/lcd", ["Do", ""]),
    (r"printf '\033[Lx10y0;45C' >/dev/lcd", ["one       45C", "two"]),
])
def test_what_is_written_during_an_alert_is_kept(write, after):
    run = boot(PANEL, rf"""
        start; put text 'one\ntwo\n'; ws0010ctl notify Doorbell & sleep 1
        {write}; sleep 1; glance during; wait; look after""")
    assert (run["during"].lines, run["after"].lines) == (["Doorbell", ""], after)


def test_a_change_of_mode_during_an_alert_is_kept():
    run = boot(PANEL, """
        start; ws0010ctl notify Bell & sleep 1; ws0010ctl picture face; wait; glance picture
        ws0010ctl notify Bell & sleep 1; ws0010ctl text Hi; wait; glance text""",
               {"face": b"P1 3 1 1 0 1"})
    assert run["picture"].graphic and run["picture"].raster[0] == 0xA0
    assert run["text"].lines == ["Hi", ""]


def test_alerts_take_turns_and_end_cleanly():
    run = boot(PANEL, """
        start; put text old
        ws0010ctl notify -t 2 One & usleep 500000; ws0010ctl notify -t 2 Two &
        sleep 1; glance one; sleep 2; glance two; wait; look old
        ws0010ctl notify -t 99 Long & sleep 1; kill $!; note ended wait $!; glance signalled
        ws0010ctl notify -t 99 Long & sleep 1; kill -KILL $!
        ws0010ctl notify -t 2 Next & sleep 1; glance next; wait""")
    assert [look.lines[0] for look in run.looks.values()] == ["One", "Two", "old", "old", "Next"]
    assert run.notes["ended"].status == 128 + 15


@pytest.mark.parametrize("command", [
    "ws0010ctl scroll 'A line that is much longer than the row' &", "ws0010ctl clock &",
    "while :; do echo $((n+=1)); usleep 200000; done | ws0010ctl text --follow &",
    "song 'A title that is much longer than the row' play; playing", "playing"],
    ids=["scroll", "clock", "follow", "song", "idle"])
@pytest.mark.parametrize("wiring", [PANEL, GRAPHIC], ids=["16x2", "graphic"])
def test_long_running_commands_stand_aside(wiring, command):
    """Only a clock needs a minute to show that it goes on."""
    later = 60 if command in ("ws0010ctl clock &", "playing") else 3
    run = boot(wiring, f"""{PLAYER} start; date -s 12:00:56; {command}
        sleep 2; ws0010ctl notify -t 4 Bell & sleep 1; sim film; glance first; sleep 2; film alert
        sleep 3; glance after; sleep {later}; glance later""")
    assert text(run["first"]) == ["Bell", ""]
    assert run.films["alert"] == [run["first"]]
    assert run["first"] != run["after"] != run["later"]


def test_a_shell_script_can_take_a_turn():
    run = boot(PANEL, """
        start; ws0010ctl clock & sleep 1
        exec 9<$P; python3 -c 'import fcntl; fcntl.flock(9, fcntl.LOCK_EX)'
        ws0010ctl scroll -n 1 -d 0.01 'Mine, and longer than the row'
        sleep 70; glance mine; exec 9<&-; sleep 1; glance clock""")
    assert run["mine"].lines[0] == "Mine, and longer" and run["clock"].graphic


@pytest.mark.parametrize("command", [
    "ws0010ctl scroll 'A line that is much longer than the row' &", "song 'A song' play; playing"],
    ids=["scroll", "song"])
@pytest.mark.parametrize("wiring, other", [
    (GRAPHIC, "ws0010ctl text Hi"), (PANEL, "ws0010ctl clock --once")], ids=["dots", "cells"])
def test_they_come_back_after_another_writer(wiring, other, command):
    run = boot(wiring, f"{PLAYER} start; {command}\nsleep 2; {other}; sleep 3; note mode "
               "cat $P/graphic_mode; glance back")
    assert run.text("mode") == str(int(wiring is GRAPHIC))
    assert run["back"].graphic == (wiring is GRAPHIC) and text(run["back"])[0] != "Hi"


@pytest.mark.parametrize("write, shown", [
    ("echo Hi >/dev/lcd", ["Hi", ""]), ("echo Hi >$P/text", ["Hi", ""]),
    ("echo Hi >$P/row1", ["", "Hi"]), ("ws0010ctl text Hi", ["Hi", ""])])
@pytest.mark.parametrize("wiring, state", [(PANEL, "stop"), (PANEL.sized(20, 4), "stop"),
                                           (PANEL, "pause")], ids=["dots", "cells", "paused"])
def test_while_nothing_plays_what_others_write_stays(wiring, state, write, shown):
    run = boot(wiring, f"""{PLAYER} start; put text Hi; song Old {state}; playing; sleep 2
        glance idle; {write}; sleep 1; glance written; sleep 400; glance later
        song New play; sleep 1; glance song; kill $tool; sleep 1; glance ended""")
    assert run["idle"].lines[:2] != shown
    assert run["written"].lines == run["later"].lines == (shown + ["", ""])[:run["idle"].rows]
    assert run["song"].lines[:2] == ["New", "Trio"]
    assert run["ended"].lines == [""] * run["idle"].rows


def test_mpd_gives_way_too_and_outlives_a_killed_alert():
    run = boot(PANEL, """
        start; export MPD_HOST=/files/none/socket; ws0010ctl mpd 2>said & sleep 2
        ws0010ctl notify -t 99 Bell & sleep 1; kill -KILL $!; sleep 1; glance clock
        echo Hi >/dev/lcd; sleep 1; glance hi; sleep 100; glance later""")
    assert run["clock"].graphic and run["hi"].lines == run["later"].lines == ["Hi", ""]


def test_playing_follows_the_panel():
    run = boot(PANEL, f"""{PLAYER} song One play; playing
        sleep 1; start; sleep 3; glance first
        unbind; sleep 1; bind; sleep 4; glance again
        put panel_power off; song Two play; sleep 100; note asleep cat $P/row0
        put panel_power on; look woken""")
    assert [look.lines[0] for look in run.looks.values()] == ["One", "One", "Two"]
    assert run.text("asleep").strip() == "One"


def test_a_still_screen_moves_and_then_goes_dark():
    run = boot(PANEL, f"""{PLAYER} start; song Still pause; playing
        sleep 60; glance first; sleep 120; glance moved; sleep 130; glance dark""")
    assert [look.lines[0] for look in run.looks.values()] == ["Still", " Still", ""]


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
