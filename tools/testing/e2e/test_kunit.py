# SPDX-License-Identifier: GPL-2.0-only
"""The KUnit suites. Linux 6.1 can pick neither cases nor wirings, and runs them all."""

import fnmatch
import re

import pytest

from machine.boot import MACHINE, TOP, boot

CASES = [case for file in (TOP / "kunit").glob("*-test.c")
         for case in re.findall(r"KUNIT_CASE\w*\((\w+)", file.read_text())]
WIRINGS = re.findall(r'^\t{ "(.+?)", RIG_', (TOP / "kunit/wiring-test.c").read_text(), re.MULTILINE)


def run_suites(parameters="", pattern="*"):
    run = boot(None, "modprobe -a ws0010-gpio ws0010-spi\n"
               f"modprobe ws0010-test {parameters}; find_leaks",
               base="pi.dtb", arguments=f"kunit.enable=1 kunit.filter_glob=ws0010*.{pattern}")
    report = "\n".join(line for line in run.log if "marked slow" not in line)
    assert "not ok" not in report and not re.search("# SKIP(?! not chosen)", report), \
        re.sub(r"(?m)^ *ok \d+ [^#\n]*(# SKIP not chosen)?\n", "", report)
    cases = set(fnmatch.filter(CASES, pattern))
    assert cases and cases <= set(re.findall(r"ok \d+ (?:- )?(\w+)$", report, re.MULTILINE))
    return report


def assert_ran(report, wirings, faults=4):
    """None of these wirings was skipped, and each had that many faults."""
    assert not set(wirings) & set(re.findall(r"(\S+) # SKIP", report))
    assert re.findall(r"(\d+) faults repaired", report) == [str(faults)] * len(wirings)


def pieces():
    """So that the workers can share the wirings. The other machines get one for each bus."""
    if MACHINE.name.startswith("6.1-"):
        return [WIRINGS]
    if MACHINE.name.endswith("-test"):
        return [WIRINGS[start::4] for start in range(4)]
    return [["6800-4", "i2c", "spi8-read"]]


@pytest.mark.long
@pytest.mark.parametrize("wirings", pieces(), ids=lambda wirings: f"from-{wirings[0]}")
def test_kunit_suites(wirings):
    assert len(WIRINGS) >= 24
    assert_ran(run_suites(f"only={','.join(wirings)}"), wirings)


@pytest.mark.debug
@pytest.mark.parametrize("wirings", ["100x32-read,spi10-read", "8080-8-rd,spi8"])
def test_kunit_on_a_few_wirings(wirings):
    assert_ran(run_suites(f"only={wirings}"), wirings.split(","))


@pytest.mark.campaign
@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("wirings, runs", [
    (["i2c-read"], 2), ([name for name in WIRINGS if name != "i2c-read"], 1)],
    ids=["i2c-read", "others"])
def test_campaign_of_faults(wirings, runs, seed):
    """50 on each wiring. KUnit allows a case five minutes, so the slowest takes two runs."""
    stuck = 0
    for run in range(runs):
        report = run_suites(f"faults={50 // runs} seed={seed + 10 * run} only={','.join(wirings)}",
                            "every_fault_is_repaired")
        assert_ran(report, wirings, 50 // runs)
        stuck += sum(map(int, re.findall(r"(\d+) of them by a change of table", report)))
    # A repair that left the function wrong would be cured in the same way, but more often.
    assert stuck <= 50 * sum("spi" not in name for name in wirings) / 6
