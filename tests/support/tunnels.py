"""Tunnels around an IP packet, laid out from their RFCs."""

import struct

from support.frames import ethernet, ip, udp

NEAR, FAR = "198.51.100.1", "203.0.113.1"


def kind_of(packet):
    return 0x0800 if packet[0] >> 4 == 4 else 0x86DD


def ppp(packet, short=False):
    protocol = 0x21 if packet[0] >> 4 == 4 else 0x57
    return (bytes([protocol]) if short else struct.pack(">BBH", 0xFF, 3, protocol)) + packet


def frame(kind, payload):
    return bytes.fromhex("020000000001 020000000002") + struct.pack(">H", kind) + payload


def pppoe(packet, session):
    return frame(0x8864, struct.pack(">BBHH", 0x11, 0, session, len(packet) + 2) + ppp(packet)[2:])


def labels(*numbers):
    return b"".join(struct.pack(">I", n << 12 | (i == len(numbers)) << 8 | 64) for i, n in enumerate(numbers, 1))


def gre(ends, kind, payload, flags=0, fields=b""):
    return ip(*ends, 47, struct.pack(">HH", flags, kind) + fields + payload)


def over_udp(ends, port, payload):
    return udp((ends[0], port), (ends[1], port), payload)


def l2tp(packet, ends, n):
    return over_udp(ends, 1701, struct.pack(">HHH", 2, 9, n) + ppp(packet))


def l2tp_with_options(packet, ends, n):
    rest = struct.pack(">HHHHH3x", 9, n, 1, 2, 3) + ppp(packet, short=True)
    return over_udp(ends, 1701, struct.pack(">HH", 0x4A02, 4 + len(rest)) + rest)


def long(number):
    return struct.pack(">I", number)


# Each takes an IP packet, the outer addresses and a session's number, and gives an IP packet.
TUNNELS = {
    "l2tp": l2tp,
    "l2tp with options": l2tp_with_options,
    "l2tpv3 over udp": lambda p, ends, n: over_udp(ends, 1701, b"\0\3\0\0" + long(n) + ethernet(p)),
    "l2tpv3 with a cookie": lambda p, ends, n: ip(*ends, 115, long(n) + b"\x45cookie!" + bytes(4) + ethernet(p)),
    "l2tpv3 with ppp": lambda p, ends, n: ip(*ends, 115, long(n) + b"\x21key" + ppp(p)),
    "gre with options": lambda p, ends, n: gre(ends, kind_of(p), p, 0xB000, bytes(4) + long(n) + long(len(p))),
    "gre bridge": lambda p, ends, n: gre(ends, 0x6558, ethernet(p, b"\x81\0\0\5"), 0x2000, long(n)),
    "pptp": lambda p, ends, n: gre(ends, 0x880B, ppp(p), 0x3081, struct.pack(">HHII", len(p) + 4, n, 1, 1)),
    "erspan 2": lambda p, ends, n: gre(ends, 0x88BE, struct.pack(">HHI", 0x1000, n, 0) + ethernet(p), 0x1000, long(1)),
    "erspan 3": lambda p, ends, n: gre(ends, 0x22EB, struct.pack(">HHIHH", 0x2000, n, len(p), 0, 0) + ethernet(p)),
    "erspan 3 with a subheader": lambda p, ends, n: gre(
        ends, 0x22EB, struct.pack(">HHIHH8x", 0x2000, n, len(p), 0, 1) + ethernet(p), 0x1000, long(1)
    ),
    "mpls": lambda p, ends, n: gre(ends, 0x8847, labels(1000, 16 + n) + p),
    "mpls pseudowire": lambda p, ends, n: ip(*ends, 137, labels(100 + n) + bytes(4) + ethernet(p)),
    "pppoe": lambda p, ends, n: gre(ends, 0x6558, pppoe(p, n)),
    "vxlan": lambda p, ends, n: over_udp(ends, 4789, b"\x08\0\0\0" + long(n << 8) + ethernet(p)),
}
# These have no session's number.
UNNUMBERED = {
    "gre": lambda p, ends, n: gre(ends, kind_of(p), p),
    "erspan 1": lambda p, ends, n: gre(ends, 0x88BE, ethernet(p)),
    "ip in ip": lambda p, ends, n: ip(*ends, 4 if p[0] >> 4 == 4 else 41, p),
}


def through(tunnel, packets, ends=(NEAR, FAR), sessions=(5, 6)):
    """Those that go as the first does take one session, and those that come back the other."""

    def source(packet):
        return packet[12:16] if packet[0] >> 4 == 4 else packet[8:24]

    return [
        tunnel(each, ends, sessions[0]) if source(each) == source(packets[0]) else tunnel(each, ends[::-1], sessions[1])
        for each in packets
    ]


def fragmented(packets, size=104):
    """IPv4 packets in fragments, the last first."""
    pieces = []
    for ident, packet in enumerate(packets):
        payload = packet[20:]
        pieces += [
            ip(packet[12:16], packet[16:20], packet[9], payload[at : at + size], (ident, at, at + size < len(payload)))
            for at in reversed(range(0, len(payload), size))
        ]
    return pieces
