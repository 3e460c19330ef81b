# SPDX-License-Identifier: GPL-2.0-only
#
# Adds our overlay to fdtoverlays in extlinux.conf, or takes it out. It runs after edit.awk.
# Only the default entry gets it, so that the others remain to fall back on.

function add(    entry, n, indent) {
	entry = menu_default ? menu_default : default_name in numbered ? numbered[default_name] : 1
	if (!entries)
		refuse_at(file, "it has no boot entry", "If it includes another file, add an overlay there: see Documentation/overlays.rst.")
	if (!tree[entry])
		refuse(start[entry], "the default entry names no device tree, so U-Boot would apply no overlay",
		       "Give it an fdt or fdtdir line.")
	n = list[entry] ? list[entry] : tree[entry]
	if (raw[n] ~ /\r/)
		refuse(n, "U-Boot would take the carriage return for part of a name", "Save the file with Unix line endings.")
	if (raw[n] ~ /^[ \t]*[^ \t]+[ \t]*$/)
		refuse(n, "this line names no file", "Complete or remove it.")
	if (index(raw[n] " ", " " name " "))
		return

	match(raw[n], /^[ \t]*/)
	raw[n] = raw[n] (list[entry] ? " " : "\n" substr(raw[n], 1, RLENGTH) "fdtoverlays ") name
	report(tense("Added", "add") " " name " to fdtoverlays of the default entry in " file)
	if (generated)
		report("Warning: a program seems to write that file. If it drops the overlay, set the panel up again.")
}

BEGIN { name = ENVIRON["OVERLAY"] ".dtbo" }

{
	sub(/\r$/, "")
	keyword = tolower($1)
	rest = $0
	gsub(/^[ \t]*[^ \t]+[ \t]*|[ \t]+$/, "", rest)
}

/^#/ && tolower($0) ~ /generated|do not edit/ { generated = 1 }
keyword == "default" { default_name = rest }
keyword == "label" { start[numbered[rest] = ++entries] = NR }
keyword == "menu" && tolower($2) == "default" { menu_default = entries }
keyword ~ /^(fdt|fdtdir|devicetree|devicetreedir)$/ { tree[entries] = NR }

# U-Boot reads only the first list of an entry.
keyword ~ /^(fdtoverlays|devicetree-overlay)$/ {
	if (!list[entries])
		list[entries] = NR
	if (wanted || !(at = index($0 " ", " " name " ")))
		next
	if (NF == 2)
		deleted[NR]
	raw[NR] = substr(raw[NR], 1, at - 1) substr(raw[NR], at + 1 + length(name))
	report(tense("Removed", "remove") " " name " from fdtoverlays in " file)
}

END {
	if (wanted)
		add()
	print_file()
}
