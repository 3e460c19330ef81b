# SPDX-License-Identifier: GPL-2.0-only
#
# Checks the value of one parameter, for parameters.awk. Each check returns the value
# as the firmware should get it.

function refuse(cause, remedy) {
	printf "pmoled: %s\n%s", cause, remedy ? "  " remedy "\n" : "" >"/dev/stderr"
	exit 1
}

function must_be(what) {
	refuse("'" given "': " name " must be " what)
}

function is_among(word, list) {
	return word !~ / / && index(" " list " ", " " word " ")
}

# Returns -1 for anything else than a number. The firmware would take 090 for octal.
function to_number(text,    i, number) {
	if (text ~ /^[0-9]+$/)
		return text + 0
	if (text !~ /^0x[0-9a-f]+$/)
		return -1
	for (i = 3; i <= length(text); i++)
		number = number * 16 + index("123456789abcdef", substr(text, i, 1))
	return number
}

function check_range(value, low, high, unit) {
	if ((value = to_number(value)) < low || value > high)
		must_be("a number from " low " to " high unit)
	return value
}

function check_choice(value, list,    shown) {
	if (is_among(value, list))
		return value
	shown = list
	gsub(/ /, ", ", shown)
	if (match(shown, /, [^ ]*$/))
		shown = substr(shown, 1, RSTART - 1) " or " substr(shown, RSTART + 2)
	must_be(shown (name == "rotate" ? "" : " on " model))
}

# Boards often show the address as it goes over the wire, with the read/write bit after it.
function check_address(value,    real) {
	if (value ~ /^((0x)?(3c|78|79)|60|120)$/)
		real = "0x3c"
	else if (value ~ /^((0x)?(3d|7a|7b)|61|122)$/)
		real = "0x3d"
	else
		must_be("0x3c or 0x3d, which boards often show as 0x78 or 0x7a")
	if (value ~ /7|12/)
		print "Using address=" real ": " value " is the 8-bit form of that address" >"/dev/stderr"
	return real
}

function check_pin(value) {
	if (board == "pi") {
		sub(/^(gpio|bcm)/, "", value)
		return check_range(value, 0, 27, ": a GPIO number, and not a position on the header")
	}
	if (value !~ /^(p[a-n][0-9][0-9]?|gpio[0-9]_[a-d][0-7]|[a-z_][a-z0-9_]*:[0-9][0-9]?[0-9]?)$/)
		must_be("a pin of this board, such as PA6 (Allwinner), GPIO3_B2 (Rockchip) or gpio1:17 (label and line)")
	return value
}

function check_limits(value, key,    step) {
	if ((key, "enum") in limit)
		return check_choice(type[name] == "number" ? to_number(value) : value, limit[key, "enum"])
	if ((key, "also") in limit && to_number(value) == limit[key, "also"] + 0)
		return limit[key, "also"]
	value = check_range(value, limit[key, "minimum"] + 0, limit[key, "maximum"] + 0,
			    ((key, "also") in limit ? ", or " limit[key, "also"] "," : "") " on " model)
	if ((step = limit[key, "multipleOf"]) && value % step)
		must_be("a multiple of " step " on " model)
	return value
}

# Returns "" for a flag that is on, since its name alone says that.
function check_value(value, has_value,    small) {
	small = tolower(value)
	if ((property[name], "false") in limit)
		refuse("'" given "': " name " does not apply to " model ", whose controller is the " toupper(controller))
	if (type[name] ~ /flag|word/) {
		if (!has_value || is_among(small, "1 on true y yes"))
			return ""
		if (type[name] == "word" || !is_among(small, "0 off false n no"))
			must_be(type[name] == "word" ? "given without a value" : "on or off, or given without a value")
		return "off"
	}

	if (value == "")
		refuse("'" given "' needs a value, as in " name "=VALUE")
	if (name == "address")
		return check_address(small)
	if (name == "speed")
		return check_range(small, 10000, bus == "i2c" ? 3400000 : 100000000, ", in Hz")
	if (name == "cs")
		return check_range(small, 0, 3, ": the number of a chip select, and not of its GPIO")
	if (type[name] == "pin")
		return check_pin(small) ~ /:/ ? value : check_pin(small)
	if (type[name] == "number" || (property[name], "enum") in limit)
		return check_limits(small, property[name])
	if (name == "label" ? value ~ /[\001- "#=\\\177]/ : value !~ /^[A-Za-z0-9_@\/.+-]+$/)
		must_be(name == "label" ? "one word, without any of \" # = \\" : "a name or path in the device tree")
	return value
}
