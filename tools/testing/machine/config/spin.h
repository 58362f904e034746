/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * For the test kernel's delay loop alone. Each round has a "yield", which does nothing on
 * a Pi, but is very slow in QEMU. Padding it makes the rounds fewer, and a delay at most
 * 48 ns longer. It cannot go, or a delay that waits for another CPU would starve that CPU.
 */
asm(".macro yield\n.rept 48\nnop\n.endr\nhint 1\n.endm");
