# SPDX-License-Identifier: GPL-2.0-only
"""The KUnit suites, a boot for each case."""

import re

import pytest

from machine.boot import TOP, boot

CASES = [f"ws0010-{suite}.{case}"
         for suite, file in (("sim", "sim-test.c"), ("wirings", "wiring-test.c"))
         for case in re.findall(r"KUNIT_CASE\w*\((\w+)", (TOP / "kunit" / file).read_text())]


def run_case(case, parameters=""):
    run = boot(None, "modprobe -a ws0010-gpio ws0010-spi\n"
               f"modprobe ws0010-test {parameters}; find_leaks",
               base="pi.dtb", arguments=f"kunit.enable=1 kunit.filter_glob={case}")
    report = "\n".join(line for line in run.log if "marked slow" not in line)
    assert "not ok" not in report and "# SKIP" not in report, report
    assert re.search(rf"^ *ok 1 (- )?{case.split('.')[1]}$", report, re.MULTILINE), report
    return report


@pytest.mark.parametrize("case", CASES)
def test_kunit(case):
    run_case(case)


@pytest.mark.campaign
@pytest.mark.parametrize("seed", [1, 2])
def test_campaign_of_faults(seed):
    report = run_case("ws0010-wirings.every_fault_is_repaired", f"faults=50 seed={seed}")
    assert sum(map(int, re.findall(r"(\d+) faults repaired", report))) >= 1000
