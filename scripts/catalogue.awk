# SPDX-License-Identifier: GPL-2.0-only
#
# Parses the list of models for scripts/catalogue. This does not use the C
# preprocessor, because the installer checks MODEL= before it installs a compiler.

function fail(message) {
	printf "%s:%d: %s\n", FILENAME, entry_line, message >"/dev/stderr"
	failed = 1
	exit 1
}

# Returns the value of the designated initializer ".name = value" in the current entry.
function field(name, pattern,    value) {
	if (!match(entry, "[,{][.]" name "=[^,})]*"))
		fail("." name " is missing")
	value = substr(entry, RSTART, RLENGTH)
	sub(/^[^=]*=/, "", value)
	if (value !~ "^" pattern "$")
		fail("cannot read ." name " = " value)
	return value
}

# Turns "BUS_I2C|BUS_4WIRE" into "i2c spi", always in the order of BUS_ANY.
function bus_names(mask,    macros, buses, wanted, names, i, count) {
	for (i = split(mask, macros, "|"); i; i--) {
		if (!(macros[i] in bus_macro))
			fail("unknown bus " macros[i])
		wanted = wanted " " bus_macro[macros[i]] " "
	}
	count = split(bus_macro["BUS_ANY"], buses, " ")
	for (i = 1; i <= count; i++)
		if (index(wanted, " " buses[i] " "))
			names = names " " buses[i]
	return substr(names, 2)
}

# A name becomes an overlay parameter, which is a device tree property.
function add_name(name) {
	if (name !~ /^[a-z0-9][a-z0-9-]*$/ || length(name) > 31)
		fail("the name '" name "' must be at most 31 small letters, digits and dashes")
	if (name in kind)
		fail("the name '" name "' is used twice")
	order[++name_count] = name
}

function add_part(part) {
	if (length(part) > 19)
		fail("'" part "' is longer than the 19 characters of an I2C device name")
	if (part in parts)
		fail("the I2C device name '" part "' is used twice")
	parts[part]
}

function add_model(    arg, name) {
	if (entry !~ /^PMOLED_MODEL\("[^",]+","[^",]+",.*\),$/)
		fail("expected PMOLED_MODEL(\"part\", \"vendor\", fields...) and a comma")
	split(entry, arg, "\"")
	add_part(arg[2])

	name = field("short_name", "\".*\"")
	gsub(/"/, "", name)
	add_name(name)
	kind[name] = entry ~ /,[.]generic=true[,)]/ ? "generic" : "module"
	compatible[name] = arg[4] "," arg[2]
	controller[name] = field("controller", "&pmoled_[a-z0-9_]+")
	sub(/^&pmoled_/, "", controller[name])
	width[name] = field("width", NUMBER)
	height[name] = field("height", NUMBER)
	supply[name] = entry ~ /,[.]pump=[{][^}]/ ? "pump" : "external"
	bus_list[name] = bus_names(field("buses", ".+"))
}

# Gives a further name the facts of a model.
function copy_model(name, model) {
	compatible[name] = compatible[model]
	controller[name] = controller[model]
	width[name] = width[model]
	height[name] = height[model]
	supply[name] = supply[model]
	bus_list[name] = bus_list[model]
}

function add_alias(    arg, name, model) {
	if (entry !~ "^PMOLED_ALIAS[(]\"[^\",]*\",\"[^\",]*\"," NUMBER "," NUMBER "[)],$")
		fail("expected PMOLED_ALIAS(\"name\", \"model\", width, height) and a comma")
	gsub(/"/, "", entry)
	split(entry, arg, /[(,)]/)
	name = arg[2]
	model = arg[3]
	if (!(model in kind) || kind[model] != "generic")
		fail("'" model "' is not a generic model above this line")

	add_part(name)
	add_name(name)
	kind[name] = "alias"
	copy_model(name, model)
	width[name] = arg[4]
	height[name] = arg[5]
}

function add_wiring(name, model, bus, parameters) {
	if (!index(" " bus_list[model] " ", " " bus " "))
		fail("'" model "' has no " bus " bus")
	if (index(board_buses[name] " ", " " bus " "))
		fail("the board '" name "' has two entries for " bus)
	if (parameters != "" && bus != "i2c" && bus != "spi")
		fail("only I2C and 4-wire SPI can have parameters")
	board_buses[name] = board_buses[name] " " bus
	if (parameters != "")
		wiring = wiring name " " bus " " parameters "\n"
}

function add_board(    arg, name, model, buses, count, i) {
	if (entry !~ /^PMOLED_BOARD\("[^",]*","[^",]*",[^",]+,"[a-z0-9_=,]*"\),$/)
		fail("expected PMOLED_BOARD(\"name\", \"model\", buses, \"parameters\") and a comma")
	split(entry, arg, "\"")
	name = arg[2]
	model = arg[4]
	if (!(model in kind) || kind[model] !~ /module|generic/)
		fail("'" model "' is not a model above this line")
	if ((name in board_model) && board_model[name] != model)
		fail("the board '" name "' has two models")

	if (name != model && !(name in board_model)) {
		add_name(name)
		kind[name] = "board"
		copy_model(name, model)
	}
	board_model[name] = model
	gsub(/,/, "", arg[5])
	count = split(bus_names(arg[5]), buses, " ")
	for (i = 1; i <= count; i++)
		add_wiring(name, model, buses[i], arg[6])
}

function print_row(name) {
	print name, kind[name], compatible[name], controller[name], width[name] "x" height[name],
	      supply[name], (name in board_model) ? substr(board_buses[name], 2) : bus_list[name]
}

# Returns the line without comments. A comment may have begun on an earlier line.
function strip_comments(line,    code) {
	while (match(line, in_comment ? "[*]/" : "/[*]")) {
		if (!in_comment)
			code = code substr(line, 1, RSTART - 1)
		line = substr(line, RSTART + RLENGTH)
		in_comment = !in_comment
	}
	return in_comment ? code : code line
}

BEGIN {
	NUMBER = "[1-9][0-9]*"
	bus_macro["BUS_I2C"] = "i2c"
	bus_macro["BUS_4WIRE"] = "spi"
	bus_macro["BUS_3WIRE"] = "spi-3wire"
	bus_macro["BUS_PARALLEL"] = "8080 6800"
	bus_macro["BUS_ANY"] = "i2c spi spi-3wire 8080 6800"
}

# Joins the lines of an entry, without white space, until its parentheses are balanced.
{
	$0 = strip_comments($0)
	gsub(/[ \t\r]/, "")
	if (/^(#|$)/)
		next
	if (entry == "")
		entry_line = NR
	entry = entry $0
	depth += gsub(/\(/, "") - gsub(/\)/, "")
	if (depth > 0)
		next

	if (entry ~ /^PMOLED_ALIAS/)
		add_alias()
	else if (entry ~ /^PMOLED_BOARD/)
		add_board()
	else
		add_model()
	entry = ""
}

END {
	if (failed)
		exit 1
	if (entry != "")
		fail("the entry has no closing parenthesis")

	if (format == "wiring")
		printf "%s", wiring
	else
		for (n = 1; n <= name_count; n++)
			print_row(order[n])
}
