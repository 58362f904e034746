# SPDX-License-Identifier: GPL-2.0-only
"""Archives to add to the test machine's root: Debian's programs, with their libraries."""

import re
import stat
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from machine import fdt


def archive(files: Mapping[str, bytes]) -> bytes:
    """A cpio archive to append to the root file system."""
    entries: dict[str, tuple[int, bytes]] = {
        str(parent): (stat.S_IFDIR, b"") for path in files
        for parent in reversed(PurePosixPath(path).parents[:-1])}
    entries |= {path: (stat.S_IFREG, data) for path, data in files.items()}
    result = b""
    for path, (kind, data) in entries.items():
        fields = (0, kind | 0o755, 0, 0, 1, 0, len(data), 0, 0, 0, 0,
                  len(path) + 1, 0)
        header = "070701" + "".join(f"{n:08x}" for n in fields) + path + "\0"
        result += fdt.padded(header.encode()) + fdt.padded(data)
    return result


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


def main() -> None:
    out, users = map(Path, sys.argv[1:])
    bundles = {name: with_libraries(next(users.glob(f"**/bin/{name}")), f"usr/bin/{name}", users)
               for name in ("bash", "dash", "python3")}
    bundles["python3"] |= data(users, "usr/lib/python3.*/**/*.py")

    out.mkdir(exist_ok=True)
    for name, files in bundles.items():
        (out / name).write_bytes(archive(files))


if __name__ == "__main__":
    main()
