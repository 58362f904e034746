# SPDX-License-Identifier: GPL-2.0-only
"""A whole Debian on the emulated Pi, with real systemd, udev, D-Bus and mpd."""

import re
import subprocess

from helpers import README, VERSION
from machine import fdt, overlay
from machine.boot import MACHINE, OVERLAYS, TOP, check, read_records
from machine.player import silence
from machine.wirings import WIRINGS

OVERLAY_LINE = re.search(r"^ +dtoverlay=(.*)", README, re.MULTILINE)[1]
PRELUDE = """
    . /helpers; cd /tmp
    as() { user=$1; shift; setpriv --reuid $user --regid users --init-groups bash -c "$*"; }
    systemctl is-system-running --wait >/dev/null; sleep 2"""
ENDING = "dmesg | sed '/command line/d; s/^/@log /'; echo @done; dmesg -n 7"

FILES = {
    "postinst": (TOP / "debian/postinst").read_text().replace("#VERSION#", VERSION),
    "etc/mpd.conf": 'music_directory "/music"\ndb_file "/tmp/db"\nzeroconf_enabled "no"\n'
                    'bind_to_address "127.0.0.1"\naudio_output {\ntype "null"\nname "no"\n}\n',
    # QEMU resets as soon as the watchdog is started.
    "etc/systemd/system.conf.d/qemu.conf": "[Manager]\nRebootWatchdogSec=0",
    # The module is plugged in before udev runs, as a real one is.
    "etc/systemd/system/systemd-udevd.service.d/board.conf": "[Unit]\nWants=board.service\n",
    "etc/systemd/system/board.service": f"""[Unit]
        DefaultDependencies=no
        Before=systemd-udevd.service
        RequiresMountsFor=/sys/kernel/debug
        [Service]
        Type=oneshot
        RemainAfterExit=yes
        ExecStart=sh -c 'modprobe ws0010-sim; . /helpers; sim new {WIRINGS["6800-4"].pins} plug'""",
    # As a boot script would that comes before the driver.
    "etc/systemd/system/board.service.d/early.conf": """[Unit]
        After=systemd-tmpfiles-setup-dev.service
        [Service]
        ExecStartPre=-sh -c 'exec 2>/run/early; echo early >/dev/lcd'""",
    "etc/systemd/system/script.service": """[Service]
        ExecStart=bash /script
        ExecStopPost=systemctl --no-block reboot
        StandardOutput=tty
        TTYPath=/dev/ttyAMA0""",
}


def boot_system(work, script, files={}):
    """Run a bash script as root once the system is up. The names of files start at its root."""
    root = work / "root"
    subprocess.run([TOP / "tools/testing/machine/system-root", MACHINE, root], check=True)
    song = silence(900, TITLE="Été", ARTIST="Trio")
    script = f"{PRELUDE}{script}\n{ENDING}"
    for name, text in (FILES | files | {"music/song.flac": song, "script": script}).items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(text if isinstance(text, bytes) else text.encode() + b"\n")
    subprocess.run(["/sbin/mke2fs", "-q", "-t", "ext2", "-d", root, work / "card", "2G"],
                   check=True)
    (work / "dtb").write_bytes(fdt.flatten(overlay.apply(
        fdt.parse((MACHINE / "board.dtb").read_bytes()), OVERLAYS, OVERLAY_LINE)))

    console = subprocess.run(
        ["qemu-system-aarch64", "-M", "raspi3b", "-display", "none", "-no-reboot",
         "-icount", "shift=0,sleep=off", "-serial", "stdio", "-dtb", work / "dtb",
         "-kernel", MACHINE / "kernel/arch/arm64/boot/Image",
         "-drive", f"file={work}/card,if=sd,format=raw",
         "-append", "console=ttyAMA0 quiet panic=-1 oops=panic root=/dev/mmcblk0 rootwait rw "
         "mitigations=off systemd.wants=script.service systemd.mask=serial-getty@ttyAMA0.service"],
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, check=True, timeout=1200,
    ).stdout.decode(errors="replace").replace("\r", "")
    (MACHINE / "console").write_text(console)
    result = read_records(console)
    check(result)
    return result
