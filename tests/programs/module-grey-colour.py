# SPDX-License-Identifier: GPL-2.0-only
"""The Python module on the emulated panels "grey" and "colour", which have those labels too."""

import random
import unittest
from pathlib import Path

from luma.core.render import canvas
from PIL import Image

import pmoled
from pmoled.adafruit import Display
from pmoled.luma import Device

WHITE, BLACK = (255, 255, 255), (0, 0, 0)
# This is how bright each is on a grey panel: its luma, to the nearest of the 16 levels.
GREYS = {(255, 0, 0): 68, (0, 255, 0): 153, (0, 0, 255): 34, WHITE: 255}


def glass(name):
    with Image.open(Path("/sys/kernel/debug/oled-emu", name, "glass")) as image:
        return image.convert("RGB")


def on_glass(name, colour):
    return (GREYS[colour],) * 3 if name == "grey" else colour


def through(bits):
    levels = (round(value * (2 ** bits - 1) / 255) for value in range(256))
    return [level << 8 - bits | level >> 2 * bits - 8 for level in levels]


class GreyAndColour(unittest.TestCase):
    def shows(self, name, wanted):
        self.assertTrue(glass(name).tobytes() == wanted.convert("RGB").tobytes())

    def test_16_greys(self):
        with pmoled.Panel("grey") as panel:
            self.assertEqual((panel.pixel_format, panel.mode, panel.size), ("R4", "L", (256, 64)))
            image = Image.frombytes("L", panel.size, random.Random(1).randbytes(256 * 64))
            image = image.point(lambda value: value % 16 * 17)
            panel.show(image)
            self.shows("grey", image)

    def test_colours_are_rounded(self):
        with pmoled.Panel("colour") as panel:
            self.assertEqual((panel.pixel_format, panel.mode), ("RGB565", "RGB"))
            image = Image.frombytes("RGB", panel.size, random.Random(1).randbytes(3 * 96 * 64))
            panel.show(image)
            self.shows("colour", image.point(through(5) + through(6) + through(5)))

    def test_luma(self):
        for name in ("grey", "colour"):
            with self.subTest(name):
                device = Device(name, rotate=1)
                self.assertEqual(device.mode, "RGB")
                wanted = Image.new("RGB", device.panel.size)
                with canvas(device) as draw:
                    for x, colour in enumerate(GREYS):
                        draw.point((x, 0), colour)
                        wanted.putpixel((wanted.width - 1, x), on_glass(name, colour))
                self.shows(name, wanted)
                device.cleanup()

    def test_luma_in_one_bit(self):
        device = Device("grey", mode="1")
        with canvas(device) as draw:
            draw.point((3, 4), 1)
        self.assertEqual(glass("grey").getpixel((3, 4)), WHITE)
        device.cleanup()

    def test_adafruit(self):
        for name in ("grey", "colour"):
            with self.subTest(name):
                oled = Display(name)
                self.addCleanup(oled.panel.close)
                oled.image(Image.new("RGB", (oled.width, oled.height), "blue"))
                oled.pixel(1, 1, 1)
                oled.hline(4, 2, 3, 0)
                oled.show()
                wanted = Image.new("RGB", oled.panel.size, on_glass(name, (0, 0, 255)))
                wanted.putpixel((1, 1), WHITE)
                wanted.paste(BLACK, (4, 2, 7, 3))
                self.shows(name, wanted)
                self.assertEqual([oled.pixel(x, 2) for x in (3, 4)], [1, 0])
                oled.invert(True)
                self.shows(name, wanted.point(lambda value: 255 - value))


unittest.main()
