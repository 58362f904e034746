# SPDX-License-Identifier: GPL-2.0-only
"""The manual's recipe for LCDproc, with Debian's package on the real driver."""

import re

import pytest

from helpers import every
from recipes import RECIPES
from system import boot_system

# A client that changes both rows at once, as often as LCDd draws.
CLIENT = r"""
    exec 3<>/dev/tcp/127.0.0.1/13666; cat <&3 >/dev/null &
    printf '%s\n' hello 'screen_add s' 'screen_set s -priority alert' \
        'widget_add s a string' 'widget_add s b string' >&3
    for n in $(seq 10 60); do
        printf 'widget_set s a 1 1 "|Caf\351 %s+"\nwidget_set s b 1 2 "+--%s"\n' $n $n >rows
        cat rows >&3; sleep 0.125
    done; kill $!"""


@pytest.mark.system
def test_lcdproc_shows_whole_screens_for_an_ordinary_user(tmp_path):
    run = boot_system(tmp_path, """
        as pi sh /recipe 2>/dev/null & sleep 2; glance server
        as pi lcdproc -f & for n in $(seq 7); do sleep 4; glance $n; done
        as pi bash /client & sleep 1; sim film; sleep 4; film both""",
                      {"recipe": RECIPES["LCDproc"], "client": CLIENT})
    assert run["server"].lines[1].startswith("Cli: 0")
    assert any(re.fullmatch(r"CPU \[.*%\nU.*S.*N.*I.*", "\n".join(look.lines))
               for look in run.looks.values())

    # The chip takes one cell at a time, so judge the screens that stayed for a while.
    film = run.films["both"]
    stayed = ["\n".join(shot.lines) for shot, later in zip(film, film[1:])
              if later.at - shot.at > 5e6]
    assert len(stayed) > 25
    assert every(re.fullmatch(r"\|Café (\d\d)\+\n\+--\1", screen) for screen in stayed)
