# SPDX-License-Identifier: GPL-2.0-only
"""Overlay parameters, with the panel wired as each one says."""

import pytest

from machine.boot import boot
from machine.wirings import Wiring

SERIAL = "bus=serial padded=1 "
LINES = {
    "ws0010,pin_d4=1,pin_d5=2,pin_d6=3,pin_d7=5,pin_en=9,pin_rs=10,pin_bl=12":
        "bus=6800 d4=1 d5=2 d6=3 d7=5 e=9 rs=10",
    "ws0010,pin_d7=12,pin_d0=7,pin_d1=8,pin_d2=9,pin_d3=10,pin_wr=2,pin_rd=3,readback":
        "bus=8080 d0=7 d1=8 d2=9 d3=10 d4=6 d5=13 d6=19 d7=12 rs=20 rw=2 e=3 may_drive=1",
    "ws0010,raspdac_v2": "bus=6800 d4=25 d5=24 d6=23 d7=15 e=8 rs=7",
    "ws0010,raspdac_v3": "bus=6800 d4=25 d5=24 d6=23 d7=27 e=8 rs=7",
    "ws0010-spi,spi0-1,speed=3333333": SERIAL + "scl=80 sdi=81 cs=84",
    "ws0010-spi,spi1-2,mode=0": SERIAL + "scl=88 sdi=89 cs=93",
    "ws0010-spi,spi2-0,mode=3,write_delay_us=600":
        SERIAL + "scl=96 sdi=97 cs=99 instruction_us=600",
    "ws0010-spi-gpio,pin_scl=5,pin_sdi=6,pin_cs=7,mode=0": "bus=serial scl=5 sdi=6 cs=7",
    "ws0010-i2c,addr=0x27,all_font_tables":
        "bus=6800 rs=64 rw=65 e=66 d4=68 d5=69 d6=70 d7=71",
}


@pytest.mark.parametrize("line", LINES)
def test_parameters(line):
    run = boot(Wiring(line, LINES[line]).plus("font_table=russian").sized(20, 4),
               r"start; printf 'a\nb\nc\n0123456789abcdefghij' >/dev/lcd; look text")
    assert run["text"].lines == ["a", "b", "c", "0123456789abcdefghij"]
    assert run["text"].table == 2


def test_backpack_at_another_address_is_not_found():
    run = boot(Wiring("ws0010-i2c,addr=0x3f", ""), "start; note found ls /sys/bus/i2c/devices $P")
    assert "-003f" in run.notes["found"].text
    assert run.notes["found"].status != 0
