# SPDX-License-Identifier: GPL-2.0-only
"""Boot the test machine, run a shell script in it, and collect the results."""

import base64
import functools
import os
import re
import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from machine import fdt, glass, overlay
from machine.emulator import Emulator
from machine.glass import Glass
from machine.shared_tree import SharedTree
from machine.wirings import Wiring

TOP = Path(__file__).resolve().parents[3]
OVERLAYS = TOP / "build/overlays"
MACHINE = Path(os.environ.get("WS0010_MACHINE", TOP / "build/6.12-test"))
IS_DEBUG = MACHINE.name.endswith("-debug")
TIME_LIMIT_S = 1500 if IS_DEBUG else 720
# These halve a boot. The sanitizer kernel keeps its read-only data protected.
QUICK_BOOT = "mem=256M rodata=off kpti=0 mitigations=off"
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


def emulate(emulator: Emulator, files: Mapping[str, bytes]) -> Run:
    """Leaves the emulator running only if the case has left it as good as new."""
    try:
        run = read_records(emulator.run(files, TIME_LIMIT_S))
        check(run)
    except BaseException:
        emulator.close()
        raise
    if not run.console.endswith("@ready\n"):
        emulator.close()
    return run


def read_tree(base: str) -> fdt.Node:
    tree = fdt.parse((MACHINE / base).read_bytes())
    # As the Pi's firmware does. Without a seed, the first getrandom() spins for a second.
    tree.at("chosen").props["rng-seed"] = bytes(range(64))
    return tree


class SharedMachine:
    """One boot for many cases. It starts when first needed, and again after a failure."""

    def __init__(self) -> None:
        self.is_offered = False
        self.emulator: Emulator | None = None

    @functools.cached_property
    def tree(self) -> SharedTree:
        return SharedTree(read_tree("board.dtb"))

    def run(self, tree: fdt.Node, files: Mapping[str, bytes]) -> Run:
        if not (self.emulator and self.emulator.is_running):
            self.emulator = Emulator(MACHINE, self.tree.blob, QUICK_BOOT)
        return emulate(self.emulator, {**files, "nodes": self.tree.overlay_for(tree)})

    @contextmanager
    def offered(self) -> Iterator[None]:
        """Only with the plain test kernel: the sanitizers count lines and leaks for a boot."""
        self.is_offered = MACHINE.name.endswith("-test")
        try:
            yield
        finally:
            self.is_offered = False
            if self.emulator:
                self.emulator.close()


shared = SharedMachine()


def boot(wiring: Wiring | None, script: str,
         files: Mapping[str, bytes] | None = None, *,
         edit: Callable[[fdt.Node], object] | None = None,
         base: str = "board.dtb", overlays: Path = OVERLAYS,
         arguments: str = "", alone: bool = False, shutdown: str = "reboot") -> Run:
    """Run script with a cold panel plugged in, and the driver not loaded.

    files are in its current directory, unless their names start with "/".
    edit may change the device tree after the overlay is applied.
    alone gives it a machine of its own, from power-on to that shutdown command.
    Otherwise it runs on the shared one, if that is offered and will do.
    """
    tree = read_tree(base)
    if wiring:
        for line in wiring.overlay.split("\n"):
            tree = overlay.apply(tree, overlays, line)
        if wiring.any_word_size:
            tree.labelled("spi0").props["any-word-size"] = b""
        settle_us = 2000000 if "i2c" in wiring.overlay else 100000
        script = f"sim new {wiring.pins} plug\nSETTLE_US={settle_us}\n{script}"
    if edit:
        edit(tree)

    placed = {str(PurePosixPath("/files", name))[1:]: data
              for name, data in (files or {}).items()}
    # Nothing would put back a file of the root that was replaced.
    alone = alone or bool(arguments) or not all(
        name.startswith(("files/", "boot/")) for name in placed)
    placed["script"] = script.encode()
    if shared.is_offered and not alone and shared.tree.fits(tree):
        return shared.run(tree, placed)

    # Much of a sanitized boot goes on memory, and on noting each allocation.
    usual = "mem=384M" + " kmemleak=off" * ("find_leaks" not in script) if IS_DEBUG else QUICK_BOOT
    run = emulate(Emulator(MACHINE, fdt.flatten(tree), f"{usual} {arguments}"),
                  placed | {"shutdown": shutdown.encode()})
    keep_coverage(run)
    return run
