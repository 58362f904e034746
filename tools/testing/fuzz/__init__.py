# SPDX-License-Identifier: GPL-2.0-only
"""Random input for what ws0010ctl playing takes from outside. properties.c judges it."""
