# SPDX-License-Identifier: GPL-2.0-only
"""One panel: its framebuffer device and its backlight."""

from __future__ import annotations

import errno
import fcntl
import os
import struct
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator, NamedTuple

from PIL import Image

from .errors import PanelError, PanelNotFoundError, PanelPermissionError
from .find import find_panel
from .pixels import encode

# These are from linux/fb.h and linux/backlight.h.
FBIOGET_VSCREENINFO = 0x4600
FBIO_WAITFORVSYNC = 0x40044620
SCREEN_INFO_SIZE = 160
BACKLIGHT_POWER_ON = 0
BACKLIGHT_POWER_OFF = 4

# For each of the driver's pixel formats, this is the mode of Pillow that holds all it can show.
MODES = {"R1": "1", "R4": "L", "RGB565": "RGB"}


class ScreenInfo(NamedTuple):
    """The first members of struct fb_var_screeninfo."""

    xres: int
    yres: int
    xres_virtual: int
    yres_virtual: int
    xoffset: int
    yoffset: int
    bits_per_pixel: int


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turns the errors that a user can mend into ones that say how."""
    try:
        yield
    except PermissionError as error:
        raise PanelPermissionError(
            f"{path}: permission denied; run 'sudo usermod -aG video $USER' and log in again"
        ) from error
    except OSError as error:
        if error.errno not in (errno.ENODEV, errno.ENOENT):
            raise
        raise PanelNotFoundError(f"{path}: the panel has been removed") from error


def pixel_format_of(device: Path) -> str:
    try:
        return (device / "pixel_format").read_text().strip()
    except FileNotFoundError:
        # An older driver lacks the file, and has only monochrome panels.
        return "R1"


class Panel:
    """A panel that shows Pillow images.

    The name may be left out if there is only one panel. Otherwise it is the panel's
    label, its bus device ("1-003c", "spi0.0"), or a path under /dev or /dev/pmoled.

    pixel_format is "R1" for a monochrome panel, "R4" for 16 greys, or "RGB565". mode is
    the matching mode for Image.new(): "1", "L" or "RGB".
    """

    def __init__(self, name: str | os.PathLike[str] | None = None) -> None:
        device = find_panel(name)
        node = next(device.glob("graphics/fb*"), None)
        if node is None:
            raise PanelError(f"{device.name} has no /dev/fbN; 'sudo pmoledctl doctor' tells why")

        self.name = device.name
        self.pixel_format = pixel_format_of(device)
        self.mode = MODES.get(self.pixel_format, "RGB")
        self._backlight = device / "backlight" / f"pmoled-{device.name}"
        self._path = Path("/dev", node.name)
        with explained(self._path):
            self._file = open(self._path, "r+b", buffering=0)
            screen = self._screen_info()
        self.width, self.height = self.size = (screen.xres, screen.yres)

    def _screen_info(self) -> ScreenInfo:
        info = fcntl.ioctl(self._file, FBIOGET_VSCREENINFO, bytes(SCREEN_INFO_SIZE))
        return ScreenInfo(*struct.unpack_from("7I", info))

    def _read_backlight(self, attribute: str) -> int:
        with explained(self._backlight / attribute):
            return int((self._backlight / attribute).read_text())

    def _write_backlight(self, attribute: str, value: int) -> None:
        # A user who may only draw can still ask for what is already so.
        if value != self._read_backlight(attribute):
            with explained(self._backlight / attribute):
                (self._backlight / attribute).write_text(str(value))

    def expect_size(self, width: int | None, height: int | None) -> None:
        """Raises ValueError unless the panel has that size. None matches any."""
        if (width or self.width, height or self.height) != self.size:
            raise ValueError(f"the panel {self.name} is {self.width}x{self.height}, not "
                             f"{width or self.width}x{height or self.height}")

    def show(self, image: Image.Image) -> None:
        """Shows an image of the panel's size, in any mode, and waits until it is on the glass.

        It also waits for a vblank, so a loop runs no faster than the refresh rate.
        """
        self.expect_size(*image.size)
        with explained(self._path):
            screen = self._screen_info()
            frame = encode(image, screen.bits_per_pixel)
            os.pwrite(self._file.fileno(), frame, screen.yoffset * len(frame) // screen.yres)
            os.fsync(self._file)
            fcntl.ioctl(self._file, FBIO_WAITFORVSYNC, struct.pack("I", 0))

    def clear(self) -> None:
        self.show(Image.new("1", self.size))

    @property
    def brightness(self) -> int:
        """From 0 to 255, whatever the range of the controller's contrast."""
        return self._read_backlight("brightness")

    @brightness.setter
    def brightness(self, level: int) -> None:
        if not 0 <= level <= 255:
            raise ValueError(f"the brightness is {level}, must be 0 to 255")
        self._write_backlight("brightness", int(level))

    @property
    def power(self) -> bool:
        """False powers the panel down. It keeps its picture, and stays off after the script."""
        return self._read_backlight("bl_power") == BACKLIGHT_POWER_ON

    @power.setter
    def power(self, on: bool) -> None:
        self._write_backlight("bl_power", BACKLIGHT_POWER_ON if on else BACKLIGHT_POWER_OFF)

    @property
    def closed(self) -> bool:
        return self._file.closed

    def close(self) -> None:
        """The picture stays on the panel."""
        self._file.close()

    def __enter__(self) -> Panel:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
