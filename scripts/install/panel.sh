# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Checks MODEL, BUS and PARAMS.

manual='Documentation/modules.rst has the name of each product.'

# choose_model MODEL: sets $model, and the facts that the catalogue has of it.
choose_model() {
	model=$(lower_case "$1")
	catalogue=$("$top/scripts/catalogue")
	models=$(echo "$catalogue" | cut -d ' ' -f 1 | xargs)

	[ -n "$model" ] || die "BUS needs a MODEL" "$manual"
	if ! is_among "$model" "$models"; then
		nearest=$(echo "$catalogue" | nearest_names "$model")
		[ -z "$nearest" ] || die "unknown model '$1'" "Nearest names: $nearest" "$manual"
		die "unknown model '$1'" "Known models: $models" "$manual"
	fi
	read -r _ kind compatible controller size _ buses <<-END
		$(echo "$catalogue" | grep "^$model ")
	END
	screens=$model
	! is_among "$model-second" "$models" || screens="$model $model-second"
}

# choose_bus BUS: sets $bus and its $overlay. A number, as in i2c3, goes to $numbered_bus.
choose_bus() {
	bus=$(lower_case "${1:-${buses%% *}}") numbered_bus=
	case $bus in
	i2c[0-9] | i2c[0-9][0-9]) numbered_bus=$bus bus=i2c ;;
	spi[0-9] | spi[0-9]-3wire) numbered_bus=${bus%-3wire} bus=spi${bus#spi?} ;;
	esac
	case $bus in
	i2c | spi | spi-3wire) overlay=pmoled-${bus%-3wire} ;;
	8080 | 6800) overlay=pmoled-parallel ;;
	*) die "unknown bus '$1'" "Known buses: i2c spi spi-3wire 8080 6800" "A bus's number follows directly, as in i2c3." ;;
	esac

	# The driver also refuses a bus that the module lacks, but not until after the reboot.
	is_among "$bus" "$buses" || case $kind in
	generic | alias) die "the controller of $model has no $bus bus" "It has: $buses" ;;
	*) die "the connector of $model has no $bus bus" "It has: $buses" ;;
	esac
}

# wiring_of NAME: prints the parameters that a board's name stands for.
wiring_of() {
	"$top/scripts/catalogue" wiring | sed -n "s/^$1 $bus //p"
}

# choose_parameters PARAMS pi|other: sets $parameters to the checked list, in its plainest spelling.
choose_parameters() {
	parameters=$(
		{
			"$here/list-parameters" | sed 's/^/parameter /'
			awk -v "compatible=$compatible" -f "$here/binding-limits.awk" "$top/dt-bindings/pmoled.yaml" |
				sed 's/^/limit /'
		} | PARAMS=$numbered_bus,$1 awk -v "board=$2" -v "model=$model" -v "models=$models" \
			-v "screens=$screens" -v "controller=$controller" -v "size=$size" -v "bus=$bus" \
			-v "overlay=$overlay" -v "wiring=$(wiring_of "$model")" \
			-f "$here/parameter-values.awk" -f "$here/parameters.awk"
	) && return
	# Status 3 means that the output is an unknown name.
	[ $? = 3 ] || exit 1
	nearest=$("$here/list-parameters" | awk -v "overlay=$overlay" '$1 == overlay { print $2, $3, $4 }' |
		nearest_names "$parameters")
	die "unknown parameter '$parameters'" ${nearest:+"Nearest names: $nearest"} \
		"Documentation/overlays.rst lists the parameters. Put commas between them."
}
