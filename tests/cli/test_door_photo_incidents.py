"""Why a door stayed shut and a photo came short, planted among devices that are in order."""

import struct

from support import frames
from support.fleet import START, Fleet
from support.frames import DecodeTest
from support.harness import of_kind

PERMISSION, OPEN, STATUS = (0x48, "F0E03141592653"), (0x49, "F1ED01"), (0x4A, "F2E700")
RELEASE, NEXT_RECORD = (0x48, "F0E1"), (0x4A, "F2E200")


class FramesTest(DecodeTest):
    def setUp(self):
        super().setUp()
        self.packets = []

    def send(self, at, number, data, down):
        ends = (("10.0.0.1", 7000), (f"10.2.0.{number}", 7001))
        self.packets.append((at, frames.udp(*(ends if down else ends[::-1]), data)))

    def analyze(self):
        fleet = Fleet(hours=1, units=2)
        packets = sorted(self.packets + list(fleet.packets()))
        fleet.packets = lambda: packets
        capture = fleet.write(self.folder / "day.pcap")
        records = self.records("analyze", capture, code=1)
        self.cli("decode", capture, "--session", self.session, "--show", "alarms")
        self.assertEqual(self.records("analyze", self.session, code=1), records)
        found = of_kind(records, "incident")
        self.assertTrue(all(each["messages"] and each["advice"] and each["start"] <= each["end"] for each in found))
        return sorted(found, key=lambda each: each["unit"])

    def assert_found(self, kind, *expected):
        """Each is the last digit of a device, a side, and a pattern for the text."""
        found = self.analyze()
        self.assertEqual(
            [(int(each["unit"][-1]), each["kind"], each["side"]) for each in found],
            [(number, kind, side) for number, side, _ in expected],
            [each["text"] for each in found],
        )
        for each, (_, _, pattern) in zip(found, expected):
            self.assertRegex(each["text"], pattern)
        return found


class Doors(FramesTest):
    def calls(self, number, *calls, address=1):
        """Each is a time, a command, and the RTN or None."""
        unit = f"4401000000007{number}".encode()
        for at, command, code in calls:
            self.send(at, number, frames.tunnel(0xEE, frames.ydt(*command, address), unit), True)
            if code is not None:
                info = "0000" if command == STATUS and code == 0 else ""
                self.send(at + 0.2, number, frames.tunnel(0, frames.ydt(code, info, address), unit), False)

    def test_each_reason_is_told(self):
        self.calls(1, (10, PERMISSION, 0), (12, OPEN, 0), (14, NEXT_RECORD, 0xE4), (20, STATUS, None), (30, STATUS, 0))
        self.calls(1, (900, OPEN, 7), (901, PERMISSION, 0), (902, OPEN, 0))
        for address in range(2, 6):
            self.calls(1, (1000 + address, STATUS, None), address=address)
        self.calls(2, (100, PERMISSION, 0xE0), (105, OPEN, 7), (200, PERMISSION, 0), (205, OPEN, 0))
        self.calls(3, (100, PERMISSION, 0), (105, OPEN, 0), (825, OPEN, 7))
        self.calls(4, (100, STATUS, 0))
        self.calls(4, (110, OPEN, None), (115, OPEN, None), address=9)
        self.calls(5, (100, PERMISSION, 0), (110, RELEASE, 0), (120, OPEN, 7))
        self.calls(6, (100, PERMISSION, 0), (130, OPEN, 7))
        self.calls(7, (100, STATUS, 0), *[(200 + 10 * n, STATUS, None) for n in range(4)])
        self.calls(8, (100, PERMISSION, 0), (110, OPEN, 5))
        found = self.assert_found(
            "door-refused",
            (2, "sc", "password was wrong"),
            (3, "sc", "probably lapsed.* 12 min before"),
            (4, "unknown", "80:09 never answers"),
            (5, "sc", "no permission"),
            (6, "unknown", "probably restarted"),
            (7, "unknown", "answered at other times"),
            (8, "unknown", "would not carry out"),
        )
        self.assertEqual(len(found[0]["messages"]), 4)
        self.assertNotIn("3141592653", str(found))


class Photos(FramesTest):
    def photo(self, number, *rounds, at=100, announced=True):
        """Each round is the pieces that come, whether an end marker follows, and what the master asks for or None."""
        device = f"31M0000000000004{number}".encode()

        def packet(kind, code, content, down=False):
            nonlocal at
            at += 0.5
            self.send(at, number, frames.line(kind, code, b"\x01\xff" + content, 7, device), down)

        for down in (False, True) if announced else ():
            packet(5, 0xB4, struct.pack(">H", 6), down)
        for pieces, ended, asked in rounds:
            for piece in pieces:
                packet(5, 0xB5, struct.pack("<HH", 6, piece) + (b"\xff\xd8" if piece == 1 else bytes([piece] * 9)))
            if ended:
                packet(5, 0xB6, struct.pack("<I", START))
            if asked is not None:
                packet(6, 0xB7, struct.pack(f"<H{len(asked)}H", len(asked), *asked), True)

    def test_who_failed_is_told(self):
        self.photo(1, ([1, 2, 4, 6], True, [3, 5]), ([3, 5], True, []))
        self.photo(2, ([1, 2, 5, 6], True, None), ([], True, None))
        self.photo(3, ([1, 3, 4, 6], True, [2, 5]), ([2], True, [5]), ([], True, [5]))
        self.photo(4, ([1, 2, 3, 5, 6], True, []))
        self.photo(5, ([1, 2, 3], False, None))
        self.photo(6, ([4, 5, 6], True, []), at=0, announced=False)
        self.photo(7, ([1, 2], False, None), at=3600)
        self.assert_found(
            "photo-incomplete",
            (2, "sc", "2 of its 6 pieces: 3.4\\..* did not ask"),
            (3, "unit", "1 of its 6 pieces: 5\\..* failed to resend"),
            (4, "sc", "pieces: 4\\..* probably overlooked"),
            (5, "unknown", "pieces: 4-6\\. No end marker"),
        )
