# SPDX-License-Identifier: GPL-2.0-only
"""The shape of the code."""

import functools
import graphlib
import re
import shutil
import subprocess

import pytest

from machine.boot import MACHINE, TOP
from machine.workloads import MODULES

DRIVER = "drivers/auxdisplay/ws0010"


@functools.cache
def symbols(path, option):
    listing = subprocess.check_output(["aarch64-linux-gnu-nm", "-g", option, path], text=True)
    return {line.split()[-1] for line in listing.splitlines()}


@pytest.mark.parametrize("pattern", [f"{DRIVER}/*/*.o", "kunit/sim/*.o"])
def test_no_files_call_each_other_in_a_circle(pattern):
    objects = list((MACHINE / "modules").glob(pattern))
    homes = {name: path for path in objects for name in symbols(path, "--defined-only")
             if "ws0010" in name or name.startswith("sim_")}
    calls = {path: {homes[name] for name in symbols(path, "-u") if name in homes}
             for path in objects}
    assert sum(map(len, calls.values())) > 20
    graphlib.TopologicalSorter(calls).prepare()


@pytest.mark.parametrize("source, objects, layers", [
    (DRIVER, f"modules/{DRIVER}", 0), ("tools/ws0010ctl", "ws0010ctl.objects", 1)])
def test_calls_go_down_only(source, objects, layers):
    """Includes cannot show this: a header may declare what a higher layer defines."""
    order = re.findall("LAYERS='(.*)'", (TOP / "scripts/check-layers").read_text())[layers]
    depth = {name: n for n, level in enumerate(order.split()) for name in level.split(",")}
    paths = [MACHINE / objects / path.relative_to(TOP / source).with_suffix(".o")
             for path in (TOP / source).glob("*/*.c")]
    homes = {name: path.parent.name for path in paths for name in symbols(path, "--defined-only")}
    calls = {(path.parent.name, homes[name], name) for path in paths
             for name in symbols(path, "-u") if homes.get(name) not in (None, path.parent.name)}
    assert len(calls) > 20
    assert [call for call in calls if depth[call[0]] >= depth[call[1]]] == []


@pytest.mark.parametrize("file, line", [
    ("layout/frame.c", '#include "../screens/bar.h"'),
    ("layout/preview.c", "#include <render/private.h>"),
    ("screen/screen.c", '#include "../render/font.h"'),
    ("screens/song.c", "#include <mpd/client.h>"),
    ("sources/mpd.c", '#include "../picture/picture.h"'),
    ("engine/recovery.c", '#include "../model/model.h"'),
    ("sysfs/class.c", '#include "../lcd/lcd.h"'),
    ("probe/core.c", '#include "../lcd/private.h"'), ("model/text.c", "struct charlcd;")])
def test_the_linter_refuses_what_a_layer_must_not_know(tmp_path, file, line):
    source = TOP / (DRIVER if (TOP / DRIVER / file).exists() else "tools/ws0010ctl")
    driver = shutil.copytree(source, tmp_path / "source")
    command = [TOP / "scripts/check-layers", driver]
    subprocess.run(command, check=True)
    with open(driver / file, "a") as code:
        print(line, file=code)
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 1 and file in result.stderr


def cast_names(code):
    """What follows a closing bracket and is not called: a cast of any spelling does that."""
    code = re.sub(r"/\*.*?\*/", "", code, flags=re.DOTALL)
    return set(re.findall(r"\)[\s(&]*(\w+)\b(?!\s*\()", code))


def test_no_function_is_cast():
    """A callback of the wrong type traps under kCFI. Uncast, the compiler refuses it."""
    assert cast_names("(void *)a; (void (*)(void *))&b; (action_t) (c); if (x) d(e);") \
        & set("abcde") == set("abc")
    listing = subprocess.check_output(["aarch64-linux-gnu-nm", *MODULES], text=True)
    functions = set(re.findall(r" [tTU] (\w+)", listing))
    casts = {name for path in (TOP / DRIVER).rglob("*.[ch]")
             for name in cast_names(path.read_text())}
    assert "ws0010_work" in functions and casts & functions == set()
