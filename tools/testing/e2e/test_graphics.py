# SPDX-License-Identifier: GPL-2.0-only
"""graphic_mode and bitmap."""

import random

import pytest

from helpers import DEFINE_HEART, HEART, assert_refused, on_each_bus
from machine.boot import boot
from machine.wirings import WIRINGS


def picture(rng, density, width=100, height=16):
    size = (width + 7) // 8
    return b"".join(sum((rng.random() < density) << size * 8 - 1 - x
                        for x in range(width)).to_bytes(size, "big") for _ in range(height))


@on_each_bus
def test_pictures_dot_for_dot(wiring):
    rng = random.Random(3)
    pictures = {str(n): picture(rng, density) for n, density in
                enumerate([0.5, 0, 1, 0.002, 0.5, 0.01, 0.03, 0.1, 0.5, 0.01, 0.99, 0] * 2)}
    run = boot(wiring.sized(20, 2), f"""
        start; put graphic_mode 1
        for n in {' '.join(pictures)}; do
            cat $n >$P/bitmap; glance $n; note $n cat $P/bitmap
        done""", pictures)
    for name, raster in pictures.items():
        assert run[name].graphic
        assert run[name].raster == run.notes[name].output == raster


@pytest.mark.parametrize("columns, rows, width, height", [
    (16, 2, 80, 16), (8, 1, 40, 8), (20, 4, 100, 16), (40, 2, 100, 16)])
def test_bitmap_of_other_sizes(columns, rows, width, height):
    raster = picture(random.Random(4), 0.3, width, height)
    run = boot(WIRINGS["6800-4"].sized(columns, rows), """
        start; cat raster >$P/bitmap; put graphic_mode 1; glance shown; note read cat $P/bitmap
        """, {"raster": raster})
    assert run["shown"].raster == run.notes["read"].output == raster


@on_each_bus
def test_offsets_and_writes_that_do_not_fit(wiring):
    raster = picture(random.Random(5), 0.5)
    run = boot(wiring.sized(20, 2), r"""
        start; put graphic_mode 1; cat raster >$P/bitmap
        printf '\0\377' | dd of=$P/bitmap bs=2 seek=20; glance patched
        note long dd if=/dev/zero of=$P/bitmap bs=209 count=1
        note across dd if=/dev/zero of=$P/bitmap bs=100 seek=2 count=1
        note beyond dd if=/dev/zero of=$P/bitmap bs=1 seek=999 count=1
        glance after; note read cat $P/bitmap""", {"raster": raster})

    patched = raster[:40] + b"\0\377" + raster[42:]
    assert run["patched"].raster == run["after"].raster == run.notes["read"].output == patched
    for name in ("long", "across", "beyond"):
        assert_refused(run.notes[name], "File too large")


@on_each_bus
def test_switching_keeps_both_screens_and_shows_no_junk(wiring):
    raster = picture(random.Random(6), 0.2)
    run = boot(wiring.sized(20, 2), rf"""
        start; printf '{DEFINE_HEART}\033[LCż\001' >/dev/lcd; look text
        sim film; cat raster >$P/bitmap; put graphic_mode 1; glance picture
        note mode cat $P/graphic_mode
        put graphic_mode '0\r\n'; glance same; put graphic_mode 1
        printf ' more' >/dev/lcd; look back; put graphic_mode 1; film switches
        """, {"raster": raster})

    assert (run["picture"].raster, run.text("mode")) == (raster, "1")
    assert run["same"] == run["text"]
    assert run["back"].lines == ["ż♥ more", ""] and run["back"].cells[1] == HEART
    assert (run["back"].underline, run["back"].cursor) == (True, 7)
    assert [shot for shot in run.films["switches"] if shot.light != "dark"] == [
        run["text"], run["picture"], run["text"], run["picture"], run["back"], run["picture"]]


@pytest.mark.parametrize("encoding", ["utf-8", "raw"])
def test_text_ends_graphic_mode(encoding):
    picture = bytes(range(160))
    ending = {"echo Hello >/dev/lcd": ["Hello", "rows"], r"printf '\f' >/dev/lcd": ["", ""],
              r"printf '\033[Lk' >/dev/lcd": ["", "rows"], "echo Hello >$P/text": ["Hello", ""],
              "echo Hello >$P/row1": ["old", "Hello"]}
    keeping = [r"printf '\033[Lx1y0;\r\033[H\033[Lc' >/dev/lcd", ": >/dev/lcd",
               "echo Bell >$P/alert; sleep 6"]
    writes = [*ending, *keeping]
    script = f"start; put encoding {encoding}; cat picture >$P/bitmap"
    for n, write in enumerate(writes):
        script += rf"""
            printf '\fold\nrows\n' >/dev/lcd; put graphic_mode 1; sim film
            {write}; sleep 1; glance {n}; film {n}; note {n} cat $P/graphic_mode $P/bitmap"""
    run = boot(WIRINGS["6800-4"], script, {"picture": picture})

    for n, write in enumerate(writes):
        assert run.notes[str(n)].output == b"%d\n" % (write in keeping) + picture, write
        if write in keeping:
            assert run[str(n)].raster == picture, write
        else:
            assert {tuple(shot.lines) for shot in run.films[str(n)] if shot.lines} == {
                tuple(ending[write])}, write


def test_echo_after_the_tools_picture():
    run = boot(WIRINGS["6800-4"], """
        start; ws0010ctl picture face; glance picture; echo Hello >/dev/lcd; look text
        printf 0123456789abcdef >/dev/lcd; ws0010ctl picture face; echo Hi >/dev/lcd; look full""",
               {"face": b"P1 3 1 1 0 1"})
    assert run["picture"].raster[0] == 0xA0 and run["text"].lines == ["Hello", ""]
    assert run["full"].lines == ["Hello", "0123456789abcdef"]
