# SPDX-License-Identifier: GPL-2.0-only
"""Play silence to the AirPlay receiver on loopback, in steps that each wait for a line of input:
a song, a change of volume, a live item, and the end.
"""

import itertools
import re
import select
import socket
import struct
import sys
import time

RATE, FRAMES_IN_A_PACKET, FIRST_STAMP = 44100, 352, 1000
LATENCY = 2 * RATE
STAMP = f"RTP-Info: seq=0;rtptime={FIRST_STAMP}\r\n"
SDP = (b"v=0\r\no=iTunes 1 0 IN IP4 127.0.0.1\r\ns=iTunes\r\nc=IN IP4 127.0.0.1\r\nt=0 0\r\n"
       b"m=audio 0 RTP/AVP 96\r\na=rtpmap:96 L16/44100/2\r\n")


def request(rtsp, method, headers="", body=b""):
    """shairport-sync 3.3.8 crashes on a sender without a User-Agent."""
    rtsp.sendall(f"{method} rtsp://127.0.0.1/1 RTSP/1.0\r\nCSeq: 1\r\n{headers}"
                 "User-Agent: iTunes/12.0\r\nDACP-ID: 0123456789ABCDEF\r\nActive-Remote: 1\r\n"
                 f"Content-Length: {len(body)}\r\n\r\n".encode() + body)
    answer = rtsp.recv(4096).decode()
    assert answer.startswith("RTSP/1.0 200"), answer
    return answer


def item(code, data):
    return code + struct.pack(">I", len(data)) + data


def ntp_now():
    return struct.pack(">Q", int(time.monotonic() * 2 ** 32))


def name_item(rtsp, *items):
    request(rtsp, "SET_PARAMETER", "Content-Type: application/x-dmap-tagged\r\n" + STAMP,
            item(b"mlit", b"".join(items)))


def set_parameter(rtsp, line):
    request(rtsp, "SET_PARAMETER", "Content-Type: text/parameters\r\n", line + b"\r\n")


def set_volume(rtsp, decibels):
    """Twice, as 3.3.8 may tell D-Bus of a volume before it has stored it."""
    for _ in range(2):
        set_parameter(rtsp, b"volume: %f" % decibels)


def begin(rtsp, port):
    """Returns the receiver's addresses for sound and for control."""
    request(rtsp, "ANNOUNCE", "Content-Type: application/sdp\r\n", SDP)
    answer = request(rtsp, "SETUP", "Transport: RTP/AVP/UDP;unicast;mode=record;"
                     f"control_port={port};timing_port={port}\r\n")
    request(rtsp, "RECORD", STAMP)
    name_item(rtsp, item(b"minm", "Été".encode()), item(b"asar", b"Trio"), item(b"asal", b"Live"),
              item(b"astm", struct.pack(">I", 200000)))
    set_parameter(rtsp, b"progress: %d/%d/%d"
                  % tuple(FIRST_STAMP + at * RATE for at in (0, 72, 200)))
    time.sleep(0.3)
    set_volume(rtsp, -15)
    return [("127.0.0.1", int(re.search(rf"{name}_port=(\d+)", answer)[1]))
            for name in ("server", "control")]


def stream(udp, numbers, sound, control):
    for number in numbers:
        stamp = FIRST_STAMP + number * FRAMES_IN_A_PACKET
        if number % 50 == 0:
            udp.sendto(struct.pack(">BBHI8sI", 0x80, 0xD4, 7, (stamp - LATENCY) % 2 ** 32,
                                   ntp_now(), stamp), control)
        udp.sendto(struct.pack(">BBHII", 0x80, 0x60, number % 2 ** 16, stamp, 0)
                   + bytes(4 * FRAMES_IN_A_PACKET), sound)

        ready = select.select([udp, sys.stdin], [], [], FRAMES_IN_A_PACKET / RATE)[0]
        if sys.stdin in ready:
            sys.stdin.readline()
            return
        if ready:
            asked, asker = udp.recvfrom(128)
            if asked[1] == 0xD2:
                udp.sendto(b"\x80\xd3\0\7" + bytes(4) + asked[24:32] + ntp_now() * 2, asker)


if __name__ == "__main__":
    with socket.create_connection(("127.0.0.1", 5000)) as rtsp, \
            socket.socket(type=socket.SOCK_DGRAM) as udp:
        udp.bind(("127.0.0.1", 0))
        session = (udp, itertools.count(), *begin(rtsp, udp.getsockname()[1]))
        stream(*session)
        set_volume(rtsp, -6)
        stream(*session)
        name_item(rtsp, item(b"minm", b'title="News",artist="Radio"'))
        # 3.3.8 tells D-Bus of a name only with the next change, such as the cover.
        request(rtsp, "SET_PARAMETER", "Content-Type: image/png\r\n" + STAMP, bytes(64))
        stream(*session)
        request(rtsp, "TEARDOWN")
