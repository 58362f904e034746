# SPDX-License-Identifier: GPL-2.0-only
"""ws0010ctl playing: every source's tags are tidied alike."""

import html
import re
import urllib.parse

import pytest

from machine.folder import Folder
from machine.player import Player
from playing import moode_says, playing, shows

pytestmark = pytest.mark.tool

ROWS = ["--format=%heading%", "--format=%artist%", "--format=%name%/%album%", "--format=%file%"]

# What is sent, and the title and artist that show. Neighbours differ in what shows.
STREAM_TITLES = {
    'Duo - text="Sun" song_spot="M" length="00:03:20"': ("Sun", "Duo"),
    'title="Moon",artist="Duo"': ("Moon", "Duo"),
    'A-ha - B - text="12" Mix" song_spot="M"': ('12" Mix', "A-ha - B"),
    ' - text="News" song_spot="T"': ("News", ""),
    "Trio~Moon~~~~~2020": ("Moon", "Trio"),
    "Duo~Sun~Best of~2020~215~10:01~10:05~Radio": ("Sun", "Duo"),
    **{title: (title, "") for title in ("Song ~Remix~ ~Live~", "Song~Remix~~Live~", "Hello~~~",
                                        "La~la~la~la", "~~~", "Song ~Remix~~~")},
    "Rock &amp; Roll": ("Rock & Roll", ""),
    "B&#228;r &auml;&#xE4; it&#146;s": ("Bär ää it’s", ""),
    "Q&amp;amp;A&#10;next\u2028last": ("Q&A next last", ""),
    "R&B <3 &notes; &amp &; &#;": ("R&B <3 &notes; &amp &; &#;", ""),
    "A &#4294967295; B &#x100000041;": ("A &#4294967295; B &#x100000041;", ""),
    'title="Sun",artist="Unknown Artist"': ("Sun", ""),
    "See ftp://a:b@c/d, ftp://e:f@g": ("See ftp://c ftp://g", ""),
    "http://r/~a~KEY~b": ("http://r", ""),
    "Duo at ://about blank": ("Duo at ://about blank", ""),
}


@pytest.fixture
def panel(tmp_path_factory):
    return Folder(tmp_path_factory.mktemp("panel"), "64x4")


@pytest.fixture
def moode(panel, tmp_path):
    with playing(panel, f"--source=moode={tmp_path}/song", *ROWS):
        yield lambda text: moode_says(tmp_path / "song", text + "|state=play")


def shows_rows(panel, *rows):
    shows(panel, re.escape("\n".join(rows)))


def test_stream_titles_through_the_feed(panel):
    with playing(panel, *ROWS):
        for sent, shown in STREAM_TITLES.items():
            panel.feed(title=sent)
            shows_rows(panel, *shown, "/", "")


def test_a_guess_never_replaces_an_artist_that_was_given(panel):
    with playing(panel, *ROWS):
        for sent, artist, shown in [
            ("Duo~Sun~~~", "Trio", ("Duo~Sun~~~", "Trio")),
            ('Duo - text="Sun"', "Trio", ("Duo - Sun", "Trio")),
            ('title="Moon",artist="TRIO"', "Trio", ("Moon", "Trio")),
            ('Duo - text="Sun"', "Unknown artist", ("Sun", "Duo")),
            ("Duo~Moon~~~", "Jazz", ("Moon", "Duo")),
        ]:
            panel.feed(title=sent, artist=artist, name="Jazz")
            shows_rows(panel, *shown, "Jazz/", "")


def test_stream_titles_through_moode(panel, moode):
    for sent, shown in STREAM_TITLES.items():
        moode("file=http://r/|artist=Radio station|album=A &amp; B|title="
              + html.escape(sent, quote=False))
        shows_rows(panel, *shown, "A & B/", "http://r/")


def test_only_the_host_of_an_address_shows(panel, moode):
    """The titles are those that moOde and mpv make of an address."""
    for file, title, heading, shown in [
        ("http://host/live/ann/KEY/1.mp3", "", "host", "http://host/live/ann/KEY/1.mp3"),
        ("http://host/live#token=KEY", "live#token=KEY", "host", "http://host/live"),
        ("http://host/t?sig=a/KEY", "KEY", "host", "http://host/t"),
        ("http://host/K%20Y.mp3", "K Y", "host", "http://host/K%20Y.mp3"),
        ("http://host/KEY/", "KEY", "host", "http://host/KEY/"),
        ("http://ann:p@w@host:80/a@b", "", "host", "http://host:80/a@b"),
        ("http://ann:p/w d@host/b", "", "MPD", ""),
        ("http://ann:pw@host.example", "ann:pw@host", "host.example", "http://host.example"),
        ("http://ann:p.w@host/", "ann:p", "host", "http://host/"),
        ("rtsp://ann:p%40w@host", "ann:p@w@host", "host", "rtsp://host"),
        ("http://host/get?u=ann&p=pw", "get?u=ann&p=pw", "host", "http://host/get"),
        ("http://host/c?id=3", "http://host/c?id=3", "host", "http://host/c"),
        ("http://proxy/http://ann:pw@host/a", "", "proxy", "http://proxy/http://host"),
        ("http://host:80;stream", "", "host", "http://host:80;stream"),
        ("http://[::1]/a@b", "", "::1", "http://[::1]/a@b"),
    ]:
        moode(f"file={file}|title={title}|artist=Unknown artist|duration=9")
        shows_rows(panel, heading, "", "/", shown)


def test_a_title_stays_that_is_also_its_files_name(panel, moode):
    for title in ("Sun", "Why?"):
        file = f"http://nas/{urllib.parse.quote(title)}.flac"
        moode(f"file={file}|title={title}|artist=Duo|duration=9")
        shows_rows(panel, title, "Duo", "/", file)


def test_a_title_made_from_an_address_goes_even_beside_an_artist(panel, moode):
    for file, title in (("http://one/KEY.mp3", "KEY.mp3"), ("http://two/a?p=K.Y", "a?p=K")):
        moode(f"file={file}|title={title}|artist=Duo|duration=9")
        shows_rows(panel, file[7:10], "Duo", "/", file.split("?")[0])


def test_a_files_own_tags_stay_as_they_are(panel, tmp_path_factory):
    title, artist = 'R&amp;B - text="x" -', "Unknown Artist"
    with Player(tmp_path_factory.mktemp("mpd")) as player, \
            playing(panel, "--source=mpd", *ROWS, environment=player.environment):
        player.play("1%20.flac", TITLE=title, ARTIST=artist)
        shows_rows(panel, title, artist, "/", "1%20.flac")


def test_moodes_escapes_and_words_for_nothing(panel, moode):
    moode("file=a&amp;.flac|title=R&amp;amp;B &lt;3|artist=Unknown artist|album=Unknown album")
    shows_rows(panel, "R&amp;B <3", "", "/", "a&amp;.flac")
    moode("file=http://r/|artist=Radio station|album=Unknown station|title=Radio station")
    shows_rows(panel, "r", "", "/", "http://r/")


def test_unknown_station_replaces_no_name(panel, station, tmp_path_factory):
    file = tmp_path_factory.mktemp("www") / "song"
    station.name, station.title = "Jazz", b"Sun"
    with Player(tmp_path_factory.mktemp("mpd")) as player, playing(
            panel, "--source=mpd", f"--source=moode={file}", *ROWS, environment=player.environment):
        player.tell("add", station.address)
        player.tell("play")
        for moodes, shown in (("Mine", "Mine/"), ("Unknown station", "Jazz/")):
            moode_says(file, f"file={station.address}|artist=Radio station|album={moodes}")
            shows_rows(panel, "Sun", "", shown, station.address)


def test_only_a_bad_byte_of_a_tag_is_replaced_and_a_cut_makes_none(panel):
    with playing(panel, "--format=%title%", "--format=%artist%"):
        panel.feed(title="x" + "é" * 600, artist="Duo")
        shows(panel, "xé{63}\nDuo\n\n")
        assert panel.read("said") == b""
        panel.feed(title="Motörhead 21\udcb0C", artist="\udce9")
        shows(panel, r"Motörhead 21\?C\n\?\n\n")
    assert panel.read("said").count(b"iconv") == 1
