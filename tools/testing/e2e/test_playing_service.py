# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing as a service. test_system.py has it under real systemd."""

import shutil

import pytest

from machine.folder import MISAKI, UNIFONT, Folder, wait_for
from playing import playing, shows

pytestmark = pytest.mark.tool


def test_it_goes_on_when_a_font_is_removed(tmp_path_factory):
    fonts = tmp_path_factory.mktemp("fonts")
    shutil.copy(MISAKI, fonts)
    shutil.copy(UNIFONT, fonts)
    panel = Folder(tmp_path_factory.mktemp("panel"), fonts=(fonts / "any",))
    with playing(panel, "--format=%title%") as tool:
        panel.feed(title="바다")
        wait_for(lambda: panel.dots and "#" in "".join(panel.dots))
        (fonts / MISAKI.name).unlink()
        panel.feed(title="雨の歌")
        wait_for(lambda: b"going on without it" in panel.read("said"))
        panel.feed(title="Sun")
        shows(panel, "Sun\n")
        wanted = Folder(panel.path / "other", fonts=(fonts / "any",)).show("text", "雨の歌").dots
        panel.feed(title="雨の歌")
        wait_for(lambda: panel.dots == wanted)
        assert tool.poll() is None and panel.read("said").count(b"\n") == 1
