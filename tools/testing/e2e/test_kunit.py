# SPDX-License-Identifier: GPL-2.0-only
"""The KUnit suites. Linux 6.1 cannot pick cases from a module, and runs them all."""

import fnmatch
import re

import pytest

from machine.boot import MACHINE, TOP, boot

CASES = [case for file in (TOP / "kunit").glob("*-test.c")
         for case in re.findall(r"KUNIT_CASE\w*\((\w+)", file.read_text())]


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


def test_kunit_suites():
    """The other machines get a wiring for each bus. Linux 6.1 ignores that parameter too."""
    if MACHINE.name.endswith("-test"):
        assert "# SKIP" not in run_suites()
    else:
        assert run_suites("only=6800-4,i2c,spi8-read").count("faults repaired") == 3


@pytest.mark.debug
@pytest.mark.parametrize("wirings", ["100x32-read,spi10-read", "8080-8-rd,spi8"])
def test_kunit_on_a_few_wirings(wirings):
    report = run_suites(f"only={wirings}")
    assert report.count("faults repaired") == 2


@pytest.mark.campaign
@pytest.mark.parametrize("seed", [1, 2])
def test_campaign_of_faults(seed):
    report = run_suites(f"faults=50 seed={seed}", "every_fault_is_repaired")
    assert sum(map(int, re.findall(r"(\d+) faults repaired", report))) >= 1000
