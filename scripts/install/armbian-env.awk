# SPDX-License-Identifier: GPL-2.0-only
#
# Adds our overlay to user_overlays in armbianEnv.txt, or takes it out. It runs after edit.awk.
#
# A line that is already there gets a space and the name, even if its list is empty. So
# a line without that space is one that we have added, and goes as a whole.

BEGIN { name = ENVIRON["OVERLAY"] }

# U-Boot keeps the last value of a variable.
/^[ \t]*user_overlays=/ {
	list = NR
	listed = $0 ~ "[= \t]" name "([ \t\r]|$)"
	if (wanted || !listed)
		next
	if ($0 ~ "^user_overlays=" name "\r?$")
		deleted[NR]
	else if (match($0, "[ \t]" name "([ \t\r]|$)"))
		raw[NR] = substr($0, 1, RSTART - 1) substr($0, RSTART + 1 + length(name))
	else
		sub("=" name "[ \t]?", "=", raw[NR])
	report(tense("Removed", "remove") " " name " from user_overlays in " file)
}

END {
	if (wanted && raw[list] ~ /\r/)
		refuse(list, "U-Boot would take the carriage return for part of a name", "Save the file with Unix line endings.")
	if (wanted && !listed) {
		if (list)
			raw[list] = raw[list] " " name
		else
			append("user_overlays=" name, "\n")
		report(tense("Added", "add") " " name " to user_overlays in " file)
	}
	print_file()
}
