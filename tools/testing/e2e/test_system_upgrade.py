# SPDX-License-Identifier: GPL-2.0-only
"""An upgrade under real systemd, up to the reboot. test_install.py has dpkg's part."""

import re

import pytest

import released
from helpers import VERSION
from system import boot_system

pytestmark = pytest.mark.system
SERVICES = [("0.2.0", "ws0010-mpd"), ("0.3.0", "ws0010-mpd"), ("0.3.0", "ws0010-playing")]

# A release's driver, tool and unit run. Then today's files come back, and postinst runs.
SCRIPT = r"""
    units=/usr/lib/systemd/system; mkdir new; cp /usr/bin/ws0010ctl $units/ws0010* new
    printf '[playing]\nrow0 = %%title%% mine\nrow1 = %%artist%% %%currenttime%%\n' \
        >/etc/ws0010/playing.conf
    systemctl start mpd; mpc -q --wait update; mpc -q add song.flac; mpc -q play
    sim steady_rows=1 open_lines=0 lenient=1 wall_clock
    place() { install $1/ws0010ctl /usr/bin; cp $1/$2.service $units; }
    upgrade() {
        what=$1-$2; rmmod ws0010-gpio ws0010-spi ws0010 || exit
        for module in ws0010 ws0010-gpio ws0010-spi; do insmod /$1/$module.ko || exit; done
        udevadm settle
        place /$1 $2; systemctl enable -q --now $2; sleep 3; sim forgive; glance $what-before
        place new $2; sh /postinst configure $1 >/dev/null 2>&1; sleep 3
        sim forgive; glance $what-after; sleep 2; sim forgive; glance $what-later
        note $what-state systemctl show -P ActiveState -P UnitFileState -P NRestarts $2
        note $what-tool /proc/$(systemctl show -P MainPID $2)/exe --version
        note $what-feed as pi ws0010ctl feed my.a=1
        systemctl disable -q --now $2
    }
    """ + "".join(f"upgrade {version} {service}\n" for version, service in SERVICES) \
    + "note journal journalctl -o cat -t ws0010ctl"


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    work, files = tmp_path_factory.mktemp("upgrade"), {}
    for version, service in SERVICES:
        for name, data in released.built(version)[1].items():
            files[name.replace("old", version)] = data
        files[f"{version}/{service}.service"] = released.file(
            version, f"packaging/{service}.service")
    return boot_system(work, SCRIPT, files)


@pytest.mark.parametrize("version, service", SERVICES)
def test_the_service_goes_on_with_the_old_driver(run, version, service):
    name = f"{version}-{service}"
    before, after, later = (run[f"{name}-{when}"].lines for when in ("before", "after", "later"))
    assert before[0].startswith("Été")
    assert after[0] == later[0] == ("Été mine" if service == "ws0010-playing" else "Été")
    assert re.fullmatch(r"Trio +\d:\d\d", after[1]) and later[1] != after[1]
    assert sorted(run.text(f"{name}-state").split()) == ["0", "active", "enabled"]
    assert run.text(f"{name}-tool") == f"ws0010ctl {VERSION}"


def test_the_feed_is_open_again_and_nothing_is_logged(run):
    assert run.text("0.3.0-ws0010-playing-feed") == run.text("journal") == ""
