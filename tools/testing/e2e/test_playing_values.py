# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing: tests and bars in formats, own values, and the figures of host and song."""

import re

import pytest

from machine.folder import Folder
from playing import playing, shows

pytestmark = pytest.mark.tool


@pytest.fixture
def panel(tmp_path_factory):
    return Folder(tmp_path_factory.mktemp("panel"), "20x4")


def shows_rows(panel, *rows):
    shows(panel, re.escape("\n".join([*rows, "", "", "", ""][:4])))


def in_rows(panel, *formats, options=(), **more):
    return playing(panel, *options, *(f"--format={each}" for each in formats), **more)


def test_a_test_adds_nothing_and_is_found_if_it_holds(panel):
    with in_rows(panel, "[%random=on%🔀][%repeat=ON%🔁\ufe0f][%single=on%1][%random=o%no]",
                 "[%artist=ÉTÉ%a][%volume=40%b][%album=%c][%title=%no]",
                 "[%title%|%genre=R&B]%x] [%genre=r&b]%y]", "50%=x% %nope=1% %bar:nope%"):
        panel.feed(title="T", artist="été", genre="R&B]", random="on", repeat="on", single="off",
                   volume=40)
        shows_rows(panel, "⇄↻", "abc", "T y", "50%=x% %nope=1% %bar")


def test_a_bar_for_any_value(panel):
    with in_rows(panel, "%bar:volume%", "%bar:track%:%bar:disc%!", "%bar:date%", "%bar:title%|-"):
        panel.feed(title="nan", volume=25, track="50°C", disc="-3", date="1999")
        shows_rows(panel, "█" * 5 + "_" * 15, "████▌____:_________!", "█" * 20, "-")
