# SPDX-License-Identifier: GPL-2.0-only
"""make fuzz: libFuzzer goes on from the seeded inputs. Usage: fuzz SECONDS [TARGET]..."""

import subprocess
import sys

from fuzz.inputs import PIECES, inputs
from machine.boot import TOP
from machine.folder import Folder

WORK = TOP / "build/fuzz"


def fuzz(target: str, seconds: str) -> int:
    corpus, dictionary = WORK / target, WORK / f"{target}.dict"
    corpus.mkdir(exist_ok=True)
    for number, data in enumerate(inputs(target, 300)):
        (corpus / f"seed{number}").write_bytes(data)
    dictionary.write_text("".join(
        '"' + "".join(f"\\x{byte:02x}" for byte in piece.encode()[:60]) + '"\n'
        for piece in PIECES[target]))

    return subprocess.call(
        [WORK / "fuzzer", f"-max_total_time={seconds}", f"-dict={dictionary}", "-timeout=10",
         "-close_fd_mask=2", "-verbosity=0", "-print_funcs=0", "-print_final_stats=1",
         f"-artifact_prefix={WORK}/{target}-", corpus],
        env=Folder(WORK / "fonts").environment | {"FUZZ_TARGET": target})


if __name__ == "__main__":
    sys.exit(any([fuzz(target, sys.argv[1]) for target in sys.argv[2:] or PIECES]))
