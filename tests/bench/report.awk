# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the benchmark's figures as tables, and compares them with the targets.
# It fails if a target is missed, or if a figure is missing.

BEGIN {
	CLOCKS = 5; TRANSFERS = 6; LATENCY = 7; LONGEST = 8; CPU = 9; RATE = 10
	OWN_BYTES = 5; ROUNDED_BYTES = 6; ALL_BYTES = 7

	# The first scene changes nothing, so it has neither a latency nor a rate.
	count = split("same write,status write,ball write,menu write,chart write,ticker write," \
		      "bars write,stars write,noise write,scroll write,typing write," \
		      "status mmap,ball mmap", scenes, ",")
	# The scenes up to this one are written as whole frames, and also run in each variant.
	DRAWN = 9

	# A CPU time varies by about 0.002 ms between runs, and a ratio has two of them.
	CPU_NOISE_MS = 0.005

	# These scenes are known to take more CPU time than the in-tree driver. Each has a bound.
	SHORTFALLS["grey-i2c"] = "bars write=2.8,stars write=2.7"
	SHORTFALLS["grey-spi"] = "bars write=2.7,stars write=2.6"
	SHORTFALLS["colour-spi"] = "status write=1.65,status mmap=1.65,scroll write=1.48," \
		"typing write=1.25,noise write=1.32,ticker write=1.12,chart write=2.9," \
		"bars write=9.2,stars write=9.5"
}

{
	for (i = 5; i <= NF; i++)
		figures[$1, $2, $3 " " $4, i] = $i
}

# awk would take a missing figure for 0, which meets every upper bound.
function figure(setup, driver, scene, column,    value)
{
	value = figures[setup, driver, scene, column]
	if (value !~ /^[0-9]+(\.[0-9]+)?$/)
		give_up("no figure for " setup " " driver " " scene)
	return value + 0
}

function give_up(reason)
{
	print "\nThe benchmark is incomplete: " reason
	exit 1
}

function ours(setup, scene, column)
{
	return figure(setup, "pmoled", scene, column)
}

function in_tree(setup)
{
	return setup ~ /^colour/ ? "fbtft" : "ssd130x"
}

# A turned panel is compared with an upright one on the same host.
function theirs(setup, scene, column)
{
	return figure(setup == "i2c-turned" ? "i2c-60us" : setup, in_tree(setup), scene, column)
}

function pair(setup, scene, column, format)
{
	if (scene ~ /^same/ && (column == LATENCY || column == RATE))
		printf "  %6s %7s", "-", "-"
	else
		printf "  %6" format " %7" format, ours(setup, scene, column), theirs(setup, scene, column)
}

function table(setup, title, last,    i)
{
	printf "\n%s\n%28s%16s%16s%16s%16s\n%12s", title, "clocks", "transfers", "latency, ms",
	       "frames/s", "CPU, ms", ""
	for (i = 0; i < 5; i++)
		printf "  pmoled %7s", in_tree(setup)
	print ""
	for (i = 1; i <= last; i++) {
		printf "%-12s", scenes[i]
		pair(setup, scenes[i], CLOCKS, ".0f")
		pair(setup, scenes[i], TRANSFERS, ".1f")
		pair(setup, scenes[i], LATENCY, ".2f")
		pair(setup, scenes[i], RATE, ".0f")
		pair(setup, scenes[i], CPU, ".3f")
		print ""
	}
}

function mono_modes(scene)
{
	printf "%-20s %9.3f %7.3f %7.3f %7.3f\n", scene, ours("spi", scene, CPU),
	       figure("spi", "pmoled-luma", scene, CPU),
	       figure("spi", "pmoled-dither", scene, CPU), theirs("spi", scene, CPU)
}

function depths(scene)
{
	printf "%-20s %9.3f %7.3f %7.3f\n", scene, ours("colour-spi", scene, CPU),
	       figure("colour-spi", "pmoled-32bpp", scene, CPU), theirs("colour-spi", scene, CPU)
}

function memory(what, column)
{
	printf "%-28s", what
	pair("i2c-400", "memory -", column, "d")
	pair("grey-i2c", "memory -", column, "d")
	pair("colour-spi", "memory -", column, "d")
	print ""
}

# A figure that keeps its bound gets the verdict, which by default is "met".
function target(what, value, relation, bound, verdict,    met)
{
	met = relation == "at least" ? value >= bound : value <= bound
	# A frame that took no time or traffic at all was not measured, and gives a ratio of inf or nan.
	if (value ~ /inf|nan/)
		met = 0
	verdict = !met ? "MISSED" : verdict ? verdict : "met"
	verdicts[verdict]++
	printf "%-6s %-68s %7.2f  %s %s\n", verdict, what, value, relation, bound
}

# These are the figures that the scene must keep on the host that adds nothing.
function keeps(scene, saving, latency, rate)
{
	saves("i2c-400", scene, saving)
	target(scene ": latency, ms", ours("i2c-400", scene, LATENCY), "at most", latency)
	target(scene ": frames/s", ours("i2c-400", scene, RATE), "at least", rate)
}

function ratio(setup, driver, scene, column,    noise)
{
	noise = column == CPU ? CPU_NOISE_MS : 0
	return (figure(setup, driver, scene, column) - noise) / theirs(setup, scene, column)
}

# Holds the worst of the first so many scenes to the bound, apart from those that match "except".
function every_scene(setup, driver, column, last, except, bound,    i, value, worst, scene)
{
	for (i = column == CPU ? 1 : 2; i <= last; i++) {
		value = ratio(setup, driver, scenes[i], column)
		if (value > worst && (except == "" || scenes[i] !~ except)) {
			worst = value
			scene = scenes[i]
		}
	}
	target(setup ": " driver "'s " (column == CPU ? "CPU" : "time") " over " in_tree(setup) \
	       "'s, at worst (" scene ")", worst, "at most", bound)
}

function one_scene(setup, scene, what, column, bound)
{
	target(setup ": " what " over " in_tree(setup) "'s", ratio(setup, "pmoled", scene, column),
	       "at most", bound)
}

function saves(setup, scene, saving)
{
	target(setup ": " scene ": times fewer clocks than " in_tree(setup),
	       theirs(setup, scene, CLOCKS) / ours(setup, scene, CLOCKS), "at least", saving)
}

function raster_cpu(setup,    entries, entry, last, i, value, except)
{
	last = split(SHORTFALLS[setup], entries, ",")
	for (i = 1; i <= last; i++) {
		split(entries[i], entry, "=")
		except = except (i > 1 ? "|" : "") entry[1]
		value = ratio(setup, "pmoled", entry[1], CPU)
		target(setup ": " entry[1] ": CPU over " in_tree(setup) "'s, which should be 1",
		       value, "at most", entry[2] + 0, value > 1 ? "short" : "met")
	}
	every_scene(setup, "pmoled", CPU, count, except, 1)
}

function depth_target(    i, more)
{
	for (i = 1; i <= DRAWN; i++)
		more = max(more, figure("colour-spi", "pmoled-32bpp", scenes[i], CPU) - \
			   ours("colour-spi", scenes[i], CPU))
	target("colour-spi: ms more CPU at 32 bpp than at 16, at worst", more, "at most", 0.35)
}

function raster_targets(setup, clocks_per_byte, ram_kib,    kib)
{
	target(setup ": same write: clocks", ours(setup, "same write", CLOCKS), "at most", 0)
	saves(setup, "status write", 10)
	saves(setup, "scroll write", 5)
	one_scene(setup, "noise write", "clocks for noise", CLOCKS, 1.02)
	target(setup ": bytes for a typed character",
	       ours(setup, "typing write", CLOCKS) / clocks_per_byte, "at most", 199)
	raster_cpu(setup)

	# The trace misses vmalloc() and the page allocator, so a buffer from those would meet any bound.
	kib = ours(setup, "memory -", OWN_BYTES) / 1024
	if (kib < 2 * ram_kib)
		give_up("the memory of " setup " does not include a frame and the copy of display RAM")
	target(setup ": the driver's KiB a panel", kib, "at most", 3 * ram_kib + 16)
}

# The newest kernel's fbdev helper would hold each frame back until a vblank.
function newest_targets(    i, scene, later, slower)
{
	for (i = 2; i <= count; i++) {
		scene = scenes[i]
		later = max(later, ours("newest", scene, LATENCY) - ours("i2c-400", scene, LATENCY))
		slower = max(slower, ours("i2c-400", scene, RATE) / ours("newest", scene, RATE))
	}
	target("newest kernel: ms more latency than on 6.12, at worst", later, "at most", 0.5)
	target("newest kernel: times fewer frames/s, at worst", slower, "at most", 1.1)
}

function max(a, b)
{
	return a > b ? a : b
}

function scaling(what, one, scene, column)
{
	target("eight panels over one: " what,
	       ours("spi-eight", scene, column) / ours(one, scene, column), "at most", 8)
}

END {
	table("i2c-400", "I2C at 400 kHz, on a host that adds nothing to a message", count)
	table("i2c-60us", "The same, on a host that adds 60 us", count)
	table("i2c-turned", "The same, with pmoled's panel at 90 degrees", DRAWN)
	table("i2c-1ms", "I2C at 400 kHz, on a host that adds 1 ms", count)
	table("i2c-100", "I2C at 100 kHz, on a host that adds nothing", count)
	table("spi", "SPI at 10 MHz, on a host that adds 20 us", count)
	table("grey-i2c", "Grey: I2C at 400 kHz, on a host that adds 60 us", count)
	table("grey-spi", "Grey: SPI at 4 MHz, on a host that adds 20 us", count)
	table("colour-spi", "Colour: the same SPI, at 16 bits a pixel", count)

	print "\nCPU, ms, on SPI      brightest    luma  dither ssd130x"
	for (i = 1; i <= DRAWN; i++)
		mono_modes(scenes[i])

	print "\nCPU, ms, in colour      16 bpp  32 bpp   fbtft"
	for (i = 1; i <= DRAWN; i++)
		depths(scenes[i])

	printf "\n%44s%16s%16s\n", "monochrome", "grey", "colour"
	printf "%-28s  pmoled ssd130x  pmoled ssd130x  pmoled   fbtft\n", "Bytes of kmalloc a panel"
	memory("asked for by the driver", OWN_BYTES)
	memory("as rounded up", ROUNDED_BYTES)
	memory("with DRM, fbdev and fbcon", ALL_BYTES)

	print "\nTime"
	every_scene("i2c-400", "pmoled", LATENCY, count, "", 1.1)
	every_scene("i2c-60us", "pmoled", LATENCY, count, "", 1.1)
	every_scene("i2c-turned", "pmoled", LATENCY, DRAWN, "", 1.1)
	every_scene("i2c-1ms", "pmoled", LATENCY, count, "", 1.4)
	one_scene("i2c-1ms", "status write", "time for the status page", LATENCY, 0.2)
	every_scene("spi", "pmoled", LATENCY, count, "noise|stars|bars", 1)
	newest_targets()

	print "\nAt 400 kHz, on the host that adds nothing"
	target("same write: clocks", ours("i2c-400", "same write", CLOCKS), "at most", 0)
	keeps("status write", 23, 1.15, 199)
	keeps("ball write", 18.5, 1.45, 199)
	keeps("menu write", 16, 1.6, 199)
	keeps("scroll write", 9.4, 2.7, 199)
	keeps("chart write", 4.1, 5.9, 169)
	keeps("stars write", 2.6, 9.5, 103)
	keeps("typing write", 1.45, 0.38, 199)
	keeps("ball mmap", 18.5, 11.7, 73)
	target("status: longest ms from write()", ours("i2c-400", "status write", LONGEST), "at most", 3)
	target("status: longest ms from an mmap store", ours("i2c-400", "status mmap", LONGEST), "at most", 16)

	print "\nCPU and memory"
	every_scene("spi", "pmoled", CPU, count, "", 1)
	every_scene("spi", "pmoled-luma", CPU, DRAWN, "bars|noise", 1)
	every_scene("spi", "pmoled-dither", CPU, DRAWN, "bars|noise", 1)
	every_scene("i2c-60us", "pmoled", CPU, count, "stars|bars", 1)
	every_scene("i2c-turned", "pmoled", CPU, DRAWN, "stars|bars", 1)
	one_scene("i2c-60us", "stars write", "CPU for the stars", CPU, 1.5)
	one_scene("i2c-turned", "stars write", "CPU for the stars", CPU, 1.5)
	every_scene("i2c-400", "pmoled", CPU, count, "stars|bars", 1)
	every_scene("i2c-100", "pmoled", CPU, count, "stars|bars", 1)
	target("the driver's KiB a panel", ours("i2c-400", "memory -", OWN_BYTES) / 1024, "at most", 16)
	target("the driver's KiB a panel, as rounded up",
	       ours("i2c-400", "memory -", ROUNDED_BYTES) / 1024, "at most", 16.2)
	scaling("the driver's memory", "spi", "memory -", OWN_BYTES)
	scaling("CPU for the ball", "spi-one-of-eight", "ball write", CPU)

	print "\nGrey and colour"
	raster_targets("grey-i2c", 9, 8)
	raster_targets("grey-spi", 8, 8)
	raster_targets("colour-spi", 8, 32)
	depth_target()

	print "\nKnown losses, each with a bound of its own"
	one_scene("i2c-400", "noise write", "clocks for noise", CLOCKS, 1.06)
	one_scene("spi", "noise write", "clocks for noise", CLOCKS, 1.03)
	one_scene("spi", "noise write", "time for noise", LATENCY, 1.3)
	one_scene("spi", "stars write", "time for the stars", LATENCY, 1.15)
	one_scene("spi", "bars write", "time for the bars", LATENCY, 1.25)
	one_scene("i2c-60us", "bars write", "CPU for the bars", CPU, 1.03)
	one_scene("i2c-turned", "bars write", "CPU for the bars", CPU, 1.04)
	every_scene("spi", "pmoled-luma", CPU, DRAWN, "", 1.03)
	every_scene("spi", "pmoled-dither", CPU, DRAWN, "", 1.03)
	one_scene("i2c-400", "stars write", "CPU for the stars", CPU, 1.7)
	one_scene("i2c-100", "stars write", "CPU for the stars", CPU, 1.8)
	one_scene("i2c-400", "bars write", "CPU for the bars", CPU, 1.6)
	one_scene("i2c-100", "bars write", "CPU for the bars", CPU, 1.8)
	one_scene("i2c-400", "memory -", "memory with DRM, fbdev and fbcon", ALL_BYTES, 1.1)

	printf "\n%d targets met, %d short as is known, %d missed\n",
	       verdicts["met"], verdicts["short"], verdicts["MISSED"]
	exit verdicts["MISSED"] > 0
}
