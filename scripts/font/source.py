# SPDX-License-Identifier: GPL-2.0-only
"""Read font.txt."""

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

RENDER = Path(__file__).resolve().parents[2] / "drivers/auxdisplay/ws0010/render"
TABLES = ("japanese", "european1", "russian", "european2")
ROWS = 8
HOOK, HORN, DOT = "\u0309", "\u031b", "\u0323"

Dots = tuple[int, ...]


@dataclass
class Font:
    glyphs: dict[str, Dots]
    twins: dict[str, str]
    plainer: dict[str, str]
    roms: list[dict[int, str]]

    def dots(self, character: str) -> Dots | None:
        return self.glyphs.get(self.twins.get(character, character))


def words(line: str) -> list[str]:
    """Split at spaces; U+XXXX is a character that would not show well."""
    return [re.sub(r"U\+([0-9A-F]{4})", lambda m: chr(int(m[1], 16)), word)
            for word in line.split()]


def read_sections(text: str) -> dict[str, list[list[str]]]:
    sections: dict[str, list[list[str]]] = {}
    for line in text.splitlines():
        if heading := re.fullmatch(r"\[(\w+)\]", line):
            lines = sections[heading[1]] = []
        elif line and not line.startswith("//"):
            lines.append(words(line))
    return sections


def read_drawings(lines: list[list[str]]) -> dict[str, Dots]:
    drawings: dict[str, Dots] = {}
    for start in range(0, len(lines), ROWS + 1):
        block = lines[start:start + ROWS + 1]
        if len({len(line) for line in block}) != 1 or len(block) <= ROWS:
            raise ValueError(f"font.txt: ragged drawings at {block[0]}")
        for character, *rows in zip(*block):
            if not all(re.fullmatch("[.#]{5}", row) for row in rows):
                raise ValueError(f"font.txt: {character} is not 5 dots wide")
            if character in drawings:
                raise ValueError(f"font.txt: {character} is drawn twice")
            drawings[character] = tuple(
                int(row.replace(".", "0").replace("#", "1"), 2)
                for row in rows)
    return drawings


def read_groups(lines: list[list[str]]) -> dict[str, str]:
    return {member: group[0]
            for line in lines for group in line for member in group[1:]}


def read_rom(lines: list[list[str]]) -> dict[int, str]:
    return {int(first, 16) + offset: characters
            for first, *codes in lines
            for offset, characters in enumerate(codes) if characters != ".."}


def compose(character: str, parts: dict[str, dict[str, Dots]]) -> Dots:
    """A horn or a dot below belongs to the letter; other marks are laid over it."""
    letter, *marks = list(unicodedata.normalize("NFD", character))
    stem = unicodedata.normalize("NFC", letter + "".join(m for m in marks if m in HORN + DOT))
    accent = parts["accents"]["".join(mark for mark in marks if mark != DOT)]
    forms = parts["low" if stem == letter and (marks[1:] or HOOK in marks) else "bases"]
    base = forms[stem] if accent[0] and stem in forms else parts["glyphs"][stem]
    return tuple(a | b for a, b in zip(base, accent))


def load() -> Font:
    sections = read_sections((RENDER / "font.txt").read_text("utf-8"))
    parts = {name: read_drawings(sections[name])
             for name in ("glyphs", "bases", "low", "accents")}
    font = Font(parts["glyphs"], read_groups(sections["twins"]),
                read_groups(sections["plainer"]),
                [read_rom(sections[table]) for table in TABLES])
    parts["glyphs"] = font.glyphs | {twin: font.glyphs[shape] for twin, shape
                                     in font.twins.items() if shape in font.glyphs}

    for character in "".join("".join(line) for line in sections["accented"]):
        font.glyphs[character] = compose(character, parts)
    return font
