# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl's text, under the sanitizers, with a folder for a panel."""

import random
import re
import subprocess
import time
import unicodedata

import pytest
from PIL import Image, ImageDraw, ImageFont

from machine.folder import MISAKI, PLAIN, SIZES, UNIFONT, Folder, wait_for

pytestmark = pytest.mark.tool


@pytest.fixture
def panel(tmp_path):
    return Folder(tmp_path)


def typeset(text, font, height, width=80, right=False):
    """The dots of glyphs in the order given, by another program than ours."""
    face = ImageFont.truetype(str(font), height, layout_engine=ImageFont.Layout.BASIC)
    image = Image.new("1", (width, height))
    ImageDraw.Draw(image).text((width - face.getlength(text) if right else 0, 0), text, 1, face)
    return ["".join(".#"[bool(image.getpixel((x, y)))] for x in range(width))
            for y in range(height)]


@pytest.mark.parametrize("given, shown", [
    (b"\033[31mRED\033[0m ok", ["RED ok", ""]),
    (b"\033]0;title\007a\033(Bb\tc\000\177", ["ab c", ""]),
    ("e\u0302\u0301".encode(), ["ế", ""]),
    ("שלום".encode(), [" " * 12 + "םולש", ""]),
    ("שיר 12 ab".encode(), [" " * 7 + "ab 12 ריש", ""]),
    ("0123456789abcdef世".encode(), ["0123456789abcdef世", ""]),
    (b"padded" + b" " * 70, ["padded", ""]),
])
def test_what_the_driver_can_show_goes_as_text(panel, given, shown):
    assert panel.run("text", input=given).returncode == 0
    assert panel.lines == shown


@pytest.mark.parametrize("given, shown", [
    (b"Mot\xc3\xb6rhead 21\xb0C", ["Motörhead 21?C", ""]), (b"\xc3\xa9\xc3", ["é?", ""]),
    ("Señor\nBlå 5€".encode("cp1252"), ["Se?or", "Bl? 5?"]),
    ("Hi".encode("utf-16"), ["??Hi", ""])])
def test_only_a_bad_byte_is_replaced_and_one_message_names_the_cure(panel, given, shown):
    result = panel.run("text", input=given)
    assert (result.returncode, panel.lines) == (0, shown)
    assert re.fullmatch(b"ws0010ctl: .*not UTF-8.*iconv\n", result.stderr)


def test_the_model_string_of_a_pi(tmp_path):
    model = "Raspberry Pi 4 Model B Rev 1.4"
    assert Folder(tmp_path, "40x2").show("text", input=f"{model}\0\n".encode()).lines == [model, ""]


def test_japanese_takes_two_rows_of_8(panel):
    assert panel.show("text", "雨の日の歌", "山田").dots == \
        typeset("雨の日の歌", MISAKI, 8) + typeset("山田", MISAKI, 8)


@pytest.mark.parametrize("lines", [("바다", "별"), ("这里", "歌"), ("ไทย", "x")])
def test_other_scripts_take_one_row_of_16(panel, lines):
    assert panel.show("text", *lines).dots == typeset(" ".join(lines), UNIFONT, 16)


def test_four_rows_of_8_make_two_of_16(tmp_path):
    assert Folder(tmp_path, "100x32").show("text", "바다", "별").dots == \
        typeset("바다", UNIFONT, 16, 100) + typeset("별", UNIFONT, 16, 100)


def test_arabic_is_joined(panel):
    forms = ("MEEM FINAL", "YEH MEDIAL", "SEEN MEDIAL", "NOON INITIAL")
    joined = "".join(unicodedata.lookup(f"ARABIC LETTER {form} FORM") for form in forms)
    assert panel.show("text", "نسيم").dots == typeset(joined, UNIFONT, 16, right=True)


@pytest.mark.parametrize("font", [UNIFONT, "Unifont"])
def test_a_chosen_font(panel, font):
    assert panel.show("text", "--font", font, "Hi 雨").dots == typeset("Hi 雨", UNIFONT, 16)


@pytest.mark.parametrize("font", ["Nonesuch", "/no/such/file", __file__])
def test_a_wrong_font_is_named(panel, font):
    result = panel.run("text", "--font", font, "a")
    assert result.returncode == 1 and font.encode() in result.stderr


@pytest.mark.parametrize("size, package", [("16x2", b"fonts-unifont"), ("8x1", b"fonts-misaki")])
def test_a_missing_font_names_its_package(tmp_path, size, package):
    panel = Folder(tmp_path, size, fonts=())
    assert package in panel.run("text", "a 雨").stderr
    assert panel.lines[0] == "a 雨"


def test_more_accents_than_slots_are_drawn_if_the_driver_may_not(panel):
    assert panel.show("text", "ąćęłńóśźż").lines[0] == "ąćęłńóśźż"
    (panel.path / "text_mode").write_text("rom\n")
    assert panel.show("text", "ąćęłńóśźż").graphic


@pytest.mark.parametrize("given, shown", [
    ("☀ 21°C", "☀ 21°C"), ("Fire 🔥", "Fire"), ("🔥 Fire", "Fire"), ("a 🔥🔥 b", "a b"),
    ("🎵 Blue", "♪ Blue"), ("ok 👍🏽 then", "ok then"), ("👨‍👩‍👧 family", "family"),
    ("❤️‍🔥 hot", "❤ hot"), ("run 🏃‍♀️", "run"), ("🇩🇪 Radio", "DE Radio"), ("1️⃣ one", "1 one"),
    ("21℃ 𝓕𝓲𝓻𝓮", "21°C Fire"), ("\ue000x\ufffd", "x?"), ("🔥" * 20 + "late", "late"),
    ("0.5‰", "0.5‰"), ("20 │ 45 ━ ┌┄┐", "20 │ 45 ━ +-+"), ("B♭ F♯", "Bb F#"),
    ("₱500 a≡b ⌀4", "?500 a?b ?4"), ("₹5 10⁻⁶", "₹5 10⁻⁶"),
    ("✧ Song ✧", "Song"), ("a\u2028b", "a b"), ("⠋ work", "work"),
    ("1⅓ 1½ ⅓", "1 1⁄3 1½ 1⁄3"), ("★★☆ 🟢a 🔴b", "★★* ✓a ●b"),
])
def test_a_symbol_is_no_reason_to_draw(panel, given, shown):
    assert panel.show("text", given, "Wind 12 km/h").lines == [shown, "Wind 12 km/h"]


@pytest.mark.parametrize("kinds, first, last, vanish", [
    ("SP", 0xA0, 0x231A, False), (("Sc", "Sm", "Po", "No"), 0x231A, 0x1F000, False),
    (("So",), 0x25A0, 0x27C0, True), (("So",), 0x1F300, 0x1FB00, True)])
def test_property_signs_never_vanish_and_pictures_are_no_question_marks(
        tmp_path, kinds, first, last, vanish):
    symbols = [chr(code) for code in range(first, last) if chr(code) not in "❓❔"
               and unicodedata.category(chr(code)).startswith(tuple(kinds))
               and unicodedata.bidirectional(chr(code)) not in ("R", "AL", "AN")]
    panel, dice = Folder(tmp_path, "64x4"), random.Random(0)
    for _ in range(15):
        line = "Q".join(["", *dice.sample(symbols, 15), ""])
        panel.erase()
        panel.run("text", line, "kept")
        assert ("?" if vanish else "QQ") not in panel.lines[0] and panel.lines[1] == "kept", line


def test_text_stays_text_where_dots_cannot_cover_the_glass(tmp_path):
    panel = Folder(tmp_path, "20x4").set(font_table_available="japanese russian auto")
    lines = ["Щедрый вечер", "Хор Юность", "Жизнь", "Фильм"]
    assert panel.run("text", *lines).stderr.count(b"font_table set to auto") == 1
    assert panel.lines == lines
    assert panel.set(font_table="auto").show("text", *lines).lines == lines
    for drawn in (["--font", "MisakiGothic", "雨の日"], ["--font", "Unifont", "Hi"]):
        panel.erase()
        assert panel.run("text", *drawn).returncode == 0 and panel.graphic


@pytest.mark.parametrize("line, shown", [
    ("Now: שלום עולם זה שיר ארוך מאוד", "Now: " + "שלום עולם ז"[::-1]),
    ("שיר: a long English title", "a long Engl :ריש")])
@pytest.mark.parametrize("command", [["text"], ["scroll", "-n", "0"]])
def test_a_line_is_cut_in_reading_order(panel, line, shown, command):
    assert panel.run(*command, line).returncode == 0
    assert panel.lines[0] == shown


@pytest.mark.parametrize("words", [["바다" * 3], ["שלום " * 4], ["x" * 256], ["--row=1", "x" * 256]])
def test_a_line_that_the_driver_cannot_scroll_is_cut_with_a_message(panel, words):
    result = panel.run("text", *words)
    assert result.returncode == 0
    assert re.fullmatch(b"ws0010ctl: .* cut; 'ws0010ctl scroll' .*\n", result.stderr)


@pytest.mark.parametrize("first, shown", [("🎵 Blue", ["♪ Blue", "ERROR"]), ("바다", ["ERROR", ""])])
def test_follow_always_shows_the_newest_line(panel, first, shown):
    assert panel.show("text", "--follow", input=f"{first}\nERROR\n".encode()).lines == shown


def test_a_huge_line_of_mixed_directions_takes_under_a_second(tmp_path):
    (tmp_path / "line").write_text("ab שלום 12 " * 66000 + "the end\n")
    status, _, panel = limited(tmp_path, f"$ctl text --wrap --follow <{tmp_path}/line")
    assert status == 0 and "end" in panel.lines[1]


def test_alignment_is_by_cells(panel):
    assert panel.show("text", "--right", "21°C", "żółw").lines == [
        "21°C".rjust(16), "żółw".rjust(16)]
    assert panel.show("text", "--center", "21°C", "x" * 20).lines == ["      21°C", "x" * 20]


def test_wrap(tmp_path):
    panel = Folder(tmp_path, "20x4")
    assert panel.show("text", "--wrap", "The quick brown fox jumps over", "x" * 23).lines == [
        "The quick brown fox", "jumps over", "x" * 20, "xxx"]
    assert Folder(tmp_path).show("text", "--wrap", "The quick brown fox jumps over the", "dog"
                                 ).lines == ["The quick brown", "fox jumps over the dog"]


def test_a_pipe_shows_at_once(panel):
    with panel.running("text") as tool:
        tool.stdin.write(b"a\n")
        wait_for(lambda: panel.lines == ["a", ""])
        tool.stdin.write(b"b")
        wait_for(lambda: panel.lines == ["a", "b"])
        tool.stdin.write(b"c\nd\n")
        wait_for(lambda: panel.lines == ["a", "bc"])
        panel.show("text", "Other")
        tool.stdin.write(b"dropped\n" + b"\xff" * 2000000)
        tool.stdin.close()
        assert tool.wait(30) == 0
    assert (panel.lines, panel.read("said")) == (["Other", ""], b"")


@pytest.mark.parametrize("command, file", [
    ("text", "text"), ("scroll -n 1", "text"), ("notify -t 1", "alert")])
def test_the_writer_goes_on_to_its_end_while_the_first_rows_show(panel, command, file):
    with panel.running(*command.split()) as tool:
        tool.stdin.write(b"a\nb\n")
        wait_for(lambda: panel.read(file).split() == [b"a", b"b"])
        for pause in (0, 1.5):
            time.sleep(pause)
            assert tool.stdin.write(b"more\n" * 100000) == 500000
        tool.stdin.close()
        assert tool.wait(30) == 0


def test_dd_copies_all_and_its_progress_takes_one_row(panel):
    copy = ("{ for i in 1 2 3 4 5 6; do echo x; sleep 0.6; done; } | "
            f'LC_ALL=C dd bs=2 of={panel.path}/copy status=progress 2>&1 | "$@"')
    subprocess.run(["bash", "-o", "pipefail", "-c", copy, "bash", *panel.command("text")],
                   env=panel.environment, check=True)
    assert panel.read("copy") == b"x\n" * 6
    assert re.fullmatch(r"\d+ bytes copied.*\n6\+0 records in", "\n".join(panel.lines))


@pytest.mark.parametrize("given, shown", [
    (b"10%\r20%\rok\r\nnext\r", ["ok", "next"]), (b"a\nb\nc\n\fd", ["d", ""]),
    (b"a\nb\n\033[H\033[2Jc\n", ["c", ""]), ("ae\u0301\bb\n\b\bc".encode(), ["ab", "c"]),
    (b"\033]P0ffffffa\033[Lx1y1;b\033[1m\017c\033(B", ["abc", ""])])
def test_text_is_read_as_the_driver_reads_it(panel, given, shown):
    assert panel.show("text", input=given).lines == shown


@pytest.mark.parametrize("command, file, rows", [
    ("text", "text", ["Garage", "door open"]), ("scroll", "text", ["Garage", "door open"]),
    ("notify -t 0.1", "alert", ["Garage", "door open"]),
    ("text --row 1", "row1", ["Garage door open"])])
def test_surplus_arguments_join_the_last_row(panel, command, file, rows):
    panel.show(*command.split(), "Garage", "door", "", "open")
    assert [row.rstrip() for row in panel.read(file).decode().splitlines()] == rows


def test_follow(panel):
    with panel.running("text", "--follow") as tool:
        for more, shown in ((b"a\nb\nc\n", ["b", "c"]), (b"d\r\n", ["c", "d"]),
                            (b"10%\r", ["d", "10%"]), (b"9\r", ["d", "9"]),
                            (b"\rWait |", ["d", "Wait |"]), (b"\b/", ["d", "Wait /"]),
                            (b"\b", ["d", "Wait"]), (b"\nok\n", ["Wait", "ok"])):
            tool.stdin.write(more)
            wait_for(lambda: panel.lines == shown)


def test_pv_keeps_to_one_row(panel):
    count = '{ echo Copying; seq 400 | pv -f -b -i 0.2 -L 1000 2>&1 >/dev/null; } | "$@"'
    subprocess.run(["sh", "-c", count, "sh", *panel.command("text", "--follow")],
                   env=panel.environment | {"LC_ALL": "C"}, check=True)
    assert panel.lines == ["Copying", "1.46KiB"]


def limited(tmp_path, command):
    """Run a pipeline around $ctl with 300 MB; return its status, its words and the panel."""
    panel = Folder(tmp_path, program=PLAIN)
    result = subprocess.run(
        ["bash", "-c", f"ulimit -v 300000 -t 1; ctl='{PLAIN} --panel {tmp_path}'; {command}"],
        capture_output=True, text=True, timeout=60, env=panel.environment)
    return result.returncode, result.stderr, panel


@pytest.mark.parametrize("source, first", [("yes | head", "y"), ("seq 2000000", "1")])
def test_a_long_pipe_gives_its_first_rows(tmp_path, source, first):
    status, _, panel = limited(tmp_path, f"{source} | $ctl text")
    assert (status, panel.lines[0]) == (0, first)


def test_an_endless_pipe_shows_at_once(panel):
    with subprocess.Popen(["yes"], stdout=subprocess.PIPE) as yes, subprocess.Popen(
            panel.command("text"), stdin=yes.stdout, env=panel.environment) as tool:
        try:
            wait_for(lambda: panel.lines == ["y", "y"])
        finally:
            yes.kill()
    assert tool.returncode == 0


@pytest.mark.parametrize("command, reason", [
    ("$ctl text </dev/zero", "1 MiB"), ("$ctl scroll </dev/zero", "1 MiB"),
    ("$ctl picture /dev/zero", "zeros"),
    ("tr '\\0' a </dev/zero | $ctl scroll", "1 MiB"),
    ("printf %100001s | $ctl scroll", "100000 characters"),
    ("yes | $ctl picture", "64 MiB"),
    ("{ echo P1; yes ''; } | $ctl picture", "blanks"),
    ("echo P5 11000 11000 255 | $ctl picture", "120 megapixels"),
    ("echo P4 65536 1 | $ctl picture", "65535 pixels"),
])
def test_limits(tmp_path, command, reason):
    status, said, panel = limited(tmp_path, command)
    assert status == 1 and reason in said
    assert panel.lines == panel.dots == []


def test_an_endless_line_is_refused(tmp_path):
    """Its start may have shown by then."""
    status, said, _ = limited(tmp_path, "tr '\\0' a </dev/zero | $ctl text")
    assert status == 1 and "1 MiB" in said


def test_scroll_takes_a_temperature_and_names_the_dashes(panel):
    assert panel.show("scroll", "-5°C outside").lines[0] == "-5°C outside"
    assert panel.show("scroll", "--times=1", "--", "-x").lines[0] == "-x"
    result = panel.run("scroll", "-x marks")
    assert result.returncode == 2 and b"put -- before" in result.stderr


@pytest.mark.parametrize("size", SIZES)
def test_a_bar_is_exact_to_one_dot(tmp_path, size):
    panel = Folder(tmp_path, size)

    def lit(percent):
        panel.show("bar", "Vol", str(percent))
        if panel.graphic:
            return panel.dots[11].count("#")
        return sum(" ▏▍▌▊█".find(cell) for cell in "".join(panel.lines) if cell in "▏▍▌▊█")

    whole = lit(100)
    assert whole == (5 * (panel.columns - 4) if panel.rows == 1 else
                     panel.width if panel.graphic else 5 * panel.columns)
    for dots in (0, 1, 7, whole - 1):
        assert lit(round(100 * dots / whole, 3)) == dots
    lit(0)
    assert panel.dots[14] == "#" * whole if panel.graphic else "____" in "".join(panel.lines)


@pytest.mark.parametrize("typed", [[" 22%"], ["22 %"], ["22", "%"], ["22\u202f%\r\n"], ["21,9"]])
def test_a_percentage_as_df_and_people_write_it(panel, typed):
    assert panel.show("bar", "Disk", *typed).lines == ["Disk         22%", "███▌" + "_" * 12]


@pytest.mark.parametrize("typed", [[""], ["%"], ["2 2"], ["2", "2"], ["22%%"], ["1,2,3"], ["-1"],
                                   ["100,1"], [b"\xff"]])
def test_what_is_no_percentage_is_refused(panel, typed):
    result = panel.run("bar", "Disk", *typed)
    assert result.returncode == 2 and b"from 0 to 100" in result.stderr


def test_large_letters_keep_clear_of_the_bar(panel):
    dots = panel.show("bar", "바다바다바다", "100").dots
    start = dots[3].rindex(".") + 1
    assert 20 < start < 60 and not any("#" in row[start - 3:start] for row in dots)


ALPHABET = "abcXYZ 019-éżЖΩ€♪"


@pytest.mark.parametrize("seed", range(4))
def test_property_any_saved_form_in_any_pieces_shows_the_same(panel, seed):
    dice = random.Random(seed)
    for _ in range(12):
        lines = ["x" + "".join(dice.choices(ALPHABET, k=dice.randrange(30))) for _ in range(2)]
        noisy = ["".join(letter + dice.choice(["", "", "\033[1;32m", "\a"]) for letter in line)
                 for line in lines]
        text = unicodedata.normalize(dice.choice(["NFC", "NFD"]),
                                     dice.choice(["\n", "\r\n"]).join(noisy))
        data = text.encode(dice.choice(["utf-8", "utf-8-sig"]))
        panel.erase()
        cuts = sorted(dice.choices(range(len(data)), k=3))
        with panel.running("text") as tool:
            for start, end in zip([0, *cuts], [*cuts, None]):
                tool.stdin.write(data[start:end])
                time.sleep(0.03)
            tool.stdin.close()
            assert tool.wait(60) == 0
        assert panel.lines == [line.rstrip() for line in lines], data


@pytest.mark.parametrize("seed, size", enumerate(SIZES))
def test_property_any_bytes_give_a_screen(tmp_path, seed, size):
    dice = random.Random(seed)
    panel = Folder(tmp_path, size)
    pieces = [piece.encode() for piece in
              ("\033", "[", "]", "\n", " ", "a", "ש", "لا", "雨", "별", "\u0301", "\u202e", "バ", "😀")]
    for _ in range(20):
        data = b"".join(dice.choice(pieces) if dice.random() < 0.98 else dice.randbytes(2)
                        for _ in range(dice.randrange(80)))
        command = dice.choice(["text", "text --wrap --follow", "scroll -n 1 -d 0"])
        panel.erase()
        assert panel.run(*command.split(), input=data).returncode == 0, data
        assert len(panel.dots) == panel.height or len(panel.lines) == panel.rows
        assert all(len(line) <= (256 if "text" == command else panel.columns)
                   and not re.search("[\0-\37]", line) for line in panel.lines), data


def test_property_wrapping_loses_no_word(tmp_path):
    dice = random.Random(0)
    panel = Folder(tmp_path, "20x4")
    for _ in range(30):
        words = ["".join(dice.choices("abéЖ", k=dice.randint(1, 20))) for _ in range(4)]
        assert " ".join(panel.show("text", "--wrap", " ".join(words)).lines).split() == words


KOREAN = ["text 바다 Two", "scroll -n 1 -d 0 " + "바다" * 30, "notify -t 0.1 바다", "bar 바다 50"]


@pytest.mark.parametrize("size", ["20x4", "16x4", "40x2"])
@pytest.mark.parametrize("command", KOREAN)
def test_a_large_module_does_not_draw_unasked(tmp_path, command, size):
    panel = Folder(tmp_path, size)
    result = panel.run(*command.split())
    assert result.returncode == 0 and result.stderr.count(b"\n") == 1 and b"--font" in result.stderr
    assert panel.read("bitmap") == panel.read("alert_bitmap") == b""
    assert (panel.read("text") + panel.read("alert")).startswith("바다".encode())


@pytest.mark.parametrize("command", [
    *(command.replace(" ", " --font unifont ", 1) for command in KOREAN), "picture"])
def test_graphic_mode_on_a_20x4_gets_one_warning(tmp_path, command):
    panel = Folder(tmp_path, "20x4")
    result = panel.run(*command.split(), input=b"P1 2 1 1 0")
    assert result.returncode == 0 and result.stderr.count(b"\n") == 1
    assert b"graphic mode, which a 20x4 module may lack" in result.stderr
    assert any(panel.read("bitmap") + panel.read("alert_bitmap"))
    Folder(tmp_path, "16x2").show(*command.split(), input=b"P1 2 1 1 0")
