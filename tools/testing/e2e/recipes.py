# SPDX-License-Identifier: GPL-2.0-only
"""The recipes as the manual prints them."""

import re
import textwrap

from helpers import MANUAL
from machine.boot import boot
from machine.wirings import WIRINGS


def recipes_in(page):
    """Each heading's first block of code."""
    return {title: textwrap.dedent(code).encode() for title, code in re.findall(
        r"^([^\n]+)\n[=-]+\n(?:(?!\n[=-]{3}).)*?::\n\n((?:    [^\n]*\n|\n)+)", page,
        re.MULTILINE | re.DOTALL)}


def run_recipe(recipe, script):
    return boot(WIRINGS["6800-4"], "start; unset P\n" + script, {"recipe": recipe})


PAGE = (MANUAL / "recipes.rst").read_text()
RECIPES = recipes_in(PAGE)
