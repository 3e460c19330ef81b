# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Both boots share this: a board with systemd, udev, sudo and the user pi. Its module was sold
# as an SSD1306, and has an SH1106.

# shellcheck source=../../pmoledctl/guest/panels.sh
. /work/panels.sh

tab=$(printf '\t')
attach a module=sh1106 bus=i2c1

# The guest's packages are only unpacked, so this does what their scripts and the image's would.
make_system() {
	printf '%s\n' root:x:0:0::/root:/bin/bash pi:x:1000:1000::/home/pi:/bin/bash \
		messagebus:x:100:100::/:/bin/false >/etc/passwd
	printf '%s\n' root:x:0: adm:x:4:pi tty:x:5: sudo:x:27:pi video:x:44:pi messagebus:x:100: pi:x:1000: >/etc/group
	printf '%s required pam_permit.so\n' auth account session | tee /etc/pam.d/sudo >/etc/pam.d/other
	install -m440 /dev/stdin /etc/sudoers.d/pi <<-END
		pi ALL=(ALL) NOPASSWD: ALL
	END
	echo raspberrypi >/etc/hostname
	: >/etc/machine-id
	mkdir -p /etc/systemd/system/getty.target.wants
	ln -s /lib/systemd/system/getty@.service /etc/systemd/system/getty.target.wants/getty@tty1.service
	echo 127.0.1.1 raspberrypi >/etc/hosts
	mkdir -p /home/pi
	cp -r /work/home/. /home/pi
	chown -R 1000:1000 /home/pi
}

# Runs a command beside systemd, which has a namespace of its own.
inside() {
	nsenter -t "$systemd" -m -p "$@"
}

has_booted() {
	systemd=$(pidof systemd | xargs -n1 | sort -n | head -n 1) && inside systemctl is-active multi-user.target
}

settle() {
	inside udevadm settle && [ -z "$(inside systemctl list-jobs --no-legend)" ]
}

# The address is on a dummy interface, which leads nowhere.
start_system() {
	chmod 755 /
	ln -sf mawk /usr/bin/awk
	ln -s /run /var/run
	hostname -F /etc/hostname
	modprobe dummy numdummies=1
	ip address add 192.0.2.7/24 dev dummy0
	ip link set dummy0 up
	# The serial port carries the kernel's log, which the harness reads.
	ln -sf /dev/null /etc/systemd/system/serial-getty@.service
	unshare -fpm --mount-proc /lib/systemd/systemd --system --unit=multi-user.target \
		--log-target=journal --show-status=no </dev/null >/dev/null 2>&1 &
	for _ in $(seq 120); do
		! has_booted >/dev/null 2>&1 || break
		sleep 1
	done
	eventually settle
}

# run_step NUMBER
run_step() {
	inside /work/as-pi timeout 300 bash -e -o pipefail "/work/steps/$1"
}

# interrupt_step NUMBER: timeout sends the signal to the whole group, as a terminal does.
interrupt_step() {
	start=$(date +%s) ended=0
	inside /work/as-pi timeout --preserve-status -s INT -k 10 5 bash -e -o pipefail "/work/steps/$1" || ended=$?
	[ $(($(date +%s) - start)) -ge 5 ] || { echo "It ended by itself, with status $ended" && return 1; }
	[ $ended = 130 ] || return $ended
}

# run_steps PLACE PREPARE: keeps the output and status of each step in /out. The function
# PREPARE is called with the step's page before each.
run_steps() {
	while IFS=$tab read -r number place way page _ <&3; do
		[ "$place" = "$1" ] || continue
		"$2" "$page"
		status=0
		"${way}_step" "$number" >"/out/$number.log" 2>&1 </dev/null || status=$?
		echo $status >"/out/$number.status"
	done 3</work/steps/list
}
