# SPDX-License-Identifier: GPL-2.0-only
"""What the simulated panel showed, as text and as dots.

The ROM's own pictures are Winstar's, so a ROM code is drawn with this
project's glyph for the character that rom.tsv gives for it.
"""

import functools
import json
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from font import source
from font.source import Dots

LIGHT = ("dark", "dim", "lit")
BOX = (31, 17, 17, 17, 17, 17, 31, 0)


@functools.cache
def rom() -> list[dict[int, str]]:
    tables: list[dict[int, str]] = [{}, {}, {}, {}]
    for line in Path(__file__).with_name("rom.tsv").read_text().splitlines():
        if not line.startswith("#"):
            code, *columns = line.split("\t")
            for table, points in zip(tables, columns):
                table[int(code, 16)] = "".join(
                    chr(int(p, 16)) for p in points.split(",") if p != "-")
    return tables


font = functools.cache(source.load)


@functools.cache
def characters() -> dict[Dots, str]:
    return {dots: character for character, dots in font().glyphs.items()}


def rom_dots(table: int, code: int) -> Dots:
    for character in rom()[table][code]:
        if dots := font().dots(character):
            return dots
    return () if code == 0x20 else BOX


@dataclass
class Glass:
    """Two are equal if an onlooker could not tell them apart."""

    columns: int
    rows: int
    light: str
    graphic: bool
    table: int
    tall: bool
    underline: bool
    blink: bool
    cursor: int
    cells: list[int | Dots]  # a ROM code, or the rows of a glyph
    pixels: bytes  # 100 columns for each row of text
    width: int  # of graphic glass; 0 for a character module
    at: int = field(compare=False)
    slots: set[int] = field(compare=False)
    violations: list[str] = field(compare=False)
    counts: dict[str, int] = field(compare=False)

    @property
    def size(self) -> tuple[int, int]:
        """The dots that graphic mode reaches."""
        return self.width or min(self.columns * 5, 100), len(self.pixels) // 100 * 8

    def character(self, cell: int | Dots) -> str:
        if isinstance(cell, int):
            return (rom()[self.table][cell] or "\ufffd")[0]
        if self.graphic and not any(cell):
            return " "
        return "\ufffd" if any(cell[8:]) else characters().get(cell[:8], "\ufffd")

    def read(self, cells: Iterable[int | Dots]) -> list[str]:
        text = "".join(map(self.character, cells))
        return [text[i:i + self.columns].rstrip(" ")
                for i in range(0, len(text), self.columns)]

    @property
    def lines(self) -> list[str]:
        """The text, less trailing spaces; none if dark or graphic."""
        return self.read(self.cells)

    @property
    def drawn(self) -> list[str]:
        """The same for text that is drawn as dots."""
        return self.read(map(self.dots, range(self.columns * self.rows * self.graphic)))

    def is_lit(self, x: int, y: int) -> bool:
        return bool(self.pixels[y // 8 * 100 + x] >> y % 8 & 1)

    @property
    def raster(self) -> bytes:
        """The picture, as PBM rows."""
        width, height = self.size
        size = (width + 7) // 8
        return b"".join(
            sum(self.is_lit(x, y) << (size * 8 - 1 - x) for x in range(width)
                ).to_bytes(size, "big") for y in range(height))

    def dots(self, spot: int) -> Dots:
        """One cell's rows, with the leftmost dot in bit 4."""
        row, column = divmod(spot, self.columns)
        if self.graphic and row * 8 < self.size[1] and column < 20:
            start = row * 100 + column * (6 if self.width else 5)
            return tuple(sum((byte >> y & 1) << (4 - x) for x, byte in
                             enumerate(self.pixels[start:start + 5]))
                         for y in range(8))

        cell = self.cells[spot] if self.cells else 0x20
        shape = rom_dots(self.table, cell) if isinstance(cell, int) else cell
        rows = [*shape, *[0] * 11][:11 if self.tall else 8]
        if self.underline and spot == self.cursor:
            rows[-1] = 31
        return tuple(rows)

    def above(self, other: "Glass") -> "Glass":
        """The two chips of a 100x32 module as one."""
        return replace(self, rows=self.rows + other.rows, cells=self.cells + other.cells,
                       pixels=self.pixels + other.pixels)


def parse(line: str) -> Glass:
    shot = json.loads(line)
    columns, rows, light, graphic, table, tall, underline, blink, cursor, width = \
        shot["state"]
    glyphs = bytes.fromhex(shot.get("glyphs", "00" * 64))
    codes = b"" if graphic or not light \
        else bytes.fromhex(shot.get("cells", "00" * columns * rows))
    cells: list[int | Dots] = [
        code if code >= 8 else tuple(glyphs[code * 8:][:11 if tall else 8])
        for code in codes]
    return Glass(columns, rows, LIGHT[light], bool(graphic), table, bool(tall),
                 bool(underline), bool(blink), cursor, cells,
                 bytes.fromhex(shot.get("pixels", "00" * 200))[:min(rows, 2) * 100],
                 width, shot["at"],
                 {code for code in codes if code < 8},
                 list(filter(None, shot.get("violations", []))),
                 shot.get("counts", {}))
