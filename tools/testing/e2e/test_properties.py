# SPDX-License-Identifier: GPL-2.0-only
"""Seeded inputs for the properties in tools/testing/fuzz, under ASan and UBSan."""

import base64
import subprocess

import pytest

from fuzz.inputs import PIECES, inputs
from machine.folder import SANITIZED, Folder

pytestmark = pytest.mark.tool
COUNT = 2000


@pytest.mark.parametrize("target", PIECES)
def test_property_any_input_is_safe(tmp_path, target):
    sent = inputs(target, COUNT)
    result = subprocess.run([SANITIZED.with_name("replay")], capture_output=True, timeout=300,
                            input=b"".join(base64.b64encode(data) + b"\n" for data in sent),
                            env=Folder(tmp_path).environment | {"FUZZ_TARGET": target})
    passed = result.stdout.count(b"\n")
    assert (result.returncode, passed) == (0, COUNT), (
        f"{sent[passed:passed + 1]}: {result.stderr[-3000:].decode(errors='replace')}")
    if target == "settings":
        assert COUNT / 10 < result.stderr.count(b"/proc/self/fd/") < COUNT * 0.7
