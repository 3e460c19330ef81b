# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: awk -v compatible=COMPATIBLE -f binding-limits.awk pmoled.yaml
#
# Prints the binding's limits for one compatible, as lines of PROPERTY KEYWORD VALUE.
# A later line replaces an earlier one, since a chip's rule only narrows the general one.
# The keywords are the binding's, and two more: "false" means that the model lacks the
# property, and "also" is a value that is allowed beyond the maximum.
#
# A minimal system has no YAML parser, so this relies on the binding's indentation.
# tests/install/limits.py compares the outcome with that of a real validator.

{
	match($0, /^ */)
	indent = RLENGTH
	# A long list goes on in the following lines.
	while (/enum: \[[^]]*$/ && (getline more) > 0)
		$0 = $0 more
}

/^[a-zA-Z]/ { applies = $1 == "properties:"; property_indent = 2; property = "" }
/^  - / { applies = listed = has_list = 0; property_indent = 8; property = "" }
/^ +compatible:/ { has_list = 1 }
$NF == compatible { listed = 1 }
/^    then:/ { applies = listed }
/^    else:/ { applies = has_list && !listed }
!applies || indent < property_indent { next }

indent == property_indent {
	property = substr($1, 1, length($1) - 1)
	if ($2 == "false")
		print property, "false"
	next
}

property == "" || property == "compatible" { next }
$1 == "-" && $2 == "const:" { print property, "also", $3 }
$1 == "-" && $2 == "maximum:" { print property, "maximum", $3 }
$1 == "const:" { print property, "enum", $2 }

$1 ~ /^(minimum|maximum|multipleOf|enum):$/ {
	gsub(/\[|\]|:|, /, " ")
	$1 = $1
	print property, $0
}
