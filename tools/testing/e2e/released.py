# SPDX-License-Identifier: GPL-2.0-only
"""The released commit, unpacked."""

import subprocess

from machine.boot import TOP

COMMIT = "6fbc012"


def unpack(directory):
    archive = subprocess.check_output(["git", "-C", TOP, "archive", COMMIT])
    directory.mkdir(exist_ok=True)
    subprocess.run(["tar", "-x", "-C", directory], input=archive, check=True)
    return directory
