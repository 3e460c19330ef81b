# SPDX-License-Identifier: GPL-2.0-only
"""A luma device, for scripts that were written for luma.oled.

    from pmoled.luma import Device
    device = Device()
"""

from __future__ import annotations

import os

from luma.core.device import device
from luma.core.error import DeviceDisplayModeError, DeviceNotFoundError, DevicePermissionError
from luma.core.interface.serial import noop
from PIL import Image

from .errors import PanelNotFoundError, PanelPermissionError
from .panel import Panel
from .pixels import greys

NO_RAW_ACCESS = "the kernel has the controller; use display(), contrast(), hide() or pmoledctl set"


class Device(device):
    """Takes the place of luma.oled's ssd1306, ssd1327, ssd1351 and the like.

    The panel is named as for pmoled.Panel. A width or height is only checked, since the
    driver knows the size. Errors at the start are luma's, which scripts already catch.
    As in luma.oled, the default mode is "1" on a monochrome panel and "RGB" on any other.
    """

    def __init__(self, panel: str | os.PathLike[str] | None = None, width: int | None = None,
                 height: int | None = None, rotate: int = 0, mode: str | None = None) -> None:
        try:
            self.panel = Panel(panel)
            self.panel.expect_size(width, height)
            self.capabilities(*self.panel.size, rotate,
                              mode or ("1" if self.panel.mode == "1" else "RGB"))
            self.clear()
            self.show()
        except PanelNotFoundError as error:
            raise DeviceNotFoundError(str(error)) from None
        except PanelPermissionError as error:
            raise DevicePermissionError(str(error)) from None
        except ValueError as error:
            raise DeviceDisplayModeError(str(error)) from None
        super().__init__(serial_interface=noop())

    def display(self, image: Image.Image) -> None:
        if image.size != self.size:
            raise ValueError(f"the image is {image.width}x{image.height}, "
                             f"must be {self.width}x{self.height}")
        # luma.oled shows a colour's luma, where the driver's default is its brightest channel.
        if self.panel.mode == "L":
            image = greys(image)
        self.panel.show(self.preprocess(image))

    def show(self) -> None:
        self.panel.power = True

    def hide(self) -> None:
        self.panel.power = False

    def contrast(self, level: int) -> None:
        self.panel.brightness = level

    def command(self, *command: int) -> None:
        raise NotImplementedError(NO_RAW_ACCESS)

    def data(self, data: object) -> None:
        raise NotImplementedError(NO_RAW_ACCESS)

    def cleanup(self) -> None:
        """Clears the panel, unless persist is set. luma calls this when the script ends.

        Unlike luma.oled this leaves the panel on, or the next program would show nothing.
        """
        if not self.persist and not self.panel.closed:
            self.clear()
            self.show()
        self.panel.close()
