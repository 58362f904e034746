# SPDX-License-Identifier: GPL-2.0-only
"""Archives to add to the test machine's root: Debian's programs, with their libraries."""

import re
import stat
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from machine import fdt


def entry(path: str, kind: int = 0, data: bytes = b"") -> bytes:
    fields = (0, kind | 0o755, 0, 0, 1, 0, len(data), 0, 0, 0, 0, len(path) + 1, 0)
    header = "070701" + "".join(f"{n:08x}" for n in fields) + path + "\0"
    return fdt.padded(header.encode()) + fdt.padded(data)


TRAILER = entry("TRAILER!!!")


def archive(files: Mapping[str, bytes]) -> bytes:
    """A cpio archive without its TRAILER, so that another can follow."""
    folders = {str(parent): None for path in files
               for parent in reversed(PurePosixPath(path).parents[:-1])}
    return b"".join([*(entry(path, stat.S_IFDIR) for path in folders),
                     *(entry(path, stat.S_IFREG, data) for path, data in files.items())])


def with_libraries(program: Path, name: str, tree: Path) -> dict[str, bytes]:
    files = {name: program.read_bytes()}
    listing = subprocess.check_output(["readelf", "-d", program], text=True)
    for library in re.findall(r"\(NEEDED\).*\[(.*)\]", listing):
        files |= with_libraries(tree / "usr/lib/aarch64-linux-gnu" / library,
                                f"lib/{library}", tree)
    return files


def data(tree: Path, pattern: str) -> dict[str, bytes]:
    return {str(path.relative_to(tree)): path.read_bytes()
            for path in tree.glob(pattern) if path.is_file()}


def tool(program: Path, libraries: Path) -> dict[str, bytes]:
    """ws0010ctl, its helper, and a fontconfig with no fonts."""
    files = with_libraries(program, "usr/bin/ws0010ctl", libraries)
    helper = Path(__file__).parents[3] / "packaging/kernel-modules"
    return files | {"usr/lib/ws0010/kernel-modules": helper.read_bytes(),
                    "etc/fonts/fonts.conf": b"<fontconfig><cachedir>/tmp</cachedir></fontconfig>"}


def main() -> None:
    machine, users, libraries = map(Path, sys.argv[1:])
    bundles = {name: with_libraries(next(users.glob(f"**/bin/{name}")), f"usr/bin/{name}", users)
               for name in ("bash", "dash", "python3")}
    bundles["python3"] |= data(users, "usr/lib/python3.*/**/*.py")
    bundles["ws0010ctl"] = tool(machine / "ws0010ctl", libraries)

    (machine / "bundles").mkdir(exist_ok=True)
    for name, files in bundles.items():
        (machine / "bundles" / name).write_bytes(archive(files))


if __name__ == "__main__":
    main()
