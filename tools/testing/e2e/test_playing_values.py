# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing: tests and bars in formats, own values, and the figures of host and song."""

import re
import subprocess
import time

import pytest

from machine.folder import PLAIN, Folder, wait_for
from playing import moode_says, playing, screens_during, shows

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


def test_a_width_for_any_value(panel):
    with in_rows(panel, "%title>4%.%title<4%.%title>1%.", "%volume<4%.%volume>3%.%elapsed>5%.",
                 "%my.none>2%.[%my.none<2%x].%artist>5%.", "%album>20%"):
        panel.feed(title="Щи", volume=7, elapsed=72, state="pause", artist="5℃🔥", album="バ")
        shows_rows(panel, "  Щи.Щи  .Щи.", "7%  . 7%. 1:12.", "  ..  5°C.", " " * 18 + "ハ゛")


def test_a_bar_for_any_value(panel):
    with in_rows(panel, "%bar:volume%", "%bar:track%:%bar:disc%!", "%bar:date%", "%bar:title%|-"):
        panel.feed(title="nan", volume=25, track="50°C", disc="-3", date="1999")
        shows_rows(panel, "█" * 5 + "_" * 15, "████▌____:_________!", "█" * 20, "-")


@pytest.mark.parametrize("seconds, uptime", [(59, "0m"), (3725, "1h 2m"), (275000, "3d 4h")])
def test_the_hosts_figures(panel, tmp_path, seconds, uptime):
    """The files of /proc are the test's own, in a name space."""
    for name, text in dict(loadavg="0.42 1.00 2.00 1/9 9", uptime=f"{seconds}.5 9.0",
                           meminfo="MemTotal: 800 kB\nMemFree: 1 kB\nMemAvailable: 600 kB").items():
        (tmp_path / name).write_text(text + "\n")
    setup = f'for f in {tmp_path}/*; do mount --bind $f /proc/${{f##*/}}; done; exec "$@"'
    command = panel.command
    panel.command = lambda *words: ["unshare", "-rm", "sh", "-ec", setup, "sh", *command(*words)]
    with in_rows(panel, "%load% %memory% %uptime%", "%weekday%", "%disk%"):
        panel.feed(title="x")
        shows(panel, rf"0.42 25% {uptime}\n\w+\n\d+%\n")
        _, weekday, disk, _ = panel.lines
    df = subprocess.check_output(["df", "--output=pcent", "/"], text=True)
    assert abs(int(disk[:-1]) - int(df.split()[1][:-1])) <= 1
    assert weekday in {time.strftime("%a", time.localtime(time.time() - ago)) for ago in (0, 60)}


def in_name_spaces(panel, setup):
    """Only playing runs there."""
    command = panel.command
    panel.command = lambda *words: ["unshare", "-rmn", "sh", "-ec", f'{setup}; exec "$@"', "sh"] \
        * (words[0] == "playing") + command(*words)


def test_the_cpus_share_since_the_last_reading(panel, tmp_path):
    """Waiting for a disk is idle, and a guest's time is part of the user's."""
    (tmp_path / "stat").write_text("cpu  10 5 5 70 10 0 0 0 9 0\ncpu0 1 2 3 4\n")
    in_name_spaces(panel, f"mount --bind {tmp_path}/stat /proc/stat")
    with playing(panel, settings="[stopped]\nrow0 = %cpu% %cpu>4%"):
        shows_rows(panel, "20%  20%")
        with (tmp_path / "stat").open("r+") as stat:
            stat.write("cpu  90 5 5 80 10 5 5 0 9 0")
        shows_rows(panel, "90%  90%")


def test_another_disk_and_interface(panel):
    """The hidden folder is as the service's sandbox leaves /home."""
    in_name_spaces(panel, """mount -t tmpfs mnt /mnt; cd /mnt; mkdir 'R&B [1]'; mkdir -m 0 hidden
        mount -t tmpfs -o size=400k disk R*; head -c 102400 /dev/zero >'R&B [1]/file'
        ip link add v0 type veth peer v1; ip address add 192.0.2.7/24 dev v0
        ip address add 192.0.2.88/24 dev v1; ip link set v0 up; ip link set v1 up; sleep 1""")
    with in_rows(panel, "%disk:/mnt/R&B [1]>5% [%disk:/mnt/R&B [1]=25%ok]",
                 "%bar:disk:/mnt/R&B [1]%", "%ip:v0<10%%ip:v1%",
                 "%disk:/mnt/none%|%disk:/mnt/hidden%|%ip:v2%|none"):
        panel.feed(title="x")
        shows_rows(panel, "  25% ok", "█" * 5 + "_" * 15, "192.0.2.7 192.0.2.88", "none")
    assert re.findall(b"how full (.*) is: (.*)", panel.read("said")) == [
        (b"/mnt/none", b"No such file or directory"), (b"/mnt/hidden", b"Permission denied")]


def test_a_disk_that_does_not_answer_freezes_nothing(panel, tmp_path):
    panel.program, command = PLAIN, panel.command
    hang = ["strace", "-fDo", "/dev/null", "-P", tmp_path, "-e", "inject=statfs:delay_enter=8s"]
    panel.command = lambda *words: [*hang, *command(*words)]
    with playing(panel, settings=f"[stopped]\nrow0 = %disk:{tmp_path}%|away\nrow1 = %my.a%"):
        shows_rows(panel, "away")
        panel.feed(**{"my.a": "alive"})
        shows(panel, "away\nalive\n*", 5)
        shows(panel, r"\d+%\nalive\n*")


def test_only_what_shows_is_read(panel, tmp_path):
    panel.program, command = PLAIN, panel.command
    panel.command = lambda *words: ["strace", "-fDo", tmp_path / "calls", *command(*words)]
    with playing(panel, settings="[stopped]\nrow0 = %load%|%disk%\n[playing]\nrow0 = %memory%"):
        shows(panel, r"\d+\.\d\d\n*")
    calls = (tmp_path / "calls").read_text()
    assert "loadavg" in calls and not re.search('meminfo|uptime|statfs\\("/"|thermal', calls)


def test_own_values_show_with_or_without_a_song_and_touch_none(panel):
    rows = f"row0 = %my.outside%|none\nrow1 = %MY.{'b' * 28}%\nrow2 = %state% %title%"
    with playing(panel, settings=f"[stopped]\n{rows}\n[playing]\n{rows}"):
        shows_rows(panel, "none", "", "stopped")
        panel.feed(**{"my.Outside": "-3°C", f"my.{'B' * 28}": "%title%[|#\033[1m\n%bar%"})
        shows_rows(panel, "-3°C", "%title%[|# %bar%", "stopped")
        panel.feed(title="Sun", **{"my.outside": "4"})
        panel.feed(**{f"my.{'b' * 28}": ""})
        shows_rows(panel, "4", "", "playing Sun")


def test_an_own_value_keeps_its_spaces_and_a_test_ignores_them(panel):
    with playing(panel, settings="[stopped]\nrow0 = <%my.a%>\nrow1 = %my.a%\n"
                                 "row2 = [%my.a=1 2%same]"):
        panel.feed(**{"my.a": "  1   2 \r\n"})
        shows_rows(panel, "<  1   2 >", "  1   2", "same")


def test_an_own_value_can_expire(panel):
    with playing(panel, settings="[stopped]\nrow0 = %my.a%,%my.b%,%my.c%"):
        shows_rows(panel, ",,")
        panel.feed(**{"my.a": 1})
        panel.feed(**{"my.c": 3}, expires=1)
        panel.feed(**{"my.c": 3})
        panel.feed(**{"my.b": 2}, expires=2)
        shows_rows(panel, "1,2,3")
        shows(panel, "1,,3\n*", 10)


def test_past_the_limit_a_message_is_refused_whole(panel):
    with playing(panel, settings="[stopped]\nrow0 = %my.0% %my.63% %my.new%"):
        panel.feed(**{f"my.{number}": "old" for number in range(64)})
        refused = panel.run("feed", f"--socket={panel.socket}", "my.0=lost", "my.new=1")
        assert refused.returncode == 1 and b"64 own values at most" in refused.stderr
        panel.feed(**{"my.63": "changed"})
        shows_rows(panel, "old changed")
        panel.feed(**{"my.new": "in", "my.1": ""})
        shows_rows(panel, "old changed in")


FORMAT = "%codec%,%bits%,%khz%"


def test_the_format_from_the_feed(panel):
    with in_rows(panel, FORMAT):
        for values, shown in [
            (dict(file="a#1?.Flac", samplerate=44100), "FLAC,,44.1"),
            (dict(file="http://h/a.mp3?b=c.ogg", samplerate=96000), "MP3,,96"),
            (dict(file="http://radio.example", samplerate="fast"), ",,"),
            (dict(file="a.mp3", bits=24, khz=32), "MP3,,32"),
            (dict(file="http://h/live", bits=24, samplerate=22050), ",,22.05"),
            (dict(file="http://h/live", bits=24, samplerate=96000), ",24,96"),
            (dict(file="http://h/a.flac", bits=16, khz=48), "FLAC,16,48"),
            (dict(codec="Vorbis", bits=16), "Vorbis,,"), (dict(bits=24), ",24,"),
            (dict(file="a.wv", bits=1, samplerate="dsd64"), "DSD,1,2822.4"),
            (dict(file="a.m4a", codec="ALAC", khz=48), "ALAC,,48"),
        ]:
            panel.feed(title="x", **values)
            shows_rows(panel, shown)


def test_the_format_from_moode(panel, tmp_path):
    with in_rows(panel, FORMAT, options=[f"--source=moode={tmp_path}/song"]):
        for text, shown in {
            "file=a.m4a|encoded=ALAC 24/88.2 kHz, 2ch|bitrate=2.1 Mbps": "ALAC,24,88.2",
            "file=http://h/1|encoded=UPnP MP3 44.1kHz": "MP3,,44.1",
            "file=http://h/1|encoded=VBR|bitrate=128 kbps": ",,",
            "file=a.dsf|encoded=DSD 2.822 MHz, 2ch": "DSD,,2822",
            "file=AirPlay Active|encoded=AAC|bitrate=24/48K": "AAC,,48",
            "file=AirPlay Active|encoded=ALAC|bitrate=24/48K": "ALAC,24,48",
            "file=Spotify Active|encoded=Vorbis|bitrate=320": "Vorbis,,",
        }.items():
            moode_says(tmp_path / "song", text + "|state=play")
            shows_rows(panel, shown)


def test_a_value_that_changes_does_not_restart_another_row(panel):
    with in_rows(panel, "%title%", "%my.n%", settings="[display]\nscroll_seconds = 0.05"):
        panel.feed(title="A title that is too long for the row: Z.")
        for number in range(150):
            panel.feed(**{"my.n": number})
            time.sleep(0.1)
            if "Z." in panel.lines[0]:
                return
        pytest.fail("the title's end never showed")


def test_a_long_row_whose_value_keeps_changing_scrolls_on(panel):
    """The number gains a digit, and so the round gets longer."""
    row = "abcdefghijklmnopqrstuvwxyz"
    with playing(panel, settings=f"[display]\nscroll_seconds = 0.1\n[stopped]\nrow0 = {row}%my.n%"):
        shows(panel, "abc.*\n*")
        firsts = ""
        for number in range(90, 112):
            panel.feed(**{"my.n": number})
            firsts += "".join(screen[0][:1] for screen in screens_during(panel, 0.5))
    rounds = re.findall("[a-z]+", firsts)
    assert len(rounds) > 1 and all(list(each) == sorted(each) for each in rounds)


def test_large_letters_scroll_on_too(tmp_path):
    panel = Folder(tmp_path / "panel", "100x16")
    start = [row[:32] for row in Folder(tmp_path / "other").show("text", "바다").dots]
    with playing(panel, settings=f"[playing]\nrow0 = {'바다' * 9}%my.n%"):
        panel.feed(title="x")
        wait_for(lambda: [row[:32] for row in panel.dots] == start)
        for number in range(8):
            panel.feed(**{"my.n": number})
            time.sleep(0.4)
        assert [row[:32] for row in panel.dots] != start


def test_another_song_or_page_begins_at_its_start(panel):
    with playing(panel, settings="[display]\nscroll_seconds = 0.1\npage_seconds = 99\n[playing]\n"
                                 "row0 = %title%\n[playing 2]\nrow0 = Page %title%"):
        for message, start in ((dict(title="One" + "." * 200), "One"),
                               (dict(title="Two" + "." * 200), "Two"),
                               (dict(page="next"), "Page Two")):
            panel.feed(**message)
            shows(panel, start + r"\.+\n*", 10)
            shows(panel, r"\.+\n*")
