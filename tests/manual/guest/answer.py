# SPDX-License-Identifier: GPL-2.0-only
"""Usage: answer.py GLASS COMMAND...

Runs the command on a terminal, and answers the questions of "pmoledctl setup" as a user would.
This user knows the wires and the size, believes the label, and can see the emulator's glass.
"""

import os
import pty
import re
import sys
import time

KNOWN = {"bus": "i2c", "size": "128x64", "model": "ssd1306", "show": "status", "yes": "yes"}
PROMPT = re.compile(rb"Your answer \(--([a-z0-9-]+)\)[^:\n]*: $")


def read_glass():
    with open(sys.argv[1], "rb") as file:
        magic, size, data = file.read().split(b"\n", 2)
    width, height = map(int, size.split())
    bits = "".join(f"{byte:08b}" for byte in data)
    return [[bit == "1" for bit in bits[y * width:(y + 1) * width]] for y in range(height)]


def look():
    # The picture may still be on the bus when the question appears.
    time.sleep(1)
    rows = read_glass()
    if not any(map(any, rows)):
        return "dark"
    if not all(rows[0] + rows[-1]):
        return "noise"
    if not all(row[0] and row[-1] for row in rows):
        return "shifted"
    corners = {"right": (0, 0), "mirrored": (-4, 0), "flipped": (0, -4), "upside-down": (-4, -4)}
    solid = [word for word, (left, top) in corners.items()
             if all(rows[top + y][left + x] for x in range(4) for y in range(4))]
    return solid[0] if len(solid) == 1 else "noise"


def read(terminal):
    try:
        return os.read(terminal, 4096)
    except OSError:
        return b""


def main():
    child, terminal = pty.fork()
    if not child:
        os.execvp(sys.argv[2], sys.argv[2:])

    said = b""
    while more := read(terminal):
        os.write(1, more)
        said += more
        if prompt := PROMPT.search(said):
            question, said = prompt[1].decode(), b""
            answer = look() if question == "picture" else KNOWN[question]
            os.write(terminal, answer.encode() + b"\n")
    sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))


main()
