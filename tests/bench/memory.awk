# SPDX-License-Identifier: GPL-2.0-only
#
# From a trace of kmalloc and kfree over a probe, prints the bytes that are
# still held: what the driver asked for, that as the allocator rounded it, and
# what anybody holds.
#
# Managed allocations do not name who asked, so all count as the driver's. That
# includes the DRM objects that are embedded in its own structure.

function field(name)
{
	match($0, name "=[^ ]*")
	return substr($0, RSTART + length(name) + 1, RLENGTH - length(name) - 1)
}

/ kmalloc: / {
	held[field("ptr")] = field("bytes_alloc")
	asked[field("ptr")] = field("bytes_req")
	drivers[field("ptr")] = $0 ~ /\[(pmoled|ssd130x|fbtft)|call_site=_*(devm|devres|drmm)_/
}

/ kfree: / { delete held[field("ptr")] }

END {
	for (pointer in held) {
		all += held[pointer]
		own += asked[pointer] * drivers[pointer]
		rounded += held[pointer] * drivers[pointer]
	}
	print own + 0, rounded + 0, all + 0
}
