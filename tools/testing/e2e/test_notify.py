# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl notify on the real driver."""

import itertools

import pytest

from helpers import DEFINE_HEART, NO_REPAIRS, PLAYER, assert_refused, text
from machine.boot import boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
GRAPHIC = WIRINGS["spi8"].graphic("weg010016")
PICTURE = {"picture": bytes(range(160))}
LONG = "A line that is much longer than the row"


def held(film):
    """The first rows that stayed for more than half a second, and the last."""
    shots = [shot for shot, after in zip(film, film[1:]) if after.at - shot.at > 5e8] + film[-1:]
    return [line for line, _ in itertools.groupby(text(shot)[0] for shot in shots)]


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


def test_a_very_long_alert_ends_after_30_s_unless_a_time_is_given():
    run = boot(PANEL, f"""
        start; {NO_REPAIRS}; put text old; line=$(seq -s ' ' 200)
        ws0010ctl notify "$line" & sleep 29; glance 29; sleep 2; glance 31
        ws0010ctl notify -t 40 "$line" & sleep 39; glance 39; wait""")
    assert [look.lines[0] == "old" for look in run.looks.values()] == [False, True, False]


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
        ws0010ctl notify -t 99 Long & sleep 1; kill -KILL $!; sleep 3; look killed
        ws0010ctl notify -t 99 Long & sleep 1; kill -KILL $!
        ws0010ctl notify -t 3 Next & sleep 3; look next; wait""")
    assert [look.lines[0] for look in run.looks.values()] == [
        "One", "Two", "old", "old", "old", "Next"]
    assert run.notes["ended"].status == 128 + 15


def test_neither_a_busy_writer_nor_rom_codes_suffer():
    run = boot(PANEL, r"""
        start; printf '\f\n\240\376\033[LC' >/dev/lcd; put row0 20; look before
        ws0010ctl notify Bell & pause_us 500000; sim film; note screen ws0010ctl screen
        for n in $(seq 20); do echo $n >$P/row0; pause_us 200000; done
        film alert; wait; glance after""")
    assert [shot.lines for shot in run.films["alert"]] == [["Bell", ""]]
    assert "|Bell " in run.text("screen")
    assert run["after"] == run["before"] and run["after"].cells[16:18] == [0xA0, 0xFE]


def test_it_waits_only_for_the_frame_that_is_being_sent():
    """That frame and its own take up to 0.35 s each."""
    run = boot(WIRINGS["i2c"].graphic("weg010016"), f"""{PLAYER}
        start; song '{LONG}' play; playing --format %title% --format '%title% too'; sleep 2
        for n in 1 2 3; do
            pause_us $((n * 70000)); glance song$n; ws0010ctl notify -t 0.5 Bell $n &
            pause_us 750000; glance $n; wait $!
        done""")
    for n in "123":
        assert run[f"song{n}"].graphic and run[n].drawn == ["Bell", n]
    assert run["song1"] != run["song2"]


def test_alerts_show_in_the_order_of_their_coming():
    names = ["open", "shut", "ajar", "locked"]
    run = boot(PANEL, f"""
        start; put text old; sim film; echo First >$P/alert
        for name in {' '.join(names)}; do
            ws0010ctl notify -t 1 $name 2>>said & pause_us 133000
        done; wait; film all; note said cat said""")
    assert held(run.films["all"]) == ["First", *names, "old"]
    assert run.text("said").split("\n") == ["ws0010ctl: waiting for an earlier alert"] * 4


@pytest.mark.parametrize("stopped", [
    f"song '{LONG}' play; playing --format %title%", f"ws0010ctl scroll -d 0 '{LONG}' &",
    f"ws0010ctl notify -t 99 '{LONG}' &", "echo First >$P/alert; ws0010ctl notify Next &"],
    ids=["playing", "scroll", "showing", "waiting"])
def test_a_stopped_program_holds_up_no_alert(stopped):
    run = boot(PANEL, f"""{PLAYER} start; {stopped}
        pause_us 300000; kill -STOP $!; sleep 5
        sim film; note bell timeout 6 ws0010ctl notify -t 1 Bell; film bell""")
    assert "Bell" in held(run.films["bell"]) and run.notes["bell"].status == 0


def test_it_gives_way_to_a_later_alert_and_comes_back():
    run = boot(PANEL, """
        start; put text old; sim film
        ws0010ctl notify -t 20 Long 2>&- & sleep 2; echo Bell >$P/alert; sleep 7
        kill -STOP $!; sleep 5; kill -CONT $!; sleep 2
        put alert_ms 0; glance dismissed; note ended wait $!; glance ended; film all""")
    assert held(run.films["all"]) == ["Long", "Bell", "Long", "old", "Long", "old"]
    assert run.text("ended") == "" and run["ended"].at - run["dismissed"].at < 1e9


def test_it_notices_an_alert_and_a_signal_while_it_is_always_sending():
    """Dots scroll faster than this bus can take them."""
    run = boot(PANEL.graphic("weg010016").plus("write_delay_us=600"), f"""
        start; put text old; ws0010ctl notify -t 99 '{LONG}' '{LONG}' 2>&- & sleep 2
        echo Bell >$P/alert; sleep 4; glance bell; sleep 2; glance back
        kill $!; sleep 1; glance ended""")
    assert [run[name].drawn[0] for name in ("bell", "ended")] == ["Bell", "old"]
    assert run["back"] not in (run["bell"], run["ended"])


def test_no_wait_is_without_end():
    run = boot(PANEL, """
        start; put alert Ever; put alert_ms 9999999; sim film
        ws0010ctl notify -t 2 One 2>said & sleep 1; glance begun
        note second ws0010ctl notify -t 2 Two; glance ended; film all
        ws0010ctl notify -t 99 Lost 2>said & sleep 1; unbind
        note lost wait $!; note said cat said""")
    assert held(run.films["all"])[:3] == ["Ever", "One", "Two"]
    assert 30e9 < run["ended"].at - run["begun"].at < 36e9
    assert_refused(run.notes["lost"], "")
    assert "went away" in run.text("said") and "has not come back" in run.text("said")


def test_alerts_keep_their_places_across_an_unbind():
    run = boot(PANEL, """
        start; ws0010ctl notify -t 8 One 2>&- & sleep 1; ws0010ctl notify -t 2 Two 2>&- &
        sleep 1; unbind; sleep 1; bind; put text new; sim film; wait; film all""")
    assert [line for line in held(run.films["all"]) if line != "new"] == ["One", "Two"]


@pytest.mark.long
def test_a_hundred_wait_cheaply_and_in_order_and_one_more_is_refused():
    run = boot(PANEL, """
        start; ws0010ctl notify -t 99 First & first=$!
        for n in $(seq 99); do
            pause_us 100000; ws0010ctl notify -t 0.6 $n 2>&- & waiting="$waiting $!"
        done; sleep 1; note full ws0010ctl notify Surplus
        note clocks sh -c 'cat /proc/uptime; sleep 10; cat /proc/uptime'
        sim film; kill $first; sleep 8; film some; kill $waiting""")
    assert_refused(run.notes["full"], "100 alerts in the queue")
    start, idle_before, end, idle_after = map(float, run.text("clocks").split())
    busy_cpus = 4 - (idle_after - idle_before) / (end - start)
    assert busy_cpus < 0.03
    assert held(run.films["some"])[:8] == [str(n) for n in range(1, 9)]


def test_a_missing_file_is_named():
    """The files of sysfs cannot be removed, so these are links that lead nowhere."""
    run = boot(None, """
        mkdir panel; echo 2 | tee panel/columns >panel/rows; echo 16 | tee panel/width >panel/height
        ln -s /none/alert_ms /none/row1 panel
        note alert_ms ws0010ctl -p ./panel notify Bell
        note row1 ws0010ctl -p ./panel text --row 1 a""")
    for name in ("alert_ms", "row1"):
        assert_refused(run.notes[name], f"no ./panel/{name}; if you have just upgraded, reboot")
