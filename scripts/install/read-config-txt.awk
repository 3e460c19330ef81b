# SPDX-License-Identifier: GPL-2.0-only
#
# Does the reading for read-config-txt.

function is_file(path) {
	gsub(/'/, "'\"'\"'", path)
	return !system("test -f '" path "' && test -r '" path "'")
}

# Returns the last parameter that matches the pattern, or else the fallback.
function last_match(overlay, pattern, fallback,    word, i) {
	for (i = split(overlay, word, ","); i > 1; i--)
		if (word[i] ~ "^" pattern "$")
			return word[i]
	return fallback
}

function place_of(overlay) {
	if (overlay ~ /^(ssd1306|pmoled-i2c)(,|$)/)
		return "i2c"
	if (overlay ~ /^(sh1106|ssd13(06|27|31|51))-spi(,|$)/ || overlay ~ /^fbtft,(.*,)?(ssd13|sh11)/)
		return "spi"
	if (overlay ~ /^(fbtft|mipi-dbi-spi)(,|$)/)
		return last_match(overlay, "spi[0-9]-[0-9]", "spi0-0")
	if (overlay ~ /^pmoled-spi(,|$)/)
		return last_match(overlay, "spi[0-9]", "spi0") "-" substr(last_match(overlay, "cs=.*", "cs=0"), 4)
	return ""
}

function add(name, number, text,    value) {
	row[++rows] = name "\t" number "\t" filter "\t" text
	value = text
	sub(/^[^=]*= */, "", value)
	if (tolower(text) ~ /^(dtoverlay|device_tree_overlay) *=/) {
		# A colon may stand for the first comma.
		if (value ~ /^[^,]*:/)
			sub(/:/, ",", value)
		overlay[scope = rows] = value
	} else if (text ~ /^(dtparam|device_tree_param)=/ && scope) {
		overlay[scope] = overlay[scope] "," value
	}
}

# A filter stays in force in an included file, and that file's last one stays after it.
function read(name, depth,    line, count, n, text) {
	if (name in reading || depth > MAX_DEPTH || !is_file(boot name))
		return 0
	while ((getline text <(boot name)) > 0)
		line[++count] = text
	close(boot name)

	reading[name]
	sub(/^\357\273\277/, "", line[1])
	for (n = 1; n <= count; n++) {
		text = line[n]
		sub(/#.*/, "", text)
		gsub(/[\t\r]/, " ", text)
		gsub(/^ +| +$/, "", text)
		if (text ~ /^\[/)
			filter = tolower(text) ~ /^\[all\]/ ? "[all]" : filter == "[all]" ? text : filter text
		else if (text != "" && tolower(filter) !~ /\[none\]/)
			add(name, n, text)
		else
			continue
		if (sub(/^include +\/*/, "", text) && !read(text, depth + 1))
			unread[rows]
	}
	delete reading[name]
	return 1
}

BEGIN {
	# This ends a loop in which a file is named in ever new ways.
	MAX_DEPTH = 8
	filter = "[all]"
	boot = top = ENVIRON["FILE"]
	sub(/[^\/]*$/, "", boot)
	if (!read(substr(top, length(boot) + 1), 0)) {
		print "pmoled: cannot read " top >"/dev/stderr"
		exit 1
	}

	for (i = 1; i <= rows; i++) {
		# The boot partition ignores the case of an overlay's name.
		place = place_of(tolower(overlay[i]))
		kind = i in unread ? "unread" : tolower(overlay[i]) ~ /^pmoled-/ ? "ours" : place ? "rival" : "other"
		print kind "\t" row[i] "\t" overlay[i] "\t" place
	}
}
