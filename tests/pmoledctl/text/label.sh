# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The labels that other commands draw.

# shellcheck disable=SC2086
(cd "${tool:?}" && with_libraries ${sanitized_cc:?} -D_GNU_SOURCE -o "${tmp:?}/bin/draw-label" "${here:?}/draw-label.c" \
	face-bitmap.c font.c glyph.c label.c letter.c picture.c plaintext.c textfile.c util.c "$tmp"/bin/pmoled-?x*.c)

label() {
	export ASAN_OPTIONS=detect_leaks=1:exitcode=99
	exits 0 draw-label 6x8 2 107 "$(printf '\033[1me\314\201ж℃\n\344中\302\255abc')"
	[ "$(cat err)" = 120 ]
	render '6x8 6x8_extra' 64 16 'éж°C ä�a' | pamenlarge 2 >wanted
	pamtopnm out | cmp - wanted
	exits 0 draw-label 4x6 1 128 'Шệ㎏'
	[ "$(cat err)" = 14 ]
}
check "a label is measured, stops at a whole letter, and leaks nothing" label
