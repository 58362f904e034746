# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Winstar WS0010 OLED display controller

maintainers:
  - ws0010 maintainers <maintainers@example.org>

description:
  The WS0010 drives character and graphic OLED modules of up to 100x16 dots. Its
  instructions extend the HD44780's with four font tables, a graphic mode and a
  DC-DC converter. Jumpers on the module select a 6800 or 8080 parallel bus,
  4 or 8 bits wide, or a serial bus that an SPI controller can drive.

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

  vdd-supply: true

  display-width-chars:
    description: Columns. A graphic module of 100x16 dots has 20.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: Rows. A graphic module of 100x16 dots has 2.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  winstar,readback:
    description:
      The module may drive the data lines or SDO, which it does at its supply
      voltage. R/W, /RD or SDO is wired, and the host can take that voltage.
    type: boolean

  winstar,write-delay-us:
    description:
      How long the module needs after each byte, when its busy flag cannot be
      read. Without this property, a 4-bit bus is given 100 us, or 200 us in
      graphic mode, and the other buses none.
    maximum: 10000

  winstar,font-table:
    description: The font table at start-up; auto picks one for each screen.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [japanese, european1, russian, european2, auto]
    default: japanese

  winstar,all-font-tables:
    description:
      This module tolerates the european1 and european2 tables on a 4-bit bus.
      The datasheets forbid them there, and some modules freeze.
    type: boolean

required:
  - compatible
  - display-width-chars
  - display-height-chars

dependencies:
  rw-gpios: [enable-gpios]
  rd-gpios: [wr-gpios]
  spi-cpol: [spi-cpha]
  spi-cpha: [spi-cpol]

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
