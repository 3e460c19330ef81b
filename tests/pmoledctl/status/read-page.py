# SPDX-License-Identifier: GPL-2.0-only
"""Usage: read-page.py PAGE NEEDLE...

Succeeds if one of the needles is in the page pixel for pixel. All are plain PBMs.
"""

import sys


def load(path):
    with open(path) as file:
        _, width, _, *rows = file.read().split()
    bits = "".join(rows)
    return [bits[at:at + int(width)] for at in range(0, len(bits), int(width))]


def contains(page, needle):
    width = len(needle[0])
    return any(all(page[y + i][x:x + width] == row for i, row in enumerate(needle))
               for y in range(len(page) - len(needle) + 1)
               for x in range(len(page[0]) - width + 1))


sys.exit(not any(contains(load(sys.argv[1]), load(path)) for path in sys.argv[2:]))
