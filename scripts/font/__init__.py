# SPDX-License-Identifier: GPL-2.0-only
"""The driver's font: its source, and the C tables made from it."""
