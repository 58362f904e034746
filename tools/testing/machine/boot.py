# SPDX-License-Identifier: GPL-2.0-only
"""Boot the test machine, run a shell script in it, and collect the results."""

import base64
import os
import re
import subprocess
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from machine import fdt, glass, overlay
from machine.bundles import archive
from machine.glass import Glass
from machine.wirings import Wiring

TOP = Path(__file__).resolve().parents[3]
OVERLAYS = TOP / "build/overlays"
MACHINE = Path(os.environ.get("WS0010_MACHINE", TOP / "build/6.12-test"))
IS_DEBUG = MACHINE.name.endswith("-debug")
EMULATOR, BOARD, IMAGE = (
    ("qemu-system-arm", "raspi0", "arm/boot/zImage") if MACHINE.name.endswith("-arm32") else
    ("qemu-system-aarch64", "raspi3b", "arm64/boot/Image"))
TIME_LIMIT_S = 1500 if IS_DEBUG else 720
KERNEL_TROUBLE = re.compile(r"BUG|WARNING|Oops|UBSAN|Call trace|INFO:|panic")


class MachineError(Exception):
    """The kernel complained, or the panel saw a violation."""


@dataclass
class Note:
    status: int
    output: bytes

    @property
    def text(self) -> str:
        return self.output.decode(errors="replace").removesuffix("\n")


@dataclass
class Run:
    """The records that the script made; see the file helpers."""

    console: str
    looks: dict[str, Glass] = field(default_factory=dict)
    films: dict[str, list[Glass]] = field(default_factory=dict)
    notes: dict[str, Note] = field(default_factory=dict)
    log: list[str] = field(default_factory=list)

    def __getitem__(self, name: str) -> Glass:
        return self.looks[name]

    def text(self, name: str) -> str:
        """The output of a command that must have succeeded."""
        if self.notes[name].status:
            raise MachineError(f"{name} failed: {self.notes[name].text}")
        return self.notes[name].text


def read_records(console: str) -> Run:
    run = Run(console)
    for kind, rest in re.findall(r"^@(\w+) (.*)", console, re.MULTILINE):
        name, _, data = rest.partition(" ")
        if kind == "look":
            run.looks[name] = glass.parse(data)
        elif kind == "film":
            run.films.setdefault(name, []).append(glass.parse(data))
        elif kind == "note":
            status, _, output = data.partition(" ")
            run.notes[name] = Note(int(status), base64.b64decode(output))
        elif kind == "log":
            run.log.append(re.sub(r"^\[.*?\] ", "", rest))
    return run


def check(run: Run) -> None:
    _, done, shutdown = run.console.partition("@done")
    if not done or "@broken" in run.console \
            or any(map(KERNEL_TROUBLE.search, [*run.log, shutdown])):
        raise MachineError(re.sub(r"@(look|film|note) .*\n", "", run.console))
    for name, look in run.looks.items():
        if look.violations:
            raise MachineError(f"at '{name}', the panel saw {look.violations}")


def panel_node(tree: fdt.Node) -> fdt.Node:
    return next(node for node in tree.walk()
                if b"winstar,ws0010" in node.props.get("compatible", b""))


def keep_coverage(run: Run) -> None:
    counters = {name.removeprefix("gcov:"): note.output
                for name, note in run.notes.items() if name.startswith("gcov:")}
    if counters:
        (MACHINE / "counters").mkdir(exist_ok=True)
        directory = tempfile.mkdtemp(dir=MACHINE / "counters")
        for name, data in counters.items():
            Path(directory, name).parent.mkdir(exist_ok=True)
            Path(directory, name).write_bytes(data)


def emulate(tree: fdt.Node, files: Mapping[str, bytes], arguments: str) -> str:
    with tempfile.TemporaryDirectory() as work:
        dtb, root = Path(work, "dtb"), Path(work, "root")
        dtb.write_bytes(fdt.flatten(tree))
        # Large programs slow the boot, so each comes only if a script names it.
        parts = [MACHINE / "root.cpio",
                 *(bundle for bundle in MACHINE.glob("bundles/*")
                   if any(bundle.name.encode() in data for data in files.values()))]
        root.write_bytes(b"".join(map(Path.read_bytes, parts)) + archive(files))
        # One instruction is one nanosecond, and idle time is skipped.
        return subprocess.run(
            [EMULATOR, "-M", BOARD, "-display", "none",
             "-icount", "shift=0,sleep=off", "-no-reboot", "-serial", "stdio",
             "-kernel", MACHINE / "kernel/arch" / IMAGE, "-dtb", dtb,
             "-initrd", root,
             "-append", f"console=ttyAMA0 quiet panic=-1 oops=panic "
             f"log_buf_len=1M suspend.pm_test_delay=0 {arguments}"],
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, check=True,
            timeout=TIME_LIMIT_S,
        ).stdout.decode(errors="replace").replace("\r", "")


def boot(wiring: Wiring | None, script: str,
         files: Mapping[str, bytes] | None = None, *,
         edit: Callable[[fdt.Node], object] | None = None,
         base: str = "board.dtb", overlays: Path = OVERLAYS,
         arguments: str = "") -> Run:
    """Run script with a cold panel plugged in, and the driver not loaded.

    files are in its current directory, unless their names start with "/".
    edit may change the device tree after the overlay is applied.
    """
    tree = fdt.parse((MACHINE / base).read_bytes())
    if wiring:
        for line in wiring.overlay.split("\n"):
            tree = overlay.apply(tree, overlays, line)
        if wiring.any_word_size:
            tree.labelled("spi0").props["any-word-size"] = b""
        settle_us = 2000000 if "i2c" in wiring.overlay else 100000
        script = f"sim new {wiring.pins} plug\nSETTLE_US={settle_us}\n{script}"
    if edit:
        edit(tree)

    if IS_DEBUG:
        # Much of a sanitized boot goes on memory, and on noting each allocation.
        arguments += " mem=384M" + " kmemleak=off" * ("find_leaks" not in script)
    else:
        # These halve a boot. The sanitizer kernel keeps its read-only data protected.
        arguments += " mem=256M rodata=off kpti=0 mitigations=off"

    placed = {str(PurePosixPath("/files", name))[1:]: data
              for name, data in (files or {}).items()}
    run = read_records(emulate(tree, placed | {"script": script.encode()},
                               arguments))
    check(run)
    keep_coverage(run)
    return run
