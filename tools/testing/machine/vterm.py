# SPDX-License-Identifier: GPL-2.0-only
"""Debian's libvterm, the terminal emulator inside Vim and Neovim, as a second opinion."""

import ctypes


class Rectangle(ctypes.Structure):
    _fields_ = [(name, ctypes.c_int) for name in ("top", "bottom", "left", "right")]


class Terminal:
    def __init__(self, columns: int, rows: int) -> None:
        self.columns, self.rows = columns, rows
        self.library = library = ctypes.CDLL("libvterm.so.0")
        for function in (library.vterm_new, library.vterm_obtain_screen,
                         library.vterm_obtain_state):
            function.restype = ctypes.c_void_p

        self.terminal = ctypes.c_void_p(library.vterm_new(rows, columns))
        library.vterm_set_utf8(self.terminal, 1)
        self.screen = ctypes.c_void_p(library.vterm_obtain_screen(self.terminal))
        self.state = ctypes.c_void_p(library.vterm_obtain_state(self.terminal))
        library.vterm_screen_reset(self.screen, 1)

    def write(self, text: str) -> None:
        data = text.encode()
        self.library.vterm_input_write(self.terminal, data, ctypes.c_size_t(len(data)))

    @property
    def cursor(self) -> tuple[int, int]:
        """Its row and its column, from 0."""
        place = (ctypes.c_int * 2)()
        self.library.vterm_state_get_cursorpos(self.state, place)
        return place[0], place[1]

    def line(self, row: int) -> str:
        """Less trailing spaces."""
        text = ctypes.create_string_buffer(4 * self.columns + 1)
        self.library.vterm_screen_get_text(self.screen, text, ctypes.c_size_t(len(text)),
                                           Rectangle(row, row + 1, 0, self.columns))
        return text.value.decode().rstrip(" ")
