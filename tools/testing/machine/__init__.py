# SPDX-License-Identifier: GPL-2.0-only
"""An emulated Raspberry Pi with a simulated WS0010 panel."""
