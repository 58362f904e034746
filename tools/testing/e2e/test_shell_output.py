# SPDX-License-Identifier: GPL-2.0-only
"""What Debian's own programs print. They run on the host, and the panel gets their bytes."""

import os
import re
import subprocess

import pytest

from machine.boot import boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
WAYS_IN = ["/dev/lcd", "$P/text", "$P/row0", "$P/alert"]


def printed(command, folder=None, term="xterm"):
    return subprocess.check_output(["bash", "-c", command], cwd=folder, stderr=subprocess.STDOUT,
                                   env={"PATH": os.defpath, "TERM": term, "LC_ALL": "C.UTF-8"})


def terminal_types():
    """All that Debian installs by default, but the one that cannot clear."""
    listing = subprocess.check_output(["dpkg", "-L", "ncurses-base"], text=True)
    types = set(re.findall(r"/terminfo/./(.+)", listing)) - {"dumb"}
    assert {"linux", "xterm-256color", "tmux", "vt52"} <= types
    return sorted(types)


def test_clear_for_any_term():
    files = {term: printed("clear", term=term) for term in terminal_types()}
    run = boot(PANEL, rf"""
        start
        for term in {" ".join(files)}; do
            printf '\fold text\nand more' >/dev/lcd
            cat $term >/dev/lcd; echo Hello >/dev/lcd; look $term
            cat $term >/dev/lcd; printf '\fHello' >/dev/lcd; look $term+feed
        done""", files)
    assert {name: (look.lines, look.underline) for name, look in run.looks.items()} == {
        term + way: (["Hello", ""], False) for term in files for way in ("", "+feed")}


@pytest.mark.parametrize("file", WAYS_IN)
def test_colours_are_dropped(file, tmp_path):
    (tmp_path / "Música").mkdir()
    wanted = {("ls --color=always --hyperlink=always", "xterm"): "Música",
              ("echo 'Disk sda is FULL' | grep --color=always FULL", "xterm"): "Disk sda is FULL",
              ("unshare -rn ip -c -br link show lo | tr -s ' ' | cut -d ' ' -f 1-2", "xterm"):
              "lo DOWN"}
    wanted |= {("echo a$(tput bold)$(tput setaf 1)b$(tput sgr0)c$(tput oc)d", term): "abcd"
               for term in ("xterm-256color", "linux", "tmux-256color", "screen", "vt100")}
    files = {str(n): printed(command, tmp_path, term) for n, (command, term) in enumerate(wanted)}
    assert all(b"\x1b[" in data for data in files.values())

    run = boot(PANEL, rf"""start; for n in {" ".join(files)}; do
        printf '\f' >/dev/lcd; cat $n >{file}; sleep 1; glance $n; done""", files)
    assert [look.lines for look in run.looks.values()] == [[line, ""] for line in wanted.values()]


def test_tput_places_and_erases():
    command = """tput clear; tput civis; printf 'Working hard'; tput cup 1 4; printf Hi
        tput home; printf Done; tput el; tput cuf 2; printf ok; tput cnorm"""
    files = {term: printed(command, term=term) for term in ("xterm", "linux", "tmux-256color")}
    run = boot(PANEL, f"start; for n in {' '.join(files)}; do cat $n >/dev/lcd; look $n; done",
               files)
    assert [(look.lines, look.underline, look.cursor) for look in run.looks.values()] == [
        (["Done  ok", "    Hi"], True, 8)] * 3


@pytest.mark.parametrize("program", ["dd bs=1000 status=progress", "pv -f -b -i 0.4"])
def test_a_progress_line_shows_its_newest_state(program):
    """Each state is a write of its own, with the CR where the program puts it."""
    output = printed("for size in 1000 9000 90000; do head -c $size /dev/zero; sleep 1.1; done |"
                     f" {program} >/dev/null").split(b"\n")[0]
    writes = re.findall(rb"\r[^\r]+" if output.startswith(b"\r") else rb"[^\r]+\r", output)
    states = [write.strip(b"\r")[:16].rstrip().decode() for write in writes]
    assert len(set(states)) > 1

    run = boot(PANEL, "start\n" + "".join(rf"""
        put alert_ms 0; printf '\f' >/dev/lcd
        for n in $(seq 0 {len(writes) - 1}); do cat $n; sleep 1; glance {way}-$n >&3; done \
            3>&1 >{file}""" for way, file in enumerate(WAYS_IN)),
               {str(n): write for n, write in enumerate(writes)})
    assert [look.lines for look in run.looks.values()] == [
        [state, ""] for _ in WAYS_IN for state in states]


@pytest.mark.parametrize("file", ["/dev/lcd", "$P/text", "$P/alert"])
def test_a_form_feed_starts_a_screen(file):
    run = boot(PANEL, rf"""
        start; put text 'old\nold'; printf '\fOne\nTwo' >{file}; sleep 1; glance first
        printf 'a\nb\fThree' >{file}; sleep 1; glance second""")
    assert [look.lines for look in run.looks.values()] == [["One", "Two"], ["Three", ""]]


def test_the_raw_encoding_has_no_terminal_codes():
    run = boot(PANEL, r"start; put encoding raw; put text '\033[ma\r\f'; look raw")
    assert run["raw"].cells[:6] == [0x1B, *b"[ma", (0,) * 8, 0x20]
