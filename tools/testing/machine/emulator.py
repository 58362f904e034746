# SPDX-License-Identifier: GPL-2.0-only
"""A running test machine, which takes one case after another; see the file init."""

import struct
import subprocess
import tempfile
import threading
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from machine.bundles import TRAILER, archive

PI_3 = "qemu-system-aarch64", "raspi3b", "arm64/boot/Image"
PI_ZERO = "qemu-system-arm", "raspi0", "arm/boot/zImage"


class Emulator:
    def __init__(self, machine: Path, device_tree: bytes, arguments: str) -> None:
        self.machine = machine
        self.bundles: set[Path] = set()
        program, board, image = PI_ZERO if machine.name.endswith("-arm32") else PI_3
        with tempfile.TemporaryFile() as dtb:
            dtb.write(device_tree)
            dtb.flush()
            # One instruction is one nanosecond, and idle time is skipped. So the host's
            # load changes no result, and the tests that run in real time can go first.
            # Its two threads wake each other at every timer, which is cheaper as a batch job.
            self.process = subprocess.Popen(
                ["nice", "-n", "5", "chrt", "--batch", "0",
                 program, "-M", board, "-display", "none", "-no-reboot",
                 "-icount", "shift=0,sleep=off", "-serial", "file:/dev/stdout",
                 "-semihosting-config", "enable=on,target=native,userspace=on",
                 "-kernel", machine / "kernel/arch" / image,
                 "-initrd", machine / "root.cpio", "-dtb", f"/dev/fd/{dtb.fileno()}",
                 "-append", "console=ttyAMA0 quiet panic=-1 oops=panic random.trust_bootloader=on "
                 f"norandmaps log_buf_len=1M suspend.pm_test_delay=0 {arguments}"],
                stdin=subprocess.PIPE, stdout=subprocess.PIPE, pass_fds=[dtb.fileno()])

    @property
    def is_running(self) -> bool:
        return self.process.poll() is None

    def pack(self, files: Mapping[str, bytes]) -> bytes:
        """Large programs are slow to unpack, so each comes once, and only if a file names it."""
        named = {bundle for bundle in self.machine.glob("bundles/*")
                 if any(bundle.name.encode() in data for data in files.values())}
        parts = [*map(Path.read_bytes, sorted(named - self.bundles)), archive(files), TRAILER]
        self.bundles |= named
        return struct.pack("<I", sum(map(len, parts))) + b"".join(parts)

    def send(self, message: bytes) -> None:
        assert self.process.stdin
        with suppress(BrokenPipeError):
            self.process.stdin.write(message)
            self.process.stdin.flush()

    def run(self, files: Mapping[str, bytes], limit_s: float) -> str:
        """Return the console's text for this case. It ends in @ready if another can follow."""
        assert self.process.stdout
        limit = threading.Timer(limit_s, self.process.kill)
        limit.start()
        threading.Thread(target=self.send, args=[self.pack(files)], daemon=True).start()
        console = []
        try:
            for line in self.process.stdout:
                console.append(line)
                if line == b"@ready\r\n":
                    break
            else:
                if status := self.process.wait():
                    console.append(f"@broken the emulator ended with {status}".encode())
        finally:
            limit.cancel()
        return b"".join(console).decode(errors="replace").replace("\r", "")

    def close(self) -> None:
        self.process.kill()
        with suppress(BrokenPipeError):
            self.process.__exit__(None, None, None)
