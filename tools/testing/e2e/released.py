# SPDX-License-Identifier: GPL-2.0-only
"""The released commits, unpacked, and built for the test machine."""

import fcntl
import os
import re
import subprocess
import tempfile
from pathlib import Path

from machine.boot import MACHINE, TOP

COMMITS = {"0.1.0": "6fbc012", "0.2.0": "f573d69", "0.3.0": "6c9eef2"}

# In a script before "start", this puts a release in place of today's driver and tool.
LOAD = """modprobe charlcd; for module in ws0010 ws0010-gpio ws0010-spi; do
    insmod old/$module.ko || echo "@broken $module"; done; PATH=/files/old:$PATH
"""


def unpack(version, directory):
    archive = subprocess.check_output(["git", "-C", TOP, "archive", COMMITS[version]])
    directory.mkdir(exist_ok=True)
    subprocess.run(["tar", "-x", "-C", directory], input=archive, check=True)
    return directory


def file(version, path):
    return subprocess.check_output(["git", "-C", TOP, "show", f"{COMMITS[version]}:{path}"])


def make(tree, *arguments, **variables):
    subprocess.run(["make", "-s", "-j2", "-C", tree, *arguments], check=True,
                   env=os.environ | variables)


def build_tool(tree, sysroot):
    found = f"{sysroot}/usr/lib/aarch64-linux-gnu"
    make(tree, "ws0010ctl", "prefix=/usr", "CTL_PACKAGES=", "CFLAGS=-O2",
         f"CC=aarch64-linux-gnu-gcc --sysroot={sysroot}", f"LDFLAGS=-s -Wl,-rpath-link,{found}",
         PKG_CONFIG_SYSROOT_DIR=sysroot,
         PKG_CONFIG_LIBDIR=f"{found}/pkgconfig:{sysroot}/usr/share/pkgconfig")
    return tree / "build/ws0010ctl"


def build(version, kernel, sysroot, into):
    with tempfile.TemporaryDirectory(dir=into.parent) as work:
        tree, results = unpack(version, Path(work, "tree")), Path(work, "results")
        make(tree, "modules", "overlays", f"KDIR={kernel}", "ARCH=arm64",
             "CROSS_COMPILE=aarch64-linux-gnu-")
        script = tree / "tools/ws0010ctl"
        results.mkdir()
        for path in [*tree.rglob("*.ko"), *tree.rglob("*.dtbo"),
                     script if script.is_file() else build_tool(tree, sysroot)]:
            path.rename(results / path.name)
        results.rename(into)


def built(version):
    """The folder of its overlays, and the files that LOAD takes.

    A release never changes, so it is built once for each build of the kernel, and kept
    beside that. Its tool gets the libraries that the machine's own was built with.
    """
    kernel = (MACHINE / "kernel").resolve()
    sysroot = re.search(r"--sysroot=(\S+)", (MACHINE / "ws0010ctl.objects/flags").read_text())[1]
    folder = kernel / "released" / f"{COMMITS[version]}-{Path(sysroot).name}"
    folder.parent.mkdir(exist_ok=True)
    with open(f"{folder}.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not folder.exists():
            build(version, kernel, sysroot, folder)

    return folder, {f"old/{path.name}": path.read_bytes()
                    for path in [folder / "ws0010ctl", *folder.glob("*.ko")]}
