# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Console fonts and TrueType fonts.

dejavu=/usr/share/fonts/truetype/dejavu wqy=/usr/share/fonts/truetype/wqy/wqy-microhei.ttc
private=$(printf '\356\200\200')

# Both fonts have an H, and one more glyph for x and for the private character U+E000. The PSF1
# has 512 glyphs of 8x2. The PSF2 has two of 10x2, and a sequence that must not count as a "y".
{
	printf '\066\004\003\002\201\377' && head -c 1020 /dev/zero && printf '\360\017H\0\377\377'
	head -c 1020 /dev/zero | tr '\0' '\377' && printf 'x\0\0\340\377\377'
} >one.psf
{
	printf '\162\265\112\206\0\0\0\0\040\0\0\0\001\0\0\0\002\0\0\0\004\0\0\0\002\0\0\0\012\0\0\0'
	printf '\200\100\377\300\370\0\007\300H\377x%s\376y\314\201\377' "$private"
} >two.psf
gzip <two.psf >data/consolefonts/Test-Two.psf.gz

# has_rows ROWS ARG...
has_rows() {
	rows=$1
	shift
	[ "$(text 64 32 "$@" | pnmcrop -black | pnmtoplainpnm | tail -n +3 | tr '01\n' 'X. ')" = "$rows " ]
}
check "a PSF1 font of 512 glyphs" has_rows 'X......XXXXX.... XXXXXXXX....XXXX' --font ./one.psf Hx
for name in two.psf data/consolefonts/Test-Two.psf.gz Test-Two test-two.psf Test-Two.psf.gz; do
	check "a PSF2 font as $name" has_rows 'X........XXXXXX..... XXXXXXXXXX.....XXXXX' --font $name Hx
done

borrows_from_the_console() {
	text 64 32 --font Test-Two --scale 4 x | pnmcrop -black >wanted
	text 64 32 --fallback Test-Two "$private" | pnmcrop -black | cmp - wanted
	exits 0 text 64 32 "$private"
	[ ! -s err ]
	exits 0 text 64 32 --font Test-Two --fallback none y
	says 'y (U+0079)'
}
check "a console font lends a character, unasked too" borrows_from_the_console

cut_fonts() {
	for size in 33 39 44; do
		head -c $size two.psf >cut.psf
		refuses 'cut.psf: the font is cut short' --font cut.psf
	done
	head -c 1500 one.psf >cut.psf
	refuses 'cut short' --font cut.psf
	{ head -c 28 two.psf && printf '\377\377\377\377'; } >wide.psf
	refuses impossible --font wide.psf
	head -c 3000 $dejavu/DejaVuSans.ttf >cut.ttf
	refuses 'cut.ttf: it is not a console, TrueType or OpenType font' --font cut.ttf
}
check "a damaged font is refused" cut_fonts
check "a missing file" refuses 'No such file' --font ./missing.ttf
check "a folder" refuses 'ordinary file' --fallback ./data

ln -s $dejavu/DejaVuSans.ttf $dejavu/DejaVuSans-Bold.ttf $dejavu/DejaVuSerif.ttf $wqy data/fonts
rm -rf cache

# by_pillow FILE SIZE MODE TEXT: prints the lit part of that text, as Pillow draws it.
by_pillow() {
	/usr/bin/python3 -c '
import sys
from PIL import Image, ImageDraw, ImageFont
image = Image.new(sys.argv[3], (99, 99))
font = ImageFont.truetype(sys.argv[1], int(sys.argv[2]), layout_engine=ImageFont.Layout.BASIC)
ImageDraw.Draw(image).text((9, 9), sys.argv[4], font=font, fill=255)
image.crop(image.getbbox()).save(sys.stdout.buffer, "PPM")' "$@"
}

# truetype FILE NAME...
truetype() {
	by_pillow "$dejavu/$1" 20 1 Hill >wanted
	shift
	for name; do
		text 128 64 --font "$name" --size 20 Hill | pnmcrop -black | cmp - wanted
	done
}
check "a TrueType font by its family or its path" truetype DejaVuSans.ttf 'DejaVu Sans' $dejavu/DejaVuSans.ttf
check "a bold one by each of its names" truetype DejaVuSans-Bold.ttf 'dejavu sans bold' DejaVuSans-Bold.ttf
check "a misspelt name is not replaced by another font" refuses "no font 'DejaVu Snas'" --font 'DejaVu Snas'

# anti_aliased FORMAT
anti_aliased() {
	by_pillow $dejavu/DejaVuSans.ttf 30 L S | as_shown "$1" | pnmcrop -black >wanted
	[ "$(ppmhist -noheader wanted | wc -l)" -ge 12 ]
	PANEL="128 64 $1" pmoledctl text --font 'DejaVu Sans' --size 30 S | pnmcrop -black | cmp - wanted
}
check "TrueType is anti-aliased on a grey panel" anti_aliased R4
check "and on a colour panel" anti_aliased RGB565

borrowed() {
	exits 0 text 128 64 <"${here:?}/inputs/alphabets.txt"
	[ ! -s err ]
	by_pillow $wqy 12 1 温 >wanted
	pamcut -top 24 -width 12 out | pnmcrop -black | cmp - wanted
	by_pillow $dejavu/DejaVuSerif.ttf 24 1 ∑ >wanted
	text 128 64 --scale 3 --fallback 'DejaVu Serif' ∑ | pnmcrop -black | cmp - wanted
}
check "alphabets.txt borrows its Chinese, and --fallback chooses the lender" borrowed

fitted_truetype() {
	exits 0 text 128 32 --font 'DejaVu Sans' --fit 8
	[ ! -s err ]
	[ "$(pnmcrop -black out | pamfile -size | cut -d' ' -f2)" -ge 31 ]
}
check "--fit fills the height with a TrueType digit" fitted_truetype

# same_ink TEXT LEFT-TO-RIGHT: U+202D makes the second run from left to right as it is.
same_ink() {
	text 128 64 --font 'DejaVu Sans' "$(printf '\342\200\255')$2" | pnmcrop -black >wanted
	text 128 64 --font 'DejaVu Sans' "$1" | pnmcrop -black | cmp - wanted
}
check "Hebrew runs leftwards, and its numbers do not" same_ink 'אבג 12' '12 גבא'
check "Arabic letters are joined" same_ink 'بيت' "$(printf '\357\272\226\357\273\264\357\272\221')"

lists_fonts() {
	exits 0 pmoledctl text --list-fonts
	for name in 6x8 4x6 'DejaVu Sans Bold' 'WenQuanYi Micro Hei' Test-Two; do
		grep -qx "$name" out
	done
}
check "--list-fonts" lists_fonts
