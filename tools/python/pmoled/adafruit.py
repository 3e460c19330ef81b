# SPDX-License-Identifier: GPL-2.0-only
"""A display for scripts that were written for Adafruit's SSD1306 or SSD1305 library.

    from pmoled.adafruit import Display
    oled = Display()
"""

from __future__ import annotations

import os
from pathlib import Path

from PIL import Image, ImageChops, ImageColor, ImageDraw

from .panel import Panel


def ink_of(color: int) -> str:
    return "white" if color else "black"


class Display:
    """Takes the place of SSD1306_I2C and SSD1306_SPI. Drawing shows after show().

    The panel is named as for pmoled.Panel. A width or height is only checked, since the
    driver knows the size. On every panel, a color of 0 is black and any other is white;
    image() keeps the greys or colours that the panel can show.
    """

    def __init__(self, panel: str | os.PathLike[str] | None = None, width: int | None = None,
                 height: int | None = None) -> None:
        self.panel = Panel(panel)
        self.panel.expect_size(width, height)
        self.width, self.height = self.panel.size
        self._rotation = 0
        self._inverted = False
        self._canvas = Image.new(self.panel.mode, self.panel.size)
        self.show()
        self.poweron()

    def _send(self) -> None:
        # The driver's own setting for this needs root, and would outlast the script.
        self.panel.show(ImageChops.invert(self._shown) if self._inverted else self._shown)

    def show(self) -> None:
        self._shown: Image.Image = self._canvas.rotate(-90 * self._rotation, expand=True)
        self._send()

    def invert(self, invert: int) -> None:
        """Swaps lit and dark at once, in the picture that was last shown and in later ones."""
        self._inverted = bool(invert)
        self._send()

    def contrast(self, contrast: int) -> None:
        self.panel.brightness = contrast

    def poweroff(self) -> None:
        self.panel.power = False

    def poweron(self) -> None:
        self.panel.power = True

    @property
    def power(self) -> bool:
        return self.panel.power

    @property
    def rotation(self) -> int:
        """Later drawing is turned clockwise by this many quarter turns."""
        return self._rotation

    @rotation.setter
    def rotation(self, turns: int) -> None:
        if turns not in range(4):
            raise ValueError(f"the rotation is {turns}, must be 0, 1, 2 or 3")
        self._canvas = self._canvas.rotate(90 * (turns - self._rotation), expand=True)
        self._rotation = turns

    def image(self, img: Image.Image) -> None:
        if img.size != self._canvas.size:
            raise ValueError(f"the image is {img.width}x{img.height}, "
                             f"must be {self._canvas.width}x{self._canvas.height}")
        if self.panel.mode == "1":
            # Drawing with fill=1 stores a 1, and passing through greys makes that 255.
            self._canvas = img.convert("L").convert("1")
        else:
            self._canvas = img.convert(self.panel.mode)

    def fill(self, color: int) -> None:
        self.fill_rect(0, 0, self._canvas.width, self._canvas.height, color)

    def pixel(self, x: int, y: int, color: int | None = None) -> int | None:
        """Sets a pixel or, without a colour, returns it. Pixels off the screen are ignored."""
        if not (0 <= x < self._canvas.width and 0 <= y < self._canvas.height):
            return None
        if color is None:
            return int(self._canvas.getpixel((x, y)) not in (0, (0, 0, 0)))
        self._canvas.putpixel((x, y), ImageColor.getcolor(ink_of(color), self._canvas.mode))
        return None

    def fill_rect(self, x: int, y: int, width: int, height: int, color: int) -> None:
        self.rect(x, y, width, height, color, fill=True)

    def rect(self, x: int, y: int, width: int, height: int, color: int, *,
             fill: bool = False) -> None:
        if width < 1 or height < 1:
            return
        box = (x, y, x + width - 1, y + height - 1)
        # Pillow draws the outline of a box that is one pixel high too tall.
        if fill or height == 1:
            ImageDraw.Draw(self._canvas).rectangle(box, fill=ink_of(color))
        else:
            ImageDraw.Draw(self._canvas).rectangle(box, outline=ink_of(color))

    def hline(self, x: int, y: int, width: int, color: int) -> None:
        self.fill_rect(x, y, width, 1, color)

    def vline(self, x: int, y: int, height: int, color: int) -> None:
        self.fill_rect(x, y, 1, height, color)

    def line(self, x_0: int, y_0: int, x_1: int, y_1: int, color: int) -> None:
        ImageDraw.Draw(self._canvas).line((x_0, y_0, x_1, y_1), ink_of(color))

    def circle(self, center_x: int, center_y: int, radius: int, color: int) -> None:
        # In Adafruit's library, the centre pixel counts towards the radius.
        reach = radius - 1
        if reach >= 0:
            box = (center_x - reach, center_y - reach, center_x + reach, center_y + reach)
            ImageDraw.Draw(self._canvas).ellipse(box, outline=ink_of(color))

    def scroll(self, delta_x: int, delta_y: int) -> None:
        """Moves the picture. The edge that it uncovers keeps its old pixels."""
        self._canvas.paste(self._canvas.copy(), (delta_x, delta_y))

    def text(self, string: str, x: int, y: int, color: int, *, font_name: str = "font5x8.bin",
             size: int = 1) -> None:
        """Draws text in a font file of Adafruit's format, which the script brings along.

        The file has the glyphs' width and height, and then a byte for each of their columns.
        """
        width, height, *columns = Path(font_name).read_bytes()
        for row, line in enumerate(string.split("\n")):
            for cell, character in enumerate(line):
                glyph = columns[ord(character) * width:][:width]
                for right, bits in enumerate(glyph, cell * (width + 1)):
                    for down in (bit for bit in range(height) if bits >> bit & 1):
                        self.fill_rect(x + right * size, y + (row * height + down) * size,
                                       size, size, color)
