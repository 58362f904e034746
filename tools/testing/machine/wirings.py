# SPDX-License-Identifier: GPL-2.0-only
"""Each wiring: its line in config.txt, and how the panel's pins are joined."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Wiring:
    overlay: str
    pins: str
    any_word_size: bool = False

    @property
    def readback(self) -> bool:
        return "readback" in self.overlay

    @property
    def four_bit(self) -> bool:
        return "d4=" in self.pins and "d0=" not in self.pins

    def plus(self, parameters: str, pins: str = "") -> "Wiring":
        return replace(self, pins=f"{self.pins} {pins}", overlay=",".join(
            filter(None, (self.overlay, parameters))))

    def sized(self, columns: int, rows: int) -> "Wiring":
        return self.plus(f"display_width={columns},display_height={rows}",
                         f"columns={columns} rows={rows}")

    def graphic(self, preset: str) -> "Wiring":
        """A module such as weg007616, which is 76x16."""
        width, height = int(preset[3:7]), int(preset[7:])
        return self.plus(preset, f"width={width} columns={(width + 1) // 6} "
                         f"rows={min(height // 8, 2)}")

    def halves(self, top: int = 12, bottom: int = 4) -> "Wiring":
        """A 100x32 module: a second chip on the same lines."""
        half = self.graphic("weg010032")
        return replace(half, pins=f"{half.pins} cs={top} plug next {half.pins} cs={bottom} seed=1")

    def beside(self, other: "Wiring") -> "Wiring":
        return Wiring(f"{self.overlay}\n{other.overlay}", f"{self.pins} plug next {other.pins}")

    def reading(self, parameters: str = "", pins: str = "") -> "Wiring":
        return self.plus(parameters, pins).plus("readback", "may_drive=1")


DATA = "rs=20 d4=6 d5=13 d6=19 d7=26"
PARALLEL = {
    "6800-4": Wiring("ws0010", f"bus=6800 e=21 {DATA}"),
    "8080-4": Wiring("ws0010,bus_8080", f"bus=8080 rw=21 {DATA}"),
}
PARALLEL |= {name.replace("-4", "-8"):
             wiring.plus("bus_8bit", "d0=17 d1=27 d2=22 d3=5")
             for name, wiring in PARALLEL.items()}

SPI = Wiring("ws0010-spi", "bus=serial scl=80 sdi=81 cs=83")
WIRINGS = PARALLEL | {
    "i2c": Wiring("ws0010-i2c",
                  "bus=6800 rs=64 rw=65 e=66 d4=68 d5=69 d6=70 d7=71"),
    "spi8": SPI.plus("", "padded=1"),
    "spi10": replace(SPI, any_word_size=True),
    "spi-gpio": Wiring("ws0010-spi-gpio", "bus=serial scl=11 sdi=10 cs=8"),
}

for _name, _wiring in PARALLEL.items():
    _line, _pin = ("rw", "rw") if "6800" in _name else ("rd", "e")
    _wired = _wiring.plus(f"pin_{_line}=16", f"{_pin}=16")
    WIRINGS |= {f"{_name}-{_line}": _wired, f"{_name}-read": _wired.reading()}

WIRINGS |= {
    "i2c-read": WIRINGS["i2c"].reading(),
    "spi8-read": WIRINGS["spi8"].reading("", "sdo=82"),
    "spi10-read": WIRINGS["spi10"].reading("", "sdo=82"),
    "spi-gpio-read": WIRINGS["spi-gpio"].reading("pin_sdo=9", "sdo=9"),
}
