# SPDX-License-Identifier: GPL-2.0-only
"""Draw the simulated panel's dots, for a terminal or as PNG."""

import struct
import zlib

from machine.glass import Glass

# What a spot on the glass is.
GAP, UNLIT, LIT = range(3)
COLOURS = bytes([8, 8, 8, 30, 30, 26, 255, 214, 64])

Spots = list[list[int]]


def spots(glass: Glass) -> Spots:
    """Only a character module has gaps, which pictures show too."""
    if glass.width and glass.graphic:
        return [[UNLIT + glass.is_lit(x, y) for x in range(glass.size[0])]
                for y in range(glass.size[1])]

    gap = [] if glass.width else [GAP]
    lines: Spots = []
    for row in range(glass.rows):
        cells = [glass.dots(row * glass.columns + column)
                 for column in range(glass.columns)]
        for y in range(len(cells[0])):
            lines.append([])
            for dots in cells:
                lines[-1] += [LIT if dots[y] & 16 >> x else UNLIT
                              for x in range(5)] + gap
        lines += [gap * len(lines[-1])] * len(gap)
    return lines


def for_terminal(glass: Glass) -> str:
    lines = spots(glass)
    width = len(lines[0])
    lines.append([GAP] * width)
    body = ["".join(" ▀▄█"[(upper == LIT) + 2 * (lower == LIT)]
                    for upper, lower in zip(*pair))
            for pair in zip(lines[::2], lines[1::2])]
    return "\n".join([f"┌{'─' * width}┐", *(f"│{line}│" for line in body),
                      f"└{'─' * width}┘"])


def png(lines: Spots, size: int) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + \
            struct.pack(">I", zlib.crc32(kind + data))

    width = len(lines[0]) + 3
    framed = [[GAP] * width] * 2 + [[GAP, GAP, *line, GAP] for line in lines]
    pixels = b""
    for line in framed + [[GAP] * width]:
        row = b"".join(bytes([spot] * (size - 1) + [GAP]) for spot in line)
        pixels += (b"\0" + row) * (size - 1) + bytes(len(row) + 1)
    header = struct.pack(">IIBBBBB", width * size, (len(framed) + 1) * size,
                         8, 3, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + \
        chunk(b"PLTE", COLOURS) + chunk(b"IDAT", zlib.compress(pixels, 9)) + \
        chunk(b"IEND", b"")
