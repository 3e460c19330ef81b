# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# What setup tries after each answer, and its questions as far as they need no panel.

export PMOLED_SCRIPTS="$top/scripts/install"
# shellcheck disable=SC2086
(cd "$tool" && $sanitized_cc -Wall -Wextra -D_GNU_SOURCE -I. -o "$tmp/bin/search" "$top/tests/setup/search.c" \
	setup-search.c setup-catalogue.c script.c textfile.c util.c)

# tries GUESSES BUS MODEL CHIP PARAMS ANSWER...
tries() {
	wanted=$1
	shift
	[ "$(search "$@" | xargs)" = "$wanted" ]
}

check 'setup: a shifted SSD1306 is tried as an SH1106' tries 'ssd1306 sh1106' i2c '' '' '' 128x64 shifted
check 'setup: what was read beats the label' tries 'sh1106 ssd1306' i2c ssd1306 sh1106 '' dark
check 'setup: an SH1106 with short glass' tries sh1106,height=32 i2c '' sh1106 '' 128x32
check 'setup: the size can be put right' tries 'ssd1306 ssd1306-128x32' i2c '' '' '' 128x64 size 128x32
check 'setup: no pump is tried against an external supply' \
	tries 'ssd1305-128x32 end' spi ssd1305-128x32 '' '' dark
check 'setup: a converter that the chip switches, and then other glass' \
	tries 'ssd1322 ssd1322,gpio_vcc zjy-2in7' spi ssd1322 '' '' dark shifted
check 'setup: corrections add up' tries \
	'sh1106 sh1106,column_offset=0 sh1106,column_offset=0,hflip sh1106,column_offset=4,hflip sh1106,column_offset=4,rotate=180' \
	i2c sh1106 '' '' shifted mirrored shifted flipped
check 'setup: other rows' tries 'ssd1306-128x32 ssd1306-128x32,first_com=16' i2c ssd1306-128x32 '' '' high-or-low
check "setup: answers add to the user's own turn" \
	tries 'ssd1306,label=a,rotate=90 ssd1306,label=a,rotate=270' i2c ssd1306 '' rotate=90,label=a upside-down
check "setup: the user's own offset stays" \
	tries 'sh1106,column_offset=1 ssd1306,column_offset=1' i2c sh1106 '' column_offset=1 shifted
check 'setup: a product has one chip' tries 'adafruit-3527 end' i2c adafruit-3527 '' '' dark

# The SSD1315 and the ST7315 work as an SSD1306, so no picture could lead to them.
reaches_every_chip_and_size() {
	# shellcheck disable=SC2046
	search spi '' '' '' unknown $(yes noise | head -n 64) >tried
	"$top/scripts/catalogue" | awk '$2 ~ /generic|alias/ { print $1 }' | grep -vxFf tried | xargs >missed
	[ "$(cat missed)" = 'ssd1315 st7315' ]
}
check 'setup: an unknown size leads to every chip and size' reaches_every_chip_and_size

new_pi() {
	rm -rf pi
	mkdir -p pi/boot/firmware pi/bus/i2c/devices pi/bus/spi/devices
	echo dtparam=audio=on >pi/boot/firmware/config.txt
}

# typing ANSWERS OPTION...: runs setup on the files in pi/, with a comma between the answers.
typing() {
	printf %s "$1" | tr , '\n' >typed
	shift
	# shellcheck disable=SC2016
	as_root env "PATH=$PATH" "ASAN_OPTIONS=$ASAN_OPTIONS" "PMOLED_SCRIPTS=$PMOLED_SCRIPTS" "DESTDIR=$PWD/pi" \
		unshare --mount --propagation private \
		sh -c 'mount -n --bind pi/bus /sys/bus && mount -n --bind pi/boot /boot || exit 99
			pmoledctl setup "$@" <typed
			status=$?
			chown -R --reference=pi pi && exit $status' - "$@"
}

# writes LINE ANSWERS OPTION...
writes() {
	line=$1
	shift
	new_pi
	exits 0 typing "$@" --picture skip
	[ "$(grep ^dtoverlay= pi/boot/firmware/config.txt)" = "dtoverlay=pmoled-$line" ]
	grep -x show=status pi/etc/pmoled.conf
}

check 'setup: an address as the board prints it' writes i2c,sh1106,address=0x3d '' \
	--bus i2c --model SH1106 --address 0x7A --show status --yes
check 'setup: bad answers are asked again' writes spi,ssd1351,cs=1,dc_pin=22,no_reset \
	'usb,0, SPI ,x,1,2;2,22,none,,maybe,Y' --model ssd1351
check 'setup: no D/C pin means 3-wire' writes spi,ssd1306-64x48,3wire,cs=0,reset_pin=25 2,,none,,,y \
	--model ssd1306 --size 64x48
check "setup: a board's name stands for its pins" writes spi,waveshare-1in5-rgb ,yes --model waveshare-1in5-rgb

removes_its_line() {
	writes i2c,ssd1306 ,,yes --model ssd1306
	exits 0 typing yes --remove
	echo dtparam=audio=on | cmp - pi/boot/firmware/config.txt
}
check 'setup: --remove gives the old file back' removes_its_line

# stops STATUS TEXT ANSWERS OPTION...
stops() {
	status_wanted=$1 text=$2
	shift 2
	exits "$status_wanted" typing "$@" --picture skip
	says "$text"
	echo dtparam=audio=on | cmp - pi/boot/firmware/config.txt
	[ ! -e pi/etc ]
}

new_pi
check 'setup: a missing answer names its option' stops 1 'a script gives --show' i2c --model ssd1306 --yes
check 'setup: q stops' stops 1 'nothing was changed' i2c,q --model ssd1306
check 'setup: --dry-run' stops 0 'Would add dtoverlay=pmoled-i2c,ssd1306' , --model ssd1306 --show status --dry-run
check 'setup: no other address' stops 2 'must be 0x3c or 0x3d' '' --address 0x50
check 'setup: nor by way of --params' stops 2 'options of their own' '' --params address=0x50
check 'setup: a bus that the chip lacks' stops 2 'ssd1351 has no i2c bus' i2c --model ssd1351
check 'setup: 3-wire SPI that the chip lacks' stops 2 'ssd1305 has no spi-3wire bus' spi,,none,25 --model ssd1305
check 'setup: a size that the chip lacks' stops 2 'no ssd1306 of that size' i2c --model ssd1306 --size 128x128
check "setup: the installer's refusal" stops 1 rotate=45 i2c,status --model ssd1306 --params rotate=45 --yes

mkdir -p pi/bus/spi/devices/spi0.0 pi/bus/spi/drivers/mcp251x
touch pi/bus/spi/devices/spi0.0/modalias
ln -s ../../drivers/mcp251x pi/bus/spi/devices/spi0.0/driver
check "setup: another driver's chip select" stops 3 'the driver mcp251x' '' --model waveshare-1in5-rgb --yes

mkdir -p pi/bus/i2c/drivers/pmoled-i2c/1-003d/graphics pi/bus/i2c/drivers/pmoled-i2c/1-003d/of_node
touch pi/bus/i2c/drivers/pmoled-i2c/1-003d/panel_state
check 'setup: --yes does not replace another panel' stops 1 'a script gives --replace' i2c --model ssd1306 --yes
unset PMOLED_SCRIPTS
