# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing against burn-in, on the real driver: pages move, and go dark when told."""

import re

import pytest

from helpers import MANUAL, PLAYER
from machine.boot import boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-8"]
NEVER = "[display]\ndark_after = never\n"


def screens(settings, meanwhile=":", wiring=PANEL, minutes=8):
    """What shows, every 13 s."""
    run = boot(wiring, f"""{PLAYER} start; put refresh_interval 0; playing --config settings
        for n in $(seq {minutes * 60 // 13}); do {meanwhile}; sleep 13; look $n; done""",
               {"settings": settings.encode()})
    return [look.lines for look in run.looks.values()]


def places(label, shown):
    return {line.index(label) for lines in shown for line in lines if label in line}


def test_labels_move_beside_a_value_that_keeps_changing():
    shown = screens("[playing]\nrow0 = Now %title%%fill%End\nrow1 = %fill%Middle%fill%",
                    "song $n play")
    assert [places(label, shown) for label in ("Now", "End", "Middle")] == [
        {0, 1}, {12, 13}, {5, 6}]


def test_the_labels_of_the_status_example_move():
    shown = screens((MANUAL / "status.conf").read_text(), wiring=PANEL.sized(20, 4))
    assert [len(places(label, shown)) for label in ("Up", "CPU", "Disk", "No network")] == [2] * 4


@pytest.mark.parametrize("seconds", [6, 60, 120])
def test_pages_that_take_turns_move(seconds):
    shown = screens(f"{NEVER}page_seconds = {seconds}\n[stopped]\nrow0 = One\n"
                    "[stopped 2]\nrow0 = Two", minutes=12)
    assert places("One", shown) == places("Two", shown) == {0, 1}


def test_a_move_cuts_nothing():
    """A full row stays. Beside words that scroll, and a bar, the rest moves."""
    shown = screens("""[playing]
        row0 = Twelve cells%fill% %sign% Ready
        row1 = %sign% %title%%fill% %state%
        row2 = %sign% %bar:title% %state%
        row3 = שלום""", "song '50 words that are far too long' play", PANEL.sized(20, 4), 4)
    assert {lines[0] for lines in shown} == {"Twelve cells ▶ Ready"}
    for row in (1, 2):
        assert {re.sub("▶ .* ", "▶ * ", lines[row]) for lines in shown} == {
            "▶ * playing", " ▶ * playing"}
        assert {len(lines[row]) for lines in shown} == {19, 20}
    assert {len(lines[3]) for lines in shown} == {19, 20}


FULL_PAGES = {"picture": "picture = wide", "rows": "row0 = Eleven cell%fill% %sign% ok"}


@pytest.mark.parametrize("page", FULL_PAGES)
@pytest.mark.parametrize("state, dark_after, lit", [
    ("stop", "never", [True, True]), ("stop", "1500", [True, False]), ("play", "0", [True, True])])
def test_dark_after_decides_for_a_page_that_cannot_move(page, state, dark_after, lit):
    settings = f"[display]\ndark_after = {dark_after}\n" + "".join(
        f"[{section}]\n{FULL_PAGES[page]}\n" for section in ("stopped", "playing"))
    run = boot(PANEL, f"""{PLAYER} start; put refresh_interval 0; song Old {state}
        playing --config settings; sleep 5; glance first; sim film; sleep 1400; film still
        glance later; sleep 200; glance last; note timeout cat $P/blank_timeout""",
               {"settings": settings.encode(), "wide": b"P1 80 1 1" + b" 0" * 78 + b" 1"})
    assert run["first"].light == "lit" and run.films["still"] == [run["first"]]
    assert [run[name] == run["first"] for name in ("later", "last")] == lit
    assert run.text("timeout") == "600"


def test_another_programs_text_still_times_out():
    run = boot(PANEL, f"""{PLAYER} start; playing --config settings; sleep 2
        echo Note >/dev/lcd; sleep 610; glance later""", {"settings": NEVER.encode()})
    assert run["later"].light == "dark"


def test_a_short_timeout_of_the_owners_still_counts():
    run = boot(PANEL.plus("blank_timeout=60"), f"""{PLAYER} start; playing --config settings
        sleep 70; sim film; sleep 300; film dark""",
               {"settings": f"{NEVER}[stopped]\n{FULL_PAGES['rows']}".encode()})
    assert [shot.light for shot in run.films["dark"]] == ["dark"]
