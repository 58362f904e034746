# SPDX-License-Identifier: GPL-2.0-only
"""UTF-8 text, judged by the dots on the glass."""

import functools
import random
import re
import unicodedata

import pytest

from helpers import DEFINE_HEART, HEART, MANUAL, on
from machine.boot import boot
from machine.glass import font, rom
from machine.wirings import WIRINGS

EIGHT_BIT = WIRINGS["6800-8"]
ROM_ONLY = "put text_mode rom"

# Pangrams; a few add the rare letters that the sentence lacks.
PANGRAMS = {
    "English": "Pack my box with five dozen liquor jugs \\~{|}",
    "Czech": "Příliš žluťoučký kůň úpěl ďábelské ódy",
    "Slovak": "Kŕdeľ šťastných ďatľov učí pri ústí Váhu mĺkveho koňa obhrýzať kôru a žrať mäso",
    "Polish": "Pchnąć w tę łódź jeża lub ośm skrzyń fig",
    "Hungarian": "Árvíztűrő tükörfúrógép",
    "Croatian": "Gojazni đačić s biciklom drži hmelj i finu vatu u džepu nošnje",
    "Romanian": "Muzicologă în bej vând whisky și tequila, preț fix",
    "Turkish": "Pijamalı hasta yağız şoföre çabucak güvendi İ",
    "German": "Victor jagt zwölf Boxkämpfer quer über den großen Sylter Deich",
    "French": "Dès Noël où un zéphyr haï me vêt de glaçons würmiens je dîne d'exquis rôtis de "
              "bœuf au kir à l'aÿ d'âge mûr & cætera",
    "Spanish": "¿El veloz murciélago hindú comía feliz cardillo y kiwi? ¡La cigüeña tocó!",
    "Portuguese": "À noite, vovô Kowalsky vê o ímã cair no pé do pinguim e põe açúcar",
    "Danish": "Høj bly gom vandt fræk sexquiz på wc",
    "Swedish": "Flygande bäckasiner söka hwila på mjuka tuvor",
    "Icelandic": "Kæmi ný öxi hér, ykist þjófum nú bæði víl og ádrepa",
    "Estonian": "Põdur Zagrebi tšellomängija-följetonist Ciqo külmetas kehvas garaažis",
    "Latvian": "Glāžšķūņa rūķīši dzērumā čiepj Baha koncertflīģeļu vākus",
    "Lithuanian": "Įlinkdama fechtuotojo špaga sublykčiojusi pragręžė apvalų arbūzą",
    "Maltese": "Kien liebes gozz ħwejjeġ u ċraret vera qodma",
    "Esperanto": "Eĥoŝanĝo ĉiuĵaŭde",
    "Greek": "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία ς έήύώϊϋΐΰ",
    "Russian": "Съешь же ещё этих мягких французских булок, да выпей чаю",
    "Ukrainian": "Чуєш їх, доцю, га? Кумедна ж ти, прощайся без ґольфів",
    "Serbian": "Љубазни фењерџија чађавог лица хоће да ми покаже штос",
    "Macedonian": "Ѕидарски пејзаж: ѓердан, ќумур, сѐ и ѝ",
    "Belarusian": "Чаўны плывуць, і ўсё",
    "Kazakh": "Әже, құлын, ғалым, өзен, үй, таң, гауһар",
    "Vietnamese": "Đường về quê mẹ rất đẹp, những cánh đồng ở đó vẫn xanh",
    "signs": "21°C 5€ ←↑→↓ ♪ ▁▂▃▄▅▆▇█",
}


def shape(character):
    return font().twins.get(character, character)


@functools.cache
def in_rom(table, character):
    return [code for code, shown in rom()[table].items()
            if shape(character) in map(shape, shown) and (table, shape(character)) != (2, "°")]


def assert_shows(look, text):
    """Each character is its ROM glyph if there is one, and else is drawn."""
    for character, cell in zip(text.ljust(len(look.cells)), look.cells, strict=True):
        codes = in_rom(look.table, character)
        assert cell in (codes or [font().dots(character)]), f"{character} in {text}"


def screens(table, characters):
    """Cut text into screens of 32 cells that need at most eight slots."""
    screen = ""
    for character in characters:
        drawn = {shape(c) for c in screen + character if not in_rom(table, c)}
        if len(screen) == 32 or len(drawn) > 8:
            yield screen
            screen = ""
        screen += character
    yield screen


def show_all(table, texts, encode=str.encode):
    files = {str(n): b"\f" + encode(text[:16]) + b"\n" + encode(text[16:])
             for n, text in enumerate(texts)}
    run = boot(EIGHT_BIT, f"""
        start; put font_table {table}; SETTLE_US=20000
        for n in {' '.join(files)}; do cat $n >/dev/lcd; look $n; done""", files)
    for n, text in enumerate(texts):
        assert run[str(n)].table == table
        assert_shows(run[str(n)], text)


@pytest.mark.parametrize("table", range(4))
def test_pangrams_and_every_character(table):
    everything = "".join(sorted({*font().glyphs, *font().twins,
                                 *"".join(rom()[table].values())} - {"🔔"}))
    texts = [*PANGRAMS.values(), *(unicodedata.normalize("NFC", text.replace("ΐΰ", "").upper())
                                   for text in PANGRAMS.values()), everything]
    show_all(table, [screen for text in texts for screen in screens(table, text)])


def test_the_manual_is_right_about_what_each_rom_lacks():
    page = (MANUAL / "characters.rst").read_text()
    cells = re.findall(r"^``(?:japanese|european1|russian|european2)``.*  (\S.*)$", page, re.M)
    assert len(cells) == 4
    for table, cell in enumerate(cells):
        named = [word for word in re.split(r"[`, ]+", cell) if len(word) == 1]
        assert named and not [c for c in named if in_rom(table, c)]


def test_decomposed_accents_are_composed():
    letters = "".join(c for c in (*font().glyphs, *"ЁёЇїΪΫό")
                      if c.isalpha() and unicodedata.normalize("NFD", c) != c)
    show_all(0, list(screens(0, letters)), lambda text: unicodedata.normalize("NFD", text).encode())


def lcd(texts, wiring=EIGHT_BIT, before=""):
    """Write each to a cleared screen; return the looks."""
    files = {str(n): b"\f" + (text if isinstance(text, bytes) else text.encode())
             for n, text in enumerate(texts)}
    run = boot(wiring, f"start; {before}\n"
               f"for n in {' '.join(files)}; do cat $n >/dev/lcd; look $n; done", files)
    return [run[name] for name in files]


def test_auto_changes_the_table_and_slots_are_freed():
    russian, full, freed = lcd(["Съешь же ещё\nэтих булок", "ąćęńśźżě\nłŞ", "łŞ"],
                               WIRINGS["6800-4"], f"put font_table AUTO; {ROM_ONLY}")
    assert russian.table == 2
    assert_shows(russian, "Съешь же ещё    этих булок")
    assert (full.lines, freed.lines) == (["ąćęńśźżě", "lS"], ["łŞ", ""])


RUSSIAN = ["Песня о друге", "Владимир Высоцкий", "Лучшие записи", "Жизнь и любовь"]


@on("6800-4", "8080-8", "i2c")
def test_russian_on_a_20x4_needs_no_setting(wiring):
    """The last screen is written a byte at a time."""
    run = boot(wiring.sized(20, 4), r"""
        start; SETTLE_US=$((SETTLE_US + 300000)); note table cat $P/font_table; sim zero
        echo Beyoncé >/dev/lcd; look slot
        cat song >$P/text; look song; sim zero; printf '\f21°C\n' >/dev/lcd; look plain
        dd if=song of=/dev/lcd bs=1 status=none; look bytes
        printf '\f21\337C' >/dev/lcd; look code""",
               {"song": ("\f" + "\n".join(RUSSIAN)).encode()})
    assert run.text("table") == "auto"
    for name, lines in {"slot": ["Beyoncé"], "song": RUSSIAN, "plain": ["21°C"],
                        "bytes": RUSSIAN}.items():
        assert_shows(run[name], "".join(line.ljust(20) for line in lines))
        assert (run[name].counts["length_changes"] > 0) == (name == "song")
    assert (run["code"].table, bytes(run["code"].cells[:4])) == (0, b"21\xdfC")


def test_the_serial_bus_keeps_its_table():
    run = boot(WIRINGS["spi8"].sized(20, 4), "start; cat song >$P/text; look song\n"
               "note table cat $P/font_table", {"song": "\n".join(RUSSIAN).encode()})
    assert (run.text("table"), run["song"].table) == ("japanese", 0)


def test_characters_that_take_no_cell():
    hidden, last, past, lone = lcd([
        "\ufeffa\u200bb\u200d\u00adc\ufe0f\u202ad",
        "0123456789abcdez\u030c\n0123456789abcde\u200bż",
        "0123456789abcdeez\u030c",
        "\u0301a\n\u0301q\u0301!"])
    assert hidden.lines == ["abcd", ""]
    assert last.lines == ["0123456789abcdež", "0123456789abcdeż"]
    assert past.lines == ["0123456789abcdee", ""]
    assert lone.lines == ["a", "q!"]


def test_wide_characters_fill_the_line_and_edit_as_one_cell():
    full, edited, escaped = lcd([
        "ж" * 20 + "\n" + "€" * 16,
        "żółw\b\bx\x1b[Ly1;ą",
        "\x1b[ż\nąb\x1b[Lx1;\x1b[Lk"])
    assert full.lines == ["ж" * 16, "€" * 16]
    assert edited.lines == ["żóx", "   ą"]
    assert escaped.lines == ["ż", "ą"]


def test_bytes_that_are_not_utf8_are_rom_codes():
    cases = [b"21\xdfC", b"21\xdf", b"\xe2\x82", b"\xc0\xaf\xff", b"\xed\xa0\x80", b"\xe0\x80\x80",
             b"\xf4\x90\x80\x80", b"\xf0\x8f\xbf\xbf", b"0123456789abcde\xdf", b"\x10\x7f"]
    looks = lcd([*cases, b"\xdf\xc3\xa4", b"\xdf\bx\xe4\x1b[Ly1;y"])
    for case, look in zip(cases, looks):
        assert bytes(look.cells) == case.ljust(32)
    assert looks[-2].cells[:3] == [0xDF, 0xE1, 0x20]
    assert bytes(looks[-1].cells) == b"x\xe4".ljust(16) + b"  y".ljust(16)


def test_users_slots_are_never_taken():
    run = boot(EIGHT_BIT, rf"""
        start; {ROM_ONLY}; printf 'ąćęńśźżě' >/dev/lcd; look all
        printf '{DEFINE_HEART}' >/dev/lcd; look defined
        printf '\n\001\005' >/dev/lcd; look printed
        dd if=/dev/zero of=$P/glyphs bs=64 count=1; put text 'ąćęńśźżě'; look released""")
    assert run["all"].lines[0] == run["released"].lines[0] == "ąćęńśźżě"
    assert run["defined"].lines[0] == "ąćęńśźże" and 1 not in run["defined"].slots
    assert run["printed"].lines[0] == "ąćęńśźze"
    assert run["printed"].cells[16:18] == [HEART, (0,) * 8]


@on("6800-8", "spi8")
def test_a_table_change_keeps_the_characters(wiring):
    run = boot(wiring, r"""
        start; put text 'Motörhead 21°C\nDvořák \\~ При'
        for table in 0 1 2 3; do put font_table $table; glance $table; done
        note text cat $P/text""")
    for table in "0123":
        assert_shows(run[table], "Motörhead 21°C  Dvořák \\~ При")
    assert run.text("text") == "Motörhead 21°C  \nDvořák \\~ При   "


def reference_cells(data):
    """Python's decoder, with bytes that it rejects standing for themselves."""
    for character in data.decode(errors="surrogateescape"):
        code = ord(character)
        yield code - 0xDC00 if 0xDC80 <= code <= 0xDCFF else character


def test_any_bytes_in_any_split():
    rng = random.Random(7)
    whole = [c.encode() for c in "aZ ąжΩ€→ｱ😀"]
    pool = whole + [c[:-1] for c in whole] + [b"\xff", b"\xc0", b"\xbf", b"\xf8"]
    clean = [b"".join(rng.choices(pool, k=20)) for _ in range(20)]
    pool += [b"\n", b"\r", b"\b", b"\x1b[Ll", b"\x1b[Lk", b"\x1b", b"\x01", "e\u0301".encode()]
    wild = [b"".join(rng.choice([*pool, rng.randbytes(3)]) for _ in range(30)) for _ in range(30)]
    files = {str(n): data for n, data in enumerate(clean + wild)}
    run = boot(EIGHT_BIT, rf"""
        start; {ROM_ONLY}; SETTLE_US=20000
        fresh() {{ printf '\n\033[LI\033[H' >/dev/lcd; }}
        for n in {' '.join(files)}; do
            fresh; cat $n >/dev/lcd; look whole$n
            fresh; dd if=$n of=/dev/lcd bs=$((n % 3 + 1)) status=none; look split$n
        done
        fresh; for byte in 342 202 254; do printf "\\$byte" >/dev/lcd; sleep 2; done; look slow
        """, files)

    for name in files:
        assert run[f"whole{name}"] == run[f"split{name}"], files[name]
    assert run["slow"].lines == ["€", ""]
    for n, data in enumerate(clean):
        for wanted, cell in zip(reference_cells(data), run[f"whole{n}"].cells[:16]):
            if isinstance(wanted, int):
                assert cell == wanted, data
            elif wanted in "aZ ąжΩ€→ｱ":
                assert cell in (in_rom(0, wanted) or [font().dots(wanted)]), data


@pytest.mark.parametrize("target", ["/dev/lcd", "$P/text"])
def test_saved_files(target):
    text = "Grüße aus Köln\nà 21°C, señor\n"
    files = {"bom": text.encode("utf-8-sig"), "crlf": text.replace("\n", "\r\n").encode(),
             "nfd": unicodedata.normalize("NFD", text).encode(), "latin1": text.encode("latin-1")}
    run = boot(EIGHT_BIT, rf"""
        start
        for file in bom crlf nfd latin1; do
            [ $file != latin1 ] || put encoding 'Latin1\r\n'
            printf '\f' >/dev/lcd; cat $file >{target}; look $file; note $file cat $P/text
        done
        put encoding raw; printf '\f' >/dev/lcd; printf '\303\244\\\001\376' >{target}; look raw
        note raw cat $P/text""", files)
    for name in files:
        assert_shows(run[name], "Grüße aus Köln  à 21°C, señor")
        assert run.text(name) == "Grüße aus Köln  \nà 21°C, señor   "
    assert run["raw"].cells[:3] == [0xC3, 0xA4, 0x5C]
    assert run.text("raw").rstrip() == "ﾃ､¥\x01\ufffd"


@pytest.mark.parametrize("table", ["japanese", "russian"])
def test_box_lines_and_per_mille(table):
    """The russian table has no bar of its own."""
    look = boot(EIGHT_BIT, f"""start; put font_table {table}
        echo '20 │ 45 ║ 0.5‰' >/dev/lcd; echo '┌─┄═╬╿┘' >/dev/lcd; look boxes""")["boxes"]
    assert (look.lines or look.drawn) == ["20 | 45 | 0.5‰", "+---+|+"]
