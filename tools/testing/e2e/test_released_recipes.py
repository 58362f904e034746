# SPDX-License-Identifier: GPL-2.0-only
"""Recipes that only the manual of 0.3.0 has. Owners have copied them, so they keep working."""

import pytest

import released
from helpers import MANUAL
from machine.boot import TOP, boot
from machine.wirings import WIRINGS
from recipes import recipes_in, run_recipe


@pytest.fixture(scope="module")
def recipes():
    return recipes_in(released.file("0.3.0", MANUAL.relative_to(TOP) / "recipes.rst").decode())


def test_clock(recipes):
    run = run_recipe(recipes["A clock"], """
        date -s '2027-03-05 12:34:56'; sh recipe & usleep 500000; glance first
        sleep 5; glance later; kill $!""")
    assert run["first"].lines == ["Fri 05 Mar 2027", "12:34:56"]
    assert run["later"].lines[1] == "12:35:01"


def test_logo(recipes):
    raster = run_recipe(recipes["A logo"], "sh recipe; look logo")["logo"].raster
    assert raster[:80:10] == bytes([0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C])
    assert sum(map(bool, raster)) == 8


def test_dimming(recipes):
    run = run_recipe(recipes["Dimming at night"], """
        for hour in 23 08 03 21; do
            date -s "2027-03-05 $hour:00:00"; sh recipe; look $hour
        done""")
    assert [look.light for look in run.looks.values()] == ["dim", "lit", "dim", "lit"]


def test_dimming_leaves_a_dark_panel_dark(recipes):
    run = run_recipe(recipes["Dimming at night"], """
        cd /sys/class/ws0010/panel0; date -s '2027-03-05 23:00:00'; sh /files/recipe
        echo 5 >blank_timeout; sleep 3600; sh /files/recipe; look blanked
        echo off >panel_power; date -s '2027-03-06 08:00:00'; sh /files/recipe; look off""")
    assert [look.light for look in run.looks.values()] == ["dark", "dark"]


def test_address_at_boot(recipes):
    run = boot(WIRINGS["6800-4"], """
        : >/tmp/addresses; rm /bin/hostname; cp hostname /bin
        timeout 9 dash recipe & sleep 2; start
        echo '192.168.1.20 fd00::1 ' >/tmp/addresses; wait; look address""",
               {"recipe": recipes["The IP address at boot"],
                "hostname": b'#!/bin/sh\ncase $1 in -I) cat /tmp/addresses ;; *) echo pi ;; esac'})
    assert run["address"].lines == ["pi", "192.168.1.20"]
