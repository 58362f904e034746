# SPDX-License-Identifier: GPL-2.0-only
# The folders are layers, listed from the top. Calls and includes go down only.

obj-$(CONFIG_WS0010)		+= ws0010.o
ws0010-y			:= probe/config.o probe/core.o probe/number.o
ws0010-$(CONFIG_WS0010_LCD)	+= lcd/devnode.o lcd/ops.o lcd/stream.o
ws0010-y			+= sysfs/class.o sysfs/content.o sysfs/settings.o
ws0010-y			+= model/decode.o model/model.o model/setting.o model/text.o
ws0010-y			+= engine/blank.o engine/engine.o engine/link.o \
				   engine/motion.o engine/supply.o
ws0010-y			+= render/cells.o render/dots.o render/font.o \
				   render/render.o render/screen.o
ws0010-y			+= chip/burst.o chip/chip.o chip/wire.o

obj-$(CONFIG_WS0010_GPIO)	+= ws0010-gpio.o
ws0010-gpio-y			:= probe/gpio.o bus/gpio.o

obj-$(CONFIG_WS0010_SPI)	+= ws0010-spi.o
ws0010-spi-y			:= probe/spi.o bus/spi.o
