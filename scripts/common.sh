# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Shared by the scripts that build and test.

# Made when it is first needed, so that an install leaves none.
CACHE=${WS0010_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ws0010}

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "$*"
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# quietly COMMAND...: show its output only if it fails.
quietly() (
	output=$("$@" 2>&1) || die "$output"
)

# apt_get ARGUMENT...: change the host's packages, and neither start nor enable a service.
# Some come unasked: debhelper brings man-db, which has a timer. Packages leave both jobs
# to these four programs, so for this one run they find others that do nothing.
apt_get() (
	idle=$(mktemp -d)
	trap 'rm -rf "$idle"' EXIT
	for program in deb-systemd-helper deb-systemd-invoke invoke-rc.d update-rc.d; do
		ln -s /bin/true "$idle/$program"
	done
	# apt does not wait for another's update, so two of ours take turns.
	quietly as_root flock /var/lib/apt apt-get update -q || exit
	quietly as_root flock /var/lib/apt env DEBIAN_FRONTEND=noninteractive \
		apt-get -y -q -o DPkg::Lock::Timeout=600 --no-install-recommends \
		-o "DPkg::Path=$idle:/usr/sbin:/usr/bin:/sbin:/bin" "$@"
)

# need PACKAGE...: install those Debian packages that are missing.
need() {
	missing=
	for package; do
		dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null |
			grep -q 'ok installed' || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	say "Installing$missing"
	# shellcheck disable=SC2086 # a list of words
	apt_get install $missing
}

# progress LABEL: count the lines of a long step's output as they come.
progress() {
	lines=0
	while read -r _; do
		lines=$((lines + 1))
		[ $((lines % 100)) != 0 ] || say "$1: $lines steps done"
	done
}

# lock PATH: have that part of the cache alone, until this shell or subshell ends.
lock() {
	mkdir -p "$CACHE"
	exec 9>"$1.lock"
	flock 9
}

# kernel_source VERSION: print the path of that unpacked source tree.
kernel_source() (
	tree=$CACHE/linux-$1
	lock "$tree"
	if [ ! -d "$tree" ]; then
		need "linux-source-$1" xz-utils
		say "Unpacking Linux $1"
		rm -rf "$tree.part"
		mkdir -p "$tree.part"
		tar -xf "/usr/src/linux-source-$1.tar.xz" -C "$tree.part" \
			--strip-components=1
		mv "$tree.part" "$tree"
	fi
	printf '%s\n' "$tree"
)

# copy_sources TOP DIRECTORY: Kbuild builds in place, so each kernel gets a copy.
copy_sources() (
	mkdir -p "$2"
	cd "$1" || exit
	find Kbuild drivers kunit -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name Makefile -o -name Kbuild \) \
		-exec cp -p --parents -t "$2" {} +
)

# grafted_source VERSION: print the path of a copy of that tree with the driver in it.
# The copy is made of hard links, which scripts/graft never writes through.
grafted_source() {
	original=$(kernel_source "$1")
	if [ ! -d "$original-grafted" ]; then
		rm -rf "$original-grafted.part"
		cp -al "$original" "$original-grafted.part"
		mv "$original-grafted.part" "$original-grafted"
	fi
	"${here:?}/../../../scripts/graft" "$original-grafted"
	printf '%s\n' "$original-grafted"
}

# download ARCH TREE APT-COMMAND...: unpack into TREE the packages that apt then fetches.
# It has package lists of its own, so the host needs no set-up for that architecture.
download() (
	arch=$1 into=$2
	shift 2
	lock "$CACHE/lists-$arch"
	mkdir -p "$CACHE/lists-$arch/partial"
	work=$(mktemp -d "$CACHE/download.XXXXXX")
	trap 'rm -rf "$work"' EXIT
	mkdir -p "$work/archives/partial" "$into/usr/lib"
	ln -sfn usr/lib "$into/lib"
	cd "$work/archives" || exit
	apt() {
		quietly apt-get -q -o "APT::Architecture=$arch" -o "APT::Architectures=$arch" \
			-o "Dir::State::lists=$CACHE/lists-$arch" -o "Dir::Cache=$work" \
			-o Dir::State::status=/dev/null -o Debug::NoLocking=1 \
			-o "APT::Sandbox::User=$(id -un)" "$@"
	}
	# Once for all the downloads of one run.
	[ -n "$(find "$CACHE/lists-$arch" -name updated -mmin -10)" ] ||
		{ apt update && touch "$CACHE/lists-$arch/updated"; } || :
	apt "$@" || exit
	for package in *.deb; do
		dpkg-deb --fsys-tarfile "$package" |
			tar -x --keep-directory-symlink -C "$into" || exit
	done
	find "$into" -type l -lname '/*' | while read -r link; do
		ln -sfnr "$into$(readlink "$link")" "$link"
	done
)

# foreign_packages ARCH PACKAGE...: print the path of a tree with those packages and
# all that they need.
foreign_packages() (
	arch=$1
	tree=$CACHE/$arch-$(echo "$* $(cut -d . -f 1 /etc/debian_version)" | cksum | cut -d ' ' -f 1)
	shift
	lock "$tree"
	if [ ! -d "$tree" ]; then
		say "Downloading for $arch: $*"
		rm -rf "$tree.part"
		download "$arch" "$tree.part" install -y --download-only \
			--no-install-recommends "$@" || exit
		mv "$tree.part" "$tree"
	fi
	printf '%s\n' "$tree"
)
