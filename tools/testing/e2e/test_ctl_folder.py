# SPDX-License-Identifier: GPL-2.0-only
"""What ws0010ctl screen makes of a plain folder, which has no driver to join its files."""

import pytest

from machine.folder import Folder, wait_for

pytestmark = pytest.mark.tool


@pytest.fixture
def panel(tmp_path):
    return Folder(tmp_path)


def screen(panel):
    """Its rows, less the frame and trailing spaces."""
    edge, *rows, _ = panel.run("screen").stdout.decode().splitlines()
    assert all(len(row) >= len(edge) for row in rows)
    return [row[1:-1].rstrip(" ") for row in rows]


def test_the_later_of_a_row_and_the_text_shows(panel):
    assert screen(panel.show("text", "--row=1", "żółw")) == ["", "żółw"]
    assert screen(panel.show("text", "a", "b")) == ["a", "b"]
    assert screen(panel.show("text", "--row=0", "0123456789abcdefgh")) == [
        "0123456789abcdefgh", "b"]
    assert screen(panel.set(scroll_step_ms="0")) == ["0123456789abcdef", "b"]


def test_an_alert_covers_the_screen_until_it_ends(panel):
    panel.show("text", "old")
    with panel.running("notify", "-t", "99", "Bell"):
        wait_for(lambda: screen(panel) == ["Bell", ""])
        assert screen(panel.show("text", "new")) == ["Bell", ""]
    assert screen(panel) == ["new", ""]

    with panel.running("notify", "-t", "99", "바다") as tool:
        wait_for(lambda: "█" in "".join(screen(panel)))
        tool.kill()
    wait_for(lambda: screen(panel) == ["new", ""], 5)
    assert screen(panel.set(alert="By hand")) == ["By hand", ""]


@pytest.mark.parametrize("size", ["1x1", "2x2", "5x8", "11x16", "12x32"])
def test_the_clock_on_the_narrowest_glass(tmp_path, size):
    """The sanitizers judge it."""
    assert Folder(tmp_path).run("--panel", size, "clock", "--once").stdout.startswith(b"+-")


def test_the_clock_is_text_where_digits_would_have_no_width(tmp_path):
    printed = Folder(tmp_path).run("--panel", "2x2", "clock", "--once").stdout
    assert printed.split(b"\n")[1].strip(b"|").isdigit()
