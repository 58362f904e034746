# SPDX-License-Identifier: GPL-2.0-only
"""Installing, outside the checkout: DKMS builds the modules, and a user echoes."""

import os
import re
import shutil
import subprocess

import pytest

from helpers import assert_refused
from machine.boot import MACHINE, TOP, boot
from machine.wirings import WIRINGS

KERNEL = (MACHINE / "kernel").resolve()
ENVIRONMENT = os.environ | {"MAKEFLAGS": "-j2", "PATH": os.environ["PATH"] + ":/usr/sbin"}
FOR_THE_PI = {"ARCH": "arm64", "CROSS_COMPILE": "aarch64-linux-gnu-"}
OVERLAYS = {f"ws0010{bus}.dtbo" for bus in ("", "-spi", "-spi-gpio", "-i2c")}
USERS = {"/etc/passwd": b"pi:x:1000:1000::/:/bin/sh\nguest:x:1001:1001::/:/bin/sh\n",
         "/etc/group": b"video:x:44:pi\n"}


def call(*command, **variables):
    result = subprocess.run(command, env=ENVIRONMENT | variables, text=True,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    assert result.returncode == 0, result.stdout
    return result.stdout


def files_in(root):
    return [path for path in root.rglob("*") if path.is_file()]


@pytest.fixture
def clone(tmp_path):
    """What is committed, through a git URL."""
    call("git", "clone", "-q", f"file://{TOP}", tmp_path / "clone")
    return tmp_path / "clone"


def as_udev_would(rules, panel="panel0"):
    """Only make test-system has a real udev; these are the rule's values and command."""
    group, mode = re.search(r'KERNEL=="lcd", GROUP="(\w+)", MODE="(\d+)"', rules).groups()
    command = re.search(r'RUN\+="(.*)"', rules)[1]
    return (f"chgrp {group} /dev/lcd; chmod {mode} /dev/lcd; "
            + command.replace("/usr/bin/", "").replace("%p", f"/class/ws0010/{panel}"))


def build_with_dkms(root, work):
    source, = (root / "usr/src").iterdir()
    release = (KERNEL / "include/config/kernel.release").read_text().strip()
    (work / "dkms").mkdir()
    call("dkms", "build", source.name.replace("-", "/"), "-k", release, "-a", "aarch64",
         "--sourcetree", source.parent, "--dkmstree", work / "dkms", "--kernelsourcedir", KERNEL,
         **FOR_THE_PI)
    modules = {f"/lib/modules/{release}/{path.name}": path.read_bytes()
               for path in (work / "dkms").rglob("module/*.ko")}
    assert len(modules) == 3
    return modules


def assert_works(root, work):
    modules = build_with_dkms(root, work)
    overlays = root / "boot/firmware/overlays"
    assert {path.name for path in overlays.iterdir()} == OVERLAYS
    rules, = root.rglob("*.rules")
    program, = root.rglob("bin/ws0010ctl")
    assert call(program, "--version").startswith("ws0010ctl ")
    for name in ("man1/ws0010ctl.1*", "completions/ws0010ctl", "system/ws0010-playing.service",
                 "tmpfiles.d/ws0010.conf", "etc/ws0010", "doc/ws0010/hifi.conf"):
        assert list(root.rglob(name))

    run = boot(WIRINGS["6800-4"], f"""
        start; {as_udev_would(rules.read_text())}
        note echo su pi -c 'echo Hello >/dev/lcd'; look hello
        note ctl su pi -c 'ws0010ctl text installed'; look ctl
        note guest su guest -c 'echo no >/dev/lcd'; note sysfs su guest -c "echo no >$P/text"
        note closed find $P/ -maxdepth 1 -type f -perm -200 ! -perm -020 ! -name uevent
        note open find $P/ /dev/lcd -maxdepth 1 ! -type l -perm -002""",
               modules | USERS, overlays=overlays)
    assert (run["hello"].lines, run["ctl"].lines) == (["Hello", ""], ["installed", ""])
    assert_refused(run.notes["guest"], "Permission denied")
    assert_refused(run.notes["sysfs"], "Permission denied")
    assert run.text("closed") == run.text("open") == ""


@pytest.mark.package
def test_the_package(clone, tmp_path):
    call("make", "-C", clone, "deb")
    package, = clone.glob("ws0010*.deb")
    call("lintian", "--fail-on", "error", package)

    root = tmp_path / "root"
    call("dpkg-deb", "-x", package, root)
    shutil.rmtree(clone)
    call(root / "usr/lib/ws0010/boot-overlays", "install", root)
    assert_works(root, tmp_path)


@pytest.mark.package
def test_make_install(clone, tmp_path):
    root = tmp_path / "root"
    call("make", "-C", clone, "install", f"DESTDIR={root}")
    assert_works(root, tmp_path)
    settings = root / "etc/ws0010/playing.conf"
    settings.write_text("mine")
    for target in ("install", "uninstall"):
        call("make", "-C", clone, target, f"DESTDIR={root}")
    assert files_in(root) == [settings] and settings.read_text() == "mine"


@pytest.mark.package
def test_the_way_that_yocto_and_buildroot_build_modules(clone, tmp_path):
    yocto = (f"KERNEL_SRC={(KERNEL / 'source').resolve()}", f"O={KERNEL}")
    call("make", "-C", clone, *yocto, **FOR_THE_PI)
    call("make", "-C", clone, "modules_install", *yocto, "DEPMOD=echo",
         f"MODLIB={tmp_path}/yocto", **FOR_THE_PI)
    call("make", "-C", KERNEL, f"M={clone}", "modules_install", "DEPMOD=echo",
         f"INSTALL_MOD_PATH={tmp_path}/buildroot", **FOR_THE_PI)
    for root in ("yocto", "buildroot"):
        assert {path.name for path in (tmp_path / root).rglob("*.ko")} == {
            "ws0010.ko", "ws0010-gpio.ko", "ws0010-spi.ko"}


@pytest.mark.debian
def test_debians_own_kernel_which_has_no_charlcd(clone, tmp_path):
    call("make", "-C", clone, "install", f"DESTDIR={tmp_path}/root")
    run = boot(WIRINGS["6800-4"], """
        start; echo 'Zażółć gęślą jaźń' >$P/text; look sysfs; note lcd ls /dev/lcd
        ws0010ctl text Debian; look ctl; note doctor ws0010ctl doctor
        unbind; bind; sleep 1; look again""", build_with_dkms(tmp_path / "root", tmp_path))
    assert (run["sysfs"].lines or run["sysfs"].drawn) == ["Zażółć gęślą jaź", ""]
    assert run["ctl"].drawn == ["Debian", ""]
    assert run["again"].lines[0].startswith("Linux")
    assert_refused(run.notes["lcd"], "No such file")
    assert run.text("doctor").count("charlcd") == 1


def test_the_rule_opens_every_writable_file_of_every_panel():
    rules = (TOP / "packaging/60-ws0010.rules").read_text()
    run = boot(WIRINGS["6800-4"].beside(WIRINGS["spi8"]), f"""
        start; {as_udev_would(rules, "panel0")}; {as_udev_would(rules, "panel1")}
        note all find /sys/class/ws0010/*/ -maxdepth 1 -type f -perm -200 ! -name uevent
        note open find /sys/class/ws0010/*/ -maxdepth 1 -type f -perm -020 -group video""", USERS)
    assert run.text("all") == run.text("open") and "panel1/text_mode" in run.text("open")


def test_only_root_and_video_can_read_what_the_panel_shows():
    rules = (TOP / "packaging/60-ws0010.rules").read_text()
    contents = ["text", "row0", "row1", "alert", "alert_bitmap", "bitmap", "glyphs"]
    run = boot(WIRINGS["6800-4"], f"""
        start; echo Secret >/dev/lcd; look shown; note early su guest -c "cat $P/text"
        {as_udev_would(rules)}
        for user in pi guest; do
            for file in {' '.join(contents)} status; do
                note $user-$file su $user -c "cat $P/$file"
            done
            note $user su $user -c 'ws0010ctl screen'
        done
        note row su guest -c 'ws0010ctl text --row 1 a'; note doctor su guest -c 'ws0010ctl doctor'
        """, USERS)
    for file in contents:
        assert run.notes[f"pi-{file}"].status == 0
        assert_refused(run.notes[f"guest-{file}"], "Permission denied")
    assert_refused(run.notes["early"], "Permission denied")
    assert run.text("guest-status") == "ok" and "|Secret " in run.text("pi")
    for name in ("guest", "row", "doctor"):
        assert_refused(run.notes[name], "video")
        assert "older driver" not in run.notes[name].text


@pytest.mark.package
@pytest.mark.parametrize("folders", [
    ["boot/firmware/overlays"], ["boot/overlays"],
    ["boot/firmware/current/overlays", "boot/firmware/new/overlays",
     "etc/flash-kernel/dtbs/overlays"]], ids=["pi", "old", "ubuntu"])
def test_overlays_join_the_systems_own_and_leave_them_alone(clone, tmp_path, folders):
    root = tmp_path / "root"
    stock = {root / folder / "hd44780-lcd.dtbo" for folder in folders}
    for file in stock:
        file.parent.mkdir(parents=True)
        file.write_bytes(b"stock")
    call("make", "-C", clone, "install", f"DESTDIR={root}")
    assert set(files_in(root)) - set(files_in(root / "usr")) - set(files_in(root / "etc/ws0010")) \
        == stock | {file.with_name(name) for file in stock for name in OVERLAYS}
    call("make", "-C", clone, "uninstall", f"DESTDIR={root}")
    assert set(files_in(root)) == stock


def test_no_headers_stop_the_build_with_one_sentence(tmp_path):
    result = subprocess.run(["make", "-s", "-C", TOP, "modules", f"KDIR={tmp_path}"],
                            env=ENVIRONMENT, capture_output=True, text=True)
    said = [line for line in result.stderr.splitlines() if not line.startswith("make")]
    assert result.returncode != 0 and result.stdout == ""
    assert len(said) == 1 and "headers" in said[0]
