# SPDX-License-Identifier: GPL-2.0-only
"""The device tree of a shared machine: a bare Pi, to which each case adds its own nodes."""

import copy

from machine import fdt
from machine.fdt import Node

# Linux adds one more than its highest phandle to each of an overlay's. With this as the
# highest, that can be taken off beforehand, and no reference needs fixing.
HIGHEST_PHANDLE = 0x10000


class SharedTree:
    def __init__(self, board: Node) -> None:
        """The simulated board's labels and aliases stay, though its nodes come and go."""
        self.fixed = Node(board.props, {name: node for name, node in board.children.items()
                                        if not name.startswith("sim-")})
        self.blob = fdt.flatten(Node(board.props, self.fixed.children | {
            "highest": Node({"phandle": fdt.cells(HIGHEST_PHANDLE)})}))

    def fits(self, tree: Node) -> bool:
        """Whether it differs only by added nodes. The firmware keeps no overlay's labels."""
        return tree.props == self.fixed.props and all(
            node.props.items() <= tree.at(name).props.items() if name == "__symbols__" else
            node == tree.children.get(name) for name, node in self.fixed.children.items())

    def overlay_for(self, tree: Node) -> bytes:
        added = Node({}, {name: copy.deepcopy(node) for name, node in tree.children.items()
                          if name not in self.fixed.children})
        for node in added.walk():
            # Linux puts each node that it adds first, and their order numbers the panels.
            node.children = dict(reversed(node.children.items()))
            if "phandle" in node.props:
                phandle = int.from_bytes(node.props["phandle"], "big")
                node.props["phandle"] = fdt.cells((phandle - HIGHEST_PHANDLE - 1) % 2 ** 32)
        return fdt.flatten(Node({}, {
            "fragment@0": Node({"target-path": b"/\0"}, {"__overlay__": added})}))
