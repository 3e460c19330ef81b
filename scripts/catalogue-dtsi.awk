# SPDX-License-Identifier: GPL-2.0-only
#
# Writes an overlay's parameter for each name, for scripts/catalogue. It reads the
# overlay's source, then the boards' wiring, and then the table of names.
#
# One parameter cannot refer to another. So a board's parameter repeats the targets of
# those in its wiring, each with its value as a constant.

# Returns the targets that have the effect of a parameter such as "dc_pin=25" or "no_reset".
function expand(board, parameter,    word, has_value, target, count, i, result) {
	has_value = split(parameter, word, "=") > 1
	if (!(word[1] in targets)) {
		printf "%s has no parameter '%s', which %s needs\n", overlay, word[1], board >"/dev/stderr"
		exit 1
	}

	# The list alternates between a node and what to do to it. Node 0 switches fragments.
	count = split(targets[word[1]], target, ", ")
	for (i = 1; i < count; i += 2) {
		if (has_value && target[i] != "<0>")
			sub(/"$/, "=" word[2] "\"", target[i + 1])
		result = result ", " target[i] ", " target[i + 1]
	}
	return result
}

NR == FNR {
	overlay = FILENAME
	if (/__overrides__/)
		in_overrides = 1
	else if (in_overrides && match($0, /= <.*";$/))
		targets[$1] = substr($0, RSTART + 2, RLENGTH - 3)
	next
}

NF == 3 {
	if ($2 == bus)
		wiring[$1] = $3
	next
}

{
	line = $1 " = <&panel>, \"compatible=" $3 "\""
	if ($2 == "alias") {
		split($5, size, "x")
		line = line ", <&panel>, \"pmoled,width:0=" size[1] "\", <&panel>, \"pmoled,height:0=" size[2] "\""
	}
	count = split(wiring[$1], parameters, ",")
	for (n = 1; n <= count; n++)
		line = line expand($1, parameters[n])
	print line ";"
}
