# SPDX-License-Identifier: GPL-2.0-only
"""Text that is drawn as dots."""

import unicodedata

import pytest

from helpers import DEFINE_HEART, assert_refused, driver_log, on, on_each_bus
from machine.boot import boot
from machine.glass import font
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
NINE = "ąćęłńóśźż"


def shapes(*lines):
    return ["".join(font().twins.get(c, c) for c in line) for line in lines]


def mode_switches(film):
    modes = [shot.graphic for shot in film if shot.light != "dark"]
    return sum(a != b for a, b in zip(modes, modes[1:]))


@on()
def test_nine_accents_by_plain_echo(wiring):
    picture = bytes(range(160))
    run = boot(wiring, f"""
        start; put text plain; cat picture >$P/bitmap; look plain; sim film
        echo {NINE} >/dev/lcd; look nine; film switch
        note mode cat $P/graphic_mode $P/text_mode; note bitmap cat $P/bitmap
        sim film; put graphic_mode 1; glance picture; put graphic_mode 0; film picture
        """, {"picture": picture})
    assert run["nine"].drawn == [NINE, ""]
    assert (run.text("mode"), run.notes["bitmap"].output) == ("0\nauto", picture)
    lit = [shot for name in run.films for shot in run.films[name] if shot.light != "dark"]
    assert lit == [run["plain"], run["nine"], run["nine"], run["picture"], run["nine"]]


def test_every_glyph_and_some_titles():
    everything = "".join(sorted({*font().glyphs, *font().twins}))
    screens = [(everything[n:n + 16], everything[n + 16:n + 32])
               for n in range(0, len(everything), 32)]
    titles = [("Мальчик на девят", ""), ("Φεγγάρι μου ψηλά", "Ξένη θάλασσα"),
              ("Ђурђевак и љубав", "Његош, џез, ћуп"), ("Người ở lại nhớ", "Bến cũ chiều mưa")]
    files = {str(n): "\n".join(lines).encode() + b"\n" for n, lines in enumerate(titles + screens)}
    run = boot(WIRINGS["6800-8"], f"""
        start
        for n in {' '.join(files)}; do
            [ $n != {len(titles)} ] || put text_mode drawn; cat $n >$P/text; look $n
        done""", files)
    for n, lines in enumerate(titles + screens):
        assert run[str(n)].drawn == [line.rstrip(" ") for line in shapes(*lines)]


def test_both_spellings_show_the_same():
    letters = [c for c in map(chr, [*range(0xC0, 0x250), *range(0x386, 0x500),
                                    *range(0x1E00, 0x1FFD), *range(0x3041, 0x30FF)])
               if c.isalpha() and unicodedata.normalize("NFD", c) != c]
    files = {f"{form}{n}": unicodedata.normalize(form, "".join(letters[n:n + 10]) + "\n" + "".join(
        letters[n + 10:n + 20]) + "\n").encode()
        for n in range(0, len(letters), 20) for form in ("NFC", "NFD")}
    run = boot(WIRINGS["6800-8"].sized(20, 2), f"""
        start; put text_mode drawn
        for name in {' '.join(files)}; do cat $name >$P/text; glance $name; done""", files)
    for n in range(0, len(letters), 20):
        assert run[f"NFC{n}"].drawn == run[f"NFD{n}"].drawn
        assert len(run[f"NFC{n}"].drawn[0]) >= len(letters[n:n + 10])


@pytest.mark.parametrize("target", ["/dev/lcd", "$P/text"])
def test_voiced_kana_and_punctuation(target):
    run = boot(PANEL, rf"""
        start; printf 'バス パス\n׳״־《a》〜【b】\n' >{target}; look rom; put text_mode drawn; look drawn""")
    assert run["rom"].lines == ["ﾊﾞｽ ﾊﾟｽ", "'\"-<a>~[b]"]
    assert run["drawn"].drawn == shapes(*run["rom"].lines)


@on_each_bus
def test_glyphs_cursor_blinking_and_shift(wiring):
    run = boot(wiring, rf"""
        settle_workers
        start; put text_mode drawn; printf '{DEFINE_HEART}a\001\337\033[LC' >/dev/lcd; look cursor
        printf '\033[LR' >/dev/lcd; look shifted
        printf '\033[Lc\033[LB' >/dev/lcd; usleep 50000; sim film; sleep 4; film blink
        put panel_power off; put refresh_interval 0; look off; sleep 9; glance later""",
               alone=True)
    assert run["cursor"].drawn[0][:3] == "a♥゜"
    assert run["cursor"].dots(3) == run["shifted"].dots(4) == (0,) * 7 + (31,)
    assert run["shifted"].drawn[0][:3] == " a♥"
    assert [shot.dots(4) for shot in run.films["blink"]].count((31,) * 8) in (5, 6)
    assert run["later"].counts["wakeups"] == run["off"].counts["wakeups"]


def test_it_does_not_flap():
    run = boot(PANEL, rf"""
        start; sim film
        for n in 1 2 3 4 5 6; do put text '{NINE}\n'; sleep 61; put text 'ąćę\n'; sleep 61; done
        film minutes; put text_mode rom; put text_mode auto; sim film
        for n in 1 2 3; do
            put text '{NINE}\n'; for i in $(seq 20); do put text $i; usleep 300000; done
        done
        film steps
        for n in $(seq 9); do put text $n; sleep 10; done; look back""")
    assert mode_switches(run.films["minutes"]) == mode_switches(run.films["steps"]) == 1
    assert run["back"].lines == ["9", ""]


@pytest.mark.parametrize("wiring, before, reason", [
    (PANEL.sized(20, 4), "", "20 columns and 2 rows"), (PANEL.sized(40, 2), "", "20 columns"),
    (PANEL, "put encoding raw", "raw")])
def test_where_it_never_draws(wiring, before, reason):
    run = boot(wiring, f"""
        start; put text {NINE}; {before}
        note drawn put text_mode drawn; look text; note mode cat $P/text_mode""")
    assert_refused(run.notes["drawn"])
    assert [reason in line for line in driver_log(run)] == [True]
    assert (run["text"].lines[0], run.text("mode")) == ("ąćęłńóśźz", "auto")


@pytest.mark.parametrize("preset, size", [
    ("weg010016", "16 2 100 16"), ("weg007616", "12 2 76 16"), ("weg005016", "8 2 50 16"),
    ("weg010008", "16 1 100 8")])
def test_graphic_glass(preset, size):
    columns, rows, width, height = map(int, size.split())
    lines = ["HMWHMWHMWHMWHMWHMW", "שלום テスト"]
    run = boot(PANEL.graphic(preset), f"""
        start; echo '{lines[0]}' >/dev/lcd; [ {rows} = 1 ] || echo '{lines[1]}' >/dev/lcd
        look text; note size cat $P/columns $P/rows $P/width $P/height; note read cat $P/bitmap
        put text_mode rom; look rom""")
    assert run.text("size").split() == size.split()
    assert len(run.notes["read"].output) == (width + 7) // 8 * height
    assert run["text"].drawn == [line[:columns] for line in lines[:rows]]
    assert not any(run["text"].pixels[5:width:6])
    assert run["rom"].lines[0] == lines[0][:columns]


@on("6800-4", "6800-4-read", "spi8")
def test_a_changed_digit_takes_at_most_eight_bytes(wiring):
    digits = "01234567891710"
    run = boot(wiring, "start; put text_mode drawn; put text 'Time 12:0x\\n\\n'\n" + "".join(
        f"sim zero; put text 'Time 12:0{digit}'; glance {n}\n" for n, digit in enumerate(digits)))
    assert run["9"].drawn[0] == "Time 12:09"
    assert all(0 < look.counts["bytes"] <= 8 + wiring.readback for look in run.looks.values())
