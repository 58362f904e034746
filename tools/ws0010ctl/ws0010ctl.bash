# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for ws0010ctl.

_ws0010ctl() {
	local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
	local at command='' choices='' files=() panels=(/sys/class/ws0010/panel[0-9]*)

	for ((at = 1; at < COMP_CWORD; at++)); do
		case ${COMP_WORDS[at]} in
		-p | --panel | =) [ "${COMP_WORDS[at + 1]}" = = ] || ((at++)) ;;
		-*) ;;
		*) command=${command:-${COMP_WORDS[at]}} ;;
		esac
	done

	case $before:$command in
	-p: | --panel:) [ ! -d "${panels[0]}" ] || choices=${panels[*]##*/} ;;
	--font:* | --config:* | --socket:*) files=(-f) ;;
	--source:playing) choices=$(ws0010ctl playing --help | sed -n 's/^Names: //p') ;;
	*:) choices='text scroll notify picture clock bar playing feed power screen
		wiring check doctor --panel --help --version' ;;
	*:text) choices='--wrap --follow --row --center --right --font' ;;
	*:scroll) choices='--times --delay --font' ;;
	*:notify) choices='--time --font' ;;
	*:picture) choices='--invert --dither --trim' files=(-f) ;;
	*:clock) choices='--once --12' ;;
	*:bar) choices='--row --font' ;;
	*:playing) choices='--config --source --format --font' ;;
	*:feed) choices='--socket --librespot' ;;
	power:power) choices='on dim off' ;;
	*:doctor) choices=--report ;;
	esac

	mapfile -t COMPREPLY < <(compgen "${files[@]}" -W "$choices" -- "$word")
}

complete -o filenames -F _ws0010ctl ws0010ctl
