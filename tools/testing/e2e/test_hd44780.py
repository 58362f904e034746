# SPDX-License-Identifier: GPL-2.0-only
"""/dev/lcd shows what the kernel's hd44780 driver shows."""

import random
import re
import subprocess

import pytest

from helpers import ALLOW_FOR_RESTARTS, DEFINE_HEART, HEART, NO_REPAIRS
from machine.boot import MACHINE, TOP, boot
from machine.wirings import WIRINGS
from machine.workloads import as_hd44780


def token(rng):
    def glyph():
        digits = "0123456789abcdefABCDEF" + "x" * (rng.random() < 0.3)
        rows = "".join(rng.choices(digits, k=rng.choice([16, 16, 16, 4, 7, 18])))
        return f"\x1b[LG{rng.randrange(9)}{rows};".encode()

    def move():
        x, y = rng.choice([rng.randrange(20), rng.randrange(70)]), rng.randrange(6)
        return b"\x1b[L" + rng.choice([b"x%dy%d;" % (x, y), b"x%d;" % x, b"y%d;" % y, b"x;"])

    kinds = {
        lambda: bytes(rng.choices(range(32, 127), k=rng.randrange(12))): 30,
        lambda: bytes(rng.choices(range(8), k=3)): 6,
        lambda: rng.randbytes(2): 6,
        lambda: rng.choice([b"\n", b"\r", b"\b", b"\t", b"\r\n"]): 14,
        # hd44780 needs the ESC[H to go home after ESC[LI.
        lambda: rng.choice([b"\f", b"\x1b[2J", b"\x1b[H", b"\x1b[LI\x1b[H", b"\x1b[Z"]): 3,
        lambda: b"\x1b[L" + bytes([rng.choice(b"DDDDDdCcBb+-*fFnNNNllrrLRLRkk")]): 26,
        move: 10,
        glyph: 5,
    }
    return rng.choices(list(kinds), list(kinds.values()))[0]()


@pytest.mark.parametrize("name, columns, rows", [
    ("6800-4", 16, 2), ("8080-8-read", 20, 4), ("spi8", 40, 2), ("spi10-read", 8, 1),
    ("6800-4-read", 16, 4)])
def test_random_streams(name, columns, rows):
    rng = random.Random(name)
    stream = b"".join(token(rng) for _ in range(700))
    cuts = sorted(rng.sample(range(1, len(stream)), 100))
    pieces = {str(n): stream[start:end]
              for n, (start, end) in enumerate(zip([0, *cuts], [*cuts, None]))}
    script = """for n in $(seq 0 100); do
        dd if=$n of=/dev/lcd bs=$((n % 3 ? 99 : n % 5 + 1)) status=none; look $n; done"""

    ours = boot(WIRINGS[name].sized(columns, rows),
                f"{ALLOW_FOR_RESTARTS}; start; {NO_REPAIRS}; put encoding raw\n{script}", pieces)
    theirs = boot(WIRINGS["6800-8"].sized(columns, rows).plus("", "hd44780=1"),
                  "sim hurry; start\n" + script, pieces, edit=as_hd44780)

    assert len({str(look.cells) for look in theirs.looks.values()}) > 35
    for n, piece in pieces.items():
        assert ours[n] == theirs[n], f"after piece {n}: {piece}"


def test_escapes_in_the_default_encoding():
    run = boot(WIRINGS["6800-4"], rf"""
        start
        lcd() {{ printf "$2" >/dev/lcd; look $1; }}
        lcd undefined 'a\001b'
        printf '\033[L' >/dev/lcd; lcd split 'x5y1;c'
        lcd defined '{DEFINE_HEART}'
        lcd killed '\033[Lx1y0;\033[Lk\033[LC'
        lcd shifted '\033[LR\033[LR\033[LB'
        lcd off '\033[Ld'
        lcd reset '\033[LIagain'
        sleep 10; look later""")

    assert run["undefined"].cells[:3] == [ord("a"), (0,) * 8, ord("b")]
    assert run["split"].lines[1] == "     c"
    assert run["defined"].cells[1] == HEART
    assert run["killed"].lines == ["a", "     c"]
    assert (run["killed"].underline, run["killed"].blink, run["killed"].cursor) == (1, 0, 1)
    assert run["shifted"].lines == ["  a", "       c"]
    assert (run["shifted"].blink, run["shifted"].cursor) == (1, 3)
    assert run["off"].light == "dark"
    assert run["reset"].lines == ["again", ""]
    assert run["later"] == run["reset"]


@pytest.mark.parametrize("encoding", ["utf-8", "raw"])
def test_a_reset_goes_home(encoding):
    run = boot(WIRINGS["6800-4"], rf"""
        start; put encoding {encoding}; printf '\n0123456789abcdef' >/dev/lcd
        printf '\033[LIKitchen\nwarm' >/dev/lcd; look reset""")
    assert run["reset"].lines == ["Kitchen", "warm"]


def test_differences_that_the_manual_lists():
    run = boot(WIRINGS["6800-4"], r"""
        start; : >/dev/lcd; look opened
        left() { for n in $(seq $1); do printf '\033[LL'; done >/dev/lcd; }
        printf 'ab\033[L-' >/dev/lcd; sleep 5; look backlight
        left 63; look 63; left 1; look 64
        printf '\fab\033[Ln' >/dev/lcd; left 64; look half; left 63; look 127""")
    assert run["opened"].lines[0].startswith("Linux-")
    assert (run["backlight"].light, run["backlight"].lines[0]) == ("lit", "ab")
    assert [run[name].lines[0] for name in ("63", "64", "half", "127")] == [" ab", "ab", "", " ab"]


def describe_header(header, real_text, work):
    """Offsets, sizes, types and values, as a C++ compiler sees them."""
    code = re.sub(r"/\*.*?\*/", "", real_text, flags=re.DOTALL)
    members = [f"charlcd_ops, {name}" for name in re.findall(r"\(\*(\w+)\)", code)]
    members += [f"charlcd, {name}" for name in
                "ops char_conv height width addr.x addr.y drvdata".split()]
    constants = re.findall(r"^\t(CHARLCD_\w+)", code, re.MULTILINE)
    assert len(members) > 20 and len(constants) == 8
    facts = [*(f"MEMBER({member})" for member in members), *constants,
             "sizeof(charlcd)", "sizeof(charlcd_ops)",
             *(f"typeid(charlcd_{name}).name()" for name in ("free", "register", "unregister")),
             "typeid(charlcd_alloc).name()"]
    (work / "describe.cc").write_text(f"""
        #include <cstddef>
        #include <iostream>
        #include "{header}"
        #define MEMBER(type, m) offsetof(type, m) << typeid(((type *)0)->m).name()
        int main() {{ std::cout << {' << std::endl << '.join(facts)}; }}""")
    subprocess.run(["g++", "-o", work / "describe", work / "describe.cc"], check=True)
    return subprocess.check_output(work / "describe", text=True).split()


def test_our_charlcd_header_matches_the_kernels(tmp_path):
    real = MACHINE / "kernel/source/drivers/auxdisplay/charlcd.h"
    ours, theirs = (describe_header(header, real.read_text(), tmp_path)
                    for header in (TOP / "drivers/auxdisplay/charlcd.h", real))
    assert ours[:-1] == theirs[:-1]
    # charlcd_alloc() may take no argument at all.
    assert theirs[-1] in (ours[-1], ours[-1].replace("jE", "vE"))
