# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the emulator's attach keys in $KEYS, changed to match the dtoverlay line in $LINE.
#
# Only the parameters that say where the module is wired, and its size, change the module.
# Those that correct the picture, such as column_offset, are left to show what they do.

function refuse(cause) {
	print "pmoled: " cause >"/dev/stderr"
	exit 1
}

function set(key, value) {
	if (!(key in keys))
		order[++count] = key
	keys[key] = value
}

function rewire(name, value) {
	if (name ~ /^(i2c[2-9]|spi[2-9]|i2c-path)/)
		refuse("the demo's board has no " name ", but only i2c0, i2c1, spi0 and spi1")
	if (name ~ /^(i2c|spi)[01]$/)
		set("bus", name)
	else if (name == "address")
		set("addr", value)
	else if (name ~ /^(cs|width|height)$/)
		set(name, value)
	else if (name ~ /^d[0-7]_pin$/)
		data[substr(name, 2, 1)] = value
	else if (sub(/_pin$/, "", name))
		set(name, value)
	else if (name == "no_reset" && value == "")
		set("reset", "none")
	else if (name == "external_vcc" && value == "")
		set("vcc", "on")
	else if (name == "gpio_vcc" && value == "")
		set("vcc-switch", "gpio")
}

BEGIN {
	total = split(ENVIRON["KEYS"], words, " ")
	for (i = 1; i <= total; i++)
		if (split(words[i], pair, "="))
			set(pair[1], pair[2])
	total = split(ENVIRON["LINE"], words, ",")
	for (i = 3; i <= total; i++)
		if (split(words[i], pair, "="))
			rewire(pair[1], pair[2])

	if ("data" in keys) {
		for (i = 0; i < 8; i++)
			lines = lines "," (i in data ? data[i] : keys["data"] + i)
		keys["data"] = substr(lines, 2)
	}
	for (i = 1; i <= count; i++)
		printf "%s=%s%s", order[i], keys[order[i]], i < count ? " " : "\n"
}
