# SPDX-License-Identifier: GPL-2.0-only
"""make coverage: the share of the driver's lines that the tests ran."""

import json
import os
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

DRIVER = "drivers/auxdisplay/ws0010"
GOAL = 95


def main() -> None:
    machine = Path(sys.argv[1]).resolve()
    ran: dict[str, dict[int, bool]] = defaultdict(dict)

    for boot in (machine / "counters").iterdir():
        for notes in (machine / "modules" / DRIVER).glob("*/*.gcno"):
            (boot / notes.parent.name).mkdir(exist_ok=True)
            shutil.copy(notes, boot / notes.parent.name)
        reports = subprocess.run(
            ["aarch64-linux-gnu-gcov", "--json-format", "--stdout",
             *boot.glob("*/*.gcno")],
            cwd=boot, check=True, capture_output=True, text=True).stdout
        for report in map(json.loads, reports.splitlines()):
            for file in report["files"]:
                if DRIVER not in os.path.normpath(file["file"]):
                    continue
                lines = ran[os.path.normpath(file["file"]).split(DRIVER + "/")[1]]
                for line in file["lines"]:
                    number = line["line_number"]
                    lines[number] = lines.get(number) or line["count"] > 0

    for name, lines in sorted(ran.items()):
        missed = " ".join(str(n) for n in sorted(lines) if not lines[n])
        print(f"{name:20}{sum(lines.values()):4} of{len(lines):4}  {missed}")
    hit = sum(sum(lines.values()) for lines in ran.values())
    total = sum(map(len, ran.values()))
    print(f"{hit} of {total} lines ran: {100 * hit / total:.1f}%")
    if 100 * hit < GOAL * total:
        sys.exit(f"That is less than {GOAL}%.")


if __name__ == "__main__":
    main()
