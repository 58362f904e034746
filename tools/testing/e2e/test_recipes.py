# SPDX-License-Identifier: GPL-2.0-only
"""The manual's recipes, run as they are printed."""

import re

from recipes import RECIPES, run_recipe


def test_every_recipe_is_tested():
    assert list(RECIPES) == ["A bar graph", "Two scripts with a row each"]


def test_bar_graph():
    assert run_recipe(RECIPES["A bar graph"], "sh recipe; look bars")["bars"].lines == [
        "Level", "▁▂▃▄▅▆▇█▇▅▃▁"]


def test_two_scripts():
    run = run_recipe(RECIPES["Two scripts with a row each"],
                     "date -s 12:00:00; sh recipe & usleep 7500000; glance both")
    assert re.fullmatch(r"12:00:07\n {7}Load \d\.\d\d", "\n".join(run["both"].lines))
