# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl against the real driver, in the test machine, which has no fonts of its own."""

import re

import pytest

from helpers import assert_refused
from machine.boot import boot
from machine.folder import MISAKI, Folder
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
PBM_ROWS = ["1000000001", "0110000000", "0000000011"]
RASTER = b"".join(bytes([a, b]).ljust(10, b"\0")
                  for a, b in ((0x80, 0x40), (0x60, 0), (0, 0xC0))).ljust(160, b"\0")


def test_text():
    text = "Señor Blå 5€\nsecond\n"
    files = {
        "utf8": text.encode(), "bom": text.encode("utf-8-sig"),
        "crlf": text.replace("\n", "\r\n").encode(), "redrawn": f"old\r{text}".encode(),
        "long": text.encode() + b"more\n" * 2000}
    run = boot(PANEL, rf"""
        start; exec 3>/dev/lcd
        for file in {' '.join(files)}; do
            put text -; note $file ws0010ctl text <$file; glance $file
        done
        printf 'Motörhead 21\260C' >bad; note bad ws0010ctl text <bad; glance bad
        printf 'Raspberry Pi 4\0\n' >model; note model ws0010ctl text <model; glance model
        put graphic_mode 1; put encoding raw
        ws0010ctl text "$(printf 'a\033[Lddb\001c')" '-n %s * \n' ż; glance arguments
        note encoding cat $P/encoding; note screen ws0010ctl screen
        ws0010ctl text </dev/null; glance empty""", files)

    for name in files:
        assert run[name].lines == ["Señor Blå 5€", "second"], name
        assert run.text(name) == ""
    assert run["bad"].lines == ["Motörhead 21?C", ""] and "iconv" in run.text("bad")
    assert (run["model"].lines, run.text("model")) == (["Raspberry Pi 4", ""], "")
    assert run["arguments"].lines == ["adbc", "-n %s * \\n ż"]
    assert run.text("encoding") == "raw"
    assert run.text("screen").split("\n") == [
        "+----------------+", "|adbc            |", "|-n %s * \\n ż    |", "+----------------+"]
    assert run["empty"].lines == ["", ""]


@pytest.mark.parametrize("wiring", [PANEL, WIRINGS["spi8"].graphic("weg010016")],
                         ids=["cells", "dots"])
def test_a_long_line_scrolls_after_the_tool_has_ended(wiring):
    run = boot(wiring, """start; ws0010ctl text 'IP 192.168.100.123' Still; glance start
        usleep 2250000; glance end""")
    assert [look.lines or look.drawn for look in run.looks.values()] == [
        ["IP 192.168.100.1", "Still"], [" 192.168.100.123", "Still"]]


def test_four_lines_that_take_more_than_a_page():
    run = boot(PANEL.sized(20, 4), "start; note text ws0010ctl text <lines; glance text",
               {"lines": "".join(f"{row}{'𠀀' * 260}\n" for row in ("", "", "", "x")).encode()})
    assert run.notes["text"].status == 0 and run["text"].lines[3] == "x" + "?" * 19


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
    first, second = (next(shot.at for shot in film if shot.lines == held[n]) for n in (0, 1))
    assert 1.45e9 < second - first < 1.55e9
    assert run["fits"].lines == ["fits", ""]


def test_settings_and_exit_codes():
    wrong = ["", "dance", "mpd", "test", "font", "power a b", "power bright",
             "scroll -n x a", "scroll -d . a", "scroll -q", "picture a b", "screen now"]
    run = boot(PANEL, """
        note help ws0010ctl --help; note absent ws0010ctl text hi
        start; ws0010ctl power dim; glance set
        note power ws0010ctl power
        """ + "".join(f"note {n} ws0010ctl {line}\n" for n, line in enumerate(wrong)))
    assert run.text("help").startswith("Usage: ws0010ctl")
    assert (run.notes["absent"].status, "doctor" in run.notes["absent"].text) == (1, True)
    assert run["set"].light == run.text("power") == "dim"
    assert [run.notes[str(n)].status for n in range(len(wrong))] == [2] * len(wrong)


def test_pictures():
    plain = "P1\n# a comment 9 9\n10 # another\n3\n" + "\n".join(map(" ".join, PBM_ROWS))
    good = {"p1": plain.encode(), "packed": ("P1 10 3\n" + "".join(PBM_ROWS)).encode(),
            "windows": plain.replace("\n", "\r\n").encode("utf-8-sig"),
            "p4": b"P4\n#\n10 3\n\x80\x40\x60\x00\x00\xc0"}
    bad = {"short": (b"P4 10 3\n\x80", "cut short"), "size": (b"P1 0 x", "no valid size"),
           "dots": (b"P1 1 1 7", "neither 0 nor 1"), "png": (b"GIF89a", "netpbm or ImageMagick"),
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


def test_text_in_other_scripts(tmp_path):
    run = boot(PANEL, """
        start; ws0010ctl text שלום; glance hebrew
        ws0010ctl text --font ./misaki 雨の日の歌 山田; glance japanese
        note unknown ws0010ctl text 바다; ws0010ctl text ąćęłńóśźż; glance back""",
               {"misaki": MISAKI.read_bytes()})
    assert (run["hebrew"].lines or run["hebrew"].drawn) == [" " * 12 + "םולש", ""]
    assert run["japanese"].raster == \
        Folder(tmp_path).show("text", "--font", MISAKI, "雨の日の歌", "山田").read("bitmap")
    assert "install fonts-unifont" in run.text("unknown")
    assert run["back"].drawn == ["ąćęłńóśźż", ""]


@pytest.mark.parametrize("wiring, step", [
    (WIRINGS["spi8"], 5), (WIRINGS["spi8"].graphic("weg010016"), 1)], ids=["cells", "dots"])
def test_drawn_text_scrolls_by_cells_or_smoothly(wiring, step):
    film = boot(wiring, """
        start; sim film; ws0010ctl scroll --font ./misaki -d 0.2 雨の日の歌と風の日の歌と雪の日の歌 &
        sleep 6.5; kill $!; film scroll""", {"misaki": MISAKI.read_bytes()}).films["scroll"]
    held = [shot.pixels[:shot.size[0]] for shot, after in zip(film, film[1:])
            if after.at - shot.at > 1e8]
    assert len(held) > 20
    assert all(before[step:] == after[:-step] for before, after in zip(held, held[1:]))


def test_the_clock_tells_the_time_and_moves():
    run = boot(PANEL, """
        start; date -s '2027-03-05 18:08:58'; ws0010ctl clock & sleep 1; glance 08
        sleep 2; glance 09; kill $!
        date -s '2027-03-05 23:47:00'; ws0010ctl clock --once; glance 47""")
    shapes = ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
              "abcdfg"]
    middles = dict(zip("abcdefg", [(5, 0), (9, 3), (9, 10), (5, 13), (0, 10), (0, 3), (5, 6)]))

    def read(look):
        lit = [(x, y) for x in range(80) for y in range(16) if look.is_lit(x, y)]
        left, top = max(x for x, _ in lit) - 54, min(y for _, y in lit)
        return (left, top), "".join(str(shapes.index("".join(
            name for name, (x, y) in middles.items() if (left + 15 * n + x, top + y) in lit)))
            for n in range(4))

    places, times = zip(*map(read, run.looks.values()))
    assert times == ("1808", "1809", "2347") and len(set(places)) == 3


@pytest.mark.parametrize("percent, dots", [("0", 0), ("1.25", 1), ("42.5%", 34), ("100", 80)])
def test_bar(percent, dots):
    look = boot(PANEL, f"start; ws0010ctl bar Volume {percent}; glance bar")["bar"]
    assert look.lines[0].startswith("Volume")
    assert "".join(f"{look.dots(16 + x)[3]:05b}" for x in range(16)) == ("1" * dots).ljust(80, "0")


def test_a_panel_by_its_name():
    run = boot(PANEL.beside(WIRINGS["spi8"].plus("name=side")), """
        modprobe ws0010-gpio; start; ws0010ctl text first
        for name in panel1 1 side /sys/class/ws0010/panel1; do
            ws0010ctl --panel $name text "${name##*/}!"; note $name ws0010ctl -p 1 screen
        done
        note wrong ws0010ctl --panel panel7 text no; sim panel=0; glance first""")
    for name in ("panel1", "1", "side", "/sys/class/ws0010/panel1"):
        assert f"|{name.split('/')[-1]}! " in run.text(name)
    assert_refused(run.notes["wrong"], "no panel 'panel7'")
    assert run["first"].lines == ["first", ""]


def test_the_clock_is_made_of_cells_where_dots_cannot_cover_the_glass():
    script = """start; date -s '2027-03-05 18:36:00'; ws0010ctl clock --once; glance 24
        ws0010ctl clock --once --12; glance 12"""
    run = boot(PANEL.sized(20, 4), script)
    assert run["24"].lines == ["  █ █▀█ ▀▀█ █▀▀", "  █ █▄█•▄▄█ █▄▄",
                               "  █ █ █•  █ █ █", "  ▀ ▀▀▀ ▀▀▀ ▀▀▀"]
    assert run["12"].lines[0].strip() == "█▀▀ ▀▀█ █▀▀"
    assert [line.strip() for line in boot(PANEL.sized(40, 2), script)["24"].lines] == [
        "█ █〓█•〓〓█ █〓〓", "█ █▂█•▂▂█ █▂█"]


@pytest.mark.parametrize("table", ["japanese", "european2"])
def test_a_bar_never_shows_a_stand_in(table):
    look = boot(WIRINGS["spi8"].sized(20, 4), f"""
        start; put font_table {table}; put row0 'Я свободен'; put row1 Кипелов
        ws0010ctl bar --row 3 '' 42; glance bar""")["bar"]
    assert re.fullmatch("(█{8}|={8})_{12}", look.lines[3])


@pytest.mark.parametrize("encoding", ["latin1", "raw"])
def test_the_tool_shows_utf8_and_leaves_the_encoding_alone(encoding):
    """A write to the setting would go to the plain file that is mounted over it."""
    run = boot(PANEL, f"""
        start; put encoding {encoding}; cp $P/encoding copy; touch -d 2001-01-01 copy
        mount -o bind copy $P/encoding; ws0010ctl text Łódź; ws0010ctl text --row 1 żółw
        glance text; ws0010ctl notify -t 2 Señor & sleep 1; glance alert; wait
        note written date -r $P/encoding +%Y; umount $P/encoding""")
    assert run.text("written") == "2001"
    assert (run["text"].lines, run["alert"].lines) == (["Łódź", "żółw"], ["Señor", ""])
