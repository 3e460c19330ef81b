# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Images that must be refused with the reason, and without a write to the panel.

# cut_short FILE: at its start, in its middle and just before its end.
cut_short() {
	size=$(wc -c <"$1")
	for length in 30 $((size / 2)) $((size - $2)); do
		head -c $length "$1" >part
		refuses 'part: the image is cut short' part
	done
}
for file in logo.png logo.jpg logo.gif logo.bmp anim.gif; do
	check "$file, cut short" cut_short $file 1
done
check "logo.xbm, cut short" cut_short logo.xbm 3

# overwrite FILE OFFSET: writes a copy called "damaged", with standard input at that place.
overwrite() {
	cp "$1" damaged
	dd of=damaged bs=1 "seek=$2" conv=notrunc
}

# damaged FILE OFFSET BYTES COMPLAINT
damaged() {
	printf '%b' "$3" | overwrite "$1" "$2"
	refuses "$4" damaged
}
check "a PNG with a changed byte" damaged logo.png 300 x 'the PNG image is broken'
check "a JPEG with a marker among its pixels" damaged logo.jpg 1500 '\0377\0331' 'the JPEG image is broken'
check "a GIF with a broken second frame" damaged anim.gif 800 '\0377\0377\0377\0377\0377\0377' 'broken in frame 2'
check "a BMP that holds a JPEG" damaged logo.bmp 30 '\04' 'with compression 4 cannot be shown'
check "a BMP whose pixels overlap its header" damaged logo.bmp 10 '\04' 'start inside its header'
check "an XBM with a mistyped number" refused "line 4 of the XBM image has '0xfg'" \
	'#define a_width 8\n#define a_height 2\nstatic char a_bits[] = {\n1, 0xfg };'
check "an XBM with too few numbers" refused 'too few numbers for 8x2' '#define a_width 8\n#define a_height 2\n{ 1 };'
check "an XBM with too many" refused 'more data than one image of 8x1' '#define a_width 8\n#define a_height 1\n{ 1, 2 };'
check "an XBM with no height" refused 'must #define a width and a height' '#define a_width 8\n{ 1 };'
check "WebP is named" refused 'this is WebP' 'RIFF\0\0\0\0WEBPVP8 '
check "HEIC is named" refused 'this is HEIC' '\0\0\0\030ftypheic'
check "SVG is named" refused 'this is SVG' '<svg width="1"/>'

# These have no pixels after their header, so any attempt to decode them would fail otherwise.
too_large() {
	pbmmake 16385 1 | pnmtopng | head -c 45 >wide.png
	refuses '16385x1 is too large' wide.png
	pbmmake 8192 4097 | pamtopng | head -c 45 >large.png
	refuses '8192x4097 is too large: the limit is 16384 pixels a side and 33554432 in all' large.png
	printf '\352\140\352\140' | overwrite logo.jpg 163
	head -c 630 damaged >large.jpg
	refuses '60000x60000 is too large' large.jpg
	little 2 65535 65535 | overwrite logo.gif 6
	refuses '65535x65535 is too large' damaged
	{ printf GIF89a && little 2 1 1 0 && printf '\0,' && little 2 0 0 65535 65535 0x200; } >large-frame.gif
	refuses '65535x65535 is too large' large-frame.gif
	bmp_header 1 -2147483648 24 0 40 54 >large.bmp
	refuses '1x2147483648 is too large' large.bmp
	refused '9000x9000 is too large' '#define a_width 9000\n#define a_height 9000\n{'
}
check "an image past the limits is refused by its header" too_large

never_ends() {
	for start in 'GIF89a' '\0377\0330\0377'; do
		{ printf '%b' "$start" && cat /dev/zero; } | refuses 'limit is 64 MiB'
	done
}
check "a GIF or JPEG that never ends is refused" never_ends

# misused COMPLAINT ARG...
misused() {
	complaint=$1
	shift
	exits 2 on_panel show "$@" logo
	says "$complaint"
}
check "an unknown style" misused 'must be auto, logo, photo or plain' --style art
check "an unknown colour" misused 'black, white or six hex digits' --background fff
check "options that contradict each other" misused 'cannot go with' --still --loops 2
check "a style that contradicts --dither" misused 'cannot go with' --style logo --dither ordered
