# SPDX-License-Identifier: GPL-2.0-only
#
# Does the editing for config-txt, with edit.awk. These arrays are indexed by line number:
#
#   text[]    the line without leading and trailing white space
#   filter[]  the conditional filters in this file, such as [pi4], that apply to the line
#
# "first" and "last" are the numbers of the two lines that mark our block. What the lines
# mean comes from read-config-txt. These arrays have an element for each panel of ours:
#
#   panel[]   its overlay and all its parameters
#   where[]   its file and line, for a message
#   shown[]   its dtoverlay line, for a message
#   at[]      the number of that line if it is in our block, and else 0

# Returns a string that is equal for two overlays if they are for the same kind of bus.
function bus_of(overlay,    word) {
	split(overlay, word, ",")
	return word[1] (overlay ~ /,(3wire|6800)(,|$|=(1|on|true|y|yes)(,|$))/ ? "+" : "")
}

# Returns the panel that has this overlay's bus, model and parameters, or 0.
function find(overlay,    p, word, i) {
	for (p = 1; p <= panels; p++) {
		for (i = split(overlay, word, ","); i > 1 && index(panel[p] ",", "," word[i] ","); i--)
			continue
		if (i == 1 && bus_of(panel[p]) == bus_of(overlay))
			return p
	}
	return 0
}

function already_there(    i) {
	for (i = wanted_panels; i; i--)
		if (!find(wanted_panel[i]))
			return 0
	return find(wanted_panel[1])
}

# Returns the wanted lines, with this text between them.
function joined(separator,    lines) {
	lines = wanted
	gsub(/\n/, separator, lines)
	return lines
}

# Returns whether our block has the only panel, or the only two, which are one board's screens.
function one_board(    word) {
	split(panel[1], word, ",")
	return at[1] && (panels == 1 || panels == 2 && at[2] && index(panel[2], "," word[2] "-second"))
}

# Returns the lines of our block that describe panels, and notes their numbers in old[].
function old_lines(    n, lines) {
	for (n = at[1]; n < last; n++) {
		if (n == at[1] || n == at[2] || in_scope && text[n] ~ /^dtparam=/) {
			old[n]
			lines = lines (lines ? " and " : "") text[n]
			in_scope = 1
		} else if (text[n] ~ /^dtoverlay=/) {
			in_scope = 0
		}
	}
	return lines
}

# Parameters may be the user's, so they are only replaced by others that the user gives.
function replace(lines,    n, bare) {
	bare = "dtoverlay=[^ ,#]*,[^ ,=#]*(,3wire|,6800)?"
	if (!one_board())
		refuse_at(where[1], shown[1] " is yours to change",
			  "Edit that line, or remove it and try again. This would have written " joined(" and "))
	if (!ENVIRON["REPLACE"] && lines !~ "^" bare "( and " bare ")?$")
		refuse_at(where[1], lines " is yours to change",
			  "Edit that line, or give PARAMS= to replace it. This would have written " joined(" and "))

	for (n in old)
		if (n + 0 != at[1])
			deleted[n]
	raw[at[1]] = joined(eol) cr
	report(tense("Changed", "change") " line " at[1] " of " file " from " lines " to " joined(" and "))
}

function add(    p, lines, block) {
	if (one_board())
		lines = old_lines()
	if ((p = already_there()) && !(ENVIRON["REPLACE"] && lines && lines != joined(" and "))) {
		report(tense("Left", "leave") " " file " alone: " described[p])
		if (rival)
			report("Warning: " rival_where ": " rival " may take the panel first. If so, put a # before it.")
		return
	}
	if (lone_cr)
		refuse(lone_cr, "a carriage return has no line feed after it",
		       "Save the file with Unix or Windows line endings.")
	if (generated)
		refuse(generated, "the file says that it is not to be edited",
		       "Install without MODEL, and add " joined(" and ") " where that note says.")
	if (rival)
		refuse_at(rival_where, rival " gives the panel to another driver",
			  "Put a # before that line. For two panels, install without MODEL and add " joined(" and ") " yourself.")
	if (panels) {
		replace(lines)
		return
	}

	report(tense("Added", "add") " " joined(" and ") " to " file)
	if (last) {
		raw[last] = (filter[last] == "[all]" ? "" : "[all]" eol) joined(eol) eol raw[last]
		return
	}
	block = BEGIN_MARK ": make uninstall removes this block" eol "[all]" eol joined(eol) eol END_MARK
	append(block, eol)
}

# Returns whether settings after our block depend on a filter in it, which must then stay.
function filter_needed(    n) {
	for (n = last + 1; n <= NR && text[n] != "[all]"; n++)
		if (text[n] !~ /^(#|$)/)
			return filter[first] != filter[last] || included && included < first
}

function remove(    n, p, keep_filters) {
	keep_filters = last && filter_needed()
	for (p = 1; p <= panels; p++)
		if (!at[p])
			report(tense("Left", "leave") " your own line in " where[p] ": " shown[p])
	for (n = first; last && n <= last; n++) {
		if (keep_filters && text[n] ~ /^\[/)
			continue
		deleted[n]
		if (text[n] !~ /^(# pmoled |\[all\]|$)/)
			report(tense("Removed", "remove") " " text[n] " from " file)
	}
	if (last == NR && cr)
		sub(/\r$/, "", raw[first - 1])
}

# Reads what read-config-txt has made of the wanted lines, and then of the file.
function read_settings(    row, field, place, name, is_top, location) {
	while ((getline row <ENVIRON["WANTED_SETTINGS"]) > 0) {
		if (split(row, field, "\t") && field[1] == "ours") {
			wanted_panel[++wanted_panels] = field[6]
			place = field[7]
		}
	}
	while ((getline row <ENVIRON["SETTINGS"]) > 0) {
		split(row, field, "\t")
		name = ENVIRON["BOOT"] "/" field[2]
		is_top = field[2] == ENVIRON["NAME"]
		location = name ", line " field[3]
		if (field[1] == "ours") {
			panel[++panels] = field[6]
			where[panels] = location
			shown[panels] = field[5]
			at[panels] = is_top && field[3] > first && field[3] < last ? field[3] + 0 : 0
			described[panels] = (is_top ? "line " field[3] : location) \
					    (field[4] == "[all]" ? "" : " (under " field[4] ")") " is " field[5]
		} else if (field[1] == "rival" && index(place, field[7]) == 1) {
			rival = field[5]
			rival_where = location
		} else if (field[1] == "unread" && wanted) {
			report("Note: " location ": skipped '" field[5] "', since that file is missing or includes itself")
		}
	}
}

BEGIN {
	BEGIN_MARK = "# pmoled begin"
	END_MARK = "# pmoled end"
	section = "[all]"
}

{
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
/^include[ \t]/ && !included { included = NR }

END {
	eol = cr "\n"
	if (marks && (marks != 2 || !first || first > last))
		refuse(first ? first : last, "the marks '" BEGIN_MARK "' and '" END_MARK "' do not pair up",
		       "Remove the marks and the dtoverlay=pmoled- line between them, and keep every other line.")
	read_settings()
	if (wanted)
		add()
	else
		remove()
	print_file()
}
