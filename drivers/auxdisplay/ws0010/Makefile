# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_WS0010)		+= ws0010.o
ws0010-y			:= chip.o config.o content.o core.o decode.o \
				   devnode.o font.o frame.o lcd.o render.o \
				   screen.o stream.o sync.o sysfs.o text.o \
				   update.o

obj-$(CONFIG_WS0010_GPIO)	+= ws0010-gpio.o
ws0010-gpio-y			:= gpio.o

obj-$(CONFIG_WS0010_SPI)	+= ws0010-spi.o
ws0010-spi-y			:= spi.o
