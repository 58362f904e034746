# SPDX-License-Identifier: GPL-2.0-only
"""The released commits, unpacked."""

import subprocess

from machine.boot import TOP

COMMITS = {"0.1.0": "6fbc012", "0.2.0": "f573d69"}


def unpack(version, directory):
    archive = subprocess.check_output(["git", "-C", TOP, "archive", COMMITS[version]])
    directory.mkdir(exist_ok=True)
    subprocess.run(["tar", "-x", "-C", directory], input=archive, check=True)
    return directory
