# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The Netpbm reader and the scaler, with netpbm's programs as the judge.

# same_size COMMAND...: which makes an image of 37x21.
same_size() {
	"$@" >raw
	pnmtoplainpnm raw >plain
	sed 's/$/\r/' plain >crlf
	{ printf '\357\273\277\n' && sed '1s/$/#a\n#b 1/' plain && echo '# the end'; } >edited
	ppmtoppm <raw | pamdepth 255 >wanted
	for form in raw plain crlf edited; do
		written 37 21 <$form >got
		within 0 got wanted
	done
}
check "PBM, raw and plain" same_size noise 37 21 1
check "PGM, raw and plain" same_size pgmnoise -randomseed 1 37 21
check "PGM of 4 levels" same_size pgmnoise -randomseed 1 -maxval 3 37 21
check "PPM, raw and plain" same_size colour_noise 37 21 255
check "PPM of 16 bits" same_size colour_noise 37 21 65535

# pixels BYTES SAMPLE...: an image of 2x1 has these greys.
pixels() {
	printf '%b' "$1" | written 2 1 --style plain | pnmtoplainpnm >got
	printf 'P3 2 1 255\n%s %s %s\n%s %s %s\n' "$2" "$2" "$2" "$3" "$3" "$3" | pnmtoplainpnm | cmp - got
}
check "raw pixels that look like space" pixels 'P5 2 1 255\n\n ' 10 32
check "raw pixels that look like a comment" pixels 'P5 2 1 255\n#\r' 35 13
check "a raw image whose header has CRLF" pixels 'P5\r\n2 1\r\n255\r\nAB\r\n' 65 66
check "no final newline" pixels 'P2 2 1 255 7 8' 7 8

# fits SOURCE-WIDTH SOURCE-HEIGHT WIDTH HEIGHT: on 128x64 it becomes WIDTH x HEIGHT.
fits() {
	colour_noise "$1" "$2" 255 >large
	pamscale -linear -width "$3" -height "$4" large |
		pnmpad -black -left $(((128 - $3) / 2)) -top $(((64 - $4) / 2)) -width 128 -height 64 >wanted
	written 128 64 <large >got
	within 1 got wanted
}
check "4:3 shrinks to the height" fits 320 240 85 64
check "a banner shrinks to the width" fits 500 70 128 18
check "an icon grows" fits 16 16 64 64
check "an icon grows by a fraction" fits 25 10 128 51
check "one pixel" fits 1 1 64 64
check "a thread keeps one row" fits 1024 1 128 1

largest() {
	pbmmake -white 16384 2048 | written 128 16 >got
	[ "$(pamsumm -min -brief got)" = 255 ]
}
check "the largest image does not overflow" largest

check "image: empty" refused 'is empty' ''
check "image: text" refused 'not a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM' 'hello'
check "image: PAM" refused 'this is PAM' 'P7\nWIDTH 1\n'
check "image: UTF-16" refused 'UTF-16' '\0377\0376P\00001\0000'
check "image: half a header" refused 'cut short in its header' 'P6 3'
check "image: half the raw pixels" refused 'cut short in its pixels' 'P5 2 2 255\nabc'
check "image: half the plain pixels" refused 'cut short in its pixels' 'P1 2 2 101'
check "image: half a 16-bit sample" refused 'cut short in its pixels' 'P5 1 1 65535\na'
check "image: no width" refused 'the width must be a whole number from 1 to 16384' 'P4 0 1\n'
check "image: a negative height" refused 'the height must be' 'P4 1 -1\n'
check "image: a width that wraps" refused 'the width must be' 'P4 4294967297 1\na'
check "image: 3x2 for a size" refused 'the width must be' 'P1 3x2\n'
check "image: too many pixels" refused '16384x16384 is too large' 'P6 16384 16384 255\n'
check "image: a maximum of 0" refused 'the maximum value must be' 'P2 1 1 0 0'
check "image: a plain sample too large" refused 'from 0 to 7' 'P2 1 1 7 8'
check "image: a raw sample too large" refused 'a sample is 65, above' 'P5 1 1 7\nA'
check "image: a 2 in a bitmap" refused 'must be 0 or 1' 'P1 1 1 2'
check "image: a size that is too small" refused 'more data than one image of 2x1' 'P1 2 1 10 01'

endless() {
	exits 1 timeout 10 memory-panel 128 64 R1 32 brightest show </dev/zero
	exits 1 sh -c '{ echo P6 99999 99999 255 && cat /dev/zero; } | timeout 10 memory-panel 128 64 R1 32 brightest show'
	exits 1 written 128 64 </
	says 'Is a directory'
}
check "endless input and a directory are refused at once" endless
