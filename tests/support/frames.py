"""Frames and packets, laid out from the specifications with Python's struct and nothing of the product's."""

import functools
import ipaddress
import operator
import struct
import unittest

from support.harness import ROOT, CliTest, of_kind

MONITOR = b"31M00000000000042"
TOWER = b"31M00000000000777"
STAMP = 1718416800  # 2024-06-15 02:00:00 UTC
SAMPLES = ROOT.parent / "shared/samples"
needs_samples = unittest.skipUnless(SAMPLES.is_dir(), "../shared is absent")


def crc16(data):
    crc = 0xFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ 0xA001 if crc & 1 else crc >> 1
    return crc


def line(frame_type, code, content, number=7, device=MONITOR):
    body = struct.pack("<H17sBBB", len(content), device, frame_type, code, number) + content
    return b"\xa5\x5a" + body + struct.pack(">H", crc16(body)) + b"\x96"


def heartbeat(volts=12.5, number=7, stamp=STAMP, device=MONITOR):
    content = struct.pack("<IfffBIIBII4B", stamp, volts, 21.5, 30, 1, 900, 48, 0, 70000, 4000, 1, 2, 4, 10)
    return line(9, 0xC1, content, number, device)


def temperature(degrees, stamp=STAMP, unit=1, number=7):
    return line(1, 6, struct.pack("<17sBBIf", TOWER, 2, unit, stamp, degrees), number)


def image_piece(number, total, data, channel=1):
    return line(5, 0xB5, struct.pack("<BBHH", channel, 255, total, number) + data, number % 256)


def upload_request(total, channel=1):
    return line(5, 0xB4, struct.pack(">BBH", channel, 255, total))


def image_end(channel=1, number=7):
    return line(5, 0xB6, struct.pack("<BBI", channel, 255, STAMP), number)


def ydt(code, info="", address=1, kind=0x80, version=0x10):
    size = len(info)
    check = -sum(size >> n & 15 for n in (0, 4, 8)) % 16
    text = f"{version:02X}{address:02X}{kind:02X}{code:02X}{check:X}{size:03X}{info}"
    return f"~{text}{-sum(text.encode()) % 65536:04X}\r".encode()


def tunnel(flag, data=b"", unit=b"44010000000077", order="<", port=0x11):
    unit = unit.ljust(20, b"\0") if order == "<" else unit.rjust(20, b"\0")
    inner = (
        struct.pack(order + "BH", flag, 2) if flag == 0xED else struct.pack(order + "BHH", flag, 1, len(data)) + data
    )
    body = (
        (unit + bytes(8) if flag == 0xEE else bytes(8) + unit) + struct.pack(order + "BBH", 1, port, len(inner)) + inner
    )
    body += bytes([functools.reduce(operator.xor, body)])
    return (
        b"\xff"
        + body.replace(b"\xfd", b"\xfd\x02").replace(b"\xff", b"\xfd\x00").replace(b"\xfe", b"\xfd\x01")
        + b"\xfe"
    )


def spaced(data):
    return data.hex(" ").upper()


def ip(source, destination, transport, payload, fragment=None):
    """`fragment` is an ID, an offset, and whether more follow."""
    ends = ipaddress.ip_address(source).packed + ipaddress.ip_address(destination).packed
    ident, offset, more = fragment or (0, 0, False)
    if len(ends) == 8:
        return (
            struct.pack(">BBHHHBBH", 0x45, 0, 20 + len(payload), ident, more << 13 | offset // 8, 64, transport, 0)
            + ends
            + payload
        )
    if fragment:
        payload, transport = struct.pack(">BBHI", transport, 0, offset | more, ident) + payload, 44
    return struct.pack(">IHBB", 6 << 28, len(payload), transport, 64) + ends + payload


def udp(source, destination, data):
    return ip(source[0], destination[0], 17, struct.pack(">HHHH", source[1], destination[1], 8 + len(data), 0) + data)


def tcp(source, destination, sequence, data=b"", flags=0x08, ack=0):
    head = struct.pack(
        ">HHIIBBHHH", source[1], destination[1], sequence % 2**32, ack % 2**32, 0x50, flags, 65535, 0, 0
    )
    return ip(source[0], destination[0], 6, head + data)


def exchange(client, server, request, reply, size=1400):
    """One whole connection."""
    packets = [tcp(client, server, 99, flags=0x02), tcp(server, client, 4999, flags=0x12, ack=100)]
    packets += [
        tcp(client, server, 100 + at, request[at : at + size], 0x18, 5000) for at in range(0, len(request), size)
    ]
    asked = 100 + len(request)
    packets += [tcp(server, client, 5000 + at, reply[at : at + size], 0x18, asked) for at in range(0, len(reply), size)]
    return packets + [tcp(server, client, 5000 + len(reply), flags=0x11, ack=asked)]


def ethernet(packet, tags=b""):
    return (
        bytes.fromhex("020000000001 020000000002")
        + tags
        + (b"\x08\x00" if packet[0] >> 4 == 4 else b"\x86\xdd")
        + packet
    )


def pcap(packets, link=101, order="<", snap=65535):
    """A packet every 10 ms from STAMP on."""
    file = struct.pack(order + "IHHIIII", 0xA1B2C3D4, 2, 4, 0, 0, snap, link)
    return file + b"".join(
        struct.pack(order + "IIII", STAMP + n // 100, n % 100 * 10000, len(packet[:snap]), len(packet)) + packet[:snap]
        for n, packet in enumerate(packets)
    )


def fields_of(message):
    """Every field at any depth, by name."""
    found = {}
    for field in message["fields"]:
        found |= {field["name"]: field} | fields_of(field)
    return found


def values_of(message):
    return {name: field["value"] for name, field in fields_of(message).items()}


def ids_of(message):
    return [finding["id"] for finding in message["findings"]]


class DecodeTest(CliTest):
    def setUp(self):
        super().setUp()
        self.env["TZ"] = "CST-8"
        del self.env["FSUSCOPE_PASSWORD"]

    def saved(self, content, name="输入.txt"):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def decode(self, content, *arguments, code=0):
        return self.records("decode", self.saved(content), *arguments, code=code)

    def messages(self, *frames, code=0, options=()):
        return of_kind(self.decode("\n".join(map(spaced, frames)), *options, code=code), "message")
