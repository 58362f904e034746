# SPDX-License-Identifier: GPL-2.0-only
"""The driver's alerts and its count of writes, with no tool."""

import re

import pytest

from helpers import DEFINE_HEART, assert_refused, assert_within, on
from machine.boot import boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
PICTURES = {"picture": bytes(range(160)), "bell": bytes(range(200, 40, -1))}


@on("6800-4", "spi8")
def test_an_alert_lasts_5_s_whatever_is_written_beneath(wiring):
    run = boot(wiring, r"""
        start; put text 'one\ntwo\n'; echo Doorbell >$P/alert; sim film; glance alert
        for n in $(seq 20); do echo $n >$P/row0; pause_us 200000; done
        printf '\033[Lx4y1;45C' >/dev/lcd; note beneath cat $P/text; note lines cat $P/alert
        sleep 2; film alert; glance after; note none cat $P/alert $P/alert_bitmap $P/alert_ms""")
    shown, ending, *_ = run.films["alert"]
    assert shown.lines == ["Doorbell", ""] and run["after"].lines == ["20", "two 45C"]
    assert ending.at - run["alert"].at > 4.9e9
    assert_within(ending.at - run["alert"].at, 5.01e9)
    assert run.text("beneath") == "20              \ntwo 45C         "
    assert run.text("lines") == "Doorbell        \n                "
    assert run.text("none") == "0"


def test_the_screen_comes_back_exactly():
    screens = {
        "codes": rf"printf '{DEFINE_HEART}\f\240\376\1\337\033[LC\033[LB\033[LR' >/dev/lcd",
        "table": r"printf '\033[LI\033[H\261\262\263' >/dev/lcd",
        "one_line": r"printf '\033[Ln\033[LF' >/dev/lcd",
        "picture": "cat picture >$P/bitmap; put graphic_mode 1"}
    run = boot(PANEL, "start; SETTLE_US=400000\n" + "".join(rf"""
        {screen}; look {name}; note {name} cat $P/text
        for lines in 'Жизнь и Любовь\nЭхо Юга' 'ąćęłńóśźżč\nřšůőűāēīū'; do
            put alert "$lines"; glance {name}_lines; note {name}_under cat $P/text; put alert_ms 0
        done
        cat bell >$P/alert_bitmap; glance {name}_bell; put alert_ms 0; glance {name}_after
        """ for name, screen in screens.items()), PICTURES)

    for name in screens:
        lines = run[f"{name}_lines"]
        assert lines.drawn == ["ąćęłńóśźżč", "řšůőűāēīū"], name
        assert run[f"{name}_bell"].raster == PICTURES["bell"]
        assert run[f"{name}_after"] == run[name], name
        assert run.notes[f"{name}_under"] == run.notes[name]
    assert run["codes"].cells[1:3] == [0xA0, 0xFE] and run["codes"].underline


def test_an_alert_in_another_font_table_leaves_rom_codes_as_they_were():
    run = boot(PANEL.sized(20, 4), r"""
        start; put text '\261\262\263\n'; glance before
        note before cat $P/row0
        put alert 'Жизнь и Любовь\nЭхо Юга, Щи'; glance alert; note under cat $P/row0
        sleep 6; glance after; put alert a; put font_table russian; note set cat $P/row0""")
    assert (run["before"].table, run["alert"].table) == (0, 2) and run["after"] == run["before"]
    assert run.text("before") == run.text("under") != run.text("set")


def test_the_table_of_an_alert_stays_if_the_screen_beneath_needs_no_other():
    run = boot(PANEL.sized(20, 4), r"""
        start; put text Kitchen; put alert 'Жизнь и Любовь\nЭхо Юга, Щи'
        sim film; sleep 6; film ending""")
    assert {(shot.table, shot.light) for shot in run.films["ending"]} == {(2, "lit")}
    assert run.films["ending"][-1].lines[0] == "Kitchen"


def test_lines_are_taken_and_scroll_as_those_of_text():
    line = "The washing machine has finished"
    run = boot(PANEL, rf"""
        start; printf '{DEFINE_HEART}\033[LC' >/dev/lcd; put encoding latin1
        put scroll_step_ms 0
        put alert 'Bl\345\t\1\r\n{line}\ndropped\n'; sleep 3; glance cut
        put scroll_step_ms 300; put text '{line}\n'; sleep 4
        for name in first second; do
            put alert '{line}'; glance $name; sleep 4; glance $name+4
            note line cat $P/alert; sleep 9
        done""")
    assert run["cut"].lines == ["Blå ♥", line[:16]] and not run["cut"].underline
    for name in ("first", "second"):
        assert run[name].lines[0] == line[:16]
        assert run[f"{name}+4"].lines[0] in (line[n:n + 16].rstrip() for n in (7, 8, 9))
    assert run.text("line").split("\n")[0] == line


def test_a_long_alert_stays_until_its_line_has_passed():
    line = "Backup failed: disk /dev/sda1 full"
    run = boot(PANEL, f"""
        start; put refresh_interval 0; put text old
        echo '{line}' >$P/alert; glance begun; sim film; sleep 15; film alert
        echo '{line * 7}' >$P/alert; note longest cat $P/alert_ms
        put scroll_step_ms 4294967295; echo '{line}' >$P/alert; note slowest cat $P/alert_ms
        put scroll_step_ms 0; echo '{line}' >$P/alert; note cut cat $P/alert_ms""")
    shots = run.films["alert"]
    windows = {f"{line}    {line}"[n:n + 16].rstrip() for n in range(len(line) + 4)}
    assert windows <= {shot.lines[0] for shot in shots}
    assert shots[-1].lines == ["old", ""] and 12e9 < shots[-1].at - run["begun"].at < 13.2e9
    for name, ms in dict(longest=30000, slowest=30000, cut=5000).items():
        assert ms - 200 < int(run.text(name)) <= ms


def test_later_writes_on_an_open_file_go_on():
    run = boot(PANEL, r"""
        start; put text old; bash -c "printf 'A\nB\n'" >$P/alert; glance bash
        echo New >>$P/alert; glance appended
        exec 3>$P/alert; printf 'Door ' >&3; sleep 4; echo open >&3; sleep 4; glance slow
        sleep 9; glance over; echo again >&3; glance late
        sleep 9; echo next >&3; glance next
        exec 3>$P/alert; echo one >&3; put alert_ms 60000; echo two >&3; sleep 50; glance longer
        exec 3>$P/alert; echo one >&3; echo other >$P/alert; echo two >&3; glance replaced""")
    assert {name: look.lines for name, look in run.looks.items()} == dict(
        bash=["A", "B"], appended=["New", ""], slow=["Door open", ""], over=["old", ""],
        late=["Door open", "again"], next=["next", ""], longer=["one", "two"],
        replaced=["two", ""])


def test_each_line_of_a_log_is_an_alert():
    run = boot(PANEL, """
        start; put text old; : >log; tail -f log >$P/alert &
        for n in 1 2 3 4 5; do echo "Line $n" >>log; sleep 2; glance $n; sleep 5; glance gone$n
        done; kill $!""")
    assert [run[n].lines for n in "12345"] == [
        ["Line 1", ""], ["Line 1", "Line 2"], ["Line 3", ""], ["Line 3", "Line 4"], ["Line 5", ""]]
    assert [run[f"gone{n}"].lines for n in "12345"] == [["old", ""]] * 5


@pytest.mark.parametrize("file, start", [("$P/text", ""), ("/dev/lcd", r"\f")])
@pytest.mark.parametrize("end", ["echo 20 >$P/alert_ms", "echo 0 >$P/alert_ms"])
def test_its_end_between_two_lines_of_the_same_screen_lights_nothing(file, start, end):
    run = boot(PANEL, rf"""
        start; put text 'one\ntwo\n'; put blank_timeout 2; sleep 3; put alert Bell; sim film
        {{ printf '{start}one\n'; {end}; pause_us 50000; echo two; }} >{file}
        sleep 1; film end""")
    assert [shot.lines for shot in run.films["end"] if shot.light == "lit"] == [["Bell", ""]]
    assert run.films["end"][-1].light == "dark"


def test_a_picture_in_pieces():
    bell = PICTURES["bell"]
    run = boot(PANEL, r"""
        start; cat picture >$P/bitmap; exec 3>$P/alert_bitmap
        head -c 100 bell >&3; glance half; sleep 9; tail -c 60 bell >&3; glance whole
        printf '\1' | dd of=$P/alert_bitmap bs=1 seek=2 status=none; glance changed
        note long dd if=/dev/zero of=$P/alert_bitmap bs=161 count=1; glance refused
        note read cat $P/alert $P/alert_bitmap; note beneath cat $P/bitmap $P/graphic_mode
        sleep 9; printf '\1' | dd of=$P/alert_bitmap bs=1 seek=2 status=none; glance new""",
               PICTURES)
    changed = bell[:2] + b"\1" + bell[3:]
    assert {name: look.raster for name, look in run.looks.items()} == dict(
        half=bell[:100] + bytes(60), whole=bell, changed=changed, refused=changed,
        new=b"\0\0\1" + bytes(157))
    assert_refused(run.notes["long"], "File too large")
    assert run.notes["read"].output == changed
    assert run.notes["beneath"].output == PICTURES["picture"] + b"0\n"


def test_alert_ms():
    wrong = ["-1", "soon", "1.5", "4294967296", "1 2", r"\n", r"1\0"]
    run = boot(PANEL, r"""
        start; put text old; note none put alert_ms 100; note zero put alert_ms 0; glance none
        put alert Bell; sleep 2; note left cat $P/alert_ms
        put alert_ms '60000\r\n'""" + "".join(f"""
        note {n} put alert_ms '{value}'""" for n, value in enumerate(wrong)) + """
        sleep 59; glance long; sleep 2; glance ended
        put alert Bell; put alert_ms 4294967295; note most cat $P/alert_ms
        put alert Bell; note anew cat $P/alert_ms; put alert_ms 0; glance dismissed""")
    for name in ("none", *map(str, range(len(wrong)))):
        assert_refused(run.notes[name])
    assert run.text("zero") == ""
    assert [look.lines[0] for look in run.looks.values()] == ["old", "Bell", "old", "old"]
    for name, ms in dict(left=3000, most=4294967295, anew=5000).items():
        assert ms - 200 < int(run.text(name)) <= ms


def test_it_lights_a_panel_that_has_timed_out_but_not_one_that_is_off():
    run = boot(PANEL, r"""
        start; put text old; put blank_timeout 2; sleep 3; glance blanked
        put alert Bell; sleep 4; glance lit; note lit cat $P/dark_reason
        sim film; sleep 2; film end
        put alert Bell; put text new; put alert_ms 0; sleep 1; glance changed; sleep 2; glance again
        put panel_power off; put alert Bell; glance off; put panel_power dim; glance dim
        printf '\033[Ld' >/dev/lcd; put alert Bell; glance escape""")
    assert {name: look.light for name, look in run.looks.items()} == dict(
        blanked="dark", lit="lit", changed="lit", again="dark", off="dark", dim="dim",
        escape="dark")
    assert run.text("lit") == "none" and run["dim"].lines == ["Bell", ""]
    assert [shot.lines for shot in run.films["end"] if shot.light == "lit"] == [["Bell", ""]]
    assert run.films["end"][-1].light == "dark"


def test_the_boot_message_ends_on_time_and_lights_nothing():
    run = boot(PANEL, """
        start; put alert Bell; sleep 6; glance back
        sleep 50; put alert Bell; sleep 4; glance covered; sleep 2; glance gone
        unbind; bind; put blank_timeout 5; sleep 6; sim film; sleep 60; film dark
        put alert Bell; unbind; sleep 6; bind; sleep 1; glance bound""")
    assert run["back"].lines[0].startswith("Linux-") and run["bound"] == run["back"]
    assert (run["covered"].lines, run["gone"].lines) == (["Bell", ""], ["", ""])
    assert {shot.light for shot in run.films["dark"]} == {"dark"}


def test_an_unbind_during_an_alert_and_a_write():
    """The alert's memory goes before /dev/lcd does. The sanitizer kernel would see a use of it."""
    run = boot(PANEL, """
        start; mknod /tmp/lcd c 10 156
        for n in 1 2 3; do
            put alert Bell; dd if=/dev/zero of=/tmp/lcd bs=1 2>/dev/null &
            pause_us 20000; unbind; wait; glance dark$n; bind; sleep 1
        done; glance bound""")
    assert run["dark3"].light == "dark" and run["bound"].lines[0].startswith("Linux-")


def test_a_reader_of_text_is_not_cut_short_by_one_of_the_alert():
    run = boot(PANEL, r"""
        start; put text 'one\ntwo'; put alert żółw; exec 3<$P/text
        note start dd bs=5 count=1 status=none <&3; cat $P/alert >/dev/null; note rest cat <&3""")
    assert (run.text("start") + run.text("rest")).split() == ["one", "two"]


def test_writes_counts_the_contents_alone():
    counted = ["echo a >$P/text", "echo a >$P/text", "echo a >$P/row1", "put bitmap a",
               "put glyphs a", "put graphic_mode 0", "echo a >/dev/lcd",
               "dd if=/dev/zero of=/dev/lcd bs=1000 count=1 status=none"]
    others = ["put alert a", "put alert_bitmap a", "put alert_ms 9", "put panel_power dim",
              "put font_table russian", "put graphic_mode 7 2>&-", "printf a >$P/row0; sleep 1"]
    run = boot(PANEL, "start; cat $P/writes >counts\n" + "".join(
        f"{write}; cat $P/writes >>counts\n" for write in counted + others)
        + "note counts cat counts")
    assert list(map(int, run.text("counts").split())) == [*range(9), *[8] * 6, 9]


@pytest.mark.parametrize("file, events", [
    ("writes", {"echo a >/dev/lcd": "1", "put alert a; echo a >$P/row0": "2"}),
    ("alert_ms", {"put alert a": "[45]...", "put alert_ms 3000": "[23]...", "sleep 3": "0"}),
    ("status", {}), ("dark_reason", {})])
def test_pollers_wake_and_learn_of_an_unbind(file, events):
    run = boot(PANEL, "start\n" + "".join(f"""
        note {n} syscalls poll $P/{file} & sleep 1; {event}; wait
        """ for n, event in enumerate([*events, "unbind"])))
    for n, value in enumerate(events.values()):
        assert re.fullmatch(value, run.text(str(n)))
    assert_refused(run.notes[str(len(events))], "No such device")


def test_an_ended_picture_goes_on_after_a_seek_only_for_its_writer():
    """The inherited file stands in for a new one that happens to get the old one's address."""
    run = boot(PANEL, r"""
        start; exec 3>$P/alert_bitmap
        python3 -c 'import os, time; os.write(3, b"\1"); time.sleep(9); os.pwrite(3, b"\2", 2)'
        glance same; sleep 9; python3 -c 'import os; os.pwrite(3, b"\3", 1)'; glance other""")
    assert (run["same"].raster[:3], run["other"].raster[:3]) == (b"\1\0\2", b"\0\3\0")
