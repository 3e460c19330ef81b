# SPDX-License-Identifier: GPL-2.0-only
"""Turns a Pillow image into the bytes of /dev/fbN, whose rows have no padding."""

from PIL import Image, ImageChops


def narrow(band: Image.Image, top: int) -> Image.Image:
    """Scales each value from 0 to 255 to the nearest from 0 to top, as the driver does."""
    return band.point(lambda value: (value * top + 127) // 255)


def greys(image: Image.Image) -> Image.Image:
    """Rounds each pixel's luma to one of a grey panel's levels, which RGB565 keeps apart."""
    return narrow(image.convert("L"), 15).point(lambda level: level * 17 & 0xFF)


def rgb565(image: Image.Image) -> bytes:
    """Pillow has no encoder for this, so each pixel's two bytes are made as two bands."""
    red, green, blue = map(narrow, image.convert("RGB").split(), (31, 63, 31))
    low = ImageChops.add(green.point(lambda value: value << 5 & 0xE0), blue)
    high = ImageChops.add(red.point(lambda value: value << 3 & 0xF8),
                          green.point(lambda value: value >> 3))
    return Image.merge("LA", (low, high)).tobytes()


def encode(image: Image.Image, bits_per_pixel: int) -> bytes:
    if bits_per_pixel == 1:
        # The leftmost pixel of a byte is bit 0.
        return image.convert("1").tobytes("raw", "1;R")
    if bits_per_pixel == 16:
        return rgb565(image)
    return image.convert("RGB").tobytes("raw", "BGRX")
