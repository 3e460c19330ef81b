# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/pmoled.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Passive-matrix OLED modules in monochrome, grey or colour

maintainers:
  - The pmoled project <pmoled@example.org>

description: |
  A piece of OLED glass with its controller. The node is a child of an I2C
  bus, a child of an SPI bus (4-wire with dc-gpios, 3-wire without), or a
  platform device on GPIOs (8080 with wr-gpios, 6800 with enable-gpios).

  A named module needs only its compatible. A "-panel" compatible stands for any
  other glass on that controller. Unless its properties say otherwise, that is
  128x128 on SH1107, SSD1327 and SSD1351, 256x64 on SH1122 and SSD1322, 96x64 on
  SSD1331, and 128x64 on the others. The same properties override a named
  module's values. A named module may list its own controller's "-panel"
  compatible as a fallback.

  Geometry is that of the upright glass, before flips and rotation. Upright is
  how the usual glass on that controller reads with its makers' software. On the
  SSD1306 and its relatives that is with commands A1 and C8. On the SH1107, glass
  that is wider than it is tall is taken to lie sideways.

properties:
  compatible:
    oneOf:
      - enum:
          - adafruit,featherwing-4650
          - adafruit,oled-4741
          - adafruit,oled-5297
          - adafruit,oled-bonnet-3531
          - adafruit,oled-bonnet-4567
          - adafruit,pioled-3527
          - allvision,qg-2864kswlg01
          - argon40,one-v5-oled
          - chipwealth,ch1115-panel
          - display-elektronik,dep128032g1-w
          - friendlyarm,nanohat-oled
          - hicenda,hg-7240hw04216p01
          - newhaven,nhd-2.7-12864u
          - newhaven,nhd-2.7-12864wd
          - pimoroni,oled-1in12-breakout
          - seeed,grove-oled-1in12-v1
          - seeed,grove-oled-1in12-v2
          - sinowealth,sh1106-panel
          - sinowealth,sh1107-panel
          - sinowealth,sh1122-panel
          - sitronix,st7315-panel
          - solomon,ssd1305-panel
          - solomon,ssd1306-panel
          - solomon,ssd1309-panel
          - solomon,ssd1315-panel
          - solomon,ssd1322-panel
          - solomon,ssd1325-panel
          - solomon,ssd1327-panel
          - solomon,ssd1331-panel
          - solomon,ssd1351-panel
          - sunfounder,pironman-oled
          - univision,ug-6448ksweg03
          - waveshare,oled-0in95-rgb
          - waveshare,oled-1in3-hat
          - waveshare,oled-1in5-grey
          - waveshare,oled-1in5-rgb
          - waveshare,oled-2in23-hat
          - waveshare,oled-lcd-hat-a
          - waveshare,poe-hat-b-oled
          - wisevision,x096-2864kswpg01
          - zhongjingyuan,zjy-2.7-256x64
      - items:
          - const: display-elektronik,dep128032g1-w
          - const: chipwealth,ch1115-panel
      - items:
          - enum:
              - allvision,qg-2864kswlg01
              - waveshare,oled-1in3-hat
          - const: sinowealth,sh1106-panel
      - items:
          - enum:
              - adafruit,featherwing-4650
              - adafruit,oled-5297
              - pimoroni,oled-1in12-breakout
              - seeed,grove-oled-1in12-v2
          - const: sinowealth,sh1107-panel
      - items:
          - const: hicenda,hg-7240hw04216p01
          - const: sitronix,st7315-panel
      - items:
          - enum:
              - adafruit,oled-bonnet-4567
              - waveshare,oled-2in23-hat
          - const: solomon,ssd1305-panel
      - items:
          - enum:
              - adafruit,oled-bonnet-3531
              - adafruit,pioled-3527
              - argon40,one-v5-oled
              - friendlyarm,nanohat-oled
              - sunfounder,pironman-oled
              - univision,ug-6448ksweg03
              - waveshare,poe-hat-b-oled
          - const: solomon,ssd1306-panel
      - items:
          - enum:
              - waveshare,oled-lcd-hat-a
              - wisevision,x096-2864kswpg01
          - const: solomon,ssd1315-panel
      - items:
          - enum:
              - newhaven,nhd-2.7-12864wd
              - zhongjingyuan,zjy-2.7-256x64
          - const: solomon,ssd1322-panel
      - items:
          - const: newhaven,nhd-2.7-12864u
          - const: solomon,ssd1325-panel
      - items:
          - enum:
              - adafruit,oled-4741
              - seeed,grove-oled-1in12-v1
              - waveshare,oled-1in5-grey
          - const: solomon,ssd1327-panel
      - items:
          - const: waveshare,oled-0in95-rgb
          - const: solomon,ssd1331-panel
      - items:
          - const: waveshare,oled-1in5-rgb
          - const: solomon,ssd1351-panel

  reg:
    maxItems: 1

  label: true
  width-mm:
    maximum: 1000
  height-mm:
    maximum: 1000

  rotation:
    description:
      How the glass is mounted, in degrees counter clockwise. At 90 the top of
      the picture lies along the glass's right edge.
    enum: [0, 90, 180, 270]
    default: 0

  flip-horizontal:
    description: Swap the picture's left and right, before it is rotated.
    type: boolean

  flip-vertical:
    description: Swap the picture's top and bottom, before it is rotated.
    type: boolean

  default-brightness:
    description:
      The brightness to start with, in place of the maker's value. It is scaled
      to the controller's range of contrasts.
    $ref: /schemas/leds/backlight/common.yaml#/properties/default-brightness
    maximum: 255

  vdd-supply:
    description: The logic supply.

  vbat-supply:
    description: Feeds the internal pump.

  vcc-supply:
    description:
      An external supply for the glass. The internal pump then stays off.

  reset-gpios:
    description: RES#, active low. Panels cannot share it.
    maxItems: 1

  dc-gpios:
    description: D/C#, high for data. SPI panels may share it.
    maxItems: 1

  data-gpios:
    description: D0 to D7 of a parallel bus.
    minItems: 8
    maxItems: 8

  cs-gpios:
    description: CS# of a parallel bus, active low, unless it is tied low.
    maxItems: 1

  wr-gpios:
    description: WR# of an 8080 bus, active low.
    maxItems: 1

  rd-gpios:
    description: RD# of an 8080 bus, active low, unless it is tied high.
    maxItems: 1

  enable-gpios:
    description: E of a 6800 bus, active high.
    maxItems: 1

  rw-gpios:
    description: R/W# of a 6800 bus, high for reading, unless it is tied low.
    maxItems: 1

  pmoled,width:
    description: Columns of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 480

  pmoled,height:
    description: Rows of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 128

  pmoled,column-offset:
    description:
      The RAM column at the glass's left edge, counted in segments. On the
      SH1107 it is the first segment that the glass uses. The default follows
      from the controller and the size of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 479

  pmoled,first-com:
    description:
      The lowest COM that the glass uses. The default follows from the
      controller and the size of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 127

  pmoled,com-pads:
    description:
      How the rows are bonded to the COM pads, one after the other or to each
      side in turn, and whether the sides are swapped. With "dual" each row has
      a pad on both sides, and the glass must end at COM 63 or before. The
      default follows from the controller and the size of the glass.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [sequential, alternate, sequential-swapped, alternate-swapped, dual]

  pmoled,seg-pads:
    description: The side of a CH1115 to which the even columns are bonded.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [even-left, even-right]
    default: even-left

  pmoled,segments-per-pixel:
    description:
      The number of an SSD1322's segments that drive one pixel. The default is 2
      for 128x64 glass, and else 1.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2]

  pmoled,swap-red-blue:
    description: Red and blue are bonded the other way round than on most glass.
    type: boolean

  pmoled,red-contrast:
    description: The contrast of red at brightness 255.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 255

  pmoled,green-contrast:
    description: The contrast of green at brightness 255.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 255

  pmoled,blue-contrast:
    description: The contrast of blue at brightness 255.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 255

  pmoled,oscillator:
    description: The oscillator's setting. Higher is faster.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  pmoled,clock-divider:
    description: Divides the oscillator to give the display clock.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16

  pmoled,precharge-clocks:
    description: Length of a row's pre-charge phase, in display clocks.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 15

  pmoled,discharge-clocks:
    description: Length of a row's discharge phase, in display clocks.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 31

  pmoled,precharge-level:
    description:
      The value of the register for the pre-charge voltage, as the controller's
      datasheet gives it.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 64

  pmoled,vcomh-percent:
    description:
      The level of a deselected COM, in percent of the glass's supply. The scale
      of a CH1115 is assumed to be that of an SH1106.
    minimum: 43
    maximum: 100

  pmoled,iref-microamp:
    description:
      The internal reference current, or 0 for a resistor on the IREF pin. Of the
      SSD1306 only revision B has an internal one.
    enum: [0, 19, 30]

  pmoled,pump-microvolt:
    description: The internal pump's output.
    enum: [6400000, 7400000, 7500000, 8000000, 8500000, 9000000, 10000000]

  pmoled,gpio-enables-vcc:
    description:
      The module's boost converter runs while the controller's own GPIO pin is
      high.
    type: boolean

  pmoled,hardware-scroll:
    description:
      1 if the start line wraps round all lines of RAM, so that it can be used
      for scrolling. The default is 1, but 0 on CH1115, SH1122 and ST7315, for
      which no source confirms it. The SH1107 takes only 0.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

  pmoled,ignore-nak:
    description:
      The module never acknowledges on I2C, as when the controller's SDA output
      is not connected. A missing acknowledge then says nothing about whether
      the module is there.
    type: boolean

required:
  - compatible

dependencies:
  data-gpios: [dc-gpios]
  cs-gpios: [data-gpios]
  wr-gpios: [data-gpios]
  rd-gpios: [wr-gpios]
  enable-gpios: [data-gpios]
  rw-gpios: [enable-gpios]

oneOf:
  - required: [reg]
  - required: [wr-gpios]
  - required: [enable-gpios]

allOf:
  - $ref: /schemas/display/panel/panel-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  # Only I2C has an acknowledge.
  - if:
      anyOf:
        - required: [dc-gpios]
        - required: [spi-max-frequency]
    then:
      properties:
        pmoled,ignore-nak: false

  # The charge pump is not used with an external VCC. The listed models always have one.
  - if:
      anyOf:
        - required: [vcc-supply]
        - properties:
            compatible:
              contains:
                enum:
                  - adafruit,featherwing-4650
                  - adafruit,oled-4741
                  - adafruit,oled-5297
                  - adafruit,oled-bonnet-4567
                  - display-elektronik,dep128032g1-w
                  - newhaven,nhd-2.7-12864u
                  - newhaven,nhd-2.7-12864wd
                  - pimoroni,oled-1in12-breakout
                  - seeed,grove-oled-1in12-v1
                  - seeed,grove-oled-1in12-v2
                  - sinowealth,sh1107-panel
                  - sinowealth,sh1122-panel
                  - solomon,ssd1305-panel
                  - solomon,ssd1309-panel
                  - solomon,ssd1322-panel
                  - solomon,ssd1325-panel
                  - solomon,ssd1327-panel
                  - solomon,ssd1331-panel
                  - solomon,ssd1351-panel
                  - waveshare,oled-0in95-rgb
                  - waveshare,oled-1in5-grey
                  - waveshare,oled-1in5-rgb
                  - waveshare,oled-2in23-hat
                  - zhongjingyuan,zjy-2.7-256x64
    then:
      properties:
        vbat-supply: false
        pmoled,pump-microvolt: false

  # These models have I2C and no other bus.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,featherwing-4650
              - adafruit,oled-5297
              - adafruit,oled-bonnet-3531
              - adafruit,oled-bonnet-4567
              - adafruit,pioled-3527
              - argon40,one-v5-oled
              - friendlyarm,nanohat-oled
              - seeed,grove-oled-1in12-v1
              - seeed,grove-oled-1in12-v2
              - sunfounder,pironman-oled
              - waveshare,oled-lcd-hat-a
              - waveshare,poe-hat-b-oled
    then:
      properties:
        dc-gpios: false
        spi-max-frequency: false

  # These models have no I2C.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - newhaven,nhd-2.7-12864u
              - newhaven,nhd-2.7-12864wd
              - solomon,ssd1322-panel
              - solomon,ssd1325-panel
              - solomon,ssd1331-panel
              - solomon,ssd1351-panel
              - waveshare,oled-0in95-rgb
              - waveshare,oled-1in5-rgb
              - zhongjingyuan,zjy-2.7-256x64
    then:
      anyOf:
        - required: [dc-gpios]
        - required: [spi-max-frequency]

  # These models have SPI, but no parallel bus.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,oled-4741
              - display-elektronik,dep128032g1-w
              - hicenda,hg-7240hw04216p01
              - pimoroni,oled-1in12-breakout
              - waveshare,oled-0in95-rgb
              - waveshare,oled-1in3-hat
              - waveshare,oled-1in5-grey
              - waveshare,oled-1in5-rgb
              - waveshare,oled-2in23-hat
    then:
      properties:
        data-gpios: false

  # These models have SPI, but only with four wires.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,oled-4741
              - hicenda,hg-7240hw04216p01
              - newhaven,nhd-2.7-12864u
              - pimoroni,oled-1in12-breakout
              - solomon,ssd1305-panel
              - solomon,ssd1325-panel
              - solomon,ssd1331-panel
              - univision,ug-6448ksweg03
              - waveshare,oled-0in95-rgb
              - waveshare,oled-1in3-hat
              - waveshare,oled-1in5-grey
              - waveshare,oled-1in5-rgb
              - waveshare,oled-2in23-hat
      required: [spi-max-frequency]
    then:
      required: [dc-gpios]

  # The remaining rules give each controller's limits. A rule lists the
  # controller's "-panel" compatible and every module that is built on it.

  # CH1115
  - if:
      properties:
        compatible:
          contains:
            enum:
              - chipwealth,ch1115-panel
              - display-elektronik,dep128032g1-w
    then:
      properties:
        pmoled,width:
          maximum: 128
        pmoled,height:
          maximum: 64
        pmoled,column-offset:
          maximum: 127
        pmoled,first-com:
          maximum: 63
        pmoled,com-pads: false
        pmoled,vcomh-percent:
          anyOf:
            - maximum: 83
            - const: 100
        pmoled,precharge-level: false
        pmoled,iref-microamp:
          const: 0
        pmoled,pump-microvolt:
          enum: [7400000, 8000000, 9000000, 10000000]
    else:
      properties:
        pmoled,seg-pads: false

  # SH1106
  - if:
      properties:
        compatible:
          contains:
            enum:
              - allvision,qg-2864kswlg01
              - sinowealth,sh1106-panel
              - waveshare,oled-1in3-hat
    then:
      properties:
        pmoled,width:
          maximum: 132
        pmoled,height:
          maximum: 64
        pmoled,column-offset:
          maximum: 131
        pmoled,first-com:
          maximum: 63
        pmoled,com-pads:
          enum: [sequential, alternate]
        pmoled,vcomh-percent:
          anyOf:
            - maximum: 83
            - const: 100
        pmoled,precharge-level: false
        pmoled,iref-microamp: false
        pmoled,pump-microvolt:
          enum: [6400000, 7400000, 8000000, 9000000]

  # SH1107
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,featherwing-4650
              - adafruit,oled-5297
              - pimoroni,oled-1in12-breakout
              - seeed,grove-oled-1in12-v2
              - sinowealth,sh1107-panel
    then:
      properties:
        pmoled,width:
          maximum: 128
        pmoled,column-offset:
          maximum: 127
        pmoled,com-pads: false
        pmoled,vcomh-percent:
          anyOf:
            - maximum: 83
            - const: 100
        pmoled,precharge-level: false
        pmoled,iref-microamp: false
        pmoled,hardware-scroll:
          const: 0

  # SH1122
  - if:
      properties:
        compatible:
          contains:
            const: sinowealth,sh1122-panel
    then:
      properties:
        pmoled,width:
          maximum: 256
        pmoled,height:
          maximum: 64
        pmoled,column-offset:
          maximum: 255
        pmoled,first-com:
          maximum: 63
        pmoled,com-pads: false
        pmoled,vcomh-percent:
          anyOf:
            - maximum: 83
            - const: 100
        pmoled,iref-microamp: false

  # SSD1305
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,oled-bonnet-4567
              - solomon,ssd1305-panel
              - waveshare,oled-2in23-hat
    then:
      properties:
        pmoled,width:
          maximum: 132
        pmoled,height:
          minimum: 16
          maximum: 64
        pmoled,column-offset:
          maximum: 131
        pmoled,first-com:
          maximum: 48
        pmoled,com-pads:
          enum: [sequential, alternate, sequential-swapped, alternate-swapped]
        pmoled,vcomh-percent:
          enum: [43, 77, 83]
        pmoled,precharge-level: false
        pmoled,iref-microamp: false

  # SSD1306
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,oled-bonnet-3531
              - adafruit,pioled-3527
              - argon40,one-v5-oled
              - friendlyarm,nanohat-oled
              - solomon,ssd1306-panel
              - sunfounder,pironman-oled
              - univision,ug-6448ksweg03
              - waveshare,poe-hat-b-oled
    then:
      properties:
        pmoled,width:
          maximum: 128
        pmoled,height:
          minimum: 16
          maximum: 64
        pmoled,column-offset:
          maximum: 127
        pmoled,first-com:
          maximum: 48
        pmoled,com-pads:
          enum: [sequential, alternate, sequential-swapped, alternate-swapped]
        pmoled,vcomh-percent:
          enum: [65, 77, 83]
        pmoled,precharge-level: false
        pmoled,pump-microvolt:
          const: 7500000

  # SSD1309
  - if:
      properties:
        compatible:
          contains:
            const: solomon,ssd1309-panel
    then:
      properties:
        pmoled,width:
          maximum: 128
        pmoled,height:
          minimum: 16
          maximum: 64
        pmoled,column-offset:
          maximum: 127
        pmoled,first-com:
          maximum: 48
        pmoled,com-pads:
          enum: [sequential, alternate, sequential-swapped, alternate-swapped]
        pmoled,vcomh-percent:
          enum: [64, 78, 84]
        pmoled,precharge-level: false
        pmoled,iref-microamp: false

  # SSD1315
  - if:
      properties:
        compatible:
          contains:
            enum:
              - solomon,ssd1315-panel
              - waveshare,oled-lcd-hat-a
              - wisevision,x096-2864kswpg01
    then:
      properties:
        pmoled,width:
          maximum: 128
        pmoled,height:
          minimum: 16
          maximum: 64
        pmoled,column-offset:
          maximum: 127
        pmoled,first-com:
          maximum: 48
        pmoled,com-pads:
          enum: [sequential, alternate, sequential-swapped, alternate-swapped]
        pmoled,vcomh-percent:
          enum: [65, 71, 77, 83]
        pmoled,precharge-level: false
        pmoled,pump-microvolt:
          enum: [7500000, 8500000, 9000000]

  # SSD1322
  - if:
      properties:
        compatible:
          contains:
            enum:
              - newhaven,nhd-2.7-12864wd
              - solomon,ssd1322-panel
              - zhongjingyuan,zjy-2.7-256x64
    then:
      properties:
        pmoled,height:
          minimum: 16
        pmoled,first-com:
          maximum: 112
        pmoled,com-pads:
          enum: [sequential, alternate, dual]
        pmoled,vcomh-percent:
          enum: [72, 74, 76, 78, 80, 82, 84, 86]
        pmoled,precharge-level:
          maximum: 31
        pmoled,iref-microamp: false
    else:
      properties:
        pmoled,segments-per-pixel: false

  # SSD1325
  - if:
      properties:
        compatible:
          contains:
            enum:
              - newhaven,nhd-2.7-12864u
              - solomon,ssd1325-panel
    then:
      properties:
        pmoled,width:
          maximum: 128
        pmoled,height:
          minimum: 16
          maximum: 80
        pmoled,column-offset:
          maximum: 127
        pmoled,first-com:
          maximum: 64
        pmoled,com-pads:
          enum: [sequential, alternate]
        pmoled,vcomh-percent:
          enum: [51, 68, 80, 84]
        pmoled,precharge-level:
          maximum: 31
        pmoled,iref-microamp: false

  # SSD1327
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,oled-4741
              - seeed,grove-oled-1in12-v1
              - solomon,ssd1327-panel
              - waveshare,oled-1in5-grey
    then:
      properties:
        pmoled,width:
          maximum: 128
        pmoled,height:
          minimum: 16
        pmoled,column-offset:
          maximum: 127
        pmoled,first-com:
          maximum: 112
        pmoled,com-pads:
          enum: [sequential, alternate]
        pmoled,vcomh-percent:
          enum: [72, 74, 76, 78, 80, 82, 84, 86]
        pmoled,precharge-level:
          maximum: 8
        pmoled,iref-microamp: false

  # SSD1331
  - if:
      properties:
        compatible:
          contains:
            enum:
              - solomon,ssd1331-panel
              - waveshare,oled-0in95-rgb
    then:
      properties:
        pmoled,width:
          maximum: 96
        pmoled,height:
          minimum: 16
          maximum: 64
        pmoled,column-offset:
          maximum: 95
        pmoled,first-com:
          maximum: 48
        pmoled,com-pads:
          enum: [sequential, alternate, sequential-swapped, alternate-swapped]
        pmoled,vcomh-percent:
          enum: [44, 52, 61, 71, 83]
        pmoled,precharge-level:
          enum: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30,
                 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62]
        pmoled,iref-microamp: false

  # SSD1351
  - if:
      properties:
        compatible:
          contains:
            enum:
              - solomon,ssd1351-panel
              - waveshare,oled-1in5-rgb
    then:
      properties:
        pmoled,width:
          maximum: 128
        pmoled,height:
          minimum: 16
        pmoled,column-offset:
          maximum: 127
        pmoled,first-com:
          maximum: 112
        pmoled,com-pads:
          enum: [sequential, alternate]
        pmoled,vcomh-percent:
          enum: [72, 74, 76, 78, 80, 82, 84, 86]
        pmoled,precharge-level:
          maximum: 31
        pmoled,iref-microamp: false

  # ST7315
  - if:
      properties:
        compatible:
          contains:
            enum:
              - hicenda,hg-7240hw04216p01
              - sitronix,st7315-panel
    then:
      properties:
        pmoled,width:
          maximum: 128
        pmoled,height:
          minimum: 16
          maximum: 64
        pmoled,column-offset:
          maximum: 127
        pmoled,first-com:
          maximum: 48
        pmoled,com-pads:
          enum: [sequential, alternate, sequential-swapped, alternate-swapped]
        pmoled,vcomh-percent:
          enum: [65, 71, 77, 83]
        pmoled,precharge-level: false
        pmoled,pump-microvolt:
          const: 7500000

  # SSD1322 and SSD1351 have coarser clocks than the others.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - newhaven,nhd-2.7-12864wd
              - solomon,ssd1322-panel
              - solomon,ssd1351-panel
              - waveshare,oled-1in5-rgb
              - zhongjingyuan,zjy-2.7-256x64
    then:
      properties:
        pmoled,clock-divider:
          enum: [1, 2, 4, 8, 16]
        pmoled,precharge-clocks:
          minimum: 3
        pmoled,discharge-clocks:
          enum: [5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31]
    else:
      properties:
        pmoled,discharge-clocks:
          maximum: 15

  # SSD1322, SSD1327 and SSD1351 have a GPIO pin.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,oled-4741
              - newhaven,nhd-2.7-12864wd
              - seeed,grove-oled-1in12-v1
              - solomon,ssd1322-panel
              - solomon,ssd1327-panel
              - solomon,ssd1351-panel
              - waveshare,oled-1in5-grey
              - waveshare,oled-1in5-rgb
              - zhongjingyuan,zjy-2.7-256x64
    then:
      properties:
        pmoled,gpio-enables-vcc: true
    else:
      properties:
        pmoled,gpio-enables-vcc: false

  # SSD1331 and SSD1351 show colour.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - solomon,ssd1331-panel
              - solomon,ssd1351-panel
              - waveshare,oled-0in95-rgb
              - waveshare,oled-1in5-rgb
    then:
      properties:
        pmoled,swap-red-blue: true
    else:
      properties:
        pmoled,swap-red-blue: false
        pmoled,red-contrast: false
        pmoled,green-contrast: false
        pmoled,blue-contrast: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "wisevision,x096-2864kswpg01", "solomon,ssd1315-panel";
            reg = <0x3c>;
        };

        display@3d {
            compatible = "solomon,ssd1306-panel";
            reg = <0x3d>;
            label = "front";
            rotation = <180>;
            pmoled,height = <32>;
            pmoled,ignore-nak;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "allvision,qg-2864kswlg01";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            vdd-supply = <&reg_3v3>;
            vcc-supply = <&reg_12v>;
            pmoled,vcomh-percent = <77>;
        };

        display@1 {
            compatible = "solomon,ssd1351-panel";
            reg = <1>;
            spi-max-frequency = <4500000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            pmoled,height = <96>;
            pmoled,swap-red-blue;
            pmoled,green-contrast = <144>;
        };

        display@2 {
            compatible = "solomon,ssd1322-panel";
            reg = <2>;
            spi-max-frequency = <10000000>;
            pmoled,width = <128>;
            pmoled,segments-per-pixel = <2>;
            pmoled,com-pads = "dual";
            pmoled,precharge-level = <23>;
            pmoled,gpio-enables-vcc;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "univision,ug-6448ksweg03";
        data-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 18 GPIO_ACTIVE_HIGH>, <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>;
        dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 26 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
    };
