# SPDX-License-Identifier: GPL-2.0-only
"""draw.py stable|newest: the guest's half of luma.test. It prints TAP.

luma.oled draws on each emulated module, through spidev or i2c-dev. The glass must show
what was drawn, and the emulator must report exactly the violations that are listed here.
"""

import fcntl
import os
import random
import struct
import sys
import traceback
from pathlib import Path

from luma.core.interface.serial import i2c, spi
from luma.oled import device as luma
from PIL import Image, ImageDraw

EMULATOR = Path("/sys/kernel/debug/oled-emu")

# luma.oled never switches the converter of a Sino Wealth chip off, and writes RAM at once
# after AF. It also sends them the commands of an SSD1306.
POWER_UP = [
    "pump-on-vcc: AF with the pump on, and external VCC",
    "early-data: display data within 100000 us of AF",
]
UNKNOWN = "unknown-opcode: sh1107 has no command "

# The SSD1305 gets the charge pump command of the SSD1306, and a level outside its table.
AS_SSD1306 = [
    "unknown-opcode: ssd1305 has no command 8d",
    "bad-argument: db 40 is not valid on ssd1305",
]

# The SSD1327 gets the 8 arguments of the SSD1325's grey table, and so takes the 7 bytes
# after them for the rest. The last of those is BC, whose argument is left as an opcode.
SHORT_TABLE = [
    "bad-argument: b8 01 11 22 32 43 54 65 76 b3 00 ab 01 b1 f1 bc is not valid on ssd1327",
    "unknown-opcode: ssd1327 has no command 08",
]

# The class of luma.oled and its arguments, the keys of attach, and the violations.
CASES = {
    "stable": [
        ("ssd1322", {}, "module=ssd1322 bus=spi0",
         ["bad-argument: b1 f0 is not valid on ssd1322"]),
        ("ssd1322_nhd", {}, "module=ssd1322-128x64 bus=spi0",
         ["garbage: the glass shows SEG112 of line 0, which was never written"]),
        ("ssd1325", {}, "module=ssd1325 bus=spi0", []),
        ("ssd1327", {}, "module=ssd1327 bus=spi0", SHORT_TABLE),
        ("ssd1327", {}, "module=ssd1327 bus=i2c1", SHORT_TABLE),
        ("ssd1331", {}, "module=ssd1331 bus=spi0", []),
        ("ssd1351", {"bgr": True}, "module=ssd1351 bus=spi0", []),
        ("ssd1351", {}, "module=ssd1351 bus=spi0 color-order=bgr", []),
        ("sh1106", {"height": 128, "rotate": 2}, "module=sh1107 bus=i2c1",
         [UNKNOWN + "40", UNKNOWN + "da", UNKNOWN + "8d", *POWER_UP]),
    ],
    "newest": [
        ("sh1107", {"width": 128}, "module=sh1107 bus=i2c1", [UNKNOWN + "da", *POWER_UP]),
        ("sh1107", {}, "module=sh1107-64x128 bus=spi0", [UNKNOWN + "da", *POWER_UP]),
        ("sh1107", {"width": 80}, "module=sh1107-80x128 bus=i2c1", [UNKNOWN + "da", *POWER_UP]),
        ("ssd1305", {}, "module=ssd1305-128x32 bus=i2c1", AS_SSD1306),
        ("ssd1305", {"height": 64}, "module=ssd1305 bus=spi0 column=0", AS_SSD1306),
    ],
}


class Gpio:
    """What luma.oled uses of RPi.GPIO, on the emulator's GPIO chip."""

    LOW, HIGH, OUT = 0, 1, 0
    # The requests of <linux/gpio.h>, and the sizes and fields of their structures.
    GET_LINEHANDLE, SET_LINE_VALUES, REQUEST_OUTPUT = 0xC16CB403, 0xC040B409, 2
    REQUEST = struct.Struct("I252xIB63x32xIi")

    def __init__(self):
        name = next(Path("/sys/devices/platform/emu-gpio").glob("gpiochip*")).name
        self.chip = os.open(f"/dev/{name}", os.O_RDWR)
        self.lines = {}

    def setup(self, pin, direction):
        if pin not in self.lines:
            request = bytearray(self.REQUEST.pack(pin, self.REQUEST_OUTPUT, self.HIGH, 1, 0))
            fcntl.ioctl(self.chip, self.GET_LINEHANDLE, request)
            self.lines[pin] = self.REQUEST.unpack(request)[-1]

    def output(self, pin, level):
        fcntl.ioctl(self.lines[pin], self.SET_LINE_VALUES, struct.pack("B63x", level))


def connect(keys):
    (EMULATOR / "control").write_text(f"detach all\nattach a {keys}\n")
    if "i2c" in keys:
        return i2c(port=1, address=0x3C)
    # Its default of 8 MHz is more than most of these chips take.
    return spi(gpio=gpio, bus_speed_hz=4000000, gpio_RST=None)


def widen(image, bits):
    """Rounds each channel down to its number of bits, and repeats them in the low bits."""
    return image.point([v >> 8 - n << 8 - n | v >> n for n in bits for v in range(256)])


def make_scene(size, kind):
    """Returns noise under a ramp of the 16 greys, with a red, a green and a blue bar."""
    width, height = size
    noise = random.Random(1).randbytes(3 * width * height)
    image = Image.frombytes("RGB" if kind == b"P6" else "L", size, noise).convert("RGB")
    draw = ImageDraw.Draw(image)
    for level in range(16):
        draw.rectangle((level * width // 16, 0, width, 7), (17 * level,) * 3)
    for row, color in enumerate(("#ff0000", "#00ff00", "#0000ff") if kind == b"P6" else ()):
        draw.rectangle((0, 8 + 4 * row, width // 2, 11 + 4 * row), color)
    return image.convert("1", dither=0) if kind == b"P4" else image


def as_on_glass(image, kind, halved):
    header = b"%s\n%d %d\n" % (kind, *image.size)
    if kind == b"P4":
        return header + image.tobytes()
    if kind == b"P5":
        levels = image.getchannel(0).point(lambda v: v >> 4 + halved)
        return header + b"15\n" + levels.tobytes()
    return header + b"255\n" + widen(image, (5, 6, 5)).tobytes()


def expect_shown(image, kind, halved=False):
    got, want = (EMULATOR / "a/glass").read_bytes(), as_on_glass(image, kind, halved)
    if got != want:
        wrong = [i for i, (a, b) in enumerate(zip(got, want)) if a != b]
        raise AssertionError(f"{len(wrong)} bytes of the glass differ, the first at {wrong[:1]}")


def run(name, arguments, keys, violations):
    device = getattr(luma, name)(connect(keys), **arguments)
    # It would otherwise clear the glass at exit, when the module is long gone.
    device.persist = True
    kind = (EMULATOR / "a/glass").read_bytes()[:2]
    image = make_scene(device.size, kind)
    device.display(image)

    if violations is SHORT_TABLE:
        # The emulator halves the levels to show that the table is broken. B9 repairs it.
        expect_shown(image, kind, halved=True)
        device.command(0xB9)
    expect_shown(image, kind)

    # For a small change, it sends only a window of the grey and colour chips. Its driver of
    # the Newhaven module must always send whole frames.
    if kind != b"P4" and name != "ssd1322_nhd":
        image = image.copy()
        ImageDraw.Draw(image).line((21, 25, 42, 30), "white")
        (EMULATOR / "a/stats").write_text("0")
        device.display(image)
        expect_shown(image, kind)
        sent = int((EMULATOR / "a/stats").read_text().split("data_bytes: ")[1].split()[0])
        assert sent < 500, f"{sent} bytes are more than a window"

    got = (EMULATOR / "a/violations").read_text().splitlines()
    assert got == violations, "the violations are\n" + "\n".join(got)


gpio = Gpio()
cases, failures = CASES[sys.argv[1]], 0
print(f"1..{len(cases)}")
for number, case in enumerate(cases, 1):
    try:
        run(*case)
        result = "ok"
    except Exception:
        print("".join(f"# {line}\n" for line in traceback.format_exc().splitlines()), end="")
        result, failures = "not ok", failures + 1
    print(f"{result} {number} luma.oled's {case[0]} on {case[2]}", flush=True)
sys.exit(bool(failures))
