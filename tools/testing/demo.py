# SPDX-License-Identifier: GPL-2.0-only
"""make demo: draw the simulated panel with text, a picture, a ws0010ctl command or a tour."""

import os
import shlex
import sys
import tempfile
from pathlib import Path

from machine import draw
from machine.boot import boot
from machine.folder import PLAIN, Folder, wait_for
from machine.player import show_a_song
from machine.wirings import WIRINGS, Wiring

PANEL = WIRINGS["6800-4"]
# An alert is drawn as the screen would be, in graphic mode 0 or 1.
ALERT_FILES = {"alert": "text", "alert_bitmap": "bitmap"}
TOUR = {
    "Nine accents, drawn as dots": (PANEL, "echo 'Zażółć gęślą' >/dev/lcd; echo jaźń >/dev/lcd"),
    "A long line, scrolling by itself": (
        PANEL, "echo 'Мальчик на девятом этаже' >$P/text; "
        "look 1; sleep 3; look 2; sleep 2"),
    "Graphic glass, 100x16": (PANEL.graphic("weg010016"), "echo 'Người ở lại ♪' >/dev/lcd"),
}


def show(title: str, wiring: Wiring, command: str, data: bytes = b"") -> None:
    print(f"{title} (dtoverlay={wiring.overlay})", flush=True)
    run = boot(wiring, f"start; show() {{ {command}; }}; show >said 2>&1 || echo >failed\n"
               "look panel; grep ^@look said; note said grep -v ^@look said; note failed ls failed",
               {"input": data})
    if not run.notes["failed"].status:
        sys.exit(run.notes["said"].text)
    for name in sorted(run.looks):
        print(draw.for_terminal(run[name]))


def show_command(words: list[str]) -> None:
    """It runs here, for the fonts and MPD; the real driver then gets what it wrote."""
    with tempfile.TemporaryDirectory() as work:
        panel = Folder(Path(work), program=PLAIN)
        if words[0] == "playing":
            show_a_song(panel, *words[1:])
        else:
            with panel.running(*words) as tool:
                if tool.stdin:
                    tool.stdin.close()
                wait_for(lambda: any(map(panel.read, ("graphic_mode", *ALERT_FILES)))
                         or tool.poll() is not None)
            for mode, (alert, name) in enumerate(ALERT_FILES.items()):
                if panel.read(alert):
                    (panel.path / alert).rename(panel.path / name)
                    (panel.path / "graphic_mode").write_text(str(mode))

        print(panel.read("said").decode(errors="replace"), end="", file=sys.stderr)
        if not (panel.lines or panel.dots):
            sys.exit(f"demo: ws0010ctl {words[0]} showed nothing")
        print(draw.for_terminal(panel.on_panel(PANEL)))


def main() -> None:
    text = os.environb.get(b"DEMO_TEXT")
    picture = os.environ.get("DEMO_PICTURE")
    if words := shlex.split(os.environ.get("DEMO_CTL", "")):
        show_command(words)
    elif picture:
        try:
            show(picture, PANEL.graphic("weg010016"), "ws0010ctl picture input",
                 Path(picture).read_bytes())
        except OSError as error:
            sys.exit(f"demo: {picture}: {error.strerror}")
    elif text:
        show("Your text", PANEL, 'printf "%s\\n" "$(cat input)" >/dev/lcd', text)
    else:
        for title, (wiring, command) in TOUR.items():
            show(title, wiring, command)
        print("For the tool's screens: make demo CTL=playing, CTL=clock, CTL='bar Volume 40' ...")


if __name__ == "__main__":
    main()
