"""Packet captures."""

import random
import struct

from support.frames import (
    DecodeTest,
    ethernet,
    exchange,
    heartbeat,
    ids_of,
    image_piece,
    ip,
    line,
    pcap,
    tcp,
    temperature,
    udp,
)
from support.harness import PASSWORD, ROOT, UNIT, ack, alarm, login, message, of_kind, point, request, values

DEVICE, MASTER = ("192.0.2.21", 2000), ("192.0.2.1", 7788)
DEVICE6, MASTER6 = ("2001:db8::21", 2000), ("2001:db8::1", 7788)
FRAMES = [temperature(n, number=n) for n in range(12)]
STREAM = b"".join(FRAMES)


def segments(start=1, size=45):
    return [tcp(DEVICE, MASTER, start + at, STREAM[at : at + size]) for at in range(0, len(STREAM), size)]


def poll(value, unit=UNIT, host="192.0.2.9", port=40000, head="Content-Length: {}\r\n"):
    body = ack("GET_DATA", values(point(value)), unit=unit)
    asked = request(message("GET_DATA", f"<FSUID>{unit}</FSUID><DeviceList/>"))
    return exchange(
        ("192.0.2.1", port), (host, 8080), asked, f"HTTP/1.1 200 OK\r\n{head.format(len(body))}\r\n{body}".encode(), 100
    )


def report(xml, name, port, password=PASSWORD):
    return exchange(
        ("192.0.2.9", port),
        ("192.0.2.1", 8080),
        request(xml, password),
        b"HTTP/1.1 200 OK\r\n\r\n" + ack(name).encode(),
    )


class Packets(DecodeTest):
    def read(self, file, code=0):
        records = self.decode(file, code=code)
        return [bytes.fromhex(each["raw"]) for each in of_kind(records, "message")], [
            each["id"] for each in of_kind(records, "finding")
        ]

    def test_every_link_layer_with_both_versions_of_ip(self):
        for ends, kind, peer in [
            ((DEVICE, MASTER), b"\x08\x00", "192.0.2.21:2000"),
            ((DEVICE6, MASTER6), b"\x86\xdd", "[2001:db8::21]:2000"),
        ]:
            packets = [udp(*ends, heartbeat()), udp(*reversed(ends), line(10, 0xC1, b"\xff" + bytes(5)))]
            for link, wrap in [
                (1, lambda p: ethernet(p) + bytes(4)),
                (1, lambda p: ethernet(p, bytes.fromhex("88a8 0001 8100 0064"))),
                (113, lambda p: bytes(14) + kind + p),
                (276, lambda p: kind + bytes(18) + p),
                (0, lambda p: b"\2\0\0\0" + p),
                (108, lambda p: b"\0\0\0\2" + p),
                (101, bytes),
            ]:
                for order in "<>":
                    asked, answer = self.decode(pcap(map(wrap, packets), link, order))
                    self.assertEqual(
                        (asked["time"], asked["peer"], answer["peer"], answer["round_trip_ms"]),
                        ("2024-06-15 10:00:00.000", peer, peer, 10),
                    )

    def test_fragments_in_any_order(self):
        frame = image_piece(1, 1, bytes(range(256)) * 5)
        datagram = struct.pack(">HHHH", 2000, 7788, 8 + len(frame), 0) + frame
        for source, destination in [(DEVICE, MASTER), (DEVICE6, MASTER6)]:
            parts = [
                ip(source[0], destination[0], 17, datagram[at : at + 512], (9, at, at < 1024))
                for at in (1024, 0, 0, 512)
            ]
            self.assertEqual(self.read(pcap(parts)), ([frame], []))
            self.assertEqual(self.read(pcap(parts[:2])), ([], ["capture.fragments-lost", "capture.nothing"]))

    def test_tcp_is_put_back_in_order_with_or_without_its_start(self):
        for seed in range(12):
            chance = random.Random(seed)
            start = chance.choice([1, 2**32 - 200])
            packets = segments(start) + chance.sample(segments(start, 70), 4) + segments(start)[:1]
            chance.shuffle(packets)
            opening = [tcp(DEVICE, MASTER, start - 1, flags=0x02)] * (seed % 2)
            self.assertEqual(self.read(pcap(opening + packets)), (FRAMES, ["capture.resent"]), seed)

    def test_a_gap_is_named_and_nothing_is_joined_across_it(self):
        records = self.decode(pcap(segments()[:3] + segments()[4:]), code=1)
        self.assertEqual(
            [bytes.fromhex(each["raw"]) for each in of_kind(records, "message") if not ids_of(each)],
            FRAMES[:2] + FRAMES[4:],
        )
        self.assertIn("45 bytes from 192.0.2.21:2000 are missing", of_kind(records, "finding")[0]["text"])

    def test_a_port_that_is_used_again_starts_afresh(self):
        packets = [
            each for start in (5000, 100) for each in [tcp(DEVICE, MASTER, start - 1, flags=0x02), *segments(start)]
        ]
        self.assertEqual(self.read(pcap(packets))[0], FRAMES * 2)

    def test_a_file_that_is_cut_or_damaged_is_read_as_far_as_it_goes(self):
        file = pcap(udp(DEVICE, MASTER, frame) for frame in FRAMES)
        self.assertEqual(self.read(file[:-90]), (FRAMES[:-1], ["capture.cut-short"]))
        self.assertEqual(self.read(file + b"\xff" * 40), (FRAMES, ["capture.damaged"]))
        self.assertIn("within its header", self.cli("decode", self.saved(file[:10]), code=2).stderr)
        self.assertEqual(self.read(pcap([udp(DEVICE, MASTER, FRAMES[0])], snap=70), code=1)[1], ["capture.gap"])
        self.assertEqual(self.read(pcap([bytes(60)], link=127)), ([], ["capture.link-type", "capture.nothing"]))

    def test_xml_that_the_capture_cut_short_is_not_called_malformed(self):
        body = b"<Request><PK_Type><Name>GET_FSUINFO</Name></PK_Type><Info><FSUID>7</FSUID></Info></Request>"
        request = b"POST /x HTTP/1.1\r\nHost: a\r\nContent-Length: %d\r\n\r\n" % len(body) + body
        packet = tcp(("192.0.2.1", 50002), ("192.0.2.9", 8080), 1, request)
        (message,) = of_kind(self.decode(pcap([packet], snap=len(packet) - 20)), "message")
        self.assertEqual(ids_of(message), ["http.truncated"])

    def test_tls_is_named_and_other_traffic_is_counted_but_never_stored(self):
        packets = exchange(
            ("192.0.2.9", 50000),
            ("192.0.2.1", 8443),
            b"\x16\x03\x01\x00\x40" + bytes(64),
            b"\x16\x03\x03\x00\x41" + heartbeat(),
        )
        packets += exchange(("192.0.2.1", 50001), ("192.0.2.9", 21), b"USER a\r\nPASS hunter2\r\n", b"230 OK\r\n")
        packets += exchange(
            ("192.0.2.1", 50002), ("192.0.2.9", 80), b"GET /index.html HTTP/1.1\r\n\r\n", b"HTTP/1.1 404 No\r\n\r\n"
        )
        encrypted, other, _ = self.decode(pcap(packets))
        self.assertIn("192.0.2.1:8443 is encrypted with TLS", encrypted["text"])
        self.assertIn("2 conversations", other["text"])

    def test_the_demo_capture_has_a_photo_a_door_and_one_bad_frame(self):
        self.cli("demo", "--capture", self.folder / "demo.pcap")
        records = self.records("decode", self.folder / "demo.pcap", "--images", self.folder / "out", code=1)
        self.assertEqual(
            [file.read_bytes() for file in (self.folder / "out").iterdir()],
            [(ROOT / "resources/demo/tower.jpg").read_bytes()],
        )
        messages = of_kind(records, "message")
        self.assertEqual(sum("line.crc" in ids_of(each) for each in messages), 1)
        self.assertIn("Opened remotely", messages[-1]["summary"])


class Interface(DecodeTest):
    def test_values_and_alarms_fill_a_session_with_or_without_a_login(self):
        traffic = (
            poll(21.5)
            + report(alarm(), "SEND_ALARM", 50001)
            + report(alarm(), "SEND_ALARM", 50002)
            + poll(22, port=40001, head="")
        )
        for n, packets in enumerate([traffic, report(login(), "LOGIN", 50000) + traffic]):
            session = self.folder / f"{n}.fsus"
            messages = self.decode(pcap(packets), "--session", session)
            self.assertEqual(
                [(each["type"], each["direction"], each["peer"]) for each in messages[-2:]],
                [("GET_DATA", "sent", "192.0.2.9:8080"), ("GET_DATA_ACK", "received", "192.0.2.9:8080")],
            )
            self.assertEqual(self.records("export", session, "messages"), messages)
            self.assertEqual(
                [
                    (each["value"], each["name"], each["received"])
                    for each in self.records("export", session, "samples")
                ],
                [(value, "Temperature", "2024-06-15 10:00:00") for value in (21.5, 22)],
            )
            self.assertEqual([each["text"] for each in self.records("export", session, "alarms")], ["水浸"])

    def test_of_several_units_one_is_chosen(self):
        file = pcap(poll(1) + poll(2, "44010000000078", "192.0.2.8") + poll(3, port=40001))
        for arguments, expected, other in [([], [1, 3], "44010000000078"), (["--id", "44010000000078"], [2], UNIT)]:
            records = self.decode(file, "--show", "samples", *arguments)
            self.assertEqual([each["value"] for each in of_kind(records, "sample")], expected)
            self.assertTrue(records[-1]["text"].endswith(other))
        self.assertIn(UNIT, self.cli("decode", self.saved(file), "--id", "9", code=2).stderr)

    def test_a_password_checks_the_login_and_the_tokens_which_are_then_masked(self):
        file = pcap(report(login(), "LOGIN", 50000) + report(alarm(), "SEND_ALARM", 50001))
        self.assertEqual([each["credentials"] for each in self.decode(file)[::2]], ["unchecked"] * 2)
        self.env["FSUSCOPE_PASSWORD"] = PASSWORD
        messages = self.decode(file)
        self.assertEqual([each["credentials"] for each in messages[::2]], ["verified"] * 2)
        self.assertEqual(bytes.fromhex(messages[0]["raw"]).count(b"*" * 64), 2)
        self.env["FSUSCOPE_PASSWORD"] = "another"
        self.assertEqual(
            [ids_of(each) for each in self.decode(file, code=1)[::2]],
            [["login.mismatch", "token.mismatch"], ["token.mismatch"]],
        )
