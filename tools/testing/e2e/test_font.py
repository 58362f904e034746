# SPDX-License-Identifier: GPL-2.0-only
"""The font's source."""

import itertools
import unicodedata

from font import generate, source

FONT = source.load()
LETTERS = [c for c in map(chr, itertools.chain(
    range(0x41, 0x7B), range(0xC0, 0x180), range(0x218, 0x21C), range(0x386, 0x3CF),
    range(0x400, 0x460), range(0x5D0, 0x5EB), range(0x1EA0, 0x1EFA), range(0xFF66, 0xFF9E),
    map(ord, "ҐґӘәҒғҚқҢңӨөҰұҮүҺһƏəƠơƯư"))) if c.isalpha()]


def test_the_header_is_up_to_date():
    assert (source.RENDER / "font-data.h").read_text() == generate.header(FONT)


def test_everything_promised_has_dots():
    signs = [*map(chr, range(0x21, 0x7F)), *map(chr, range(0xA1, 0xC0)), *"€←↑→↓♪▁▂▃▄▅▆▇█"]
    assert [c for c in LETTERS + signs if not any(FONT.dots(c) or ())] == ["\xad"]


def test_no_two_drawings_are_the_same():
    by_dots = {}
    for character, dots in FONT.glyphs.items():
        by_dots.setdefault(dots, []).append(character)
    assert [same for same in by_dots.values() if len(same) > 1] == []


def test_only_letters_of_different_alphabets_share_a_glyph():
    shapes = {}
    for letter in LETTERS:
        alphabet = unicodedata.name(letter).split()[0]
        shapes.setdefault((alphabet, FONT.dots(letter)), []).append(letter)
    # Icelandic Eth and Croatian D with stroke are one shape.
    assert [same for same in shapes.values() if len(same) > 1] == [["Ð", "Đ"]]
