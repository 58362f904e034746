# SPDX-License-Identifier: GPL-2.0-only
"""Settings files as owners have stored them, and what an install makes of them."""

import re
import subprocess

import pytest

from machine.boot import TOP
from machine.folder import Folder, wait_for
from playing import playing, shows

pytestmark = pytest.mark.tool

SONG = dict(title="Été", artist="Trio", album="Live", elapsed=72, duration=200)


@pytest.fixture
def panel(tmp_path_factory, request):
    return Folder(tmp_path_factory.mktemp("panel"), getattr(request, "param", "16x2"))


def install(file):
    return subprocess.check_output([TOP / "packaging/upgrade-settings", file], text=True)


def after_an_install(tmp_path, saved):
    (tmp_path / "playing.conf").write_bytes(saved)
    install(tmp_path / "playing.conf")
    return (tmp_path / "playing.conf").read_bytes()


# Format 1, as 0.3.0 took it. Every later release must.
FIRST_FORMAT = """\
; a comment
[display]
scroll_seconds = 0.2
page_seconds = 1
clock = 12
dark_after = never
dim_hours = 0:00-0:00
off_hours = never

[playing]
row0 = %title% ; ##1
row1 = " %artist%"

[playing 2]
  # indented
  row1 = '%album%'

[paused]
row0 = Wait

[stopped]
row0 = Quiet
"""


@pytest.mark.parametrize("saved", [
    FIRST_FORMAT.encode(), FIRST_FORMAT.replace("\n", "\r\n").encode("utf-8-sig"),
    FIRST_FORMAT.replace("\n", "\r").rstrip().encode(),
    re.sub(r"(?m)^\W*\w+", lambda word: word[0].upper(), FIRST_FORMAT).encode(),
], ids=["plain", "windows", "cr", "capitals"])
def test_format_1(panel, saved):
    with playing(panel, settings=saved):
        panel.feed(**SONG)
        for page in ("Été ; #1\n Trio", "\nLive", "Été ; #1\n Trio"):
            shows(panel, page)
        panel.feed(state="pause")
        shows(panel, "Wait\n")
        panel.feed(state="stop")
        shows(panel, "Quiet\n")
    assert panel.read("said") == b""


# Format 2, as 0.4.0 took it, with all that it added.
SECOND_FORMAT = """\
[display]
page_seconds = 999
volume_seconds = 999
come_back_after = 60

[playing]
when = %my.room%
row0: %my.room% = [%state=playing%on]
row1 = %bar:my.level%

[playing 2]
big = %my.level%

[playing 3]
picture = logo.pbm

[volume]
row0 = Vol%volume%
"""


def test_format_2(panel):
    (panel.path / "own").mkdir()
    (panel.path / "own/logo.pbm").write_text("P1 2 2 1 1 1 0")
    with playing(panel, settings=SECOND_FORMAT):
        panel.feed(**SONG, volume=40, **{"my.room": "Hall", "my.level": 50})
        shows(panel, "Hall = on\n█{8}_{8}")
        panel.feed(page="next")
        wait_for(lambda: "".join(panel.dots).count("#") > 100)
        panel.feed(page="next")
        wait_for(lambda: "".join(panel.dots).count("#") == 3)
        panel.feed(volume=55)
        shows(panel, "Vol 55%\n")
    assert panel.read("said") == b""


TYPOGRAPHIC = """\
\xa0
\xa0# « café »
\xa0[display]\xa0# all day
clock\xa0=\xa0“12”\xa0 # note
dark_after = never; note
dim_hours = 0:00\xa0–\xa024:00#note
[playing\xa02]
row0 = Später
[playing]
\xa0row0\xa0=\xa0“ %title% – é”\xa0
row1 = "„%artist%“ ##1"
row2 = ‘a’\xa0‘b’ é\xa0
row3 = """ + "[–]" * 62 + "–\n"


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize("panel", ["20x4"], indirect=True)
def test_a_file_from_a_word_processor(panel, tmp_path, encoding):
    """In Windows-1252, the last row is as long as 0.4.0 allowed, and it grows in UTF-8."""
    with playing(panel.set(panel_power="on"),
                 settings=after_an_install(tmp_path, TYPOGRAPHIC.encode(encoding))):
        panel.feed(title="Щи", artist="Dvořák")
        shows(panel, " Щи – é\n„Dvořák“ #1\n‘a’\xa0‘b’ é\n(.–.){6}.–")
        assert panel.read("panel_power") == b"dim"
    assert panel.read("said") == b""


@pytest.mark.parametrize("saved, converted", [
    (b"row0 = caf\xe9 \\n -n \x80\r\n\r\n row1 = \x81", "row0 = café \\n -n €\r\n\r\n row1 = ?\n"),
    ("row0 = Щи\n".encode() + b"row1 = \xe9\n", "row0 = Щи\nrow1 = é\n"),
    (b"\xef\xbb\xbf# caf\xe9\n", "# café\n")], ids=["windows", "mixed", "mark"])
def test_an_install_converts_latin_1_once_and_keeps_a_copy(tmp_path, saved, converted):
    file = tmp_path / "playing.conf"
    file.write_bytes(saved)
    file.chmod(0o640)
    assert "playing.conf.latin1" in install(file) and install(file) == ""
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {
        "playing.conf": converted.encode(), "playing.conf.latin1": saved}
    assert {path.stat().st_mode & 0o777 for path in tmp_path.iterdir()} == {0o640}


@pytest.mark.parametrize("saved", ["row0 = é".encode(), b"", "row0 = é".encode("utf-16")])
def test_an_install_leaves_other_files_alone(tmp_path, saved):
    assert after_an_install(tmp_path, saved) == saved and len(list(tmp_path.iterdir())) == 1
