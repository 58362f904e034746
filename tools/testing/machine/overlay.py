# SPDX-License-Identifier: GPL-2.0-only
"""Apply a dtoverlay= line, as the Pi's firmware does.

Debian has no dtmerge, so this sets the parameters, with as much of the
__overrides__ syntax as our overlays use, and leaves the rest to fdtoverlay.
"""

import re
import subprocess
import tempfile
from pathlib import Path

from machine import fdt
from machine.fdt import Node


def number(value: str) -> int:
    return int(value == "on") if value in ("on", "off") else int(value, 0)


def resolve_labels(overlay: Node, base: Node) -> None:
    for label, uses in overlay.children.pop("__fixups__", Node()).props.items():
        for use in uses[:-1].decode().split("\0"):
            path, name, offset = use.split(":")
            overlay.at(path).patch(name, int(offset),
                                   base.labelled(label).props["phandle"])


def switch_fragments(overlay: Node, switches: str, value: str) -> None:
    for sign, index in re.findall(r"([-+=!])(\d+)", switches):
        on = sign == "+" if sign in "+-" \
            else bool(number(value)) == (sign == "=")
        old, new = ("__dormant__", "__overlay__")[::1 if on else -1]
        for parent in (overlay, overlay.at("__local_fixups__")):
            children = parent.children.get(f"fragment@{index}", Node()).children
            if old in children:
                children[new] = children.pop(old)


def set_property(node: Node, target: str, value: str) -> None:
    name, _, offset = target.partition(":")
    if offset:
        node.patch(name, int(offset), fdt.cells(number(value)))
    elif not name.endswith("?"):
        node.props[name] = value.encode() + b"\0"
    elif number(value):
        node.props[name[:-1]] = b""
    else:
        node.props.pop(name[:-1], None)


def set_parameter(overlay: Node, name: str, value: str) -> None:
    nodes = {node.props.get("phandle"): node for node in overlay.walk()}
    data = overlay.at("__overrides__").props[name]
    while data:
        phandle = data[:4]
        text, data = data[4:].split(b"\0", 1)
        if not any(phandle):
            switch_fragments(overlay, text.decode(), value)
            continue
        target, is_literal, literal = text.decode().partition("=")
        if is_literal and not literal:
            literal, data = str(int.from_bytes(data[:4], "big")), data[4:]
        set_property(nodes[phandle], target, literal or value)


def with_parameters(dtbo: bytes, base: Node, parameters: list[str]) -> bytes:
    overlay = fdt.parse(dtbo)
    resolve_labels(overlay, base)
    for parameter in parameters:
        name, _, value = parameter.partition("=")
        set_parameter(overlay, name, value or "on")

    # These labels are only for parameters; they must not reach the target.
    del overlay.children["__symbols__"]
    for fragment in overlay.children.values():
        fragment.children.get("__overlay__", Node()).props.pop("phandle", None)
    return fdt.flatten(overlay)


def apply(base: Path, directory: Path, line: str) -> Node:
    name, *parameters = line.split(",")
    dtbo = (directory / f"{name}.dtbo").read_bytes()
    if parameters:
        dtbo = with_parameters(dtbo, fdt.parse(base.read_bytes()), parameters)
    with tempfile.TemporaryDirectory() as work:
        source, merged = Path(work, "overlay"), Path(work, "merged")
        source.write_bytes(dtbo)
        subprocess.run(["fdtoverlay", "-i", base, "-o", merged, source],
                       check=True)
        return fdt.parse(merged.read_bytes())
