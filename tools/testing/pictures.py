# SPDX-License-Identifier: GPL-2.0-only
"""make pictures: redraw the pictures of the README and the manual."""

import itertools
import sys
import tempfile
from pathlib import Path

from font import source
from machine import draw
from machine.boot import boot, shared
from machine.folder import PLAIN, Folder, wait_for
from machine.wirings import WIRINGS, Wiring

PER_LINE = 32
SPACE: draw.Spots = [[]] * 5
GRAPHIC = WIRINGS["spi8"].graphic("weg010016")
SONG = ["title=Humoresque", "artist=Dvořák", "album=Les Étés", "elapsed=72", "duration=200"]


def glyph_sheet() -> draw.Spots:
    """Each glyph that the driver can draw, in Unicode order."""
    glyphs = [dots for _, dots in sorted(source.load().glyphs.items())]
    lines: draw.Spots = []
    for start in range(0, len(glyphs), PER_LINE):
        for y in range(source.ROWS):
            line = [spot for dots in glyphs[start:start + PER_LINE]
                    for spot in [*(draw.UNLIT + (dots[y] >> x & 1)
                                   for x in (4, 3, 2, 1, 0)), *[draw.GAP] * 2]]
            lines.append(line + [draw.GAP] * (PER_LINE * 7 - len(line)))
        lines += [[draw.GAP] * (PER_LINE * 7)] * 3
    return lines


def layout(size: str, wiring: Wiring, song: list[str]) -> draw.Spots:
    """The default screen for a song, as the real driver shows it."""
    with tempfile.TemporaryDirectory() as work:
        panel = Folder(Path(work, "panel"), size, PLAIN)
        Path(work, "settings").write_text("[display]\ndark_after = 0\n")
        with panel.running("playing", f"--config={work}/settings",
                           f"--source=feed={work}/feed") as tool:
            wait_for(lambda: panel.lines)
            panel.show("feed", f"--socket={work}/feed", *song)
            wait_for(lambda: any(panel.lines) or panel.dots)
            tool.kill()
        return draw.spots(panel.on_panel(wiring))


def side_by_side(parts: list[draw.Spots]) -> draw.Spots:
    lines: draw.Spots = [[] for _ in range(max(map(len, parts)))]
    for part in parts:
        end = len(lines[0]) + len(part[0]) + 6
        for line, more in itertools.zip_longest(lines, part):
            line += more or []
            line += [draw.GAP] * (end - len(line))
    return [line[:-6] for line in lines]


def main() -> None:
    manual = Path(sys.argv[1])
    run = boot(WIRINGS["6800-4"], "start; echo '♪ Dvořák  21°C' >/dev/lcd; "
               "echo 'Привет Motörhead' >/dev/lcd; look panel")
    (manual / "panel.png").write_bytes(draw.png(draw.spots(run["panel"]), 7))
    (manual / "glyphs.png").write_bytes(draw.png(glyph_sheet(), 5))

    (manual / "playing.png").write_bytes(draw.png(layout("16x2", WIRINGS["6800-4"], SONG), 7))
    (manual / "layouts.png").write_bytes(draw.png(side_by_side([
        layout("20x4", WIRINGS["spi8"].sized(20, 4), SONG),
        [*layout("16x2", WIRINGS["spi8"], SONG), *SPACE,
         *layout("16x2", WIRINGS["spi8"], ["title=Duo - Sun", "name=Jazz FM", "elapsed=72"])],
        [*layout("100x16", GRAPHIC, ["title=바다", "artist=별", *SONG[3:]]), *SPACE,
         *layout("8x1", WIRINGS["spi8"].sized(8, 1), SONG)]]), 3))


if __name__ == "__main__":
    with shared.offered():
        main()
