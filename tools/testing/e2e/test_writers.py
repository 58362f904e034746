# SPDX-License-Identifier: GPL-2.0-only
"""Whole screens, however Debian's shells and Python cut them into writes."""

import pytest

from helpers import on
from machine.boot import boot
from machine.wirings import WIRINGS

PANEL = WIRINGS["6800-4"]
COMMANDS = {
    r"""bash -c "echo -e 'A\nB\n'" """: ["A", "B"],
    r"""bash -c "printf 'A\nB\nC\n'" """: ["A", "B"],
    r"""bash -c 'lines=$(printf "A\nB\nC"); echo "$lines"'""": ["A", "B"],
    r"""bash -c 'seq 300 | while read n; do echo $n; done'""": ["1", "2"],
    r"""bash -c "echo -n 'CPU '; echo 45C" """: ["CPU 45C", ""],
    r"""dash -c "echo -n 'CPU '; echo 45C; echo up" """: ["CPU 45C", "up"],
    r"""dash -c "printf 'A\nB\nC\n'" """: ["A", "B"],
    r"""python3 -u -c "print('Hello')" """: ["Hello", ""],
    r"""python3 -u -c "print('Now', 'żółw\nB')" """: ["Now żółw", "B"],
    r"""python3 -u -c "print('A', 1); print('B', 2); print('C')" """: ["A 1", "B 2"],
}


@on("6800-4", "i2c")
def test_pieces_make_one_screen(wiring):
    run = boot(wiring, "start; export LC_ALL=C.UTF-8 PYTHONUTF8=1\n" + "".join(
        f"put text 'old old old\\nrows'; {command} >$P/text; usleep 150000; glance {n}\n"
        for n, command in enumerate(COMMANDS)))
    assert dict(zip(COMMANDS, (look.lines for look in run.looks.values()))) == COMMANDS


@pytest.mark.parametrize("rows", [2, 4])
def test_the_same_lines_again_send_nothing(rows):
    """With rows left over, only a form feed starts a new screen."""
    start = "" if rows == 2 else r"printf '\f';"
    run = boot(PANEL.sized(20, rows), rf"""
        start; put text 'one\ntwo'; sleep 1; sim zero
        note bash bash -c "printf 'one\ntwo\n' >$P/text
                 for n in {{1..30}}; do {start} echo one; echo two; usleep 50000; done >$P/text"
        look again""")
    assert (run.text("bash"), run["again"].lines[:2]) == ("", ["one", "two"])
    assert run["again"].counts["last_cycle"] == 0


@pytest.mark.parametrize("file", ["text", "row0"])
def test_the_start_of_the_same_line_changes_no_cell(file):
    run = boot(PANEL, rf"""
        start; old() {{ put text 'abcd\n\n'; exec 3>$P/{file}; printf ab >&3; }}
        old; glance kept; read -r row <$P/row0; note read echo "$row"; sleep 1; glance late
        old; printf x >&3; glance differs
        old; printf '\033[Lx3y0;%300s' X >/dev/lcd; printf '\033[Lx5y0;Y' >/dev/lcd
        sleep 1; glance other""")
    assert {name: look.lines[0] for name, look in run.looks.items()} == dict(
        kept="abcd", late="ab", differs="abx", other="ab   Y")
    assert run.text("read") == "ab"


@pytest.mark.parametrize("file", ["text", "alert"])
@pytest.mark.parametrize("command", [
    r"""bash -c "printf 'one\ntwo\n'" """, r"""python3 -u -c "print('one'); print('two')" """])
def test_the_same_screen_from_a_new_open_sends_nothing(file, command):
    run = boot(PANEL, f"""
        start; {command} >$P/{file}; sleep 1; sim zero
        {command} >$P/{file}; sleep 1; look again""")
    assert (run["again"].lines, run["again"].counts["last_cycle"]) == (["one", "two"], 0)


@pytest.mark.parametrize("file", ["text", "alert"])
def test_lines_go_on_however_slowly_they_come(file):
    run = boot(PANEL, "start\n" + "".join(
        f"{{ echo Host; usleep {ms}000; printf 'Disk '; usleep {ms}000; echo {ms}; }} >$P/{file}\n"
        f"sleep 1; glance {ms}\n" for ms in (35, 90, 300, 9000)))
    assert {ms: look.lines for ms, look in run.looks.items()} == {
        ms: ["Host", f"Disk {ms}"] for ms in ("35", "90", "300", "9000")}


@pytest.mark.parametrize("file", ["text", "alert"])
@pytest.mark.parametrize("writer", ["seq 999999", "while :; do echo $((n += 1)); done"])
def test_a_writer_that_never_pauses_gets_new_screens(file, writer):
    run = boot(PANEL, f"""
        start; share_one_cpu; {{ {writer}; }} >$P/{file} &
        usleep 150000; note early cat $P/{file}; usleep 50000; note late cat $P/{file}; kill $!""")
    early, late = (int(run.text(name).split()[0]) for name in ("early", "late"))
    assert 1 < early < late and early % 2 == late % 2 == 1


def test_a_writer_that_gets_no_further_does_not_keep_old_text():
    loops = [r"printf '\033[0m'", r"printf '\f'", r"printf '\rol'", "printf ol >$P/row0"]
    run = boot(PANEL, "start\n" + "".join(rf"""
        put text 'old\nrows'; while :; do {loop}; usleep 20000; done >$P/text &
        usleep 300000; glance {n}; kill $!""" for n, loop in enumerate(loops)))
    assert [look.lines for look in run.looks.values()] == [
        ["", ""], ["", ""], ["ol", ""], ["ol", "rows"]]


def test_loops_on_one_open_file():
    loops = {r"echo a$n; echo b$n": "b", r"printf 'a%d\nb%d' $n $n | cat": "b",
             r"printf '\f'; echo a$n; printf b$n": "b", r"printf '\fa%d\n' $n": "",
             r"printf '\ra%d' $n": "", r"printf '\033[H\033[Ja%d' $n": ""}
    run = boot(PANEL, "start\n" + "".join(rf"""
        put text 'old\nold'; sim film
        bash loop{n} >$P/text; look {n}; film {n}""" for n in range(len(loops))),
               {f"loop{n}": f"for n in {{1..8}}; do {loop}; usleep 50000; done".encode()
                for n, loop in enumerate(loops)})
    for n, second in enumerate(loops.values()):
        seen = [shot.lines for shot in run.films[str(n)]]
        assert all([f"a{i}", second and f"b{i}"] in seen for i in range(3, 9)), seen
        assert run[str(n)].lines == ["a8", second and "b8"]


def test_screens_written_flat_out():
    """bash sends each line by itself: only its going on tells that from one long text."""
    run = boot(PANEL, r"""
        start
        dash -c 'for n in 1 2 3; do printf "a%d\nb%d\n" $n $n; done' >$P/text; look ended
        dash -c 'for n in 1 2 3; do printf "a%d\nb%d" $n $n; done' >$P/text; look unended
        bash -c 'for n in {1..3000}; do printf "a\nb\n"; done; printf "a3\nb3\n"' >$P/text
        look lines""")
    assert [look.lines for look in run.looks.values()] == [["a3", "b3"]] * 3


@pytest.mark.parametrize("pieces", [
    "{ echo one; echo two; } >$P/text",
    "{ printf o; usleep 10000; printf 'ne\\ntwo'; } >$P/text",
    r"printf '\fone\n' >/dev/lcd; usleep 50000; printf two >/dev/lcd"])
def test_the_same_screen_in_pieces_is_no_change(pieces):
    run = boot(PANEL, rf"""
        start; put text 'one\ntwo'; put blank_timeout 5; sim film
        for n in $(seq 12); do {pieces}; sleep 1; done; film pieces
        printf '\fone\n' >/dev/lcd; look changed""")
    lights = [shot.light for shot in run.films["pieces"]]
    assert lights.index("dark") == len(lights) - 1
    assert run["changed"].lines == ["one", ""]


def test_escapes_after_a_clear_reach_the_chip():
    run = boot(PANEL, r"""
        start; put text before; exec 3>/dev/lcd; printf '\f' >&3
        for n in 1 2 3 4 5 6; do printf '\033[LC' >&3; usleep 4000; done; glance busy""")
    assert (run["busy"].lines, run["busy"].underline) == (["", ""], True)


def test_a_read_that_spans_a_change():
    run = boot(PANEL, r"""
        start; put text 'short\nrows'; exec 3<$P/text 4<$P/text
        note whole dd bs=99 count=1 status=none <&3; note start dd bs=5 count=1 status=none <&4
        put text 'żżżżżżżż\nżżżżżżżż'
        note rest cat <&4; note other cat $P/text; note tail cat <&3""")
    old = b"short           \nrows            \n"
    assert run.notes["whole"].output + run.notes["tail"].output == old
    assert run.notes["start"].output + run.notes["rest"].output == old
    assert run.text("other").split() == ["żżżżżżżż"] * 2


def test_a_letter_of_several_bytes_is_one_column():
    run = boot(PANEL, r"""
        start; lcd() { printf "$2" >/dev/lcd; look $1; }
        lcd bytes '\fäb\033[Lx2;c'; put encoding raw; lcd raw '\fäb\033[Lx2;c'""")
    assert (run["bytes"].lines[0], run["raw"].lines[0][2:]) == ("äbc", "c")
