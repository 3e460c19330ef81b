# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The built-in fonts, and mkfont.

ascii=$(awk 'BEGIN { for (c = 32; c < 127; c++) printf "%c", c }')

# every_glyph FONT HEIGHT: PSF and C hold what the source shows.
every_glyph() {
	sed -n 's/^: //p' "${tool:?}/fonts/$1.txt" | sed 's/U+....//; s/ //g' >strips
	[ "$(wc -l <strips)" -ge 10 ]
	while IFS= read -r strip; do
		render "$1" 132 "$2" "$strip" >wanted
		printf '%s' "$strip" | text 132 "$2" --font "$1" | cmp - wanted
	done <strips
}
check "each glyph of 6x8 is built as drawn" every_glyph 6x8 8
check "each glyph of 4x6 is built as drawn" every_glyph 4x6 6

# ascii_is_distinct FONT HEIGHT
ascii_is_distinct() {
	[ "$(od -An -v -tx1 "-w$2" -j $((32 + 32 * $2)) -N $((${#ascii} * $2)) "bin/pmoled-$1.psf" |
		sort -u | wc -l)" = 95 ]
}
check "no two ASCII characters of 6x8 look the same" ascii_is_distinct 6x8 8
check "no two ASCII characters of 4x6 look the same" ascii_is_distinct 4x6 6

extra_glyphs() {
	sed -n '/^# Accents/q; s/^: //p' "$tool/fonts/6x8_extra.txt" | sed 's/ //g' >strips
	[ "$(wc -l <strips)" -ge 25 ]
	height=$(($(wc -l <strips) * 8))
	# shellcheck disable=SC2046
	(set -f && render 6x8_extra 132 $height $(cat strips)) >wanted
	text 132 $height <strips | cmp - wanted
}
check "each extra letter of 6x8 is built as drawn" extra_glyphs

# alphabet FONT NAME: no letter is a box or is borrowed, and no two look the same.
alphabet() {
	/usr/bin/python3 "${here:?}/alphabets.py" "$@"
}
for font in 6x8 4x6; do
	for name in latin greek cyrillic; do
		check "every $name letter of $font is there, and distinct" alphabet $font $name
	done
done

# looks_like FONT TEXT ROW...
looks_like() {
	font=$1 letters=$2
	shift 2
	printf '%s\n' "$@" >wanted
	text 32 32 --font "$font" --fallback none "$letters" | pnmcrop -black | pnmtoplainpnm |
		tail -n +3 | tr 01 X. | diff - wanted
}
check "two accents are stacked, and one goes below" looks_like 6x8 'ếệ' \
	...X....... \
	..X........ \
	........... \
	..X.....X.. \
	.X.X...X.X. \
	.XXX...XXX. \
	X...X.X...X \
	XXXXX.XXXXX \
	X.....X.... \
	.XXXX..XXXX \
	........... \
	........X..
check "an accent replaces the dot of an i, and a wide letter gets its room" looks_like 4x6 'шǐ' \
	......X.X \
	.......X. \
	X.X.X.... \
	X.X.X.XX. \
	X.X.X..X. \
	XXXXX.XXX

console_font_size() {
	[ "$(od -An -tu4 -j16 -N4 bin/pmoled-6x8.psf)" -eq 256 ]
	[ "$(od -An -tu4 -j16 -N4 bin/pmoled-4x6.psf)" -eq 256 ]
}
check "the console's fonts have 256 glyphs, so it keeps its bright colours" console_font_size

windows_font() {
	{ printf '\357\273\277' && sed 's/$/\r/' "$tool/fonts/4x6.txt"; } >font.txt
	mkfont font.txt | cmp - bin/pmoled-4x6.psf
}
check "a font saved with a byte-order mark and CRLF is the same font" windows_font

# bad_font COMPLAINT SOURCE
bad_font() {
	printf '%b' "$2" >font.txt
	exits 1 mkfont font.txt
	says "font.txt:$1"
	[ ! -s out ]
}
check "font: a narrow row" bad_font "3: 'X' must be 2 pixels wide" ': a\nX.\nX\n'
check "font: a wide glyph" bad_font '2: a glyph can be 8 pixels wide' ': a\nXXXXXXXXX\n'
check "font: a stray mark" bad_font "2: 'Xo' must be made of" ': a\nXo\n'
check "font: a missing glyph" bad_font "2: the ':' line above names 2" ': a b\nX.\n'
check "font: rows without names" bad_font "1: the ':' line above names 0" 'X.\n'
check "font: a short strip" bad_font '5: the strip above has 1 rows' ': a\nX\nX\n: b\nX\n'
check "font: a character twice" bad_font '1: U+0061 is drawn twice' ': a U+0061\n'
check "font: a bad code" bad_font "1: 'U+12' must be" ': U+12\n'
check "font: Latin-1" bad_font '1: not UTF-8' ': \0344\n'
check "font: no stand-in" bad_font '2: the font lacks U+FFFD' ': a\nX\n'
