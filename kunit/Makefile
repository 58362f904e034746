# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_WS0010_KUNIT_TEST)	+= ws0010-sim.o $(if $(CONFIG_KUNIT),ws0010-test.o)

# The board, and then the panel.
ws0010-sim-y	:= sim/board.o sim/clock.o sim/control.o sim/film.o sim/gpio.o sim/i2c.o \
		   sim/main.o sim/memory.o sim/neighbour.o sim/replay.o sim/report.o sim/spi.o \
		   sim/supply.o
ws0010-sim-y	+= sim/controller.o sim/glass.o sim/mishap.o sim/panel.o sim/parallel.o \
		   sim/serial.o

ws0010-test-y	:= rig.o sim-test.o wiring-test.o

# The layers that need no panel.
ws0010-test-y	+= decode-test.o reader-test.o render-test.o setting-test.o text-test.o
