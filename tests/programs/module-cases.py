# SPDX-License-Identifier: GPL-2.0-only
"""module-cases.py EMULATOR-DIR: the Python module's own classes, on a 72x40 panel."""

import sys
import unittest
from pathlib import Path

from PIL import Image, ImageDraw

import pmoled
from pmoled.adafruit import Display
from pmoled.pixels import rgb565

emulator = Path(sys.argv.pop(1))
ALL = {(x, y) for x in range(72) for y in range(40)}


def lit():
    # In the emulator's PBM a lit pixel is 1, which is black.
    with Image.open(emulator / "glass") as glass:
        return {place for place in ALL if not glass.getpixel(place)}


def block(left, top, width, height):
    return {(left + x, top + y) for x in range(width) for y in range(height)}


class Adafruit(unittest.TestCase):
    def setUp(self):
        self.oled = Display("spi0.0", 72, 40)
        self.addCleanup(self.oled.panel.close)

    def shows(self, pixels):
        self.oled.show()
        self.assertEqual(lit(), pixels)

    def test_drawing_waits_for_show(self):
        self.oled.fill(1)
        self.oled.pixel(3, 4, 0)
        self.oled.pixel(-1, 0, 0)
        self.assertEqual(lit(), set())
        self.assertEqual([self.oled.pixel(x, 4) for x in (2, 3, 72)], [1, 0, None])
        self.shows(ALL - {(3, 4)})

    def test_invert_acts_at_once(self):
        image = Image.new("1", (self.oled.width, self.oled.height))
        ImageDraw.Draw(image).rectangle((1, 2, 5, 3), fill=1)
        self.oled.image(image)
        self.shows(block(1, 2, 5, 2))
        self.oled.fill(0)
        self.oled.invert(True)
        self.assertEqual(lit(), ALL - block(1, 2, 5, 2))

    def test_power_and_contrast(self):
        self.oled.fill(1)
        self.oled.contrast(9)
        self.shows(ALL)
        self.assertIn("contrast: 9\n", (emulator / "state").read_text())
        self.oled.poweroff()
        self.assertEqual((lit(), self.oled.power), (set(), False))
        self.oled.poweron()
        self.assertEqual((lit(), self.oled.power), (ALL, True))

    def test_shapes(self):
        self.oled.rect(1, 1, 4, 5, 1)
        self.oled.rect(10, 1, 4, 1, 1)
        self.oled.hline(0, 20, 3, 1)
        self.oled.vline(70, 38, 9, 1)
        self.oled.line(30, 30, 32, 32, 1)
        self.oled.circle(50, 10, 2, 1)
        self.shows(block(1, 1, 4, 5) - block(2, 2, 2, 3) | block(10, 1, 4, 1) | block(0, 20, 3, 1)
                   | block(70, 38, 1, 2) | {(30, 30), (31, 31), (32, 32)}
                   | {(49, 10), (51, 10), (50, 9), (50, 11)})

    def test_rotation_and_scroll(self):
        self.oled.pixel(5, 6, 1)
        self.oled.scroll(2, -1)
        self.oled.rotation = 1
        self.oled.pixel(1, 2, 1)
        self.shows({(7, 5), (69, 1)})

    def test_text(self):
        Path("/tmp/font").write_bytes(bytes([2, 3] + [0, 0] * ord("A") + [0b001, 0b100]))
        self.oled.text("AA\nA", 1, 1, 1, font_name="/tmp/font")
        self.shows({(1, 1), (2, 3), (4, 1), (5, 3), (1, 4), (2, 6)})

    def test_mistakes_are_named(self):
        self.assertRaisesRegex(ValueError, "is 72x40, not 128x64", Display, "spi0.0", 128, 64)
        self.assertRaisesRegex(ValueError, "must be 72x40", self.oled.image, Image.new("1", (9, 9)))
        self.assertRaisesRegex(ValueError, "must be 0 to 255", self.oled.contrast, 256)
        self.assertRaisesRegex(TypeError, "named by a string", Display, 128, 64)


class Plain(unittest.TestCase):
    def test_any_mode_is_shown(self):
        for mode in ("1", "L", "P", "RGB", "RGBA"):
            with self.subTest(mode), pmoled.Panel("spi0.0") as panel:
                panel.clear()
                image = Image.new("RGB", panel.size)
                image.paste("white", (9, 1, 12, 30))
                panel.show(image.convert(mode))
                self.assertEqual(lit(), block(9, 1, 3, 29))

    def test_rgb565(self):
        self.assertEqual(rgb565(Image.new("RGB", (1, 1), (0x8C, 0xCF, 0x18))), b"\x63\x8e")

    def test_rgb565_is_rounded(self):
        for value in range(256):
            five, six = round(value * 31 / 255), round(value * 63 / 255)
            self.assertEqual(rgb565(Image.new("L", (1, 1), value)),
                             (five << 11 | six << 5 | five).to_bytes(2, "little"))


unittest.main()
