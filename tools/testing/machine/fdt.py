# SPDX-License-Identifier: GPL-2.0-only
"""Flattened device trees, read into nodes and written back."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

MAGIC = 0xD00DFEED
BEGIN, END, PROPERTY, FINISH = 1, 2, 3, 9


def cells(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


def padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


@dataclass
class Node:
    props: dict[str, bytes] = field(default_factory=dict)
    children: dict[str, "Node"] = field(default_factory=dict)

    def at(self, path: str) -> "Node":
        node = self
        for name in filter(None, path.split("/")):
            node = node.children[name]
        return node

    def paths(self, path: str = "") -> Iterator[tuple[str, "Node"]]:
        yield path, self
        for name, child in self.children.items():
            yield from child.paths(f"{path}/{name}")

    def walk(self) -> Iterator["Node"]:
        return (node for _, node in self.paths())

    def labelled(self, label: str) -> "Node":
        return self.at(self.at("__symbols__").props[label][:-1].decode())

    def patch(self, name: str, offset: int, data: bytes) -> None:
        old = self.props.get(name, b"").ljust(offset, b"\0")
        self.props[name] = old[:offset] + data + old[offset + len(data):]


def parse(blob: bytes) -> Node:
    def string(start: int) -> str:
        return blob[start:blob.index(0, start)].decode()

    at, strings = struct.unpack_from(">II", blob, 8)
    stack = [Node()]
    while (token := struct.unpack_from(">I", blob, at)[0]) != FINISH:
        at += 4
        if token == BEGIN:
            name = string(at)
            stack.append(stack[-1].children.setdefault(name, Node()))
            at += len(name) + 1
        elif token == END:
            stack.pop()
        elif token == PROPERTY:
            size, offset = struct.unpack_from(">II", blob, at)
            at += 8
            stack[-1].props[string(strings + offset)] = blob[at:at + size]
            at += size
        at += -at % 4
    return stack[0].children[""]


def flatten(root: Node) -> bytes:
    strings = bytearray()

    def body(name: str, node: Node) -> Iterator[bytes]:
        yield cells(BEGIN) + padded(name.encode() + b"\0")
        for key, value in node.props.items():
            yield cells(PROPERTY, len(value), len(strings)) + padded(value)
            strings.extend(key.encode() + b"\0")
        for key, child in node.children.items():
            yield from body(key, child)
        yield cells(END)

    tree = b"".join(body("", root)) + cells(FINISH)
    header_size, no_reservations = 40, bytes(16)
    start = header_size + len(no_reservations)
    return cells(MAGIC, start + len(tree) + len(strings), start,
                 start + len(tree), header_size, 17, 16, 0, len(strings),
                 len(tree)) + no_reservations + tree + strings
