# SPDX-License-Identifier: GPL-2.0-only
"""alphabets.py FONT ALPHABET: fails if a letter is missing, or looks like another."""

import os
import subprocess
import sys


def span(first, last):
    return ''.join(filter(str.isalpha, map(chr, range(first, last + 1))))


# Ð and Đ are the same shape in every font.
ALPHABETS = {
    'latin': (span(0x41, 0x7a) + span(0xc0, 0x17f).replace('Đ', '') + span(0x1cd, 0x1dc)
              + span(0x218, 0x21b) + span(0x1e80, 0x1e85) + span(0x1ea0, 0x1ef9)
              + 'ƏəƠơƯưẞƐɛƆɔƷʒǦǧǨǩǪǫǮǯǴǵǸǹḌḍḤḥṢṣṬṭ'),
    'greek': span(0x386, 0x3ce) + span(0x1f00, 0x1f07),
    'cyrillic': span(0x400, 0x45f) + 'ҐґҒғҖҗҚқҢңҮүҰұҲҳҶҷҺһӘәӨөӢӣӮӯ',
}
CELL = 24

font, letters = sys.argv[1], ALPHABETS[sys.argv[2]]
pictures = {}
# Each letter follows a bar, which shows how high it stands, and has blank lines around it.
run = subprocess.run(['pmoledctl', 'text', '--font', font, '--fallback', 'none'],
                     input=''.join(f'|{letter}\n\n\n' for letter in letters).encode(),
                     env={**os.environ, 'PANEL': f'{CELL} {CELL * 2 * len(letters)} R1'},
                     capture_output=True, check=True)
assert not run.stderr, run.stderr.decode()

bits = run.stdout.split(b'\n', 2)[2]
rows = ['' if row == b'\xff' * len(row) else row.hex()
        for row in (bits[at:at + CELL // 8] for at in range(0, len(bits), CELL // 8))]
shapes = [shape.strip(',') for shape in ','.join(rows).split(',' * 8) if shape.strip(',')]
assert len(shapes) == len(letters), (len(shapes), len(letters))

for letter, shape in zip(letters, shapes):
    pictures.setdefault(shape, []).append(letter)
same = [''.join(group) for group in pictures.values() if len(group) > 1]
assert not same, f'these look the same: {same}'
