# SPDX-License-Identifier: GPL-2.0-only
"""make pictures: redraw the pictures of the README and the manual."""

import sys
import tempfile
from pathlib import Path

from font import source
from machine import draw
from machine.boot import boot
from machine.folder import PLAIN, Folder
from machine.player import show_a_song
from machine.wirings import WIRINGS

PER_LINE = 32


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


def main() -> None:
    manual = Path(sys.argv[1])
    run = boot(WIRINGS["6800-4"], "start; echo '♪ Dvořák  21°C' >/dev/lcd; "
               "echo 'Привет Motörhead' >/dev/lcd; look panel")
    (manual / "panel.png").write_bytes(draw.png(draw.spots(run["panel"]), 7))
    (manual / "glyphs.png").write_bytes(draw.png(glyph_sheet(), 5))

    with tempfile.TemporaryDirectory() as work:
        panel = Folder(Path(work), program=PLAIN)
        # The clock runs on meanwhile, and the picture must not depend on the host's load.
        for _ in range(10):
            (panel.path / "text").unlink(missing_ok=True)
            show_a_song(panel)
            if panel.lines and panel.lines[1].startswith("1:12"):
                break
        playing = panel.on_panel(WIRINGS["6800-4"])
    (manual / "playing.png").write_bytes(draw.png(draw.spots(playing), 7))


if __name__ == "__main__":
    main()
