# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing: pages of each kind, and how they take turns."""

import os
import signal
import time

import pytest

from machine.folder import Folder, wait_for
from playing import playing, screens_during, shows, shows_the_clock

pytestmark = pytest.mark.tool


@pytest.fixture
def panel(tmp_path_factory, request):
    return Folder(tmp_path_factory.mktemp("panel"), getattr(request, "param", "16x2"))


def test_a_page_stays_until_its_lines_have_passed_once(panel):
    title = "A title of sixty-six characters, whose end must come into view: Z."
    with playing(panel, settings="[display]\npage_seconds = 1\nscroll_seconds = 0.05\n"
                                 "[playing]\nrow0 = %title%\n[playing 2]\nrow0 = Second"):
        panel.feed(title=title)
        shows(panel, ".*Z\\..*\n", 20)
        shows(panel, "Second\n", 10)
        shows(panel, "A title of sixty\n", 10)


def test_a_page_is_skipped_unless_its_when_finds_something(panel):
    with playing(panel, settings="""[display]
            page_seconds = 1
            [stopped]
            when = %my.door=open%
            row0 = Door
            [stopped 3]
            when = %my.a%&%my.b%
            row0 = Both"""):
        shows_the_clock(panel)
        panel.feed(**{"my.door": "OPEN", "my.a": 1})
        shows(panel, "Door\n")
        assert screens_during(panel, 1.5) == [["Door", ""]]
        panel.feed(**{"my.b": 1})
        for shown in ("Both\n", "Door\n"):
            shows(panel, shown)
        panel.feed(**{"my.door": "shut"})
        shows(panel, "Both\n")
        assert screens_during(panel, 1.5) == [["Both", ""]]


def test_a_pause_borrows_the_first_page_that_applies(panel):
    with playing(panel, settings="[playing]\nwhen = %name%\nrow0 = Radio\n"
                                 "[playing 2]\nrow0 = File"):
        panel.feed(title="x", state="pause")
        shows(panel, "File\n")
        panel.feed(name="Jazz")
        shows(panel, "Radio\n")


def lit_part(dots):
    rows = [row for row in dots if "#" in row]
    left, right = min(row.index("#") for row in rows), max(row.rindex("#") for row in rows)
    return left, [row[left:right + 1] for row in rows]


@pytest.mark.parametrize("panel", ["20x4"], indirect=True)
def test_big_digits_of_cells(panel):
    with playing(panel, settings="[stopped]\nbig = %my.n%"):
        panel.feed(**{"my.n": "-3.7°C"})
        shows(panel, "       ▀▀█ ▀▀█ °C\n"
                     "   ▄▄▄ ▄▄█   █\n"
                     "         █   █\n"
                     r"       ▀▀▀\.  ▀")
        for number in (".5", "$,5", "-.5"):
            panel.feed(**{"my.n": number})
            shows(panel, r"[^.,]*\n.*\.▀▀▀")
            panel.feed(**{"my.n": "x"})
            shows(panel, "x\n*")
        for plain in ("Closed", "123456"):
            panel.feed(**{"my.n": plain})
            shows(panel, plain + "\n*")


@pytest.mark.parametrize("panel", ["16x2", "100x16", "100x32", "8x1"], indirect=True)
def test_big_digits_of_dots_are_the_clocks_and_centred(panel):
    clock = Folder(panel.path / "clock")
    for name in ("columns", "rows", "width", "height"):
        clock.set(**{name: getattr(panel, name)})
        setattr(clock, name, getattr(panel, name))
    with playing(panel, settings="[stopped]\nbig = %clock%"):
        wait_for(lambda: (dots := panel.dots)
                 and lit_part(dots)[1] == lit_part(clock.show("clock", "--once").dots)[1])
        left, rows = lit_part(panel.dots)
    assert abs(panel.width - len(rows[0]) - 2 * left) <= 14


@pytest.mark.parametrize("panel", ["100x16"], indirect=True)
def test_a_picture_is_centred_and_a_bad_one_keeps_the_old_settings(panel):
    (panel.path / "own").mkdir()
    (panel.path / "own/logo").write_text("P1 4 2 1 0 0 1 1 1 1 1")
    (panel.path / "own/broken").write_bytes(b"\x89PNG\r\n\x1a\n")
    os.mkfifo(panel.path / "own/pipe")
    wanted = ["." * 100] * 7 + [row.center(100, ".") for row in ("#..#", "####")] + ["." * 100] * 7
    with playing(panel, settings="[stopped]\npicture = logo") as tool:
        wait_for(lambda: panel.dots == wanted)
        for count, name in enumerate(("broken", "pipe"), 1):
            panel.settings.write_text(f"[stopped]\npicture = {name}")
            tool.send_signal(signal.SIGHUP)
            wait_for(lambda: panel.read("said").count(b"old settings stay") == count)
            assert f"playing.conf:2: '{name}'".encode() in panel.read("said")
        assert panel.dots == wanted


@pytest.mark.parametrize("name", ["logo", "-"])
@pytest.mark.parametrize("at_the_start", ["there", "missing"])
def test_a_missing_picture_shows_once_its_file_is_there(panel, name, at_the_start):
    file = panel.path / "own" / name
    file.parent.mkdir()
    if at_the_start == "there":
        file.write_text("P1 2 1 1 0")
    with playing(panel, settings=f"[playing]\npicture = {name}\n[stopped]\nrow0 = Idle"):
        shows(panel, "Idle\n")
        file.unlink(missing_ok=True)
        panel.feed(title="Sun")
        wait_for(lambda: panel.dots == ["." * 80] * 16)
        file.write_text("P1 4 1 1")
        wait_for(lambda: b"cut short" in panel.read("said"))
        file.write_text("P1 4 1 1 0 0 1")
        wait_for(lambda: "#..#" in "".join(panel.dots))
    assert panel.read("said").count(f"conf:2: '{name}' is not there".encode()) == (
        at_the_start == "missing")


def test_an_own_page_for_the_volume(panel):
    with playing(panel, settings="[display]\nvolume_seconds = 4\n[playing]\nrow0 = %title%\n"
                                 "[volume]\nrow0 = %volume% %title%\nrow1 = %bar:volume%"):
        panel.feed(title="Sun", volume=10)
        for volume in (20, 25):
            panel.feed(source="amplifier", volume=volume)
        changed = time.monotonic()
        shows(panel, " 25% Sun\n████_{12}")
        shows(panel, "Sun\n")
        assert time.monotonic() > changed + 3


@pytest.mark.parametrize("settings", ["[display]\nvolume_seconds = 0", "[volume]\nwhen = %name%"])
def test_no_page_for_the_volume(panel, settings):
    with playing(panel, "--format=%volume%", settings=settings):
        panel.feed(title="Sun", volume=10)
        shows(panel, " 10%\n")
        panel.feed(volume=20)
        assert screens_during(panel, 1)[-1] == [" 20%", ""]


PAGES = "[stopped]\nrow0 = One\n[stopped 2]\nwhen = %my.no%\nrow0 = No\n[stopped 3]\nrow0 = Two\n"


def test_a_button_turns_the_page_or_wakes_it(panel):
    with playing(panel, settings=PAGES + "[display]\npage_seconds = 3\ndark_after = 0"):
        shows(panel, "\n")
        for shown in ("One\n", "Two\n", "One\n", "Two\n"):
            panel.feed(page="next")
            shows(panel, shown, 2.5)
        shows(panel, "\n")


def test_a_button_takes_the_panel_back_and_ends_its_blanking(panel):
    """test_system.py has this on the real driver."""
    with playing(panel.set(panel_power="dim"), settings=PAGES + "[display]\npage_seconds = 999"):
        shows(panel, "One\n")
        panel.show("text", "Other").feed(**{"my.wake": 1})
        assert screens_during(panel, 0.5) == [["Other", ""]]
        panel.feed(page="next")
        shows(panel, "One\n")

        panel.set(dark_reason="timeout").feed(page="next")
        wait_for(lambda: panel.read("panel_power") == b"dim")
        assert screens_during(panel, 0.5) == [["One", ""]]
