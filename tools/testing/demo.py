# SPDX-License-Identifier: GPL-2.0-only
"""make demo: show text or a picture, and draw the simulated panel's dots."""

import os
import sys
from pathlib import Path

from machine import draw
from machine.boot import boot
from machine.wirings import WIRINGS


def main() -> None:
    text = os.environb.get(b"DEMO_TEXT") or b"Hello"
    picture = os.environ.get("DEMO_PICTURE")
    command = 'printf "%s\\n" "$(cat input)" >/dev/lcd'
    if picture:
        try:
            text = Path(picture).read_bytes()
        except OSError as error:
            sys.exit(f"demo: {picture}: {error.strerror}")
        command = "ws0010ctl picture input"

    print("Booting a Raspberry Pi kernel with dtoverlay=ws0010", flush=True)
    run = boot(WIRINGS["6800-4"].sized(20 if picture else 16, 2),
               f"start; show() {{ {command}; }}; note shown show; look panel",
               {"input": text})
    if run.notes["shown"].status:
        sys.exit(run.notes["shown"].text)
    print(draw.for_terminal(run["panel"]))


if __name__ == "__main__":
    main()
