# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The test card.

# card WIDTH HEIGHT
card() {
	offline card "$1" "$2" >card.pbm
	for edge in "-top 0 -height 1" "-top $(($2 - 1))" "-left 0 -width 1" "-left $(($1 - 1))"; do
		# shellcheck disable=SC2086
		[ "$(pamcut $edge card.pbm | pamsumm -min -brief)" = 1 ]
	done
	# The wedge is solid, and no mirror or turn puts another in its place.
	[ "$(pamcut 0 0 6 6 card.pbm | pamsumm -min -brief)" = 1 ]
	for flip in -lr -tb -r180; do
		[ "$(pamflip $flip card.pbm | pamcut 0 0 6 6 | pamsumm -min -brief)" = 0 ]
	done
}
for size in 128x64 128x32 72x40 64x48 32x128 40x72 132x64; do
	check "the $size card has a whole frame and one wedge" card "${size%x*}" "${size#*x}"
done

tiny_cards() {
	for size in '1 1' '2 64' '128 3' '17 9' '26 23' '26 32' '33 480'; do
		for format in R1 R4 RGB565; do
			# shellcheck disable=SC2086
			offline card $size $format | pamfile | grep "${size% *} by ${size#* }"
		done
	done
}
check "the card stays inside the smallest glass" tiny_cards

# The manual's pictures, and those that users have kept, show these cards.
mono_cards() {
	for size in '128 64' '128 32' '72 40' '40 72'; do
		# shellcheck disable=SC2086
		offline card $size
	done | cksum | grep -x '2561250567 2294'
}
check "the monochrome card does not change" mono_cards

# Prints each row of the PPM on standard input as a line, with a word for each run of one colour.
runs() {
	pnmtoplainpnm | tr -s ' \n' '\n' | awk '
		NR == 2 { width = $1 }
		NR <= 4 { next }
		{ colour = colour sprintf("%02x", $1) }
		length(colour) == 6 {
			if (colour != last)
				printf "%s ", colour
			last = colour
			colour = ""
			if (++pixels % width == 0)
				print last = ""
		}'
}

# graded_card WIDTH HEIGHT FORMAT
graded_card() {
	offline card "$@" | ppmtoppm | pamdepth 255 >card.ppm
	pgmramp -lr 16 1 | as_shown "$3" | ppmtoppm | pamdepth 255 | runs >ramp
	[ "$(wc -w <ramp)" = 16 ]
	[ "$(runs <card.ppm | grep -cFf ramp)" -ge 8 ]

	# Its frame, ticks and wedge are those of the monochrome card.
	offline card "$1" "$2" | ppmtoppm >mono.ppm
	for part in '-top 0 -height 2' "-top $(($2 - 2))" '-left 0 -width 2' "-left $(($1 - 1))" '0 0 11 11'; do
		# shellcheck disable=SC2086
		[ "$(pamcut $part card.ppm | cksum)" = "$(pamcut $part mono.ppm | cksum)" ]
	done
}
for size in 96x64 96x96 128x64 128x96 128x128 256x64 64x256 480x128; do
	for format in R4 RGB565; do
		check "the $size card in $format has 16 greys in order" graded_card "${size%x*}" "${size#*x}" $format
	done
done

# named WIDTH HEIGHT FONT NAME=COLOUR...: the only area of each colour has that name on it.
named() {
	offline card "$1" "$2" RGB565 >card.ppm
	font=$3
	shift 3
	for patch; do
		render "$font" 64 8 "${patch%=*}" | pnmcrop -black >wanted
		ppmcolormask -color "#${patch#*=}" card.ppm | pnmcrop -white | pnmcrop -black | cmp - wanted
	done
}
check "red, green and blue are named" named 96 64 4x6 RED=ff0000 GREEN=00ff00 BLUE=0000ff
check "... in large letters where they fit" named 128 128 6x8 RED=ff0000 GREEN=00ff00 BLUE=0000ff
check "... and by one letter on narrow glass" named 64 96 4x6 R=ff0000 G=00ff00 B=0000ff
check "their mixtures are named" named 128 96 4x6 CYAN=00ffff MAGENTA=ff00ff YELLOW=ffff00
