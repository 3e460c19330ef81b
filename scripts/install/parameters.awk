# SPDX-License-Identifier: GPL-2.0-only
#
# Checks the list in $PARAMS for panel.sh, and prints it in its plainest spelling. The input
# has the lines of list-parameters and of binding-limits.awk, each after a word that says which.
#
#   chosen[]   the value of each parameter in the list
#   setting[]  the same on top of the board's wiring and the overlay's default pins

function check_name() {
	if (is_among(name, models))
		refuse("'" given "' is a model and not a parameter", "Give it as MODEL=" name ".")
	if (name == "3wire" || name == "6800")
		refuse("'" given "' chooses the bus", "Give it as BUS=" (name == "3wire" ? "spi-3wire" : name) ".")
	# Other boards number their buses further than the Pi does.
	if (board != "pi" && name ~ "^" substr(bus, 1, 3) "[0-9]+$") {
		type[name] = "word"
		property[name] = "target-path"
	}
	if (!(name in type) && name in elsewhere || is_among(name, not_on[bus]))
		refuse("'" given "' does not apply to a panel on the " bus " bus", "Leave it out, or give another BUS=.")
	if (!(name in type)) {
		print name
		exit 3
	}
	if (screens ~ / / && is_among(name, "address label reset_pin vcc_pin"))
		refuse("'" given "' cannot be the same for both screens of " model,
		       "Install without it, and then add it to one screen's line.")
	if (board != "pi" && name == "no_miso")
		refuse("'no_miso' is for a Raspberry Pi only")
}

function add(    has_value, value, subject) {
	name = given
	if ((has_value = index(given, "="))) {
		name = substr(given, 1, has_value - 1)
		value = substr(given, has_value + 1)
	}
	sub(/[ \t]+$/, "", name)
	sub(/^[ \t]+/, "", value)
	name = tolower(name)
	check_name()
	value = check_value(value, has_value)

	subject = name ~ /^(no_reset|reset_pin)$/ ? "reset" : name ~ /^(external_vcc|vcc_pin)$/ ? "vcc" : \
		  type[name] ~ /pin|flag/ ? name : property[name]
	if (value != "off" || subject == name) {
		if (subject in set_by)
			refuse("'" set_by[subject] "' and '" given "' set the same thing", "Leave one of them out.")
		set_by[subject] = given
	}
	setting[name] = chosen[name] = value
	list = list "," name (value "" == "" ? "" : "=" value)
}

function is_on(flag) {
	return flag in setting && setting[flag] != "off"
}

function take_pin(pin, user) {
	if (pin in user_of)
		refuse("pin " pin " is wanted for both " user_of[pin] " and " user,
		       "Give another pin for one of them. Documentation/overlays.rst has the defaults.")
	user_of[pin] = user
}

function check_pins(    host, i, pin) {
	host = set_by["target-path"]
	if (board == "pi" && bus == "i2c" && (host == "" || host == "i2c1")) {
		take_pin(2, "the bus's SDA")
		take_pin(3, "the bus's SCL")
	} else if (board == "pi" && bus ~ /spi/ && (host == "" || host == "spi0")) {
		if (setting["cs"] > 1)
			refuse("'cs=" setting["cs"] "': spi0 has only the chip selects 0 and 1")
		for (pin = 7; pin <= 11; pin++)
			if (pin != 9 || !is_on("no_miso"))
				take_pin(pin, pin == 9 ? "the bus's MISO, unless no_miso is given," : "the bus")
	}

	if (is_on("no_reset") && "reset_pin" in chosen)
		refuse("'reset_pin=" chosen["reset_pin"] "': " model " has no reset line")
	if (is_on("no_reset"))
		delete setting["reset_pin"]
	for (i = 1; i <= pins; i++)
		if (pin_name[i] in setting && !is_among(pin_name[i], not_on[bus]))
			take_pin(setting[pin_name[i]], pin_name[i])
}

# The glass must end within the controller's segments and COM pins.
function check_glass(    side, segments, coms, room) {
	split(size, side, "x")
	segments = "width" in chosen ? chosen["width"] : side[1] + 0
	coms = "height" in chosen ? chosen["height"] : side[2] + 0
	# The SH1107 has the shorter side of its glass on the COM pins.
	if (controller == "sh1107" && coms > segments) {
		room = coms
		coms = segments
		segments = room
	}
	segments *= "seg_per_pixel" in chosen ? chosen["seg_per_pixel"] : 1

	if ((room = limit["pmoled,width", "maximum"] - segments) < 0)
		refuse("the glass needs " segments " segments, and the " toupper(controller) " has " segments + room)
	if (chosen["column_offset"] > room)
		refuse("'" set_by["pmoled,column-offset"] "': column_offset must be at most " room " for glass of this size")
	if ((room = limit["pmoled,height", "maximum"] / (chosen["com_pads"] == "dual" ? 2 : 1) - coms) < 0)
		refuse("'com_pads=dual': the glass must then have at most " coms + room " rows")
	if (chosen["first_com"] > room)
		refuse("'" set_by["pmoled,first-com"] "': first_com must be at most " room " for glass of this size")
}

BEGIN {
	not_on["spi-3wire"] = "dc_pin"
	not_on["8080"] = "e_pin rw_pin"
	not_on["6800"] = "wr_pin rd_pin"
}

$1 == "parameter" && $2 != overlay { elsewhere[$3] }

$1 == "parameter" && $2 == overlay {
	type[$3] = $4
	property[$3] = $5
	if ($4 == "pin")
		pin_name[++pins] = $3
	if ($4 == "pin" && $6 != "-" && board == "pi")
		setting[$3] = $6
}

$1 == "limit" {
	key = $2 SUBSEP $3
	sub(/^limit [^ ]+ [^ ]+ ?/, "")
	limit[key] = $0
}

END {
	# E takes the place of WR#.
	if (bus == "6800" && board == "pi")
		setting["e_pin"] = setting["wr_pin"]
	for (n = split(wiring, words, ","); n; n--)
		if (split(words[n], pair, "=") && (board == "pi" || pair[1] !~ /_pin$/))
			setting[pair[1]] = pair[2]

	count = split(ENVIRON["PARAMS"], words, ",")
	for (n = 1; n <= count; n++) {
		given = words[n]
		gsub(/^[ \t]+|[ \t\r]+$/, "", given)
		if (given != "")
			add()
	}
	check_pins()
	check_glass()
	if ("pump_uv" in chosen && "vcc" in set_by)
		refuse("'" set_by["vcc"] "' keeps the pump off, so pump_uv does not apply")
	print substr(list, 2)
}
