# SPDX-License-Identifier: GPL-2.0-only
"""Long lines, with scroll_step_ms."""

import pytest

from helpers import on
from machine.boot import boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
TITLE = "The Lark Ascending, for violin"
ACCENTS = "Zażółć gęślą jaźń, a potem wróć"


def held(film, at_least_ms=100):
    """The screens that stayed, and for how many milliseconds."""
    return [(shot.lines or shot.drawn, round((after.at - shot.at) / 1e6))
            for shot, after in zip(film, film[1:]) if after.at - shot.at > at_least_ms * 1e6]


def windows(line, width=16):
    return [((line + "    ") * 2)[n:n + width].rstrip() for n in range(len(line) + 4)]


@pytest.mark.parametrize("line", [TITLE, ACCENTS])
def test_a_long_line_rests_scrolls_and_comes_round(line):
    run = boot(WIRINGS["6800-8"], rf"""
        start; put scroll_step_ms 300; put refresh_interval 0; put text 'still\n{line}   \n'
        sim film; sleep 16; film scroll; note text cat $P/text""")
    screens, times = zip(*held(run.films["scroll"]))
    round_trip = windows(line)
    assert list(screens[:len(round_trip) + 2]) == [
        ["still", window] for window in round_trip + round_trip[:2]]
    assert min(times[0], times[len(round_trip)]) >= 1500
    assert all(295 <= time <= 301 for time in times[1:len(round_trip)])
    assert "dark" not in [shot.light for shot in run.films["scroll"]]
    assert run.text("text").split("\n") == ["still".ljust(16), line]


@pytest.mark.parametrize("write", [
    f"echo '{TITLE}'; echo $n", f"printf 'The '; echo '{TITLE[4:]}'; echo $n"])
def test_a_title_scrolls_on_beside_a_clock(write):
    run = boot(WIRINGS["6800-8"], rf"""
        start; put scroll_step_ms 300; sim film
        for n in $(seq 40); do {{ {write}; }} >$P/text; usleep 230000; done; film clock
        put text 'Another title that is long'; glance other; sleep 1; glance rests""")
    titles = [lines[0] for lines, _ in held(run.films["clock"], 30)][1:]
    assert list(dict.fromkeys(titles))[:20] == windows(TITLE)[:20]
    assert run["other"].lines[0] == run["rests"].lines[0] == "Another title th"


@pytest.mark.parametrize("file", ["/dev/lcd", "$P/text", "$P/row0"])
def test_a_long_line_scrolls_with_no_setting(file):
    line = "IP 192.168.100.123"
    run = boot(PANEL, f"start; echo '{line}' >{file}; look first; sim film; sleep 9; film line")
    screens, times = zip(*held(run.films["line"]))
    assert [lines[0] for lines in screens[:22]] == windows(line)
    assert all(290 <= time <= 301 for time in times[1:22])


def test_dev_lcd_scrolls_what_echo_writes_and_cuts_what_is_placed():
    line = "IP 192.168.100.123"
    scrolled = [r"%s\n", r"%s\r\n", r"\033[H\033[J%s\n", r"\033[H%s\n", r"old\r%s\n",
                r"\033[Lx3y0;\r%s\n", r"\033[31m\033[K%s\033[m\033[K\n", r"%s/\b-\b\n",
                r"\033[Lc%s\033[Lk\n", r"\033[Lx0y1;\n%s\n", r"\033[LI%s\n"]
    cut = ["%s", r"\033[Lx0y0;%s\n", r"\033[1G%s\n", r"\033[Lr\033[Ll%s\n", r"%s\033[Ly0;\n",
           r"%s\n\033[HIP"]
    script = "start"
    for n, form in enumerate(scrolled + cut):
        script += rf"""
            printf '\f' >/dev/lcd; sleep 1; printf '{form}' '{line}' >/dev/lcd
            note {n} cat $P/row0; sleep 3; glance {n}"""
    run = boot(PANEL, script + rf"""
        printf '\fIP ' >/dev/lcd; echo {line[3:]} >/dev/lcd; note opens cat $P/row0
        printf '\fIP ' >/dev/lcd; put text '\n'; echo {line[3:]} >/dev/lcd; note other cat $P/row0
        put encoding raw; printf '\f%s\n' '{line}' >/dev/lcd; sleep 3; glance raw""")
    for n, form in enumerate(scrolled + cut):
        assert run.text(str(n)) == (line if form in scrolled else line[:16]), form
        assert (run[str(n)].lines[0] in windows(line)[1:]) == (form in scrolled), form
    assert (run.text("opens"), run.text("other")) == (line, "   " + line[3:16])
    assert run["raw"].lines[0] == line[:16]


@pytest.mark.parametrize("command", [
    rf"""bash -c "printf '\fone\n{TITLE}\n'" """,
    rf"""python3 -u -c "print('\fone'); print(*'{TITLE}'.split())" """,
    rf"""{{ printf '\033[Hone\nThe '; pause_us 3000; echo '{TITLE[4:]}'; }}"""],
    ids=["bash", "python", "pieces"])
def test_the_same_long_line_again_on_dev_lcd_is_no_change(command):
    run = boot(WIRINGS["6800-8"], f"""
        start; put refresh_interval 0; {command} >/dev/lcd; put blank_timeout 8; sim film
        for n in $(seq 10); do sleep 1; {command} >/dev/lcd; done; film again""")
    *lit, last = run.films["again"]
    assert last.light == "dark" and {shot.lines[0] for shot in lit if shot.lines} == {"one"}
    screens = [lines[1] for lines, _ in held(run.films["again"], 1) if lines]
    assert len(screens) > 18 and screens == windows(TITLE)[:len(screens)]


def test_a_line_scrolls_on_through_a_slow_redraw():
    run = boot(WIRINGS["6800-8"], rf"""
        start; redraw() {{ printf '\f'; pause_us 50000; echo '{TITLE}'; }} >/dev/lcd
        sim film; for n in $(seq 9); do redraw; sleep 1; done; film redrawn
        printf '\f' >/dev/lcd; sleep 1; redraw; look later""")
    assert TITLE[-16:] in [shot.lines[0] for shot in run.films["redrawn"]]
    assert run["later"].lines[0] == TITLE[:16].rstrip()


def test_limits_and_cutting():
    line = "".join(f"{n:03} ż" for n in range(60))
    run = boot(PANEL.sized(20, 4), r"""
        start; put scroll_step_ms 0; cat long >$P/text; sleep 5; glance cut; note cut cat $P/text
        put scroll_step_ms 300; note whole cat $P/text; sleep 5; glance moved
        printf '\033[Hx' >/dev/lcd; sleep 5; glance printed
        put scroll_step_ms 0; glance stopped""", {"long": (line + "\n").encode() * 4})
    assert run["cut"].lines == run.text("cut").split("\n") == [line[:20]] * 4
    assert run.text("whole").split("\n") == [line[:255]] * 4
    assert run["moved"].lines[3] in windows(line, 20)[5:20]
    assert run["printed"].lines[0] == "x" + line[1:20]
    assert run["stopped"].lines[1:] == [line[:20]] * 3


def test_no_timer_runs_while_nothing_can_be_seen_to_move():
    states = {"fits": "put text short", "off": "put panel_power off",
              "picture": "put graphic_mode 1", "blank": "put blank_timeout 3; sleep 3"}
    run = boot(PANEL, """settle_workers
        start; put scroll_step_ms 300; put refresh_interval 0""" + "".join(f"""
        put panel_power on; put graphic_mode 0; put text '{TITLE}'; sleep 2
        {command}; sleep 1; glance {name}; sleep 20; glance {name}-later
        """ for name, command in states.items()), alone=True)
    assert run["blank"].light == "dark"
    for name in states:
        assert run[name].counts["wakeups"] == run[f"{name}-later"].counts["wakeups"]


@on("spi8", "spi8-read")
@pytest.mark.parametrize("mode, limit", [("rom", 16 + 8), ("drawn", 80 + 8)])
def test_a_step_sends_only_the_row_that_moves(mode, limit, wiring):
    run = boot(wiring, rf"""
        start; put text_mode {mode}; put scroll_step_ms 300; put text '{TITLE}\nabcdefghijklmnop'
        usleep 2100000; sim zero; usleep 300000; glance step""")
    assert limit / 2 < run["step"].counts["bytes"] <= limit


@on("6800-4-read", "6800-8-read", "spi8-read", "spi-gpio-read")
@pytest.mark.long
def test_drawn_steps_lose_no_byte_on_a_chip_of_any_speed(wiring):
    speeds = (0, 6, 150, 600)
    run = boot(wiring.plus("write_delay_us=0"), rf"""
        sim wall_clock; start
        for us in {" ".join(map(str, speeds))}; do
            unbind; sim instruction_us=$us; bind
            put text_mode drawn; put scroll_step_ms 300; put text 'still\n\n'; look still-$us
            put text 'still\n{TITLE}'
            sleep 1; sim film zero; sleep 3; film $us; glance end-$us
        done""")
    for us in speeds:
        screens = [lines for lines, _ in held(run.films[str(us)])]
        assert screens[:5] == [["still", window] for window in windows(TITLE)[:5]]
        assert run[f"end-{us}"].counts["reads"] >= run[f"end-{us}"].counts["bytes"]


@pytest.mark.parametrize("wiring", [WIRINGS["6800-4-read"], WIRINGS["spi10-read"],
                                    WIRINGS["6800-8-read"].halves()], ids=["4", "spi", "100x32"])
def test_drawn_steps_notice_an_outage_and_go_on_after_it(wiring):
    run = boot(wiring, rf"""
        sim wall_clock panel=0; start; put text_mode drawn; put scroll_step_ms 300
        put text 'still\n{TITLE}'; sleep 2
        sim health=unplugged; sleep 1; note gone cat $P/status
        sim health=healthy; sleep 1; sim film zero; sleep 2; film back; glance end
        note back cat $P/status""")
    assert (run.text("gone"), run.text("back")) == ("absent", "ok")
    screens = [lines for lines, _ in held(run.films["back"])]
    first = windows(TITLE).index(screens[0][1])
    assert screens[:4] == [["still", window] for window in windows(TITLE)[first:first + 4]]


@on("i2c-read", "6800-8-read", "spi8-read")
def test_every_byte_of_a_picture_is_polled(wiring):
    run = boot(wiring, f"""
        sim wall_clock; start; put graphic_mode 1
        sim zero; put bitmap '{"U" * 160}'; glance picture""")
    assert run["picture"].raster == b"U" * 160
    assert run["picture"].counts["reads"] >= run["picture"].counts["bytes"] > 50


def test_steps_are_at_least_20_ms_apart():
    run = boot(WIRINGS["6800-8"], f"""
        sim wall_clock; start; put scroll_step_ms 1; note value cat $P/scroll_step_ms
        put text '{TITLE}'; sim film; sleep 2; film steps""")
    times = [ms for _, ms in held(run.films["steps"], 1)]
    assert run.text("value") == "1" and len(times) > 20 and set(times[1:]) <= {20}
