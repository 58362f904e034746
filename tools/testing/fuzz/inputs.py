# SPDX-License-Identifier: GPL-2.0-only
"""Seeded inputs, made of the pieces that each parser looks for."""

import random

TEXT = ["Sun", " ", "  ", "-", "é", "e\u0301", "바", "雨", "ש", "سلام", "🔥", "👩\u200d💻", "\u202e",
        "\ufeff", "\xa0", "\x1b[31m", "\x1b]0;", "\t", "\r", "\n", "x" * 40, "é" * 300]
NUMBERS = ["0", "1", "7", "12", "0.3", "100", "-1", "1e99", "nan", "65536", "4294967295",
           "99999999999999999999", "."]
TAGS = [*TEXT, *NUMBERS, *"\0\0\0\0~~\",;:@/?#%", " - ", 'title="', 'artist="', '- text="',
        "&", "&#", "&#x", "&amp;", "&auml;", "&notes;", "http://", "rtsp://", "file://", "://",
        "[::1]", "%00", "%40", "%ff", ".flac", "Unknown artist", "mpv",
        *(f"&#{number};" for number in (0, 39, 146, 0xD800, 0x110000, 2**31, 2**32 - 1, 2**64))]
FEED = [*TAGS, *NUMBERS, "=", "play", "pause", "stop", "dsd", "\0page=next", *(
    f"\0{name}=" for name in ("title", "artist", "name", "file", "source", "state", "elapsed",
                              "duration", "volume", "samplerate", "expires", "my.a", "my.") * 2),
        *(f"\0my.v{n}=" for n in range(80))]
FORMATS = [*TEXT[:-1], *NUMBERS, *"[[]]|&#%\\=:", "%bar:", "%my.", "%track=", "%title>", *(
    f"%{name}%" for name in ("title", "artist", "album", "track", "heading", "byline", "fill",
                             "fill", "bar", "bar:track", "sign", "elapsed", "clock", "nope",
                             "album>9", "volume<99", "disk:/", "ip:lo", "cpu", "today"))]
SETTINGS = [*FORMATS, *"\"'“”;\0", "%d.%m", "never", "23:00-07:00", "\r\n"]
KEYS = {"display": ["scroll_seconds", "page_seconds", "volume_seconds", "clock", "dark_after",
                    "come_back_after", "dim_hours", "off_hours", "date_format",
                    "temperature_unit"],
        **dict.fromkeys(("playing", "paused 2", "stopped 9", "volume"),
                        ["row0", "row1", "row2", "row3", "when", "big"])}

PIECES = {"tags": TAGS, "feed": FEED, "formats": FORMATS, "settings": SETTINGS}


def noise(dice: random.Random, pieces: list[str], most: int) -> bytes:
    return b"".join(dice.choice(pieces).encode() if dice.random() < 0.97 else dice.randbytes(2)
                    for _ in range(dice.randrange(most)))


def settings(dice: random.Random) -> bytes:
    """Mostly in the right form, as the reader stops at the first mistake."""
    section = dice.choice(list(KEYS))
    pieces = NUMBERS + SETTINGS[-4:] if section == "display" else SETTINGS
    return f"[{section}]\n".encode() + b"".join(
        f"{dice.choice(KEYS[section])} = ".encode() + noise(dice, pieces, 5) + b"\n"
        for _ in range(dice.randrange(3)))


def inputs(target: str, count: int) -> list[bytes]:
    """The first byte of each chooses the panel, and the kind of song."""
    dice = random.Random(target)
    return [dice.randbytes(1) + (settings(dice) if target == "settings" else
                                 noise(dice, PIECES[target], 24).lstrip(b"\0"))
            for _ in range(count)]
