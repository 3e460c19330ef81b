# SPDX-License-Identifier: GPL-2.0-only
#
# LC_ALL=C awk -f screen.awk OUTPUT
#
# Prints as a PPM what a terminal shows of the first framed picture in OUTPUT. A half
# block becomes 1x2 pixels, and with -v braille=1 each character becomes 2x4.

function xterm(n, steps)
{
	if (n >= 232)
		return (n = 8 + 10 * (n - 232)) " " n " " n
	split("0 95 135 175 215 255", steps)
	n -= 16
	return steps[int(n / 36) + 1] " " steps[int(n / 6) % 6 + 1] " " steps[n % 6 + 1]
}

# Returns a bit for each dot of a character, row by row.
function dots(glyph, bits, order, i, result)
{
	if (!braille)
		return glyph == "█" ? 3 : glyph == "▄" ? 2 : glyph == "▀"
	if (glyph == " ")
		return 0
	bits = (byte[substr(glyph, 2, 1)] - 160) * 64 + byte[substr(glyph, 3, 1)] - 128
	split("0 2 4 1 3 5 6 7", order)
	for (i = 0; i < 8; i++)
		result += int(bits / 2 ^ i) % 2 * 2 ^ order[i + 1]
	return result
}

BEGIN {
	for (i = 128; i < 256; i++)
		byte[sprintf("%c", i)] = i
	height = 0
	wide = braille ? 2 : 1
	tall = 2 * wide
}

/^└/ { exit }

sub(/^│/, "") {
	sub(/│\r?$/, "")
	colour[38] = "255 255 255"
	colour[48] = "0 0 0"
	for (width = 0; $0 != ""; $0 = substr($0, RLENGTH + 1)) {
		if (match($0, /^\033\[[0-9;]*m/)) {
			split(substr($0, 3, RLENGTH - 3), part, ";")
			colour[part[1]] = part[2] == 5 ? xterm(part[3]) : part[3] " " part[4] " " part[5]
			continue
		}
		match($0, /^.[\200-\277]*/)
		bits = dots(substr($0, 1, RLENGTH))
		for (i = 0; i < wide * tall; i++)
			pixel[width + i % wide, height + int(i / wide)] = colour[int(bits / 2 ^ i) % 2 ? 38 : 48]
		width += wide
	}
	height += tall
}

END {
	print "P3", width, height, 255
	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			print pixel[x, y]
}
