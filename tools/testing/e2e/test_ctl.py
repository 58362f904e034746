# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl, under busybox in the test machine."""

import subprocess
from pathlib import Path

import pytest

from helpers import assert_refused, gpio, with_properties
from machine.boot import TOP, boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
PBM_ROWS = ["1000000001", "0110000000", "0000000011"]
RASTER = b"".join(bytes([a, b]).ljust(10, b"\0")
                  for a, b in ((0x80, 0x40), (0x60, 0), (0, 0xC0))).ljust(160, b"\0")


def test_text():
    text = "Señor Blå 5€\nsecond\n"
    files = {
        "utf8": text.encode(), "bom": text.encode("utf-8-sig"), "utf16": text.encode("utf-16"),
        "utf16be": ("\ufeff" + text).encode("utf-16-be"), "utf16le": text.encode("utf-16-le"),
        "crlf": text.replace("\n", "\r\n").encode(), "cr": text.replace("\n", "\r").encode(),
        "latin1": text.encode("cp1252"), "long": text.encode() + b"more\n" * 2000}
    run = boot(PANEL, rf"""
        start; exec 3>/dev/lcd
        for file in {' '.join(files)}; do
            put text -; note $file ws0010ctl text <$file; glance $file
        done
        note utf32 ws0010ctl text <utf32
        put graphic_mode 1; put encoding raw
        ws0010ctl text "$(printf 'a\033[Ld\fb\001c')" '-n %s * \n ż' third; glance arguments
        note encoding cat $P/encoding; note screen ws0010ctl screen
        ws0010ctl text </dev/null; glance empty""", files | {"utf32": text.encode("utf-32")})

    for name in files:
        assert run[name].lines == ["Señor Blå 5€", "second"], name
        assert ("Latin-1" in run.text(name)) == (name == "latin1")
    assert_refused(run.notes["utf32"], "UTF-32")
    assert run["arguments"].lines == ["a[Ldbc", "-n %s * \\n ż"]
    assert run.text("encoding") == "raw"
    assert run.text("screen").split("\n") == [
        "+----------------+", "|a[Ldbc          |", "|-n %s * \\n ż    |", "+----------------+"]
    assert run["empty"].lines == ["", ""]


def test_scroll():
    line = "Antonín Dvořák: Rusalka"
    run = boot(PANEL, f"""
        start; sim film; ws0010ctl scroll -n 1 -d 0.5 'Radio 1' '{line}'; film scroll
        ws0010ctl scroll fits; glance fits""")
    film = run.films["scroll"]
    held = [shot.lines for shot, after in zip(film, film[1:]) if after.at - shot.at > 4e8]
    ring = (line + "    ") * 2
    assert held == [["Radio 1", ring[n:n + 16].rstrip()] for n in range(len(line) + 4)]
    assert film[-1].lines == held[0]
    assert run["fits"].lines == ["fits", ""]


def test_settings_and_exit_codes():
    wrong = ["", "dance", "font european1", "font a b", "power bright", "scroll -n x a",
             "scroll -d . a", "scroll -q", "picture a b", "screen now"]
    run = boot(PANEL, """
        note help ws0010ctl --help; note absent ws0010ctl text hi
        start; ws0010ctl font russian; ws0010ctl power dim; glance set
        note font ws0010ctl font; note power ws0010ctl power
        """ + "".join(f"note {n} ws0010ctl {line}\n" for n, line in enumerate(wrong)))
    assert run.text("help").startswith("Usage: ws0010ctl")
    assert (run.notes["absent"].status, "doctor" in run.notes["absent"].text) == (1, True)
    assert (run["set"].table, run["set"].light) == (2, "dim")
    assert (run.text("font"), run.text("power")) == ("russian", "dim")
    assert [run.notes[str(n)].status for n in range(len(wrong))] == [2] * len(wrong)


def test_pictures():
    plain = "P1\n# a comment 9 9\n10 # another\n3\n" + "\n".join(map(" ".join, PBM_ROWS))
    good = {"p1": plain.encode(), "packed": ("P1 10 3\n" + "".join(PBM_ROWS)).encode(),
            "windows": plain.replace("\n", "\r\n").encode("utf-8-sig"),
            "p4": b"P4\n#\n10 3\n\x80\x40\x60\x00\x00\xc0"}
    bad = {"short": (b"P4 10 3\n\x80", "cut short"), "size": (b"P1 0 x", "no valid size"),
           "dots": (b"P1 1 1 7", "neither 0 nor 1"), "png": (b"\x89PNG", "netpbm or ImageMagick"),
           "empty": (b"", "is empty")}
    run = boot(PANEL, f"""
        start
        for file in {' '.join(good)}; do
            head -c 160 /dev/zero >$P/bitmap; ws0010ctl picture $file; glance $file
        done
        for file in {' '.join(bad)} missing; do note $file ws0010ctl picture $file; done
        glance kept; note screen ws0010ctl screen
        ws0010ctl picture -i <p4; glance inverse; ws0010ctl picture big; glance big""",
               good | {name: data for name, (data, _) in bad.items()}
               | {"big": b"P4 160 32\n" + (b"\xff" * 10 + bytes(10)) * 32})

    for name in (*good, "kept"):
        assert run[name].raster == RASTER
    for name, (_, reason) in bad.items():
        assert_refused(run.notes[name], reason)
    assert_refused(run.notes["missing"], "No such file")
    assert run.text("screen").split("\n")[1].startswith("|▀▄▄      ▀ ")
    assert run["inverse"].raster[:2] == b"\x7f\x80"
    assert run["big"].raster == (b"\xff" * 5 + bytes(5)) * 16


def path_with_only(package, directory):
    """A PATH that has one package's programs, and the basic ones."""
    directory.mkdir()
    files = subprocess.check_output(["dpkg", "-L", package, "coreutils", "sed"], text=True).split()
    for file in map(Path, [*files, "/usr/bin/awk"]):
        if file.parent.name == "bin":
            # Debian's ImageMagick gets its plain names through alternatives.
            (directory / file.name.removesuffix("-im6.q16")).symlink_to(file)
    return str(directory)


@pytest.mark.parametrize("package", ["netpbm", "imagemagick-6.q16"])
def test_other_formats(tmp_path, package):
    """The test machine has neither package: make the bitmaps here, and show them there."""
    settings = {"columns": 16, "rows": 2, "width": 80, "height": 16, "bitmap": "",
                "graphic_mode": 0}
    for name, value in settings.items():
        (tmp_path / name).write_text(f"{value}\n")
    script = (TOP / "tools/ws0010ctl/ws0010ctl").read_text()
    script = script.replace("/sys/class/ws0010/panel0", str(tmp_path))
    path = path_with_only(package, tmp_path / "bin")

    def show(picture):
        return subprocess.run(["/bin/sh", "-c", script, "ws0010ctl", "picture"], input=picture,
                              env={"PATH": path}, capture_output=True)

    writers = {"png": "pnmtopng", "large": "pamenlarge 8 | pnmtopng", "gif": "pamtogif",
               "bmp": "ppmtobmp", "jpeg": "pnmtojpeg -quality 100", "ppm": "ppmtoppm",
               "clear": "pnminvert >mask; pbmmake -black 80 16 | pnmtopng -alpha mask"}
    bitmaps = {}
    for name, writer in writers.items():
        picture = subprocess.check_output(writer, shell=True, cwd=tmp_path,
                                          input=b"P4 80 16\n" + RASTER)
        assert show(picture).returncode == 0, name
        bitmaps[name] = (tmp_path / "bitmap").read_bytes()
    junk = show(b"\x89PNG, or not")
    assert junk.returncode == 1 and b"no picture that" in junk.stderr

    run = boot(PANEL, f"""
        start; cat graphic_mode >$P/graphic_mode
        for file in {' '.join(bitmaps)}; do cat $file >$P/bitmap; glance $file; done""",
               bitmaps | {"graphic_mode": (tmp_path / "graphic_mode").read_bytes()})
    for name in bitmaps:
        assert run[name].raster == RASTER, name


def test_test_pattern():
    run = boot(PANEL, """
        start; cat picture >$P/bitmap; ws0010ctl power off
        sim film; note test ws0010ctl test; film test; note picture cat $P/bitmap
        """, {"picture": RASTER})
    rasters = [shot.raster for shot in run.films["test"]]
    for even, odd in ((255, 255), (170, 85), (85, 170)):
        assert (bytes([even]) * 10 + bytes([odd]) * 10) * 8 in rasters
    assert run.films["test"][-1].lines == ["A: 4567890123456", "B: 4567890123456"]
    assert "|B: 4567890123456|" in run.text("test")
    assert run.notes["picture"].output == RASTER


def test_doctor_on_a_bound_panel():
    run = boot(PANEL, """
        note unloaded ws0010ctl doctor
        mv /lib/modules /lib/away; note unbuilt ws0010ctl doctor; mv /lib/away /lib/modules
        start; note healthy ws0010ctl doctor
        note permission su guest -c 'ws0010ctl doctor'; note write su guest -c 'ws0010ctl text a'
        sleep 9 >/dev/lcd & sleep 1; note held ws0010ctl doctor; wait
        put panel_power off; note off ws0010ctl doctor""",
               {"/etc/passwd": b"guest:x:1001:1001::/:/bin/sh\n"})
    assert "nothing wrong" in run.text("healthy")
    for name, cause in {"unloaded": "not loaded", "unbuilt": "not built for this kernel",
                        "permission": "no permission", "write": "no permission",
                        "held": "holds /dev/lcd (sleep, process", "off": "turned off"}.items():
        assert_refused(run.notes[name], cause)


@pytest.mark.parametrize("wiring, properties, cause", [
    (None, {}, "No overlay"),
    (PANEL, {"rs-gpios": gpio(21)}, "A pin is taken"),
    (PANEL, {"rs-gpios": None}, "rs-gpios is missing"),
])
def test_doctor_without_a_panel(wiring, properties, cause):
    run = boot(wiring, "start; note doctor ws0010ctl doctor",
               edit=with_properties(properties) if wiring else None)
    assert_refused(run.notes["doctor"], cause)
