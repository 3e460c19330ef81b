# SPDX-License-Identifier: GPL-2.0-only
#
# Does the editing for config-txt. These arrays are indexed by line number:
#
#   raw[]     the line as it was read, with any carriage return. The last element is
#             what follows the final newline, which is usually nothing.
#   text[]    the line without leading and trailing white space
#   filter[]  the conditional filters, such as [pi4], that apply to the line
#   ours[]    has an element for each line that loads one of pmoled's overlays
#
# "first" and "last" are the numbers of the two lines that mark our block.

function report(message) {
	print message >ENVIRON["REPORT"]
}

function refuse(n, cause, remedy) {
	report(file ", line " n ": " cause)
	report(remedy)
	exit 1
}

# Returns a string that is equal for two dtoverlay= lines if they are for the same kind of bus.
function bus_of(line,    word) {
	split(line, word, ",")
	return word[1] (line ~ /,(3wire|6800)(,|$|=(1|on|true|y|yes)(,|$))/ ? "+" : "")
}

# Returns the number of the line that has this line's model and bus, or 0.
function find(line,    n, word) {
	split(line, word, ",")
	for (n = 1; n <= NR; n++)
		if (n in ours && bus_of(text[n]) == bus_of(line) && index(text[n] ",", "," word[2] ","))
			return n
	return 0
}

function already_there(    line, i) {
	for (i = split(wanted, line, "\n"); i; i--)
		if (!find(line[i]))
			return 0
	return find(line[1])
}

function filter_note(n) {
	return filter[n] == "[all]" ? "" : " (under " filter[n] ")"
}

# Returns the wanted lines, with this text between them.
function joined(separator,    lines) {
	lines = wanted
	gsub(/\n/, separator, lines)
	return lines
}

# Replaces what an earlier run wrote, which is one line or those of a board's two screens.
function replace(    n, count, old) {
	for (n = 1; !(n in ours); n++)
		continue
	count = text[n + 1] == text[n] "-second" ? 2 : 1
	if (n < first || n > last || text[n] !~ /^[^,]*,[^,=]*(,3wire|,6800)?$/ ||
	    text[n + count] ~ /^dtparam=/ || panels > count)
		refuse(n, text[n] " is yours to change",
		       "Edit that line, or remove it and try again. This would have written " joined(" and "))

	old = text[n]
	if (count == 2) {
		old = old " and " text[n + 1]
		deleted[n + 1]
	}
	raw[n] = joined(eol) cr
	report("Changed line " n " of " file " from " old " to " joined(" and "))
}

function add(    n, block) {
	if ((n = already_there())) {
		report("Left " file " alone: line " n filter_note(n) " is " text[n])
		return
	}
	if (lone_cr)
		refuse(lone_cr, "a carriage return has no line feed after it",
		       "Save the file with Unix or Windows line endings.")
	if (generated)
		refuse(generated, "the file says that it is not to be edited",
		       "Install without MODEL, and add " joined(" and ") " where that note says.")
	if (conflict)
		refuse(conflict, text[conflict] " gives the panel to another driver",
		       "Put a # before that line. For two panels, install without MODEL and add " joined(" and ") " yourself.")
	if (panels) {
		replace()
		return
	}

	report("Added " joined(" and ") " to " file)
	if (last) {
		raw[last] = (filter[last] == "[all]" ? "" : "[all]" eol) joined(eol) eol raw[last]
		return
	}
	block = BEGIN_MARK ": make uninstall removes this block" eol "[all]" eol joined(eol) eol END_MARK
	# If the file has no final newline, the block gets none, so that removing it restores the file.
	raw[NR] = raw[NR] == "" ? block eol : raw[NR] eol block
}

# Returns whether settings after our block depend on a filter in it, which must then stay.
function filter_needed(    n) {
	for (n = last + 1; n <= NR && text[n] != "[all]"; n++)
		if (text[n] !~ /^(#|$)/)
			return filter[first] != filter[last] || included && included < first
}

function remove(    n, keep_filters) {
	keep_filters = last && filter_needed()
	for (n = 1; n <= NR; n++) {
		if (n < first || n > last) {
			if (n in ours)
				report("Left your own line in " file ": " text[n])
		} else if (!keep_filters || text[n] !~ /^\[/) {
			deleted[n]
			if (text[n] !~ /^(# pmoled |\[all\]|$)/)
				report("Removed " text[n] " from " file)
		}
	}
	if (last == NR && cr)
		sub(/\r$/, "", raw[first - 1])
}

BEGIN {
	BEGIN_MARK = "# pmoled begin"
	END_MARK = "# pmoled end"
	file = ENVIRON["FILE"]
	wanted = ENVIRON["LINE"]
	other_overlays = wanted ~ /=pmoled-i2c/ ? "ssd1306" : wanted ~ /=pmoled-spi/ ? "(sh1106|ssd13(06|27|31|51))-spi" : ""
	section = "[all]"
}

NR == 1 && sub(/^\357\273\277/, "") { bom = "\357\273\277" }

{
	raw[NR] = $0
	if (NR == 1 && /\r$/)
		cr = "\r"
	if (!lone_cr && /\r[^\r]/)
		lone_cr = NR
	gsub(/^[ \t]+|[ \t\r]+$/, "")
	text[NR] = $0
}

/^\[/ { section = /^\[all\]/ ? "[all]" : section == "[all]" ? $0 : section $0 }
{ filter[NR] = section }
index($0, BEGIN_MARK) == 1 { first = NR; marks++ }
$0 == END_MARK { last = NR; marks++ }
NR <= 3 && tolower($0) ~ /do not (edit|modify) this file/ { generated = NR }
section ~ /\[none\]/ { next }
/^include / && !included { included = NR }
/^dtoverlay=pmoled-/ { ours[NR]; panels++ }
other_overlays && $0 ~ "^dtoverlay=" other_overlays "([,:]|$)" { conflict = NR }

END {
	eol = cr "\n"
	if (marks && (marks != 2 || !first || first > last))
		refuse(first ? first : last, "the marks '" BEGIN_MARK "' and '" END_MARK "' do not pair up",
		       "Remove the marks and the dtoverlay=pmoled- line between them, and keep every other line.")
	if (wanted)
		add()
	else
		remove()

	printf "%s", bom
	for (n = 1; n <= NR; n++)
		if (!(n in deleted))
			printf "%s%s", printed++ ? "\n" : "", raw[n]
}
