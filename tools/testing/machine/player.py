# SPDX-License-Identifier: GPL-2.0-only
"""Debian's mpd on a local socket, with a null output and silent songs."""

import socket
import subprocess
import tempfile
from pathlib import Path

from machine.folder import DAEMONS, Folder, wait_for

# The tool's command for MPD alone, with the default settings whatever the host has.
FOLLOW_MPD = "playing", "--source=mpd", "--config=/dev/null"


def flac(samples: bytes, *pairs: str, **tags: str) -> bytes:
    return subprocess.check_output(
        ["flac", "--silent", "--stdout", "--no-utf8-convert", "--force-raw-format",
         "--endian=little", "--sign=signed", "--channels=1", "--bps=8", "--sample-rate=8000",
         f"--input-size={len(samples)}", "--no-seektable",
         *(f"--tag={pair}" for pair in pairs),
         *(f"--tag={name}={value}" for name, value in tags.items()), "-"],
        input=samples, stderr=subprocess.DEVNULL)


def silence(seconds: int, *pairs: str, **tags: str) -> bytes:
    return flac(bytes(8000 * seconds), *pairs, **tags)


class Player:
    def __init__(self, path: Path, settings: str = "") -> None:
        self.path = path
        self.environment = {"MPD_HOST": str(path / "socket")}
        (path / "music").mkdir(parents=True)
        (path / "mpd.conf").write_text(f"""
            music_directory "{path}/music"
            db_file "{path}/database"
            bind_to_address "{path}/socket"
            zeroconf_enabled "no"
            audio_output {{
                type "null"
                name "nothing"
                mixer_type "software"
            }}
            {settings}""")

    def __enter__(self) -> "Player":
        self.process = subprocess.Popen([DAEMONS / "mpd", "--no-daemon", self.path / "mpd.conf"],
                                        stderr=subprocess.DEVNULL)
        wait_for(self.is_listening)
        return self

    def __exit__(self, *_: object) -> None:
        self.process.terminate()
        self.process.wait()

    def is_listening(self) -> bool:
        with socket.socket(socket.AF_UNIX) as client:
            return client.connect_ex(self.environment["MPD_HOST"]) == 0

    def tell(self, *arguments: str) -> None:
        subprocess.run(["mpc", "--quiet", "--wait", "--host", self.environment["MPD_HOST"],
                        *arguments], check=True)

    def ask(self, *arguments: str) -> str:
        return subprocess.run(["mpc", "--host", self.environment["MPD_HOST"], *arguments],
                              capture_output=True, text=True).stdout.removesuffix("\n")

    def play(self, name: str = "song.flac", seconds: int = 200, *pairs: str, **tags: str) -> None:
        (self.path / "music" / name).write_bytes(silence(seconds, *pairs, **tags))
        for command in (["rescan"], ["clear"], ["add", name], ["play"]):
            self.tell(*command)


def show_a_song(panel: Folder, *options: str) -> None:
    """Leave the now-playing screen in the folder, at 1:12 of 3:20."""
    with tempfile.TemporaryDirectory() as work, Player(Path(work)) as player:
        player.play(TITLE="Été", ARTIST="Dvořák")
        player.tell("seek", "1:12")
        with panel.running(*FOLLOW_MPD, *options, environment=player.environment) as tool:
            wait_for(lambda: panel.lines or panel.dots or tool.poll() is not None)
            panel.end_and_keep_screen(tool)
