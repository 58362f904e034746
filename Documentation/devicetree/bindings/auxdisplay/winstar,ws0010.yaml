# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Winstar WS0010 OLED display controller

maintainers:
  - ws0010 maintainers <maintainers@example.org>

description:
  The WS0010 drives character and graphic OLED modules of up to 100x16 dots, and
  two of them one of 100x32. Its instructions extend the HD44780's with four font
  tables, a graphic mode and a DC-DC converter. Jumpers on the module select a
  6800 or 8080 parallel bus, 4 or 8 bits wide, or a serial bus that an SPI
  controller can drive.

properties:
  compatible:
    oneOf:
      - const: winstar,ws0010
      - items:
          - enum:
              - raystar,rs0010
              - winstar,ws0010-tx
          - const: winstar,ws0010

  reg:
    description: The chip select, on the serial bus.
    maxItems: 1

  spi-max-frequency:
    maximum: 3333333

  spi-cpol: true
  spi-cpha: true

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7, lowest first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: RS, which is high for data and low for instructions.
    maxItems: 1

  enable-gpios:
    description: E, the strobe of a 6800 bus.
    maxItems: 1

  rw-gpios:
    description: R/W of a 6800 bus, unless it is tied low.
    maxItems: 1

  wr-gpios:
    description: /WR of an 8080 bus, which is the module's R/W pin. Active low.
    maxItems: 1

  rd-gpios:
    description:
      /RD of an 8080 bus, which is the module's E pin, unless it is tied high.
      Active low.
    maxItems: 1

  cs-gpios:
    description: The selects of a 32-row module's two chips. Active low.
    items:
      - description: the top chip
      - description: the bottom chip

  vdd-supply: true

  display-width-chars:
    description: Columns. On graphic glass, they are 6 dots apart.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: Rows. On graphic glass, they are 8 dots apart.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  winstar,width-dots:
    description: The width of graphic glass, which has no gaps between cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 5
    maximum: 100

  winstar,height-dots:
    description: The height of graphic glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [8, 16, 32]

  winstar,split-line:
    description: The right half of the module's one row is the chip's second line.
    type: boolean

  winstar,readback:
    description:
      The module may drive the data lines or SDO, which it does at its supply
      voltage. R/W, /RD or SDO is wired, and the host can take that voltage.
    type: boolean

  winstar,write-delay-us:
    description:
      How long the module needs after each byte, when its busy flag is not
      read. Without this property, a 4-bit bus is given 100 us, or 200 us in
      graphic mode, and the other buses none.
    maximum: 10000

  winstar,font-table:
    description:
      The font table at start-up; auto changes it when a screen needs another.
      The default is auto on a parallel bus. It is japanese on the serial bus,
      where a running chip may ignore a new table.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [japanese, european1, russian, european2, auto]

  winstar,all-font-tables:
    description:
      This module tolerates the european1 and european2 tables on a 4-bit bus.
      The datasheets forbid them there, and some modules freeze.
    type: boolean

  winstar,encoding:
    description: How the bytes of text are read at start-up; raw is ROM codes.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, latin1, raw]
    default: utf-8

  winstar,text-mode:
    description:
      Whether text comes from the font ROM or is drawn as dots, at start-up;
      auto picks for each screen.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [auto, rom, drawn]
    default: auto

  winstar,blank-timeout-sec:
    description: How long an unchanged screen stays lit; 0 is for ever.
    default: 600

  winstar,refresh-interval-sec:
    description: How often the chip's state is sent again, against noise; 0 is never.
    default: 30

  winstar,scroll-step-ms:
    description: The time between the steps of a long line; 0 cuts it instead.
    default: 300

  winstar,boot-message:
    description: Shown instead of the kernel's version at start-up. May be empty.
    $ref: /schemas/types.yaml#/definitions/string

required:
  - compatible
  - display-width-chars
  - display-height-chars

dependencies:
  rw-gpios: [enable-gpios]
  rd-gpios: [wr-gpios]
  spi-cpol: [spi-cpha]
  spi-cpha: [spi-cpol]
  cs-gpios: [data-gpios, 'winstar,height-dots']
  winstar,width-dots: ['winstar,height-dots']
  winstar,height-dots: ['winstar,width-dots']

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        data-gpios: false
        rs-gpios: false
        enable-gpios: false
        wr-gpios: false
    else:
      required:
        - data-gpios
        - rs-gpios
      oneOf:
        - required: [enable-gpios]
        - required: [wr-gpios]

  - if:
      required:
        - data-gpios
        - winstar,readback
    then:
      anyOf:
        - required: [rw-gpios]
        - required: [rd-gpios]

  - if:
      properties:
        display-height-chars:
          enum: [3, 4]
    then:
      properties:
        display-width-chars:
          maximum: 32

  - if:
      properties:
        winstar,height-dots:
          const: 32
      required:
        - winstar,height-dots
    then:
      required:
        - cs-gpios
    else:
      properties:
        cs-gpios: false

  - if:
      required:
        - winstar,split-line
    then:
      properties:
        display-height-chars:
          const: 1
        display-width-chars:
          maximum: 20
        winstar,width-dots: false

unevaluatedProperties: false

examples:
  - |
    /* 6800, 4 bits, R/W tied low */
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "winstar,ws0010";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        display-width-chars = <16>;
        display-height-chars = <2>;
    };

  - |
    /* 8080, 8 bits, behind level shifters */
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "winstar,ws0010-tx", "winstar,ws0010";
        data-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 21 GPIO_ACTIVE_LOW>;
        rd-gpios = <&gpio 16 GPIO_ACTIVE_LOW>;
        vdd-supply = <&oled_5v>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        winstar,readback;
        winstar,font-table = "european2";
    };

  - |
    /* 100x32 dots, on two chips */
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "winstar,ws0010";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        cs-gpios = <&gpio 12 GPIO_ACTIVE_LOW>, <&gpio 4 GPIO_ACTIVE_LOW>;
        display-width-chars = <16>;
        display-height-chars = <4>;
        winstar,width-dots = <100>;
        winstar,height-dots = <32>;
        winstar,blank-timeout-sec = <120>;
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@0 {
            compatible = "winstar,ws0010";
            reg = <0>;
            spi-max-frequency = <2000000>;
            spi-cpol;
            spi-cpha;
            display-width-chars = <20>;
            display-height-chars = <2>;
        };
    };
