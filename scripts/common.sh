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

# need PACKAGE...: install those Debian packages that are missing.
need() {
	missing=
	for package; do
		dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null |
			grep -q 'ok installed' || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	say "Installing$missing"
	as_root apt-get update -qq >&2
	# shellcheck disable=SC2086 # a list of words
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y -q -o DPkg::Lock::Timeout=600 --no-install-recommends $missing >&2
}

# progress LABEL: count the lines of a long step's output as they come.
progress() {
	lines=0
	while read -r _; do
		lines=$((lines + 1))
		[ $((lines % 100)) != 0 ] || say "$1: $lines steps done"
	done
}

# kernel_source VERSION: print the path of that unpacked source tree.
kernel_source() {
	tree=$CACHE/linux-$1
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
}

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
	mkdir -p "$CACHE/lists-$arch/partial"
	work=$(mktemp -d "$CACHE/download.XXXXXX")
	trap 'rm -rf "$work"' EXIT
	mkdir -p "$work/archives/partial" "$into/usr/lib"
	ln -sfn usr/lib "$into/lib"
	cd "$work/archives" || exit
	apt() {
		apt-get -qq -o "APT::Architecture=$arch" -o "APT::Architectures=$arch" \
			-o "Dir::State::lists=$CACHE/lists-$arch" -o "Dir::Cache=$work" \
			-o Dir::State::status=/dev/null -o Debug::NoLocking=1 \
			-o "APT::Sandbox::User=$(id -un)" "$@" >&2
	}
	apt update || :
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
	if [ ! -d "$tree" ]; then
		say "Downloading for $arch: $*"
		rm -rf "$tree.part"
		download "$arch" "$tree.part" install -y --download-only \
			--no-install-recommends "$@" || exit
		mv "$tree.part" "$tree"
	fi
	printf '%s\n' "$tree"
)
