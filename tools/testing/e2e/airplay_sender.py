# SPDX-License-Identifier: GPL-2.0-only
"""Begin an AirPlay session on loopback and name a song, with no sound. Ends with its input."""

import socket
import struct
import sys

SDP = (b"v=0\r\no=iTunes 1 0 IN IP4 127.0.0.1\r\ns=iTunes\r\nc=IN IP4 127.0.0.1\r\nt=0 0\r\n"
       b"m=audio 0 RTP/AVP 96\r\na=rtpmap:96 AppleLossless\r\n"
       b"a=fmtp:96 352 0 16 40 10 14 2 255 0 0 44100\r\n")


def request(connection, method, headers="", body=b""):
    connection.sendall(f"{method} rtsp://127.0.0.1/1 RTSP/1.0\r\nCSeq: 1\r\n{headers}"
                       "DACP-ID: 0123456789ABCDEF\r\nActive-Remote: 1\r\n"
                       f"Content-Length: {len(body)}\r\n\r\n".encode() + body)
    answer = connection.recv(4096)
    assert answer.startswith(b"RTSP/1.0 200"), answer


def item(code, data):
    return code + struct.pack(">I", len(data)) + data


if __name__ == "__main__":
    with socket.create_connection(("127.0.0.1", 5000)) as rtsp:
        request(rtsp, "ANNOUNCE", "Content-Type: application/sdp\r\n", SDP)
        request(rtsp, "SETUP", "Transport: RTP/AVP/UDP;unicast;mode=record;"
                "control_port=7001;timing_port=7002\r\n")
        request(rtsp, "RECORD", "RTP-Info: seq=1;rtptime=1000\r\n")
        request(rtsp, "SET_PARAMETER",
                "Content-Type: application/x-dmap-tagged\r\nRTP-Info: rtptime=1000\r\n",
                item(b"mlit", item(b"minm", "Été".encode()) + item(b"asar", b"Trio")
                     + item(b"asal", b"Live")))
        request(rtsp, "SET_PARAMETER", "Content-Type: text/parameters\r\n",
                b"progress: 1000/%d/%d\r\n" % (1000 + 72 * 44100, 1000 + 200 * 44100))
        sys.stdin.read()
