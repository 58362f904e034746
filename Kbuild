# SPDX-License-Identifier: GPL-2.0-only
# The out-of-tree build. In a kernel tree, Kconfig makes these choices.

subdir-ccflags-y := -include $(src)/drivers/auxdisplay/ws0010/compat.h

export CONFIG_WS0010 := m
export CONFIG_WS0010_LCD := $(if $(CONFIG_CHARLCD),y)
export CONFIG_WS0010_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_WS0010_SPI := $(if $(CONFIG_SPI_MASTER),m)

subdir-ccflags-$(CONFIG_WS0010_LCD) += -DCONFIG_WS0010_LCD

obj-m += drivers/auxdisplay/ws0010/

ifdef CONFIG_WS0010_KUNIT_TEST
# The suites find the layers as they do in a kernel tree, where kunit/ is beside them.
subdir-ccflags-y += -idirafter $(src)/drivers/auxdisplay/ws0010/bus
obj-m += kunit/
endif
