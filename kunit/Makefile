# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_WS0010_KUNIT_TEST)	+= ws0010-sim.o ws0010-test.o

ws0010-sim-y	:= sim/board.o sim/clock.o sim/control.o sim/controller.o \
		   sim/glass.o sim/gpio.o sim/i2c.o sim/memory.o sim/neighbour.o \
		   sim/panel.o sim/parallel.o sim/report.o sim/serial.o sim/spi.o

ws0010-test-y	:= rig.o sim-test.o wiring-test.o
