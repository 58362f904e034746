# SPDX-License-Identifier: GPL-2.0-only
"""make pictures: redraw the pictures of the README and the manual."""

import itertools
import re
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from font import source
from machine import draw
from machine.boot import TOP, boot, shared
from machine.folder import PLAIN, Folder, wait_for
from machine.wirings import WIRINGS, Wiring

PER_LINE = 32
SPACE: draw.Spots = [[]] * 5
GRAPHIC = WIRINGS["spi8"].graphic("weg010016")
SONG = ["title=Humoresque", "artist=Dvořák", "album=Les Étés", "elapsed=72", "duration=200"]
MANUAL = TOP / "Documentation/admin-guide/auxdisplay/ws0010"
HIFI = [*SONG, "codec=FLAC", "bits=24", "khz=96", "kbitrate=2810", "random=on", "repeat=on",
        "songpos=7", "length=12", "next=Romance", "volume=40"]
HOST = dict(hostname="attic", clock="21:05", ip="192.168.1.20", uptime="3d 4h", weekday="Thu",
            today="2027-03-04", cpu="12%", temperature="48°C", memory="37%", disk="61%",
            outside="-3°C")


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


def layout(size: str, wiring: Wiring, song: list[str], settings: str = "",
           later: Sequence[str] = ()) -> draw.Spots:
    """The screen after a message to the feed and any later ones, as the real driver shows it."""
    with tempfile.TemporaryDirectory() as work:
        panel = Folder(Path(work, "panel"), size, PLAIN)
        Path(work, "settings").write_text(f"{settings}\n[display]\ndark_after = 0\n")
        with panel.running("playing", f"--config={work}/settings",
                           f"--source=feed={work}/feed") as tool:
            wait_for(lambda: panel.lines)
            for message in (song, *([word] for word in later)):
                before = (panel.lines, panel.dots)
                panel.show("feed", f"--socket={work}/feed", *message)
                wait_for(lambda: (panel.lines, panel.dots) != before)
            panel.end_and_keep_screen(tool)
        return draw.spots(panel.on_panel(wiring))


def examples() -> draw.Spots:
    """Each page of both. Own values stand in for the host's, so that every run draws the same."""
    status = re.sub(rf"(%|%bar:)({'|'.join(HOST)})(?=[%>])", r"\1my.\2",
                    (MANUAL / "status.conf").read_text())
    host = ["page=next", *(f"my.{name}={value}" for name, value in HOST.items())]
    hifi = (MANUAL / "hifi.conf").read_text()
    turn = "page=next"
    pages: list[tuple[list[str], str, Sequence[str]]] = [
        (host, status, ()), (host, status, (turn,)), (host, status, (turn, turn)),
        (HIFI, hifi, ()), (HIFI, hifi, (turn,)), (HIFI, hifi, ("volume=55",))]

    columns = [[*layout("20x4", WIRINGS["spi8"].sized(20, 4), *page), *SPACE,
                *layout("16x2", WIRINGS["spi8"], *page)] for page in pages]
    return side_by_side([[*upper, *SPACE * 3, *lower]
                         for upper, lower in zip(columns[:3], columns[3:])])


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
    (manual / "examples.png").write_bytes(draw.png(examples(), 3))


if __name__ == "__main__":
    with shared.offered():
        main()
