# SPDX-License-Identifier: GPL-2.0-only
"""Cursor and erase codes on /dev/lcd, and how they get along with charlcd's own escapes."""

import random
import re

import pytest

from helpers import DEFINE_HEART, HEART
from machine.boot import boot
from machine.vterm import Terminal
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
DROPPED = ["\x1b[1;31m", "\x1b(B\x1b[m", "\x1b[3J", "\x1b]0;title\a", "\x1b[?2004h", "\x1b=",
           "\x1b]8;;file:///a\x1b\\"]


def random_step(rng, terminal):
    """Some bytes for the panel, and those that mean the same to a terminal."""
    def number():
        return rng.choice(["", "0", "1", "2", "3", rng.randrange(terminal.columns + 3), 1000])

    def move():
        return rng.choice([f"\x1b[{number()}{rng.choice('ABCDG')}", "\r", "\x1b[H",
                           f"\x1b[{number()};{number()}{rng.choice('Hf')}"])

    row, column = terminal.cursor
    kind, = rng.choices(["text", "move", "erase", "dropped", "own"], [40, 30, 12, 10, 8])
    if kind == "own":
        x, y = rng.randrange(terminal.columns), rng.randrange(terminal.rows)
        # The move before the newline keeps it from making a CRLF, which erases nothing.
        return rng.choice([("\x1b[C\n", f"\x1b[C\x1b[K\x1b[{(row + 1) % terminal.rows + 1}H"),
                           (f"\x1b[Lx{x}y{y};", f"\x1b[{y + 1};{x + 1}H"),
                           ("\x1b[Lk", "\x1b[K"), ("\x1b[2J", "\x1b[2J\x1b[H"),
                           ("\x1bc\x1b[?25h",) * 2])
    if kind == "text":
        # A terminal wraps and the panel does not, so a move follows a full row.
        room = terminal.columns - column
        step = "".join(rng.choices("abcdefgXYZ019äöü", k=min(rng.randrange(1, 9), room)))
        step += f"\x1b[{rng.randrange(terminal.columns)}G" * (len(step) == room)
    elif kind == "erase":
        step = "\x1b[" + rng.choice(["K", "0K", "1K", "2K", "J", "0J", "1J"])
    else:
        step = move() if kind == "move" else rng.choice(DROPPED)
    return step, step


@pytest.mark.parametrize("columns, rows", [(16, 2), (20, 4), (40, 2), (8, 1)])
def test_random_streams_show_what_a_terminal_shows(columns, rows):
    rng, terminal = random.Random(columns), Terminal(columns, rows)
    pieces, wanted = {}, {}
    for name in map(str, range(150)):
        pieces[name] = b""
        for _ in range(6):
            ours, theirs = random_step(rng, terminal)
            pieces[name] += ours.encode()
            terminal.write(theirs)
        wanted[name] = [terminal.line(row) for row in range(rows)], terminal.cursor

    run = boot(WIRINGS["6800-8"].sized(columns, rows), r"""
        start; printf '\033[?25h' >/dev/lcd; SETTLE_US=20000
        for n in $(seq 0 149); do
            dd if=$n of=/dev/lcd bs=$((n % 3 ? 999 : n % 5 + 1)) status=none; look $n
        done""", pieces)
    assert len(set(map(str, wanted.values()))) > 100
    for name, piece in pieces.items():
        assert (run[name].lines, divmod(run[name].cursor, columns)) == wanted[name], piece


def lcd(cases, before=""):
    """Each case is written to a cleared screen. Each part of a tuple has an open of its own."""
    script = f"start; {before}\n"
    for n, case in enumerate(cases):
        parts = [r"\f", *(case if isinstance(case, tuple) else [case])]
        script += "".join(f"printf '{part}' >/dev/lcd; " for part in parts) + f"look {n}\n"
    return dict(zip(cases, boot(PANEL, script).looks.values(), strict=True))


def assert_lines(cases, before=""):
    assert {case: look.lines for case, look in lcd(cases, before).items()} == cases


def test_what_scripts_print():
    assert_lines({
        r"Disk \033[31mFULL\033[0m": ["Disk FULL", ""],
        r"\033[2;5HHi": ["", "    Hi"],
        r"Working hard\rDone\033[K": ["Done", ""],
        r"0123456789abcdef\033[m\033[K": ["0123456789abcdef", ""],
        r"0123456789abcdef\033[2DX": ["0123456789abcXef", ""],
        r"0123456789abcdef\b\bX": ["0123456789abcdX", ""],
        r"one\r\033[0m\ntwo": ["one", "two"],
        r"one\r\033[Lx1y0;\n": ["o", ""],
        r"ab\033[LL\033[H\033[Jcd": ["cd", ""]})


@pytest.mark.parametrize("encoding", ["utf-8", "latin1"])
def test_a_form_feed_a_newline_or_an_esc_ends_any_escape(encoding):
    """charlcd's next escape must work too: the core may not be left holding the last."""
    unfinished = [r"\033", r"\033[", r"\033[3", r"\033[L", r"\033[Lx3y1", r"\033[LG1ff",
                  r"\033]0;title", r"\033(", r"\033P"]
    ends = {r"\fHi\033[Lx8;X": ["Hi      X", ""], r"\nHi\033[Lx8;X": ["ab", "Hi      X"],
            r"\033[Lx3;Hi\033[Lx8;X": ["ab Hi   X", ""]}
    assert_lines({("ab" + start, end): lines for start in unfinished
                  for end, lines in ends.items()}, f"put encoding {encoding}")


def test_no_escape_swallows_text_without_a_bound():
    looks = lcd([start + filler * 1100 for start, filler in [
        (r"\033[", "1"), (r"\033]0;", "x"), (r"\033[Lx", "1"), (r"\033[LG", "f"), (r"\033", "+")]])
    assert [look.lines[0] for look in looks.values()] == [filler * 16 for filler in "1x1f+"]


def test_escapes_may_be_split_across_opens():
    stream = "a" + DEFINE_HEART + r"\033[31m\033[2;3H\033[Lx4;\033[LC\001"
    parts = tuple(re.findall(r"\\...|.", stream))
    look = lcd([parts])[parts]
    assert (look.lines[0], look.cells[20], look.underline, look.cursor) == ("a", HEART, True, 21)


def test_the_cursor_follows_the_last_code_of_either_kind():
    cases = {r"\033[?25h": (1, 0), r"\033[Lc": (0, 0), r"\033[LC\033[?25l": (0, 0),
             r"\033[LC": (1, 0), r"\033[LI\033[?25l": (0, 0), r"\033[LB": (0, 1), r"\033c": (0, 0)}
    assert {case: (look.underline, look.blink) for case, look in lcd(cases).items()} == cases


def test_a_change_of_encoding_leaves_no_escape_behind():
    run = boot(PANEL, r"""
        start; printf '\033[?25h' >/dev/lcd; put encoding raw
        printf '\033[Lc\033[3Jswallowed' >/dev/lcd; look raw
        put encoding utf-8; printf '\033[Lx2y1;Hi' >/dev/lcd; look after""")
    assert (run["raw"].lines, run["raw"].underline) == (["", ""], False)
    assert run["after"].lines == ["", "  Hi"]
