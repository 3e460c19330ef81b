# SPDX-License-Identifier: GPL-2.0-only
#
# awk -v format=R4|RGB565 -v mode=MONO-MODE -f as-shown.awk PLAIN.ppm
#
# Prints what the glass should show for a PPM whose maximum value is 255. It works in
# real numbers and from a table, so it shares no arithmetic with pmoledctl or the driver.

function nearest(value, top)
{
	return int(value * top / 255 + 0.5)
}

# Widening repeats the top bits below the others.
function through_bits(value, bits)
{
	value = nearest(value, 2 ^ bits - 1)
	return value * 2 ^ (8 - bits) + int(value / 2 ^ (2 * bits - 8))
}

function level(red, green, blue, x, y, luma)
{
	luma = int((77 * red + 150 * green + 29 * blue) / 256)
	if (mode == "dither")
		return int(luma / 17 + (bayer[y % 8 * 8 + x % 8 + 1] + 0.5) / 64)
	if (mode == "luma")
		return nearest(luma, 15)
	return nearest(red > green && red > blue ? red : green > blue ? green : blue, 15)
}

BEGIN {
	split("0 32 8 40 2 34 10 42 48 16 56 24 50 18 58 26 12 44 4 36 14 46 6 38 " \
	      "60 28 52 20 62 30 54 22 3 35 11 43 1 33 9 41 51 19 59 27 49 17 57 25 " \
	      "15 47 7 39 13 45 5 37 63 31 55 23 61 29 53 21", bayer)
}

{
	for (i = 1; i <= NF; i++)
		word[words++] = $i
}

END {
	width = word[1]
	print format == "R4" ? "P2" : "P3", width, word[2], format == "R4" ? 15 : 255
	for (n = 0; n < width * word[2]; n++) {
		red = word[4 + 3 * n]
		green = word[5 + 3 * n]
		blue = word[6 + 3 * n]
		if (format == "R4")
			print level(red, green, blue, n % width, int(n / width))
		else
			print through_bits(red, 5), through_bits(green, 6), through_bits(blue, 5)
	}
}
