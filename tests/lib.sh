# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Every script of the tests that runs on the host starts with this file. It
# provides messages, progress reports, the host's packages and the cache.

set -eu

top=$(cd "$(dirname "$0")" && until [ -e tests/lib.sh ] || [ "$PWD" = / ]; do cd ..; done && pwd)
# shellcheck disable=SC2034
qemu=$top/tests/qemu
# RIG_CACHE is the name that version 0.1.0 documented.
cache=${PMOLED_CACHE:-${RIG_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/pmoled}}
PATH=$PATH:/usr/sbin:/sbin
export LC_ALL=C

# A calling make's variables, such as KDIR, are not meant for the tests' builds.
unset MAKEFLAGS MFLAGS MAKELEVEL ARCH CROSS_COMPILE

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

case $cache in
*[!A-Za-z0-9/._+-]* | [!/]*)
	die "Kbuild cannot work under '$cache': set PMOLED_CACHE to an absolute path without spaces" ;;
esac
mkdir -p "$cache"

# progress TEXT: says what a slow step is doing. A suite's output goes to its log,
# so run-suites names a file for this in $PMOLED_PROGRESS, and prints that itself.
progress() {
	if [ -n "${PMOLED_PROGRESS:-}" ]; then
		printf '%s\n' "$*" >"$PMOLED_PROGRESS"
	else
		say "$*"
	fi
}

# every SECONDS COMMAND...: repeats the command until standard input ends. At the
# end of a pipeline, that is for as long as the other side is running.
every() {
	period=$1
	shift
	until timeout --foreground "$period" cat; do
		[ $? = 124 ] || return 1
		"$@" </dev/null || :
	done
}

# quietly COMMAND...: hides the output, but shows its end if the command fails.
quietly() {
	with_progress '' : "$@"
}

# with_progress TITLE MEASURE COMMAND...: like quietly, for a command that can take long.
# Every ten seconds it reports the title and how far the command is. The function
# MEASURE prints the latter, and gets the command's output so far as its input.
with_progress() (
	title=$1 measure=$2 started=$(date +%s) hidden=$(mktemp)
	shift 2
	trap 'rm -f "$hidden" "$hidden.ok"' EXIT
	trap 'exit 130' HUP INT TERM
	[ -z "$title" ] || progress "$title"
	{ "$@" >"$hidden" 2>&1 </dev/null && : >"$hidden.ok"; } |
		every 10 report_step "$title" "$measure" "$hidden" "$started"
	[ -e "$hidden.ok" ] || {
		tail -n 40 "$hidden" >&2
		die "failed: $*"
	}
	[ -z "$title" ] || [ -z "${PMOLED_PROGRESS:-}" ] || progress ''
)

# report_step TITLE MEASURE OUTPUT-FILE START-TIME
report_step() {
	[ -z "$1" ] || progress "$1: $("$2" <"$3") ($(($(date +%s) - $4)) s)"
}

# This MEASURE suits a command whose own output tells how far it is.
last_line() {
	tail -n 1 | cut -c-100
}

# This MEASURE is for Kbuild. The caller sets $objects to the number that it expects.
objects_compiled() {
	echo "$(grep -E '^  (CC|AS) ' | grep -vc '\.mod\.o$') of about ${objects:?} files compiled"
}

# lock PURPOSE: locks the file that is open as descriptor 9. Another run may hold
# the lock for minutes, so this says what it is waiting for.
lock() {
	flock -n 9 || with_progress "Waiting for another run to $1" still_waiting flock 9
}

# This MEASURE is for a command that gives no sign of how far it is.
still_waiting() {
	echo "not finished yet"
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "there is no sudo; run this as root and try again: $*"
	fi
}

# Prints bookworm or trixie, and nothing on any other system.
host_suite() {
	sed -nE 's/^VERSION_CODENAME=(bookworm|trixie)$/\1/p' /etc/os-release 2>/dev/null || :
}

missing_packages() {
	for package; do
		dpkg-query -Wf '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || printf ' %s' "$package"
	done
}

# This MEASURE is for apt-get install.
packages_installed() {
	awk '/ newly installed/ { all = $1 + $3 } /^Get:/ { got++ } /^Setting up / { done++ }
		END { printf "%d downloaded and %d set up, of %d\n", got, done, all }'
}

# need PACKAGE...: installs those that the host lacks.
need() (
	[ "$(dpkg-query -Wf '${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed)" != $# ] || exit 0
	missing=$(missing_packages "$@")
	[ -n "$missing" ] || exit 0
	[ -n "$(host_suite)" ] ||
		die "the tests install their packages on Debian 12 and 13 only. Missing here, by Debian's names:$missing"
	exec 9>"$cache/need.lock"
	lock "install packages"
	# The output of apt is hidden, so sudo must ask for its password beforehand.
	[ "$(id -u)" = 0 ] || sudo true || die "run this as root and try again: apt-get install$missing"
	with_progress "Updating the package lists" last_line as_root apt-get update ||
		say "Trying with the old package lists"
	# shellcheck disable=SC2086
	with_progress "Installing$missing" packages_installed \
		as_root env DEBIAN_FRONTEND=noninteractive apt-get -y --no-install-recommends \
		-o DPkg::Lock::Timeout=300 install $missing
)

# Installs what the host needs to build pmoledctl for itself.
need_pmoledctl_libraries() {
	# shellcheck disable=SC2046
	need pkgconf $("$top/tools/pmoledctl/library-flags" --packages)
}

# triplet ARCH: the GNU name of a Debian architecture.
triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	amd64) echo x86_64-linux-gnu ;;
	*) die "unknown architecture '$1': choose arm64, armhf or amd64" ;;
	esac
}

# compiler_packages ARCH
compiler_packages() {
	echo make gcc libc6-dev
	[ "$1" = "$(dpkg --print-architecture 2>/dev/null)" ] ||
		echo "gcc-$(triplet "$1" | tr _ -)" "libc6-dev-$1-cross"
}

# The tools in tests/qemu serve guests of this architecture. boot -A sets it.
guest_arch=${PMOLED_GUEST_ARCH:-arm64}

# kernel_image ARCH: the path of the bootable kernel within a KDIR.
kernel_image() {
	case $1 in
	arm64) echo arch/arm64/boot/Image ;;
	amd64) echo arch/x86/boot/bzImage ;;
	*) die "guests are arm64 or amd64, not $1" ;;
	esac
}

# Installs everything that is needed to boot a guest.
need_qemu() {
	qemu_package='qemu-system-arm'
	[ "$guest_arch" != amd64 ] || qemu_package='qemu-system-x86'
	# shellcheck disable=SC2046
	need $(compiler_packages "$guest_arch") $qemu_package device-tree-compiler cpio kmod rsync xz-utils
}

# Prints a short digest of standard input.
digest() {
	sha256sum | cut -c-12
}

# cached NAME FUNCTION [ARG...]: prints the path of the cache's directory NAME. If
# that does not exist yet, FUNCTION runs in it to fill it, and other callers wait.
cached() (
	dir=$cache/$1
	shift
	if [ ! -e "$dir.done" ] || [ ! -d "$dir" ]; then
		exec 9>"$dir.lock"
		lock "make $dir"
		if [ ! -e "$dir.done" ] || [ ! -d "$dir" ]; then
			rm -rf "$dir" "$dir.done"
			mkdir "$dir"
			cd "$dir"
			"$@" >&2
			: >"$dir.done"
		fi
	fi
	echo "$dir"
)

# Sets $tmp to a directory that is removed when the script ends.
make_tmp() {
	tmp=$(mktemp -d "${TMPDIR:-/tmp}/pmoled.XXXXXX")
	trap 'rm -rf "$tmp"' EXIT
	trap 'exit 130' HUP INT TERM
}

# make_root DIR: makes /bin, /lib and the like under DIR as links into /usr, as Debian has them.
make_root() {
	for merged in bin sbin lib lib64; do
		mkdir -p "$1/usr/$merged"
		ln -sfn "usr/$merged" "$1/$merged"
	done
}

# archive DIR: writes DIR as an initramfs. The kernel unpacks several in a row.
archive() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}
